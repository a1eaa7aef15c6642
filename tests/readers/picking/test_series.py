"""Separate calibrations in one table are not merged unasked, and one calibration is not split."""

import pytest

from checker.readers import ReadOptions, describe
from tests.readers.support import RUNS, as_file, refusal, table, values, want, xlsx

HEAD = "qm [kg/s],dp [Pa],T [K]\n"
ONE, TWO = "1.5,10.5,290\n2.5,20.5,290\n", "1.5,11.5,290\n2.5,21.5,290\n"


def labelled(heading, *labels):
    rows = zip(labels, (ONE + TWO).splitlines(), strict=True)
    return f"{heading},{HEAD}" + "".join(f"{label},{row}\n" for label, row in rows)


@pytest.mark.parametrize(
    ("text", "second"),
    [
        (f"As found\n{HEAD}{ONE}\nAs left\n{HEAD}{TWO}", "As left"),
        (f"{HEAD}AS-FOUND DATA\n{ONE}AS-LEFT DATA\n{TWO}", "as left"),
        (f"{HEAD}{ONE}\nAfter cleaning\n{TWO}", "after cleaning"),
        (f"Serial no: N1\n{HEAD}{ONE}\nSerial no: N2\n{HEAD}{TWO}", "N2"),
        (labelled("Serial", "N1", "N1", "N2", "N2"), "N2"),
        (labelled("Meter S/N", "N1", "", "N2", ""), "N2"),
        (labelled("Condition", "as found", "as found", "As left", "as left"), "as left"),
    ],
)
def test_one_series_is_picked(text, second):
    assert "separate series" in refusal(table, text)
    assert "separate series" in refusal(table, text, pick="other")
    assert values(text, pick=second)["dp"] == [11.5, 21.5]
    assert "separate series" in describe(as_file(text), ReadOptions()).tables[0].notes[-1]


@pytest.mark.parametrize(
    "text",
    [
        f"As found / as left\n{HEAD}{ONE}\nAs found / as left\n{HEAD}{TWO}",
        f"As found: in tolerance\nAs left: in tolerance\n{HEAD}{ONE}{TWO}",
        f"As found\n{HEAD}{ONE}{TWO}\nAs left: OK\n",
        f"Serial: N1\nSerial: DP77\n{HEAD}{ONE}\nSerial: N1\n{HEAD}{TWO}",
        f"Ascending\n{HEAD}{ONE}\nDescending\n{HEAD}{TWO}",
        labelled("Serial No", 1, 2, 3, 4),
        labelled("Serial", "N1", "N1", "N1", "N1"),
        labelled("Transmitter serial", "A1", "A1", "A2", "A2"),
    ],
)
def test_one_calibration(text):
    found = table(text)
    assert (len(found.places), found.reading.warnings) == (4, ())


def test_a_spec_that_reads_the_serial_has_every_item():
    text = labelled("Serial", "N1", "N1", "N2", "N2")
    assert len(values(text, [*RUNS, want("nozzle", None, "serial")])["nozzle"]) == 4


def test_a_series_in_a_sheet():
    head = HEAD.strip().split(",")
    book = xlsx({"S": [["As found"], head, [1, 10, 290], [], ["As left"], head, [1, 11, 290]]})
    assert values(book, sheet="S", pick="as left")["dp"] == [11]


def test_a_series_under_other_headings_is_named_as_the_cause():
    text = f"As found\n{HEAD}{ONE}\nAs left\n{HEAD.replace('Pa', 'kPa')}{TWO}"
    assert refusal(table, text, pick="as left").startswith("data:7: A second table")
