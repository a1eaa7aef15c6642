"""Checks the linear uncertainties by propagating whole distributions (JCGM 101)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.job import number_in
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import COVERAGE, coverage_factor, standard
from checker.engine.values.value import Value
from checker.engine.verdicts.decisions import Decision
from checker.engine.verdicts.trials import FEWEST_TRIALS, Trials, affordable
from checker.errors import Message, at, named
from checker.limits import MOST_TRIALS
from checker.spec.document import place_of

# The two intervals agree if their ends do to this share of u, beyond the sampling error.
END_TOLERANCE = 0.1
PROBABILITY_TOLERANCE = 0.02


@dataclass(frozen=True)
class Settings:
    trials: int = 100_000
    seed: int = 1

    @classmethod
    def of(cls, fields: Any) -> Settings | None:
        if not isinstance(fields, dict):
            return cls() if fields else None
        ranges = {"trials": (FEWEST_TRIALS, MOST_TRIALS), "seed": (0, 2**32)}
        stated = {}
        for key, text in fields.items():
            with at(place_of(text)):
                stated[str(key)] = int(number_in(text, key, *ranges[key], whole=True))
        return cls(**stated)


@dataclass(frozen=True)
class Interval:
    """A quantity's standard deviation and its probabilistically symmetric 95.45 % interval."""

    u: Array
    low: Array
    high: Array
    agrees: bool


@dataclass(frozen=True)
class Simulation:
    settings: Settings
    intervals: Mapping[str, Interval] = field(default_factory=dict)
    probabilities: Mapping[str, float] = field(default_factory=dict)
    warnings: Sequence[str] = ()


def simulate(linear: Scope, decisions: Sequence[Decision], settings: Settings) -> Simulation:
    """Run the Monte Carlo trials, and warn where they disagree with the linear method."""
    spec = linear.spec
    settings = replace(settings, trials=affordable(linear, settings.trials))
    is_uncertain = linear.given.is_uncertain or bool(linear.own_errors)
    if not is_uncertain or settings.trials < FEWEST_TRIALS:
        why = "there are too many rows" if is_uncertain else "no uncertainty is stated"
        remedy = "Check fewer rows at a time" if is_uncertain else "Give the inputs a `U`"
        warning = Message(
            f"No Monte Carlo run: {why}.", remedy=f"{remedy}, or remove `monte_carlo`."
        )
        return Simulation(replace(settings, trials=0), warnings=[warning])
    trials = Trials(linear, settings.trials, settings.seed)
    scope = trials.scope
    intervals = {
        name: _interval(linear.value(name), scope.value(name).data)
        for name, quantity in spec.quantities.items()
        if quantity.unit and linear.value(name).components and scope.value(name).data.ndim > 1
    }
    warnings: list[str] = [
        Message(
            "The Monte Carlo interval of ",
            named(name, spec.quantities[name].label),
            " differs from the linear one, so its uncertainty is only a guide.",
        )
        for name, interval in intervals.items()
        if not interval.agrees
    ]
    probabilities = {}
    for decision in (d for d in decisions if d.probability is not None):
        criterion = decision.criterion
        share = trials.share_conforming(criterion, decision.row_set, decision.judged)
        probabilities[criterion.name] = share
        slack = PROBABILITY_TOLERANCE + 2 / math.sqrt(settings.trials)
        if abs(share - (decision.probability or 0)) > slack:
            warnings.append(
                Message(
                    "By Monte Carlo, ",
                    named(criterion.name, criterion.label),
                    f" conforms with a probability of {share:.3f}; "
                    f"the linear method gives {decision.probability:.3f}.",
                )
            )
    return Simulation(settings, intervals, probabilities, warnings)


def _interval(linear: Value, trials: Array) -> Interval:
    low, high = np.quantile(trials, [(1 - COVERAGE) / 2, (1 + COVERAGE) / 2], axis=0)
    u = standard(linear.components)
    expanded = coverage_factor(linear.components) * u
    apart = np.maximum(abs(linear.data - expanded - low), abs(linear.data + expanded - high))
    # The sampling error of these quantiles is 2.8 u over the root of the trials; allow four.
    share = END_TOLERANCE + 11 / math.sqrt(len(trials))
    close = apart <= share * np.maximum(expanded, (high - low) / 2) / 2 + 1e-9 * abs(linear.data)
    return Interval(trials.std(axis=0, ddof=1), low, high, bool((close | linear.unknown).all()))
