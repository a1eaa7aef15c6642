"""What a heading says of a wanted name.

A heading claims a name by holding it, or one of its aliases. Every other word in the heading must
then be accounted for: it belongs to the name, or the vocabulary knows it, or it is not understood.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from functools import lru_cache

from checker.readers.cells.fields import Field
from checker.readers.cells.headings import parse_heading
from checker.readers.cells.model import Wanted
from checker.readers.cells.roles import (
    Role,
    is_unmeasured,
    role_of,
    sole_role,
    without_role,
)
from checker.readers.picking.headings.qualifiers import is_actual_volume, is_pressure
from checker.readers.vocabulary import fold, has, key_of, terms, words
from checker.units import MASS_FLOW, PRESSURE, TEMPERATURE, VOLUME_FLOW

# A coverage factor in a heading or a title, as in `U (k = 2)`.
COVERAGE = re.compile(r"[\s,;]*(?:[(\[]\s*k ?= ?(\d[\d.,]*)\s*[)\]]|\bk ?= ?(\d(?:[.,]\d+)?))")
_FLOWS = (MASS_FLOW, VOLUME_FLOW)


class Likeness(IntEnum):
    """How a heading resembles a wanted name, best first."""

    NAME = 0
    ALIAS = 1
    FOLDED_NAME = 2
    FOLDED_ALIAS = 3
    AMONG_OTHER_WORDS = 4


class Sense(Enum):
    """What a heading's other words make of its column, as a source for one name."""

    PLAIN = auto()
    BETTER = auto()  # As a corrected value is than the plain one.
    LESSER = auto()  # As the meter's own indication is than the reference flow.
    OTHER = auto()  # Another quantity: a nominal, or the room's temperature.


@dataclass(frozen=True)
class Claim:
    """That a field may supply a name, which its heading has as `spelling`.

    `unclear` are the heading's words that are not known to be harmless. `is_misfit` is true if its
    unit is unknown or of another dimension.
    """

    wanted: Wanted
    field: Field
    likeness: Likeness
    spelling: str
    unclear: tuple[str, ...] = ()
    sense: Sense = Sense.PLAIN
    is_misfit: bool = False

    @property
    def rank(self) -> tuple[bool, bool, bool, Likeness]:
        return self.is_misfit, bool(self.unclear), not self.wanted.own, self.likeness

    @property
    def is_understood(self) -> bool:
        return not (self.unclear or self.is_misfit)

    @property
    def is_tentative(self) -> bool:
        """A tentative claim is dropped in case of doubt, where another would stop the job."""
        return self.likeness is Likeness.AMONG_OTHER_WORDS


def recogniser(wanted: Sequence[Wanted], chosen: Iterable[str | None]) -> Callable[[str], bool]:
    """Make the test of whether a cell looks like one of the headings sought."""
    loose = {fold(name) for w in wanted if w.own for name in _names(w)}
    cells = (cell for name in filter(None, chosen) for cell in (name, *name.split(" / ")))
    loose |= {fold(cell) for cell in cells if not cell.isdigit()}
    exact = exact_names(wanted)

    def recognises(cell: str) -> bool:
        name = parse_heading(cell).name
        return any(one in exact or fold(one) in loose for one in (cell, name, _as_plain(name)))

    return recognises if loose or exact else lambda cell: False


def exact_names(wanted: Sequence[Wanted]) -> frozenset[str]:
    return frozenset(name for w in wanted for name in w.names)


def claims_of(field: Field, wanted: Sequence[Wanted], exact: frozenset[str]) -> list[Claim]:
    """The field's claims to the names that explain most of its heading."""
    claims, spellings = [], dict.fromkeys(_spellings(field, exact))
    texts = (field.title, field.heading.name, *(text for text, _ in spellings))
    clues = _clues((*texts, *(COVERAGE.sub("", text) for text in texts)))
    for one in (one for one in wanted if not clues.isdisjoint(_clues(_names(one)))):
        found = [*_by_a_cell(field, one, spellings, exact), *_by_words(field, one)]
        found.sort(key=lambda claim: (claim.is_misfit, len(claim.unclear), claim.likeness))
        claims += found[:1]
    fitting = [claim for claim in claims if not claim.is_misfit] or claims
    fewest = min((len(claim.unclear) for claim in fitting), default=0)
    return [claim for claim in fitting if len(claim.unclear) == fewest]


def weigh(
    field: Field, wanted: Wanted, likeness: Likeness, spelling: str, is_misfit: bool = False
) -> Claim:
    """The claim of a field whose heading has this spelling of a name, by its other words."""
    if field.number is None:  # A characteristic's name is all of it.
        return Claim(wanted, field, likeness, spelling, is_misfit=is_misfit)
    sense = sense_of(_less(_wording(field, wanted, with_unknown_unit=True), spelling), wanted)
    if wanted.is_standard_volume and is_actual_volume(field):
        sense = Sense.OTHER
    unclear = unclear_words(field, wanted, spelling)
    return Claim(wanted, field, likeness, spelling, unclear, sense, is_misfit)


def sense_of(text: str, wanted: Wanted) -> Sense:
    """What these words make of a column, as a source for this name."""
    if wanted.unit is None:
        return Sense.OTHER if has(text, "unmeasured") else Sense.PLAIN
    is_a_level = wanted.dimension in (PRESSURE, TEMPERATURE) and not wanted.unit.difference
    is_elsewhere = has(text, "ambient") or (has(text, "downstream") and is_pressure(wanted))
    if has(text, "never the value") or (is_a_level and is_elsewhere):
        return Sense.OTHER
    # A reference meter has a pressure and a temperature of its own, but the same flow.
    is_flow = wanted.dimension in _FLOWS
    lesser = ["under test"] if is_flow else ["reference", "apparatus"]
    if has(text, *lesser, "uncorrected", "ambient", "downstream"):
        return Sense.LESSER
    return Sense.BETTER if has(text, "corrected", "reference") else Sense.PLAIN


def unclear_words(field: Field, wanted: Wanted, spelling: str = "") -> tuple[str, ...]:
    """The words of a heading that neither belong to this name nor are known to be harmless."""
    wording, own = _wording(field, wanted), _keys(" ".join((*_names(wanted), wanted.label)))
    if fold(_as_plain(wording)) in map(fold, (spelling, *wanted.names)):
        return ()
    harmless = ["harmless to a flow"] if wanted.dimension in _FLOWS else ["harmless", "under test"]
    harmless += ["pressure"] * (wanted.dimension == PRESSURE)
    return tuple(
        term.text
        for term in terms(_less(wording, spelling))
        if not term.means(*harmless)
        if not _keys(term.text) <= own or sense_of(term.text, wanted) is not Sense.PLAIN
    )


def is_vague(claim: Claim, wanted: Sequence[Wanted]) -> bool:
    """Whether another name of its dimension has the same words and more, as with `pressure`."""
    alike = (w for w in wanted if w.unit and w.dimension == claim.wanted.dimension)
    return any(
        _keys(claim.spelling) < _keys(n) for w in alike if w != claim.wanted for n in _names(w)
    )


def fits(field: Field, wanted: Wanted) -> bool:
    """Whether the heading states a unit of the wanted dimension.

    A standard volume is a mass, unless the spec asks for one.
    """
    unit = field.known_unit
    return bool(
        unit
        and (unit.dimension == wanted.dimension or (unit.standard and wanted.is_standard_volume))
    )


def _by_a_cell(
    field: Field, wanted: Wanted, spellings: Iterable[tuple[str, bool]], exact: frozenset[str]
) -> Iterator[Claim]:
    """The claims by the whole heading or one of its cells, each with or without its unit."""
    heading, unit = field.heading, field.known_unit
    for spelling, has_lost_its_end in spellings:
        if (likeness := _likeness(wanted, spelling, exact)) is None:
            continue
        has_unit = heading.unit is not None and (not unit or bool(unit.text))
        is_stated = has_lost_its_end or field.unit is not None or len(field.parts) > 1
        is_misfit = has_unit and is_stated and not fits(field, wanted)
        # A wrong unit is worth a refusal only under the table's own name, plainly written.
        is_sure = wanted.own and heading.firm and not (unit and likeness is Likeness.FOLDED_NAME)
        if is_sure or not is_misfit:
            yield weigh(field, wanted, likeness, spelling, is_misfit)


def _spellings(field: Field, exact: frozenset[str]) -> Iterator[tuple[str, bool]]:
    """Each text that may be a name, and whether a unit was cut from its end to get it."""
    if is_unmeasured(field.stated_role):  # It answers only to a name such as `deviation`.
        names = (field.title, *field.other_names)
        yield from ((name, False) for name in names if sole_role(name) is field.stated_role)
        return
    yield from ((name, field.heading.unit is not None) for name in field.other_names)
    for cell in field.parts or (field.title,):
        yield cell, False
        if COVERAGE.search(cell):
            yield parse_heading(COVERAGE.sub("", cell), field.unit).name, False
        # Where C is a name, `U(C)` is its uncertainty, and no U in degrees Celsius.
        is_of_a_name = field.heading.name in ("U", "u") and field.heading.unit in exact
        if cell not in exact and not is_of_a_name:
            for name in dict.fromkeys([parse_heading(cell, field.unit).name, field.heading.name]):
                yield name, field.heading.unit is not None
                if name not in exact:
                    yield _as_plain(name), field.heading.unit is not None


def _by_words(field: Field, wanted: Wanted) -> Iterator[Claim]:
    """The claims by words that stand anywhere in the heading, in any order."""
    is_misfit = bool(field.heading.unit and field.heading.firm) and not fits(field, wanted)
    if field.number is None or not wanted.unit or (is_misfit and field.known_unit):
        return
    wording = _wording(field, wanted)
    for name in _names(wanted):
        is_run_together = len(name) > 2 and fold(name) == fold(wording)
        if is_run_together or frozenset() < _keys(name) <= _keys(wording):
            yield weigh(field, wanted, Likeness.AMONG_OTHER_WORDS, name, is_misfit)


def _likeness(wanted: Wanted, spelling: str, exact: frozenset[str]) -> Likeness | None:
    if spelling in wanted.names:
        return Likeness.NAME if spelling == wanted.name else Likeness.ALIAS
    folded = fold(spelling)
    if folded not in wanted.folded_names or spelling in exact:
        return None
    if wanted.own and folded == fold(wanted.name):
        return Likeness.FOLDED_NAME
    is_an_alias = (wanted.own or len(folded) > 2) and folded in map(fold, wanted.aliases)
    return Likeness.FOLDED_ALIAS if is_an_alias else None


def _wording(field: Field, wanted: Wanted, with_unknown_unit: bool = False) -> str:
    """The heading less its unit. What only looks like a unit, as the end of `p_in` does, stays."""
    heading = field.heading
    if fits(field, wanted) or (heading.firm and not with_unknown_unit):
        return COVERAGE.sub("", heading.name)
    return " ".join(field.parts or (field.title,))


def _less(text: str, spelling: str) -> str:
    return " ".join(word for word in words(text) if key_of(word) not in _keys(spelling))


def _names(wanted: Wanted) -> tuple[str, ...]:
    return (*wanted.names, *wanted.fallback_aliases)


def _as_plain(name: str) -> str:
    """`Measured dp` as `dp`."""
    return without_role(name) or name if role_of(name) is Role.ACTUAL else name


@lru_cache(maxsize=4096)
def _keys(text: str) -> frozenset[str]:
    return frozenset(map(key_of, words(text)))


@lru_cache(maxsize=4096)
def _clues(texts: tuple[str, ...]) -> frozenset[str]:
    """The texts and their words, folded. A heading can claim only a name that shares one."""
    return frozenset(fold(part) for text in texts for part in (text, *words(text)))
