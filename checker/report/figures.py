"""Which of a record's figures are worth a reader's time, and where each belongs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.record.figures import FigureEntry
from checker.report.certificate.overview import findings
from checker.report.criteria import Check, Criterion
from checker.report.derivation import Trail
from checker.report.drawing.plots import Plot, plot_of
from checker.report.drawing.wall_map import map_of

_MOST_ON_CERTIFICATE = 2
_MOST_OF_SOUND_FITS = 2
_MOST_FOR_A_FINDING = 2
# Beyond so many rows, with a finding as three, the main plot would start a fourth page.
_MOST_ROWS = 32


@dataclass(frozen=True)
class Figures:
    """The report's figures. `explaining` has the numbers of those for each criterion, by its id."""

    certificate: list[Plot]
    annex: list[Plot]
    explaining: dict[str, list[int]]


@dataclass(frozen=True)
class _Choice:
    """A figure that could be shown. `tolerance` is the greatest width of a polar plot's zone."""

    figure: FigureEntry
    origin: str = ""
    tolerance: float | None = None

    def rank(self) -> tuple[bool, ...]:
        """Rank it by what it shows: the tolerance, points beyond it, a band, and departures."""
        styles = {series["style"] for series in self.figure["series"]}
        is_departure = self.figure["y"]["unit"] != self.figure["x"]["unit"]
        return bool(self.tolerance), "flagged" in styles, "band" in styles, is_departure

    @property
    def marks_the_fault(self) -> bool:
        return any(self.rank()[:2])


class _Numbering:
    """Numbers each plot when it is first asked for."""

    def __init__(self, system: str) -> None:
        self.system = system
        self.plots: list[Plot] = []
        self._drawn: dict[int, Plot | None] = {}

    def of_plot(self, plot: Plot | None) -> int | None:
        if plot and not any(plot is known for known in self.plots):
            self.plots.append(plot)
        return next((n for n, known in enumerate(self.plots, start=1) if known is plot), None)

    def of(self, choice: _Choice) -> int | None:
        if id(choice.figure) not in self._drawn:
            caption = f"{choice.figure.get('caption', '')} {choice.origin}".strip()
            figure: FigureEntry = {**choice.figure, "caption": caption}
            self._drawn[id(choice.figure)] = plot_of(figure, self.system, choice.tolerance)
        return self.of_plot(self._drawn[id(choice.figure)])


def figures_of(trail: Trail, criteria: Sequence[Criterion], *, brief: bool) -> Figures:
    """Choose and number the figures.

    The certificate gets those that explain what is not met, or else the spec's main plot.
    """
    record, system = trail.quantities.record, trail.quantities.system
    numbering = _Numbering(system)
    plots = numbering.plots
    wall = map_of(record["shape"], system) if "shape" in record else None
    explaining = {
        criterion.entry["id"]: _explain(trail, criterion, numbering, wall)
        for criterion in sorted(criteria, key=lambda criterion: criterion.severity)
        if criterion.verdict in ("fail", "inconclusive")
    }
    others = sorted(record["figures"], key=lambda figure: not figure.get("main"))
    for figure in others[: not plots]:
        numbering.of(_Choice(figure))
    count = min(len(plots), _MOST_ON_CERTIFICATE)
    if not any(explaining.values()) and len(criteria) + 3 * len(findings(criteria)) > _MOST_ROWS:
        count = 0
    if brief:
        kept = {name: [n for n in found if n <= count] for name, found in explaining.items()}
        return Figures(plots[:count], [], kept)
    for figure in others:
        numbering.of(_Choice(figure))
    if not numbering.of_plot(wall):
        tested = (choice for c in criteria if c.has_result for choice in _of_fits(trail, c)[:1])
        for choice in [*{id(c.figure): c for c in tested}.values()][:_MOST_OF_SOUND_FITS]:
            numbering.of(choice)
    return Figures(plots[:count], plots[count:], explaining)


def _explain(
    trail: Trail, criterion: Criterion, numbering: _Numbering, wall: Plot | None
) -> list[int]:
    """Number the figures that show why a criterion is not met.

    One that marks the fault is enough. Otherwise the fault may be in any fit that the criterion
    tests, or may show only on the map of the whole `wall`, as a taper does.
    """
    quantities = trail.quantities
    record, name = quantities.record, criterion.entry["id"]
    own = [_Choice(figure) for figure in record["figures"] if name in figure.get("criteria", ())]
    choices = own or _of_fits(trail, criterion)
    if own or (choices and choices[0].marks_the_fault):
        return list(filter(None, [numbering.of(choices[0])]))
    numbers = [numbering.of(choice) for choice in choices[:_MOST_FOR_A_FINDING]]
    if wall:
        scan = record["shape"]["scan"]["input"]
        fits = (quantities[n]["definition"]["measure"] for n in _measured(trail, criterion))
        if any(scan in fit["parameters"].values() for fit in fits):
            numbers.append(numbering.of_plot(wall))
    return list(filter(None, numbers))


def _of_fits(trail: Trail, criterion: Criterion) -> list[_Choice]:
    """The best figure of each fit that measured what the criterion tests, in order of rank."""
    quantities = trail.quantities
    best: dict[int, _Choice] = {}
    for name in _measured(trail, criterion):
        origin = f"From the fit for “{quantities[name]['label']}”."
        for fit in quantities.record["measurements"]:
            if name in fit["quantities"] and fit["figures"]:
                own = (_Choice(f, origin, _tolerance(f, criterion.checks)) for f in fit["figures"])
                best.setdefault(id(fit), max(own, key=_Choice.rank))
    # A wall drawn at its true scale shows no fault.
    return sorted((one for one in best.values() if any(one.rank())), key=_Choice.rank, reverse=True)


def _measured(trail: Trail, criterion: Criterion) -> Iterator[str]:
    """The nearest measured quantities beneath the tested values, and not beneath the limits.

    A size of the part is passed over: the drawing shows it, and no plot of departures does.
    """
    quantities = trail.quantities
    shape = quantities.record.get("shape")
    sizes = {size["quantity"] for size in shape["dimensions"]} if shape else set()
    names = [name for check in criterion.checks for name in check.tested]
    for name in (names := list(filter(quantities.is_known, names))):
        if name in sizes:
            continue
        if quantities[name]["origin"] == "measured":
            yield name
        else:
            names += [used for used in trail.uses(name) if used not in names]


def _tolerance(figure: FigureEntry, checks: Sequence[Check]) -> float | None:
    """The upper limit of the check whose value is the width of this polar plot's zone."""
    zones = (s for s in figure["series"] if s["style"] == "band" and figure.get("polar_radius"))
    for zone in zones:
        width = (zone.get("y_high", [0])[0] or 0) - (zone["y"][0] or 0)
        for entry in (check.entry for check in checks if check.entry["unit"] == "m"):
            upper = [limit["value"] for limit in entry["limits"] if limit["relation"][0] == "<"]
            if upper and math.isclose(entry["value"] or 0, width, rel_tol=0.02):
                return float(upper[0]) if upper[0] else None
    return None
