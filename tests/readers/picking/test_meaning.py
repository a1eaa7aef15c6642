"""Roles, the words of a heading, marks of bad data, and tables as laboratories issue them."""

from dataclasses import replace
from math import nan

import numpy as np
import pytest

from checker.readers import Wanted
from checker.readers.cells.long_cells import LongCells
from checker.readers.formats import long_lists
from checker.units import parse_unit
from tests.readers.layouts import XYZ, lines
from tests.readers.support import column, near, points, refusal, table, trace, values, want

NOMINAL = "0.5,0.5,0.5"


@pytest.mark.parametrize(
    "text",
    [
        "X,Y,Z,Meas X,Meas Y,Meas Z\n" + lines(NOMINAL + ",{},{},{}"),
        "XNom,YNom,ZNom,X,Y,Z\n" + lines(NOMINAL + ",{},{},{}"),
        "X (nominal),Y (nominal),Z (nominal),X (actual),Y (actual),Z (actual)\n"
        + lines(NOMINAL + ",{},{},{}"),
        "Nominal,,,Actual,,\nX,Y,Z,X,Y,Z\n" + lines(NOMINAL + ",{},{},{}"),
        "n,kind,x,y,z\n" + lines("{n},THEO," + NOMINAL + "\n{n},ACTL,{},{},{}"),
        lines("P{n} Soll," + NOMINAL + "\nP{n} Ist,{},{},{}"),
        f"Nominal points\nx,y,z\n{lines(NOMINAL)}\nMeasured points\nx,y,z\n" + lines("{},{},{}"),
    ],
)
def test_only_measured_points_are_read(text):
    assert points(text, unit="mm").xyz == near(XYZ / 1000)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Nom X,Nom Y,Nom Z\n" + lines("{},{},{}"), "not measured"),
        ("Nominal points\nx,y,z\n" + lines("{},{},{}"), "none was measured"),
        (lines("NOM,{},{},{}"), "none was measured"),
        (lines("P{n},{},{},{}") + "P1 nominal,1.5,2.5,3.5\n", "data:5"),
        ("Nom X,Nom Y,Nom Z,DX,DY,DZ\n" + lines("{},{},{},0.1,0.1,0.1"), "not measured"),
        ("X,Y,Z,Xm,Ym,Zm\n" + lines(NOMINAL + ",{},{},{}"), "or column 4, 'Xm'"),
        ("Meas X,Act X,Y,Z\n" + lines("1.5,{},{},{}"), "or column 2, 'Act X'"),
    ],
)
def test_points_that_may_not_be_measured_are_refused(text, cause):
    assert cause in refusal(points, text, unit="mm")


@pytest.mark.parametrize(
    "text",
    [
        "Nominal,Actual,Upper tol\n0.4,0.9,0.1\n",
        "kind,Ra\nNominal,0.4\nActual,0.9\nTolerance,0.1\n",
        "x (nominal),x (measured)\n0.4,0.9\n",
        "Parameter,Nominal,Actual\nRa,0.4,0.9\n",
        "No,Characteristic,Requirement,Results\n1,x,0.4,0.9\n",
        "Feature,Drawing,Found\nx,0.4,0.9\n",
        "Characteristic,Value,Result\nx,0.9,Pass\n",
    ],
)
def test_only_an_actual_is_taken_unasked(text):
    assert column(text, unit="um").values == near([0.9e-6])


@pytest.mark.parametrize("heads", ["Min,Max", "Print,Reads", "Value,Results"])
def test_columns_beside_a_name_are_not_taken_for_repeats(heads):
    message = refusal(column, f"Feature,{heads}\nx,7.45,7.47\n", unit="m")
    assert repr(heads.partition(",")[0]) in message


@pytest.mark.parametrize("heads", ["Part 1,Part 2", "A,B", "Vertical,Horizontal"])
def test_repeats_beside_a_name(heads):
    assert list(column(f"Feature,{heads}\nx,7.45,7.47\n", unit="m").values) == [7.45, 7.47]


def test_a_sheet_of_one_result_to_a_line():
    found = table("Tester,SJ\nRa,0.9,um\nRz,4.1,um\nCut-off,0.8 mm\n", [want("Ra", "um")])
    assert found.columns["Ra"].values == near([0.9e-6])
    assert "Cut-off 0.8 mm" in found.reading.notes[0]


def test_a_nominal_is_read_only_by_name():
    assert "no measured value" in refusal(column, "Nominal [um]\n0.4\n")
    assert column("Nominal [um]\n0.4\n", pick="Nominal").values == near([0.4e-6])


@pytest.mark.parametrize("measured", ["Measured dp", "Measured DP"])
def test_a_plain_heading_beside_a_measured_one_needs_a_choice(measured):
    text = f"dp [Pa],{measured} [Pa]\n1,2\n"
    assert "could be" in refusal(table, text)
    assert table(text, columns={"dp": "2"}).columns["dp"].values == near([2])


def test_polar_points_and_contours():
    polar = points("R [mm],A [deg],Z [mm]\n2.0,90,1.5\n3.0,180,2.5\n")
    assert (polar.xyz * 1000, polar.contour) == (near(np.array([[0, 2, 1.5], [-3, 0, 2.5]])), False)
    for text in ("z,r\n1.5,2.0\n2.5,3.0\n", "Throat diameter,X\n4.0,1.5\n6.0,2.5\n"):
        contour = points(text, unit="m")
        assert (contour.xyz.tolist(), contour.contour) == ([[2, 0, 1.5], [3, 0, 2.5]], True)


def test_a_constant_z_is_the_sections_height():
    rows = "".join(f"{a},{a % 7}.5,12.5\n" for a in range(0, 360, 30))
    found = trace("Angle [deg],Deviation [um],Z [mm]\n" + rows)
    assert found.height == near([(a % 7 + 0.5) * 1e-6 for a in range(0, 360, 30)])


P = [want("p", "Pa")]


@pytest.mark.parametrize(
    ("head", "size"),
    [
        ("p (g) [bar]", 1e5),
        ("p_g [kPa]", 1e3),
        ("p rel. [mbar]", 100),
        ("Gauge pressure [kgf/cm2]", 98066.5),
        ("p [kg/cm2g]", 98066.5),
        ("Überdruck [mWS]", 9806.65),
        ("p [atü]", 98066.5),
        ("p [bar(e)]", 1e5),
        ("p [bar] above atm", 1e5),
        ("Mode: gauge\np [bar]", 1e5),
        ("Pressure reference: atmosphere\np [bar]", 1e5),
        ("All pressures are gauge\np [bar]", 1e5),
        ("Pressure: gauge\np [bar]", 1e5),
        ("Pressures in bar(g)\np [bar]", 1e5),
    ],
)
def test_gauge_in_any_spelling(head, size):
    text = f"{head}\n2.5\n"
    assert column(text, "Pa", atmosphere=1e5).values == near([2.5 * size + 1e5])
    assert "atmosphere" in refusal(column, text, "Pa")


@pytest.mark.parametrize("line", ["Pressure gauge: No. 7", "Rated to 100 barg", "Gauge block"])
def test_a_gauge_that_is_no_pressure(line):
    assert values(f"{line}\nn,p [bar]\n1,2.5\n", P) == {"p": [2.5e5]}
    assert "`atmosphere`" in refusal(table, f"{line}\nn,p [bar]\n1,2.5\n", P, atmosphere=1e5)


def test_a_column_that_says_gauge():
    text = "p [bar],Mode\n2.5,Gauge\n"
    assert values(text, P, atmosphere=1e5) == {"p": [3.5e5]}
    assert "leaves open" in refusal(table, text + "3.5,Absolute\n", P, atmosphere=1e5)


def test_a_dash_under_a_heading_keeps_its_unit():
    assert values("p [bar],U\n-,%\n2.5,0.1\n", P) == {"p": [2.5e5]}


def test_the_jobs_unit_does_not_drop_gauge():
    assert column("Gauge pressure\n2.5\n", "Pa", unit="bar", atmosphere=1e5).values == [3.5e5]
    assert column("Gauge pressure\n2.5\n", "Pa", unit="bara").values == [2.5e5]


@pytest.mark.parametrize("head", ["Re [10^6]", "Re / 10⁶", "Re/1e6", "Re (1000000)"])
def test_a_factor_that_is_a_unit(head):
    assert values(f"n;{head}\n1;0.5\n", [want("Re", "")]) == {"Re": [5e5]}


@pytest.mark.parametrize("head", ["Re x 10^-6", "Re×10⁶", "Re*1e-6", "Re x1000", "Re, millions"])
def test_a_factor_that_could_multiply_or_divide(head):
    text = f"n;{head}\n1;0.5\n"
    assert "`units: {x: 10^" in refusal(column, text, "", pick="2")
    assert column(text, "", pick="2", unit="10^6").values == [5e5]


@pytest.mark.parametrize(
    ("head", "volume"),
    [
        ("qv [Nm³/h]", 1 / 3600),
        ("qv [kNm3/h]", 1 / 3.6),
        ("qv [ln/s]", 1e-3),
        ("Flow [L/s] @ STP", 1e-3),
        ("Flow [L/s] at 15 °C", 1e-3),
        ("Standard flow [L/s]", 1e-3),
        ("Flow [scfm]", 0.3048**3 / 60),
    ],
)
def test_a_standard_volume_is_a_mass(head, volume):
    text, wanted = f"n,{head}\n1,2.5\n", [want("qv", "m^3/s", "flow"), want("qm", "kg/s", "flow")]
    assert values(text, wanted, density=1.25) == {"qm": near([2.5 * volume * 1.25])}
    assert "`reference:" in refusal(table, text, wanted)


@pytest.mark.parametrize(
    "text",
    [
        "dp [Pa],valid\n1.5,1\n7.5,0\n2.5,1\n",
        "dp [Pa],valid\n1.5,1.0\n7.5,0.0\n2.5,1.0\n",
        "dp [Pa],Quality\n1.5,Good\n7.5,Bad\n2.5,Good\n",
        "dp [Pa],Status\n1.5,Fail\n7.5,Invalid\n2.5,OK\n",
        "dp [Pa],Status\n1.5,Good\n7.5,Comm Fail\n2.5,Good\n",
        "dp [Pa],Use (Y/N)\n1.5,Y\n7.5,N\n2.5,Y\n",
        "dp [Pa],Valid?\n1.5,x\n7.5,\n2.5,x\n",
        "dp [Pa],Remarks\n1.5,error within limits\n7.5,invalid - leak\n2.5,void fraction low\n",
        "n,dp [Pa]\n1,1.5\n2,-99999.9\n3,2.5\n",
        "n,dp [Pa]\n1,1.5\n2,9.9E37\n3,2.5\n",
    ],
)
def test_a_reading_marked_as_bad_is_blank(text):
    assert values(text) == {"dp": near([1.5, nan, 2.5])}


def test_other_marks_of_bad_data():
    assert values("dp [Pa]\n9000.5\n9999.9\n") == {"dp": [9000.5, 9999.9]}
    assert "data:3" in refusal(table, "dp [Pa],T [K]\n1.5,290\nBad,Bad Input\n")
    assert "data:5" in refusal(points, lines("{} {} {}") + "1.5 -99999.9 2.5\n", unit="mm")
    coded = "dp [Pa],flag\n1.5,0\n7.5,4\n"
    assert "`columns: {invalid: 2}`" in refusal(table, coded)
    assert values(coded, columns={"invalid": "2"}) == {"dp": near([1.5, nan])}
    assert values(coded, columns={"valid": None}) == {"dp": [1.5, 7.5]}


def test_invalid_points_of_a_trace_are_bridged():
    rows = "".join(f"{x}.0,{-25 if x == 4 else x}.5,{int(x != 4)}\n" for x in range(10))
    assert trace("x [m],z [m],valid\n" + rows).height == near(np.arange(10) + 0.5)


LAB = [
    Wanted("tap_set", None, ("tap set", "tap"), in_headings=True),
    replace(want("dp", "Pa"), unit=parse_unit("Pa").as_difference()),
    want("qm", "kg/s"),
    want("T1", "K", "temp", "T"),
    want("C", "", "C_d", own=False),
]


@pytest.mark.parametrize(
    ("heads", "labels"),
    [
        ("dp A [Pa],dp_B [kPa]", "AABB"),
        ("dp tap 1 [Pa],dp (Tap 2) [kPa]", "1122"),
        ("Tap set N dp [Pa],Tap set S dp [kPa]", "NNSS"),
        ("dp N [Pa],dp S [kPa]", "NNSS"),
        ("dp1 [Pa],dp2 [kPa]", "1122"),
    ],
)
def test_a_wide_table_is_read_as_the_long_one(heads, labels):
    found = table(f"qm [kg/s],{heads}\n1.5,10,0.011\n2.5,20,0.021\n", LAB).columns
    assert "".join(found["tap_set"].values) == labels
    assert (found["dp"].values, found["qm"].values) == (
        near([10, 20, 11, 21]),
        near([1.5, 2.5] * 2),
    )
    assert list(map(str, found["dp"].places)) == ["data:2:2", "data:3:2", "data:2:3", "data:3:3"]


@pytest.mark.parametrize(
    ("heads", "cause"),
    [
        ("dp [Pa],dp A [Pa],dp B [Pa],n", "dp could be"),
        ("dp A [Pa],dp B [Pa],C A,C E", "one column of each kind"),
        ("dp H [Pa],dp L [Pa],a,b", "may or may not"),
        ("dp 1 [Pa],dp 2 [Pa],Temp 1 [K],Temp 2 [K]", "may or may not"),
    ],
)
def test_a_doubtful_wide_table_is_refused(heads, cause):
    assert cause in refusal(table, f"{heads}\n1.5,2.5,3.5,4.5\n", LAB)


@pytest.mark.parametrize("form", ["C {}", "C_{}", "C ({})", "C (tap {})", "C {} [-]", "Cd {}"])
def test_no_set_is_lost_for_looking_like_a_unit_or_a_name(form):
    heads, wanted = ",".join(map(form.format, "ABCDFK")), [LAB[0], want("C", "", "Cd", "C_d")]
    found = values(f"{heads}\n1.5,2.5,3.5,4.5,5.5,6.5\n", wanted)
    assert found == {"tap_set": list("ABCDFK"), "C": [1.5, 2.5, 3.5, 4.5, 5.5, 6.5]}


def test_sets_over_groups_of_columns_each_with_its_uncertainty():
    text = (
        ",Tap A,,Tap B,\nqm [kg/s],dp [Pa],U(dp) [%],dp [Pa],U(dp) [%]\n"
        "1.5,10,2,11,4\n2.5,20,2,21,4\n"
    )
    found = table(text, LAB).columns
    assert "".join(found["tap_set"].values) == "AABB"
    assert found["dp"].values == near([10, 20, 11, 21])
    assert found["dp"].u == near([0.1, 0.2, 0.22, 0.42])


@pytest.mark.parametrize("header", [None, "1-2"])
def test_a_name_under_a_group_is_no_unit(header):
    text = "qm [kg/s],Tap A,,Tap B,\n,dp [Pa],C,dp [Pa],C\n1.5,2.5,0.99,2.6,0.98\n"
    found = values(text, LAB, header=header)
    assert (found["qm"], found["dp"], found["C"]) == ([1.5, 1.5], [2.5, 2.6], [0.99, 0.98])


def test_a_spec_may_ask_for_a_standard_volume_itself():
    assert values("n,V_std [m3/s]\n1,2.5\n", [want("V_std", "m^3/s")]) == {"V_std": [2.5]}


def test_the_job_settles_a_wide_table():
    text = "dp [Pa],Wirkdruck links [Pa],Wirkdruck rechts [Pa]\n1.5,2.5,3.5\n"
    found = values(text, LAB, columns={"dp": "Wirkdruck *"})
    assert found == {"tap_set": ["links", "rechts"], "dp": [2.5, 3.5]}
    assert values("dp [Pa],Temp 1 [K],Temp 2 [K]\n1.5,290,291\n", LAB) == {"dp": [1.5]}


@pytest.mark.parametrize(
    ("head", "cell", "options"),
    [
        ("U(qm) [%]", "0.4", {}),
        ("U_qm [g/s]", "10", {}),
        ("u(qm) [kg/s]", "0.005", {}),
        ("U(qm) (k=4) [%]", "0.8", {}),
        ("Uncertainty of qm [%],k", "0.6,3", {}),
        ("U(qm)", "0.4%", {}),
        ("Std uncertainty of qm [%]", "0.2", {}),
        ("U(qm) [10^-3 kg/s]", "10", {}),
        ("Urel(qm)", "0.004", {"units": {"U(qm)": "1"}}),
        ("U [%]", "0.2", {"columns": {"U(qm)": "U"}, "coverage_factor": 1}),
    ],
)
def test_a_column_of_uncertainties(head, cell, options):
    found = table(f"qm [kg/s],{head}\n2.5,{cell}\n", LAB, **options)
    assert (found.columns["qm"].u, found.reading.unused_columns) == (near([0.005]), ())


def test_a_coverage_factor_above_the_table():
    found = table("Uncertainties are for k = 1\nqm [kg/s],U(qm) [%]\n2.5,0.2\n", LAB)
    assert found.columns["qm"].u == near([0.005])


def test_u_of_c_is_no_u_in_degrees_celsius():
    found = table("C,U(C)\n0.6,0.1\n", [want("C", ""), want("U_all", "%", "U")]).columns
    assert (list(found), found["C"].u) == (["C"], near([0.05]))


def test_uncertainties_that_are_not_taken():
    assert table("C,U(C)\n0.6,0.1\n", [*LAB, want("U_C", "", "U(C)")]).columns["C"].u is None
    assert table("qm [kg/s],U [%]\n2.5,0.1\n", LAB).columns["qm"].u is None
    assert "data:2" in refusal(table, "qm [kg/s],U(qm) [%]\n2500,1e308\n", LAB)
    assert "never guessed" in refusal(table, "qm [kg/s],U(qm)\n2.5,0.1\n", LAB)
    assert "data:3" in refusal(table, "qm [kg/s],U(qm) [%]\n2.5,0.1\n3.5,\n", LAB)


def test_the_last_written_digit():
    found = column("n;d [mm]\n1;0,605\n2;1.234,50\n3;1,2E+3\n4;0,00\n5;n/a\n6;40\n")
    assert found.steps() * 1000 == near([0.001, 0.01, 100, 0.01, nan, 1])


def test_the_shortcut_reads_a_long_table_as_the_careful_way_does(monkeypatch):
    rows = [f"14:{n % 60:02},{'AB'[n % 2]},{n}.25,{n % 9}.5\n" for n in range(4000)]
    rows[1500], rows[2500], rows[3000] = "# paused\n", "14:00,A,n/a,1.5\n", "\n"
    text = "time,tap,dp [kPa],qm [kg/s]\n" + "".join(rows)
    taken, merge = [], LongCells.merge
    monkeypatch.setattr(LongCells, "merge", lambda *a: taken.append(1) or merge(*a))
    quick = table(text, LAB)
    monkeypatch.setattr(long_lists, "_by_shortcut", lambda *a: None)
    careful = table(text, LAB)
    assert taken
    assert (quick.reading, list(quick.places)) == (careful.reading, list(careful.places))
    for name, expected in careful.columns.items():
        np.testing.assert_array_equal(quick.columns[name].values, expected.values)
    np.testing.assert_array_equal(quick.columns["dp"].steps(), careful.columns["dp"].steps())


@pytest.mark.parametrize(
    "text",
    [
        "Dear Sir,\n\nThe throat of order 4471 was 10.02 mm, and we used 2 probes.\n\nRegards\n",
        "".join(f"2026-05-03 10:0{n}:11 INFO moved to station {n} at speed 20\n" for n in range(9)),
        "[machine]\nspeed = 20\nprobe = 3\n",
    ],
    ids=["letter", "log", "settings"],
)
@pytest.mark.parametrize("read", [table, column, points, trace])
def test_text_with_no_table_is_called_unknown(read, text):
    assert "of an unknown kind" in refusal(read, text, unit="mm")


@pytest.mark.parametrize("heading", ["U [%]", "U (k=2) [%]", "Expanded uncertainty [%]", "± [%]"])
def test_an_uncertainty_of_no_named_column_is_not_lost_in_silence(heading):
    text = f"qm [kg/s],{heading},dp [Pa]\n2.0,0.1,5.5\n"
    (warning,) = table(text).reading.warnings
    assert "`columns: {U(qm): 2}`" in warning
    assigned = table(text, columns={"U(qm)": "2"})
    assert (assigned.columns["qm"].u, assigned.reading.warnings) == (near([0.001]), ())


def test_a_voltage_is_no_uncertainty():
    assert table("qm [kg/s],U [V],U [m/s]\n2.0,0.1,5.5\n").reading.warnings == ()
