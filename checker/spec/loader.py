"""Loads a spec with all that it includes, and reports all of its mistakes at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any, TypeVar

from checker.errors import InputError, Problem, Problems, listing, quote, quote_path, suggest
from checker.files import File
from checker.limits import MOST_INCLUDED_SPECS
from checker.spec.certificate import read_certificate
from checker.spec.dependencies import names_read
from checker.spec.document import place_of
from checker.spec.entries import EntryReader
from checker.spec.including.contents import CONSTRAINTS, VALUES, Contents, Key, key_of
from checker.spec.including.merging import Merger
from checker.spec.including.options import included_as, left_out
from checker.spec.including.unsaid import Sharing, UnsaidClashes
from checker.spec.model import (
    Constraint,
    Criterion,
    Entry,
    Input,
    Plot,
    Quantity,
    Spec,
    TableInput,
)
from checker.spec.shape import read_shape
from checker.spec.signature import Signature
from checker.spec.spec_file import SpecFile
from checker.spec.validation import check_spec

# Finds the file that a reference (an id or a path) names, from the file that makes it.
Finder = Callable[[str, File | None], File]
E = TypeVar("E", bound=Entry)


def load_spec(
    reference: str, file: File, find: Finder, signatures: Mapping[str, Signature]
) -> Spec:
    """The spec as release 0.2 would read its clashes of names, or else as release 0.1 would."""
    loading = _Loading(find, signatures, Sharing.ALL)
    try:
        spec = loading.spec(reference, file)
    except InputError:
        # An entry that cannot stand in an included one's place was not written to replace it.
        for sharing in (Sharing.UNUSED, Sharing.NONE) if loading.unsaid.has_guessed else ():
            with suppress(InputError):
                return _Loading(find, signatures, sharing).spec(reference, file)
        raise
    if loading.unsaid.is_two_sided:
        with suppress(InputError):
            apart = _Loading(find, signatures, Sharing.UNUSED).spec(reference, file)
            return replace(spec, kept_apart=apart)
    return spec


def _reading_order(problem: Problem) -> tuple[str, int, int]:
    place = problem.location
    return (place.file, place.line or 0, place.column or 0) if place else ("", 0, 0)


class _Loading:
    def __init__(self, find: Finder, signatures: Mapping[str, Signature], sharing: Sharing) -> None:
        self.find = find
        self.signatures = signatures
        self.problems = Problems()
        self.unsaid = UnsaidClashes(sharing)
        self.merger = Merger(self.problems, self.unsaid)
        self.references: dict[str, str] = {}
        self.files: dict[str, SpecFile] = {}
        # By a file's name: its own entries; those with its includes; and those as an include asks.
        self.own: dict[str, Contents] = {}
        self.merged: dict[str, Contents] = {}
        self.named: dict[tuple[str, str], Contents] = {}

    def spec(self, reference: str, file: File) -> Spec:
        try:
            top = self.read(reference, file)
            contents = self.merger.with_final_names(self.contents(top, ()), top.id)
            broken = {name for own in self.files.values() for name in own.broken}
            spec = check_spec(self.assemble(top, contents), broken, self.signatures, self.problems)
        except InputError as fatal:
            self.problems.found.extend(fatal.problems)
        if self.problems.found:
            raise InputError.of(sorted(self.problems.found, key=_reading_order))
        return spec

    def read(self, reference: str, file: File) -> SpecFile:
        if file.name not in self.files:
            if len(self.files) > MOST_INCLUDED_SPECS:
                raise InputError(
                    f"Including {quote_path(reference)} leads to too many specs.",
                    f"A spec may rest on {MOST_INCLUDED_SPECS} others.",
                )
            own = self.files[file.name] = SpecFile(reference, file, self.problems)
            if own.is_built_in:
                self.unsaid.built_in.add(own.id)
        return self.files[file.name]

    def found(self, reference: str, beside: SpecFile) -> SpecFile:
        with _fatal_at(reference):
            return self.read(str(reference), self.find(str(reference), beside.file))

    def own_contents(self, file: SpecFile) -> Contents:
        """What the file itself defines, with its helpers out of other files' reach."""
        if file.name not in self.own:
            entries = file.entries(self.signatures, self.references)
            shape, results = file.stated("shape"), file.stated("results")
            own = Contents(
                {key_of(entry): entry for entry in entries},
                shapes=(shape,) if shape else (),
                certificates={file.id: file.stated("certificate") or {}},
                results=None if results is None else tuple(results),
                specs=frozenset({file.id}),
            )
            helpers = [Key(VALUES, name) for name in file.helpers]
            helpers = [key for key in helpers if key in own.entries]
            self.own[file.name] = self.merger.set_aside(own, helpers, visible=False)
        return self.own[file.name]

    def contents(self, file: SpecFile, above: tuple[str, ...]) -> Contents:
        """The entries of `file` over those that it includes."""
        if file.name not in self.merged:
            includes = [self.include(i, file, (*above, file.name)) for i in file.includes]
            own = self.with_borrowed(file, [contents for _, contents in includes])
            merged = self.merged[file.name] = self.merger.over(file, own, includes)
            _refuse_unknown_shared(file, merged)
        return self.merged[file.name]

    def include(self, item: Any, beside: SpecFile, above: tuple[str, ...]) -> tuple[str, Contents]:
        options = dict(item) if isinstance(item, dict) else {"spec": item}
        reference = options.pop("spec")
        file = self.found(reference, beside)
        with _fatal_at(reference):
            if file.name in above:
                raise InputError(
                    f"Including {quote_path(reference)} leads in a circle.",
                    "Move what the specs share into one that they all include.",
                )
            contents = self.contents(file, above)
            if not options:
                return reference, contents
            key = file.name, repr(sorted(options.items()))
            if key not in self.named:
                named = included_as(contents, options)
                dropped = () if beside.is_built_in else left_out(contents, options, beside.id)
                self.named[key] = replace(named, withdrawn=(*named.withdrawn, *dropped))
            return reference, self.named[key]

    def with_borrowed(self, file: SpecFile, includes: list[Contents]) -> Contents:
        """The file's own entries in their order, with those that it takes `from` other files."""
        own = self.own_contents(file)
        if not file.borrowed:
            return own
        entries, written = dict(own.entries), dict(own.written)
        lent: list[tuple[Entry, Contents]] = []
        for key, reference in file.borrowed.items():
            writer = self.writer_of(key, self.found(reference, file))
            lender = self.own_contents(writer)
            if key in lender.entries:
                entries[key] = lender.entries[key]
                lent.append((entries[key], lender))
                if not file.is_built_in:
                    self.cite_works_behind(writer, entries[key])
            else:
                known = [k.name for k in lender.entries if k.space == key.space]
                cause = f"{reference} does not itself define {quote(key.name)} in this section."
                self.problems.add(cause, suggest(key.name, known), place_of(key.name))
        displaced: dict[Key, Entry] = {}
        lacking: dict[str, Entry] = {}
        for entry, lender in lent:
            for key in _companions(entry):
                theirs = lender.entries.get(key)
                if key in entries or any(key in part.entries for part in includes):
                    if isinstance(theirs, Quantity) and not theirs.placeholder:
                        displaced[key] = theirs
                elif theirs:
                    entries[key] = theirs
                    written |= {key: lender.written[key]} if key in lender.written else {}
                    lent.append((theirs, lender))
                elif key.space == VALUES and key.name not in file.broken:
                    lacking[key.name] = entry
        if lacking and not file.is_built_in:
            names, first = listing(lacking), next(iter(lacking.values()))
            raise InputError(
                f"What is borrowed from {first.spec} reads {names}, which that file takes from "
                "its includes.",
                f"Define {names} in this spec, or include {first.spec} whole.",
                place_of(next(iter(file.borrowed.values()))),
            )
        in_order = {key: entries[key] for key in file.keys if key in entries} | entries
        return replace(own, entries=in_order, written=written, displaced=displaced)

    def writer_of(self, key: Key, lender: SpecFile) -> SpecFile:
        """The file in which a lender's entry is written, or the lender itself if there is none.

        An entry may have moved out of a built-in library, so what that rests on is searched too.
        """
        files = [lender]
        for file in files:
            if key in self.own_contents(file).entries:
                return file
            references = [file.borrowed[key]] if key in file.borrowed else []
            if not references and file.is_built_in and file.stated("library"):
                references = [*dict.fromkeys(file.borrowed.values()), *file.included_references]
            files += [f for f in (self.found(r, file) for r in references) if f not in files]
        return lender

    def cite_works_behind(self, lender: SpecFile, entry: Entry) -> None:
        """Read the lender's includes, the nearest first, until the entry's source is known."""
        files = [lender]
        for file in files:
            self.own_contents(file)
            if not entry.source or entry.source.ref in self.references:
                return
            included = (self.found(reference, file) for reference in file.included_references)
            files += [other for other in included if other not in files]

    def assemble(self, top: SpecFile, contents: Contents) -> Spec:
        def of_kind(kind: type[E]) -> dict[str, E]:
            return {e.name: e for e in contents.entries.values() if isinstance(e, kind)}

        def inherited(key: str) -> str:
            """The spec's own value of a key, or else that of the first included spec with one."""
            stated = (file.stated(key) for file in self.files.values() if file.name in self.merged)
            return str(next((value for value in stated if value is not None), ""))

        def of_the_form(key: str) -> tuple[str, ...]:
            """The spec's own list, or else what it still has of the first included one."""
            forms = (
                file.stated("form") for file in self.files.values() if file.name in self.merged
            )
            names = next((form[key] for form in forms if form and key in form), ())
            is_own = key in (top.stated("form") or ())
            known = {entry.name for entry in contents.entries.values()}
            return tuple(name for name in names if is_own or name in known)

        inputs = of_kind(Input)
        labels_first = sorted(inputs.values(), key=lambda entry: entry.type != "text")
        tables = {
            name: replace(table, columns=tuple(i.name for i in labels_first if i.table == name))
            for name, table in of_kind(TableInput).items()
        }
        reader, examples = EntryReader(top.id, self.signatures, self.problems), []
        for fields in top.stated("examples") or ():
            with self.problems.gather(place_of(fields)):
                examples.append(reader.example(fields))
        parts = [file.part(only_lends=name not in self.merged) for name, file in self.files.items()]
        return Spec(
            top.id,
            parts[0].title,
            parts[0].edition,
            tuple(parts),
            covers=str(top.stated("covers") or "").strip(),
            omits=parts[0].omits,
            library=parts[0].library,
            group=inherited("group"),
            also_called=tuple(map(str, top.stated("also_called") or ())),
            by_hand=of_the_form("by_hand"),
            kept=of_the_form("kept"),
            judges=inherited("judges"),
            compares=tuple(top.stated("compares") or ()),
            results=contents.results or (),
            references=self.references,
            inputs=inputs,
            tables=tables,
            quantities=of_kind(Quantity),
            criteria=of_kind(Criterion),
            constraints=of_kind(Constraint),
            plots=of_kind(Plot),
            examples=tuple(examples),
            shape=read_shape(contents.shapes, reader.formula),
            certificate=read_certificate(contents.certificates.values(), reader.formula),
            replaced=tuple({old: (old, new) for old, new in contents.replaced}.values()),
            withdrawn=contents.withdrawn,
            altered=contents.altered,
            clashes=tuple(self.unsaid.warnings),
        )


def _refuse_unknown_shared(file: SpecFile, merged: Contents) -> None:
    """Report a misspelt name in a `with` there, and not in the library that would read it."""
    known = [merged.written.get(key, key.name) for key in merged.entries if key.space == VALUES]
    for options in (item for item in file.includes if isinstance(item, dict)):
        for name in options.get("with", {}).values():
            if name not in known and name not in file.broken:
                cause = (
                    f"`with` names {quote(name)}, which is not an input or a quantity of {file.id}."
                )
                raise InputError(cause, suggest(name, known), place_of(name))


def _companions(entry: Entry) -> Iterator[Key]:
    """What comes with a borrowed entry: the values that it reads, its table and its usual range."""
    yield from (Key(VALUES, name) for name in names_read(entry))
    if isinstance(entry, Input) and entry.table:
        yield Key(VALUES, entry.table)
    if isinstance(entry, TableInput):
        yield from (Key(VALUES, name) for name in entry.columns)
    if isinstance(entry, Input | Quantity):
        yield Key(CONSTRAINTS, entry.name)


@contextmanager
def _fatal_at(reference: str) -> Iterator[None]:
    """Give an error that has no place of its own the place of the reference that led to it."""
    problems = Problems()
    with problems.gather(place_of(reference)):
        yield
    problems.raise_any()
