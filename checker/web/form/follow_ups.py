"""What a new draft takes from an earlier submission. What is not named here is left behind."""

from __future__ import annotations

import re

from checker.register.drafts import Draft
from checker.register.entries import Entry
from checker.register.store import NUMBER
from checker.spec.model import Spec
from checker.web.checking.orders import TODAYS_LIMITS
from checker.web.form.answers import AMENDS, ASKED, FROM_FILE, REASON, SERIAL, UNCERTAINTIES
from checker.web.form.fields import Field
from checker.web.form.lots import OF_LOT
from checker.web.form.methods import METHOD

_OF_ONE_REPORT = (NUMBER, AMENDS, REASON, "dates.issued", TODAYS_LIMITS, OF_LOT)
_OF_THE_DESIGN = (
    *("item.description", "item.manufacturer", "item.drawing", "scope.", "decision_rule"),
    *("display_units", UNCERTAINTIES, "laboratory.", "customer.", "inspector", "authoriser"),
    *("place", "equipment", "instrument", "traceability", METHOD),
)
# Kept for the next item, which is measured on the same day, but not for one that came back.
_OF_THE_SITTING = ("dates.received", "dates.measured", "conditions")
# The keys that say how an input is measured and read. The others hold the readings.
_SETTING = re.compile(
    r"unit|U|U\..+|k|MPE|read\..+|probe_diameter|side|expansion|outliers|reference\..+|\w+\.unit"
    r"|box\.\d+|exclude\..+|filter\..+"
)


def next_item(draft: Draft, earlier: Draft, spec: Spec) -> None:
    """Fill in the draft for the next item: the design, and the day's dates and conditions."""
    _design(draft, earlier, spec)
    draft.adopt(earlier, (key for key in _OF_THE_SITTING if key in earlier.answers))


def _design(draft: Draft, earlier: Draft, spec: Spec) -> None:
    """Copy the standard, the settings, the column choices and the nominal values.

    Nothing that was measured is copied, but its field is shown again, empty.
    """
    for key, answer in earlier.answers.items():
        if key.startswith(_OF_THE_DESIGN):
            draft.adopt(earlier, [key])
        elif key.startswith("inputs."):
            name, _, own = key.removeprefix("inputs.").partition(".")
            if _SETTING.fullmatch(own) or (own == "value" and _is_kept(spec, name)):
                draft.answers[key] = answer
            elif answer and own in ("value", "file"):
                draft.answers[f"inputs.{name}.{ASKED if own == 'value' else FROM_FILE}"] = ""


def forget_places(draft: Draft, key: str) -> None:
    """Clear the chosen sheet and columns of a file that also holds another item.

    Otherwise that other item's values would be read again.
    """
    places = tuple(f"{key.removesuffix('file')}read.{own}" for own in ("sheet", "pick", "columns."))
    draft.answers = {k: answer for k, answer in draft.answers.items() if not k.startswith(places)}


def same_item(draft: Draft, earlier: Draft, spec: Spec) -> None:
    """Fill in the draft for an item that has come back, as for recalibration."""
    _design(draft, earlier, spec)
    draft.answers[SERIAL] = earlier.answers.get(SERIAL, "")


def copy(draft: Draft, earlier: Draft) -> None:
    draft.adopt(earlier, (key for key in earlier.answers if key not in _OF_ONE_REPORT))


def correction(draft: Draft, earlier: Draft, entry: Entry) -> None:
    copy(draft, earlier)
    draft.corrects = entry.name
    draft.answers[AMENDS] = entry.number or entry.name


def _is_kept(spec: Spec, name: str) -> bool:
    return name in spec.named and Field(spec.named[name]).is_kept(spec)
