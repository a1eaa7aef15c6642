"""The file in which a laboratory keeps what it has read in its own copy of one standard."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

import yaml

from checker.confirming.requirements import Requirement, key_of
from checker.errors import InputError, Location, Problems
from checker.files import File
from checker.spec.document import place_of, plain, read_document
from checker.spec.schema import check_schema

# After a spec's id. No id can end so, since a dot in one stands before a digit.
ENDING = ".confirmed"
_KINDS = ("criterion", "constraint", "quantity", "input")
_PREFACE = """\
# What this laboratory has checked against its own copy of the standard.
# `nozzlecheck spec confirm` and the web page keep this file, and every report embeds it.
# `stated` is what the spec said at the time. If the spec changes, that confirmation lapses.
"""


@dataclass(frozen=True)
class Confirmation:
    """`stated` holds the spec's own formulas, and `corrected` those that the copy has otherwise."""

    kind: str
    name: str
    case: int | None
    label: str
    by: str
    copy: str
    date: str
    clause: str
    stated: Mapping[str, str]
    corrected: Mapping[str, str] = field(default_factory=dict)
    location: Location | None = field(default=None, compare=False)

    @property
    def key(self) -> str:
        return key_of(self.kind, self.name, self.case)

    @classmethod
    def of(
        cls, stated: Requirement, read: Mapping[str, str], clause: str, by: str, copy: str
    ) -> Confirmation:
        """`read` holds the requirement's formulas as the copy has them."""
        words = {"your name": by, "the copy's designation": copy, "the clause": clause}
        for what in (what for what, text in words.items() if not text.strip()):
            raise InputError(f"A confirmation needs {what}.", "Fill it in, since reports print it.")
        by, copy, clause = (" ".join(text.split()) for text in words.values())
        corrected = {key: text for key, text in read.items() if text != stated.formulas[key]}
        entry = (stated.kind, str(stated.name), stated.case, stated.label)
        return cls(*entry, by, copy, date.today().isoformat(), clause, stated.formulas, corrected)


@dataclass(frozen=True)
class Confirmations:
    """With `hold_unconfirmed`, a criterion that is still only recalled is inconclusive."""

    spec: str
    entries: Sequence[Confirmation] = ()
    hold_unconfirmed: bool = False

    @classmethod
    def read(cls, file: File) -> Confirmations:
        problems = Problems()
        document = read_document(file, problems)
        check_schema(document, "confirmations", problems)
        problems.raise_any()
        entries = [_confirmation(item) for item in document.get("confirmations") or ()]
        first: dict[str, Confirmation] = {}
        for entry in (
            entry for entry in entries if first.setdefault(entry.key, entry) is not entry
        ):
            raise InputError(f"{entry.name} is confirmed twice.", "Remove one.", entry.location)
        return cls(str(document["confirms"]), entries, document.get("hold_unconfirmed") is True)

    def without(self, key: str) -> Confirmations:
        return replace(self, entries=[entry for entry in self.entries if entry.key != key])

    def adding(self, new: Confirmation) -> Confirmations:
        return replace(self, entries=[*self.without(new.key).entries, new])

    @property
    def text(self) -> str:
        items = [
            {one.kind: one.name}
            | ({"case": one.case} if one.case else {})
            | {key: str(getattr(one, key)) for key in ("label", "by", "copy", "date", "clause")}
            | {"stated": dict(one.stated)}
            | ({"corrected": dict(one.corrected)} if one.corrected else {})
            for one in self.entries
        ]
        head = {"format": 1, "confirms": self.spec, "hold_unconfirmed": self.hold_unconfirmed}
        document = head | {"confirmations": items}
        return _PREFACE + yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=100)


def _confirmation(item: Any) -> Confirmation:
    fields = plain(item)
    kinds = [kind for kind in _KINDS if kind in fields]
    if len(kinds) != 1:
        remedy = "Give it one of criterion, constraint, quantity or input."
        raise InputError("This confirmation does not say what it confirms.", remedy, place_of(item))
    name, case = fields.pop(kinds[0]), fields.pop("case", None)
    fields.setdefault("label", name)
    return Confirmation(kinds[0], name, case and int(case), **fields, location=place_of(item))
