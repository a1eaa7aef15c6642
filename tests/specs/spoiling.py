"""Spoils each standard's passing example, one input at a time, as a laboratory might.

    python -m tests.specs.spoiling [EXAMPLE ...]

tries every spoiled job, and lists those that pass without a warning. That is about 1,600 jobs and
six minutes of CPU, so the tests try a seeded sample.

An example with readings in service, and the comparison, are also tried as `NAME+tables`, in which
all that they can is stated in tables. A differential-pressure meter's table in service gains the
columns that are only checked against the readings: `p2`, and `M` for a gas.
"""

import copy
import csv
import io
import random
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise
from typing import NamedTuple

from checker.engine.check import check_job
from checker.engine.inputs.binding import ScanCache
from checker.engine.inputs.job import Job, files_in, job_text
from checker.engine.library import Library
from checker.errors import InputError, Problems
from checker.files import File, bundled, read_file
from checker.spec.document import plain, read_document
from checker.units import parse_unit
from tests.specs.harmless import is_harmless

LIBRARY, SCANS = Library(), ScanCache()
NUMBER = re.compile(r"\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
FACTORS = {"×1000": 1e3, "÷1000": 1e-3, "sign": -1}
IN_TABLES, WRONG_TITLE = "+tables", "wrong title"
READINGS = [f"{name}_service" for name in ("dp", "p1", "T1", "p0", "T0", "p2", "humidity")]
# Of each example's gas, in g/mol: 95 % methane with 5 % ethane, and air of 45 % humidity at 22 °C.
MOLAR_MASSES = {"aga3-orifice": "16.744", "airflow-nozzle": "28.836"}
# What a table may say of itself that is true of no example.
WRONG_TITLES = {"serial": "Serial No: 99-XYZ-4", "throat": "Throat diameter: 1.111 mm"}


class Spoiled(NamedTuple):
    """`name` is an input or a column's heading. `files` stand in for the example's own."""

    name: str
    how: str
    job: dict
    files: dict


def examples():
    jobs = {path.parent.name: read(path) for path in sorted(bundled("examples").glob("*/job.yaml"))}
    libraries = {heading["id"] for heading in LIBRARY.headings() if heading["library"]}
    names = [n for n, job in jobs.items() if "fail" not in n and job["spec"] not in libraries]
    tabled = [n for n in names if {*READINGS, "before"} & jobs[n]["inputs"].keys()]
    return names + [name + IN_TABLES for name in tabled]


def folder_of(example):
    return bundled("examples") / example.removesuffix(IN_TABLES)


def sound_job(example):
    """The example as it passes, with the files that are made for it."""
    job = read(folder_of(example) / "job.yaml")
    if not example.endswith(IN_TABLES):
        return Spoiled("", "", job, {})
    files = (
        compared_tables(example, job) if "before" in job["inputs"] else service_table(example, job)
    )
    return Spoiled("", "", job, {name: text.encode() for name, text in files.items()})


def service_table(example, job):
    """Move the job's readings in service into a table of two rows, under their plain headings."""
    inputs, headings, cells, stated = job["inputs"], [], [], {}
    in_si = {}
    for name in [name for name in READINGS if name in inputs]:
        given = inputs.pop(name)
        number, unit = (given["value"] if isinstance(given, dict) else given).split()
        in_si[name] = parse_unit(unit).to_si(float(number))
        headings.append(f"{name.removesuffix('_service')} [{unit}]")
        cells.append(number)
        stated |= {name: given["U"]} if isinstance(given, dict) else {}
    if "molar_mass_service" in LIBRARY.load(job["spec"]).named:
        headings.append("p2 [kPa]")
        cells.append(f"{(in_si['p1_service'] - in_si['dp_service']) / 1000:.2f}")
    if molar_mass := MOLAR_MASSES.get(example.removesuffix(IN_TABLES)):
        headings.append("M [g/mol]")
        cells.append(molar_mass)
    inputs["service"] = {"file": "service.csv", "U": stated}
    return {"service.csv": "".join(",".join(row) + "\n" for row in (headings, cells, cells))}


def compared_tables(example, job):
    """Let both tables state their uncertainty, its coverage factor and the throat's diameter."""
    files = {}
    for name in ("before", "after"):
        del job["inputs"][f"U_{name}"]
        header, *rows = (folder_of(example) / f"{name}.csv").read_text("utf-8").splitlines()
        lines = [f"{header},d [mm],U [%],k", *(f"{row},165.00,0.1,2" for row in rows)]
        files[f"{name}.csv"] = "\n".join(lines) + "\n"
    return files


def read(path):
    return plain(read_document(read_file(path), Problems()))


def scaled(text, factor):
    match = text and NUMBER.match(text)
    return f"{float(match[0]) * factor:.10g}{text[match.end() :]}" if match else text


def is_number(text):
    return bool(text and NUMBER.match(text)) and float(NUMBER.match(text)[0]) != 0


def spoiled_columns(cells, chance):
    """Each way to spoil a list of numbers, all of it or one of them."""
    rows = [row for row, cell in enumerate(cells) if is_number(cell)]
    for how, factor in FACTORS.items() if rows else ():
        yield how, [scaled(cell, factor) for cell in cells]
    if rows and len(cells) > 1:
        row = chance.choice(rows)
        for how, factor in FACTORS.items():
            yield f"one {how}", [*cells[:row], scaled(cells[row], factor), *cells[row + 1 :]]
        yield "one blank", [*cells[:row], None, *cells[row + 1 :]]


def spoiled_tables(text, chance):
    preface = "".join(line for line in text.splitlines(True) if line.startswith("#"))
    header, *rows = csv.reader(line for line in text.splitlines() if not line.startswith("#"))
    columns = [list(column) for column in zip(*rows, strict=True)]

    def written(changes, more=()):
        stream = io.StringIO()
        cells = (changes.get(index, column) for index, column in enumerate(columns))
        csv.writer(stream).writerows([header, *zip(*cells, strict=True), *more])
        return (preface + stream.getvalue()).encode()

    names = [heading.split("[")[0].strip() for heading in header]
    numeric = [i for i, cells in enumerate(columns) if any(map(is_number, cells))]
    for index in numeric:
        for how, cells in spoiled_columns(columns[index], chance):
            yield names[index], how, written({index: cells})
    for a, b in pairwise(numeric):
        yield f"{names[a]}, {names[b]}", "swapped", written({a: columns[b], b: columns[a]})
    for name, title in WRONG_TITLES.items():
        yield name, WRONG_TITLE, f"{title}\n".encode() + written({})
    yield "rows", "pasted twice", written({}, rows)
    yield "rows", "one pasted twice", written({}, [chance.choice(rows)])


def spoiled_jobs(example, seed=1):
    *_, job, files = sound_job(example)
    chance = random.Random(seed)
    spec = LIBRARY.load(job["spec"])
    for name, given in job["inputs"].items():
        if name in spec.tables:
            file = given["file"] if isinstance(given, dict) else given
            if file in files or not files:
                sound = files.get(file) or (folder_of(example) / file).read_bytes()
                for column, how, data in spoiled_tables(sound.decode(), chance):
                    yield Spoiled(column, how, job, files | {file: data})
            continue
        value = given.get("value") if isinstance(given, dict) else given
        if files or value is None or spec.named[name].unit is None:
            continue
        for how, cells in spoiled_columns(value if isinstance(value, list) else [value], chance):
            changed = copy.deepcopy(job)
            changed["inputs"][name] = (given if isinstance(given, dict) else {}) | {"value": cells}
            yield Spoiled(name, how, changed, {})


def passes_in_silence(example, spoiled):
    own = files_in(folder_of(example))

    def opener(name):
        return File(name, spoiled.files[name]) if name in spoiled.files else own(name)

    job = Job(File("job.yaml", job_text(spoiled.job).encode()), opener)
    try:
        record = check_job(job, LIBRARY, scans=SCANS, figures=False).record
    except InputError:
        return False
    # A warning is not enough for a table that says it is of another item.
    return record["verdict"] == "pass" and (spoiled.how == WRONG_TITLE or not record["warnings"])


def escapes(example, jobs=None):
    jobs = list(spoiled_jobs(example)) if jobs is None else jobs
    harmful = (job for job in jobs if not is_harmless(example, job.name, job.how))
    return [f"{example}: {j.name}, {j.how}" for j in harmful if passes_in_silence(example, j)]


if __name__ == "__main__":
    chosen = sys.argv[1:] or examples()
    with ProcessPoolExecutor(min(2, len(chosen))) as pool:
        found = [line for lines in pool.map(escapes, chosen) for line in lines]
    tried = sum(len(list(spoiled_jobs(example))) for example in chosen)
    print(*found, f"{len(found)} of {tried} spoiled jobs pass without a warning", sep="\n")
    sys.exit(bool(found))
