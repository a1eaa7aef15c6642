"""Warnings of columns that were not read, where a verdict lacks an input that they could hold."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import Binding
from checker.engine.inputs.wanted import wanted_from
from checker.engine.scrutiny.phrases import labelled, listed
from checker.engine.verdicts.decisions import Decision
from checker.errors import Message
from checker.readers import UnreadColumn, Wanted
from checker.record.certificate import Assumption
from checker.spec.formulas.syntax import names_in
from checker.units import MASS_FLOW, VOLUME_FLOW


def unread_columns(
    scope: Scope, binding: Binding, decisions: Iterable[Decision], assumptions: Iterable[Assumption]
) -> Iterator[str]:
    """Name each unread column of the dimension of an input that is missing, or was assumed."""
    open_ = (d for d in decisions if d.verdict == "not-evaluated" and d.criterion.level != "advice")
    missing = {gap.name for decision in open_ for gap in decision.gaps if gap.kind == "missing"}
    assumed = {name for one in assumptions for name in _wanted_for(one["name"], scope)}
    return could_supply(scope, binding, missing, assumed)


def could_supply(
    scope: Scope, binding: Binding, missing: Collection[str], assumed: Collection[str] = ()
) -> Iterator[str]:
    """Name each unread column that could hold one of these names."""
    for use in binding.uses:
        if use.input not in scope.spec.tables or not use.reading.unread:
            continue
        lacking: dict[tuple[UnreadColumn, ...], list[str]] = {}
        names = wanted_from(scope.spec, use.input)
        # A volume flow serves in place of a missing mass flow.
        lacks_flow = any(w.name in missing and w.dimension == MASS_FLOW for w in names)
        for wanted in names:
            is_missing = wanted.name in missing or (lacks_flow and wanted.dimension == VOLUME_FLOW)
            is_lacking = wanted.name in assumed or (wanted.own and is_missing)
            if is_lacking and wanted.name not in (*use.reading.choices, *scope.given.values):
                is_constant = not wanted.own and scope.spec.named[wanted.name].nominal
                columns = tuple(c for c in use.reading.unread if _could_be(c, wanted, is_constant))
                lacking.setdefault(columns, []).append(wanted.name)
        lacking.pop((), None)
        yield from (Message(use.file, ": ", _question(*pair, scope)) for pair in lacking.items())


def _wanted_for(name: str, scope: Scope) -> Iterator[str]:
    """The names that would make an assumption needless: its own, and those its cases ask for."""
    yield name
    quantity = scope.spec.quantities.get(name)
    for case in quantity.cases if quantity else ():
        for asked in names_in(case.when.tree) if case.when else ():
            if asked in scope.spec.named and scope.value(asked).unknown.all():
                yield asked
                yield from (gap.name for gap in scope.value(asked).gaps if gap.kind == "missing")


def _could_be(column: UnreadColumn, wanted: Wanted, is_constant: bool) -> bool:
    """Whether the heading has the name, or the column is of the same dimension.

    The dimension says nothing without a unit. Nor does it for a constant that tables seldom hold:
    an unread pressure is not the plate's modulus.
    """
    is_named = wanted.name in (*column.answers_to, *column.bears_on)
    if is_named or is_constant:
        return is_named
    units = [unit for unit in (column.unit, wanted.unit) if unit and unit.text]
    return len(units) == 2 and units[0].dimension == units[1].dimension


def _question(columns: Sequence[UnreadColumn], names: Sequence[str], scope: Scope) -> str:
    """Ask whether these unread columns give these names.

    The remedy suggests a column only where its heading plainly has the name.
    """
    headed = [(name, column) for name in names for column in columns if name in column.answers_to]
    if all(column.bears_on for column in columns):
        remedy = f"the {names[0]} that follows from it, in the job or in a column"
    elif len(headed) == 1:
        remedy = f"`columns: {{{headed[0][0]}: {headed[0][1].key}}}`"
    else:
        remedy = f"its number in place of N: {' or '.join(f'`columns: {{{n}: N}}`' for n in names)}"
    is_one = len(columns) == 1
    return Message(
        "Nothing gives ",
        listed(labelled(name, scope) for name in names),
        ", and the table has "
        f"{'a column' if is_one else 'columns'} of that kind that {'was' if is_one else 'were'} "
        f"not read: {'; '.join(column.shown for column in columns)}.",
        remedy=f"If {'it' if is_one else 'one'} is meant, give {remedy}. If not, give "
        f"`ignore: [{', '.join(column.key for column in columns)}]`.",
    )
