"""What a number is to its characteristic: the nominal, the actual, a deviation or a tolerance.

Only an actual was measured, so only an actual is ever read without being asked for by name.
"""

from __future__ import annotations

import re
from enum import Enum
from functools import lru_cache

from checker.readers.vocabulary import has, means, terms, without


class Role(Enum):
    NOMINAL = "a nominal value"
    ACTUAL = "a measured value"
    DEVIATION = "a deviation"
    TOLERANCE = "a tolerance"
    UNCERTAINTY = "an uncertainty"


# The first that fits decides, so that a `measured deviation` is no actual.
_ROLES = {
    "uncertainty": Role.UNCERTAINTY,
    "scatter": Role.UNCERTAINTY,
    "tolerance": Role.TOLERANCE,
    "deviation": Role.DEVIATION,
    "nominal": Role.NOMINAL,
    "actual": Role.ACTUAL,
}
_AXIS_AT_AN_END = re.compile(r"(?i)([xyz])(\w{3,4})|(\w{3,4})([xyz])")


def role_of(text: str) -> Role | None:
    """The role that any word of a heading or label names, as in `Meas X` or `d_nom`."""
    return _split(text)[0]


def sole_role(text: str) -> Role | None:
    """The role of a heading, label or title that names nothing else, as `Nominal values` does."""
    role, others = _split(text)
    return None if without(others, "filler") else role


def without_role(text: str) -> str:
    """`Meas X` as `X`."""
    return _split(text)[1]


def is_unmeasured(role: Role | None) -> bool:
    return role not in (None, Role.ACTUAL)


@lru_cache(maxsize=4096)
def _split(text: str) -> tuple[Role | None, str]:
    bare = re.split(r"[\[(]", text)[0]
    if means(bare, "nominal size", beside=["size"]) and has(bare.split()[0], "nominal size"):
        return Role.NOMINAL, without(bare, "nominal size")
    joined = _AXIS_AT_AN_END.fullmatch(text)
    if joined and has(apart := " ".join(filter(None, joined.groups())), *_ROLES):
        text = apart
    role = next((role for meaning, role in _ROLES.items() if has(text, meaning)), None)
    return role, without(text, *_ROLES)


def stage_of(text: str) -> str:
    """The stage of work on an item, such as `as found`. It is empty for none, or several."""
    stages = {term.text.lower() for term in terms(text) if term.means("before work", "after work")}
    return stages.pop() if len(stages) == 1 else ""
