"""What a check rests on: the spec, its confirmations, and each file with how it was read."""

from typing import Any, NotRequired, Required, TypedDict


class FileEntry(TypedDict):
    name: str
    sha256: str
    bytes: int


class SpecFile(FileEntry):
    id: str
    title: str
    edition: str
    omits: NotRequired[str]
    library: NotRequired[bool]


Replacement = TypedDict(
    "Replacement",
    {
        "kind": str,
        "name": str,
        "from": str,
        "by": str,
        "was": NotRequired[str],
        "withdrawn": NotRequired[str],
    },
)


class SpecEntry(TypedDict):
    id: str
    title: str
    edition: str
    covers: str
    omits: str
    references: dict[str, str]
    files: list[SpecFile]
    replaced: list[Replacement]
    judges: NotRequired[str]


class LinesLeftOut(TypedDict):
    first: int
    last: int
    reason: str


class RunSkipped(TypedDict):
    place: str
    text: str
    reason: str


class OtherText(TypedDict):
    place: str
    text: str


class ColumnRead(TypedDict):
    name: str
    heading: str
    unit: str


class ScanEntry(TypedDict, total=False):
    points: int
    probe_diameter: float
    side: str
    temperature: float
    expansion: float
    outliers: float
    u: dict[str, float]


class ReadingEntry(TypedDict):
    input: str
    file: str
    format: str
    encoding: str | None
    notes: list[str]
    left_out: list[LinesLeftOut]
    unused_columns: list[str]
    columns: list[ColumnRead]
    scan: NotRequired[ScanEntry]
    skipped: NotRequired[list[RunSkipped]]
    other_text: NotRequired[list[OtherText]]


class RowSetEntry(TypedDict, total=False):
    count: Required[int]
    places: list[str]
    of: str
    keys: dict[str, list[Any]]
    member: list[int]


class ConfirmationEntry(TypedDict):
    entry: str
    kind: str
    label: str
    by: str
    copy: str
    date: str
    case: NotRequired[int]
    was: NotRequired[list[str]]
    now: NotRequired[list[str]]
