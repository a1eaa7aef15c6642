"""A workbook's cells, from standard input to JSON. It runs as a process of its own.

calamine allocates a sheet's whole rectangle, and may abort the process where it cannot: two cells
far apart, or a damaged length, are enough. Only a child process can be refused politely.
"""

from __future__ import annotations

import contextlib
import io
import json
import sys


def main(most_cells: int, most_memory: int) -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with contextlib.suppress(ImportError, ValueError, OSError):  # Not every system has this.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (most_memory, most_memory))
    data = sys.stdin.buffer.read()
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, marks = [], {} if data.startswith(b"PK") else _xls_marks(data)
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            most_cells -= (last_row + 1) * (last_column + 1)
            if most_cells < 0:
                raise MemoryError
            is_hidden = about.visible != SheetVisibleEnum.Visible
            rows = sheet.to_python(skip_empty_area=False)
            merged = sheet.merged_cell_ranges or []
            sheets.append([about.name, is_hidden, rows, merged, marks.get(about.name)])
    sys.stdout.write(json.dumps(sheets, default=str))


def _xls_marks(data: bytes) -> dict[str, list[object]]:
    """By the name of each sheet of an .xls file: formats, hidden rows and columns, comments."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    codes = {key: form.format_str or "General" for key, form in book.format_map.items()}
    marks: dict[str, list[object]] = {}
    for sheet in book.sheets():
        cells = []
        for row, own in enumerate(sheet.get_rows()):
            for column, cell in enumerate(own):
                if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_ERROR):
                    style, is_error = book.xf_list[cell.xf_index], cell.ctype == xlrd.XL_CELL_ERROR
                    error = is_error and xlrd.error_text_from_code.get(cell.value, "#VALUE!")
                    is_struck = book.font_list[style.font_index].struck_out
                    cells.append([row, column, codes.get(style.format_key, ""), error, is_struck])
        notes = [[*at, note.text] for at, note in sheet.cell_note_map.items()]
        spans = (sheet.rowinfo_map, sheet.colinfo_map)
        marks[sheet.name] = [cells, *([at for at in own if own[at].hidden] for own in spans), notes]
    return marks


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
