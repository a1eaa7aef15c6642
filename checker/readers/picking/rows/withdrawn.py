"""Which runs the file itself withdraws, by a flag, a remark or a footnote.

Such a run keeps its row with blank values, so that it never passes, until the job keeps or skips
it. `questions.py` asks about all other text beside a run.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.errors import InputError, Message, quote
from checker.readers.cells.fields import Field, Line, RawTable
from checker.readers.cells.kinds import NUMBER, kind_of, masked
from checker.readers.picking.match.names import find_field
from checker.readers.vocabulary import has, is_withdrawn, means, terms

VALID, INVALID = FLAGS = ("valid", "invalid")
MARK = re.compile(r"[*†‡§]{1,3}|[¹²³⁴]|\(\w\)|\[\d\]")


@dataclass(frozen=True)
class Withdrawn:
    """The rows that are marked as not valid, and the columns that say so, the earliest first."""

    rows: list[int]
    fields: list[Field]

    def describe(self, fate: str, remedy: str = "") -> str:
        field, row, more = self.fields[0], self.rows[0], len(self.rows) - 1
        return Message(
            field.places[row],
            f": {quote(field.cells[row])} under {quote(field.label)} marks this "
            f"row as not valid{f', and {more} more are marked too' * bool(more)}. {fate}",
            remedy=remedy,
        )


def find_withdrawn(
    raw: RawTable, free: Sequence[Field], chosen: Mapping[str, str | None]
) -> Withdrawn:
    """Find the rows that the `free` columns withdraw, and that the job does not keep.

    A job that names the `valid` or `invalid` column, or gives None for it, heeds no other.
    """
    flags = flag_fields(raw, free, chosen)
    marked = {field: _flagged_rows(field, sense) for field, sense in flags.items()}
    for field in free if chosen.keys().isdisjoint(FLAGS) else ():
        # `Bad` in a column of numbers says only that this one reading is lost.
        if field.number and (field is raw.fields[0] or field in flags or not _has_numbers(field)):
            worded = field.rows_where(
                lambda cell: is_withdrawn(cell) or is_withdrawn(footnote_of(cell, raw.lines))
            )
            marked[field] = [*marked.get(field, ()), *worded]
    if raw.kept:
        marked = {f: [r for r in rows if raw.keys[r] not in raw.kept] for f, rows in marked.items()}
    fields = sorted(filter(marked.get, marked), key=lambda field: min(marked[field]))
    return Withdrawn(sorted({row for rows in marked.values() for row in rows}), fields)


def flag_fields(
    raw: RawTable, free: Sequence[Field], chosen: Mapping[str, str | None]
) -> dict[Field, str]:
    """Find the columns of flags, each with what a yes in it means, if its heading says."""
    if not chosen.keys().isdisjoint(FLAGS):
        return {find_field(raw.fields, str(chosen[s])): s for s in FLAGS if chosen.get(s)}
    senses = {field: _sense_of(field.names[-1]) for field in free if field.names}
    return {field: sense for field, sense in senses.items() if sense is not None}


def codes_remedy(field: Field) -> str:
    return (
        f"If 0 marks a bad row, give `columns: {{valid: {field.key}}}`; if 0 marks a good one, "
        f"`columns: {{invalid: {field.key}}}`; if neither, `columns: {{valid: null}}`."
    )


def footnote_of(cell: str, lines: Sequence[Line]) -> str:
    """The text of the footnote that a mark in this cell refers to, as in `2*`."""
    for mark in MARK.findall(masked(cell))[-1:]:
        for line in lines:
            before, found, _ = masked(line).partition(mark)
            opens_it = not re.search(r"[\w*†‡§]", before) or means(before, "remark")
            if found and opens_it and not line[len(before + mark) :].startswith(mark[0]):
                return line[len(before + mark) :].lstrip(") :=-")
    return ""


def _sense_of(heading: str) -> str | None:
    """VALID or INVALID; empty for a status, which does not say what its codes mean; else None."""
    if means(heading, "valid", beside=["of flags"]):
        return VALID
    if means(heading, "withdrawn", beside=["of flags"]) and not has(heading, "other quantity"):
        return INVALID
    return "" if any(term.means("status") for term in terms(heading)[-1:]) else None


def _flagged_rows(field: Field, sense: str) -> list[int]:
    if _has_numbers(field):
        return _coded_rows(field, sense)
    answers = field.forms - {""}
    if sense == VALID and answers and all(means(answer, "tick") for answer in answers):
        return field.rows_where(lambda cell: not cell)
    refusals = {VALID: ["no"], INVALID: ["yes", "tick"]}.get(sense, [])
    return field.rows_where(lambda cell: means(cell, *refusals) or is_withdrawn(cell))


def _coded_rows(field: Field, sense: str) -> list[int]:
    codes = field.numbers()
    if sense:
        return np.flatnonzero(codes <= 0 if sense == VALID else np.abs(codes) > 0).tolist()
    known = np.flatnonzero(~np.isnan(codes))
    changes = known[codes[known] != codes[known[:1]]]
    # Steam has a quality too, which is no whole number.
    if len(changes) and (codes[known] % 1 == 0).all():
        raise InputError(
            f"{quote(field.label)} changes to {quote(field.cells[changes[0]])} here, and its codes "
            "may mark readings as not valid.",
            codes_remedy(field),
            field.places[changes[0]],
        )
    return []


def _has_numbers(field: Field) -> bool:
    return field.is_numeric and any(kind_of(cell) == NUMBER for cell in field.forms)
