"""One submission: its result, its report and its files."""

from __future__ import annotations

import io
import logging
import tempfile
import threading
import zipfile
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, request, send_file
from flask.typing import ResponseReturnValue

from checker.errors import InputError
from checker.files import read_file
from checker.laboratory.log import Kind
from checker.proof.issuing import pdf_of_stored
from checker.proof.printing import printed
from checker.register.audit import unexplained_faults
from checker.register.drafts import FORM
from checker.register.filings import read_filed
from checker.register.submissions import RECORD, REPORT, as_damaged, read_record
from checker.report.certificate import overview
from checker.web.access import Permission, needs
from checker.web.form.lots import OF_LOT
from checker.web.guard import DOWNLOAD_POLICY, REPORT_POLICY
from checker.web.notices import report_with_notice, with_notice
from checker.web.results import Results
from checker.web.site import page, site, to, visitor

views = Blueprint("submission", __name__)
_log = logging.getLogger(__name__)
_printing = threading.Lock()  # Each print starts a browser, so they take turns.


@views.get("/submissions/<name>/")
@needs(Permission.READ)
def result(name: str) -> str:
    store, index = site().store, site().store.index
    entry = store.entry(name) or abort(404)
    folder, log = store.folder / name, store.laboratory.log()
    stored = read_filed(folder, log)
    found: dict[str, Any] = {}
    try:
        if not entry.error:
            record = read_record(folder)
            found = {
                "results": Results.of(record),
                "out_of_scope": overview.out_of_scope(record),
                "reason": record["job"].get("amendment_reason"),
                "changes": record["job"].get("amendment_changes"),
            }
    except Exception:  # Damage may lie deeper in a record than the register looks.
        _log.exception("The record of %s cannot be shown.", name)
        entry = as_damaged(entry, f"Its {RECORD} is damaged: its results cannot be read.")
    shared = {own: index.with_file(sha256, entry.serial) for own, sha256 in stored.hashes.items()}
    form = store.form_of(name)
    return page(
        "submission",
        entry=entry,
        successor=index.named(entry.superseded_by),
        corrected=index.named(stored.corrects),
        shared={own.rpartition("/")[2]: others for own, others in shared.items() if others},
        files=[own for own in store.files_of(name) if own != FORM],
        has_form=form is not None,
        lot_id=form and form.answers.get(OF_LOT),
        rules=overview.RULES,
        is_late="late" in request.args,
        voiding=log.latest(name, Kind.VOID),
        acts=[*log.about(name.rpartition("_")[2]), *log.about(name)],
        is_log_damaged=bool(unexplained_faults(log)),
        **found,
    )


@views.post("/submissions/<name>/void")
@needs(Permission.AUTHORISE)
def void(name: str) -> ResponseReturnValue:
    if not site().store.entry(name):
        abort(404)
    site().store.void(name, visitor().name, request.form.get("reason", ""))
    return to(".result", name=name)


@views.get("/submissions/<name>/<path:relative>")
@needs(Permission.READ)
def file(name: str, relative: str) -> Response:
    """Serve a file of an issued report.

    Only the report itself is shown. Any other is downloaded, since an upload could be a web page.
    """
    store = site().store
    if not store.holds(name) or relative not in (files := store.files_of(name)):
        abort(404)
    is_report = relative == REPORT
    # A program gets the very bytes, as it always has, so that it can verify them.
    is_for_a_browser = "text/html" in request.headers.get("Accept", "")
    if is_report and is_for_a_browser and (notice := _notice_on(name)):
        return report_with_notice(_text_of(files[REPORT]), notice)
    kind = "text/html" if is_report else "application/octet-stream"
    response = send_file(files[relative], kind, as_attachment=not is_report)
    response.headers["Content-Security-Policy"] = REPORT_POLICY if is_report else DOWNLOAD_POLICY
    return response


@views.get("/pdfs/<name>.pdf")
@needs(Permission.READ)
def pdf(name: str) -> Response:
    """Print the stored report, and sign the PDF if the report was signed and has no notice."""
    store = site().store
    if not store.holds(name) or REPORT not in (files := store.files_of(name)):
        abort(404)
    entry = store.entry(name) or abort(404)
    if entry.error:
        raise InputError(f"No PDF was made. {entry.error}", "Restore the folder from a backup.")
    with _printing:
        if notice := _notice_on(name):
            data = printed(with_notice(_text_of(files[REPORT]), notice).encode())
        else:
            data = pdf_of_stored(read_file(files[REPORT], REPORT), site().checks.key, _log.warning)
    stream = io.BytesIO(data)
    return send_file(stream, "application/pdf", as_attachment=True, download_name=f"{name}.pdf")


def _notice_on(name: str) -> str:
    """What must be shown above a report that no longer stands, unless it is asked for as issued."""
    if "as-issued" in request.args:
        return ""
    entry = site().store.entry(name) or abort(404)
    if entry.void:
        return f"VOID. This report has been withdrawn: {entry.void}"
    if successor := site().store.index.named(entry.superseded_by):
        return f"SUPERSEDED by report {successor.number or successor.name}."
    return entry.error and f"DO NOT RELY ON THIS REPORT. {entry.error}"


def _text_of(path: Path) -> str:
    return read_file(path, REPORT).data.decode(errors="replace")


@views.get("/archives/<name>.zip")
@needs(Permission.READ)
def archive(name: str) -> Response:
    store = site().store
    if not store.holds(name):
        abort(404)
    stream = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for relative, path in store.files_of(name).items():
            packed.write(path, f"{name}/{relative}")
    stream.seek(0)
    return send_file(stream, "application/zip", as_attachment=True, download_name=f"{name}.zip")
