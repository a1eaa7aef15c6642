"""What a worker process does with one YAML file, or with one row of a lot."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from checker.batch.discovery import Row, Task
from checker.batch.reports import store_report
from checker.errors import InputError, Problems
from checker.files import File, read_file
from checker.limits import MOST_YAML_BYTES
from checker.proof.earlier import Moved
from checker.proof.signing import SigningKey
from checker.register.entries import Entry

if TYPE_CHECKING:
    from checker.engine.inputs.job import Job
    from checker.engine.library import Library

_KEYS_OF_A_JOB = {"spec", "inputs", "item", "scope", "decision_rule"}
_KEYS_OF_A_SPEC = {"id", "criteria", "quantities", "include", "references"}


@dataclass(frozen=True)
class Checked:
    """A job that ran. `moved` is the file that stood under its report's name.

    An item of a lot also has its `certificate` as a page.
    """

    entry: Entry
    moved: Moved | None
    certificate: str = ""


@dataclass(frozen=True)
class Skipped:
    """A YAML file that is no job."""

    name: str
    reason: str


@dataclass(frozen=True)
class Broken:
    """A job that could not run. If it `lacks_spec`, the mistake may be in the batch's options."""

    entry: Entry
    lacks_spec: bool = False


def check_task(
    task: Task, output: Path, spec_folders: tuple[Path, ...], key: SigningKey | None
) -> Checked | Broken | Skipped:
    """Check one job and write its report.

    It raises InputError only for a mistake in the options, and before anything is written.
    """
    # Imported here, because the process that hands out the tasks needs no engine.
    from checker.engine.check import check_job
    from checker.proof.issuing import render_certificate, render_report

    library = _library(spec_folders)
    try:
        result = check_job(_job_of(task), library)
        report = render_report(result, key=key)
        moved = store_report(output, task, report, result.record)
        entry = Entry.of(result.record, task.name, task.report)
        return Checked(entry, moved, render_certificate(result) if task.row else "")
    except InputError as error:
        placed = _where_given(error, task.row, task.name) if task.row else error
        return _without_report(task, str(placed), library)
    except Exception as error:
        fault = f"nozzlecheck has a fault and reached no verdict ({type(error).__name__}: {error})."
        return _without_report(task, fault, library)


def _job_of(task: Task) -> Job:
    from checker.engine.inputs.job import Job, files_in

    if task.row is None:
        if task.path.is_dir():
            raise InputError("This folder cannot be listed.", "Check its permissions.")
        return Job.at(task.path)
    if task.row.problems:
        raise InputError.of(task.row.problems)
    return Job(File(task.name, task.row.job.encode(), task.path), files_in(task.path.parent))


def _where_given(error: InputError, row: Row, job_name: str) -> InputError:
    """Point an item's errors at the lot's table or the shared job, since its own job is no file."""
    return InputError.of(
        replace(problem, location=row.places.get(problem.subject or "", row.place))
        if problem.location is None or problem.location.file == job_name
        else problem
        for problem in error.problems
    )


@cache
def _library(spec_folders: tuple[Path, ...]) -> Library:
    from checker.engine.library import Library

    library = Library(spec_folders)
    library.paths()  # Refuses a folder that is not there, and two specs of one id.
    return library


def _without_report(task: Task, error: str, library: Library) -> Broken | Skipped:
    """Classify a file that did not run as broken or skipped. Whatever might be a job is broken."""
    from checker.spec.document import read_document

    if task.row:
        return Broken(Entry(task.name, serial=task.row.serial, error=error))
    try:
        file = read_file(task.path, most_bytes=MOST_YAML_BYTES)
        document = read_document(file, Problems())
    except Exception:  # It is the error that we already have.
        return Broken(Entry(task.name, error=error))
    keys = {key.lower() for key in document}
    if "spec" not in keys and len(keys & _KEYS_OF_A_SPEC) > 1:
        return Skipped(task.name, "a spec")
    if not keys & _KEYS_OF_A_JOB:
        return Skipped(task.name, "none of a job's keys")
    item, spec = document.get("item"), _text(document.get("spec"))
    serial = _text(item.get("serial")) if isinstance(item, dict) else ""
    entry = Entry(task.name, serial=serial, spec=spec, error=error)
    try:
        if spec:
            library.find(spec, file)
    except InputError:
        return Broken(entry, lacks_spec=True)
    return Broken(entry)


def _text(node: object) -> str:
    return str(node) if isinstance(node, str) else ""
