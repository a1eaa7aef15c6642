"""Makes a job for each item of a lot, from the job that they share and the lot's table."""

from __future__ import annotations

import copy
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from checker.batch.discovery import Row, Task, with_reports
from checker.engine.inputs.job import Job, job_text
from checker.engine.inputs.lots import (
    OF_ONE_FILE,
    PARTICULARS,
    Item,
    names_files,
    read_lot,
    repeats,
)
from checker.engine.inputs.stated_uncertainty import QUALIFIERS
from checker.engine.library import Library
from checker.errors import InputError, Location, Problems, at, one_line
from checker.files import read_file
from checker.spec.document import listed, place_of, plain
from checker.spec.model import Spec

_NUMBER = "report_number"
# What a job says of an input that still holds when the table gives its values.
_OF_ANY_VALUE = ("unit", "U", *QUALIFIERS, "atmosphere", "reference")


def lot_tasks(
    job_path: Path,
    table: Path,
    library: Library,
    sheet: str | None = None,
    chosen: Mapping[str, str | None] = {},
) -> tuple[list[Task], list[str]]:
    """A task for each row, and what the user should be told of how the two files were read."""
    if job_path.is_dir():
        remedy = "With --items, name the job file that gives what the items share."
        raise InputError(f"{job_path} is a folder.", remedy)
    job, problems = Job.at(job_path), Problems()
    document = job.read(problems)
    problems.raise_any()
    with at(place_of(document["spec"])):
        spec = library.load(str(document["spec"]), job.file)
    file = read_file(table, str(table))
    lot = read_lot(file, spec, sheet, chosen)
    shared = {str(n): place for n in document.get("inputs", ()) if (place := place_of(n))}
    folders = table.parent, job_path.parent
    jobs = [_job_of(plain(document), item, lot.units, spec, *folders) for item in lot.items]
    repeated_in = repeats(jobs, spec, partial(_sha256_of, job))
    rows = []
    for item, content, repeated in zip(lot.items, jobs, repeated_in, strict=True):
        if _NUMBER in content and _NUMBER not in item.cells:  # No two reports share a number.
            content[_NUMBER] += f"/{item.serial}"
        source = Location(table.name, item.place.line, cell=item.place.cell)
        origin = f"# From {one_line(job_path.name)} and {source}, whose SHA-256 is {file.sha256}.\n"
        text = origin + job_text(content)
        faults = [*item.problems, *(replace(one, location=item.place) for one in repeated)]
        rows.append(Row(item.serial, text, item.place, {**shared, **item.places}, faults))
    names = [_file_name(row) for row in rows]
    tasks = with_reports((job_path, name, row) for name, row in zip(names, rows, strict=True))
    return tasks, [*job.warnings, *(f"{table}: {note}" for note in lot.notes)]


def _sha256_of(job: Job, name: str) -> str | None:
    """Hash a file that the job names, without keeping it in memory."""
    try:
        return job.opener(name).sha256
    except InputError:
        return None


def _job_of(
    shared: dict[str, Any],
    item: Item,
    units: Mapping[str, str],
    spec: Spec,
    table_folder: Path,
    job_folder: Path,
) -> dict[str, Any]:
    """Make one item's job from the shared job and the item's row.

    The table's columns replace the job's values even where they are blank. Otherwise a reading that
    was forgotten would be filled in with another item's.
    """
    job = copy.deepcopy(shared)
    inputs = job.setdefault("inputs", {})
    for name, cells in item.cells.items():
        if name in PARTICULARS.values():
            group, _, key = name.rpartition(".")
            (job.setdefault(group, {}) if group else job)[key] = cells[0] or None
            continue
        settings = inputs.pop(name, None)
        settings = settings if isinstance(settings, dict) else {}
        if not any(cells):
            continue
        if names_files(spec.tables.get(name) or spec.named[name], cells):
            paths = [_from_the_job(table_folder, cell, job_folder) for cell in cells if cell]
            settings.pop("value", None)
            if _own_files(settings, job_folder) not in ([], paths):
                settings = {k: item for k, item in settings.items() if k not in OF_ONE_FILE}
            inputs[name] = settings | {"file": _one_or_all(paths)}
        else:
            kept = {key: settings[key] for key in _OF_ANY_VALUE if key in settings}
            inputs[name] = {"value": _one_or_all([cell or None for cell in cells])} | kept
        if name in units:
            inputs[name]["unit"] = units[name]
    return job


def _own_files(settings: Mapping[str, Any], job_folder: Path) -> list[str]:
    """List the files that the shared job itself names for an input."""
    return [_from_the_job(job_folder, name, job_folder) for name in listed(settings.get("file"))]


def _one_or_all(items: Sequence[str | None]) -> object:
    return items if items[1:] else items[0]


def _from_the_job(table_folder: Path, name: str, job_folder: Path) -> str:
    """Turn a path that is relative to the table's folder into one relative to the job's."""
    path = table_folder / name.replace("\\", "/")
    try:
        return Path(os.path.relpath(path.resolve(), job_folder.resolve())).as_posix()
    except ValueError:  # They are on different drives.
        return path.resolve().as_posix()


def _file_name(row: Row) -> str:
    """The name of the item's job and report: its serial, as far as every file system takes it."""
    stem = re.sub(r"[^\w+-]+", "_", row.serial)[:60].strip("_")
    is_device = re.fullmatch(r"(?i)con|prn|aux|nul|com\d|lpt\d", stem)
    return f"{stem or f'line-{row.place.line}'}{'_' * bool(is_device)}.yaml"
