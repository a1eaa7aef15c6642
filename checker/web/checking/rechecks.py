"""Checks issued reports again under today's limits, to find those that the limits overturn."""

from __future__ import annotations

import logging
import threading
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from checker.engine.library import Library
from checker.errors import InputError
from checker.files import File
from checker.laboratory.specs import LibraryWithProposal
from checker.register.entries import Entry
from checker.register.store import Store
from checker.register.submissions import Damaged, read_record
from checker.web.checking import tasks
from checker.web.checking.orders import hashes_in
from checker.web.checking.workers import Workers


@dataclass
class Recheck:
    """What has been found so far among `reports`. Each finding has its report and its sentences."""

    reports: Sequence[tuple[Entry, Sequence[str]]]  # Each with the hashes of today's spec.
    proposal: File | None
    done: int = 0
    overturned: list[tuple[Entry, Sequence[str]]] = field(default_factory=list)
    unchecked: list[tuple[Entry, Sequence[str]]] = field(default_factory=list)
    finished: threading.Event = field(default_factory=threading.Event, compare=False)


class Rechecks:
    """Checks issued reports again, one at a time in the background, so that no inspector waits."""

    def __init__(self, store: Store, workers: Workers) -> None:
        self._store, self._workers = store, workers
        self._latest: dict[str, Recheck] = {}
        self._lock = threading.Lock()

    def of(
        self, spec_id: str, library: Library, patience: float, proposal: File | None = None
    ) -> Recheck:
        """Start or continue checking again the reports that rest on this spec.

        Void and superseded reports are left out. `proposal` is a file of confirmations that has not
        been saved yet.
        """
        library = LibraryWithProposal(library, proposal) if proposal else library
        entries = [entry for entry in self._store.entries() if not entry.is_withdrawn]
        hashes = {own: _resting_on(spec_id, own, library) for own in {e.spec for e in entries}}
        reports = [(entry, own) for entry in entries if (own := hashes[entry.spec]) is not None]
        with self._lock:
            recheck = self._latest.get(spec_id)
            if recheck is None or recheck.reports != reports:
                recheck = self._latest[spec_id] = Recheck(reports, proposal)
                threading.Thread(target=self._run, args=[spec_id, recheck], daemon=True).start()
        recheck.finished.wait(patience)
        return recheck

    def _run(self, spec_id: str, recheck: Recheck) -> None:
        for entry, hashes in recheck.reports:
            if self._latest[spec_id] is not recheck:
                break
            try:
                if changes := self._changes(entry, hashes, recheck.proposal):
                    recheck.overturned.append((entry, changes))
            except (InputError, Damaged) as error:
                recheck.unchecked.append((entry, [str(error)]))
            except Exception:  # One report's fault must not hide the others.
                logging.getLogger(__name__).exception("%s cannot be checked again.", entry.name)
                recheck.unchecked.append((entry, ["nozzlecheck has a fault with this report."]))
            recheck.done += 1
        recheck.finished.set()

    def _changes(self, entry: Entry, hashes: Sequence[str], proposal: File | None) -> list[str]:
        if entry.error:
            raise Damaged(entry.error)
        folder = self._store.folder / entry.name
        if sorted(file["sha256"] for file in read_record(folder)["spec"]["files"]) == hashes:
            return []
        work = partial(tasks.verdicts_today, folder, proposal)
        return self._workers.submit(entry.name, work, stays=False).future.result()


def _resting_on(spec_id: str, other: str, library: Library) -> list[str] | None:
    """The hashes of the `other` spec's files, if it is this spec or includes it."""
    try:
        spec = library.load(other) if other in library.paths() else None
    except InputError:
        return []  # Its reports are then listed among those that cannot be checked.
    return hashes_in(spec) if spec and any(part.id == spec_id for part in spec.parts) else None
