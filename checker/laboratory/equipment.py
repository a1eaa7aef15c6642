"""The laboratory's instruments, each with its calibrations and the uncertainty that they give."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import date
from typing import Any

from checker.engine.inputs.job import coverage_factor_in
from checker.engine.inputs.stated_uncertainty import is_by_length, parse_mpe, terms_of
from checker.errors import InputError, Problems, quote
from checker.identity import folded
from checker.laboratory.folder import EQUIPMENT, Laboratory
from checker.laboratory.log import Act, Kind
from checker.laboratory.settings import settings_of
from checker.units import split_value


@dataclass(frozen=True)
class Calibration:
    """One calibration of an instrument, which states an `MPE`, a `U`, or both.

    `calibrated` and `due` are days, written as 2026-03-02.
    """

    certificate: str
    issuer: str
    calibrated: str
    due: str
    MPE: str = ""
    U: str = ""
    k: str = ""

    @property
    def accuracy(self) -> str:
        coverage = f"U = {self.U} (k = {self.k or 2})"
        return ", ".join(filter(None, [self.MPE and f"MPE {self.MPE}", self.U and coverage]))

    @property
    def trace(self) -> str:
        issuer = f" of {self.issuer}" if self.issuer else ""
        days = f"calibrated {self.calibrated}, due {self.due}"
        return f"certificate {self.certificate}{issuer}, {days}"

    def __str__(self) -> str:
        return f"{self.trace}, {self.accuracy}"


@dataclass(frozen=True)
class Instrument:
    """An instrument with its calibrations, oldest first.

    One that `is_retired` is no longer offered on the form.
    """

    id: str
    description: str
    calibrations: Sequence[Calibration]
    is_retired: bool = False

    def calibration_on(self, day: str) -> Calibration:
        """The latest calibration up to that day, or the first if the day is before them all."""
        earlier = [own for own in self.calibrations if own.calibrated <= day]
        return earlier[-1] if earlier else self.calibrations[0]

    def __str__(self) -> str:
        return f"{self.description} ({self.id})"


def equipment_of(laboratory: Laboratory) -> dict[str, Instrument]:
    """The instruments by their identities."""
    return laboratory.load(EQUIPMENT, _parsed) or {}


def _parsed(content: Any) -> dict[str, Instrument]:
    return {
        own["id"]: Instrument(**own | {"calibrations": [Calibration(**c) for c in listed]})
        for own in content["instruments"]
        if (listed := own["calibrations"])
    }


def add_instrument(
    laboratory: Laboratory, by: str, identity: str, description: str, calibration: Calibration
) -> None:
    _check(calibration, identity, description, settings_of(laboratory).today())
    with laboratory.alone():
        if folded(identity) in map(folded, equipment_of(laboratory)):
            raise InputError(
                f"The list already has an instrument {quote(identity)}.",
                "Open it to add a calibration, or give this one another identity.",
            )
        new = Instrument(identity, description, [calibration])
        _save(laboratory, by, new, f"Added {new}: {calibration}.")


def add_calibration(laboratory: Laboratory, by: str, identity: str, new: Calibration) -> None:
    """Add a calibration to an instrument. It replaces any that was made on the same day."""
    with laboratory.alone():
        old = _instrument(laboratory, identity)
        _check(new, old.id, old.description, settings_of(laboratory).today())
        others = [own for own in old.calibrations if own.calibrated != new.calibrated]
        calibrations = sorted([*others, new], key=lambda own: own.calibrated)
        verb = "Added" if len(others) == len(old.calibrations) else "Corrected"
        _save(laboratory, by, replace(old, calibrations=calibrations), f"{verb} the {new}.")


def remove_calibration(laboratory: Laboratory, by: str, identity: str, day: str) -> None:
    """Take out a calibration that was entered by mistake."""
    with laboratory.alone():
        old = _instrument(laboratory, identity)
        others = [own for own in old.calibrations if own.calibrated != day]
        if not others:
            raise InputError(
                "This is the instrument's only calibration, so it cannot be removed.",
                "Add the right one first.",
            )
        for gone in (own for own in old.calibrations if own not in others):
            _save(laboratory, by, replace(old, calibrations=others), f"Removed the {gone}.")


def set_retired(laboratory: Laboratory, by: str, identity: str, is_retired: bool) -> None:
    with laboratory.alone():
        new = replace(_instrument(laboratory, identity), is_retired=is_retired)
        _save(laboratory, by, new, "Taken out of use." if is_retired else "Put back into use.")


def day_in(text: str, what: str) -> date:
    """Read a day that is written as 2026-03-02, and in no other way.

    A browser's date box turns a year that is typed as 26 into 0026, which is refused too.
    """
    with suppress(ValueError):
        if (day := date.fromisoformat(text)).isoformat() == text and text[0] != "0":
            return day
    raise InputError(f"{what} {quote(text)} is not a date.", "Write it as 2026-03-02.")


def _instrument(laboratory: Laboratory, identity: str) -> Instrument:
    if found := equipment_of(laboratory).get(identity):
        return found
    raise InputError(f"There is no instrument {quote(identity)}.", "Choose one from the list.")


def _save(laboratory: Laboratory, by: str, instrument: Instrument, change: str) -> None:
    listed = equipment_of(laboratory) | {instrument.id: instrument}
    content = {"format": 1, "instruments": [asdict(listed[key]) for key in sorted(listed)]}
    laboratory.save(Act(Kind.EQUIPMENT, by, instrument.id, {"changes": change}), EQUIPMENT, content)


def _check(calibration: Calibration, identity: str, description: str, today: date) -> None:
    problems = Problems()
    texts = {"identity": identity, "description": description}
    for what, text in (texts | {"certificate": calibration.certificate}).items():
        if not (text and text.isprintable()):
            problems.add(f"The instrument has no {what}.", "Fill it in, since reports print it.")
    with problems.gather():
        first = day_in(calibration.calibrated, "The day of calibration")
        if first > today:
            problems.add(
                f"The day of calibration, {first}, is in the future.",
                "Copy it from the instrument's certificate.",
            )
        if day_in(calibration.due, "The due date") <= first:
            problems.add(
                f"The due date, {calibration.due}, is not later than the day of calibration, "
                f"{first}.",
                "Check both dates.",
            )
    if not (calibration.MPE or calibration.U):
        problems.add(
            "The calibration has neither an MPE nor a U.", "Copy one from its certificate."
        )
    with problems.gather():
        if calibration.MPE:
            _check_amount(calibration.MPE, "The MPE")
    with problems.gather():
        if calibration.U:
            _check_amount(calibration.U, "U")
            coverage_factor_in(calibration.k or "2")
    problems.raise_any()


def _check_amount(text: str, what: str) -> None:
    if is_by_length(text):
        parse_mpe(text)
    elif any(number <= 0 or not unit.text for number, unit in map(split_value, terms_of(text))):
        raise InputError(
            f"{what} cannot be {quote(text)}.",
            "Give each number above zero and with its unit, as in 2 µm or 10 Pa + 0.05 %.",
        )
