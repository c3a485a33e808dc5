"""Finds malformed XML. LibreOffice often skips such a part without a word, and loads the rest."""

from __future__ import annotations

from typing import Any, Callable
from xml.parsers import expat


class Refused(Exception):
    """A file's fault, with what is known of its place."""

    def __init__(self, cause: str, **place: Any) -> None:
        self.fault = {"cause": cause, **place}


def may_harm(content: bytes, max_depth: int) -> bool:
    """Whether the XML may declare entities or nest too deeply. Much faster than parsing it."""
    if b"<!ENTITY" in content or b"\0" in content[:4]:
        return True
    # Each step is too short to hold enough tags to pass the limit unseen.
    depth, step = 0, 2 * max_depth
    for start in range(0, len(content), step):
        # One more byte, so that a pair on the border is counted once.
        end = start + step + 1
        closed = 2 * content.count(b"</", start, end) + content.count(b"/>", start, end)
        depth = max(depth + content.count(b"<", start, end - 1) - closed, 0)
        if depth > max_depth // 4:
            return True
    return False


def parse(part: str | None, content: bytes, max_depth: int = 0, visit: Callable[[Any], None] | None = None) -> None:
    """Raises Refused. With a depth, follows each element, which triples the time."""
    depth = 0

    def enter(_name: str, attributes: Any) -> None:
        nonlocal depth
        depth += 1
        if depth > max_depth:
            raise Refused(f"is nested deeper than the limit of {max_depth} elements", part=part)
        if visit is not None:
            visit(attributes)

    def leave(_name: str) -> None:
        nonlocal depth
        depth -= 1

    def refuse_entity(name: str, *_details: Any) -> None:
        cause = f"declares the entity '{name}' at line {parser.CurrentLineNumber}; entities are not expanded"
        raise Refused(cause, part=part)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.EntityDeclHandler = refuse_entity
    if max_depth:
        parser.StartElementHandler, parser.EndElementHandler = enter, leave
    try:
        # In pieces, so that other threads get their turn.
        for start in range(0, len(content), 1 << 14):
            parser.Parse(content[start : start + (1 << 14)])
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise Refused(expat.ErrorString(error.code), part=part, line=error.lineno, column=error.offset + 1) from None
    except (LookupError, ValueError):
        raise Refused("declares an encoding that cannot be read; save it as UTF-8", part=part) from None
