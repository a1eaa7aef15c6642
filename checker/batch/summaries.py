"""A batch's results as a web page, a spreadsheet and JUnit XML."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.batch.worker import Skipped
from checker.errors import InputError
from checker.files import read_file
from checker.identity import folded
from checker.register.entries import ERROR, VERDICTS, Entry, standards_in, tally
from checker.register.spreadsheet import csv_text, legible

# How each kind of summary is known, so that no other file is ever replaced by one.
INDEX_MARK = '<meta name="generator" content="nozzlecheck batch">'
CSV_MARK = "job,serial,description,spec,"
CERTIFICATES_MARK = '<meta name="generator" content="nozzlecheck certificates">'
JUNIT_MARK = '<testsuite name="nozzlecheck"'


def is_index(path: Path) -> bool:
    try:
        return INDEX_MARK.encode() in read_file(path).data
    except InputError:
        return False


def repeated_serials(entries: Sequence[Entry]) -> dict[str, list[str]]:
    """Each serial that several jobs give, with their names. Case and spaces do not count."""
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(folded(entry.serial), []).append(entry)
    repeated = (group for serial, group in groups.items() if serial and len(group) > 1)
    return {group[0].serial: [entry.name for entry in group] for group in repeated}


def index_page(
    entries: Sequence[Entry], skipped: Sequence[Skipped], folder: str, is_lot: bool = False
) -> str:
    from checker.report.environment import environment

    return (
        environment()
        .get_template("web/batch.html")
        .render(
            entries=sorted(entries, key=lambda entry: VERDICTS.index(entry.verdict)),
            skipped=skipped,
            repeated=repeated_serials(entries),
            folder=folder,
            is_lot=is_lot,
            counts=tally(entry.verdict for entry in entries),
            standards=standards_in(entries),
        )
    )


def certificates(pages: Sequence[str], table: str) -> str:
    from checker.report.stack import stacked

    return stacked(pages, f"Certificates of the lot {table}")


def summary_csv(entries: Sequence[Entry], is_lot: bool = False) -> str:
    """A row for each entry. A lot's rows go on with each item's measured values."""
    rows = [_row(entry) for entry in entries]
    return csv_text(rows, list(rows[0]), [dict(e.values) for e in entries if is_lot])


def _row(entry: Entry) -> dict[str, str]:
    return {
        "job": entry.name,
        "serial": entry.serial,
        "description": entry.description,
        "spec": entry.spec,
        "scope": " ".join(entry.scope),
        "decision_rule": entry.decision_rule,
        "verdict": entry.verdict,
        "failed": " ".join(entry.criteria_that("fail")),
        "not_evaluated": " ".join(entry.criteria_that("not-evaluated")),
        "inconclusive": " ".join(entry.criteria_that("inconclusive")),
        "warnings": str(entry.warnings),
        "created": entry.created,
        "report": entry.link,
        "error": entry.error,
    }


def junit_xml(entries: Sequence[Entry]) -> str:
    """Write each job as a JUnit test case.

    Any verdict but a pass is a failure, since build servers show a skipped test as green.
    """
    errors = sum(entry.verdict == ERROR for entry in entries)
    failures = sum(entry.verdict not in (ERROR, "pass") for entry in entries)
    counts = {"tests": str(len(entries)), "failures": str(failures), "errors": str(errors)}
    root = Element("testsuites", counts)
    suite = SubElement(root, "testsuite", {"name": "nozzlecheck", **counts})
    for entry in entries:
        names = {"name": legible(entry.name), "classname": legible(entry.spec or "job")}
        case = SubElement(suite, "testcase", names)
        if entry.verdict != "pass":
            found = "\n".join(f"{name}: {verdict}" for name, verdict in entry.findings)
            tag = "error" if entry.verdict == ERROR else "failure"
            detail = SubElement(case, tag, type=entry.verdict, message=entry.verdict)
            detail.text = legible(entry.error or found)
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'
