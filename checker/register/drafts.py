"""An unfinished check: what was typed and uploaded, kept on disk until it is submitted."""

from __future__ import annotations

import hashlib
import itertools
import json
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from pathlib import Path, PurePosixPath

from checker.errors import InputError, quote_path
from checker.files import File, read_file, write_file

DATA = "data"
FORM = "form.json"
ID_PATTERN = "[0-9a-f]{10}"
_LONGEST_NAME_BYTES = 120
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)")


@dataclass
class Draft:
    """A check that is not yet issued: its form's answers and its uploads.

    `answers` holds the text of each of the form's controls, by the control's name.

    `corrects` names the submission that it will supersede. `authors` are the user names of those
    who have changed its answers.
    """

    folder: Path
    spec: str
    answers: dict[str, str]
    corrects: str = ""
    saved_at: float = 0.0
    authors: tuple[str, ...] = ()

    @classmethod
    def begin(cls, parent: Path, spec: str) -> Draft:
        return cls(parent / secrets.token_hex(5), spec, {})

    @classmethod
    def read(cls, folder: Path) -> Draft | None:
        try:
            saved = json.loads((folder / FORM).read_bytes())
            spec, answers, corrects = saved["spec"], saved["answers"], saved.get("corrects", "")
            authors, saved_at = tuple(saved.get("authors", ())), (folder / FORM).stat().st_mtime
            if all(isinstance(text, str) for text in (spec, corrects, *authors, *answers.values())):
                return cls(folder, spec, answers, corrects, saved_at, authors)
        except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
            pass
        return None

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def changed(self) -> str:
        return datetime.fromtimestamp(self.saved_at, UTC).isoformat()

    @property
    def form_text(self) -> str:
        optional = {"corrects": self.corrects, "authors": self.authors}
        given = {key: value for key, value in optional.items() if value}
        return json.dumps({"spec": self.spec, "answers": self.answers, **given}, indent=1)

    @property
    def revision(self) -> str:
        """A hash of the form's state, by which a later change is noticed."""
        return hashlib.sha256(self.form_text.encode()).hexdigest()

    def save(self, author: str = "") -> None:
        if author and author not in self.authors:
            self.authors += (author,)
        write_file(self.folder / FORM, self.form_text)

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def files(self) -> list[str]:
        """The uploads, as a job names them."""
        return sorted(f"{DATA}/{path.name}" for path in self.folder.glob(f"{DATA}/[!.]*"))

    def path_of(self, name: str) -> Path:
        """The path of an upload that one of the draft's answers names.

        Any other is refused, so that an upload which was removed from the form is never read.
        """
        if name not in self.files() or name not in self.answers.values():
            raise InputError(f"No file {quote_path(name)} was uploaded.", "Choose the file again.")
        return self.folder / name

    def open(self, name: str) -> File:
        return read_file(self.path_of(name), name)

    def sha256_of(self, name: str) -> str:
        return _sha256(self.folder / name)

    def attach(self, filename: str, data: bytes) -> str:
        """Keep an upload beside any other of the same name, and return the name it has here."""
        taken = {name.casefold(): name for name in self.files()}
        for name in _names_for(filename):
            other = taken.get(name.casefold())
            if other is None:
                write_file(self.folder / name, data)
                break
            if read_file(self.folder / other).data == data:
                return other
        return name

    def adopt(self, earlier: Draft, keys: Iterable[str]) -> None:
        """Copy these answers from an earlier draft, with the files that they name.

        An answer whose file is no longer there is dropped.
        """
        uploads = earlier.files()
        for key in keys:
            answer = earlier.answers[key]
            if answer in uploads:
                write_file(self.folder / answer, earlier.open(answer).data)
            if answer in uploads or not key.endswith(".file"):
                self.answers[key] = answer


@lru_cache(maxsize=1024)  # An upload never changes.
def _sha256(path: Path) -> str:
    return read_file(path).sha256


def _names_for(filename: str) -> Iterator[str]:
    """Propose names for an upload, as like its own as every common file system allows."""
    last = re.split(r"[/\\]", unicodedata.normalize("NFC", filename))[-1]
    safe = PurePosixPath(re.sub(r"[^\w .,()+#-]", "_", last).strip(". ") or "file")
    stem = safe.stem.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore")
    stem, suffix = "_" * bool(_WINDOWS_DEVICE.match(stem)) + stem, safe.suffix[:12]
    if suffix.lower() in (".yaml", ".yml"):
        suffix += ".txt"  # A batch over the folder would take it for a job.
    yield f"{DATA}/{stem}{suffix}"
    yield from (f"{DATA}/{stem}-{number}{suffix}" for number in itertools.count(2))
