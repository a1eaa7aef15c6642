"""The X.509 certificate with which a PDF is signed for PDF readers.

Acrobat checks RSA and ECDSA signatures but not Ed25519, so a certificate has a key of its own.
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa

from checker.errors import InputError, Location, one_line, quote

_YEARS_OF_VALIDITY = 20
_MOST_BYTES_OF_A_NAME = 64  # The limit on a common name in RFC 5280.
_DER = serialization.Encoding.DER
_ASK_FOR_ANOTHER = (
    "Ask its issuer for a certificate for signing documents, with an RSA or ECDSA key."
)


@dataclass(frozen=True)
class Certificate:
    """A certificate with its secret key and the certificates of its issuers, all in DER."""

    name: str
    own: bytes = field(repr=False)
    secret: bytes = field(repr=False)
    issuers: tuple[bytes, ...] = field(repr=False)

    @classmethod
    def among(
        cls, certificates: Sequence[x509.Certificate], keys: Sequence[object], place: Location
    ) -> Certificate:
        """Find, in what a file holds, the certificate whose secret key is there too."""
        usable = [k for k in keys if isinstance(k, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey)]
        pairs = [(c, k) for c in certificates for k in usable if c.public_key() == k.public_key()]
        if not pairs:
            raise InputError(
                "This file holds no certificate together with its secret RSA or ECDSA key.",
                "Export the certificate with its private key, as a .p12 or .pfx file.",
                place,
            )
        own, key = pairs[0]
        if not _may_sign(own):
            raise InputError("This certificate is not meant for signing.", _ASK_FOR_ANOTHER, place)
        secret = key.private_bytes(
            _DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        issuers = tuple(other.public_bytes(_DER) for other in certificates if other != own)
        return cls(_name_in(own), own.public_bytes(_DER), secret, issuers)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.own).hexdigest()

    def require_valid_today(self) -> None:
        """Refuse a certificate that is not valid today, since PDF readers would reject it."""
        own = x509.load_der_x509_certificate(self.own)
        start, end = own.not_valid_before_utc, own.not_valid_after_utc
        if not start <= datetime.now(UTC) <= end:
            raise InputError(
                f"No PDF was made: the certificate of {quote(self.name)} is valid only from "
                f"{start:%Y-%m-%d} to {end:%Y-%m-%d}.",
                "Give a current one to --certificate, or make one with "
                "`nozzlecheck key new NEW --from OLD.key`.",
            )


def self_signed(name: str) -> tuple[x509.Certificate, ec.EllipticCurvePrivateKey]:
    """Make a P-256 key, and a certificate in which it vouches for itself under `name`."""
    if not (name.isprintable() and 0 < len(name.strip().encode()) <= _MOST_BYTES_OF_A_NAME):
        raise InputError(
            f"A certificate cannot have the name {quote(name)}.",
            f"Give --signer one line of at most {_MOST_BYTES_OF_A_NAME} characters. "
            "An accented letter counts as two.",
        )
    key = ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name.strip())])
    start = datetime.now(UTC) - timedelta(days=1)  # Another computer's clock may be behind.
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    builder = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(start + timedelta(days=365.25 * _YEARS_OF_VALIDITY))
        .add_extension(usage, critical=True)
    )
    return builder.sign(key, hashes.SHA256()), key


def _may_sign(certificate: x509.Certificate) -> bool:
    usages = [e.value for e in certificate.extensions if isinstance(e.value, x509.KeyUsage)]
    return all(usage.digital_signature or usage.content_commitment for usage in usages)


def _name_in(certificate: x509.Certificate) -> str:
    names = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    return one_line(str(names[0].value) if names else certificate.subject.rfc4514_string())
