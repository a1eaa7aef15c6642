"""Uncertainty budgets as the record holds them: the lines of the GUM's table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.recording.quantities import Json, display_unit, numbers, shaped, without_empty
from checker.engine.values.arrays import Array
from checker.engine.values.row_sets import RowSet
from checker.engine.values.uncertainty import Influence, standard, variances
from checker.engine.values.value import Value
from checker.errors import listing
from checker.operators.model import Scan, ScanUncertainty
from checker.spec.dependencies import uses

# A row of a set of rows, counted from 0.
Row = tuple[RowSet | None, int]


class Budgets:
    """Makes the budgets of one check."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope

    @cached_property
    def _steps(self) -> set[str]:
        """The quantities that only lead to others, and so have no table in a report."""
        spec, value = self._scope.spec, self._scope.value
        known = (q for name, q in spec.quantities.items() if not value(name).unknown.all())
        return {used for q in known for used, _ in uses(q) if used != q.name} - {*spec.reported}

    @cached_property
    def _origins(self) -> dict[Influence, list[Value]]:
        """The values in which each influence arose. That of an equation arises in each use."""
        given = self._scope.given.values.values()
        origins = {term.influence: [value] for value in given for term in value.components}
        errors = self._scope.own_errors.values()
        return origins | {error.term.influence: error.uses for error in errors}

    def of_quantity(self, name: str) -> list[Json]:
        return self._lines(self._scope.value(name), None, is_full=name not in self._steps)

    def of_margin(self, margin: Value, row: Row) -> list[Json]:
        """The budget of a criterion's margin, which has already been taken from that `row`."""
        return self._lines(margin, row, is_full=True)

    def _lines(self, value: Value, row: Row | None, *, is_full: bool) -> list[Json]:
        """What each influence adds to u, the largest first. All those of one scan make one line."""
        lines: list[tuple[Json, Array]] = []
        scans: dict[str, dict[Influence, Array]] = defaultdict(dict)
        for influence, variance in variances(value.components).items():
            if self._scope.spec.named[influence.name].type == "points":
                scans[influence.name][influence] = variance
                continue
            line, u = _described(influence), np.sqrt(variance)
            lines.append(
                (line | self._sensitivity(influence, value, u, row) if is_full else line, u)
            )
        for name, shares in scans.items():
            parts = [{"label": i.label, "u": shaped(np.sqrt(v), value)} for i, v in shares.items()]
            line = _scan_line(self._scope.given.values[name].data[0])
            line |= {"label": self._scope.spec.named[name].label, "parts": parts}
            lines.append((line, np.sqrt(sum(shares.values()))))
        known = ~value.unknown
        lines.sort(key=lambda line: -np.where(known, np.nan_to_num(line[1]), 0).max())
        return [line | {"u": shaped(u, value)} for line, u in lines]

    def _sensitivity(self, influence: Influence, result: Value, u: Array, row: Row | None) -> Json:
        """The input's estimate and the sensitivity coefficient, whose product with its u is `u`.

        There is no one coefficient if the input's u `varies` among the values that the result uses.
        """
        unit = self._scope.spec.named[influence.name].unit
        origins = [_own_part(one, influence) for one in self._origins.get(influence, ())]
        if not (origins and unit):
            return {}
        estimate: Json = {"unit": unit.dimension.si_unit, "display_unit": display_unit(unit)}
        estimate |= without_empty({"difference": unit.difference})
        if origin := _beside(origins, row or (result.row_set, -1)):
            (divisor,) = origin.components.values()
            estimate["value"] = _compact(origin.data, result)
            estimate["u"] = _compact(np.abs(divisor), result)
        elif common := _common_uncertainty(origins):
            divisor, is_relative = np.array([common[0]]), common[1]
            estimate |= {"value": None, "u": common[0]}
            estimate |= {"unit": "", "display_unit": "%", "relative": True} if is_relative else {}
        else:
            return {"varies": True}
        terms = [term for term in result.components if term.influence is influence]
        # Errors of several rows that have been added in quadrature have no one sign.
        signed = result.components[terms[0]] if len(terms) == 1 and terms[0].mixing is None else u
        return {"estimate": estimate, "sensitivity": _compact(signed / divisor, result)}


def _described(influence: Influence) -> Json:
    return without_empty(
        {
            "input": influence.name,
            "label": influence.label,
            "distribution": influence.distribution,
            "dof": numbers(influence.dof)[0],
            "correlated": bool(influence.correlations),
        }
    )


def _own_part(value: Value, influence: Influence) -> Value:
    own = {term: part for term, part in value.components.items() if term.influence is influence}
    return replace(value, components=own)


def _beside(origins: Sequence[Value], row: Row) -> Value | None:
    """The one value of the input that goes with each of the result's rows, or with the one row."""
    origin, (rows, index) = origins[0], row
    if not all(np.array_equal(other.data, origin.data, equal_nan=True) for other in origins):
        return None
    if origin.row_set is None:
        return origin
    if rows is None or rows.index_into(origin.row_set) is None:
        return None
    return origin.on(rows) if index < 0 else origin.on(rows).taken(np.array([index]), None)


def _common_uncertainty(origins: Sequence[Value]) -> tuple[float, bool] | None:
    """The standard uncertainty that all the values share, and whether it is a relative one."""
    for is_relative in (False, True):
        columns = (standard(v.components) / np.abs(v.data) ** is_relative for v in origins)
        found = np.concatenate([column[np.isfinite(column)] for column in columns])
        if found.size and np.allclose(found, found[0], rtol=1e-9, atol=0):
            return float(found[0]), is_relative
    return None


def _compact(array: Array, result: Value) -> object:
    """One number if it holds for all the result's rows, or else one for each."""
    return numbers(array)[0] if array.size == 1 else shaped(array, result)


def _scan_line(scan: Scan) -> Json:
    stated = scan.uncertainty or ScanUncertainty()
    line = {"input": scan.name, "stated": "; ".join(_statements(stated))}
    is_mpe_alone = stated.mpe and not (stated.scale or stated.probe or stated.random)
    return line | {"distribution": "rectangular" if is_mpe_alone else "normal"}


def _statements(stated: ScanUncertainty) -> Iterator[str]:
    """The machine's MPE as a data sheet writes it, and any standard uncertainties."""
    if stated.mpe:
        constant, per_length = stated.mpe
        growth = f" + L/{1e-3 / per_length:.4g}" if per_length else ""
        yield f"MPE ({constant * 1e6:.4g}{growth}) µm" if growth else f"MPE {constant * 1e6:.4g} µm"
    parts = [(stated.scale, "ppm of scale"), (stated.probe, "µm of the probe")]
    parts.append((stated.random, "µm of each point"))
    if sizes := [f"{u * 1e6:.3g} {what}" for u, what in parts if u]:
        yield f"u = {listing(sizes)}"
