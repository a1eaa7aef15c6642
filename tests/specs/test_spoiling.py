"""No ordinary slip gives a pass without a warning, and no sound job gets one."""

import random

import pytest

from tests.specs.spoiling import (
    IN_TABLES,
    escapes,
    examples,
    passes_in_silence,
    sound_job,
    spoiled_jobs,
)

pytestmark = pytest.mark.slow

SAMPLE = 4


@pytest.mark.parametrize("example", examples())
def test_a_spoiled_example_never_passes_in_silence(example):
    jobs = list(spoiled_jobs(example))
    assert passes_in_silence(example, sound_job(example))
    assert (
        escapes(
            example, random.Random(1).sample(jobs, SAMPLE // 2 if IN_TABLES in example else SAMPLE)
        )
        == []
    )
