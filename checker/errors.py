"""What goes wrong, worded for people who are not programmers."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

MOST_NAMES_LISTED = 25
LONGEST_QUOTE = 80


@dataclass(frozen=True)
class Location:
    """A place in a file. Lines and columns count from 1; `cell` is like `Runs!C7`."""

    file: str
    line: int | None = None
    column: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        parts = (self.file, self.cell) if self.cell else (self.file, self.line, self.column)
        return one_line(":".join(str(part) for part in parts if part is not None))

    @property
    def in_words(self) -> str:
        """The place as an auditor would say it, such as `runs.csv, line 7`."""
        within = f"cell {self.cell}" if self.cell else self.line and f"line {self.line}"
        return one_line(f"{self.file}, {within}" if within else self.file)


@dataclass(frozen=True)
class Problem:
    """One mistake. `subject` names the job input it concerns, so a form can show it there."""

    cause: str
    remedy: str = ""
    location: Location | None = None
    subject: str | None = None

    def __str__(self) -> str:
        place = f"{self.location}: " if self.location else ""
        return f"{place}{self.cause}" + (f"\n    {self.remedy}" if self.remedy else "")


class Message(str):
    """A warning or a reason, which is its finding followed by its remedy.

    The text is for whoever runs the job. `finding` is for the certificate: it has no remedy, and
    has places and the spec's names in words. So join messages as `parts`, since an f-string
    keeps only the text.

    >>> place, name = Location("runs.csv", 7), named("p0", "Pressure")
    >>> message = Message(place, ": ", name, " is low.", remedy="Give `skip: [7]`.")
    >>> message, message.finding
    ('runs.csv:7: p0 is low. Give `skip: [7]`.', 'runs.csv, line 7: “Pressure” is low.')
    """

    finding: str

    def __new__(cls, *parts: object, remedy: str = "") -> Message:
        message = super().__new__(cls, "".join(map(str, parts)) + f" {remedy}" * bool(remedy))
        message.finding = "".join(map(finding_of, parts))
        return message


def finding_of(part: object) -> str:
    """What the certificate prints for a message, or for a part of one."""
    if isinstance(part, Location):
        return part.in_words
    return part.finding if isinstance(part, Message) else str(part)


def worded(text: str, finding: str) -> Message:
    """A part of a message, which the certificate words in another way."""
    message = Message(text)
    message.finding = finding
    return message


def named(name: str, label: str) -> Message:
    """A spec's name in a message. The certificate prints its label."""
    return worded(name, f"“{label or name}”")


class InputError(Exception):
    """The user's input cannot be used. The only error that bad input may raise."""

    def __init__(self, cause: str, remedy: str = "", location: Location | None = None) -> None:
        super().__init__(cause)
        self.problems: tuple[Problem, ...] = (Problem(cause, remedy, location),)

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> InputError:
        unique = tuple(dict.fromkeys(problems))
        error = cls(unique[0].cause)
        error.problems = unique
        return error

    def at(self, location: Location | None) -> InputError:
        """The same error, with this place for each problem that has none."""
        return self.of(replace(p, location=p.location or location) for p in self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class NotMeasurable(Exception):
    """The data is sound but cannot give this result, such as too little arc for a roundness."""


class Problems:
    """Gathers a file's mistakes so that they are all reported at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, cause: str, remedy: str = "", location: Location | None = None) -> None:
        self.found.append(Problem(cause, remedy, location))

    @contextmanager
    def gather(
        self, location: Location | None = None, subject: str | None = None
    ) -> Iterator[None]:
        """Keep an InputError raised in the block, giving it this place if it has none."""
        try:
            yield
        except InputError as error:
            self.found.extend(
                replace(p, location=p.location or location, subject=p.subject or subject)
                for p in error.problems
            )

    def raise_any(self) -> None:
        if self.found:
            raise InputError.of(self.found)


@contextmanager
def at(location: Location | None) -> Iterator[None]:
    """Give this place to an InputError that leaves the block without one."""
    try:
        yield
    except InputError as error:
        raise error.at(location) from None


def quote(text: object) -> str:
    """The user's text for a message: quoted, short, and free of control characters."""
    shown = str(text)
    if len(shown) > LONGEST_QUOTE:
        shown = shown[:LONGEST_QUOTE] + "…"
    return f"'{one_line(shown)}'"


def quote_path(path: object) -> str:
    """Quote a path for a message. A long one is cut at the front, so that its file's name shows."""
    shown = str(path)
    return quote(shown if len(shown) <= LONGEST_QUOTE else "…" + shown[1 - LONGEST_QUOTE :])


def one_line(text: str) -> str:
    """The text with a mark in place of each line end or other control character."""
    return text if text.isprintable() else "".join(c if c.isprintable() else "�" for c in text)


def listing(items: Iterable[object]) -> str:
    *others, last = map(str, items)
    return f"{', '.join(others)} and {last}" if others else last


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known ones, or else the list of them."""
    names = list(dict.fromkeys(known))
    if not names:
        return "There is nothing to choose from here."
    near = [name for name in names if name.lower() == word.lower()]
    near = near or difflib.get_close_matches(word[:LONGEST_QUOTE], names, n=3)
    if near:
        return f"Did you mean {' or '.join(map(quote, near))}?"
    more = ", …" if len(names) > MOST_NAMES_LISTED else "."
    return f"Choose from: {', '.join(names[:MOST_NAMES_LISTED])}{more}"
