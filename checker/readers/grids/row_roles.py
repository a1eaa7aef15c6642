"""Roles that stand beside rows, or in titles above them."""

from __future__ import annotations

from checker.errors import Problem, quote
from checker.readers.cells.fields import keep_or_skip
from checker.readers.cells.kinds import TEXT, count_numeric
from checker.readers.cells.roles import Role, is_unmeasured, role_of, sole_role
from checker.readers.grids.data_rows import NOTE, Body
from checker.readers.grids.grid import Grid
from checker.readers.grids.header import Header

_TITLE_ROWS = 3


def keep_actual_rows(grid: Grid, header: Header, body: Body) -> None:
    """Where some rows are marked as measured, leave out the nominals and the like among them."""
    roles = _by_label(grid, body) or _by_title(grid, header, body)
    open_ = {row: roles.get(row) for row in body.rows if row not in body.kept} if roles else {}
    unmeasured = {row: role for row, role in open_.items() if role and is_unmeasured(role)}
    if not unmeasured:
        return
    if len(unmeasured) == len(body.rows):
        row, role = next(iter(unmeasured.items()))
        cause = f"Each row is marked as {role.value} or the like, so none was measured."
        body.problems.append(Problem(cause, "Export the actual values.", grid.locate(row)))
        return
    bare = next((row for row, role in open_.items() if role is None), None)
    if bare is not None and Role.ACTUAL in roles.values():
        cause = f"{quote(grid.text(bare))} is marked neither as nominal nor as actual."
        body.problems.append(Problem(cause, keep_or_skip(grid.key(bare)), grid.locate(bare)))
    body.rows = [row for row in body.rows if row not in unmeasured]
    body.left_out |= {row: role.value for row, role in unmeasured.items()}
    settled = set(map(grid.locate, unmeasured))
    body.doubts = [doubt for doubt in body.doubts if doubt.location not in settled]


def _by_label(grid: Grid, body: Body) -> dict[int, Role | None]:
    """A column of labels counts if it names an actual, or nothing but nominals and deviations.

    Elsewhere `nominal` may name a flow, and `out of tolerance` be a remark on a run.
    """
    patterns = {grid.kinds[row] for row in body.rows}
    for column in sorted(
        {at for kinds in patterns for at, kind in enumerate(kinds) if kind == TEXT}
    ):
        labels = {label: role_of(label) for label in {grid.cell(row, column) for row in body.rows}}
        is_all_unmeasured = all(
            sole_role(label) in (Role.NOMINAL, Role.DEVIATION) for label in labels
        )
        if Role.ACTUAL in labels.values() or (is_all_unmeasured and column < 2):
            return {row: labels[grid.cell(row, column)] for row in body.rows}
    return {}


def _by_title(grid: Grid, header: Header, body: Body) -> dict[int, Role | None]:
    """A line such as `Nominal points` holds for the rows under it, up to the next such line."""
    top = min(header.rows, default=header.start)
    lines = [
        *range(max(0, top - _TITLE_ROWS), top),
        *(r for r, why in body.left_out.items() if why == NOTE),
    ]
    titles = {
        row: role
        for row in lines
        if not count_numeric(grid.kinds[row])
        and (grid.separator == " " or grid.kinds[row].count(TEXT) == 1)
        if (role := sole_role(grid.text(row))) in (Role.NOMINAL, Role.ACTUAL)
    }
    if not titles or any(role_of(cell) for row in header.names for cell in grid.rows[row]):
        return {}
    roles: dict[int, Role | None] = {}
    current = None
    for row in sorted([*body.rows, *titles]):
        current = titles.get(row, current)
        if row not in titles:
            roles[row] = current
    return roles
