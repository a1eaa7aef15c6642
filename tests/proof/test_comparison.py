"""The warnings that a stored record lacks."""

from checker.proof.comparison import added_warnings


def test_a_warning_is_new_by_its_words_and_not_by_its_figures():
    stored = {"warnings": ["The scan has 12 outliers."]}
    again = {"warnings": ["The scan has 13 outliers.", "The bore is beyond its usual range."]}
    assert added_warnings(stored, again) == ["The bore is beyond its usual range."]


def test_a_warning_that_has_since_gained_a_remedy_is_not_new():
    finding = "Only 3 of the usual 5 sampling lengths fit in the trace."
    warning = f"{finding} Measure a longer one."
    again = {"warnings": [warning], "findings": {warning: finding}}
    assert added_warnings({"warnings": [finding]}, again) == []
