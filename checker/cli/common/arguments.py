"""What the commands share in reading their arguments."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from checker.errors import InputError, one_line, quote

if TYPE_CHECKING:
    from checker.proof.signing import SigningKey

COMMAND_LINE = "command-line.yaml"

specs_option = click.option(
    "--specs",
    "spec_folders",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="A folder of the laboratory's own specs (also NOZZLECHECK_SPECS).",
)


sign_option = click.option(
    "--sign",
    "key_path",
    type=click.Path(path_type=Path),
    metavar="NAME.key",
    help="Sign each report with this key, as made by `key new`.",
)
certificate_option = click.option(
    "--certificate",
    type=click.Path(path_type=Path),
    metavar="FILE.p12",
    help="With --sign: the laboratory's own certificate, for signing PDFs.",
)


def signing_key(path: Path | None, certificate: Path | None = None) -> SigningKey | None:
    """Read the files of --sign and --certificate, and ask for a passphrase that they need."""
    if path is None:
        if certificate:
            raise click.UsageError(
                "--certificate needs --sign. Make a key with `nozzlecheck key new`, and give it "
                "too."
            )
        return None
    from checker.proof.keys import read_signing_key

    return read_signing_key(path, certificate, _ask_for_passphrase)


def _ask_for_passphrase(path: Path) -> str | None:
    if not sys.stdin.isatty():
        return None
    return str(click.prompt(one_line(f"Passphrase of {path}"), hide_input=True, err=True))


def job_inputs(assignments: Iterable[str]) -> dict[str, Any]:
    """Make a job's `inputs` from arguments such as `d=3mm`, `scan=a.csv` and `scan.unit=mm`."""
    inputs: dict[str, Any] = {}
    for assignment in assignments:
        path, equals, text = assignment.partition("=")
        if not (equals and path and text):
            raise InputError(f"{quote(assignment)} is not NAME=VALUE.", "Write it like d=3.5mm.")
        keys = path.split(".")
        if len(keys) == 1:
            keys.append("file" if _is_file(text) else "value")
        fields = inputs
        for key in keys[:-1]:
            fields = fields.setdefault(key, {})
            if not isinstance(fields, dict):
                break
        if not isinstance(fields, dict) or keys[-1] in fields:
            raise InputError(f"{path} is given twice.", "Keep one of the two.")
        fields[keys[-1]] = _typed(text)
    return inputs


def _is_file(text: str) -> bool:
    """Whether an argument names a file, even one that is absent.

    It does if it starts like a path or has a suffix. One that also starts like a number, such as
    `1.5.csv`, must exist.
    """
    has_suffix = re.fullmatch(r"[^\[].*\.[A-Za-z][A-Za-z0-9]{1,4}", text, re.DOTALL)
    is_number = re.match(r"[+-]?[\d.,]+([eE][+-]?\d+)?($|\s)", text)
    return text.startswith(("./", "../", "/")) or bool(
        has_suffix and (not is_number or Path(text).is_file())
    )


def _typed(text: str) -> Any:
    if text.startswith("[") and text.endswith("]"):
        return [item.strip() or None for item in text[1:-1].split(",")]
    return {"true": True, "false": False, "null": None}.get(text, text)


@contextmanager
def without_job_places() -> Iterator[None]:
    """Take the job's file and line out of errors, since a job made from arguments has neither."""
    try:
        yield
    except InputError as error:
        raise InputError.of(
            replace(p, location=None) if p.location and p.location.file == COMMAND_LINE else p
            for p in error.problems
        ) from None
