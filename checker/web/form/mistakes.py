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
    r"then give `skip: .* never matters, `ignore: .*": "then press Skip beside the note, or Ignore "
    "if it never matters.",
    r"then give `ignore: \[\w+\]`": "then choose “does not matter” above the column",
    r"`units: \{\w+: (10\^[^`}]*|[^`}]* (?:abs|gauge|actual))\}`": r"\1 under “Unit”",
    r"If the value counts all the same, give `keep: .*": "If the value counts all the same, press "
    "Keep under its file.",
    r"`range: \[?([^`\]]*)\]?`": r"\1 under “Data range”",
    r"`header: ([^`]*)`": r"\1 under “Header's lines”",
    r" with an `atmosphere`": " with the “Atmosphere”",
}
SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z])")
_QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
_KEY = re.compile(rf"`({'|'.join(_CONTROLS)})s?\b")


def by_field(
    problems: Iterable[Problem], fields: Collection[str], wording: Wording
) -> dict[str, list[Problem]]:
    found: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(reworded(problem, wording) for problem in problems):
        subject = problem.subject if problem.subject in fields else None
        found.setdefault(subject or WHOLE_FORM, []).append(problem)
    return found


def as_problem(warning: str) -> Problem:
    """Split a warning where its remedy begins, which is the first sentence with a job's key."""
    bare = _QUOTED.sub(lambda found: "'" * len(found[0]), warning)  # A file's text is no remedy.
    starts = [0, *(end.end() for end in SENTENCE_END.finditer(bare.partition("`")[0]))]
    at = starts[-1] if "`" in bare and starts[1:] else len(warning)
    return Problem(warning[:at].rstrip(), warning[at:])


def with_controls(warning: str, wording: Wording) -> str:
    """A warning whose remedy names the form's controls, in place of a job's keys."""
    problem = reworded(as_problem(warning), wording)
    return f"{problem.cause} {problem.remedy}".strip()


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
