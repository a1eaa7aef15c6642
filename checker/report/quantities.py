"""The record's quantities, row by row, rounded and in the units that the job asks for."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from textwrap import shorten
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from checker.record import Record
from checker.record.quantities import PerRow, QuantityEntry, WithUnit
from checker.report.presence import Presence, is_yes_or_no
from checker.report.typesetting import mathml
from checker.report.typesetting.amounts import Amount, Shown, amount, bound, number, word
from checker.report.typesetting.line_breaks import grouped, power_of_ten, row, token, with_unit
from checker.report.typesetting.rounding import DIGITS, Rounded, natural_place, uncertainty_place
from checker.report.typesetting.units import absolute, shown_unit
from checker.spec.formulas.syntax import Node
from checker.units import LENGTH, Unit

# A small departure, such as one in % or µm, is not known to six digits.
_DIGITS_OF_SMALL = 4
_SUBSCRIPTED = re.compile(r"\b([A-Za-z]\w*_\w+)", re.ASCII)


class Row(NamedTuple):
    """One row of a set of rows, counted from 0."""

    rows: str
    position: int


def digits_for(unit: Unit) -> int:
    is_small = (unit.scale < 1e-4 and unit.dimension == LENGTH) or unit.text in ("%", "ppm")
    return _DIGITS_OF_SMALL if is_small else DIGITS


def short_name(reference: str) -> str:
    """The short name of a document, with which its reference begins."""
    return shorten(reference.partition(", ")[0], 60, placeholder="…")


def label_of(record: Record, name: str) -> str:
    """The label of a quantity, a table or a scan. Release 0.2 recorded only those of quantities."""
    entry = record["quantities"].get(name)
    return entry["label"] if entry else record.get("labels", {}).get(name, name.replace("_", " "))


def in_a_sentence(label: str) -> str:
    """A label without its opening capital, unless its first word is a symbol or an acronym."""
    first = label.partition(" ")[0]
    return (
        label[0].lower() + label[1:] if first[2:] and first.isalpha() and first.istitle() else label
    )


@dataclass(frozen=True)
class Quantities:
    record: Record
    _numbers: dict[object, mathml.PutIn | None] = field(default_factory=dict)
    _applied: dict[str, Node] = field(default_factory=dict)

    def __getitem__(self, name: str) -> QuantityEntry:
        return self.record["quantities"][name]

    def is_known(self, name: str) -> bool:
        """Whether it has a value, in one row at least."""
        return name in self._known

    def is_found(self, name: str) -> bool:
        """Whether it has a value or a bound."""
        entry = self.record["quantities"].get(name)
        return self.is_known(name) or bool(entry and entry.get("bounds"))

    @cached_property
    def _known(self) -> set[str]:
        values = ((name, entry["value"]) for name, entry in self.record["quantities"].items())
        return {
            name
            for name, held in values
            if (any(x is not None for x in held) if isinstance(held, list) else held is not None)
        }

    def input_behind(self, name: str) -> str:
        """The input that a quantity merely chooses in one of its cases, or else the name itself."""
        entries = self.record["quantities"]
        cases = entries[name].get("definition", {}).get("cases", ()) if name in entries else ()
        chosen = [case["formula"].strip() for case in cases]
        inputs = [own for own in chosen if own in entries and "definition" not in entries[own]]
        return inputs[0] if len(inputs) == 1 and all(own in entries for own in chosen) else name

    def is_plotted(self, name: str) -> bool:
        return self[name]["label"] in self._plotted

    @cached_property
    def _plotted(self) -> set[str]:
        return {f[axis]["label"] for f in self.record["figures"] for axis in ("x", "y")}

    @cached_property
    def system(self) -> str:
        return str(self.record["job"].get("display_units", "spec"))

    @cached_property
    def symbols(self) -> dict[str, str]:
        """The specs' own symbols. A condition without one goes by its label."""
        entries = self.record["quantities"].items()
        labels = {n: e["label"] for n, e in entries if e["type"] == "truth" or is_yes_or_no(e)}
        phrases = {n: f"“{in_a_sentence(s).removeprefix('whether ')}”" for n, s in labels.items()}
        return phrases | {name: entry["symbol"] for name, entry in entries if "symbol" in entry}

    def tell_apart(self, names: Collection[str]) -> None:
        """Where two of these quantities share a symbol, show one of them by its name instead.

        That can happen when they come from different libraries.
        """
        taken = {name for name in names if name not in self.symbols}
        for name in [name for name in self.symbols if name in names]:
            if self.symbols[name] in taken:
                del self.symbols[name]
            taken.add(self.symbols.get(name, name))

    def symbol(self, name: str) -> Markup:
        return mathml.symbol(name, self.symbols.get(name))

    def in_prose(self, text: str | None) -> Markup:
        """Set each name with a subscript, such as Re_d in an author's note, as its symbol."""
        parts = _SUBSCRIPTED.split(text or "")
        known = self.record["quantities"]
        return Markup().join(
            self.symbol(part) if part in known and "_" in part else part for part in parts
        )

    def heading(self, name: str) -> Markup:
        """The symbol that follows a label, or nothing if it would only be the name in words."""
        symbol = self.symbol(name)
        is_symbol = "symbol" in self[name] or "<msub>" in symbol or len(symbol.striptags()) < 4
        return symbol if is_symbol else Markup()

    def unit_of(self, entry: WithUnit) -> Unit:
        """The unit in which to show a quantity or a check."""
        return shown_unit(entry["display_unit"], self.system, entry.get("difference", False))

    def held(
        self, name: str, index: int | None, key: Literal["value", "U", "case"] = "value"
    ) -> tuple[str, PerRow]:
        """The JSON pointer to one of a quantity's values, and the value itself."""
        pointer, held = f"/quantities/{name}/{key}", self[name].get(key)
        if not isinstance(held, list):
            return pointer, held
        return f"{pointer}/{index}", None if index is None else held[index]

    def amount(self, name: str, index: int | None = None) -> Amount | None:
        value, uncertainty = self.held(name, index), self.held(name, index, "U")
        if not isinstance(value[1], float | None):
            return Amount(word(*value))
        unit = self.unit_of(self[name])
        if value[1] is None:
            return bound(f"/quantities/{name}", self[name], unit, index)
        place = natural_place([unit.from_si(value[1])], digits_for(unit))
        if uncertainty[1]:
            place = uncertainty_place(uncertainty[1] / unit.scale)
        return amount(value, uncertainty, unit, place)

    def answer(self, name: str) -> str:
        """An operator's 1 or 0 as a word, or nothing if the quantity is no such answer."""
        if not is_yes_or_no(self[name]):
            return ""
        held = {self.held(name, index)[1] for index in self.ends(name)}
        return "yes in some rows" if len(held) > 1 else "yes" if 1 in held else "no"

    def detail(self, pointer: str, held: float, unit: str, digits: int | None = None) -> Amount:
        """A number of the record that is no quantity, such as a setting of a fit."""
        shown = shown_unit(unit, self.system)
        place = natural_place([shown.from_si(held)], digits or digits_for(shown))
        return Amount(number(pointer, held, shown, place))

    def ends(self, name: str) -> Sequence[int | None]:
        """The rows of a column's least and greatest value, or one row if they are the same."""
        held = self[name]["value"]
        if not isinstance(held, list):
            return [None]
        known = [(x, index) for index, x in enumerate(held) if x is not None]
        return list(dict([min(known), max(known)]).values()) if known else []

    def extremes(self, name: str) -> list[Amount | None]:
        """A column's least and greatest amount. Its bounds are ranked by their numbers."""
        entry, rows = self[name], self.ends(name)
        if "rows" in entry and entry.get("bounds"):
            ranked = [(self.held(name, row)[1], row) for row in rows]
            ranked += [(end["value"], end["row"] - 1) for end in entry["bounds"]]
            rows = list(dict([min(ranked), max(ranked)]).values())
        return [self.amount(name, index) for index in rows]

    def as_given(self, name: str) -> Amount | None:
        """A single value in the unit of the job, if that is another one than the report's."""
        entry, (pointer, held) = self[name], self.held(name, None)
        if not (isinstance(held, float) and "unit" in entry.get("given", ())):
            return None
        unit = shown_unit(entry["given"]["unit"], "spec", entry.get("difference", False))
        shown = self.unit_of(entry)
        is_other = (unit.scale, unit.offset) != (shown.scale, shown.offset)
        is_readable = unit.dimension == shown.dimension and not unit.gauge
        return Amount(number(pointer, held, unit)) if is_other and is_readable else None

    def matching(self, at: Row | None, name: str) -> Sequence[int]:
        """The rows of `name` that lie behind the row `at`: one, or all those of a group."""
        sets, own = self.record["rows"], self[name].get("rows")
        if own is None:
            return []
        if at is None or sets[at.rows].get("of", at.rows) != sets[own].get("of", own):
            return range(sets[own]["count"])
        if at.rows == own:
            return [at.position]
        behind = [at.position]
        if groups := sets[at.rows].get("member"):
            behind = [index for index, group in enumerate(groups) if group == at.position + 1]
        if groups := sets[own].get("member"):
            return sorted({groups[index] - 1 for index in behind})
        return behind

    def describe_row(self, at: Row, names: Sequence[str] = ()) -> str:
        """Name a row, as in `row 3 (runs.csv:4)`, or a group by its keys.

        The lists of a job share their rows but not their lines, so `names` says which are meant.
        """
        rows = self.record["rows"][at.rows]
        if "keys" in rows:
            keys = ((name, labels[at.position]) for name, labels in rows["keys"].items())
            return ", ".join(
                f"{in_a_sentence(self[name]['label'])} {self.key(name, key)}" for name, key in keys
            )
        lists = [self[n]["given"].get("places") for n in self._given_behind(names, at.rows)]
        lines = (own or rows.get("places") for own in lists or [None])
        places = ", ".join(dict.fromkeys(own[at.position] for own in lines if own))
        return f"row {at.position + 1}" + (f" ({places})" if places else "")

    def _given_behind(self, names: Sequence[str], rows: str) -> Iterator[str]:
        entries, reached = self.record["quantities"], list(names)
        for name in reached:
            if name in entries and entries[name].get("rows") == rows:
                if "given" in entries[name] and entries[name]["origin"] != "computed":
                    yield name
                else:
                    used = entries[name].get("definition", {}).get("uses", ())
                    reached += [other for other in used if other not in reached]

    def document(self, ref: str) -> str:
        return short_name(self.record["spec"]["references"].get(ref, ref))

    def labels(self, names: Iterable[str]) -> list[str]:
        return [label_of(self.record, name) for name in names]

    def key(self, name: str, label: Any) -> str:
        if not isinstance(label, float):
            return "blank" if label is None else str(label)
        return str(Amount(number("", label, self.unit_of(self[name]))))

    def typeset(
        self, formula: str | Node, defines: str | None = None, compact: bool = False
    ) -> Markup:
        return mathml.typeset(formula, self.symbols, defines=defines, compact=compact)

    @cached_property
    def presence(self) -> Presence:
        scans = {reading["input"] for reading in self.record["readings"] if "scan" in reading}
        return Presence(self.record["quantities"], scans)

    def as_applied(self, formula: str) -> Node:
        """The formula without the alternatives that it has for jobs that give other inputs."""
        if formula not in self._applied:
            self._applied[formula] = self.presence.settled(mathml.tree_of(formula))
        return self._applied[formula]

    def with_numbers(self, formula: str, at: Row | None, extra_digits: int = 0) -> Markup | None:
        """The formula with the numbers of the row `at` put in, if there are any to put in."""
        found = []

        def values(name: str, is_across_rows: bool) -> mathml.PutIn | None:
            if not self.is_known(name):
                return None
            rows = self.matching(at, name)
            if rows and (is_across_rows or len(rows) > 1):
                return None
            key = name, rows[0] if rows else None, extra_digits
            if key not in self._numbers:
                self._numbers[key] = self._put_in(*key)
            found.append(self._numbers[key])
            return found[-1]

        line = mathml.typeset(self.as_applied(formula), self.symbols, values=values)
        return line if any(found) else None

    def _put_in(self, name: str, index: int | None, extra_digits: int) -> mathml.PutIn | None:
        pointer, held = self.held(name, index)
        if not isinstance(held, float) or is_yes_or_no(self[name]):
            return (
                mathml.PutIn(token("mtext", f"“{held}”"), True) if isinstance(held, str) else None
            )
        unit = absolute(self.unit_of(self[name]))
        value = unit.from_si(held)
        rounded = Rounded.of(value, natural_place([value], digits_for(unit) + extra_digits))
        digits = token("mn", rounded.digits)
        if rounded.exponent:
            digits = row(power_of_ten(rounded.digits, rounded.power))
        box = with_unit(grouped(digits, Shown(pointer, rounded, unit).attributes), unit.text)
        return mathml.PutIn(box, value >= 0 and not (unit.text or rounded.exponent), value < 0)
