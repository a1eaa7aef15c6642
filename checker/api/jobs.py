"""A job given as a mapping, written out as the files that the engine reads and a report embeds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from os import PathLike
from pathlib import Path
from typing import Any

from checker.api.arguments import is_quantity, is_sequence, items_of, scalar, without_unit
from checker.api.pint_units import check_units
from checker.api.tables import csv_of, is_frame, refuse_unaligned
from checker.engine.inputs.job import Job, files_in, job_text
from checker.engine.inputs.stated_uncertainty import QUALIFIERS
from checker.errors import InputError, Location, Problem, Problems
from checker.files import File
from checker.limits import DEEPEST_NESTING, MOST_UNPACKED_BYTES
from checker.spec.document import place_of, read_document
from checker.spec.model import Spec
from checker.spec.schema import load_schema

Keys = tuple[Any, ...]

_JOB = "job.yaml"
# A job may have only 1 MB, so a longer column of values goes into a table.
_MOST_VALUES_IN_THE_JOB = 10_000


class WrittenJob:
    """A job that was given as a mapping, written as YAML, with its data as CSV files.

    `argument` is what the caller knows the mapping as, or "" if its keys are the arguments. The
    `spec`, if it is known, tells which inputs are tables and scans.
    """

    def __init__(self, content: Mapping[str, Any], spec: Spec | None, argument: str) -> None:
        self._spec, self._argument = spec, argument
        self._tables: dict[str, File] = {}
        self._keys_of_tables: dict[str, Keys] = {}
        written = {}
        for key, value in content.items():
            is_inputs = key == "inputs" and isinstance(value, Mapping)
            written[key] = self._inputs(value) if is_inputs else self._plain(value, (key,))
        on_disk = files_in(Path())
        file = File(_JOB, job_text(written).encode(), Path(_JOB))
        self.job = Job(file, lambda name: self._tables.get(name) or on_disk(name))

    def _name(self, keys: Keys) -> str:
        """Name the value at these keys as the caller would write it: `job['inputs']['d']`."""
        first, *rest = (self._argument, *keys) if self._argument else keys or ("inputs",)
        return f"{first}{''.join(f'[{key!r}]' for key in rest)}"

    def _inputs(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        problems, written = Problems(), {}
        # Without its spec a job is refused, and nothing tells a table from a value.
        for name, given in inputs.items() if self._spec else ():
            with problems.gather(subject=str(name)):
                written[name] = self._input(given, ("inputs", name))
                if isinstance(given, Mapping) and isinstance(written[name], dict):
                    check_units(given, written[name], self._name(("inputs", name)))
        problems.raise_any()
        self._refuse_unaligned(inputs)
        return self._with_long_columns_in_tables(written)

    def _refuse_unaligned(self, inputs: Mapping[str, Any]) -> None:
        """Refuse columns of one table that are given as separate series with different indexes."""
        by_table: dict[str | None, list[tuple[str, Any]]] = {}
        for name, given in inputs.items():
            if self._spec and name in self._spec.named:
                column = given.get("value") if isinstance(given, Mapping) else given
                table = getattr(self._spec.named[name], "table", None)
                by_table.setdefault(table, []).append((self._name(("inputs", name)), column))
        for columns in by_table.values():
            refuse_unaligned(columns)

    def _input(self, given: Any, keys: Keys) -> Any:
        """Write one input as a job would hold it.

        Data may stand where the name of a file does: alone, or under `data` or `file`.
        """
        assert self._spec
        entry, is_table = self._spec.named.get(keys[1]), keys[1] in self._spec.tables
        takes_file = is_table or (entry is not None and entry.type in ("points", "trace"))
        is_scan = entry is not None and entry.type == "points"
        if isinstance(given, Mapping) and ("data" in given or "file" in given):
            return self._with_files(given, keys, is_scan=is_scan)
        if entry is None and not is_table and given is not None:
            return "unknown"  # The engine refuses the name, and suggests another.
        if not takes_file or given is None or _names_files(given):
            return self._plain(given, keys)
        if is_scan and isinstance(given, Mapping):
            remedy = "Write it like {'data': points, 'unit': 'mm', 'probe_diameter': '3 mm'}."
            raise InputError(
                "The scan has no `data` or `file`.", remedy, Location(self._name(keys))
            )
        if isinstance(given, Mapping) and _has_only_keys_of_a_job(given):
            return self._plain(given, keys)  # These are no columns, but a job's keys less `file`.
        return {"file": self._files(given, keys, is_scan=is_scan), "decimal": "."}

    def _with_files(self, given: Mapping[str, Any], keys: Keys, *, is_scan: bool = False) -> Any:
        if "data" in given and "file" in given:
            place = Location(self._name(keys))
            raise InputError("This input has both `data` and `file`.", "Keep one of them.", place)
        written: dict[str, Any] = {}
        for key, value in given.items():
            if key == "data" or (key == "file" and not (value is None or _names_files(value))):
                files = self._files(value, (*keys, key), is_scan=is_scan)
                if given.get("decimal") not in (None, "."):
                    place = Location(self._name((*keys, "decimal")))
                    remedy = "Remove it, and give the columns as numbers."
                    raise InputError("Only a file has a decimal mark.", remedy, place)
                written |= {"file": files, "decimal": "."}
            else:
                written.setdefault(key, self._plain(value, (*keys, key)))
        return written

    def _files(self, data: Any, keys: Keys, *, is_scan: bool) -> str | list[str]:
        """The name of the file that now holds the data. A scan may be a list of several parts."""
        parts = data if is_scan and isinstance(data, list | tuple) else ()
        if parts and all(is_frame(p) or len(getattr(p, "shape", ())) == 2 for p in parts):
            return [self._file(part, (*keys, i), is_scan=True) for i, part in enumerate(parts)]
        return self._file(data, keys, is_scan=is_scan)

    def _file(self, data: Any, keys: Keys, *, is_scan: bool = False) -> str:
        content = csv_of(data, self._name(keys), is_scan=is_scan)
        if len(content) + sum(len(f.data) for f in self._tables.values()) > MOST_UNPACKED_BYTES / 2:
            raise InputError(
                f"A report can embed {MOST_UNPACKED_BYTES / 2**21:g} MB of data from Python, and "
                "this is more.",
                "Save it as a file, and give the file's name.",
                Location(self._name(keys)),
            )
        # Two inputs that pick their columns from one frame share its rows, as those of a file do.
        for name, file in self._tables.items():
            if file.data == content:
                return name
        stem = "-".join(str(key) for key in keys[1:] if key not in ("data", "file")) or "columns"
        stem += f"-{len(self._tables)}" * (f"{stem}-from-python.csv" in self._tables)
        name = f"{stem}-from-python.csv"
        self._tables[name], self._keys_of_tables[name] = File(name, content), keys
        return name

    def _plain(self, given: Any, keys: Keys) -> Any:
        """Convert a value, and all that it holds, to the types that YAML has."""
        if len(keys) > DEEPEST_NESTING:
            raise InputError(
                f"This value is nested more than {DEEPEST_NESTING} levels deep.",
                "Check that no list or mapping in it holds itself.",
                Location(self._name(keys[:2])),
            )
        if isinstance(given, Mapping):
            if keys[-2:-1] == ("traces",):
                return self._with_files(given, keys)
            return {key: self._plain(value, (*keys, key)) for key, value in given.items()}
        name = self._name(keys)
        is_list = isinstance(given, list | tuple)
        numbers, unit = (given, "") if is_list else without_unit(given, name)
        if is_quantity(given) and not unit and "U" in keys[2:] and keys[-1] not in QUALIFIERS:
            unit = "m/m"  # A bare U would be taken in its value's unit, but this is a ratio.
        if not is_sequence(numbers):
            return scalar(numbers, name, unit)
        items = enumerate(items_of(numbers, name))
        return [scalar(x, name, unit) if unit else self._plain(x, (*keys, i)) for i, x in items]

    def _with_long_columns_in_tables(self, inputs: dict[str, Any]) -> dict[str, Any]:
        by_length: dict[int, dict[str, Any]] = {}
        for name, given in inputs.items():
            fields = given if isinstance(given, dict) else {"value": given}
            values = fields.get("value")
            if isinstance(values, list) and len(values) > _MOST_VALUES_IN_THE_JOB:
                by_length.setdefault(len(values), {})[name] = fields
        for columns in by_length.values():
            file = self._file(
                {name: own.pop("value") for name, own in columns.items()}, ("inputs",)
            )
            for name, own in columns.items():
                inputs[name] = own | {"file": file, "pick": name, "decimal": "."}
        return inputs

    @contextmanager
    def citing_arguments(self) -> Iterator[None]:
        """Make an InputError cite the caller's own arguments, not the files written from them."""
        try:
            yield
        except InputError as error:
            lines: dict[int | None, Keys] = {}
            with suppress(InputError):
                lines = dict(_keys_by_line(read_document(self.job.file, Problems()), ()))
            raise InputError.of(self._cited(one, lines) for one in error.problems) from None

    def _cited(self, problem: Problem, lines: Mapping[int | None, Keys]) -> Problem:
        def argument(file: str, line: int | None) -> str:
            if file == _JOB:
                return self._name(lines.get(line, ()))
            row = f", row {line - 1}" if line and line > 1 else ""
            return self._name(self._keys_of_tables[file]) + row

        def reworded(text: str) -> str:
            return mention.sub(lambda m: argument(m[1], int(m[2]) if m[2] else None), text)

        files, place = [_JOB, *self._tables], problem.location
        mention = re.compile(
            rf"(?<![\w/.-])({'|'.join(map(re.escape, files))})(?::(\d+)(?::\d+)?)?"
        )
        if place and place.file in files:
            place = Location(argument(place.file, place.line))
        return Problem(reworded(problem.cause), reworded(problem.remedy), place, problem.subject)


def _has_only_keys_of_a_job(given: Mapping[str, Any]) -> bool:
    known = load_schema("job")["$defs"]["given"]["properties"]
    return all(key in known for key in given) and not any(map(is_sequence, given.values()))


def _names_files(given: object) -> bool:
    names = given if isinstance(given, list | tuple) else [given]
    return bool(names) and all(isinstance(name, str | PathLike) for name in names)


def _keys_by_line(node: Any, keys: Keys) -> Iterator[tuple[int | None, Keys]]:
    """Each line of a YAML document with the keys that lead to it, the innermost last."""
    if isinstance(node, dict | list):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node):
            own = (*keys, key if isinstance(key, int) else str(key))
            if place := place_of(key) or place_of(inner):
                yield place.line, own
            yield from _keys_by_line(inner, own)
