"""`plan`: the points to probe on a part, as CSV."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import click
import numpy as np

from checker.cli.common.arguments import COMMAND_LINE, job_inputs, specs_option, without_job_places
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.engine.plan import ProbingPlan, plan_job
from checker.files import write_file
from checker.spec.model import Spec

_HEADING = "X [mm],Y [mm],Z [mm],I,J,K,piece,path"


@click.command("plan")
@click.argument("reference", metavar="SPEC")
@click.argument("sizes", nargs=-1, metavar="NAME=VALUE...")
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write to this file, not to standard output.",
)
@specs_option
def plan(
    reference: str, sizes: tuple[str, ...], output: Path | None, spec_folders: tuple[Path, ...]
) -> None:
    """Write the points and normals to probe, enough for every criterion that a scan decides.

    Give the drawing's sizes, as in d=100mm. Z is the axis, downstream from where the wall begins,
    and the taps' angles count from X. The normals point out of the material.
    """
    if bare := [size for size in sizes if "=" not in size]:
        raise click.UsageError(f"Write {bare[0]!r} as NAME=VALUE, such as d=100mm.")
    spec = Library(spec_folders).load(reference)
    job = Job.of({"spec": reference, "inputs": job_inputs(sizes)}, name=COMMAND_LINE)
    with without_job_places():
        found = plan_job(spec, job)
    text = "".join(f"{line}\n" for line in _lines(found))
    if output:
        files = (*job.opened.values(), *(part.file for part in spec.parts))
        write_file(output, text, (file.path for file in files if file.path))
    else:
        click.echo(text, nl=False)
    points = sum(len(stroke.xyz) for stroke in found.strokes)
    click.echo(f"{points} points" + (f" in {output}." if output else "."), err=True)
    if found.assumed:
        assumed = ", ".join(_shown(spec, *each) for each in found.assumed.items())
        click.echo(f"Assumed, so give any that the drawing has otherwise: {assumed}", err=True)


def _lines(found: ProbingPlan) -> Iterator[str]:
    yield _HEADING
    for number, stroke in enumerate(found.strokes, 1):
        for place, normal in zip(stroke.xyz * 1e3, stroke.normals, strict=True):
            numbers = [f"{x:.4f}" for x in np.round(place, 4) + 0.0]
            numbers += [f"{x:.6f}" for x in np.round(normal, 6) + 0.0]
            yield ",".join([*numbers, stroke.piece, f"{stroke.kind} {number}"])


def _shown(spec: Spec, name: str, value: float) -> str:
    unit = spec.named[name].unit
    return f"{name}={unit.from_si(value):.5g}{unit.text}" if unit else f"{name}={value:g}"
