"""The register's lines in SQLite, for speed. It follows the log and the folders, and is a cache."""

from __future__ import annotations

import json
import os
import sqlite3
import threading
import zlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any, NamedTuple, TypeVar

from checker.identity import folded
from checker.laboratory.folder import Laboratory
from checker.register.entries import VERDICTS, Entry
from checker.register.filings import read_filed, stamp_of
from checker.register.spreadsheet import legible
from checker.register.submissions import Submission, is_submission

INDEX = ".index.sqlite"
# More folders than this are read in the background, so that a page never waits for a rebuild.
READ_AT_ONCE = 100

_VERSION = 3  # Raise it when the tables, or what a line holds, change.
_TABLES = f"""
DROP TABLE IF EXISTS lines; DROP TABLE IF EXISTS entries; DROP TABLE IF EXISTS uploads;
CREATE TABLE lines (name TEXT PRIMARY KEY, stamp, position, date, verdict, spec, title, serial,
    number, corrects, words, instruments, is_faulty, checksum);
CREATE TABLE entries (name TEXT PRIMARY KEY, entry, checksum);
CREATE TABLE uploads (sha256, name, PRIMARY KEY (sha256, name));
CREATE INDEX by_position ON lines (position, name);
CREATE INDEX by_serial ON lines (serial);
CREATE INDEX by_number ON lines (number);
CREATE INDEX by_corrects ON lines (corrects);
CREATE INDEX by_submission ON uploads (name);
PRAGMA user_version = {_VERSION};
"""
# A folder that the log does not know is listed first, where it will be seen.
_UNLOGGED = 10**15

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Search:
    """What to look for in the register. An empty field matches anything.

    `since` and `until` are days, such as 2026-03-02, and both are included.
    """

    words: str = ""
    spec: str = ""
    verdict: str = ""
    since: str = ""
    until: str = ""
    instrument: str = ""

    def as_sql(self) -> tuple[str, list[str]]:
        tests = [
            *(("instr(words, ?)", word) for word in self.words.lower().split()),
            ("spec = ?", self.spec),
            ("verdict = ?", self.verdict),
            ("date >= ?", self.since),
            ("date <= ?", self.until),
            ("instr(instruments, ?)", self.instrument and f"\n{self.instrument}\n"),
        ]
        asked = [(test, value) for test, value in tests[-100:] if value]
        return " AND ".join(test for test, _ in asked) or "1", [value for _, value in asked]


class Index:
    """A cache of the register in SQLite. `unread` counts the folders that are still to be read."""

    def __init__(self, laboratory: Laboratory) -> None:
        self.folder = laboratory.folder
        self._laboratory = laboratory
        self.unread = 0
        self._database: sqlite3.Connection | None = None
        self._lock = threading.RLock()
        self._rebuild: threading.Thread | None = None

    def refresh(self, *, wholly: bool = False) -> None:
        """Bring the index up to date with the folders.

        Unless `wholly` is set, a large number of changes is read in the background.
        """
        # This may wait for the folder's lock, whose holder may be waiting for the index's.
        self._laboratory.log()
        with self._lock:
            if not self.unread:
                if not (self.folder / INDEX).exists():
                    self.close()
                # Opening a new index starts a rebuild of its own.
                self._use(lambda database: None if self.unread else self._follow(database))
            rebuild = self._rebuild
        if wholly and rebuild:
            rebuild.join()

    def read(self, name: str) -> None:
        """Bring one submission's line up to date."""
        self._use(lambda database: self._write(database, [name]))

    def close(self) -> None:
        with self._lock:
            if self._database:
                self._database.close()
            self._database = None

    def search(self, search: Search, start: int = 0, most: int = -1) -> list[Entry]:
        """Find the matching entries, newest first by the order of the log."""
        return self._entries(*search.as_sql(), start=start, most=most)

    def count(self, search: Search) -> int:
        test, values = search.as_sql()
        return int(self._rows(f"SELECT count(*) FROM lines WHERE {test}", values)[0][0])

    def tally(self) -> dict[str, int]:
        counts = dict(self._rows("SELECT verdict, count(*) FROM lines GROUP BY verdict"))
        return {verdict: counts[verdict] for verdict in VERDICTS if verdict in counts}

    def standards(self) -> dict[str, str]:
        query = "SELECT spec, max(title) FROM lines WHERE title != '' GROUP BY spec ORDER BY spec"
        return dict(self._rows(query))

    def named(self, name: str) -> Entry | None:
        return next(iter(self._entries("name = ?", [name])), None)

    def of_item(self, serial: str) -> list[Entry]:
        return self._entries("serial = nullif(?, '')", [folded(serial)])

    def numbered(self, number: str) -> list[Entry]:
        return self._entries("number = nullif(?, '')", [folded(number)])

    def numbers(self) -> list[str]:
        """All the report numbers, with case and spacing made uniform."""
        return [number for (number,) in self._rows("SELECT number FROM lines")]

    def faulty(self) -> list[Entry]:
        """The reports whose folders are not as the log has them."""
        return self._entries("is_faulty", [])

    def with_file(self, sha256: str, serial: str) -> list[Entry]:
        """Find the reports on other items that rest on this file, unless void or superseded."""
        test = "name IN (SELECT name FROM uploads WHERE sha256 = ?) AND serial != ?"
        found = self._entries(test, [sha256, folded(serial)])
        return [entry for entry in found if not entry.is_withdrawn]

    def _entries(
        self, test: str, values: Sequence[str], start: int = 0, most: int = -1
    ) -> list[Entry]:
        query = f"""SELECT entry, entries.checksum,
                coalesce((SELECT name FROM lines WHERE corrects = line.name), '')
            FROM lines AS line LEFT JOIN entries USING (name) WHERE {test}
            ORDER BY position DESC, name DESC LIMIT {most:d} OFFSET {start:d}"""
        return self._use(
            lambda database: [_entry(*row) for row in database.execute(query, _storable(values))]
        )

    def _rows(self, query: str, values: Sequence[str] = ()) -> list[Any]:
        return self._use(lambda database: database.execute(query, _storable(values)).fetchall())

    def _use(self, work: Callable[[sqlite3.Connection], Answer]) -> Answer:
        """Run `work` on the database.

        A damaged index is made anew, and one that cannot be written is kept in memory.
        """
        path = self.folder / INDEX
        with self._lock:
            for _ in range(2):
                try:
                    return work(self._database or self._open(str(path)))
                except (sqlite3.DatabaseError, UnicodeDecodeError):
                    self.close()
                    with suppress(OSError):
                        path.unlink()
            return work(self._open(":memory:"))

    def _open(self, path: str) -> sqlite3.Connection:
        database = self._database = sqlite3.connect(path, 30, check_same_thread=False)
        if database.execute("PRAGMA user_version").fetchone() != (_VERSION,):
            database.executescript(f"BEGIN IMMEDIATE; {_TABLES} COMMIT;")
            self._follow(database)
        elif not _is_whole(database):
            raise sqlite3.DatabaseError("The index is damaged.")
        return database

    def _follow(self, database: sqlite3.Connection) -> None:
        """Read again each folder whose stamp has changed, and drop the lines of those now gone.

        All but the first READ_AT_ONCE are left to a background thread.
        """
        parent, known = str(self.folder), dict(database.execute("SELECT name, stamp FROM lines"))
        listed = os.listdir(parent)  # noqa: PTH208 (paths take longer than the disk does)
        log = self._laboratory.log_file.read()
        unlogged = (n for n in listed if n not in log.filings and is_submission(parent, n))
        names = [*unlogged, *reversed(log.filings)]  # The newest are shown first.
        changed = [n for n in names if n not in known or known[n] != stamp_of(parent, n, log)]
        self._write(database, [*(known.keys() - set(names)), *changed[:READ_AT_ONCE]])
        if rest := changed[READ_AT_ONCE:]:
            self.unread += len(rest)
            self._rebuild = threading.Thread(target=self._read_all, args=[rest], daemon=True)
            self._rebuild.start()

    def _read_all(self, names: list[str]) -> None:
        try:
            while names:
                some = names[:READ_AT_ONCE]
                lines = [(name, self._line_of(name)) for name in some]  # Pages go on meanwhile.
                with self._lock:
                    self._use(partial(_store, lines=lines))
                    self.unread -= len(some)
                    del names[:READ_AT_ONCE]
        finally:
            with self._lock:
                self.unread -= len(names)

    def _write(self, database: sqlite3.Connection, names: Iterable[str]) -> None:
        _store(database, [(name, self._line_of(name)) for name in names])

    def _line_of(self, name: str) -> _Line | None:
        log = self._laboratory.log_file.read()
        # The stamp comes first, so that a change during the reading is noticed next time.
        stamp = stamp_of(str(self.folder), name, log)
        if name not in log.filings and not is_submission(self.folder, name):
            return None
        position = log.about(name)[0].number if name in log.filings else _UNLOGGED
        return _Line(stamp, position, read_filed(self.folder / name, log))


class _Line(NamedTuple):
    stamp: str
    position: int
    submission: Submission


def _store(database: sqlite3.Connection, lines: Iterable[tuple[str, _Line | None]]) -> None:
    with database:
        for name, line in lines:
            for table in ("lines", "entries", "uploads"):
                database.execute(f"DELETE FROM {table} WHERE name = ?", [name])
            if line:
                _insert(database, line)


def _insert(database: sqlite3.Connection, line: _Line) -> None:
    entry, submission = line.submission.entry, line.submission
    texts = [
        *(entry.date, entry.verdict, entry.spec, entry.title),
        *(folded(entry.serial), folded(entry.number), submission.corrects, entry.searched_text),
        "\n".join(["", *entry.instruments, ""]),
    ]
    is_faulty = int(bool(entry.error or entry.remark))
    row = (entry.name, line.stamp, line.position, *_storable(texts), is_faulty)
    places = ",".join("?" * len(row))
    database.execute(f"INSERT INTO lines VALUES ({places}, ?)", [*row, _checksum(row)])
    text = legible(json.dumps(asdict(entry), ensure_ascii=False))
    database.execute("INSERT INTO entries VALUES (?, ?, ?)", [entry.name, text, _checksum(text)])
    for sha256 in set(_storable(submission.hashes.values())):
        database.execute("INSERT INTO uploads VALUES (?, ?)", [sha256, entry.name])


def _is_whole(database: sqlite3.Connection) -> bool:
    """Whether the index is undamaged.

    SQLite checks its own structure, but would not notice damage within a stored text.
    """
    if database.execute("PRAGMA integrity_check").fetchone() != ("ok",):
        return False
    return all(_checksum(row[:-1]) == row[-1] for row in database.execute("SELECT * FROM lines"))


def _checksum(stored: object) -> int:
    return zlib.crc32(ascii(stored).encode())


def _storable(texts: Iterable[str]) -> list[str]:
    return [legible(text) for text in texts]


def _entry(text: str, checksum: int, successor: str) -> Entry:
    if _checksum(text) != checksum:
        raise sqlite3.DatabaseError("A line of the index is damaged.")
    held = json.loads(text) | {"superseded_by": successor}
    return Entry(**{key: _as_tuples(value) for key, value in held.items()})


def _as_tuples(value: Any) -> Any:
    return tuple(map(_as_tuples, value)) if isinstance(value, list) else value
