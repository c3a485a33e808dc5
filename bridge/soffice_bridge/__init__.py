"""Serves UNO objects to one local client, as lines of JSON. Standard library and pyuno only; Python 3.8."""

from __future__ import annotations

from typing import Any

import uno

_set_member = uno._uno_struct__setattr__


def _set_attribute(self: Any, name: str, value: Any) -> None:
    """pyuno takes Python's own attributes of an exception for UNO members. Newer Pythons fail the call for that."""
    if isinstance(self, BaseException) and (name == "args" or name.startswith("__")):
        BaseException.__setattr__(self, name, value)
    else:
        _set_member(self, name, value)


# pyuno looks this up each time that it makes the class of a struct or exception.
setattr(uno, "_uno_struct__setattr__", _set_attribute)  # noqa: B010
