"""What a table in service or in a comparison states is heeded. All data are made up."""

import json
import re

import pytest
import yaml

import checker
from checker.errors import InputError
from tests.support import record_of, values

R = 8.314472
WATER = {"fluid": "water", "p1_service": "6 bar", "T1_service": "20 degC", "dp_service": "25 kPa"}
CONE = {"D": "200 mm", "d_cone": "160 mm", "straight_lengths": "sufficient", "alpha": "16 ppm/K"}
CONE_RUNS = "Re_D,C\n2e5,0.8200\n3e5,0.8198\n4e5,0.8201\n6e5,0.8199\n8e5,0.8202\n"
READINGS = "p1 [bar],T1 [degC],dp [kPa]\n6,20,25\n6,20,26\n"
NOZZLE = {"d": "5 mm", "fluid": "air", "upstream": "plenum"}


@pytest.fixture
def table(tmp_path):
    def written(text, name="table", **keys):
        (path := tmp_path / f"{name}.csv").write_text(text, "utf-8")
        return {"file": str(path)} | keys

    return written


def flow(spec, inputs):
    return values(record_of(spec, inputs))["qm_service"]


@pytest.mark.parametrize(
    ("spec", "meter", "text", "typed"),
    [
        (
            "iso9300-2005-toroidal",
            NOZZLE,
            "Static pressure [kPa],Static temperature [degC],RH [%]\n100,35,90\n",
            {"p0_service": "100 kPa", "T0_service": "35 degC", "humidity_service": "90 %"},
        ),
        (
            "iso5167-5-cone",
            CONE | {"fluid": "air"},
            "p1 [kPa],T1 [degC],dp [kPa],Relative humidity [%]\n100,60,5,90\n",
            {"p1_service": "1 bar", "T1_service": "60 degC", "dp_service": "5 kPa"}
            | {"humidity_service": "90 %"},
        ),
    ],
)
def test_a_column_in_service_is_that_in_service(table, spec, meter, text, typed):
    dry = {name: value for name, value in typed.items() if name != "humidity_service"}
    read = flow(spec, meter | {"service": table(text)})
    assert read == pytest.approx([flow(spec, meter | typed)], rel=1e-12)
    assert read[0] < 0.995 * flow(spec, meter | dry)


@pytest.mark.parametrize(
    ("heading", "number", "keys", "inputs"),
    [
        ("Molar flow [mol/s]", 20, {}, {}),
        ("Reference flow [kg/s]", 0.58, {}, {"M": "29 g/mol"}),
        ("Standard flow [m^3/s]", 20 * R * 273.15 / 101325, {}, {"T_std": "0 degC"}),
        ("Flow (actual) [m^3/s]", 20 * R * 300 / 84e3, {}, {"p_act": "84 kPa", "T_act": "300 K"}),
        (
            "Flow [Nm3/h]",
            72000 * R * 273.15 / 1e5,
            {"reference": {"temperature": "0 degC", "pressure": "1 bar"}},
            {},
        ),
    ],
)
@pytest.mark.parametrize("spec", ["epa-1065-cfv", "epa-1066-cfv"])
def test_a_reference_flow_may_be_of_any_kind(table, spec, heading, number, keys, inputs):
    runs = table(f"p_in [kPa],T_in [K],p_out [kPa],{heading}\n98,297,49,{number!r}\n", **keys)
    found = values(record_of(spec, {"calibration": runs} | inputs))
    assert found["n_ref"] == pytest.approx([20], rel=1e-9)
    assert found["r"] == pytest.approx([0.5])


def test_scfm_needs_its_reference_conditions(table):
    runs = table("p_in [kPa],T_in [K],dp [kPa],Flow [scfm]\n98,297,38,1100\n")
    with pytest.raises(InputError, match="reference: "):
        record_of("epa-1066-cfv", {"calibration": runs})


@pytest.mark.parametrize(
    ("title", "is_warned"),
    [
        ("Cone diameter: 160.8 mm", True),
        ("Cone diameter: 200 mm", True),
        ("Cone diameter: 6.30 in", False),
        ("Bore: 200.0 mm", False),
        ("Cone diameter [mm],160.8", True),
        ("Beta: 0.61", True),
        ("Tap diameter: 6 mm", False),
        ("Serial No: 18", True),
        ("Serial No: 0017", False),
        ("Serial No: FE17", False),
        ("Serial No: FF-17", True),
        ("Serial No: 17-2", True),
        ("Serial No: 17 (as stamped)", False),
        ("Fluid: air", True),
        ("Fluid: Argon 5.0", True),
        ("Fluid: feedwater", False),
        ("Fluid: H2O (demin.)", False),
        ("Fluid: demineralised water", False),
    ],
)
def test_a_title_is_held_against_the_job(table, title, is_warned):
    runs = {"calibration": table(f"{title}\n{CONE_RUNS}"), "U_calibration": "0.15 %"}
    record = record_of("iso5167-5-cone", CONE | WATER | runs, item={"serial": "FE-17"})
    # No value is worked out with the fluid from a table of finished coefficients.
    is_held = is_warned and not title.startswith("Fluid")
    assert record["verdict"] == ("inconclusive" if is_held else "pass")
    # The reader asks about unknown words in any title, whatever the job says.
    warnings = [text for text in record["warnings"] if "is not understood" not in text]
    assert [re.split(": |,", title)[1] in text for text in warnings] == [True] * is_warned
    assert warnings == record["warnings"] or re.search("demin|stamped|Argon", title)


def cone_in_service(service):
    inputs = CONE | {"shape": "conforming", "fluid": "water", "service": service}
    scope = ["geometry", "installation"]
    return record_of("iso5167-5-cone", inputs, item={"serial": "17"}, scope=scope)


@pytest.mark.parametrize(
    "text",
    [
        f"Fluid: Wasser\n{READINGS}",
        f"Fluid: Al's oil\n{READINGS}",
        f"Transmitter: 3051\nModel: CD2\nSerial No: 998877\n{READINGS}",
        f"Reference meter,Coriolis,Bore,100.0 mm\n{READINGS}",
        f"Serial No: 17 / FE-101\n{READINGS}",
        f"Serial No: 17/2024\n{READINGS}",
        f"Pipe diameter: 219.1 mm\n{READINGS}",
        f"Diameter: 150.0 mm\n{READINGS}",
        f"Cone diameter: 158 mm\n{READINGS}",
        f"Cone diameter: 150.0\n{READINGS}",
        "Fluid,p1 [bar],T1 [degC],dp [kPa]\ncondensate,6,20,25\ncondensate,6,20,26\n",
        "Serial No,p1 [bar],T1 [degC],dp [kPa]\n1,6,20,25\n2,6,20,26\n",
    ],
)
def test_what_may_mean_something_else_is_one_warning_that_one_key_ends(table, text):
    record = cone_in_service(table(text))
    assert record["verdict"] == "pass"
    (warning,) = record["warnings"]
    remedy = re.findall(r"`((?:accept|ignore): .*?)`", warning)[-1].replace("REASON", "Checked")
    record = cone_in_service(table(text, **yaml.safe_load(remedy)))
    assert (record["verdict"], record["warnings"]) == ("pass", [])
    assert ("Checked" in str(record["assumptions"])) == remedy.startswith("accept")


@pytest.mark.parametrize(
    "title",
    [
        "Transmitter: 3051\nMeter: cone\nSerial No: 018",
        "Cone diameter: 160.8 ± 0.1 mm",
        "Fluid: air",
    ],
)
def test_a_table_of_another_item_passes_only_with_the_remedy_that_is_offered(table, title):
    def checked(**keys):
        return cone_in_service(table(f"{title}\n{READINGS}", **keys))

    record = checked()
    assert record["verdict"] == "inconclusive"
    remedy = re.search(r"`(accept: .*)`", record["warnings"][0])[1]
    with pytest.raises(InputError, match="without a reason"):
        checked(**yaml.safe_load(remedy))
    record = checked(**yaml.safe_load(remedy.replace("REASON", "A slip of the rig's")))
    assert record["verdict"] == "pass"
    (warning,) = record["warnings"]
    assert warning.endswith("for this reason: A slip of the rig's.")
    assert checked(accept={"19": "Another value"})["verdict"] == "inconclusive"


@pytest.mark.parametrize(
    ("heading", "own", "other", "is_warned"),
    [
        ("Serial", "17", "18", True),
        ("Cone diameter [mm]", "160", "150", True),
        ("Level [mm]", "160", "150", False),
    ],
)
def test_each_row_is_held_against_the_job(table, heading, own, other, is_warned):
    rows = f"p1 [bar],T1 [degC],dp [kPa],{heading}\n6,20,25,{own}\n6,20,26,{other}\n"
    record = cone_in_service(table(rows))
    assert [other in text for text in record["warnings"]] == [True] * is_warned
    assert record["verdict"] == ("inconclusive" if is_warned else "pass")


@pytest.mark.parametrize(
    ("titles", "pick", "verdict"),
    [
        (["Serial No: 17", "Serial No: 18"], "17", "pass"),
        (["Serial No: 17", "Serial No: 18"], "18", "inconclusive"),
        (["Serial No: 18", "Serial No: 17"], "18", "inconclusive"),
        (["Serial No: 18", "Serial No: 17"], "all", "inconclusive"),
        (["Meter: venturi; Serial No: 18; Date: 2026-01-02"], None, "inconclusive"),
        (["Serial No: 17   Date: 2026-01-02"], None, "pass"),
        (["Serial No: 17 as found"], None, "pass"),
    ],
)
def test_the_serial_is_that_of_the_runs_that_are_read(table, titles, pick, verdict):
    series = (f"{t}\nRe_d,C\n5.{n}e5,0.995\n7.{n}e5,0.9951\n" for n, t in enumerate(titles))
    runs = table("\n".join(series), **({"pick": pick} if pick else {}))
    inputs = {"d": "100 mm", "D": "200 mm", "type": "machined", "calibration": runs}
    record = record_of("asme-venturi", inputs, item={"serial": "17"}, scope=["calibration"])
    assert record["verdict"] == verdict


@pytest.mark.parametrize(("serial", "verdict"), [("17", "pass"), ("18", "inconclusive")])
def test_a_single_input_from_a_file_is_of_the_item_too(table, serial, verdict):
    inputs = {"d": table(f"Serial,d [mm]\n{serial},100.01\n"), "D": "200 mm", "type": "machined"}
    inputs |= {"Ra": "0.4 um", "tap_diameter": "6 mm", "tap_edges": "sharp"}
    record = record_of("asme-venturi", inputs, item={"serial": "17"}, scope=["geometry"])
    assert record["verdict"] == verdict


def test_an_unread_pressure_is_not_offered_as_the_plates_modulus(table):
    plate = {"d": "100 mm", "D": "200 mm", "tapping": "flange", "thickness": "6 mm"}
    rows = table("p1 [bar],T1 [degC],dp [kPa],Header [bar]\n6,20,25,9\n")
    record = record_of("iso5167-2-orifice", plate | {"fluid": "water", "service": rows})
    assert values(record)["plate_slope"][0] > 0
    assert not any("plate_modulus" in text for text in record["warnings"])


@pytest.mark.parametrize(
    ("spec", "coefficient", "heading", "cells", "ratio"),
    [
        ("epa-1065-cfv", {"C_d_mean": 0.985, "d": "60 mm", "D": "120 mm", "M": "29 g/mol"},
         "Z", (1, 0.99), 0.99**-0.5),
        # By the example in 40 CFR 1065.645(a), water boils at 1.186581 kPa at 282.65 K.
        ("epa-1066-cfv", {"K_v_mean": "0.075 m^3*K^0.5/(kPa*s)"},
         "RH [%]", (0, 100), 1 - 0.01186581 * (1 - 18.01528 / 28.96559)),
    ],
)  # fmt: skip
def test_an_emission_venturi_heeds_each_rows_gas(table, spec, coefficient, heading, cells, ratio):
    rows = "".join(f"100,282.65,30,{cell}\n" for cell in cells)
    service = table(f"p_in [kPa],T_in [K],dp [kPa],{heading}\n{rows}")
    first, second = flow(spec, coefficient | {"service": service})
    assert second / first == pytest.approx(ratio, rel=1e-6)


@pytest.mark.parametrize(("bore", "is_warned"), [("10.04 mm", True), ("10.0 mm", False)])
def test_a_comparison_asks_about_a_diameter_that_it_did_not_read(table, bore, is_warned):
    tables = {
        "before": table("Bore: 10.00 mm\nRe_d,C\n2e5,0.9901\n3e5,0.9905\n", "before"),
        "after": table(f"Bore: {bore}\nRe_d,C\n2e5,0.9902\n3e5,0.9907\n", "after"),
    }
    warnings = record_of("calibration-comparison", tables)["warnings"]
    assert any("d_after" in text for text in warnings) == is_warned


@pytest.mark.parametrize(("step", "is_warned"), [(0.0001, False), (0, True)])
def test_rounded_repeats_of_a_tap_set_may_coincide(table, step, is_warned):
    flows = [(f"{1.1 + n / 5:.2f}e6", 0.9970) for n in range(10)]
    again = [(Re, C + step * (n > 2)) for n, (Re, C) in enumerate(flows)]
    rows = "".join(f"A,{Re},{C:.4f}\n" for Re, C in flows + again)
    record = record_of("ptc6-2004", {"calibration": table(f"Tap set,Re_d,C\n{rows}")})
    assert any("identical cop" in text for text in record["warnings"]) == is_warned


@pytest.mark.parametrize(
    "stated",
    [
        {"fluid": "diesel", "rho": "850 kg/m^3", "mu": "3 cP"},
        {"fluid": "water", "fluid_service": "oil", "rho_service": "850 kg/m^3"}
        | {"mu_service": "3 cP"},
    ],
)
def test_one_coefficient_serves_in_a_fluid_that_is_not_known(stated):
    inputs = CONE | WATER | {"C": 0.83, "U_calibration": "0.2 %"} | stated
    record = record_of("iso5167-5-cone", inputs, scope=["geometry", "installation"])
    expected = 0.83 * 0.0113097336 * (2 * 850 * 25e3 / (1 - 0.6**4)) ** 0.5
    assert values(record)["qm_service"] == pytest.approx(expected, rel=1e-8)
    assert record["verdict"] == "pass"
    assert record["warnings"] == []


def test_a_column_may_name_an_unknown_fluid_beside_its_properties(table):
    headings = "Fluid,p1 [bar],T1 [degC],dp [kPa],rho [kg/m^3],mu [cP]"
    runs = {"calibration": table(CONE_RUNS, "runs"), "U_calibration": "0.15 %", "fluid": "water"}
    service = table(f"{headings}\ndiesel,6,20,90,850,3\n")
    record = record_of("iso5167-5-cone", CONE | runs | {"service": service})
    expected = 0.82 * 0.0113097336 * (2 * 850 * 90e3 / (1 - 0.6**4)) ** 0.5
    assert values(record)["qm_service"] == pytest.approx([expected], rel=2e-4)
    assert record["warnings"] == []


def test_a_missing_reading_or_calibration_is_named():
    (warning,) = record_of("iso5167-5-cone", CONE | WATER)["warnings"]
    assert "`scope: [geometry, installation]`" in warning
    record = record_of("iso9300-2005-toroidal", NOZZLE | {"p0_service": "5 bar"})
    (reason,) = next(c["reasons"] for c in record["criteria"] if c["id"] == "service-flow")
    assert "T0_service" in reason


@pytest.mark.parametrize(
    ("title", "heading", "more", "keys"),
    [
        ("", "U [%],k", ",3", {}),
        ("Uncertainties are for k = 3\n", "Uncertainty [%]", "", {}),
        ("", "U (k=3) [%]", "", {}),
        ("", "U [%]", "", {"k": 3}),
    ],
)
def test_a_comparison_heeds_the_coverage_factor(table, title, heading, more, keys):
    text = f"{title}Re_d,C,{heading}\n2e5,0.9898,0.3{more}\n3e5,0.9908,0.3{more}\n"
    record = record_of("calibration-comparison", {"before": table(text, **keys)})
    assert values(record)["U_run_before"] == pytest.approx([0.002, 0.002])


def compared(table, earlier, later):
    """The same coefficients at other flows, under two titles."""
    runs = {
        "before": table(f"{earlier}\nRe_d,C\n2e5,0.990\n3e5,0.990\n4e5,0.990\n", "before"),
        "after": table(f"{later}\nRe_d,C\n2.5e5,0.9901\n3.5e5,0.9901\n4e5,0.9901\n", "after"),
    }
    return record_of("calibration-comparison", runs | {"U_before": "0.1 %", "U_after": "0.1 %"})


@pytest.mark.parametrize("title", ["Throat diameter: {} mm", "Throat diameter [mm],{}"])
@pytest.mark.parametrize(("d", "verdict"), [(10.04, "fail"), (10.002, "pass")])
def test_a_comparison_takes_each_diameter_from_its_title(table, title, d, verdict):
    record = compared(table, title.format("10.000"), title.format(d))
    assert values(record)["shift"] == pytest.approx((d / 10) ** 2 * 0.9901 / 0.99 - 1)
    assert (record["verdict"], record["warnings"]) == (verdict, [])


@pytest.mark.parametrize(
    ("title", "verdict"),
    [
        ("Serial No: {}\nTransmitter: 3051\nSerial No: 55", "inconclusive"),
        ("Beta: 0.6{}", "inconclusive"),
        ("Transmitter: 3051\nSerial No: {}", "pass"),
        ("Pipe diameter: 20{}.0 mm", "pass"),
    ],
)
def test_compared_titles_that_differ_hold_the_verdict_only_if_of_the_item(table, title, verdict):
    record = compared(table, title.format(1), title.format(8))
    assert (record["verdict"], len(record["warnings"])) == (verdict, 1)


def test_a_diameter_that_was_measured_again_is_no_drift_and_hides_none(tmp_path):
    def stored(name, d, gain):
        runs = {
            "dp": ["10 kPa", "40 kPa", "90 kPa"],
            "qm": [f"{35 * n * gain} kg/s" for n in (1, 2, 3)],
            "rho": "1000 kg/m^3",
            "mu": "1 mPa*s",
        }
        sizes = {"type": "machined", "d": {"value": d, "U": "0.3 mm"}, "D": "200 mm"}
        record = record_of("asme-venturi", sizes | runs | {"U_calibration": "0.1 %"})
        (path := tmp_path / f"{name}.json").write_text(json.dumps(record))
        return {name: {"file": str(path)}}

    reports = stored("before", "100 mm", 1) | stored("after", "100.2 mm", 1.002)
    record = record_of("calibration-comparison", reports)
    found = values(record)
    assert record["quantities"]["shift"]["U"] == pytest.approx(0.001 * 2**0.5 * 1.002)
    assert found["shift"] == pytest.approx(0.002)
    assert found["E_n_max"] == pytest.approx(2**0.5)


@pytest.mark.parametrize(("more", "is_asked"), [({}, True), ({"humidity": "45 %"}, False)])
def test_a_dew_point_is_asked_about_where_the_air_is_taken_as_dry(table, more, is_asked):
    runs = table("p0 [kPa],T0 [degC],qm [kg/h],Dew point [degC]\n470,20.1,173.35,7.5\n")
    inputs = {"d": "7.45 mm", "fluid": "air", "calibration": runs} | more
    record = record_of("iso9300-2005-toroidal", inputs, scope=["calibration"])
    assert ["humidity" in text for text in record["warnings"] if "Dew" in text] == [True] * is_asked


def test_a_column_with_a_slip_in_its_unit_is_named_where_its_input_is_missing(table):
    runs = table("qm [kg/s],Dp (K Pa),T1 [degC],p1 [kPa]\n10,12.4,20,400\n")
    inputs = {"d": "50 mm", "D": "100 mm", "fluid": "water", "calibration": runs}
    with pytest.raises(InputError, match=r"Dp \(K Pa\)"):
        checker.evaluate(checker.load_spec("dp-calibration"), "C", inputs)
