"""A criterion: its verdict, and each tested value with its limits."""

from typing import Literal, NotRequired, Required, TypeAlias

from checker.record.quantities import BudgetLine, Described, Estimate, PerRow, WithUnit

Verdict: TypeAlias = Literal[
    "pass", "fail", "inconclusive", "not-evaluated", "not-applicable", "out-of-scope"
]


class LimitEntry(Estimate):
    relation: str
    formula: str


class SideEntry(WithUnit):
    formula: str


class CheckEntry(WithUnit):
    """`actual` and `nominal` are there if what is tested is the size of a deviation."""

    formula: str
    limits: list[LimitEntry]
    margin: float | None
    values: NotRequired[PerRow]
    margin_U: NotRequired[float | None]
    budget: NotRequired[list[BudgetLine]]
    actual: NotRequired[SideEntry]
    nominal: NotRequired[SideEntry]


class CriterionEntry(Described, total=False):
    id: Required[str]
    verdict: Required[Verdict]
    failing_rows: Required[list[int]]
    level: Required[str]
    require: Required[str]
    uses: Required[list[str]]
    checks: Required[list[CheckEntry]]
    reasons: Required[list[str]]
    probability: float
    monte_carlo_probability: float
    part: str
    when: str
    where: str
    by: list[str]
    remedy: str
    missing: list[str]
    needs_uncertainty: list[str]
    contradicted_by: list[str]
    basis: str
    least_sure: list[str]
    altered_by: list[str]
    data_check: bool
    not_checked: bool
    added_uncertainty: str
    rows: str
    row: int
    row_verdicts: list[Verdict | None]
