"""A laboratory's saved layouts, in the folder `layouts` of its served folder."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from checker.engine.inputs.layouts import SUFFIX, read_layout
from checker.errors import InputError, quote
from checker.files import File, read_file, write_file
from checker.laboratory.folder import LAYOUTS, Laboratory
from checker.laboratory.log import Act, Kind
from checker.limits import MOST_YAML_BYTES

_NAME = re.compile(r"\w[\w -]{0,59}")


class Layouts:
    """The saved layouts in a laboratory's folder. `by` is the person whom the log names."""

    def __init__(self, laboratory: Laboratory, by: str) -> None:
        self.folder = laboratory.folder / LAYOUTS
        self._laboratory, self._by = laboratory, by

    def __iter__(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each layout's name and keys, the latest first. One that is damaged is passed over."""
        paths = (path for path in self.folder.glob(f"*{SUFFIX}") if path.is_file())
        for path in sorted(paths, key=lambda path: path.stat().st_mtime_ns, reverse=True):
            with suppress(InputError):
                keys = read_layout(read_file(path, path.name, MOST_YAML_BYTES))
                yield path.name.removesuffix(SUFFIX), keys

    def save(self, name: str, layout: File) -> None:
        """Keep a layout. It replaces one of its name only if that is for the same headings."""
        if not _NAME.fullmatch(name):
            raise InputError(
                f"A layout cannot be called {quote(name)}.",
                "Give it a name of letters, digits and hyphens, such as rig-1.",
            )
        headings = read_layout(layout)["headings"]
        if any(
            own.casefold() == name.casefold() and keys["headings"] != headings for own, keys in self
        ):
            cause = f"There is already a layout {quote(name)}, for other headings."
            raise InputError(cause, "Choose another name.")
        write_file(self.folder / f"{name}{SUFFIX}", layout.data)
        # Not among the act's files, which the audit guards: a layout may be edited by hand.
        details = {"changes": f"SHA-256 {layout.sha256}"}
        self._laboratory.record(Act(Kind.LAYOUT, self._by, name, details))
