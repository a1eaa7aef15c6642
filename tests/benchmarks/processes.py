"""Whole processes, timed by the clock. Most functions lay out a job, and give its command."""

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.files import bundled
from tests import simulator

COMMAND = str(Path(sys.executable).with_name("nozzlecheck"))
CERTIFICATE = bundled("examples") / "certificate"
THROAT = 7.45e-3
FIRST_RELEASE = "32ad71e"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


# A child inherits its parent's peak memory, so a small process in between does the measuring.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss / 1024)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def cost(command):
    """Run a command once. It must exit 0."""
    launch = [sys.executable, "-c", _LAUNCHER, *map(str, command)]
    return Cost(*map(float, subprocess.check_output(launch).split()))


def in_turn(*commands, rounds=2):
    """The median cost of each command. They take turns, so a drifting machine slows all alike."""
    costs = [[cost(command) for command in commands] for _ in range(rounds)]
    return [Cost(*map(float, medians)) for medians in np.median(costs, axis=0)]


def python(code):
    return [sys.executable, "-c", code]


def check(job):
    return [COMMAND, "check", job, "-o", os.devnull]


def demo(name):
    return check(bundled("examples") / name / "job.yaml")


def scan_file(folder, points):
    return folder / f"scan-{points}" / "scan.csv"


def untidy_scans(folder, points):
    """A `scan` again, with a comment half-way and in UTF-16."""
    clean = scan_file(folder, points)
    lines = clean.read_text().splitlines(True)
    half = len(lines) // 2
    commented, wide = (shutil.copytree(clean.parent, folder / n) for n in ("commented", "wide"))
    (commented / clean.name).write_text("".join([*lines[:half], "# second probe\n", *lines[half:]]))
    (wide / clean.name).write_text("".join(lines), encoding="utf-16")
    return check(commented / "job.yaml"), check(wide / "job.yaml")


def scan(folder, points):
    """A simulated sonic nozzle in any pose and order, whose throat must be found within 1 µm."""
    (file := scan_file(folder, points)).parent.mkdir()
    shape = simulator.toroidal(THROAT)
    count = 12 if points <= 10_000 else 120
    plan = simulator.meridians(shape, count, shape.length / (points // count))
    xyz = simulator.probe(shape, plan, ball=3e-3, lobes={3: 1e-6}, noise=1e-7, pose=1)
    header = "X [mm],Y [mm],Z [mm]"
    np.savetxt(file, xyz * 1e3, "%.5f", ",", header=header, comments="")
    job = file.with_name("job.yaml")
    job.write_text(
        "spec: iso9300-2005-toroidal\nscope: [geometry]\n"
        "inputs: {scan: {file: scan.csv, probe_diameter: 3 mm}, Ra: 0.08 um, Ra_cone: 0.2 um}"
    )
    done = subprocess.check_output([*check(job), "--json", "-"])
    assert abs(json.loads(done)["quantities"]["d"]["value"] - THROAT) < 1e-6
    return check(job)


def rows(folder, count):
    """The real certificate's runs, repeated."""
    job = shutil.copytree(CERTIFICATE, folder / f"rows-{count}")
    header, *runs = (job / "ceesi.csv").read_text().splitlines()
    cells = [run.partition(",")[2] for run in runs]
    lines = (f"{row + 1},{cells[row % len(cells)]}" for row in range(count))
    (job / "ceesi.csv").write_text("\n".join([header, *lines, ""]))
    return check(job / "job.yaml")


def _repeat_runs(source, target, count, columns):
    """Write a table's runs again and again, with a scatter of 0.01 % in those columns.

    Without the scatter they would be refused as rows that were pasted twice.
    """
    header, *lines = source.read_text().splitlines()
    runs = np.loadtxt(islice(cycle(lines), count), delimiter=",")
    runs[:, columns] *= np.random.default_rng(1).normal(1, 1e-4, (count, len(columns)))
    np.savetxt(target, runs, "%.9g", ",", header=header, comments="")


def repeated(folder, example, tables, count):
    """An example with its runs repeated. `tables` gives the columns to scatter in each."""
    job = shutil.copytree(bundled("examples") / example, folder / f"{example}-{count}")
    for name, columns in tables.items():
        _repeat_runs(job / name, job / name, count, columns)
    return check(job / "job.yaml")


def sonic_runs(folder, count):
    """The simulated runs of `sonic-pass`, repeated with a scatter in their flow."""
    (job := folder / f"sonic-{count}" / "job.yaml").parent.mkdir()
    runs = bundled("examples") / "sonic-pass" / "runs.csv"
    _repeat_runs(runs, job.with_name("sonic.csv"), count, [-1])
    job.write_text(
        "spec: iso9300-2005-toroidal\nscope: [calibration]\ninputs:\n  d: 7.45 mm\n  fluid: air\n"
        "  calibration: {file: sonic.csv, U: {qm: 0.04 %, p0: 0.02 %, T0: 0.05 K}}"
    )
    return check(job)


@cache
def _first_release(folder):
    """The source of release 0.1.0, from the git history."""
    archive = subprocess.check_output(
        ["git", "archive", FIRST_RELEASE], cwd=bundled("specs").parent
    )
    (source := folder / "first-release").mkdir()
    subprocess.run(["tar", "-xC", source], input=archive, check=True)
    compileall.compile_dir(source / "checker", quiet=1)
    return source


def batch(folder, count, command=(COMMAND,)):
    """The cost of checking copies of the real certificate's job into an empty folder.

    The job is that of release 0.1.0, so that both releases can be given the same files.
    """
    job = _first_release(folder) / "examples" / "certificate"
    own = Path(tempfile.mkdtemp(dir=folder))
    for number in range(count):
        shutil.copytree(job, own / "jobs" / f"{number:04}")
    spent = cost([*command, "batch", own / "jobs", "-o", own / "out"])
    assert (own / "out" / "summary.csv").read_text(encoding="utf-8-sig").count(",pass,") == count
    return spent


def batch_of_first_release(folder, count):
    """The same with release 0.1.0, on today's dependencies."""
    command = ["env", f"PYTHONPATH={_first_release(folder)}", sys.executable, "-P", "-m", "checker"]
    assert b"0.1.0" in subprocess.check_output([*command, "--version"])
    return batch(folder, count, command)
