"""What real instruments' files have shown, each in an invented file."""

import numpy as np
import pytest

from checker.files import File
from checker.operators.texture import texture
from checker.readers import ReadOptions, read_column, read_trace
from checker.readers.formats import meshes
from tests.readers import layouts
from tests.readers.layouts import CLOUDS, HEIGHTS, TRACES, XYZ
from tests.readers.samples import QIF3
from tests.readers.support import as_file, column, near, points, refusal, table, trace, want, xlsx


def surfcom(name, heights):
    text = f"4.0\n{len(heights)}\n" + "".join(f"{z:.4f}\n" for z in heights)
    return read_trace(File(name, text.encode()), ReadOptions())


@pytest.mark.parametrize(("name", "share"), [("a.TX2", 1), ("a.tx1", 0.5)])
def test_only_a_primary_surfcom_profile_is_filtered(name, share):
    # The Gaussian filter passes half of a wave as long as its cut-off. A sine's Ra is 2/π of it.
    found = surfcom(name, np.cos((np.arange(4000) + 0.5) * 2 * np.pi / 800))
    result = texture(found, 0.8e-3)
    assert result.outputs["Ra"].value == pytest.approx(share * 2e-6 / np.pi, rel=0.01)
    assert not found.reading.warnings


def test_a_trace_that_may_have_been_filtered_draws_a_warning():
    prf = TRACES["prf"][1]
    assert ".tx2" in surfcom("renamed.txt", HEIGHTS).reading.warnings[0]
    assert "CUV DF" in trace(layouts.surftest("CUV DF")).reading.warnings[0]
    for mode, count in (("ROUGHNESS", 1), ("NO_FILTER", 0)):
        content = prf.replace("SPACING", f"FILTER_MODE {mode}\nSPACING")
        assert len(trace(content).reading.warnings) == count


def test_an_smd_checksum_may_be_modulo_65535():
    records = layouts.smd().rsplit(b"\3\r\n", 2)[0] + b"\3\r\n"
    content = records + b"%d\r\n\3\r\n" % (sum(records) % 65535)
    assert trace(content).height == near(HEIGHTS / 1e6)


def test_a_full_surftest_workbook_is_read_and_its_measurements_are_kept_apart():
    def sheet(result, heights):
        rows = [
            [None, None, 1.5, 99, n * 0.002, z, 2.5, 98] for n, z in enumerate(heights.tolist())
        ]
        rows[0][:4], rows[1][1] = [f"Ra   {result}  µm ", "CUT 0.8mm", "mr", "c"], "CUV R"
        return rows

    sheets = {"Certificate": [[None, "Ra", "0.318  µm"]], "DATA1": sheet(0.318, HEIGHTS)}
    assert column(xlsx(sheets), pick="Ra").values == near([0.318e-6])
    assert trace(xlsx(sheets)).height == near(HEIGHTS / 1e6)
    total = [None] * 4 + [2248.5, 0.3]
    assert "E1501" in refusal(trace, xlsx({"DATA": [*sheets["DATA1"], total]}))
    both = xlsx(sheets | {"DATA2": sheet(0.636, 2 * HEIGHTS)})
    assert "`sheet: DATA1`" in refusal(column, both, pick="Ra")
    assert "`sheet: DATA1`" in refusal(trace, both)
    assert column(both, pick="Ra", sheet="DATA2").values == near([0.636e-6])
    assert trace(both, sheet="DATA2").height == near(2 * HEIGHTS / 1e6)


def pcdmis_workbook(*blocks):
    rows = []
    for feature, nominal, actual in blocks:
        rows += [
            [None, "LOC1", "Units", "MM"],
            [None, "Dimension", "Description", "Axis", "NOMINAL", "MEAS"],
            [None, "LOC1", f"Location ({feature})", "D", nominal, actual],
            [],
        ]
    return xlsx({"Data": rows})


@pytest.mark.parametrize("second", [("A", "20.000"), ("B", "10.000")])
def test_two_features_of_one_id_are_not_pooled(second):
    content = pcdmis_workbook(("A", "10.000", "10.1"), (*second, "10.2"), ("A", "10.0", "10.3"))
    assert "LOC1/D #2" in refusal(column, content, pick="LOC1/D")
    assert column(content, pick="LOC1/D #1").values == near([0.0101, 0.0103])
    if second[0] == "B":
        assert column(content, pick="B/D").values == near([0.0102])


def test_two_features_of_one_name_are_not_pooled_in_text():
    assert "#2" in refusal(column, layouts.FIXED_WIDTH.replace("PIPE", "THROAT"), pick="THROAT/D")
    twice = layouts.PCDMIS + layouts.PCDMIS.replace("CIR1", "CIR2")
    assert "#2" in refusal(column, twice, pick="THROAT/D")


def test_a_form_error_needs_no_nominal():
    assert column(layouts.FIXED_WIDTH, pick="THROAT/Cirlty").values == near([3.1e-6])
    unclear = layouts.FIXED_WIDTH.replace("0.0031      0.0031", "0.0050      0.0031")
    assert "departs" in refusal(column, unclear, pick="THROAT/Cirlty")


def test_a_vision_machines_decimal_comma_is_no_separator():
    found = column(layouts.QUICK_VISION, pick="PIPE/Diametro", unit="mm")
    assert found.values == near([0.044158745])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Foro 1\nX = 1,510000\nDiametro = 44,158745\n", "decimal mark"),
        ("Foro 1\nX =  1.51\nD =  44.16\n\nForo 2\nX =  1.52\nD =  44.17\n", "not a regular table"),
        (
            "Circle one\nX 1.5\nD 44.1\n\nCircle two of three\nX 2.5\nD 44.2\n",
            "not a regular table",
        ),
        ("Bore one\nCR;3,12\n\nBore number two\nCR;11,46\n", "not a regular table"),
    ],
)
def test_text_that_is_no_table_is_not_salvaged(text, cause):
    assert cause in refusal(column, text, pick="2", unit="mm")


def test_labelled_whole_numbers_are_a_table_once_the_job_says_so():
    assert list(column("a 1,20,4\nb 2,30,5\n", pick="2", unit="m", decimal=".").values) == [20, 30]


def test_a_mesh_may_have_comments_in_utf8():
    content = CLOUDS["ply"][1].replace(b"element", "comment Åsen\nelement".encode(), 1)
    assert points(content, unit="mm").xyz == near(XYZ / 1000)


@pytest.mark.parametrize("form", ["{}cstype bspline\n", "cstype rat bspline\ndeg 3 1\n{}"])
def test_control_points_are_not_taken_for_the_wall(form):
    assert "control points" in refusal(points, form.format(CLOUDS["obj"][1]), unit="mm")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_text_stl_is_read_in_pieces(monkeypatch, line_end, encoding):
    monkeypatch.setattr(meshes, "_BYTES_IN_A_PIECE", 37)
    text = CLOUDS["stl"][1].replace("\n", line_end)
    assert points(text.upper().encode(encoding), unit="mm").xyz == near(XYZ / 1000)
    damaged = text.replace("2.5 1.5", "2.5 l.5").encode(encoding)
    assert refusal(points, damaged, unit="mm").startswith("data:13")
    lost = text.replace("vertex 2.5", "ertex 2.5").encode(encoding)
    assert "6 corners, but holds 5" in refusal(points, lost, unit="mm")


def warnings(content, pick):
    options = ReadOptions(pick=pick, unit="mm")
    return " ".join(read_column(as_file(content), want("x", "mm"), options).reading.warnings)


def qif(more, tolerance=""):
    """The throat of 14.2013 mm, with `more` in its first result."""
    drawing = (
        "<CharacteristicNominalId>41</CharacteristicNominalId></DiameterCharacteristicItem>"
        '<DiameterCharacteristicNominal id="41"><TargetValue>14.2</TargetValue>'
        "<CharacteristicDefinitionId>42</CharacteristicDefinitionId></DiameterCharacteristicNominal>"
        f'<DiameterCharacteristicDefinition id="42"><Tolerance>{tolerance}</Tolerance>'
        "</DiameterCharacteristicDefinition>"
    )
    text = QIF3.replace("</DiameterCharacteristicItem>", drawing)
    return text.replace("<Value>14.2013", f"{more}<Value>14.2013")


@pytest.mark.parametrize(
    ("tag", "status", "warns"),
    [
        ("CharacteristicStatusEnum", "FAIL", True),
        ("CharacteristicStatusEnum", "REWORK", True),
        ("OtherCharacteristicStatus", "Concession", True),
        ("CharacteristicStatusEnum", "PASS", False),
        ("CharacteristicStatusEnum", "BASIC_OR_TED", False),
    ],
)
def test_a_qif_status_that_is_not_harmless_is_quoted(tag, status, warns):
    said = warnings(qif(f"<Status><{tag}>{status}</{tag}></Status>"), "Throat")
    assert (status in said, bool(said)) == (warns, warns)


@pytest.mark.parametrize(
    ("extreme", "tolerance", "words"),
    [
        ("<MaxValue>14.209</MaxValue>", "<MaxValue>0.01</MaxValue><MinValue>-0.01</MinValue>", ""),
        (
            "<MaxValue>14.211</MaxValue>",
            "<MaxValue>0.01</MaxValue><MinValue>0</MinValue>",
            "outside",
        ),
        (
            "<MinValue>14.189</MinValue>",
            "<MaxValue>15</MaxValue><MinValue>14.19</MinValue><DefinedAsLimit>1</DefinedAsLimit>",
            "outside",
        ),
        ("<MinValue>14.189</MinValue>", "", "'Throat/Min'"),
        ("<MinValue>14.2013</MinValue>", "", ""),
    ],
)
def test_a_qif_extreme_is_pointed_out_until_the_job_chooses(extreme, tolerance, words):
    content = qif(extreme, tolerance)
    said = warnings(content, "Throat")
    assert (words in said, bool(said)) == (True, bool(words))
    assert warnings(content, "Throat/Value") == ""
    assert column(content, pick="Throat/Value").values == near([0.0142013, 0.0141987])


@pytest.mark.parametrize(
    ("form", "pick", "good", "bad"),
    [
        ("Name,Nom,Meas,Test\nA,14.2,14.25,{}\n", "A", "Pass", "Fail"),
        ("Name,Nom,Meas,Out Tol\nA,14.2,14.25,{}\n", "A", "", "0.04"),
        (
            "DIM A= UNITS=MM\nAX NOMINAL  MEAS OUTTOL\nD     14.2 14.25   {}\n",
            "A/D",
            "0.00",
            "0.04",
        ),
        ("*****\nA\n1;Ø;;14,2;0,01;-0,01;14,25;0,05;{};--*--\n", "A/Ø", " ", "0,04"),
    ],
)
def test_a_machines_own_verdict_is_not_passed_over(form, pick, good, bad):
    assert warnings(form.format(good), pick) == ""
    assert bad in warnings(form.format(bad), pick)


def test_the_machines_verdict_is_a_warning_until_the_job_keeps_the_value():
    text, wanted = "Name,Control,Nom,Meas,Test\nthroat,Diameter,10,10.2,Fail\n", [want("d", "mm")]
    keys = {"columns": {"d": "throat"}, "units": {"d": "mm"}}
    (warning,) = table(text, wanted, **keys).reading.warnings
    assert '`keep: ["throat/Diameter"]`' in warning
    kept = table(text, wanted, keep=("throat/Diameter",), **keys).reading
    assert kept.warnings == () and "has the status 'Fail'. The job keeps it." in kept.notes[0]
    assert "from: throat/Diameter" in refusal(table, text, wanted, keep=("throat",), **keys)
