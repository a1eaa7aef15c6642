"""What qualifies a verdict: all that a reader must know before relying on it.

To add a kind, write a function that yields its statements and list it in `_KINDS`. Every report
then prints it, whatever templates a laboratory uses: see `insertion.py`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from checker.record import Record
from checker.record.sources import Replacement
from checker.report.certificate import caveats, exclusions, overview
from checker.report.certificate.calibration import left_out_of
from checker.report.criteria import Criterion
from checker.report.quantities import Quantities, label_of
from checker.report.typesetting.amounts import some_of
from checker.report.wording import CustomerWording


@dataclass(frozen=True)
class Qualification:
    """The statements of one kind. Each is plain text, or Markup if it holds an equation."""

    heading: str
    statements: list[str]
    is_caution: bool


class _Kind(NamedTuple):
    heading: str
    statements: Callable[[Quantities, Sequence[Criterion]], Iterable[str]]
    is_caution: bool = False


def qualifications_of(quantities: Quantities, criteria: Sequence[Criterion]) -> list[Qualification]:
    """List the qualifications that this record has, the gravest first."""
    found = ((kind, list(kind.statements(quantities, criteria))) for kind in _KINDS)
    return [Qualification(kind.heading, said, kind.is_caution) for kind, said in found if said]


def _formulas(quantities: Quantities, formulas: Iterable[str]) -> Markup:
    return Markup("; ").join(quantities.typeset(formula, compact=True) for formula in formulas)


def _described(record: Record, entry: Replacement) -> tuple[str, str, str]:
    """The titles of the spec that overrides and of the one that is overridden, and the label."""
    titles = {file["id"]: file["title"] for file in record["spec"]["files"]}
    criteria = {one["id"]: one["label"] for one in record["criteria"]}
    label = criteria.get(entry["name"]) if entry["kind"] == "criterion" else None
    label = label or label_of(record, entry["name"]).replace("-", " ")
    return titles.get(entry["by"], entry["by"]), titles.get(entry["from"], entry["from"]), label


def _replaced(quantities: Quantities, criteria: Sequence[Criterion]) -> Iterator[str]:
    for entry in caveats.replaced(quantities.record):
        if "withdrawn" in entry:
            continue
        by, standard, label = _described(quantities.record, entry)
        own = f"The method “{by}” sets its own {entry['kind']} “{label}”"
        if "was" in entry:
            was = _formulas(quantities, [entry["was"]])
            yield Markup("{}, where “{}” has {}.").format(own, standard, was)
        else:
            yield f"{own}, in place of that of “{standard}”."
    if numbers := [criterion.number for criterion in criteria if criterion.entry.get("altered_by")]:
        which = ("Nos. {} are" if numbers[1:] else "No. {} is").format(_ranges(numbers))
        yield f"{which} no longer as the cited document has {'them' if numbers[1:] else 'it'}."


def _withdrawn(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    for entry in caveats.replaced(quantities.record):
        if "withdrawn" in entry:
            by, standard, label = _described(quantities.record, entry)
            was = _formulas(quantities, [entry["was"]]) if "was" in entry else f"“{label}”"
            yield Markup(
                "The method “{}” does not require {}, as “{}” does. Its reason: {}"
            ).format(by, was, standard, entry["withdrawn"])


def _corrected(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    for entry in quantities.record.get("confirmations", ()):
        if entry.get("now"):
            was, now = _formulas(quantities, entry["was"]), _formulas(quantities, entry["now"])
            yield Markup("{label}, from {0} to {1}, by {by} on {date}, in {copy}.").format(
                was, now, **entry
            )


def _excluded(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    yield from exclusions.skipped_runs(quantities)
    yield from exclusions.excluded_regions(quantities)


def _filtered(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    return exclusions.scan_filter(quantities)


def _amended(quantities: Quantities, _: Sequence[Criterion]) -> Iterable[str]:
    return quantities.record["job"].get("amendment_changes", ())


def _warnings(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    return map(CustomerWording(quantities.record), quantities.record["warnings"])


def _deviations(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if stated := quantities.record["job"].get("deviations"):
        yield stated


def _unconfirmed(_: Quantities, criteria: Sequence[Criterion]) -> Iterator[str]:
    if numbers := [c.number for c in overview.deciding(criteria) if c.basis == "unconfirmed"]:
        subject = "Nos. {} rest" if numbers[1:] else "No. {} rests"
        which = subject.format(_ranges(numbers))
        yield f"{which} on a limit or an equation that was {overview.BASES['unconfirmed']}."


def _ranges(numbers: Sequence[int]) -> str:
    """Write rising numbers briefly, as `2 to 6, 8 and 9`."""
    parts: list[object] = []
    for _, group in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in group]
        parts += [f"{run[0]} to {run[-1]}"] if run[2:] else run
    return some_of(parts, len(parts))


def _declared(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if labels := quantities.labels(caveats.declared(quantities.record)):
        yield f"Not worked out here from raw data: {'; '.join(labels)}."
    yield from caveats.holes_not_scanned(quantities.record)


def _uncertainty_of_runs(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    runs = quantities.record.get("certificate", {}).get("runs")
    if runs and "U" not in runs:
        yield "No uncertainty was stated for the calibration."
    elif runs and (lacking := "; ".join(left_out_of(quantities, runs))):
        yield f"That of the calibration leaves out these, for which none was stated: {lacking}."


def _assumed(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if assumptions := quantities.record.get("assumptions"):
        plainly = CustomerWording(quantities.record)
        yield " ".join(dict.fromkeys(plainly(assumption["text"]) for assumption in assumptions))


def _not_judged(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if labels := caveats.unjudged(quantities.record):
        yield f"Given, but read by no criterion or result: {'; '.join(labels)}."


def _not_checked(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if parts := overview.out_of_scope(quantities.record):
        yield f"Out of scope: {parts}."
    for lacking, entries in caveats.not_checked(quantities.record).items():
        needs = f" (needs: {'; '.join(lacking)})" if lacking else ""
        yield " · ".join(entry["label"] for entry in entries) + needs


def _not_covered(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if subject := quantities.record["spec"].get("judges"):
        yield (
            f"This verdict is about the {subject}. "
            "It does not say that the item conforms to a standard."
        )
    if omissions := " ".join(caveats.omissions(quantities.record)):
        yield quantities.in_prose(omissions.replace("`", ""))


def _not_stated(quantities: Quantities, _: Sequence[Criterion]) -> Iterator[str]:
    if lacking := caveats.not_stated(quantities.record["job"]):
        listed, these = some_of(lacking), "these" if lacking[1:] else "this"
        yield (
            f"{listed[0].upper()}{listed[1:]}. "
            f"Without {these} the report is a draft (ISO/IEC 17025, 7.8)."
        )


_KINDS = (
    _Kind("Amended", _amended, is_caution=True),
    _Kind("Replaced", _replaced, is_caution=True),
    _Kind("Withdrawn", _withdrawn, is_caution=True),
    _Kind("Corrected", _corrected, is_caution=True),
    _Kind("Excluded", _excluded, is_caution=True),
    _Kind("Warning", _warnings, is_caution=True),
    _Kind("Deviations", _deviations, is_caution=True),
    _Kind("Unconfirmed", _unconfirmed, is_caution=True),
    _Kind("Uncertainty", _uncertainty_of_runs, is_caution=True),
    _Kind("Filtered", _filtered),
    _Kind("Only declared", _declared),
    _Kind("Assumed", _assumed),
    _Kind("Not judged", _not_judged),
    _Kind("Not checked", _not_checked),
    _Kind("Not covered", _not_covered),
    _Kind("Not stated", _not_stated, is_caution=True),
)
