"""Puts the instruments that a form has chosen into its job: their uncertainty and traceability."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from checker.engine.inputs.stated_uncertainty import parse_mpe, stated_uncertainties
from checker.errors import InputError, Problem, Problems, quote
from checker.laboratory.equipment import Calibration, Instrument
from checker.spec.document import listed
from checker.spec.model import Named, Spec

# `instrument.NAME` names the instrument of an input, and `instrument.TABLE.NAME` that of a column.
CHOICE = "instrument."
# `instruments.IDENTITY` is ticked for one that was used, but supplies no uncertainty.
TICK = "instruments."


@dataclass(frozen=True)
class Measurand:
    """Something in a job that an instrument can have measured. `input` is its key there."""

    input: str
    entry: Named

    @property
    def is_column(self) -> bool:
        return self.input != self.entry.name

    @property
    def key(self) -> str:
        return CHOICE + self.input + f".{self.entry.name}" * self.is_column

    def takes(self, calibration: Calibration) -> bool:
        """Whether the calibration states an uncertainty of this kind of quantity."""
        entry = self.entry
        with suppress(InputError):
            if entry.type == "points":
                return bool(parse_mpe(calibration.MPE))
            if entry.unit:
                return any(stated_uncertainties(_stated(calibration), {}, entry.unit, entry.name))
        return False


def measurands_in(inputs: Mapping[str, Any], spec: Spec) -> Iterator[Measurand]:
    for name in inputs:
        for own in spec.tables[name].headings if name in spec.tables else [name]:
            entry = spec.named[own]
            is_stated = getattr(entry, "exact", False) or entry.nominal
            if entry.type in ("number", "points") and not is_stated:
                yield Measurand(str(name), entry)


def with_instruments(
    job: Mapping[str, Any],
    answers: Mapping[str, str],
    spec: Spec,
    equipment: Mapping[str, Instrument],
) -> tuple[dict[str, Any], list[Problem]]:
    """The job with its instruments, each as it was calibrated on the day of measurement."""
    job, problems = deepcopy(dict(job)), Problems()
    day = job.get("dates", {}).get("measured", "9999")
    used = [key.removeprefix(TICK) for key in answers if answers[key] and key.startswith(TICK)]
    for measurand in measurands_in(job["inputs"], spec):
        if identity := answers.get(measurand.key):
            used += [identity] * (identity not in used)
            if identity in equipment:
                with problems.gather(subject=measurand.input):
                    calibration = equipment[identity].calibration_on(day)
                    _supply(job["inputs"][measurand.input], measurand, identity, calibration)
    for identity in (identity for identity in used if identity not in equipment):
        problems.add(f"The equipment list has no {quote(identity)}.", "Choose another instrument.")
    chosen = [(equipment[i], equipment[i].calibration_on(day)) for i in used if i in equipment]
    if chosen:
        job["equipment"] = [
            *(f"{one}, {c.accuracy}" for one, c in chosen),
            *_typed(job, "equipment"),
        ]
        traces = (f"{one.id}: {calibration.trace}." for one, calibration in chosen)
        job["traceability"] = " ".join([*traces, *_typed(job, "traceability")])
        job["instruments"] = [
            {"id": one.id, "certificate": c.certificate, "calibrated": c.calibrated, "due": c.due}
            for one, c in chosen
        ]
    return job, problems.found


def _typed(job: Mapping[str, Any], key: str) -> list[str]:
    return list(listed(job.get(key)))


def _supply(
    given: dict[str, Any], measurand: Measurand, identity: str, calibration: Calibration
) -> None:
    """Add the instrument's uncertainty to an input. A U that was typed becomes a further part."""
    if not measurand.takes(calibration):
        raise InputError(
            f"{identity} states no uncertainty for a value of this kind.",
            "Choose another instrument, or tick it under “Also used”.",
        )
    if measurand.entry.type == "points":
        if given.setdefault("MPE", calibration.MPE) != calibration.MPE:
            raise InputError(
                f"The MPE that was typed is not that of {identity}, which is {calibration.MPE}.",
                "Clear the box, or choose another instrument.",
            )
        return
    holder, key = (
        (given.setdefault("U", {}), measurand.entry.name) if measurand.is_column else (given, "U")
    )
    part = _stated(calibration)
    # A coverage factor on the form belongs to the typed U alone.
    coverage = {"k": given.pop("k")} if "k" in given and not measurand.is_column else {}
    holder[key] = [part, {"U": holder[key], **coverage}] if key in holder else [part]


def _stated(calibration: Calibration) -> dict[str, str]:
    """The certificate's U if it has one, or else the MPE."""
    if calibration.U:
        return {"U": calibration.U, "k": calibration.k or "2"}
    return {"U": calibration.MPE, "distribution": "rectangular"}
