"""Each line that a refusal of a table, points or a trace offers, added as it stands, works."""

import re

import pytest

from checker.errors import InputError
from checker.units import split_value
from tests.readers.layouts import CLOUDS, XYZ, lines
from tests.readers.picking.test_meaning import LAB
from tests.readers.support import (
    as_options,
    column,
    near,
    points,
    refusal,
    table,
    trace,
    values,
    want,
    xlsx,
)


def dp(content, **options):
    return values(content, LAB, **options)["dp"]


def bore(content, **options):
    return values(content, [want("d", "m", "size"), want("D", "m", "size")], **options).get("d", [])


def share(content, **options):
    return values(content, [want("s", "%")], **options)["s"]


def x_in_m(content, **options):
    return points(content, **{"unit": "m"} | options).xyz[:, 0]


def x_in_mm(content, **options):
    return points(content, **options).xyz[:, 0] * 1000


def heights(content, **options):
    return trace(content, **options).height[:3]


def one_column(content, **options):
    return column(content, "Pa", pick="dp", **options).values


def hide_y(book):
    book["S"].column_dimensions["B"].hidden = True


def hide_run(book):
    book["S"].row_dimensions[2].hidden = True


BLOCKS = "qm [kg/s],dp [Pa],,qm [kg/s],dp [Pa]\n1,1.5,,3,3.5\n2,2.5,,,\n"
X, SHEET = XYZ[:, 0].tolist(), [["x", "y", "z"], *XYZ.tolist()]
STAGES = "n,dp [Pa]\n1,1.5\n\nAs left\nn,dp [Pa]\n1,2.5\n"
TURN = "".join(f"{30 * n},{n}.5,{n}.25\n" for n in range(12))
# The reader, the file, and what each line that is offered must give, in their order.
CASES = {
    "one heading, two names": (bore, "n,size [m]\n1,2.5\n", [[2.5], []]),
    "no unit": (dp, "n,dp\n1,2.5\n", [[2.5], [2.5]]),
    "per cent": (share, "n,s\n1,50\n", [[0.5], [0.5]]),
    "decimal": (dp, "dp [Pa]\n1,234\n", [[1.234], [1234]]),
    "codes": (dp, "dp [Pa],flag\n1.5,1\n2.5,0\n", [[1.5, None], [None, 2.5], [1.5, 2.5]]),
    "factor in a note": (dp, "n,dp [Pa]\n1,2.5\n\nMultiply dp by 100\n", [[250], [0.025], [2.5]]),
    "as found and as left": (dp, "As found\n" + STAGES, [[2.5], [1.5, 2.5]]),
    "two items": (dp, "Serial,dp [Pa]\n7,1.5\n7,2.5\n8,3.5\n", [[3.5], [1.5, 2.5, 3.5]]),
    "series of one column": (one_column, "As found\n" + STAGES, [[2.5], [1.5, 2.5]]),
    "corrected": (dp, "dp [Pa],dp corrected [Pa]\n1.5,2.5\n", [[1.5], [2.5]]),
    "unusual sets": (dp, "dp L [Pa],dp R [Pa]\n1.5,2.5\n", [[1.5, 2.5]]),
    "plain beside sets": (dp, "dp [Pa],dp A [Pa],dp B [Pa]\n1.5,2.5,3.5\n", [[2.5, 3.5]]),
    "a doubtful row": (dp, "n,dp [Pa]\nA,1.5\nB,2.5\nNominal,9\n", [[1.5, 2.5, 9], [1.5, 2.5]]),
    "two tables": (dp, "n,dp [Pa]\n1,1.5\n\nn,dp [kPa]\n1,2.5\n", [[1.5]]),
    "blocks": (dp, BLOCKS, [[1.5, 2.5, 3.5], [1.5, 2.5], [3.5]]),
    "a hidden run": (dp, xlsx({"S": [["dp [Pa]"], [1.5], [2.5]]}, hide_run), [[1.5, 2.5], [2.5]]),
    "rival points": (x_in_m, "X,Y,Z,Xm,Ym,Zm\n" + lines("0.5,0.5,0.5,{},{},{}"), [X, [0.5] * 4]),
    "points beside deviations": (
        x_in_m,
        "X,Y,Z,DX,DY,DZ\n" + lines("{},{},{},0.25,0.0,0.0"),
        [X, [x + 0.25 for x in X]],
    ),
    "size beside deviations": (bore, "d [m],Dev [m]\n2.5,0.1\n2.5,0.2\n", [[2.5, 2.5]]),
    "radius or diameter": (x_in_m, "z,r,diameter\n1.5,2.5,5.0\n2.5,3.5,7.0\n", [[2.5, 3.5]] * 2),
    "sheets of points": (x_in_m, xlsx({"Scan #1": SHEET, "Scan #2": SHEET[:-1]}), [X, X[:-1]]),
    "hidden coordinate": (x_in_m, xlsx({"S": SHEET}, hide_y), [X]),
    "mesh": (x_in_mm, CLOUDS["obj"][1], [X]),
    "radial reading": (
        heights,
        "Angle [deg],Deviation [m],Z [m]\n" + TURN,
        [[0.5, 1.5, 2.5], [0.25, 1.25, 2.25]],
    ),
}


@pytest.mark.parametrize(("read", "content", "expected"), CASES.values(), ids=CASES)
def test_each_offered_line_works(read, content, expected):
    with pytest.raises(InputError) as refusal:
        read(content)
    offered = re.findall(r"`(\w+: [^`]+)`", refusal.value.problems[0].remedy)
    for line, numbers in zip(
        [line for line in offered if ": N" not in line], expected, strict=True
    ):
        found = read(content, **as_options(line))
        assert list(found) == near([float("nan") if n is None else n for n in numbers])


@pytest.mark.parametrize(
    ("read", "content", "listed"),
    [
        (dp, "n,Wirkdruck [Pa],Druck [Pa]\n1,2.5,400\n", "column 2, 'Wirkdruck [Pa]' (2.5)"),
        (x_in_m, lines("7.5,{},{},{},0.5"), "column 2 (1.5, 4.125, -7.5, …)"),
        (heights, "s [m],u [m],v [m]\n" + TURN, "column 3, 'v [m]' (0.25, 1.25, 2.25, …)"),
    ],
)
def test_a_column_that_is_not_understood_is_listed_and_not_suggested(read, content, listed):
    with pytest.raises(InputError) as refusal:
        read(content)
    (problem,) = refusal.value.problems
    assert listed in problem.cause
    assert not re.search(r": \d", problem.remedy)


def test_a_unit_that_cannot_be_read_is_left_for_the_job_to_restate():
    content = "n,dp [0.1 kPa]\n1,2.5\n"
    with pytest.raises(InputError) as refusal:
        dp(content)
    assert re.findall(r"`([^`]+)`", refusal.value.problems[0].remedy) == ["units: {dp: UNIT}"]
    assert dp(content, units={"dp": "10^-1 kPa"}) == near([250])


def test_a_remedy_reaches_only_the_runs_with_that_remark():
    text = "n,dp [kPa],Situação\n1,9.5,aceito\n2,12.5,rejeitado\n3,18.5,aceito\n"
    accepted, rejected = table(text).reading.warnings
    assert "`keep: [line 2, line 4]`" in accepted
    assert "'rejeitado'" in rejected and "`skip: {line 3: REASON}`" in rejected


def test_an_ignored_note_may_change_its_date_but_not_its_words():
    text, ignore = "n,dp [kPa]\n1,9.5\n2,12.5\n\n{}\n", ("Formulär utgåva 2026-03-02",)
    assert table(text.format("Formulär utgåva 2026-04-17"), ignore=ignore).reading.warnings == ()
    both = text.format("Formulär utgåva 2026-04-17\nSista körningen läckte")
    (warning,) = table(both, ignore=ignore).reading.warnings
    assert "läckte" in warning


@pytest.mark.parametrize("equals", ["=", " = "])
def test_named_values_with_decimal_commas_are_no_table(equals):
    text = f"Misura,Valore\nDiametro{equals}44,158745\nCR{equals}0,0031\n"
    assert "Export the results as CSV" in refusal(column, text, unit="mm")


@pytest.mark.parametrize(
    ("typed", "meant"), [("1OO", "100"), ("l0.5", "10.5"), ("5O kPa", "50 kPa")]
)
def test_a_letter_in_place_of_a_digit_is_named(typed, meant):
    for message in (refusal(split_value, typed), refusal(dp, f"n,dp [kPa]\n1,9.5\n2,{typed}\n")):
        assert "in place of a digit" in message and f"Did you mean '{meant}'?" in message


def test_a_unit_that_looks_like_a_digit_is_still_a_unit():
    assert [split_value(text)[0] for text in ("5l/min", "5l", "5lb")] == [5, 5, 5]
