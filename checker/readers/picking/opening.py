"""Opens a file for picking, and holds the job's keys and its layout against what the file has."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import zip_longest

from checker.errors import InputError, quote, suggest
from checker.files import File
from checker.readers.cells.fields import Document, RawTable, Request
from checker.readers.cells.model import Layout, ReadOptions, Wanted
from checker.readers.formats.long_lists import open_quickly
from checker.readers.picking.headings.claims import recogniser


def open_tables(
    file: File, wanted: Sequence[Wanted], options: ReadOptions, most_rows: int
) -> Document:
    """Open a file in which these names are sought. With a layout, only its tables remain."""
    recognises = recogniser(wanted, options.columns.values())
    document = open_quickly(file, Request(options, most_rows, recognises))
    if not any(raw.sheet or raw.problems for raw in document.raw_tables):
        if options.header or options.range or options.skip:
            cause = "`header`, `range` and `skip` are for a table of runs, and this file has none."
            raise InputError(cause, "Remove them.")
        titles = [field.title for raw in document.raw_tables for field in raw.fields]
        for name in (name for name in options.keep if name not in titles):
            cause = f"`keep` names {quote(name)}, which is neither a run nor a characteristic here."
            raise InputError(cause, suggest(name, titles))
    if options.layout is None:
        return document
    return replace(document, raw_tables=_with_headings(document.raw_tables, options.layout))


def refuse_unknown_names(options: ReadOptions, names: Collection[str]) -> None:
    for key, given in (("columns", options.columns), ("units", options.units)):
        for name in (name for name in given if name not in names):
            cause = f"`{key}` names {quote(name)}, which is not read from this file."
            raise InputError(cause, suggest(name, names))


def _with_headings(raw_tables: Sequence[RawTable], layout: Layout) -> list[RawTable]:
    if fitting := [raw for raw in raw_tables if raw.headings == layout.headings]:
        return fitting
    found = (raw.headings for raw in raw_tables)
    nearest = max(found, key=lambda own: len(set(own) & set(layout.headings)), default=())
    pairs = (pair for pair in zip_longest(nearest, layout.headings) if pair[0] != pair[1])
    ours, theirs = ("no further column" if one is None else quote(one) for one in next(pairs))
    raise InputError(
        f"The layout {layout.name} was made for other headings: where it has {theirs}, this file "
        f"has {ours}.",
        "Check that it is the right file. If the sheet has changed, save a new layout from it with "
        "`nozzlecheck inspect --save`.",
    )
