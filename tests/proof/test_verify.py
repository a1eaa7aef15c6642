import base64
import io
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import checker
from checker.cli import run
from checker.files import File, bundled
from checker.proof import bundle
from checker.proof.archive import unzipped, zipped
from checker.proof.comparison import added_warnings
from tests.proof.forging import forged, restated, verified
from tests.support import write_spec

pytestmark = pytest.mark.slow

EXAMPLES = bundled("examples")
RELEASED = sorted((Path(__file__).parent / "released").glob("*.html"))


def differences(page):
    return "\n".join(verified(page).differences)


@pytest.mark.release
@pytest.mark.parametrize("job", sorted(EXAMPLES.glob("*/job.yaml")), ids=lambda p: p.parent.name)
def test_every_examples_report_verifies_and_is_small(job):
    page = checker.render(checker.check(job))
    assert differences(page) == ""
    assert len(page.encode()) < 1e6


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the kernel named is for x86")
def test_a_scan_with_uncertainties_verifies_on_a_processor_that_rounds_otherwise(tmp_path):
    page = checker.render(checker.check(EXAMPLES / "sonic-pass" / "job.yaml"))
    (path := tmp_path / "report.html").write_text(page, "utf-8")
    program = "import sys; from checker.cli import run; sys.exit(run(sys.argv[1:]))"
    done = subprocess.run(
        [sys.executable, "-c", program, "verify", path],
        env=os.environ | {"OPENBLAS_CORETYPE": "Nehalem"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.returncode, done.stdout[:8]) == (0, "Verified"), done.stdout


def test_reports_of_every_release_still_verify():
    assert RELEASED
    assert [differences(path.read_text(encoding="utf-8")) for path in RELEASED] == [""] * len(
        RELEASED
    )


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.name)
def test_a_kept_reports_specs_are_on_its_releases_list(path):
    released = json.loads((Path(bundle.__file__).parent / "released_specs.json").read_bytes())
    record = bundle.stored_record(path)
    hashes = released[record["software"]["nozzlecheck"]]
    assert {part["sha256"] for part in record["spec"]["files"]} <= set(hashes.values())


def test_changed_line_ends_change_nothing(report):
    assert differences(report.replace("\n", "\r\n")) == ""
    assert differences(forged(report)) == ""


def test_any_edit_of_the_page_is_found(report):
    assert "page has been changed" in differences(report.replace("Subsonic", "Sonic"))


@pytest.mark.parametrize(
    ("pattern", "replacement", "words"),
    [
        (r'(data-shows="/verdict"[^>]*>)\w+', r"\1fail", "'/verdict'"),
        (r'(data-shows="/quantities/C/value/1"[^>]*>)1\.003', r"\g<1>1.004", "/C/value/1"),
        (r'data-shows="/criteria/\d+/verdict"', "", "verdict of reported-C"),
    ],
)
def test_a_page_that_departs_from_its_record_is_found(report, pattern, replacement, words):
    assert words in differences(forged(report, page=lambda t: re.sub(pattern, replacement, t)))


def test_a_record_that_departs_from_its_inputs_is_found(report):
    def failed(text):
        return text.replace('"verdict":"pass"', '"verdict":"fail"', 1)

    assert "'fail' for /verdict; the inputs give 'pass'" in differences(
        forged(report, record=failed)
    )


def test_an_edited_input_is_found(report):
    found = differences(forged(report, data=lambda text: text.replace("0.569", "0.56901")))
    assert "/quantities/qm/value/1" in found


def test_last_digits_and_wording_may_differ(report):
    def elsewhere(text):
        record = json.loads(text)
        record["quantities"]["C"]["value"][0] *= 1 + 1e-13
        return json.dumps(record | {"warnings": ["Worded otherwise."]})

    assert differences(forged(report, record=elsewhere)) == ""


def test_a_damaged_block_is_found(report):
    start = report.index("nozzlecheck-proof") + 500
    assert "damaged" in differences(report[:start] + "AAAAAAAA" + report[start + 8 :])


@pytest.mark.parametrize("path", RELEASED[::2], ids=lambda path: path.name)
def test_the_block_can_be_neither_moved_nor_added_to(path):
    stored = path.read_text(encoding="utf-8")
    block = re.search(r'<template id="nozzlecheck-proof">\n([^<]*)</template>\n', stored)
    archive = base64.b64decode(block[1])
    for edited in (
        stored.replace(block[0], "").replace("</style>", block[0] + "</style>", 1),
        stored.replace(block[1], "{};:\n" + block[1]),
        stored.replace(block[1], base64.encodebytes(b"PASS" + archive).decode()),
        stored.replace(block[1], base64.encodebytes(archive + b"PASS").decode()),
    ):
        assert verified(edited).finding == "altered"


def test_no_byte_of_an_archives_headers_can_change():
    members = {"a": b"", "files/b": b""}
    whole = zipped(members)
    assert zipfile.ZipFile(io.BytesIO(whole)).testzip() is None
    assert unzipped(whole) == members
    for at in range(len(whole)):
        with pytest.raises(ValueError, match=r"\w"):
            unzipped(whole[:at] + bytes([whole[at] ^ 2]) + whole[at + 1 :])


def test_a_file_that_the_record_does_not_list_is_found(report):
    block = re.search(r'nozzlecheck-proof">([^<]*)', report)[1]
    members = unzipped(base64.b64decode(block)) | {"approval.txt": b"Approved."}
    page = bundle.unpack(File("r.html", report.encode())).page
    assert "does not list" in differences(bundle.with_block(page, members))


@pytest.mark.parametrize(("share", "finding"), [(1e-7, "agrees"), (1e-5, "altered")])
def test_a_fitted_value_is_held_to_a_millionth(share, finding):
    page = checker.render(checker.check(EXAMPLES / "sonic-pass" / "job.yaml"), brief=True)
    changes = {"/quantities/d/value": lambda d: d * (1 + share)}
    assert verified(restated(page, changes)).finding == finding


def test_the_unchanged_libraries_share_one_line(tmp_path, capsys):
    page = str(tmp_path / "r.html")
    assert run(["demo", "-o", page]) == run(["verify", page]) == 0
    said = " ".join(capsys.readouterr().out.split())
    assert said.count("The embedded spec") == 1
    assert "'dp-certificate' is the built-in spec" in said
    assert "dp-flow" in said.partition("built in and unchanged:")[2]


def test_a_spec_that_only_borrows_a_built_in_id_is_named(tmp_path, capsys):
    spec = write_spec(tmp_path, {"inputs": {"x": {}}, "criteria": {"c": "x < 1"}}, "dp-flow")
    page = tmp_path / "r.html"
    assert run(["check", "--spec", str(spec), "x=2", "-o", str(page)]) == 1
    spec.unlink()
    assert run(["verify", str(page)]) == 0
    assert "'dp-flow' is NOT the built-in spec" in capsys.readouterr().out
    page.write_text("<html></html>")
    assert run(["verify", str(page)]) == 2


def test_a_large_input_is_kept_by_its_hash(tmp_path, monkeypatch):
    folder = shutil.copytree(EXAMPLES / "certificate", tmp_path / "job")
    with (folder / "ceesi.csv").open("a") as stream:
        stream.write("\n" * 40_000)
    monkeypatch.setattr(bundle, "LARGEST_EMBEDDED_BYTES", 40_000)
    page = str(tmp_path / "r.html")
    assert run(["check", str(folder / "job.yaml"), "-o", page]) == 0
    assert run(["verify", page]) == 2
    assert run(["verify", page, "--input", str(folder)]) == 0


def test_a_fixed_date_gives_the_same_bytes_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    first = checker.render(checker.check(EXAMPLES / "certificate" / "job.yaml"))
    monkeypatch.chdir(shutil.copytree(EXAMPLES / "certificate", tmp_path / "copy"))
    assert checker.render(checker.check("job.yaml")) == first
    assert "2001-09-09" in first


def test_a_warning_whose_finding_was_blanked_on_the_certificate_is_lacking():
    again = {"warnings": ["It leaks. Seal it."], "findings": {"It leaks. Seal it.": "It leaks."}}
    assert added_warnings(again, again) == []
    assert added_warnings({"warnings": again["warnings"]}, again) == []
    blanked = again | {"findings": {"It leaks. Seal it.": ""}}
    assert added_warnings(blanked, again) == again["warnings"]
