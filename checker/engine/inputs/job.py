"""A job: the file that says what to check, and the data files that it names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import yaml

from checker.engine.inputs.instruments import instrument_warnings
from checker.errors import InputError, Message, Problems, quote, quote_path, worded
from checker.files import File, read_file
from checker.limits import MOST_YAML_BYTES
from checker.readers import decode
from checker.spec.document import BACKSLASHES, Entries, place_of, read_document
from checker.spec.schema import check_schema, load_schema
from checker.units import parse_number

Opener = Callable[[str], File]

# A single space and then a number, as in `serial: SN #12`, is seldom meant as a comment.
_CUT_BY_A_HASH = re.compile(
    r"\s*(?P<key>\w+):(?P<text>(?: +[^\s\"'#][^#]*?(?<! ))? # ?[^\s#]*\d[^\s#]*)\s*"
)


@dataclass
class Job:
    """A job file, with the means to open the data files that it names.

    `opener` gives the file of a name, and `opened` keeps those that were read. `warnings` are about
    how the job's own text was understood, once it has been read.
    """

    file: File
    opener: Opener
    opened: dict[str, File] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def at(cls, path: Path) -> Job:
        return cls(read_file(path, str(path), MOST_YAML_BYTES), files_in(path.parent))

    @classmethod
    def of(cls, content: Mapping[str, Any], folder: Path = Path(), name: str = "job.yaml") -> Job:
        """A job from the keys of a job file. Its YAML is what a report embeds."""
        return cls(File(name, job_text(content).encode(), folder / name), files_in(folder))

    def open(self, name: str) -> File:
        if name not in self.opened:
            self.opened[str(name)] = self.opener(str(name))
        return self.opened[name]

    def read(self, problems: Problems) -> Entries:
        """Parse the job, less any key that breaks its schema. Mistakes go to `problems`."""
        document = read_document(self.file, problems)
        self.warnings = list(_doubts(self.file, document))
        _drop_empty_keys(document, load_schema("job"))
        _refuse_escapes(document, problems)
        for path in check_schema(document, "job", problems):
            if len(path) == 2 and path[0] == "inputs":
                del document["inputs"][path[1]]
            elif path:
                document.pop(path[0], None)
        with problems.gather():
            time_zone_of(document)
        self.warnings += instrument_warnings(document, problems)
        _name_the_reference_gas(document.get("inputs") or {})
        return document


def time_zone_of(settings: Mapping[str, Any]) -> ZoneInfo | None:
    """The laboratory's time zone, or None if the job leaves it to the computer."""
    name = settings.get("laboratory", {}).get("time_zone")
    try:
        return ZoneInfo(str(name)) if name else None
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(
            f"There is no time zone {quote(name)}.",
            "Name one by its region and city, such as Europe/Berlin or America/Los_Angeles.",
            place_of(name),
        ) from None


def _drop_empty_keys(entries: dict[str, Any], schema: Mapping[str, Any]) -> None:
    """Remove each optional key that has nothing after it, as in a form that is half filled in.

    An unknown key stays to be refused: in `{C: 0,995}` it is the end of a number.
    """
    known, others = schema.get("properties", {}), schema.get("additionalProperties")
    for key, value in list(entries.items()):
        if key in schema.get("required", ()) or not (
            key in known or (others and key.isidentifier())
        ):
            continue
        had_keys = isinstance(value, dict) and bool(value)
        if had_keys and key != "columns":  # There, an empty value leaves a column unread.
            inner = known.get(key, others)
            is_given = inner.get("$ref", "").endswith("/given")
            _drop_empty_keys(value, load_schema("job")["$defs"]["given"] if is_given else inner)
        if had_keys and not value and key == "monte_carlo":
            entries[key] = True
        elif value is None or (had_keys and not value):
            del entries[key]


def _texts(node: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    """Every scalar with the key that it stands under."""
    if isinstance(node, dict | list):
        pairs = node.items() if isinstance(node, dict) else ((key, item) for item in node)
        for inner, value in pairs:
            yield from _texts(value, inner)
    else:
        yield key, node


def _refuse_escapes(document: Entries, problems: Problems) -> None:
    r"""Between double quotes, the `\n` of `"data\new.csv"` is a line end."""
    for key, text in _texts(document):
        if key in ("file", "spec", "logo") and isinstance(text, str) and not text.isprintable():
            problems.add(
                f"The path {quote_path(text)} has lost a backslash.", BACKSLASHES, place_of(text)
            )


def _doubts(file: File, document: Entries) -> Iterator[str]:
    """Warn where the job's text may be misread: by its encoding, or by a `#` that cuts a value."""
    text, encoding = decode(file)
    if encoding == "cp1252":
        word = next(word for word in text.split(" ") if not word.isascii())
        yield Message(
            f"{file.name} is not UTF-8 and was read as cp1252, which gives {quote(word.strip())}.",
            remedy="If that is not what was typed, save the job as UTF-8.",
        )
    lines = text.split("\n")
    for key, value in _texts({k: v for k, v in document.items() if k != "inputs"}):
        place = place_of(value) or place_of(key)
        line = lines[place.line - 1] if place and place.line and place.line <= len(lines) else ""
        if (cut := _CUT_BY_A_HASH.fullmatch(line[:500])) and cut["key"] == key:
            yield Message(
                worded(
                    f"{file.name}:{place and place.line}: `#` starts a comment, so `{key}`",
                    f"The entry {quote(cut['text'].strip())}",
                ),
                f" was read as {quote(value or '')}.",
                remedy=f'To keep it whole, write "{cut["text"].strip()}".',
            )


def _name_the_reference_gas(inputs: Mapping[str, Any]) -> None:
    """Give the job's fluid to each `reference` for standard volumes that names none."""
    gas = inputs.get("fluid")
    gas = gas.get("value") if isinstance(gas, dict) else gas
    for given in inputs.values():
        if isinstance(given, dict) and "reference" in given and isinstance(gas, str):
            given["reference"].setdefault("fluid", gas)


def files_in(folder: Path) -> Opener:
    return lambda name: read_file(folder / name.replace("\\", "/"), name)


def job_text(content: Mapping[str, Any]) -> str:
    return yaml.safe_dump(_as_yaml(content), sort_keys=False, allow_unicode=True, width=100)


def _as_yaml(item: Any) -> Any:
    if isinstance(item, Mapping):
        return {str(key): _as_yaml(value) for key, value in item.items()}
    if hasattr(item, "tolist"):
        return item.tolist()
    if isinstance(item, list | tuple):
        return [_as_yaml(value) for value in item]
    return str(item) if isinstance(item, str | PurePath) else item


def coverage_factor_in(text: str) -> float:
    return number_in(text, "k", 1, 20)


def number_in(text: str, name: str, low: float, high: float, *, whole: bool = False) -> float:
    """A plain number among a job's settings."""
    number = parse_number(text)
    if not low <= number <= high or (whole and not number.is_integer()):
        raise InputError(
            f"`{name}` cannot be {quote(text)}.",
            f"Give a {'whole ' * whole}number from {low:g} to {high:g}.",
        )
    return number
