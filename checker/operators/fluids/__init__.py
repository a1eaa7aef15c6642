"""Real-fluid properties. A fluid's name and its states come in; properties go out, row by row.

Start here, at the three operators. `names` reads the fluid, and `states` asks CoolProp.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from checker.errors import InputError, Message, NotMeasurable
from checker.operators.fluids.names import Fluid, known_fluid, read_fluid
from checker.operators.fluids.states import Properties, boiling, properties
from checker.operators.model import Measured, Measurement, Operator
from checker.readers.cells.model import Floats
from checker.spec.signature import Output, Parameter, Signature

_NAME = Parameter("A name, or mole fractions such as `methane 95 %, ethane 5 %`.", kind="text")
_TEMPERATURE = Parameter("Temperature.", unit="K", sensitive=True)

FLUID = Signature(
    "fluid",
    "Properties of a fluid in one phase, from the reference equations of state in CoolProp.",
    {
        "fluid": _NAME,
        "pressure": Parameter("Absolute pressure.", unit="Pa", sensitive=True),
        "temperature": _TEMPERATURE,
        "state": Parameter(
            "With `stagnation`, the gas is also expanded to the speed of sound, for `C_star`.",
            kind="text",
            choices=("static", "stagnation"),
            optional=True,
        ),
        "humidity": Parameter(
            "Relative humidity in this state, of a gas that is named dry.",
            sensitive=True,
            optional=True,
        ),
        "stated": Parameter(
            "1 if the job states the viscosity. An estimate then draws no warning, and a fluid "
            "that is not known gives no values instead of being refused.",
            optional=True,
        ),
    },
    {
        "density": Output("Density.", "kg/m^3"),
        "viscosity": Output("Dynamic viscosity.", "Pa*s"),
        "kappa": Output("Isentropic exponent, ρ c² / p."),
        "gamma": Output("Ratio of the heat capacities of the ideal gas at this temperature."),
        "Z": Output("Compressibility factor."),
        "molar_mass": Output("Molar mass.", "kg/mol"),
        "liquid": Output(
            "1 if colder and denser than at the critical point, else 0.", is_yes_or_no=True
        ),
        "saturated": Output(
            "1 for steam that is taken as dry saturated vapour, else 0.", is_yes_or_no=True
        ),
        "C_star": Output("Real-gas critical flow function, ρ* c* √(R T / M) / p."),
    },
    row_wise=True,
)

SATURATION = Signature(
    "saturation",
    "A liquid at its boiling point, or a mixture at its bubble point.",
    {"fluid": _NAME, "temperature": _TEMPERATURE},
    {
        "vapour_pressure": Output("The pressure below which it boils.", "Pa"),
        "liquid_density": Output("The density of the liquid at that pressure.", "kg/m^3"),
    },
    row_wise=True,
)

SUBSTANCE = Signature(
    "substance",
    "What a fluid's name alone tells.",
    {"fluid": _NAME, "other": Parameter("Another name, for `same`.", kind="text", optional=True)},
    {
        "known": Output("1 if the other operators know this fluid, else 0.", is_yes_or_no=True),
        "liquid": Output("1 for water, else 0.", is_yes_or_no=True),
        "gas": Output(
            "1 for steam and air, else 0. Other fluids are metered in both phases.",
            is_yes_or_no=True,
        ),
        "air": Output("1 for air, however it is spelt, else 0.", is_yes_or_no=True),
        "same": Output("1 if `other` names this fluid too, else 0.", is_yes_or_no=True),
    },
)

_METHOD = "CoolProp's equation of state. The equation's own uncertainty is not propagated."
_SATURATED = " Steam at or just below saturation is taken as dry saturated vapour at its pressure."
_ROUGH_VISCOSITY = Message(
    "The mixture's viscosity is only estimated from those of its components.",
    remedy="State it if it is known.",
)


def fluid(
    fluid: str,
    pressure: Floats,
    temperature: Floats,
    state: str | None = None,
    humidity: Floats | None = None,
    stated: Floats | None = None,
) -> Measurement:
    is_stated = bool(np.any(stated))
    substance = _if_known(fluid) if is_stated else read_fluid(fluid)
    sonic = state == "stagnation"
    outputs = _by_row(
        FLUID,
        lambda p, t, h: properties(substance, p, t, h, sonic),
        lambda p, t, _: f"At {p / 1e3:.6g} kPa and {t - 273.15:.5g} °C, ",
        np.broadcast_arrays(pressure, temperature, 0.0 if humidity is None else humidity),
    )
    warnings = (_ROUGH_VISCOSITY,) if substance.is_mixture and not is_stated else ()
    method = _METHOD + _SATURATED * bool(np.any(outputs["saturated"].value == 1))
    return Measurement(outputs, method, {"fluid": substance.description}, warnings=warnings)


def saturation(fluid: str, temperature: Floats) -> Measurement:
    substance = _if_known(fluid)
    outputs = _by_row(
        SATURATION,
        lambda t: boiling(substance, t),
        lambda t: f"At {t - 273.15:.5g} °C, ",
        [temperature],
    )
    return Measurement(outputs, _METHOD, {"fluid": substance.description})


def substance(fluid: str, other: str | None = None) -> Measurement:
    found = dict.fromkeys(SUBSTANCE.outputs, False)
    found["same"] = fluid.casefold() == (other or "").casefold()
    if named := known_fluid(fluid):
        second = known_fluid(other or "")
        found = {
            "known": True,
            "liquid": named.description == "water",
            "gas": named.description == "steam" or named.components == ("Air",),
            "air": named.description == "air",
            "same": second is not None and second.shares == named.shares,
        }
    return Measurement({name: Measured(float(x)) for name, x in found.items()}, "By its name.")


def _if_known(name: str) -> Fluid:
    """A job that states its fluid's properties may name any fluid."""
    try:
        return read_fluid(name)
    except InputError as error:
        raise NotMeasurable(str(error)) from None


def _by_row(
    signature: Signature,
    find: Callable[..., Properties],
    where: Callable[..., str],
    columns: Sequence[Floats],
) -> dict[str, Measured]:
    """Each distinct state is worked out once."""
    states, rows = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    found: list[Properties] = []
    for state in states.tolist():
        try:
            each = find(*state)
        except NotMeasurable as reason:
            each = dict.fromkeys(signature.outputs, str(reason))
        found.append({n: where(*state) + x if isinstance(x, str) else x for n, x in each.items()})
    return {name: _column(name, found, rows.ravel()) for name in signature.outputs}


def _column(name: str, found: list[Properties], rows: np.ndarray) -> Measured:
    items = [each.get(name, 'It needs `state: "stagnation"`.') for each in found]
    values = np.array([np.nan if isinstance(item, str) else item for item in items])[rows]
    lost = rows[np.isnan(values)]
    return Measured(values, str(items[lost[0]]) if lost.size else "")


OPERATORS = (
    Operator(FLUID, fluid),
    Operator(SATURATION, saturation),
    Operator(SUBSTANCE, substance),
)
