"""What calamine does not tell of an .xlsx or .ods file: formats, errors, and what is hidden."""

from __future__ import annotations

import math
import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from zipfile import ZipFile

from checker.errors import InputError, Location
from checker.limits import DEEPEST_NESTING
from checker.readers.cells.numbers import STRUCK, UNCALCULATED
from checker.readers.cells.xml import Node, parse_xml
from checker.readers.grids.grid import column_index
from checker.readers.grids.number_formats import NumberFormat


@dataclass
class Marks:
    """By row and column, each cell's format, or the error that it shows."""

    cells: dict[tuple[int, int], NumberFormat | str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)


_BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00"}
_MOST_MARKS = 2_000_000
_MOST_COLUMNS = 2**14
_REPEATS, _DEFAULT_STYLE = "number-columns-repeated", "default-cell-style-name"
_TELLING_IN_ODS = re.compile(
    rb'"(?:percentage|error|collapse|filter)"|:text>[^<]*(?:[\w&\x80-\xff])|display-factor|line-through|:annotation'
)
_SIGN_IN_XLSB = re.compile(rb'["\\]\0(?:[<>]\0|[de]")')  # In UTF-16, ≤ and ≥ are `d"` and `e"`.
_ROW_OR_CELL = re.compile(
    rb"<(?:\w+:)?row\b([^<>]*)>|<(?:\w+:)?c\b([^<>]*?)"
    rb"(?:/>|>([^<]*+(?:<(?!/?(?:\w+:)?(?:c|row)[\s>/])[^<]*+)*+))"
)
_ATTRIBUTE = re.compile(rb"\b(r|s|t|hidden|ht|width|min|max)=['\"]([\w.]*)")
_COLUMN = re.compile(rb"<(?:\w+:)?col\b([^<>]*)>")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")


def find_marks(archive: ZipFile, file: str) -> dict[str, Marks]:
    """The marks of each sheet, by its name."""
    names = set(archive.namelist())
    if "xl/workbook.xml" in names:
        return dict(_xlsx_sheets(archive, file))
    if "xl/styles.bin" in names and _SIGN_IN_XLSB.search(archive.read("xl/styles.bin")):
        cause = "A number format in it shows a < or >, and an .xlsb file hides which cells have it."
        raise InputError(cause, "Save the workbook as .xlsx.", Location(file))
    parts = [archive.read(name) for name in ("content.xml", "styles.xml") if name in names]
    if not any(map(_TELLING_IN_ODS.search, parts)):
        return {}
    roots = [parse_xml(part, file) for part in parts]
    styles = _ods_styles(roots)
    return {
        t.attributes.get("name", ""): _ods_marks(t, styles) for t in roots[0].descendants("table")
    }


def _xlsx_sheets(archive: ZipFile, file: str) -> Iterator[tuple[str, Marks]]:
    def part(name: str) -> Node:
        return parse_xml(archive.read(name), file)

    links = part("xl/_rels/workbook.xml.rels").children
    targets = {link.attributes["Id"]: link.attributes["Target"] for link in links}
    has_styles = "xl/styles.xml" in archive.namelist()
    formats = _number_formats(part("xl/styles.xml")) if has_styles else {}
    book = part("xl/workbook.xml")
    is_stale = any(n.attributes.get("fullCalcOnLoad") in ("1", "true") for n in book.all("calcPr"))
    for sheet in book.descendants("sheet"):
        if target := targets.get(sheet.attributes.get("id", "")):
            path = _linked("xl/workbook.xml", target)
            marks = _xlsx_marks(archive.read(path), formats, is_stale)
            rels = "{}/_rels/{}.rels".format(*posixpath.split(path))
            for link in part(rels).children if rels in archive.namelist() else ():
                if link.attributes.get("Type", "").endswith("/comments"):
                    for one in part(_linked(path, link.attributes["Target"])).descendants(
                        "comment"
                    ):
                        marks.comments[_position(one.attributes["ref"])] = _text_in(one, "t")
            yield sheet.attributes["name"], marks


def _linked(source: str, target: str) -> str:
    return posixpath.normpath(posixpath.join("/", posixpath.dirname(source), target)).lstrip("/")


def _text_in(node: Node, *tags: str) -> str:
    return " ".join(part.text for part in node.descendants(*tags))


def _number_formats(styles: Node) -> dict[bytes, NumberFormat | str]:
    """By the index of a cell's style."""
    codes = _BUILT_IN | {
        int(form.attributes["numFmtId"]): form.attributes.get("formatCode", "")
        for form in styles.descendants("numFmt")
    }
    cell_styles = [style for group in styles.all("cellXfs") for style in group.children]
    written = (codes.get(int(style.attributes.get("numFmtId", 0)), "") for style in cell_styles)
    formats: dict[bytes, NumberFormat | str] = {
        b"%d" % i: NumberFormat(code)
        for i, code in enumerate(written)
        if code not in ("", "General")
    }
    fonts = [font for group in styles.all("fonts") for font in group.children]
    struck = {
        str(i)
        for i, font in enumerate(fonts)
        if any(line.attributes.get("val") not in ("0", "false") for line in font.all("strike"))
    }
    for i, style in enumerate(cell_styles):
        if style.attributes.get("fontId") in struck:
            formats[b"%d" % i] = STRUCK
    return formats


def _is_hidden(attributes: Mapping[bytes, bytes], size: bytes) -> bool:
    """A row or column that was dragged shut has no size, and no mark."""
    return attributes.get(b"hidden") in (b"1", b"true") or attributes.get(size) in (b"0", b"0.0")


def _xlsx_marks(xml: bytes, formats: Mapping[bytes, NumberFormat | str], is_stale: bool) -> Marks:
    """A program that cannot calculate stores 0 for a formula, and marks the workbook as stale."""
    marks, row, column = Marks(), -1, -1
    for span in islice(_COLUMN.finditer(xml), _MOST_COLUMNS):
        if _is_hidden(attributes := dict(_ATTRIBUTE.findall(span[1])), b"width"):
            # Spans ascend, so one that goes back need not be walked again.
            first = max(int(attributes[b"min"]) - 1, len(marks.hidden_columns))
            marks.hidden_columns.update(range(first, min(int(attributes[b"max"]), _MOST_COLUMNS)))
    if not formats and not re.search(rb"t=.e['\"]|[<:]f[ >]|hidden=|ht=.0", xml):
        return marks
    for found in _ROW_OR_CELL.finditer(xml):
        attributes = dict(_ATTRIBUTE.findall(found[1] or found[2] or b""))
        written = attributes.get(b"r", b"").decode()  # Without it, each follows the one before.
        if found[1] is not None:
            row, column = int(written) - 1 if written else row + 1, -1
            if _is_hidden(attributes, b"ht"):
                marks.hidden_rows.add(row)
            continue
        row, column = _position(written) if written else (row, column + 1)
        value, kind = _VALUE.search(found[3] or b""), attributes.get(b"t", b"n")
        is_empty = not value or (is_stale and value[1] == b"0")
        if kind == b"e" and value:
            marks.cells[row, column] = value[1].decode()
        elif kind == b"n" and is_empty and re.search(rb"[<:]f[ >/]", found[3] or b""):
            marks.cells[row, column] = UNCALCULATED
        elif kind == b"n" and value and (shown := formats.get(attributes.get(b"s", b"0"))):
            marks.cells[row, column] = shown
    return marks


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return max(0, int(reference[len(letters) :]) - 1), max(0, column_index(letters[:3].upper()))


def _ods_styles(roots: list[Node]) -> dict[str, NumberFormat | str]:
    """By the name of a cell's style, its format as Excel would write it, or that it is struck."""
    named = {
        n.attributes["name"]: n
        for r in roots
        for n in r.walk()
        if n.tag.endswith("style") and "name" in n.attributes
    }
    styles: dict[str, NumberFormat | str] = {}
    for name, style in named.items():
        own = dict[str, str]()
        for _ in range(DEEPEST_NESTING):  # A style inherits what it does not state.
            own = {k: v for node in style.walk() for k, v in node.attributes.items()} | own
            style = named.get(style.attributes.get("parent-style-name", ""), style)
        if own.get("text-line-through-style", "none") != "none":
            styles[name] = STRUCK
        elif data := named.get(own.get("data-style-name", "")):
            cases = (
                (m.attributes, named.get(m.attributes.get("apply-style-name", "")))
                for m in data.all("map")
            )
            codes = [
                f"[{m.get('condition', '').removeprefix('value()')}]{_ods_code(to)}"
                for m, to in cases
                if to
            ]
            styles[name] = NumberFormat(";".join([*codes, _ods_code(data)]))
    return styles


def _ods_code(style: Node) -> str:
    code = ""
    for part in style.children:
        if part.tag == "text":
            is_percent = style.tag == "percentage-style" and part.text.strip() == "%"
            code += "%" if is_percent else '"' + part.text.replace('"', '"\\""') + '"'
        elif part.tag.endswith("number"):
            thousands = math.log10(float(part.attributes.get("display-factor", 1))) / 3
            code += "General" + "," * round(min(thousands, 9))
    return code


def _ods_marks(table: Node, styles: Mapping[str, NumberFormat | str]) -> Marks:
    marks, top, of_column = Marks(), 0, list[str]()
    for column in table.descendants("table-column"):
        left, count = len(of_column), max(1, int(column.attributes.get(_REPEATS, 1)))
        of_column += [column.attributes.get(_DEFAULT_STYLE, "")] * min(count, _MOST_COLUMNS - left)
        if column.attributes.get("visibility") in ("collapse", "filter"):
            marks.hidden_columns.update(range(left, len(of_column)))
    for row in table.descendants("table-row"):
        height, left = int(row.attributes.get("number-rows-repeated", 1)), 0
        is_hidden = row.attributes.get("visibility") in ("collapse", "filter")
        if is_hidden and len(marks.hidden_rows) < _MOST_MARKS:
            marks.hidden_rows.update(range(top, top + min(height, _MOST_MARKS)))
        for cell in row.children:
            width = int(cell.attributes.get(_REPEATS, 1))
            stated = cell.attributes.get("style-name") or row.attributes.get(_DEFAULT_STYLE)
            for at in (
                range(left, min(left + width, _MOST_COLUMNS))
                if "value-type" in cell.attributes
                else ()
            ):
                if mark := _ods_mark(cell, styles.get(stated or "".join(of_column[at : at + 1]))):
                    if len(marks.cells) + height > _MOST_MARKS:
                        raise ValueError("too many repeated cells")
                    marks.cells |= {(top + r, at): mark for r in range(height)}
            if comment := cell.find("annotation"):
                marks.comments[top, left] = _text_in(comment, "p", "span")
            left += width
        top += height
    return marks


def _ods_mark(cell: Node, style: NumberFormat | str | None) -> NumberFormat | str | None:
    kind = cell.attributes["value-type"]
    if kind == "error":
        return cell.text_of("p") or "#VALUE!"
    if kind == "percentage" and not style:
        return NumberFormat("General%")
    return style if kind in ("float", "percentage", "currency") else None
