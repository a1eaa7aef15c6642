"""Files in and out: bytes read once, outputs written whole, and the data shipped with us."""

from __future__ import annotations

import errno
import hashlib
import itertools
import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path

from checker.errors import InputError, quote_path, suggest
from checker.limits import MOST_FILE_BYTES

_WINDOWS_ERRORS_OF_AN_OPEN_FILE = (5, 32, 33)  # Access denied, sharing violation, lock violation.
_PAUSES_FOR_AN_OPEN_FILE = (0.02, 0.08, 0.3, 0.6)  # In seconds.


@dataclass(frozen=True, eq=False)
class File:
    """A file's bytes, read once, so that what is hashed is what was evaluated."""

    name: str
    data: bytes = field(repr=False)
    path: Path | None = None

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def read_file(path: Path, name: str | None = None, most_bytes: int = MOST_FILE_BYTES) -> File:
    """Read `path`; `name` is what messages and reports call it."""
    name = name or str(path)
    try:
        if not path.is_file():
            raise InputError(f"There is no file {quote_path(name)}.", _remedy_for_absent(path))
        if path.stat().st_size > most_bytes:
            raise InputError(
                f"{name} is larger than the limit of {most_bytes / 2**20:g} MB.",
                "Check that it is the right file, or split it.",
            )
        return File(name, path.read_bytes(), path.resolve())
    except (OSError, ValueError) as error:
        raise InputError(
            f"{quote_path(name)} cannot be read: {getattr(error, 'strerror', error)}.",
            "Check the name, and close any program that holds the file.",
        ) from None


def _remedy_for_absent(path: Path) -> str:
    beside = sorted(p.name for p in path.parent.glob("*") if p.is_file())
    return suggest(path.name, beside) if beside else "Check the folder and the name."


def refuse_overwrite(path: Path, inputs: Iterable[Path]) -> None:
    for given in inputs:
        with suppress(OSError):  # One of the two is not there.
            if path.samefile(given):
                raise InputError(
                    f"{path} is one of this run's inputs.", "Give the output another name."
                )


def numbered(path: Path) -> Iterator[Path]:
    """`a.html`, then `a-2.html`, `a-3.html` and so on."""
    yield path
    yield from (path.with_stem(f"{path.stem}-{number}") for number in itertools.count(2))


def write_file(
    path: Path,
    content: str | bytes,
    inputs: Iterable[Path] = (),
    *,
    private: bool = False,
    make_room: Callable[[], None] = lambda: None,
) -> None:
    """Write all of `content` or none of it, and never over one of `inputs`.

    Only its owner may read a `private` file. `make_room` is called once the content is safely on
    the disk, just before it takes its name.
    """
    data = content.encode() if isinstance(content, str) else content
    opener = partial(os.open, mode=0o600 if private else 0o666)
    try:
        refuse_overwrite(path, inputs)
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or pipe must be written to, not replaced.
            return
        target = Path(os.path.realpath(path))  # A link stays a link.
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.parent / f".{secrets.token_hex(8)}.part"
        try:
            with open(draft, "wb", opener=opener) as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            make_room()
            _replace(draft, target)
        finally:
            with suppress(OSError):  # Whatever stopped the writing is the error to tell.
                draft.unlink()
    except OSError as error:
        raise cannot_write(path, error) from None


def move_to_free_name(path: Path, wanted: Path) -> Path:
    """Move a file to `wanted`, or to a numbered name beside it if that is taken."""
    for target in numbered(wanted):
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.touch(exist_ok=False)  # Another process may be choosing a name at this moment.
            break
        except OSError as error:
            if not os.path.lexists(target):
                raise cannot_write(target, error) from None
    try:
        if path.is_symlink():
            shutil.copyfile(path, target)  # A link stays a link.
        else:
            _replace(path, target)
    except OSError as error:
        target.unlink()
        raise cannot_write(path, error) from None
    return target


def _replace(draft: Path, path: Path) -> None:
    """Windows cannot replace an open file, and a virus scanner holds each new one for a moment."""
    for pause in _PAUSES_FOR_AN_OPEN_FILE:
        try:
            draft.replace(path)
            return
        except OSError as error:
            if not _is_held_open(error):
                raise
        time.sleep(pause)
    draft.replace(path)


def _is_held_open(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _WINDOWS_ERRORS_OF_AN_OPEN_FILE


def cannot_write(what: object, error: OSError) -> InputError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        remedy = "Free some space on that disk, or write to another one."
    elif _is_held_open(error):
        remedy = "Close the program that has it open, or choose another name or folder."
    elif error.errno == errno.EACCES and sys.platform == "win32":  # `open` gives no `winerror`.
        remedy = "Close any program that has it open, or choose a folder in which you may write."
    elif error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        remedy = "Choose a folder in which you may write."
    else:
        remedy = "Choose another name or folder."
    return InputError(f"{what} cannot be written: {error.strerror}.", remedy)


def write_new_files(contents: Mapping[Path, str | bytes], private: Container[Path] = ()) -> None:
    """Write all of these files, or none if any would replace one that exists or cannot be made."""
    if taken := [str(path) for path in contents if os.path.lexists(path)]:
        raise InputError(
            f"Nothing was written, because this would replace {', '.join(taken)}.",
            "Use another name or an empty folder.",
        )
    with ExitStack() as undo:
        for path, content in contents.items():
            write_file(path, content, private=path in private)
            undo.callback(path.unlink)
        undo.pop_all()


def bundled(folder: str) -> Path:
    """Where `specs`, `templates` or `examples` lie: in the wheel, or beside a checkout."""
    package = Path(__file__).resolve().parent
    in_wheel = package / "bundled" / folder
    return in_wheel if in_wheel.is_dir() else package.parent / folder
