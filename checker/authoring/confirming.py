"""Records one person's answers while they go through a spec with its standard open."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import groupby, product
from pathlib import Path

from checker.confirming.applying import confirmed
from checker.confirming.confirmations import ENDING, Confirmation, Confirmations
from checker.confirming.figures import Change, changes
from checker.confirming.requirements import Requirement, key_of, requirements, still_open
from checker.engine.library import FOLDERS_VARIABLE, Library
from checker.errors import InputError, quote
from checker.files import File, write_file
from checker.operators.registry import SIGNATURES
from checker.spec.model import Lookup, Spec

BASIS_WORDS = {
    "unconfirmed": "not yet checked against the standard",
    "secondary": "taken from a work that restates the standard",
    "house": "set by nozzlecheck, where no limit of the standard's is known",
}
_HEADING_WORDS = {
    "require": "must hold",
    "when": "applies if",
    "where": "for rows with",
    "by": "for each",
    "valid": "valid for",
    "solve": "the root of",
    "default": "unless the job gives it",
}


def heading_in_words(heading: str, spec: Spec) -> str:
    """One of a requirement's headings, for a person who has never seen a spec's YAML."""
    name, _, key = heading.rpartition(": ")
    words = _HEADING_WORDS.get(key, key)
    if not name:
        return words.capitalize()
    label = spec.named[name].label
    return label if key == "formula" else f"{label}, {words}"


def figures_in_words(shown: Requirement, spec: Spec) -> list[str]:
    """Each figure as written, with its place if it is in a table or has a twin."""
    figures, numbers, said = shown.figures, shown.numbers, []
    for heading, group in groupby(figures, lambda figure: figure.heading):
        own = [str(figure) for figure in group]
        name, _, key = heading.rpartition(": ")
        table = spec.quantities[name or shown.name].lookup if key == "table" else None
        places = _places_in(table, len(own), spec) if table else []
        for at, number in enumerate(own):
            words = places[at : at + 1]
            if not table and numbers.count(number) > own.count(number):
                words.append(heading_in_words(heading, spec))
            if not table and own.count(number) > 1:
                words.append(f"{own[: at + 1].count(number)} of {own.count(number)}")
            said.append(f"{number} ({', '.join(words)})" if words else number)
    return said


def _places_in(table: Lookup, figures: int, spec: Spec) -> list[str]:
    """Where each of a table's figures stands: first the keys that are numbers, then the cells."""
    axes = []
    for axis in filter(None, (table.rows, table.columns)):
        entry = spec.named.get(axis.key.text)
        axes.append([f"{entry.label if entry else axis.key.text} {key}" for key in axis.values])
    cells = [", ".join(keys) for keys in product(*axes)]
    return ["heading of a row or column"] * (figures - len(cells)) + cells


def changes_by(shown: Requirement, numbers: Mapping[int, str]) -> list[Change]:
    """What typing these numbers would change. `numbers` is as for `Worksheet.answer`."""
    return changes(shown.formulas, shown.corrected(numbers))


def change_in_words(change: Change) -> str:
    """The old and the new figure with their units, and how far apart they are if that is far."""
    said = f"Changes {change}."
    if not change.is_large:
        return said
    if math.isinf(change.factor):
        return f"{said} That is a change by more than a factor of two."
    way = "larger" if abs(change.new.value or 0) > abs(change.old.value or 0) else "smaller"
    return f"{said} That is {round(change.factor, 1):,g} times {way}."


@dataclass(frozen=True)
class Worksheet:
    """One spec's confirmations. Each answer is written at once, to the file as it then stands.

    A new file goes into the first of the library's folders.
    """

    library: Library
    spec_id: str

    @property
    def spec(self) -> Spec:
        return self.library.load(self.spec_id)

    @property
    def path(self) -> Path:
        if file := self.library.find_confirmations(self.spec_id):
            assert file.path
            return file.path
        if not self.library.folders:
            raise InputError(
                "There is no folder of the laboratory's specs to keep confirmations in.",
                f"Make one, and name it with --specs FOLDER or in {FOLDERS_VARIABLE}.",
            )
        return self.library.folders[0] / f"{self.spec_id}{ENDING}.yaml"

    @property
    def kept(self) -> Confirmations:
        file = self.library.find_confirmations(self.spec_id)
        return Confirmations.read(file) if file else Confirmations(self.spec_id)

    def open(self, constraints: Iterable[str] = ()) -> list[Requirement]:
        """What waits to be confirmed, and these constraints even if they cite no source."""
        return still_open(self.spec, [key_of("constraint", name, None) for name in constraints])

    def confirm(
        self, shown: Requirement, numbers: Mapping[int, str], clause: str, by: str, copy: str
    ) -> Confirmation:
        """Keep an answer. The arguments are as for `answer`."""
        entry = self.answer(shown, numbers, clause, by, copy)
        self._write(self.kept.adding(entry))
        return entry

    def answer(
        self, shown: Requirement, numbers: Mapping[int, str], clause: str, by: str, copy: str
    ) -> Confirmation:
        """Make the confirmation of a requirement, without saving it.

        `numbers` holds those of `shown.numbers` that the copy has otherwise, by position.
        """
        as_shipped = self.library.load(self.spec_id, with_confirmations=False)
        stated = {one.key: one for one in requirements(as_shipped, [shown.key])}.get(shown.key)
        if stated is None or stated.formulas.keys() != shown.formulas.keys():
            raise InputError(
                f"{quote(shown.label)} has changed since it was shown.",
                "Read it again before you confirm it.",
            )
        return Confirmation.of(stated, shown.corrected(numbers), clause, by, copy)

    def withdraw(self, key: str) -> None:
        self._write(self.kept.without(key))

    def hold_unconfirmed(self, hold: bool) -> None:
        self._write(replace(self.kept, hold_unconfirmed=hold))

    def _write(self, new: Confirmations) -> None:
        # A file that could not be applied would stop every check with this spec.
        as_shipped = self.library.load(self.spec_id, with_confirmations=False)
        confirmed(as_shipped, {self.spec_id: File(self.path.name, new.text.encode())}, SIGNATURES)
        write_file(self.path, new.text)


def remaining(spec: Spec) -> int:
    """How many limits and equations are yet to be read. A house limit is in no standard."""
    return sum(one.source.basis != "house" for one in still_open(spec))
