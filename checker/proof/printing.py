"""A report printed to PDF by the Chrome, Chromium or Edge that is installed."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from checker.errors import InputError, quote_path
from checker.files import cannot_write, write_file

BROWSER_VARIABLE = "NOZZLECHECK_BROWSER"
_MOST_SECONDS = 120
# For a browser to end once it has printed, or to print once the program that started it has ended.
_SECONDS_OF_GRACE = 3.0
_SECONDS_BETWEEN_LOOKS = 0.05
_COMMANDS = (
    *("google-chrome", "google-chrome-stable", "chrome", "chromium", "chromium-browser"),
    *("microsoft-edge", "microsoft-edge-stable", "msedge"),
)
# On Windows and macOS a browser is not on the PATH.
_WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
_ON_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
)
_ON_MACOS = ("Google Chrome", "Chromium", "Microsoft Edge")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
    # A report needs nothing from the network, so the browser is given none.
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
_BY_HAND = "Or open the report in any browser, and print it from there."


def find_browser() -> str:
    chosen = os.environ.get(BROWSER_VARIABLE)
    for candidate in [chosen] if chosen else _candidates():
        if program := shutil.which(candidate):
            return program
    raise InputError(
        f"No PDF was made: {BROWSER_VARIABLE} names {quote_path(chosen)}, which is not a program."
        if chosen
        else "No PDF was made: it takes Chrome, Chromium or Edge, and none was found.",
        f"Install one, or set {BROWSER_VARIABLE} to its path. {_BY_HAND}",
    )


def _candidates() -> Iterator[str]:
    yield from _COMMANDS
    for folder in filter(None, map(os.environ.get, _WINDOWS_FOLDERS)):
        yield from (str(Path(folder, program)) for program in _ON_WINDOWS)
    yield from (f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)


def printed(report: bytes) -> bytes:
    """Print an HTML report, and return the PDF of its pages."""
    browser = find_browser()
    # Ubuntu's Chromium is a snap, which sees the home folder but not the temporary one.
    is_snap = "chromium" in Path(browser).name and Path("/snap/bin/chromium").exists()
    try:
        with tempfile.TemporaryDirectory(
            prefix="nozzlecheck-", dir=Path.home() if is_snap else None, ignore_cleanup_errors=True
        ) as folder:
            return _print_in(Path(folder), browser, report)
    except OSError as error:
        raise cannot_write("A temporary file for the PDF", error) from None


def _print_in(folder: Path, browser: str, report: bytes) -> bytes:
    page, pdf = folder / "report.html", folder / "report.pdf"
    write_file(page, report)
    # With the user's own profile, a browser that is already open would take the page and not print.
    command = [browser, *_FLAGS, f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={pdf}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")  # As root it will not start otherwise.
    # The log is a file, since a browser that stays open would never close a pipe.
    with (folder / "log").open("w+b") as log:
        try:
            process = subprocess.Popen(
                [*command, page.as_uri()],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=log,
                start_new_session=True,
            )
        except OSError as error:
            raise _failure(browser, f"cannot be started ({error.strerror})") from None
        try:
            if data := _awaited(pdf, process):
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_SECONDS_OF_GRACE)
                return data
            if process.poll() is None:
                raise _failure(browser, f"did not finish in {_MOST_SECONDS} s")
        finally:
            _end(process)
        log.seek(0)
        said = log.read().decode(errors="replace").strip().rpartition("\n")[2][:300]
    raise _failure(browser, f"printed nothing ({said or f'exit status {process.returncode}'})")


def _awaited(pdf: Path, process: subprocess.Popen[bytes]) -> bytes | None:
    """Wait for a whole PDF, and not for the browser: on macOS, Chrome prints and stays open."""
    deadline = time.monotonic() + _MOST_SECONDS
    while time.monotonic() < deadline:
        if process.poll() is not None:
            deadline = min(deadline, time.monotonic() + _SECONDS_OF_GRACE)
        with suppress(OSError):  # It is not there yet, or Windows has it locked.
            data = pdf.read_bytes()
            if data.startswith(b"%PDF") and data.rstrip().endswith(b"%%EOF"):
                return data
        time.sleep(_SECONDS_BETWEEN_LOOKS)
    return None


def _end(process: subprocess.Popen[bytes]) -> None:
    """End the browser that was started for this print, with its helper processes."""
    if process.poll() is None:
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def _failure(browser: str, what: str) -> InputError:
    return InputError(
        f"No PDF was made: {browser} {what}.",
        f"Set {BROWSER_VARIABLE} to another Chrome, Chromium or Edge. {_BY_HAND}",
    )
