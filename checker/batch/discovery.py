"""Finds the YAML files under a folder, and gives each a report name of its own."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.engine.inputs.layouts import SUFFIX as LAYOUT_SUFFIX
from checker.errors import InputError, Location, Problem, quote_path
from checker.files import numbered

REPORTS = "reports"


@dataclass(frozen=True, eq=False)
class Row:
    """An item of a lot, with the text of its job. `places` says where each input was given.

    `problems` are what kept the row from being read.
    """

    serial: str
    job: str
    place: Location
    places: Mapping[str, Location]
    problems: Sequence[Problem]


@dataclass(frozen=True)
class Task:
    """One job of a batch.

    `name` is its path from the batch's folder, and `report` is its report's path from the output
    folder. For a `row` of a lot, `path` is the job that the items share.
    """

    path: Path
    name: str
    report: str
    row: Row | None = None


def find_tasks(folder: Path) -> list[Task]:
    if not folder.is_dir():
        raise InputError(
            f"There is no folder {quote_path(folder)}.",
            "Name the folder that holds the jobs, or name one job and a lot's table with --items.",
        )
    paths = _candidates(folder)
    return with_reports((p, _printable(p.relative_to(folder).as_posix()), None) for p in paths)


def with_reports(jobs: Iterable[tuple[Path, str, Row | None]]) -> list[Task]:
    """Make a task of each job, with a name for its report that no other has."""
    taken: set[str] = set()
    tasks = []
    for path, name, row in jobs:
        # Some file systems do not tell a.html from A.html.
        report = next(free for free in _report_names(name) if free.casefold() not in taken)
        taken.add(report.casefold())
        tasks.append(Task(path, name, report, row))
    return tasks


def _candidates(folder: Path) -> list[Path]:
    """List the YAML files under a folder, except hidden ones and layouts.

    A folder that cannot be listed is included, so that it is reported.
    """
    found: list[Path] = []
    visited = {folder.resolve()}
    for parent, folders, files in os.walk(
        folder, onerror=lambda error: found.append(Path(error.filename)), followlinks=True
    ):
        found.extend(
            Path(parent, name)
            for name in files
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")
            if not name.lower().endswith(LAYOUT_SUFFIX)
        )
        listed = sorted(folders, key=lambda name: (Path(parent, name).is_symlink(), name))
        folders.clear()
        for name in listed:
            if not name.startswith(".") and (real := Path(parent, name).resolve()) not in visited:
                visited.add(real)
                folders.append(name)
    return sorted(found)


def _report_names(name: str) -> Iterator[str]:
    wanted = Path(REPORTS, name.removesuffix(".yaml") + ".html")
    return (path.as_posix() for path in numbered(wanted))


def _printable(name: str) -> str:
    """Replace what UTF-8 cannot encode in a file's name, so that the summaries can hold it."""
    return name.encode(errors="replace").decode()
