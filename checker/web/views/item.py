"""An item's page: every check of one serial, its results over time, and a comparison of two."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Sequence
from contextlib import suppress

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from checker.errors import InputError
from checker.files import read_file
from checker.identity import folded
from checker.record.certificate import RunsEntry
from checker.register.calibrations import calibration_plots
from checker.register.entries import Entry
from checker.register.history import Trend, day_of, tested_in, trends
from checker.register.recalls import recalls_in, set_recall
from checker.register.submissions import REPORT, read_record
from checker.report.drawing.plots import STEPS, Plot
from checker.web.access import Permission, needs
from checker.web.form.answers import SERIAL
from checker.web.site import page, site, to, visitor
from checker.web.views.starting import new_draft, opened

views = Blueprint("item", __name__)


@views.get("/item")
@needs(Permission.READ)
def history() -> str:
    entries = _checks_of(request.args.get("serial", "")) or abort(404)
    standing = _standing(entries)
    titles = {entry.spec: entry.title for entry in standing}
    comparisons = [own for own in site().standards() if own["compares"]]
    calibrations = [e for e in standing if e.spec not in (own["id"] for own in comparisons)]
    return page(
        "item",
        entries=entries,
        latest=next((e for e in reversed(calibrations) if site().store.form_of(e.name)), None),
        trends={title: list(_trends(spec, standing)) for spec, title in titles.items()},
        plots=[plot for spec in titles for plot in _coefficient_plots(spec, calibrations)],
        STEPS=STEPS,
        calibrations=[entry for entry in calibrations if entry.is_calibration],
        comparisons=comparisons,
        day_of=day_of,
        recall=recalls_in(site().store.laboratory.log()).get(folded(entries[0].serial)),
    )


@views.post("/recall")
@needs(Permission.INSPECT)
def recall() -> ResponseReturnValue:
    serial = (_checks_of(request.args.get("serial", "")) or abort(404))[0].serial
    set_recall(site().store.laboratory, visitor().name, serial, request.form.get("day", "").strip())
    return to(".history", serial=serial)


@views.post("/item")
@needs(Permission.PREPARE)
def compare() -> ResponseReturnValue:
    """Start a draft that compares two of an item's reports."""
    store, chosen = site().store, [request.form.get(key) for key in ("earlier", "later")]
    standing = _standing(_checks_of(request.args.get("serial", "")))
    pair = [entry for entry in standing if entry.name in chosen]
    inputs = site().spec(request.form.get("spec", "")).compares
    if len(pair) != 2 or not inputs:
        raise InputError("A comparison needs two reports of this item.", "Choose two that differ.")
    draft = new_draft(request.form["spec"])
    for name, entry in zip(inputs, pair, strict=True):
        report = read_file(store.folder / entry.name / REPORT)
        filename = f"{entry.number.replace('/', '-')}.html"
        draft.answers[f"inputs.{name}.file"] = draft.attach(filename, report.data)
    later = pair[1]
    draft.answers |= {
        SERIAL: later.serial,
        "item.description": later.description,
        "customer.name": later.customer,
    }
    return opened(draft)


def _checks_of(serial: str) -> list[Entry]:
    site().store.index.refresh(wholly=True)
    return site().store.index.of_item(serial)


def _standing(entries: Sequence[Entry]) -> list[Entry]:
    """The reports that stand, in the order in which they were measured."""
    return sorted((e for e in reversed(entries) if e.stands), key=day_of)


def _trends(spec_id: str, entries: Sequence[Entry]) -> Iterator[Trend]:
    """Plot an item's results over time. If an old record names none, today's spec says which."""
    folder = site().store.folder
    try:
        checks = [(e, read_record(folder / e.name)) for e in entries if e.spec == spec_id]
        names = [name for _, record in reversed(checks) for name in record.get("results", ())]
        with suppress(InputError):
            names = names or list(site().spec(spec_id).results)
        yield from trends(checks, list(dict.fromkeys(names)) or tested_in(checks[-1][1]))
    except Exception:  # A damaged record must not hide the list of checks.
        logging.getLogger(__name__).exception("The results of %s cannot be drawn.", spec_id)


def _coefficient_plots(spec_id: str, entries: Sequence[Entry]) -> list[Plot]:
    usual = None
    with suppress(InputError):
        if runs := site().spec(spec_id).certificate.runs:
            usual = RunsEntry(result=runs.result, against=runs.against, by=runs.by or "")
    own = [entry for entry in entries if entry.spec == spec_id]
    try:
        checks = [(entry, read_record(site().store.folder / entry.name)) for entry in own]
        return calibration_plots(checks, usual) if checks else []
    except Exception:  # A damaged record must not hide the list of checks.
        logging.getLogger(__name__).exception("The runs of %s cannot be drawn.", spec_id)
        return []
