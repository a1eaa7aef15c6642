"""A formula as it applies to one job, without its questions about what the job gave."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from checker.record.quantities import QuantityEntry
from checker.spec.formulas.syntax import (
    Branch,
    Call,
    Comparison,
    Group,
    Logic,
    Name,
    Node,
    Number,
    Shorthand,
    ungrouped,
)


def is_yes_or_no(entry: QuantityEntry) -> bool:
    """Whether it is an operator's answer, which formulas compare with 1 or 0."""
    return "definition" in entry and "yes_or_no" in entry["definition"].get("measure", ())


@dataclass(frozen=True)
class Presence:
    """Answers `present` and `given` from a record's quantities, where all rows answer alike.

    `scans` names the inputs that are scans, and were read.
    """

    entries: Mapping[str, QuantityEntry]
    scans: Collection[str] = ()

    def settled(self, node: Node) -> Node:
        """Drop from a formula each branch of `if`, `and` and `or` that this job rules out.

        A condition that the answers decide altogether is kept, since nothing would be left of it.
        """
        if not isinstance(node, Branch) or isinstance(node, Shorthand):
            return node
        if self.answer(node) is not None:
            return node
        match node:
            case Call((condition, *branches), "if") if self.answer(condition) is not None:
                if taken := branches[0 if self.answer(condition) else 1 :]:
                    return _bracketed(self.settled(taken[0]))
            case Call((Name(name) as own,), "declared") if self._is_declared(name):
                return own
            case Comparison((Name(name) as answer, Number(0 | 1 as held)), ("==",)) if (
                name in self.entries and is_yes_or_no(self.entries[name])
            ):
                return answer if held else Logic((answer,), "not")
            case Logic((left, right), _):
                for answered, other in ((left, right), (right, left)):
                    if self.answer(answered) is not None:
                        return self.settled(other)
            case Group((inside,)) if (rest := self.settled(inside)) != inside:
                return _bracketed(rest)
        operands = tuple(map(self.settled, node.operands))
        return node if operands == node.operands else replace(node, operands=operands)

    def answer(self, node: Node) -> bool | None:
        """Whether a condition holds, or None if that takes more than knowing what was given."""
        match ungrouped(node):
            case Call((Name(name),), "present"):
                return self._is_present(name)
            case Call((Call((Name(name),), "min" | "max" | "mean"),), "present"):
                return self._is_present(name)
            case Call((Call((Name(name),), "declared"),), "present"):
                return self._is_given(name)
            case Call(_, "given") as call:
                return _any([self._is_given(name) for name in call.names_read])
            case Logic((operand,), _):
                return _negated(self.answer(operand))
            case Logic(operands, "or"):
                return _any([self.answer(operand) for operand in operands])
            case Logic(operands, "and"):
                return _negated(_any([_negated(self.answer(operand)) for operand in operands]))
        return None

    def _is_present(self, name: str) -> bool | None:
        if name in self.scans:
            return True
        entry = self.entries.get(name)
        if entry is None or entry.get("bounds"):
            return None
        values = entry["value"] if isinstance(entry["value"], list) else [entry["value"]]
        answers = {value is not None for value in values}
        return answers.pop() if len(answers) == 1 else None

    def _is_declared(self, name: str) -> bool:
        """Whether the quantity's value is the job's own in every row."""
        return name in self.entries and self.entries[name]["origin"] == "declared"

    def _is_given(self, name: str) -> bool | None:
        entry = self.entries.get(name)
        if entry is None:
            return None
        if "given" not in entry or entry["origin"] == "default":
            return False
        return self._is_present(name) or None


def _bracketed(node: Node) -> Node:
    return (
        Group((node,)) if isinstance(node, Branch) and not isinstance(node, Call | Group) else node
    )


def _negated(answer: bool | None) -> bool | None:
    return None if answer is None else not answer


def _any(answers: list[bool | None]) -> bool | None:
    return True if True in answers else None if None in answers else False
