"""Reads and writes the files of keys.

NAME.key holds the Ed25519 key, then a certificate's key and the certificate. NAME.pub holds the
public halves. Both are PEM, as OpenSSL writes it. In release 0.2 they had no certificate.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import pkcs12

from checker.errors import InputError, Location
from checker.files import read_file, write_new_files
from checker.proof.certificates import Certificate, self_signed
from checker.proof.signing import PublicKey, SigningKey

PASSPHRASE_VARIABLE = "NOZZLECHECK_PASSPHRASE"
CERTIFICATE_PASSPHRASE_VARIABLE = "NOZZLECHECK_CERTIFICATE_PASSPHRASE"
_MOST_KEY_BYTES = 2**16
_PEM = serialization.Encoding.PEM
_SECRET_BLOCK = re.compile(rb"-----BEGIN [A-Z ]*PRIVATE KEY-----.*?-----END [A-Z ]*-----", re.S)
_WHICH_KEY = "`nozzlecheck key new NAME` makes NAME.key to sign with, and NAME.pub to verify with."

# Asks the user for the passphrase of a file. It gives None if nobody can be asked.
Ask = Callable[[Path], str | None]
_Contents = tuple[list[object], list[x509.Certificate]]
_Opened = TypeVar("_Opened")


def read_public_key(path: Path) -> PublicKey:
    data, place = _read(path), Location(str(path))
    if _SECRET_BLOCK.search(data):
        raise InputError("This is a secret key, for its owner alone.", _WHICH_KEY, place)
    with suppress(ValueError, UnsupportedAlgorithm):
        if isinstance(key := serialization.load_pem_public_key(data), Ed25519PublicKey):
            return PublicKey(key.public_bytes_raw())
    raise InputError("This is not an Ed25519 public key.", _WHICH_KEY, place)


def read_signing_key(
    path: Path, own_certificate: Path | None = None, ask: Ask = lambda path: None
) -> SigningKey:
    """Read NAME.key. A laboratory's `own_certificate` takes the place of the one in that file."""
    data, place = _read(path), Location(str(path))
    if b"PUBLIC KEY" in data and not _SECRET_BLOCK.search(data):
        raise InputError("This is a public key, which cannot sign.", _WHICH_KEY, place)
    keys, certificates = _pem_contents(data, path, PASSPHRASE_VARIABLE, ask)
    key = next((key for key in keys if isinstance(key, Ed25519PrivateKey)), None)
    if key is None:
        remedy = f"{_WHICH_KEY} A certificate of your own goes beside it, after --certificate."
        raise InputError("This is not an Ed25519 secret key.", remedy, place)
    certificate = _read_certificate(own_certificate, ask) if own_certificate else None
    if certificates and not certificate:
        certificate = Certificate.among(certificates, keys, place)
    public = PublicKey(key.public_key().public_bytes_raw())
    paths = (path, own_certificate) if own_certificate else (path,)
    return SigningKey(key.private_bytes_raw(), public, certificate, paths)


def write_new_key(
    secret: Path,
    public: Path,
    signer: str = "",
    passphrase: str = "",
    kept: SigningKey | None = None,
) -> SigningKey:
    """Make a key and its certificate. With `kept`, only the certificate and passphrase are new."""
    key = (
        Ed25519PrivateKey.from_private_bytes(kept.secret) if kept else Ed25519PrivateKey.generate()
    )
    certificate, its_key = self_signed(signer or (kept and kept.signer) or secret.stem)
    lock = (
        serialization.BestAvailableEncryption(passphrase.encode())
        if passphrase
        else serialization.NoEncryption()
    )
    secrets = [
        k.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, lock) for k in (key, its_key)
    ]
    shared = key.public_key().public_bytes(_PEM, serialization.PublicFormat.SubjectPublicKeyInfo)
    contents = {secret: b"".join(secrets), public: shared}
    write_new_files(
        {path: data + certificate.public_bytes(_PEM) for path, data in contents.items()},
        private=[secret],
    )
    made = Certificate.among([certificate], [its_key], Location(str(secret)))
    return SigningKey(
        key.private_bytes_raw(), PublicKey(key.public_key().public_bytes_raw()), made, (secret,)
    )


def _read(path: Path) -> bytes:
    return read_file(path, most_bytes=_MOST_KEY_BYTES).data


def _read_certificate(path: Path, ask: Ask) -> Certificate:
    """Read a PKCS #12 file, or a PEM file that has the certificate and its key."""
    data, variable = _read(path), CERTIFICATE_PASSPHRASE_VARIABLE
    if _is_pkcs12(data):
        load = partial(pkcs12.load_key_and_certificates, data)
        key, own, others = _unlocked(load, path, variable, ask)
        keys, certificates = list[object]([key]), [own, *others] if own else others
    else:
        keys, certificates = _pem_contents(data, path, variable, ask)
    return Certificate.among(certificates, keys, Location(str(path)))


def _is_pkcs12(data: bytes) -> bool:
    """Whether this is a PKCS #12 file: an ASN.1 sequence that begins with version 3 (RFC 7292)."""
    return data.startswith(b"\x30") and b"\x02\x01\x03" in data[:8]


def _pem_contents(data: bytes, path: Path, variable: str, ask: Ask) -> _Contents:
    """The secret keys and the certificates in a PEM file."""
    blocks = _SECRET_BLOCK.findall(data)

    def load(passphrase: bytes | None) -> list[object]:
        return [serialization.load_pem_private_key(block, passphrase) for block in blocks]

    try:
        is_locked = any(b"ENCRYPTED" in block for block in blocks)
        keys = _unlocked(load, path, variable, ask) if is_locked else load(None)
        return keys, x509.load_pem_x509_certificates(data) if b"CERTIFICATE-" in data else []
    except (ValueError, UnsupportedAlgorithm):
        raise InputError(
            "A key or certificate in this file is damaged.",
            "Restore the file from a backup.",
            Location(str(path)),
        ) from None


def _unlocked(
    load: Callable[[bytes | None], _Opened], path: Path, variable: str, ask: Ask
) -> _Opened:
    """Call `load` with no passphrase, and then with the one in `variable` or from the user."""
    with suppress(TypeError, ValueError):
        return load(None)
    passphrase, place = os.environ.get(variable) or ask(path), Location(str(path))
    remedy = f"Type it at a terminal when you are asked, or put it into {variable}."
    if not passphrase:
        raise InputError("This file is locked with a passphrase.", remedy, place)
    try:
        return load(passphrase.encode())
    except (TypeError, ValueError):
        given = f" in {variable}" if os.environ.get(variable) else ""
        raise InputError(f"The passphrase{given} does not open this file.", remedy, place) from None
