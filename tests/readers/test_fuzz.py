"""Whatever is done to a file, only our own error comes out; and no run vanishes in silence."""

import contextlib
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import InputError
from checker.readers import ReadOptions, describe
from checker.readers.cells.numbers import read_numbers
from checker.readers.grids import workbook
from tests.readers import layouts, samples
from tests.readers.support import as_file, column, points, table, trace, values, xls, xlsx

TABLE = "Certificate\nrun,dp [kPa],qm [kg/s]\n1,12.5,0.25\n2,50.25,2.5\n3,40.75,0.5\n"
SEEDS = {
    "table": TABLE,
    "aligned": TABLE.replace(",", "   "),
    "points": "3\n1.5 2.5 3.5\n4.5 5.5 6.5\n7.5 8.5 0.5\n",
    "dfq": samples.DFQ_LINES + "K0001/1 14.2\nK0002/1 255\n",
    "qif": samples.QIF3,
    "dcc": samples.DCC,
    "calypso": samples.CALYPSO,
}
PIECES = [*'09.,;\t\n "#-e[]/%K\x0f\x14²٣', "", "1e308", "9" * 5000, "Average", "\n\n", "sep=\n"]
EDITS = st.lists(
    st.tuples(st.integers(0, 9999), st.integers(0, 9), st.sampled_from(PIECES)), max_size=4
)
READERS = [
    table,
    lambda text: column(text, pick="Throat"),
    lambda text: points(text, unit="mm"),
    lambda text: trace(text, unit="mm"),
    lambda text: describe(as_file(text), ReadOptions()),
]


@pytest.mark.parametrize("seed", SEEDS.values(), ids=SEEDS)
@given(EDITS)
def test_only_our_own_error_comes_out(seed, edits):
    text = seed
    for position, removed, piece in edits:
        start = position % (len(text) + 1)
        text = text[:start] + piece + text[start + removed :]
    for read in READERS:
        try:
            read(text)
        except InputError as error:
            assert str(error).startswith("data")


def test_only_our_own_error_comes_out_of_stated_rows():
    chance = random.Random(1)
    spans = [
        "1",
        "2",
        "2-3",
        "4-",
        "9",
        "0",
        "A",
        "A:B",
        "B:Z",
        "C",
        "ZZZ",
        "B3:C9",
        "run 2",
        "none",
    ]
    texts = [*list(SEEDS.values())[:3], "n,1,2\ndp [Pa],1.5,2.5\nqm [kg/s],3,4\n", "x\n", ",\n"]
    for _ in range(400):
        a, b, c = chance.choices(spans, k=3)
        keys = {
            "header": a,
            "range": (b, c)[: chance.randint(1, 2)],
            "skip": {c: "why"},
            "keep": (a,),
        }
        stated, text = dict(chance.sample(list(keys.items()), 2)), chance.choice(texts)
        for read in (table, column, points, trace):
            with contextlib.suppress(InputError):
                read(text, **stated)
        with contextlib.suppress(InputError):
            describe(as_file(text), ReadOptions(**stated))


LAYOUTS = {
    name: case[1]
    for name, case in (layouts.REPORTS | layouts.CLOUDS | layouts.TRACES).items()
    if name != "pcdmis workbook"
}


@pytest.mark.parametrize("seed", LAYOUTS.values(), ids=LAYOUTS)
def test_only_our_own_error_comes_out_of_a_layout(seed):
    chance = random.Random(1)
    for _ in range(25):
        data = bytearray(as_file(seed).data)
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(min(len(data), 600) + 1)
            data[start : start + chance.randrange(9)] = chance.choice(PIECES).encode()
        for read in READERS[1:] if len(data) < 5000 else READERS[3:4]:
            try:
                read(bytes(data))
            except InputError as error:
                assert str(error).startswith("data")


SHEETS = {
    "surftest": [
        [
            ["Ra  0.321  µm", "Rz  1.0  µm", ""][min(n, 2)],
            "CUT 0.8mm" * (n == 0),
            "",
            "",
            str(n),
            "0.5",
        ]
        for n in range(12)
    ],
    "pcdmis": [[cell or "" for cell in row] for row in layouts.BLOCK],
}


@pytest.mark.parametrize("seed", SHEETS.values(), ids=SHEETS)
def test_only_our_own_error_comes_out_of_a_sheet(seed, monkeypatch):
    """Unpacking takes a process of its own, so the damaged cells go in after it."""
    chance, book = random.Random(1), xlsx({"S": [[1]]})
    pieces = [*PIECES, *(cell for row in seed for cell in row)]
    for _ in range(60):
        rows = [list(row) for row in seed]
        for _ in range(chance.randint(1, 4)):
            row = chance.choice(rows)
            row[chance.randrange(len(row))] = chance.choice(pieces)
        monkeypatch.setattr(
            workbook, "_unpack", lambda _, rows=rows: [("S", False, rows, [], None)]
        )
        for read in READERS[1:]:
            with contextlib.suppress(InputError):
                read(book)


def test_only_our_own_error_comes_out_of_an_xls_file():
    chance = random.Random(1)
    seed = xls({"S": [["dp [kPa]", "U [%]"], [12.5, 0.001], [50.25, 0.002]]}, "0.00%")
    written = [at for at, byte in enumerate(seed) if byte not in b"\0 \xff"]
    for _ in range(25):
        data = bytearray(seed)
        for at in chance.sample(written, 2):
            data[at] = chance.randrange(256)
        with contextlib.suppress(InputError):
            table(bytes(data))


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
def test_one_wrong_character_never_drops_a_run(separator):
    text = TABLE.replace(",", separator)
    for position in range(text.index("\n1"), len(text)):
        for wrong in "l*:" if text[position] != "\n" else "":
            with contextlib.suppress(InputError):
                assert len(values(text[:position] + wrong + text[position + 1 :])["qm"]) == 3


@given(st.integers(-(10**12), 10**12), st.sampled_from([",.", ".,", " ,", "'."]))
def test_grouped_numbers_read_back(hundredths, marks):
    written = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_numbers([written], None, None).values[0] == hundredths / 100
