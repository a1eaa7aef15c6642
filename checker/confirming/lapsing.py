"""Whether a confirmation still concerns what a spec says, however that has been reworded."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from checker.confirming.confirmations import Confirmation
from checker.confirming.figures import Change, Figure, changes, figures_in, form_of, is_formula
from checker.confirming.requirements import Requirement, has_limit
from checker.confirming.texts import Stated, texts_of
from checker.errors import Message
from checker.files import bundled
from checker.spec.including.contents import CONSTRAINTS, CRITERIA, VALUES, Key
from checker.spec.including.released import was_replaced
from checker.spec.model import Entry, Spec

_FIGURE_OR_NAME = re.compile(r"\"[^\"]*\"|'[^']*'|#|[A-Za-z]\w*")
# How specs wrote true and false before the language had those words.
_TRUTH = re.compile(r"(?<![\w.])1 [<>] 0(?![\w.])")
_SPACES = {"criterion": CRITERIA, "constraint": CONSTRAINTS}


class _WrittenOut(NamedTuple):
    """A text with each named constant in it written out: its form, and its figures in order."""

    form: str
    figures: list[Figure]


def carried_over(confirmation: Confirmation, requirement: Requirement) -> list[Change] | None:
    """The confirmation's corrections as changes of today's figures, or None if it has lapsed.

    It lapses when a figure changes, or the form of a formula that it stated. Giving a number a
    name changes neither, and nor does rewording a step that holds no limit.
    """
    new = {
        change.old: change.new for change in changes(confirmation.stated, confirmation.corrected)
    }
    stated = _in_todays_words(confirmation.stated, requirement)
    then, now = _written_out(stated), _written_out(requirement.formulas)
    if _differ_in_their_headings(stated, requirement, now):
        return None
    pairs: list[tuple[Figure, Figure]] = []
    for heading in (heading for heading in now if heading in then):
        if then[heading].form != now[heading].form:
            return None
        pairs += zip(then[heading].figures, now[heading].figures, strict=True)
    if not all(old.equals(own) for old, own in pairs) or new.keys() - {old for old, _ in pairs}:
        return None
    return list(dict.fromkeys(Change(own, new[old]) for old, own in pairs if old in new))


@cache
def _reworded() -> dict[str, str]:
    """Formulas of released specs, each with the one that now says the same in other words."""
    return dict(json.loads((bundled("specs") / "reworded.json").read_bytes()))


def _in_todays_words(stated: Mapping[str, str], requirement: Requirement) -> dict[str, str]:
    today = requirement.formulas
    return {
        heading: today[heading] if _reworded().get(text, "") == today.get(heading) else text
        for heading, text in stated.items()
    }


def _differ_in_their_headings(
    stated: Mapping[str, str], requirement: Requirement, now: Mapping[str, _WrittenOut]
) -> bool:
    """Whether one of the two lacks a formula of the entry's own, or a limit of the other's.

    A constant that has gained a source of its own is not missed: it is confirmed by itself.
    """
    if any(": " not in heading for heading in stated.keys() ^ now.keys()):
        return True
    seen = {figure for heading in now if heading in stated for figure in now[heading].figures}
    if any(figure.value != 0 for figure in requirement.figures if figure not in seen):
        return True
    return any(has_limit(h, _TRUTH.sub("", stated[h])) for h in requirement.steps if h in stated)


def _written_out(texts: Mapping[str, str]) -> dict[str, _WrittenOut]:
    constants = {
        heading.removesuffix(": formula"): figures_in({heading: text})
        for heading, text in texts.items()
        if heading.endswith(": formula") and form_of(heading, text) == "#"
    }

    def write_out(heading: str, text: str) -> _WrittenOut:
        own = figures_in({heading: text})
        if not is_formula(heading):
            return _WrittenOut(form_of(heading, text), own)
        for figure in reversed(own):
            text = f"{text[: figure.start]}#{text[figure.end :]}"
        figures: list[Figure] = []

        def replaced(word: re.Match[str]) -> str:
            if word[0] != "#" and word[0] not in constants:
                return word[0]
            figures.extend(constants.get(word[0]) or [own.pop(0)])
            return "#"

        return _WrittenOut("".join(_FIGURE_OR_NAME.sub(replaced, text).split()), figures)

    return {heading: write_out(heading, text) for heading, text in texts.items()}


def is_set_aside(one: Confirmation, kept_under: str, spec: Spec) -> bool:
    """Whether an including spec has replaced or withdrawn what was confirmed.

    The confirmation is then unused here, but has not lapsed.
    """
    if any(withdrawal.entry.name == one.name for withdrawal in spec.withdrawn):
        return True
    # If a correction is lost with the replaced constant, the laboratory must still be told.
    if kept_under != spec.id and not one.corrected and _has_replaced_constant(one, spec):
        return True
    replaced = [(old, new) for old, new in spec.replaced if old.name == one.name]
    ids = [part.id for part in spec.parts]
    if kept_under in ids:
        return any(new.spec in ids[: ids.index(kept_under)] for _, new in replaced)
    # It is kept under the id of a former library. Either the formulas or the list of released
    # names can tell that it was of an entry that this spec replaces.
    if any(_states(one, old) and not _states(one, new) for old, new in replaced):
        return True
    included = [part.id for part in spec.parts if not part.only_lends]
    return was_replaced(Key(_SPACES.get(one.kind, VALUES), one.name), kept_under, included)


def _has_replaced_constant(one: Confirmation, spec: Spec) -> bool:
    """Whether a constant that was confirmed along with the entry is replaced in this spec."""
    return any(
        _states(one, old, f"{old.name}: ") and not _states(one, new, f"{old.name}: ")
        for old, new in spec.replaced
    )


def _states(one: Confirmation, entry: Entry, prefix: str = "") -> bool:
    """Whether the confirmation has the entry's formulas word for word, under this prefix."""
    texts = texts_of(entry) if isinstance(entry, Stated) else {}
    return bool(texts) and all(one.stated.get(prefix + key) == texts[key] for key in texts)


def lapse_warning(one: Confirmation) -> str:
    lost = " Its correction no longer applies." if one.corrected else ""
    return Message(
        f"The confirmation of “{one.label}” by {one.by} on {one.date} has lapsed, because the "
        f"requirement has changed since.{lost}",
        remedy="Confirm it again.",
    )
