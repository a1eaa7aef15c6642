"""A scan's excluded regions on the form, and the `exclude` that they become in the job.

Each box of region N is one answer, such as `inputs.scan.exclude.N.z.from`.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from checker.engine.inputs.scan_settings import exclusions_in
from checker.errors import InputError, Problem
from checker.scan.survey.exclusions import Exclusion

EXCLUDE = "exclude."
# What the buttons send: a new region's boxes as JSON, or the number of one to remove.
_ADD, _REMOVE = f".{EXCLUDE}add", f".{EXCLUDE}remove"
_RANGES = {"z": "position", "r": "radius", "angle": "angle"}
_ENDS = ("from", "to")
_TYPED = ("reason", *(f"{axis}.{end}" for axis in _RANGES for end in _ENDS))
_BOXES = (*_TYPED, "origin", "lengths")


@dataclass(frozen=True)
class Region:
    """A region of a scan to exclude, as typed on the form.

    `key` is the prefix of the names of its controls, and `boxes` is what they hold.
    """

    number: int
    key: str
    boxes: Mapping[str, str]

    @property
    def is_blank(self) -> bool:
        return not any(self.boxes[box] for box in _TYPED)

    def for_a_job(self) -> dict[str, Any]:
        ranges = {axis: [self._end(axis, end) for end in _ENDS] for axis in _RANGES}
        given: dict[str, Any] = {axis: ends for axis, ends in ranges.items() if any(ends)}
        if "z" in given and self.boxes["origin"] == "throat":
            given["origin"] = "throat"
        return given | {"reason": self.boxes["reason"]}

    def _end(self, axis: str, end: str) -> str:
        """Give one end of a range with its unit, which is the region's unless one was typed."""
        text = self.boxes[f"{axis}.{end}"]
        unit = "deg" if axis == "angle" else self.boxes["lengths"] or "mm"
        return f"{text} {unit}" if text[-1:].isdigit() else text

    def exclusion(self) -> Exclusion:
        """Read the region as a check will, or raise InputError in the words of the form."""
        given = self.for_a_job()
        for axis, word in _RANGES.items():
            if axis in given and not all(given[axis]):
                raise InputError(f"Its {word} has only one end.", "Give both ends, or neither.")
        if not given.keys() & _RANGES.keys():
            raise InputError("It has no bounds.", "Give a range of position, radius or angle.")
        if not given["reason"]:
            raise InputError("It has no reason.", "Say why it is left out, for the certificate.")
        return exclusions_in({"exclude": [given]})[0]


def regions_of(answers: Mapping[str, str], scan: str) -> list[Region]:
    """List the regions of the scan whose controls' names begin with `scan`."""
    pattern = re.compile(re.escape(scan + EXCLUDE) + r"([1-9][0-9]{0,5})\.")
    numbers = sorted({int(found[1]) for key in answers if (found := pattern.match(key))})
    keys = {number: f"{scan}{EXCLUDE}{number}." for number in numbers}
    return [
        Region(number, key, {box: answers.get(key + box, "") for box in _BOXES})
        for number, key in keys.items()
    ]


def sound_regions(answers: Mapping[str, str], scan: str) -> list[Region]:
    """List the regions that go into the job.

    Any other is blank, or has a mistake that stops a report. Leaving those out saves reading and
    fitting a large scan again for each box of a region that is half typed.
    """
    found = []
    for region in regions_of(answers, scan):
        with suppress(InputError):
            region.exclusion()
            found.append(region)
    return found


def mistakes_in_regions(answers: Mapping[str, str], scan: str, subject: str) -> Iterator[Problem]:
    for region in regions_of(answers, scan):
        try:
            if not region.is_blank:
                region.exclusion()
        except InputError as error:
            for problem in error.problems:
                cause = f"Excluded region {region.number}: {problem.cause}"
                yield Problem(cause, problem.remedy, subject=subject)


def with_regions_changed(answers: Mapping[str, str]) -> dict[str, str]:
    """Carry out what a button has asked for: add a region, or remove one."""
    found = {key: text for key, text in answers.items() if not key.endswith((_ADD, _REMOVE))}
    for key, text in answers.items():
        scan = key.rpartition(EXCLUDE)[0]
        if key.endswith(_REMOVE):
            gone = f"{scan}{EXCLUDE}{text}."
            found = {own: answer for own, answer in found.items() if not own.startswith(gone)}
        elif key.endswith(_ADD):
            number = 1 + max((region.number for region in regions_of(found, scan)), default=0)
            found |= {f"{scan}{EXCLUDE}{number}.{box}": own for box, own in _boxes_in(text).items()}
    return found


def _boxes_in(text: str) -> dict[str, str]:
    with suppress(ValueError):
        if isinstance(sent := json.loads(text), dict):
            return {box: str(sent.get(box, "")).strip() for box in _BOXES}
    raise InputError("The new region is not understood.", "Open the form again, and add it anew.")
