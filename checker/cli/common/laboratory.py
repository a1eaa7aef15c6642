"""What the commands on a laboratory's folder share."""

from __future__ import annotations

import getpass
from collections.abc import Iterable
from pathlib import Path

import click

from checker.engine.library import Library
from checker.errors import InputError, quote_path
from checker.laboratory.log import LogFile
from checker.register.store import Store
from checker.register.submissions import submissions_in

folder_argument = click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))


def require_laboratory(folder: Path) -> None:
    """Refuse a mistyped name, which would otherwise look like a laboratory with nothing wrong."""
    if not (folder.is_dir() and (LogFile(folder).exists or submissions_in(folder))):
        raise InputError(
            f"{quote_path(folder)} is not a laboratory's folder.",
            "Name the folder that is given to `nozzlecheck serve`.",
        )


def opened(folder: Path, spec_folders: Iterable[Path] = (), *, may_be_new: bool = False) -> Store:
    """Open a laboratory's folder for changes. One of an earlier release is given its log."""
    if not may_be_new:
        require_laboratory(folder)
    store = Store(folder.resolve(), Library(spec_folders).folders)
    store.prepare()
    return store


def command_line_user() -> str:
    """Who the log names for an act on the command line."""
    try:
        return f"{getpass.getuser()}, on the command line"
    except (OSError, KeyError, ImportError):
        return "Someone on the command line"
