"""The register: a line for each check, as the web page and a batch's index both list them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from checker.identity import report_date
from checker.record import Record

ERROR = "error"
VERDICTS = (ERROR, "fail", "incomplete", "inconclusive", "pass")  # Worst first.
_SHORT_OF_A_PASS = ("fail", "not-evaluated", "inconclusive")


@dataclass(frozen=True)
class Entry:
    """One line of the register, or of a batch's summary.

    `name` is the job's path or the submission's folder. `link` is relative, or empty.

    `findings` are the deciding criteria that did not pass, each with its verdict. `failures` are
    the labels of those that failed. `number` is the report's, and `superseded_by` names the
    submission that corrects it. `date` is the laboratory's own, and `void` is the reason for which
    the report was voided. `remark` is a finding of the audit that leaves the verdict standing.
    `values` are what was measured, each with its heading for a spreadsheet.
    """

    name: str
    verdict: str = ERROR
    created: str = ""
    serial: str = ""
    description: str = ""
    spec: str = ""
    title: str = ""
    scope: tuple[str, ...] = ()
    decision_rule: str = ""
    findings: tuple[tuple[str, str], ...] = ()
    warnings: int = 0
    error: str = ""
    link: str = ""
    failures: tuple[str, ...] = ()
    number: str = ""
    amends: str = ""
    customer: str = ""
    inspector: str = ""
    measured: str = ""
    is_calibration: bool = False
    superseded_by: str = ""
    date: str = ""
    authoriser: str = ""
    instruments: tuple[str, ...] = ()
    void: str = ""
    remark: str = ""
    values: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, record: Record, name: str, link: str) -> Entry:
        # Imported here, because the process that hands out a batch's tasks needs no report.
        from checker.report.measured import measured_values

        job, item = record["job"], record["job"].get("item", {})
        deciding = [c for c in record["criteria"] if c["level"] != "advice"]
        return cls(
            name,
            record["verdict"],
            record["created"],
            str(item.get("serial", "")),
            str(item.get("description", "")),
            record["spec"]["id"],
            record["spec"]["title"],
            tuple(job.get("scope", ())),
            record["decision_rule"],
            tuple((c["id"], c["verdict"]) for c in deciding if c["verdict"] in _SHORT_OF_A_PASS),
            len(record["warnings"]),
            link=link,
            values=tuple(measured_values(record).items()),
            failures=tuple(c.get("label", c["id"]) for c in deciding if c["verdict"] == "fail"),
            number=job.get("report_number", ""),
            amends=job.get("amends", ""),
            customer=job.get("customer", {}).get("name", ""),
            inspector=job.get("inspector", ""),
            measured=job.get("dates", {}).get("measured", ""),
            is_calibration=any(
                c.get("part") == "calibration" and c["verdict"] in ("pass", "fail", "inconclusive")
                for c in record["criteria"]
            ),
            date=report_date(record),
            authoriser=job.get("authoriser", ""),
            instruments=tuple(own["id"] for own in job.get("instruments", ())),
        )

    @property
    def is_withdrawn(self) -> bool:
        return bool(self.void or self.superseded_by)

    @property
    def stands(self) -> bool:
        """Whether the report is whole, and neither void nor superseded."""
        return not (self.error or self.is_withdrawn)

    @property
    def searched_text(self) -> str:
        """The text in which the register's search looks.

        The folder's name is included only if there is no serial, since its digits would match many
        searches.
        """
        words = (self.description, self.number, self.amends, self.customer, self.inspector)
        return " ".join(filter(None, (self.serial or self.name, *words))).lower()

    def criteria_that(self, verdict: str) -> list[str]:
        return [criterion for criterion, found in self.findings if found == verdict]


def tally(verdicts: Iterable[str]) -> dict[str, int]:
    """Count each verdict that occurs, worst first."""
    counts = Counter(verdicts)
    return {verdict: counts[verdict] for verdict in VERDICTS if counts[verdict]}


def standards_in(entries: Iterable[Entry]) -> dict[str, str]:
    return dict(sorted({entry.spec: entry.title for entry in entries if entry.title}.items()))
