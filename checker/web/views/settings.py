"""The laboratory's settings."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from zoneinfo import available_timezones

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from checker.errors import InputError, Problem
from checker.files import File
from checker.laboratory.settings import LABELS, PAPERS, Settings, logo_of, save_settings
from checker.report.certificate.logo import logo_address
from checker.web.access import Permission, needs
from checker.web.site import page, site, to, visitor

views = Blueprint("settings", __name__)


@views.get("/settings")
@needs(Permission.MANAGE)
def shown() -> str:
    return _page(site().settings)


@views.post("/settings")
@needs(Permission.MANAGE)
def save() -> ResponseReturnValue:
    """Save the settings that were sent. The others stay as they are."""
    laboratory, old = site().store.laboratory, site().settings
    # A box that may be unticked follows a hidden control of its name, so the last one counts.
    typed = {key: " ".join(texts[-1].split()) for key, texts in request.form.lists()}
    sent = {key: type(getattr(old, key))(typed[key]) for key in LABELS if key in typed}
    new = Settings(**vars(old) | sent)
    logo = None if typed.get("remove_logo") else logo_of(laboratory)
    if (upload := request.files.get("logo")) and upload.filename:
        logo = File(upload.filename, upload.read())
    try:
        save_settings(laboratory, visitor().name, new, logo)
    except InputError as error:
        return _page(new, error.problems), 400
    return to(".shown", saved=1)


def _page(settings: Settings, problems: Sequence[Problem] = ()) -> str:
    checks, logo, image = site().checks, logo_of(site().store.laboratory), None
    with suppress(InputError):
        image = logo and logo_address(logo)
    return page(
        "laboratory/settings",
        settings=settings,
        labels=LABELS,
        papers=PAPERS,
        zones=_zones(),
        logo=image,
        fixed_numbering=checks.fixed_numbering,
        next_number=checks.numbering and site().store.next_number(checks.numbering),
        problems=problems,
        is_saved="saved" in request.args,
    )


@cache
def _zones() -> list[str]:
    return sorted(zone for zone in available_timezones() if "/" in zone or zone == "UTC")
