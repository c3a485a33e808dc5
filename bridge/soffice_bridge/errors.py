"""Failures that the client turns into errors of its own."""

from __future__ import annotations

from typing import Any

import uno

UnoException: Any = uno.getClass("com.sun.star.uno.Exception")


class Misuse(Exception):
    """A value or call that does not fit what UNO declares."""


class NoSuchMember(Exception):
    """The object has no property or method of this name."""
