"""Which quantities bear on a job, and how each one follows from the data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from checker.record.figures import MeasurementEntry
from checker.record.quantities import QuantityEntry, SourceEntry
from checker.report.criteria import Criterion
from checker.report.quantities import Quantities, Row
from checker.report.typesetting.amounts import Amount
from checker.report.typesetting.mathml import tree_of
from checker.spec.formulas.functions import LOOKUPS, is_reduction
from checker.spec.formulas.syntax import (
    Arithmetic,
    Call,
    Logic,
    Name,
    Node,
    Number,
    String,
    Substitution,
    names_in,
    ungrouped,
    walk,
)

GIVEN = ("input", "default", "declared")
_MOST_ROWS_WORKED = 2


@dataclass(frozen=True)
class Worked:
    """An equation with the numbers of one row put in."""

    row: str
    numbers: Markup | None
    result: Amount | None
    is_outside: bool


@dataclass(frozen=True)
class Step:
    """One quantity in the derivation.

    `equations` holds each formula that was used, with the condition under which it was.
    """

    name: str
    entry: QuantityEntry
    equations: list[tuple[str, str | None]]
    worked: list[Worked]
    uses: list[str]


class Trail:
    """The quantities to show, each with the rows in which to work it out.

    They are those behind a criterion, behind the spec's `leading` results, and behind the further
    `results` that no criterion reads.
    """

    def __init__(self, quantities: Quantities, criteria: Sequence[Criterion]) -> None:
        self.quantities = quantities
        self.rows: dict[str, list[Row]] = {}
        self._uses: dict[str, list[str]] = {}
        self._seen: set[tuple[str, Row | None]] = set()
        for criterion in sorted(criteria, key=lambda criterion: criterion.severity):
            for name in self._read_for(criterion):
                self._follow(name, criterion.row, is_wanted=criterion.verdict != "pass")
        self.leading = list(filter(quantities.is_found, quantities.record.get("results", ())))
        for name in (*self.leading, *self._certified()):
            self._follow(name, None, is_wanted=False)
        self.results = self._results()
        for name in self.results:
            self._follow(name, None, is_wanted=False)

    def _certified(self) -> list[str]:
        """The result of a calibration's runs, and what its curve is made of."""
        stated = self.quantities.record.get("certificate", {})
        names = [stated["runs"]["result"]] if "runs" in stated else []
        if curve := stated.get("curve"):
            names += [*names_in(tree_of(curve["formula"])), *filter(None, [curve.get("scatter")])]
        return names

    def _read_for(self, criterion: Criterion) -> list[str]:
        required = names_in(tree_of(criterion.entry["require"]))
        names = criterion.entry["uses"] if criterion.has_result else ()
        return [name for name in names if name in required or not self.is_switch(name)]

    def uses(self, name: str) -> list[str]:
        """The names from which a value was worked out. Cases that were not taken do not count."""
        if name not in self._uses:
            self._uses[name] = self._read_by(name)
        return self._uses[name]

    def _read_by(self, name: str) -> list[str]:
        entry = self.quantities[name]
        if entry["origin"] in GIVEN:
            return []
        definition = entry["definition"]
        used = definition.get("uses", [])
        if taken := _cases_taken(entry):
            texts = [case.get("when") for case in definition["cases"][: max(taken)]]
            texts += [definition["cases"][number - 1]["formula"] for number in taken]
            texts += [definition.get("valid"), definition.get("where"), *definition.get("by", ())]
            used = [name for text in texts if text for name in names_in(tree_of(text))]
        known = (n for n in dict.fromkeys(used) if n != name and self.quantities.is_found(n))
        return [n for n in known if entry["type"] == "truth" or not self.is_switch(n)]

    def is_switch(self, name: str) -> bool:
        """Whether it is a condition that asks what the job gave, and so only picks an equation."""
        entry = self.quantities.record["quantities"].get(name)
        if not entry or entry["origin"] in GIVEN or "definition" not in entry:
            return False
        tree = tree_of(formula := entry["definition"].get("formula", "0"))
        if entry["type"] != "truth":
            # An operator takes its switches as the numbers 0 and 1.
            applied = ungrouped(self.quantities.as_applied(formula))
            is_chosen = applied != ungrouped(tree)
            passes_one_on = entry["value"] in (0, 1) and any(
                self.quantities[n]["type"] != "truth" and self.is_switch(n)
                for n in names_in(tree)
                if n != name and self.quantities.is_found(n)
            )
            return is_chosen and (applied in (tree_of("0"), tree_of("1")) or passes_one_on)
        asks = (
            isinstance(n, Call) and n.function in ("present", "declared", "given")
            for n in walk(tree)
        )
        return any(asks) or any(self.is_switch(n) for n in names_in(tree) if n != name)

    @staticmethod
    def reads(formula: str) -> list[str]:
        return names_in(tree_of(formula))

    def only_picks(self, condition: str) -> bool:
        """Whether a condition only asks which inputs were given.

        It need not be printed, since the equation that was used shows the answer.
        """

        def picks(node: Node) -> bool:
            node = ungrouped(node)
            if isinstance(node, Logic) or (isinstance(node, Call) and node.function == "if"):
                return all(map(picks, node.operands))
            if isinstance(node, Name):
                return self.is_switch(node.name)
            return isinstance(node, Call) and node.function in ("present", "given")

        is_answered = self.quantities.presence.answer(tree_of(condition)) is not None
        return is_answered or picks(self.quantities.as_applied(condition))

    def _follow(self, name: str, at: Row | None, *, is_wanted: bool) -> None:
        """Add a quantity, and all that it rests on, to the trail.

        A row that did not pass is added even if another row of the quantity is there already.
        """
        if not self.quantities.is_found(name) or (name in self.rows and not is_wanted):
            return
        rows = self.rows.setdefault(name, [])
        values = self.quantities[name]["value"]
        behind = self.quantities.matching(at, name)
        bounded = {end.get("row") for end in self.quantities[name].get("bounds", ())}
        known = (index for index in behind if values[index] is not None or index + 1 in bounded)
        if (index := next(known, None)) is not None:
            at = Row(self.quantities[name]["rows"], index)
            is_new = len(behind) == 1 and at not in rows and len(rows) < _MOST_ROWS_WORKED
            is_wanted = is_wanted and is_new
            rows += [at] if is_wanted or not rows else []
        else:
            at, is_wanted = None, False
        if (name, at) not in self._seen:
            self._seen.add((name, at))
            for used in self.uses(name):
                self._follow(used, at, is_wanted=is_wanted)

    def _results(self) -> list[str]:
        """The ends of the chains of equations that lead to no criterion.

        One that a criterion would have read is only a step towards it, and a column that is not
        plotted a by-product, unless it rests on an input that the job gave for nothing else.
        """
        record, known = self.quantities.record, self.quantities.is_found
        entries = record["quantities"]
        uses = {
            name: entry.get("definition", {}).get("uses", ()) for name, entry in entries.items()
        }
        steps = {used for name in entries if known(name) for used in uses[name]} | set(self.rows)
        read = {used for entry in record["criteria"] for used in entry["uses"]}.union(
            *uses.values()
        )

        def is_result(name: str, entry: QuantityEntry) -> bool:
            if name in steps or entry["origin"] in GIVEN or entry["type"] == "truth":
                return False
            behind = self.behind([name])
            if any(entries[n].get("given") and n not in self.rows for n in behind):
                return True
            is_column = "places" in record["rows"].get(entry.get("rows", ""), ())
            is_by_product = is_column and not self.quantities.is_plotted(name)
            is_constant = len(behind) == 1 and entry["origin"] != "measured"
            return not (name in read or is_by_product or is_constant)

        return [name for name, entry in entries.items() if known(name) and is_result(name, entry)]

    def behind(self, names: Iterable[str]) -> list[str]:
        """The names and all that they rest on, the nearest first."""
        found = list(dict.fromkeys(names))
        for name in found:
            found += [used for used in self.uses(name) if used not in found]
        return found

    def is_stated_outright(self, formula: str) -> bool:
        """Whether, for this job, the formula is a number or a word."""
        return isinstance(ungrouped(self.quantities.as_applied(formula)), Number | String)

    def is_constant(self, name: str) -> bool:
        entry = self.quantities[name]
        formula = entry.get("definition", {}).get("formula")
        is_plain = formula and is_literal(formula)
        return bool(is_plain and entry["origin"] == "computed" and "rows" not in entry)

    def single_inputs(self) -> list[str]:
        """The inputs with one value, in the order of their lines, and then the defaults in use."""
        entries = self.quantities.record["quantities"].items()
        single = {n: e for n, e in entries if e["origin"] in GIVEN and "rows" not in e}
        places = {n: e["given"].get("place", "") for n, e in single.items() if e.get("given")}
        given = sorted(places, key=lambda n: re.sub(r"\d+", lambda m: m[0].zfill(9), places[n]))
        return given + [name for name in single if name not in places and name in self.rows]

    def nearest_first(self, criteria: Sequence[Criterion]) -> list[str]:
        """The quantities by how many equations lie between them and a criterion or a result."""
        tested = (n for c in criteria if c.has_result for n in c.entry["uses"] if n in self.rows)
        return self.behind([*tested, *self.leading, *self.results])

    def fits(self) -> Iterator[tuple[str, MeasurementEntry, list[str]]]:
        """Each run of an operator with its pointer, and those of its results that are shown."""
        shown = {name for name in self.rows if self.quantities[name]["origin"] not in GIVEN}
        for index, fit in enumerate(self.quantities.record["measurements"]):
            if names := [name for name in fit["quantities"] if name in shown]:
                yield f"/measurements/{index}", fit, names

    def steps(self) -> Iterator[Step]:
        """The steps of the derivation, from the criteria back towards the data."""
        for name in self.rows:
            entry = self.quantities[name]
            if entry["origin"] not in (*GIVEN, "measured") and not self.is_constant(name):
                worked = [self._worked(name, at) for at in self.rows[name]]
                worked = worked or [self._worked(name, None)]
                yield Step(name, entry, equations_of(entry), worked, self.uses(name))

    def _worked(self, name: str, at: Row | None) -> Worked:
        quantities, entry = self.quantities, self.quantities[name]
        index, definition = at.position if at else None, entry["definition"]
        formula = definition.get("formula") or definition.get("solve")
        if case := quantities.held(name, index, "case")[1]:
            formula = definition["cases"][int(case) - 1]["formula"]
        numbers = None
        if (
            formula
            and entry["origin"] == "computed"
            and not (_is_bare(quantities.as_applied(formula)) or "table" in definition)
        ):
            numbers = quantities.with_numbers(formula, at)
        is_outside = (index or 0) + 1 in entry.get("outside_rows", ())
        row = quantities.describe_row(at, [name]) if at else ""
        return Worked(row, numbers, quantities.amount(name, index), is_outside)


def is_literal(formula: str) -> bool:
    return isinstance(tree_of(formula), Number | String)


def is_worth_working(formula: str) -> bool:
    """Whether a requirement with its numbers put in says more than its value and its limits do."""
    nodes = walk(tree_of(formula))
    return any(isinstance(node, Arithmetic) and names_in(node) for node in nodes)


def _is_bare(formula: Node) -> bool:
    """Whether putting numbers in would only repeat the result, or a whole table."""
    tree = ungrouped(formula)
    if isinstance(tree, Call) and tree.function in ("exact", "extrapolated"):
        tree = tree.operands[0]
    if isinstance(tree, Call) and is_reduction(tree):
        tree = tree.operands[0]
    return isinstance(tree, Name | Substitution) or (
        isinstance(tree, Call) and tree.function in (*LOOKUPS, "declared")
    )


def _cases_taken(entry: QuantityEntry) -> list[int]:
    held = entry.get("case")
    return sorted(int(case) for case in set(held if isinstance(held, list) else [held]) if case)


def equations_of(entry: QuantityEntry) -> list[tuple[str, str | None]]:
    """The formulas that were used, each with the condition under which it was."""
    definition = entry["definition"]
    if cases := definition.get("cases"):
        taken = [cases[number - 1] for number in _cases_taken(entry)] or cases
        return [(case["formula"], case.get("when")) for case in taken]
    is_formula = "formula" in definition and "table" not in definition
    return [(definition["formula"], None)] if is_formula else []


def sources_of(entry: QuantityEntry) -> list[SourceEntry]:
    """The sources of the cases that were taken, or else the quantity's own source."""
    cases = entry.get("definition", {}).get("cases", ())
    taken = [cases[number - 1].get("source") for number in _cases_taken(entry) if cases]
    sources = [source or entry.get("source") for source in taken or [None]]
    return list({str(source): source for source in sources if source}.values())
