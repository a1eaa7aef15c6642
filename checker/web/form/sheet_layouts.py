"""Finds a laboratory's layout for a table that was just uploaded, and saves a new one."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, partial

from checker.engine.inputs.binding import reading_of
from checker.engine.inputs.layouts import SUFFIX, layout_of
from checker.engine.inputs.wanted import wanted_from
from checker.errors import InputError, Problem, Problems
from checker.readers import ReadOptions, column_keys, describe
from checker.register.drafts import Draft
from checker.register.layouts import Layouts
from checker.spec.model import Spec
from checker.web.form import answers
from checker.web.form.fields import Field
from checker.web.form.sheet_answers import SHEET, from_layout, under

_TO_OPEN = ("encoding", "sheet", "decimal", "header", "range")


def follow_up(
    draft: Draft, spec: Spec, layouts: Layouts, before: Mapping[str, str]
) -> list[Problem]:
    """Do what the draft's latest change asks of the layouts. It had the answers `before`."""
    problems = Problems()
    changed = {key: text for key, text in draft.answers.items() if text != before.get(key, "")}
    for table in map(Field, spec.tables.values()):
        own = under(changed, table.key)
        if "file" in own and not under(own, "read."):
            _apply_a_layout(draft, spec, table, layouts)
        if draft.answers.pop(f"{table.key}{SHEET}save", ""):
            with problems.gather(subject=table.name):
                _save(draft, spec, table, layouts)
    return problems.found


def _apply_a_layout(draft: Draft, spec: Spec, table: Field, layouts: Layouts) -> None:
    """Apply the latest layout that has the file's headings and a column for this table."""
    wanted = wanted_from(spec, table.name)
    names, own = column_keys(wanted), {one.name for one in wanted if one.own}

    @cache  # Most layouts open a file alike, and a workbook is slow to open.
    def headings(keys_as_json: str) -> list[list[str]]:
        with suppress(InputError):
            file = draft.open(draft.answers[table.key + "file"])
            found = describe(file, ReadOptions.of(json.loads(keys_as_json)), wanted)
            return [list(one.headings) for one in found.tables]
        return []

    for name, keys in layouts:
        options = json.dumps({key: keys[key] for key in _TO_OPEN if key in keys})
        serves = "columns" not in keys or not own.isdisjoint(keys["columns"])
        if serves and keys["headings"] in headings(options):
            for key in ("columns", "units"):
                keys[key] = {n: text for n, text in keys.get(key, {}).items() if n in names}
            kept = {k: a for k, a in draft.answers.items() if not k.startswith(table.key + "read.")}
            draft.answers = kept | from_layout(keys, name, table.key)
            return


def _save(draft: Draft, spec: Spec, table: Field, layouts: Layouts) -> None:
    name = draft.answers.get(f"{table.key}{SHEET}name", "")
    keys = answers.input_of(table, draft.answers)
    if "reference" in keys and (fluid := draft.answers.get("inputs.fluid.value")):
        keys["reference"].setdefault("fluid", fluid)
    read = partial(reading_of, spec, table.name, draft.open)
    layouts.save(name, layout_of(keys, read, f"new{SUFFIX}"))
    draft.answers[f"{table.key}{SHEET}layout"] = name
