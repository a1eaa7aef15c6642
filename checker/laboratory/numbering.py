"""Consecutive report numbers, by a pattern that the laboratory chooses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from checker.errors import InputError, quote
from checker.identity import folded

_COUNTER = re.compile("#+")


@dataclass(frozen=True)
class Numbering:
    """A pattern of report numbers.

    `FL-YYYY-####` gives FL-2026-0001, FL-2026-0002 and so on, and starts again each year.
    """

    pattern: str

    def __post_init__(self) -> None:
        if len(_COUNTER.findall(self.pattern)) != 1 or not self.pattern.isprintable():
            raise InputError(
                f"{quote(self.pattern)} is not a pattern for report numbers.",
                "Write one run of # for the counter, and YYYY for the year: 'FL-YYYY-####'.",
            )

    def after(self, taken: Iterable[str], year: int) -> str:
        """The number that follows the highest of this pattern and year.

        >>> Numbering("FL-YYYY-###").after(["FL-2025-090", "fl-2026-007", "R-99"], 2026)
        'FL-2026-008'
        """
        before, after = _COUNTER.split(self.pattern.strip().replace("YYYY", str(year)))
        form = re.compile(f"{re.escape(folded(before))}([0-9]{{1,18}}){re.escape(folded(after))}")
        counts = (int(found[1]) for number in taken if (found := form.fullmatch(folded(number))))
        return f"{before}{max(counts, default=0) + 1:0{self.pattern.count('#')}}{after}"

    def fits(self, number: str) -> bool:
        """Whether the pattern gives this number in some year."""
        form = re.sub(r"(\\#)+", "[0-9]+", re.escape(self.pattern.replace("YYYY", "\0")))
        return bool(re.fullmatch(form.replace("\0", "[0-9]{4}"), number, re.IGNORECASE))
