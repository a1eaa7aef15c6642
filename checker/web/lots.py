"""A lot's way from its grid to the register.

A row becomes a draft of its own when it is submitted or issued, and then leaves the grid. The id of
that draft begins as the lot's does, by which the lot finds its items again.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

from checker.errors import InputError, Problem
from checker.register.drafts import Draft
from checker.register.entries import ERROR, Entry
from checker.web import workflow
from checker.web.form.answers import SERIAL
from checker.web.form.form import Form
from checker.web.form.lots import OF_LOT, Lot, Row
from checker.web.form.mistakes import reworded
from checker.web.results import Results
from checker.web.site import site
from checker.web.wording import Wording

_SHARED_DIGITS = 7  # An id has ten digits. The last three count a lot's items.


@dataclass(frozen=True)
class Item:
    """A row of the lot with its results so far. `digest` identifies the job that gave them."""

    row: Row
    digest: str
    results: Results | None
    problems: Sequence[Problem]

    @property
    def serial(self) -> str:
        return self.row.form[SERIAL]

    @property
    def verdict(self) -> str:
        """The item's verdict, or nothing while its results are awaited."""
        return ERROR if self.problems else self.results.verdict if self.results else ""

    @property
    def findings(self) -> list[str]:
        """Name in a few words each error, unmet criterion and warning of the item."""
        if self.problems or not self.results:
            return list(map(self._sentence, self.problems))
        lines = [line for line in self.results.lines if line.needs_attention]
        return [*(line.label for line in lines), *self.results.warnings]

    def _sentence(self, problem: Problem) -> str:
        field = self.row.form.fields.get(problem.subject or "")
        start = f"{field.entry.label}: " if field and field.entry.label not in problem.cause else ""
        return f"{start}{problem.cause} {problem.remedy}"

    @property
    def at_fault(self) -> set[str]:
        """The inputs whose cells are marked."""
        failed = [ln for ln in self.results.lines if ln.verdict == "fail"] if self.results else []
        subjects = {problem.subject or "" for problem in self.problems}
        return subjects | {name for line in failed for name in line.tested}


def items_of(lot_id: str, rows: Sequence[Row], patience: float | None = None) -> list[Item]:
    """Check the rows, and wait for their results for at most `patience` seconds."""
    orders = [workflow.order_for(row.form) for row in rows]
    outcomes = site().checks.lots.results(lot_id, orders, patience)
    items = []
    for row, order, outcome in zip(rows, orders, outcomes, strict=True):
        wording = Wording.of(row.form.spec)
        problems = row.problems or outcome.problems or workflow.problems_of(row.form)
        items.append(
            Item(
                row,
                order.digest,
                outcome.results,
                [reworded(problem, wording) for problem in problems],
            )
        )
    return items


def drafts_of(lot_id: str) -> list[Draft]:
    """The lot's items that have left its grid, and are not issued yet."""
    drafts = (draft for draft in site().store.drafts() if draft.answers.get(OF_LOT) == lot_id)
    return sorted(drafts, key=lambda draft: draft.id)


def reports_of(lot_id: str) -> list[Entry]:
    """The lot's issued reports in their order. A corrected one gives way to its correction."""
    store, found = site().store, []
    for name in store.laboratory.log().filings:
        is_like = name.rpartition("_")[2].startswith(lot_id[:_SHARED_DIGITS])
        form = store.form_of(name) if is_like else None
        if form and form.answers.get(OF_LOT) == lot_id and (entry := store.entry(name)):
            while entry.superseded_by and (successor := store.entry(entry.superseded_by)):
                entry = successor
            found.append(entry)
    return found


def hand_on(
    lot: Draft, seen: Mapping[int, str], step: Callable[[Form, str], object]
) -> Iterator[tuple[str, Sequence[Problem]]]:
    """Submit or issue the rows that were `seen`, by position. Yield each one that is refused."""
    for row in Lot(workflow.form_of(lot)).rows:
        if row.position not in seen:
            continue
        draft = _draft_for(row, lot)
        try:
            if row.problems:
                raise InputError.of(row.problems)
            step(replace(row.form, draft=draft), seen[row.position])
        except InputError as error:
            draft.discard()
            yield row.form[SERIAL], error.problems
        else:
            lot.answers = Lot(workflow.form_of(lot)).without(row.position)
            lot.save()
    if not Lot(workflow.form_of(lot)).rows:
        lot.discard()


def _draft_for(row: Row, lot: Draft) -> Draft:
    store = site().store
    ids = (f"{lot.id[:_SHARED_DIGITS]}{number:03x}" for number in count())
    free = next(i for i in ids if i != lot.id and not (store.draft(i) or store.submitted_as(i)))
    own = row.form.draft
    draft = replace(own, folder=store.drafts_folder / free, answers={})
    draft.adopt(own, own.answers)
    draft.save()
    return draft
