"""Writes the pages drawn from the specs and the operators: python -m tests.docs.generate"""

from collections import Counter
from pathlib import Path

import checker
from checker.engine.library import built_in_paths
from checker.operators.registry import SIGNATURES

DOCS = Path(__file__).parents[2] / "docs"
BASES = ("text", "secondary", "unconfirmed", "house")
NOTICE = "This page is generated from {} by `python -m tests.docs.generate`."


def table(headings, rows):
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(str(cell).split()).replace("|", r"\|") for cell in line) + " |"
        for line in lines
    )


def standards():
    specs = [checker.load_spec(path.stem) for path in built_in_paths().values()]
    checks, libraries = ([s for s in specs if s.library == wanted] for wanted in (False, True))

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
            "A `text` limit was read in its document, and a `secondary` one in a work that "
            "restates it. An `unconfirmed` limit was recalled by a language model, as were most "
            "clause numbers: [confirm it](../tasks/confirming.md) before you rely on it. "
            "A `house` limit is the spec's own. These counts are of the limits themselves; "
            "a report also counts a limit as unconfirmed if an equation beneath it is. "
            "`nozzlecheck spec show ID` lists every limit with its source.",
            table(["Spec", "Deciding limits", *BASES, "Advice"], map(counts, checks)),
            NOTICE.format("the specs"),
            "## Standards",
            *map(section, checks),
            "## Libraries",
            "These serve other specs and `nozzlecheck eval`. `nozzlecheck spec show ID` says "
            "what one covers, and gives its equations.",
            "\n".join(f"- `{spec.id}`: {spec.title}" for spec in libraries),
        ]
    )


def operators():
    def section(signature):
        def kind(parameter):
            words = [" or ".join(parameter.choices) or parameter.unit or parameter.kind]
            words += ["profile"] * (parameter.kind == "profile")
            return ", ".join(words + ["optional"] * parameter.optional)

        rows = [[f"`{n}`", kind(p), p.description] for n, p in signature.parameters.items()]
        rows += [[f"→ `{n}`", o.unit, o.description] for n, o in signature.outputs.items()]
        return f"## {signature.name}\n\n{signature.description}\n\n" + table(
            ["Parameter, → output", "Kind or unit", "Meaning"], rows
        )

    return "\n\n".join(
        [
            "# Operators",
            "A spec calls an operator with [`measure`](spec-language.md#quantities). "
            "[Fits](../explanation/fits.md) and [scans](../explanation/scan-method.md) "
            "give the methods and their limits. " + NOTICE.format("the operators' signatures"),
            *map(section, SIGNATURES.values()),
        ]
    )


PAGES = {"reference/standards.md": standards, "reference/operators.md": operators}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (DOCS / name).write_text(write() + "\n", encoding="utf-8")
