"""Works out the sizes of a spec's shape for one job."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.names import Names
from checker.engine.values.arrays import Array
from checker.engine.values.value import Value
from checker.errors import NotMeasurable
from checker.scan.shape.meridian import nominal_sizes
from checker.scan.shape.nominal import Holes, Nominal, Piece
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import Formula, names_in
from checker.spec.shape import Shape, ShapeHoles, ShapePiece


class Sizing:
    """The shape with the job's own sizes, and typical ones where the job has none.

    `typical` names the values that were made up. `before_fit` passes over all that the scan
    would give, so that a fit can start from the result, and `all_typical` over the job's values
    too. `diameter` then sizes the throat.
    """

    def __init__(
        self,
        scope: Names,
        shape: Shape,
        *,
        before_fit: bool = False,
        all_typical: bool = False,
        diameter: float | None = None,
    ) -> None:
        self.shape = shape
        self.typical: set[str] = set()
        self._scope = scope
        self._values: dict[str, Value] = {}
        throat = shape.pieces[shape.throat].quantity("diameter")
        for name, formulas in shape.typical.items():
            is_fitted = before_fit and shape.scan in behind(scope.spec.quantities, [name])
            if name == throat and diameter:
                numbers = np.array([diameter])
            else:
                is_open = all_typical or is_fitted or name not in scope.spec.named
                numbers = np.empty(0) if is_open else _known(scope.value(name))
            if not len(numbers):
                self.typical.add(name)
                numbers = next((n for f in formulas if len(n := self._numbers(f))), numbers)
            if len(numbers):
                self._values[name] = Value.single(float(numbers.mean()))

    def _numbers(self, formula: Formula) -> Array:
        scope = self._scope.setting(self._values, propagate=False)
        return _known(Evaluator(scope)(formula.tree))

    @property
    def assumed(self) -> dict[str, float]:
        """The typical values that stand in for the job's."""
        return {n: float(value.data[0]) for n, value in self._values.items() if n in self.typical}

    def is_typical(self, formula: Formula) -> bool:
        return not self.typical.isdisjoint(names_in(formula.tree))

    def nominal(self) -> Nominal:
        """The shape with these sizes. Raises NotMeasurable if they make none."""
        shape = self.shape
        pieces = tuple(self._piece(piece) for piece in shape.pieces.values())
        holes = tuple(filter(None, map(self._holes, shape.holes.values())))
        nominal = Nominal(pieces, list(shape.pieces).index(shape.throat), holes)
        for (k, size), value in nominal_sizes(nominal).items():
            if value < 0 or (size == "slope" and value >= math.pi / 2):
                raise NotMeasurable(
                    f"These sizes leave no room for the part's {pieces[k].name}. Check them and "
                    "their units."
                )
        return nominal

    def _piece(self, piece: ShapePiece) -> Piece:
        sizes = self._sizes(piece.sizes)
        for size, formula in piece.sizes.items():
            if not (sizes.get(size, -1) > 0 or (piece.kind == "blend" and sizes.get(size) == 0)):
                raise NotMeasurable(f"The shape's {piece.name} needs {formula.text} above zero.")
        if "angle" in sizes:
            sizes["half_angle"] = sizes.pop("angle") / 2
        is_held = piece.kind == "blend" and not self.is_typical(piece.sizes["radius"])
        datum = piece.datum or self.shape.datum
        return Piece(piece.name, piece.label, piece.kind, sizes, datum, is_held)

    def _holes(self, holes: ShapeHoles) -> Holes | None:
        sizes = self._sizes(holes.sizes)
        if not (sizes.get("diameter", 0) > 0 and "position" in sizes):
            return None
        angles = self._numbers(holes.sizes["angles"]) if "angles" in holes.sizes else np.empty(0)
        if not len(angles):
            count = round(min(sizes.get("count", 1), 360))
            angles = np.arange(count) * 2 * np.pi / max(count, 1)
        where = holes.piece, holes.origin, sizes["position"]
        is_typical = any(self.is_typical(holes.sizes[size]) for size in ("position", "diameter"))
        pattern = sizes["diameter"], tuple(angles.tolist())
        return Holes(holes.name, holes.label, *where, *pattern, is_typical)

    def _sizes(self, formulas: Mapping[str, Formula]) -> dict[str, float]:
        found = {size: self._numbers(formula) for size, formula in formulas.items()}
        return {size: float(numbers.mean()) for size, numbers in found.items() if len(numbers)}


def _known(value: Value) -> Array:
    if value.data.dtype == object:
        return np.empty(0)
    return np.asarray(value.data[np.isfinite(value.data)])
