"""Lays a file's own entries over those that it includes, and settles each clash of names.

An own entry with the name of an included one either replaces it, or is kept apart from it. The
author says which with `replaces`, and `UnsaidClashes` decides where the author does not.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import count

from checker.errors import InputError, Problem, Problems, quote, suggest
from checker.spec.dependencies import names_read
from checker.spec.document import place_of
from checker.spec.including.amending import Amendment
from checker.spec.including.contents import CONSTRAINTS, CRITERIA, VALUES, Contents, Key
from checker.spec.including.released import once_checked_by, once_included
from checker.spec.including.unsaid import UnsaidClashes, unsaid_warning
from checker.spec.model import (
    Alteration,
    Constraint,
    Entry,
    Input,
    Named,
    Quantity,
    RetiredConstraint,
    Withdrawal,
)
from checker.spec.spec_file import SpecFile


class Merger:
    """Merges the files of one spec. Mistakes go to `problems`."""

    def __init__(self, problems: Problems, unsaid: UnsaidClashes) -> None:
        self.problems = problems
        self.unsaid = unsaid
        self._serials = count(1)
        # An entry is known by its identity, so two files that borrow an amendment share its result.
        self._amended = cache(Amendment.over)

    def set_aside(self, contents: Contents, keys: Sequence[Key], *, visible: bool) -> Contents:
        """Hold these entries under stand-in names. Including specs reach only `visible` ones."""
        names = {key: f"{key.name}__{next(self._serials)}" for key in keys}
        written = {key: contents.written.get(key, key.name) for key in keys}
        means = {Key(key.space, written[key]): names[key] for key in keys if visible}
        contents = replace(contents, written={**contents.written, **written}).renamed(names)
        return replace(contents, means={**contents.means, **means})

    def _joined(
        self, references: Sequence[str], parts: Sequence[Contents], own: Contents
    ) -> Contents:
        """The includes as one. Their order never decides between two entries of one name."""
        replaced = tuple(dict.fromkeys(pair for part in parts for pair in part.replaced))
        withdrawn = tuple(dict.fromkeys(one for part in parts for one in part.withdrawn))
        gone = {one.entry for one in withdrawn}
        entries: dict[Key, Entry] = {}
        means: dict[Key, str] = {}
        for reference, part in zip(references, parts, strict=True):
            for key, name in part.means.items():
                if means.setdefault(key, name) != name:
                    first = entries[Key(key.space, means[key])]
                    self._refuse_both(
                        key.name, first, part.entries[Key(key.space, name)], reference
                    )
            for key, offered in part.entries.items():
                held = entries.setdefault(key, offered)
                if held is not offered:
                    standing = _standing(held, offered, replaced) or self._outermost(key, parts)
                    mine = own.entries.get(key)
                    if not standing and (mine is None or isinstance(mine, Amendment)):
                        self._refuse_both(key.name, held, offered, reference)
                    entries[key] = standing or held
        return Contents(
            {key: entry for key, entry in entries.items() if entry not in gone},
            {key: name for part in parts for key, name in part.written.items()},
            means,
            replaced,
            withdrawn,
            tuple(dict.fromkeys(one for part in parts for one in part.altered)),
            tuple({id(shape): shape for part in parts for shape in part.shapes}.values()),
            next((part.results for part in parts if part.results is not None), None),
            frozenset().union(*(part.specs for part in parts)),
            frozenset().union(*(part.built_in for part in parts)),
            {spec: one for part in parts for spec, one in part.certificates.items()},
        )

    def _outermost(self, key: Key, parts: Sequence[Contents]) -> Entry | None:
        """The entry of a built-in spec, if its rivals come from libraries that it once included.

        Released specs may include both, as they could while the one was built on the other.
        """
        rivals = [(part.built_in, part.entries[key]) for part in parts if key in part.entries]
        for spec_ids, entry in rivals:
            within = {library for spec_id in spec_ids for library in once_included(spec_id)}
            if all(
                other is entry or (ids and ids <= within and other.spec in self.unsaid.built_in)
                for ids, other in rivals
            ):
                return entry
        return None

    def _refuse_both(self, name: str, first: Entry, second: Entry, reference: str) -> None:
        if first.spec == second.spec:
            cause = f"{first.spec} is included twice under the same names, but in different ways."
            problem = Problem(cause, "Give each use its own `as`.", place_of(reference))
            if problem not in self.problems.found:
                self.problems.found.append(problem)
            return
        self.problems.add(
            f"{name} comes from both {first.spec} and {second.spec}.",
            "Define it in this spec to say which is meant, or include one of them under a name.",
            place_of(reference) or second.location,
        )

    def _apart_from_built_in(
        self, contents: Contents, all_of: Sequence[Contents], own: Contents
    ) -> Contents:
        """A laboratory's library keeps a name that a built-in spec beside it has gained since."""
        built_in = self.unsaid.built_in
        if contents.specs <= built_in:
            return contents
        replacing = {new for _, new in contents.replaced}
        keys = [
            key
            for key, entry in contents.entries.items()
            if entry.spec not in built_in and entry not in replacing and key not in own.entries
            for other in all_of
            if (rival := other.entries.get(key))
            and self.unsaid.is_later_name(key, rival, other)
            and not _standing(entry, rival, ())
        ]
        return self.set_aside(contents, keys, visible=True)

    def over(
        self, file: SpecFile, own: Contents, includes: Sequence[tuple[str, Contents]]
    ) -> Contents:
        """The file's `own` entries and those that it borrows, over all that it includes."""
        spec_id = file.id
        parts = [part for _, part in includes]
        parts = [self._apart_from_built_in(part, parts, own) for part in parts]
        included = self._joined([reference for reference, _ in includes], parts, own)
        included = self._without(file.stated("withdraws") or {}, included, spec_id)
        own = replace(own.renamed(included.means), written={**included.written, **own.written})
        own = self._completed(own, included, file.broken)
        borrowed = {key: entry for key, entry in own.entries.items() if entry.spec != spec_id}
        own = self.set_aside(own, list(self._kept_apart(file, own, included)), visible=True)
        own = replace(own, entries={**own.entries, **borrowed})  # They go on reading their own.

        pairs = [
            (old, own.entries[key])
            for part in parts
            for key, old in part.entries.items()
            if key in included.entries and own.entries.get(key, old) is not old
        ]
        # A criterion that is borrowed, or says that it replaces, stands among the file's own.
        criteria = {key: entry for key, entry in own.entries.items() if key.space == CRITERIA}
        moved = {key for key, entry in criteria.items() if entry.replaces or entry.spec != spec_id}
        altered: list[Alteration] = []
        if not file.is_built_in:
            altered += _alterations(spec_id, pairs, included)
            altered += self._beneath_borrowed(spec_id, own, included)
        return Contents(
            {key: e for key, e in included.entries.items() if key not in moved} | dict(own.entries),
            {**included.written, **own.written},
            {**included.means, **own.means},
            (*included.replaced, *pairs),
            included.withdrawn,
            (*included.altered, *altered),
            (*included.shapes, *own.shapes),
            included.results if own.results is None else own.results,
            included.specs | own.specs,
            frozenset({spec_id}) if file.is_built_in else included.built_in,
            {**included.certificates, **own.certificates},
        )

    def _completed(self, own: Contents, included: Contents, broken: set[str]) -> Contents:
        """Fill in each quantity that `amends` an included one, or is `defined_as` one."""
        entries = dict(own.entries)
        for key, entry in own.entries.items():
            if not isinstance(entry, Amendment):
                continue
            del entries[key]
            with self.problems.gather(entry.location):
                entries[key] = self._amended(entry, _base_of(entry, included))
            if key not in entries:
                broken.add(key.name)
        return replace(own, entries={key: entries[key] for key in own.entries if key in entries})

    def _kept_apart(self, file: SpecFile, own: Contents, included: Contents) -> Iterator[Key]:
        """The own entries that share a name with an included one, and do not replace it."""
        used = {name for entry in own.entries.values() for name in _read_by(entry)}
        used.update(own.results or ())
        theirs = used - {key.name for key in own.entries if key.space == VALUES}
        may_be_older = self.unsaid.could_be_first_release(file.document, theirs, included)
        for key, entry in own.entries.items():
            old = included.entries.get(key)
            if entry.spec != file.id:
                continue  # A borrowed entry was asked for by name, so it stands.
            is_retired = key.space == CONSTRAINTS and once_checked_by(key.name, included.built_in)
            if old is None and entry.replaces and not (key in own.displaced or is_retired):
                known = [k.name for k in included.entries if k.space == key.space]
                cause = f"{entry.name} says `replaces`, but no included spec has that name."
                self.problems.add(cause, suggest(entry.name, known), entry.location)
            elif old and entry.replaces is None:
                # The built-in specs of earlier releases, which reports embed, never say.
                if not file.is_built_in and not self.unsaid.replaces(
                    key, entry, included, is_read=key.name in used, may_be_older=may_be_older
                ):
                    yield key
            elif old and not entry.replaces:
                yield key

    def _beneath_borrowed(
        self, spec_id: str, own: Contents, included: Contents
    ) -> Iterator[Alteration]:
        """The values that borrowed entries read here in place of those of their own file."""
        borrowed = [entry for entry in own.entries.values() if entry.spec != spec_id]
        read = {(Key(VALUES, n), entry.spec): None for entry in borrowed for n in names_read(entry)}
        settled = {old for old, _ in included.replaced}
        for key, lender in read:
            new, old = own.entries.get(key) or included.entries.get(key), own.displaced.get(key)
            if new is None or new.spec == lender:
                continue
            if new.spec == spec_id and (old or isinstance(new, Quantity)):
                if old and not new.replaces and key not in included.entries:
                    self.unsaid.warnings.append(unsaid_warning(key.name, new, old, is_apart=False))
                has_source = bool(new.source and (new.replaces or not old))
                yield Alteration(key.name, frozenset({lender}), has_source=has_source)
            elif old and old not in settled:
                if new.spec not in self.unsaid.built_in:
                    self._refuse_both(key.name, old, new, spec_id)
                yield Alteration(key.name, frozenset({lender}), has_source=True)

    def _without(self, withdrawals: Mapping[str, str], included: Contents, by: str) -> Contents:
        entries, withdrawn = dict(included.entries), list(included.withdrawn)
        for name, reason in withdrawals.items():
            if not reason.strip():
                cause = f"No reason is given for withdrawing {name}."
                self.problems.add(cause, "Write one. Every report prints it.", place_of(name))
            keys = (Key(space, name) for space in (CRITERIA, CONSTRAINTS))
            keys = (Key(key.space, included.means.get(key, name)) for key in keys)
            entry = next((entries.pop(key) for key in keys if key in entries), None)
            if not entry and (spec_id := once_checked_by(name, included.built_in)):
                entry = RetiredConstraint(name=name, label=name, spec=spec_id)
            if entry:
                withdrawn.append(Withdrawal(entry, by, " ".join(reason.split())))
            else:
                known = [key.name for key in entries if key.space in (CRITERIA, CONSTRAINTS)]
                cause = f"No included spec has a criterion or a constraint {quote(name)}."
                self.problems.add(cause, suggest(name, known), place_of(name))
        return replace(included, entries=entries, withdrawn=tuple(withdrawn))

    def with_final_names(self, contents: Contents, spec_id: str) -> Contents:
        """Give each stand-in its written name. Of two that share one, the inner is qualified."""
        if not contents.written:
            return contents
        self._refuse_reading_helpers(contents)
        written = {key: name for key, name in contents.written.items() if key in contents.entries}
        # A helper never takes a name from a public value, which jobs and programs go by.
        public = contents.entries.keys() | contents.means.keys()
        own = (
            key
            for key, name in written.items()
            if contents.entries[key].spec == spec_id and Key(key.space, name) not in public
        )
        reached = (Key(key.space, name) for key, name in contents.means.items())
        claimed = {Key(k.space, written[k]): k for k in (*reached, *own) if k in written}
        names = {stand_in: key.name for key, stand_in in claimed.items()}
        taken = claimed.keys() | contents.entries.keys()
        inner = [key for key in written if key not in names]
        for key in (*inner, *(key for key in contents.entries if key in claimed)):
            name = contents.written.get(key, key.name)
            while Key(key.space, name) in taken:
                owner = contents.entries[key].spec
                name += "_" + re.sub(r"\W", "_", owner) if key.space == VALUES else f"-{owner}"
            names[key] = name
            taken.add(Key(key.space, name))
        return contents.renamed(names)

    def _refuse_reading_helpers(self, contents: Contents) -> None:
        held = ((contents.written.get(key), e) for key, e in contents.entries.items())
        helpers = {name: entry for name, entry in held if isinstance(entry, Quantity)}
        for entry in contents.entries.values():
            for name in _read_by(entry):
                if name in helpers and Key(VALUES, name) not in contents.entries:
                    self.problems.add(
                        f"Only {helpers[name].spec} can read its helper {name}.",
                        "Define a quantity of your own, or move that one from `helpers` to "
                        "`quantities`.",
                        entry.location,
                    )


def _read_by(entry: Entry) -> list[str]:
    if isinstance(entry, Constraint) and entry.is_range:
        return [name for name in entry.names if name != entry.name]
    return names_read(entry)


def _standing(held: Entry, offered: Entry, replaced: Sequence[tuple[Entry, Entry]]) -> Entry | None:
    """Which of two included entries of one name stands, if either gives way to the other."""

    def overrides(new: Entry, old: Entry) -> bool:
        return new is old or any(a is old and overrides(new, b) for a, b in replaced)

    def supplies(new: Entry, old: Entry) -> bool:
        """A quantity that gives way to the job's own value can stand wherever an input did."""
        return isinstance(new, Quantity) and new.prefer_declared and isinstance(old, Input)

    def fills(new: Entry, old: Entry) -> bool:
        is_open = [isinstance(entry, Named) and entry.placeholder for entry in (new, old)]
        return is_open[1] and (not is_open[0] or isinstance(old, Input))

    for stands in (overrides, fills, supplies):
        for new, old in ((held, offered), (offered, held)):
            if stands(new, old):
                return new
    return None


def _base_of(amendment: Amendment, included: Contents) -> Quantity:
    base = included.entries.get(Key(VALUES, amendment.base))
    if not isinstance(base, Quantity):
        known = [entry.name for entry in included.entries.values() if isinstance(entry, Quantity)]
        raise InputError(
            f"{amendment.name} builds on {amendment.base}, but no included spec has that quantity.",
            "An input is changed with `replaces`." if base else suggest(amendment.base, known),
        )
    return base


def _alterations(
    spec_id: str, pairs: Sequence[tuple[Entry, Entry]], included: Contents
) -> Iterator[Alteration]:
    """The values of its own that a spec puts beneath the criteria of others."""
    for old, new in pairs:
        is_redescribed = isinstance(old, Input) and isinstance(new, Input) and new.replaces
        if (
            isinstance(old, Named)
            and new.spec == spec_id
            and not (old.placeholder or is_redescribed)
        ):
            yield Alteration(new.name, included.specs, has_source=bool(new.replaces and new.source))
