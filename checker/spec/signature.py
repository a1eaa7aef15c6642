"""What an operator takes and gives, so that a spec's `measure` is checked when it loads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Parameter:
    """One parameter. In the spec it is a formula; the operator receives, by `kind`:

    number   a float in SI; in a row-wise operator, an array with one entry for each row
    text     a string, one of `choices` if there are any
    points   a Scan
    trace    a Trace
    profile  a function from an array of axial positions, `z` in the formula, to an array

    `sensitive` says that the parameter's uncertainty reaches the outputs, as a pressure's does
    and a fitting window's does not. An `optional` parameter that is absent arrives as None.
    One that is `only_without_shape` has no effect on a scan to which the spec's shape is fitted.
    """

    description: str
    kind: Literal["number", "text", "points", "trace", "profile"] = "number"
    unit: str = ""
    choices: tuple[str, ...] = ()
    optional: bool = False
    sensitive: bool = False
    only_without_shape: bool = False


@dataclass(frozen=True)
class Output:
    """One that `is_yes_or_no` is 1 or 0 in formulas, and a word in the report."""

    description: str
    unit: str = ""
    is_yes_or_no: bool = False


@dataclass(frozen=True)
class Signature:
    """What a spec may write under `measure` for one operator, and the dimension of each result.

    A `row_wise` operator maps each row of its parameters to a row of its outputs. This one would
    be called as `measure: {operator: size, points: scan, output: diameter}`:

    >>> size = Signature(
    ...     "size",
    ...     "The diameter of a ring of points.",
    ...     parameters={"points": Parameter("The ring.", kind="points")},
    ...     outputs={"diameter": Output("Its diameter.", unit="mm")},
    ... )
    >>> size.outputs["diameter"].unit
    'mm'
    """

    name: str
    description: str
    parameters: Mapping[str, Parameter]
    outputs: Mapping[str, Output]
    row_wise: bool = False


PROFILE_VARIABLE = "z"
