"""Chooses the worker for each of the page's tasks, and gives the task the library of specs."""

from __future__ import annotations

import signal
import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path

from checker.engine.library import Library
from checker.pool import Outcome, Task, Tell, Worker, WorkerProcess

Work = Callable[[Library, Tell], Outcome]

_MOST_DRAFTS_REMEMBERED = 256
_libraries: dict[tuple[Path, ...], Library] = {}


class Workers:
    """The page's worker processes, which start when they are first needed.

    With a `count` of 0, a thread does the work.
    """

    def __init__(self, library: Library, count: int) -> None:
        # Ctrl+C is the server's to answer.
        processes: list[Worker] = [WorkerProcess(signal.SIG_IGN) for _ in range(count)]
        self._workers = processes or [Worker()]
        in_process = partial(_library, type(library), tuple(library.folders))
        self._library: Callable[[], Library] = in_process if processes else lambda: library
        self._latest: dict[str, Worker] = {}
        self._lock = threading.Lock()

    def submit(self, draft_id: str, work: Work[Outcome], *, stays: bool) -> Task[Outcome]:
        """Queue work for the least busy worker.

        If it `stays`, it goes to the draft's last worker instead, which holds the draft's fits.
        """
        with self._lock:
            last = self._latest.get(draft_id)
            least_busy = min(self._workers, key=lambda own: (own.load, own is not last))
            worker = last if stays and last else least_busy
            if stays:
                self._latest[draft_id] = worker
            if len(self._latest) > _MOST_DRAFTS_REMEMBERED:
                del self._latest[next(iter(self._latest))]
            return worker.submit(partial(_with_library, work, self._library))

    def close(self) -> None:
        for worker in self._workers:
            worker.close()


def _with_library(work: Work[Outcome], library: Callable[[], Library], tell: Tell) -> Outcome:
    return work(library(), tell)


def _library(kind: type[Library], spec_folders: tuple[Path, ...]) -> Library:
    """Make a process's own library once, so that it keeps the specs that it has loaded."""
    if spec_folders not in _libraries:
        _libraries[spec_folders] = kind(spec_folders)
    return _libraries[spec_folders]
