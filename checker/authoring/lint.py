"""What is legal in a spec but probably not meant. Errors are the loader's business."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath

from checker.authoring.lint_conditions import condition_warnings
from checker.errors import Location, Problem, listing, quote, suggest
from checker.operators.registry import SIGNATURES
from checker.spec.dependencies import behind, uses
from checker.spec.formulas.syntax import Call, Formula, Name, String, walk
from checker.spec.model import Condition, Quantity, Spec
from checker.spec.percentages import bare_percentages


def lint_warnings(spec: Spec) -> Iterator[Problem]:
    """Find the likely mistakes in the spec's own entries. Included specs are not looked at."""
    yield from _misnamed(spec)
    yield from spec.clashes
    yield from condition_warnings(spec)
    conditions: list[Condition] = [*spec.criteria.values(), *spec.constraints.values()]
    entries: list[Quantity | Condition] = [*spec.quantities.values(), *conditions]
    entries = [entry for entry in entries if entry.spec == spec.id]
    yield from bare_percentages(entries, spec)
    for own in entries:
        yield from _not_in_the_shape(own, spec)
        yield from _parameters_without_shape(own, spec)
        for formula in own.formulas():
            yield from _choices_not_looked_up(formula, spec)
            yield from _ambiguous_logarithms(formula)
    expected = [name for example in spec.examples for name in example.expect]
    judged = [spec.criteria[name] for example in spec.examples for name in example.verdicts]
    judged += [spec.criteria[one.criterion] for example in spec.examples for one in example.limits]
    tested = behind(
        spec.quantities, [*expected, *(n for criterion in judged for n in criterion.names)]
    )
    read = {name for q in spec.quantities.values() for name, _ in uses(q) if name != q.name}
    used = read | set(spec.reported) | set(expected)
    for name, entry in spec.named.items():
        if entry.spec != spec.id:
            continue
        # A table's columns are all shown in the report, and a library's names serve other specs.
        if name not in used and not spec.library and not getattr(entry, "table", None):
            yield Problem(
                f"{name} is unused.", "Use it in a criterion or remove it.", entry.location
            )
        quantity = spec.quantities.get(name)
        if quantity and not quantity.measure and name not in tested:
            remedy = "Add an example that expects it, or something that rests on it."
            yield Problem(f"{name} has no worked example.", remedy, entry.location)


def _misnamed(spec: Spec) -> Iterator[Problem]:
    name = spec.parts[0].file.name
    if PurePath(name).stem != spec.id:
        remedy = f"In a folder of specs it is found by its file's name. Call it {spec.id}.yaml."
        yield Problem(f"The file is not named after its id, {spec.id}.", remedy, Location(name))


def _choices_not_looked_up(formula: Formula, spec: Spec) -> Iterator[Problem]:
    for node in walk(formula.tree):
        match node:
            case Call((Name(name), keys, _), "lookup"):
                listed = {key.text for key in keys.children if isinstance(key, String)}
                if lost := [quote(c) for c in spec.named[name].choices if c not in listed]:
                    yield Problem(
                        f"The look-up has no entry for {name} = {listing(lost)}.",
                        "Add it, or the result has no value for that choice.",
                        formula.place_of(node),
                    )


def _not_in_the_shape(entry: Quantity | Condition, spec: Spec) -> Iterator[Problem]:
    """A `measure` of a piece or of holes that the shape does not have."""
    if not (isinstance(entry, Quantity) and entry.measure and spec.shape):
        return
    features = {"piece": spec.shape.pieces, "holes": spec.shape.holes}
    for key, formula in entry.measure.parameters:
        match formula.tree:
            case String(word) if key in features and word not in features[key]:
                cause = f"The shape has no {key} {quote(word)}, so {entry.name} is never measured."
                yield Problem(cause, suggest(word, features[key]), formula.location)


def _parameters_without_shape(entry: Quantity | Condition, spec: Spec) -> Iterator[Problem]:
    """Warn of a parameter that the shape makes idle, or that is lacking where there is no shape.

    A library is exempt, since the spec that includes it has the last word on the shape.
    """
    if not (isinstance(entry, Quantity) and entry.measure) or spec.library:
        return
    operator, given = entry.measure.operator, dict(entry.measure.parameters)
    is_shaped = spec.shape and "scan" in given and given["scan"].text == spec.shape.scan
    for key, parameter in SIGNATURES[operator].parameters.items():
        if parameter.only_without_shape and is_shaped and key in given:
            cause = f"`{key}` has no effect on {entry.name}, which comes from the fitted shape."
            yield Problem(cause, "Remove it.", given[key].location)
        elif parameter.only_without_shape and not is_shaped and key not in given:
            cause = f"{entry.name} is never measured: without a shape, {operator} needs `{key}`."
            yield Problem(cause, f"Add it. {parameter.description}", entry.location)


def _ambiguous_logarithms(formula: Formula) -> Iterator[Problem]:
    for node in walk(formula.tree):
        if isinstance(node, Call) and node.function == "log":
            cause = "log is the natural logarithm here, although many standards mean base 10 by it."
            yield Problem(cause, "Write ln or log10.", formula.place_of(node))
