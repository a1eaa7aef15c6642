"""The engine's arrays. Rows lie along the last axis, which has length 1 for a single value.

Any axes before it hold variations that are evaluated together: Monte Carlo trials, or the
positions along a plotted curve.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]


def any_row(rows: Mask) -> bool:
    """The same as `rows.any()`, which takes four times as long for a short table."""
    return bool(np.count_nonzero(rows))


def every_row(rows: Mask) -> bool:
    return bool(np.count_nonzero(rows) == rows.size)


def take_rows(array: Array, index: Index) -> Array:
    return array if array.shape[-1] == 1 else array[..., index]


def spread(array: Array, rows: int) -> Array:
    if array.shape[-1:] == (rows,):
        return array
    return np.broadcast_to(array, (*array.shape[:-1], rows))
