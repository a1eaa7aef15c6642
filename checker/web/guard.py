"""Who may use the page: its own host names and origin only, and the token if there is one."""

from __future__ import annotations

import hashlib
import hmac
import ipaddress
import socket
from dataclasses import InitVar, dataclass
from urllib.parse import urlsplit

from werkzeug.wrappers import Request

from checker.errors import InputError

TOKEN_VARIABLE = "NOZZLECHECK_TOKEN"
COOKIE = "nozzlecheck"
SHORTEST_TOKEN = 16

PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src data:; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-src 'self'; frame-ancestors 'none'"
)
REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
)
DOWNLOAD_POLICY = "default-src 'none'; sandbox"


@dataclass(frozen=True)
class Guard:
    """Decides which requests may reach the page, by their host, origin and token.

    `address` is listened on. `names` are other host names by which the page is reached.
    """

    address: str = "127.0.0.1"
    names: tuple[str, ...] = ()
    token: str | None = None
    has_accounts: InitVar[bool] = False

    def __post_init__(self, has_accounts: bool) -> None:
        if not (self.token or self.is_open or has_accounts):
            raise InputError(
                "Other computers could reach the page, so it needs accounts or an access token.",
                f"Set {TOKEN_VARIABLE} or --token to {SHORTEST_TOKEN} or more random characters, "
                "or make an account with `nozzlecheck people add`.",
            )
        if self.token and len(self.token) < SHORTEST_TOKEN:
            raise InputError(
                f"The access token has {len(self.token)} characters, and is too easy to guess.",
                f"Use {SHORTEST_TOKEN} or more random characters.",
            )

    @property
    def is_open(self) -> bool:
        """Whether there is no token, and only this computer can reach the page."""
        return not (self.token or self.names) and _is_local(self.address)

    def is_own_host(self, host: str) -> bool:
        """Whether a request's Host header names this server.

        Another site can point its own name at this computer, but cannot do that with a numeric
        address.
        """
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return False
        if _is_local(name) or name in (own.lower() for own in (self.address, *self.names)):
            return True
        listened = _address(self.address)
        is_ours = name == socket.gethostname().lower() and not _is_local(self.address)
        return is_ours or bool(listened and listened.is_unspecified and _address(name))

    def is_own_origin(self, request: Request) -> bool:
        origin = request.headers.get("Origin")
        if origin is not None:
            return origin.lower() in (f"{s}://{request.host.lower()}" for s in ("http", "https"))
        is_reading = request.method in ("GET", "HEAD")
        return is_reading or request.headers.get("Sec-Fetch-Site") in (None, "same-origin")

    @property
    def cookie(self) -> str:
        """What a browser keeps in place of the token itself."""
        return hmac.new(_bytes(self.token or ""), COOKIE.encode(), hashlib.sha256).hexdigest()

    def accepts(self, token: str) -> bool:
        return hmac.compare_digest(_bytes(token), _bytes(self.token or ""))

    def has_token(self, request: Request) -> bool:
        bearer = request.headers.get("Authorization", "").removeprefix("Bearer ")
        has_cookie = hmac.compare_digest(
            _bytes(request.cookies.get(COOKIE, "")), _bytes(self.cookie)
        )
        return bool(self.token) and (has_cookie or self.accepts(bearer))


def is_over_tls(request: Request) -> bool:
    """Whether a proxy adds TLS. Only the browser can say so, since the page speaks plain HTTP."""
    return request.headers.get("Origin", "").startswith("https:")


def _bytes(text: str) -> bytes:
    return text.encode(errors="replace")


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None


def _is_local(name: str) -> bool:
    address = _address(name)
    return address.is_loopback if address else name == "localhost"
