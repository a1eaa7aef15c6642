"""Whether a column that was not read could be meant in place of one that was.

| The heading that is read | Another column could be meant | None could |
|---|---|---|
| is understood | a warning; a refusal if it is headed as well or better | nothing |
| is not understood | a refusal | a warning, which `convert` gives |
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.errors import Message, Problem, listing, named
from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import last_place
from checker.readers.cells.model import Floats, ReadOptions, Wanted
from checker.readers.cells.roles import Role, is_unmeasured
from checker.readers.grids.grid import column_letters
from checker.readers.picking.headings.claims import Claim, Likeness, Sense, fits, is_vague, sense_of
from checker.readers.picking.match.names import Matching, either, how_to_choose
from checker.readers.vocabulary import fold
from checker.units import Unit

# Readings of one quantity by two instruments, or as set and as found, are not further apart.
LARGEST_RATIO = 2
_FINE_ROUNDING = 1e-3  # The last digit of a reading with four figures, as a share of it.
_ALIASES = {Likeness.ALIAS, Likeness.FOLDED_ALIAS}


@dataclass(frozen=True)
class Rivalry:
    """Holds the free columns of a table against those that a `matching` reads."""

    raw: RawTable
    wanted: Sequence[Wanted]
    options: ReadOptions
    matching: Matching

    def settle(self, fields: Sequence[Field]) -> None:
        """Add a problem or a warning for each name that another of these fields could supply."""
        free = self.matching.free(fields)
        if len(blocks := _blocks(self.raw, list(self.matching.fields.values()), free)) > 1:
            self._ask_for_a_block(blocks)
            return
        free = [field for field in free if not field.is_hidden and any(field.sample)]
        for read in list(self.matching.granted.values()):
            claims = {c.field: c for c in self.matching.claims if c.wanted is read.wanted}
            rivals = [f for f in free if self._could_be_meant(f, claims.get(f), read)]
            is_open = any(_is_headed_as_well(claims[f], read) for f in rivals if f in claims)
            if rivals:
                self._ask_which(read, rivals, must_choose=is_open or bool(read.unclear))

    def _could_be_meant(self, field: Field, claim: Claim | None, read: Claim) -> bool:
        sense = claim.sense if claim else sense_of(field.title, read.wanted)
        is_less = sense is Sense.LESSER or (read.sense, sense) == (Sense.BETTER, Sense.PLAIN)
        if sense is Sense.OTHER or (is_less and not read.unclear):
            return False
        if claim and claim.is_tentative and read.field.known_unit and not field.known_unit:
            return False  # `Flow point` is no flow.
        if claim and _is_as_good(claim, read):
            return self._ratio(read, field, is_headed_alike=True) != 0
        claim = claim if claim and not _is_another_symbol(claim) else None
        if not (claim or self._is_of_its_kind(field, read.wanted)):
            return False
        is_claimed = any(other.field is field for other in self.matching.claims)
        is_open = field.title and not is_claimed and is_vague(read, self.wanted)
        at_any_size = not claim.unclear or is_vague(read, self.wanted) if claim else is_open
        ratio = self._ratio(read, field)
        return bool(ratio and (at_any_size or ratio <= LARGEST_RATIO))

    def _is_of_its_kind(self, field: Field, wanted: Wanted) -> bool:
        """Whether a column may have this dimension, and is not understood as something else."""
        claims = (claim for claim in self.matching.claims if claim.field is field)
        is_understood = any(claim.is_understood for claim in claims)
        is_unheaded = not field.title and all(field.sample)
        return wanted.is_sought and not is_understood and (fits(field, wanted) or is_unheaded)

    def _ratio(self, read: Claim, other: Field, is_headed_alike: bool = False) -> float | None:
        """How many times larger one column is than the other; None if they cannot be compared.

        It is 0 if they hold the same values to their rounding, as in two units. Under unlike
        headings the column that is read must be finely rounded for that, or it may be a set point.
        """
        stated = self.options.units.get(read.wanted.name, read.field.heading.unit)
        unit = known_unit(stated) or known_unit("")
        its_unit = other.known_unit or unit
        are_columns = read.field.number and read.field.is_numeric and other.is_numeric
        if not (are_columns and unit and its_unit) or _kind(unit) != _kind(its_unit):
            return None
        (own, step), (theirs, its_step) = (
            self._in_si(read.field, unit),
            self._in_si(other, its_unit),
        )
        slack: float | Floats = step * (step != its_step)
        slack = slack if is_headed_alike else np.minimum(slack, _FINE_ROUNDING * abs(own))
        # Tables of conversion factors agree to about five digits.
        if np.all(
            (abs(own - theirs) <= 0.51 * (its_step + slack) + 5e-5 * abs(own)) | np.isnan(theirs)
        ):
            return 0
        sizes = [np.nansum(abs(v)) / max(1, np.isfinite(v).sum()) + 1e-100 for v in (own, theirs)]
        return float(max(sizes) / min(sizes))

    def _in_si(self, field: Field, unit: Unit) -> tuple[Floats, float]:
        """A column's values, and the usual size of their last digit."""
        numbers = field.numbers(self.options.decimal, self.raw.decimal)
        steps = [last_place(cell) for cell in field.sample[:100] if cell]
        return unit.to_si(numbers), unit.scale * float(np.median(steps or [0]))

    def _ask_which(self, read: Claim, rivals: Sequence[Field], must_choose: bool) -> None:
        name, fields, matching = read.wanted.name, [read.field, *rivals], self.matching
        if not must_choose:
            matching.rivals.update(rivals)
            cause = f" was read from {read.field.shown}, but it could also be {either(rivals)}."
            remedy = how_to_choose(name, fields)
            matching.warnings.append(Message(named(name, read.wanted.label), cause, remedy=remedy))
            return
        del matching.fields[name], matching.granted[name]
        if not read.is_tentative:
            fields.sort(key=lambda field: field.number or 0)
            matching.dispute(
                name, f"{name} could be {either(fields)}.", how_to_choose(name, fields)
            )

    def _ask_for_a_block(self, blocks: Sequence[str]) -> None:
        """A job that chose its columns by number is only warned."""
        cause = f"The table has blocks side by side, in the columns {listing(blocks)}."
        remedy = (
            f"If they hold the runs of one series, give `range: [{', '.join(blocks)}]`. To read "
            f"one alone, give {' or '.join(f'`range: {block}`' for block in blocks)}."
        )
        if self.matching.granted:
            self.matching.problems.append(Problem(cause, remedy))
        else:
            self.matching.warnings.append(Message(f"{cause} Only one was read.", remedy=remedy))


def _is_headed_as_well(claim: Claim, read: Claim) -> bool:
    return (claim.sense is Sense.BETTER is not read.sense) or _is_as_good(claim, read)


def _is_as_good(claim: Claim, read: Claim) -> bool:
    """Capitals decide between `d` and `D`, but not between two different aliases."""
    is_weaker = claim.is_tentative and claim.unclear and not read.unclear
    if is_weaker or claim.is_misfit != read.is_misfit:
        return False
    if fold(claim.spelling) != fold(read.spelling):
        return claim.likeness <= read.likeness or {claim.likeness, read.likeness} <= _ALIASES
    # Beside `Measured DP`, a plain `dp` may be the nominal or the reference.
    is_twin = (claim.field.role is Role.ACTUAL) != (read.field.role is Role.ACTUAL)
    return claim.likeness <= read.likeness or is_twin


def _is_another_symbol(claim: Claim) -> bool:
    """A capital may be all that tells two symbols apart, as in d and D, or Re_d and Re_D."""
    is_folded = claim.likeness is Likeness.FOLDED_NAME and claim.spelling[-1:] in "dDtT"
    return is_folded or claim.is_misfit


def _kind(unit: Unit) -> tuple[object, ...]:
    return unit.dimension, unit.gauge, unit.standard


def _blocks(raw: RawTable, read: Sequence[Field], free: Sequence[Field]) -> list[str]:
    """The columns of each block, if the headings that are read stand again further along."""
    lowest = {field.number: field.parts[-1] for field in raw.fields if field.number and field.parts}
    numbers = [field.number or 0 for field in read]
    if len(numbers) == 1:  # One heading may repeat by chance, but not with the labels of its rows.
        numbers = sorted({*numbers, raw.fields[0].number or 0})
    if len(numbers) < 2 or not lowest.keys() >= set(numbers):
        return []
    unread = {f.number: lowest.get(f.number or 0) for f in free if not is_unmeasured(f.role)}
    first, last = min(lowest), raw.fields[-1].number or 0
    shifts = [
        shift
        for shift in range(first - min(numbers), last - max(numbers) + 1)
        if not shift or all(unread.get(number + shift) == lowest[number] for number in numbers)
    ]
    edges = [*(first + shift - shifts[0] for shift in shifts), last + 1]
    return [f"{column_letters(a - 1)}:{column_letters(b - 2)}" for a, b in pairwise(edges)]
