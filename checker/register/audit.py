"""Holds the laboratory's folder against its log, and names each edit, loss and gap."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from checker.errors import InputError
from checker.laboratory.folder import Laboratory
from checker.laboratory.log import Act, Kind, Log
from checker.register.entries import Entry
from checker.register.filings import adoptions, read_filed
from checker.register.spreadsheet import legible
from checker.register.submissions import submissions_in


@dataclass(frozen=True)
class Finding:
    """One fault that the audit found.

    `report` names the folder that it concerns. `explanation` is the act that accounts for it.
    """

    text: str
    report: str = ""
    explanation: Act | None = None


def read_every_report(laboratory: Laboratory) -> Iterator[Entry]:
    """Read and hash each report's files, without the index."""
    names, log = submissions_in(laboratory.folder), laboratory.log()
    for name in dict.fromkeys([*log.filings, *names]):
        yield read_filed(laboratory.folder / name, log).entry


def findings_in(laboratory: Laboratory, reports: Iterable[Entry]) -> list[Finding]:
    """What is wrong with the log, with the laboratory's own files, and with these reports."""
    log = laboratory.log()
    explained = _explanations(log)
    lasting = [*map(Finding, log.faults), *filter(None, map(_of_a_report, reports))]
    # Explaining a changed file logs it as it is, so such a finding is always a new one.
    return [
        *(Finding(_of_a_file(name, data, log)) for name, data in laboratory.unlogged().items()),
        *(replace(finding, explanation=explained.get(finding.text)) for finding in lasting),
    ]


def unexplained(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if not finding.explanation]


def unexplained_faults(log: Log) -> list[str]:
    """What is wrong with the log itself, and has not been explained."""
    return [fault for fault in log.faults if fault not in _explanations(log)]


def _explanations(log: Log) -> dict[str, Act]:
    return {text: act for act in log.of(Kind.EXPLAIN) for text in act["findings"].split("\n")}


def explain(laboratory: Laboratory, by: str, reason: str, findings: Sequence[Finding]) -> None:
    """Log why these findings arose, and take the files and folders that are whole into the log.

    A report that was changed after it was logged is never taken in again.
    """
    if not reason.strip():
        raise InputError("The explanation is empty.", "Say what happened, and what was done.")
    with laboratory.alone():
        log = laboratory.log()
        contents = {
            name: data
            for name, data in laboratory.unlogged().items()
            if Finding(_of_a_file(name, data, log)) in findings
        }
        details = {"reason": reason.strip(), "findings": "\n".join(one.text for one in findings)}
        laboratory.record(Act(Kind.EXPLAIN, by, details=details), contents)
        vouched = {name for name, act in log.filings.items() if act.files}
        names = {one.report for one in findings} & set(submissions_in(laboratory.folder)) - vouched
        for act in adoptions(laboratory.folder, names, by, log):
            if act.files or act.subject not in log.filings:
                laboratory.record(act)


def _of_a_report(entry: Entry) -> Finding | None:
    fault = entry.error or entry.remark
    title = f"Report {entry.number}" if entry.number else "The report"
    text = " ".join(legible(f"{title} in {entry.name}: {fault}").split())
    return Finding(text, entry.name) if fault else None


def _of_a_file(name: str, data: bytes | None, log: Log) -> str:
    if data is None:
        return f"{name} is missing."
    return f"{name} has been {'changed' if name in log.files else 'added'} outside the page."
