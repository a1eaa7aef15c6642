"""A report's folder and its entry in the log: how the entry is made, and how the two compare."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from checker.errors import InputError, listing
from checker.files import read_file
from checker.identity import folded
from checker.laboratory.folder import PEOPLE
from checker.laboratory.log import Act, Kind, Log, file_stamp
from checker.proof import bundle
from checker.register.drafts import FORM
from checker.register.entries import Entry
from checker.register.spreadsheet import legible
from checker.register.submissions import (
    JOB,
    RECORD,
    REPORT,
    Submission,
    as_damaged,
    files_in,
    read_record,
    read_submission,
)

# What the log keeps of a report, so that the register can still list it once its folder is lost.
_IDENTITY = ("number", "serial", "spec", "title", "created", "date", "amends", "inspector")
NOT_IN_THE_LOG = "The log does not record that this folder's report was issued."


def filing_of(kind: Kind, by: str, folder: Path, entry: Entry, supersedes: str) -> Act:
    """Make the log entry that adds this folder to the register.

    For a damaged folder, the entry does not vouch for its files.
    """
    details = {key: legible(getattr(entry, key)) for key in (*_IDENTITY, "authoriser", "verdict")}
    paths = {} if entry.error else files_in(folder)
    hashes = {f"{folder.name}/{own}": _sha256(path) for own, path in paths.items()}
    details = {key: text for key, text in (details | {"supersedes": supersedes}).items() if text}
    return Act(kind, by, folder.name, details, hashes)


def adoptions(parent: Path, names: Iterable[str], by: str, log: Log) -> Iterator[Act]:
    """Make the log entries for folders that the log does not know, oldest first.

    A number typed under `amends` counts only for the same item, since folders from before numbers
    had to be unique may share one.
    """
    stored = [_without_the_log(parent / name) for name in names]
    stored.sort(key=lambda own: (own.entry.created, file_stamp(parent / own.entry.name / RECORD)))
    earlier = {(folded(a["number"]), folded(a["serial"])): n for n, a in log.filings.items()}
    for one in stored:
        entry = one.entry
        amended = entry.amends and earlier.get((folded(entry.amends), folded(entry.serial)), "")
        earlier[folded(entry.number), folded(entry.serial)] = entry.name
        yield filing_of(Kind.ADOPT, by, parent / entry.name, entry, one.corrects or amended)


def read_filed(folder: Path, log: Log) -> Submission:
    """Read a report's folder, and show no verdict unless every file is as the log has it."""
    filing, voiding = log.filings.get(folder.name), log.latest(folder.name, Kind.VOID)
    if not folder.is_dir():
        stored = Submission(as_damaged(Entry(folder.name), "Its folder is missing."))
    elif filing and filing.files:
        stored = _against(filing, folder)
    else:
        stored = _without_the_log(folder)
        if filing or PEOPLE in log.files or stored.entry.error:
            stored = _failed(stored, stored.entry.error or NOT_IN_THE_LOG)
        else:  # Without accounts, a whole folder that is copied in counts, as it always has.
            stored = _remarked(stored, NOT_IN_THE_LOG)
    entry = replace(stored.entry, void=voiding["reason"] or "(not stated)" if voiding else "")
    if filing and entry.error:
        entry = replace(entry, **{key: filing[key] for key in _IDENTITY})  # type: ignore[arg-type]
    return replace(
        stored, entry=entry, corrects=filing["supersedes"] if filing else stored.corrects
    )


def stamp_of(parent: str, name: str, log: Log) -> str:
    """A fingerprint of a folder's state, which changes whenever `read_filed` must be run again."""
    filing = log.filings.get(name)
    paths = (filing and filing.files) or (f"{name}/{RECORD}", f"{name}/{REPORT}")
    stamps = (file_stamp(f"{parent}/{path}") for path in (name, *paths))
    acts = (f"{act.hash[:16]} {len(act.files)}" for act in log.about(name))
    return " ".join([*acts, *stamps, str(bool(filing) or PEOPLE in log.files)])


def _against(filing: Act, folder: Path) -> Submission:
    """Read a report's folder, and compare its files with the hashes in its log entry."""
    stored, present = read_submission(folder), files_in(folder)
    logged = {path.partition("/")[2]: sha256 for path, sha256 in filing.files.items()}
    if stored.entry.error:
        return stored
    lost = [own for own in logged if own not in present]
    edited = [own for own in logged if own in present and _sha256(present[own]) != logged[own]]
    added = [own for own in present if own not in logged]
    verb = "have" if edited[1:] else "has"
    faults = [
        f"It has lost its {listing(lost)}." if lost else "",
        f"Its {listing(edited)} {verb} been changed since it was filed." if edited else "",
        f"It has files that were added after it was filed: {listing(added)}." if added else "",
    ]
    # A folder of an earlier release may hold other files too, on which its verdict does not rest.
    is_harmed = not {JOB, RECORD, REPORT, FORM, *stored.hashes}.isdisjoint([*lost, *edited])
    return (_failed if is_harmed else _remarked)(stored, " ".join(filter(None, faults)))


def _without_the_log(folder: Path) -> Submission:
    """Read a folder for which the log has no hashes, and check it against its embedded record."""
    stored = read_submission(folder)
    if stored.entry.error:
        return stored
    record = read_record(folder)
    try:
        embedded = bundle.unpack(read_file(folder / REPORT))
        is_whole = embedded.has_its_page and (not embedded.signature or embedded.signature.holds)
        has_this_record = json.loads(embedded.record_bytes) == record
    except (InputError, bundle.Damaged, ValueError, RecursionError):
        is_whole = has_this_record = False
    if not is_whole:
        return _failed(stored, f"Its {REPORT} has been changed since it was issued.")
    if not has_this_record:
        return _failed(stored, f"Its {RECORD} is not the record that its report embeds.")
    present = files_in(folder)
    for file in record["files"]:
        if file["name"] in present and _sha256(present[file["name"]]) != file["sha256"]:
            return _failed(stored, f"Its {file['name']} is not the file that was checked.")
    return stored


def _failed(stored: Submission, error: str) -> Submission:
    return replace(stored, entry=as_damaged(stored.entry, error))


def _remarked(stored: Submission, remark: str) -> Submission:
    return replace(stored, entry=replace(stored.entry, remark=remark))


def _sha256(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return "unreadable"
