"""What `inspect` finds in a file: alone, or as one input of a spec."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.engine.inputs import layouts
from checker.engine.inputs.binding import reading_of
from checker.engine.inputs.job import files_in
from checker.engine.inputs.options import read_options
from checker.engine.inputs.wanted import wanted_from
from checker.engine.library import Library
from checker.errors import InputError, quote, suggest
from checker.files import File, refuse_overwrite, write_file
from checker.readers import (
    Description,
    Reading,
    TableDescription,
    column_keys,
    describe,
    with_description,
)

if TYPE_CHECKING:
    from checker.spec.model import Spec

_open = files_in(Path())


@dataclass(frozen=True)
class Inspection:
    """`keys` are those that a job would have for this input, with `file`."""

    keys: Mapping[str, Any]
    spec: Spec | None = None
    name: str = ""

    @classmethod
    def of(
        cls,
        file: Path,
        keys: Mapping[str, Any],
        spec_id: str | None,
        name: str | None,
        spec_folders: Sequence[Path],
    ) -> Inspection:
        keys = {"file": str(file), **keys}
        if spec_id is None:
            return cls(keys)
        spec = Library(spec_folders).load(spec_id)
        inputs = [*spec.tables, *spec.named]
        if name is not None and name not in inputs:
            raise InputError(f"{spec.id} has no input {quote(name)}.", suggest(name, inputs))
        if name is None and len(spec.tables) != 1:
            raise InputError(
                f"It is not clear which input of {spec.id} this file is.",
                f"Name it with `--input`. {suggest('', spec.tables or inputs)}",
            )
        return cls(keys, spec, name or next(iter(spec.tables)))

    @cached_property
    def _keys_in_force(self) -> Mapping[str, Any]:
        names = column_keys(wanted_from(self.spec, self.name)) if self.spec else None
        return layouts.with_layout(self.keys, _open, names or None)

    @cached_property
    def description(self) -> Description:
        data, description = with_description(self.keys["file"], _open)
        options = replace(read_options(self._keys_in_force), description=description)
        return describe(data, options, wanted_from(self.spec, self.name) if self.spec else ())

    @cached_property
    def questions(self) -> list[str]:
        """What a job would be warned of or refused for, beyond the problems of the description."""
        if self.spec is None:
            return []
        try:
            return list(self._read(self.keys).warnings)
        except InputError as error:
            shown = [problem for table in self.description.tables for problem in table.problems]
            new = (p for p in error.problems if not any(p.cause in text for text in shown))
            return [" ".join(str(problem).split()) for problem in new]

    def save(self, path: Path) -> None:
        """Write the choices as a layout. It may replace a layout, and no other file."""
        if not path.name.endswith(layouts.SUFFIX):
            raise InputError(
                f"A layout's name must end in {layouts.SUFFIX}, or it would be taken for a job.",
                f"Call it {path.name.partition('.')[0]}{layouts.SUFFIX}.",
            )
        refuse_overwrite(path, [Path(self.keys["file"])])
        keys = {key: value for key, value in self._keys_in_force.items() if key != "layout"}
        # Points cannot be read without the rest of a job, such as the probe's size.
        if self.spec and getattr(self.spec.named.get(self.name), "type", "") != "points":
            write_file(path, layouts.layout_of(keys, self._read, path.name).data)
        else:
            table = self._only_table()
            is_turned = bool(table.sheet and table.sheet.is_turned)
            write_file(path, layouts.layout_text(keys, table.headings, is_turned))

    def _read(self, keys: Mapping[str, Any], layout: File | None = None) -> Reading:
        assert self.spec is not None
        return reading_of(self.spec, self.name, _open, keys, layout)

    def _only_table(self) -> TableDescription:
        tables = self.description.tables
        if len(tables) != 1:
            names = [table.name for table in tables]
            cause = f"A layout is made from one table, and this file has {len(tables)}."
            raise InputError(cause, f"Name it with `sheet`. {suggest('', names)}")
        for column in filter(None, self._keys_in_force.get("columns", {}).values()):
            if not any(column in (str(c.number), c.heading, c.name) for c in tables[0].columns):
                remedy = suggest(column, tables[0].headings)
                raise InputError(f"There is no {quote(column)} in this file.", remedy)
        return tables[0]
