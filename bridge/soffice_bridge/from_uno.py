"""UNO values in their wire form. docs/architecture.md has the table."""

from __future__ import annotations

import base64
import math
import struct
from typing import Any

import uno

from .errors import UnoException
from .reflection import UnoType
from .session import Session

VOID = {"u": 1}


def from_uno(session: Session, value: Any, declared: UnoType) -> Any:
    """pyuno drops the difference between void and null, and between integer types, so the declared type decides."""
    python_type = type(value)
    if python_type is str or python_type is bool:
        return value
    if python_type is int:
        is_hyper = declared.kind in ("HYPER", "UNSIGNED_HYPER") or not -(2**31) <= value < 2**32
        return {"h": str(value)} if is_hyper else value
    if python_type is float:
        return _number(value, declared)
    if value is None:
        return None if declared.kind == "INTERFACE" else VOID
    if python_type is tuple:
        element = declared.element if declared.kind == "SEQUENCE" else session.reflection.any
        return [from_uno(session, it, element) for it in value]
    if python_type.__name__ == "pyuno":
        return session.reference(value)
    if python_type is uno.Enum or python_type is uno.Char:
        return value.value
    if python_type is uno.Type:
        return value.typeName
    if python_type is uno.ByteSequence:
        return {"b": base64.b64encode(value.value).decode()}
    if isinstance(value, UnoException) or hasattr(python_type, "__pyunostruct__"):
        return _struct(session, value)
    return session.reference(value)


def _number(value: float, declared: UnoType) -> Any:
    if not math.isfinite(value):
        return {"n": "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"}
    if declared.kind == "FLOAT" and not value.is_integer():
        # A float that was set to 11.1 should read as 11.1, not as 11.100000381469727.
        for digits in range(1, 10):
            shortest = float(f"{value:.{digits}g}")
            if struct.unpack("f", struct.pack("f", shortest))[0] == value:
                return shortest
    return value


def _struct(session: Session, value: Any) -> dict[str, Any]:
    declared = session.reflection.type(type(value).__pyunostruct__)
    fields: dict[str, Any] = {}
    wire: dict[str, Any] = {"s": declared.name, "f": fields}
    for name, field_type in declared.fields.items():
        member = _field(value, name)
        fields[name] = from_uno(session, member, field_type)
        if field_type.kind == "ANY" and type(member) is uno.Enum:
            # Without its type, the name would come back as a string.
            wire.setdefault("e", {})[name] = member.typeName
    return wire


def _field(value: Any, name: str) -> Any:
    try:
        return getattr(value, name)
    except UnoException:
        # pyuno cannot wrap some disposed objects, and an exception's Context is often one.
        if isinstance(value, UnoException):
            return None
        raise
