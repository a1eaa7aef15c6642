"""`demo`: a packaged example to its report."""

from __future__ import annotations

from pathlib import Path

import click

from checker.cli.common.output import STANDARD_OUTPUT, json_option
from checker.cli.common.publishing import Outputs, brief_option, pdf_option
from checker.engine.check import check_job
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.errors import InputError, quote
from checker.files import bundled

FIRST_EXAMPLE = "certificate"


@click.command()
@click.argument("name", required=False)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Where to write the report.")
@brief_option
@pdf_option
@json_option
def demo(
    name: str | None, output: Path | None, brief: bool, pdf: Path | None, json_target: str | None
) -> int:
    """Check a packaged example, and write its report to the current folder.

    Without NAME it is a real calibration certificate. Try also the simulated sonic nozzles
    sonic-pass and sonic-fail, or ptc6-2004.
    """
    jobs = {path.parent.name: path for path in sorted(bundled("examples").glob("*/job.yaml"))}
    chosen = name or FIRST_EXAMPLE
    if chosen not in jobs:
        raise InputError(
            f"There is no example {quote(chosen)}.", f"Choose from: {', '.join(jobs)}."
        )
    outputs = Outputs(output or Path(f"{chosen}.html"), json_target, pdf)
    with outputs.telling_what_stands():
        status = outputs.publish(check_job(Job.at(jobs[chosen]), Library()), brief=brief)
    if name is None and json_target != STANDARD_OUTPUT:
        click.echo("Next, try a simulated scan that fails: nozzlecheck demo sonic-fail")
    return status
