"""Which field of a table supplies which of the wanted names."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field

from checker.errors import InputError, Message, Problem, Problems, named, quote, suggest
from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.picking.headings.claims import (
    Claim,
    Likeness,
    Sense,
    claims_of,
    exact_names,
    fits,
    is_vague,
)
from checker.readers.picking.headings.qualifiers import is_gauge, is_pressure
from checker.readers.vocabulary import fold, has, is_known

_MOST_LISTED = 30


@dataclass
class Matching:
    """`fields` supply the names. Those that the job did not choose are `granted` by a claim.

    `claims` are all that the headings make, whether granted or not. `rivals` have been asked about.
    """

    fields: dict[str, Field] = field(default_factory=dict)
    granted: dict[str, Claim] = field(default_factory=dict)
    claims: list[Claim] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    rivals: set[Field] = field(default_factory=set)
    disputed: set[str] = field(default_factory=set)

    @property
    def names(self) -> set[str]:
        return {*self.fields, *self.disputed}

    @property
    def understood(self) -> dict[str, Field]:
        """The fields that the job chose, and those whose headings are understood."""
        unclear = {name for name, claim in self.granted.items() if claim.unclear}
        return {name: field for name, field in self.fields.items() if name not in unclear}

    def dispute(self, name: str, cause: str, remedy: str) -> None:
        """Leave a name for the job to settle."""
        self.disputed.add(name)
        self.problems.append(Problem(cause, remedy))

    def free(self, fields: Sequence[Field]) -> list[Field]:
        """Those of these fields that supply no name."""
        return [field for field in fields if field not in self.fields.values()]


def match(fields: Sequence[Field], wanted: Sequence[Wanted], options: ReadOptions) -> Matching:
    """Give each name the field that the job chose, or else the one with the best claim to it."""
    matching, exact = _as_chosen(fields, wanted, options), exact_names(wanted)
    matching.warnings += _chosen_against_heading(matching.fields, wanted, options)
    matching.claims = [c for free in matching.free(fields) for c in claims_of(free, wanted, exact)]
    open_ = [claim for claim in matching.claims if _may_be_granted(claim, wanted, options)]
    open_ = sorted(_by_stated_units(open_, options.units), key=lambda claim: claim.rank)
    while open_:
        best = open_.pop(0)
        if not _is_needless(best, wanted, {*matching.names, *options.columns}):
            equals = [c for c in open_ if (c.field, c.rank) == (best.field, best.rank)]
            _grant(best, equals, matching)
            open_ = [c for c in open_ if c.wanted is not best.wanted and c.field is not best.field]
    return matching


def _as_chosen(fields: Sequence[Field], wanted: Sequence[Wanted], options: ReadOptions) -> Matching:
    problems = Problems()
    matching = Matching(problems=problems.found)
    for one in (one for one in wanted if options.columns.get(one.name) is not None):
        with problems.gather():
            matching.fields[one.name] = find_field(fields, str(options.columns[one.name]))
    return matching


def _chosen_against_heading(
    chosen: Mapping[str, Field], wanted: Sequence[Wanted], options: ReadOptions
) -> Iterator[str]:
    """Warn of a column that the job reads as a difference, though its heading names a level.

    So an outlet pressure is not taken for a differential pressure unseen.
    """
    levels = [w for w in wanted if w.own and is_pressure(w) and w.name not in options.columns]
    for one in (w for w in wanted if w.name in chosen and w.unit and w.unit.difference):
        claims = claims_of(chosen[one.name], levels, exact_names(wanted))
        for other in [c.wanted for c in claims if c.is_understood and not c.is_tentative][:1]:
            yield Message(
                f"{quote(chosen[one.name].label)} was read as ",
                named(one.name, one.label),
                ", as the job says, but its heading means ",
                named(f"{other.name} ({other.label})", other.label),
                ".",
                remedy=f"If it is that, remove {one.name} from `columns`. "
                f"If not, add `{other.name}: null` there.",
            )


def _may_be_granted(claim: Claim, wanted: Sequence[Wanted], options: ReadOptions) -> bool:
    """A name among other words needs more evidence than one that fills a cell."""
    one, source = claim.wanted, claim.field
    if claim.sense is Sense.OTHER or one.name in options.columns or options.infers_no_column:
        return False
    if not claim.is_tentative:
        return True
    has_unit = fits(source, one) or one.name in options.units
    # A gauge pressure would stop a job that has no use for it.
    is_readable = has_unit and (options.atmosphere is not None or not is_gauge(source, one))
    is_other = any(is_known(word) and not has(word, "circumstance") for word in claim.unclear)
    is_doubtful = is_other or (claim.unclear and is_vague(claim, wanted))
    return one.is_sought and is_readable and not is_doubtful


def _by_stated_units(claims: Sequence[Claim], units: Mapping[str, str]) -> list[Claim]:
    """A heading with no unit that fits several names goes to the one whose unit the job states."""
    taken = {c.field for c in claims if c.wanted.name in units and not c.field.heading.unit}
    return [
        c
        for c in claims
        if c.field not in taken or c.wanted.name in units or c.likeness is Likeness.NAME
    ]


def _is_needless(claim: Claim, wanted: Sequence[Wanted], settled: Collection[str]) -> bool:
    """Once the mass flow has a column, no `flow rate` is sought for the volume flow."""
    aliases = (a for w in wanted if w.name in settled for a in (*w.aliases, *w.fallback_aliases))
    return claim.is_tentative and claim.spelling in aliases


def _grant(best: Claim, equals: Sequence[Claim], matching: Matching) -> None:
    """Grant the best claim, unless its field has as good a claim to another name."""
    name, names = best.wanted.name, [claim.wanted.name for claim in (best, *equals)]
    if len(names) == 1 or best.is_misfit:
        matching.fields[name], matching.granted[name] = best.field, best
    elif best.wanted.own and not best.is_tentative:
        options = " or ".join(columns_line({own: best.field}) for own in names)
        cause = f"{quote(best.field.label)} could be {' or '.join(names)}."
        matching.dispute(name, cause, f"Say which in the job: {options}.")


def find_field(fields: Sequence[Field], name: str) -> Field:
    """Find the one field that has this heading, or this cell in its heading, or this number."""
    tests: list[Callable[[Field], bool]] = [
        lambda f: name == f.title,
        lambda f: name in (f.heading.name, *f.other_names, *f.parts),
        lambda f: fold(name) in map(fold, (f.label, f.heading.name, *f.other_names, *f.names)),
        lambda f: f.number is not None and name == str(f.number),
    ]
    found = next(filter(None, (list(filter(test, fields)) for test in tests)), [])
    if len(found) == 1:
        return found[0]
    if found:
        remedy = "Name one of them in full" + ", or give its number" * bool(found[0].number)
        raise InputError(f"{quote(name)} could be {either(found)}.", f"{remedy}.")
    remedy = suggest(name, (f.label for f in fields))
    raise InputError(f"There is no {quote(name)} in this file.", remedy)


def either(fields: Sequence[Field], joint: str = " or ") -> str:
    """List candidates for a message, each with its whole heading and its first values."""
    shown = joint.join(field.shown for field in fields[:_MOST_LISTED])
    return shown + f"{joint}{len(fields) - _MOST_LISTED} more" * (len(fields) > _MOST_LISTED)


def columns_line(fields: Mapping[str, Field]) -> str:
    """The line of a job that reads these fields as these names."""
    return f"`columns: {{{', '.join(f'{name}: {field.key}' for name, field in fields.items())}}}`"


def how_to_choose(name: str, fields: Sequence[Field]) -> str:
    """The remedy for a name with several candidates. It prefers none of them."""
    if len(fields) != 2:
        return f"Say which in the job, with its number in place of N: `columns: {{{name}: N}}`."
    return f"Say which in the job: {' or '.join(columns_line({name: one}) for one in fields)}."


def heeded(raw: RawTable, options: ReadOptions) -> list[Field]:
    """The table's fields, less those that the job says to `ignore`."""
    lines, ignored = (*raw.lines, *raw.other_tables), []
    for name in (n for n in options.ignore if not any(line.is_in([n]) for line in lines)):
        # A note, or a layout's column of remarks, may stand in only some of a rig's files.
        may_be_absent = options.layout or " " in name or not name.isascii()
        with suppress(InputError) if may_be_absent else nullcontext():
            ignored.append(find_field(raw.fields, name))
    return [field for field in raw.fields if field not in ignored]


def ask_for_a_sheet(raw_tables: Sequence[RawTable], what: str) -> InputError:
    names = " and ".join(quote(raw.name) for raw in raw_tables[:10])
    keys = " or ".join(f"`sheet: {raw.key}`" for raw in raw_tables[:10])
    return InputError(f"{names} each hold {what}.", f"Choose one in the job: {keys}.")
