"""`spec confirm`: goes through a spec's limits and equations with a person who has the standard."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from checker.authoring.confirming import (
    BASIS_WORDS,
    Worksheet,
    change_in_words,
    changes_by,
    figures_in_words,
    heading_in_words,
    remaining,
)
from checker.cli.common.arguments import specs_option
from checker.confirming.figures import Change
from checker.confirming.requirements import Requirement
from checker.engine.library import Library
from checker.errors import InputError, quote, suggest

_ANSWERS = "[y] as in my copy  [c] correct a number  [s] skip  [q] stop"


@click.command()
@click.argument("spec_id", metavar="SPEC")
@click.option("--by", metavar="NAME", help="Who is reading the standard.")
@click.option("--copy", metavar="TEXT", help="The copy's designation, with its edition.")
@click.option(
    "--only", multiple=True, metavar="ID", help="Only this criterion, constraint or value."
)
@click.option("--withdraw", multiple=True, metavar="ID", help="Take back a confirmation.")
@click.option(
    "--hold/--no-hold",
    default=None,
    help="Whether a limit that is still unconfirmed holds its verdict at inconclusive.",
)
@click.option("--list", "only_list", is_flag=True, help="Show what is confirmed and what remains.")
@specs_option
def confirm(
    spec_id: str,
    by: str | None,
    copy: str | None,
    only: tuple[str, ...],
    withdraw: tuple[str, ...],
    hold: bool | None,
    only_list: bool,
    spec_folders: tuple[Path, ...],
) -> None:
    """Confirm or correct a spec's limits and equations from your own copy of the standard.

    The answers are kept among the laboratory's specs, and apply to SPEC from then on.
    """
    library = Library(spec_folders)
    if spec_id not in library.paths():
        raise InputError(f"There is no spec {quote(spec_id)}.", suggest(spec_id, library.paths()))
    sheet = Worksheet(library, spec_id)
    for notice in sheet.spec.notices:
        click.echo(notice)
    if only_list:
        _list(sheet)
    elif withdraw or hold is not None:
        _change(sheet, withdraw, hold)
    else:
        _go_through(sheet, _chosen(sheet.open(only), only), by, copy)
    click.echo(
        f"{spec_id}: {len(sheet.spec.confirmations)} confirmed, {remaining(sheet.spec)} remain."
    )


def _list(sheet: Worksheet) -> None:
    for done in sheet.spec.confirmations:
        verb = "corrected" if "now" in done else "confirmed"
        click.echo(f"{verb:<12} {done['entry']}: by {done['by']}, {done['date']}, {done['copy']}")
    for one in sheet.open():
        click.echo(f"{one.source.basis:<12} {one.name}: {one.label}")


def _change(sheet: Worksheet, withdraw: tuple[str, ...], hold: bool | None) -> None:
    entries = sheet.kept.entries
    for name in (name for name in withdraw if all(name != one.name for one in entries)):
        remedy = suggest(name, (one.name for one in entries))
        if any(done["entry"] == name for done in sheet.spec.confirmations):
            remedy = "It was confirmed for a spec that this one shares it with. Withdraw it there."
        raise InputError(f"{quote(name)} has not been confirmed for {sheet.spec_id}.", remedy)
    for one in (one for one in entries if one.name in withdraw):
        sheet.withdraw(one.key)
    if hold is not None:
        sheet.hold_unconfirmed(hold)
        click.echo(
            f"Unconfirmed limits now {'hold a verdict at inconclusive' if hold else 'decide'}."
        )


def _chosen(waiting: list[Requirement], only: tuple[str, ...]) -> list[Requirement]:
    names = [one.name for one in waiting]
    for name in (name for name in only if name not in names):
        remedy = f"{suggest(name, names)} To change a confirmation, --withdraw it first."
        raise InputError(f"{quote(name)} is not waiting to be confirmed.", remedy)
    return [one for one in waiting if one.name in only or not only]


def _go_through(
    sheet: Worksheet, waiting: list[Requirement], by: str | None, copy: str | None
) -> None:
    if not waiting:
        return
    click.echo(f"Each answer is saved at once in {sheet.path}.")
    by = by or click.prompt("Your name")
    copy = copy or click.prompt("Your copy's designation, with its edition")
    names = [one.name for one in waiting if one.kind == "constraint"]
    for number, key in enumerate((one.key for one in waiting), start=1):
        # An earlier answer may have corrected a constant that this one shares.
        for one in (one for one in sheet.open(names) if one.key == key):
            _show(one, sheet, f"{number} of {len(waiting)}")
            if not _ask(one, sheet, by, copy):
                return


def _show(one: Requirement, sheet: Worksheet, count: str) -> None:
    document = sheet.spec.references.get(one.source.ref, "").split(",")[0]
    click.echo(f"\n{count}. {one.label} ({one.name})")
    for heading, text in one.formulas.items():
        click.echo(f"    {heading_in_words(heading, sheet.spec)}: {text}")
    clause = f"{document}, {one.source.clause or 'no clause'}: "
    cited = "This was " if one.source.basis == "house" else clause
    click.echo(f"    {cited}{BASIS_WORDS[one.source.basis]}.")


def _ask(one: Requirement, sheet: Worksheet, by: str, copy: str) -> bool:
    """Ask about one requirement, and return False if the person wants to stop.

    Enter alone skips it, so that nothing is confirmed by accident.
    """
    while True:
        answer = click.prompt(_ANSWERS, "s", type=click.Choice(list("ycsq")), show_choices=False)
        if answer in "sq":
            return bool(answer == "s")
        try:
            numbers = _typed_numbers(one, sheet) if answer == "c" else {}
            if not _is_meant(changes_by(one, numbers)):
                click.echo("    Nothing was saved.")
                continue
            clause = click.prompt("    Clause", str(one.source.clause) or None)
            entry = sheet.confirm(one, numbers, clause, by, copy)
        except InputError as error:
            click.echo(str(error), err=True)
            continue
        for heading, text in entry.corrected.items():
            click.echo(f"    Corrected. {heading_in_words(heading, sheet.spec)}: {text}")
        return True


def _typed_numbers(one: Requirement, sheet: Worksheet) -> dict[int, str]:
    shown = zip(figures_in_words(one, sheet.spec), one.numbers, strict=True)
    typed = [click.prompt(f"    In place of {words}", old) for words, old in shown]
    return {position: new for position, new in enumerate(typed) if new != one.numbers[position]}


def _is_meant(changes: Sequence[Change]) -> bool:
    """Show each change, and ask again if one is large."""
    for change in changes:
        click.echo(f"    {change_in_words(change)}")
    if not any(change.is_large for change in changes):
        return True
    return click.confirm("    Check the number and its unit. Does your copy really say so?")
