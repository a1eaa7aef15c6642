"""What an amendment changes, worked out by comparing its record with the original's."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from checker.record import Record
from checker.register.history import tested_in, value_text
from checker.report.derivation import GIVEN
from checker.report.quantities import Quantities, in_a_sentence, label_of
from checker.report.typesetting.units import unit_label

_MOST_ROWS_LISTED = 20
_NOTHING = "not given"
# These differ between any two reports, or are compared through the record's values and files.
_NOT_COMPARED = (
    *("format", "report_number", "amends", "amendment_reason", "amendment_changes"),
    *("dates.issued", "instruments", "laboratory.paper", "laboratory.time_zone"),
)


def changes_between(
    old: Record,
    new: Record,
    old_inputs: Mapping[str, Any],
    new_inputs: Mapping[str, Any],
    unlisted: Collection[str] = (),
) -> list[str]:
    """One sentence for each verdict, value, file, option and particular that differs.

    The inputs are those of the two jobs, which say how the files were to be read. `unlisted`
    are further keys of a job that are not compared.
    """
    found = [*verdict_changes(old, new), *_limits(old, new), *_values(old, new), *_files(old, new)]
    found += _differences(_options(old_inputs, old), _options(new_inputs, new))
    found += _differences(_particulars(old, unlisted), _particulars(new, unlisted))
    return found or ["No value, verdict or particular has changed."]


def verdict_changes(old: Record, new: Record) -> Iterator[str]:
    if old["verdict"] != new["verdict"]:
        yield _change("Verdict", old["verdict"], new["verdict"])
    before, after = ({c["id"]: c for c in record["criteria"]} for record in (old, new))
    for key, criterion in (before | after).items():
        was, now = (own[key]["verdict"] if key in own else "absent" for own in (before, after))
        if was != now and {was, now} & {"pass", "fail", "inconclusive"}:
            label = f"Criterion “{criterion.get('label', key)}”"
            yield _change(label, was.replace("-", " "), now.replace("-", " "))


def _change(label: str, was: str, now: str) -> str:
    return f"{label}: was {was}, is now {now}."


def _limits(old: Record, new: Record) -> Iterator[str]:
    before, after = ({f["sha256"] for f in record["spec"]["files"]} for record in (old, new))
    if before != after:
        yield "The limits and equations are today’s, and not those of the original report."
    required = {criterion["id"]: criterion["require"] for criterion in old["criteria"]}
    for criterion in new["criteria"]:
        if (was := required.get(criterion["id"], criterion["require"])) != criterion["require"]:
            yield _change(f"The limit of “{criterion['label']}”", was, criterion["require"])


def _values(old: Record, new: Record) -> Iterator[str]:
    """Each given value, row by row, and then the results and the values that are tested."""
    before, after = Quantities(old), Quantities(new)
    entries = old["quantities"] | new["quantities"]
    both = (item for record in (old, new) for item in record["quantities"].items())
    given = dict.fromkeys(name for name, entry in both if entry["origin"] in GIVEN)
    for name in given:
        yield from _given(entries[name]["label"], name, before, after)
    for name in dict.fromkeys([*new.get("results", ()), *tested_in(new)]):
        was, now = (value_text(q, name) if q.is_found(name) else "unknown" for q in (before, after))
        if name not in given and name in old["quantities"] and was != now:
            yield _change(entries[name]["label"], was, now)


def _given(label: str, name: str, before: Quantities, after: Quantities) -> Iterator[str]:
    """Describe each change in one given quantity's value and uncertainty, row by row."""
    old, new = (q.record["quantities"].get(name) for q in (before, after))
    entry = new or old
    assert entry
    unit = after.unit_of(entry)

    def text(key: str, held: Any) -> str:
        if isinstance(held, tuple):
            return f"{held[0]} {text(key, held[1])}"
        if not isinstance(held, float):
            return _NOTHING if held is None else str(held)
        shown = unit.from_si(held) if key == "value" else held / unit.scale
        return f"{shown:.{10 if key == 'value' else 3}g} {unit_label(unit.text)}".strip()

    for key, title in (("value", label), ("U", f"{label}, uncertainty U")):
        was, now = (_held(own or {}, key) for own in (old, new))
        pairs = [(_at(was, row), _at(now, row)) for row in range(max(len(was), len(now)))]
        changed = [(row, pair) for row, pair in enumerate(pairs, 1) if not _is_same(*pair)]
        for row, (first, second) in changed[:_MOST_ROWS_LISTED]:
            if text(key, first) != text(key, second):
                where = f"{title}, row {row}" if pairs[1:] else title
                yield _change(where, text(key, first), text(key, second))
        if more := len(changed[_MOST_ROWS_LISTED:]):
            yield f"{title}: {more} more of its {len(pairs)} rows have changed."


def _held(entry: Mapping[str, Any], key: str) -> list[Any]:
    """A quantity's values or uncertainties, by row. A bound is its relation and its number."""
    rows = list(_rows(entry.get(key)))
    for bound in entry.get("bounds", ()) if key == "value" else ():
        rows[bound.get("row", 1) - 1] = bound["relation"], bound["value"]
    return rows


def _rows(held: Any) -> list[Any]:
    return held if isinstance(held, list) else [held]


def _at(rows: list[Any], row: int) -> Any:
    return rows[row] if row < len(rows) else None


def _is_same(first: Any, second: Any) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-12)
    return bool(first == second)


def _files(old: Record, new: Record) -> Iterator[str]:
    """Name each data file that only one of the two reports uses."""
    before, after = ({f["sha256"]: f["name"] for f in record["files"][1:]} for record in (old, new))
    for own, other, words in ((before, after, "no longer"), (after, before, "now")):
        for sha256 in (sha256 for sha256 in own if sha256 not in other):
            name = own[sha256].rpartition("/")[2]
            yield f"The file {name} (SHA-256 {sha256[:8]}…) is {words} used."


def _options(inputs: Mapping[str, Any], record: Record) -> dict[str, str]:
    """What a job says of its files, such as a probe's size or a run to skip, by its label."""
    return {
        f"The file of {in_a_sentence(label_of(record, name))}, {_in_words(key)}": text
        for name, given in inputs.items()
        if isinstance(given, Mapping) and "file" in given
        for key, text in _flat(given)
        if key != "file"
    }


def _particulars(record: Record, unlisted: Collection[str]) -> dict[str, str]:
    stated = (pair for pair in _flat(record["job"]) if pair[0] not in (*_NOT_COMPARED, *unlisted))
    return {_in_words(key).capitalize(): text for key, text in stated}


def _differences(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[str]:
    for label in {**before, **after}:
        if before.get(label) != after.get(label):
            was, now = (f"“{own[label]}”" if label in own else _NOTHING for own in (before, after))
            yield _change(label, was, now)


def _in_words(key: str) -> str:
    return key.replace("dates.", "date ").replace(".", " ").replace("_", " ")


def _flat(held: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Flatten nested keys into dotted ones, each with its value as text."""
    for key, value in held.items():
        if isinstance(value, Mapping):
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", "; ".join(map(_as_text, _rows(value)))


def _as_text(held: Any) -> str:
    if isinstance(held, Mapping):
        return ", ".join(f"{key} {text}" for key, text in _flat(held))
    return "none" if held is None else str(held)
