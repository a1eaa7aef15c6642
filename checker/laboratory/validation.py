"""Runs the specs' worked examples on this installation, as evidence that it calculates rightly."""

from __future__ import annotations

import platform
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from checker.engine.examples import run_example
from checker.engine.library import Library
from checker.engine.recording.record import software_versions
from checker.errors import InputError
from checker.report.environment import environment
from checker.spec.document import listed
from checker.spec.model import Example, Spec


@dataclass(frozen=True)
class TriedExample:
    """The outcome of one worked example, which holds if it has no `faults`.

    `source` is the work that it cites, if any.
    """

    name: str
    source: str
    expected: str
    faults: Sequence[str]


@dataclass(frozen=True)
class TriedSpec:
    id: str
    title: str
    sha256: str = ""
    examples: Sequence[TriedExample] = ()
    error: str = ""


@dataclass(frozen=True)
class Validation:
    moment: str
    computer: str
    software: Mapping[str, str]
    specs: Sequence[TriedSpec]

    @property
    def day(self) -> str:
        return self.moment[:10]

    @property
    def examples(self) -> list[TriedExample]:
        return [example for spec in self.specs for example in spec.examples]

    @property
    def holds(self) -> bool:
        """Whether every spec loads and every example holds. With no examples, it is false."""
        is_wrong = any(s.error for s in self.specs) or any(e.faults for e in self.examples)
        return bool(self.examples) and not is_wrong

    @property
    def outcome(self) -> str:
        held = [example for example in self.examples if not example.faults]
        published = sum(bool(example.source) for example in held)
        said = f"{len(held)} of {len(self.examples)} examples hold, {published} of them published."
        broken = ", ".join(spec.id for spec in self.specs if spec.error)
        return f"{said} These specs do not load: {broken}." if broken else said

    def as_html(self) -> str:
        return environment().get_template("validation.html").render(validation=self)


def validate(library: Library, references: Iterable[str], now: datetime) -> Validation:
    computer = f"{platform.node()}, {platform.platform()}"
    specs = [_tried_spec(library, reference) for reference in references]
    return Validation(now.isoformat(" ", "seconds"), computer, software_versions(), specs)


def _tried_spec(library: Library, reference: str) -> TriedSpec:
    try:
        spec = library.load(reference, with_confirmations=False)
    except InputError as error:
        return TriedSpec(reference, reference, error=str(error))
    examples = [_tried_example(spec, example) for example in spec.examples]
    return TriedSpec(spec.id, spec.title, spec.parts[0].file.sha256, examples)


def _tried_example(spec: Spec, example: Example) -> TriedExample:
    source = ""
    if example.source and example.source.basis != "house":
        work = spec.references.get(example.source.ref, example.source.ref)
        source = "; ".join(filter(None, [work, example.source.clause]))
    claims = [f"{n} = {', '.join(map(str, listed(value)))}" for n, value in example.expect.items()]
    claims += [f"{name}: {verdict}" for name, verdict in example.verdicts.items()]
    claims += [f"{one.criterion} on each side of its limits" for one in example.limits]
    faults = [fault.cause for fault in run_example(spec, example).faults]
    return TriedExample(example.name, source, "; ".join(dict.fromkeys(claims)), faults)
