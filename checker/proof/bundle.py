"""The block at the end of a report: a ZIP archive, in base64, of all that made it.

The archive holds `manifest.json`, `record.json`, and each file under `files/` by its SHA-256.
Every later release must read this layout, so it changes only by a new `format`.

The manifest has the hash of the page without this block. The block itself must stand where it was
put, and be written as it was written, so that no byte of a report is left uncovered.
"""

from __future__ import annotations

import base64
import hashlib
import json
import re
from codecs import BOM_UTF8
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from checker.errors import InputError, Location
from checker.files import File, read_file
from checker.limits import LARGEST_EMBEDDED_BYTES
from checker.proof.archive import unzipped, zipped
from checker.proof.signing import PublicKey, Signature, without_signature
from checker.record import Record

if TYPE_CHECKING:
    from checker.engine.check import Result

FORMAT = 1
_OPENING, _CLOSING = '<template id="nozzlecheck-proof">\n', "</template>\n"
_BLOCK = re.compile(f"{_OPENING}([^<]*){_CLOSING}")


class Damaged(Exception):
    """A report's embedded data is there, but is not as it was written."""


@dataclass(frozen=True)
class Bundle:
    """A report taken apart.

    `page` is its HTML without the embedded data and the signature. `contents` holds the embedded
    files by their SHA-256.
    """

    page: str
    manifest: Mapping[str, Any]
    record_bytes: bytes
    contents: Mapping[str, bytes]
    signature: Signature | None

    @property
    def signer(self) -> PublicKey | None:
        """The key that the signature names, whether or not the signature holds."""
        return self.signature.key if self.signature else None

    @property
    def has_its_page(self) -> bool:
        """Whether the page is the one that the manifest names."""
        return sha256(self.page.encode()) == self.manifest.get("page")


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def with_plain_line_ends(text: bytes) -> bytes:
    """Convert the text's line ends to LF.

    Mail and version control change line ends, which changes nothing that a page shows.
    """
    return re.sub(rb"\r+\n?", b"\n", text) if b"\r" in text else text


def embed(page: str, result: Result) -> str:
    """Add the block with the record, the job, the specs and the data to a report's page."""
    # A signature needs a line of its own after the page.
    page = with_plain_line_ends(page.encode()).decode().removesuffix("\n") + "\n"
    record = json.dumps(result.record, allow_nan=False, separators=(",", ":")).encode()
    manifest = {"format": FORMAT, "record": sha256(record), "page": sha256(page.encode())}
    members = {"manifest.json": json.dumps(manifest).encode(), "record.json": record}
    for file in (result.job, *(part.file for part in result.spec.parts), *result.files.values()):
        # Data from Python is always embedded, since it exists in no file.
        if len(file.data) <= LARGEST_EMBEDDED_BYTES or file.path is None:
            members[f"files/{file.sha256}"] = file.data
    return with_block(page, members)


def with_block(page: str, members: Mapping[str, bytes]) -> str:
    return _with_archive(page, zipped(members))


def _with_archive(page: str, archive: bytes) -> str:
    end = page.rfind("</body>") if "</body>" in page else len(page)
    return page[:end] + _OPENING + base64.encodebytes(archive).decode() + _CLOSING + page[end:]


def unpack(report: File) -> Bundle:
    """Take a report apart. Raises Damaged if its block is not as it was written."""
    data, signature = without_signature(with_plain_line_ends(report.data.removeprefix(BOM_UTF8)))
    text = data.decode(errors="replace")
    blocks = _BLOCK.findall(text)
    if not blocks and _OPENING in text:
        raise Damaged("The embedded data is cut short, or text was inserted into it.")
    if not blocks:
        raise InputError(
            "This file embeds no record.",
            "Give the HTML report as nozzlecheck wrote it, not a copy saved or printed from it.",
            Location(report.name),
        )
    if len(blocks) > 1:
        raise Damaged("The report embeds more than one record.")
    try:
        archive = base64.b64decode(blocks[0])
        members = unzipped(archive)
        manifest, record = dict(json.loads(members["manifest.json"])), members["record.json"]
    except (LookupError, RecursionError, TypeError, ValueError) as error:
        raise Damaged(f"The embedded data is damaged ({error}).") from None
    if manifest.get("format") != FORMAT:
        raise InputError(
            "This report was made by a later release.",
            "Upgrade nozzlecheck.",
            Location(report.name),
        )
    page = _BLOCK.sub("", text)
    if _with_archive(page, archive).encode() != data:
        raise Damaged("The embedded data was moved within the page, or text was added to it.")
    del members["manifest.json"], members["record.json"]
    contents = {name.removeprefix("files/"): content for name, content in members.items()}
    return Bundle(page, manifest, record, contents, signature)


def stored_record(path: Path) -> Record | None:
    """The record in the report at `path`, unchecked. None if that is no whole report."""
    try:
        record = json.loads(unpack(read_file(path)).record_bytes)
    except (InputError, Damaged, ValueError, RecursionError):
        return None
    return cast(Record, record) if isinstance(record, dict) else None
