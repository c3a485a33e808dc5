"""What UNO declares about types and methods."""

from __future__ import annotations

import functools
from typing import Any, NamedTuple

from .errors import Misuse

_BASE_INTERFACE = "com.sun.star.uno.XInterface"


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


class Reflection:
    def __init__(self, context: Any) -> None:
        self.core = context.getValueByName("/singletons/com.sun.star.reflection.theCoreReflection")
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
