"""`nozzlecheck inspect`: what was understood of a data file, and how a job names it."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from checker.cli.common.arguments import specs_option
from checker.cli.common.measure_options import (
    READING_OPTIONS,
    as_options,
    pairs,
    remedies_as_options,
    take_read_keys,
)
from checker.errors import one_line
from checker.files import read_file, write_file

if TYPE_CHECKING:
    from checker.readers import ColumnDescription, Description, TableDescription

_SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", " ": "spaces"}
_DECIMALS = {".": "decimal points", ",": "decimal commas"}
_WIDEST_CELL, _WIDEST_HEADING = 48, 80
_MESHES = ("PLY", "STL", "OBJ")
_LISTS = ("DCC", "nozzlecheck report")


def _with_reading_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(READING_OPTIONS):
        command = option(command)
    return command


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--spec", help="Show what this spec would read from the file, and its questions.")
@click.option("--input", "input_name", metavar="NAME", help="Which of the spec's inputs it is.")
@_with_reading_options
@click.option("--atmosphere", help="With --spec: the barometric pressure, for gauge pressures.")
@click.option(
    "--reference",
    metavar="KEY=VALUE",
    multiple=True,
    help="With --spec: what a standard volume refers to, such as density=1.293kg/m^3.",
)
@click.option("--layout", metavar="FILE", help="Read the file by this saved layout.")
@click.option(
    "--save",
    type=click.Path(path_type=Path),
    metavar="NAME.layout.yaml",
    help="Keep these choices as a layout, for other files with the same headings.",
)
@click.option("--json", "json_to", metavar="FILE|-", help="Write the description as JSON.")
@specs_option
def inspect(
    file: Path,
    spec: str | None,
    input_name: str | None,
    save: Path | None,
    json_to: str | None,
    spec_folders: tuple[Path, ...],
    **given: Any,
) -> None:
    """Show how a data file is read, and the lines to paste into a job."""
    keys = take_read_keys(given)
    given["reference"] = pairs(given["reference"], "--reference")
    for_a_job = {key: value for key, value in given.items() if value}
    with remedies_as_options():
        if spec or save or for_a_job:  # The engine takes half a second to import.
            from checker.cli.inspection import Inspection

            keys |= for_a_job
            inspection = Inspection.of(file, keys, spec, input_name, spec_folders)
            found, questions = inspection.description, inspection.questions
            if save:
                inspection.save(save)
        else:
            found, questions = _described(file, keys), []
    job = list(_job_lines(found, _with_layout(keys, save) if save else keys, input_name))
    described: dict[str, Any] = asdict(found) | {"job": job, "questions": questions}
    for table in described["tables"]:
        del table["sheet"]
    if json_to and json_to != "-":
        write_file(Path(json_to), json.dumps(described, indent=2) + "\n", inputs=[file])
    lines = [*_report(found, questions, job), *[f"The layout is saved as {save}."] * bool(save)]
    if json_to == "-":
        click.echo(json.dumps(described, indent=2))
    else:
        click.echo("\n".join(one_line(line).rstrip() for line in lines))


def _described(file: Path, keys: dict[str, Any]) -> Description:
    from checker.readers import ReadOptions, describe, with_description

    data, description = with_description(str(file), lambda name: read_file(Path(name)))
    return describe(data, ReadOptions.of(keys | {"description": description}))


def _report(found: Description, questions: Sequence[str], job: Sequence[str]) -> Iterator[str]:
    yield f"{found.file}: {found.format}" + (f", {found.encoding}" if found.encoding else "")
    for table in found.tables:
        yield ""
        yield from _table(table)
    yield from (f"  Question: {as_options(question)}" for question in questions)
    if found.features:
        yield ""
        yield f"Features with points: {', '.join(found.features)}"
    if found.has_trace:
        yield ""
        yield "It holds a profilometer's trace."
    yield ""
    if job:
        gaps = {"NAME: ": "the spec's names in place of NAME", "UNIT": "a unit in place of UNIT"}
        to_fill = " and ".join(how for gap, how in gaps.items() if any(gap in line for line in job))
        yield f"For a job, with {to_fill}:" if to_fill else "For a job:"
        yield ""
        yield "inputs:"
        yield from (f"  {line}" for line in job)
    else:
        yield "No measured values were found in it."


def _table(table: TableDescription) -> Iterator[str]:
    is_grid = table.columns[0].number is not None
    facts = [
        f"{table.columns[0].rows} rows" if is_grid else f"{len(table.columns)} to pick from",
        f"separated by {_SEPARATORS[table.separator]}" if table.separator in _SEPARATORS else "",
        _DECIMALS.get(table.decimal or "", ""),
    ]
    yield (f"{table.name}: " if table.name else "") + ", ".join(filter(None, facts))
    is_read = any(column.read_as for column in table.columns)
    rows = [
        ["Column" if is_grid else "Values", "Heading", "Unit", "Read as" * is_read, "First values"]
    ]
    for column in table.columns:
        unit = column.unit or ("none stated" if column.is_numeric else "text")
        unit += " (not known)" if column.unit and not column.dimension else ""
        unit += ", with uncertainty" if column.has_uncertainty else ""
        unit += f" ({column.role}, not measured)" if column.role not in (None, "actual") else ""
        values = "  ".join(value[:_WIDEST_CELL] or "(blank)" for value in column.first_values)
        rows.append(
            [
                str(column.number or column.rows),
                column.heading[:_WIDEST_HEADING],
                unit,
                column.read_as or "",
                values,
            ]
        )
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    yield from ("  " + "  ".join(map(str.ljust, row, widths)) for row in rows)
    for gap in table.left_out:
        lines = f"line {gap.first}" if gap.first == gap.last else f"lines {gap.first} to {gap.last}"
        yield f"  Left out: {lines}, {gap.reason}"
    yield from (f"  Note: {note}" for note in table.notes)
    yield from (f"  Problem: {' '.join(problem.split())}" for problem in table.problems)


def _with_layout(keys: dict[str, Any], layout: Path) -> dict[str, Any]:
    """The keys that a job still needs once the layout is saved."""
    own = {
        key: keys[key] for key in ("pick", "atmosphere", "reference", "skip", "keep") if key in keys
    }
    return {"layout": str(layout)} | own


def _job_lines(found: Description, given: dict[str, Any], name: str | None) -> Iterator[str]:
    def line(comment: str, **keys: str) -> str:
        entry = {"file": found.file} | keys | given
        written = ", ".join(f"{key}: {_scalar(value)}" for key, value in entry.items())
        return f"{name or 'NAME'}: {{{written}}}  # {comment}"

    if found.format in _MESHES:
        yield line("the mesh's vertices", unit="UNIT")
    elif found.features:
        yield line("a feature's points", pick=found.features[0])
    if found.has_trace:
        yield line("a roughness such as Ra, with the drawing's cut-off", cutoff="0.8 mm")
    if any(column.read_as for table in found.tables for column in table.columns):
        yield line("as it is read above")
        return
    for table in found.tables:
        measured = [c for c in table.columns if c.is_measured and not _numbers_the_rows(c)]
        sheet = {"sheet": table.name} if len(found.tables) > 1 else {}
        if measured and measured[0].number is not None and not any(c.unit for c in measured):
            yield line("a table, points or a trace", **sheet, unit="UNIT")
        elif len(measured) > 1 and (measured[0].number is not None or found.format in _LISTS):
            yield line("a table, points or a trace", **sheet)
        if measured:
            one = max(measured, key=lambda column: (column.role == "actual", bool(column.unit)))
            unit = {} if one.unit else {"unit": "UNIT"}
            yield line("one quantity", **sheet, pick=_pick_for(one, table), **unit)


def _numbers_the_rows(column: ColumnDescription) -> bool:
    counts = tuple(str(row) for row in range(1, len(column.first_values) + 1))
    return column.number == 1 and not column.unit and column.first_values == counts


def _pick_for(one: ColumnDescription, table: TableDescription) -> str:
    """The shortest of its name, heading and number that no other column shares."""
    if [column.name for column in table.columns].count(one.name) == 1:
        return one.name
    is_unique = [column.heading for column in table.columns].count(one.heading) == 1
    return one.heading if is_unique else str(one.number)


def _scalar(text: object) -> str:
    """Quoted where YAML might take it for anything but text."""
    is_word = isinstance(text, str) and re.fullmatch(
        r"(?!(?i:true|false|null|yes|no|on|off)$)[A-Za-z][\w./-]*", text
    )
    return str(text) if is_word else json.dumps(text, ensure_ascii=False)
