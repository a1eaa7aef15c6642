"""A file's bytes in; a table, points or a trace in SI units out, each value knowing its place.

Start at `formats/registry.py`, which tells a file's format by its content. `grids` finds the
tables in text and sheets. `picking` takes the wanted columns from a table, and `coordinates` its
points or its trace. `description.py` tells a person what was understood. `cells` holds what they
all share, and `vocabulary.yaml` every word that they understand.
"""

from checker.readers.cells.encodings import decode
from checker.readers.cells.model import (
    Column,
    Layout,
    LeftOut,
    Points,
    Reading,
    ReadOptions,
    Statement,
    Table,
    Trace,
    UnreadColumn,
    Wanted,
)
from checker.readers.coordinates.points import read_points
from checker.readers.coordinates.traces import read_trace
from checker.readers.description import (
    ColumnDescription,
    Description,
    TableDescription,
    describe,
)
from checker.readers.formats.qdas import with_description
from checker.readers.picking.convert.units import refuse_unused_conditions
from checker.readers.picking.tables import column_keys, read_column, read_table

__all__ = [
    "Column",
    "ColumnDescription",
    "Description",
    "Layout",
    "LeftOut",
    "Points",
    "ReadOptions",
    "Reading",
    "Statement",
    "Table",
    "TableDescription",
    "Trace",
    "UnreadColumn",
    "Wanted",
    "column_keys",
    "decode",
    "describe",
    "read_column",
    "read_points",
    "read_table",
    "read_trace",
    "refuse_unused_conditions",
    "with_description",
]
