"""The answers of the sheet that the form shows for an uploaded table, and the job's keys they make.

They stand under `sheet.` in an input's answers, and belong to that one file:

    header, range       as in a job
    run.KEY             `skip` or `keep`, for the run or characteristic that a job calls KEY
    reason.KEY          why that run is skipped
    ignore.COLUMN       set for a column that does not matter
    ignore.TEXT         set for a note that never matters
    accept.VALUE        why the file is the right one, although it states this serial, size or fluid
    answer              a line that a question offers, such as `keep: [line 3]`, once it is pressed
    layout              the name of the layout that gave the choices, or that they were saved as
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import yaml

SHEET = "sheet."
UNREAD = "(unread)"
IGNORED, HEEDED = "(ignored)", "(heeded)"

_ASSIGN, _ANSWER = f".{SHEET}assign.", f".{SHEET}answer"
_MOST_LINES = 1000


def under(answers: Mapping[str, str], prefix: str) -> dict[str, str]:
    """The answers that are given under a prefix, by the rest of their names."""
    return {k.removeprefix(prefix): a for k, a in answers.items() if a and k.startswith(prefix)}


def job_keys(answers: Mapping[str, str], input_key: str) -> dict[str, Any]:
    """The keys of a job that one input's sheet gives."""
    own = under(answers, input_key + SHEET)
    runs = under(own, "run.")
    keys = {
        "header": own.get("header"),
        "range": [span.strip() for span in own.get("range", "").split(",") if span.strip()],
        "skip": {run: own.get(f"reason.{run}", "") for run in runs if runs[run] == "skip"},
        "keep": [run for run in runs if runs[run] == "keep"],
        "ignore": list(under(own, "ignore.")),
        "accept": under(own, "accept."),
    }
    return {key: value for key, value in keys.items() if value}


def with_assignments(answers: Mapping[str, str]) -> dict[str, str]:
    """Turn each meaning that was chosen above a column into the answer for that name.

    The column gives up whatever meaning it had.
    """
    answers = _with_pressed_lines(answers)
    result = {key: answer for key, answer in answers.items() if _ASSIGN not in key}
    for key, name in answers.items():
        start, is_assignment, column = key.partition(_ASSIGN)
        if is_assignment and name:
            columns = f"{start}.read.columns."
            result |= {
                columns + own: "" for own, at in under(result, columns).items() if at == column
            }
            result[f"{start}.{SHEET}ignore.{column}"] = "yes" * (name == IGNORED)
            result |= {} if name in (IGNORED, HEEDED) else {columns + name: column}
    return result


def offered(line: str) -> tuple[str, dict[str, str]]:
    """Read a line of a job as its key and its entries. They are empty if it is no such line.

    >>> offered("keep: [line 3, line 5]"), offered("columns: {qm: 3}")
    (('keep', {'line 3': '', 'line 5': ''}), ('columns', {'qm': '3'}))
    """
    try:
        ((key, value),) = yaml.load(line, yaml.BaseLoader).items()
        listed = value if isinstance(value, list | dict) else [value]
        entries = listed if isinstance(listed, dict) else dict.fromkeys(listed, "")
    except (yaml.YAMLError, AttributeError, TypeError, ValueError, RecursionError):
        return "", {}
    return key, {name: text for name, text in entries.items() if isinstance(text, str)}


def _with_pressed_lines(answers: Mapping[str, str]) -> dict[str, str]:
    """Turn each offered line that was pressed into the answers that it stands for."""
    result = {key: answer for key, answer in answers.items() if not key.endswith(_ANSWER)}
    for name in answers.keys() - result.keys():
        start, own = name.removesuffix(_ANSWER), _answers_for(*offered(answers[name]))
        result |= {f"{start}.{key}": answer for key, answer in own.items()}
    return result


def _answers_for(key: str, entries: Mapping[str, str]) -> dict[str, str]:
    """The answers of an input that give this key of a job these entries."""
    match key:
        case "keep" | "skip":
            return {f"{SHEET}run.{run}": key for span in entries for run in _runs_in(span)}
        case "ignore":
            return {f"{SHEET}ignore.{text}": "yes" for text in entries}
        case "columns":
            return {
                f"read.columns.{n}": UNREAD if at == "null" else at for n, at in entries.items()
            }
        case "units":
            return {f"read.units.{name}": unit for name, unit in entries.items()}
        case "range" | "header":
            return {f"{SHEET}{key}": ", ".join(entries)}
    return {}


def _runs_in(span: str) -> list[str]:
    """Each run has its own answer, so that its own button can undo it."""
    found = re.fullmatch(r"lines (\d{1,9})-(\d{1,9})", span)
    lines = range(int(found[1]), int(found[2]) + 1) if found else range(0)
    return [f"line {line}" for line in lines] if 0 < len(lines) <= _MOST_LINES else [span]


def from_layout(keys: Mapping[str, Any], name: str, input_key: str) -> dict[str, str]:
    """The answers that a layout's keys stand for."""
    spans, ignored = (
        v if isinstance(v := keys.get(k, []), list) else [v] for k in ("range", "ignore")
    )
    answers = {
        **{f"read.{key}": keys[key] for key in ("encoding", "sheet", "decimal") if key in keys},
        **{f"read.columns.{own}": at or UNREAD for own, at in keys.get("columns", {}).items()},
        **{f"read.units.{own}": unit for own, unit in keys.get("units", {}).items()},
        **{f"{SHEET}ignore.{column}": "yes" for column in ignored},
        f"{SHEET}header": keys.get("header", ""),
        f"{SHEET}range": ", ".join(spans),
        f"{SHEET}layout": name,
    }
    return {input_key + key: answer for key, answer in answers.items()}
