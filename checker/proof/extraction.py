"""Lays out a report's files so that the job runs where it lands, with the specs that it used.

A name that would lead elsewhere from there is rewritten: an absolute path, the id of a laboratory's
spec, or the id of a built-in spec that this release has changed. Every line keeps its number, and
the file as it was embedded is kept beside the rewritten one.
"""

from __future__ import annotations

import json
import posixpath
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import yaml

from checker.engine.library import is_built_in, is_path
from checker.errors import InputError
from checker.files import File, numbered
from checker.proof.embedded import Embedded, releases_with
from checker.readers import decode
from checker.version import __version__

ORIGINAL = ".original"


def extracted(embedded: Embedded, folder: Path) -> dict[Path, bytes]:
    """The content of each file to write under `folder`, by its path. The job comes first."""
    paths = {file: path for path, file in extraction_paths(embedded.files, folder)}
    contents = {}
    for file, path in paths.items():
        is_data = file in embedded.data
        contents[path] = file.data if is_data else _rewritten(file, _Names(embedded, paths, file))
        if contents[path] != file.data:
            contents[path.with_name(path.name + ORIGINAL)] = file.data
    return contents


def extraction_paths(files: Sequence[File], folder: Path) -> Iterator[tuple[Path, File]]:
    """Choose a different path for each file, always inside `folder`.

    A job that reaches up with `..` is put that many folders down.
    """
    paths = [posixpath.normpath(file.name.replace("\\", "/")).split("/") for file in files]
    depth = max(path.count("..") for path in paths)
    held: dict[str, bytes] = {}
    for path, file in zip(paths, files, strict=True):
        plain = (step.replace(":", "") for step in path)
        steps = [step for step in plain if step.strip(". ")] or ["file"]
        wanted = folder.joinpath(*["job"] * (depth - path.count("..")), *steps)
        # Some file systems do not tell a.csv from A.csv.
        for place in numbered(wanted):
            if held.setdefault(str(place).casefold(), file.data) == file.data:
                yield place, file
                break


class _Names:
    """The names by which an extracted job or spec must refer to the other extracted files."""

    def __init__(self, embedded: Embedded, paths: Mapping[File, Path], file: File) -> None:
        self._embedded, self._paths, self._file = embedded, paths, file
        built_in = (spec for spec in embedded.specs if is_built_in(spec))
        self._are_built_in_unchanged = all(
            __version__ in releases_with(Path(spec.name).stem, spec) for spec in built_in
        )

    def under(self, key: str, written: str) -> str:
        """The name to put in place of a text that stands under this key of the file."""
        is_job = self._file is self._embedded.job
        if key == ("spec" if is_job else "include"):
            spec = self._embedded.as_library().find(written, self._file)
            if is_path(written):
                return self._path_to(spec, written)
            is_at_hand = self._are_built_in_unchanged and is_built_in(spec)
            return written if is_at_hand else self._path_to(spec, written)
        data = {file.name: file for file in self._embedded.data}
        if is_job and key in ("inputs", "laboratory") and written in data:
            return self._path_to(data[written], written)
        return written

    def _path_to(self, file: File, written: str) -> str:
        start = self._paths[self._file].parent
        path = posixpath.relpath(self._paths[file].as_posix(), start.as_posix())
        return written if written.replace("\\", "/").removeprefix("./") == path else path


def _rewritten(file: File, names: _Names) -> bytes:
    changes = {}
    # A damaged report's files are still worth having as they are.
    with suppress(InputError, yaml.YAMLError):
        text = decode(file)[0]
        for key, event in _scalars(text):
            if (name := names.under(key, event.value)) != event.value:
                anchor = f"&{event.anchor} " if event.anchor else ""
                assert event.start_mark and event.end_mark
                span = event.start_mark.index, event.end_mark.index
                changes[span] = anchor + json.dumps(name, ensure_ascii=False)
    for (start, end), name in sorted(changes.items(), reverse=True):
        text = text[:start] + name + "\n" * text.count("\n", start, end) + text[end:]
    return text.encode() if changes else file.data


def _scalars(text: str) -> Iterator[tuple[str, yaml.ScalarEvent]]:
    """Each text below the top of a YAML document, with the top-level key that it stands under."""
    depth, key, is_key_next = 0, "", True
    for event in yaml.parse(text, Loader=yaml.SafeLoader):
        if isinstance(event, yaml.ScalarEvent):
            if depth == 1 and is_key_next:
                key = event.value
            else:
                yield key, event
        if depth == 1 and isinstance(event, yaml.NodeEvent):
            is_key_next = not is_key_next
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
