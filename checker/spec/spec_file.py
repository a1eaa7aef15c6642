"""One file of a spec: checked against the schema, and read without what it includes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from checker.errors import InputError, Problems
from checker.files import File, bundled
from checker.spec.document import listed, place_of, read_document
from checker.spec.entries import EntryReader
from checker.spec.including.contents import CONSTRAINTS, CRITERIA, PLOTS, VALUES, Key
from checker.spec.model import Entry, Part, Quantity, Source
from checker.spec.schema import check_schema
from checker.spec.signature import Signature

BUILT_IN = "built-in"
_SPACES = {
    "inputs": VALUES,
    "quantities": VALUES,
    "helpers": VALUES,
    "criteria": CRITERIA,
    "constraints": CONSTRAINTS,
    "plausible": CONSTRAINTS,
    "plots": PLOTS,
}


class SpecFile:
    """Mistakes go to `problems`, and the names of the entries that they spoil to `broken`.

    `keys` lists its entries in their order. `borrowed` gives, for each that it takes `from`
    another spec, the reference to that spec.
    """

    def __init__(self, reference: str, file: File, problems: Problems) -> None:
        self.reference = reference
        self.file = file
        self.name = file.name
        self.problems = problems
        self.document = read_document(file, problems)
        # The tests hold the specs that we ship to the schema, so no check need wait for that.
        is_shipped = file.path is not None and file.path.is_relative_to(bundled("specs"))
        self._faults = set() if is_shipped else check_schema(self.document, "spec", problems)
        if any(path[:1] == ("include",) for path in self._faults):
            problems.raise_any()
        self.id = str(self.document.get("id", ""))
        self.is_built_in = file.name == f"{BUILT_IN}/{reference}.yaml"
        self.includes = listed(self.document.get("include"))
        self.broken: set[str] = set()
        self.helpers = [name for name, _ in self._section("helpers")]
        self.keys: list[Key] = []
        self.borrowed: dict[Key, str] = {}

    @property
    def included_references(self) -> list[str]:
        return [item["spec"] if isinstance(item, dict) else item for item in self.includes]

    def part(self, *, only_lends: bool) -> Part:
        title, edition, omits = (
            str(self.document.get(k, "")) for k in ("title", "edition", "omits")
        )
        is_library = self.document.get("library") is True
        part = Part(self.id, title, edition, self.reference, self.file, omits.strip(), is_library)
        return replace(part, omits="", library=True, only_lends=True) if only_lends else part

    def stated(self, key: str) -> Any:
        """What stands under a key at the top of the file, unless it has a mistake."""
        return None if any(path[:1] == (key,) for path in self._faults) else self.document.get(key)

    def entries(
        self, signatures: Mapping[str, Signature], references: dict[str, str]
    ) -> list[Entry]:
        """Read the file's own entries, and add the works that it cites to `references`."""
        reader = EntryReader(self.id, signatures, self.problems)
        readers: dict[str, Callable[..., Entry]] = {
            "inputs": reader.input,
            "quantities": reader.quantity,
            "helpers": reader.helper,
            "criteria": reader.criterion,
            "constraints": reader.constraint,
            "plausible": reader.plausible,
            "plots": reader.plot,
        }
        own: dict[Key, Entry] = {}

        def add(key: Key, read: Callable[..., Entry], fields: Any, *table: str) -> None:
            before = len(self.problems.found)
            self.keys.append(key)
            with self.problems.gather(place_of(key.name)):
                if key in own or key in self.borrowed:
                    where = f" at {own[key].location}" if key in own else ""
                    raise InputError(
                        f"{key.name} is already defined{where}.", "Rename one of the two."
                    )
                if isinstance(fields, dict) and "from" in fields:
                    self.borrowed[key] = fields["from"]
                    return
                entry = read(key.name, fields, *table)
            if len(self.problems.found) == before:
                own[key] = entry
            else:
                self.broken.add(key.name)

        for section, read in readers.items():
            for name, fields in self._section(section):
                columns = fields.get("columns") if section == "inputs" else None
                add(Key(_SPACES[section], name), reader.table if columns else read, fields)
                for column, described in (columns or {}).items():
                    add(Key(VALUES, column), reader.input, described, str(name))
        return self._citing(list(own.values()), references)

    def _citing(self, entries: list[Entry], references: dict[str, str]) -> list[Entry]:
        """A key that another file has taken for another work must not re-label either's citers."""
        for key, text in self._section("references"):
            title = " ".join(str(text).split())
            if references.setdefault(str(key), title) != title:
                references[f"{self.id}/{key}"] = title
                entries = [_with_ref(entry, str(key), f"{self.id}/{key}") for entry in entries]
        return entries

    def _section(self, key: str) -> Iterator[tuple[str, Any]]:
        """The entries under `key` that fit the schema."""
        section = self.document.get(key)
        for name, fields in section.items() if isinstance(section, dict) else ():
            if (key, name) not in self._faults:
                yield name, fields
                continue
            self.broken.add(name)
            if isinstance(fields, dict) and isinstance(fields.get("columns"), dict):
                self.broken.update(fields["columns"])


def _with_ref(entry: Entry, old: str, new: str) -> Entry:
    def renamed(source: Source | None) -> Source | None:
        return replace(source, ref=new) if source and source.ref == old else source

    if isinstance(entry, Quantity):
        cases = tuple(replace(case, source=renamed(case.source)) for case in entry.cases)
        entry = replace(entry, cases=cases)
    return replace(entry, source=renamed(entry.source))
