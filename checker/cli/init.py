"""`init`: a job to fill in."""

from __future__ import annotations

from pathlib import Path

import click

from checker.authoring.job_skeleton import job_skeleton
from checker.cli.common.arguments import specs_option
from checker.engine.library import Library, is_path
from checker.files import write_new_files


@click.command()
@click.argument("reference", metavar="SPEC")
@click.argument("folder", default=".", type=click.Path(path_type=Path))
@specs_option
def init(reference: str, folder: Path, spec_folders: tuple[Path, ...]) -> None:
    """Write a commented job file for SPEC, and its empty tables, in FOLDER or here."""
    spec = Library(spec_folders).load(reference)
    if is_path(reference) and folder != Path():
        reference = Path(reference).resolve().as_posix()
    contents = {folder / name: text for name, text in job_skeleton(spec, reference).items()}
    write_new_files(contents)
    click.echo(f"Wrote {', '.join(map(str, contents))}.")
    click.echo(f"Fill in what you have, then run: nozzlecheck check {next(iter(contents))}")
