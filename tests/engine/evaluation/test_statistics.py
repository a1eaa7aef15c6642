"""Running statistics, repeated rows, least squares on a spec's terms, and tables."""

import numpy as np
import pytest
from scipy import stats

import checker
from tests.support import values

X = np.array([3.0, 1.0, 4.0, 1.5, 9.0, 2.6, 5.0])
Y = np.array([2.1, 0.4, 2.2, 1.3, 3.9, 1.7, 3.5])
DESIGN = np.column_stack([np.ones(7), X, 1 / X])
COLUMNS = {"runs": {"columns": {"x": {}, "y": {}, "set": {"type": "text"}}}}


@pytest.fixture
def of(trial):
    def run(formula, inputs=(), **keys):
        spec = {"inputs": COLUMNS, "quantities": {"q": {"formula": formula, **keys}}}
        return trial(spec, {"x": X, "y": Y, **dict(inputs)})["quantities"]["q"]

    return run


def test_running_statistics_follow_a_columns_order(of):
    behind = [Y[x >= X] for x in X]
    assert of("running_count(x)")["value"] == [len(rows) for rows in behind]
    assert of("running_mean(y, x)")["value"] == pytest.approx([rows.mean() for rows in behind])
    spreads = [rows.std(ddof=1) if len(rows) > 1 else None for rows in behind]
    assert of("running_std(y, x)")["value"] == pytest.approx(spreads)


def test_rows_are_numbered_as_they_are_given_within_their_group(of):
    inputs = {"x": [3, 1, 1, 2, 1], "y": [1, 2, 4, 8, 16], "set": list("ababa")}
    assert of("row_number(x)", inputs)["value"] == [1, 2, 3, 4, 5]
    assert of("row_number(set)", inputs, by="set")["value"] == [1, 1, 2, 2, 3]
    assert of("row_number(x)", inputs, where="y != 2")["value"] == [1, None, 2, 3, 4]


def test_a_running_sum_takes_equal_rows_together_and_keeps_to_its_group(of):
    inputs = {"x": [1, 1, 2, 1, 3], "y": [1, 2, 4, 8, 16], "set": list("aaabb")}
    assert of("running_sum(y, x)", inputs, by="set")["value"] == [3, 3, 7, 8, 24]
    assert of("running_sum(y, x)", inputs, where="y != 2")["value"] == [9, None, 13, 9, 29]
    assert of("running_sum(y, x)", inputs | {"y": [1, None, 4, 8, 16]})["value"] == [None] * 5


def test_a_running_sum_carries_random_errors(of):
    stated = {"y": {"value": Y, "U": "0.2", "random": True}}
    counts = np.array([(x >= X).sum() for x in X])
    assert of("running_sum(y, x)", stated)["u"] == pytest.approx(0.1 * np.sqrt(counts))


def test_a_row_is_repeated_if_an_earlier_one_is_the_same_in_every_column(of):
    inputs = {"x": [1, 1, 1, 1], "y": [5, 6, 5, 5], "set": list("aaab")}
    assert of("repeated(x, y)", inputs)["value"] == [False, False, True, True]
    assert of("count(not repeated(x, y))", inputs, by="set")["value"] == [2, 1]


def test_a_fit_agrees_with_numpy(of):
    solution, (squares,), *_ = np.linalg.lstsq(DESIGN, Y)
    error, at = np.sqrt(squares / 4), np.array([1, 7, 1 / 7])
    leverage = at @ np.linalg.inv(DESIGN.T @ DESIGN) @ at
    terms = "y, [1, x, 1/x]"
    found = [of(f"coefficient({terms}, {i})")["value"] for i in (1, 2, 3)]
    assert found == pytest.approx(solution)
    assert of(f"fit({terms}, [1, x, 1/x])")["value"] == pytest.approx(DESIGN @ solution)
    assert of(f"fit_std({terms})")["value"] == pytest.approx(error)
    limit = stats.t.ppf(0.975, 4) * error * np.sqrt(leverage)
    assert of(f"fit_limit({terms}, [1, 7, 1/7], 0.95)")["value"] == pytest.approx(limit)


def test_a_studentized_residual_is_that_of_a_fit_without_its_row(of):
    def left_out(row):
        others, heights = np.delete(DESIGN, row, 0), np.delete(Y, row)
        solution, (squares,), *_ = np.linalg.lstsq(others, heights)
        leverage = DESIGN[row] @ np.linalg.inv(others.T @ others) @ DESIGN[row]
        return (Y[row] - DESIGN[row] @ solution) / np.sqrt(squares / 3 * (1 + leverage))

    expected = [left_out(row) for row in range(7)]
    assert of("studentized(y, [1, x, 1/x])")["value"] == pytest.approx(expected)


def test_a_fit_carries_uncertainty_and_needs_its_terms_to_be_distinct(of):
    stated = {"y": {"value": Y, "U": "0.2", "random": True}}
    expected = 0.1 * np.sqrt(np.linalg.inv(DESIGN.T @ DESIGN)[1, 1])
    assert of("coefficient(y, [1, x, 1/x], 2)", stated)["u"] == pytest.approx(expected)
    two_places = {"x": [1, 1, 1, 2, 2, 2, 2]}
    assert of("coefficient(y, [1, x, 1/x], 2)", two_places)["value"] is None


def test_a_fit_is_shared_only_within_the_same_groups(trial):
    slope = {"formula": "coefficient(y, [1, x], 2)"}
    quantities = {
        "bank": {"formula": "set"},
        "of_set": slope | {"by": "set"},
        "of_bank": slope | {"by": "bank"},
    }
    inputs = {"x": X, "y": Y, "set": list("aaabbbb")}
    found = trial({"inputs": COLUMNS, "quantities": quantities}, inputs)["quantities"]
    slopes = [np.polyfit(X[rows], Y[rows], 1)[0] for rows in (slice(3), slice(3, 7))]
    assert found["of_bank"]["value"] == pytest.approx(slopes)
    assert "by bank" in found["of_bank"]["rows"]


def table(match, cells):
    rows = {"key": "size", "match": match, "values": ["10 mm", "20 mm", "40 mm"]}
    columns = {"key": "fitting", "values": ["bend", "tee"]}
    return {
        "inputs": {"size": {"unit": "mm"}, "fitting": {"choices": ["bend", "tee"]}},
        "quantities": {
            "L": {"unit": "m", "table": {"rows": rows, "columns": columns, "values": cells}}
        },
    }


@pytest.mark.parametrize(
    ("match", "expected"),
    [
        ("next-larger", [1, 4, 5, None, None]),
        ("interpolated", [None, 4, 4, None, None]),
        ("exact", [None, 4, None, None, None]),
    ],
)
def test_a_table_with_two_keys(trial, match, expected):
    inputs = {
        "size": {"value": [5, 20, 30, 40, 41], "unit": "mm"},
        "fitting": ["bend", "tee", "bend", "tee", "bend"],
    }
    record = trial(table(match, [[1, 2], [3, 4], [5, None]]), inputs)
    assert values(record)["L"] == pytest.approx(expected)
    assert record["quantities"]["L"]["definition"]["table"]["cells"][2] == ["5", None]


def test_a_table_with_a_cell_too_few_is_refused(trial):
    with pytest.raises(checker.InputError, match="3 rows of 2 values"):
        trial(table("exact", [[1, 2], [3], [5, 6]]), {})


def test_a_studentized_residual_needs_rows_to_spare_and_ignores_rounding(of):
    formula = "studentized(y, [1, x])"
    assert of(formula, {"x": [1, 2, 3], "y": [1, 50, 3.1]})["value"] == [None] * 3
    assert of(formula, {"y": 0.1 * X + 0.7})["value"] == pytest.approx([0] * 7, abs=1e-3)


def test_a_substitution_that_a_fit_would_ignore_is_refused(trial):
    quantities = {"f": "fit(y, [1, x], [1, x0])", "g": "f * x0", "h": "g(x0 = 2)"}
    with pytest.raises(checker.InputError, match="would not move f"):
        trial({"inputs": COLUMNS | {"x0": {}}, "quantities": quantities}, {})
