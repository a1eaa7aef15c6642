"""Compares what a page shows with its record.

An element that shows part of the record names it in `data-shows`, as a JSON pointer, with the
`data-unit` of a number. `data-power` is a power of ten that stands outside the element, and
`data-zeros` counts the last zeros that only fill places. An element with `data-signer` shows the
fingerprint of the signing key. Nothing else about the page is relied on, so templates are free
to change.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from html.parser import HTMLParser
from typing import Any

from checker.errors import InputError, quote
from checker.proof.signing import PublicKey
from checker.units import parse_unit

_NUMBER = re.compile(r"([+-]?\d+(?:\.\d+)?)(?:×10\^?([+-]?\d{1,3}))?")
_POWER, _ZEROS = re.compile(r"[+-]?\d{1,3}"), re.compile("[0-4]")


@dataclass
class _Shown:
    tag: str
    attributes: Mapping[str, str | None]
    pieces: list[str] = field(default_factory=list)
    depth: int = 1


class _Collector(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[_Shown] = []
        self._open: list[_Shown] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for shown in self._open:
            shown.depth += shown.tag == tag
        if dict(attrs).get("data-shows") or "data-signer" in dict(attrs):
            self.found.append(_Shown(tag, dict(attrs)))
            self._open.append(self.found[-1])

    def handle_endtag(self, tag: str) -> None:
        for shown in self._open:
            shown.depth -= shown.tag == tag
        self._open = [shown for shown in self._open if shown.depth]

    def handle_data(self, data: str) -> None:
        for shown in self._open:
            shown.pieces.append(data)


def page_differences(
    page: str, record: Mapping[str, Any], signer: PublicKey | None = None
) -> Iterator[str]:
    """Describe each thing on the page that disagrees with the record or with the signature."""
    collector = _Collector()
    collector.feed(page)
    for shown in collector.found:
        text = "".join(shown.pieces).strip()
        if "data-signer" in shown.attributes and not (
            signer and _shows(text, signer.fingerprint, {})
        ):
            yield f"The page says that the key {quote(text)} signed it, but that key did not."
    yield from _record_differences(
        [s for s in collector.found if s.attributes.get("data-shows")], record
    )


def _record_differences(found: list[_Shown], record: Mapping[str, Any]) -> Iterator[str]:
    # Advice that is not met fails in the record, but must not look like a failure.
    unheeded = {
        f"/criteria/{index}/verdict"
        for index, criterion in enumerate(record["criteria"])
        if (criterion.get("level"), criterion["verdict"]) == ("advice", "fail")
    }
    for shown in found:
        pointer, text = str(shown.attributes["data-shows"]), "".join(shown.pieces).strip()
        try:
            held = _resolve(record, pointer)
            agrees = _shows(text, held, shown.attributes) or (
                pointer in unheeded and _folded(text) == _folded("not followed")
            )
        except (LookupError, TypeError, ValueError, InputError):
            held, agrees = "nothing", False
        if not agrees:
            yield f"For {quote(pointer)} the page has {quote(text)}, the record {quote(held)}."
    pointers = {shown.attributes["data-shows"] for shown in found}
    if "/verdict" not in pointers:
        yield "The page does not show the verdict."
    for index, criterion in enumerate(record["criteria"]):
        is_passed_over = criterion["verdict"] in ("out-of-scope", "not-applicable")
        if not is_passed_over and f"/criteria/{index}/verdict" not in pointers:
            yield f"The page does not show the verdict of {criterion['id']}."


def _resolve(node: Any, pointer: str) -> Any:
    for step in pointer.split("/")[1:]:
        node = node[
            int(step) if isinstance(node, list) else step.replace("~1", "/").replace("~0", "~")
        ]
    return node


def _shows(text: str, held: Any, attributes: Mapping[str, str | None]) -> bool:
    """Whether a text on the page is the record's value, rounded to the digits that it has."""
    if isinstance(held, bool):
        return _folded(text) in (("yes", "true") if held else ("no", "false"))
    if not isinstance(held, int | float):
        return _folded(text) == _folded(str(held))
    number = _NUMBER.fullmatch("".join(text.replace("−", "-").split()))
    if number is None:
        return False
    unit = parse_unit(attributes.get("data-unit") or "")
    value = (unit.as_difference() if "data-interval" in attributes else unit).from_si(float(held))
    power, zeros = (
        number[2] or attributes.get("data-power") or "0",
        attributes.get("data-zeros") or "0",
    )
    if not (_POWER.fullmatch(power) and _ZEROS.fullmatch(zeros)):
        return False
    if not (number[1].endswith("0" * int(zeros)) or float(number[1]) == 0):
        return False
    shown = Decimal(number[1]).scaleb(int(power))
    # One unit in the last place, since an uncertainty may be rounded up.
    place = float(f"1e{int(shown.as_tuple().exponent) + int(zeros)}")
    return abs(float(shown) - value) < place * (
        1 if "data-interval" in attributes else 0.5001
    ) + 1e-12 * abs(value)


def _folded(text: str) -> str:
    return "".join(c for c in text.casefold() if c.isprintable() and c not in " -‑")
