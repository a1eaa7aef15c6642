"""Writes the pages drawn from the specs and the operators: python -m tests.docs.generate"""

from collections import Counter
from pathlib import Path

import checker
from checker.engine.library import Library, built_in_paths
from checker.operators.registry import SIGNATURES

DOCS = Path(__file__).parents[2] / "docs"
BASES = ("text", "secondary", "unconfirmed", "house")
# Most operators take these, so their page describes them once.
USUAL_PARAMETERS = (
    "The scanned points.",
    "The feature's points.",
    "Upstream end of the zone.",
    "Downstream end of the zone.",
)
NOTICE = "This page is generated from {} by `python -m tests.docs.generate`."


def table(headings, rows):
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(str(cell).split()).replace("|", r"\|") for cell in line) + " |"
        for line in lines
    )


def standards():
    ids = (heading["id"] for heading in Library().headings() if not heading["library"])
    checks = [checker.load_spec(spec_id) for spec_id in ids if spec_id in built_in_paths()]

    def counts(spec):
        deciding = [c for c in spec.criteria.values() if c.level != "advice"]
        bases = Counter(criterion.source.basis for criterion in deciding)
        advice = len(spec.criteria) - len(deciding)
        return [f"[`{spec.id}`](#{spec.id})", len(deciding), *(bases[b] for b in BASES), advice]

    def section(spec):
        omits = f"\n\nNot covered: {spec.omits}" if spec.omits else ""
        return f"### {spec.id}\n\n{spec.title} (edition {spec.edition}).\n\n{spec.covers}{omits}"

    return "\n\n".join(
        [
            "# The built-in specs",
            "The table counts each spec's limits by their "
            "[basis](../tasks/auditor.md#the-basis-of-a-limit). An `unconfirmed` limit was "
            "recalled by a language model, as were most clause numbers: "
            "[confirm it](../tasks/confirming.md) before you rely on it. "
            "These counts are of the limits themselves; "
            "a report also counts a limit as unconfirmed if an equation beneath it is. "
            "`nozzlecheck spec show ID` lists every limit with its source.",
            table(["Spec", "Deciding limits", *BASES, "Advice"], map(counts, checks)),
            NOTICE.format("the specs"),
            "## Standards",
            *map(section, checks),
            "## Libraries",
            "Libraries serve other specs and `nozzlecheck eval`. `nozzlecheck spec list` names "
            "them, and `nozzlecheck spec show ID` gives one's equations.",
        ]
    )


def operators():
    def section(signature):
        def kind(parameter):
            words = " or ".join(parameter.choices) or parameter.unit or parameter.kind
            return words + ", profile" * (parameter.kind == "profile")

        def item(name, details, description):
            return f"- `{name}`{f' ({details})' if details else ''}: {description}"

        given = signature.parameters.items()
        call = ", ".join(f"[{name}]" if p.optional else name for name, p in given)
        own = [
            item(n, kind(p), p.description)
            for n, p in given
            if p.description not in USUAL_PARAMETERS
        ]
        outputs = [item(n, o.unit, o.description) for n, o in signature.outputs.items()]
        parts = [
            signature.description,
            f"Parameters: `{call}`",
            "\n".join(own),
            "Outputs:",
            "\n".join(outputs),
        ]
        return "\n\n".join([f"## {signature.name}", *filter(None, parts)])

    return "\n\n".join(
        [
            "# Operators",
            "A spec calls an operator with [`measure`](spec-language.md#quantities). "
            "[Fits](../explanation/fits.md) and [scans](../explanation/scan-method.md) "
            "give the methods and their limits. " + NOTICE.format("the operators' signatures"),
            "Parameters in square brackets are optional. `scan` is an input of the type `points`. "
            "Unless stated otherwise, `start` and `end` are the upstream and the downstream end of "
            "the zone that is measured.",
            *map(section, SIGNATURES.values()),
        ]
    )


PAGES = {"reference/standards.md": standards, "reference/operators.md": operators}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (DOCS / name).write_text(write() + "\n", encoding="utf-8")
