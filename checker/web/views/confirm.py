"""The screen on which a laboratory confirms limits from its own copy of a standard."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from checker.authoring.confirming import (
    BASIS_WORDS,
    Worksheet,
    change_in_words,
    changes_by,
    figures_in_words,
    heading_in_words,
    remaining,
)
from checker.confirming.figures import Change, is_formula
from checker.confirming.requirements import Requirement
from checker.engine.library import LABORATORY
from checker.errors import InputError
from checker.files import File
from checker.laboratory.specs import confirming
from checker.report.typesetting.mathml import typeset
from checker.web.access import Permission, needs
from checker.web.checking.rechecks import Recheck
from checker.web.site import page, site, to, visitor

views = Blueprint("confirming", __name__)
_WAIT_FOR_REPORTS = 10  # In seconds.


@dataclass
class _Unsaved:
    """The answers that come back, by their keys: with a mistake, or with changes to look over."""

    mistakes: dict[str, InputError] = field(default_factory=dict)
    changes: dict[str, Sequence[Change]] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.mistakes or self.changes)


@views.get("/confirm")
@needs(Permission.READ)
def standards() -> str:
    counts: dict[str, int | None] = {}
    for standard in (offered := site().standards()):
        try:
            counts[standard["id"]] = remaining(site().spec(standard["id"]))
        except InputError:
            counts[standard["id"]] = None
    return page("confirm_list", standards=offered, counts=counts)


@views.get("/confirm/<spec_id>")
@needs(Permission.READ)
def limits(spec_id: str) -> str:
    return _screen(_worksheet(spec_id), _Unsaved())


@views.post("/confirm/<spec_id>")
@needs(Permission.MANAGE)
def answer(spec_id: str) -> ResponseReturnValue:
    sheet, form = _worksheet(spec_id), request.form
    before, unsaved = _corrections(sheet), _Unsaved()
    with confirming(site().store.laboratory, spec_id, visitor().name):
        if key := form.get("withdraw"):
            sheet.withdraw(key)
        elif "hold" in form:
            sheet.hold_unconfirmed(form["hold"] == "yes")
        else:
            unsaved = _record(sheet)
    if unsaved:
        return _screen(sheet, unsaved), 400
    may_overturn = _corrections(sheet) != before and site().store.entries(1)
    return to("overturned.reports" if may_overturn else ".limits", spec_id=spec_id)


def _corrections(sheet: Worksheet) -> object:
    """All in the confirmations that can change a verdict."""
    kept = sheet.kept
    return kept.hold_unconfirmed, {one.key: one.corrected for one in kept.entries if one.corrected}


def _worksheet(spec_id: str) -> Worksheet:
    site().spec(spec_id)
    return Worksheet(site().library, spec_id)


def _record(sheet: Worksheet) -> _Unsaved:
    """Keep each ticked answer that can be kept, and return the others."""
    form, unsaved = request.form, _Unsaved()
    waiting = sheet.open()
    for done in sheet.kept.entries:
        if done.key in form and all(done.key != one.key for one in waiting):
            cause = f"{done.by} has confirmed it meanwhile."
            remedy = "Compare it below, and withdraw it if your copy differs."
            unsaved.mistakes[done.key] = InputError(cause, remedy)
    for one in waiting:
        try:
            if to_look_over := _keep(one, sheet):
                unsaved.changes[one.key] = to_look_over
        except InputError as error:
            unsaved.mistakes[one.key] = error
    return unsaved


def _keep(one: Requirement, sheet: Worksheet) -> Sequence[Change]:
    """Save one requirement's answer if it is ticked.

    If it corrects numbers that have not been looked over yet, return those changes instead.
    """
    form, numbers = request.form, _numbers(one)
    if one.key not in form:
        if numbers and form.get(f"{one.key}.shown") == _fingerprint(one):
            raise InputError(
                "You changed a number, but did not tick its box, so it was not saved.",
                "Tick the box, and save.",
            )
        return ()
    if form[one.key] != _fingerprint(one):
        raise InputError(
            "This requirement has changed since the page was opened.",
            "Read it again before you confirm it.",
        )
    changes = changes_by(one, numbers)
    # The page asks to see every change. A program that posts is asked only about a large one.
    is_asked = "preview" in form or any(change.is_large for change in changes)
    if changes and is_asked and form.get(f"{one.key}.meant") != _digest(changes):
        return changes
    sheet.confirm(one, numbers, *_citation(one))
    return ()


def _numbers(one: Requirement) -> dict[int, str]:
    """The numbers that were typed otherwise than they were shown, by their positions."""
    typed = ((at, request.form.get(f"{one.key}.{at}", old)) for at, old in enumerate(one.numbers))
    return {at: new for at, new in typed if new.strip() != one.numbers[at]}


def _citation(one: Requirement) -> tuple[str, str, str]:
    """The clause, who read it, and in which copy."""
    form, person = request.form, visitor().person
    by = person.name if person else form.get("by", "")
    return form.get(f"{one.key}.clause", ""), by, form.get("copy", "")


def _would_overturn(sheet: Worksheet, unsaved: _Unsaved) -> Recheck | None:
    """Check the issued reports against the corrections that are being looked over."""
    proposed = sheet.kept
    with suppress(InputError):  # Saving will say what is wrong with the answer.
        for one in (one for one in sheet.open() if one.key in unsaved.changes):
            proposed = proposed.adding(sheet.answer(one, _numbers(one), *_citation(one)))
    if proposed == sheet.kept:
        return None
    file = File(f"{LABORATORY}/{sheet.path.name}", proposed.text.encode())
    return site().checks.rechecks.of(sheet.spec_id, site().library, _WAIT_FOR_REPORTS, file)


def _fingerprint(one: Requirement) -> str:
    return _digest(dict(one.formulas))


def _digest(shown: object) -> str:
    return hashlib.sha256(repr(shown).encode()).hexdigest()[:16]


def _screen(sheet: Worksheet, unsaved: _Unsaved) -> str:
    spec, kept = sheet.spec, sheet.kept
    symbols = {name: entry.symbol for name, entry in spec.named.items() if entry.symbol}
    latest = {"by": kept.entries[-1].by, "copy": kept.entries[-1].copy} if kept.entries else {}
    return page(
        "confirm",
        spec=spec,
        waiting=sorted(sheet.open(), key=lambda one: one.key not in unsaved.changes),
        remaining=remaining(spec),
        kept=kept,
        typed=request.form if unsaved else latest,
        mistakes=unsaved.mistakes,
        changes=unsaved.changes,
        recheck=_would_overturn(sheet, unsaved),
        change_in_words=change_in_words,
        digest=_digest,
        is_formula=is_formula,
        figures_in_words=figures_in_words,
        heading_in_words=heading_in_words,
        fingerprint=_fingerprint,
        typeset=lambda text: typeset(text, symbols),
        BASIS_WORDS=BASIS_WORDS,
    )
