"""The formats that are read, each known by its content and not by the file's name."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.errors import InputError, Location, at, quote, suggest
from checker.files import File
from checker.readers.cells.encodings import decode, known_encoding
from checker.readers.cells.fields import Document, Line, RawTable, Request
from checker.readers.cells.model import Floats
from checker.readers.cells.xml import Node, parse_xml
from checker.readers.formats import meshes, profiles, stored_reports, unread
from checker.readers.formats.dcc import read_dcc
from checker.readers.formats.irregular import with_irregularities
from checker.readers.formats.qdas import read_qdas
from checker.readers.formats.qif.results import read_qif
from checker.readers.formats.reports import fixed_width, geopak, pcdmis, quick_vision
from checker.readers.formats.reports.characteristics import characteristics
from checker.readers.formats.reports.headed import read_calypso, read_report
from checker.readers.formats.reports.surftest import read_surftest
from checker.readers.formats.reports.value_lines import read_value_lines
from checker.readers.grids.delimited import separator_of_headings, split_text
from checker.readers.grids.grid import Grid
from checker.readers.grids.orientation import lay_out
from checker.readers.vocabulary import fold

_HEAD = 2**16
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PCDMIS_POINTS = re.compile(r"(?i)\A\s*XYZIJK\b.*(?:\n\s*(?:METRIC|ENGLISH|INCH(?:ES)?)\b.*)?")
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]{0,80}encoding=[\"'](?!(?i:utf))([\w-]{1,30})")
_XML = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|[\w:]+\s+[\w:]+=|[\w:]+>\s*<)", re.IGNORECASE)


@dataclass(frozen=True)
class Source:
    """A file, decoded and parsed no further than the formats ask."""

    file: File
    request: Request

    @cached_property
    def decoded(self) -> tuple[str, str]:
        declared = _DECLARED_ENCODING.match(self.file.data)
        stated = self.request.options.encoding or (declared[1].decode() if declared else None)
        return decode(self.file, stated)

    @property
    def head(self) -> str:
        """The start of the file, roughly decoded, for a format that may be too large to decode."""
        encoding = known_encoding(self.file.data, None) or "latin-1"
        return self.file.data[:_HEAD].decode(encoding, "replace").lstrip("\ufeff")

    @property
    def in_single_bytes(self) -> bytes:
        """The file with one byte for each ASCII character. Only UTF-16 and UTF-32 need decoding."""
        is_wide = known_encoding(self.file.data, None) not in (None, "utf-8")
        return self.decoded[0].encode() if is_wide else self.file.data

    @property
    def is_xml(self) -> bool:
        return bool(_XML.match(self.decoded[0]))

    @cached_property
    def root(self) -> Node:
        return parse_xml(self.decoded[0].lstrip(), self.file.name)

    def has_root(self, tag: str) -> bool:
        return self.is_xml and self.root.tag == tag

    def starts_like(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.decoded[0][:_HEAD], re.MULTILINE))

    @property
    def text_and_name(self) -> tuple[str, str]:
        return self.decoded[0], self.file.name

    def grid(self) -> Grid:
        return split_text(*self.text_and_name, self.request)


@dataclass(frozen=True)
class Format:
    name: str
    recognises: Callable[[Source], bool]
    read: Callable[[Source], Document]
    is_text: bool = True


def _read_workbook(source: Source) -> Document:
    from checker.readers.grids.workbook import read_sheets

    sheets, hides_percent = read_sheets(source.file), b"xl/workbook.bin" in source.file.data
    is_chosen = source.request.options.sheet is not None
    contents = _contents_of(
        [s.grid for s in sheets if is_chosen or not s.is_hidden], source.request
    )
    raw_tables = [replace(raw, hides_percent=hides_percent) for raw in contents.raw_tables]
    return replace(contents, raw_tables=raw_tables)


def _read_text(source: Source) -> Document:
    unread.refuse_by_text(source.decoded[0][:_HEAD])
    return _contents_of([source.grid()], source.request)


def _contents_of(grids: Sequence[Grid], request: Request) -> Document:
    chosen = _chosen(grids, request.options.sheet)
    if instruments := read_surftest(chosen):
        return instruments
    raw_tables = [_table_of(grid, request) for grid in grids]
    numbers = {field.number for raw in raw_tables if raw.size for field in raw.fields}
    return Document(raw_tables, named=numbers == {None})


def _chosen(grids: Sequence[Grid], sheet: str | None) -> Sequence[Grid]:
    """The sheet that the job names, or else all of them."""
    return [grid for grid in grids if sheet and fold(grid.sheet or "") == fold(str(sheet))] or grids


def _table_of(grid: Grid, request: Request) -> RawTable:
    if request.options.header or request.options.range:
        return _with_comments(lay_out(grid, request), grid)
    if blocks := list(pcdmis.sheet_results(grid)):
        return characteristics(blocks, grid.sheet or "")
    sought = request.recognises
    if report := read_report(grid, sought) or read_value_lines(grid, sought):
        return report
    raw = lay_out(grid, request)
    return _with_comments(raw, grid) if grid.sheet else with_irregularities(raw, grid, request)


def _with_comments(raw: RawTable, grid: Grid) -> RawTable:
    """A comment on a cell is a note, until the job skips or keeps its line."""
    settled = raw.kept.union(one.place for one in raw.skipped)
    comments = (line for line in grid.comment_lines() if line.key not in settled)
    return replace(raw, remarks=(*raw.remarks, *comments))


def _read_pcdmis_points(source: Source) -> Document:
    text, name = source.text_and_name
    top = next(_PCDMIS_POINTS.finditer(text))[0]
    grid = split_text("\n" * top.count("\n") + text[len(top) :], name, source.request)
    raw, is_metric = lay_out(grid, source.request), "METRIC" in top.upper()
    note = "It does not say METRIC, which in this format means inches."
    notes = raw.notes if is_metric else (*raw.notes, note)
    units = Line("Units: mm" if is_metric else "Units: in", Location(name, 1))
    return Document([replace(raw, preamble=(units,), notes=notes)])


def _mesh(
    name: str, recognises: Callable[[Source], bool], vertices: Callable[[Source], Floats]
) -> Format:
    return Format(
        name,
        recognises,
        lambda s: meshes.as_mesh(name, lambda: vertices(s), s.request.options),
        is_text=False,
    )


# Binary formats come first, since asking for a file's text refuses one that has none.
FORMATS = (
    Format(
        "workbook",
        lambda s: s.file.data.startswith((_ZIP, _COMPOUND_FILE)),
        _read_workbook,
        is_text=False,
    ),
    _mesh(
        "PLY",
        lambda s: bool(re.match(rb"(?:\xef\xbb\xbf)?ply[ \r\n]+(?:format|comment)", s.file.data)),
        lambda s: meshes.ply_vertices(s.file),
    ),
    _mesh(
        "STL",
        lambda s: meshes.is_binary_stl(s.file.data),
        lambda s: meshes.binary_stl_vertices(s.file),
    ),
    _mesh(
        "STL",
        lambda s: bool(re.search(meshes.TEXT_STL_START, s.head)),
        lambda s: meshes.text_stl_vertices(s.in_single_bytes, s.file.name),
    ),
    Format(
        profiles.SMD,
        lambda s: s.file.data.startswith(b"ISO 5436") and b"\0" in s.file.data[:_HEAD],
        lambda s: profiles.read_smd(s.file),
        is_text=False,
    ),
    Format(
        "nozzlecheck report",
        lambda s: (
            (s.is_xml and stored_reports.OPENING in s.decoded[0])
            or s.starts_like(stored_reports.RECORD_START)
        ),
        lambda s: stored_reports.read_stored_report(*s.text_and_name),
    ),
    Format(
        "QIF",
        lambda s: s.has_root("QIFDocument"),
        lambda s: read_qif(s.root, s.decoded[1], s.request.options),
    ),
    Format(
        "DCC", lambda s: s.has_root("digitalCalibrationCertificate"), lambda s: read_dcc(s.root)
    ),
    Format(
        "Q-DAS",
        lambda s: (
            s.request.options.description is not None
            or (s.starts_like(r"\A\s*K\d{4}[ /]|^K0100 \d") and s.starts_like(r"^K2\d{3}[ /]"))
        ),
        lambda s: read_qdas(*s.text_and_name, s.request.options),
    ),
    Format(
        "Calypso",
        lambda s: s.starts_like(r'^"?planid\W.*\bactual\b'),
        lambda s: Document([read_calypso(s.grid())], named=True),
    ),
    Format(
        "PC-DMIS report",
        lambda s: s.starts_like(pcdmis.DIMENSION) and s.starts_like(pcdmis.HEADER),
        lambda s: Document([characteristics(pcdmis.text_results(*s.text_and_name))], named=True),
    ),
    Format(
        "GEOPAK",
        lambda s: s.starts_like(geopak.START),
        lambda s: Document([characteristics(geopak.results(*s.text_and_name))], named=True),
    ),
    Format(
        "fixed-width report",
        lambda s: s.starts_like(fixed_width.POINTS) and s.starts_like(fixed_width.RESULT),
        lambda s: fixed_width.read_fixed_width(*s.text_and_name, s.request),
    ),
    Format(
        "Quick Vision",
        lambda s: s.starts_like(f"{quick_vision.FEATURE}\\s*\n{quick_vision.RESULT}"),
        lambda s: Document([characteristics(quick_vision.results(*s.text_and_name))], named=True),
    ),
    Format(
        "PC-DMIS points", lambda s: bool(_PCDMIS_POINTS.match(s.decoded[0])), _read_pcdmis_points
    ),
    _mesh(
        "OBJ",
        lambda s: s.starts_like(meshes.OBJ_START),
        lambda s: meshes.obj_vertices(*s.text_and_name),
    ),
    Format(
        profiles.TAYLOR_HOBSON,
        lambda s: s.starts_like(profiles.TAYLOR_HOBSON_START),
        lambda s: profiles.read_taylor_hobson(*s.text_and_name),
    ),
    Format(
        profiles.SURFCOM,
        lambda s: s.starts_like(profiles.SURFCOM_START),
        lambda s: profiles.read_surfcom(*s.text_and_name),
    ),
    Format("text", lambda s: not s.is_xml, _read_text),
)


def open_document(file: File, request: Request) -> Document:
    source = Source(file, request)
    with at(Location(file.name)):
        _check(source)
        found = next((one for one in FORMATS if one.recognises(source)), None)
        if found is None:
            raise InputError(
                f"This is XML or HTML of a kind that is not read: {quote(source.root.tag)}.",
                "Give QIF results or a Digital Calibration Certificate, or save it as CSV.",
            )
        contents = found.read(source)
        raw_tables = contents.raw_tables
        if request.options.sheet is not None and any(raw.name for raw in raw_tables):
            raw_tables = tables_named(raw_tables, str(request.options.sheet))
    encoding = source.decoded[1] if found.is_text else None
    name = contents.format or found.name
    return replace(contents, raw_tables=raw_tables, format=name, encoding=encoding)


def open_grids(file: File, request: Request) -> list[Grid]:
    """The cells of a text file, or of a workbook's visible sheets, before any table is sought."""
    from checker.readers.grids.workbook import read_sheets

    source, name = Source(file, request), request.options.sheet
    with at(Location(file.name)):
        _check(source)
        if not file.data.startswith((_ZIP, _COMPOUND_FILE)):
            unread.refuse_by_text(source.decoded[0][:_HEAD])
            separator = separator_of_headings(source.decoded[0], request.recognises)
            return [split_text(*source.text_and_name, request, separator)]
        sheets = read_sheets(file)
        if name is None:
            return [sheet.grid for sheet in sheets if not sheet.is_hidden]
        if found := [s.grid for s in sheets if fold(s.grid.sheet or "") == fold(name)]:
            return found
        remedy = suggest(name, (sheet.grid.sheet or "" for sheet in sheets))
        raise InputError(f"There is no sheet {quote(name)}.", remedy)


def tables_named(raw_tables: Sequence[RawTable], name: str) -> list[RawTable]:
    """The sheet or list of this name, or else of this number."""
    found = [raw for raw in raw_tables if raw.name == name]
    found = found or [raw for raw in raw_tables if fold(raw.name) == fold(name)]
    found = found or [raw for number, raw in enumerate(raw_tables, 1) if str(number) == name]
    if not found:
        names = [raw.name for raw in raw_tables if raw.name]
        remedy = suggest(name, names) if names else "Name the columns with `columns` instead."
        raise InputError(f"There is no sheet or list {quote(name)}.", remedy)
    return found


def _check(source: Source) -> None:
    data, decimal = source.file.data, source.request.options.decimal
    if decimal not in (None, ".", ","):
        raise InputError(f"{quote(decimal)} is not a decimal mark.", 'Give "." or ",".')
    if not data[:_HEAD].strip() and not data.strip():
        raise InputError("The file is empty.", "Copy or export it again.")
    unread.refuse_by_bytes(data)
