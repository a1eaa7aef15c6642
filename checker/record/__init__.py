"""The record's types: all that the report, the page and `batch` know of a result.

A record is plain JSON. `specs/schemas/record.schema.json` describes each key, and a test holds
these types to it. Numbers are in SI units and radians, and rows count from 1.

No module here may use `from __future__ import annotations`, which hides NotRequired from TypedDict.
"""

from typing import Literal, NotRequired, TypeAlias, TypedDict

from checker.record.certificate import Assumption, CertificateEntry
from checker.record.criteria import CriterionEntry
from checker.record.figures import FigureEntry, MeasurementEntry
from checker.record.job import JobEntry
from checker.record.quantities import MonteCarloSettings, QuantityEntry
from checker.record.shape import ShapeEntry
from checker.record.sources import (
    ConfirmationEntry,
    FileEntry,
    ReadingEntry,
    RowSetEntry,
    SpecEntry,
)

FORMAT = 1

JobVerdict: TypeAlias = Literal["pass", "fail", "inconclusive", "incomplete"]

EXIT_STATUS: dict[str, int] = {"pass": 0, "fail": 1, "inconclusive": 3, "incomplete": 3}


class Record(TypedDict):
    """Stored records of earlier releases lack the keys that are not required."""

    format: int
    verdict: JobVerdict
    decision_rule: str
    created: str
    software: dict[str, str]
    job: JobEntry
    spec: SpecEntry
    quantities: dict[str, QuantityEntry]
    criteria: list[CriterionEntry]
    rows: dict[str, RowSetEntry]
    files: list[FileEntry]
    readings: list[ReadingEntry]
    measurements: list[MeasurementEntry]
    figures: list[FigureEntry]
    shape: NotRequired[ShapeEntry]
    monte_carlo: MonteCarloSettings | None
    warnings: list[str]
    findings: NotRequired[dict[str, str]]
    results: NotRequired[list[str]]
    assumptions: NotRequired[list[Assumption]]
    unjudged: NotRequired[list[str]]
    confirmations: NotRequired[list[ConfirmationEntry]]
    certificate: NotRequired[CertificateEntry]
    local_date: NotRequired[str]
    labels: NotRequired[dict[str, str]]
