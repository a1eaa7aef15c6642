"""Turns the entries of one YAML file, already checked against the schema, into the model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.errors import InputError, Problems, at, quote, suggest
from checker.spec.document import listed, place_of, place_of_key
from checker.spec.formulas.parser import RESERVED, parse_formula
from checker.spec.formulas.syntax import Formula, Name, Number, String
from checker.spec.including.amending import (
    DEFINITIONS,
    Amendment,
    taken_as_definition,
    taken_by_amending,
)
from checker.spec.lookups import read_table
from checker.spec.model import (
    ROUNDING,
    Agreement,
    Case,
    Constraint,
    Counterpart,
    Criterion,
    Curve,
    Example,
    Input,
    Marks,
    Measure,
    Plot,
    Quantity,
    Solve,
    Source,
    TableInput,
)
from checker.spec.ranges import read_ranges
from checker.spec.signature import Signature
from checker.units import Unit, parse_unit, parse_value, split_value

Fields = dict[str, Any]


class EntryReader:
    """Reads the entries of the spec `spec_id`. Mistakes in formulas go to `problems`."""

    def __init__(
        self, spec_id: str, signatures: Mapping[str, Signature], problems: Problems
    ) -> None:
        self.spec_id = spec_id
        self.signatures = signatures
        self.problems = problems

    def formula(self, text: str | bool) -> Formula:
        if isinstance(text, bool):  # YAML has already read the word.
            return parse_formula(str(text).lower())
        with self.problems.gather(place_of(text)):
            return parse_formula(str(text), place_of(text))
        # The mistake is noted; a stand-in lets the entry's other formulas be read.
        return Formula(str(text), Number(0, "0"))

    def optional(self, fields: Fields, key: str) -> Formula | None:
        return self.formula(fields[key]) if key in fields else None

    def entry(self, name: str, fields: Fields) -> Fields:
        return {
            "name": str(name),
            "label": str(fields.get("label", name)),
            "spec": self.spec_id,
            "location": place_of(name),
            "note": str(fields.get("note", "")).strip(),
            "source": _source(fields),
            "replaces": fields.get("replaces"),
        }

    def named(self, name: str, fields: Fields) -> Fields:
        if name in RESERVED:
            raise InputError(f"{quote(name)} is a word of the formula language.", "Rename it.")
        return self.entry(name, fields) | {
            "unit": _unit(fields),
            "symbol": str(fields.get("symbol", "")),
            "aliases": tuple(map(str, fields.get("aliases", ()))),
            "fallback_aliases": tuple(map(str, fields.get("fallback_aliases", ()))),
            "sign": str(fields.get("sign", "")),
            "exact": fields.get("exact", False),
            "nominal": fields.get("nominal", False),
            "informative": fields.get("informative", False),
            "placeholder": fields.get("placeholder", False),
            "help": str(fields.get("help", "")).strip(),
        }

    def input(self, name: str, fields: Fields, table: str | None = None) -> Input:
        choices = tuple(map(str, fields.get("choices", ())))
        kind = str(fields.get("type", "text" if choices else "number"))
        entry = Input(**self.named(name, fields), type=kind, choices=choices, table=table)
        if (entry.unit and kind != "number") or (choices and kind != "text"):
            raise InputError(f"{name} is of type {kind}.", "Remove its `unit` or `choices`.")
        if kind in ("number", "count"):
            entry = replace(entry, unit=entry.unit or parse_unit(""))
        return replace(
            entry,
            default=_value(fields["default"], entry) if "default" in fields else None,
            assumes=str(fields.get("assumes", "")).strip(),
            could_be=tuple(_value(text, entry) for text in fields.get("could_be", ())),
            in_headings=fields.get("in_headings", False),
        )

    def table(self, name: str, fields: Fields) -> TableInput:
        if stray := set(fields) - {
            "label",
            "help",
            "note",
            "source",
            "columns",
            "declares",
            "replaces",
        }:
            raise InputError(f"The table {name} has `{min(stray)}`.", "Move that to a column.")
        return TableInput(
            **self.entry(name, fields),
            columns=tuple(map(str, fields["columns"])),
            declares=tuple(fields.get("declares", ())),
            help=fields.get("help", ""),
        )

    def quantity(self, name: str, fields: Fields) -> Quantity:
        ways = [key for key in (*DEFINITIONS, "defined_as") if key in fields]
        if fields.get("amends") and ("defined_as" in fields or fields.get("replaces") is False):
            raise InputError(
                f"{name} amends the included quantity of its own name, and takes its place.",
                "Remove `amends`, or else `defined_as` and `replaces`.",
            )
        if len(ways) > 1 or not (ways or fields.get("amends")):
            raise InputError(
                f"{name} has {' and '.join(ways) or 'no definition'}.",
                "Give exactly one of formula, cases, table, solve or measure.",
            )
        if ("solve" in fields) != ("between" in fields):
            raise InputError(
                "`solve` and `between` go together.", "Bracket the root: `between: [low, high]`."
            )
        solve = None
        if "solve" in fields:
            solve = Solve(*map(self.formula, (fields["solve"], *fields["between"])))
        cases, lookup = self.cases(fields.get("cases", [])), None
        if "formula" in fields:
            cases = (Case(None, self.formula(fields["formula"])),)
        if "table" in fields:
            lookup, formula = read_table(fields["table"], str(fields.get("unit", "")))
            cases = (Case(None, formula),)
        agreement = _agreement(fields) if "agreement" in fields else None
        other = self.optional(fields, "compared_with")
        quantity = Quantity(
            **self.named(name, fields),
            cases=cases,
            lookup=lookup,
            uncertainty=self.optional(fields, "uncertainty"),
            agreement=None if other else agreement,
            counterpart=Counterpart(other, agreement or ROUNDING) if other else None,
            is_limit=fields.get("internal") or fields.get("limit"),
            internal=fields.get("internal", False),
            solve=solve,
            measure=self.measure(fields["measure"]) if "measure" in fields else None,
            valid=self.optional(fields, "valid"),
            where=self.optional(fields, "where"),
            by=tuple(listed(fields.get("by"))),
            prefer_declared=fields.get("prefer") == "declared",
        )
        if fields.get("amends"):
            written: Fields = vars(quantity) | {"replaces": True}
            return Amendment(**written, base=str(name), taken=taken_by_amending(fields))
        if "defined_as" in fields:
            base = str(fields["defined_as"])
            return Amendment(**vars(quantity), base=base, taken=taken_as_definition(fields))
        return quantity

    def helper(self, name: str, fields: Fields) -> Quantity:
        return self.quantity(name, fields | {"internal": True})

    def cases(self, items: list[Fields]) -> tuple[Case, ...]:
        for item in items[:-1]:
            if "when" not in item:
                cause = "This case has no `when`, so those after it are never reached."
                self.problems.add(cause, "Add one, or put the case last.", place_of(item))
        return tuple(
            Case(
                self.optional(item, "when"),
                self.formula(item["formula"]),
                _source(item),
                str(item.get("assumes", "")).strip(),
            )
            for item in items
        )

    def measure(self, fields: Fields) -> Measure:
        operator = fields["operator"]
        if operator not in self.signatures:
            remedy = suggest(operator, self.signatures)
            raise InputError(f"There is no operator {quote(operator)}.", remedy, place_of(operator))
        signature, output = self.signatures[operator], fields["output"]
        if output not in signature.outputs:
            cause = f"{operator} has no output {quote(output)}."
            self.problems.add(cause, suggest(output, signature.outputs), place_of(output))
        for key, parameter in signature.parameters.items():
            if key not in fields and not parameter.optional:
                cause = f"{operator} needs the parameter `{key}`."
                self.problems.add(cause, parameter.description, place_of(fields))
        parameters = {}
        for key in sorted(set(fields) - {"operator", "output"}):
            if key not in signature.parameters:
                cause = f"{operator} has no parameter {quote(key)}."
                remedy = suggest(key, signature.parameters)
                self.problems.add(cause, remedy, place_of_key(fields, key))
            elif fields[key] in signature.parameters[key].choices:
                parameters[key] = Formula(f'"{fields[key]}"', String(str(fields[key])))
            else:
                parameters[key] = self.formula(fields[key])
        profiles = tuple(key for key in parameters if signature.parameters[key].kind == "profile")
        return Measure(str(operator), str(output), tuple(parameters.items()), profiles)

    def condition(self, name: str, fields: Fields) -> Fields:
        return self.entry(name, fields) | {
            "require": self.formula(fields["require"]),
            "when": self.optional(fields, "when"),
            "where": self.optional(fields, "where"),
            "by": tuple(listed(fields.get("by"))),
            "remedy": str(fields.get("remedy", "")).strip(),
        }

    def constraint(self, name: str, fields: Fields) -> Constraint:
        return Constraint(
            **self.condition(name, fields),
            otherwise=str(fields.get("otherwise", "impossible")),
            affects=tuple(listed(fields.get("affects"))),
        )

    def plausible(self, name: str, text: str) -> Constraint:
        constraint = self.constraint(name, {"label": "", "require": text, "otherwise": "unlikely"})
        if name not in constraint.names and not self.problems.found:
            raise InputError(
                f"The plausible range of {name} does not mention {name}.",
                f"Write a condition on it, such as {name} > 0.",
            )
        return constraint

    def criterion(self, name: str, fields: Fields) -> Criterion:
        return Criterion(
            **self.condition(name, fields),
            data_check=fields.get("data_check", False),
            part=fields.get("part"),
            level=str(fields.get("level", "requirement")),
            if_given=tuple(listed(fields.get("if_given"))),
            added_uncertainty=fields.get("added_uncertainty"),
        )

    def plot(self, name: str, fields: Fields) -> Plot:
        return Plot(
            **self.entry(name, fields),
            x=fields["x"],
            y=tuple(listed(fields["y"])),
            by=fields.get("by"),
            log=fields.get("log", False),
            curves=tuple(
                Curve(curve["label"], self.formula(curve["formula"]), self.optional(curve, "band"))
                for curve in fields.get("curves", ())
            ),
            marks=tuple(Marks(**marks) for marks in fields.get("marks", ())),
            criteria=tuple(fields.get("criteria", ())),
            when=self.optional(fields, "when"),
            main=fields.get("main", False),
        )

    def example(self, fields: Fields) -> Example:
        if not any(map(fields.get, ("expect", "verdicts", "limits", "breaks"))):
            raise InputError(
                "The example expects nothing.", "Add `expect`, `verdicts`, `limits` or `breaks`."
            )
        return Example(
            **self.entry(fields["name"], fields),
            given=fields.get("given", {}),
            expect=fields.get("expect", {}),
            verdicts=fields.get("verdicts", {}),
            limits=tuple(read_ranges(fields.get("limits", {}))),
            breaks=tuple(fields.get("breaks", ())),
            extrapolate=fields.get("extrapolate", False),
        )


def name_formula(name: str) -> Formula:
    """A bare name, such as a `by`, as a formula that keeps its place in the file."""
    return Formula(str(name), Name(str(name)), place_of(name))


def _unit(fields: Fields) -> Unit | None:
    if "unit" not in fields:
        return None
    with at(place_of(fields["unit"])):
        unit = parse_unit(str(fields["unit"]))
        if unit.gauge:
            raise InputError(f"{unit.text} is a gauge pressure.", "Use an absolute unit.")
    return unit.as_difference() if fields.get("difference") else unit


def _source(fields: Fields) -> Source | None:
    return Source(**fields["source"]) if "source" in fields else None


def _agreement(fields: Fields) -> Agreement:
    text, unit = fields["agreement"], _unit(fields) or parse_unit("")
    if text == "exact":
        return Agreement()
    with at(place_of(text)):
        number, written = split_value(str(text))
        # Of a value that is itself in %, 0.1 % means points.
        if written.text in ("%", "ppm") and unit.text not in ("%", "ppm"):
            return Agreement(relative=number * written.scale)
        return Agreement(absolute=parse_value(str(text), unit.as_difference(), "`agreement`"))


def _value(text: str, entry: Input) -> float | str:
    with at(place_of(text)):
        return _default(str(text), entry)


def _default(text: str, entry: Input) -> float | str:
    if entry.unit:
        return parse_value(text, entry.unit, entry.name)
    if entry.type != "text":
        raise InputError(f"An input of type {entry.type} can have no default.", "Remove it.")
    if entry.choices and text not in entry.choices:
        raise InputError(f"{quote(text)} is not among the choices.", suggest(text, entry.choices))
    return text
