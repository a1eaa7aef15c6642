"""The laboratory's log: one line of JSON for each act, chained to the line before by its hash."""

from __future__ import annotations

import hashlib
import json
import os
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, datetime
from enum import StrEnum
from functools import cached_property
from pathlib import Path

from checker.errors import InputError
from checker.files import write_file

LOG = "log.jsonl"
# Holds the number and hash of the last entry, so that a log which has lost its end is noticed.
HEAD = "log.head"


class Kind(StrEnum):
    BEGIN = "begin"
    ADOPT = "adopt"
    SUBMIT = "submit"
    WITHDRAW = "withdraw"
    RETURN = "return"
    ISSUE = "issue"
    VOID = "void"
    RECALL = "recall"
    CONFIRM = "confirm"
    SPECS = "specs"
    SETTINGS = "settings"
    PEOPLE = "people"
    EQUIPMENT = "equipment"
    LAYOUT = "layout"
    VALIDATE = "validate"
    EXPLAIN = "explain"


FILINGS = (Kind.ISSUE, Kind.ADOPT)


@dataclass(frozen=True)
class Act:
    """One entry of the log. `subject` is what it concerns, such as a report's folder or a draft.

    `files` has the SHA-256 of each file that the act wrote, or None for one that it removed, by its
    path in the laboratory's folder. `staged` names the folder in which they waited. The log fills
    in the last four fields.
    """

    kind: str
    by: str
    subject: str = ""
    details: Mapping[str, str] = field(default_factory=dict)
    files: Mapping[str, str | None] = field(default_factory=dict)
    staged: str = ""
    number: int = 0
    at: str = ""
    previous: str = ""
    hash: str = ""

    def __getitem__(self, detail: str) -> str:
        return self.details.get(detail, "")

    def digest(self) -> str:
        """The SHA-256 of the entry without its own hash, as compact JSON with sorted keys."""
        content = {key: value for key, value in vars(self).items() if key != "hash"}
        text = json.dumps(content, sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(text.encode()).hexdigest()


@dataclass(frozen=True, eq=False)
class Log:
    """The log as it stood at one moment, with what is wrong with it.

    An entry that has been changed stays among the `acts`, so that it still voids a report or holds
    a number. It has no `files`, so it vouches for nothing. `last` is the number and hash that the
    next entry follows.
    """

    acts: Sequence[Act] = ()
    faults: Sequence[str] = ()
    last: tuple[int, str] = (0, "")

    def of(self, *kinds: Kind) -> list[Act]:
        return [act for act in self.acts if act.kind in kinds]

    def latest(self, subject: str, *kinds: Kind) -> Act | None:
        return next((act for act in reversed(self.about(subject)) if act.kind in kinds), None)

    def about(self, subject: str) -> Sequence[Act]:
        return self._by_subject.get(subject, ())

    @cached_property
    def _by_subject(self) -> dict[str, list[Act]]:
        found = defaultdict(list)
        for act in self.acts:
            found[act.subject].append(act)
        return found

    @cached_property
    def filings(self) -> dict[str, Act]:
        """The act by which each report came into the register, by the name of its folder."""
        return {act.subject: act for act in self.of(*FILINGS)}

    @cached_property
    def files(self) -> dict[str, str]:
        """The hash that each file should have now, other than those of reports."""
        others = (act for act in self.acts if act.kind not in FILINGS)
        latest = {name: sha256 for act in others for name, sha256 in act.files.items()}
        return {name: sha256 for name, sha256 in latest.items() if sha256}

    def has_seen(self, name: str, sha256: str) -> bool:
        """Whether the file has had this content at any time."""
        return any(act.files.get(name) == sha256 for act in self.acts)


class LogFile:
    """Reads the log, and adds to it. Whoever adds must hold the folder's lock."""

    def __init__(self, folder: Path) -> None:
        self.path, self._head = folder / LOG, folder / HEAD
        self._reading = threading.Lock()
        self._stamp: object = None
        self._log = Log()
        self._whole_lines = b""
        self._log_of_whole_lines = Log()

    @property
    def exists(self) -> bool:
        return self.path.exists() or self._head.exists()

    def read(self) -> Log:
        """The log as it now stands. Only lines that were added since the last call are parsed."""
        with self._reading:
            stamp = file_stamp(self._head), file_stamp(self.path)
            if stamp != self._stamp:
                head = self._read_head()  # First, or it could be ahead of a log that is growing.
                self._log, self._stamp = self._parse(self._read_bytes(), head), stamp
            return self._log

    def _parse(self, data: bytes, head: tuple[int, str]) -> Log:
        if not data.startswith(self._whole_lines):
            self._whole_lines, self._log_of_whole_lines = b"", Log()
        end = data.rfind(b"\n") + 1
        first_line = self._whole_lines.count(b"\n") + 1
        lines = data[len(self._whole_lines) : end].split(b"\n")[:-1]
        log = self._log_of_whole_lines = _extended(self._log_of_whole_lines, lines, first_line)
        self._whole_lines = data[:end]
        if _act_in(data[end:]):  # An editor has dropped the last line end.
            log = _extended(log, [data[end:]], first_line + len(lines))
        if head[0] > log.last[0]:
            return Log(log.acts, [*log.faults, _gap(log.last[0], head[0] + 1)], head)
        if head[0] == log.last[0] and head != log.last and head[0]:
            return Log(log.acts, [*log.faults, _changed(head[0])], head)
        return log

    def _read_bytes(self) -> bytes:
        try:
            return self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return b""
        except OSError as error:
            raise InputError(
                f"{self.path} cannot be read: {error.strerror}.", "Restore it from a backup."
            ) from None

    def _read_head(self) -> tuple[int, str]:
        with suppress(OSError, ValueError):
            number, digest = self._head.read_text(encoding="ascii").split()
            return int(number), digest
        return 0, ""

    def begin(self, acts: Sequence[Act]) -> None:
        """Write a new log that holds all of these acts, or none."""
        sealed = list(_sealed(acts, (0, "")))
        write_file(self.path, b"".join(map(_line, sealed)))
        self._write_head(sealed[-1])

    def append(self, act: Act) -> Act:
        """Add one entry. If that raises OSError, the log is as it was."""
        [sealed] = _sealed([act], self.read().last)
        with self.path.open("a+b", buffering=0) as stream:
            stream.seek(end := len(self._whole_lines))
            line = _line(sealed)
            if _act_in(unended := stream.read()):
                end, line = end + len(unended), b"\n" + line
            stream.truncate(end)  # Drops the part of a line that a kill has left.
            try:
                while line:
                    line = line[stream.write(line) :]
                os.fsync(stream.fileno())
            except OSError:
                stream.truncate(end)
                raise
        self._write_head(sealed)
        return sealed

    def _write_head(self, act: Act) -> None:
        with suppress(InputError):  # The act is in the log, and a head that lags does no harm.
            write_file(self._head, f"{act.number} {act.hash}\n")


def file_stamp(path: Path | str) -> str:
    """Text that changes when the file does, even if its size and its time of writing are kept."""
    try:
        status = os.stat(path)  # noqa: PTH116 (making a Path takes longer than the call)
    except (OSError, ValueError):
        return "absent"
    return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size}"


def _sealed(acts: Sequence[Act], last: tuple[int, str]) -> Iterator[Act]:
    """Number and date these acts, and chain each by its hash to the one before."""
    number, previous = last
    now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    for act in acts:
        number += 1
        act = replace(act, number=number, at=now, previous=previous)
        previous = act.digest()
        yield replace(act, hash=previous)


def _line(act: Act) -> bytes:
    content = {"number": act.number, "at": act.at} | asdict(act)
    return json.dumps(content).encode() + b"\n"


def _act_in(line: bytes) -> Act | None:
    """Read one line of the log, or return None if it is not a well-formed entry."""
    try:
        act = Act(**json.loads(line))
        texts = [act.kind, act.by, act.subject, act.staged, act.at, act.previous, act.hash]
        texts += [*act.details.values(), *(sha256 or "" for sha256 in act.files.values())]
    except (ValueError, TypeError, AttributeError, RecursionError):
        return None
    return act if isinstance(act.number, int) and all(isinstance(t, str) for t in texts) else None


def _extended(log: Log, lines: Sequence[bytes], first_line: int) -> Log:
    """Add these lines to what has been read, checking each against the one before."""
    acts, faults, (number, previous) = list(log.acts), list(log.faults), log.last
    for line_number, line in enumerate(lines, first_line):
        act = _act_in(line)
        if act is None:
            faults += [f"Line {line_number} of the log cannot be read."] * bool(line.strip())
            continue
        if act.number <= number:
            faults.append(f"Entry {act.number} of the log is out of order or repeated.")
        elif act.number > number + 1:
            faults.append(_gap(number, act.number))
        elif act.previous != previous:
            faults.append(_changed(number))
        if act.hash != act.digest():
            faults.append(_changed(act.number))
            act = replace(act, files={}, staged="")
        acts.append(act)
        number, previous = max((number, previous), (act.number, act.hash))
    return Log(acts, list(dict.fromkeys(faults)), (number, previous))


def _gap(before: int, after: int) -> str:
    if after == before + 2:
        return f"Entry {before + 1} is missing from the log."
    return f"Entries {before + 1} to {after - 1} are missing from the log."


def _changed(number: int) -> str:
    return f"Entry {number} of the log has been changed."
