"""`key`: the keys with which reports are signed."""

from __future__ import annotations

import os
import sys
from pathlib import Path

import click

from checker.cli.common.arguments import signing_key
from checker.errors import InputError
from checker.proof.keys import PASSPHRASE_VARIABLE, write_new_key


@click.group()
def key() -> None:
    """Make a key with which to sign reports."""


@key.command()
@click.argument("name")
@click.option("--signer", default="", help="The name to print on reports. By default, NAME.")
@click.option(
    "--passphrase",
    "is_locked",
    is_flag=True,
    help=f"Lock the key. The passphrase is asked for, or taken from {PASSPHRASE_VARIABLE}.",
)
@click.option(
    "--from",
    "earlier",
    type=click.Path(path_type=Path),
    metavar="OLD.key",
    help="Keep this key's fingerprint, under a new certificate and passphrase.",
)
def new(name: str, signer: str, is_locked: bool, earlier: Path | None) -> None:
    """Write NAME.key, which signs, and NAME.pub, which verifies. Neither replaces a file."""
    stem = name.removesuffix(".key").removesuffix(".pub")
    if not stem or stem.endswith(("/", "\\")):
        raise click.UsageError("Give the key a name, such as that of your laboratory.")
    secret, public = Path(f"{stem}.key"), Path(f"{stem}.pub")
    kept = signing_key(earlier)
    made = write_new_key(secret, public, signer, _new_passphrase() if is_locked else "", kept)
    click.echo(f"Keep {secret} secret, and sign with: nozzlecheck check JOB.yaml --sign {secret}")
    click.echo(f"Hand out {public}, to verify with: nozzlecheck verify REPORT --trust {public}")
    click.echo(f"Its fingerprint is {made.fingerprint}.")
    if certificate := made.certificate:
        click.echo(f"Reports will name {certificate.name} as their signer.")
        click.echo(f"PDF readers show a certificate with the SHA-256 {certificate.sha256}.")
    if not is_locked:
        click.echo(f"{secret} has no passphrase, so whoever can read it can sign.")


def _new_passphrase() -> str:
    if passphrase := os.environ.get(PASSPHRASE_VARIABLE):
        return passphrase
    if not sys.stdin.isatty():
        raise InputError(
            "There is no terminal at which to ask for the passphrase.",
            f"Put it into {PASSPHRASE_VARIABLE}.",
        )
    return str(click.prompt("New passphrase", hide_input=True, confirmation_prompt=True, err=True))
