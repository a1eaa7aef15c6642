"""What the commands share in writing their results, and the guard on what reaches a terminal."""

from __future__ import annotations

import errno
import io
import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO, cast

import click

from checker.errors import InputError
from checker.files import cannot_write, write_file

STANDARD_OUTPUT = "-"
# All that could move the cursor, command a terminal or reverse text, but for tabs and line ends.
_CONTROL = r"\r(?!\n)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
_ANY_CONTROL = re.compile(_CONTROL)
_ANY_CONTROL_BUT_COLOURS = re.compile(rf"(?!\x1b\[[\d;]*m)(?:{_CONTROL})")
_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)  # Windows gives the second.

json_option = click.option(
    "--json",
    "json_target",
    metavar="FILE|-",
    help="Write the result as JSON; with -, to standard output and nothing else.",
)


class GuardedStream(io.TextIOBase):
    """Standard output or error, filtered so that a user's text cannot control the terminal.

    A reader may stop reading, as `head` does, without changing the exit status. Any other failure
    to write a result is an error. The stream has no `buffer`, by which click would go round it.
    """

    def __init__(self, stream: TextIO | None, *, holds_results: bool) -> None:
        self.unguarded = stream or io.StringIO()
        self.forbidden = _ANY_CONTROL
        self._holds_results = holds_results

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return self.unguarded.encoding or "utf-8"

    def isatty(self) -> bool:
        return self.unguarded.isatty()

    def fileno(self) -> int:
        return self.unguarded.fileno()

    def write(self, text: str) -> int:
        shown = self.forbidden.sub("\ufffd", text)
        try:
            self.unguarded.write(shown.encode(self.encoding, "replace").decode(self.encoding))
            self.unguarded.flush()
        except OSError as error:
            if self._holds_results and error.errno not in _CLOSED_PIPE:
                raise cannot_write("The standard output", error) from None
        return len(text)


@contextmanager
def guarded_streams() -> Iterator[None]:
    streams = sys.stdout, sys.stderr
    sys.stdout = cast(TextIO, GuardedStream(sys.stdout, holds_results=True))
    sys.stderr = cast(TextIO, GuardedStream(sys.stderr, holds_results=False))
    try:
        yield
    finally:
        sys.stdout, sys.stderr = streams


@contextmanager
def with_colours() -> Iterator[None]:
    """Let colour codes through, for a writer that has already cleaned the user's text."""
    stream = cast(GuardedStream, sys.stdout)
    stream.forbidden = _ANY_CONTROL_BUT_COLOURS
    try:
        yield
    finally:
        stream.forbidden = _ANY_CONTROL


def emit_json(document: Mapping[str, Any], target: str | None, inputs: Iterable[Path] = ()) -> bool:
    """Write the JSON if it was asked for. True if it has taken standard output."""
    if target is None:
        return False
    text = json.dumps(document, allow_nan=False)
    if target == STANDARD_OUTPUT:
        click.echo(text)
    else:
        from checker.proof.bundle import stored_record

        if stored_record(Path(target)):
            raise InputError(
                f"{target} is a report, and the JSON would replace it.",
                "Give the JSON another name.",
            )
        write_file(Path(target), text + "\n", inputs)
    return target == STANDARD_OUTPUT


def print_quantities(document: Mapping[str, Any]) -> None:
    """A line for each of the document's `quantities`, in its `display_unit`, then its warnings."""
    from checker.units import parse_unit

    for name, entry in document["quantities"].items():
        unit = parse_unit(entry.get("display_unit", entry["unit"]))
        values, widths = (
            item if isinstance(item, list) else [item] for item in (entry["value"], entry.get("U"))
        )
        shown = [
            f"{unit.from_si(x):.9g}" if isinstance(x, float) else "–" if x is None else str(x)
            for x in values
        ]
        for row, width in enumerate(widths):
            shown[row] += "" if width is None else f" ± {width / unit.scale:.2g}"
        click.echo(f"{name} = {', '.join(shown)} {unit.text}".rstrip())
    for warning in document["warnings"]:
        click.echo(f"Warning: {warning}", err=True)
