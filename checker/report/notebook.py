"""The short summary of a check, as HTML for a notebook's cell."""

from __future__ import annotations

from checker.record import Record
from checker.report.certificate import overview
from checker.report.certificate.qualifications import qualifications_of
from checker.report.certificate.results import results_of
from checker.report.criteria import criteria_of
from checker.report.environment import environment
from checker.report.quantities import Quantities


def render_summary(record: Record) -> str:
    """The verdict, the results, the criteria and all that qualifies the verdict."""
    quantities = Quantities(record)
    criteria = criteria_of(quantities)
    return (
        environment()
        .get_template("notebook.html")
        .render(
            record=record,
            sentence=overview.sentence(criteria, record["spec"].get("judges", "")),
            results=results_of(quantities, record.get("results", ())),
            criteria=criteria,
            qualifications=qualifications_of(quantities, criteria),
        )
    )
