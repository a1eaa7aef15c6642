"""`eval`: a spec's equations as a calculator."""

from __future__ import annotations

from pathlib import Path

import click

from checker.cli.common.arguments import COMMAND_LINE, job_inputs, specs_option, without_job_places
from checker.cli.common.output import emit_json, json_option, print_quantities
from checker.engine.evaluate import evaluate_job
from checker.engine.inputs.job import Job
from checker.engine.library import Library


@click.command("eval")
@click.argument("reference", metavar="SPEC")
@click.argument("arguments", nargs=-1, metavar="QUANTITY... NAME=VALUE...")
@click.option("--extrapolate", is_flag=True, help="Go beyond the range in which an equation holds.")
@json_option
@specs_option
def evaluate(
    reference: str,
    arguments: tuple[str, ...],
    extrapolate: bool,
    json_target: str | None,
    spec_folders: tuple[Path, ...],
) -> None:
    """Evaluate quantities of a spec. A value may be a list, as in Re_d=[1e6,2e6]."""
    names = [argument for argument in arguments if "=" not in argument]
    if not names:
        raise click.UsageError(
            "Name at least one quantity, as in: nozzlecheck eval dp-flow beta d=50mm D=100mm"
        )
    spec = Library(spec_folders).load(reference)
    inputs = job_inputs(argument for argument in arguments if "=" in argument)
    job = Job.of({"spec": reference, "inputs": inputs}, name=COMMAND_LINE)
    with without_job_places():
        document = evaluate_job(spec, names, job, extrapolate=extrapolate)
    files = (*job.opened.values(), *(part.file for part in spec.parts))
    if not emit_json(document, json_target, (file.path for file in files if file.path)):
        print_quantities(document)
