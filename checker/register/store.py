"""The laboratory's reports: a job folder for each, which appears whole and never changes."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from checker.errors import InputError, Problem, quote
from checker.identity import folded
from checker.laboratory.folder import NOBODY, Laboratory, hashes_of
from checker.laboratory.log import Act, Kind
from checker.laboratory.numbering import Numbering
from checker.laboratory.settings import settings_of
from checker.laboratory.specs import follow_specs
from checker.record import Record
from checker.register.drafts import FORM, ID_PATTERN, Draft
from checker.register.entries import Entry
from checker.register.filings import adoptions, filing_of
from checker.register.index import Index, Search
from checker.register.submissions import (
    JOB,
    RECORD,
    REPORT,
    files_in,
    is_submission,
    read_submission,
    submissions_in,
)
from checker.version import __version__

if TYPE_CHECKING:
    from checker.engine.check import Result

NUMBER, AMENDS, SERIAL = "report_number", "amends", "item.serial"


class Store:
    """The drafts and issued reports in a laboratory's folder.

    `numbering_lock` is held from choosing a report's number until that report is filed.
    """

    def __init__(self, folder: Path, spec_folders: Sequence[Path] = ()) -> None:
        self.folder = folder
        self.drafts_folder = folder / ".drafts"
        self.laboratory = Laboratory(folder, spec_folders)
        self.numbering_lock = self.laboratory.new_lock(".numbering.lock")
        self.index = Index(self.laboratory)

    def prepare(self) -> None:
        """Make the folder, and begin its log if it has none.

        A folder that has been served before opens even if it cannot be written, so that its reports
        can be read from a backup or a full disk.
        """
        try:
            self._prepare()
        except InputError:
            if not self.drafts_folder.is_dir():
                raise

    def _prepare(self) -> None:
        laboratory = self.laboratory
        laboratory.prepare()
        with laboratory.alone():
            self.drafts_folder.mkdir(exist_ok=True)
            if not laboratory.log_file.exists:
                own = {name: laboratory.read(name) for name in laboratory.unlogged()}
                files = hashes_of({name: data for name, data in own.items() if data is not None})
                first = Act(Kind.BEGIN, NOBODY, details={"release": __version__}, files=files)
                names = submissions_in(self.folder)
                laboratory.log_file.begin(
                    [first, *adoptions(self.folder, names, NOBODY, laboratory.log())]
                )
        follow_specs(laboratory)

    def draft(self, draft_id: str) -> Draft | None:
        is_id = re.fullmatch(ID_PATTERN, draft_id)
        return Draft.read(self.drafts_folder / draft_id) if is_id else None

    def drafts(self) -> list[Draft]:
        """The drafts that have not been issued, the last changed first."""
        found = filter(None, (self.draft(path.name) for path in self.drafts_folder.glob("*")))
        unsent = (draft for draft in found if not self.submitted_as(draft.id))
        return sorted(unsent, key=lambda draft: draft.saved_at, reverse=True)

    def submitted_as(self, draft_id: str) -> str | None:
        """The name of the submission that this draft became."""
        if not re.fullmatch(ID_PATTERN, draft_id):
            return None
        names, ending = self.laboratory.log().filings, f"_{draft_id}"
        return next((name for name in names if name.endswith(ending)), None)

    def next_number(self, numbering: Numbering) -> str:
        """The number after the highest that was ever given, whatever became of that report."""
        self.index.refresh(wholly=True)
        settings = settings_of(self.laboratory)
        logged = (act["number"] for act in self.laboratory.log().filings.values())
        taken = [*logged, *self.index.numbers(), settings.last_number]
        return numbering.after(taken, settings.today().year)

    def stage(self, draft: Draft, result: Result, report: str) -> Path:
        """Write the bytes that were evaluated to a hidden folder, ready for `file`."""
        contents: Mapping[str, bytes] = {
            **{name: file.data for name, file in result.files.items()},
            JOB: result.job.data,
            FORM: draft.form_text.encode(),
            RECORD: json.dumps(result.record, allow_nan=False).encode(),
            REPORT: report.encode(),
        }
        name = _name_for(result.record, draft.id)
        return self.laboratory.stage({f"{name}/{own}": d for own, d in contents.items()}) / name

    def file(
        self, draft: Draft, staged: Path, by: str = NOBODY, check: Callable[[], object] = tuple
    ) -> str:
        """Log a staged submission as issued, move it into the register, and return its name.

        `check` is called at the last moment, when no other act can come between, and may refuse.
        """
        with self.laboratory.alone():
            try:
                self.index.refresh(wholly=True)
                if name := self.submitted_as(draft.id):  # Another server was quicker.
                    shutil.rmtree(staged.parent, ignore_errors=True)
                    return name
                if clashes := self.clashes(draft):
                    raise InputError.of(clashes)
                check()
            except InputError:
                shutil.rmtree(staged.parent, ignore_errors=True)
                raise
            original, entry = self.original_of(draft), read_submission(staged).entry
            act = filing_of(Kind.ISSUE, by, staged, entry, original.name if original else "")
            self.laboratory.commit(act, staged.parent)
        self.index.read(staged.name)
        draft.discard()
        return staged.name

    def void(self, name: str, by: str, reason: str) -> None:
        """Withdraw a report without putting another in its place. Its number stays taken."""
        if not reason.strip():
            raise InputError("A report cannot be voided without a reason.", "Say what is wrong.")
        with self.laboratory.alone():
            entry = self.entry(name)
            if entry is None or entry.void:
                raise InputError(
                    "This report is void already.", "Open it in the register to see why."
                )
            details = {"number": entry.number, "reason": " ".join(reason.split())}
            self.laboratory.record(Act(Kind.VOID, by, name, details))
        self.index.read(name)

    def original_of(self, draft: Draft) -> Entry | None:
        """The report that this draft corrects, or the one on its item whose number it amends."""
        if draft.corrects:
            return self.index.named(draft.corrects)
        numbered = self.index.numbered(draft.answers.get(AMENDS, ""))
        serial = folded(draft.answers.get(SERIAL, ""))
        return next((entry for entry in numbered if folded(entry.serial) == serial), None)

    def clashes(self, draft: Draft) -> list[Problem]:
        """List why a draft cannot be filed: a taken number, or an original it cannot amend."""
        found = []
        for other in self.index.numbered(draft.answers.get(NUMBER, ""))[:1]:
            cause = f"The report on {quote(other.serial)} already has the number {other.number}."
            found.append(Problem(cause, "Give this report a number of its own.", subject=NUMBER))
        original = self.original_of(draft)
        if original and original.superseded_by:
            cause = f"Report {original.number} has been corrected already."
            found.append(Problem(cause, "Open it in the register, and correct its correction."))
        elif original and original.void:
            cause = f"Report {original.number} is void, so it cannot be amended."
            found.append(Problem(cause, "Start a new check of the item."))
        elif original and original.error:
            cause = f"Report {original.number} cannot be amended. {original.error}"
            found.append(Problem(cause, "Restore it from a backup, or void it and check anew."))
        return found

    def entry(self, name: str) -> Entry | None:
        """Read a report's entry from its files as they are now. A lost report has an entry too."""
        if not (self.holds(name) or name in self.laboratory.log().filings):
            return None
        self.index.refresh()
        self.index.read(name)
        return self.index.named(name)

    def holds(self, name: str) -> bool:
        return is_submission(self.folder, name)

    def form_of(self, name: str) -> Draft | None:
        """What was typed for a submission. One that was not made on the page has none."""
        return Draft.read(self.folder / name) if self.holds(name) else None

    def files_of(self, name: str) -> dict[str, Path]:
        return files_in(self.folder / name) if self.holds(name) else {}

    def entries(self, most: int = -1) -> list[Entry]:
        """The register's entries, newest first."""
        self.index.refresh(wholly=most < 0)
        return self.index.search(Search(), most=most)


def _name_for(record: Record, draft_id: str) -> str:
    moment = record["created"].replace(":", "")
    serial = re.sub(r"[^A-Za-z0-9]+", "-", record["job"]["item"]["serial"])[:40].strip("-")
    return "_".join(filter(None, (moment, serial, draft_id)))
