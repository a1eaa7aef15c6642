"""The answers of the sheet that the form shows for an uploaded table, and the job's keys they make.

They stand under `sheet.` in an input's answers, and belong to that one file:

    header, range       as in a job
    run.KEY             `skip` or `keep`, for the run that a job calls KEY
    reason.KEY          why that run is skipped
    ignore.COLUMN       set for a column that does not matter
    ignore.TEXT         set for a note that never matters
    accept.VALUE        why the file is the right one, although it states this serial, size or fluid
    layout              the name of the layout that gave the choices, or that they were saved as
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

SHEET = "sheet."
UNREAD = "(unread)"
IGNORED, HEEDED = "(ignored)", "(heeded)"

_ASSIGN = f".{SHEET}assign."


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
