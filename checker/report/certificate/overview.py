"""What the first page says: the verdict in a sentence, what needs attention, and the caveats."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.errors import listing
from checker.record import Record
from checker.record.criteria import CriterionEntry
from checker.report.certificate.caveats import (
    declared as declared,  # Templates of 0.1.0 use this name.
)
from checker.report.criteria import ROLES, Criterion
from checker.report.typesetting.amounts import counted
from checker.spec.model import PARTS

# A job that lacks more than so many things gets one list of them.
_MOST_LACKS_APART = 4
# Each text starts with its rule's own name, which the certificate sets in bold.
RULES = {
    "simple": (
        "Simple acceptance (ILAC G8). The uncertainty was not taken into account, unless a "
        "criterion says so."
    ),
    "guard-band": "Guard band of w = U (ILAC G8). Within U of a limit, a result is inconclusive.",
    "iso-14253-1": (
        "ISO 14253-1. A pass needs a probability of conformance of 95 %; "
        "a fail, one of 5 % or less."
    ),
}
BASES = {
    "text": "read in the cited document",
    "confirmed": "checked by the laboratory against its own copy",
    "secondary": "taken from a work that restates the cited document",
    "unconfirmed": "recalled, and not checked against the cited document",
    "house": "set by this method, not by a standard",
}


@dataclass(frozen=True)
class Finding:
    """A criterion that did not pass, or several that lack data."""

    criteria: list[Criterion]

    @property
    def first(self) -> Criterion:
        return self.criteria[0]

    @property
    def pooled(self) -> list[str]:
        """One list of all the inputs that these criteria lack, unless their reasons say more."""
        return self._all("missing")

    @property
    def pooled_uncertainties(self) -> list[str]:
        return self._all("needs_uncertainty")

    def _all(self, key: Literal["missing", "needs_uncertainty"]) -> list[str]:
        is_plain = all(_only_lacks(criterion.entry) for criterion in self.criteria)
        lacks = (name for c in self.criteria for name in c.entry.get(key, ()))
        return list(dict.fromkeys(lacks)) if is_plain else []


def title(record: Record, criteria: Sequence[Criterion]) -> str:
    """The spec's own title for its certificate, or else one that says what was done."""
    stated = record.get("certificate", {})
    if "title" in stated:
        return stated["title"]
    if judges := record["spec"].get("judges"):
        return f"Review of a {judges}"
    if not record["criteria"]:
        return "Report of a calculation"
    parts = {c.entry.get("part") for c in criteria if c.has_result and c.role == "requirement"}
    is_inspected = bool(parts & {"geometry", "installation"})
    if "runs" in stated:
        return f"Certificate of {'inspection and ' * is_inspected}calibration"
    return (
        "Report of conformity"
        if parts - {None} and not is_inspected
        else "Certificate of inspection"
    )


def scope(record: Record) -> str:
    """The parts that the job asks for, or else all that the spec has."""
    parts = record["job"].get("scope") or [
        part for part in PARTS if any(entry.get("part") == part for entry in record["criteria"])
    ]
    return listing(parts).capitalize() if parts else "All requirements of the method"


def sentence(criteria: Sequence[Criterion], judges: str = "") -> str:
    """Say in one sentence how many requirements are met.

    `judges` is what the verdict is about, if that is not the item.
    """
    binding = [criterion for criterion in criteria if criterion.decides]
    tallies = {role: Counter(c.verdict for c in binding if c.role == role) for role in ROLES}
    required, on_data = tallies["requirement"], tallies["data check"]
    if on_data["pass"] < on_data.total():
        # The item is not said to meet anything by data that are in doubt.
        decided = (
            f"Of {counted(on_data.total(), 'check')} on the data, {listing(_shares(on_data))}."
        )
        decided += f" {_shares_in_scope(required)}" if required else ""
    elif on_data and not required:
        decided = "The data pass their checks, but no requirement on the item is in scope."
    else:
        decided = _decided(required, judges or "item")
    if any("added_uncertainty" in criterion.entry for criterion in binding):
        is_met = all(criterion.verdict == "pass" for criterion in binding)
        decided += " It conforms, with added uncertainty." if is_met else ""
    advice = sum(criterion.verdict == "fail" for criterion in criteria if not criterion.decides)
    unheeded = counted(advice, "point of advice is", "points of advice are")
    return f"{decided} {unheeded} not met." if advice else decided


def _decided(tally: Counter[str], subject: str) -> str:
    total = tally.total()
    if not total:
        return "No requirement is in scope and applies, so nothing was decided."
    if tally["pass"] == total:
        every = {1: "the one requirement", 2: "both requirements"}
        return f"The {subject} meets {every.get(total, f'all {total} requirements')} in scope."
    return _shares_in_scope(tally)


def _shares_in_scope(tally: Counter[str]) -> str:
    return f"Of {counted(tally.total(), 'requirement')} in scope, {listing(_shares(tally))}."


def _shares(tally: Counter[str]) -> Iterator[str]:
    endings = {
        "fail": "{be} not met",
        "not-evaluated": "could not be evaluated",
        "inconclusive": "{be} inconclusive",
        "pass": "{be} met",
    }
    for verdict, ending in endings.items():
        if count := tally[verdict]:
            yield f"{count} {ending.format(be='is' if count == 1 else 'are')}"


def findings(criteria: Sequence[Criterion]) -> list[Finding]:
    """List what needs attention, the worst first. Advice is listed only if it was not followed."""
    found: dict[object, Finding] = {}
    lacking = {c.number: tuple(c.entry["reasons"]) for c in criteria if _only_lacks(c.entry)}
    pooled = lacking if len(set(lacking.values())) > _MOST_LACKS_APART else {}
    for criterion in sorted(criteria, key=lambda criterion: criterion.severity):
        is_open = criterion.verdict == "not-evaluated"
        if criterion.verdict == "fail" or (criterion.decides and criterion.verdict != "pass"):
            key = tuple(criterion.entry["reasons"]) if is_open else criterion.number
            key = () if criterion.number in pooled else key
            found.setdefault(key, Finding([])).criteria.append(criterion)
    return list(found.values())


def _only_lacks(entry: CriterionEntry) -> bool:
    """Whether its reasons say no more than which inputs to give, and which to give a U."""
    asked = f"add U to {listing(sorted(entry.get('needs_uncertainty') or ['']))}."
    others = [reason for reason in entry["reasons"] if not reason.endswith(asked)]
    asks_all = len(entry["reasons"]) - len(others) == bool(entry.get("needs_uncertainty"))
    is_plain = asks_all and len(others) == bool(entry.get("missing"))
    return entry["verdict"] == "not-evaluated" and bool(entry["reasons"]) and is_plain


def deciding(criteria: Sequence[Criterion]) -> list[Criterion]:
    """The requirements, and any check on the data that keeps the verdict from being a pass."""
    return [c for c in criteria if c.role == "requirement" or (c.decides and c.verdict != "pass")]


def unconfirmed(criteria: Sequence[Criterion]) -> str:
    """How many deciding limits nobody has checked, and how many are the spec's own."""
    return " ".join(filter(None, [unconfirmed_limits(criteria), house_limits(criteria)]))


def unconfirmed_limits(criteria: Sequence[Criterion]) -> str:
    """How many requirements have a limit that nobody has checked, and whether the failures do."""
    required = deciding(criteria)
    if not (count := sum(criterion.basis == "unconfirmed" for criterion in required)):
        return ""
    total, verb = counted(len(required), "deciding limit"), "is" if count == 1 else "are"
    text = f"{count} of {total} {verb} unconfirmed: {BASES['unconfirmed']}."
    failed = {c.basis for c in criteria if c.decides and c.verdict == "fail"}
    return f"{text} The failure rests on such limits alone." if failed == {"unconfirmed"} else text


def house_limits(criteria: Sequence[Criterion]) -> str:
    """How many requirements have a limit that is the spec's own."""
    bases = [criterion.basis for criterion in deciding(criteria)]
    if not (count := bases.count("house")):
        return ""
    kind = "is a house limit" if count == 1 else "are house limits"
    share = f"{count} of the {len(bases)}" if bases[1:] else "The deciding limit"
    return f"{share} {kind}, {BASES['house']}."


def passed_over(record: Record, verdict: str) -> list[CriterionEntry]:
    """The criteria with this verdict, except those that `caveats.not_checked` lists."""
    return [e for e in record["criteria"] if e["verdict"] == verdict and not e.get("not_checked")]


def out_of_scope(record: Record) -> str:
    parts = Counter(entry["part"] for entry in passed_over(record, "out-of-scope"))
    named = [f"{part} ({counted(n, 'criterion', 'criteria')})" for part, n in parts.items()]
    return listing(named) if named else ""
