"""The built-in specs keep their released names, and are written as authors are told to write."""

import re

import pytest
import yaml

import checker
from checker.engine.library import built_in_paths
from checker.spec.including.contents import key_of
from checker.spec.including.released import names_in_release, once_included, releases
from checker.spec.model import Named
from tests.support import write_spec

IDS = list(built_in_paths())
MOST_LEVELS = {"ptc6-2004": 2, "iso9300-2005-toroidal": 2} | {
    spec_id: 3 for spec_id in IDS if re.match("iso5167-[234]-(?!mounting)", spec_id)
}


@pytest.mark.parametrize("release", releases())
def test_each_released_spec_still_has_each_of_its_names(release):
    for spec_id in releases()[release]:
        spec = checker.load_spec(spec_id)
        sections = (spec.named, spec.tables, spec.criteria, spec.constraints)
        kept = {key_of(entry) for section in sections for entry in section.values()}
        lost = {key for key in names_in_release(release, spec_id) if key.space != "constraints"}
        assert (spec_id, lost - kept) == (spec_id, set())


@pytest.mark.parametrize("spec_id", ["calibration-comparison", "iso9300-2005-toroidal"])
def test_each_released_constraint_can_still_be_withdrawn(tmp_path, spec_id):
    names = [key.name for key in names_in_release("0.2.0", spec_id) if key.space == "constraints"]
    body = {"include": spec_id, "withdraws": dict.fromkeys(names, "We check it ourselves.")}
    spec = checker.load_spec(write_spec(tmp_path, body))
    assert {one.entry.name for one in spec.withdrawn} == set(names)


def test_a_retired_constraint_can_still_be_replaced(tmp_path):
    own = {"label": "One meter", "require": "serial_before == serial_after", "replaces": True}
    body = {"include": "calibration-comparison", "constraints": {"one-serial": own}}
    assert (
        checker.load_spec(write_spec(tmp_path, body)).constraints["one-serial"].label == "One meter"
    )


def test_each_replacement_is_said():
    unsaid = {
        (new.spec, new.name)
        for spec_id in IDS
        for old, new in checker.load_spec(spec_id).replaced
        if isinstance(old, Named) or key_of(old).space == "criteria"
        if new.spec == spec_id  # To borrow an entry by its name is to say so.
        if not (new.replaces or getattr(old, "placeholder", False))
    }
    assert unsaid == set()


def test_no_criterion_has_a_limit_in_its_label_or_shares_its_label():
    for spec_id in IDS:
        labels = [criterion.label for criterion in checker.load_spec(spec_id).criteria.values()]
        assert [label for label in labels if re.search(r"(?<![/\w])\d|^The ", label)] == []
        assert len(set(labels)) == len(labels)


def test_the_cylindrical_nozzle_borrows_every_check_of_the_toroidal_ones_data():
    toroidal, cylindrical = (
        checker.load_spec(f"iso9300-2005-{shape}") for shape in ("toroidal", "cylindrical")
    )
    own = {name for name, one in toroidal.constraints.items() if one.spec == toroidal.id}
    assert own <= cylindrical.constraints.keys()


@pytest.mark.parametrize("standard", MOST_LEVELS)
def test_a_standard_can_be_included_beside_each_library_that_it_once_included(tmp_path, standard):
    spec = checker.load_spec(
        write_spec(tmp_path, {"include": [*once_included(standard), standard]})
    )
    alone = checker.load_spec(standard)
    for section in ("criteria", "quantities"):
        written = (
            {name: entry.location for name, entry in getattr(one, section).items()}
            for one in (spec, alone)
        )
        assert next(written) == next(written)
    assert spec.clashes == ()


@pytest.mark.parametrize(("standard", "most"), MOST_LEVELS.items())
def test_the_includes_of_a_standard_are_flat(standard, most):
    def levels_under(spec_id):
        document = yaml.safe_load(built_in_paths()[spec_id].read_text("utf-8").split("\n\n")[0])
        included = (i["spec"] if isinstance(i, dict) else i for i in document.get("include", ()))
        return max((1 + levels_under(library) for library in included), default=0)

    assert levels_under(standard) == most


def test_an_entry_is_still_borrowed_from_the_library_that_it_has_left(tmp_path):
    body = "criteria: {waviness: {from: sonic-scan}}"
    assert checker.load_spec(write_spec(tmp_path, body)).criteria["waviness"].source.ref == "cao"
