"""The command line: arguments in; files, text and an exit status out.

Each command has a module of its name, imported only when that command runs. Start at `check.py`.
What several commands share is in `common/`.
"""

from __future__ import annotations

import gc
import importlib
import os
import sys
from collections.abc import Sequence
from contextlib import suppress

import click

from checker.cli.common.output import guarded_streams
from checker.errors import InputError
from checker.limits import OBJECTS_BETWEEN_COLLECTIONS
from checker.version import __version__

COULD_NOT_RUN = 2
DEBUG_VARIABLE = "NOZZLECHECK_DEBUG"

# The summaries are kept here, so that --help does not have to import each command.
_COMMANDS = {
    "check": "Check one item and write its report.",
    "demo": "Check a packaged example and write its report here.",
    "serve": "Start the web page for inspectors and auditors.",
    "people": "Add, change, remove and list the page's accounts.",
    "audit": "Check a laboratory's folder against its log.",
    "validate": "Run the specs' worked examples, and write a dated record.",
    "batch": "Check a lot of items, or every job under a folder.",
    "verify": "Recompute a report from what it embeds.",
    "key": "Make a key with which to sign reports.",
    "init": "Write a job file and empty tables for a spec.",
    "plan": "Write the points to probe on a part.",
    "inspect": "Show how a data file is understood.",
    "measure": "Fit a circle, cylinder or cone, or measure texture.",
    "eval": "Evaluate quantities of a spec.",
    "spec": "List, show, compare, confirm, start, lint and test specs.",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"{__name__}.{cmd_name}")
        if not gc.isenabled():  # See `main`.
            gc.freeze()
            gc.enable()
        commands = (item for item in vars(module).values() if isinstance(item, click.Command))
        return next(command for command in commands if command.name == cmd_name)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="nozzlecheck", message="%(prog)s %(version)s")
def nozzlecheck() -> None:
    """Decide whether a flow nozzle or venturi meets its standard.

    Exit status: 0 pass, 1 fail, 2 could not run, 3 inconclusive or incomplete.
    """


def run(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. Only a verdict may give 0, 1 or 3."""
    with guarded_streams():
        try:
            return int(nozzlecheck.main(arguments, "nozzlecheck", standalone_mode=False) or 0)
        except click.ClickException as error:
            error.show()
        except (click.Abort, SystemExit):  # click may exit with 1, which is our "fail".
            click.echo("Interrupted.", err=True)
        except Exception as error:
            click.echo(str(error) if isinstance(error, InputError) else _fault(error), err=True)
            for note in getattr(error, "__notes__", ()):
                click.echo(note, err=True)
    return COULD_NOT_RUN


def _fault(error: Exception) -> str:
    if os.environ.get(DEBUG_VARIABLE):
        import traceback

        traceback.print_exception(error)
    return (
        f"nozzlecheck has a fault and reached no verdict ({type(error).__name__}: {error}).\n"
        f"    Please report it, with the output of a run with {DEBUG_VARIABLE}=1."
    )


def main() -> None:
    # Modules are never garbage, so collections begin only once the command's are imported.
    gc.disable()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # Our matrices are small, so numpy's threads would cost more to start than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    status = run()
    gc.freeze()  # The collection at exit would visit every object again.
    _discard_late_output()
    sys.exit(status)


def _discard_late_output() -> None:
    """Send whatever is printed from now on to the null device, so that nothing is added at exit.

    Text that is left for a closed pipe would change the exit status. CoolProp prints a notice on
    Windows, which would spoil the JSON, and it complains of objects that were not collected.
    """
    with suppress(OSError):
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, 1)
        with suppress(OSError):
            if sys.stderr:
                sys.stderr.flush()
        os.dup2(nowhere, 2)
