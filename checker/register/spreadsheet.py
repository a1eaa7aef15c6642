"""A list as a CSV file that a spreadsheet opens as text, whatever its senders typed."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat

_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A spreadsheet set to split at semicolons starts a new cell after one, quoted or not.
_FORMULA_START = re.compile(r"""(^|;)(?=[\s"]*[=+\-@＝＋－＠])""")
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[+-]\d+)?")  # Its minus starts no formula.


def csv_text(
    rows: Iterable[Mapping[str, str]],
    headings: Sequence[str],
    measured: Sequence[Mapping[str, str]] = (),
) -> str:
    """The rows under their headings, each followed by its item's `measured` values, if given."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    further = list(dict.fromkeys(heading for values in measured for heading in values))
    writer.writerow([*headings, *map(_inert, further)])
    for row, values in zip(rows, measured or repeat({}), strict=False):
        cells = (values.get(heading, "") for heading in further)
        numbers = [cell if _NUMBER.fullmatch(cell) else _inert(cell) for cell in cells]
        writer.writerow([*(_inert(row[heading]) for heading in headings), *numbers])
    return "\ufeff" + stream.getvalue()  # Without the mark, Excel garbles UTF-8.


def legible(text: str) -> str:
    """Replace each character that XML or UTF-8 cannot hold with U+FFFD."""
    return _CONTROLS.sub("\ufffd", text)


def _inert(text: str) -> str:
    """One line of text that no spreadsheet takes for a formula."""
    return _FORMULA_START.sub(r"\1'", " ".join(legible(text).split()))
