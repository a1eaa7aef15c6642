"""Tells which of the item's sizes a statement in a file means, and whether the two agree."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.errors import InputError
from checker.readers import Statement, Wanted
from checker.readers.picking.statements import is_one_of, without_tolerance
from checker.readers.vocabulary import fold, has, without, words
from checker.units import (
    DIMENSIONLESS,
    LENGTH,
    Unit,
    fit_unit,
    parse_unit,
    split_value,
    written_step,
)

# Two sizes this near give flows within 0.05 %, which is what a coefficient's rounding may hide.
_SAME_SIZE = 2.5e-4
# A whole number this near may be the nominal size, as 150 mm is of 152.4 mm.
_NOMINAL_SIZE = 0.05
_USUAL_UNITS = ("mm", "in", "m")
_SAME_WORD = {"bore": "diameter", "dia": "diameter", "id": "diameter"}
MAY_BE_ANOTHERS = "It may be of something other than the item."


def is_length(wanted: Wanted) -> bool:
    return wanted.unit is not None and wanted.unit.dimension == LENGTH


def is_size(wanted: Wanted, scope: Scope) -> bool:
    """Whether it is a length or a ratio of diameters that is one number, and no limit."""
    if not wanted.unit or wanted.unit.dimension not in (LENGTH, DIMENSIONLESS):
        return False
    is_limit = getattr(scope.spec.named[wanted.name], "is_limit", False)
    is_diameter = is_length(wanted) or "diameter" in _words(wanted.label)
    return is_diameter and not is_limit and len(set(scope.value(wanted.name).data.flat)) == 1


def names_a_diameter(label: str, wanted: Sequence[Wanted]) -> bool:
    """Whether a label names a ratio of diameters, or a diameter that is not an instrument's."""
    is_ratio = any("diameter" in _words(w.label) for w in _named_sizes(label, wanted))
    return is_ratio or ("diameter" in _words(label) and not has(label, "instrument", "reference"))


def contradicted_size(statement: Statement, sizes: Sequence[Wanted], scope: Scope) -> str | None:
    """The nearest size that the statement could mean, unless it agrees with one.

    A size under its own name must agree with that one. `Bore` may be any size of the item.
    """
    named = _named_sizes(statement.label, sizes)
    meant = named or [w for w in sizes if _describes(statement.label, w, scope.spec.title)]
    if not meant or any(agrees(statement.value, w.name, scope) for w in named or sizes):
        return None
    gaps = {w.name: gap for w in meant if (gap := _gap(statement.value, w.name, scope))}
    return min(gaps, key=gaps.__getitem__, default=None)


def _named_sizes(label: str, sizes: Sequence[Wanted]) -> list[Wanted]:
    """The sizes that have this label as a name, or else have all its words in their own label."""
    named = [w for w in sizes if is_one_of(label, (w.name, w.label, *w.aliases))]
    said = _words(label)
    return named or [w for w in sizes if len(said) > 1 and said <= _words(w.label)]


def _describes(label: str, wanted: Wanted, title: str) -> bool:
    """Whether the label has only words of this size's, or of the kind of meter."""
    said, own = _words(without(label, "upstream")), _words(f"{wanted.label} {wanted.name}")
    return "diameter" in said & own and said <= own | _words(title)


def _words(text: str) -> set[str]:
    return {_SAME_WORD.get(fold(word), fold(word)) for word in words(without(text, "filler"))}


def doubt_of_label(statement: Statement, sizes: Sequence[Wanted] | None = None) -> str:
    """Why a label may not mean one of the item's `sizes`. It is empty if it plainly does."""
    if statement.may_be_anothers:
        return MAY_BE_ANOTHERS
    if "pipe" in _words(statement.label):
        return "It may be the pipe's nominal or outside diameter, or that of the rig's pipe."
    is_named = sizes is None or _named_sizes(statement.label, sizes)
    return "" if is_named else "The label does not say which size is meant."


def doubt_of_number(text: str, name: str, scope: Scope) -> str:
    """Why a number that is not this size's may still be right. It is empty if it cannot be."""
    unit, size = scope.spec.named[name].unit, float(scope.value(name).data.flat[0])
    if not (unit and _in_si(text, unit)):
        return "It has no unit."
    is_near = (_gap(text, name, scope) or 0) <= _NOMINAL_SIZE * size
    return "It may be a nominal size." if is_near and re.fullmatch(r"\d+\D*", text) else ""


def sizes_differ(first: str, second: str) -> bool:
    """Whether two lengths, or two bare numbers, differ by more than their rounding."""
    pairs = ([_in_si(text, parse_unit(unit)) for text in (first, second)] for unit in ("mm", ""))
    return any(a and b and abs(a[0] - b[0]) > max(a[1], b[1]) / 2 for a, b in pairs)


def agrees(text: str, name: str, scope: Scope) -> bool | None:
    """Whether the value is what the text states, but for rounding. None if they do not compare."""
    gap = _gap(text, name, scope)
    return None if gap is None else gap == 0


def _gap(text: str, name: str, scope: Scope) -> float | None:
    """How far the value is from what the text states, beyond rounding, in SI units.

    A length that has no unit is taken in the usual unit that brings it nearest.
    """
    value, unit = scope.value(name), scope.spec.named[name].unit
    if not unit or value.unknown.any():
        return None
    is_bare = unit.dimension == LENGTH and re.fullmatch(r"[\d.]+", text)
    texts = [f"{text} {usual}" for usual in _USUAL_UNITS] if is_bare else [text]
    gaps = (
        max(0.0, float(np.max(abs(value.data - number))) - step / 2 - _SAME_SIZE * abs(number))
        for number, step in filter(None, (_in_si(one, unit) for one in texts))
    )
    return min(gaps, default=None)


def _in_si(text: str, unit: Unit) -> tuple[float, float] | None:
    """The number that the text states and the size of its last digit, if it is of this kind."""
    try:
        number, written = split_value(text := without_tolerance(text)[0])
        fitted = fit_unit(written, unit, "")
    except InputError:
        return None
    return float(fitted.to_si(number)), written_step(text) * fitted.scale
