"""Finds malformed XML in a file. LibreOffice often skips such a part without a word, and loads the rest."""

from __future__ import annotations

import functools
import posixpath
import zipfile
import zlib
from typing import IO, Any, Callable, NamedTuple
from xml.parsers import expat

_CHUNK = 1 << 16
_CONTENT_ROLES = ("officeDocument", "worksheet", "header", "footer", "footnotes", "endnotes")


class Limits(NamedTuple):
    size: int
    depth: int


class _Refused(Exception):
    pass


class _MayBeDeep(Exception):
    pass


def check_xml(path: str, is_zip: bool, max_bytes: int, max_depth: int) -> dict[str, Any] | None:
    """The first fault, as its part, cause and perhaps line and column; None if there is none."""
    limits = Limits(max_bytes, max_depth)
    if not is_zip:
        return _check(lambda: open(path, "rb"), limits)  # noqa: SIM115
    part = None
    try:
        with zipfile.ZipFile(path) as package:
            is_ooxml = "_rels/.rels" in package.namelist()
            targets: dict[str, str] = {}
            for entry in sorted(_xml_parts(package), key=lambda it: not it.filename.endswith(".rels")):
                part = entry.filename
                is_relationships = part.endswith(".rels")
                # In OOXML, a file that no relationship names is no part of the document.
                if is_ooxml and not is_relationships and part.lower() not in targets and part != "[Content_Types].xml":
                    continue
                if entry.file_size > max_bytes:
                    return {"part": part, "cause": _too_large(max_bytes)}
                visit = functools.partial(_note_target, targets, part) if is_relationships else None
                fault = _check(functools.partial(package.open, entry), limits, visit)
                if fault is not None:
                    return {"part": part, **fault}
            present = {it.replace("\\", "/").lower() for it in package.namelist()}
            for target, role in targets.items():
                if role in _CONTENT_ROLES and target not in present:
                    return {"part": target, "cause": "is missing"}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError) as error:
        return {"part": part, "cause": f"is {'damaged' if part else 'a truncated or damaged zip file'} ({error})"}
    return None


def _xml_parts(package: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    names = package.namelist()
    if "encrypted-package" in names:
        return []
    manifest = "META-INF/manifest.xml"
    if manifest in names and b"encryption-data" in package.open(manifest).read(1 << 20):
        return []
    return [
        it
        for it in package.infolist()
        if it.filename.lower().endswith((".xml", ".rels"))
        # LibreOffice itself writes empty files here, and archivers add their own.
        and not it.filename.startswith(("Configurations2/", "__MACOSX/"))
        and (it.file_size > 0 or "/Configurations2/" not in it.filename)
    ]


def _note_target(targets: dict[str, str], source: str, attributes: list[str]) -> None:
    relationship = dict(zip(attributes[::2], attributes[1::2]))
    if "Target" in relationship and relationship.get("TargetMode") != "External":
        base = posixpath.dirname(posixpath.dirname("/" + source))
        target = posixpath.normpath(posixpath.join(base, relationship["Target"].replace("\\", "/")))
        targets[target.lstrip("/").lower()] = relationship.get("Type", "").rpartition("/")[2]


def _check(
    open_part: Callable[[], IO[bytes]], limits: Limits, visit: Callable[[list[str]], None] | None = None
) -> dict[str, Any] | None:
    """Following each element in Python triples the time, so that is done only for a part that may be too deep."""
    try:
        try:
            _parse(open_part, limits, visit)
        except _MayBeDeep:
            _parse(open_part, limits, lambda _: None)
    except expat.ExpatError as error:
        return {"cause": expat.ErrorString(error.code), "line": error.lineno, "column": error.offset + 1}
    except _Refused as error:
        return {"cause": str(error)}
    except (LookupError, ValueError):
        return {"cause": "declares an encoding that cannot be read; save it as UTF-8"}
    return None


def _parse(open_part: Callable[[], IO[bytes]], limits: Limits, visit: Callable[[list[str]], None] | None) -> None:
    depth = size = 0

    def enter(_name: str, attributes: Any) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.depth:
            raise _Refused(f"is nested deeper than the limit of {limits.depth} elements")
        if visit is not None:
            visit(attributes)

    def leave(_name: str) -> None:
        nonlocal depth
        depth -= 1

    def refuse_entity(name: str, *_details: Any) -> None:
        raise _Refused(f"declares the entity '{name}' at line {parser.CurrentLineNumber}; entities are not expanded")

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.EntityDeclHandler = refuse_entity
    if visit is not None:
        parser.ordered_attributes = True
        parser.StartElementHandler, parser.EndElementHandler = enter, leave
    with open_part() as stream:
        for chunk in iter(lambda: stream.read(_CHUNK), b""):
            size += len(chunk)
            if size > limits.size:
                raise _Refused(_too_large(limits.size))
            if visit is None:
                depth = _estimate_depth(chunk, depth, limits.depth)
            parser.Parse(chunk)
    parser.Parse(b"", True)


def _estimate_depth(chunk: bytes, depth: int, limit: int) -> int:
    """Counts tags by their bytes, in steps too short to hold enough of them to pass the limit unseen."""
    step = 2 * limit
    for start in range(0, len(chunk), step):
        # One more byte, so that a pair on the border is counted once.
        end = start + step + 1
        opened = chunk.count(b"<", start, end - 1)
        depth = max(depth + opened - 2 * chunk.count(b"</", start, end) - chunk.count(b"/>", start, end), 0)
        if depth > limit // 4:
            raise _MayBeDeep
    return depth


def _too_large(max_bytes: int) -> str:
    return f"is larger than the limit of {max_bytes >> 20} MiB"
