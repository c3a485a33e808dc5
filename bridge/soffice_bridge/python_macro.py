"""Runs a document's Python macro in an office that has no script provider for Python, as on a plain Debian."""

from __future__ import annotations

import traceback
import types
from typing import Any

import uno

from .office import Office


def run_python(office: Office, document: Any, source: str, name: str, arguments: list[Any]) -> Any:
    context = types.SimpleNamespace(
        getDocument=lambda: document,
        getInvocationContext=lambda: document,
        getDesktop=lambda: office.desktop,
        getComponentContext=lambda: office.context,
    )
    scope: dict[str, Any] = {"__name__": "ooo_script_framework", "XSCRIPTCONTEXT": context}
    try:
        exec(compile(source, "macro", "exec"), scope)
        result = scope[name](*arguments)
    except (Exception, SystemExit):
        raise uno.getClass("com.sun.star.uno.RuntimeException")(traceback.format_exc(), None) from None
    return tuple(result) if type(result) is list else result
