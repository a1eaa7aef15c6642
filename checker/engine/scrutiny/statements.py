"""Holds what a file says of its whole table against the job: the serial, the fluid and the sizes.

The file says it in a title line, or in a column that was not read. Where it plainly says otherwise
than the job, the table may be of another item. No verdict then rests on that table, until the job
is corrected or its `accept` gives a reason. A statement that may mean something else, such as an
instrument's serial or a fluid that is not known, only draws a warning, which `accept` ends.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import FileUse
from checker.engine.inputs.wanted import wanted_from
from checker.engine.scrutiny.phrases import amount, in_words, labelled
from checker.engine.scrutiny.sizes import (
    MAY_BE_ANOTHERS,
    agrees,
    contradicted_size,
    doubt_of_label,
    doubt_of_number,
    is_length,
    is_size,
    names_a_diameter,
    sizes_differ,
)
from checker.engine.scrutiny.synonyms import is_same_fluid, is_same_serial, may_be_same_serial
from checker.errors import Location, Message, quote
from checker.readers import Statement, Wanted
from checker.readers.picking.statements import about
from checker.readers.vocabulary import fold, has

_STORED_SERIAL = "report.serial"
_CHECK_THE_FILE = "Check that the file is of this item."


@dataclass(frozen=True)
class Contradiction:
    """A `statement` of a table's file that the job, or the table it is compared with, denies.

    It `matters` unless nothing was worked out with the job's own value. If the statement may mean
    something else, `doubt` is a sentence that says what.
    """

    use: FileUse
    statement: Statement
    finding: str
    remedy: str
    matters: bool = True
    doubt: str = ""

    @property
    def reason(self) -> str | None:
        """Why the job accepts the statement, if it does."""
        return self.use.accepted.get(self.statement.value)

    @property
    def withholds_verdicts(self) -> bool:
        return self.matters and not self.doubt and self.reason is None

    @property
    def needs_a_warning(self) -> bool:
        """A doubt needs none once the job has answered it, or if the reader asks about its line."""
        note = f"{self.statement.place}: The note "
        is_asked = any(warning.startswith(note) for warning in self.use.reading.warnings)
        return not (self.doubt and (self.reason or self.statement.is_ignored or is_asked))

    @property
    def message(self) -> Message:
        if self.reason is not None:
            reason = self.reason if self.reason.endswith((".", "!", "?")) else f"{self.reason}."
            return Message(self.finding, f" The file is accepted, for this reason: {reason}")
        key = self.statement.value.replace("'", "''")
        accept = f"If both are right, say why beside the file with `accept: {{'{key}': REASON}}`."
        doubt = f" {self.doubt}" if self.doubt else ""
        return Message(self.finding, doubt, remedy=f"{self.remedy} {accept}")


def contradictions(uses: Sequence[FileUse], scope: Scope, serial: str) -> list[Contradiction]:
    """Each statement in a file that the job contradicts. `serial` is the item's, if it has one.

    A file that gives a single input, such as a CMM's report, is only asked for its serial.
    """
    tables = [use for use in uses if use.input in scope.spec.tables]
    compared = [use for name in scope.spec.compares for use in tables if use.input == name]
    found: list[Contradiction] = []
    for use in uses:
        found += _other_serials(use, _serials_of(use, scope), serial, "the item's serial number is")
    for use in (use for use in tables if use.reading.statements):
        statements, wanted = use.reading.statements, wanted_from(scope.spec, use.input)
        found += _other_sizes([one for one in statements if not one.about], wanted, use, scope)
        for one in statements:
            if one.about == "fluid":
                found += _other_fluid(one, wanted, use, scope)
            elif one.about == "reference":
                found += _other_reference(one, wanted, use, scope)
    for earlier, later in pairwise(compared):
        found += _changed_diameters(earlier, later, scope)
        if scope.spec.compares_serials and not serial:
            found += _changed_serials(earlier, later, scope)
    return found


def needless_acceptances(uses: Sequence[FileUse], found: Sequence[Contradiction]) -> Iterator[str]:
    """A warning for each entry of an `accept` that settles nothing."""
    for use in uses:
        settled = {one.statement.value for one in found if one.use is use}
        for value in (value for value in use.accepted if value not in settled):
            yield Message(
                f"The job accepts {quote(value)} in {use.file}, but that is not in dispute.",
                remedy="Remove it, or write it just as the file does.",
            )


def _says(statement: Statement) -> str:
    return Message(statement.place, f" gives {quote(statement.label)} as {quote(statement.value)}")


def _serials_of(use: FileUse, scope: Scope) -> list[Statement]:
    """The serial numbers that a file states, and those that the spec has as its input."""
    stated = [one for one in use.reading.statements if one.about == "serial"]
    in_titles = {text for one in stated for text in (one.value, one.value.split()[0])}
    table = scope.spec.tables.get(use.input)
    for name in table.columns if table else ():
        entry, given = scope.spec.inputs[name], scope.given.values.get(name)
        if given and _STORED_SERIAL in entry.aliases:
            # One that was read from a title line is among the statements already.
            values = [v for v in dict.fromkeys(given.data) if v and v not in in_titles]
            place, are_several = Location(use.file), len(values) > 1
            stated += [Statement(entry.label, v, place, "serial", are_several) for v in values]
    return [one for one in stated if re.search(r"\d", one.value)]


def _other_serials(
    use: FileUse, stated: Sequence[Statement], serial: str, whose: str
) -> Iterator[Contradiction]:
    """Find the serial numbers in a file that are not this one.

    A title may name several instruments, so it is enough that one of them is the item. In a column,
    every row must be.
    """
    others = [one for one in stated if serial and not is_same_serial(one.value, serial)]
    if labels_of_item := {one.label for one in stated if one not in others}:
        others = [one for one in others if one.of_some_rows and one.label in labels_of_item]
    elif accepted := [one for one in others if one.value in use.accepted]:
        others = [one for one in others if one in accepted or one.of_some_rows]
    firsts = {one.value: one for one in reversed(others)}  # Of each value, its first statement.
    for one in reversed(firsts.values()):
        finding = Message(_says(one), f", but {whose} {quote(serial)}.")
        doubt = MAY_BE_ANOTHERS if one.may_be_anothers else ""
        if may_be_same_serial(one.value, serial):
            doubt = "It is not known whether these are one item."
        yield Contradiction(use, one, finding, _CHECK_THE_FILE, doubt=doubt)


def _changed_serials(earlier: FileUse, later: FileUse, scope: Scope) -> list[Contradiction]:
    """Find where two compared tables name different items. It serves if the job names none."""
    before, after = _serials_of(earlier, scope), _serials_of(later, scope)
    plain = [[one for one in stated if not one.may_be_anothers] for stated in (before, after)]
    # An instrument that served both times must not make two items one.
    before, after = plain if all(plain) else (before, after)
    shared = (new for new in after for old in before if is_same_serial(old.value, new.value))
    if not (item := next(shared, None) or next(iter(plain[1] or after or before), None)):
        return []
    whose = f"{(later if after else earlier).file} has"
    found = [
        *_other_serials(earlier, before, item.value, whose),
        *_other_serials(later, after, item.value, whose),
    ]
    return [replace(one, doubt=MAY_BE_ANOTHERS) for one in found] if item.may_be_anothers else found


def _other_fluid(
    statement: Statement, wanted: Sequence[Wanted], use: FileUse, scope: Scope
) -> Iterator[Contradiction]:
    """A contradiction, unless the file's fluid can be seen to be the job's."""
    own = [w.name for w in wanted if any(about(name) == "fluid" for name in (w.name, *w.aliases))]
    # A table in service has the calibration's fluid, unless the job gives it one of its own.
    names = (*own, *(name for name in scope.spec.inputs if about(name) == "fluid"))
    name = next((name for name in names if name in scope.given.values), None)
    if name is None:
        return
    used = str(scope.value(name).data.flat[0])
    if not (is_same := is_same_fluid(statement.value, used)):
        fluid = in_words(name, scope)
        yield Contradiction(
            use,
            statement,
            Message(_says(statement), ", but the job's ", fluid, f" is {quote(used)}."),
            f"If these are different fluids, correct {names[0]}, or check the rows of each fluid "
            "in a job of their own.",
            matters=_is_used_with(name, use, scope),
            doubt="It is not known whether these are one fluid." if is_same is None else "",
        )


def _is_used_with(name: str, use: FileUse, scope: Scope) -> bool:
    """Whether a value of the table's rows rests on this name. Finished coefficients do not."""
    rows = scope.given.tables[use.input]
    of_rows = (n for n, v in scope.computed.items() if v.row_set and v.row_set.root is rows)
    known = (scope.spec.quantities[n] for n in of_rows if not scope.computed[n].unknown.all())
    return name in scope.reads.behind(known)


def _other_reference(
    statement: Statement, wanted: Sequence[Wanted], use: FileUse, scope: Scope
) -> Iterator[Contradiction]:
    """Find where a file's standard conditions, such as `0 °C and 1 atm`, are not the job's."""
    if not any(one.is_standard_volume and one.name in use.columns for one in wanted):
        return
    names = [w.name for w in wanted if any(a.startswith("reference.") for a in w.aliases)]
    for text in re.split(r" and |, | ?[;/] ?", statement.value):
        for name in (name for name in names if agrees(text, name, scope) is False):
            taken = Message(", but the volumes were taken at ", _shown(name, scope), ".")
            remedy = f"If the file's standard conditions are right, give `{name}: {text}`."
            yield Contradiction(use, statement, Message(_says(statement), taken), remedy)


def _other_sizes(
    stated: Sequence[Statement], wanted: Sequence[Wanted], use: FileUse, scope: Scope
) -> Iterator[Contradiction]:
    """Each size that is not the job's. Of a column, only the first that is not accepted.

    In a table of measured lengths, a size may well change from row to row.
    """
    sizes = [w for w in wanted if is_size(w, scope)]
    has_lengths = any(is_length(w) and w.name in use.columns for w in wanted)
    warned: set[str] = set()
    for one in stated:
        if one.label in warned or (one.of_some_rows and has_lengths):
            continue
        if name := contradicted_size(one, sizes, scope):
            doubt = doubt_of_label(one, sizes) or doubt_of_number(one.value, name, scope)
            if one.value not in use.accepted and (one.of_some_rows or not doubt):
                warned.add(one.label)
            finding = Message(_says(one), ", but the job has ", _shown(name, scope), ".")
            remedy = "Coefficients hold only with the sizes that they were worked out for."
            yield Contradiction(use, one, finding, f"{_CHECK_THE_FILE} {remedy}", doubt=doubt)


def _changed_diameters(earlier: FileUse, later: FileUse, scope: Scope) -> Iterator[Contradiction]:
    """Find each diameter or ratio that two compared tables state differently, if none was read."""
    own = [w for w in wanted_from(scope.spec, later.input) if w.own and w.unit]
    lengths = [w for w in own if is_length(w) and not has(w.label, "uncertainty")]
    if not lengths or not all(scope.value(w.name).unknown.all() for w in lengths):
        return
    before = {fold(one.label): one for one in earlier.reading.statements}
    for one in {fold(one.label): one for one in later.reading.statements}.values():
        other = before.get(fold(one.label))
        if other and names_a_diameter(one.label, own) and sizes_differ(one.value, other.value):
            finding = Message(_says(one), ", but ", _says(other), ". Neither was used.")
            remedy = f"If it is the meter's, give {lengths[0].name} and that of the other table."
            doubt = doubt_of_label(one) or doubt_of_label(other)
            yield Contradiction(later, one, finding, remedy, doubt=doubt)


def _shown(name: str, scope: Scope) -> str:
    return Message(labelled(name, scope), f" = {amount(name, scope.value(name), 0, scope)}")
