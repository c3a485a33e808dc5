"""The objects and documents that one piece of the client's work holds."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import uno

from .kinds import Kind
from .office import close

if TYPE_CHECKING:
    from .client import Client

_BASE_INTERFACE = uno.getTypeByName("com.sun.star.uno.XInterface")


class Session:
    def __init__(self, client: Client, number: int) -> None:
        self.client = client
        self.number = number
        self.office = client.office
        self.reflection = client.office.reflection
        self.objects: list[tuple[Any, Kind]] = []
        self.numbers: dict[Any, int] = {}
        self.implementations: dict[int, Any] = {}
        self.documents: list[Any] = []
        self.ended = False

    def reference(self, target: Any) -> dict[str, int]:
        """The wire form of an object. The same UNO object always gets the same number."""
        # pyuno hashes the address of the interface that it was given; only that of XInterface is the object's own.
        identity = target.queryInterface(_BASE_INTERFACE) if type(target).__name__ == "pyuno" else target
        number = self.numbers.get(identity)
        if number is None:
            number = self.numbers[identity] = len(self.objects)
            self.objects.append((target, self.client.kinds.of(target)))
        return {"o": number, "k": self.objects[number][1].number}

    def own(self, document: Any) -> None:
        self.documents.append(document)
        self.office.documents_loaded += 1

    def end(self) -> None:
        while self.documents:
            close(self.documents.pop())
        self.ended = True
        self.objects.clear()
        self.numbers.clear()
        self.implementations.clear()
