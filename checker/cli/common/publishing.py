"""Where `check` and `demo` put a result: the report, its JSON and its PDF."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import click

from checker.cli.common.output import STANDARD_OUTPUT, emit_json, with_colours
from checker.engine.check import Result
from checker.errors import InputError, one_line, quote
from checker.files import refuse_overwrite
from checker.proof.earlier import Earlier, write_result
from checker.proof.issuing import render_pdf, render_report
from checker.proof.signing import SigningKey
from checker.record import Record
from checker.report import print_summary

pdf_option = click.option(
    "--pdf",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Also write a PDF with the report attached. It takes Chrome, Chromium or Edge.",
)
brief_option = click.option(
    "--brief", is_flag=True, help="Write the certificate alone, without its annex."
)


@dataclass
class Outputs:
    """The report, the JSON and the PDF that one check writes, each under exactly this path."""

    report: Path
    json_target: str | None
    pdf: Path | None
    _written: list[Path] = field(default_factory=list)

    @property
    def _json(self) -> Path | None:
        return None if self.json_target in (None, STANDARD_OUTPUT) else Path(str(self.json_target))

    @property
    def _paths(self) -> list[Path]:
        return [path for path in (self.report, self._json, self.pdf) if path]

    @contextmanager
    def telling_what_stands(self) -> Iterator[None]:
        """If the check stops with an error, name any earlier results that are still in place.

        Otherwise they could be taken for this check's.
        """
        try:
            yield
        except Exception as error:
            for path in self._paths:
                if path not in self._written and (earlier := Earlier.at(path)):
                    error.add_note(
                        f"{path} still stands, from an earlier check ({earlier.summary})."
                    )
            if self._written:
                error.add_note(f"The report was written: {self.report}")
            raise

    def publish(
        self,
        result: Result,
        templates: Path | None = None,
        *,
        brief: bool = False,
        key: SigningKey | None = None,
    ) -> int:
        """Write the files, say what was found, and return the exit status."""
        record = result.record
        self._refuse_clashes([*result.input_paths, *(key.paths if key else ())])
        report = render_report(result, templates, brief=brief, key=key)
        self._write(self.report, report.encode(), record)
        if self._json:
            self._write(self._json, f"{json.dumps(record, allow_nan=False)}\n".encode(), record)
        if self.pdf:
            self._write(self.pdf, render_pdf(report.encode(), key, _warn), record)
        if self.json_target == STANDARD_OUTPUT:
            emit_json(record, STANDARD_OUTPUT)
        else:
            self._summarise(record, key)
        return result.exit_status

    def _refuse_clashes(self, inputs: list[Path]) -> None:
        files = [
            os.path.normcase(os.path.realpath(path))
            for path in self._paths
            if str(path) != os.devnull
        ]
        for shared in (name for name in files if files.count(name) > 1):
            raise InputError(
                f"Two results would have one name, {quote(Path(shared).name)}.",
                "Give -o, --json and --pdf a different name each.",
            )
        for path in self._paths:
            refuse_overwrite(path, inputs)

    def _write(self, path: Path, content: bytes, record: Record) -> None:
        if moved := write_result(path, content, record):
            click.echo(one_line(str(moved)), err=True)
        self._written.append(path)

    def _summarise(self, record: Record, key: SigningKey | None) -> None:
        with with_colours():
            print_summary(record)
        click.echo(one_line(f"Report: {self.report}"))
        if key:
            click.echo(f"Signed by the key {key.fingerprint}.")
        if self.pdf:
            click.echo(f"PDF: {self.pdf}")


def _warn(warning: str) -> None:
    click.echo(one_line(f"Warning: {warning}"), err=True)
