"""What one cell looks like, before it is known which decimal mark the file uses."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from functools import lru_cache

from checker.readers.vocabulary import spellings

BLANK, NUMBER, MEASURE, DAMAGED, TEXT = "_NMDT"
NUMERIC = NUMBER + MEASURE + DAMAGED

_TYPOGRAPHY = str.maketrans(
    "−–‐‑’\u00a0\u202f\u2009，．０１２３４５６７８９", "----'   ,.0123456789"
)
_MASK = str.maketrans("123456789", "0" * 9)
_DASHES = ("", "-", "--", "---", "—")
_DIGITS = r"[+-]?(?:\d++(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d++|\.)?|[.,]\d++)(?:[eEdD][+-]?\d++)?"
_NUMBER = re.compile(_DIGITS, re.ASCII)
_MEASURE = re.compile(rf"({_DIGITS}) ?((?:[^\W\d_]|[%°\"])[^\s,;]*+(?: [CFR])?)")
_BOUND_OR_FRACTION = re.compile(
    r"(?:[<>≤≥]=? ?[0.,/ ]*0|[<>≤≥]?[0 -]*(?:0/0+|[¼½¾⅛⅜⅝⅞]))(?: ?(?:[^\W\d_]+|[%°\"]))?"
)
_ERROR_VALUE = re.compile(r"#{3,}|\*{3,15}|#[A-Z/0]+[!?]|Err:\d+|[+-]?(?i:inf|infinity)")
_DATE_OR_TIME = re.compile(
    r"(?:0000([-/.])00?\1[0]0?|00?([-/.])00?\2[0]000|00?/00?/00|00\.00\.00)(?:[ T/].*)?|00?:00.*"
)
_HEADING_WITH_DIGITS = re.compile(
    r"[^\W\d]\w*(?:\(\w+\))? ?(?:\[.*\]|\(.*\)|(?: x|[×*/·]) ?00.*)|00\^-?0[ ·*×]+[^\W\d]\w*"
)
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.?"
_CODE = re.compile(
    r"(?<![\w.,/-])(?:[A-Z]{1,4}[-_./#]?\d[A-Z\d./_-]*|\d+(?:[-/.]\d+){2}[T\d:Z]*|\d{4}[-/]\d+"
    rf"|\d\d?(?::\d\d){{1,2}}|\d\d?-{_MONTH}-\d{{2,4}}"
    r"|(?:https?://|www\.|[\w.-]{1,64}@)[\w./-]+"
    rf"|(?:\d\d? )?{_MONTH}(?: \d\d?,?)? \d{{4}})(?!\w)"
)
# As in `Printed 2026-06-03 08:14`, but not in `about 12.5`.
_WORD_AND_MORE = re.compile(r"[^\W\d]{3,}[.:]? (?![-+]?0+[.,]0+$)")
_LONGEST_NUMBER = 80


class Exact(str):
    """A number that a workbook or XML file stores: its point is a decimal point in any country."""


class Stored(Exact):
    """A workbook's number, which has lost its last zeros.

    `step` is the last digit that it shows, and `beside` the words that its format adds.
    """

    step: float | None = None
    beside = ""


def plain(cell: str) -> str:
    """The cell without typographic minus signs and spaces."""
    return cell if cell.isascii() else cell.translate(_TYPOGRAPHY)


def kind_of(cell: str) -> str:
    """BLANK, NUMBER, MEASURE (a number with a unit), DAMAGED (nearly a number) or TEXT."""
    return _kind_of_masked(cell.translate(_MASK))


def kinds_of(row: Sequence[str]) -> str:
    """One letter for each cell."""
    return _kinds_of_masked("\0".join(row).translate(_MASK)) if row else ""


def masked(cell: str) -> str:
    """The cell with 0 for each digit. A long column has few such forms."""
    return cell.translate(_MASK)


def is_date_or_time(cell: str) -> bool:
    """Whether a cell is a date or a time, with no words beside it."""
    return bool(_DATE_OR_TIME.fullmatch(masked(cell))) and not re.search(r"[^\W\d]{4}|[^ -~]", cell)


def without_codes(text: str, mark: str = "", keep: Container[str] = ()) -> str:
    """Put a `mark` in place of each date, time, code and link, but for the symbols to `keep`.

    None of them can be a factor or a run's number.

    >>> without_codes("V-17 of 2026-03-02, run 3").split()
    ['of', ',', 'run', '3']
    """
    return _CODE.sub(lambda code: code[0] if code[0].lower() in keep else mark, text)


def count_numeric(kinds: str) -> int:
    return len(kinds) - kinds.count(BLANK) - kinds.count(TEXT)


def split_measure(cell: str) -> tuple[str, str]:
    """`12.5 mm` as its number and its unit. Anything else comes back whole, with no unit."""
    cell = plain(cell)
    match = _MEASURE.fullmatch(cell) if kind_of(cell) == MEASURE else None
    return (type(cell)(match[1]), match[2]) if match else (cell, "")


def last_place(cell: str) -> float:
    """The value of one step in a number's last digit."""
    match = re.fullmatch(
        r".*?(?:[.,](\d*))?(?:[eEdD]([+-]?\d{1,2}))?", plain(cell[-_LONGEST_NUMBER:])
    )
    return 10.0 ** (int(match[2] or 0) - len(match[1] or "")) if match else 1.0


# Masking the digits leaves few distinct rows, so a long table is classified from the cache.
@lru_cache(maxsize=2**14)
def _kinds_of_masked(row: str) -> str:
    return "".join(map(_kind_of_masked, row.split("\0")))


@lru_cache(maxsize=2**12)
def _kind_of_masked(cell: str) -> str:
    cell = plain(cell).translate(_MASK)
    if cell.lower() in (*_DASHES, *spellings("blank")):
        return BLANK
    if len(cell) > _LONGEST_NUMBER:
        return DAMAGED if 2 * cell.count("0") > len(cell) else TEXT
    if _NUMBER.fullmatch(cell):
        return NUMBER
    if _MEASURE.fullmatch(cell):
        return MEASURE
    if _BOUND_OR_FRACTION.fullmatch(cell):
        return DAMAGED  # It stands among numbers, but only a column of readings can take it.
    if _ERROR_VALUE.fullmatch(cell) or cell.lower() in spellings("no reading"):
        return DAMAGED
    if _DATE_OR_TIME.fullmatch(cell) or re.fullmatch(r"(?:#|[^\W\d]+[ _.-]?)0+", cell):
        return TEXT
    if _HEADING_WITH_DIGITS.fullmatch(cell):
        return TEXT
    letters = sum(map(str.isalpha, cell))
    is_sentence = (letters > 1 and cell.count(" ") > 3) or _WORD_AND_MORE.match(cell)
    return DAMAGED if cell.count("0") > letters and not is_sentence else TEXT
