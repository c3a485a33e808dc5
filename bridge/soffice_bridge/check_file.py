"""Checks a document's container and XML: what could harm the office first, and the rest while it loads."""

from __future__ import annotations

import functools
import posixpath
import threading
import zipfile
import zlib
from typing import Any, Iterator

from .check_xml import Refused, may_harm, parse

_CONTENT_ROLES = ("officeDocument", "worksheet", "header", "footer", "footnotes", "endnotes")
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError)
_MOST_BYTES_HELD = 32 << 20


class FileCheck:
    """Starts at once, in a thread."""

    def __init__(self, path: str, is_zip: bool, max_bytes: int, max_depth: int) -> None:
        self.max_bytes, self.max_depth = max_bytes, max_depth
        self.later: list[tuple[str | None, bytes]] = []
        self.error: Exception | None = None
        self.screened = threading.Event()
        parts = self._package_parts(path) if is_zip else self._whole_file(path)
        self.thread = threading.Thread(target=self._run, args=(parts,), daemon=True)
        self.thread.start()

    def is_harmless(self) -> bool:
        """Waits for the first part of the check."""
        self.screened.wait()
        return self.error is None

    def verdict(self) -> dict[str, Any] | None:
        """The first fault: its cause, and perhaps its part, line and column."""
        self.thread.join()
        if isinstance(self.error, Refused):
            return self.error.fault
        if self.error is not None:
            raise self.error
        return None

    def _run(self, parts: Iterator[tuple[str | None, bytes]]) -> None:
        try:
            self._screen(parts)
            self.screened.set()
            for part, content in self.later:
                parse(part, content)
        except Exception as error:
            self.error = error
        finally:
            self.screened.set()

    def _screen(self, parts: Iterator[tuple[str | None, bytes]]) -> None:
        held = 0
        for part, content in parts:
            held += len(content)
            if may_harm(content, self.max_depth):
                parse(part, content, self.max_depth)
            elif held > _MOST_BYTES_HELD:
                parse(part, content)
            else:
                self.later.append((part, content))

    def _whole_file(self, path: str) -> Iterator[tuple[str | None, bytes]]:
        with open(path, "rb") as stream:
            yield None, stream.read()

    def _package_parts(self, path: str) -> Iterator[tuple[str | None, bytes]]:
        try:
            package = zipfile.ZipFile(path)
        except _ZIP_ERRORS as error:
            raise Refused(f"is a truncated or damaged zip file ({error})") from None
        with package:
            names = package.namelist()
            if self._is_encrypted(package):
                return
            used = self._targets(package) if "_rels/.rels" in names else None
            for name in names:
                # LibreOffice itself writes empty files into Configurations2, and archivers add their own.
                is_xml = name.lower().endswith(".xml") and "Configurations2/" not in name and "__MACOSX/" not in name
                # In OOXML, a file that no relationship names is no part of the document.
                if is_xml and (used is None or name.lower() in used or name == "[Content_Types].xml"):
                    yield name, self._read(package, name)

    def _is_encrypted(self, package: zipfile.ZipFile) -> bool:
        manifest = "META-INF/manifest.xml"
        return manifest in package.namelist() and b"encryption-data" in self._read(package, manifest)

    def _targets(self, package: zipfile.ZipFile) -> dict[str, str]:
        """The role of each part that a relationship names."""
        targets: dict[str, str] = {}
        for name in package.namelist():
            if name.endswith(".rels") and "__MACOSX/" not in name:
                parse(name, self._read(package, name), self.max_depth, functools.partial(_note_target, targets, name))
        present = {it.replace("\\", "/").lower() for it in package.namelist()}
        for target, role in targets.items():
            if role in _CONTENT_ROLES and target not in present:
                raise Refused("is missing", part=target)
        return targets

    def _read(self, package: zipfile.ZipFile, name: str) -> bytes:
        size = package.getinfo(name).file_size
        if size > self.max_bytes:
            raise Refused(f"is larger than the limit of {self.max_bytes >> 20} MiB", part=name)
        try:
            # No more than the stated size is unpacked; a part that has more fails its checksum.
            with package.open(name) as stream:
                return stream.read(size + 1)
        except _ZIP_ERRORS as error:
            raise Refused(f"is damaged ({error})", part=name) from None


def _note_target(targets: dict[str, str], source: str, relationship: dict[str, str]) -> None:
    if "Target" in relationship and relationship.get("TargetMode") != "External":
        base = posixpath.dirname(posixpath.dirname("/" + source))
        target = posixpath.normpath(posixpath.join(base, relationship["Target"].replace("\\", "/")))
        targets[target.lstrip("/").lower()] = relationship.get("Type", "").rpartition("/")[2]
