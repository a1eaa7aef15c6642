"""Least squares on terms that a spec chooses, by Gram and Schmidt's orthogonalisation.

Each step is a formula of the language, so rows, groups, gaps and uncertainty need no code here.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from checker.engine.values.value import Value

# Evaluates a formula's text, with its names given by keyword.
Calculate = Callable[..., Value]

# A term that the earlier ones all but explain leaves the fit undetermined.
_SQUARED_LENGTH = "if(exact(sum(q^2)) > 1e-20 * sum(exact(term)^2), sum(q^2))"


class Fit:
    """y as a sum of `terms`, each times its coefficient."""

    def __init__(self, calculate: Calculate, y: Value, terms: Sequence[Value]) -> None:
        self._calculate, self._y, self._terms = calculate, y, terms
        self._overlaps: list[list[Value]] = []
        self._lengths: list[Value] = []
        self._weights: list[Value] = []
        basis: list[Value] = []
        self._residual = y
        for term in terms:
            q, overlaps = term, []
            for earlier, length in zip(basis, self._lengths, strict=True):
                overlap, q = self._without(q, earlier, length)
                overlaps.append(overlap)
            basis.append(q)
            self._overlaps.append(overlaps)
            self._lengths.append(calculate(_SQUARED_LENGTH, q=q, term=term))
            weight, self._residual = self._without(self._residual, q, self._lengths[-1])
            self._weights.append(weight)

    def _without(self, column: Value, q: Value, length: Value) -> tuple[Value, Value]:
        """How much of q the column holds, and what is left of it."""
        share = self._calculate("sum(column * q) / length", column=column, q=q, length=length)
        return share, self._calculate("column - share * q", column=column, share=share, q=q)

    def _summed(self, formula: str, at: Sequence[Value]) -> Value:
        """A formula's sum over the orthogonal terms q, where the spec's own terms are `at`."""
        total, basis = Value.single(0.0), list[Value]()
        steps = zip(at, self._overlaps, self._lengths, self._weights, strict=True)
        for q, overlaps, length, weight in steps:
            for share, earlier in zip(overlaps, basis, strict=True):
                q = self._calculate("q - share * earlier", q=q, share=share, earlier=earlier)
            basis.append(q)
            total = self._calculate(formula, total=total, q=q, length=length, weight=weight)
        return total

    def _leverage(self, at: Sequence[Value]) -> Value:
        return self._summed("total + q^2 / length", at)

    def _freedom(self) -> Value:
        terms = Value.single(float(len(self._terms)))
        return self._calculate("count(residual) - terms", residual=self._residual, terms=terms)

    def height(self, at: Sequence[Value]) -> Value:
        return self._summed("total + weight * q", at)

    def coefficient(self, position: int) -> Value:
        return self.height([Value.single(float(i == position)) for i in range(len(self._terms))])

    def standard_error(self) -> Value:
        return self._calculate("sqrt(sum(e^2) / dof)", e=self._residual, dof=self._freedom())

    def limit(self, at: Sequence[Value], level: Value) -> Value:
        """Half the curve's confidence interval."""
        return self._calculate(
            "student_t((1 + level)/2, dof) * s * sqrt(h)",
            level=level,
            dof=self._freedom(),
            s=self.standard_error(),
            h=self._leverage(at),
        )

    def studentized(self) -> Value:
        """Each residual over its standard error by a fit to the other rows.

        A row that alone fixes a coefficient has none. Rounding errors on an exact curve give zero.
        """
        return self._calculate(
            "if(dof > 1 and h < 1 - 1e-9,"
            " e / sqrt(max((sum(e^2) * (1 - h) - e^2) / (dof - 1), 1e-20 * sum(y^2))))",
            y=self._y,
            e=self._residual,
            h=self._leverage(self._terms),
            dof=self._freedom(),
        )
