"""The points of a draft's scan, for the picture in which the inspector sees and crops it."""

from __future__ import annotations

import json
from functools import partial
from typing import Any

from flask import Blueprint, Response, abort

from checker.errors import InputError
from checker.web import workflow
from checker.web.access import Permission, needs
from checker.web.checking import tasks
from checker.web.checking.orders import order_of
from checker.web.checking.scan_points import ScanPoints
from checker.web.form.form import Form
from checker.web.form.regions import Region, sound_regions
from checker.web.site import site

views = Blueprint("scan", __name__)


@views.get("/drafts/<draft_id>/points")
@needs(Permission.PREPARE)
def points(draft_id: str) -> Response:
    """Answer with one line of JSON that describes the points, and then their `data`."""
    form = workflow.form_of(site().store.draft(draft_id) or abort(404))
    name = form.shaped_scan or abort(404)
    try:
        found = _points_of(form, name)
    except InputError as error:
        found = ScanPoints(" ".join(f"{own.cause} {own.remedy}" for own in error.problems))
    regions = sound_regions(form.draft.answers, form.fields[name].key)
    heading = {
        "note": found.note,
        "counts": found.counts,
        "columns": found.columns,
        "throat": found.throat,
        "regions": [_outline(region, found.throat or 0.0) for region in regions],
    }
    line = json.dumps(heading).encode() + b"\n"
    return Response([line, found.data], mimetype="application/octet-stream")


def _points_of(form: Form, name: str) -> ScanPoints:
    """Get a scan's points from the draft's own worker, which has fitted the scan already."""
    if name in form.inputs and form.previews[name].problems:
        raise InputError.of(form.previews[name].problems)
    order = order_of(site().store, form.draft, form.spec, form.job_so_far())
    work = partial(tasks.scan_points, order)
    return site().checks.workers.submit(form.draft.id, work, stays=True).future.result()


def _outline(region: Region, throat: float) -> dict[str, Any]:
    """Describe a region in the picture's coordinates, which are the report's."""
    own = region.exclusion()
    z = [end + throat for end in own.z] if own.z and own.is_from_throat else own.z
    return {"number": region.number, "reason": own.reason, "z": z, "r": own.r, "angle": own.angle}
