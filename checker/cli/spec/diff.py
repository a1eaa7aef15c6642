"""`spec diff`: what changed between two specs."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

import click

from checker.authoring.differences import Change, Detail, changes_between, changes_to_bases
from checker.cli.common.arguments import specs_option
from checker.cli.common.output import emit_json, json_option
from checker.engine.library import Library
from checker.errors import InputError, listing
from checker.spec.model import Spec


@click.command()
@click.argument("first", metavar="A")
@click.argument("second", metavar="[B]", required=False)
@json_option
@specs_option
def diff(
    first: str, second: str | None, json_target: str | None, spec_folders: tuple[Path, ...]
) -> None:
    """List how spec B differs from spec A: limits, equations, ranges and clauses.

    With A alone, list what it changes in the standard that it includes. An equation that was only
    rearranged is shown as equal. Labels, notes, plots and examples are not compared.
    """
    library = Library(spec_folders)
    new = library.load(second or first)
    if second:
        old = library.load(first)
        found = [(old, changes_between(old, new))]
    elif not (found := changes_to_bases(new, library)):
        raise InputError(
            f"{new.id} builds on no other standard, so there is nothing to compare it with.",
            "Name two specs, as in `nozzlecheck spec diff OLD NEW`.",
        )
    document = {"comparisons": [_entry(old, new, changes) for old, changes in found]}
    specs = (new, *(old for old, _ in found))
    inputs = (part.file.path for spec in specs for part in spec.parts if part.file.path)
    if not emit_json(document, json_target, inputs):
        for old, changes in found:
            _print(old, new, changes)


def _entry(old: Spec, new: Spec, changes: list[Change]) -> dict[str, Any]:
    def detail(one: Detail) -> dict[str, Any]:
        texts = {"old": one.old and one.old.text, "new": one.new and one.new.text}
        return {"aspect": one.aspect.name, **texts, "equal": one.is_equal}

    listed = [vars(c) | {"details": list(map(detail, c.details))} for c in changes]
    return {"from": old.id, "to": new.id, "changes": listed}


def _print(old: Spec, new: Spec, changes: list[Change]) -> None:
    names = [f"{s.id} ({s.edition})" if s.edition else s.id for s in (old, new)]
    click.echo(f"From {names[0]} to {names[1]}\n")
    for change in changes:
        label = f": {change.label}" if change.label not in ("", change.name) else ""
        click.echo(f"{change.state.upper():<9}{change.kind} {change.name}{label}")
        for detail in change.details:
            _print_detail(detail, change.state)
        if change.affects:
            click.echo(f"         This bears on {listing(change.affects)}.")
    counts = [f"{n} {state}" for state, n in Counter(c.state for c in changes).items()]
    summary = ", ".join(counts).replace("equal", "only rearranged")
    click.echo(f"\n{summary}." if counts else "No limit, equation, range or clause differs.")


def _print_detail(detail: Detail, state: str) -> None:
    start = f"         {detail.aspect.name}:"
    if state in ("added", "removed"):
        click.echo(f"{start} {detail.aspect.text}")
        return
    old, new = (aspect.text if aspect else "none" for aspect in (detail.old, detail.new))
    click.echo(f"{start} equal, only rearranged" if detail.is_equal else start)
    click.echo(f"           was  {old}\n           now  {new}")
