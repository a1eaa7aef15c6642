"""The coverage factor of an input that is itself an expanded uncertainty, such as `U_before`.

A spec's formulas take such an input at k = 2, so one that is stated at another is converted.
"""

from __future__ import annotations

from dataclasses import dataclass

from checker.engine.inputs.job import coverage_factor_in
from checker.engine.inputs.options import Fields
from checker.engine.values.uncertainty import COVERAGE_FACTOR
from checker.errors import InputError, Message, named, quote
from checker.readers.picking.headings.claims import COVERAGE
from checker.spec.document import place_of
from checker.spec.model import Input, Named


@dataclass(frozen=True)
class TableCoverage:
    """The coverage factor that goes with a table's file. It `is_the_jobs`, or else the file's."""

    file: str
    k: float
    is_the_jobs: bool


def is_expanded_uncertainty(entry: Named) -> bool:
    """Whether it is an input with the GUM's symbol U, as `U_before` and `U_calibration` are."""
    is_so_named = entry.name.partition("_")[0] == "U" and entry.exact
    return isinstance(entry, Input) and entry.unit is not None and is_so_named


def split_coverage(text: str, fields: Fields) -> tuple[str, float | None]:
    """Split `0.3 % (k = 3)` into the amount and its k, which may instead be the key `k`."""
    beside = coverage_factor_in(fields["k"]) if "k" in fields and "U" not in fields else None
    if not (found := COVERAGE.search(text)):
        return text, beside
    k = coverage_factor_in((found[1] or found[2]).replace(",", "."))
    if beside not in (None, k):
        cause = f"{quote(text)} has another coverage factor than the `k` beside it."
        raise InputError(cause, "Remove one of the two.", place_of(fields["k"]))
    return COVERAGE.sub("", text, count=1), k


def coverage_from_table(entry: Named, typed: str, table: TableCoverage) -> tuple[float, str]:
    """The k for an uncertainty that is typed without one, and a warning if that is a guess.

    The number may be copied from the file or already converted. The greater k is taken, since it
    gives the smaller uncertainty, and so the stricter comparison.
    """
    if table.is_the_jobs:
        return table.k, ""
    if round(table.k) == COVERAGE_FACTOR:  # Such as 1.96, which is for 95 % too.
        return COVERAGE_FACTOR, ""
    k = max(table.k, COVERAGE_FACTOR)
    return k, Message(
        f"{table.file} states its uncertainties for k = {table.k:g}, but ",
        named(entry.name, entry.label),
        f" is given without a coverage factor. It is taken at k = {k:g}, which is the stricter.",
        remedy=f"Give it as {quote(f'{typed} (k = {table.k:g})')} if it is the file's figure, or "
        "with (k = 2) if you have converted it.",
    )
