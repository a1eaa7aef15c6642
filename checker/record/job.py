"""The job's own keys, as `specs/schemas/job.schema.json` describes them."""

from typing import Any, TypedDict


class Item(TypedDict, total=False):
    serial: str
    description: str
    manufacturer: str
    drawing: str
    condition: str


class Customer(TypedDict, total=False):
    name: str
    address: str


class Laboratory(Customer, total=False):
    accreditation: str
    logo: str
    paper: str
    time_zone: str


class Dates(TypedDict, total=False):
    received: str
    measured: str
    issued: str


class JobEntry(TypedDict, total=False):
    format: str
    spec: str
    item: Item
    scope: list[str]
    decision_rule: str
    correlations: list[dict[str, Any]]
    monte_carlo: bool | dict[str, str]
    display_units: str
    report_number: str
    amends: str
    amendment_reason: str
    amendment_changes: list[str]
    laboratory: Laboratory
    customer: Customer
    inspector: str
    authoriser: str
    place: str
    dates: Dates
    conditions: str
    equipment: str | list[str]
    instruments: list[dict[str, str]]
    traceability: str
    deviations: str
    external_results: str
    remarks: str
