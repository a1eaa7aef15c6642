"""A draft's form: saved at each change, and issued as a report when the inspector says so."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from checker.errors import InputError, Problem
from checker.files import File
from checker.identity import folded
from checker.register import reviews
from checker.register.drafts import Draft
from checker.register.entries import Entry, tally
from checker.register.layouts import Layouts
from checker.web import lots, workflow
from checker.web.access import Permission, needs
from checker.web.form import answers, follow_ups, grids, methods, sheet_layouts
from checker.web.form.display import Display
from checker.web.form.lots import Lot, is_lot
from checker.web.form.so_far import SoFar
from checker.web.on_the_form import OnTheForm
from checker.web.site import page, site, to, visitor

_COMMANDS = ("", "action", "add", "clear", "delete", "pasted", "revision", "typing")
# The controls for a lot's table, and for the files that its rows name.
_LOT_TABLE, _LOT_FILES = "upload.lot.table", "upload.lot.files"

views = Blueprint("draft", __name__)


@views.route("/drafts/<draft_id>", methods=["GET", "POST"])
@needs(Permission.PREPARE)
def form(draft_id: str) -> ResponseReturnValue:
    """Save what was posted to a draft, and then show its form, its preview or its report."""
    store, action, posted = site().store, request.form.get("action"), _posted()
    with site().lock_of(draft_id):
        if name := store.submitted_as(draft_id):  # A second click, or another window.
            filed = store.form_of(name)
            has_upload = action != "check" and any(request.files.values())
            is_late = has_upload or (filed and answers.differences(filed.answers, posted))
            return to("submission.result", name=name, late=1 if is_late else None)
        if not store.draft(draft_id) and (lots.reports_of(draft_id) or lots.drafts_of(draft_id)):
            return to("lot.overview", lot_id=draft_id)
        draft = store.draft(draft_id) or abort(404)
        if reviews.submission_of(draft, store.laboratory.log()):  # It must stay as it was seen.
            return to("review.preview", draft_id=draft_id, late=1 if posted else None)
        # A program that sends no revision has seen no form, so it holds nothing stale.
        is_stale = request.form.get("revision") not in (None, draft.revision)
        if action == "discard" and not is_stale:
            draft.discard()
            return to("starting.standards")
        for key, upload in request.files.items(multi=True):
            if upload.filename and key != _LOT_TABLE:
                name = draft.attach(upload.filename, upload.read())
                posted |= {} if key == _LOT_FILES else {key.removeprefix("upload."): name}
        if is_stale:
            return _page(draft, unsaved=answers.differences(draft.answers, posted)), 409
        uploads = draft.files()
        for key, name in posted.items():
            if name in uploads and name != draft.answers.get(key) and _others_with(draft, name):
                follow_ups.forget_places(draft, key)
        before, draft.answers = draft.answers, answers.updated(draft.answers, posted, _typing())
        try:
            spec, layouts = workflow.form_of(draft).spec, Layouts(store.laboratory, visitor().name)
            if (method := draft.answers.get(methods.METHOD)) and method != before.get(
                methods.METHOD, methods.ALL
            ):
                draft.answers |= methods.choosing(method, spec)
            mistakes = [
                *sheet_layouts.follow_up(draft, spec, layouts, before),
                *_fill_lot(draft, before),
            ]
        finally:  # What was typed is kept, even if the spec can no longer be loaded.
            if draft.answers != before:
                person = visitor().person
                draft.save(person.user if person else "")
        if action in ("check", "preview") and is_lot(draft):
            return to("lot.overview", lot_id=draft_id)
        if action in ("check", "preview"):
            return _go_on(draft, is_issue=action == "check")
        return _page(draft, mistakes=mistakes)


@views.get("/drafts/<draft_id>/progress")
@needs(Permission.READ)
def progress(draft_id: str) -> ResponseReturnValue:
    task = site().checks.under_way(draft_id)
    return {"words": task.words, "share": task.share} if task else {}


def _posted() -> dict[str, str]:
    # A box that may be unticked follows a hidden control of its name, so the last one counts.
    controls = dict(request.form.lists())
    posted = {key: texts[-1].strip() for key, texts in controls.items() if not grids.is_cell(key)}
    posted |= grids.as_answers(controls, request.form.get("delete", ""))
    for key in request.form.getlist("add"):
        posted.setdefault(key, "")
    posted |= dict.fromkeys(request.form.getlist("clear"), "")
    return {key: text for key, text in posted.items() if key not in _COMMANDS}


def _fill_lot(draft: Draft, before: Mapping[str, str]) -> list[Problem]:
    """Begin a lot's grid, or add a pasted or uploaded table to it. Return what was wrong."""
    if not is_lot(draft):
        return []
    if not before.get(grids.LOT):
        draft.answers = Lot(workflow.form_of(draft)).with_first_item()
    table, pasted = request.files.get(_LOT_TABLE), request.form.get("pasted", "")
    if table and table.filename:
        file = File(table.filename, table.read())
    elif pasted:
        file = File("The pasted table", pasted.encode())
    else:
        return []
    try:
        draft.answers, problems = Lot(workflow.form_of(draft)).with_table(file)
    except InputError as error:
        problems = list(error.problems)
    return [replace(problem, subject=grids.LOT) for problem in problems]


def _typing() -> str:
    return grids.answer_of(request.form.get("typing", ""))


def _go_on(draft: Draft, *, is_issue: bool) -> ResponseReturnValue:
    try:
        filled = workflow.form_of(draft)
        if is_issue:
            return to("submission.result", name=workflow.issue(filled))
        workflow.preview(filled)
        return to("review.preview", draft_id=draft.id)
    except InputError as error:
        return _page(draft, refused=error.problems), 422


def _others_with(draft: Draft, upload: str) -> list[Entry]:
    """The reports on other items that rest on this upload."""
    serial = draft.answers.get(answers.SERIAL, "")
    found = site().store.index.with_file(draft.sha256_of(upload), serial)
    return [entry for entry in found if entry.name != draft.corrects]


def _page(
    draft: Draft,
    refused: Sequence[Problem] = (),
    unsaved: dict[str, str] | None = None,
    mistakes: Sequence[Problem] = (),
) -> str:
    """Draw the form. `unsaved` is what was sent by a window that had an outdated draft."""
    filled = workflow.form_of(draft)
    preliminary = site().checks.preliminary(filled)
    objections = workflow.objections_to(filled)
    problems = [*refused, *mistakes, *objections, *filled.problems, *preliminary.problems]
    corrected = site().store.original_of(draft)
    shown = Display(filled, preliminary, problems, _typing())
    items = lots.items_of(draft.id, shown.lot.rows, site().checks.patience) if shown.lot else []
    return page(
        "method" if filled.asks_for_method else "form",
        items={item.row.position: item for item in items},
        counts=tally(item.verdict for item in items),
        is_pending=preliminary.is_pending or not all(item.verdict for item in items),
        form=filled,
        shown=shown,
        so_far=SoFar(shown),
        is_uncertain=shown.is_uncertain,
        names=answers,
        is_refused=bool(refused),
        unsaved=unsaved,
        shared={name: _others_with(draft, name) for name in filled.files_in_use},
        corrected=corrected,
        is_renamed=corrected and folded(corrected.serial) != folded(filled[answers.SERIAL]),
        laboratory=OnTheForm(filled, [item.row.form for item in items]),
        most_bytes=site().most_upload_bytes,
    )
