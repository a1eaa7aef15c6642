"""The main job: from a job to its record."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import ScanCache, bind
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.engine.recording.plots import draw
from checker.engine.recording.record import Findings, build_record
from checker.engine.scrutiny.review import at_the_inputs, refuse_the_impossible, review
from checker.engine.scrutiny.two_readings import by_either_release
from checker.engine.verdicts.decisions import Judge
from checker.engine.verdicts.montecarlo import Settings, simulate
from checker.errors import Problems
from checker.files import File
from checker.record import EXIT_STATUS, Record
from checker.spec.document import listed, place_of, plain
from checker.spec.model import Spec


@dataclass(frozen=True)
class Result:
    """A record, with the files from which it can be made again."""

    record: Record
    job: File
    spec: Spec
    files: Mapping[str, File]

    @property
    def verdict(self) -> str:
        """One of `pass`, `fail`, `inconclusive` and `incomplete`."""
        return self.record["verdict"]

    @property
    def exit_status(self) -> int:
        """The status with which the command `check` would exit."""
        return EXIT_STATUS[self.verdict]

    @property
    def input_paths(self) -> list[Path]:
        """The paths of all the files that were read, which no output may overwrite."""
        files = (self.job, *self.files.values(), *(part.file for part in self.spec.parts))
        return [file.path for file in files if file.path]


@np.errstate(all="ignore")
def check_job(
    job: Job,
    library: Library,
    *,
    scans: ScanCache | None = None,
    figures: bool = True,
    progress: Callable[[str, float], None] = lambda step, share: None,
) -> Result:
    """Read a job's files, decide each criterion, and make the record.

    `progress` is told of each step, and of the share that is done. A form that checks at each
    keystroke keeps `scans` from one check to the next, and does without `figures`: it needs no
    plots, budgets, probabilities or Monte Carlo.
    """
    problems = Problems()
    document = job.read(problems)
    spec = settings = None
    if "spec" in document:
        with problems.gather(place_of(document["spec"])):
            spec = library.load(str(document["spec"]), job.file)
    with problems.gather():
        settings = Settings.of(document.get("monte_carlo"))
    if logo := document.get("laboratory", {}).get("logo"):
        with problems.gather(place_of(logo)):
            job.open(logo)
    if spec is None:
        problems.raise_any()
    assert spec is not None
    inputs, correlations = document.pop("inputs", None) or {}, document.get("correlations", ())
    parts = listed(document["scope"]) if "scope" in document else None
    stated = plain(document) | ({"scope": plain(parts)} if parts else {})
    scans = scans or ScanCache()

    def record_by(spec: Spec) -> Record:
        progress("Reading the files", 0.05)
        mistakes = Problems()
        mistakes.found.extend(problems.found)
        binding = bind(spec, inputs, job.open, mistakes, correlations, scans)
        mistakes.raise_any()

        scope = Scope(spec, binding.given)
        for done, (name, quantity) in enumerate(spec.quantities.items()):
            progress(quantity.label, 0.2 + 0.6 * done / len(spec.quantities))
            with at_the_inputs(binding.input_data):
                scope.value(name)
        broken = refuse_the_impossible(scope, binding.input_data)
        progress("Deciding", 0.8)
        judge = Judge(scope, document.get("decision_rule", "simple"), parts)
        judge = judge if figures else judge.within(scope)
        decisions = [judge.decide(criterion) for criterion in spec.criteria.values()]
        serial = str((stated.get("item") or {}).get("serial") or "")
        found = review(decisions, broken, judge, binding.uses, serial)
        plots = spec.plots.values() if figures else ()
        drawn = [(plot, f) for plot in plots if (f := draw(plot, scope, found.decisions))]
        simulation = simulate(scope, found.decisions, settings) if settings and figures else None
        findings = Findings(
            scope, binding, found, drawn, simulation, list(library.notices(spec)), figures
        )
        return build_record(job, stated, findings)

    spec, record = by_either_release(spec, inputs, record_by)
    return Result(record, job.file, spec, dict(job.opened))
