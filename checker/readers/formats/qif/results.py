"""QIF 2 and 3 results: the reported characteristics, and the names of the measured features."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from checker.errors import quote
from checker.readers.cells.fields import Document, Field, RawTable, mixed_units, unique_names
from checker.readers.cells.kinds import Exact
from checker.readers.cells.model import ReadOptions
from checker.readers.cells.numbers import to_number
from checker.readers.cells.roles import Role
from checker.readers.cells.xml import Node
from checker.readers.formats.qif.points import PointReader, reference
from checker.readers.formats.qif.units import QifUnits
from checker.readers.formats.qif.verdicts import (
    EXTREMES,
    NO_RESULT,
    extreme_warnings,
    status_of,
    verdicts_of,
)

# QIF 2 calls a result an Actual, and QIF 3 a Measurement.
_CHARACTERISTIC = re.compile(r"(\w+)Characteristic(?:Actual|Measurement)")
_FEATURE = re.compile(r"\w+Feature(?:Actual|Measurement)")
_ANGLES = {"Angle", "AngleBetween", "AngleFrom", "AngularCoordinate", "UserDefinedAngular"}
_NEITHER_LENGTH_NOR_ANGLE = re.compile(r"UserDefined(?!Linear|Angular)\w+|FlatTaper")
_MAIN_VALUES = ("Value", "RoughnessAverageValue")


def read_qif(root: Node, encoding: str, options: ReadOptions) -> Document:
    by_id = {node.attributes["id"].strip(): node for node in root.walk() if "id" in node.attributes}
    units = QifUnits(root)
    reader = PointReader(by_id, units, encoding, options)
    features = [n for n in root.walk() if _FEATURE.fullmatch(n.tag) and n.find("PointList")]
    names = [_feature_name(feature, by_id) for feature in features]
    used = {
        entry.text.strip()
        for f in features
        for found in f.all("PointList")
        for entry in found.children
    }
    loose = [s for s in root.descendants("MeasuredPointSet") if s.attributes.get("id") not in used]
    names += [f"point set {node.attributes.get('id', '')}" for node in loose]
    readers = [partial(reader.read, node) for node in features + loose]
    return Document(
        [RawTable(list(_characteristics(root, by_id, units)))],
        named=True,
        point_sets=dict(zip(unique_names(names), readers, strict=True)),
    )


def _feature_name(feature: Node, by_id: dict[str, Node]) -> str:
    item = by_id.get(reference(feature, "FeatureItemId"), feature)
    name = item.text_of("FeatureName") or feature.text_of("FeatureName")
    return name or f"feature {feature.attributes.get('id', '')}"


def _characteristics(root: Node, by_id: dict[str, Node], units: QifUnits) -> Iterator[Field]:
    results: defaultdict[tuple[str, str], list[Node]] = defaultdict(list)
    for node in root.walk():
        if _CHARACTERISTIC.fullmatch(node.tag):
            results[reference(node, "CharacteristicItemId"), node.tag].append(node)
    names = {key: _names(by_id.get(key[0]), key[0]) for key in results}
    titles = unique_names([spellings[0] for spellings in names.values()])
    for title, (key, nodes) in zip(titles, results.items(), strict=True):
        tags = {child.tag for node in nodes for child in node.children}
        main = next((tag for tag in _MAIN_VALUES if tag in tags), None)
        extremes = {tag: f"{title}/{part}" for tag, part in EXTREMES.items() if tag in tags}
        field = _field(title, names[key], nodes, units, main or "Value")
        if not extremes:
            yield field
        elif main:
            note = f"{quote(title)} also has extremes: {', '.join(extremes.values())}."
            field = replace(field, notes=(*field.notes, note))
            yield replace(field, warnings=(*field.warnings, *extreme_warnings(title, nodes, by_id)))
            yield replace(field, title=f"{title}/Value", other_names=())
        for tag, own in extremes.items():
            yield _field(own, () if main else names[key], nodes, units, tag)


def _names(item: Node | None, key: str) -> tuple[str, ...]:
    paths = [
        ("Name",),
        ("CharacteristicDesignator", "Designator"),
        ("KeyCharacteristic", "Designator"),
    ]
    names = tuple(filter(None, (item.text_of(*path) for path in paths))) if item else ()
    # An item of another document answers to that document's number too, as all its others do.
    return names or tuple(f"characteristic {one}" for one in (key, key.partition(":")[0]))


def _field(
    title: str, names: tuple[str, ...], results: list[Node], units: QifUnits, tag: str
) -> Field:
    """One row for each result. One with no value, or none to trust, is blank and never a pass."""
    statuses = list(map(status_of, results))
    values = [
        (status not in NO_RESULT and result.find(tag)) or replace(result, text="", attributes={})
        for result, status in zip(results, statuses, strict=True)
    ]
    notes = [
        f"A result of {quote(title)} has the status {status}, and counts as blank."
        for status in sorted(NO_RESULT.intersection(statuses))
    ]
    kind = results[0].tag.partition("Characteristic")[0]
    stated = {
        units.of("Angular" if kind in _ANGLES else "Linear", value, is_characteristic=True)
        for value in [value for value in values if value.text.strip()] or values
    }
    if _NEITHER_LENGTH_NOR_ANGLE.fullmatch(kind):
        stated = {value.attributes.get("unitName", "") for value in values}
    written = [v.attributes.get("combinedUncertainty", "") for v in values]
    u = np.array([to_number(text, ".") or math.nan for text in written])
    return Field(
        title,
        [Exact(value.text.strip()) for value in values],
        [value.place for value in values],
        unit=min(stated),
        other_names=names,
        notes=tuple(notes),
        verdicts=verdicts_of(results),
        stated_role=Role.ACTUAL,
        u=np.abs(u) if np.isfinite(u).all() else None,
        problem=mixed_units(title, values[0].place) if len(stated) > 1 else None,
    )
