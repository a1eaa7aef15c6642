"""A laboratory's logo, as an image inside the page."""

from __future__ import annotations

import base64
import re

from checker.errors import InputError, Location
from checker.files import File

LARGEST_LOGO_BYTES = 2**20
_KINDS = {
    "image/png": re.compile(rb"\x89PNG\r\n\x1a\n"),
    "image/jpeg": re.compile(rb"\xff\xd8\xff"),
    "image/svg+xml": re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:<[?!].*?)?<svg[\s>]", re.DOTALL),
}


def logo_address(logo: File) -> str:
    """The logo as a data URI.

    In an `img`, an SVG file can neither run a script nor fetch anything.
    """
    place = Location(logo.name)
    if len(logo.data) > LARGEST_LOGO_BYTES:
        raise InputError(
            f"The logo has {len(logo.data) / 2**20:.1f} MB, and may not be larger than 1 MB.",
            "Save a smaller copy of it.",
            place,
        )
    kind = next((kind for kind, start in _KINDS.items() if start.match(logo.data)), None)
    if kind is None:
        raise InputError(
            "The logo is not a PNG, JPEG or SVG image.", "Save it in one of these formats.", place
        )
    return f"data:{kind};base64,{base64.b64encode(logo.data).decode()}"
