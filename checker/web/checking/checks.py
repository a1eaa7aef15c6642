"""The checks under way: each draft's results so far, and the reports that are being issued."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, wait
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from checker.errors import InputError
from checker.laboratory.folder import writing
from checker.laboratory.numbering import Numbering
from checker.laboratory.settings import settings_of
from checker.pool import Outcome, Task
from checker.proof.signing import SigningKey
from checker.register.store import NUMBER, Store
from checker.web.checking import tasks
from checker.web.checking.lots import LotChecks
from checker.web.checking.orders import Order, order_of
from checker.web.checking.rechecks import Rechecks
from checker.web.checking.workers import Work, Workers
from checker.web.form.form import Form
from checker.web.results import FAULT, Preliminary, Results

# Until a form has its first results it cannot tell which fields are needed, so it waits longer.
_FIRST_WAIT = 4
_MOST_DRAFTS = 64


@dataclass
class _Trial:
    """A draft's latest job, and the last results that any of its jobs gave."""

    digest: str = ""
    task: Task[Results] = field(default_factory=Task)
    results: Results | None = None

    def note(self, done: Future[Results]) -> None:
        if not (done.cancelled() or done.exception()):
            self.results = done.result()


@dataclass
class Checks:
    """Runs the checks of all drafts in the workers.

    A save waits `patience` seconds for its results. Then the page shows their progress.

    `fixed_numbering` was given when the page was started, and overrules the settings.
    """

    store: Store
    workers: Workers
    fixed_numbering: Numbering | None = None
    key: SigningKey | None = None
    patience: float = 1.0
    _trials: dict[str, _Trial] = field(default_factory=dict)
    _previews: dict[str, tuple[object, tasks.Preview]] = field(default_factory=dict)
    _awaited: dict[str, Task[Any]] = field(default_factory=dict)

    @property
    def numbering(self) -> Numbering | None:
        pattern = settings_of(self.store.laboratory).numbering
        return self.fixed_numbering or (Numbering(pattern) if pattern else None)

    @cached_property
    def rechecks(self) -> Rechecks:
        return Rechecks(self.store, self.workers)

    @cached_property
    def lots(self) -> LotChecks:
        return LotChecks(self.workers)

    def preliminary(self, form: Form) -> Preliminary:
        """The results of what has been given so far. Nothing is filed."""
        order_for = partial(order_of, self.store, form.draft, form.spec)
        order, known = order_for(form.job_so_far()), self._trials.pop(form.draft.id, None)
        trial = known or _Trial()
        if not known and form.inputs:
            # An empty job says which fields are needed, should this one be slow or be refused.
            self._try(order_for(form.job_so_far(with_inputs=False)), trial)
        if trial.digest != order.digest:
            trial.task.future.cancel()
            trial.digest, trial.task = order.digest, self._try(order, trial)
        self._trials[form.draft.id] = trial
        _forget_the_oldest(self._trials)
        patience = self.patience * (1 if known else _FIRST_WAIT)
        if not wait([trial.task.future], patience).done:
            return Preliminary(earlier=trial.results, is_pending=True)
        try:
            return Preliminary(trial.task.future.result())
        except InputError as error:
            return Preliminary(earlier=trial.results, problems=error.problems)
        except Exception:  # The form must still open, or the cause could not be removed.
            logging.getLogger(__name__).exception("The results so far failed.")
            return Preliminary(earlier=trial.results, problems=[FAULT])

    def _try(self, order: Order, trial: _Trial) -> Task[Results]:
        task = self.workers.submit(order.draft.id, partial(tasks.results_so_far, order), stays=True)
        task.future.add_done_callback(trial.note)
        return task

    def preview(self, order: Order, names: Mapping[str, str]) -> tasks.Preview:
        """The report as it would be issued today. Nothing is filed."""
        draft_id = order.draft.id
        key = order.digest, names, settings_of(self.store.laboratory).today()
        known, shown = self._previews.get(draft_id, (None, None))
        if shown is None or known != key:
            with self._awaiting(draft_id):
                shown = self._run(draft_id, partial(tasks.preview, order, names), stays=True)
            self._previews[draft_id] = key, shown
            _forget_the_oldest(self._previews)
        return shown

    def issue(
        self, order: Order, names: Mapping[str, str], by: str, check: Callable[[], object]
    ) -> str:
        """Check the draft and file its report, and return the submission's name.

        `names` are added to its job. `by` and `check` are as for `Store.file`.
        """
        draft, numbering = order.draft, self.numbering
        # The number is part of the report, so it is held from before the check until filing.
        lock = self.store.numbering_lock if numbering else nullcontext()
        with self._awaiting(draft.id), writing(), lock:
            number = {NUMBER: self.store.next_number(numbering)} if numbering else {}
            draft = replace(draft, answers=draft.answers | number)
            arguments = (
                self.store.folder,
                replace(order, draft=draft),
                {**number, **names},
                self.key,
            )
            staged = self._run(draft.id, partial(tasks.staged_report, *arguments), stays=False)
            self._awaited.get(draft.id, Task()).tell("Filing the report", 0.98)
            name = self.store.file(draft, staged, by, check)
        self._trials.pop(draft.id, None)
        self._previews.pop(draft.id, None)
        return name

    @contextmanager
    def _awaiting(self, draft_id: str) -> Iterator[None]:
        """Mark the draft as busy for the length of the block, so that its page shows progress."""
        self._awaited[draft_id] = Task()
        try:
            yield
        finally:
            self._awaited.pop(draft_id, None)

    def _run(self, draft_id: str, work: Work[Outcome], *, stays: bool) -> Outcome:
        task = self.workers.submit(draft_id, work, stays=stays)
        self._awaited[draft_id] = task
        return task.future.result()

    def under_way(self, draft_id: str) -> Task[Any] | None:
        """The work that the draft's form is waiting for, if there is any."""
        trial = self._trials.get(draft_id)
        running = trial.task if trial and not trial.task.future.done() else None
        return self._awaited.get(draft_id) or running or self.lots.under_way(draft_id)


def _forget_the_oldest(by_draft: dict[str, Any]) -> None:
    for draft_id in list(by_draft)[:-_MOST_DRAFTS]:
        by_draft.pop(draft_id, None)
