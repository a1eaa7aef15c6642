"""What a formula or an operator's call needs of a scope, which is built on both of them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Protocol

from checker.engine.evaluation.least_squares import Fit
from checker.engine.evaluation.reads import Reads
from checker.engine.values.row_sets import RowSet
from checker.engine.values.value import Gap, Value
from checker.spec.formulas.syntax import Node
from checker.spec.model import Spec


class Names(Protocol):
    """Gives a spec's names their values. `propagate` says whether they carry uncertainty."""

    spec: Spec
    propagate: bool
    reads: Reads
    fits: dict[object, Fit]
    lacks_for_own_error: dict[str, frozenset[Gap]]

    def value(self, name: str) -> Value: ...

    def declared(self, name: str) -> Value: ...

    def resolution(self, name: str) -> Value: ...

    def from_readings(self, value: Value) -> Value: ...

    def table_behind(self, node: Node) -> RowSet | None: ...

    def setting(self, fixed: Mapping[str, Value], *, propagate: bool = True) -> Names: ...
