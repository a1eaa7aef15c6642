"""`spec`: the commands for authors of standards."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import click

from checker.authoring.confirming import remaining
from checker.authoring.editor_schema import editor_schema
from checker.authoring.lint import lint_warnings
from checker.authoring.spec_skeleton import spec_skeleton
from checker.cli.common.arguments import specs_option
from checker.cli.common.output import emit_json, json_option
from checker.cli.spec.confirm import confirm
from checker.cli.spec.diff import diff
from checker.engine.examples import never_seen_both_ways, run_example
from checker.engine.library import BUILT_IN, Library, is_path
from checker.engine.pinning import unpinned
from checker.errors import InputError, Problems
from checker.files import write_file, write_new_files
from checker.operators.registry import SIGNATURES
from checker.spec.model import Spec
from checker.spec.schema import load_schema

references_argument = click.argument("references", nargs=-1, metavar="[SPEC]...")


@click.group()
def spec() -> None:
    """List, show, compare, confirm, start, lint and test specs. SPEC is an id or a path."""


spec.add_command(confirm)
spec.add_command(diff)


def _loaded(references: tuple[str, ...], library: Library) -> dict[str, Spec]:
    """Load the named specs, or all that are known, and raise all their mistakes together."""
    problems, specs = Problems(), {}
    for reference in references or library.paths():
        with problems.gather():
            specs[reference] = library.load(reference, with_confirmations=False)
    problems.raise_any()
    return specs


@spec.command("list")
@json_option
@specs_option
def list_specs(json_target: str | None, spec_folders: tuple[Path, ...]) -> None:
    """List the built-in specs and the laboratory's own."""
    library = Library(spec_folders)
    headings = [heading | _state(heading, library) for heading in library.headings()]
    if not emit_json({"specs": headings}, json_target):
        width = max(len(heading["id"]) for heading in headings)
        for heading in headings:
            click.echo(f"{heading['id']:<{width}}  {heading['title']}{_remark(heading)}")


def _state(heading: dict[str, Any], library: Library) -> dict[str, Any]:
    if heading["library"] and heading["owner"] == BUILT_IN:
        return {}
    try:
        return {"to_confirm": remaining(library.load(heading["id"]))}
    except InputError as error:
        return {"error": str(error)}


def _remark(heading: dict[str, Any]) -> str:
    if "error" in heading:
        return f" (DOES NOT LOAD: see `nozzlecheck spec lint {heading['id']}`)"
    if heading["library"]:
        return " (library)"
    return f" ({heading['to_confirm']} to confirm)" if heading["to_confirm"] else ""


@spec.command()
@click.argument("reference", metavar="SPEC")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="By default ID.html, here.")
@specs_option
def show(reference: str, output: Path | None, spec_folders: tuple[Path, ...]) -> None:
    """Write a spec as an HTML sheet, to hold beside the printed standard."""
    from checker.authoring.sheet.page import render_sheet

    library = Library(spec_folders)
    loaded = library.load(reference)
    output = output or Path(f"{loaded.id}.html")
    write_file(
        output, render_sheet(loaded, library), (p.file.path for p in loaded.parts if p.file.path)
    )
    click.echo(f"Sheet: {output}")


@spec.command()
@click.argument("name", metavar="ID|FILE")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="By default ID.yaml, here.")
def new(name: str, output: Path | None) -> None:
    """Start a spec that already passes `spec lint` and `spec test`."""
    path = Path(name)
    if not (is_path(name) and path.suffix in (".yaml", ".yml")):
        path = path.with_name(f"{path.name}.yaml")
    write_new_files({output or path: spec_skeleton(path.stem)})
    click.echo(f"Wrote {output or path}. Try: nozzlecheck spec test {output or path}")


@spec.command()
@references_argument
@specs_option
def lint(references: tuple[str, ...], spec_folders: tuple[Path, ...]) -> None:
    """Find a spec's mistakes without any data. Warnings alone exit 0."""
    library = Library(spec_folders)
    for reference, loaded in _loaded(references, library).items():
        library.load(reference)  # The laboratory's confirmations may have mistakes of their own.
        warnings = list(lint_warnings(loaded))
        for warning in warnings:
            click.echo(f"{warning.location}: warning: {warning.cause}\n    {warning.remedy}")
        click.echo(f"{loaded.id}: no errors, {len(warnings)} warning{'s' * (len(warnings) != 1)}")


@spec.command("test")
@references_argument
@specs_option
def run_examples(references: tuple[str, ...], spec_folders: tuple[Path, ...]) -> int:
    """Run the worked examples of these specs, or of all. Exits 1 if one does not hold.

    It also lists the limits that no example pins. Pin one with an example's `limits`.
    """
    specs = _loaded(references, Library(spec_folders)).values()
    passed = failed = 0
    for loaded in specs:
        outcomes = [run_example(loaded, example) for example in loaded.examples]
        wrong = [outcome for outcome in outcomes if outcome.faults]
        passed, failed = passed + len(outcomes) - len(wrong), failed + len(wrong)
        click.echo(f"{loaded.id}: {len(outcomes) - len(wrong)} of {len(outcomes)} examples hold")
        for outcome in wrong:
            click.echo(f"  FAILED {outcome.example.name}")
            for fault in outcome.faults:
                click.echo(f"  {fault}")
        if unseen := never_seen_both_ways(loaded, outcomes):
            click.echo(f"  Never seen both to pass and to fail: {', '.join(unseen)}")
        for warning in () if wrong else unpinned(loaded, outcomes):
            click.echo(f"  {warning.location}: {warning.cause}")
    click.echo(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


@spec.command()
@click.argument("kind", default="spec", type=click.Choice(["spec", "job", "record"]))
def schema(kind: str) -> None:
    """Print the JSON Schema of a spec, for completion in editors, or of a job or a record."""
    click.echo(
        json.dumps(editor_schema(SIGNATURES) if kind == "spec" else load_schema(kind), indent=2)
    )
