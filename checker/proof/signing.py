"""Who issued a report: Ed25519 keys, and the signature on a report's last line.

The signature is over every byte before that line, so it covers the page, the record and the files.
`cryptography` is imported only when a key is used.
"""

from __future__ import annotations

import base64
import hashlib
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.proof.certificates import Certificate

# A public key and its signature, both in base64.
SIGNATURE_PATTERN = rb"ed25519 [A-Za-z0-9+/]{43}= [A-Za-z0-9+/]{86}=="
_LAST_LINE = re.compile(rb"<!-- nozzlecheck-signature (%s) -->\n?" % SIGNATURE_PATTERN)


@dataclass(frozen=True)
class PublicKey:
    raw: bytes

    @property
    def fingerprint(self) -> str:
        """The first half of the key's SHA-256, in groups that can be read out on the telephone."""
        return hashlib.sha256(self.raw).digest()[:16].hex("-", 2)


@dataclass(frozen=True)
class SigningKey:
    """A secret key, as plain bytes so that it can be handed to a worker process.

    With its `certificate` it also signs a PDF in the way that PDF readers check. `paths` are the
    files that it was read from.
    """

    secret: bytes = field(repr=False)
    public: PublicKey
    certificate: Certificate | None
    paths: tuple[Path, ...]

    @property
    def fingerprint(self) -> str:
        return self.public.fingerprint

    @property
    def signer(self) -> str:
        """The name in the certificate. A key of release 0.2 has none."""
        return self.certificate.name if self.certificate else ""

    def signature_of(self, data: bytes) -> str:
        """Sign `data`, and return the text that `Signature.of` checks."""
        from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

        signature = Ed25519PrivateKey.from_private_bytes(self.secret).sign(data)
        return _as_text(self.public.raw, signature).decode()

    def signed(self, report: str) -> str:
        """Add the signature's line to a report, which must have plain line ends."""
        return f"{report}<!-- nozzlecheck-signature {self.signature_of(report.encode())} -->\n"


@dataclass(frozen=True)
class Signature:
    """A signature that was found in a file.

    `key` is the one that the file names. If the signature `holds`, that key's owner signed it.
    """

    key: PublicKey
    holds: bool

    @classmethod
    def of(cls, text: bytes, data: bytes) -> Signature:
        """Check a signature of `data`. Its `text` must match SIGNATURE_PATTERN."""
        from cryptography.exceptions import InvalidSignature
        from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

        key, signature = map(base64.b64decode, text.split()[1:])
        try:
            Ed25519PublicKey.from_public_bytes(key).verify(signature, data)
        except (InvalidSignature, ValueError):
            return cls(PublicKey(key), False)
        # Base64 has spare bits, and a text with other ones is not the text that was written.
        return cls(PublicKey(key), text == _as_text(key, signature))


def without_signature(report: bytes) -> tuple[bytes, Signature | None]:
    """Split a report into its text before signing and the signature on its last line, if any."""
    start = report.rfind(b"\n", 0, -1) + 1
    line = _LAST_LINE.fullmatch(report, start)
    if line is None:
        return report, None
    return report[:start], Signature.of(line[1], report[:start])


def _as_text(key: bytes, signature: bytes) -> bytes:
    return b" ".join([b"ed25519", base64.b64encode(key), base64.b64encode(signature)])
