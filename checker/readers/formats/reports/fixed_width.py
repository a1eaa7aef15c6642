"""Reports with a block for each feature: a title, lines of results, then a table of its points."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from checker.errors import Location
from checker.readers.cells.fields import Document, Line, RawTable, Request, unique_names
from checker.readers.cells.model import ReadOptions
from checker.readers.cells.roles import Role
from checker.readers.formats.reports.characteristics import (
    Result,
    actual_by_deviation,
    characteristics,
    off_the_layout,
)
from checker.readers.grids.delimited import split_text
from checker.readers.grids.header import Header
from checker.readers.grids.table import read_upright

POINTS = r"^[ \t]*PtNo[ \t]+X[ \t]+Y[ \t]+Z\b"
RESULT = r"^[ \t]*([XYZDRIJK])[ \t]+[-+]?\d*[.,]\d"

# Besides the axes, a word names a result: a form error such as `Cirlty`, or a length or angle.
_NAMED_RESULT = r"[ \t]*[^\W\d]\w*(?:[ \t]+[-+]?\d*[.,]\d+){2}"
_UNITS = {"MM": "mm", "INCH": "in", "IN": "in"}


@dataclass
class _Block:
    title: list[str]
    results: dict[int, str] = field(default_factory=dict)
    points: dict[int, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return (self.title[1:] or self.title or ["feature"])[0]

    @property
    def unit(self) -> str:
        return next((_UNITS[word] for word in self.title[2:] if word in _UNITS), "")


def read_fixed_width(text: str, file: str, request: Request) -> Document:
    blocks = _blocks(text)
    with_points = [block for block in blocks if block.points]
    readers = [partial(_points, block, file, request) for block in with_points]
    names = unique_names([block.name for block in with_points])
    results = (result for block in blocks for result in _results(block, file))
    return Document([characteristics(results)], True, dict(zip(names, readers, strict=True)))


def _blocks(text: str) -> list[_Block]:
    blocks, title = list[_Block](), list[str]()
    current: _Block | None = None
    for number, line in enumerate(text.split("\n"), 1):
        is_result = re.match(RESULT, line) or re.match(_NAMED_RESULT, line)
        is_header = re.match(POINTS, line)
        if re.fullmatch(r"\s*_{5,}\s*", line):
            current, title = None, []
        elif is_result or is_header:
            if current is None or (current.points and is_result):
                if current and len(current.points) > 1:  # Its last line was this block's title.
                    title = current.points.popitem()[1].split()
                blocks.append(current := _Block(title))
            (current.results if is_result else current.points)[number] = line
        elif current and current.points and line.strip():
            current.points[number] = line
        elif set(line.split()[2:]) & _UNITS.keys() or (line.strip() and not (title or current)):
            current, title = None, line.split()
    return blocks


def _points(block: _Block, file: str, request: Request) -> RawTable:
    text = "\n".join(block.points.values()) + "\n"
    grid = split_text(text, file, replace(request, lines=list(block.points)))
    raw = read_upright(grid, Header(1, (0,)), ReadOptions())
    # This layout lists the probed points, whatever deviations stand beside them.
    fields = [replace(one, stated_role=one.role or Role.ACTUAL) for one in raw.fields]
    units = Line(f"Units: {block.unit}", Location(file, min(block.points)))
    return replace(raw, fields=fields, preamble=(units,) if block.unit else ())


def _results(block: _Block, file: str) -> Iterator[Result]:
    for number, line in block.results.items():
        name, *cells = line.split()
        if name in ("I", "J", "K"):
            continue
        place, actual = Location(file, number), actual_by_deviation(cells)
        is_form = len(name) > 1 and len(set(cells[:2])) == 1
        yield Result(
            block.name,
            name,
            actual,
            place,
            block.unit,
            nominal=cells[actual == cells[0]] if actual and not is_form else "",
            row=cells,
            problem=None if actual else off_the_layout(line, "fixed-width", place),
        )
