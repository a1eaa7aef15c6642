"""`serve`: the web page."""

from __future__ import annotations

import logging
import os
from contextlib import closing
from pathlib import Path

import click

from checker.cli.common.arguments import certificate_option, sign_option, signing_key, specs_option
from checker.limits import MOST_FILE_BYTES
from checker.web.guard import TOKEN_VARIABLE, Guard

MEGABYTE = 2**20
# A thread for each connection, so that those which wait for a check never hold up the register.
CONNECTIONS = 100
MOST_WORKERS = 4


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--port", default=8000, type=click.IntRange(0, 65535), help="8000; 0 for any free.")
@click.option("--host", default="127.0.0.1", help="The address to listen on: 127.0.0.1.")
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="Another name of this computer."
)
@click.option(
    "--token",
    envvar=TOKEN_VARIABLE,
    help=f"The access token, for other computers and for programs (also {TOKEN_VARIABLE}).",
)
@click.option(
    "--max-upload",
    default=200,
    metavar="MB",
    type=click.IntRange(1, MOST_FILE_BYTES // MEGABYTE),
    help="The limit on one upload: 200 MB.",
)
@click.option(
    "--numbers", metavar="PATTERN", help="Number the reports consecutively, as in 'FL-YYYY-####'."
)
@click.option(
    "--workers",
    default=min(max(os.cpu_count() or 1, 2), MOST_WORKERS),
    metavar="N",
    type=click.IntRange(1, 64),
    help=f"How many checks run at once: one for each core, from 2 to {MOST_WORKERS}.",
)
@sign_option
@certificate_option
@specs_option
def serve(
    folder: Path,
    port: int,
    host: str,
    names: tuple[str, ...],
    token: str | None,
    max_upload: int,
    numbers: str | None,
    workers: int,
    key_path: Path | None,
    certificate: Path | None,
    spec_folders: tuple[Path, ...],
) -> None:
    """Start the web page. DIR is the laboratory's folder, which holds its reports."""
    key = signing_key(key_path, certificate)

    from waitress.server import create_server

    from checker.engine.library import Library
    from checker.laboratory.numbering import Numbering
    from checker.laboratory.people import has_accounts
    from checker.laboratory.specs import LibraryWithCopies
    from checker.register.store import Store
    from checker.web.app import create_app
    from checker.web.checking.checks import Checks
    from checker.web.checking.workers import Workers
    from checker.web.listening import listen
    from checker.web.site import Site

    outside = Library(spec_folders)
    outside.paths()  # A wrong --specs is refused now, not at the first visit.
    store = Store(folder.resolve(), outside.folders)
    guard = Guard(host, names, token, has_accounts(store.laboratory))
    numbering = None if numbers is None else Numbering(numbers)
    if store.drafts_folder.is_dir() and not store.laboratory.log_file.exists:
        click.echo("Taking this folder's reports into a new log, which is done once.", err=True)
    store.prepare()
    library = LibraryWithCopies.of(store.laboratory)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with listen(host, port) as bound, closing(Workers(library, workers)) as processes:
        checks = Checks(store, processes, numbering, key)
        server = create_server(
            create_app(Site(store, library, guard, max_upload * MEGABYTE, checks)),
            sockets=[bound],
            threads=CONNECTIONS,
            connection_limit=CONNECTIONS,
            # Up to this size an upload gets a page that explains. A larger one is dropped unread.
            max_request_body_size=2 * max_upload * MEGABYTE,
        )
        address = f"[{host}]" if ":" in host else host
        click.echo(f"Open http://{address}:{bound.getsockname()[1]}/ in a browser.")
        click.echo(f"Submissions are kept in {folder}. Ctrl+C stops the page.")
        server.run()
