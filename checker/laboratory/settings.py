"""The laboratory's settings: what its reports say of it, and how they are numbered and reviewed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from checker.engine.inputs.job import time_zone_of
from checker.errors import InputError, Problems, quote
from checker.files import File
from checker.laboratory.folder import LOGO, SETTINGS, Laboratory
from checker.laboratory.log import Act, Kind
from checker.laboratory.numbering import Numbering
from checker.report.certificate.logo import logo_address

PAPERS = ("A4", "Letter")
LABELS = {
    "name": "Laboratory",
    "address": "Address",
    "accreditation": "Accreditation",
    "paper": "Paper",
    "time_zone": "Time zone",
    "numbering": "Pattern of report numbers",
    "last_number": "Last number used elsewhere",
    "second_person": "Another person must authorise",
}
_IN_A_JOB = ("name", "address", "accreditation", "paper", "time_zone")


@dataclass(frozen=True)
class Settings:
    """The laboratory's settings. An empty one is left to each check's form, or to the computer."""

    name: str = ""
    address: str = ""
    accreditation: str = ""
    paper: str = ""
    time_zone: str = ""
    numbering: str = ""
    last_number: str = ""
    second_person: bool = True

    @property
    def for_a_job(self) -> dict[str, str]:
        """The keys of a job's `laboratory` that these settings decide."""
        return {key: getattr(self, key) for key in _IN_A_JOB if getattr(self, key)}

    @property
    def zone(self) -> ZoneInfo | None:
        return time_zone_of({"laboratory": self.for_a_job})

    def today(self) -> date:
        return datetime.now(self.zone).date()

    def local_time(self, moment: str) -> str:
        """A moment in ISO 8601, as the laboratory's clock showed it."""
        try:
            return datetime.fromisoformat(moment).astimezone(self.zone).strftime("%Y-%m-%d %H:%M")
        except (ValueError, OverflowError):
            return moment


def settings_of(laboratory: Laboratory) -> Settings:
    return laboratory.load(SETTINGS, _parsed) or Settings()


def _parsed(content: Any) -> Settings:
    defaults = asdict(Settings())
    return Settings(**{key: type(own)(content.get(key, own)) for key, own in defaults.items()})


def logo_of(laboratory: Laboratory) -> File | None:
    data = laboratory.read(LOGO)
    return File(LOGO, data) if data else None


def save_settings(laboratory: Laboratory, by: str, new: Settings, logo: File | None) -> None:
    """Check and keep the settings, and the logo that goes with them."""
    _check(new, logo)
    with laboratory.alone():
        changes = list(_changes(settings_of(laboratory), new))
        image = logo.data if logo else None
        others = {LOGO: image} if image != laboratory.read(LOGO) else {}
        if others:
            changes.append("Set a new logo." if logo else "Removed the logo.")
        if changes:
            act = Act(Kind.SETTINGS, by, details={"changes": "\n".join(changes)})
            laboratory.save(act, SETTINGS, {"format": 1} | asdict(new), others)


def _check(settings: Settings, logo: File | None) -> None:
    problems = Problems()
    if settings.paper not in ("", *PAPERS):
        problems.add(f"There is no paper {quote(settings.paper)}.", "Choose A4 or Letter.")
    with problems.gather():
        time_zone_of({"laboratory": settings.for_a_job})
    with problems.gather():
        numbering = Numbering(settings.numbering) if settings.numbering else None
        if settings.last_number and not (numbering and numbering.fits(settings.last_number)):
            raise InputError(
                f"The number {quote(settings.last_number)} does not fit the pattern.",
                "Write it as the pattern would, such as FL-2026-0412 for FL-YYYY-####.",
            )
    if logo:
        with problems.gather():
            logo_address(logo)
    problems.raise_any()


def _changes(old: Settings, new: Settings) -> Iterator[str]:
    def shown(value: str | bool) -> str:
        return ("no", "yes")[value] if isinstance(value, bool) else f"“{value}”"

    for key, label in LABELS.items():
        was, now = getattr(old, key), getattr(new, key)
        if was != now:
            yield f"{label}: {shown(now)}" + ("." if was == "" else f", was {shown(was)}.")
