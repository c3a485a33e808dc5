"""What UNO declares about types, methods and properties."""

from __future__ import annotations

import functools
from typing import Any, NamedTuple

from .errors import Misuse

_ALL_CONCEPTS = -1
_MAY_BE_VOID = 1
_READ_ONLY = 16


class UnoType:
    def __init__(self, reflection: Reflection, description: Any) -> None:
        self.reflection = reflection
        self.description = description
        self.name: str = description.getName()
        self.kind: str = description.getTypeClass().value

    @functools.cached_property
    def element(self) -> UnoType:
        return self.reflection.type(self.name[2:])

    @property
    def bases(self) -> list[str]:
        return self.reflection.bases_of(self.name)

    @functools.cached_property
    def fields(self) -> dict[str, UnoType]:
        """A struct's members, an enum's values or an interface's attributes."""
        return {it.getName(): self.reflection.type(it.getType().getName()) for it in self.description.getFields()}

    @functools.cached_property
    def methods(self) -> dict[str, Method]:
        own = (it for it in self.description.getMethods() if it.getDeclaringClass().getName() != _BASE_INTERFACE)
        return {it.getName(): self.reflection.method(it) for it in own}


_BASE_INTERFACE = "com.sun.star.uno.XInterface"


class Parameter(NamedTuple):
    name: str
    type: UnoType
    mode: str


class Method(NamedTuple):
    description: Any
    name: str
    parameters: list[Parameter]
    result: UnoType

    @property
    def inputs(self) -> list[Parameter]:
        return [it for it in self.parameters if it.mode != "OUT"]

    @property
    def outputs(self) -> list[Parameter]:
        return [it for it in self.parameters if it.mode != "IN"]

    def signature(self) -> str:
        return f"{self.name}({', '.join(f'{it.name}: {it.type.name}' for it in self.inputs)})"


class Property(NamedTuple):
    type: UnoType
    read_only: bool
    may_be_void: bool


class Reflection:
    def __init__(self, context: Any) -> None:
        self.core = context.getValueByName("/singletons/com.sun.star.reflection.theCoreReflection")
        self.introspection = context.getValueByName("/singletons/com.sun.star.beans.theIntrospection")
        self.types: dict[str, UnoType] = {}
        self.bases: dict[str, list[str]] = {}
        self.any = self.type("any")

    def type(self, name: str) -> UnoType:
        if name not in self.types:
            description = self.core.forName(name)
            if description is None:
                raise Misuse(f"'{name}' is not a UNO type")
            self.types[name] = UnoType(self, description)
        return self.types[name]

    def bases_of(self, interface: str) -> list[str]:
        if interface not in self.bases:
            description = self.core.forName(interface)
            direct = [] if description is None else [it.getName() for it in description.getSuperclasses()]
            self.bases[interface] = [*direct, *(base for it in direct for base in self.bases_of(it))]
        return self.bases[interface]

    def method(self, description: Any) -> Method:
        parameters = [
            Parameter(it.aName, self.type(it.aType.getName()), it.aMode.value) for it in description.getParameterInfos()
        ]
        return Method(description, description.getName(), parameters, self.type(description.getReturnType().getName()))

    def method_of(self, target: Any, name: str) -> Method | None:
        access = self.introspection.inspect(target)
        return self.method(access.getMethod(name, _ALL_CONCEPTS)) if access.hasMethod(name, _ALL_CONCEPTS) else None

    def methods_of(self, target: Any) -> list[Method]:
        return [self.method(it) for it in self.introspection.inspect(target).getMethods(_ALL_CONCEPTS)]

    def property_of(self, target: Any, name: str) -> Property | None:
        access = self.introspection.inspect(target)
        if not access.hasProperty(name, _ALL_CONCEPTS):
            return None
        return self._property(access.getProperty(name, _ALL_CONCEPTS))

    def properties_of(self, target: Any) -> dict[str, Property]:
        return {it.Name: self._property(it) for it in self.introspection.inspect(target).getProperties(_ALL_CONCEPTS)}

    def _property(self, declared: Any) -> Property:
        name = declared.Type.typeName
        found, flags = self.any if name == "void" else self.type(name), declared.Attributes
        return Property(found, bool(flags & _READ_ONLY), found is self.any or bool(flags & _MAY_BE_VOID))
