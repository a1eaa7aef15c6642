"""The results of a lot's items. A row is checked again only when its job has changed."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from concurrent.futures import wait
from dataclasses import dataclass, field
from functools import partial

from checker.errors import InputError
from checker.pool import Task
from checker.web.checking import tasks
from checker.web.checking.orders import Order
from checker.web.checking.workers import Workers
from checker.web.results import FAULT, Preliminary, Results

_MOST_LOTS = 16


@dataclass
class LotChecks:
    workers: Workers
    _tasks: dict[str, dict[str, Task[Results]]] = field(default_factory=dict)

    def results(
        self, lot_id: str, orders: Sequence[Order], patience: float | None
    ) -> list[Preliminary]:
        """Each order's results, as far as they are ready within `patience` seconds."""
        known, now = self._tasks.pop(lot_id, {}), dict[str, Task[Results]]()
        digests = [order.digest for order in orders]
        for digest, order in zip(digests, orders, strict=True):
            work = partial(tasks.results_so_far, order)
            task = now.get(digest) or known.pop(digest, None)
            now[digest] = task or self.workers.submit(lot_id, work, stays=False)
        for outdated in known.values():
            outdated.future.cancel()
        self._tasks = dict([*self._tasks.items(), (lot_id, now)][-_MOST_LOTS:])
        wait([task.future for task in now.values()], patience)
        return [_outcome(now[digest]) for digest in digests]

    def under_way(self, lot_id: str) -> Task[Results] | None:
        """The progress of the whole lot, or None if no item is still being checked."""
        items = list(self._tasks.get(lot_id, {}).values())
        done = sum(task.future.done() for task in items)
        if done == len(items):
            return None
        return Task(words=f"Checking item {done + 1} of {len(items)}", share=done / len(items))


def _outcome(task: Task[Results]) -> Preliminary:
    if task.future.cancelled() or not task.future.done():
        return Preliminary(is_pending=True)
    try:
        return Preliminary(task.future.result())
    except InputError as error:
        return Preliminary(problems=error.problems)
    except Exception:  # One row's fault must not hide the others.
        logging.getLogger(__name__).exception("The results of an item failed.")
        return Preliminary(problems=[FAULT])
