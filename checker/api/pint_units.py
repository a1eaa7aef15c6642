"""Refuses an input whose other keys would change the meaning of its pint quantities."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from checker.api.arguments import is_converted, is_quantity, without_unit
from checker.engine.inputs.stated_uncertainty import QUALIFIERS
from checker.errors import InputError, Location, quote
from checker.units import parse_unit, split_value


def check_units(given: Mapping[str, Any], written: Mapping[str, Any], name: str) -> None:
    """Refuse a `unit`, `units` or `U` that is at odds with the input's pint quantities.

    `given` is the input as the caller has it, and `written` is the same as a job holds it.
    """
    held = next((given[key] for key in ("value", "data", "file") if key in given), None)
    # A U without a unit is in its value's, which the job no longer has if it was converted.
    if is_converted(held) and _lacks_a_unit(written.get("U")):
        raise InputError(
            "This uncertainty has no unit, and the pint quantity beside it has to be converted "
            "to SI units.",
            "Give it as a pint quantity too, or in %.",
            Location(f"{name}['U']"),
        )
    # A job's unit overrules a file's heading, which is where a quantity's unit is written.
    for key, stated, quantity in _stated_units(held, written):
        if is_quantity(quantity) and _differ(str(stated), without_unit(quantity, name)[1]):
            raise InputError(
                f"It says {quote(stated)}, but the pint quantity is in {quantity.units}.",
                "Remove it. The quantity brings its own unit.",
                Location(f"{name}[{key!r}]"),
            )


def _stated_units(held: Any, written: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    """Each unit that the input states, between its key and the data that it is stated for."""
    columns = held if isinstance(held, Mapping) else {}
    if unit := written.get("unit"):
        picked = [columns.get(str(written["pick"]))] if "pick" in written else columns.values()
        yield from (("unit", unit, data) for data in (held, *picked))
    units, headings = (written.get(key) for key in ("units", "columns"))
    for own, unit in units.items() if isinstance(units, dict) else ():
        heading = headings.get(own, own) if isinstance(headings, dict) else own
        yield "units", unit, columns.get(str(heading))


def _differ(one: str, other: str) -> bool:
    """Whether a number means another value in the two. `kPa gauge` only adds to `kPa`."""
    with suppress(InputError):  # The check says what is wrong with it.
        a, b = parse_unit(one), parse_unit(other)
        return bool(other) and abs(a.to_si(1.0) / b.to_si(1.0) - 1) > 1e-12
    return False


def _lacks_a_unit(stated: Any) -> bool:
    """Whether any U in what the job states is a bare number."""
    if isinstance(stated, dict):
        return any(_lacks_a_unit(part) for key, part in stated.items() if key not in QUALIFIERS)
    if isinstance(stated, list):
        return any(map(_lacks_a_unit, stated))
    with suppress(InputError):
        return not split_value(str(stated))[1].text
    return False
