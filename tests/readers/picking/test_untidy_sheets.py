"""An untidy sheet gives its true runs or a question, and the job's answer ends the question."""

from contextlib import suppress
from functools import cache

import numpy as np
import pytest

from checker.engine.inputs.wanted import wanted_from
from checker.engine.library import Library
from checker.errors import InputError
from tests.readers.support import table
from tests.readers.untidy_sheets import SHEETS, TRUTH

every_sheet = pytest.mark.parametrize("sheet", SHEETS.values(), ids=SHEETS)


@cache
def wanted():
    return wanted_from(Library().load("dp-calibration"), "calibration")


def wrong_names(found):
    read = {name: column.values for name, column in found.columns.items() if name in TRUTH}
    return [
        name
        for name, values in read.items()
        if len(values) != len(TRUTH[name]) or not np.allclose(values, TRUTH[name], 1e-7, 0)
    ]


@every_sheet
def test_no_wrong_number_comes_in_silence(sheet):
    with suppress(InputError):
        found = table(sheet.content, wanted())
        assert found.reading.warnings or not wrong_names(found)


@every_sheet
def test_the_answer_gives_the_true_runs_and_no_warning(sheet):
    found = table(sheet.content, wanted(), **sheet.answer)
    assert found.reading.warnings == ()
    assert (TRUTH.keys() - found.columns.keys(), wrong_names(found)) == (set(), [])
