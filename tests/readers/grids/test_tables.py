"""A certificate saved in many ways gives the same runs, or an error at the line at fault."""

from math import nan

import pytest

from checker.readers import LeftOut
from tests.readers.support import BORES, column, near, refusal, table, values

HEAD = "run,dp [kPa],qm [kg/s],T [K]\n"
ROWS = "1,12.5,0.25,293.1\n2,1050.25,2.5,294.2\n3,40.75,0.5,293.9\n"
CLEAN = HEAD + ROWS
EXPECTED = {"dp": [12500, 1050250, 40750], "qm": [0.25, 2.5, 0.5], "T": [293.1, 294.2, 293.9]}
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
SIDEWAYS = (
    "run,1,2,3\ndp [kPa],12.5,1050.25,40.75\nqm [kg/s],0.25,2.5,0.5\nT [K],293.1,294.2,293.9\n"
)

SAME = {
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "bars": CLEAN.replace(",", " | "),
    "single spaces": CLEAN.replace(",", " "),
    "padded": CLEAN.replace(",", " , "),
    "sep=": "sep=$\n" + CLEAN.replace(",", "$"),
    "decimal commas": GERMAN,
    "decimal commas and tabs": GERMAN.replace(";", "\t"),
    "decimal commas and spaces": GERMAN.replace(";", "  "),
    "quoted decimal commas": '"' + GERMAN.replace(";", '","').replace("\n", '"\n"')[:-1],
    "thousands points": GERMAN.replace("1050", "1.050"),
    "thousands commas": CLEAN.replace("1050.25", '"1,050.25"'),
    "thousands spaces": GERMAN.replace("1050", "1\u202f050"),
    "thousands apostrophes": CLEAN.replace("1050", "1'050"),
    "exponents": CLEAN.replace(",0.25,", ",2.5D−01,").replace("12.5", "+1.25E+001"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators under the header": HEAD + ROWS.replace("\n", ",,\n"),
    "leading separators": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "no last line end": CLEAN.strip(),
    "empty rows": "\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "titles": "Certificate 17, page 1 of 2\nNozzle,N-7\nT [K],293.15\n\n" + CLEAN,
    "a title that is a name": "Flow\n" + CLEAN,
    "comments": "# logged\n#" + CLEAN.replace("2,1050", "# valve moved, 3 turns\n2,1050"),
    "a count": "3\n" + CLEAN,
    "dashes under the header": HEAD + "-,-,-,-\n" + ROWS,
    "capitals": CLEAN.upper(),
    "wide brackets": CLEAN.replace("[", "（").replace("]", "）"),
    "two files joined": CLEAN.replace("3,40", "\ufeff" + HEAD + "3,40"),
    "one average under a heading": CLEAN + "\nAverage values:\n,,293.7,Temp\n",
    "an average in another language": CLEAN + "平均,367.83,1.083,293.7\n",
    "an average with a long label": CLEAN + "Average of the two accepted runs,26.6,0.375,293.5\n",
    "sideways with descriptions": "Quantity,Symbol,Unit,1,2,3\n"
    + "".join(f"The value,{row}\n" for row in SIDEWAYS.splitlines()[1:])
    .replace(" [", ",")
    .replace("]", ""),
    "a ruler": HEAD + "---,---,---,---\n" + ROWS + "=========\n",
    "a row of units": "run,dp,qm,T\n-,kPa,kg/s,K\n" + ROWS,
    "a row of bracketed units": "run,dp,qm,T\n[1],[kPa],(kg/s),[K]\n" + ROWS,
    "a second row of names": HEAD + "Lauf,Wirkdruck,Massenstrom,Temperatur\n" + ROWS,
    "names above the names": ",Measured,Reference,Measured\n" + CLEAN,
    "a repeated header": CLEAN.replace("3,40", "\nPage 2\n" + HEAD + "3,40"),
    "a section title": CLEAN.replace("3,40", "\nSecond day of testing\n3,40"),
    "units in cells": "dp,qm,T\n12.5 kPa,0.25kg/s,293.1 K\n1050.25 kPa,2.5kg/s,294.2 K\n"
    "40.75 kPa,0.5kg/s,293.9 K\n",
    "remarks on some rows": CLEAN.replace("K]", "K],remark").replace("294.2", "294.2,max"),
    "a remark without a heading": CLEAN.replace("294.2", "294.2,repeated"),
    "damage in an unused column": CLEAN.replace("\n2,", "\n2?x,"),
    "a word in an unused column": CLEAN.replace("\n3,", "\nrepeat,"),
    "dates": "date,"
    + HEAD
    + "".join(f"2026-05-17 10:0{i},{r}\n" for i, r in enumerate(ROWS.split())),
    "runs named with #": HEAD + "".join(f"#{row}\n" for row in ROWS.split()),
    "runs named min and max": HEAD
    + "min"
    + ROWS[1:].replace("\n2,", "\nmid,").replace("\n3,", "\nmax,"),
    "a method called mean": "method," + HEAD + "".join(f"mean,{row}\n" for row in ROWS.split()),
    "notes": CLEAN + "Calibrated with air, 17 May 2026\nOperator,J\nEND\n",
    "a date of printing below": CLEAN + "\nPrinted 2026-06-03 08:14\n",
    "a setting below": CLEAN + "\nBarometer,98.2\n",
    "an average": CLEAN + "Average,367.83,1.083,293.7\n",
    "statistics": CLEAN
    + "\nMean:,367.83,1.083,293.7\nStd. dev.,591,1.2,0.6\nMax,1050.25,2.5,294.2\n",
    "a total": CLEAN + "Total,,3.25,\n",
    "an average without a label": CLEAN + ",367.83,1.083,293.7\n",
    "an average and a deviation without labels": CLEAN + ",367.83,1.083,293.7\n,591,1.2,0.6\n",
    "an average under a heading": CLEAN + "\nAverage values:\n,367.83,1.083,293.7\n",
    "another table": CLEAN + "\nsource,u [%]\nscale,0.01\nclock,0.02\nvolume,0.01\nrest,0.3\n",
    "a table above": "item,value\nD,50\nd,25\n\n" + CLEAN,
    "sideways": SIDEWAYS,
    "sideways with a title": "Certificate\nNozzle,N-7\n\n" + SIDEWAYS + "\nSigned\n",
    "sideways with units": SIDEWAYS.replace("run,", "run,,").replace(" [", ",").replace("]", ""),
    "sideways with an average": "".join(
        f"{row},{last}\n"
        for row, last in zip(SIDEWAYS.splitlines(), ["Average", 367.8, 1.08, 293.7], strict=True)
    ),
    "aligned": """Calibration of a nozzle
Run no    dp [kPa]  qm [kg/s]  T / K
------    --------  ---------  -----
Run 1         12.5       0.25  293.1
Run 2      1050.25        2.5  294.2
Run 3        40.75        0.5  293.9
End of data
""",
    "aligned with a row of units": """run       dp     qm      T
         kPa   kg/s      K
  1     12.5   0.25  293.1
  2  1050.25    2.5  294.2
  3    40.75    0.5  293.9
""",
    "aligned with tabs": CLEAN.replace(",", "\t").replace("12.5\t", "12.5\t\t"),
}


@pytest.mark.parametrize("text", SAME.values(), ids=SAME)
def test_the_same_runs(text):
    assert values(text) == {name: near(expected) for name, expected in EXPECTED.items()}


REFUSED = {
    "a letter in a number": (CLEAN.replace("2.5,294", "2.S,294"), "data:3", "'2.S'"),
    "a damaged first row": (CLEAN.replace("12.5,0.25,293.1", "x,y,z"), "data:2", "'x'"),
    "a damaged last row": (CLEAN.replace("40.75,0.5,293.9", "ERR,ERR,ERR"), "data:4", "ERR"),
    "a last row of words": (CLEAN + "four,high,low,hot\n", "data:5", "high"),
    "an error value": (CLEAN.replace("40.75", "#DIV/0!"), "data:4", "#DIV/0!"),
    "infinity": (CLEAN.replace("40.75", "1e999"), "data:4", "1e999"),
    "too large in SI": (CLEAN.replace("40.75", "1e308"), "data:4", "too large"),
    "an underscore": (CLEAN.replace("40.75", "4_0.75"), "data:4", "4_0.75"),
    "two points": (CLEAN.replace("40.75", "40.7.5"), "data:4", "40.7.5"),
    "another unit in a cell": (CLEAN.replace("40.75", "40.75Pa"), "data:4", "kPa"),
    "a missing cell": (CLEAN.replace("1050.25,", ""), "data:3", "3 cells"),
    "a decimal comma among commas": (CLEAN.replace("1050.25", "1050,25"), "data:3", "5 cells"),
    "only decimal commas": (CLEAN.replace(".", ","), "data:2", "comma"),
    "a comma that fills an empty last cell": (
        CLEAN.replace("\n", ",\n").replace("1050.25", "1050,25"),
        "data:3",
        "cells",
    ),
    "a comma that fills a column of remarks": (
        CLEAN.replace("K]", "K],remark").replace("1050.25", "1050,25"),
        "data:3",
        "cells",
    ),
    "mixed decimal marks": (GERMAN.replace("40,75", "40.75"), "data:4", "decimal comma"),
    "a slip that looks like a thousand": (CLEAN.replace(",2.5,", ',"2,500",'), "data:3", "2500"),
    "a row cut short": (CLEAN[:-11], "data:4", "cut short"),
    "a wrong count": ("4\n" + CLEAN, "data:1", "announces 4"),
    "an open quotation": (CLEAN.replace("1,12", '"1,12'), "data:2", "quotation"),
    "no rows": (HEAD, "data", "no rows"),
    "no units": ("run,dp,qm,T\n" + ROWS, "'dp'", "never guessed"),
    "an unknown unit": (CLEAN.replace("kPa", "furlong"), "furlong", "units"),
    "two units": (HEAD + ",bar,kg/s,K\n" + ROWS, "data:2", "disagree"),
    "units that change": (CLEAN + ",bar,kg/s,K\n4,1.5,0.5,293.9\n", "data:5", "bar"),
    "a header that changes": (CLEAN + "\n" + CLEAN.replace("kPa", "bar"), "data:6", "second table"),
    "a header that changes under a title": (
        CLEAN + "Second day of testing\n" + CLEAN.replace("kPa", "bar"),
        "data:6",
        "second table",
    ),
    "a likely average": (
        "dp [kPa],qm [kg/s]\n12.5,0.25\n1050.25,2.5\n40.75,0.5\n367.83,1.083\n",
        "data:5",
        "average",
    ),
    "a row under a heading of averages": (
        CLEAN + "Mean values\n4,1,2,3\n",
        "data:6",
        "not be a run",
    ),
    "a nameless row set apart": (CLEAN + "\n,591,1.2,0.6\n", "data:6", "not be a run"),
    "a nominal row": ("run,dp [Pa]\nA,1.5\nB,2.5\nNominal,9\n", "data:4", "not be a run"),
    "a row without end": (HEAD + "1,2,3,4\n" * 5000 + "1," * 5000, "data:5002", "far more"),
    "an uncertainty below": (CLEAN + "\nU (k=2),0.1,0.01,0.2\n", "data:6", "not be a run"),
    "too few units": ("run dp qm T\nkPa  kg/s  K\n" + ROWS.replace(",", " "), "data:2", "units"),
    "a short row sideways": (SIDEWAYS.replace("0.25,2.5,", "0.25,"), "data:3", "3 cells"),
    "damage sideways": (SIDEWAYS.replace("2.5,0.5", "2.S,0.5"), "data:3:3", "2.S"),
    "nominal values sideways": (SIDEWAYS.replace("1,2,3", "Nominal,Low,High"), "data:1", "Nominal"),
}


@pytest.mark.parametrize(("text", "place", "cause"), REFUSED.values(), ids=REFUSED)
def test_refusals_name_the_place_and_the_cause(text, place, cause):
    message = refusal(table, text)
    assert place in message
    assert cause in message


@pytest.mark.parametrize("blank", ["", "n/a", "N/A", "-", "#N/A", "NaN"])
def test_a_blank_keeps_its_row(blank):
    assert values(CLEAN.replace("40.75", blank))["dp"] == near([12500, 1050250, nan])


@pytest.mark.parametrize("row", ["4,n/a,n/a,n/a", "n/a,n/a,n/a,n/a", "extra,n/a,n/a,n/a"])
def test_a_run_without_values_is_still_a_run(row):
    assert values(f"{CLEAN}{row}\n")["qm"] == near([0.25, 2.5, 0.5, nan])


def test_a_gap_in_aligned_columns_stays_in_its_column():
    text = SAME["aligned with a row of units"].replace("   2.5", "      ")
    assert values(text)["qm"] == near([0.25, nan, 0.5])
    assert values(text)["T"] == near(EXPECTED["T"])


def test_units_of_two_words_in_aligned_columns():
    text = "Run   Flow    Temp\n       g/s   deg R\n  1    2.5   540.0\n"
    assert values(text) == {"qm": near([0.0025]), "T": near([300])}


def test_labels_sideways():
    found = values("Plane,A,A,B\nBore (mm),1.5,2.5,4.5\n", BORES)
    assert found == {"plane": ["A", "A", "B"], "d": near([0.0015, 0.0025, 0.0045])}


def test_the_reading_says_what_was_left_out():
    found = table("Certificate\nof flow\n" + CLEAN + "Average,1,2,3\n\nSigned: J\n")
    assert found.reading.left_out == (
        LeftOut(1, 2, "above the table"),
        LeftOut(7, 7, "an average or other summary"),
        LeftOut(9, 9, "a note"),
    )
    assert found.reading.unused_columns == ("run",)
    assert [place.line for place in found.places] == [4, 5, 6]


def test_all_mistakes_come_at_once_up_to_a_cap():
    message = refusal(table, HEAD + "1,1x.5,0.2y5,293.1\n" * 500)
    assert "'1x.5'" in message
    assert "'0.2y5'" in message
    assert message.count("data:") == 21


PLANES = "Plane,Bore (mm)\nA,99.99\nA,100.01\nB,100.00\n"


@pytest.mark.parametrize(
    "below", ["", "Average,100.00\n", "Max,100.01\n", "\nAmbient,20.1\n", "Measured with a gauge\n"]
)
def test_a_last_run_that_equals_the_mean_is_kept(below):
    found = values(PLANES + below, BORES)
    assert found == {"plane": ["A", "A", "B"], "d": near([0.09999, 0.10001, 0.1])}


@pytest.mark.parametrize("row", ["C", "C,over range", "\nC,error", "Plane C at exit,error"])
def test_a_broken_last_row_is_not_taken_for_a_note(row):
    assert "data:" in refusal(table, f"{PLANES}{row}\n", BORES)


@pytest.mark.parametrize("label", ["Exit plane of throat", "End", "Range 2", "* C"])
def test_a_last_run_with_a_wordy_label_is_kept(label):
    assert values(f"{PLANES}\n{label},100.04\n", BORES)["d"][3:] == near([0.10004])


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("d [mm]\n12,5\n12,625\n", {}, [12.5, 12.625]),
        ("d, mm\n12,5\n12,625\n", {}, [12.5, 12.625]),
        ("d [mm]\n1,234\n", {"decimal": ","}, [1.234]),
        ("d [mm]\n1,234\n", {"decimal": "."}, [1234]),
        ("d [mm]\n1.234\n", {}, [1.234]),
        ("d [mm]\n1.234\n", {"decimal": ","}, [1234]),
        ("d [mm]\n1,234\n950.5\n", {}, [1234, 950.5]),
        ("d [mm];note\n1,234;0,5\n", {"pick": "d"}, [1.234]),
        ("12.5\n−12.6\n", {"unit": "mm"}, [12.5, -12.6]),
        ("12,5\n12,6\n", {"unit": "mm", "decimal": ","}, [12.5, 12.6]),
        ("2\n12.5\n12.6\n", {"unit": "mm"}, [12.5, 12.6]),
        ("n,d [mm],T [K]\n1,12.5,293\n2,12.6,294\n", {}, [12.5, 12.6]),
        ("d,unit\n12.5,mm\n12.6,mm\n", {}, [12.5, 12.6]),
        ("Roundness\n\nroundness [mm]\n0.1\n0.2\n", {"pick": "roundness"}, [0.1, 0.2]),
        ("d [mm]\n12.5\n\n12.6\n", {}, [12.5, 12.6]),
    ],
)
def test_a_single_column(text, options, expected):
    assert column(text, **options).values * 1000 == near(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("d [mm]\n1,234\n2,345\n", "1.234 or 1234"),
        ("d [mm]\n12.5\noverflow\n", "data:3"),
        ("d [mm]\nl2.5\n12.6\n", "data:2"),
        ("d [mm]\nfault\n12.6\n", "data:2"),
        ("l2.5\n12.6\n", "data:1"),
        ("a [mm],b [mm]\n1.5,2.5\n", "pick"),
        ("d [mm]\n" + "".join(f"12.{i}25\n" for i in range(9)) + "12.", "cut short"),
    ],
)
def test_a_single_column_refused(text, cause):
    assert cause in refusal(column, text, unit="mm")


def test_a_first_reading_with_a_word_before_it_is_no_title():
    text = "about 12.50000\t201.039695\n" + "12.60000\t201.435989\n" * 3
    assert refusal(column, text, pick="1", unit="mm").startswith("data:1")


def test_too_many_rows_are_refused():
    assert "1,000,000" in refusal(table, HEAD + "1,2,3,4\n" * 1_002_000)


def test_a_bound_is_never_read_as_a_plain_number():
    assert table(CLEAN.replace("40.75", "<0.1")).columns["dp"].relations == {2: "<"}


def test_a_title_and_a_header_with_no_runs_are_refused():
    assert "no rows" in refusal(table, "Протокол\nrun,dp [kPa],qm [kg/s],T [K]\n")
