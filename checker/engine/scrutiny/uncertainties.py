"""Stated uncertainties that are too large to be meant."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.phrases import CHECK_THE_INPUTS, amount, in_rows, labelled
from checker.engine.values.uncertainty import COVERAGE_FACTOR, standard
from checker.errors import Message
from checker.spec.model import Named
from checker.units import ANGLE, DIMENSIONLESS, LENGTH


def greater_than_their_values(scope: Scope) -> Iterator[str]:
    """A sentence for each given value that its own U would allow to be zero."""
    for name, value in scope.given.values.items():
        entry = scope.spec.named[name]
        if not value.components or _may_be_near_zero(entry):
            continue
        expanded = COVERAGE_FACTOR * standard(value.components) * np.ones(value.data.shape)
        rows = (value.data > 0) & (expanded > value.data)
        if entry.sign != "positive":  # A log may pass through zero on its way up.
            rows &= expanded > np.nanmax(value.data, initial=0)
        if rows.any():
            row = int(np.argmax(rows))
            size, U = (amount(name, v, row, scope) for v in (value, replace(value, data=expanded)))
            yield Message(
                CHECK_THE_INPUTS,
                ": the U of ",
                labelled(name, scope),
                f" is greater than its value{in_rows(rows, value.row_set)} ({size} ± {U}).",
                remedy="Check the unit of the U.",
            )


def _may_be_near_zero(entry: Named) -> bool:
    """Whether a value may well be smaller than its uncertainty.

    That is so if it has no `sign`. If it may be zero, it must be nominal or else a length, an angle
    or a ratio, as offsets and errors of form are.
    """
    if entry.sign == "non-negative" and entry.unit:
        return entry.nominal or entry.unit.dimension in (LENGTH, ANGLE, DIMENSIONLESS)
    return entry.sign != "positive"
