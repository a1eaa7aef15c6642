"""Two ways of writing one serial number or one fluid, and what only looks like it."""

import pytest

from checker.engine.scrutiny.synonyms import is_same_fluid, may_be_same_serial


@pytest.mark.parametrize(
    ("first", "second", "may_be"),
    [
        ("17/2024", "17", True),
        ("2024/017", "FE-17", True),
        ("17 / FE-101", "FE-101", True),
        ("17/2024", "18/2024", False),
        ("17/2024", "17/2023", False),
        ("17-2", "17", False),
        ("17 left", "17 right", False),
        ("A/17", "B/17", False),
    ],
)
def test_a_serial_may_be_one_piece_of_another(first, second, may_be):
    assert may_be_same_serial(first, second) == may_be_same_serial(second, first) == may_be


@pytest.mark.parametrize(
    ("stated", "used", "is_same"),
    [
        ("Water/glycol", "water", None),
        ("glycol-water", "water", None),
        ("water + 30 % glycol", "water", None),
        ("Argon CO2 mix", "argon", None),
        ("methane-rich gas", "ethane", None),
        ("water/ethanol", "water/glycol", None),
        ("de-ionised water", "water", True),
        ("oil-free air", "air", True),
        ("water, 998 kg/m3", "water", True),
        ("Water / H2O", "water", True),
        ("Water/glycol", "water-glycol", True),
    ],
)
def test_a_blend_is_not_taken_for_the_fluid_that_it_holds(stated, used, is_same):
    assert is_same_fluid(stated, used) is is_same
