"""How the item was measured. The answer chooses the scope, and the fields that come first."""

from __future__ import annotations

from collections.abc import Mapping

from checker.spec.dependencies import behind
from checker.spec.model import PARTS, Spec

METHOD, SCOPE = "method", "scope"
HAND, SCAN, CALIBRATION, ALL = "hand", "scan", "calibration", "all"
WORDS = {
    HAND: ("Hand tools", "Micrometer, calipers, feeler gauges and the eye."),
    SCAN: ("A CMM scan", "A file of points, with the few values that a scan cannot give."),
    CALIBRATION: ("A flow calibration", "The runs from a flow laboratory."),
    ALL: ("Several of these", "The whole form, with the installation and the flow in service."),
}
PART_OF = {HAND: "geometry", SCAN: "geometry", CALIBRATION: "calibration"}


def parts_of(spec: Spec) -> list[str]:
    return [part for part in PARTS if any(c.part == part for c in spec.criteria.values())]


def methods_of(spec: Spec) -> list[str]:
    """The ways of measuring that suit this spec. If there is only one, the form does not ask."""
    parts = parts_of(spec)
    read = [n for c in spec.criteria.values() if c.part == PART_OF[SCAN] for n in c.names]
    inputs = (spec.inputs.get(name) for name in {*read, *behind(spec.quantities, read)})
    has_scan = any(entry and entry.type == "points" for entry in inputs)
    is_offered = {
        HAND: bool(spec.by_hand) or (PART_OF[HAND] in parts and not has_scan),
        SCAN: has_scan,
        CALIBRATION: PART_OF[CALIBRATION] in parts and len(parts) > 1,
    }
    found = [method for method, is_on in is_offered.items() if is_on]
    return found + [ALL] * (len(parts) > 1 or not found)


def method_in(answers: Mapping[str, str], spec: Spec) -> str:
    """The way of measuring that was chosen.

    A draft that a program or an earlier release began has none, and gets the whole form.
    """
    return answers[METHOD] if answers.get(METHOD) in methods_of(spec) else ALL


def choosing(method: str, spec: Spec) -> dict[str, str]:
    """The answers that follow from this method: itself, and a tick for each part that it checks."""
    ticks = {part: PART_OF.get(method, part) == part for part in parts_of(spec)}
    return {METHOD: method} | {f"{SCOPE}.{part}": "yes" * is_on for part, is_on in ticks.items()}


def opening(spec: Spec) -> dict[str, str]:
    """The answers of a new draft. An empty method is one that is still to be asked."""
    only, *others = methods_of(spec)
    return {METHOD: ""} if others else choosing(only, spec)
