"""A report as a PDF that proves itself, and the check of such a PDF.

Three things are appended to the pages that the browser printed:

1. The HTML report, as an attachment.
2. A seal: a comment with the SHA-256 of all so far. With a key it also names the key's certificate,
   and is signed as the report is. So one public key vouches for the report, the pages and the
   certificate, and nobody can put a genuine attachment under pages of their own.
3. With a certificate, the PDF signature that ordinary readers check.

pyHanko takes half a second to import, so it is imported only when a PDF is at hand.
"""

from __future__ import annotations

import io
import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.errors import InputError, Location
from checker.files import File
from checker.proof.bundle import Damaged, sha256
from checker.proof.signing import SIGNATURE_PATTERN, PublicKey, Signature, SigningKey

if TYPE_CHECKING:
    from checker.proof.certificates import Certificate

ATTACHMENT = "report.html"
_MARK = b"%nozzlecheck-seal "
_SEAL = re.compile(
    rb"(?P<statement>%s(?P<hash>[0-9a-f]{64})(?: (?P<certificate>[0-9a-f]{64}))?)"
    rb"(?: (?P<signature>%s))?\n(?P<end>startxref\n[0-9]+\n%%%%EOF\n)" % (_MARK, SIGNATURE_PATTERN)
)
_CHANGED = "The PDF has been changed since it was written"


class Unreadable(Exception):
    """pyHanko cannot make sense of a PDF."""


@dataclass(frozen=True)
class Attached:
    """The report in a PDF, the key that sealed the PDF, and the signs that the PDF was changed."""

    report: File
    sealed_by: PublicKey | None
    changes: list[str]


def is_pdf(data: bytes) -> bool:
    return data.startswith(b"%PDF")


def with_proof(pages: bytes, report: bytes, key: SigningKey | None) -> bytes:
    """Attach the report to its printed pages, seal them, and sign them if there is a key."""
    certificate = key.certificate if key else None
    pdf = _with_attachment(pages, report)
    seal = _MARK + " ".join([sha256(pdf), *([certificate.sha256] if certificate else [])]).encode()
    if key:
        seal += b" " + key.signature_of(seal).encode()
    # A comment after the table of offsets moves nothing that the table points to.
    at = pdf.rindex(b"startxref")
    sealed = pdf[:at] + seal + b"\n" + pdf[at:]
    return _certified(sealed, certificate) if certificate else sealed


def attached_report(pdf: File) -> Attached:
    """Take the report out of a PDF, and check the PDF's seal and signature."""
    try:
        report = File(pdf.name, _attachment(pdf.data))
    except Unreadable:
        if _MARK in pdf.data:
            raise Damaged(f"{_CHANGED}: its attached report is missing or damaged.") from None
        raise InputError(
            "This PDF has no report attached, or is cut short.",
            "Give the PDF as `--pdf` or the page's button wrote it, or the HTML report. A PDF "
            "from release 0.2, or one printed by hand, cannot be verified.",
            Location(pdf.name),
        ) from None
    seal = _SEAL.search(pdf.data)
    if seal is None:
        return Attached(report, None, [f"{_CHANGED}, or was saved again by another program."])
    signature = Signature.of(seal["signature"], seal["statement"]) if seal["signature"] else None
    changes = list(_changes(pdf.data, seal, signature))
    return Attached(report, signature.key if signature and not changes else None, changes)


def _changes(pdf: bytes, seal: re.Match[bytes], signature: Signature | None) -> Iterator[str]:
    is_intact = sha256(pdf[: seal.start()] + seal["end"]) == seal["hash"].decode()
    if not is_intact or (signature and not signature.holds):
        yield f"{_CHANGED}: its pages or its attachment are not those that were sealed."
    elif not seal["certificate"]:
        if seal.end() < len(pdf):
            yield f"{_CHANGED}: something was added, such as a comment or a signature."
    elif not _is_certified_by(pdf, seal["certificate"].decode()):
        yield f"{_CHANGED}: its signature was removed or replaced, or something was added after it."


@contextmanager
def _using_pyhanko() -> Iterator[None]:
    """Keep pyHanko's remarks off the terminal, and turn its many kinds of error into one."""
    logging.getLogger("pyhanko").setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (ImportError, MemoryError):
        raise
    except Exception as error:
        raise Unreadable(str(error)) from error


@_using_pyhanko()
def _with_attachment(pages: bytes, report: bytes) -> bytes:
    from pyhanko.pdf_utils import embed
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, stream = IncrementalPdfFileWriter(io.BytesIO(pages), strict=False), io.BytesIO()
    file = embed.EmbeddedFileObject.from_file_data(
        writer, report, params=embed.EmbeddedFileParams(embed_checksum=False), mime_type="text/html"
    )
    description = "This report, with its record, job, specs and data"
    embed.embed_file(writer, embed.FileSpec(ATTACHMENT, ATTACHMENT, file, description))
    writer.write(stream)
    return stream.getvalue()


@_using_pyhanko()
def _attachment(pdf: bytes) -> bytes:
    from pyhanko.pdf_utils.reader import PdfFileReader

    root = PdfFileReader(io.BytesIO(pdf), strict=False).root
    names = [entry.get_object() for entry in root["/Names"]["/EmbeddedFiles"]["/Names"]]
    return bytes(names[names.index(ATTACHMENT) + 1]["/EF"]["/F"].data)


@_using_pyhanko()
def _certified(pdf: bytes, certificate: Certificate) -> bytes:
    """Sign the PDF as its author, and permit no later change."""
    from asn1crypto import keys, x509
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    signer = signers.SimpleSigner(
        x509.Certificate.load(certificate.own),
        keys.PrivateKeyInfo.load(certificate.secret),
        SimpleCertificateStore.from_certs(map(x509.Certificate.load, certificate.issuers)),
    )
    settings = signers.PdfSignatureMetadata(
        field_name="Laboratory", certify=True, docmdp_permissions=fields.MDPPerm.NO_CHANGES
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False)
    return bytes(signers.sign_pdf(writer, settings, signer).getvalue())


def _is_certified_by(pdf: bytes, certificate_hash: str) -> bool:
    """Whether that certificate signed the whole file.

    Its issuer is not checked, since the seal names the certificate itself.
    """
    try:
        with _using_pyhanko():
            from pyhanko.pdf_utils.reader import PdfFileReader
            from pyhanko.sign.validation import SignatureCoverageLevel
            from pyhanko.sign.validation.generic_cms import validate_sig_integrity

            (signature,) = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_signatures
            certificate = signature.signer_cert
            is_intact, is_valid = validate_sig_integrity(
                signature.signer_info, certificate, "data", signature.compute_digest()
            )
            covers_all = (
                signature.evaluate_signature_coverage() is SignatureCoverageLevel.ENTIRE_FILE
            )
            is_named = sha256(certificate.dump()) == certificate_hash
    except Unreadable:
        return False
    return is_intact and is_valid and covers_all and is_named
