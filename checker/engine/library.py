"""Finds specs by id or by path, and loads each of them once."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from checker.confirming.applying import confirmed
from checker.confirming.confirmations import ENDING
from checker.errors import InputError, Message, Problems, named, quote, suggest, worded
from checker.files import File, bundled, read_file
from checker.limits import MOST_YAML_BYTES
from checker.operators.registry import SIGNATURES
from checker.spec.document import listed, read_document
from checker.spec.including.released import once_included
from checker.spec.loader import load_spec
from checker.spec.model import Part, Spec
from checker.spec.spec_file import BUILT_IN as BUILT_IN

FOLDERS_VARIABLE = "NOZZLECHECK_SPECS"
LABORATORY = "laboratory"
_SUFFIXES = (".yaml", ".yml")
_BUILT_IN_SPECS: dict[tuple[str, Path | None], Spec] = {}


def is_path(reference: str) -> bool:
    return reference.lower().endswith(_SUFFIXES) or "/" in reference or "\\" in reference


def is_built_in(file: File | None) -> bool:
    return file is not None and file.name.startswith(f"{BUILT_IN}/")


def reference_to(part: Part) -> str:
    """What loads this part of a spec from any folder: its id, or else its whole path."""
    return str(part.file.path) if is_path(part.reference) else part.reference


def name_beside(reference: str, beside: File | None) -> str:
    """What reports call the file at the path `reference`: its path from the job's folder."""
    folder = posixpath.dirname(beside.name) if beside else ""
    return posixpath.normpath(posixpath.join(folder, reference.replace("\\", "/")))


def _built_in_folders() -> list[Path]:
    """The standards, their libraries, and the libraries that have since become parts of them."""
    return [bundled("specs") / folder for folder in (".", "libraries", "former")]


@cache
def built_in_paths() -> dict[str, Path]:
    """The file of each built-in spec, by its id."""
    paths = (path for folder in _built_in_folders() for path in folder.glob("*.yaml"))
    return {path.stem: path for path in sorted(paths, key=lambda path: path.name)}


@cache
def _reserved_ids() -> list[str]:
    lines = (bundled("specs") / "reserved-ids.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


class Library:
    """The built-in specs, and a laboratory's own from `folders` and from NOZZLECHECK_SPECS."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        from_environment = [Path(f) for f in os.getenv(FOLDERS_VARIABLE, "").split(os.pathsep) if f]
        self.folders = list(dict.fromkeys(f.resolve() for f in (*folders, *from_environment)))
        self._loaded: dict[tuple[str, Path | None], Spec] = {}
        self._confirmed: dict[Spec, tuple[list[str], Spec]] = {}

    def paths(self) -> dict[str, tuple[str, Path]]:
        """Each id, with whose spec it is and where it lies.

        A release that adds a spec must not break a laboratory that has its own of that id.
        """
        built_in = {spec_id: (BUILT_IN, path) for spec_id, path in built_in_paths().items()}
        taken = {spec_id: built_in[spec_id] for spec_id in _reserved_ids()}
        for path in self._own_files():
            # One id for two sets of limits would let a report claim what it did not check.
            if taken.setdefault(path.stem, (LABORATORY, path))[1] != path:
                raise InputError(
                    f"{path} has the same id as {taken[path.stem][1]}.",
                    "Rename it. To change a spec, include it under a new id.",
                )
        return {i: found for i, found in (built_in | taken).items() if ENDING not in i}

    def _own_files(self) -> Iterator[Path]:
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError(
                    f"There is no folder of specs at {folder}.",
                    f"Correct --specs or {FOLDERS_VARIABLE}.",
                )
            yield from sorted(path for path in folder.iterdir() if path.suffix in _SUFFIXES)

    def headings(self) -> list[dict[str, Any]]:
        """The id, title, edition and owner of each spec, without the cost of loading it."""
        headings = []
        for spec_id, (owner, _) in self.paths().items():
            # One broken file must not hide the others; its mistakes come when it is loaded.
            document = self._document(spec_id) or {"title": f"{spec_id} (cannot be read)"}
            words = {
                key: " ".join(str(document.get(key, "")).split())
                for key in ("title", "edition", "group")
            }
            headings.append(
                {"id": spec_id, **words, "owner": owner, "library": document.get("library") is True}
                | {
                    key: list(map(str, listed(document.get(key))))
                    for key in ("also_called", "compares")
                }
                | {"rank": _rank_in(document)}
            )
        return headings

    def _document(self, spec_id: str) -> Mapping[str, Any]:
        """A spec's own YAML, without its includes. It is empty if the file cannot be read."""
        with suppress(InputError):
            return _parsed(self.find(spec_id, None).data)
        return {}

    def notices(self, spec: Spec) -> Iterator[str]:
        """What a report must say of the spec itself."""
        yield from spec.notices
        yield from (Message(clash.cause, remedy=clash.remedy) for clash in spec.clashes)
        endings = [part.id + ENDING for part in spec.parts]
        for path in (path for path in self._own_files() if path.stem not in endings):
            for ending in (own for own in endings if path.stem.lower().startswith(own.lower())):
                yield Message(
                    f"{path.name} is not read.",
                    remedy=f"Confirmations are kept in {ending}.yaml alone.",
                )
        for part in spec.parts:
            if part.file.name.startswith(f"{LABORATORY}/") and part.reference in built_in_paths():
                yield Message(
                    named(part.reference, part.title),
                    " is the laboratory's own ",
                    worded("spec, not the built-in one that now has the same id.", "method."),
                    remedy="Rename it to have both.",
                )
        if spec.library and spec.criteria:
            wholes = self._standards_with(spec)
            advice = f"To judge an item, use {' or '.join(wholes)}." if wholes else ""
            yield Message(
                worded(f"{spec.id} is a library, and", f"“{spec.title}”"),
                " holds only a part of a standard's criteria.",
                remedy=advice,
            )

    def _standards_with(self, library: Spec) -> list[str]:
        """The ids of the whole standards that include this library, directly or not."""
        documents = {spec_id: self._document(spec_id) for spec_id in self.paths()}
        found = [library.id, *(i for i in documents if library.id in once_included(i))]
        for included in found:
            for spec_id, document in documents.items():
                is_user = included in _specs_named(document.get("include"), "spec")
                found += [spec_id] if is_user and spec_id not in found else []
        return sorted({i for i in found[1:] if documents[i].get("library") is not True})

    def find(self, reference: str, beside: File | None) -> File:
        """The file of a spec. A path is taken from the folder of `beside`."""
        if is_path(reference):
            folder = beside.path.parent if beside and beside.path else Path()
            path = folder / reference.replace("\\", "/")
            return read_file(path, name_beside(reference, beside), MOST_YAML_BYTES)
        known = self.paths()
        if reference not in known:
            own = f"A laboratory's own spec needs its folder in --specs or {FOLDERS_VARIABLE}."
            raise InputError(
                f"There is no spec {quote(reference)}.", f"{own} {suggest(reference, known)}"
            )
        owner, path = known[reference]
        if is_built_in(beside) and reference in built_in_paths():
            owner, path = BUILT_IN, built_in_paths()[reference]
        return read_file(path, f"{owner}/{path.name}", MOST_YAML_BYTES)

    def confirmed_ids(self) -> set[str]:
        """The ids of the specs for which the laboratory keeps confirmations."""
        stems = (path.stem for path in self._own_files())
        return {stem.removesuffix(ENDING) for stem in stems if stem.endswith(ENDING)}

    def find_confirmations(self, spec_id: str) -> File | None:
        """The laboratory's confirmations of that spec, if it has made any."""
        paths = (path for path in self._own_files() if path.stem == spec_id + ENDING)
        return next((read_file(p, f"{LABORATORY}/{p.name}", MOST_YAML_BYTES) for p in paths), None)

    def load(
        self, reference: str, beside: File | None = None, *, with_confirmations: bool = True
    ) -> Spec:
        # Names in a report start from the job's folder, wherever the job itself was.
        beside = beside and File(posixpath.basename(beside.name), b"", beside.path)
        spec = self._as_shipped(reference, self.find(reference, beside))
        return self._as_confirmed(spec) if with_confirmations else spec

    def _as_shipped(self, reference: str, file: File) -> Spec:
        """Load a spec without confirmations. It is kept for as long as its files are unchanged."""
        # A built-in spec includes only built-in ones, so it is the same for every laboratory.
        loaded = _BUILT_IN_SPECS if is_built_in(file) and file.path else self._loaded
        spec = loaded.get((file.name, file.path))
        if spec is None or not all(_is_unchanged(part.file) for part in spec.parts):
            spec = load_spec(reference, file, self.find, SIGNATURES)
            loaded[file.name, file.path] = spec
        return spec

    def _as_confirmed(self, spec: Spec) -> Spec:
        """Apply the laboratory's confirmations and corrections to a spec."""
        parts = [part for part in spec.parts if not part.only_lends]
        # A laboratory may have confirmed a library that is now part of its standard's own file.
        former = (i for part in parts if is_built_in(part.file) for i in once_included(part.id))
        ids = dict.fromkeys([*(part.id for part in parts), *former])
        kept = self.confirmed_ids()
        files = {i: file for i in ids if i in kept and (file := self.find_confirmations(i))}
        related = [
            (other, file)
            for spec_id in sorted(kept - ids.keys())
            if (other := self._sharing_with(spec, spec_id))
            and (file := self.find_confirmations(spec_id))
        ]
        if not (files or related):
            return spec
        used = [*files.values(), *(file for _, file in related)]
        used += [part.file for other, _ in related for part in other.parts]
        digests = [file.sha256 for file in used]
        if spec not in self._confirmed or self._confirmed[spec][0] != digests:
            apart = spec.kept_apart and confirmed(spec.kept_apart, files, SIGNATURES, related)
            both = replace(confirmed(spec, files, SIGNATURES, related), kept_apart=apart)
            self._confirmed[spec] = digests, both
        return self._confirmed[spec][1]

    def _sharing_with(self, spec: Spec, other_id: str) -> Spec | None:
        """That other spec, if it lends to this one, or is a built-in standard that borrows from it.

        What a laboratory confirms for a spec of its own stays there, as it does with an include.
        """
        for part in (part for part in spec.parts if part.id == other_id):
            return self._as_shipped(part.reference, part.file)
        document = self._document(other_id) if other_id in built_in_paths() else {}
        standards = {p.id for p in spec.parts if is_built_in(p.file) and not p.library}
        lenders = _specs_named(document.get("criteria"), "from")
        if document.get("library") is True or standards.isdisjoint(lenders):
            return None
        file = self.find(other_id, None)
        return self._as_shipped(other_id, file) if is_built_in(file) else None


@lru_cache(maxsize=256)
def _parsed(data: bytes) -> Mapping[str, Any]:
    return read_document(File("spec", data), Problems())


def _specs_named(items: Any, key: str) -> list[str]:
    """The specs that a file names in its `include`, or under the `from` of its entries."""
    items = items.values() if isinstance(items, dict) else listed(items)
    return [item.get(key, "") if isinstance(item, dict) else item for item in items]


def _is_unchanged(file: File) -> bool:
    return file.path is not None and file.path.is_file() and file.path.read_bytes() == file.data


def _rank_in(document: Mapping[str, Any]) -> int | None:
    """The spec's place in the page's list of devices, if it states one."""
    form = document.get("form")
    rank = str(form.get("rank")) if isinstance(form, dict) else ""
    return int(rank) if rank.isdecimal() else None
