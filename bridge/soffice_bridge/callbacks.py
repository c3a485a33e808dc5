"""UNO objects whose methods run in the client."""

from __future__ import annotations

from typing import Any, Callable

import uno
import unohelper

from .errors import Misuse
from .from_uno import from_uno
from .reflection import Method, UnoType
from .session import Session
from .to_uno import plain, to_uno, with_type

_RuntimeException: Any = uno.getClass("com.sun.star.uno.RuntimeException")


class Implementation(unohelper.Base):
    def __init__(self, session: Session, number: int) -> None:
        self.__dict__.update(session=session, number=number, interfaces=[])

    def getTypes(self) -> tuple[Any, ...]:
        names = ["com.sun.star.lang.XTypeProvider", *(it.name for it in self.interfaces)]
        return tuple(uno.getTypeByName(name) for name in names)

    def getImplementationId(self) -> Any:
        return uno.ByteSequence(b"")

    def __getattr__(self, name: str) -> Any:
        for interface in self.interfaces:
            if name in interface.methods:
                return self._forwarder(interface.methods[name])
            if name in interface.fields:
                return self._ask({"get": name}, lambda wire, it=interface: to_uno(self.session, wire, it.fields[name]))
        raise AttributeError(name)

    def __setattr__(self, name: str, value: Any) -> None:
        declared: UnoType = next(it.fields[name] for it in self.interfaces if name in it.fields)
        self._ask({"set": name, "arguments": [from_uno(self.session, value, declared)]}, lambda _: None)

    def call_through_uno(self, method: Method, arguments: tuple[Any, ...]) -> Any:
        """pyuno would call its own object directly, past UNO's type checks."""
        pairs = zip(arguments, method.parameters)
        typed = tuple(with_type(value, it.type) if type(value) is tuple else value for value, it in pairs)
        try:
            result, after = uno.invoke(method.description, "invoke", (self, typed))
        except uno.getClass("com.sun.star.reflection.InvocationTargetException") as error:
            raise error.TargetException from None
        outputs = [value for value, it in zip(after, method.parameters) if it.mode != "IN"]
        return (result, *outputs) if outputs else result

    def _forwarder(self, method: Method) -> Callable[..., Any]:
        def convert(wire: Any) -> Any:
            types = [method.result, *(it.type for it in method.outputs)]
            if len(types) == 1:
                return plain(to_uno(self.session, wire, method.result))
            if type(wire) is not list or len(wire) != len(types):
                raise Misuse(f"expected an array of the result and {len(types) - 1} out values")
            return tuple(plain(to_uno(self.session, *pair)) for pair in zip(wire, types))

        def forward(*values: Any) -> Any:
            if self.session.ended:
                return None
            given = [(value, it.type) for value, it in zip(values, method.parameters) if it.mode != "OUT"]
            request = {"call": method.name, "arguments": [from_uno(self.session, *it) for it in given]}
            return self._ask({**request, "isVoid": method.result.kind == "VOID" and not method.outputs}, convert)

        return forward

    def _ask(self, request: dict[str, Any], convert: Callable[[Any], Any]) -> Any:
        client = self.session.client
        address = {"session": self.session.number, "object": self.number}
        answer = client.call_back({**address, **request})
        try:
            if "value" in answer:
                return convert(answer["value"])
            if "exception" in answer:
                raise to_uno(self.session, answer["exception"], self.session.reflection.type(answer["exception"]["s"]))
        except Misuse as error:
            client.call_back({**address, "misuse": f"the result of {request.get('call') or request['get']}: {error}"})
        raise _RuntimeException("The callback failed", None)


def implement(session: Session, number: int, names: list[str]) -> Implementation:
    interfaces = [session.reflection.type(name) for name in names]
    for interface in interfaces:
        if interface.kind != "INTERFACE":
            raise Misuse(f"{interface.name} is not an interface")
    # pyuno fixes an object's interfaces when the office first sees it, so another interface needs another object.
    made = session.implementations.setdefault(number, [])
    for implementation in made:
        if all(_covers(implementation, it) for it in interfaces):
            return implementation
    made.append(Implementation(session, number))
    made[-1].interfaces.extend(interfaces)
    return made[-1]


def as_interface(target: Any, wanted: UnoType) -> Any:
    """A document has two methods called addEventListener, and the one that UNO picks wants a wider listener."""
    is_wider = isinstance(target, Implementation) and any(it.name in wanted.bases for it in target.interfaces)
    return implement(target.session, target.number, [wanted.name]) if is_wider else target


def _covers(implementation: Implementation, wanted: UnoType) -> bool:
    return any(wanted.description.isAssignableFrom(it.description) for it in implementation.interfaces)
