"""A lot's page, on which its items are reviewed, submitted and issued together."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack

from flask import Blueprint, Response, abort, request, send_file
from flask.typing import ResponseReturnValue

from checker.errors import InputError, Problem
from checker.files import read_file
from checker.register import reviews
from checker.register.drafts import ID_PATTERN, Draft
from checker.register.entries import Entry, tally
from checker.register.spreadsheet import csv_text
from checker.register.submissions import read_record
from checker.report import render_page
from checker.report.stack import stacked
from checker.web import lots, workflow
from checker.web.access import Permission, needs
from checker.web.form.answers import SERIAL
from checker.web.form.form import Form
from checker.web.form.lots import Lot, Row, is_lot
from checker.web.guard import REPORT_POLICY
from checker.web.notices import report_with_notice
from checker.web.site import page, site, to
from checker.web.views.register import row_of

Refusals = Sequence[tuple[str, Sequence[Problem]]]

views = Blueprint("lot", __name__)


@views.get("/lots/<lot_id>/")
@needs(Permission.READ)
def overview(lot_id: str) -> str:
    return _page(lot_id)


@views.get("/lots/<lot_id>/rows/<position>.html")
@needs(Permission.READ)
def preview(lot_id: str, position: str) -> Response:
    row = next((row for row in _rows(lot_id) if str(row.position) == position), None) or abort(404)
    shown = workflow.preview(row.form)
    return report_with_notice(shown.page, "Preview. This report has not been issued.")


@views.post("/lots/<lot_id>/issue")
@needs(Permission.INSPECT)
def issue(lot_id: str) -> ResponseReturnValue:
    return _hand_on(lot_id, workflow.issue)


@views.post("/lots/<lot_id>/submit")
@needs(Permission.INSPECT)
def submit(lot_id: str) -> ResponseReturnValue:
    return _hand_on(lot_id, workflow.submit)


@views.post("/lots/<lot_id>/authorise")
@needs(Permission.AUTHORISE)
def authorise(lot_id: str) -> ResponseReturnValue:
    refused = []
    with ExitStack() as held:
        # Each draft's lock is taken before that of the numbers, as it is for a single report.
        for draft in lots.drafts_of(lot_id):
            held.enter_context(site().lock_of(draft.id))
        held.enter_context(workflow.together())
        for draft in lots.drafts_of(lot_id):
            try:
                if seen := request.form.get(f"seen.{draft.id}"):
                    workflow.issue(workflow.form_of(draft), seen)
            except InputError as error:
                refused.append((draft.answers.get(SERIAL, ""), error.problems))
    return _after(lot_id, refused)


@views.get("/lots/<lot_id>/summary.csv")
@needs(Permission.READ)
def summary(lot_id: str) -> Response:
    entries = lots.reports_of(lot_id) or abort(404)
    rows = [row_of(entry, None) for entry in entries]
    text = csv_text(rows, list(rows[0]), [dict(entry.values) for entry in entries])
    return send_file(io.BytesIO(text.encode()), "text/csv", True, f"lot-{lot_id}.csv")


@views.get("/lots/<lot_id>/certificates.html")
@needs(Permission.READ)
def certificates(lot_id: str) -> Response:
    """Serve a lot's certificates as one page, without any that is void or damaged."""
    standing = [entry for entry in lots.reports_of(lot_id) if not (entry.void or entry.error)]
    pages = [_certificate(entry) for entry in standing or abort(404)]
    headers = {"Content-Security-Policy": REPORT_POLICY}
    return Response(stacked(pages, "Certificates of a lot"), mimetype="text/html", headers=headers)


def _certificate(entry: Entry) -> str:
    folder = site().store.folder / entry.name
    record, files = read_record(folder), site().store.files_of(entry.name)
    logo = files.get(record["job"].get("laboratory", {}).get("logo", ""))
    return render_page(record, read_file(logo) if logo else None, brief=True)


def _hand_on(lot_id: str, step: Callable[[Form, str], object]) -> ResponseReturnValue:
    """Submit or issue the ticked items. A second click finds them gone, and does nothing."""
    with site().lock_of(lot_id), workflow.together():
        ticks = {row.position: request.form.get(f"seen.{row.position}") for row in _rows(lot_id)}
        seen, lot = {at: digest for at, digest in ticks.items() if digest}, _grid(lot_id)
        refused = list(lots.hand_on(lot, seen, step)) if lot and seen else []
    return _after(lot_id, refused)


def _after(lot_id: str, refused: Refusals) -> ResponseReturnValue:
    return (_page(lot_id, refused), 422) if refused else to(".overview", lot_id=lot_id)


def _grid(lot_id: str) -> Draft | None:
    draft = site().store.draft(lot_id)
    return draft if draft and is_lot(draft) else None


def _rows(lot_id: str) -> list[Row]:
    draft = _grid(lot_id)
    return Lot(workflow.form_of(draft)).rows if draft else []


def _page(lot_id: str, refused: Refusals = ()) -> str:
    if not re.fullmatch(ID_PATTERN, lot_id):
        abort(404)
    rows, drafts, reports = _rows(lot_id), lots.drafts_of(lot_id), lots.reports_of(lot_id)
    if not (_grid(lot_id) or drafts or reports):
        abort(404)
    others = [Row(at, workflow.form_of(draft), ()) for at, draft in enumerate(drafts)]
    items, log = lots.items_of(lot_id, [*rows, *others]), site().store.laboratory.log()
    verdicts = [*(item.verdict for item in items), *(entry.verdict for entry in reports)]
    return page(
        "lot",
        lot_id=lot_id,
        title=items[0].row.form.spec.title if items else reports[0].title if reports else "",
        has_grid=bool(_grid(lot_id)),
        in_grid=items[: len(rows)],
        handed_on=items[len(rows) :],
        submissions={draft.id: reviews.submission_of(draft, log) for draft in drafts},
        reports=reports,
        earlier={item.serial: site().store.index.of_item(item.serial)[:1] for item in items},
        counts=tally(verdicts),
        refused=refused,
    )
