"""The short summary of a check, for the terminal."""

from __future__ import annotations

import sys
import textwrap
from collections.abc import Iterator

import click

from checker.record import Record
from checker.report.certificate import caveats, overview
from checker.report.certificate.results import Result, results_of
from checker.report.criteria import Check, Criterion, criteria_of
from checker.report.quantities import Quantities

_COLOURS = {"pass": "green", "fail": "red", "results": None, "not followed": None}
_VERDICT_WIDTH, _LINE_WIDTH = len("not-evaluated") + 2, 100


def print_summary(record: Record) -> None:
    quantities = Quantities(record)
    criteria = criteria_of(quantities)
    spec, serial = record["spec"], record["job"].get("item", {}).get("serial")
    click.echo(
        _printable(f"{serial + ': ' if serial else ''}{spec['title']} ({spec['id']})") + "\n"
    )
    if results := results_of(quantities, record.get("results", ())):
        _print("Results", *map(_result, results))
        click.echo()
    for criterion in criteria:
        is_unheeded = criterion.verdict == "fail" and not criterion.decides
        _print(criterion.outcome if is_unheeded else criterion.verdict, *_lines(criterion))
    click.echo()
    notes = [overview.unconfirmed(criteria)]
    if parts := overview.out_of_scope(record):
        notes.append(f"Out of scope: {parts}.")
    if count := sum(map(len, caveats.not_checked(record).values())):
        notes.append(f"Not checked, for want of an input: {count} more.")
    sentence = overview.sentence(criteria, spec.get("judges", ""))
    _print(record["verdict"].upper(), sentence, *filter(None, notes))
    if assumptions := record.get("assumptions"):
        _print("Assumed", *dict.fromkeys(assumption["text"] for assumption in assumptions))
    for warning in record["warnings"]:
        _print("Warning", warning)


def _result(result: Result) -> str:
    lines = (f"{' to '.join(map(str, line.amounts))} {line.row}".strip() for line in result.lines)
    return f"{result.entry['label']}: {'; '.join(lines)}"


def _check(check: Check) -> str:
    if (deviation := check.deviation) and deviation.actual:
        off = str(check.signed).replace("−", "-")
        return f"{deviation.actual} ({deviation.nominal} ± {check.limits[0].amount}, off by {off})"
    return f"{check.value} ({', '.join(f'{lim.relation} {lim.amount}' for lim in check.limits)})"


def _lines(criterion: Criterion) -> Iterator[str]:
    results = "; ".join(_check(check) for check in criterion.checks if check.value and check.limits)
    label = criterion.entry["label"] + ("" if criterion.decides else " (advice)")
    yield f"{label}: {results}" if results else label
    yield from filter(None, [criterion.failing_rows, *criterion.entry["reasons"]])
    if "added_uncertainty" in criterion.entry:
        yield "Conforms, with added uncertainty."
    if criterion.verdict == "fail" and "remedy" in criterion.entry:
        yield criterion.entry["remedy"]


def _print(heading: str, *paragraphs: str) -> None:
    width = _LINE_WIDTH - _VERDICT_WIDTH
    lines = [line for text in paragraphs for line in textwrap.wrap(_printable(text), width)]
    colour = _COLOURS.get(heading.lower(), "yellow")
    head = click.style(heading.ljust(_VERDICT_WIDTH), fg=colour, bold=heading.isupper())
    click.echo(head + ("\n" + " " * _VERDICT_WIDTH).join(lines))


def _printable(text: str) -> str:
    """Replace the control characters in a text, and any letters that the terminal lacks."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    text = "".join(c if c.isprintable() else " " for c in text)
    return text.encode(encoding, "replace").decode(encoding)
