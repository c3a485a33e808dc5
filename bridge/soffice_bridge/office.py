"""What the bridge knows of the office as a whole."""

from __future__ import annotations

import contextlib
import functools
from typing import Any

import uno

from .errors import UnoException
from .reflection import Reflection


class Office:
    def __init__(self, context: Any, inside: bool, owned: bool) -> None:
        self.context = context
        self.inside = inside
        self.owned = owned
        self.reflection = Reflection(uno.getComponentContext())
        self.documents_loaded = 0
        self.memory_when_warm: int | None = None
        self.abandoned = False
        """A client left in the middle of its work, so it may have left changes behind."""

    def service(self, name: str) -> Any:
        return self.context.ServiceManager.createInstanceWithContext(name, self.context)

    @functools.cached_property
    def desktop(self) -> Any:
        return self.service("com.sun.star.frame.Desktop")

    @functools.cached_property
    def toolkit(self) -> Any:
        return self.service("com.sun.star.awt.Toolkit")

    @functools.cached_property
    def facts(self) -> dict[str, Any]:
        path = uno.createUnoStruct("com.sun.star.beans.NamedValue", "nodepath", "/org.openoffice.Setup")
        provider = self.service("com.sun.star.configuration.ConfigurationProvider")
        setup = provider.createInstanceWithArguments("com.sun.star.configuration.ConfigurationAccess", (path,))
        return {
            "version": setup.getByHierarchicalName("Product/ooSetupVersionAboutBox"),
            "modules": setup.getByHierarchicalName("Office/Factories").getElementNames(),
        }

    def close_all_documents(self) -> None:
        for component in list(self.desktop.getComponents()):
            close(component)
        # Closing posts events that free the rest of a document's memory.
        self.toolkit.processEventsToIdle()

    def has_grown(self) -> bool:
        """LibreOffice keeps a little memory for each document. True once that adds up."""
        if not self.owned or self.documents_loaded < 200:
            return False
        memory = self._memory()
        if memory is None:
            return self.documents_loaded >= 1000
        self.memory_when_warm = self.memory_when_warm or memory
        return memory > 1.35 * self.memory_when_warm

    def _memory(self) -> int | None:
        with contextlib.suppress(OSError), open("/proc/self/statm") as figures:
            return int(figures.read().split()[1]) if self.inside else None
        return None


def close(component: Any) -> None:
    """Closes a document or frame that may be closed already, or whose listeners object."""
    try:
        component.close(True)
    except (UnoException, AttributeError):
        with contextlib.suppress(UnoException):
            component.dispose()
