"""Puts a laboratory's confirmations into a spec, as far as they still concern what it says."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.confirming.confirmations import ENDING, Confirmation, Confirmations
from checker.confirming.figures import Change, changes, exchanged, figures_in, is_formula
from checker.confirming.lapsing import carried_over
from checker.confirming.requirements import Requirement, requirements
from checker.confirming.texts import Stated, texts_of, with_text, written_at
from checker.errors import InputError, Message, Problems, at, listing, quote
from checker.files import File
from checker.record.sources import ConfirmationEntry
from checker.spec.model import Correction, Criterion, Input, Part, Quantity, Source, Spec
from checker.spec.signature import Signature
from checker.spec.validation import check_spec


@dataclass(frozen=True)
class _Reading:
    """A confirmation, with the requirement as it is shipped and what the copy has otherwise."""

    confirmation: Confirmation
    shipped: Requirement
    changes: Sequence[Change]

    def agrees_with(self, final: Requirement) -> bool:
        new = {change.old: change.new for change in self.changes}
        read = (new.get(figure, figure) for figure in self.shipped.figures)
        return all(a.equals(b) for a, b in zip(read, final.figures, strict=False))


def confirmed(spec: Spec, files: Mapping[str, File], signatures: Mapping[str, Signature]) -> Spec:
    """The spec as the laboratory has read it.

    `files` are by the id of the spec that they confirm, the outermost spec's first.
    """
    kept = {spec_id: Confirmations.read(file) for spec_id, file in files.items()}
    for spec_id in (spec_id for spec_id, one in kept.items() if one.spec != spec_id):
        cause = f"{files[spec_id].name} confirms {quote(kept[spec_id].spec)}, not {spec_id}."
        raise InputError(cause, "Give the file its own name back.")
    entries = {one.key: one for own in reversed(kept.values()) for one in own.entries}
    result, readings = _applied(spec, list(_readings(spec, entries)), signatures)
    holding = [reading.confirmation for reading in readings]
    parts = [
        Part(spec_id + ENDING, "The laboratory's confirmations", "", spec_id + ENDING, file)
        for spec_id, file in files.items()
    ]
    # An including spec may have replaced an entry on purpose; its confirmation is then just unused.
    replaced = {old.name for old, new in spec.replaced if new.spec not in _within(spec, files)}
    replaced |= {withdrawal.entry.name for withdrawal in spec.withdrawn}
    lapsed = [one for one in entries.values() if one not in holding and one.name not in replaced]
    return replace(
        result,
        parts=(*spec.parts, *parts),
        confirmations=tuple(map(_entry, holding)),
        corrections=tuple(_correction(one, spec) for one in readings if one.changes),
        notices=(*spec.notices, *map(_lapse, lapsed)),
        holds_unconfirmed=any(one.hold_unconfirmed for one in kept.values()),
    )


def _readings(spec: Spec, entries: Mapping[str, Confirmation]) -> Iterator[_Reading]:
    shipped = {one.key: one for one in requirements(spec)}
    for key, confirmation in entries.items():
        with at(confirmation.location):
            found = carried_over(confirmation, shipped[key]) if key in shipped else None
        if found is not None:
            yield _Reading(confirmation, shipped[key], found)


def _applied(
    shipped: Spec, readings: Sequence[_Reading], signatures: Mapping[str, Signature]
) -> tuple[Spec, Sequence[_Reading]]:
    """The spec with these readings in it, and those of them that hold.

    Two requirements may share a constant. One that was read before the other corrected that
    constant no longer holds, and neither do its own corrections.
    """
    spec = _corrected(shipped, readings, signatures)
    final = {one.key: one for one in requirements(spec)}
    holding = [one for one in readings if one.agrees_with(final[one.shipped.key])]
    if len(holding) < len(readings):
        return _applied(shipped, holding, signatures)
    own = {one.shipped.key: one for one in readings}
    for requirement in final.values():
        copies = (one for one in readings if requirement.is_copy_of(final[one.shipped.key]))
        if reading := own.get(requirement.key) or next(copies, None):
            spec = _with_source(spec, requirement, reading.confirmation)
    return spec, readings


def _within(spec: Spec, files: Mapping[str, File]) -> list[str]:
    """The outermost confirmed spec, and those that come after it."""
    ids = [part.id for part in spec.parts]
    first = next(iter(files))
    # A library that has since become part of its standard's file is no longer among the parts.
    return ids[ids.index(first) :] if first in ids else ids


def _corrected(
    shipped: Spec, readings: Sequence[_Reading], signatures: Mapping[str, Signature]
) -> Spec:
    spec, problems = shipped, Problems()
    for reading in readings:
        place = reading.confirmation.location
        for change in reading.changes:
            for entry, heading, position in _places(change, reading.shipped, shipped):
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


def _places(
    change: Change, requirement: Requirement, spec: Spec
) -> Iterator[tuple[Stated, str, int]]:
    """Each entry that holds the changed figure, with its heading and its position there."""
    constant, _, heading = change.old.heading.rpartition(": ")
    owner = spec.quantities[constant] if constant else requirement.entry
    figures = [one for one in requirement.figures if one.heading == change.old.heading]
    position, place = figures.index(change.old), written_at(owner, heading)
    entries: list[Stated] = [*spec.criteria.values(), *spec.quantities.values()]
    for entry in [*entries, *spec.inputs.values()]:
        for key in texts_of(entry):
            if (entry is owner and key == heading) or (place and written_at(entry, key) == place):
                yield entry, key, position


def _counterpart(entry: Stated, spec: Spec) -> Stated:
    """The entry of the same name in another state of the spec."""
    if isinstance(entry, Criterion):
        return spec.criteria[entry.name]
    return spec.inputs[entry.name] if isinstance(entry, Input) else spec.quantities[entry.name]


def _with_entry(spec: Spec, entry: Stated) -> Spec:
    if isinstance(entry, Criterion):
        return replace(spec, criteria={**spec.criteria, entry.name: entry})
    if isinstance(entry, Input):
        return replace(spec, inputs={**spec.inputs, entry.name: entry})
    return replace(spec, quantities={**spec.quantities, entry.name: entry})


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
    if isinstance(entry, Criterion) and one.corrected:
        # A laboratory's own label may quote the number that has been corrected.
        entry = replace(entry, label=f"{entry.label} (limit corrected)")
    return _with_entry(spec, replace(entry, source=source))


def _correction(reading: _Reading, shipped: Spec) -> Correction:
    found = [e for c in reading.changes for e, _, _ in _places(c, reading.shipped, shipped)]
    return Correction(
        label=reading.shipped.label,
        changes=listing(map(str, reading.changes)),
        is_large=any(change.is_large for change in reading.changes),
        criteria=frozenset(entry.name for entry in found if isinstance(entry, Criterion)),
        values=frozenset(entry.name for entry in found if not isinstance(entry, Criterion)),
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


def _lapse(one: Confirmation) -> str:
    lost = " Its correction no longer applies." if one.corrected else ""
    return Message(
        f"The confirmation of “{one.label}” by {one.by} on {one.date} has lapsed, because the "
        f"requirement has changed since.{lost}",
        remedy="Confirm it again.",
    )
