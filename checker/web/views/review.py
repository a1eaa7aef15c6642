"""A draft's preview, on which it is submitted, returned, withdrawn or authorised."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from flask import Blueprint, Response, abort, request, send_file
from flask.typing import ResponseReturnValue

from checker.errors import InputError, Problem
from checker.register import reviews
from checker.register.drafts import DATA, Draft
from checker.register.store import SERIAL
from checker.web import workflow
from checker.web.access import Permission, needs
from checker.web.guard import DOWNLOAD_POLICY
from checker.web.notices import report_with_notice
from checker.web.site import page, site, to, visitor

views = Blueprint("review", __name__)


@views.get("/drafts/<draft_id>/review")
@needs(Permission.READ)
def preview(draft_id: str) -> ResponseReturnValue:
    if name := site().store.submitted_as(draft_id):
        return to("submission.result", name=name)
    return _page(_draft(draft_id))


@views.get("/drafts/<draft_id>/preview.html")
@needs(Permission.READ)
def certificate(draft_id: str) -> Response:
    shown = workflow.preview(workflow.form_of(_draft(draft_id)))
    return report_with_notice(shown.page, "Preview. This report has not been issued.")


@views.get("/drafts/<draft_id>/data/<filename>")
@needs(Permission.READ)
def upload(draft_id: str, filename: str) -> Response:
    """Serve an upload as a download, for the authoriser to compare with the report."""
    path = _draft(draft_id).path_of(f"{DATA}/{filename}")
    response = send_file(path, "application/octet-stream", as_attachment=True)
    response.headers["Content-Security-Policy"] = DOWNLOAD_POLICY
    return response


@views.post("/drafts/<draft_id>/submit")
@needs(Permission.INSPECT)
def submit(draft_id: str) -> ResponseReturnValue:
    return _step(draft_id, lambda draft: workflow.submit(workflow.form_of(draft), _seen()))


@views.post("/drafts/<draft_id>/withdraw")
@needs(Permission.INSPECT)
def withdraw(draft_id: str) -> ResponseReturnValue:
    return _step(draft_id, workflow.withdraw, then="draft.form")


@views.post("/drafts/<draft_id>/return")
@needs(Permission.AUTHORISE)
def send_back(draft_id: str) -> ResponseReturnValue:
    return _step(draft_id, lambda draft: workflow.send_back(draft, request.form.get("comment", "")))


@views.post("/drafts/<draft_id>/authorise")
@needs(Permission.AUTHORISE)
def authorise(draft_id: str) -> ResponseReturnValue:
    return _step(draft_id, lambda draft: workflow.issue(workflow.form_of(draft), _seen()))


def _step(
    draft_id: str, take: Callable[[Draft], object], then: str = ".preview"
) -> ResponseReturnValue:
    """Take one step of the review, and go to the page that follows. A second click does no harm."""
    with site().lock_of(draft_id):
        if not site().store.submitted_as(draft_id):
            draft = _draft(draft_id)
            try:
                take(draft)
            except InputError as error:
                return _page(draft, error.problems), 422
    if name := site().store.submitted_as(draft_id):
        return to("submission.result", name=name)
    return to(then, draft_id=draft_id)


def _seen() -> str:
    return request.form.get("seen", "")


def _draft(draft_id: str) -> Draft:
    return site().store.draft(draft_id) or abort(404)


def _page(draft: Draft, refused: Sequence[Problem] = ()) -> str:
    """Draw the review page. A draft that cannot be previewed has one too, so it can be returned."""
    store, log = site().store, site().store.laboratory.log()
    shown, problems = None, list[Problem]()
    try:
        shown = workflow.preview(workflow.form_of(draft))
        problems = workflow.lacks_of(shown) if visitor().has_accounts else []
    except InputError as error:
        problems = list(error.problems)
    serial, original = draft.answers.get(SERIAL, ""), store.original_of(draft)
    uploads = {reading["file"] for reading in shown.readings} & {*draft.files()} if shown else ()
    store.index.refresh()
    shared = {name: store.index.with_file(draft.sha256_of(name), serial) for name in uploads}
    return page(
        "laboratory/review",
        draft=draft,
        shown=shown,
        problems=list(dict.fromkeys([*refused, *problems])),
        is_ready=shown and not problems,
        submission=reviews.submission_of(draft, log),
        returned=reviews.return_of(draft, log),
        barred=_why_not_authorisable(draft),
        original=original,
        earlier=store.index.of_item(serial),
        shared={name: [e for e in others if e != original] for name, others in shared.items()},
        acts=log.about(draft.id),
        is_late="late" in request.args,
        comment=request.form.get("comment", ""),
    )


def _why_not_authorisable(draft: Draft) -> InputError | None:
    person = visitor().person
    try:
        if person and visitor().may(Permission.AUTHORISE):
            reviews.authorisable(site().store.laboratory, draft, person)
    except InputError as error:
        return error
    return None
