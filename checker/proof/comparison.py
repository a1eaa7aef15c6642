"""Compares a stored record with one calculated again, perhaps by another release.

Every key is compared unless it is listed here, so a key that the record gains needs no line.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Any

from checker.errors import quote
from checker.proof.tolerances import Json, Tolerance, Tolerances

Place = tuple[str, ...]

# Not compared: wording, pictures, and what the last digit of a number can change, such as trials,
# the order of a budget and the choice between two equally bad rows.
_PASSED_OVER = frozenset(
    {"created", "software", "warnings", "reasons", "readings", "measurements", "figures", "shape"}
    | {
        "budget",
        "row",
        "monte_carlo",
        "monte_carlo_probability",
        "defined_at",
        "text",
        "local_date",
        "findings",
    }
)
# Of the keys that a stored record lacks, these cannot be the additions of a later release.
_IN_EVERY_RELEASE = frozenset({"u", "U", "margin_U", "probability", "outside_rows", "row_verdicts"})
_VERDICT_KEYS = frozenset({"verdict", "failing_rows", "row_verdicts"})
_COPIED = (
    *((key,) for key in ("job", "files", "decision_rule", "confirmations")),
    *(("spec", key) for key in ("id", "title", "edition", "files")),
)
_DECIDING_NOTHING = ("not-applicable", "out-of-scope")


class Kind(Enum):
    VERDICT = "a verdict"
    GIVEN = "copied from the job, the data or the spec"
    CALCULATED = "anything else"


@dataclass(frozen=True)
class Difference:
    kind: Kind
    place: Place
    stored: Any
    again: Any

    def __str__(self) -> str:
        path, old, new = "/" + "/".join(self.place), _shown(self.stored), _shown(self.again)
        apart = f" ({100 * self.share:.2g} % apart)" if self.share else ""
        return f"The record has {old} for {path}; the inputs give {new}{apart}."

    @property
    def share(self) -> float:
        """How far two numbers differ, as a share of the greater. Zero for anything else."""
        if not _are_numbers(self.stored, self.again) or self.kind is Kind.VERDICT:
            return 0.0
        return float(abs(self.stored - self.again) / max(abs(self.stored), abs(self.again)))


def record_differences(stored: Json, again: Json) -> Iterator[Difference]:
    return _Comparison(stored, again).differences()


def added_warnings(stored: Json, again: Json) -> list[str]:
    """List the warnings that a new check gives and the stored record lacks.

    Two warnings count as the same if they differ only in their digits, or if the stored one is the
    new one without its remedy. A stored warning does not count if its certificate printed some
    other finding in its place.
    """

    def forms(warning: str) -> set[str]:
        finding = again.get("findings", {}).get(warning, warning)
        pairs = (warning, warning), (warning, finding), (finding, finding)
        return {re.sub(r"\d", "", f"{text} {shown}") for text, shown in pairs}

    printed = stored.get("findings", {})
    known = {re.sub(r"\d", "", f"{w} {printed.get(w, w)}") for w in stored["warnings"]}
    return [warning for warning in again["warnings"] if known.isdisjoint(forms(warning))]


class _Comparison:
    def __init__(self, stored: Json, again: Json) -> None:
        self.stored, self.again = stored, again
        self.tolerances = Tolerances(again)
        releases = {record["software"].get("nozzlecheck") for record in (stored, again)}
        self.may_have_gained_keys = len(releases) > 1

    def differences(self) -> Iterator[Difference]:
        old, new = (_without(r, "quantities", "criteria") for r in (self.stored, self.again))
        for place, *pair in self._leaves((), old, new, self.tolerances.elsewhere):
            is_given = any(place[: len(start)] == start for start in _COPIED)
            yield Difference(_kind(place == ("verdict",), is_given), place, *pair)
        yield from self._criteria()
        yield from self._quantities()

    def _quantities(self) -> Iterator[Difference]:
        stored, again = self.stored["quantities"], self.again["quantities"]
        for name in stored | again:
            old, new, start = stored.get(name), again.get(name), ("quantities", name)
            was_read = any(
                e and e["origin"] in ("input", "default", "declared") for e in (old, new)
            )
            if old is None or new is None:
                yield Difference(_kind(False, was_read), start, old and "one", new and "one")
                continue
            for place, *pair in self._leaves(start, old, new, self.tolerances.of_quantity(name)):
                is_given = place[2] == "unit" or (was_read and place[2] == "value")
                yield Difference(_kind(False, is_given), place, *pair)

    def _criteria(self) -> Iterator[Difference]:
        stored, again = ({c["id"]: c for c in r["criteria"]} for r in (self.stored, self.again))
        if len(stored) < len(self.stored["criteria"]):
            yield Difference(Kind.GIVEN, ("criteria",), "an id twice", "each id once")
        for name in stored | again:
            old, new, start = stored.get(name), again.get(name), ("criteria", name)
            if old and new:
                yield from self._criterion(start, old, new)
            elif old or again[name]["verdict"] not in _DECIDING_NOTHING:
                verdicts = (entry and entry["verdict"] for entry in (old, new))
                yield Difference(Kind.VERDICT, (*start, "verdict"), *verdicts)

    def _criterion(self, start: Place, old: Json, new: Json) -> Iterator[Difference]:
        tolerance = self.tolerances.of_criterion(new)
        old_rest, new_rest = (_without(entry, "checks") for entry in (old, new))
        for place, *pair in self._leaves(start, old_rest, new_rest, tolerance):
            is_given = place[2] in ("require", "level", "source")
            yield Difference(_kind(place[2] in _VERDICT_KEYS, is_given), place, *pair)
        if len(old["checks"]) != len(new["checks"]):
            counts = (f"{len(entry['checks'])} checks" for entry in (old, new))
            yield Difference(Kind.CALCULATED, (*start, "checks"), *counts)
            return
        for index, (before, check) in enumerate(zip(old["checks"], new["checks"], strict=True)):
            tolerance = self.tolerances.of_criterion(new, check)
            fixed = [
                ("limits", str(number), "value")
                for number, limit in enumerate(check["limits"])
                if set(re.findall(r"\w+", limit["formula"])).isdisjoint(new["uses"])
            ]
            at = (*start, "checks", str(index))
            for place, *pair in self._leaves(at, before, check, tolerance):
                yield Difference(_kind(False, place[len(at) :] in fixed), place, *pair)

    def _leaves(
        self, place: Place, old: Any, new: Any, tolerance: Tolerance, key: str = ""
    ) -> Iterator[tuple[Place, Any, Any]]:
        """The places below `place` that differ. `key` is the last key on the way there."""
        if isinstance(old, Mapping) and isinstance(new, Mapping):
            for own in {**old, **new}:
                if self._is_compared(place, own, own in old):
                    yield from self._leaves(
                        (*place, own), old.get(own), new.get(own), tolerance, own
                    )
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            for index, (a, b) in enumerate(zip(old, new, strict=True)):
                yield from self._leaves((*place, str(index)), a, b, tolerance, key)
        elif not (tolerance.allows(key, old, new) if _are_numbers(old, new) else old == new):
            yield place, old, new

    def _is_compared(self, place: Place, key: str, is_stored: bool) -> bool:
        """Whether a key counts. All of a job's do, but not one that a later release has added."""
        if place[:1] == ("job",):
            return True
        is_addition = self.may_have_gained_keys and not is_stored and key not in _IN_EVERY_RELEASE
        return key not in _PASSED_OVER and not is_addition


def _kind(is_verdict: bool, is_given: bool) -> Kind:
    return Kind.VERDICT if is_verdict else Kind.GIVEN if is_given else Kind.CALCULATED


def _without(entry: Json, *keys: str) -> Json:
    return {key: value for key, value in entry.items() if key not in keys}


def _are_numbers(*items: Any) -> bool:
    return all(isinstance(item, int | float) and not isinstance(item, bool) for item in items)


def _shown(item: Any) -> str:
    return "nothing" if item is None else f"{item:.12g}" if _are_numbers(item) else quote(item)
