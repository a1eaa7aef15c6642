"""The job's keys for reading a file, as the options of `measure`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from checker.errors import InputError, quote

if TYPE_CHECKING:
    from checker.readers import ReadOptions

READING_OPTIONS = (
    click.option("--unit", help="The unit of the coordinates or heights, if the file has none."),
    click.option(
        "--units", metavar="NAME=UNIT", multiple=True, help="A unit for each axis: x=mm,z=um."
    ),
    click.option(
        "--columns",
        metavar="NAME=COLUMN",
        multiple=True,
        help="A heading or number for each axis: x=2,y=3,z=4.",
    ),
    click.option("--pick", metavar="NAME", help="One feature, or one column of heights."),
    click.option("--encoding", help="The text encoding, if not UTF-8, UTF-16 or cp1252."),
    click.option("--sheet", help="The sheet of a workbook."),
    click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark, if in doubt."),
    click.option(
        "--header", metavar="LINES", help="The lines of the header, such as 3-4, or none."
    ),
    click.option(
        "--range", metavar="CELLS", multiple=True, help="Where the data stand: 5-12, B:F."
    ),
    click.option(
        "--ignore", metavar="COLUMN", multiple=True, help="Columns that do not matter: 6,7."
    ),
    click.option("--skip", metavar="ROW=REASON", multiple=True, help='Leave out: "line 7=a burr".'),
    click.option("--keep", metavar="ROW", multiple=True, help='Count in any case: "line 7".'),
)
_SINGLE_KEYS = ("unit", "pick", "encoding", "sheet", "decimal", "header")
_LISTS, _PAIRS = ("range", "ignore", "keep"), ("columns", "units", "skip")
_KEYS = "|".join((*_PAIRS, *_SINGLE_KEYS, *_LISTS))
_JOB_LINE = re.compile(rf"`({_KEYS})(?:: ([^`]*))?`( in the job)?")
_NAME = r"\w[\w ()-]*"


def take_read_keys(given: dict[str, Any]) -> dict[str, Any]:
    """Remove the reading options from a command's arguments, and return them as a job's keys."""
    keys = {key: given.pop(key) for key in _SINGLE_KEYS}
    keys |= {key: pairs(given.pop(key), f"--{key}") for key in _PAIRS}
    keys |= {key: [i.strip() for text in given.pop(key) for i in text.split(",")] for key in _LISTS}
    keys["columns"] = {n: None if text == "null" else text for n, text in keys["columns"].items()}
    return {key: value for key, value in keys.items() if value}


def take_read_options(given: dict[str, Any]) -> ReadOptions:
    from checker.readers import ReadOptions

    return ReadOptions.of(take_read_keys(given))


def pairs(written: Sequence[str], option: str) -> dict[str, str]:
    """Read `x=2,y=3`, or `{x: 2, y: 3}` as a job has it."""
    found = {}
    for text in written:
        for pair in re.split(
            rf",(?=\s*{_NAME}[=:])", text.strip().removeprefix("{").removesuffix("}")
        ):
            parts = re.fullmatch(rf"\s*({_NAME})[=:]\s*(\S.*)", pair)
            if parts is None:
                raise InputError(
                    f"{option} cannot be {quote(pair)}.", "Write it like x=2,z=3 or x=mm,z=um."
                )
            found[parts[1].strip()] = parts[2].strip().strip("'\"")
    return found


@contextmanager
def remedies_as_options() -> Iterator[None]:
    """Reword the readers' remedies to name options of `measure` in place of a job's keys."""
    try:
        yield
    except InputError as error:
        raise InputError.of(
            replace(problem, remedy=as_options(problem.remedy)) for problem in error.problems
        ) from None


def as_options(remedy: str) -> str:
    return _JOB_LINE.sub(_as_option, remedy).replace("A job may state it,", "State it,")


def _as_option(line: re.Match[str]) -> str:
    value = (line[2] or "").strip("{}[]").replace(": ", "=").replace(", ", ",")
    if re.search("[ ()*]", value) and '"' not in value:
        value = f'"{value}"'
    return f"`--{line[1]} {value}".rstrip() + "`"
