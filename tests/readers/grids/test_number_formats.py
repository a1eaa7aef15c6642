"""What a workbook's cell shows against what it holds, in each kind of workbook."""

import re

import pytest

from checker.readers.cells.kinds import Stored
from checker.readers.cells.numbers import SCALED, SIGNED
from checker.readers.grids.number_formats import NumberFormat
from tests.readers.grids.test_workbooks import rewritten
from tests.readers.support import column, near, ods, refusal, table, xls, xlsx

SHEET = {"S": [["dp [kPa]"], [2500.0]]}


@pytest.mark.parametrize(
    ("code", "held", "shown"),
    [
        ('">"0.000', "0.002", SIGNED),
        ("\\<0.000", "0.002", SIGNED),
        ('"≤ "General', "0.002", SIGNED),
        ('0.000;"<"0.000', "-0.002", SIGNED),
        ('0.000;"<"0.000', "0.002", "0.002"),
        ('0.000;-0.000;"<0.002"', "0", SIGNED),
        ('[>=100]">"0;0.0', "100", SIGNED),
        ('[>=100]">"0;0.0', "99.5", "99.5"),
        ("[Red][<5]0.0;0.0_>", "7.5", "7.5"),
        ('0.0," k"', "12300", SCALED),
        ("0.0,", "12300", "12.3"),
        ("0.00%", "0.0025", "0.25%"),
        ('0.0" psig"', "2.5", "2.5 psig"),
    ],
)
def test_what_a_format_shows(code, held, shown):
    assert NumberFormat(code).shown(Stored(held)) == shown


def in_xlsx(code):
    return xlsx(SHEET, lambda book: setattr(book["S"]["A2"], "number_format", code))


def in_ods(parts, text_style="", on_column=False):
    """A sheet whose number has a style with these parts, by itself or by its column."""
    styles = (
        "<office:automatic-styles"
        ' xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"'
        ' xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">'
        f'<number:number-style style:name="N1">{parts}</number:number-style>'
        '<style:style style:name="base" style:data-style-name="N1"/>'
        f'<style:style style:name="ce1" style:parent-style-name="base">{text_style}</style:style>'
        "</office:automatic-styles>"
    )
    by_column = b'name="S"><table:table-column table:default-cell-style-name="ce1"/>'
    by_cell = b'table:style-name="ce1" office:value='
    old, new = (b'name="S">', by_column) if on_column else (b"office:value=", by_cell)
    empty = b"<office:automatic-styles/>"
    return rewritten(ods(SHEET), lambda xml: xml.replace(empty, styles.encode()).replace(old, new))


BOUND = "<number:text>&gt;</number:text><number:number/>"


@pytest.mark.parametrize(
    "make",
    [
        lambda: in_xlsx('">"0.0'),
        lambda: xls(SHEET, '">"0.0'),
        lambda: in_ods(BOUND),
        lambda: in_ods(BOUND, on_column=True),
    ],
    ids=["xlsx", "xls", "ods", "ods column"],
)
def test_a_bound_that_only_the_format_shows_is_refused(make):
    assert "shows a < or >" in refusal(table, make())


def test_thousands_are_read_as_they_are_shown():
    for content in (xls(SHEET, "0.0,"), in_ods('<number:number number:display-factor="1000"/>')):
        assert column(content, "Pa").values == near([2500])


def test_a_struck_number_is_refused():
    struck = '<style:text-properties style:text-line-through-style="solid"/>'
    assert "struck out" in refusal(table, in_ods("<number:number/>", struck))


def test_another_unit_that_only_the_format_shows_draws_a_question():
    content = in_xlsx('0" Pa"')
    (warning,) = table(content).reading.warnings
    assert "shows 'Pa'" in warning and "`units: {dp: kPa}`" in warning
    assert table(content, units={"dp": "kPa"}).reading.warnings == ()
    assert table(in_xlsx('0" kPa"')).reading.warnings == ()


def test_a_comment_on_a_cell_is_a_note():
    from openpyxl.comments import Comment

    comment = Comment("transmitter saturated", "JS")
    note = b"><office:annotation><text:p>transmitter saturated</text:p></office:annotation>"
    cell = rb'(office:value="2500.0"[^>]*)/>'
    for content in (
        xlsx(SHEET, lambda book: setattr(book["S"]["A2"], "comment", comment)),
        rewritten(ods(SHEET), lambda xml: re.sub(cell, rb"\1%b</table:table-cell>" % note, xml)),
    ):
        (warning,) = table(content).reading.warnings
        assert warning.startswith("data:S!A2: The note 'transmitter saturated'")
        assert table(content, keep=("line 2",)).reading.warnings == ()
