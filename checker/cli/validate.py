"""`validate`: the specs' worked examples, run on this installation and kept as a dated record."""

from __future__ import annotations

import sys
from datetime import datetime
from pathlib import Path

import click

from checker.cli.common.arguments import specs_option
from checker.cli.common.laboratory import command_line_user, opened
from checker.engine.library import Library
from checker.errors import one_line
from checker.files import numbered, write_new_files
from checker.laboratory import validation
from checker.laboratory.folder import VALIDATIONS
from checker.laboratory.log import Act, Kind
from checker.laboratory.settings import settings_of
from checker.laboratory.specs import LibraryWithCopies


@click.command()
@click.argument("folder", metavar="[DIR]", required=False, type=click.Path(path_type=Path))
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="By default validation-DATE.html."
)
@click.option("--only", multiple=True, metavar="SPEC", help="Run this spec's examples alone.")
@specs_option
def validate(
    folder: Path | None, output: Path | None, only: tuple[str, ...], spec_folders: tuple[Path, ...]
) -> int:
    """Run the specs' worked examples, and write a dated record. Exits 1 if one does not hold.

    With DIR, a laboratory's folder, its own specs are run too, and it keeps and logs the record.
    """
    laboratory = opened(folder, spec_folders).laboratory if folder else None
    library = LibraryWithCopies.of(laboratory) if laboratory else Library(spec_folders)
    now = datetime.now().astimezone(settings_of(laboratory).zone if laboratory else None)
    references = list(only or library.paths())
    with click.progressbar(references, label="Running the examples", file=sys.stderr) as each:
        found = validation.validate(library, each, now)
    for spec in found.specs:
        for example in (example for example in spec.examples if example.faults):
            click.echo(one_line(f"FAILED {spec.id}, {example.name}: {' '.join(example.faults)}"))
    click.echo(found.outcome)
    name, page = f"validation-{found.day}.html", found.as_html().encode()
    if laboratory:
        with laboratory.alone():
            path = _free(laboratory.folder / VALIDATIONS / name)
            act = Act(Kind.VALIDATE, command_line_user(), details={"outcome": found.outcome})
            laboratory.record(act, {f"{VALIDATIONS}/{path.name}": page})
        click.echo(one_line(f"Record: {path}"))
    if output or not laboratory:
        write_new_files({(path := output or _free(Path(name))): page})
        click.echo(one_line(f"Record: {path}"))
    return 0 if found.holds else 1


def _free(wanted: Path) -> Path:
    return next(path for path in numbered(wanted) if not path.exists())
