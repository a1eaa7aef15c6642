"""Beside its deviations, a plain number may be the nominal or the actual."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import dropwhile

import numpy as np

from checker.errors import Problem, quote
from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.model import Wanted
from checker.readers.cells.roles import Role, role_of, sole_role, without_role
from checker.readers.vocabulary import fold
from checker.units import LENGTH


def open_size(raw: RawTable, source: Field, wanted: Wanted) -> Iterator[Problem]:
    """A length that never changes, followed by deviations, may be their nominal."""
    if not source.number or wanted.dimension != LENGTH:
        return
    after = (field for field in raw.fields if (field.number or 0) > source.number)
    beside = next(dropwhile(lambda field: field.role is Role.TOLERANCE, after), None)
    if beside is None or source.role or not is_deviation(beside) or len(set(source.sample)) > 1:
        return
    has_nominal = any(field.role is Role.NOMINAL for field in raw.fields)
    if not has_nominal and not is_called_measured(raw, source) and first_departure(beside):
        yield Problem(
            f"Beside {quote(beside.label)}, {quote(source.label)} may be nominal or measured.",
            f"If it was measured, give `columns: {{{wanted.name}: {source.key}}}`. If it is "
            "nominal, export the actual values.",
            source.places[0],
        )


def is_deviation(field: Field) -> bool:
    return field.role is Role.DEVIATION and field.is_numeric and field.dimension in (None, LENGTH)


def first_departure(deviation: Field) -> tuple[Field, int] | None:
    """Where every deviation is zero, nominal and actual are the same."""
    rows = np.flatnonzero(np.abs(deviation.numbers()) > 0)
    return (deviation, int(rows[0])) if len(rows) else None


def is_called_measured(raw: RawTable, source: Field) -> bool:
    """By its heading, a title or the rows' labels, or by having its nominal beside it."""
    nominals = {fold(without_role(f.heading.name)) for f in raw.fields if f.role is Role.NOMINAL}
    labels = (field.sample[0] for field in raw.fields if field.sample and not field.is_numeric)
    return (
        source.role is Role.ACTUAL
        or fold(source.heading.name) in nominals
        or Role.ACTUAL in (*map(sole_role, raw.preamble[-1:]), *map(role_of, labels))
    )
