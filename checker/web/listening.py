"""The server's socket, which no second server can share."""

from __future__ import annotations

import errno
import socket

from checker.errors import InputError

_WSAEADDRINUSE = 10048


def listen(host: str, port: int) -> socket.socket:
    """Open the socket to listen on. Waitress would set SO_REUSEADDR before it binds its own.

    On Windows that lets two servers take one port, and either of them may then get a request.
    SO_EXCLUSIVEADDRUSE, which only Windows has, refuses the second.
    """
    bound = None
    try:
        name = "127.0.0.1" if host == "localhost" else host or None
        found = socket.getaddrinfo(name, port, type=socket.SOCK_STREAM, flags=socket.AI_PASSIVE)
        family, kind, protocol, _, address = min(found, key=lambda own: own[0])  # IPv4 first.
        bound = socket.socket(family, kind, protocol)
        option = getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR)
        bound.setsockopt(socket.SOL_SOCKET, option, 1)
        if family == socket.AF_INET6:
            bound.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 1)
        bound.bind(address)
        bound.listen()
    except (OSError, ValueError) as error:
        if bound:
            bound.close()
        if getattr(error, "errno", None) in (errno.EADDRINUSE, _WSAEADDRINUSE):
            raise InputError(
                f"Port {port} of {host} is in use, perhaps by another `nozzlecheck serve`.",
                "Use the page that is running, or stop it, or choose another port with --port.",
            ) from None
        raise InputError(
            f"Port {port} of {host} cannot be listened on: {getattr(error, 'strerror', error)}.",
            "Choose another with --port, or check --host.",
        ) from None
    return bound
