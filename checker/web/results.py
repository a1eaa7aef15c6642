"""A record's values and limits as plain text, for the form and for the result page."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from checker.errors import Problem
from checker.record import Record
from checker.record.shape import ShapeEntry
from checker.register.history import as_text, value_text
from checker.report.certificate import caveats, overview
from checker.report.criteria import Check, Criterion, criteria_of
from checker.report.measured import measured_values
from checker.report.quantities import Quantities
from checker.report.typesetting.amounts import Amount, number
from checker.report.typesetting.mathml import tree_of
from checker.spec.formulas.syntax import names_in
from checker.web.form.mistakes import with_controls
from checker.web.wording import Wording

FAULT = Problem(
    "nozzlecheck has a fault and cannot work out the results.", "Report it, with these files."
)


@dataclass(frozen=True)
class Comparison:
    """A tested value and its limit, as text. Either is empty while it is unknown."""

    value: str
    limits: str


@dataclass(frozen=True)
class Line:
    """A criterion that applies. `tested` are the names in its tested value, not in its limits."""

    id: str
    label: str
    part: str
    verdict: str
    decides: bool
    tested: Sequence[str]
    comparisons: Sequence[Comparison]
    notes: Sequence[str]
    missing: Sequence[str]
    needs_uncertainty: Sequence[str]

    @property
    def is_open(self) -> bool:
        return self.decides and self.verdict == "not-evaluated"

    @property
    def needs_attention(self) -> bool:
        return self.verdict == "fail" or (self.decides and self.verdict != "pass")


@dataclass(frozen=True)
class Results:
    """A check's results as the form shows them.

    `values` has each name that has a value. `leading` pairs each leading result's label with its
    value. `measured` has the values as a spreadsheet takes them.
    """

    verdict: str
    sentence: str
    unconfirmed: str
    lines: Sequence[Line]
    values: Mapping[str, str]
    leading: Sequence[tuple[str, str]]
    assumptions: Sequence[str]
    not_checked: Sequence[str]
    not_stated: Sequence[str]
    warnings: Sequence[str]
    shape: ShapeEntry | None
    measured: Mapping[str, str]

    @classmethod
    def of(cls, record: Record) -> Results:
        quantities = Quantities(record)
        criteria = criteria_of(quantities)
        wording = Wording({name: q.get("label", name) for name, q in record["quantities"].items()})
        known = filter(quantities.is_found, record["quantities"])
        values = {str(name): value_text(quantities, name) for name in known}
        return cls(
            str(record["verdict"]),
            overview.sentence(criteria, record["spec"].get("judges", "")),
            wording(overview.unconfirmed(criteria)),
            [_line(criterion, quantities, wording) for criterion in criteria],
            values,
            [(quantities[n]["label"], values[n]) for n in record.get("results", ()) if n in values],
            [wording(assumption["text"]) for assumption in record.get("assumptions", ())],
            [str(entry["label"]) for entry in record["criteria"] if entry.get("not_checked")],
            caveats.not_stated(record["job"]),
            [with_controls(warning, wording) for warning in record["warnings"]],
            _as_plain_json(record.get("shape")),
            measured_values(record),
        )


@dataclass(frozen=True)
class Preliminary:
    """A draft's results so far.

    The `earlier` results keep the fields and the drawing in place. Their values are never shown.
    """

    results: Results | None = None
    earlier: Results | None = None
    problems: Sequence[Problem] = ()
    is_pending: bool = False


def _as_plain_json(shape: ShapeEntry | None) -> ShapeEntry | None:
    """Copy the shape without its scan, in plain types that can pass from a worker to the server."""
    return shape and json.loads(
        json.dumps({key: own for key, own in shape.items() if key != "scan"})
    )


def _comparison(check: Check, quantities: Quantities) -> Comparison:
    """Word a check's value and limit.

    A limit on a deviation says so, or 3 mm would be read as the limit of the size itself.
    """
    value = as_text(check.value)
    limits = ", ".join(
        f"{limit.sign}\N{NO-BREAK SPACE}{as_text(limit.amount)}" for limit in check.limits
    )
    if "nominal" not in check.entry:
        return Comparison(value, limits)
    side = check.entry["nominal"]
    size = side["value"] and as_text(Amount(number("", side["value"], quantities.unit_of(side))))
    return Comparison(value and f"{value} off", limits and f"{limits} off {size or 'nominal'}")


def _line(criterion: Criterion, quantities: Quantities, wording: Wording) -> Line:
    entry = criterion.entry
    formulas = [check["formula"] for check in entry["checks"]] or [entry["require"]]
    comparisons = [_comparison(check, quantities) for check in criterion.checks]
    remedy = entry.get("remedy", "") if criterion.verdict == "fail" else ""
    return Line(
        str(entry["id"]),
        str(entry["label"]),
        str(entry.get("part", "")),
        criterion.verdict,
        criterion.decides,
        [str(quantities.input_behind(name)) for f in formulas for name in names_in(tree_of(f))],
        comparisons,
        [wording(note) for note in (criterion.failing_rows, *entry["reasons"], remedy) if note],
        list(map(str, entry.get("missing", ()))),
        list(map(str, entry.get("needs_uncertainty", ()))),
    )
