"""The limits and equations of a spec that a laboratory can check against its standard."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.confirming.figures import Figure, exchanged, figures_in, key_in
from checker.confirming.texts import Stated, texts_of
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Condition, Quantity, Source, Spec

# In the order in which they are gone through: the least sure first, and the spec's own last.
OPEN_BASES = ("unconfirmed", "secondary", "house")


@dataclass(frozen=True)
class Requirement:
    """A criterion, a constraint, a quantity or one of its cases, or an input's default.

    `formulas` holds its texts, each under a heading such as `require`. Those of a constant that
    has no source of its own go with it, under headings such as `slope_allowed: formula`. `steps`
    are the headings left out because they hold no limit, and only say how the spec goes about it.
    """

    entry: Stated
    source: Source
    formulas: Mapping[str, str]
    steps: frozenset[str] = frozenset()
    case: int | None = None

    @property
    def kind(self) -> str:
        return type(self.entry).__name__.lower()

    @property
    def name(self) -> str:
        return str(self.entry.name)

    @property
    def label(self) -> str:
        return self.entry.label or f"Usual range of {self.name}"

    @property
    def key(self) -> str:
        return key_of(self.kind, self.name, self.case)

    @property
    def figures(self) -> list[Figure]:
        return figures_in(self.formulas)

    @property
    def numbers(self) -> list[str]:
        """Each figure as written, such as `0.25 in`."""
        return list(map(str, self.figures))

    def corrected(self, typed: Mapping[int, str]) -> dict[str, str]:
        """Its formulas with other figures, which are given by their position in `figures`."""
        figures = self.figures
        new = {figures[at]: figures[at].retyped(text) for at, text in typed.items()}
        return exchanged(self.formulas, {old: n for old, n in new.items() if not old.equals(n)})

    def is_written_with(self, other: Requirement) -> bool:
        """Whether both are one written entry, as when a library is included for service too."""
        if self.entry.location is None or self.entry.location != other.entry.location:
            return False
        ours, theirs = ((one.kind, one.case, len(one.figures)) for one in (self, other))
        return ours == theirs

    def is_copy_of(self, other: Requirement) -> bool:
        """Whether both are one written entry, and have the same figures."""
        return self.is_written_with(other) and self.numbers == other.numbers


def key_of(kind: str, name: str, case: int | None) -> str:
    return f"{kind}:{name}" + (f":{case}" if case else "")


def requirements(spec: Spec, asked: Collection[str] = ()) -> list[Requirement]:
    """All that has a source and bears on a criterion or a result, whatever its basis.

    Two more kinds are among them only if their keys are `asked` for. One is a constraint without a
    source, which is the spec's own check of the data. The other is a value that bears on nothing
    here, such as a library's equation that this standard has no use for.
    """
    found = [
        Requirement(criterion, criterion.source, *_with_constants(criterion, spec))
        for criterion in spec.criteria.values()
        if criterion.source
    ]
    for name, constraint in spec.constraints.items():
        if constraint.source or key_of("constraint", name, None) in asked:
            source = constraint.source or Source("", basis="house")
            found.append(Requirement(constraint, source, *_with_constants(constraint, spec)))
    bearing = behind(spec.quantities, spec.reported)
    wanted = {*bearing, *(key.split(":")[1] for key in asked)}
    for quantity in (q for name, q in spec.quantities.items() if name in wanted):
        found += (r for r in _of_quantity(quantity, spec) if r.name in bearing or r.key in asked)
    for name, entry in spec.inputs.items():
        is_wanted = name in bearing or key_of("input", name, None) in asked
        if is_wanted and entry.source and entry.default is not None:
            found.append(Requirement(entry, entry.source, texts_of(entry)))
    return found


def still_open(spec: Spec, asked: Collection[str] = ()) -> list[Requirement]:
    """What nobody has read in its standard yet. Of the copies of one entry, only the first."""
    found: list[Requirement] = []
    for one in (one for one in requirements(spec, asked) if one.source.basis in OPEN_BASES):
        alike = (other for other in found if other.entry.location == one.entry.location)
        found += [] if any(map(one.is_copy_of, alike)) else [one]
    return sorted(found, key=lambda one: OPEN_BASES.index(one.source.basis))


def has_limit(heading: str, text: str) -> bool:
    """Whether the text holds a figure other than zero."""
    return any(figure.value != 0 for figure in figures_in({heading: text}))


def _of_quantity(quantity: Quantity, spec: Spec) -> Iterator[Requirement]:
    if not (quantity.source or any(case.source for case in quantity.cases)):
        return
    rest, steps = _with_constants(quantity, spec)
    for number, case in enumerate(quantity.cases, start=1):
        if case.source:
            headings = (f"case {number} when", f"case {number}")
            own = {heading: rest.pop(heading) for heading in headings if heading in rest}
            yield Requirement(quantity, case.source, own, case=number)
    if quantity.source:
        yield Requirement(quantity, quantity.source, rest, steps)


def _with_constants(
    entry: Condition | Quantity, spec: Spec
) -> tuple[dict[str, str], frozenset[str]]:
    """A requirement's `formulas` and its `steps`."""
    texts, steps, parts = texts_of(entry), set[str](), [entry]
    # A condition that a criterion requires by name is the rule itself, with or without a figure.
    required = names_in(entry.require.tree) if isinstance(entry, Condition) else []
    for part in parts:
        # How uncertain a step is says nothing of the rule that the step serves.
        aside = part.uncertainty if isinstance(part, Quantity) and part.internal else None
        formulas = (f for f in part.formulas() if part is entry or f is not aside)
        for name in dict.fromkeys(n for formula in formulas for n in names_in(formula.tree)):
            quantity = spec.quantities.get(name)
            if quantity and quantity not in parts and _goes_with(quantity, parts, spec):
                own = {f"{name}: {key}": text for key, text in texts_of(quantity).items()}
                if not (quantity.type == "truth" and name in required):
                    steps |= {h for h, text in own.items() if _is_step(quantity, h, text)}
                texts |= {heading: text for heading, text in own.items() if heading not in steps}
                parts.append(quantity)
    return texts, frozenset(steps)


def _is_step(quantity: Quantity, heading: str, text: str) -> bool:
    is_condition = quantity.type == "truth" or key_in(heading).endswith(("when", "where"))
    return (is_condition or quantity.internal) and not has_limit(heading, text)


def _goes_with(quantity: Quantity, parts: Sequence[Condition | Quantity], spec: Spec) -> bool:
    """Whether it has no source of its own, and is a constant or serves nothing but these."""
    if quantity.source or quantity.measure or any(case.source for case in quantity.cases):
        return False
    inputs = (spec.inputs.get(name) for name in behind(spec.quantities, [quantity.name]))
    if quantity.is_limit or quantity.type == "truth" or all(e.choices for e in inputs if e):
        return True
    others = (q for q in spec.quantities.values() if q not in parts and q is not quantity)
    is_shared = any(quantity.name in names_in(f.tree) for q in others for f in q.formulas())
    return not (is_shared or quantity.prefer_declared)
