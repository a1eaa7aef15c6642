"""`check`: one job to its report."""

from __future__ import annotations

from pathlib import Path

import click

from checker.cli.common.arguments import (
    COMMAND_LINE,
    certificate_option,
    job_inputs,
    sign_option,
    signing_key,
    specs_option,
    without_job_places,
)
from checker.cli.common.output import json_option
from checker.cli.common.publishing import Outputs, brief_option, pdf_option
from checker.engine.check import check_job
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.engine.verdicts.decision_rules import RULES
from checker.spec.model import PARTS


@click.command()
@click.argument("arguments", nargs=-1, metavar="JOB.yaml | --spec ID NAME=VALUE...")
@click.option("--spec", "spec_id", metavar="ID", help="Check without a job file.")
@click.option(
    "--scope", multiple=True, type=click.Choice(PARTS), help="With --spec: a part to check."
)
@click.option("--decision-rule", type=click.Choice(list(RULES)), help="With --spec: the rule.")
@click.option("--serial", help="With --spec: the item's serial number.")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="Where to write the report. By default here, named after the job.",
)
@click.option(
    "--templates",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="A folder of templates that override the report's own.",
)
@brief_option
@pdf_option
@sign_option
@certificate_option
@json_option
@specs_option
def check(
    arguments: tuple[str, ...],
    spec_id: str | None,
    scope: tuple[str, ...],
    decision_rule: str | None,
    serial: str | None,
    output: Path | None,
    templates: Path | None,
    brief: bool,
    pdf: Path | None,
    key_path: Path | None,
    certificate: Path | None,
    json_target: str | None,
    spec_folders: tuple[Path, ...],
) -> int:
    """Check one item against its spec, and write the report.

    Without a job file, give each input as NAME=VALUE or NAME=FILE, and its other keys as
    NAME.KEY=VALUE, such as scan.probe_diameter=3mm or d.U=1um.
    """
    settings = {
        "item": serial and {"serial": serial},
        "scope": scope,
        "decision_rule": decision_rule,
    }
    settings = {key: value for key, value in settings.items() if value}
    if not spec_id and (len(arguments) != 1 or settings):
        raise click.UsageError("Give one job file alone, or --spec with NAME=VALUE arguments.")
    path = None if spec_id else Path(arguments[0])
    usual = Path(f"{path.stem if path else 'report'}.html")
    outputs = Outputs(output or usual, json_target, pdf)
    with outputs.telling_what_stands(), without_job_places():
        key = signing_key(key_path, certificate)
        if path:
            job = Job.at(path)
        else:
            content = {"spec": spec_id, **settings, "inputs": job_inputs(arguments)}
            job = Job.of(content, name=COMMAND_LINE)
        result = check_job(job, Library(spec_folders))
        return outputs.publish(result, templates, brief=brief, key=key)
