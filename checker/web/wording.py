"""The engine's sentences, which speak of a job file, in the words of someone who sees a form."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from checker.errors import InputError
from checker.register.drafts import DATA
from checker.report.typesetting.units import unit_label
from checker.report.wording import outside_quotes, with_labels
from checker.spec.model import Spec
from checker.units import parse_unit

_PHRASES = {
    re.compile(pattern): words
    for pattern, words in [
        (r"\bthe job\b", "the form"),
        (r"\bprobe_diameter\b", "probe diameter"),
        (r"\b(be|is|are|or) declared\b", r"\1 typed"),
        (r"\bdeclared\b", "given"),
        (r"\bdeclar(e|es|ing)\b", r"giv\1"),
        (r"\bDeclare\b", "Give"),
        (r"\brecalled, and (?=not )", ""),
        (r"\brecalled\b", "unconfirmed"),
        (r"\bThe rule (guard-band|iso-14253-1)\b", "The decision rule"),
    ]
}
_ACCEPT = re.compile(r"beside the file with `accept: .*?: REASON\}`")


@dataclass(frozen=True)
class Wording:
    """Rewords the engine's messages for the form. `labels` are those of a spec's names."""

    labels: Mapping[str, str]

    @classmethod
    def of(cls, spec: Spec) -> Wording:
        entries = (*spec.named.values(), *spec.tables.values())
        return cls({entry.name: entry.label for entry in entries})

    def __call__(self, text: str, subject: str | None = None) -> str:
        text = _ACCEPT.sub("under “What the file says of the item”", text)
        text = outside_quotes(re.sub(rf"(?<![\w/]){DATA}/", "", text), self._reworded)
        if subject and subject in self.labels and text.startswith(f"{subject} "):
            return self.labels[subject] + text.removeprefix(subject)
        return text

    def _reworded(self, text: str) -> str:
        text = with_labels(text, self.labels)
        for pattern, words in _PHRASES.items():
            text = pattern.sub(words, text)
        return text


@lru_cache(maxsize=1024)
def spelled(unit: str) -> str:
    """Spell a unit for its box, such as `um` as µm, if that reads back as the same unit."""
    try:
        ours, theirs = parse_unit(unit), parse_unit(unit_label(unit))
    except InputError:
        return unit
    is_same = (ours.scale, ours.offset, ours.gauge) == (theirs.scale, theirs.offset, theirs.gauge)
    return unit_label(unit) if is_same else unit
