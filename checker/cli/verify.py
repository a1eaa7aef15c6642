"""`verify`: a report checked against what it embeds."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from checker.cli.common.output import emit_json, json_option
from checker.confirming.confirmations import ENDING
from checker.errors import listing, one_line, quote
from checker.files import File, read_file, write_new_files
from checker.proof.embedded import confirmed_by, is_built_in_id, releases_with
from checker.proof.extraction import ORIGINAL, extracted
from checker.proof.keys import read_public_key
from checker.proof.pdf import is_pdf
from checker.proof.signing import PublicKey
from checker.proof.verification import Finding, Verification, verify_report
from checker.version import __version__

_MOST_LINES_LISTED = 30
_LINE_WIDTH = 100
_EITHER = "The file agrees with itself. Either the software that it names {}, or it was edited."
# A heading, and what was and was not shown.
_FINDINGS = {
    Finding.AGREES: ("Verified: the page, the record and the inputs of {} agree.", ""),
    Finding.CALCULATED_OTHERWISE: (
        "Numbers NOT CONFIRMED: this software gets other values than those in {}.",
        "Every verdict holds. The values below are NOT confirmed: without a trusted signature, "
        "an edit of them would look the same.",
    ),
    Finding.READ_OTHERWISE: (
        "NOT VERIFIED: this release reads other inputs or limits than {} states.",
        _EITHER.format("read them as the record says"),
    ),
    Finding.JUDGED_OTHERWISE: (
        "NOT VERIFIED: this software reaches other verdicts than those in {}.",
        _EITHER.format("reached the verdicts in the record"),
    ),
    Finding.REFUSED: (
        "NOT VERIFIED: this software refuses the job in {}, so no verdict could be confirmed.",
        _EITHER.format("accepted the job"),
    ),
    Finding.UNTRUSTED: ("NOT VERIFIED: no trusted key signed {}.", ""),
    Finding.ALTERED: ("NOT VERIFIED: {} was altered.", ""),
}


@click.command()
@click.argument("report", type=click.Path(path_type=Path))
@click.option(
    "--trust",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="NAME.pub",
    help="Require the signature of this key, or of one of several.",
)
@click.option(
    "--input",
    "elsewhere",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    help="A file, or a folder, with an input that was too large to embed.",
)
@click.option(
    "--extract",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Write the job, specs and data here, ready to run.",
)
@json_option
def verify(
    report: Path,
    trust: tuple[Path, ...],
    elsewhere: tuple[Path, ...],
    extract: Path | None,
    json_target: str | None,
) -> int:
    """Recompute a report, HTML or PDF, from what it embeds.

    Exits 0 if the file is consistent and every verdict holds, whether that is pass or fail.
    """
    trusted = {read_public_key(path): path for path in trust}
    inputs = [report, *trust, *elsewhere]
    file = read_file(report)
    found = verify_report(file, elsewhere, trusted)
    contents = extracted(found.embedded, extract) if extract and found.embedded else {}
    write_new_files(contents)
    if not emit_json(_summary(found, trusted), json_target, inputs):
        for line in (*_findings(found, file, trusted), *_extraction(list(contents))):
            click.echo(line)
    return 0 if found.is_verified else 1


def _summary(found: Verification, trusted: Mapping[PublicKey, Path]) -> dict[str, Any]:
    releases = _releases(found)
    signer = _signer(found)
    return {
        "verified": found.is_verified,
        "finding": found.finding,
        "report_verdict": found.record.get("verdict"),
        "differences": found.differences,
        "recalculated": found.recalculated,
        "warnings": found.warnings,
        "software": {
            name: {"report": stated, "here": here}
            for name, (stated, here) in found.software.items()
        },
        "signed_by": signer and signer.fingerprint,
        "trusted": signer in trusted,
        "built_in": {
            spec_id: __version__ in own if is_built_in_id(spec_id) else None
            for spec_id, own in releases.items()
        },
        "built_in_releases": releases,
        "confirmed": _confirmed(found),
    }


def _signer(found: Verification) -> PublicKey | None:
    return found.signature.key if found.signature and found.signature.holds else None


def _releases(found: Verification) -> dict[str, list[str]]:
    """For each spec's id, the releases that have every embedded file of that id built in."""
    releases: dict[str, list[str]] = {}
    if found.embedded:
        for entry, file in zip(found.record["spec"]["files"], found.embedded.specs, strict=True):
            if confirmed_by(file):
                continue
            own = releases_with(entry["id"], file)
            releases[entry["id"]] = [r for r in releases.get(entry["id"], own) if r in own]
    return releases


def _findings(
    found: Verification, report: File, trusted: Mapping[PublicKey, Path]
) -> Iterator[str]:
    heading, meaning = _FINDINGS[found.finding]
    signer = _signer(found)
    if signer in trusted and meaning:
        meaning = (
            "The file is as it was signed, so the differences below do not come from a later edit."
        )
    yield heading.format(one_line(report.name))
    yield from textwrap.wrap(meaning, _LINE_WIDTH)
    yield from _listed("", found.differences)
    if found.is_verified:
        yield f"Its verdict is {found.record['verdict']}."
    versions = [f"{name} {quote(old)} (here {new})" for name, (old, new) in found.software.items()]
    if versions:
        yield f"It says that it was made with {listing(versions)}."
    yield from _listed("Calculated otherwise here, in SI units:", found.recalculated)
    yield from _listed("Warnings that its inputs give here, and that it lacks:", found.warnings)
    if signer and signer in trusted:
        yield f"It is signed by the trusted key {trusted[signer]}, {signer.fingerprint}."
    elif signer:
        advice = "" if trusted else " To check whose that is, add --trust NAME.pub."
        yield f"It is signed by the key {signer.fingerprint}.{advice}"
    elif found.is_verified:
        yield "It is not signed, so nothing shows who issued it."
        if is_pdf(report.data):
            yield "Nor can it be shown that its pages were printed from the attached report."
    yield from _provenances(_releases(found))
    for spec_id in _confirmed(found):
        yield f"It embeds the laboratory's confirmations of {quote(spec_id)}, which can set limits."


def _confirmed(found: Verification) -> list[str]:
    return list(filter(None, map(confirmed_by, found.embedded.specs if found.embedded else ())))


def _provenances(releases: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """Say where each embedded spec comes from.

    The libraries that are this release's own share one line, so that any other stands out.
    """
    usual = [spec_id for spec_id in list(releases)[1:] if __version__ in releases[spec_id]]
    for spec_id, own in releases.items():
        if spec_id not in usual:
            yield f"The embedded spec {quote(spec_id)} {_provenance(spec_id, own)}."
    if usual:
        sentence = f"These included specs are built in and unchanged: {listing(usual)}."
        yield from textwrap.wrap(sentence, _LINE_WIDTH, break_on_hyphens=False)


def _provenance(spec_id: str, releases: Sequence[str]) -> str:
    if __version__ in releases:
        return "is the built-in spec of that id"
    if releases:
        return f"is the built-in spec of release {releases[-1]}, which has since been changed"
    if is_built_in_id(spec_id):
        return f"is NOT the built-in spec of that id in any release up to {__version__}"
    return "is not a built-in spec"


def _listed(title: str, lines: Sequence[str]) -> Iterator[str]:
    if title and lines:
        yield title
    yield from (textwrap.indent(line, "  ") for line in lines[:_MOST_LINES_LISTED])
    if more := len(lines[_MOST_LINES_LISTED:]):
        yield f"  There are {more} more, which --json lists."


def _extraction(paths: Sequence[Path]) -> Iterator[str]:
    if paths:
        yield f"Extracted the job to {paths[0]}."
    if folder := next((path.parent for path in paths if path.stem.endswith(ENDING)), None):
        yield f"For the laboratory's confirmations to apply, check it with --specs {folder}"
    if any(path.suffix == ORIGINAL for path in paths):
        yield (
            "Paths in these files were rewritten so that the job runs from there. The unchanged "
            f"files end in {ORIGINAL}."
        )
