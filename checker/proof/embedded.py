"""The job, the data and the specs that a report embeds, in the form that the engine takes."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from checker.confirming.confirmations import ENDING
from checker.engine.inputs.job import Job
from checker.engine.library import (
    BUILT_IN,
    LABORATORY,
    Library,
    built_in_paths,
    is_built_in,
    is_path,
    name_beside,
)
from checker.errors import InputError, quote_path
from checker.files import File, read_file
from checker.proof.bundle import Bundle, sha256, with_plain_line_ends
from checker.version import __version__

_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Embedded:
    job: File
    data: Sequence[File]
    specs: Sequence[File]

    @classmethod
    def of(cls, record: Mapping[str, Any], bundle: Bundle, elsewhere: Sequence[Path]) -> Embedded:
        """Collect the job, specs and data of a report.

        `elsewhere` lists files or folders that hold the inputs too large to be embedded.
        """
        (job, *data), specs = (
            [_file(entry, bundle, elsewhere) for entry in entries]
            for entries in (record["files"], record["spec"]["files"])
        )
        return cls(job, data, specs)

    @property
    def files(self) -> list[File]:
        """All the files, in the record's order."""
        return [self.job, *self.data, *self.specs]

    def as_job(self) -> Job:
        return Job(self.job, lambda name: _among(self.data, [name]))

    def as_library(self) -> Library:
        return _EmbeddedSpecs(self.specs)


def _file(entry: Mapping[str, Any], bundle: Bundle, elsewhere: Sequence[Path]) -> File:
    name, digest = entry["name"], entry["sha256"]
    if digest in bundle.contents:
        return File(name, bundle.contents[digest])
    for place in elsewhere:
        for path in place.rglob("*") if place.is_dir() else [place]:
            fits = path.is_file() and path.stat().st_size == entry.get("bytes")
            if fits and (file := read_file(path, name)).sha256 == digest:
                return file
    raise InputError(
        f"The report holds only the SHA-256 of {quote_path(name)}, and no file with it was found.",
        "Say where that file lies, unchanged, with --input FILE or --input DIR.",
    )


class _EmbeddedSpecs(Library):
    def __init__(self, files: Sequence[File]) -> None:
        super().__init__()
        self.folders = []  # Only the embedded specs are used.
        self._files = files

    def find(self, reference: str, beside: File | None) -> File:
        if is_path(reference):
            return _among(self._files, [name_beside(reference, beside)])
        owners = (BUILT_IN, LABORATORY) if is_built_in(beside) else (LABORATORY, BUILT_IN)
        return _among(self._files, [f"{o}/{reference}{s}" for o in owners for s in _SUFFIXES])

    def confirmed_ids(self) -> set[str]:
        return set(filter(None, map(confirmed_by, self._files)))

    def find_confirmations(self, spec_id: str) -> File | None:
        return next((file for file in self._files if confirmed_by(file) == spec_id), None)


def confirmed_by(file: File) -> str | None:
    """The id of a spec, if this file holds the laboratory's confirmations of it."""
    folder, _, name = file.name.partition("/")
    stem = name.rpartition(".")[0]
    return stem.removesuffix(ENDING) if folder == LABORATORY and stem.endswith(ENDING) else None


def _among(files: Iterable[File], names: Sequence[str]) -> File:
    by_name = {file.name: file for file in files}
    for name in names:
        if name in by_name:
            return by_name[name]
    raise InputError(
        f"The report does not embed {quote_path(names[0])}, which its job needs.",
        "Ask whoever issued the report for it as it was written.",
    )


def releases_with(spec_id: str, file: File) -> list[str]:
    """The releases, up to this one, whose built-in spec of that id is this very file."""
    digest = text_digest(file.data)
    releases = [name for name, specs in _released_specs().items() if specs.get(spec_id) == digest]
    own = built_in_paths().get(spec_id)
    is_own = own is not None and text_digest(own.read_bytes()) == digest
    return [name for name in releases if name != __version__] + [__version__] * is_own


def is_built_in_id(spec_id: str) -> bool:
    return spec_id in built_in_paths() or any(spec_id in ids for ids in _released_specs().values())


def text_digest(data: bytes) -> str:
    """The SHA-256 of a text, whatever its line ends."""
    return sha256(with_plain_line_ends(data))


@cache
def _released_specs() -> dict[str, dict[str, str]]:
    """Each earlier release, with the SHA-256 of each of its built-in specs."""
    return dict(json.loads(Path(__file__).with_name("released_specs.json").read_bytes()))
