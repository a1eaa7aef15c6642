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
from tests.benchmarks.processes import COMMAND, in_turn, python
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


def seconds_of(*commands, rounds):
    return [cost.seconds for cost in in_turn(*commands, rounds=rounds)]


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
    imports = python("import numpy, sympy, yaml, jsonschema, jinja2, pint")
    scans = {n: processes.scan(folder, n) for n in (10**4, 10**5, 10**6)}
    peer = "importing numpy, sympy, yaml, jsonschema, jinja2 and pint"
    for work, command, limit in (
        ("The certificate to its report", processes.demo("certificate"), 2),
        ("The example `sonic-pass`", processes.demo("sonic-pass"), 3.5),
        ("The example `ptc6-2004`", processes.demo("ptc6-2004"), 3),
        ("A 10,000-point scan to its report", scans[10**4], 3.5),
    ):
        at_most(work, peer, *seconds_of(command, imports, rounds=9), limit)
        peer = "the same"
    points = str(processes.scan_file(folder, 10**6))
    reading = python(f"import numpy; numpy.loadtxt({points!r}, delimiter=',', skiprows=1)")
    untidy = processes.untidy_scans(folder, 10**6)
    read, clean, commented, wide = seconds_of(reading, scans[10**6], *untidy, rounds=3)
    peer = "a process that reads it with `numpy.loadtxt`"
    at_most("A 1,000,000-point scan to its report", peer, clean, read, 8)
    at_most("The same with a comment half-way", "the clean file", commented, clean, 2)
    at_most("The same in UTF-16", "the clean file", wide, clean, 2)
    for option in ("--help", "--version"):
        both = seconds_of([COMMAND, option], python("import numpy"), rounds=9)
        faster(f"`{option}`", "importing numpy", *both, 1)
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
    earlier = processes.batch_of_first_release(folder, 1000).seconds  # Before ours, and after.
    batches = {count: processes.batch(folder, count) for count in (100, 1000)}
    earlier = (earlier + processes.batch_of_first_release(folder, 1000).seconds) / 2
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
    small, middling, large = in_turn(*scans.values())
    growth("10,000 to 100,000 points", small, middling)
    growth("100,000 to 1,000,000 points", middling, large, most_megabytes=600)
    growth("10,000 to 100,000 rows", *in_turn(*(processes.rows(folder, n) for n in (10**4, 10**5))))
    sonic = in_turn(*(processes.sonic_runs(folder, n) for n in (120, 1200)))
    growth("120 to 1,200 sonic runs, with uncertainties", *sonic, most_megabytes=250)
    for work, example, tables in (
        ("an EPA calibration", "epa-1065-cfv", {"runs.csv": [1, 2, 3]}),
        (
            "a comparison",
            "calibration-comparison",
            {"before.csv": [0, 1, 2], "after.csv": [0, 1, 2]},
        ),
    ):
        jobs = (processes.repeated(folder, example, tables, n) for n in (10**4, 10**5))
        growth(f"10,000 to 100,000 rows of {work}", *in_turn(*jobs, rounds=1))
    growth("100 to 1,000 jobs", batches[100], batches[1000])


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))
sys.exit(0 if all(held) else 1)
