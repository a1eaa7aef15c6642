"""The served page, timed by the clock. Each function gives our seconds and those of its peer.

python -m tests.web.benchmarks
"""

import os
import shutil
import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

from checker.files import bundled
from checker.laboratory.log import LogFile
from checker.register.drafts import Draft
from checker.register.index import INDEX
from checker.register.store import Store
from tests.benchmarks.processes import check, cost
from tests.web.server import serving
from tests.web.visitor import VENTURI, Visitor, text_of

SONIC = bundled("examples") / "sonic-pass"
SCAN, RUNS = "inputs.scan.", "inputs.calibration."
# The example's scan and calibration, as they would be typed.
ANSWERS = {
    **{"item.serial": "SIM-0745-A", "scope.installation": "", "decision_rule": "guard-band"},
    **{SCAN + "probe_diameter": "3 mm", SCAN + "MPE": "1.5 um + L/350"},
    **{"inputs.Ra.value": "0.08 um", "inputs.Ra.U": "0.01 um"},
    **{"inputs.Ra_cone.value": "0.4 um", "inputs.Ra_cone.U": "0.05 um"},
    **{"inputs.fluid.value": "air", RUNS + "U.qm": "0.04 %", RUNS + "U.p0": "0.02 %"},
    RUNS + "U.T0": "0.05 K",
}


def visit(address, answers=None):
    with build_opener(ProxyHandler({})).open(
        address, answers and urlencode(answers).encode()
    ) as page:
        return page.read().decode()


def first_page(folder, is_indexed=True):
    """From the start of `serve` to the register's first page: 10,000 reports, and 100."""
    return tuple(_first_page(_served(folder, count), is_indexed) for count in (10_000, 100))


def _served(folder, count):
    """One real submission, linked under many names."""
    served = folder / f"served-{count}"
    if not served.exists():
        first = Visitor(served).submit(VENTURI)
        acts = [*Store(served).laboratory.log().acts]
        for number in range(count - 1):
            (copy := served / f"{first.name}-{number:05}").mkdir()
            for path in first.iterdir():
                os.link(path, copy / path.name)
            files = {n.replace(first.name, copy.name): h for n, h in acts[1].files.items()}
            acts.append(replace(acts[1], subject=copy.name, files=files))
        LogFile(served).begin(acts)
    return served


def _first_page(served, is_indexed, repeats=3):
    if is_indexed:
        index = Store(served).index
        index.refresh(wholly=True)
        index.close()
    seconds = []
    for _ in range(repeats):
        if not is_indexed:
            (served / INDEX).unlink(missing_ok=True)
        start = time.perf_counter()
        with serving(served) as address:
            page = visit(address)
            seconds.append(time.perf_counter() - start)
        assert page.count('data-verdict="pass"') == 100
    return min(seconds)


def typed_change(folder):
    """The form's answer to a new roughness with a scan loaded, and a whole `check` of that job."""
    store = Store(folder / "typing")
    draft = Draft.begin(store.drafts_folder, "iso9300-2005-toroidal")
    draft.answers = dict(ANSWERS)
    for key, name in ((SCAN, "scan.csv"), (RUNS, "runs.csv")):
        draft.answers[key + "file"] = draft.attach(name, (SONIC / name).read_bytes())
    draft.save()
    job = shutil.copytree(SONIC, folder / "typed") / "job.yaml"
    lines = job.read_text().splitlines(keepends=True)
    job.write_text("".join(line for line in lines if "_service:" not in line))
    seconds, checks = [], []
    with serving(store.folder) as address:
        form = f"{address}drafts/{draft.id}"
        _results(form, None)
        for roughness in range(71, 80):
            start = time.perf_counter()
            page = _results(form, {"inputs.Ra.value": f"0.0{roughness} um"})
            seconds.append(time.perf_counter() - start)
            assert f"(0.0{roughness} ± 0.010) µm" in text_of(page)
            checks.append(cost(check(job)).seconds)
    return statistics.median(seconds), statistics.median(checks)


def _results(form, answers):
    while "data-pending" in (page := visit(form, answers)):
        pass
    return page


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for work, measure in {
            "First page, 10,000 reports and 100": first_page,
            "The same with no index": lambda folder: first_page(folder, is_indexed=False),
            "A typed change, and a whole check": typed_change,
        }.items():
            ours, theirs = measure(Path(scratch))
            print(f"{work}: {ours:.3f} s and {theirs:.3f} s, a ratio of {ours / theirs:.3f}")
