"""Which of a spec's names still matter once some of its choices are made."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Given, Scope
from checker.engine.values.value import Value
from checker.errors import InputError
from checker.spec.dependencies import uses
from checker.spec.formulas.syntax import Call, Formula, Logic, Node, names_in, ungrouped, walk
from checker.spec.model import Case, Quantity, Spec

Choices = tuple[tuple[str, str | float], ...]


@lru_cache(maxsize=256)
def ruled_out(spec: Spec, choices: Choices) -> frozenset[str]:
    """Find the names that are needed only by criteria and cases that these choices exclude.

    A choice goes only if those that stay rule it out, so that any of them can be taken back.
    """
    gone = _Reach(spec, ()).names() - _Reach(spec, choices).names()
    for name in (name for name, _ in choices if name in gone):
        others = tuple(choice for choice in choices if choice[0] != name)
        if name not in _Reach(spec, others).names():
            return ruled_out(spec, others) | {name}
    return frozenset(gone - dict(choices).keys())


class _Reach:
    def __init__(self, spec: Spec, choices: Choices) -> None:
        self.spec = spec
        self.chosen = {name: Value.single(choice) for name, choice in choices}
        self.evaluate = Evaluator(Scope(spec, Given(self.chosen)))

    def names(self) -> set[str]:
        spec = self.spec
        waiting = [n for c in spec.criteria.values() if self._may_hold(c.when) for n in c.names]
        waiting += [n for plot in spec.plots.values() if not plot.criteria for n in plot.names]
        waiting += spec.results
        found: set[str] = set()
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                if quantity := spec.quantities.get(name):
                    pruned = replace(quantity, cases=tuple(self._open_cases(quantity.cases)))
                    waiting += [used for used, _ in uses(pruned)]
        return found

    def _open_cases(self, cases: Iterable[Case]) -> Iterator[Case]:
        for case in cases:
            holds = self._truth(case.when.tree) if case.when else True
            if holds is not False:
                yield case
            if holds:
                return

    def _may_hold(self, condition: Formula | None) -> bool:
        return condition is None or self._truth(condition.tree) is not False

    def _truth(self, node: Node) -> bool | None:
        """Whether a condition holds, or None unless the choices alone decide it."""
        node = ungrouped(node)
        if isinstance(node, Logic):
            parts = [self._truth(operand) for operand in node.operands]
            if node.operator == "not":
                return None if parts[0] is None else not parts[0]
            decisive = node.operator == "or"
            return decisive if decisive in parts else None if None in parts else not decisive
        if not (self.chosen and self._is_decided(node)):
            return None
        try:
            value = self.evaluate(node)
        except InputError:
            return None
        return None if value.unknown.any() else bool(value.data.all())

    def _is_decided(self, node: Node) -> bool:
        """Whether the choices alone decide a node.

        They never decide whether a value is present, since it may be typed at any moment.
        """
        is_about_presence = any(
            isinstance(part, Call) and part.function in ("present", "declared", "given")
            for part in walk(node)
        )
        return not is_about_presence and all(map(self._is_fixed, names_in(node)))

    def _is_fixed(self, name: str) -> bool:
        entry = self.spec.named[name]
        if not isinstance(entry, Quantity) or entry.prefer_declared:
            return name in self.chosen
        is_plain = not (entry.measure or entry.solve or entry.valid or entry.uncertainty)
        return is_plain and all(self._is_decided(formula.tree) for formula in entry.formulas())
