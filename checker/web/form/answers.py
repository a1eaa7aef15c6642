"""From the form's answers to a job. A control's name is the path of its key in the job.

What says how one file is read stands under `read.`, and goes when the file goes.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from checker.errors import InputError
from checker.register.store import NUMBER
from checker.spec.model import Spec
from checker.units import split_bound, split_value
from checker.web.form.fields import Field
from checker.web.form.grids import ALL, LOT, cells_in
from checker.web.form.methods import SCOPE, parts_of
from checker.web.form.regions import sound_regions, with_regions_changed
from checker.web.form.sheet_answers import SHEET, UNREAD, job_keys, under, with_assignments

Answers = Mapping[str, str]

SERIAL, LOGO, UNITS = "item.serial", "laboratory.logo", "display_units"
AMENDS, REASON = "amends", "amendment_reason"
UNCERTAINTIES = "show.uncertainties"
# An empty answer under one of these keys of an input shows its field, or its box for a file.
ASKED, FROM_FILE = "asked", "from_file"
MORE = "more."
_PROBE = "probe_diameter"
ITEM = {
    SERIAL: "Serial number",
    "item.description": "Description",
    "item.manufacturer": "Manufacturer",
    "item.drawing": "Drawing",
}
PARTICULARS = {
    NUMBER: "Report number",
    AMENDS: "Amends the report",
    "laboratory.name": "Laboratory",
    "laboratory.address": "Laboratory's address",
    "laboratory.accreditation": "Accreditation",
    "customer.name": "Customer",
    "customer.address": "Customer's address",
    "inspector": "Inspector",
    "authoriser": "Authorised by",
    "place": "Place of the work",
    "dates.received": "Date received",
    "dates.measured": "Date measured",
    "dates.issued": "Date of issue",
    "item.condition": "Condition on receipt",
    "conditions": "Ambient conditions",
    "equipment": "Equipment",
    "traceability": "Traceability",
    "deviations": "Deviations from the method",
    "external_results": "Results from other providers",
    "remarks": "Remarks",
}
_SETTINGS = (*ITEM, "decision_rule", UNITS, *PARTICULARS, REASON, LOGO)
_QUALIFIERS = ("atmosphere", "U", "k")
_OF_A_SCAN = (_PROBE, "side", "temperature", "expansion", "outliers", "MPE")
_OF_A_READING = ("sheet", "encoding", "decimal", "pick", "unit", "cutoff")
_OF_A_REFERENCE = ("temperature", "pressure", "fluid", "density")
# Where the answers for a job's key stand, if that is not under its own name in the file's sheet.
_PREFIXES = {
    "skip": [f"{SHEET}run.", f"{SHEET}reason."],
    "keep": [f"{SHEET}run."],
    "traces": [MORE],
}


def updated(answers: Answers, posted: Answers, typing: str | None = None) -> dict[str, str]:
    """Merge what was posted into a draft's answers.

    When a file or a sheet is replaced, the units and columns that were chosen for it are dropped.
    Those that the next item of a design starts with are kept for its first file. `typing` names a
    control that is half typed.
    """
    merged = {**answers, **posted, **_units_moved(posted, typing)}
    stale: list[str] = []
    for key, answer in posted.items():
        if answer != answers.get(key, ""):
            if key.endswith(".file") and answers.get(key):
                stale += [key.removesuffix("file") + own for own in ("read.", MORE, SHEET)]
            elif key.endswith(".read.sheet"):
                stale += [key.removesuffix("sheet") + own for own in ("columns.", "unit", "pick")]
                stale.append(key.removesuffix("read.sheet") + SHEET)
    if merged.get(UNITS, "") != answers.get(UNITS, ""):
        merged = {key: text for key, text in merged.items() if not _is_idle_unit(key, merged)}
    merged = with_regions_changed(with_assignments(merged))
    return {key: answer for key, answer in merged.items() if not key.startswith(tuple(stale))}


def _is_idle_unit(key: str, answers: Answers) -> bool:
    """Whether this is the unit of an empty box, which may follow the form's system of units."""
    if not key.endswith(".unit") or key.endswith(".read.unit"):
        return False
    box = key.removesuffix(".unit")
    cells = (
        text
        for own, text in answers.items()
        if own.startswith(f"{LOT}{box.removeprefix('inputs')}.")
    )
    return not any([*cells, *(answers.get(box + own) for own in ("", ".value", f".{ALL}"))])


def differences(answers: Answers, posted: Answers) -> dict[str, str]:
    """Find the posted values that differ from `answers` and from the controls' initial values."""

    def is_preset(key: str, answer: str) -> bool:
        is_ticked = key.startswith(f"{SCOPE}.") and bool(answer)
        return key not in answers and (is_ticked or key.endswith(".unit"))

    sent = {**posted, **_units_moved(posted, None)}
    return {k: a for k, a in sent.items() if a != answers.get(k, "") and not is_preset(k, a)}


def _units_moved(posted: Answers, typing: str | None) -> dict[str, str]:
    """Move a typed unit into its box: `0.5 in` beside `mm` becomes `0.5` beside `in`."""
    moved: dict[str, str] = {}
    for key, text in posted.items():
        unit_key = key.removesuffix(".value") + ".unit"
        if key != typing and unit_key in posted and (unit := _unit_in(text)):
            moved |= {key: text.removesuffix(unit).strip(), unit_key: unit}
    return moved


def _unit_in(text: str) -> str:
    with suppress(InputError):
        unit = split_value(split_bound(text)[1])[1].text
        return unit if text.endswith(unit) and ";" not in text else ""
    return ""


def scope_of(spec: Spec, answers: Answers) -> tuple[str, ...]:
    return tuple(part for part in parts_of(spec) if answers.get(f"{SCOPE}.{part}", "yes"))


def job_of(spec: Spec, spec_id: str, inputs: Mapping[str, Any], answers: Answers) -> dict[str, Any]:
    job: dict[str, Any] = {"spec": spec_id}
    for key, answer in _given(answers, "", _SETTINGS).items():
        group, _, own = key.rpartition(".")
        (job.setdefault(group, {}) if group else job)[own] = answer
    scope = scope_of(spec, answers)
    if scope and len(scope) < len(parts_of(spec)):
        job[SCOPE] = scope
    return job | {"inputs": inputs}


def input_of(field: Field, answers: Answers) -> dict[str, Any]:
    """One input in the long form of a job file. It is empty if nothing was given."""
    given: dict[str, Any] = _given(answers, field.key, ["file"])
    common = answers.get(field.key + ALL) or None
    if given:
        given |= _given(answers, field.key + "read.", _OF_A_READING)
        given |= job_keys(answers, field.key)
    elif not field.is_file and (text := answers.get(field.key + "value") or common):
        rows = [cell or common for cell in cells_in(text)]
        given = {"value": rows if len(rows) > 1 else rows[0] or text}
        given |= _given(answers, field.key, ["unit"])
    if not given:
        return {}
    given |= _given(answers, field.key, (*_OF_A_SCAN, *_QUALIFIERS))
    if "file" in given and field.kind == "points":
        keys = ("file", _PROBE, "position")
        given |= _further(given, [_given(answers, k, keys) for k in further_files(field, answers)])
    columns = under(answers, field.key + "read.columns.")
    by_name = {
        "columns": {name: None if at == UNREAD else at for name, at in columns.items()},
        "units": under(answers, field.key + "read.units."),
        "U": under(answers, field.key + "U."),
        "reference": _given(answers, field.key + "reference.", _OF_A_REFERENCE),
        "exclude": [region.for_a_job() for region in sound_regions(answers, field.key)],
        "filter": _given(answers, field.key + "filter.", ("along", "around")),
    }
    return given | {key: value for key, value in by_name.items() if value}


def prefixes_of(field: Field, keys: Iterable[str]) -> tuple[str, ...]:
    """The prefixes of the answers that give these keys of an input that is read from a file."""
    return tuple(field.key + own for key in keys for own in _PREFIXES.get(key, [SHEET + key]))


def further_files(field: Field, answers: Answers) -> list[str]:
    """The prefix of the controls' names for each of a scan's files after the first."""
    start = field.key + MORE
    files = (key for key, name in answers.items() if name and key.endswith(".file"))
    return [key.removesuffix("file") for key in files if key.startswith(start)]


def _further(first: Answers, others: Sequence[Answers]) -> dict[str, Any]:
    """Add a scan's further files to its input.

    A file with a position is a roundness trace. One with no probe size takes the first file's.
    """
    traces = [
        {key: own[key] for key in ("file", "position")} for own in others if "position" in own
    ]
    parts = [first, *(own for own in others if "position" not in own)]
    probes = [own.get(_PROBE, first.get(_PROBE)) for own in parts]
    found: dict[str, Any] = {
        "file": parts[1:] and [own["file"] for own in parts],
        _PROBE: len(set(probes)) > 1 and probes,
        "traces": traces,
    }
    return {key: value for key, value in found.items() if value}


def _given(answers: Answers, prefix: str, keys: Iterable[str]) -> dict[str, str]:
    return {key: _amount(answers, prefix + key) for key in keys if answers.get(prefix + key)}


def _amount(answers: Answers, key: str) -> str:
    """A typed number, followed by the unit in the box beside it if there is one."""
    unit, text = answers.get(f"{key}.unit", ""), answers[key]
    return f"{text} {unit}" if unit and not (_unit_in(text) or text.isalpha()) else text
