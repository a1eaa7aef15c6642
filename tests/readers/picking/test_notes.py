"""Lines that are left out of a table, and yet change what it means."""

from math import nan

import pytest

from tests.readers.support import near, points, refusal, table, values, want

HEAD, ROWS = "Run,qm [kg/s],dp [kPa],T [degC]\n", ["1,1.5,9.5,20.1\n", "2,2.5,18.5,20.2\n"]
TABLE = HEAD + "".join(ROWS)


def among(note):
    return f"{HEAD}{ROWS[0]}{note}\n{ROWS[1]}"


@pytest.mark.parametrize(
    "note",
    [
        "Note: multiply dp by 1000",
        "All dp values must be divided by 10^3",
        "Note: dp x 1000",
        "Note: dp is multiplied by 0.001",
        "Note: dp in thousands",
    ],
)
def test_a_factor_in_a_note(note):
    for answer in ({}, {"ignore": (note,)}, {"units": {"dp": "kPa"}}):
        message = refusal(table, f"{TABLE}\n{note}\n", **answer)
        assert message.startswith("data:5") and "`units: {dp: 10^3 kPa}`" in message
    found = table(f"{TABLE}\n{note}\n", units={"dp": "10^3 kPa"}, ignore=(note,))
    assert (found.columns["dp"].values, found.reading.warnings) == (near([9.5e6, 18.5e6]), ())


def test_a_factor_above_a_list_of_points():
    text = "Multiply x by 1000\nx,y,z\n1.5,2.5,3.5\n"
    assert "Multiply x by 1000" in refusal(points, text, unit="mm")


@pytest.mark.parametrize(
    "note", ["Range changed: dp in mbar from here", "# units changed to psi", "# temp now in degF"]
)
def test_a_change_of_unit_among_the_rows(note):
    assert refusal(table, among(note)).startswith("data:3")


@pytest.mark.parametrize("note", ["Units: p in bar and dp in kPa", "Note: p is now in bar"])
def test_another_columns_unit_among_the_rows(note):
    head = f"{note}\nn,dp [kPa],p [bar]\n"
    found = table(f"{head}1,9.5,2.5\n\n{head}2,18.5,2.5\n", ignore=(note,))
    assert (found.columns["dp"].values, found.reading.warnings) == (near([9500, 18500]), ())


def test_a_change_of_unit_among_points():
    text = "x,y,z\n1.5,2.5,3.5\nUnits: inch\n0.1,0.2,0.3\n"
    assert refusal(points, text, unit="mm").startswith("data:3")


@pytest.mark.parametrize("note", ["Note: dp in mbar", "The scale factor for dp is 1000"])
def test_a_note_that_casts_doubt_on_a_unit(note):
    text = f"{note}\n{TABLE}"
    (warning,) = table(text).reading.warnings
    assert warning.startswith("data:1") and f'`ignore: ["{note}"]`' in warning
    assert table(text.replace("dp [kPa]", "dp"), units={"dp": "kPa"}).reading.warnings
    found = table(text, ignore=(note,))
    assert (found.columns["dp"].values, found.reading.warnings) == (near([9500, 18500]), ())


@pytest.mark.parametrize(
    "note",
    [
        "Note: dp zero checked at 0.1 mbar",
        "Note: dp transmitter range 0 to 1000 mbar",
        "Note: barometer in mbar: 1013",
        "Note: dp was multiplied by 1.002",
        "Note: error = (qm - ref) / qm x 100",
        "Note: flow in the pipe was steady at all times",
        "Note: run 7 was invalid and is not listed",
        "Note: the highest flow was unsteady",
    ],
)
def test_a_note_that_is_not_understood_changes_nothing_and_draws_one_question(note):
    for text in (f"{note}\n{TABLE}", among(f"\n{note}"), f"{TABLE}\n{note}\n"):
        found = table(text)
        (warning,) = found.reading.warnings
        assert found.columns["dp"].values == near([9500, 18500]) and note in warning
        assert table(text, ignore=(note,)).reading.warnings == ()


@pytest.mark.parametrize(
    "line",
    [
        "Note: dp in kPa and flow in kg/s",
        "Approved by: M. Jones",
        "Calibrated by John Smith",
        "Page 1 of 1",
        "Pipe bore: 200.00 mm",
        "This certificate shall not be reproduced except in full",
    ],
)
def test_a_line_that_is_understood_draws_no_question(line):
    for text in (f"{line}\n\n{TABLE}", f"{TABLE}\n{line}\n"):
        assert table(text).reading.warnings == ()


def test_a_note_cannot_be_kept_as_a_blank_run():
    found = table(f"{TABLE}\nThe last two were rushed\n", keep=("line 5",))
    assert found.columns["dp"].values == near([9500, 18500])
    assert "were rushed" in found.reading.warnings[0]


def test_an_ignored_note_that_names_another_run_is_asked_about_again():
    text, ignore = TABLE + "\nNote: run {} leaked\n", ("Note: run 1 leaked",)
    assert table(text.format(1), ignore=ignore).reading.warnings == ()
    assert "run 2 leaked" in table(text.format(2), ignore=ignore).reading.warnings[0]


@pytest.mark.parametrize("body", ["n,p [bar]\n1,2.5\n", "Run,1\np [bar],2.5\nT [K],290\n"])
def test_relative_to_ambient_is_gauge(body):
    text = f"Static pressure relative to ambient\n{body}"
    assert values(text, [want("p", "Pa"), want("T", "K")], atmosphere=1e5)["p"] == [3.5e5]


@pytest.mark.parametrize(
    ("run", "note"),
    [("2*", "* invalid run, do not use"), ("2 †", "† Void"), ("2 (a)", "(a) rejected: leak")],
)
def test_a_footnote_that_withdraws_a_run(run, note):
    found = table(TABLE.replace("\n2,", f"\n{run},") + f"\n{note}\n")
    assert found.columns["dp"].values == near([9500, nan])
    assert "`skip: {line 3: REASON}`" in found.reading.warnings[0]


def test_another_footnote_is_quoted_in_the_question_about_its_run():
    text = TABLE.replace("\n2,", "\n2*,") + "\n* repeat of an invalid run\n"
    found = table(text)
    (warning,) = found.reading.warnings
    assert found.columns["dp"].values == near([9500, 18500])
    assert "`keep: [line 3]`" in warning and "repeat of an invalid run" in warning
    assert table(text, keep=("line 3",)).reading.warnings == ()


def test_a_gauge_instrument_makes_no_pressure_a_gauge_one_but_brings_a_warning():
    text, wanted = (
        "Gauge pressure transmitter: No. 610\n\np1 [kPa]\n400.5\n401.5\n",
        [want("p1", "Pa")],
    )
    found = table(text, wanted)
    assert list(found.columns["p1"].values) == [400.5e3, 401.5e3]
    assert "Gauge pressure transmitter" in found.reading.warnings[0]
    assert list(table(text, wanted, atmosphere=1e5).columns["p1"].values) == [500.5e3, 501.5e3]


def test_gauge_readings_that_were_made_absolute():
    note = "Pressures are absolute. Gauge readings were corrected with the barometer."
    found = table(f"p1 [kPa]\n400.5\n401.5\n{note}\n", [want("p1", "Pa")], ignore=(note,))
    assert (found.columns["p1"].values[0], found.reading.warnings) == (400.5e3, ())


@pytest.mark.parametrize("note", ["* over barometer", "* less 0.35"])
def test_a_footnote_to_a_heading_in_use_is_asked_about(note):
    text = "n,dp* [kPa]\n1,9.5\n2,18.5\n\n"
    (warning,) = table(f"{text}{note}\n").reading.warnings
    assert note in warning
    assert not table(f"{text}{note}\n", ignore=(note,)).reading.warnings


@pytest.mark.parametrize("heading", ["K", "K [-]", "Gain"])
def test_an_unread_column_near_one_may_be_a_factor(heading):
    text = f"qm [kg/s],{heading}\n1.5,1.02\n2.5,1.02\n"
    (warning,) = table(text).reading.warnings
    assert heading in warning
    assert not table(text, ignore=("2",)).reading.warnings
    assert not table(text.replace("1.02", "120")).reading.warnings


def test_a_column_headed_as_a_ratio_of_the_spec_is_no_factor():
    wanted = [want("qm", "kg/s"), want("C", "", own=False)]
    assert not table("qm [kg/s],C theory\n1.5,0.98\n2.5,0.99\n", wanted).reading.warnings


@pytest.mark.parametrize("text", ["n,dp [kPa] ×0.1\n1,95\n", "n,dp [kPa]\n1,95\n\ndp x 0.1\n"])
def test_a_factor_below_one_is_refused_though_the_column_is_named(text):
    assert "`units: {dp: 10^-1 kPa}`" in refusal(table, text, columns={"dp": "2"})
    found = table(text, columns={"dp": "2"}, units={"dp": "10^-1 kPa"})
    assert found.columns["dp"].values == near([9500])


def test_naming_a_column_is_not_offered_as_the_whole_answer_to_a_factor():
    (warning,) = table("n,dp ×2 [kPa]\n1,9.5\n").reading.warnings
    assert "is a factor, first apply it" in warning
