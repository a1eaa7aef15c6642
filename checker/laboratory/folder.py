"""The laboratory's folder, which changes only by acts that its log records.

An act's files are first written under `.staging`. Then its entry is added to the log, and from
that moment the act has happened. Last, the files are moved into place. If a kill or a full disk
stops that move, whoever next reads the log finishes it.
"""

from __future__ import annotations

import hashlib
import json
import os
import secrets
import shutil
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from filelock import FileLock

from checker.errors import InputError
from checker.files import write_file
from checker.laboratory.log import Act, Log, LogFile

SETTINGS, PEOPLE, EQUIPMENT, LOGO = "settings.json", "people.json", "equipment.json", "logo"
SPECS, LAYOUTS, VALIDATIONS = "specs", "layouts", "validations"
# Who the log names for an act that nobody signed in for.
NOBODY = "(no account)"

_ABANDONED_AFTER_SECONDS = 24 * 3600
_LONGEST_WAIT_SECONDS = 600

Contents = Mapping[str, bytes | None]  # By path in the folder. None stands for no file.
Parsed = TypeVar("Parsed")


class Laboratory:
    """A laboratory's folder with its log and its lock.

    `spec_folders` hold specs outside the folder, of which it keeps copies.
    """

    def __init__(self, folder: Path, spec_folders: Sequence[Path] = ()) -> None:
        self.folder = folder
        self.spec_folders = spec_folders
        self.log_file = LogFile(folder)
        self._staging = folder / ".staging"
        self._lock = self.new_lock(".lock")

    def new_lock(self, name: str) -> FileLock:
        """A lock that holds across threads and processes, and dies with its holder.

        It is the operating system's, so the content of its file does not matter.
        """
        return FileLock(self.folder / name, _LONGEST_WAIT_SECONDS)

    def prepare(self) -> None:
        """Make the folder, finish the last act, and clear what was staged but never logged."""
        with writing():
            for folder in (self._staging, self.folder / SPECS):
                folder.mkdir(parents=True, exist_ok=True)
        with self.alone():
            for left in self._staging.iterdir():
                if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                    shutil.rmtree(left, ignore_errors=True)

    def log(self) -> Log:
        """The log, once the files of its last act are in place."""
        log = self.log_file.read()
        if self._unfinished(log):
            with suppress(InputError), self.alone():  # On a full disk, reading must go on.
                log = self.log_file.read()
        return log

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Hold off every other act, so that what the block has checked stays true."""
        with writing(), self._lock:
            if act := self._unfinished(self.log_file.read()):
                self._finish(act)
            yield

    def record(self, act: Act, contents: Contents | None = None) -> Act:
        """Log an act, and write or remove the files that belong to it."""
        if not contents:
            with self.alone():
                return self.log_file.append(act)
        holder = self.stage({name: data for name, data in contents.items() if data is not None})
        return self.commit(replace(act, files=hashes_of(contents)), holder)

    def stage(self, contents: Mapping[str, bytes]) -> Path:
        """Write files to a hidden folder, ready for `commit`, and return that folder."""
        holder = self._staging / secrets.token_hex(8)
        try:
            with writing():
                holder.mkdir(parents=True)
                for name, data in contents.items():
                    write_file(holder / name, data)
                _sync(*(path for path in holder.rglob("*") if path.is_dir()), holder, self._staging)
        except InputError:
            shutil.rmtree(holder, ignore_errors=True)
            raise
        return holder

    def commit(self, act: Act, holder: Path) -> Act:
        """Log an act whose files are staged in `holder`, and move them into place."""
        with self.alone():
            try:
                act = self.log_file.append(replace(act, staged=holder.name))
            except OSError:
                shutil.rmtree(holder, ignore_errors=True)
                raise
            self._finish(act)
        return act

    def _unfinished(self, log: Log) -> Act | None:
        """The last act, if its files are still waiting to be moved into place."""
        act = log.acts[-1] if log.acts else None
        return (
            act if act and act.staged.isalnum() and (self._staging / act.staged).exists() else None
        )

    def _finish(self, act: Act) -> None:
        """Move an act's staged files into place, and delete those that it removes."""
        holder = self._staging / act.staged
        _move_into(holder, self.folder)
        for name in (name for name, sha256 in act.files.items() if not sha256):
            if name in self._controlled_names():
                (self.folder / name).unlink(missing_ok=True)
        shutil.rmtree(holder, ignore_errors=True)

    def read(self, name: str) -> bytes | None:
        try:
            return (self.folder / name).read_bytes()
        except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
            return None
        except OSError as error:
            cause = f"{self.folder / name} cannot be read: {error.strerror}."
            raise InputError(cause, "Restore it from a backup.") from None

    def load(self, name: str, parse: Callable[[Any], Parsed]) -> Parsed | None:
        """Read one of the folder's JSON files, if it is there."""
        self.log()  # The last act may have a newer one.
        data = self.read(name)
        try:
            return None if data is None else parse(json.loads(data))
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
            raise InputError(
                f"The laboratory's {name} is damaged.",
                "Restore it from a backup, or remove it and enter its contents again.",
            ) from None

    def save(self, act: Act, name: str, content: object, others: Contents | None = None) -> None:
        """Write one of the folder's JSON files, as part of an act."""
        with self.alone():
            if self.differs(name):
                raise unexplained([name])  # Saving would pass another's edit off as this act.
            text = json.dumps(content, indent=1, ensure_ascii=False) + "\n"
            self.record(act, {name: text.encode(), **(others or {})})

    def differs(self, name: str) -> bool:
        """Whether this file is not as the log has it."""
        return bool(self._compared(lambda log: _differing({name: self.read(name)}, log)))

    def unlogged(self) -> dict[str, bytes | None]:
        """The files, other than reports, that are not as the log has them, as they now are."""
        return self._compared(self._unlogged)

    def _unlogged(self, log: Log) -> dict[str, bytes | None]:
        own = {name: self.read(name) for name in sorted({*self._controlled_names(), *log.files})}
        outside = self._outside_specs()
        names = [*_differing(own, log), *_differing(outside, log)]
        return {name: outside.get(name, own.get(name)) for name in names}

    def _compared(self, compare: Callable[[Log], Parsed]) -> Parsed:
        """Compare files with the log, and do so again if an act came in between."""
        while True:
            found = compare(log := self.log())
            if not found or log is self.log():
                return found

    def _controlled_names(self) -> list[str]:
        specs = (f"{SPECS}/{path.name}" for path in _specs_in(self.folder / SPECS))
        return [SETTINGS, PEOPLE, EQUIPMENT, LOGO, *specs]

    def _outside_specs(self) -> dict[str, bytes]:
        paths = (path for folder in reversed(self.spec_folders) for path in _specs_in(folder))
        return {f"{SPECS}/{path.name}": path.read_bytes() for path in paths}


def unexplained(names: Sequence[str]) -> InputError:
    """The error for files that were changed without an entry in the log."""
    return InputError(
        f"Files were changed outside the page, and the log does not say why: {', '.join(names)}.",
        "Restore them from a backup, or have the manager explain the change under “Audit”.",
    )


def hashes_of(contents: Contents) -> dict[str, str | None]:
    return {
        name: None if data is None else hashlib.sha256(data).hexdigest()
        for name, data in contents.items()
    }


@contextmanager
def writing() -> Iterator[None]:
    """Turn the system's refusal to write into a message for the user."""
    try:
        yield
    except OSError as error:
        raise InputError(
            f"The laboratory's folder cannot be written: {error.strerror or error}.",
            "See that its disk has room and can be written, then try again. Nothing is lost.",
        ) from None


def _differing(contents: Contents, log: Log) -> list[str]:
    return [name for name, sha256 in hashes_of(contents).items() if sha256 != log.files.get(name)]


def _specs_in(folder: Path) -> list[Path]:
    return [path for path in folder.glob("*.y*ml") if path.is_file()]


def _move_into(source: Path, target: Path) -> None:
    """Move each file or folder in one step, merging only into folders that are there already."""
    for path in list(source.iterdir()):
        if path.is_dir() and (target / path.name).is_dir():
            _move_into(path, target / path.name)
        else:
            path.replace(target / path.name)
    _sync(target)


def _sync(*folders: Path) -> None:
    """Make the names in these folders outlast a power cut. Windows has no such call."""
    for folder in folders if os.name == "posix" else ():
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
