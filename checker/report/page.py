"""From a record to its page."""

from __future__ import annotations

import os
import traceback
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import TemplateSyntaxError

from checker.errors import InputError, Location
from checker.files import File
from checker.identity import report_date, report_number
from checker.record import Record
from checker.report.annex.budgets import budgets_of
from checker.report.annex.tables import tables_of
from checker.report.certificate import caveats, overview
from checker.report.certificate.calibration import calibration_of, headline_of
from checker.report.certificate.logo import logo_address
from checker.report.certificate.part import drawing_of, sketch_with_sizes
from checker.report.certificate.qualifications import qualifications_of
from checker.report.certificate.results import results_of
from checker.report.criteria import criteria_of
from checker.report.derivation import GIVEN, Trail, is_literal, is_worth_working, sources_of
from checker.report.drawing.plots import STEPS
from checker.report.environment import environment
from checker.report.figures import figures_of
from checker.report.insertion import with_section
from checker.report.quantities import Quantities
from checker.report.typesetting.amounts import counted, some_of, word
from checker.report.typesetting.units import unit_label
from checker.report.wording import CustomerWording

TEMPLATES_VARIABLE = "NOZZLECHECK_TEMPLATES"
# Of a spec that names no `results`, the certificate shows so many of those that it works out.
_MOST_RESULTS_UNASKED = 6


class Signer(NamedTuple):
    """Whose key signs the report. A key made by release 0.2 has no name."""

    name: str
    fingerprint: str


def render_page(
    record: Record,
    logo: File | None = None,
    templates: Path | None = None,
    *,
    brief: bool = False,
    signer: tuple[str, str] | None = None,
) -> str:
    """Draw the report. With `brief`, the page is the certificate alone.

    `templates`, or else the folder in NOZZLECHECK_TEMPLATES, overrides templates by name.
    """
    if templates is None and (folder := os.environ.get(TEMPLATES_VARIABLE)):
        templates = Path(folder)
    context = _context(record, brief)
    context |= {"logo": logo and logo_address(logo), "signer": signer and Signer(*signer)}
    page = _filled_in(context, templates)
    built_in = environment(None).get_template
    if context["qualifications"]:
        page = with_section(page, built_in("report/qualifications.html").render(context))
    if signer and "<span data-signer" not in page:
        page = with_section(page, built_in("report/signer.html").render(context))
    return page


def _filled_in(context: dict[str, Any], templates: Path | None) -> str:
    try:
        return environment(templates).get_template("report.html").render(context)
    except Exception as error:  # An expression in a laboratory's template can raise anything.
        if templates is None:
            raise
        raise InputError(
            f"A template cannot be used: {getattr(error, 'message', error)}",
            f"Correct it, or take it out of {templates}.",
            _place_of(error),
        ) from None


def _place_of(error: Exception) -> Location | None:
    if isinstance(error, TemplateSyntaxError):
        return Location(error.filename or str(error.name), error.lineno)
    frames = traceback.extract_tb(error.__traceback__)
    ours = [frame for frame in frames if frame.filename.endswith((".html", ".css"))]
    return Location(ours[-1].filename, ours[-1].lineno) if ours else None


def _context(record: Record, brief: bool) -> dict[str, Any]:
    quantities = Quantities(record)
    criteria = criteria_of(quantities)
    trail = Trail(quantities, criteria)
    quantities.tell_apart(trail.rows)
    figures = figures_of(trail, criteria, brief=brief)

    tables = [] if brief else list(tables_of(trail, criteria))
    limits = {criterion.entry["source"]["ref"] for criterion in criteria}
    equations = {s["ref"] for name in trail.rows for s in sources_of(quantities[name])}
    leading = trail.leading or trail.results[:_MOST_RESULTS_UNASKED]
    return {
        "brief": brief,
        "cited": limits | equations,
        "cited_by_criteria": limits,
        "record": record,
        "job": record["job"],
        # Templates of release 0.1.0 print all of these, and so would list our libraries' own.
        "spec": {**record["spec"], "replaced": caveats.replaced(record)},
        "number": report_number(record),
        "date": report_date(record),
        "overview": overview,
        "caveats": caveats,
        "not_stated": caveats.not_stated(record["job"]),
        "qualifications": qualifications_of(quantities, criteria),
        "results": results_of(quantities, leading),
        "headline": headline_of(quantities, leading),
        "calibration": calibration_of(quantities),
        "plainly": CustomerWording(record),
        "drawing": drawing_of(trail, criteria),
        "sketch": sketch_with_sizes(quantities),
        "quantities": quantities,
        "criteria": criteria,
        "trail": trail,
        "trace": trail,  # The name by which templates written for release 0.1.0 know it.
        "fits": list(trail.fits()),
        "figures": figures,
        "plots": figures.certificate + figures.annex,
        "budgets": [] if brief else [one for one in budgets_of(trail, criteria) if one.lines],
        "tables": tables,
        "tabulated": {name for table in tables for name in table.names},
        "GIVEN": GIVEN,
        "STEPS": STEPS,
        "css_string": _css_string,
        "counted": counted,
        "detail": quantities.detail,
        "is_literal": is_literal,
        "is_worth_working": is_worth_working,
        "sources_of": sources_of,
        "some_of": some_of,
        "unit_label": unit_label,
        "word": word,
    }


def _css_string(text: str) -> str:
    """Text for a page's margin. Only letters and digits go unescaped, so none can end the style."""
    return "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in " ".join(text.split())[:60])
