"""Fetches the elements of a container in batches, with the properties that a loop is about to read."""

from __future__ import annotations

import itertools
from typing import Any, Iterator

from .errors import Misuse, UnoException
from .from_uno import from_uno
from .members import read
from .session import Session, identity_of

_MOST_INNER_ELEMENTS = 64


def fetch(session: Session, number: int, request: dict[str, Any]) -> dict[str, Any] | None:
    """
    Up to `count` elements from position `start`, or from where `enumeration` stands, or behind the element `after`;
    if that is gone, from the first that is left of `orFrom`. None if they are all gone.
    """
    container, kind = session.objects[number]
    batch: dict[str, Any] = {}
    if "enumeration" in request:
        elements = _drain(session.objects[request["enumeration"]][0])
    elif hasattr(container, "getByIndex") and hasattr(container, "getCount"):
        elements = (container.getByIndex(it) for it in range(request["start"], container.getCount()))
    elif hasattr(container, "hasMoreElements"):
        elements = _drain(container)
        batch["enumeration"] = number
        batch["consumes"] = True
    elif hasattr(container, "createEnumeration"):
        enumeration = container.createEnumeration() if request.get("resumable") else container
        elements = _drain(enumeration)
        if "after" not in request:
            elements = itertools.islice(elements, request["start"], None)
        else:
            elements = _seek(session, elements, request["after"], request["orFrom"])
            if elements is None:
                return None
        if request.get("resumable") and enumeration is not None:
            batch["enumeration"] = session.reference(enumeration)["o"]
    elif hasattr(container, "getElementNames"):
        elements = (container.getByName(it) for it in container.getElementNames()[request["start"] :])
    else:
        raise Misuse("it is not a container")
    plan = request.get("plan")
    batch["items"] = [
        _item(session, it, plan, kind.is_paragraph) for it in itertools.islice(elements, request["count"])
    ]
    return batch


def count(session: Session, number: int) -> int:
    container = session.objects[number][0]
    if hasattr(container, "getCount"):
        return container.getCount()
    return sum(1 for _ in _drain(container))


def _seek(session: Session, elements: Iterator[Any], after: Any, or_from: list[Any]) -> Iterator[Any] | None:
    def key(element: Any) -> Any:
        # Calc makes a new object for a cell each time.
        if hasattr(element, "getCellAddress"):
            return element.AbsoluteName
        return identity_of(element) if type(element).__name__ == "pyuno" else None

    if type(after) is not dict or "o" not in after:
        return None
    last, *waiting = (key(session.objects[it["o"]][0]) for it in (after, *or_from) if type(it) is dict and "o" in it)
    waiting = set(waiting)
    for element in elements:
        found = key(element)
        if found == last or found in waiting:
            return elements if found == last else itertools.chain([element], elements)
    return None


def _drain(enumeration: Any) -> Iterator[Any]:
    """pyuno's own iterator is several times faster than calls to nextElement()."""
    return iter(() if enumeration is None else enumeration)


def _item(session: Session, element: Any, plan: dict[str, Any] | None, is_run: bool) -> dict[str, Any]:
    wire = session.reference_run(element) if is_run else from_uno(session, element, session.reflection.any)
    item = {"value": wire}
    if plan is not None and type(wire) is dict and "o" in wire:
        item["properties"] = read(session, wire["o"], plan["names"])
        if "inner" in plan and not hasattr(element, "hasMoreElements"):
            try:
                inner = fetch(session, wire["o"], {"start": 0, "count": _MOST_INNER_ELEMENTS, "plan": plan["inner"]})
            except (Misuse, UnoException):
                return item
            if inner is not None and len(inner["items"]) < _MOST_INNER_ELEMENTS:
                item["inner"] = inner["items"]
    return item
