"""The record: one JSON document from which every output is drawn. Its schema describes each key."""

from __future__ import annotations

import os
import platform
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from functools import cache
from importlib.metadata import version
from pathlib import PurePath
from typing import cast

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import Binding
from checker.engine.inputs.job import Job, time_zone_of
from checker.engine.recording import explanations
from checker.engine.recording.budgets import Budgets
from checker.engine.recording.certificate import certificate_entry
from checker.engine.recording.criteria import criterion_entry
from checker.engine.recording.measurements import figure_entry, measurement_entries, reading_entry
from checker.engine.recording.quantities import (
    Json,
    RowSetNames,
    quantity_entry,
    without_empty,
)
from checker.engine.recording.shape import shape_entry
from checker.engine.recording.unread_columns import unread_columns
from checker.engine.scrutiny.accounting import leading_results
from checker.engine.scrutiny.review import Review
from checker.engine.verdicts.decisions import job_verdict
from checker.engine.verdicts.montecarlo import Simulation
from checker.errors import InputError, finding_of, quote
from checker.files import File
from checker.operators.figures import Figure
from checker.record import FORMAT, Record
from checker.spec.model import Condition, Entry, Plot, Quantity, Spec
from checker.version import __version__


@dataclass(frozen=True)
class Findings:
    """All that a check found, before it is written down. `notices` are about the spec.

    Unless it `is_full`, the record has no budgets, no points of a scan and no operator's figures.
    """

    scope: Scope
    binding: Binding
    review: Review
    figures: Sequence[tuple[Plot, Figure]]
    simulation: Simulation | None
    notices: Sequence[str] = ()
    is_full: bool = True


def build_record(job: Job, settings: Json, findings: Findings) -> Record:
    """Write all the findings down as a record. `settings` are the job's keys but its inputs."""
    scope, review, simulation = findings.scope, findings.review, findings.simulation
    spec, rule = scope.spec, settings.get("decision_rule", "simple")
    row_sets = RowSetNames(job.file.name)
    budgets = Budgets(scope) if findings.is_full else None
    budget = budgets.of_quantity if budgets else None
    quantities = {
        name: quantity_entry(name, scope, findings.binding, row_sets, simulation, budget)
        for name, entry in spec.named.items()
        if entry.type not in ("points", "trace")
    }
    criteria = [
        criterion_entry(d, scope, rule, row_sets, simulation, budgets) for d in review.decisions
    ]
    warnings = [*findings.notices, *job.warnings, *review.warnings]
    warnings += findings.binding.warnings
    warnings += unread_columns(scope, findings.binding, review.decisions, review.assumptions)
    warnings += explanations.warnings(scope, review.decisions, rule)
    now = _now()
    record: Json = {
        "format": FORMAT,
        "verdict": job_verdict(review.decisions),
        "decision_rule": rule,
        "created": now.strftime("%Y-%m-%dT%H:%M:%SZ"),
        "local_date": now.astimezone(time_zone_of(settings)).date().isoformat(),
        "software": dict(software_versions()),
        "job": settings,
        "spec": _spec_entry(spec),
        "quantities": quantities,
        "criteria": criteria,
        "rows": row_sets.entries(),
        "files": [_file_entry(job.file, PurePath(job.file.name).name)]
        + [_file_entry(file, name) for name, file in job.opened.items()],
        "readings": [reading_entry(use) for use in findings.binding.uses],
        "measurements": measurement_entries(scope, findings.is_full),
        "figures": [_plot_entry(plot, figure) for plot, figure in findings.figures],
        "monte_carlo": asdict(simulation.settings) if simulation else None,
        "warnings": list(dict.fromkeys([*warnings, *(simulation.warnings if simulation else ())])),
        "results": leading_results(scope),
        "assumptions": list(review.assumptions),
        "unjudged": list(review.unjudged),
        "labels": {
            n: e.label
            for n, e in (*spec.tables.items(), *spec.inputs.items())
            if n not in quantities
        },
        "confirmations": list(spec.confirmations),
    }
    record["findings"] = _findings(record)
    if shape := shape_entry(scope, with_scan=findings.is_full):
        record["shape"] = shape
    if certificate := certificate_entry(scope, settings.get("scope")):
        record["certificate"] = certificate
    return cast(Record, record)  # The tests hold every record to the schema, and so to its type.


def _findings(record: Json) -> dict[str, str]:
    """Take the findings out of the record's messages, and leave each message as plain text."""
    explained = (*record["criteria"], *record["quantities"].values())
    lists = [record["warnings"], *(entry.get("reasons", []) for entry in explained)]
    lists += [reading.get("notes", []) for reading in record["readings"]]
    found = {str(text): finding_of(text) for texts in lists for text in texts}
    for texts in lists:
        texts[:] = map(str, texts)
    return {text: finding for text, finding in found.items() if finding != text}


@cache
def software_versions() -> dict[str, str]:
    """The versions of all that can change a number."""
    libraries = {name: version(name) for name in ("numpy", "scipy", "sympy", "pint", "CoolProp")}
    return {"nozzlecheck": __version__, "Python": platform.python_version(), **libraries}


def _now() -> datetime:
    fixed = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.fromtimestamp(int(fixed), UTC) if fixed else datetime.now(UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError(
            f"SOURCE_DATE_EPOCH is {quote(fixed)}, which is not a date.",
            "Set it to the seconds since 1970, or unset it.",
        ) from None


def _file_entry(file: File, name: str) -> Json:
    return {"name": name, "sha256": file.sha256, "bytes": len(file.data)}


def _spec_entry(spec: Spec) -> Json:
    return {
        "id": spec.id,
        "title": spec.title,
        "edition": spec.edition,
        "covers": spec.covers,
        "omits": spec.omits,
        "references": dict(spec.references),
        "files": [
            {"id": part.id, "title": part.title, "edition": part.edition}
            | _file_entry(part.file, part.file.name)
            | without_empty({"omits": part.omits, "library": part.library})
            for part in spec.parts
        ],
        "replaced": [_replaced_entry(old, new.spec) for old, new in spec.replaced]
        + [_replaced_entry(w.entry, w.by) | {"withdrawn": w.reason} for w in spec.withdrawn],
    } | without_empty({"judges": spec.judges})


def _replaced_entry(old: Entry, by: str) -> Json:
    kind = type(old).__name__.lower().removeprefix("retired").removesuffix("input") or "input"
    entry = {"kind": kind, "name": old.name, "from": old.spec, "by": by, "was": _formula_of(old)}
    return without_empty(entry)


def _formula_of(entry: Entry) -> str | None:
    if isinstance(entry, Quantity) and entry.solve:
        return entry.solve.equation.text
    if isinstance(entry, Quantity) and not entry.lookup:
        text = ""
        for case in reversed(entry.cases):
            branches = ", ".join(filter(None, [case.formula.text.strip(), text]))
            text = f"if({case.when.text.strip()}, {branches})" if case.when else branches
        return text
    return entry.require.text if isinstance(entry, Condition) else None


def _plot_entry(plot: Plot, figure: Figure) -> Json:
    marks = {"criteria": list(map(str, plot.criteria)), "main": plot.main}
    return figure_entry(figure) | without_empty(marks)
