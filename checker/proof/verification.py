"""Checks a report: its signature, its hashes, its page, and its inputs evaluated again.

A report's word for the software that made it cannot be checked. So other versions excuse only
calculated numbers, each of which is then listed: never a verdict, a fixed limit or a value read.
"""

from __future__ import annotations

import json
import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator

from checker.engine.check import check_job
from checker.engine.recording.record import software_versions
from checker.errors import InputError, quote_path
from checker.files import File
from checker.proof.bundle import Bundle, Damaged, sha256, unpack
from checker.proof.comparison import Kind, added_warnings, record_differences
from checker.proof.embedded import Embedded
from checker.proof.page import page_differences
from checker.proof.pdf import Attached, attached_report, is_pdf
from checker.proof.signing import PublicKey, Signature
from checker.spec.schema import load_schema
from checker.version import __version__


class Finding(StrEnum):
    """The outcomes of verifying, from the worst to the best. The last two count as verified."""

    ALTERED = "altered"
    UNTRUSTED = "untrusted"
    REFUSED = "refused"
    JUDGED_OTHERWISE = "judged-otherwise"
    READ_OTHERWISE = "read-otherwise"
    CALCULATED_OTHERWISE = "calculated-otherwise"
    AGREES = "agrees"


@dataclass(frozen=True)
class Verification:
    """What verifying a report found.

    `differences` count against the report. `recalculated` lists the values that differ only because
    the software does.

    `software` holds each package of another version: the report's, then the one here.
    `warnings` are those that the inputs give and the record lacks.
    """

    finding: Finding
    differences: Sequence[str] = ()
    recalculated: Sequence[str] = ()
    warnings: Sequence[str] = ()
    software: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    signature: Signature | None = None
    record: Mapping[str, Any] = field(default_factory=dict)
    embedded: Embedded | None = None

    @property
    def is_verified(self) -> bool:
        return self.finding in (Finding.CALCULATED_OTHERWISE, Finding.AGREES)


def verify_report(
    report: File, elsewhere: Iterable[Path] = (), trusted: Collection[PublicKey] = ()
) -> Verification:
    """Check an HTML report, or a PDF and the report that is attached to it.

    `elsewhere` lists files or folders that hold the inputs too large to be embedded.
    If any keys are `trusted`, one of them must have signed the report.
    """
    try:
        pdf = attached_report(report) if is_pdf(report.data) else None
        bundle = unpack(pdf.report if pdf else report)
        record = _record(bundle)
    except Damaged as damage:
        return Verification(Finding.ALTERED, [str(damage)])
    embedded = Embedded.of(record, bundle, list(elsewhere))
    found = replace(_evaluated_again(record, embedded), signature=bundle.signature)
    changes = list(_changes(bundle, record, embedded))
    if pdf and (of_pdf := _changes_of_pdf(pdf, bundle)):
        changes, found = [*of_pdf, *changes], replace(found, signature=None)
    if changes:
        differences = [*changes, *found.differences, *found.recalculated]
        return replace(found, finding=Finding.ALTERED, differences=differences, recalculated=())
    if trusted and bundle.signer not in trusted and found.finding is not Finding.ALTERED:
        doubt = "Another key signed it." if bundle.signer else "It is not signed."
        return replace(found, finding=Finding.UNTRUSTED, differences=[doubt, *found.differences])
    return found


def _record(bundle: Bundle) -> dict[str, Any]:
    try:
        record: dict[str, Any] = json.loads(
            bundle.record_bytes, parse_float=_finite, parse_int=_whole, parse_constant=_finite
        )
    except (ValueError, RecursionError):
        raise Damaged("The embedded record is not JSON.") from None
    # A later release may have added keys. They show as differences when the records are compared.
    errors = Draft202012Validator(load_schema("record")).iter_errors(record)
    additions = ("additionalProperties", "unevaluatedProperties")
    if any(e.validator not in additions for e in errors) or not record["files"]:
        if _is_of_later_release(record):
            raise InputError(
                "This report names a later release, and this one cannot read its record.",
                "Upgrade nozzlecheck.",
            )
        raise Damaged("The embedded record does not fit its schema.")
    return record


def _is_of_later_release(record: Any) -> bool:
    try:
        releases = record["software"]["nozzlecheck"], __version__
        stated, own = ([int(n) for n in re.findall(r"\d+", text)[:3]] for text in releases)
    except (LookupError, TypeError, ValueError):
        return False
    return stated > own


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def _whole(text: str) -> int:
    _finite(text)
    return int(text)


def _changes(bundle: Bundle, record: Mapping[str, Any], embedded: Embedded) -> Iterator[str]:
    """Describe each sign that the file was altered, whichever software wrote it."""
    if bundle.signature and not bundle.signature.holds:
        yield "The signature does not fit: the file has been changed since it was signed."
    listed = [*record["files"], *record["spec"]["files"]]
    for file, entry in zip(embedded.files, listed, strict=True):
        if file.sha256 != entry["sha256"]:
            yield f"The embedded {quote_path(file.name)} does not have its stated SHA-256."
    if bundle.contents.keys() - {entry["sha256"] for entry in listed}:
        yield "It embeds a file that its record does not list."
    if sha256(bundle.record_bytes) != bundle.manifest.get("record"):
        yield "The embedded record does not have its stated SHA-256."
    if not bundle.has_its_page:
        yield "The page has been changed since it was written."
    yield from page_differences(bundle.page, record, bundle.signer)


def _changes_of_pdf(pdf: Attached, bundle: Bundle) -> list[str]:
    if not pdf.changes and pdf.sealed_by != bundle.signer:
        return ["The PDF's pages and the report attached to them do not have the same signer."]
    return pdf.changes


def _evaluated_again(record: Mapping[str, Any], embedded: Embedded) -> Verification:
    """Run the embedded job again, and classify how its record differs from the stored one."""
    stated = record["software"]
    software = {
        name: (stated[name], here)
        for name, here in software_versions().items()
        if stated.get(name, here) != here
    }
    agreeing = Verification(Finding.AGREES, software=software, record=record, embedded=embedded)
    try:
        again = check_job(embedded.as_job(), embedded.as_library()).record
    except InputError as error:
        finding = Finding.REFUSED if software else Finding.ALTERED
        reasons = [f"The embedded job cannot be run: {problem}" for problem in error.problems]
        return replace(agreeing, finding=finding, differences=reasons)
    found = sorted(record_differences(record, again), key=lambda difference: -difference.share)
    verdicts, given, calculated = ([str(d) for d in found if d.kind is kind] for kind in Kind)
    agreeing = replace(agreeing, warnings=added_warnings(record, again))
    if not found:
        return agreeing
    # Another version of a library cannot change what is read from a file.
    if not software or (given and "nozzlecheck" not in software):
        return replace(agreeing, finding=Finding.ALTERED, differences=verdicts + given + calculated)
    if verdicts:
        finding = Finding.JUDGED_OTHERWISE
    else:
        finding = Finding.READ_OTHERWISE if given else Finding.CALCULATED_OTHERWISE
    return replace(agreeing, finding=finding, differences=verdicts + given, recalculated=calculated)
