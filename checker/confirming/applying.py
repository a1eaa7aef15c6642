"""Puts a laboratory's confirmations into a spec, as far as they still concern what it says."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.confirming.confirmations import ENDING, Confirmation, Confirmations
from checker.confirming.figures import changes, exchanged, figures_in, is_formula
from checker.confirming.lapsing import is_set_aside, lapse_warning
from checker.confirming.readings import Reading, readings_of
from checker.confirming.requirements import Requirement, requirements
from checker.confirming.texts import Stated, texts_of, with_text
from checker.errors import InputError, Problems, at, listing, quote
from checker.files import File
from checker.record.sources import ConfirmationEntry
from checker.spec.model import (
    Constraint,
    Correction,
    Criterion,
    Input,
    Named,
    Part,
    Quantity,
    Source,
    Spec,
)
from checker.spec.signature import Signature
from checker.spec.validation import check_spec

_SECTIONS = {
    Criterion: "criteria",
    Constraint: "constraints",
    Quantity: "quantities",
    Input: "inputs",
}


def confirmed(
    spec: Spec,
    files: Mapping[str, File],
    signatures: Mapping[str, Signature],
    related: Sequence[tuple[Spec, File]] = (),
) -> Spec:
    """The spec as the laboratory has read it.

    `files` are by the id of the spec that they confirm, the outermost spec's first. `related` are
    the specs that it shares entries with through `from`, each with its confirmations. Those reach
    whatever is written once for both.
    """
    kept = {spec_id: _read(spec_id, file) for spec_id, file in files.items()}
    entries = {one.key: one for own in reversed(kept.values()) for one in own.entries}
    own = list(readings_of(spec, entries))
    parts, shared = [_part(spec_id, file) for spec_id, file in files.items()], []
    for other, file in related:
        if found := _shared(spec, own, other, _read(other.id, file), signatures):
            shared += found
            # A report must embed all that it takes to apply them again.
            lent = (replace(part, only_lends=True, omits="") for part in other.parts)
            parts += [*lent, _part(other.id, file)]
    result, readings = _applied(spec, [*shared, *own], signatures)
    holding = [reading.confirmation for reading in readings]
    kept_under = {one.key: spec_id for spec_id in reversed(kept) for one in kept[spec_id].entries}
    unused = (one for one in entries.values() if one not in holding)
    lapsed = [one for one in unused if not is_set_aside(one, kept_under[one.key], spec)]
    known = {part.file.name for part in spec.parts}
    added = {part.file.name: part for part in parts if part.file.name not in known}
    return replace(
        _with_sources(result, readings, entries),
        parts=(*spec.parts, *added.values()),
        confirmations=tuple(_entry(one.confirmation) for one in _in_use(readings, spec)),
        corrections=tuple(_correction(one, spec) for one in readings if one.places_in(spec)),
        notices=(*spec.notices, *map(lapse_warning, lapsed)),
        holds_unconfirmed=any(one.hold_unconfirmed for one in kept.values()),
    )


def _read(spec_id: str, file: File) -> Confirmations:
    kept = Confirmations.read(file)
    if kept.spec != spec_id:
        cause = f"{file.name} confirms {quote(kept.spec)}, not {spec_id}."
        raise InputError(cause, "Give the file its own name back.")
    return kept


def _part(spec_id: str, file: File) -> Part:
    return Part(spec_id + ENDING, "The laboratory's confirmations", "", spec_id + ENDING, file)


def _shared(
    spec: Spec,
    own: Sequence[Reading],
    other: Spec,
    kept: Confirmations,
    signatures: Mapping[str, Signature],
) -> list[Reading]:
    """The readings of the `other` spec that concern this one, and that its `own` leave open.

    A correction is not overruled by a confirmation that only agrees with the shipped figure.
    """
    theirs = list(readings_of(other, {one.key: one for one in kept.entries}))
    stated = requirements(spec, [one.shipped.key for one in theirs])
    corrected = {place[:3] for one in own for place in one.places_in(spec)}

    def is_needed(reading: Reading) -> bool:
        if places := reading.places_in(spec):
            return corrected.isdisjoint(place[:3] for place in places)
        is_read_here = any(one.shipped.is_written_with(reading.shipped) for one in own)
        return not is_read_here and any(map(reading.vouches_for, stated))

    return list(filter(is_needed, _applied(other, theirs, signatures)[1]))


def _applied(
    shipped: Spec, readings: Sequence[Reading], signatures: Mapping[str, Signature]
) -> tuple[Spec, Sequence[Reading]]:
    """The spec with the corrections of these readings, and those of them that hold.

    Two requirements may share a constant. One that was read before the other corrected that
    constant no longer holds, and neither do its own corrections.
    """
    spec = _corrected(shipped, readings, signatures)
    final = {one.key: one for one in requirements(spec, [one.shipped.key for one in readings])}

    def holds(one: Reading) -> bool:
        if one.origin is shipped:
            return one.agrees_with(final[one.shipped.key])
        return bool(one.places_in(shipped)) or any(map(one.vouches_for, final.values()))

    if len(holding := list(filter(holds, readings))) < len(readings):
        return _applied(shipped, holding, signatures)
    return spec, readings


def _with_sources(
    spec: Spec, readings: Sequence[Reading], kept: Mapping[str, Confirmation]
) -> Spec:
    """The spec in which all that has been read cites the laboratory's copy.

    A requirement whose own confirmation in `kept` has lapsed stays open, to be confirmed again.
    """
    holding = [one.confirmation for one in readings]
    for requirement in requirements(spec, [one.key for one in holding]):
        copies = (one.confirmation for one in readings if one.vouches_for(requirement))
        found = kept.get(requirement.key) or next(copies, None)
        if found and found in holding:
            spec = _with_source(spec, requirement, found)
    return spec


def _in_use(readings: Sequence[Reading], spec: Spec) -> Iterator[Reading]:
    """The readings that a report lists: all but those that agree with a value that nothing uses."""
    used = requirements(spec)
    for one in readings:
        is_value = isinstance(one.shipped.entry, Quantity | Input)
        is_used = (r.key == one.shipped.key or r.is_written_with(one.shipped) for r in used)
        if not is_value or one.changes or any(is_used):
            yield one


def _corrected(
    shipped: Spec, readings: Sequence[Reading], signatures: Mapping[str, Signature]
) -> Spec:
    spec, problems = shipped, Problems()
    for reading in readings:
        place = reading.confirmation.location
        for entry, heading, position, change in reading.places_in(shipped):
            current = _counterpart(entry, spec)
            texts = {heading: texts_of(current)[heading]}
            text = exchanged(texts, {figures_in(texts)[position]: change.new})[heading]
            with at(place):
                new = with_text(current, heading, text, place and replace(place, column=None))
            spec = _with_entry(spec, new)
    if spec is not shipped:
        spec = check_spec(spec, (), signatures, problems)
        problems.raise_any()
    return spec


def _counterpart(entry: Stated, spec: Spec) -> Stated:
    """The entry of the same name in another state of the spec."""
    section: Mapping[str, Stated] = getattr(spec, _SECTIONS[type(entry)])
    return section[entry.name]


def _with_entry(spec: Spec, entry: Stated) -> Spec:
    section = _SECTIONS[type(entry)]
    changed: dict[str, Any] = {section: {**getattr(spec, section), entry.name: entry}}
    return replace(spec, **changed)


def _with_source(spec: Spec, requirement: Requirement, one: Confirmation) -> Spec:
    """The spec in which the requirement cites the laboratory's copy."""
    copies = [ref for ref in spec.references if ref.startswith("copy/")]
    ref = next((r for r in copies if spec.references[r] == one.copy), f"copy/{len(copies) + 1}")
    spec = replace(spec, references={**spec.references, ref: one.copy})
    source, entry = Source(ref, one.clause, "confirmed"), _counterpart(requirement.entry, spec)
    if isinstance(entry, Quantity) and requirement.case:
        numbered = enumerate(entry.cases, start=1)
        cases = (replace(c, source=source) if n == requirement.case else c for n, c in numbered)
        return _with_entry(spec, replace(entry, cases=tuple(cases)))
    if isinstance(entry, Criterion | Constraint) and entry.label and one.corrected:
        # A laboratory's own label may quote the number that has been corrected.
        entry = replace(entry, label=f"{entry.label} (limit corrected)")
    return _with_entry(spec, replace(entry, source=source))


def _correction(reading: Reading, shipped: Spec) -> Correction:
    found = [place.entry for place in reading.places_in(shipped)]
    return Correction(
        label=reading.shipped.label,
        changes=listing(map(str, reading.changes)),
        is_large=any(change.is_large for change in reading.changes),
        criteria=frozenset(entry.name for entry in found if isinstance(entry, Criterion)),
        values=frozenset(entry.name for entry in found if isinstance(entry, Named)),
        constraints=frozenset(entry.name for entry in found if isinstance(entry, Constraint)),
        shipped=shipped,
    )


def _entry(one: Confirmation) -> ConfirmationEntry:
    entry = ConfirmationEntry(
        entry=one.name, kind=one.kind, label=one.label, by=one.by, copy=one.copy, date=one.date
    )
    if one.case:
        entry["case"] = one.case
    if pairs := list(_before_and_after(one)):
        entry["was"], entry["now"] = [old for old, _ in pairs], [new for _, new in pairs]
    return entry


def _before_and_after(one: Confirmation) -> Iterator[tuple[str, str]]:
    """Each corrected formula; of a table or a default, each corrected figure as a formula."""
    for heading, text in one.corrected.items():
        if is_formula(heading):
            yield one.stated[heading], text
        else:
            yield from (
                (c.old.formula, c.new.formula) for c in changes(one.stated, {heading: text})
            )
