"""One batch, from its tasks to its summaries."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from checker.batch import summaries
from checker.batch.discovery import Task
from checker.batch.reports import withdraw_report
from checker.batch.worker import Broken, Checked, Skipped, check_task
from checker.errors import InputError, quote_path
from checker.files import cannot_write, write_file
from checker.pool import run_all
from checker.proof.earlier import Moved
from checker.proof.signing import SigningKey
from checker.register.entries import Entry

INDEX, SUMMARY, CERTIFICATES = "index.html", "summary.csv", "certificates.html"
_DIED = (
    "The process that was checking this job ended without an answer.\n"
    "    It may have run out of memory. Check the job alone, or use fewer --workers."
)


@dataclass(frozen=True)
class Outcome:
    """What a batch found. `moved` are the files that stood under the names of its reports."""

    entries: list[Entry]
    skipped: list[Skipped]
    moved: list[Moved]


@dataclass(frozen=True)
class Batch:
    """The jobs to check and where their results go. `source` is their folder, or a lot's table."""

    tasks: Sequence[Task]
    source: Path
    output: Path
    junit: Path | None = None
    spec_folders: tuple[Path, ...] = ()
    key: SigningKey | None = None

    @property
    def is_lot(self) -> bool:
        return any(task.row for task in self.tasks)

    def run(self, workers: int, on_progress: Callable[[int, int], None]) -> Outcome:
        """Check every task, and write the reports and the summaries.

        `on_progress` is told how many files are done, and of how many. Nothing of an earlier run is
        touched until a job has shown that the options are sound.
        """
        tasks, earlier = self.tasks, self._earlier_summaries()
        work = partial(check_task, output=self.output, spec_folders=self.spec_folders, key=self.key)
        found: dict[Task, Checked | Broken | Skipped] = {}
        on_progress(0, len(tasks))
        for task, line in run_all(work, tasks, workers):
            found[task] = line or Broken(
                Entry(task.name, serial=task.row.serial if task.row else "", error=_DIED)
            )
            if isinstance(line, Checked):
                _withdraw(earlier)
            on_progress(len(found), len(tasks))
        lines = [found[task] for task in tasks]
        self._refuse_mistaken_options(lines, earlier)
        _withdraw(earlier)
        moved = [
            line.moved if isinstance(line, Checked) else withdraw_report(self.output, task)
            for task, line in zip(tasks, lines, strict=True)
            if not isinstance(line, Skipped)
        ]
        jobs = [line for line in lines if not isinstance(line, Skipped)]
        skipped = [line for line in lines if isinstance(line, Skipped)]
        self._summarise(jobs, skipped)
        return Outcome([job.entry for job in jobs], skipped, list(filter(None, moved)))

    def _earlier_summaries(self) -> list[Path]:
        """List the summaries that an earlier run left, which this one will replace.

        A summary's place is refused if it cannot be written, or if some other file stands there.
        """
        marks = [
            (self.output / INDEX, summaries.INDEX_MARK),
            (self.output / SUMMARY, summaries.CSV_MARK),
        ]
        if self.is_lot:
            marks.append((self.output / CERTIFICATES, summaries.CERTIFICATES_MARK))
        if self.junit:
            if any(self.junit.resolve() == path.resolve() for path, _ in marks):
                raise InputError(
                    f"{self.junit} is the name of a summary that the batch writes.",
                    "Give --junit another name.",
                )
            marks.append((self.junit, summaries.JUNIT_MARK))
        try:
            for path, mark in marks:
                _refuse_foreign(path, mark)
        except OSError as error:
            raise cannot_write(error.filename, error) from None
        return [path for path, _ in marks if path.is_file()]

    def _refuse_mistaken_options(
        self, lines: Sequence[Checked | Broken | Skipped], earlier: Sequence[Path]
    ) -> None:
        jobs = [line for line in lines if not isinstance(line, Skipped)]
        lacking = [job for job in jobs if isinstance(job, Broken) and job.lacks_spec]
        if not jobs:
            raise InputError(
                f"There is no job under {quote_path(self.source)}.",
                "A job is a .yaml file with a `spec:` line. `nozzlecheck init` writes one.",
            )
        if earlier and lacking and not any(isinstance(job, Checked) for job in jobs):
            raise InputError(
                f"No job could run. {lacking[0].entry.error.splitlines()[0]}",
                "Name the folder of your own specs with --specs, or correct the jobs.",
            )

    def _summarise(self, jobs: Sequence[Checked | Broken], skipped: Sequence[Skipped]) -> None:
        entries, name = [job.entry for job in jobs], self.source.resolve().name
        write_file(self.output / SUMMARY, summaries.summary_csv(entries, self.is_lot))
        if self.is_lot:
            pages = [job.certificate for job in jobs if isinstance(job, Checked)]
            write_file(self.output / CERTIFICATES, summaries.certificates(pages, name))
        if self.junit:
            write_file(self.junit, summaries.junit_xml(entries))
        page = summaries.index_page(entries, skipped, name, self.is_lot)
        write_file(self.output / INDEX, page)


def _withdraw(earlier: list[Path]) -> None:
    """Delete an earlier run's summaries, and empty the list.

    They must not outlive their reports, even if this run is cut short.
    """
    while earlier:
        path = earlier.pop()
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise cannot_write(path, error) from None


def _refuse_foreign(path: Path, mark: str) -> None:
    """Refuse a path that cannot be written, or whose file lacks the `mark` of a summary."""
    nearest = next(folder for folder in path.absolute().parents if folder.exists())
    if path.is_dir() or not nearest.is_dir():
        obstacle = "it is a folder" if path.is_dir() else f"{nearest} is a file"
        raise InputError(
            f"{path} cannot be written: {obstacle}.",
            "Choose another place for the output.",
        )
    if not path.is_file():
        return
    # Opened for writing, since Windows refuses that while a spreadsheet has the file open.
    with path.open("r+b") as stream:
        head = stream.read(1024)
    if head and mark.encode() not in head:
        raise InputError(
            f"{path} was not written by a batch, and would be replaced.",
            "Move it, or choose another place for the output.",
        )
