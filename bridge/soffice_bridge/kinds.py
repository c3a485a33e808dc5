"""Objects with the same implementation and services are of one kind, and share what is known about them."""

from __future__ import annotations

from typing import Any

from .errors import UnoException
from .reflection import Method, Reflection, UnoType


class Kind:
    def __init__(self, reflection: Reflection, number: int, has_fixed_properties: bool) -> None:
        self.reflection = reflection
        self.number = number
        self.has_fixed_properties = has_fixed_properties
        self.methods: dict[str, Method] = {}
        self.property_types: dict[str, UnoType] = {}

    def method(self, target: Any, name: str) -> Method | None:
        if name not in self.methods:
            found = self.reflection.method_of(target, name)
            if found is None:
                return None
            self.methods[name] = found
        return self.methods[name]

    def property_type(self, target: Any, name: str) -> UnoType:
        if name not in self.property_types or not self.has_fixed_properties:
            found = self.reflection.property_of(target, name)
            self.property_types[name] = self.reflection.any if found is None else found.type
        return self.property_types[name]


class Kinds:
    def __init__(self, reflection: Reflection) -> None:
        self.reflection = reflection
        self.known: dict[tuple[str, tuple[str, ...]], Kind] = {}
        self.unsent: list[dict[str, Any]] = []

    def of(self, target: Any) -> Kind:
        try:
            key = (target.getImplementationName(), target.getSupportedServiceNames())
        except (AttributeError, UnoException):
            key = ("", _interface_names(target))
        kind = self.known.get(key)
        if kind is None:
            name, services = key if key[0] else ("", ())
            interfaces = _interface_names(target)
            inherited = sorted({base for it in interfaces for base in self.reflection.bases_of(it)})
            is_open = any(it.endswith(("XPropertyContainer", "XHierarchicalPropertySet")) for it in (*interfaces, *inherited))
            kind = self.known[key] = Kind(self.reflection, len(self.known), not is_open)
            self.unsent.append({"name": name, "services": services, "interfaces": interfaces, "inherited": inherited})
        return kind

    def take_unsent(self) -> list[dict[str, Any]]:
        unsent, self.unsent = self.unsent, []
        return unsent


def _interface_names(target: Any) -> tuple[str, ...]:
    try:
        return tuple(sorted({it.typeName for it in target.getTypes()}))
    except (AttributeError, UnoException):
        return ()
