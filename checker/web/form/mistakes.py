"""The engine's problems, each beside its field and worded for someone who sees no job file."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import replace

from checker.errors import Problem
from checker.register.submissions import JOB
from checker.web.wording import Wording

WHOLE_FORM = ""

# A remedy that names one of a job's keys is replaced by one that names the form's control.
_CONTROLS = {
    "probe_diameter": "Type the probe's diameter, or 0 if the points are already compensated.",
    "atmosphere": "Type the barometric pressure under “Atmosphere”.",
    "cutoff": "Type the drawing's cut-off under “Cut-off”.",
    "reference": "Give them under “Reference conditions”.",
    "unit": "Type it under “Unit”.",
    "columns": "Choose the column above the sheet, or in the list under “From”.",
    "sheet": "Choose it under “Sheet”.",
    "pick": "Choose it under “Take”.",
    "decimal": "Choose it under “Decimal mark”.",
    "encoding": "Type it under “Encoding”.",
    "keep": "Press Keep or Skip beside it in the sheet.",
    "skip": "Press Keep or Skip beside it in the sheet.",
    "ignore": "If a column does not matter, choose that above it in the sheet.",
}
# Where the remedy is a text to type, the text stays.
_TO_TYPE = {
    r"Then give `skip: .* never matters, `ignore: .*": "Then press Skip beside the note, or Ignore "
    "if it never matters. A layout remembers the notes that are ignored.",
    r"`units: \{\w+: (10\^[^`}]*|[^`}]* (?:abs|gauge|actual))\}`": r"\1 under “Unit”",
    r"`range: \[?([^`\]]*)\]?`": r"\1 under “Data range”",
    r"`header: ([^`]*)`": r"\1 under “Header's lines”",
    r" with an `atmosphere`": " with the “Atmosphere”",
}
SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z])")
_KEY = re.compile(rf"`({'|'.join(_CONTROLS)})s?\b")


def by_field(
    problems: Iterable[Problem], fields: Collection[str], wording: Wording
) -> dict[str, list[Problem]]:
    found: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(reworded(problem, wording) for problem in problems):
        subject = problem.subject if problem.subject in fields else None
        found.setdefault(subject or WHOLE_FORM, []).append(problem)
    return found


def reworded(problem: Problem, wording: Wording) -> Problem:
    """A problem with its remedy in terms of the form's controls."""
    remedy = problem.remedy
    for pattern, words in _TO_TYPE.items():
        remedy = re.sub(pattern, words, remedy)
    sentences = dict.fromkeys(
        _CONTROLS[key[1]] if (key := _KEY.search(sentence)) else sentence
        for sentence in SENTENCE_END.split(remedy)
    )
    place = problem.location
    return Problem(
        wording(problem.cause, problem.subject),
        wording(" ".join(sentences)),
        replace(place, file=place.file.rpartition("/")[2]) if place and place.file != JOB else None,
        problem.subject,
    )
