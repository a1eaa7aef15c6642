"""The keys of a scan."""

import pytest

from checker.engine.inputs.binding import ScanCache, bind
from checker.engine.inputs.job import Job
from checker.engine.inputs.stated_uncertainty import parse_mpe
from checker.engine.library import Library
from checker.errors import InputError, Problems
from tests.support import record_of


@pytest.mark.parametrize(
    "text", ["1.5 um + L/250", "(1.5 + L/250) µm", "±(1.5 + 4L/1000) μm", "1.5 um + 4 ppm"]
)
def test_an_mpe_is_read_as_data_sheets_write_it(text):
    assert parse_mpe(text) == pytest.approx((1.5e-6, 4e-6))


@pytest.mark.parametrize("text", ["1.5 + L/350", "1.5 mm + L/350", "1.5 um + L/0", "2 um + L/0.35"])
def test_an_mpe_whose_units_are_in_doubt_is_refused(text):
    with pytest.raises(InputError, match="L/350"):
        parse_mpe(text)


@pytest.mark.parametrize(
    ("names", "keys", "words"),
    [
        ("ab", {"probe_diameter": ["3 mm", "2 mm", "1 mm"]}, "3 values, but the scan has 2 files"),
        ("aa", {"probe_diameter": "3 mm"}, "holds the same points"),
        ("ac", {"probe_diameter": "0 mm"}, "one is a contour"),
        ("a", {"probe_diameter": "0 mm", "traces": [{"file": "t", "position": "1 mm"}]}, "go with"),
        (
            "c",
            {"probe_diameter": "0 mm", "traces": [{"file": "t", "position": "9 mm"}]},
            "runs from",
        ),
    ],
)
def test_files_that_do_not_go_together_are_refused(tmp_path, monkeypatch, names, keys, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "t").touch()
    for name, first in (("a", 1), ("b", 2)):
        (tmp_path / f"{name}.csv").write_text(f"X [mm],Y [mm],Z [mm]\n{first},2,3\n4,5,6\n7,8,2\n")
    (tmp_path / "c.csv").write_text("z [mm],r [mm]\n0,5.2\n1,5.1\n2,5\n3,5.1\n")
    scan = {"file": [str(tmp_path / f"{name}.csv") for name in names], **keys}
    with pytest.raises(InputError, match=words):
        record_of("iso9300-2005-toroidal", {"scan": scan})


def test_a_scan_from_the_cache_still_has_its_traces_among_the_jobs_files(tmp_path):
    (tmp_path / "c.csv").write_text("z [mm],r [mm]\n0,5.2\n1,5.1\n2,5\n3,5.1\n")
    turn = "".join(f"{angle},5.00{angle % 7}\n" for angle in range(0, 360, 2))
    (tmp_path / "t.csv").write_text(f"angle [deg],r [mm]\n{turn}")
    traces = [{"file": "t.csv", "position": "2 mm"}]
    inputs = {"scan": {"file": "c.csv", "probe_diameter": "0 mm", "traces": traces}}
    spec, cache, problems = Library().load("iso9300-2005-toroidal"), ScanCache(), Problems()
    for _ in range(2):  # An amendment is checked twice, and the second job's files are embedded.
        job = Job.of({"spec": spec.id, "inputs": inputs}, tmp_path)
        bind(spec, job.read(problems)["inputs"], job.open, problems, scans=cache)
        problems.raise_any()
        assert list(job.opened) == ["c.csv", "t.csv"]
