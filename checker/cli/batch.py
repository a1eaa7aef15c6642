"""`batch`: every job under a folder, or every item of a lot."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import cast

import click

from checker.batch.discovery import Task, find_tasks
from checker.batch.running import CERTIFICATES, INDEX, Batch, Outcome
from checker.batch.summaries import is_index, repeated_serials
from checker.cli import COULD_NOT_RUN
from checker.cli.common.arguments import sign_option, signing_key, specs_option
from checker.cli.common.output import GuardedStream
from checker.errors import InputError, one_line, quote
from checker.files import read_file
from checker.pool import available_cores
from checker.record import EXIT_STATUS
from checker.register.entries import ERROR, tally

MOST_JOBS_LISTED = 20


@click.command()
@click.argument("folder", metavar="DIR|JOB", type=click.Path(path_type=Path))
@click.option(
    "--items",
    type=click.Path(path_type=Path),
    metavar="TABLE",
    help="A table or workbook with a row for each item of a lot. JOB gives what they share.",
)
@click.option("--sheet", metavar="NAME", help="The sheet of that workbook.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=NAME",
    help="Say what a column of that table holds. With no NAME, it is not read.",
)
@click.option(
    "--pdf",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Also print the lot's certificates to one PDF. It takes Chrome, Chromium or Edge.",
)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="OUT",
    type=click.Path(path_type=Path),
    help="The folder for the reports, index.html and summary.csv.",
)
@click.option("--junit", type=click.Path(path_type=Path), metavar="FILE", help="Write JUnit XML.")
@click.option(
    "--workers", type=click.IntRange(1), metavar="N", help="Jobs at once. By default, one a core."
)
@sign_option
@specs_option
def batch(
    folder: Path,
    items: Path | None,
    sheet: str | None,
    columns: tuple[str, ...],
    pdf: Path | None,
    output: Path,
    junit: Path | None,
    workers: int | None,
    key_path: Path | None,
    spec_folders: tuple[Path, ...],
) -> int:
    """Check every job under DIR, or every item of a lot. A broken one stops no other.

    The exit status is the worst of them: 2 (could not run), then 1 (fail), then 3.
    """
    if not items and (sheet or columns or pdf):
        raise InputError(
            "--sheet, --column and --pdf are for a lot.", "Name its table with --items."
        )
    try:
        key = signing_key(key_path)
        tasks = _lot(folder, items, sheet, columns, spec_folders) if items else find_tasks(folder)
        with _progress_bar() as on_progress:
            outcome = Batch(tasks, items or folder, output, junit, spec_folders, key).run(
                workers or available_cores(), on_progress
            )
    except InputError as error:
        if is_index(output / INDEX):
            error.add_note(f"The results of an earlier batch still stand in {output}.")
        raise
    for line in _summary(outcome, "item" if items else "job"):
        click.echo(one_line(line))
    click.echo(f"Register: {output / INDEX}")
    if items:
        click.echo(f"Certificates: {output / CERTIFICATES}")
    if pdf:
        _print_certificates(output / CERTIFICATES, pdf)
    worst = next(iter(tally(entry.verdict for entry in outcome.entries)))
    return COULD_NOT_RUN if worst == ERROR else EXIT_STATUS[worst]


def _lot(
    job: Path, table: Path, sheet: str | None, columns: Sequence[str], specs: Sequence[Path]
) -> list[Task]:
    from checker.batch.lots import lot_tasks
    from checker.engine.library import Library

    chosen = {}
    for column in columns:
        heading, is_pair, name = column.rpartition("=")
        if not is_pair:
            remedy = "Write it like --column 'Bore 1=d_i', or like --column 'Operator=' to skip it."
            raise InputError(f"--column {quote(column)} has no `=`.", remedy)
        chosen[heading.strip()] = name.strip() or None
    tasks, notes = lot_tasks(job, table, Library(specs), sheet, chosen)
    for note in notes:
        click.echo(one_line(f"{'Note':<13}{note}"))
    return tasks


def _print_certificates(page: Path, pdf: Path) -> None:
    """Print the lot's certificates to `pdf`, and move aside any file of that name."""
    from checker.proof.earlier import write_result
    from checker.proof.printing import printed

    if moved := write_result(pdf, printed(read_file(page).data), None):
        click.echo(one_line(f"{'set aside':<13}{moved}"))
    click.echo(f"PDF: {pdf}")


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    """Draw a bar on a terminal, through a function that takes the files done and their total."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    terminal = cast(GuardedStream, sys.stderr).unguarded
    with click.progressbar(length=1, label="Checking", show_pos=True, file=terminal) as bar:

        def show(done: int, total: int) -> None:
            bar.length = total
            bar.update(done - bar.pos)

        yield show


def _summary(outcome: Outcome, noun: str) -> Iterator[str]:
    counts = tally(entry.verdict for entry in outcome.entries)
    open_jobs = [e for v in counts if v != "pass" for e in outcome.entries if e.verdict == v]
    for entry in open_jobs[:MOST_JOBS_LISTED]:
        cause = entry.error.partition("\n")[0]
        yield (
            f"{entry.verdict:<13}{entry.serial if noun == 'item' and entry.serial else entry.name}"
            + (f" ({cause})" if cause else "")
        )
    if open_jobs[MOST_JOBS_LISTED:]:
        yield f"… and {len(open_jobs) - MOST_JOBS_LISTED} more that did not pass."
    for skipped in outcome.skipped[:MOST_JOBS_LISTED]:
        yield f"{'not a job':<13}{skipped.name} ({skipped.reason})"
    for serial, names in list(repeated_serials(outcome.entries).items())[:MOST_JOBS_LISTED]:
        jobs = ", ".join(names[:3]) + ", …" * bool(names[3:])
        where = f"{len(names)} {noun}s: {jobs}"
        yield f"{'Warning':<13}The serial {quote(serial)} is repeated in {where}"
    for moved in outcome.moved[:MOST_JOBS_LISTED]:
        yield f"{'set aside':<13}{moved}"
    if more := len(outcome.moved[MOST_JOBS_LISTED:]):
        yield f"… and {more} more files were set aside."
    total = len(outcome.entries)
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in counts.items())
    yield f"{total} {noun}{'s' * (total != 1)}: {verdicts}."
