"""YAML that remembers where each part stood, and guesses no types.

Every scalar stays text, so clause `6.10`, serial `007` and the choice `no` survive. Only `true`,
`false` and an empty value mean anything else.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import yaml

from checker.errors import InputError, Location, Problems, quote
from checker.files import File
from checker.limits import DEEPEST_NESTING, MOST_YAML_BYTES, MOST_YAML_NODES
from checker.readers import decode

BACKSLASHES = (
    "Between double quotes a backslash starts a code. Write a Windows path in single quotes, or "
    "with / in place of each backslash."
)
_SYNTAX = (
    "Indent with spaces, close each bracket and quote, and put quotes round text that holds ': ' "
    "or starts with a sign such as [, >, * or %."
)
_KEYWORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Text(str):
    location: Location


class Items(list[Any]):
    location: Location


class Entries(dict[str, Any]):
    location: Location


def place_of(node: object) -> Location | None:
    return getattr(node, "location", None)


def place_of_key(entries: dict[str, Any], key: str) -> Location | None:
    return next((place_of(own) for own in entries if own == key), None) or place_of(entries)


def plain(node: Any) -> Any:
    """The same tree in built-in types, without places."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    return str(node) if isinstance(node, str) else node


def listed(node: Any) -> list[Any]:
    """A key that takes one item or a list of them, as a list."""
    return [] if node is None else node if isinstance(node, list) else [node]


def read_document(file: File, problems: Problems) -> Entries:
    """Parse a job or a spec. Repeated keys go to `problems`; broken YAML is raised."""
    start = Location(file.name, 1, 1)
    if len(file.data) > MOST_YAML_BYTES:
        raise InputError(
            f"The file has {len(file.data) / 2**20:.1f} MB, and a job or a spec may not be over 1 "
            "MB.",
            "Put its data in CSV files, and name those with `file`.",
            start,
        )
    text = decode(file)[0]
    try:
        root = _Builder(file.name, text, problems).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "a control character"
        raise InputError(
            f"This is not valid YAML: {problem}.",
            _remedy(problem, text, mark),
            Location(file.name, mark.line + 1, mark.column + 1) if mark else start,
        ) from None
    if not isinstance(root, Entries):
        raise InputError(
            "The file holds no `key: value` lines.", "Check that it is the right file.", start
        )
    return root


def _remedy(problem: str, text: str, mark: yaml.Mark | None) -> str:
    """What to do about a syntax error, with YAML's commonest traps named."""
    if re.search("escape|hexdecimal|hexadecimal", problem):
        return BACKSLASHES
    line = "".join(text.splitlines()[mark.line : mark.line + 1]) if mark else ""
    before, after = (line[: mark.column], line[mark.column :]) if mark else ("", "")
    if after.startswith("[") and re.search(r"[^\s:,\[{]\s*$", before):
        bracket = after[: after.find("]") + 1] or "["
        return (
            f"Inside {{ }} or [ ], YAML takes {bracket} for the start of a list. Put the whole "
            'value in quotes, as in {require: "d >= 3 [mm]"}, or write it on a line of its own '
            "without the braces."
        )
    return _SYNTAX


class _Builder:
    """Builds the tree from parser events, counting nodes as if aliases were written out."""

    def __init__(self, name: str, text: str, problems: Problems) -> None:
        self.name = name
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def document(self) -> Any:
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if root is not None:
                    raise InputError(
                        "A second YAML document starts here.",
                        "Remove the `---` above, or give it a file of its own.",
                        self.place(event),
                    )
                root = self.node(event, depth=0)
        return root

    def place(self, event: Any) -> Location:
        quoted = getattr(event, "style", None) in ("'", '"')
        return Location(self.name, event.start_mark.line + 1, event.start_mark.column + 1 + quoted)

    def node(self, event: Any, depth: int) -> Any:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(
                    f"No anchor &{event.anchor} is complete above.",
                    "Define the anchor before this line, and outside the item that uses it.",
                    place,
                )
            node, size = self.anchors[str(event.anchor)]
            self.count(size, depth, place)
            return node
        before = self.nodes
        self.count(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            if not event.style and event.value in _KEYWORDS:
                return _KEYWORDS[event.value]
            node = Text(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self.children(depth))
        else:
            node = self.mapping(list(self.children(depth)), place)
        node.location = place
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - before)
        return node

    def count(self, size: int, depth: int, place: Location) -> None:
        self.nodes += size
        if depth > DEEPEST_NESTING:
            raise InputError(
                f"Nested deeper than {DEEPEST_NESTING} levels.",
                "Use fewer levels of brackets or indentation.",
                place,
            )
        if self.nodes > MOST_YAML_NODES:
            raise InputError(
                f"With its aliases written out, the file has over {MOST_YAML_NODES} items.",
                "Use fewer aliases, and keep data in files of its own.",
                place,
            )

    def children(self, depth: int) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self.node(event, depth + 1)

    def mapping(self, children: list[Any], place: Location) -> Entries:
        entries, inherited = Entries(), Entries()
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.add("A key here is not a name.", "Put it in quotes.", place)
            elif key == "<<" and isinstance(value, Entries):
                inherited.update(value)
            elif key in entries:
                self.problems.add(
                    f"{quote(key)} is given twice; it stands at {place_of_key(entries, key)} too.",
                    "Keep one of the two.",
                    key.location,
                )
            else:
                entries[key] = value
        for key, value in inherited.items():
            entries.setdefault(key, value)
        return entries
