"""What the certificate states besides the verdict. Quantities go by their names."""

from typing import NotRequired, Required, TypedDict

from checker.record.quantities import PerRow


class RunsEntry(TypedDict, total=False):
    """`U` is the stated relative `uncertainty`, or the result's own where that is greater."""

    result: Required[str]
    against: str
    conditions: list[str]
    by: str
    uncertainty: str
    U: PerRow
    k: PerRow


class CurveEntry(TypedDict):
    formula: str
    rows: list[int]
    scatter: NotRequired[str]


class ComparedEntry(TypedDict):
    input: str
    label: str
    number: NotRequired[str]
    date: NotRequired[str]


class SketchSize(TypedDict):
    kind: str
    ends: list[list[float]]


class SketchEntry(TypedDict):
    bodies: list[list[list[float]]]
    sizes: dict[str, SketchSize]


class CertificateEntry(TypedDict, total=False):
    title: str
    runs: RunsEntry
    curve: CurveEntry
    compared: list[ComparedEntry]
    sketch: SketchEntry


class Assumption(TypedDict):
    name: str
    text: str
