"""A quantity: its value, its definition or origin, and its uncertainty budget."""

from typing import Any, Literal, NotRequired, Required, TypeAlias, TypedDict

Origin: TypeAlias = Literal[
    "input", "default", "computed", "measured", "declared", "partly-declared", "missing"
]
# One item, or a list with an item for each row if the entry has `rows`. None is unknown.
PerRow: TypeAlias = Any


class SourceEntry(TypedDict, total=False):
    ref: Required[str]
    clause: str
    basis: str


class Described(TypedDict, total=False):
    label: str
    note: str
    source: SourceEntry
    spec: str
    defined_at: str


class BoundEntry(TypedDict):
    relation: str
    value: float
    row: NotRequired[int]


class Estimate(TypedDict):
    """A value, with its standard and expanded uncertainty if it has any.

    Where only a bound was found, `value` is None and `bounds` says what is known.
    """

    value: PerRow
    bounds: NotRequired[list[BoundEntry]]
    u: NotRequired[PerRow]
    U: NotRequired[PerRow]


class WithUnit(Estimate):
    unit: str
    display_unit: str
    difference: NotRequired[bool]


class InputEstimate(TypedDict):
    value: PerRow
    u: PerRow
    unit: str
    display_unit: str
    difference: NotRequired[bool]
    relative: NotRequired[bool]


class BudgetPart(TypedDict):
    label: str
    u: PerRow


class BudgetLine(TypedDict, total=False):
    input: Required[str]
    label: Required[str]
    u: Required[PerRow]
    distribution: str
    dof: float
    correlated: bool
    estimate: InputEstimate
    sensitivity: PerRow
    varies: bool
    stated: str
    parts: list[BudgetPart]


class GivenEntry(TypedDict, total=False):
    place: Required[str]
    places: list[str]
    file: str
    heading: str
    unit: str
    value: PerRow
    rows: str


class CaseEntry(TypedDict):
    when: NotRequired[str]
    formula: str
    source: NotRequired[SourceEntry]


class TableKeyEntry(TypedDict):
    key: str
    match: str
    values: list[str]


class TableEntry(TypedDict):
    rows: TableKeyEntry
    columns: NotRequired[TableKeyEntry]
    cells: list[list[str | None]]


class MeasureEntry(TypedDict):
    operator: str
    output: str
    parameters: dict[str, str]
    yes_or_no: NotRequired[bool]


class Definition(TypedDict, total=False):
    formula: str
    cases: list[CaseEntry]
    table: TableEntry
    solve: str
    between: list[str]
    measure: MeasureEntry
    valid: str
    uncertainty: str
    where: str
    by: list[str]
    uses: list[str]


class MonteCarloInterval(TypedDict):
    u: PerRow
    low: PerRow
    high: PerRow
    agrees: bool


class QuantityEntry(WithUnit, Described, total=False):
    type: Required[str]
    origin: Required[Origin]
    symbol: str
    rows: str
    case: PerRow
    outside_rows: list[int]
    reasons: list[str]
    given: GivenEntry
    definition: Definition
    k: PerRow
    unstated: list[str]
    budget: list[BudgetLine]
    monte_carlo: MonteCarloInterval


class MonteCarloSettings(TypedDict):
    trials: int
    seed: int
