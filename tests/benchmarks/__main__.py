"""Every benchmark beside its peer, as the tables of docs/reference/performance.md.

pip install -e '.[test,benchmark]' && python -m tests.benchmarks
"""

import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

import checker
from tests.benchmarks import flow, geometry, processes
from tests.benchmarks.processes import CERTIFICATE, COMMAND
from tests.web import benchmarks as page

MOST_GROWTH = 12
MOST_MEGABYTES = 1000
held = []


def shown(seconds):
    return f"{seconds:.2f} s" if seconds >= 0.2 else f"{seconds * 1e3:.3g} ms"


def row(*cells, holds=True):
    held.append(holds)
    print("| " + " | ".join(cells) + (" |" if holds else ", **missed** |"), flush=True)


def heading(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def at_most(work, peer, ours, theirs, limit):
    ratio = ours / theirs
    figures = (shown(ours), peer, shown(theirs), f"at most {limit}×", f"{ratio:.2f}×")
    row(work, *figures, holds=ratio <= limit)


def faster(work, peer, ours, theirs, factor):
    ratio = theirs / ours
    figures = (shown(ours), peer, shown(theirs), f"{factor}× faster", f"{ratio:.1f}× faster")
    row(work, *figures, holds=ratio >= factor)


def growth(work, small, large, most_megabytes=MOST_MEGABYTES):
    seconds, megabytes = (b / a for a, b in zip(small, large, strict=True))
    row(
        work,
        f"{shown(small.seconds)} to {shown(large.seconds)}, {seconds:.1f}×",
        f"{small.megabytes:.0f} to {large.megabytes:.0f} MB, {megabytes:.1f}×",
        holds=max(seconds, megabytes) <= MOST_GROWTH and large.megabytes < most_megabytes,
    )


def main(folder):
    # As installing does, and as it has done for the peers.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    heading("Work", "Ours", "Beside", "Theirs", "Target", "Reached")
    baseline = "importing numpy, sympy, yaml, jsonschema, jinja2 and pint"
    imports = processes.python("import numpy, sympy, yaml, jsonschema, jinja2, pint").seconds
    certificate = processes.check(CERTIFICATE / "job.yaml").seconds
    at_most("The certificate to its report", baseline, certificate, imports, 2)
    for name, limit in (("sonic-pass", 3.5), ("ptc6-2004", 3)):
        at_most(f"The example `{name}`", "the same", processes.demo(name).seconds, imports, limit)
    scans = {n: processes.scan(folder, n, 5 if n < 10**5 else 2) for n in (10**4, 10**5, 10**6)}
    at_most("A 10,000-point scan to its report", "the same", scans[10**4].seconds, imports, 3.5)
    reading = (
        f"import numpy; numpy.loadtxt({str(folder / 'scan.csv')!r}, delimiter=',', skiprows=1)"
    )
    at_most(
        "A 1,000,000-point scan to its report",
        "a process that reads it with `numpy.loadtxt`",
        scans[10**6].seconds,
        processes.python(reading).seconds,
        8,
    )
    for oddity, spent in zip(
        ("with a comment half-way", "in UTF-16"), processes.untidy_scans(folder), strict=True
    ):
        at_most(f"The same {oddity}", "the clean file", spent.seconds, scans[10**6].seconds, 2)
    numpy_alone = processes.python("import numpy").seconds
    for option in ("--help", "--version"):
        ours = processes.cost([COMMAND, option]).seconds
        faster(f"`{option}`", "importing numpy", ours, numpy_alone, 1)
    for work, peer, measure, factor in [
        (
            "Minimum-zone circle, 100,000 points",
            "scipy's `linprog`, iterated",
            geometry.minimum_zone,
            200,
        ),
        (
            "Least-squares circle, 1,000,000 points",
            "circle-fit's `standardLSQ`",
            geometry.least_squares_circle,
            1.5,
        ),
        ("Cylinder, 1,000 points", "scikit-spatial", geometry.cylinder, 100),
        (
            "Gaussian filter, 1,000,000 samples",
            "scipy's `gaussian_filter1d`",
            geometry.gaussian_filter,
            20,
        ),
        ("Orifice flow from Δp, 100,000 rows", "fluids' solver in a loop", flow.orifice_flow, 20),
        ("The same from a CSV file", "the same", lambda: flow.orifice_flow_from_file(folder), 15),
    ]:
        faster(work, peer, *measure(), factor)
    batches = {count: processes.batch(folder, count) for count in (100, 1000)}
    earlier = processes.batch_of_first_release(folder, 1000).seconds
    at_most("`batch` of 1,000 certificates", "release 0.1.0", batches[1000].seconds, earlier, 1)
    at_most(
        "The register's first page after a start, 10,000 reports",
        "100 reports",
        *page.first_page(folder),
        3,
    )
    faster(
        "The form's answer to a typed change, with a scan loaded",
        "a whole `check` of that job",
        *page.typed_change(folder),
        10,
    )

    heading("Ten times the work", "Time", "Peak memory")
    growth("10,000 to 100,000 points", scans[10**4], scans[10**5])
    growth("100,000 to 1,000,000 points", scans[10**5], scans[10**6], most_megabytes=600)
    growth("10,000 to 100,000 rows", *(processes.rows(folder, n) for n in (10**4, 10**5)))
    sonic = (processes.sonic_runs(folder, n) for n in (120, 1200))
    growth("120 to 1,200 sonic runs, with uncertainties", *sonic, most_megabytes=250)
    for work, example, tables in (
        ("an EPA calibration", "epa-1065-cfv", {"runs.csv": [1, 2, 3]}),
        (
            "a comparison",
            "calibration-comparison",
            {"before.csv": [0, 1, 2], "after.csv": [0, 1, 2]},
        ),
    ):
        costs = (processes.repeated(folder, example, tables, n) for n in (10**4, 10**5))
        growth(f"10,000 to 100,000 rows of {work}", *costs)
    growth("100 to 1,000 jobs", batches[100], batches[1000])


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))
sys.exit(0 if all(held) else 1)
