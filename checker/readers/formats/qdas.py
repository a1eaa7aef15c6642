"""Q-DAS ASCII transfer files (.dfq): K-fields that describe characteristics, and their values.

Values stand in K0001 fields, or on lines without a key that hold one for each characteristic.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from checker.errors import InputError, Location, Problem, quote
from checker.files import File
from checker.limits import MOST_IMPLIED_VALUES, MOST_ROWS
from checker.readers.cells.encodings import decode
from checker.readers.cells.fields import (
    Document,
    Field,
    OnDemand,
    RawTable,
    too_many_rows,
    unique_names,
)
from checker.readers.cells.kinds import TEXT, Exact, kind_of
from checker.readers.cells.model import ReadOptions
from checker.readers.cells.roles import Role

BETWEEN_CHARACTERISTICS, BETWEEN_FIELDS = "\x0f", "\x14"
KEY_LINE = re.compile(r"K([0-9]{4})(?:/([0-9]{1,9}))?(?:/([0-9]{1,9}))?(?:/[0-9]+)*(?:[ \t](.*))?")

VALUE, ATTRIBUTE, COUNT, PART_NUMBER, PART_NAME = 1, 2, 100, 1001, 1002
NUMBER, NAME, TYPE, UNIT = 2001, 2002, 2004, 2142
_FILLER = "256"
_EXPORT_AGAIN = "Export the file again."


@dataclass
class _Value:
    text: str
    line: int
    attribute: str = ""


@dataclass
class _Characteristic:
    part: int
    keys: dict[int, str] = field(default_factory=dict)
    values: list[_Value] = field(default_factory=list)


class _Parser:
    def __init__(self, file: str) -> None:
        self.file = file
        self.line = 0
        self.part = 1
        self.parts: dict[int, dict[int, str]] = {}
        self.characteristics: dict[int, _Characteristic] = {}
        # What K-fields with the index 0 say, by the part under which they stand.
        self.shared: dict[int, dict[int, str]] = {}
        self.implied = 0
        self.announced: tuple[str, int] | None = None
        # The characteristics described since the last line of values, which the next one serves.
        self.batch: list[int] = []
        self.is_batch_closed = False

    def error(self, cause: str) -> InputError:
        return InputError(cause, _EXPORT_AGAIN, Location(self.file, self.line))

    def read_line(self, text: str) -> None:
        if keyed := KEY_LINE.fullmatch(text):
            key, content = int(keyed[1]), keyed[4] or ""
            pieces = [content] if keyed[2] else content.split(BETWEEN_CHARACTERISTICS)
            for index, piece in enumerate(pieces, int(keyed[2] or 1)):
                self._read_key(key, index, int(keyed[3] or 0), piece.strip())
        elif text.startswith("K") and not re.match(r"K10[01] ", text):
            raise self.error(f"{quote(text)} is not a K-field.")
        elif text and not text.startswith("K"):
            self._read_values(text)

    def _read_key(self, key: int, index: int, position: int, content: str) -> None:
        if key == COUNT:
            self.announced = content, self.line
        elif key == VALUE:
            self._add_value(index, position, content)
        elif key == ATTRIBUTE:
            self._imply(0 if index else len(self.characteristics) - 1, weight=0.02)
            for one in [self._described(index)] if index else self.characteristics.values():
                if not max(position, 1) <= len(one.values):
                    raise self.error("This attribute does not follow a measured value.")
                one.values[position - 1].attribute = content
        elif 1000 <= key < 2000 and index:
            self.part = index
            self.parts.setdefault(index, {})[key] = content
        elif 2000 <= key < 3000:
            self._describe(key, index, content)

    def _describe(self, key: int, index: int, content: str) -> None:
        if index and index not in self.characteristics:
            self.characteristics[index] = _Characteristic(self.part)
            if self.is_batch_closed:
                self.batch, self.is_batch_closed = [], False
            self.batch.append(index)
        keys = self.characteristics[index].keys if index else self.shared.setdefault(self.part, {})
        if key in (NUMBER, NAME, UNIT) and keys.get(key, content) != content:
            raise self.error(f"K{key}/{index} was {quote(keys[key])}, and is now {quote(content)}.")
        keys[key] = content

    def keys_of(self, one: _Characteristic) -> dict[int, str]:
        """Its own K-fields, over those for its whole part, over the first for the whole file."""
        first = next(iter(self.shared.values()), {})
        return first | self.shared.get(one.part, {}) | one.keys

    def _imply(self, values: int, weight: float = 1) -> None:
        """A short line can stand for a value of every characteristic, so they are counted."""
        self.implied += round(values * weight)
        if self.implied > MOST_IMPLIED_VALUES:
            raise self.error(f"Its lines leave out more than {MOST_IMPLIED_VALUES:,} values.")

    def _described(self, index: int) -> _Characteristic:
        if index not in self.characteristics:
            raise self.error(
                f"There is a value for characteristic {index}, which is not described."
            )
        return self.characteristics[index]

    def _add_value(self, index: int, position: int, content: str) -> None:
        values = self._described(index).values
        if position not in (0, len(values) + 1):
            raise self.error(f"Value number {position} follows value number {len(values)}.")
        values.append(_Value(content, self.line))

    def _read_values(self, text: str) -> None:
        portions = text.split(BETWEEN_CHARACTERISTICS)
        if len(portions) > 1 and not portions[-1]:
            portions.pop()
        if not self.is_batch_closed:
            self.batch, self.is_batch_closed = sorted(self.batch), True
        served = self.batch if len(portions) <= len(self.batch) else sorted(self.characteristics)
        if len(portions) > len(served):
            raise self.error(
                f"This line has {len(portions)} values for {len(served)} characteristics."
            )
        if (
            len(served) > 1
            and text == portions[0].split(BETWEEN_FIELDS)[0]
            and kind_of(text) == TEXT
        ):
            raise self.error(f"{quote(text)} is neither a K-field nor a line of values.")
        if len(portions) < len(served):
            self._refuse_doubtful_part(served)
            self._imply(len(served) - len(portions))
        # A line that stops early leaves blanks, so that a missing measurement is not overlooked.
        for position, index in enumerate(served):
            one = self.characteristics[index]
            portion = portions[position] if position < len(portions) else ""
            value, attribute, *_ = [*portion.split(BETWEEN_FIELDS), ""]
            one.values.append(_Value(value.strip(), self.line, attribute.strip()))

    def _refuse_doubtful_part(self, served: list[int]) -> None:
        if self.characteristics[served[0]].part != self.characteristics[served[-1]].part:
            raise InputError(
                "This line has values for only some characteristics of several parts, and programs "
                "differ on which part they belong to.",
                "Export one part to a file, or the values as K0001 fields.",
                Location(self.file, self.line),
            )


def with_description(name: str, open_file: Callable[[str], File]) -> tuple[File, File | None]:
    """The named file; or, of a .dfd and its .dfx, the values and then their description."""
    stem, suffix = name[:-1], name[-4:]
    if suffix.lower() not in (".dfd", ".dfx"):
        return open_file(name), None
    given = open_file(name)
    last = {"d": "x", "x": "d", "D": "X", "X": "D"}[name[-1]]
    is_whole = b"K2" in given.data and re.search(rb"K0001|\n[-+.,\d]", given.data)
    if is_whole:
        return given, None
    other = open_file(stem + last)
    return (other, given) if last in "xX" else (given, other)


def read_qdas(text: str, file: str, options: ReadOptions) -> Document:
    parser, first = _Parser(file), options.description
    texts = {first.name: decode(first, options.encoding)[0]} if first else {}
    for parser.file, lines in (texts | {file: text}).items():
        if lines.count("\n") > 10 * MOST_ROWS:
            raise too_many_rows(file, MOST_ROWS)
        for parser.line, line in enumerate(lines.split("\n"), 1):
            parser.read_line(line.strip(" \t"))
    _check_count(parser)
    found = {index: one for index, one in parser.characteristics.items() if one.values}
    names = {index: _names(parser, index) for index in found}
    uses = Counter(spellings[0] for spellings in names.values())
    titles = [spellings[0 if uses[spellings[0]] == 1 else -1] for spellings in names.values()]
    fields = [
        _field(title, names[index], parser.keys_of(one), one.values, file)
        for title, (index, one) in zip(unique_names(titles), found.items(), strict=True)
    ]
    return Document([RawTable(fields)], named=True)


def _check_count(parser: _Parser) -> None:
    count, parser.line = parser.announced or ("", 0)
    if re.fullmatch(r"[0-9]{1,9}", count) and int(count) > len(parser.characteristics):
        described = len(parser.characteristics)
        raise parser.error(f"It announces {count} characteristics but describes {described}.")


def _names(parser: _Parser, index: int) -> tuple[str, ...]:
    """Its name, its number, and last the name under its part's, for files with several parts."""
    one = parser.characteristics[index]
    part = parser.parts.get(one.part, {})
    own = [name for key in (NAME, NUMBER) if (name := parser.keys_of(one).get(key))] or [str(index)]
    parts = [name for key in (PART_NAME, PART_NUMBER) if (name := part.get(key))] or [str(one.part)]
    return (*own, *(f"{part_name}/{name}" for part_name in parts for name in reversed(own)))


def _field(
    title: str, names: tuple[str, ...], keys: dict[int, str], values: list[_Value], file: str
) -> Field:
    kept = [value for value in values if value.attribute != _FILLER]
    marked = [value for value in kept if value.attribute.strip("0")]
    notes = []
    if marked:
        notes.append(
            f"{len(marked)} of the values of {quote(title)} are marked as empty or not valid and "
            f"count as blank; the first, on line {marked[0].line}, has attribute "
            f"{quote(marked[0].attribute)}."
        )
    if len(kept) < len(values):
        notes.append(f"{len(values) - len(kept)} fillers (attribute {_FILLER}) were left out.")
    problem = None
    if keys.get(TYPE, "").strip("0"):
        cause = f"{quote(title)} is counted or graded (K2004 is {quote(keys[TYPE])}), not measured."
        problem = Problem(cause, "Pick a measured characteristic.")
    return Field(
        title,
        ["" if value.attribute.strip("0") else _as_number(value.text) for value in kept],
        OnDemand([value.line for value in kept], lambda line: Location(file, line)),
        unit=keys.get(UNIT, ""),
        other_names=names,
        notes=tuple(notes),
        problem=problem,
        stated_role=Role.ACTUAL,
    )


def _as_number(text: str) -> str:
    """The format has no thousands separators, so either mark can only be the decimal one."""
    return Exact(re.sub(r"[ ',]", "_", text if "." in text else text.replace(",", ".")))
