"""The Jinja environment from which every page is drawn."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader
from jinja2.bccache import Bucket, FileSystemBytecodeCache

from checker.errors import InputError, quote_path
from checker.files import bundled
from checker.version import __version__


@lru_cache(maxsize=8)
def environment(overrides: Path | None = None) -> Environment:
    """Make the Jinja environment.

    A template in `overrides` replaces the built-in one of that name, which is still there as
    `built-in/NAME`.
    """
    if overrides and not overrides.is_dir():
        raise InputError(
            f"There is no folder of templates {quote_path(overrides)}.",
            "Correct --templates or NOZZLECHECK_TEMPLATES.",
        )
    folders = [*filter(None, [overrides]), bundled("templates")]
    return Environment(
        loader=ChoiceLoader(
            [FileSystemLoader(folders), PrefixLoader({"built-in": FileSystemLoader(folders[-1])})]
        ),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_compiled_templates(),
    )


class _ForgivingCache(FileSystemBytecodeCache):
    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> FileSystemBytecodeCache | None:
    """The user's own cache of compiled templates. Compiling them takes longer than a check."""
    try:
        return _ForgivingCache(pattern=f"nozzlecheck-{__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None
