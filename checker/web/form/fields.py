"""An input, a table or a quantity, as a field of the form."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property

from checker.engine.recording.quantities import display_unit
from checker.report.typesetting.mathml import symbol
from checker.spec.model import Input, Named, Quantity, Spec, TableInput
from checker.units import LENGTH, PRESSURE, parse_unit
from checker.web.wording import spelled

Option = tuple[str, str]  # A menu's value, and the words shown for it.

_FILE_TYPES = ("points", "trace")
_COMMON_UNITS = [
    *("mm", "um", "m", "in", "µin", "deg", "rad", "degC", "K", "degF", "degR", "%", "ppm"),
    *("Pa", "kPa", "MPa", "bar", "mbar", "psi", "psig", "barg", "inH2O_68F"),
    *("kg/s", "kg/h", "g/s", "lbm/s", "lbm/h", "kg/m^3", "lbm/ft^3", "Pa*s", "cP", "lbm/(ft*s)"),
]


@dataclass(frozen=True, eq=False)
class Field:
    """One input of the spec, as the form asks for it.

    `instead` lists what may be typed in place of its file. No verdict waits for an optional field.

    `is_list` marks a value that the spec takes as several readings.
    """

    entry: Named | TableInput
    instead: tuple[Field, ...] = ()
    is_optional: bool = False
    is_list: bool = False

    @property
    def name(self) -> str:
        return str(self.entry.name)

    @property
    def names(self) -> tuple[str, ...]:
        """What it gives the spec: a table's columns, or its own name."""
        return self.entry.headings if isinstance(self.entry, TableInput) else (self.name,)

    @property
    def key(self) -> str:
        """The prefix of the names of its controls."""
        return f"inputs.{self.name}."

    @property
    def kind(self) -> str:
        return "table" if isinstance(self.entry, TableInput) else str(self.entry.type)

    @property
    def is_file(self) -> bool:
        return self.kind in ("table", *_FILE_TYPES)

    @property
    def unit(self) -> str:
        unit = getattr(self.entry, "unit", None)
        return spelled(display_unit(unit)) if unit else ""

    @cached_property
    def symbol(self) -> str:
        """Its symbol as the report prints it, if the spec gives one or its name is very short."""
        if isinstance(self.entry, TableInput) or not self.is_number:
            return ""
        is_short = len(self.name.partition("_")[0]) <= 2 and len(self.name) <= 4
        return symbol(self.name, self.entry.symbol or None) if self.entry.symbol or is_short else ""

    @property
    def is_nominal(self) -> bool:
        """Whether it is a value of the design, and not one that is measured on each item."""
        return bool(getattr(self.entry, "nominal", False))

    def is_kept(self, spec: Spec) -> bool:
        """Whether the next item has the same value: a nominal one, a setting, or the pipe's.

        An exact number is a setting, unless it was counted, or is a result or a table's column.
        """
        entry = self.entry
        is_setting = isinstance(entry, Input) and entry.exact and not entry.table
        return self.is_nominal or self.name in spec.kept or (is_setting and self.kind == "number")

    @property
    def is_number(self) -> bool:
        return self.kind in ("number", "count")

    @property
    def is_length(self) -> bool:
        unit = getattr(self.entry, "unit", None)
        return bool(unit and unit.dimension == LENGTH)

    @property
    def is_measured(self) -> bool:
        """Whether it can have an uncertainty."""
        return self.kind == "number" and not getattr(self.entry, "exact", False)

    @property
    def may_be_gauge(self) -> bool:
        unit = getattr(self.entry, "unit", None)
        return bool(unit and unit.dimension == PRESSURE and not unit.difference)

    @property
    def options(self) -> list[Option]:
        words = ("yes", "no") if self.kind == "truth" else getattr(self.entry, "choices", ())
        return [(word, word) for word in words]

    @property
    def default(self) -> str:
        entry = self.entry
        if not isinstance(entry, Input) or entry.default is None:
            return ""
        if entry.unit:
            return f"{entry.unit.from_si(float(entry.default)):.10g} {self.unit}".strip()
        return str(entry.default)

    @property
    def if_blank(self) -> str:
        """What becomes of the value if none is typed."""
        if isinstance(self.entry, Quantity):
            return "calculated if left blank"
        return f"{self.default} (default)" if self.default else ""


@cache
def units_like(unit: str) -> list[str]:
    """Suggestions for a unit's box, which takes any other unit too."""
    dimension = parse_unit(unit).dimension
    return [spelled(other) for other in _COMMON_UNITS if parse_unit(other).dimension == dimension]
