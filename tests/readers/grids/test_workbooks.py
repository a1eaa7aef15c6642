import datetime
import io
import re
import zipfile

import pytest

from tests.readers.support import BORES, column, near, ods, refusal, saved, table, values, xls, xlsx

RUNS = [["dp [kPa]", "qm [kg/s]"], [12.5, 0.25], [1.234, 0.5]]


def test_stored_numbers_ignore_the_decimal_mark_of_text_cells():
    book = xlsx({"Runs": [*RUNS, ["40,75", "0,75"]]})
    assert values(book)["dp"] == near([12500, 1234, 40750])


def test_two_sheets_with_the_table_need_a_choice():
    book = xlsx({"As found": RUNS, "As left": [RUNS[0], [1, 2]]})
    assert "'As found' and 'As left'" in refusal(table, book)
    assert values(book, sheet="As left")["qm"] == [2]
    assert "Did you mean 'As left'" in refusal(table, book, sheet="As lefd")


def test_a_hidden_sheet_is_read_only_by_name():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    book = xlsx({"New": RUNS, "Old": [RUNS[0], [1, 2]]}, hide)
    assert values(book)["qm"] == [0.25, 0.5]
    assert values(book, sheet="Old")["qm"] == [2]


def test_a_table_away_from_the_corner_keeps_its_cells():
    book = xlsx({"Runs": [[], [], *([None, None, *row] for row in RUNS)]})
    assert str(table(book).columns["qm"].places[1]) == "data:Runs!D5"


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        (datetime.date(2026, 5, 12), "2026-05-12"),
        (datetime.time(12, 5), "12:05"),
        (True, "TRUE"),
        ("#DIV/0!", "#DIV/0!"),
        ("=A2*2", "never been calculated"),
    ],
)
def test_a_cell_that_is_no_number(cell, shown):
    message = refusal(table, xlsx({"Runs": [*RUNS, [cell, cell]]}))
    assert "data:Runs!A4" in message
    assert shown in message


@pytest.mark.parametrize("heading", ["U [%]", "U"])
def test_a_percentage_is_read_as_it_is_shown(heading):
    def as_percent(book):
        book["S"]["A2"].number_format = "0.000%"

    sheets = {"S": [[heading], [0.0025]]}
    assert column(xlsx(sheets, as_percent), "%").values == near([0.0025])
    assert column(ods(sheets, "percentage"), "%").values == near([0.0025])


def test_an_xls_percentage_is_read_as_it_is_shown():
    assert column(xls({"S": [["U [%]"], [0.0025]]}, "0.000%"), "%").values == near([0.0025])
    assert column(xls({"S": [["U [%]"], [0.25]]}), "%").values == near([0.0025])


def test_a_merged_label_serves_each_of_its_rows():
    rows = [["Plane", "d [mm]"], ["A", 1.5], [None, 2.5], ["B", 4.5]]
    book = xlsx({"S": rows}, lambda book: book["S"].merge_cells("A2:A3"))
    assert values(book, BORES)["plane"] == ["A", "A", "B"]


def test_a_header_merged_down_over_the_row_of_units():
    rows = [["Plane", "d [mm]", "T"], [None, None, "K"], ["A", 1.5, 293]]
    book = xlsx({"S": rows}, lambda book: [book["S"].merge_cells(c) for c in ("A1:A2", "B1:B2")])
    assert values(book, BORES) == {"plane": ["A"], "d": near([0.0015])}


@pytest.mark.parametrize("corner", ["XFD1048576", "Z1048576"])
def test_a_vast_sparse_sheet_is_refused(corner):
    def stray(book):
        book["Runs"][corner] = 1

    assert "20,000,000 cells" in refusal(table, xlsx({"Runs": RUNS}, stray))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("checker.readers.grids.workbook.MOST_UNPACKED_BYTES", 2**20)
    stream = io.BytesIO(xlsx({"Runs": RUNS}))
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2**21)
    assert "unpacks" in refusal(table, stream.getvalue())


BORE = {"Runs": [["n", "d [mm]"], [1, 12500], [2, 12600]]}


def rewritten(content, change):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)))
    return stream.getvalue()


def formatted(code):
    def edit(book):
        book["Runs"]["B2"].number_format = book["Runs"]["B3"].number_format = code

    return xlsx(BORE, edit)


def test_a_cell_is_read_as_it_shows_also_without_its_address():
    content = rewritten(formatted("0.00,"), lambda xml: re.sub(rb' r="[A-Z]*\d+"', b"", xml))
    found = column(content)
    assert (found.values, found.steps()) == (near([0.0125, 0.0126]), near([1e-5, 1e-5]))


def test_a_number_without_a_format_has_its_columns_finest_digit():
    assert column(xlsx({"Runs": [["d [m]"], [0.6], [0.605]]})).steps() == near([0.001, 0.001])


def test_a_formula_cached_as_zero_was_never_calculated():
    content = rewritten(
        xlsx({"Runs": [["n", "d [mm]"], [1, "=A2*2"]]}),
        lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", xml),
    )
    assert "never been calculated" in refusal(column, content)


def test_a_hidden_run_is_refused():
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("Runs")
    for row, cell in enumerate(["d [mm]", 12.5, 12.6]):
        sheet.write(row, 0, cell)
    sheet.row(2).hidden = True
    new = xlsx(BORE, lambda book: setattr(book["Runs"].row_dimensions[3], "hidden", True))
    for content in (saved(book), new):
        assert "A3: This row is hidden" in refusal(column, content)


def hiding(rows, letter):
    return xlsx({"S": rows}, lambda b: setattr(b["S"].column_dimensions[letter], "hidden", True))


def test_a_hidden_column_is_read_only_by_name():
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for row, cells in enumerate(RUNS):
        for at, cell in enumerate(cells):
            sheet.write(row, at, cell)
    sheet.col(1).hidden = True
    columns = b'<table:table-column/><table:table-column table:visibility="collapse"/>'
    collapsed = rewritten(
        ods({"S": RUNS}), lambda xml: xml.replace(b'name="S">', b'name="S">' + columns)
    )
    for content in (hiding(RUNS, "B"), saved(book), collapsed):
        assert "'qm [kg/s]' is hidden" in refusal(table, content)
        assert values(content, columns={"qm": "2"})["qm"] == [0.25, 0.5]
        assert list(values(content, columns={"qm": None})) == ["dp"]


def test_a_hidden_column_matters_only_where_it_is_read():
    assert values(
        hiding([[*row, 7] if row[0] != "dp [kPa]" else [*row, "n"] for row in RUNS], "C")
    )["qm"] == [0.25, 0.5]
    sideways = [["Run", 1, 2], ["dp [kPa]", 12.5, 13.5], ["qm [kg/s]", 0.25, 0.5]]
    assert "C1: This column is hidden" in refusal(table, hiding(sideways, "C"))
    report = [["Name", "Nominal", "Actual"], ["x", 7.45, 7.47]]
    assert "C2: This column is hidden" in refusal(column, hiding(report, "C"), unit="m")
    assert column(hiding(report, "B"), unit="m").values == [7.47]


def test_a_row_dragged_shut_is_hidden():
    content = rewritten(xlsx(BORE), lambda xml: xml.replace(b'<row r="3"', b'<row r="3" ht="0"'))
    assert "A3: This row is hidden" in refusal(column, content)


def test_a_number_struck_out_is_refused():
    from openpyxl.styles import Font

    def strike(book):
        book["Runs"]["B2"].font, book["Runs"]["B3"].font = Font(strike=False), Font(strike=True)

    message = refusal(column, xlsx(BORE, strike))
    assert "B3: In 'd [mm]': This number is struck out" in message
    assert "B2" not in message


@pytest.mark.parametrize("code", ['">"0.000', "\\<0.00", "≤ 0.0"])
def test_a_format_that_shows_a_bound_is_refused(code):
    def signed(book):
        book["Runs"]["B2"].number_format = "[<10]0.00;0.0"
        book["Runs"]["B3"].number_format = code

    message = refusal(column, xlsx(BORE, signed))
    assert "B3: In 'd [mm]': This cell's number format shows a < or >" in message
    assert "B2" not in message


def test_a_format_that_shows_a_gauge_unit():
    def as_gauge(book):
        book["S"]["A2"].number_format = '0.0" barg"'

    assert column(xlsx({"S": [["p"], [2.5]]}, as_gauge), "Pa", atmosphere=1e5).values == [3.5e5]
    assert "barg" in refusal(column, xlsx({"S": [["p [bar]"], [2.5]]}, as_gauge), "Pa")
