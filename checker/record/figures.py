"""The plots, and the method and details of each measurement."""

from typing import NotRequired, TypedDict


class AxisEntry(TypedDict):
    label: str
    unit: str
    log: bool


class SeriesEntry(TypedDict):
    label: NotRequired[str]
    style: str
    x: list[float | None]
    y: list[float | None]
    y_high: NotRequired[list[float | None]]
    y_error: NotRequired[list[float | None]]


class FigureEntry(TypedDict):
    title: str
    caption: NotRequired[str]
    polar_radius: NotRequired[float]
    x: AxisEntry
    y: AxisEntry
    series: list[SeriesEntry]
    criteria: NotRequired[list[str]]
    main: NotRequired[bool]


class AmountEntry(TypedDict):
    value: float | None
    display_unit: str


class MeasurementEntry(TypedDict):
    operator: str
    quantities: list[str]
    method: str
    details: dict[str, str | int | AmountEntry]
    figures: list[FigureEntry]
