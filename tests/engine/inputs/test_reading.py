"""A job's keys for reading its inputs; and that the line which a refusal offers does work."""

import re

import numpy as np
import pytest
import yaml

import checker
from checker.engine.inputs import reading
from checker.engine.inputs.job import Job
from checker.errors import InputError, Location, Problems
from checker.files import File
from checker.operators.texture import texture
from checker.readers import Reading, Trace
from checker.spec.model import Input
from checker.units import parse_unit
from tests.readers import layouts, samples
from tests.readers.support import as_file, near, xlsx
from tests.support import record_of, write_spec

PRF = layouts.TRACES["prf"][1]
RA_OF_THE_SINE = 0.5e-6 * 2 / np.pi


def read(name, unit, content, /, **keys):
    label = {"Re": "Reynolds number"}.get(name, name)
    entry = Input(name=name, label=label, spec="test", unit=parse_unit(unit))
    if content is None:
        return reading.typed(reading.fields_of(keys, entry), entry, Location("job"))
    fields = reading.fields_of({"file": "data", **keys}, entry)
    return reading.picked(fields, entry, lambda _: as_file(content))[0]


def job(text, encoding="utf-8"):
    found, problems = Job(File("job.yaml", text.encode(encoding)), as_file), Problems()
    document = found.read(problems)
    problems.raise_any()
    return document, found.warnings


REMEDIES = {
    "unit": ("d", "mm", "d\n12.5\n", 0.0125),
    "two columns": ("d", "mm", "d [mm],d [in]\n12.5,1.5\n", 0.0125),
    "decimal": ("d", "mm", "d [mm]\n1,234\n", 0.001234),
    "sheet": ("d", "mm", xlsx({"A": [["d [mm]"], [12.5]], "B": [["d [mm]"], [1.5]]}), 0.0125),
    "atmosphere": ("p", "kPa", "p (g) [bar]\n2.5\n", 351300),
    "gauge or not": ("p", "kPa", "p is gauge, q absolute\n\nn,p [bar]\n1,2.5\n", 250000),
    "factor": ("Re", "", "Re x 10^-6\n0.5\n", 5e5),
    "gauge by a line": ("p", "kPa", "Mode: gauge\nn,p [bar]\n1,2.5\n", 351300),
    "vacuum": ("p", "kPa", "Vacuum [kPa]\n2.5\n", 2500),
    "factor first": ("Re", "", "10^-6 Re\n0.5\n", 5e5),
    "factor with a dot": ("Re", "", "Re·10^-5\n5\n", 5e5),
    "factor as a prefix": ("Re", "", "Re (k)\n500\n", 5e5),
    "factor under the name": ("Re", "", "Re,C\nx10^6,-\n0.5,0.99\n", 5e5),
    "factor in a title": ("Re", "", "Reynolds numbers in thousands\nRe,C\n500,0.99\n", 5e5),
    "factor and unit": ("p", "kPa", "p1/100 [kPa]\n2.5\n", 250000),
    "hidden column": (
        "d",
        "mm",
        xlsx(
            {"A": [["d [mm]"], [12.5]]},
            lambda book: setattr(book["A"].column_dimensions["A"], "hidden", True),
        ),
        0.0125,
    ),
    "sheet named like a key": (
        "d",
        "mm",
        xlsx({"Run #2": [["d [mm]"], [12.5]], "Run #3": [["d [mm]"], [1.5]]}),
        0.0125,
    ),
    "relative uncertainty": ("C", "", "C,Urel(C)\n0.99,0.1\n", 0.99),
    "flag": ("d", "mm", "d [mm],flag\n12.5,1\n9.5,0\n", 0.0125),
    "two uncertainties": ("d", "mm", "d [mm],U(d) [um],U_d [%]\n12.5,1,1\n", 0.0125),
    "a gap in U": ("d", "mm", "d [mm],U(d) [um]\n12.5,1\n12.5,\n", 0.0125),
    "two properties": (
        "throat",
        "mm",
        "Name,Control,Meas [mm]\nthroat,D,12.5\nthroat,M,1\n",
        0.0125,
    ),
    "cutoff": ("Ra", "um", PRF, RA_OF_THE_SINE),
    "heights alone": (
        "Ra",
        "um",
        "Spacing: 2 um\nz [um]\n" + "\n".join(map(str, layouts.HEIGHTS + 1)),
        RA_OF_THE_SINE,
    ),
}


@pytest.mark.parametrize(("name", "unit", "content", "expected"), REMEDIES.values(), ids=REMEDIES)
def test_the_line_that_a_refusal_offers_works(name, unit, content, expected):
    with pytest.raises(InputError) as refusal:
        read(name, unit, content)
    line = re.search(r"`(\w+: [^`]+)`", refusal.value.problems[0].remedy)[1]
    keys = yaml.load(line, yaml.BaseLoader)
    keys = yaml.safe_load(line) if "null" in line else keys
    assert read(name, unit, content, **keys).data[0] == pytest.approx(expected, rel=0.005)


def test_a_spec_that_does_not_mark_its_difference(tmp_path):
    spec, job_ = tmp_path / "old.yaml", {"dp": "2 psid"}
    text = (
        "format: 1\nid: old\ntitle: Old\ninputs:\n  dp: {label: dp, unit: kPa, KEY}\n"
        "quantities:\n  half: {label: Half, formula: dp / 2}\n"
    )
    spec.write_text(text.replace(", KEY", ""))
    with pytest.raises(InputError) as refusal:
        checker.evaluate(checker.load_spec(str(spec)), "half", job_)
    spec.write_text(text.replace("KEY", re.search("`(.+?)`", refusal.value.problems[0].remedy)[1]))
    found = checker.evaluate(checker.load_spec(str(spec)), "half", job_)
    assert found["value"] == pytest.approx(6894.757)


def test_a_roughness_shows_its_cutoff():
    found = read("pipe_Ra", "um", PRF, cutoff="0.25 mm")
    assert found.data == pytest.approx([RA_OF_THE_SINE], rel=0.005)
    assert found.heading == "Ra of the trace, cut-off 0.25 mm"
    assert read("x", "um", PRF, cutoff="0.25 mm", pick="Rz").data == pytest.approx([1e-6], rel=0.01)


def test_a_filtered_trace_is_not_levelled_again():
    """A line fitted to five periods of a sine would tilt them, and lower their Ra by 2 %."""
    x = (np.arange(2000) + 0.5) / 2000
    trace = Trace(4e-3 * x, 1e-6 * np.sin(10 * np.pi * x), False, Reading("text"), filtered=True)
    assert texture(trace, 0.8e-3).outputs["Ra"].value == pytest.approx(2e-6 / np.pi, rel=1e-4)


def test_a_filtered_trace_keeps_its_own_cutoff():
    with pytest.raises(InputError, match=r"already filtered this trace at 0\.25 mm"):
        read("Ra", "um", layouts.surftest("CUT 0.25mm", "CUV R"), cutoff="0.8 mm")


def test_a_standard_volume_is_of_the_jobs_fluid():
    reference = "reference: {temperature: 0 degC, pressure: 101.325 kPa}"
    document, _ = job(f"spec: a\ninputs:\n  fluid: air\n  qm: {{value: 3600 Nm3/h, {reference}}}")
    # Dry air at 0 °C and one atmosphere, by the CIPM-2007 equation.
    assert read("qm", "kg/s", None, **document["inputs"]["qm"]).data == pytest.approx([1.293], 2e-4)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"atmosphere": "101 kPa"}, "no pressure that was read is a gauge"),
        ({"atmosphere": "101 Pa"}, "cannot be a barometric pressure"),
        ({"reference": {"density": "1.2 kg/m^3"}}, "no flow here"),
    ],
)
def test_conditions_that_nothing_uses_are_mistakes(keys, cause):
    with pytest.raises(InputError, match=cause):
        read("p", "kPa", None, value="2 bar", **keys)


def test_typed_values_know_their_last_digit():
    found = read("d", "mm", None, value=["0.600 mm", None, "1.2e3 um"])
    assert found.resolution == near([1e-6, np.nan, 1e-4])


@pytest.mark.parametrize("name", ["a.dfd", "a.dfx"])
def test_a_dfd_and_its_dfx_find_each_other(name):
    files = {"a.dfd": samples.DFQ_HEAD, "a.dfx": "1.5\x140\x0f7\n"}
    entry = Input(name="Throat", label="", spec="test", unit=parse_unit("mm"))
    found, _ = reading.picked({"file": name}, entry, lambda n: File(n, files[n].encode()))
    assert (list(found.data), str(found.places[0])) == ([0.0015], "a.dfx:1")


def test_an_empty_optional_key_is_absent():
    text = "spec: a\nitem: {serial: }\nscope:\ninputs:\n  Ra:\n  c: {file: f, U: , columns: {T: }}"
    assert job(text)[0] == {"spec": "a", "inputs": {"c": {"file": "f", "columns": {"T": None}}}}
    with pytest.raises(InputError, match="needs quotes"):
        job("spec: a\ninputs:\n  C: {value: 0,995}")


@pytest.mark.parametrize("path", [r"C:\Users\a.csv", r"C:\data\a.csv", r"runs\new.csv"])
def test_a_windows_path_in_double_quotes(path):
    with pytest.raises(InputError, match="single quotes"):
        job(f'spec: a\ninputs:\n  c: {{file: "{path}"}}')


def test_a_hash_that_cuts_a_serial_short():
    assert '"SN #12"' in job("spec: a\nitem:\n  serial: SN #12\n")[1][0]
    assert '"#12"' in job("spec: a\nitem:\n  serial: #12\n")[1][0]
    assert job("spec: a\nitem:\n  serial: SN-12  # as stamped in 2020\n")[1] == []


def test_a_job_read_as_cp1252_says_so():
    assert "'Prüfer'" in job("spec: a\ninspector: Prüfer 1\n", "cp1252")[1][0]


def test_an_unread_column_that_a_verdict_lacks_is_named_with_a_line_that_works(tmp_path):
    columns = {"qm": {"unit": "kg/s"}, "dp": {"unit": "Pa"}}
    body = {"inputs": {"runs": {"columns": columns}}, "criteria": {"flows": "qm > 1 [kg/s]"}}
    spec = str(write_spec(tmp_path, body))
    (tmp_path / "runs.csv").write_text("dp [Pa],Head [m],Weigh tank [kg/s]\n1.5,2.5,3.5\n2,3,4\n")
    runs = {"file": str(tmp_path / "runs.csv")}
    warnings = " ".join(record_of(spec, {"runs": runs})["warnings"])
    assert "column 3, 'Weigh tank [kg/s]' (3.5, 4)" in warnings
    assert "`columns: {qm: N}`" in warnings and "Head" not in warnings
    named = runs | {"columns": {"qm": 3}}
    assert record_of(spec, {"runs": named})["verdict"] == "pass"
