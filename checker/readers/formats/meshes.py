"""PLY, STL and OBJ meshes. Only the vertices are points, each once, and none states a unit."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from checker.errors import InputError, Location, quote
from checker.files import File
from checker.limits import MOST_POINTS
from checker.readers.cells.fields import Document, too_many_rows
from checker.readers.cells.model import Floats, Points, Reading, ReadOptions
from checker.readers.formats.number_lines import EXPORT_AGAIN, check_announced, read_lines
from checker.units import fit_unit, parse_unit

OBJ_START = (
    r"\A(?:[ \t]*(?:(?:#|mtllib|usemtl|cstype|deg |[ogs]\b|v[npt] ).*)?\n)*+[ \t]*v[ \t]+[-+.\d]"
)
TEXT_STL_START = r"(?i)\A\s*solid\b[^\r\n]*+\s+facet\s"

_PLY_TYPES = {"char": "i1", "uchar": "u1", "short": "i2", "ushort": "u2", "int": "i4"}
_PLY_TYPES |= {"uint": "u4", "float": "f4", "double": "f8", "float32": "f4", "float64": "f8"}
_PLY_TYPES |= {f"{u}int{8 * n}": f"{u or 'i'}{n}" for u in ("", "u") for n in (1, 2, 4)}
_BYTE_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}
_LONGEST_HEADER = 2**16
_STL_HEADER = 84
_BYTES_IN_A_PIECE = 2**22
_LINE_END = re.compile(rb"\r*\n|\r")
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


@dataclass
class _Element:
    name: str
    count: int
    properties: dict[str, str | None] = field(default_factory=dict)


def as_mesh(name: str, vertices: Callable[[], Floats], options: ReadOptions) -> Document:
    """`vertices` gives x y z on each row, and then the normal if there is one."""

    def points() -> Points:
        rows = vertices()
        if not len(rows) or not (np.abs(rows) < 1e30).all():
            raise InputError("Its vertices are missing, or are not all numbers.", EXPORT_AGAIN)
        if options.unit is None:
            cause = f"A file of the format {name} does not state its unit, which is never guessed."
            raise InputError(cause, "State it, such as `unit: mm`.")
        scale = fit_unit(parse_unit(options.unit), parse_unit("mm"), "A coordinate").scale
        rows = _each_once(rows)
        are_normals = rows.shape[1] > 3 and np.allclose(
            np.linalg.norm(rows[:, 3:], axis=1), 1, 0.02
        )
        note = f"Read the mesh's {len(rows):,} different vertices. Its faces were not used."
        normals = rows[:, 3:] if are_normals else None
        return Points(rows[:, :3] * scale, Reading(name, notes=(note,)), normals=normals)

    return Document([], named=True, point_sets={"vertices": points})


def _each_once(rows: Floats) -> Floats:
    return rows[np.sort(np.unique(rows[:, :3] + 0.0, axis=0, return_index=True)[1])]


def _lines_of(data: bytes) -> list[str]:
    """Split bytes, and not text: to `str.splitlines`, the second byte of Å is a line end."""
    return [line.decode("latin-1") for line in data.splitlines()]


def ply_vertices(file: File) -> Floats:
    end = re.search(rb"[\r\n]end_header[ \t]*(?:\r*\n|\r)", file.data[:_LONGEST_HEADER])
    if end is None:
        raise InputError("Its header has no end.", EXPORT_AGAIN)
    header = _lines_of(file.data[: end.end()])
    order, elements = _ply_header(header)
    vertex = elements[0] if elements else _Element("", 0)
    names = list(vertex.properties)
    if (
        vertex.name != "vertex"
        or not {"x", "y", "z"} <= set(names)
        or None in vertex.properties.values()
    ):
        raise InputError(
            "It does not start with vertices of x, y and z.", "Export the points as text."
        )
    if vertex.count > MOST_POINTS:
        raise too_many_rows(file.name, MOST_POINTS)
    kept = ["x", "y", "z"] + ["nx", "ny", "nz"] * ({"nx", "ny", "nz"} <= set(names))
    body = file.data[end.end() :]
    if order:
        layout = np.dtype([(name, f"{order}{kind}") for name, kind in vertex.properties.items()])
        check_announced(vertex.count, min(vertex.count, len(body) // layout.itemsize), "vertices")
        rows = np.frombuffer(body, layout, vertex.count)
        with np.errstate(invalid="ignore"):
            return np.column_stack([rows[name].astype(float) for name in kept])
    written = enumerate(_lines_of(body.rstrip(b"\x1a")), len(header) + 1)
    lines = {number: line for number, line in written if line.strip()}
    # Otherwise a face's indices could stand in for vertices that are lost.
    check_announced(sum(element.count for element in elements), len(lines), "vertices and faces")
    values = read_lines(list(lines.values())[: vertex.count], list(lines), len(names), file.name)
    return values[:, [names.index(name) for name in kept]]


def _ply_header(lines: list[str]) -> tuple[str, list[_Element]]:
    order, elements = None, list[_Element]()
    for line in lines[1:-1]:
        match line.split():
            case ["format", kind, _] if kind in _BYTE_ORDERS:
                order = _BYTE_ORDERS[kind]
            case ["element", name, count] if re.fullmatch(r"[0-9]{1,12}", count):
                elements.append(_Element(name, int(count)))
            case ["property", kind, *_, name] if elements:
                elements[-1].properties[name] = _PLY_TYPES.get(kind)
            case [] | ["comment" | "obj_info", *_]:
                pass
            case _:
                raise InputError(f"{quote(line)} does not belong in its header.", EXPORT_AGAIN)
    if order is None:
        raise InputError("Its header does not say how it is encoded.", EXPORT_AGAIN)
    return order, elements


def is_binary_stl(data: bytes) -> bool:
    """Its header is free text, so only its length tells it."""
    facets = int.from_bytes(data[_STL_HEADER - 4 : _STL_HEADER], "little")
    return facets > 0 and 0 <= len(data) - _STL_HEADER - facets * _FACET.itemsize <= 2


def binary_stl_vertices(file: File) -> Floats:
    count = (len(file.data) - _STL_HEADER) // _FACET.itemsize
    if count > MOST_POINTS:
        raise too_many_rows(file.name, MOST_POINTS)
    facets = np.frombuffer(file.data, _FACET, count, _STL_HEADER)
    with np.errstate(invalid="ignore"):
        return facets["corners"].reshape(-1, 3).astype(float)


def text_stl_vertices(data: bytes, file: str) -> Floats:
    """Read the file in pieces, since its text is some fifty times the size of its vertices."""
    if b"endsolid" not in data[-1000:].lower():
        raise InputError("It does not close with endsolid.", EXPORT_AGAIN)
    parts, corners, facets, first_line = list[Floats](), 0, 0, 1
    for piece in map(bytes.lower, _pieces(data)):
        lines = piece.splitlines()
        # Each vertex is written about six times. A line that repeats is read only once.
        numbers = dict(zip(lines, range(first_line, first_line + len(lines)), strict=True))
        keyed = {
            number: b" ".join(words[1:]).decode("latin-1")
            for line, number in numbers.items()
            if (words := line.split())[:1] == [b"vertex"]
        }
        if keyed:
            parts.append(read_lines(list(keyed.values()), list(keyed), 3, file))
        corners += sum(n for line, n in Counter(lines).items() if numbers[line] in keyed)
        facets += piece.count(b"endfacet")
        first_line += len(lines)
        if sum(map(len, parts)) > MOST_POINTS:
            parts = [_each_once(np.concatenate(parts))]
            if len(parts[0]) > MOST_POINTS:
                raise too_many_rows(file, MOST_POINTS)
    check_announced(3 * facets, corners, "corners")
    return np.concatenate(parts) if parts else np.empty((0, 3))


def _pieces(data: bytes) -> Iterator[bytes]:
    """Cut the data at line ends."""
    start = 0
    while start < len(data):
        line_end = _LINE_END.search(data, start + _BYTES_IN_A_PIECE)
        end = line_end.end() if line_end else len(data)
        yield data[start:end]
        start = end


def obj_vertices(text: str, file: str) -> Floats:
    if free_form := re.search(r"^[ \t]*cstype\b", text, re.MULTILINE):
        raise InputError(
            "This file has free-form curves or surfaces. Their vertices are control points, which "
            "do not lie on the wall.",
            "Export the measured points, or a mesh of triangles.",
            Location(file, text.count("\n", 0, free_form.end()) + 1),
        )
    split = (line.partition("#")[0].split() for line in text.split("\n"))
    # A weight or a colour may follow the coordinates.
    lines = {n: " ".join(words[1:4]) for n, words in enumerate(split, 1) if words[:1] == ["v"]}
    vertices = read_lines(list(lines.values()), list(lines), 3, file)
    faces = " ".join(re.findall(r"^[ \t]*f[ \t](.*)", text, re.MULTILINE))
    largest = max(map(int, re.findall(r"(?<![/\d-])[0-9]{1,12}", faces)), default=0)
    check_announced(max(largest, len(vertices)), len(vertices), "vertices, by its faces")
    return vertices
