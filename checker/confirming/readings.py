"""A confirmation set beside the requirement that it concerns, and where its corrections fall."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.confirming.confirmations import Confirmation
from checker.confirming.figures import Change
from checker.confirming.lapsing import carried_over
from checker.confirming.requirements import Requirement, requirements
from checker.confirming.texts import Stated, texts_of, written_at
from checker.errors import at
from checker.spec.model import Spec


class Place(NamedTuple):
    """A figure is at this `position` among those of the entry's text under `heading`."""

    entry: Stated
    heading: str
    position: int
    change: Change


@dataclass(frozen=True)
class Reading:
    """A confirmation, with the requirement as the spec `origin` ships it, and what differs."""

    confirmation: Confirmation
    origin: Spec
    shipped: Requirement
    changes: Sequence[Change]

    def agrees_with(self, final: Requirement) -> bool:
        """Whether the requirement has the figures that were read."""
        new = {change.old: change.new for change in self.changes}
        read = (new.get(figure, figure) for figure in self.shipped.figures)
        return all(a.equals(b) for a, b in zip(read, final.figures, strict=False))

    def vouches_for(self, final: Requirement) -> bool:
        """Whether the requirement is the written entry that was read, and has its figures."""
        return final.is_written_with(self.shipped) and self.agrees_with(final)

    def places_in(self, spec: Spec) -> list[Place]:
        """Each use of a changed figure in this spec, which need not be the `origin`."""
        return [place for change in self.changes for place in self._places(change, spec)]

    def _places(self, change: Change, spec: Spec) -> Iterator[Place]:
        constant, _, heading = change.old.heading.rpartition(": ")
        owner = self.origin.quantities[constant] if constant else self.shipped.entry
        figures = [one for one in self.shipped.figures if one.heading == change.old.heading]
        position, written = figures.index(change.old), written_at(owner, heading)
        sections = (spec.criteria, spec.constraints, spec.quantities, spec.inputs)
        for entry in (entry for section in sections for entry in section.values()):
            for key in texts_of(entry):
                is_there = written is not None and written_at(entry, key) == written
                if is_there or (entry is owner and key == heading):
                    yield Place(entry, key, position, change)


def readings_of(spec: Spec, entries: Mapping[str, Confirmation]) -> Iterator[Reading]:
    """Those of these confirmations that have not lapsed. They are given by their keys."""
    shipped = {one.key: one for one in requirements(spec, entries.keys())}
    for key, confirmation in entries.items():
        with at(confirmation.location):
            found = carried_over(confirmation, shipped[key]) if key in shipped else None
        if found is not None:
            yield Reading(confirmation, spec, shipped[key], found)
