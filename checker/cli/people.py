"""`people`: the accounts of a laboratory's page."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from checker.cli.common.laboratory import command_line_user, folder_argument, opened
from checker.errors import listing, one_line
from checker.laboratory.people import Role, add_person, change_person, people_of, remove_person

_roles_option = click.option(
    "--role",
    "roles",
    multiple=True,
    type=click.Choice([role.value for role in Role]),
    help="Give it once for each role.",
)


@click.group()
def people() -> None:
    """Add, change, remove and list the accounts of the page that serves DIR.

    A password is asked for, or read from the first line of standard input.
    """


@people.command()
@folder_argument
@click.argument("user")
@click.option("--name", required=True, help="The full name, as reports will print it.")
@_roles_option
def add(folder: Path, user: str, name: str, roles: tuple[str, ...]) -> None:
    """Add an account. The first is always a manager's, and from then on everyone must sign in."""
    password = _password()
    laboratory = opened(folder, may_be_new=True).laboratory
    is_first = not people_of(laboratory)
    roles += (Role.MANAGER,) * is_first
    person = add_person(laboratory, command_line_user(), user, name, roles, password)
    click.echo(one_line(f"Added {person} to {laboratory.folder}, as {listing(person.roles)}."))
    if is_first:
        click.echo("Everyone must now sign in. Add people and roles on the page, under “People”.")


@people.command()
@folder_argument
@click.argument("user")
@click.option("--name", help="A new full name.")
@_roles_option
@click.option("--password", "is_reset", is_flag=True, help="Set a new password.")
def change(
    folder: Path, user: str, name: str | None, roles: tuple[str, ...], is_reset: bool
) -> None:
    """Change an account's name, roles or password."""
    if not (name or roles or is_reset):
        raise click.UsageError("Say what to change, with --name, --role or --password.")
    laboratory, by = opened(folder).laboratory, command_line_user()
    password = _password() if is_reset else None
    person = change_person(laboratory, by, user, name=name, roles=roles or None, password=password)
    click.echo(one_line(f"Changed {person}: {listing(person.roles)}."))


@people.command()
@folder_argument
@click.argument("user")
def remove(folder: Path, user: str) -> None:
    """Remove an account, and end its sign-ins."""
    person = remove_person(opened(folder).laboratory, command_line_user(), user)
    click.echo(one_line(f"Removed {person}."))


@people.command("list")
@folder_argument
def list_people(folder: Path) -> None:
    """List the accounts."""
    found = people_of(opened(folder).laboratory).values()
    for person in found:
        click.echo(one_line(f"{person}: {listing(person.roles)}"))
    if not found:
        click.echo("There are no accounts.")


def _password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    return str(click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
