"""The ways to start a draft: from a device, or from an earlier submission."""

from __future__ import annotations

import io
from collections import Counter
from typing import Any

from flask import Blueprint, Response, abort, request, send_file
from flask.typing import ResponseReturnValue

from checker.authoring.job_skeleton import job_skeleton
from checker.errors import InputError
from checker.register.drafts import Draft
from checker.register.reviews import submission_of
from checker.web.access import Permission, needs
from checker.web.form import follow_ups, methods
from checker.web.form.answers import UNITS
from checker.web.pictures import thumbnail
from checker.web.site import page, site, to

_LATEST = 20
# The devices that come first are the commonest among so many of the latest reports.
_USUAL, _USUAL_AMONG, _MOST_USUAL = "Usual in this laboratory", 200, 4
_UNRANKED = 80

views = Blueprint("starting", __name__)


@views.get("/new")
@needs(Permission.PREPARE)
def standards() -> str:
    offered = site().standards()
    titles = {standard["id"]: standard["title"] for standard in offered}
    used = Counter(entry.spec for entry in site().store.entries(_USUAL_AMONG))
    usual = sorted((own for own in offered if used[own["id"]]), key=lambda own: -used[own["id"]])
    groups: dict[str, list[dict[str, Any]]] = {_USUAL: usual[:_MOST_USUAL]} if usual else {}
    for standard in sorted(offered, key=_rank):
        if standard not in usual[:_MOST_USUAL]:
            groups.setdefault(standard["group"], []).append(standard)
    log = site().store.laboratory.log()
    drafts = [draft for draft in site().store.drafts() if not submission_of(draft, log)]
    return page("standards", groups=groups, titles=titles, drafts=drafts)


def _rank(standard: dict[str, Any]) -> int:
    """A spec's place in the list. Unless it states one, a laboratory's own comes first."""
    if standard["rank"] is not None:
        return int(standard["rank"])
    return 0 if standard["owner"] == "laboratory" else _UNRANKED


@views.get("/standards/<spec_id>.svg")
@needs(Permission.READ)
def picture(spec_id: str) -> Response:
    """Serve a spec's thumbnail. It is a request of its own, so the list need not load each spec."""
    return Response(thumbnail(site().spec(spec_id)), mimetype="image/svg+xml")


@views.get("/standards/<spec_id>/<table>.csv")
@needs(Permission.READ)
def empty_table(spec_id: str, table: str) -> Response:
    name = f"{table}.csv"
    header = job_skeleton(site().spec(spec_id), spec_id).get(name) or abort(404)
    return send_file(io.BytesIO(header.encode("utf-8-sig")), as_attachment=True, download_name=name)


@views.post("/new")
@needs(Permission.PREPARE)
def begin() -> ResponseReturnValue:
    """Start a draft. Only if `method` is sent does the form ask how the item was measured."""
    draft = new_draft(request.form.get("spec", ""))
    if methods.METHOD in request.form:
        draft.answers |= methods.opening(site().spec(draft.spec))
    return opened(draft)


@views.post("/submissions/<name>/")
@needs(Permission.PREPARE)
def follow_up(name: str) -> ResponseReturnValue:
    """A new draft that starts from a submission's answers. The submission stays as it is."""
    store, action = site().store, request.form.get("action")
    earlier = store.form_of(name) or abort(404)
    spec, draft = site().spec(earlier.spec), Draft.begin(store.drafts_folder, earlier.spec)
    if action == "next":
        follow_ups.next_item(draft, earlier, spec)
    elif action == "again":
        follow_ups.same_item(draft, earlier, spec)
    elif action == "correct":
        follow_ups.correction(draft, earlier, store.entry(name) or abort(404))
        if clashes := store.clashes(draft):
            draft.discard()
            raise InputError.of(clashes)
    else:
        follow_ups.copy(draft, earlier)
    return opened(draft)


def new_draft(spec_id: str) -> Draft:
    """Make a draft, with the laboratory's details and the units of the latest report."""
    store = site().store
    site().spec(spec_id)
    draft = Draft.begin(store.drafts_folder, spec_id)
    submitted = (store.form_of(entry.name) for entry in store.entries(_LATEST))
    if latest := next(filter(None, submitted), None):
        draft.adopt(
            latest, (key for key in latest.answers if key.startswith(("laboratory.", UNITS)))
        )
    return draft


def opened(draft: Draft) -> ResponseReturnValue:
    draft.save()
    return to("draft.form", draft_id=draft.id)
