"""A check's result as the Python API gives it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from checker.api.by_name import ByName
from checker.api.specs import Spec
from checker.engine import check as engine
from checker.record.criteria import CriterionEntry
from checker.record.quantities import QuantityEntry
from checker.report.certificate.results import results_of
from checker.report.notebook import render_summary
from checker.report.quantities import Quantities


@dataclass(frozen=True, eq=False)
class Quantity:
    """An input or a quantity, with its `name` and its `label`.

    Its `value`, its standard uncertainty `u` and its expanded uncertainty `U` are in the SI `unit`,
    with angles in radians. Each is None if it is unknown. Those of a column are arrays, with NaN in
    each unknown row. `entry` is the quantity's own part of the record.
    """

    name: str
    label: str
    value: Any
    u: Any
    U: Any
    unit: str
    entry: QuantityEntry
    _shown: Quantities = field(repr=False)

    def __repr__(self) -> str:
        lines = [line for result in results_of(self._shown, [self.name]) for line in result.lines]
        texts = (f"{' to '.join(map(str, line.amounts))} {line.row}".strip() for line in lines)
        text = "; ".join(texts).replace("\N{NO-BREAK SPACE}", " ")
        return f"<{self.name} = {text}>" if text else f"<{self.name} is unknown>"


@dataclass(frozen=True, eq=False)
class Criterion:
    """A criterion as it was decided, with its `id`, its `label` and its `verdict`.

    `reasons` are sentences that explain the verdict, and `failing_rows` count from 1. `entry` is
    the criterion's own part of the record.
    """

    id: str
    label: str
    verdict: str
    reasons: list[str]
    failing_rows: list[int]
    entry: CriterionEntry

    @property
    def passed(self) -> bool:
        """True only for the verdict `pass`."""
        return self.verdict == "pass"

    def __repr__(self) -> str:
        return f"<{self.id}: {self.verdict}>"


class Result(engine.Result):
    """What a check found. It is always truthy, like any object: ask whether it `passed`.

    Its `spec` is the spec as `load_spec` gives it. Its `record` is the JSON that `check --json`
    writes, whose keys `nozzlecheck spec schema record` describes.
    """

    spec: Spec

    @property
    def passed(self) -> bool:
        """True only for the verdict `pass`, and so not for an incomplete or inconclusive job."""
        return self.verdict == "pass"

    @property
    def warnings(self) -> list[str]:
        """The warnings, as sentences. A job can pass and still have some."""
        return self.record["warnings"]

    @cached_property
    def criteria(self) -> Mapping[str, Criterion]:
        """Every criterion of the spec, by its id. An unknown id raises `InputError`."""
        decided = (
            Criterion(e["id"], e["label"], e["verdict"], e["reasons"], e["failing_rows"], e)
            for e in self.record["criteria"]
        )
        return ByName("criteria", {criterion.id: criterion for criterion in decided})

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        """Every input and quantity of the spec, by name. An unknown name raises `InputError`."""
        shown, found = Quantities(self.record), {}
        for name, entry in self.record["quantities"].items():
            value, u, U = (_as_array(entry.get(key), entry["type"]) for key in ("value", "u", "U"))
            found[name] = Quantity(name, entry["label"], value, u, U, entry["unit"], entry, shown)
        return ByName("quantities", found)

    def __repr__(self) -> str:
        verdicts = Counter[str](
            e["verdict"] for e in self.record["criteria"] if e["level"] != "advice"
        )
        shown = ("pass", "fail", "inconclusive", "not-evaluated")
        counts = [f"{verdicts[verdict]} {verdict}" for verdict in shown if verdicts[verdict]]
        if count := len(self.warnings):
            counts.append(f"{count} warning{'s' * (count > 1)}")
        details = f" ({', '.join(counts)})" if counts else ""
        return f"<Result of {self.spec.id}: {self.verdict}{details}>"

    def _repr_html_(self) -> str:
        return render_summary(self.record)


def _as_array(held: Any, kind: str) -> Any:
    if not isinstance(held, list):
        return held
    return np.array(held, float if kind in ("number", "count") else object)
