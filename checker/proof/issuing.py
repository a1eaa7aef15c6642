"""A whole report: the page with all that made it embedded, as HTML and as a PDF."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from checker.engine.check import Result
from checker.errors import InputError
from checker.files import File
from checker.proof.bundle import Damaged, embed, unpack
from checker.proof.pdf import Unreadable, with_proof
from checker.proof.printing import BROWSER_VARIABLE, printed
from checker.proof.signing import SigningKey
from checker.report import render_page


def render_report(
    result: Result,
    templates: Path | None = None,
    *,
    brief: bool = False,
    key: SigningKey | None = None,
) -> str:
    """Draw the report as one self-contained page, with its inputs embedded.

    A file in the folder `templates` replaces the built-in template of that name.

    A `brief` report shows the certificate alone, but embeds as much as any other.
    """
    signer = (key.signer, key.fingerprint) if key else None
    page = render_page(result.record, logo_in(result), templates, brief=brief, signer=signer)
    report = embed(page, result)
    return key.signed(report) if key else report


def render_certificate(result: Result) -> str:
    """The certificate alone and with nothing embedded, to be printed with others."""
    return render_page(result.record, logo_in(result), brief=True)


def logo_in(result: Result) -> File | None:
    logo = result.record["job"].get("laboratory", {}).get("logo")
    return result.files[logo] if logo else None


def render_pdf(report: bytes, key: SigningKey | None, warn: Callable[[str], None]) -> bytes:
    """Print a report, attach it to its pages, and sign them with the `key` that signed it."""
    if key and key.certificate:
        key.certificate.require_valid_today()
    elif key:
        warn(
            "This key has no certificate, so PDF readers will show no signature, though `verify` "
            f"will. To add one, run: nozzlecheck key new NEW --from {key.paths[0]}"
        )
    pages = printed(report)
    try:
        return with_proof(pages, report, key)
    except Unreadable as error:
        cause = f"nothing can be added to what the browser printed ({error})."
        remedy = f"Set {BROWSER_VARIABLE} to another Chrome, Chromium or Edge."
        if key:
            raise InputError(f"No signed PDF was made: {cause}", remedy) from None
        warn(f"The PDF has no report attached and cannot be verified: {cause} {remedy}")
        return pages


def pdf_of_stored(report: File, key: SigningKey | None, warn: Callable[[str], None]) -> bytes:
    """Make the PDF of a report that was issued earlier.

    `key` is used only if it signed the report, so that it never vouches for an edit made since.
    """
    try:
        bundle = unpack(report)
    except Damaged:
        bundle = None
    signature = bundle and bundle.signature
    if not (bundle and bundle.has_its_page) or (signature and not signature.holds):
        raise InputError(
            "No PDF was made: the stored report has been changed since it was issued.",
            "Restore it from a backup.",
        )
    if signature and signature.key != (key and key.public):
        raise InputError(
            f"No PDF was made: it must be signed by the key {signature.key.fingerprint}, as the "
            "report is, and that key is not in use here.",
            "Start the page with --sign and that key, or hand out the HTML report.",
        )
    return render_pdf(report.data, key if signature else None, warn)
