"""A spec's `certificate`: its title, and how it states a calibration or a comparison."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.record.certificate import SketchEntry, SketchSize
from checker.spec.formulas.syntax import Formula, names_in

Fields = Mapping[str, Any]


@dataclass(frozen=True)
class Runs:
    """The table of runs: `result` against `against`, with the `conditions` of each run.

    `uncertainty` names a relative expanded uncertainty (k = 2) of the result, which the job may
    state in place of those of the readings. `by` names a column that sorts runs into series.
    """

    result: str
    against: str
    conditions: tuple[str, ...] = ()
    uncertainty: str | None = None
    by: str | None = None

    @property
    def names(self) -> list[str]:
        optional = filter(None, (self.uncertainty, self.by))
        return [self.result, self.against, *self.conditions, *optional]


@dataclass(frozen=True)
class FittedCurve:
    """The result as a `formula`, fitted to the runs `where` a condition holds."""

    formula: Formula
    where: Formula | None = None
    scatter: str | None = None

    @property
    def names(self) -> list[str]:
        formulas = filter(None, (self.formula, self.where))
        return [*(n for f in formulas for n in names_in(f.tree)), *filter(None, [self.scatter])]


@dataclass(frozen=True)
class Certificate:
    """`compared` gives, for each table that is compared, the names of its `number` and `date`."""

    title: str = ""
    runs: Runs | None = None
    curve: FittedCurve | None = None
    compared: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    sketch: SketchEntry | None = None

    @property
    def names(self) -> list[str]:
        """The inputs and quantities that it reads."""
        names = [name for part in (self.runs, self.curve) if part for name in part.names]
        names += [name for facts in self.compared.values() for name in facts.values()]
        return names + list(self.sketch["sizes"] if self.sketch else ())


def read_certificate(files: Iterable[Fields], formula: Callable[[str], Formula]) -> Certificate:
    """Merge the `certificate` of each file, included ones first. Each already fits the schema."""
    stated = {key: item for fields in files for key, item in fields.items()}
    runs, curve = stated.get("runs"), stated.get("curve")
    return Certificate(
        str(stated.get("title", "")),
        Runs(**{**runs, "conditions": tuple(runs.get("conditions", ()))}) if runs else None,
        _curve(curve, formula) if curve else None,
        stated.get("compared", {}),
        _sketch(stated["sketch"]) if "sketch" in stated else None,
    )


def _curve(fields: Fields, formula: Callable[[str], Formula]) -> FittedCurve:
    where = formula(fields["where"]) if "where" in fields else None
    return FittedCurve(formula(fields["formula"]), where, fields.get("scatter"))


def _sketch(fields: Fields) -> SketchEntry:
    def points(pairs: Iterable[Iterable[str]]) -> list[list[float]]:
        return [list(map(float, pair)) for pair in pairs]

    return {
        "bodies": [points(body) for body in fields["bodies"]],
        "sizes": {
            name: SketchSize(kind=str(size.get("kind", "length")), ends=points(size["ends"]))
            for name, size in fields.get("sizes", {}).items()
        },
    }
