"""Reads one table's curve at the rows of another, which is the only way that two tables meet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.engine.evaluation.statistics import first_trial
from checker.engine.values import uncertainty
from checker.engine.values.arrays import Array, Index, Mask, spread
from checker.engine.values.value import Value, aligned, derived, either

_LEFT_OUT = -1  # No key has this number.


def interpolated(curve: Sequence[Value], wanted: Sequence[Value]) -> Value:
    """Interpolate linearly between a table's neighbouring points.

    `curve` is y, x and perhaps a key; `wanted` is the place along x, and the key to match.
    Rows beyond the ends are passed over, and one unknown point makes all unknown.
    The places count as exact, so only the uncertainty of y is carried.
    """
    curve, wanted = aligned(curve), aligned(wanted)
    points, places = (derived(np.zeros(1), columns) for columns in (curve, wanted))
    if (either(column.unknown for column in curve) & points.kept).any():
        unknown = replace(places, data=np.array([np.nan]))
        return replace(unknown, gaps=places.gaps | points.gaps)
    x, *key = (_cells(column, points) for column in curve[1:])
    at, *at_key = (_cells(column, places) for column in wanted)
    codes, at_codes = _numbered(*key, *at_key) if key else (np.zeros(1), np.zeros(1))
    # Complex numbers sort by their real part and then by the imaginary: here by key, then by x.
    keyed = np.where(first_trial(points.kept), codes + 1j * x, _LEFT_OUT)
    nodes, member, counts = np.unique(keyed, return_inverse=True, return_counts=True)
    low, high, share, is_within = _neighbours(nodes, at_codes + 1j * at)

    def along(column: Array) -> Array:
        """Points at one x are averaged."""
        in_order = np.nan_to_num(spread(column, len(x)))[..., np.argsort(member, kind="stable")]
        means = np.add.reduceat(in_order, np.cumsum(counts) - counts, axis=-1) / counts
        return np.asarray((1 - share) * means[..., low] + share * means[..., high])

    parts = uncertainty.combine([(1 / counts[member], curve[0].components)])
    parts = uncertainty.sum_groups(parts, np.ones(len(x), bool), member, len(nodes))
    sides = ((1 - share, low), (share, high))
    is_blank = either(column.unknown for column in wanted)
    kept = places.kept & (is_within | is_blank)
    beyond = {name: (along(own * 1.0) > 0) & is_within for name, own in points.outside.items()}
    result = replace(
        places,
        data=along(curve[0].data),
        active=kept,
        outside={**places.outside, **beyond},
        components=uncertainty.combine(
            (w * is_within, uncertainty.take(parts, i)) for w, i in sides
        ),
        unstated=curve[0].unstated,
    )
    return result.blanked(is_blank | ~kept, ()).settled()


def _cells(column: Value, table: Value) -> Array:
    return first_trial(spread(column.data, table.row_set.size if table.row_set else 1))


def _numbered(keys: Array, wanted: Array) -> tuple[Array, Array]:
    """A number for each key, the same in both tables."""
    numbers: dict[object, int] = {}
    own, other = ([numbers.setdefault(k, len(numbers)) for k in c.tolist()] for c in (keys, wanted))
    return np.array(own), np.array(other)


def _neighbours(nodes: Array, places: Array) -> tuple[Index, Index, Array, Mask]:
    """Each place's nodes below and above, the share of the latter, and whether both exist."""
    below, above = np.searchsorted(nodes, places, "right") - 1, np.searchsorted(nodes, places)
    low, high = below.clip(0), above.clip(0, len(nodes) - 1)
    is_within = (low == below) & (high == above)
    is_within &= (nodes.real[low] == places.real) & (nodes.real[high] == places.real)
    width = nodes.imag[high] - nodes.imag[low]
    is_between = is_within & (width > 0)
    share = np.divide(places.imag - nodes.imag[low], width, np.zeros(len(places)), where=is_between)
    return low, high, share, is_within
