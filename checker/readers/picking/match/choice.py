"""Which of a file's tables is read, and which columns of that."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.errors import InputError, Message, Problems, named, quote
from checker.readers.cells.fields import Document, Field, RawTable, refuse
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.cells.roles import Role, is_unmeasured
from checker.readers.formats.unread import refuse_without_numbers
from checker.readers.picking.headings.qualifiers import with_standard_flows
from checker.readers.picking.match.names import Matching, ask_for_a_sheet, either, heeded, match
from checker.readers.picking.match.rivals import Rivalry
from checker.readers.picking.match.sets import Sets, find_sets
from checker.readers.vocabulary import NUMERAL, has


@dataclass(frozen=True)
class Choice:
    """A table, the fields that serve all its rows, and those of each set if it is a wide one.

    `free` are the fields that supply no name, and that the job does not ignore.
    """

    raw: RawTable
    matching: Matching
    sets: Sets
    free: Sequence[Field] = ()

    @property
    def names(self) -> set[str]:
        return self.matching.names.union(*self.sets.values())

    @property
    def sources(self) -> list[tuple[str, Field]]:
        own = ((name, m.field) for members in self.sets.values() for name, m in members.items())
        return [*self.matching.fields.items(), *own]

    @property
    def fields(self) -> list[Field]:
        return [field for _, field in self.sources]

    @property
    def as_columns(self) -> dict[str, str]:
        """The job's `columns` that would make the same choice."""
        patterns = {name: m.pattern for name, m in next(iter(self.sets.values()), {}).items()}
        return {name: self.raw.name_of(f) for name, f in self.matching.fields.items()} | patterns

    def doubt(self, name: str, label: str) -> str:
        """The warning for a name that is read unasked, from a heading that is not understood."""
        member = self.sets.get(label, {}).get(name)
        claim = member.claim if member else self.matching.granted.get(name)
        if claim is None or not claim.unclear:
            return ""
        key = f'"{member.pattern}"' if member else claim.field.key
        # Naming the column ends the question, and applies no factor that its heading may hold.
        first = "If a number in the heading is a factor, first apply it in the file itself. "
        first = first if any(has(word, NUMERAL) for word in claim.unclear) else ""
        return Message(
            f"{quote(claim.field.label)} was read as ",
            named(name, claim.wanted.label),
            f", but it is not clear what {quote(' '.join(claim.unclear))} says of it.",
            remedy=f"{first}If it is {name}, give `columns: {{{name}: {key}}}`; if not, name "
            "another column there, or null.",
        )


def choose(raw: RawTable, wanted: Sequence[Wanted], options: ReadOptions) -> Choice:
    """Settle which of a table's fields supply which names."""
    raw = replace(raw, fields=with_standard_flows(raw.fields, wanted, options))
    problems, fields = Problems(), list(raw.fields)
    with problems.gather():
        fields = heeded(raw, options)
    sets = find_sets(fields, wanted, options)
    wide = {(name, m.field.number) for members in sets.values() for name, m in members.items()}
    shared = [field for field in fields if field.number not in {number for _, number in wide}]
    columns = {**options.columns, **dict.fromkeys(name for name, _ in wide)}
    matching = match(shared, wanted, replace(options, columns=columns))
    matching.problems += problems.found
    Rivalry(raw, wanted, options, matching).settle(shared)
    return Choice(raw, matching, sets, matching.free(shared))


def best_table(document: Document, wanted: Sequence[Wanted], options: ReadOptions) -> Choice:
    """The sheet or list with the most matches. Two that are equally good need the job's word."""
    choices = [choose(raw, wanted, options) for raw in document.raw_tables if raw.fields]
    if not choices:
        refuse(problem for raw in document.raw_tables for problem in raw.problems)
        kind = "points" if document.point_sets else "a trace" if document.trace else ""
        cause = f"It holds {kind}, and no values to pick." if kind else "It holds no values."
        raise InputError(cause, "Check that it is the right file.")
    own = {w.name for w in wanted if w.own}
    scores = [(choice.raw.size > 0, len(own & choice.names)) for choice in choices]
    best = [choice for choice, score in zip(choices, scores, strict=True) if score == max(scores)]
    if len(best) > 1 and max(scores)[1]:
        raise ask_for_a_sheet([choice.raw for choice in best], "such a table")
    choice = max(best, key=lambda choice: (len(choice.names), choice.raw.size))
    if not choice.names and any(w.unit for w in wanted):
        refuse_without_numbers(document)
    return choice


def no_match(document: Document, raw: RawTable, wanted: Sequence[Wanted]) -> InputError:
    names, listed = ", ".join(w.name for w in wanted if w.own), either(raw.fields, "; ")
    return InputError(
        f"No heading is understood as any of {names}. The file has: {listed}.",
        "Say which is which in the job, with a column's number or heading for each name: "
        f"`columns: {{NAME: N}}`.{document.encoding_hint(listed)}",
    )


def only_candidate(document: Document, wanted: Wanted, options: ReadOptions) -> Choice:
    """Choose the one field that could supply a name which no heading has."""
    tables = {f: raw for raw in document.raw_tables if raw.fields for f in heeded(raw, options)}
    candidates = [field for field in tables if _may_supply(field, wanted)]
    if len(candidates) > 1 and not document.named:
        candidates = [field for field in candidates if not field.numbers_the_rows]
    if len(candidates) == 1:
        (sole,) = candidates
        free = [field for field in tables if tables[field] is tables[sole] and field is not sole]
        return Choice(tables[sole], Matching({wanted.name: sole}), {}, free)
    roles = {field.role for field in tables if field.is_numeric}
    listed = either(candidates or list(tables), "; ")
    if not candidates and Role.ACTUAL not in roles and any(map(is_unmeasured, roles)):
        cause = f"It has no measured value to read as {wanted.name}, only {listed}."
        raise InputError(cause, "Export the actual values too.")
    cause = f"It is not clear what to read as {wanted.name}. The file has: {listed}."
    raise InputError(cause, f"Name one of them with `pick`.{document.encoding_hint(listed)}")


def _may_supply(field: Field, wanted: Wanted) -> bool:
    if wanted.unit is None:
        return not field.is_numeric
    has_dimension = field.dimension in (None, wanted.dimension)
    return field.is_numeric and has_dimension and not is_unmeasured(field.role)
