"""A calibration run and a reading in service state the same things. All data are made up."""

import pytest

from tests.support import record_of, values, verdicts

R = 8.314472
CONE = {"D": "200 mm", "d_cone": "160 mm", "alpha": "16 ppm/K", "fluid": "air"}
NOZZLE = {"d": "5 mm", "fluid": "air", "upstream": "plenum"}
READING = {"p0_service": "5 bar", "T0_service": "20 degC"}


@pytest.fixture
def table(tmp_path):
    def written(text):
        (path := tmp_path / "table.csv").write_text(text, "utf-8")
        return {"file": str(path)}

    return written


@pytest.mark.parametrize(("name", "suffix"), [("calibration", ""), ("service", "_service")])
@pytest.mark.parametrize(
    ("heading", "quantity", "sound", "wrong", "words"),
    [
        ("p2 [kPa]", "p2", 475, 250, "downstream pressure lies between the upstream one and"),
        ("M [g/mol]", "molar_mass", 28.96, 16.04, "that of its stated molar mass"),
    ],
)
def test_a_further_column_is_held_against_the_readings(
    table, name, suffix, heading, quantity, sound, wrong, words
):
    def checked(cell):
        text = f"p1 [kPa],T1 [degC],dp [kPa],{heading}\n500,20,25,{cell}\n"
        return record_of("iso5167-5-cone", CONE | {name: table(text)})

    record = checked(sound)
    assert record["quantities"][quantity + suffix]["origin"] == "declared"
    assert words not in str(record["warnings"])
    record = checked(wrong)
    assert words in str(record["warnings"])
    assert verdicts(record)["service-flow" if suffix else "reynolds-number"] == "inconclusive"


@pytest.mark.parametrize("heading", ["m [kg]", "M [kg]", "M"])
def test_a_weighed_mass_is_no_molar_mass(table, heading):
    runs = table(f"p1 [kPa],T1 [degC],dp [kPa],qm [kg/s],{heading}\n500,20,25,5.3,530\n")
    record = record_of("iso5167-5-cone", CONE | {"calibration": runs})
    assert record["quantities"]["molar_mass"]["origin"] != "declared"


@pytest.mark.parametrize(
    ("name", "criterion"), [("calibration", "back-pressure"), ("service", "service-back-pressure")]
)
@pytest.mark.parametrize(
    ("heading", "cell"), [("Outlet pressure [kPa]", 475), ("p2/p0", 0.95), ("r", 0.95)]
)
def test_a_sonic_nozzles_back_pressure_is_read_in_either_table(
    table, name, criterion, heading, cell
):
    readings = table(f"p0 [kPa],T0 [degC],{heading}\n500,20,{cell}\n")
    cone = {"d_exit": "7 mm", "cone_length": "15 mm"}
    record = record_of("iso9300-2005-toroidal", NOZZLE | cone | {name: readings})
    assert verdicts(record)[criterion] == "fail"


def test_a_dew_point_below_freezing_gives_a_flow():
    """Supercooled water has a vapour pressure of 286 Pa at −10 °C."""
    reading = {"p1_service": "100 kPa", "T1_service": "300 K", "T_dew_service": "-10 degC"}
    found = values(record_of("epa-1066-cfv", {"K_v_mean": "0.07 m^3*K^0.5/(kPa*s)"} | reading))
    molar_mass = 28.96559e-3 * (1 - 0.00286) + 18.01528e-3 * 0.00286
    expected = 0.07 * 100 / 300**0.5 * 101325 * molar_mass / (R * 293.15)
    assert found["qm_service"] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("own", "expected"), [("0.1 %", 0.002), ("0.2 %", 0.002), ("0.3 %", 0.003)]
)
@pytest.mark.parametrize(
    ("spec", "name", "number", "inputs"),
    [
        (
            "iso5167-5-cone",
            "C",
            0.82,
            CONE
            | {"fluid": "water", "p1_service": "6 bar", "T1_service": "20 degC"}
            | {"dp_service": "25 kPa"},
        ),
        (
            "iso9300-2005-toroidal",
            "C_d",
            0.99,
            {"d": "5 mm", "C_star": 0.686, "M": "28.96 g/mol", "mu0": "18 uPa*s"} | READING,
        ),
    ],
)
def test_the_greater_of_two_uncertainties_of_one_coefficient_stands(
    spec, name, number, inputs, own, expected
):
    stated = {name: {"value": number, "U": own}, "U_calibration": "0.2 %"}
    flow = record_of(spec, inputs | stated)["quantities"]["qm_service"]
    assert 2 * flow["u"] / flow["value"] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("Re_d", "verdict"), [(3.3e5, "pass"), (3e4, "not-evaluated")])
def test_a_sonic_nozzles_one_run_serves_on_request_near_its_own_reynolds_number(Re_d, verdict):
    run = {
        "C_d": 0.99,
        "Re_d": Re_d,
        "U_calibration": "0.1 %",
        "service_coefficient": "calibration",
    }
    record = record_of("iso9300-2005-toroidal", NOZZLE | READING | run)
    assert values(record)["C_d_service"] == pytest.approx(0.99)
    assert verdicts(record)["service-flow"] == verdict


@pytest.mark.parametrize(
    ("set_b", "verdict"), [((100, 400), "pass"), ((102.01, 396.01), "inconclusive")]
)
def test_opposite_errors_of_two_tap_sets_do_not_cancel(table, set_b, verdict):
    text = "dp A [kPa],dp B [kPa]\n100,{}\n400,{}\n".format(*set_b)
    nozzle = {"d": "100 mm", "D": "250 mm", "tap_set": ["A", "B"], "C_x_mean": [1.0054, 1.0054]}
    stated = {"C_x_scatter": 1e-4, "U_calibration": "0.1 %", "fluid": "water"}
    reading = {"p1_service": "20 bar", "T1_service": "20 degC", "service": table(text)}
    assert verdicts(record_of("ptc6-2004", nozzle | stated | reading))["service-flow"] == verdict


@pytest.mark.parametrize(
    ("points", "copies", "verdict"),
    [(12, 1, "not-evaluated"), (60, 3, "pass"), (60, 30, "not-evaluated")],
)
@pytest.mark.parametrize(
    ("spec", "criterion"), [("epa-1066-cfv", "choked-points"), ("wltp-cfv", "spread")]
)
def test_copies_stop_a_verdict_unless_they_are_a_few_in_a_long_log(
    table, spec, criterion, points, copies, verdict
):
    pressures = [100 - 20 * row / points for row in (*range(points), *range(copies))]
    rows = "".join(f"{p},300,{p - 40},{p * (0.003 + p * 1e-8)}\n" for p in pressures)
    runs = table("p_in [kPa],T_in [K],dp [kPa],V_std [m^3/s]\n" + rows)
    record = record_of(spec, {"calibration": runs})
    assert verdicts(record)[criterion] == verdict
    assert "is a copy of another" in str(record["warnings" if verdict == "pass" else "criteria"])
