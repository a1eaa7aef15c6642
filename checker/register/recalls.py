"""The days on which items are to come back. They are no part of any report."""

from __future__ import annotations

from typing import NamedTuple

from checker.identity import folded
from checker.laboratory.equipment import day_in
from checker.laboratory.folder import Laboratory
from checker.laboratory.log import Act, Kind, Log


class Recall(NamedTuple):
    day: str
    serial: str


def set_recall(laboratory: Laboratory, by: str, serial: str, day: str) -> None:
    """Set the day on which this item is due back. An empty day clears it."""
    if day:
        day_in(day, "The recall date")
    laboratory.record(Act(Kind.RECALL, by, folded(serial), {"serial": serial, "day": day}))


def recalls_in(log: Log) -> dict[str, Recall]:
    """The open recalls, by the serial with its case and spacing folded.

    A new report on the item ends its recall, unless that report is an amendment or is void.
    """
    found: dict[str, Recall] = {}
    for act in log.of(Kind.RECALL, Kind.ISSUE):
        if act.kind == Kind.RECALL:
            found[act.subject] = Recall(act["day"], act["serial"])
        elif found and not (act["supersedes"] or log.latest(act.subject, Kind.VOID)):
            found.pop(folded(act["serial"]), None)
    return {key: recall for key, recall in found.items() if recall.day}
