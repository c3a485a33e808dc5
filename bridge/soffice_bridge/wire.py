"""Lines of JSON over a local socket."""

from __future__ import annotations

import contextlib
import json
import socket
from typing import Any, Dict

Address = Dict[str, Any]
"""Either {"path": …}, a socket file in a private folder, or {"port": …} on the loopback interface."""


def connect(address: Address) -> socket.socket:
    connection, target = _socket_for(address)
    connection.connect(target)
    return connection


def listen(address: Address) -> tuple[socket.socket, Address]:
    listener, target = _socket_for(address)
    listener.bind(target)
    listener.listen()
    return listener, address if "path" in address else {"port": listener.getsockname()[1]}


def _socket_for(address: Address) -> tuple[socket.socket, Any]:
    if "path" in address:
        return socket.socket(socket.AF_UNIX), address["path"]
    connection = socket.socket(socket.AF_INET)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection, ("127.0.0.1", address["port"])


class Wire:
    def __init__(self, connection: socket.socket) -> None:
        self.connection = connection
        self.reader = connection.makefile("rb")

    def receive(self, limit: int = -1) -> Any:
        try:
            return json.loads(self.reader.readline(limit))
        except (OSError, ValueError) as error:
            raise EOFError from error

    def send(self, message: Any) -> None:
        try:
            self.connection.sendall(json.dumps(message, separators=(",", ":")).encode() + b"\n")
        except OSError as error:
            raise EOFError from error

    def hang_up(self) -> None:
        """Makes the reading thread see the end, from any thread."""
        with contextlib.suppress(OSError):
            self.connection.shutdown(socket.SHUT_RDWR)

    def close(self) -> None:
        self.reader.close()
        self.connection.close()
