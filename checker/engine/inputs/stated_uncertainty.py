"""Uncertainties as a job states them, turned into components."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.engine.inputs.job import coverage_factor_in, number_in
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import COVERAGE_FACTOR, Components, ErrorTerm, Influence
from checker.engine.values.value import Value
from checker.errors import InputError, Problems, at, quote, suggest
from checker.spec.document import listed, place_of, place_of_key
from checker.units import DIMENSIONLESS, LENGTH, Unit, fit_unit, parse_unit, split_value

QUALIFIERS = ("k", "dof", "distribution", "random")
# a + b L/c, as data sheets write it: L is in mm, and the sum in µm.
_NUMBER = r"\d+(?:\.\d+)?|\.\d+"
_MPE = re.compile(
    rf"[±(]*(?P<a>{_NUMBER})(?P<unit>um)?"
    rf"(?:\+(?:(?P<ppm>{_NUMBER})ppm|(?P<b>{_NUMBER})?[*·×]?L/(?P<c>{_NUMBER})))?\)?(?P<last>um)?"
)
_PLUS_BETWEEN_TERMS = re.compile(r"(?<=.)(?<!\d[eE])\+(?!/)")


@dataclass(frozen=True)
class StatedUncertainty:
    """A standard uncertainty: in SI units, or as a fraction of the value if `relative`.

    `growth` is a fraction of the value's size that is added to `u`, as in `10 Pa + 0.05 %`.
    """

    u: float
    relative: bool
    dof: float
    distribution: str
    random: bool
    growth: float = 0.0


def stated_uncertainties(
    stated: Any, shared: Mapping[str, Any], unit: Unit, name: str, typed: str = ""
) -> Iterator[StatedUncertainty]:
    """Turn each U that the job states for a value into a standard uncertainty.

    `stated` is one U, a mapping with U, or a list of those. `shared` may hold qualifiers for them
    all, such as `k`. `typed` is the unit in which the job gave the value, and so that of a U
    without one.
    """
    for item in listed(stated):
        fields = {key: shared[key] for key in QUALIFIERS if key in shared}
        fields |= item if isinstance(item, dict) else {"U": item}
        with at(place_of(item)):
            yield _stated(fields, unit, name, typed)


def _stated(fields: Mapping[str, Any], unit: Unit, name: str, typed: str) -> StatedUncertainty:
    if not isinstance(fields.get("U"), str):
        raise InputError(f"The uncertainty of {name} has no U.", "Write it like `U: 0.1 %`.")
    amount, relative, growth = _amount_in(fields["U"], unit, name, typed)
    distribution = str(fields.get("distribution", "normal"))
    divisor = coverage_factor_in(fields["k"]) if "k" in fields else COVERAGE_FACTOR
    if distribution == "rectangular":
        if "k" in fields:
            raise InputError("A rectangular distribution has no k.", "Give its half-width as U.")
        divisor = math.sqrt(3)
    dof = number_in(fields["dof"], "dof", 1, 1e9) if "dof" in fields else math.inf
    is_random = fields.get("random", False)
    return StatedUncertainty(
        amount / divisor, relative, dof, distribution, is_random, growth / divisor
    )


def _amount_in(text: str, unit: Unit, name: str, typed: str) -> tuple[float, bool, float]:
    """Read a U as its amount, whether that is relative, and its growth with the value."""
    if is_by_length(text) and unit.dimension == LENGTH:
        constant, growth = parse_mpe(text)
        return constant, False, growth
    terms = [_term(term, unit, name, typed) for term in terms_of(text)]
    constant = sum(amount for amount, relative in terms if not relative)
    share = sum(amount for amount, relative in terms if relative)
    if all(relative for _, relative in terms):
        return share, True, 0.0
    return constant, False, share


def _term(text: str, unit: Unit, name: str, typed: str) -> tuple[float, bool]:
    number, written = split_value(text)
    if number < 0:
        raise InputError(
            f"An uncertainty cannot be {quote(text)}.", "Give it without the minus sign."
        )
    if not written.text:
        with suppress(InputError):  # A file may spell its unit in a way of its own.
            written = parse_unit(typed)
    relative = written.dimension == DIMENSIONLESS and bool(written.text)
    if unit.dimension == DIMENSIONLESS:
        # Of a value that is itself in % or mm/m, such a U is in points: the larger reading.
        relative &= not (unit.text or typed.strip("1- ") or "/" in written.text)
    if number and not relative:
        written = fit_unit(written, unit.as_difference(), f"The uncertainty of {name}")
    return number * written.scale, relative


def terms_of(text: str) -> list[str]:
    """The terms of a sum, or else the one amount.

    >>> terms_of("1e+1 Pa + 0.05 %"), terms_of("+2 um")
    (['1e+1 Pa', '0.05 %'], ['+2 um'])
    """
    return [term.strip() for term in _PLUS_BETWEEN_TERMS.split(text.strip())]


def is_by_length(text: str) -> bool:
    """Whether this is written as a measuring machine's MPE is, such as `1.5 um + L/350`."""
    return bool(re.search(r"\+.*L */ *[\d.]", text))


def parse_mpe(text: object) -> tuple[float, float]:
    """A machine's bound on the error of a length L, as a and b of a + b L in SI.

    >>> parse_mpe("1.5 um + L/500"), parse_mpe("(2 + 4 L/1000) µm")
    ((1.5e-06, 2e-06), (2e-06, 4e-06))
    """
    found = _MPE.fullmatch(re.sub("[µμ]", "u", "".join(str(text).split())))
    if not (found and (found["unit"] or found["last"]) and float(found["c"] or 1)):
        raise InputError(
            f"The MPE {quote(text)} is not understood.",
            "Write it as `1.5 um + L/350`, where L is in mm and L/350 in µm.",
            place_of(text),
        )
    per_metre = float(found["b"] or 1) * 1e3 / float(found["c"]) if found["c"] else 0.0
    constant, per_metre = float(found["a"]), float(found["ppm"] or per_metre)
    if not constant or per_metre > 1000:
        raise InputError(
            f"No machine has an MPE of {quote(text)}.",
            "Copy it from the data sheet, with L in mm: `1.5 um + L/350`.",
            place_of(text),
        )
    return constant / 1e6, per_metre / 1e6


def components_of(stated: Sequence[StatedUncertainty], data: Array, name: str) -> Components:
    """Make an independent component of uncertainty from each stated part."""
    components = {}
    for number, part in enumerate(stated, start=1):
        rows = len(data) if part.random else 1
        label = name + (", random" if part.random else "")
        label += f" (part {number})" if len(stated) > 1 else ""
        influence = Influence(name, label, rows, part.dof, part.distribution)
        weights = part.u * (np.nan_to_num(data) if part.relative else np.ones(1))
        if part.growth:
            weights = weights + part.growth * np.abs(np.nan_to_num(data))
        components[ErrorTerm(influence, np.arange(rows) if rows > 1 else None)] = weights
    return components


def correlate(pairs: Sequence[Any], values: Mapping[str, Value], problems: Problems) -> None:
    """Enter the job's correlations in the influences that they join."""
    joined: dict[Influence, None] = {}
    for pair in pairs:
        with problems.gather(place_of(pair)):
            first, second = (_sole_influence(name, values) for name in pair["between"])
            if first is second or second in first.correlations:
                raise InputError(
                    f"The correlation between {' and '.join(pair['between'])} names the same "
                    "input twice, or repeats an earlier pair.",
                    "Remove it.",
                )
            with at(place_of_key(pair, "r")):
                r = number_in(pair["r"], "r", -1, 1)
            first.correlations[second] = second.correlations[first] = r
            joined |= {first: None, second: None}
    if joined and np.linalg.eigvalsh(correlation_matrix(list(joined))).min() < -1e-12:
        cause = "These correlations contradict each other."
        problems.add(
            cause,
            "No errors can have them all at once. Check the sign and size of each `r`.",
            place_of(pairs),
        )


def correlation_matrix(influences: Sequence[Influence]) -> Array:
    return np.array(
        [[a.correlations.get(b, float(a is b)) for b in influences] for a in influences]
    )


def _sole_influence(name: str, values: Mapping[str, Value]) -> Influence:
    if name not in values:
        raise InputError(f"The job gives no {quote(name)}.", suggest(name, values))
    common = [term.influence for term in values[name].components if term.index is None]
    if len(common) != 1 or common[0].distribution != "normal" or math.isfinite(common[0].dof):
        raise InputError(
            f"{name} cannot be correlated.",
            "Give it one normal uncertainty that is not random and has no `dof`.",
        )
    return common[0]
