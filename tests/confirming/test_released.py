"""Confirmations that earlier releases wrote still hold, unless their arithmetic has changed.

If one lapses here because a formula was only reworded, add that to specs/reworded.json.
"""

from pathlib import Path

import pytest
import yaml

from checker.authoring.confirming import Worksheet
from checker.engine.library import Library

KEPT = Path(__file__).parent / "released"
# The uncertainty of this flow no longer counts the readings' share twice.
CHANGED = {"epa-1065-cfv": ["Molar flow in service"]}


@pytest.mark.parametrize("spec_id", sorted(path.name.split(".")[0] for path in KEPT.iterdir()))
def test_an_earlier_releases_confirmation_lapses_only_where_the_arithmetic_changed(spec_id):
    sheet = Worksheet(Library([KEPT]), spec_id)
    changed = CHANGED.get(spec_id, [])
    for notice, label in zip(sheet.spec.notices, changed, strict=True):
        assert label in notice
    assert len(sheet.spec.confirmations) == len(sheet.kept.entries) - len(changed)


SERVICE_FLOW = {"require": "qm_service > 0", "where": "is_flowing"}
SERVICE_SETS = {
    "require": "sets_difference <= 0.2 [%]",
    "when": "has_sets_in_service",
    "sets_difference: case 1": "sets_mean_difference",
    "sets_difference: case 2": "exact(max(0, max(qm_least_of_set) / min(qm_most_of_set) - 1))",
    "has_sets_in_service: formula": "given(tap_set_service) and count(readings_of_set) > 1",
    "sets_mean_difference: formula": (
        "if(has_sets_in_service, exact(max(qm_of_set) / min(qm_of_set) - 1))"
    ),
}


def with_confirmation(folder, spec_id, kept_under, criterion, stated):
    one = {"by": "QA", "copy": "Our copy", "date": "2026-01-05", "clause": "1", "stated": stated}
    kept = {"format": 1, "confirms": kept_under, "confirmations": [{"criterion": criterion} | one]}
    (folder / f"{kept_under}.confirmed.yaml").write_text(yaml.safe_dump(kept))
    return Library([folder]).load(spec_id)


@pytest.mark.parametrize(
    ("spec_id", "kept_under", "criterion", "stated"),
    [
        ("ptc6-2004", "ptc6-2004", "service-sets", SERVICE_SETS),
        ("aga3-orifice", "dp-service-flow", "service-flow", SERVICE_FLOW),
        ("airflow-nozzle", "dp-service-flow", "service-flow", SERVICE_FLOW),
        ("iso5167-3-isa1932", "iso5167-mounting", "squareness", {"require": "tilt <= 1 [deg]"}),
        (
            "iso5167-3-venturi-nozzle",
            "iso5167-isa-inlet",
            "roughness",
            {"require": "Ra <= 1e-4 * d"},
        ),
    ],
)
def test_a_confirmation_holds_until_its_limit_changes(
    tmp_path, spec_id, kept_under, criterion, stated
):
    spec = with_confirmation(tmp_path, spec_id, kept_under, criterion, stated)
    assert (spec.criteria[criterion].source.basis, spec.notices) == ("confirmed", ())
    other_limit = stated | {"require": stated["require"] + " * 2"}
    spec = with_confirmation(tmp_path, spec_id, kept_under, criterion, other_limit)
    assert spec.criteria[criterion].source.basis != "confirmed"
    assert ["has lapsed" in notice for notice in spec.notices] == [True]


def test_a_former_librarys_confirmation_of_what_a_standard_replaces_is_unused(tmp_path):
    stated = {"require": "Re_in_range", "when": "not is_service_only"}
    spec = with_confirmation(tmp_path, "iso5167-3-isa1932", "iso5167-1", "reynolds-number", stated)
    assert (spec.criteria["reynolds-number"].source.basis, spec.notices) == ("secondary", ())


def test_nor_does_it_concern_a_standard_that_was_released_with_an_entry_of_its_own(tmp_path):
    stated = {"require": "eccentricity <= eccentricity_max"}
    spec = with_confirmation(tmp_path, "iso5167-2-orifice", "iso5167-mounting", "centring", stated)
    assert (spec.criteria["centring"].source.basis, spec.notices) == ("text", ())
