"""One plate by keyboard alone, and a lot from a pasted table, in Chromium. Data are invented."""

import csv

import pytest

from tests.browser import PATIENCE_MS
from tests.web.server import serving, start_a_check

expect = pytest.importorskip("playwright.sync_api").expect

ORIFICE = "iso5167-2-orifice"
# What a browser leaves of a screen of 1366 × 768.
LAPTOP = {"width": 1366, "height": 650}
TABLET = {"width": 820, "height": 1100}
PLATE = [
    *("P-1", "200", "100"),
    *("100.01", "99.99", "100", "100", "3.02", "3.05", "2.98", "3", "6", "6.03", "5.98", "6.01"),
    *("<0.05", "0.8", "s", "", "90.1", "45"),
]
HEADINGS = [
    *("Serial", "Ra [um]", "flatness [in]", "edge", "edge_angle [deg]", "bevel_angle [deg]"),
    *(f"{symbol}{number} [mm]" for symbol in "deE" for number in range(1, 5)),
]


def table_of_twenty():
    """The seventh plate has a gap of 0.4 mm against 0.25 mm, and the ninth a slip of the finger."""
    rows = [HEADINGS]
    for number in range(1, 21):
        gap, bore = (
            "1/64" if number == 7 else "<0.002",
            "1OO" if number == 9 else 100 + number / 1000,
        )
        rows.append([f"L-{number:02}", 0.8, gap, "sharp", 90.1, 45, bore, *PLATE[4:15]])
    return "".join("\t".join(map(str, row)) + "\r\n" for row in rows)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("bench"), "--numbers", "B-###") as address:
        yield address


def test_one_plate_by_keyboard_alone(address, open_page):
    visit = open_page(address)
    page = visit.page
    page.set_viewport_size(LAPTOP)
    page.route("**/standards/*.svg", lambda route: route.fulfill(body=""))
    page.goto(f"{address}new")
    expect(page.locator(f"button[value='{ORIFICE}']")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Hand tools")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_label("Serial number")).to_be_focused()
    page.wait_for_load_state()
    page.keyboard.type("".join(f"{text}\n" for text in PLATE))

    expect(page.locator("#verdict")).to_have_text("Pass")
    expect(page.get_by_role("button", name="Issue the report")).to_be_focused()
    last, bar = (
        page.locator(f"[id='{own}']").bounding_box() for own in ("field.bevel_angle", "bar")
    )
    assert page.evaluate("scrollY") == 0
    assert last["y"] + last["height"] <= bar["y"]
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Pass P-1")
    page.goto(page.url + "report.html")
    expect(page.get_by_role("row", name="Flatness").first).to_contain_text("< 0.05 mm")
    expect(page.get_by_role("row", name="judged by eye").first).to_contain_text("sharp")
    assert visit.errors == []


def test_a_lot_of_twenty_from_a_pasted_table(address, open_page):
    visit = open_page(address)
    page, verdicts = visit.page, visit.page.locator("tbody .judged .verdict")
    start_a_check(page, ORIFICE, "hand")
    page.get_by_label("Pipe bore", exact=True).fill("200")
    page.get_by_label("Items").select_option("A lot")
    page.context.grant_permissions(["clipboard-write", "clipboard-read"])
    page.evaluate("(text) => navigator.clipboard.writeText(text)", table_of_twenty())
    page.get_by_label("Serial number, row 1").press("ControlOrMeta+V")
    expect(verdicts).to_have_text(["Pass"] * 6 + ["Fail", "Pass", "Error"] + ["Pass"] * 11)

    page.get_by_role("button", name="Review the lot").click()
    ticks = page.locator("#in-grid input[name^='seen.']")
    expect(ticks).to_have_count(19)
    # Issuing takes most of the time, so all but the sixth, seventh and eighth are left to wait.
    ticks.evaluate_all("(all) => all.forEach((tick, n) => { tick.checked = n >= 5 && n <= 7 })")
    page.get_by_role("button", name="Issue the ticked reports").click()
    expect(page.locator("#issued tbody tr")).to_have_count(3)
    expect(page.locator("#in-grid tbody tr")).to_have_count(17)
    summary = page.request.get(page.url + "summary.csv").text().lstrip("\ufeff")
    rows = list(csv.DictReader(summary.splitlines()))
    numbers = [int(row["report_number"].removeprefix("B-")) for row in rows]
    assert numbers == list(range(numbers[0], numbers[0] + 3))
    assert [row["flatness [mm]"] for row in rows[:2]] == ["<0.0508", "0.396875"]
    page.get_by_role("link", name="All certificates").click()
    expect(page.locator("article")).to_have_count(3)
    assert visit.errors == []


def test_on_a_tablet_a_bound_is_typed_beside_the_number_pad_and_a_row_is_deleted(address, browser):
    with browser.new_context(viewport=TABLET, has_touch=True, is_mobile=True) as tablet:
        tablet.set_default_timeout(PATIENCE_MS)
        page = tablet.new_page()
        page.goto(address)
        start_a_check(page, ORIFICE, "hand")
        gap = page.locator("[id='inputs.flatness.value']")
        expect(gap).to_have_attribute("inputmode", "decimal")
        gap.tap()
        page.get_by_role("button", name="<", exact=True).tap()
        page.keyboard.type("0.05")
        expect(gap).to_have_value("<0.05")
        expect(page.locator("#verdict")).to_be_in_viewport()

        page.get_by_label("Items").select_option("A lot")
        for row in (1, 2):
            page.get_by_label(f"Serial number, row {row}").fill(f"T-{row}")
            expect(page.locator("tbody .judged .verdict")).to_have_count(row)
        page.get_by_role("button", name="Delete row 1").tap()
        expect(page.get_by_label("Serial number, row 1")).to_have_value("T-2")
        expect(page.locator("tbody .judged .verdict")).to_have_count(1)
