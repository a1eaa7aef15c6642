"""Conditions in three values: true, false and unknown. Unknown never becomes true."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from checker.engine.values.arrays import Array, Mask, any_row
from checker.engine.values.value import (
    Gap,
    Value,
    aligned,
    calculated,
    derived,
    either,
    merged,
)

RELATIVE_TOLERANCE = 1e-12
_ROUNDING = 2 * np.finfo(float).eps
_TRUE = Value.single(1.0)
_HOLDS: dict[str, Callable[[Array, Array], Mask]] = {
    "<": lambda gap, slack: gap < -slack,
    "<=": lambda gap, slack: ~(gap > slack),
    ">": lambda gap, slack: gap > slack,
    ">=": lambda gap, slack: ~(gap < -slack),
    "==": lambda gap, slack: ~(np.abs(gap) > slack),
    "!=": lambda gap, slack: np.abs(gap) > slack,
}


def tolerance(left: Value, right: Value) -> Array:
    """How far apart two values may lie and be equal, so that no unit conversion decides."""
    relative = RELATIVE_TOLERANCE * np.maximum(np.abs(left.data), np.abs(right.data))
    return np.asarray(np.fmax(relative, _ROUNDING * (left.magnitude + right.magnitude)))


def compare(left: Value, sign: str, right: Value) -> Value:
    left, right = operands = aligned([left, right])
    if left.bounds or right.bounds:
        return _compare_ranges(left, sign, right)
    if "O" in (left.data.dtype.kind, right.data.dtype.kind):
        holds = np.equal(left.data, right.data, dtype=object).astype(bool) == (sign == "==")
    elif left.is_absent or right.is_absent:
        holds = left.data + right.data  # It is unknown in every row.
    else:
        gap, slack = left.data - right.data, tolerance(left, right)
        holds = _HOLDS[sign](gap, slack)
    result = calculated(holds.astype(float), operands)
    # A condition carries no uncertainty, so what it measured counts as stating none.
    lost = {term.influence.name for side in operands for term in side.components}
    return replace(result, unstated=result.unstated | lost) if lost else result


def _compare_ranges(left: Value, sign: str, right: Value) -> Value:
    """True or false only where the answer is the same for all that the bounds allow."""
    if sign in ("==", "!="):
        equal = join("and", [compare(left, "<=", right), compare(left, ">=", right)])
        return equal if sign == "==" else negate(equal)
    first, second = (
        compare(left.at_end(greatest=end), sign, right.at_end(greatest=not end))
        for end in (False, True)
    )
    return first.blanked(first.data != second.data, left.gaps | right.gaps).settled()


def negate(value: Value) -> Value:
    return derived(1 - value.data, [value])


def join(word: str, operands: Sequence[Value]) -> Value:
    """Join conditions by `and` or `or`, row by row.

    `and` is false as soon as one side is, whatever is unknown, and `or` is likewise true.
    """
    operands = aligned(operands)
    deciding = float(word == "or")
    decided = either(operand.data == deciding for operand in operands)
    doubtful = either(operand.unknown for operand in operands if not operand.is_known)
    data = np.where(decided, deciding, np.where(doubtful, np.nan, 1 - deciding))
    return derived(data, operands).settled()


def present(value: Value) -> Value:
    """The language's `present(x)`, which is false where x was not given.

    It is unknown where x was given but could not be worked out.
    """
    failures = [gap for gap in value.gaps if gap.kind in ("undefined", "unmeasurable")]
    if not any(gap.kind == "missing" for gap in value.gaps):
        failures += [gap for gap in value.gaps if gap.kind == "bound"]
    result = Value((~value.void & value.kept) * 1.0, value.row_set)
    return result.blanked(value.void & value.kept, failures) if failures else result


Later = Callable[[], Value]


def first_that_holds(cases: Iterable[tuple[Later | None, Later]]) -> Value:
    """Row by row, the result of the first case whose condition holds.

    A result that no row takes is never evaluated, so its inputs are not asked for.
    """
    still_open = _TRUE
    taken: list[tuple[Value, Value]] = []
    for condition, result in cases:
        holds = condition() if condition else _TRUE
        # Most conditions are a job's choices, which need no sorting into rows.
        if still_open is _TRUE and holds.is_plain:
            if holds.data[0] == 1:
                return result().settled()
            continue
        here = join("and", [still_open, holds])
        if any_row(here.data == 1):
            taken.append((here, result()))
        still_open = _remaining(still_open, holds)
        if not any_row(still_open.data == 1):
            break
    everything = aligned([still_open, *(value for pair in taken for value in pair)])
    still_open, conditions, results = everything[0], everything[1::2], everything[2::2]
    unmatched = [Gap("undefined", reason="no case or table entry applies")]
    rest = Value.lacking([*still_open.gaps, *(unmatched if any_row(still_open.data == 1) else [])])
    chosen = merged([(c.data == 1, r) for c, r in zip(conditions, results, strict=True)], rest)
    inherited = derived(chosen.data, [chosen, replace(still_open, unstated=frozenset())])
    return replace(
        inherited, components=chosen.components, bulk=chosen.bulk, bounds=chosen.bounds
    ).settled()


def _remaining(still_open: Value, holds: Value) -> Value:
    """The rows that go on to the next case. A row in doubt stays so, whatever a later case says."""
    still_open, holds = aligned([still_open, holds])
    return derived(
        np.where(still_open.data == 1, 1 - holds.data, still_open.data), [still_open, holds]
    ).settled()
