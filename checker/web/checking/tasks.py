"""What a worker does with a draft's job."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.engine.check import Result, check_job
from checker.engine.inputs.binding import ScanCache
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.errors import InputError, Problems
from checker.files import File, read_file
from checker.laboratory.specs import LibraryWithProposal
from checker.pool import Tell
from checker.proof.issuing import logo_in, render_report
from checker.proof.signing import SigningKey
from checker.record.sources import ReadingEntry
from checker.register.changes import changes_between, verdict_changes
from checker.register.store import NUMBER, Store
from checker.register.submissions import JOB, read_record
from checker.report import render_page
from checker.spec.document import plain, read_document
from checker.web.checking.orders import Order, hashes_in
from checker.web.checking.scan_points import ScanPoints, points_of
from checker.web.results import Results

_scans = ScanCache()
_read = lru_cache(maxsize=4)(read_file)  # An upload never changes, and keeps its hash.


@dataclass(frozen=True)
class Preview:
    """A report as it would be issued. Its `page` has no number, embedded data or signature."""

    digest: str
    page: str
    results: Results
    readings: Sequence[ReadingEntry]
    labels: Mapping[str, str]
    changes: Sequence[str]


def results_so_far(order: Order, library: Library, tell: Tell) -> Results:
    job = _with_kept_uploads(order)
    result = check_job(job, order.library(library), scans=_scans, figures=False, progress=tell)
    return Results.of(result.record)


def scan_points(order: Order, library: Library, tell: Tell) -> ScanPoints:
    return points_of(_with_kept_uploads(order), order.library(library), _scans)


def _with_kept_uploads(order: Order) -> Job:
    """The order's job, with its uploads read through this worker's cache."""
    job = order.as_job({})
    opener = job.opener

    def upload(name: str) -> File:
        return _read(order.draft.path_of(name), name) if name in order.uploads else opener(name)

    job.opener = upload
    return job


def preview(order: Order, names: Mapping[str, str], library: Library, tell: Tell) -> Preview:
    additions = {NUMBER: order.job.get(NUMBER, "(not yet numbered)"), **names}
    result = _checked(order, additions, library, _scans, tell)
    record = json.loads(json.dumps(result.record))  # As plain text, which can leave the worker.
    tell("Writing the preview", 0.9)
    return Preview(
        order.digest,
        render_page(result.record, logo_in(result)),
        Results.of(result.record),
        record["readings"],
        {name: entry["label"] for name, entry in record["quantities"].items()},
        record["job"].get("amendment_changes", ()),
    )


def staged_report(
    folder: Path,
    order: Order,
    additions: Mapping[str, str],
    key: SigningKey | None,
    library: Library,
    tell: Tell,
) -> Path:
    """Check the order and write its report to a hidden folder, ready to be filed.

    It is made afresh from the files, so that no report rests on what the form worked out before.
    """
    result = _checked(order, additions, library, ScanCache(), tell)
    tell("Writing the report", 0.9)
    return Store(folder).stage(order.draft, result, render_report(result, key=key))


def _checked(
    order: Order, additions: Mapping[str, Any], library: Library, scans: ScanCache, tell: Tell
) -> Result:
    """Check the order. An amendment is checked twice, since its job holds the list of changes."""
    library = order.library(library)
    result = check_job(order.as_job(additions), library, scans=scans, progress=tell)
    if order.original:
        before, after = (_inputs_of(job) for job in (read_file(order.original / JOB), result.job))
        # An account's name says who issued this report, and corrects nothing in the original.
        unlisted = {"authoriser"} & additions.keys()
        original = read_record(order.original)
        changes = changes_between(original, result.record, before, after, unlisted)
        job = order.as_job({**additions, "amendment_changes": changes})
        result = check_job(job, library, scans=scans)
    is_edited = any(order.uploads.get(n, f.sha256) != f.sha256 for n, f in result.files.items())
    if is_edited or hashes_in(result.spec) != order.spec_hashes:
        raise InputError(
            "The limits or an uploaded file changed while the check was being made.",
            "Try again. If this message comes again, upload the files anew.",
        )
    return result


def _inputs_of(job: File) -> Mapping[str, Any]:
    return plain(read_document(job, Problems()).get("inputs")) or {}


def verdicts_today(folder: Path, proposal: File | None, library: Library, tell: Tell) -> list[str]:
    """Check an issued report's job again, and say which verdicts differ.

    The limits are today's, with a `proposal` of confirmations that has not been saved.
    """
    library = LibraryWithProposal(library, proposal) if proposal else library
    result = check_job(Job.at(folder / JOB), library, figures=False, progress=tell)
    return [str(change) for change in verdict_changes(read_record(folder), result.record)]
