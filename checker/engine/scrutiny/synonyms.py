"""Tells whether two serial numbers, or two names of a fluid, are one thing written in two ways."""

from __future__ import annotations

import re

from checker.operators.fluids.names import Fluid, known_fluid
from checker.readers.vocabulary import fold

_WORDS_AFTER = re.compile(r"(?<=\d) [^\d(,]*[^\W\d_]{4}[^\d(,]*$")
# A gas's purity, as in `Argon 5.0` or `N2 99.999 %`, or a remark in brackets.
_GRADE = re.compile(r" (\d\.\d|99[.,\d]* ?%|\([^()]*\))$")
_JOINED = re.compile(r"[/+&]|(?<=\w)-(?=\w)")


def is_same_serial(first: str, second: str) -> bool:
    """Whether they differ only in leading zeros, punctuation or a prefix, as `SN-017` and `17` do.

    A suffix makes another item, as in `17-2` or `17A`. A remark in brackets or after a comma
    does not, and nor do words after the number if only one of the two has any.

    >>> is_same_serial("S/N 20-045", "20045"), is_same_serial("A-17", "B-17")
    (True, False)
    >>> is_same_serial("17 (as stamped)", "FE-17"), is_same_serial("17 left", "17 right")
    (True, False)
    """
    serials = [first, second]
    if sum(bool(_WORDS_AFTER.search(serial)) for serial in serials) == 1:
        serials = [_WORDS_AFTER.sub("", serial) for serial in serials]
    shorter, longer = sorted(map(_serial_parts, serials), key=len)
    for start, part in enumerate(longer):
        rest = longer[start:]
        if _unpadded(rest) == _unpadded(shorter):
            return True
        # `1-23` is not `12-3`, so the parts are joined only where the two are divided differently.
        if len(rest) != len(shorter) and "".join(rest).lstrip("0") == "".join(shorter).lstrip("0"):
            return True
        if not part.isalpha():
            break
    return False


def _serial_parts(text: str) -> list[str]:
    """Its groups of letters and of digits. A spreadsheet may have added `.0` to a number."""
    bare = re.sub(r"^(\d+)\.0$", r"\1", re.split(r"(?<=\w)\s*[(,]", text.casefold())[0])
    return re.findall(r"[^\W\d_]+|\d+", bare)


def _unpadded(parts: list[str]) -> list[str]:
    return [part.lstrip("0") for part in parts]


def may_be_same_serial(first: str, second: str) -> bool:
    """Whether one is among several numbers in the other, which spaces or slashes set apart.

    The rest may be a tag or a year, as in `17 FE-101` and `17/2024`, but it may make another item.
    """
    for whole, other in ((first, second), (second, first)):
        numbers = [piece for piece in re.split(r"[\s/]+", whole) if re.search(r"\d", piece)]
        if len(numbers) > 1 and any(is_same_serial(number, other) for number in numbers):
            return True
    return False


def is_same_fluid(stated: str, used: str) -> bool | None:
    """Whether two names mean one fluid. It is None if that cannot be told.

    Known fluids are compared by their main component, since a title seldom gives an analysis.
    Other names agree if one holds the other, as `feedwater` and `H2O demin.` hold `water`, unless
    they name different substances or a blend, such as `water/glycol`.

    >>> is_same_fluid("Argon 5.0", "air"), is_same_fluid("condensate", "water")
    (False, None)
    """
    in_file, in_job = (known_fluid(n) or known_fluid(_GRADE.sub("", n)) for n in (stated, used))
    if in_file and in_job:
        return _main_component(in_file) == _main_component(in_job)
    if not re.search(r"[^\W\d_]{2}|[^\W\d_]\d", stated):
        return True  # A dash, `n/a` or a number names no fluid.
    substances = _substances_in(stated)
    if in_job and in_job.is_mixture:
        # No analysis says what the trade calls it, such as natural gas or LPG.
        return not substances or _main_component(in_job) in substances or None
    if _is_blend(stated) or _is_blend(used):
        return fold(_JOINED.sub("", stated)) == fold(_JOINED.sub("", used)) or None
    if substances and (of_job := _substances_in(used)):
        return substances == of_job or None
    return fold(stated) in fold(used) or fold(used) in fold(stated) or None


def _is_blend(name: str) -> bool:
    """Whether the name joins a known fluid to something else."""
    return len({known_fluid(part) for part in _JOINED.split(name)}) > 1


def _main_component(fluid: Fluid) -> str:
    return max(fluid.shares, key=fluid.shares.__getitem__)


def _substances_in(name: str) -> set[str]:
    """The known substances that the name, or any word of it, stands for."""
    fluids = map(known_fluid, (name, *re.findall(r"\w+", name)))
    return {_main_component(fluid) for fluid in fluids if fluid}
