"""`audit`: a laboratory's folder, checked against its log."""

from __future__ import annotations

from pathlib import Path

import click

from checker.cli.common.laboratory import command_line_user, folder_argument, require_laboratory
from checker.errors import InputError, one_line, quote, quote_path
from checker.laboratory.folder import Laboratory
from checker.laboratory.log import Kind, Log
from checker.register.audit import Finding, explain, findings_in, read_every_report, unexplained

_SHORTEST_HASH = 12


@click.command()
@folder_argument
@click.option(
    "--expect",
    metavar="HASH",
    help="The hash of an entry, as noted at an earlier audit. The log must still hold it.",
)
@click.option(
    "--explain",
    "reason",
    metavar="REASON",
    help="Log why the findings arose, and accept the laboratory's own files as they are.",
)
def audit(folder: Path, expect: str | None, reason: str | None) -> int:
    """Check every file under DIR against the log, and name each edit, loss or gap.

    Exits 1 if a finding has not been explained.
    """
    require_laboratory(folder)
    laboratory = Laboratory(folder.resolve())
    if not laboratory.log_file.exists:
        raise InputError(
            f"{quote_path(folder)} has no log. It is of an earlier release, or its log was "
            "removed.",
            "Restore the log from a backup, or begin one with: nozzlecheck serve DIR",
        )
    findings = _findings(laboratory, expect)
    if reason is not None and unexplained(findings):
        explain(laboratory, command_line_user(), reason, unexplained(findings))
        for finding in unexplained(findings):
            click.echo(one_line(f"Logged with your explanation: {finding.text}"))
        findings = _findings(laboratory, None)
    for finding in findings:
        act = finding.explanation
        said = f"Explained: {finding.text} ({act.by}: {act['reason']})" if act else None
        click.echo(one_line(said or f"FINDING: {finding.text}"))
    _summarise(laboratory.log(), len(unexplained(findings)))
    return 1 if unexplained(findings) else 0


def _findings(laboratory: Laboratory, expected: str | None) -> list[Finding]:
    findings = findings_in(laboratory, read_every_report(laboratory))
    if expected is None:
        return findings
    if len(expected) < _SHORTEST_HASH:
        raise InputError(
            f"The hash {quote(expected)} is too short.",
            f"Give --expect at least its first {_SHORTEST_HASH} characters.",
        )
    if not any(act.hash.startswith(expected.lower()) for act in laboratory.log().acts):
        findings.append(
            Finding(f"No entry has the hash {expected}, so this is an older or a rewritten log.")
        )
    return findings


def _summarise(log: Log, count: int) -> None:
    adopted = {act.subject for act in log.of(Kind.ADOPT)}
    since = f", the first of {log.acts[0].at[:10]}" if log.acts else ""
    click.echo(f"Entries in the log: {len(log.acts)}{since}.")
    click.echo(f"Reports: {len(log.filings)}, of which {len(adopted)} were taken in later.")
    click.echo(f"The last entry has the hash {log.last[1][:16]}. Note it somewhere else.")
    if count:
        click.echo(f"Unexplained findings: {count}. Restore what you can, and --explain the rest.")
    else:
        click.echo("Nothing is unexplained.")
