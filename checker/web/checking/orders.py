"""A form's job, completed with what the laboratory says: its settings, equipment and limits."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.engine.inputs.job import Job, job_text
from checker.engine.library import Library
from checker.errors import InputError, Problem
from checker.files import File, read_file
from checker.laboratory.equipment import equipment_of
from checker.laboratory.folder import LOGO
from checker.laboratory.people import has_accounts
from checker.laboratory.settings import logo_of, settings_of
from checker.proof.bundle import Damaged, unpack
from checker.proof.embedded import Embedded
from checker.register.drafts import Draft
from checker.register.store import Store
from checker.register.submissions import JOB, REPORT
from checker.spec.model import Spec
from checker.version import __version__
from checker.web.checking.instruments import with_instruments

# The answer by which an amendment is judged against today's limits, and not the original's.
TODAYS_LIMITS = "todays_limits"
# With accounts, these keys of a job come from who is signed in and from the day, and not the form.
FROM_ACCOUNTS = ("inspector", "authoriser", "dates.issued")


@dataclass(frozen=True)
class Order:
    """All that a worker needs to check a draft.

    `original` is the folder of the report that it amends, and `limits_of` that of the report whose
    embedded specs judge it. `spec_hashes` and `uploads` say which files the server had in view.
    `problems` are those of the chosen instruments.
    """

    draft: Draft
    job: Mapping[str, Any]
    logo: File | None = field(compare=False)
    original: Path | None
    limits_of: Path | None
    spec_hashes: Sequence[str]
    uploads: Mapping[str, str]
    problems: Sequence[Problem] = ()

    @property
    def digest(self) -> str:
        """A hash of all that decides the report, apart from its number, date and names."""
        logo, original = self.logo and self.logo.sha256, self.original and self.original.name
        parts = [job_text(self.job), logo, original, self.spec_hashes, self.uploads, __version__]
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()

    def as_job(self, additions: Mapping[str, Any]) -> Job:
        def opener(name: str) -> File:
            return self.logo if self.logo and name == LOGO else self.draft.open(name)

        settings = {key: value for key, value in self.job.items() if key != "inputs"}
        content = {**settings, **additions, "inputs": self.job["inputs"]}
        return Job(File(JOB, job_text(content).encode()), opener)

    def library(self, todays: Library) -> Library:
        return _embedded_in(self.limits_of) if self.limits_of else todays


def order_of(store: Store, draft: Draft, spec: Spec, job: Mapping[str, Any]) -> Order:
    """Gather what a worker needs to check a draft.

    `spec` is the draft's, as `spec_of` gives it, and `job` is the job that its form describes.
    """
    laboratory = store.laboratory
    logo, original = logo_of(laboratory), store.original_of(draft)
    own = job.get("laboratory", {}) | settings_of(laboratory).for_a_job
    own |= {"logo": LOGO} if logo else {}
    job = {**job, "laboratory": own} if own else job
    job = _without(job, FROM_ACCOUNTS) if has_accounts(laboratory) else job
    job, problems = with_instruments(job, draft.answers, spec, equipment_of(laboratory))
    folder = store.folder / original.name if original and not original.error else None
    return Order(
        draft,
        job,
        logo,
        folder,
        folder if folder and _is_embedded(spec) else None,
        hashes_in(spec),
        {name: draft.sha256_of(name) for name in draft.files() if name in draft.answers.values()},
        problems,
    )


def _without(job: Mapping[str, Any], keys: Sequence[str], prefix: str = "") -> dict[str, Any]:
    return {
        key: _without(value, keys, "dates.") if key == "dates" else value
        for key, value in job.items()
        if prefix + key not in keys
    }


def original_limits(store: Store, draft: Draft, todays: Spec) -> Spec | None:
    """The spec as it judged the report that this draft amends, if today's differs from it."""
    original = store.original_of(draft)
    if original is None or original.error or original.spec != todays.id:
        return None
    then = _spec_in(store.folder / original.name, draft.spec)
    return then if hashes_in(then) != hashes_in(todays) else None


def spec_of(store: Store, draft: Draft, todays: Spec) -> Spec:
    """The spec that judges this draft. An amendment keeps the original's, unless told not to."""
    if draft.answers.get(TODAYS_LIMITS):
        return todays
    return original_limits(store, draft, todays) or todays


def hashes_in(spec: Spec) -> list[str]:
    return sorted(part.file.sha256 for part in spec.parts)


def _is_embedded(spec: Spec) -> bool:
    return spec.parts[0].file.path is None


@lru_cache(maxsize=16)  # A report never changes.
def _spec_in(folder: Path, spec_id: str) -> Spec:
    return _embedded_in(folder).load(spec_id)


@lru_cache(maxsize=4)
def _embedded_in(folder: Path) -> Library:
    try:
        bundle = unpack(read_file(folder / REPORT))
    except Damaged as damage:
        raise InputError(str(damage), "Restore the original report from a backup.") from None
    return Embedded.of(json.loads(bundle.record_bytes), bundle, [folder]).as_library()
