"""What a QIF result says against itself: by its status, or by its least and greatest values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from checker.errors import Message, quote
from checker.readers.cells.numbers import to_number
from checker.readers.cells.xml import Node
from checker.readers.formats.qif.points import reference

NO_RESULT = frozenset({"SYSERROR", "NOT_ANALYZED", "INDETERMINATE"})
EXTREMES = {"MinValue": "Min", "MaxValue": "Max"}

# A basic dimension has no tolerance. QIF 2 and QIF 3 name it differently.
_NO_FAULT = frozenset({"", "PASS", "BASIC", "BASIC_OR_TED", "UNDEFINED"})


def status_of(result: Node) -> str:
    """The status as written, be it one of the standard's or the writer's own."""
    status = result.find("Status")
    return next((one.text.strip() for one in status.children), "") if status else ""


def verdicts_of(results: Sequence[Node]) -> tuple[str, ...]:
    """Quote each status that is not known to be harmless."""
    statuses = set(map(status_of, results)) - _NO_FAULT - NO_RESULT
    return tuple(f"has the status {quote(status)}" for status in sorted(statuses))


def extreme_warnings(
    title: str, results: Sequence[Node], by_id: Mapping[str, Node]
) -> Iterator[str]:
    """Warn of extremes that are not judged, unless the file's own tolerance shows them harmless."""
    for result in (one for one in results if status_of(one) not in NO_RESULT):
        low, high = _tolerance(result, by_id)
        value = _number(result, "Value")
        for tag, part in EXTREMES.items():
            extreme, written = _number(result, tag), result.text_of(tag)
            if written and extreme != value and not low <= extreme <= high:
                outside = "" if math.isnan(low) else ", outside the file's own tolerance"
                yield Message(
                    f"{quote(title)} reaches {written}{outside}, but only its value of "
                    f"{result.text_of('Value') or 'another result'} is judged.",
                    remedy=f"Pick {quote(f'{title}/{part}')} to judge that extreme, or "
                    f"{quote(f'{title}/Value')} if the value alone counts.",
                )
                return


def _tolerance(result: Node, by_id: Mapping[str, Node]) -> tuple[float, float]:
    """The lower and upper limit of a result. They are NaN unless both are stated in its unit."""
    item = by_id.get(reference(result, "CharacteristicItemId"), result)
    nominal = by_id.get(reference(item, "CharacteristicNominalId"), item)
    definition = by_id.get(reference(nominal, "CharacteristicDefinitionId"), nominal)
    nodes = (node for one in (result, nominal, definition) for node in one.walk())
    if any(name.endswith("Unit") for node in nodes for name in node.attributes):
        return math.nan, math.nan
    if definition.find("ToleranceValue"):
        low, high = 0.0, _number(definition, "ToleranceValue")
    else:
        are_limits = definition.text_of("Tolerance", "DefinedAsLimit") in ("true", "1")
        origin = 0.0 if are_limits else _number(nominal, "TargetValue")
        low, high = (origin + _number(definition, "Tolerance", tag) for tag in EXTREMES)
    return (low, high) if low <= high else (math.nan, math.nan)


def _number(node: Node, *path: str) -> float:
    number = to_number(node.text_of(*path), ".")
    return math.nan if number is None else number
