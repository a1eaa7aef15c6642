"""The properties of one state, and the sonic state that a gas expands to from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from checker.errors import InputError, NotMeasurable
from checker.operators.fluids.library import LOCK, coolprop
from checker.operators.fluids.names import Fluid, read_fluid
from checker.operators.fluids.viscosity import mixture_viscosity

# Each is a number, or the end of a sentence that says why there is none.
Properties = Mapping[str, float | str]

GAS_CONSTANT = 8.314462618  # J/(mol K)
_WATER = read_fluid("water")
_WATER_TRIPLE, _WATER_CRITICAL = 273.16, 647.096  # K
_WATER_PRESSURES = 611.66, 22.064e6  # Pa, at the same two points.
_SATURATION_MARGIN = 0.5  # K: what a steam table's temperature loses when rounded to a degree.
_SUPERSATURATION = 1.05  # What a hygrometer's error, or a rounded analysis, may add.
_DRY_AGAINST_HUMID = 0.05  # Their molar densities differ by less, and two phases by more.
_ON_THE_LINE = 0.001  # K: nearer to saturation, CoolProp does not tell the phase.
_PHASE_ADVICE = "Check the temperature, and that the pressure is absolute."
_SETTLED = 1e-12
_MOST_STEPS = 200


@lru_cache(maxsize=4096)
def properties(
    fluid: Fluid, pressure: float, temperature: float, humidity: float, sonic: bool
) -> Properties:
    """Raises NotMeasurable for a state that is not one phase of the fluid named."""
    with LOCK:
        saturated = _saturated_steam(fluid, pressure, temperature)
        state = saturated or _settled(fluid, pressure, temperature)
        is_liquid = _is_liquid(state)
        _refuse_wrong_phase(fluid, is_liquid)
        if humidity:
            fluid = _humidified(fluid, humidity * _most_moisture(pressure, temperature), is_liquid)
        viscosity = _viscosity(fluid, state)
        if fluid.moisture:
            state = _humid(fluid, pressure, temperature, is_liquid)
        heat = state.cp0molar()
        found = {
            "density": state.rhomass(),
            "viscosity": viscosity,
            "kappa": state.rhomass() * state.speed_sound() ** 2 / pressure,
            "gamma": heat / (heat - state.gas_constant()),
            "Z": state.compressibility_factor(),
            "molar_mass": state.molar_mass(),
            "liquid": float(is_liquid),
            "saturated": float(saturated is not None),
        }
        if sonic:
            found["C_star"] = _critical_flow_function(fluid, state)
        return found


@lru_cache(maxsize=4096)
def boiling(fluid: Fluid, temperature: float) -> Properties:
    """The liquid at its boiling point, which for a mixture is its bubble point.

    Raises NotMeasurable where the fluid cannot be a liquid.
    """
    with LOCK:
        state = _boiling(fluid, temperature)
        return {"vapour_pressure": state.p(), "liquid_density": state.rhomass()}


def _boiling(fluid: Fluid, temperature: float) -> Any:
    state = _state(fluid, as_gas=False)
    if state.Tmin() - 0.01 <= temperature < state.T_reducing():
        with suppress(ValueError):
            state.update(coolprop().QT_INPUTS, 0, temperature)
            return state
    raise NotMeasurable(f"{fluid.description} has no vapour pressure.")


def _state(fluid: Fluid, *, as_gas: bool) -> Any:
    """A state held `as_gas` skips the search for a second phase. Any other is of the dry part."""
    shares = (fluid if as_gas else replace(fluid, moisture=0.0)).mixable_shares
    try:
        state = _state_of(tuple(shares), as_gas)
    except ValueError:
        raise InputError(
            f"CoolProp cannot mix {fluid.description}.", "State the properties in the job."
        ) from None
    if len(shares) > 1:
        state.set_mole_fractions(list(shares.values()))
    return state


@lru_cache(maxsize=32)
def _state_of(components: tuple[str, ...], as_gas: bool) -> Any:
    state = coolprop().AbstractState("HEOS", "&".join(components))
    if as_gas:
        state.specify_phase(coolprop().iphase_gas)
    return state


def _settled(fluid: Fluid, pressure: float, temperature: float) -> Any:
    state = _state(fluid, as_gas=False)
    if not (state.Tmin() - 0.01 <= temperature <= state.Tmax() and 0 < pressure <= state.pmax()):
        raise NotMeasurable(
            f"{fluid.description} is outside its equation of state, which holds from "
            f"{state.Tmin():.5g} K to {state.Tmax():.5g} K and up to {state.pmax() / 1e6:.4g} "
            f"MPa. {_PHASE_ADVICE}"
        )
    try:
        state.update(coolprop().PT_INPUTS, pressure, temperature)
    except ValueError:
        raise NotMeasurable(
            f"{fluid.description} is two-phase or frozen. {_PHASE_ADVICE}"
        ) from None
    if state.phase() == coolprop().iphase_twophase:
        raise NotMeasurable(f"{fluid.description} is two-phase. {_PHASE_ADVICE}")
    return state


def _saturated_steam(fluid: Fluid, pressure: float, temperature: float) -> Any:
    """Dry vapour at this pressure, if steam is at or just below its saturation temperature."""
    if fluid.description != "steam" or not _WATER_PRESSURES[0] < pressure < _WATER_PRESSURES[1]:
        return None
    state = _state(fluid, as_gas=False)
    try:
        state.update(coolprop().PQ_INPUTS, pressure, 1)
    except ValueError:
        return None
    if temperature > state.T() + _ON_THE_LINE:
        return None
    if temperature < state.T() - _SATURATION_MARGIN:
        raise NotMeasurable(
            f"steam is liquid water: its saturation temperature is {state.T() - 273.15:.2f} °C. "
            + _PHASE_ADVICE
        )
    vapour = _state(fluid, as_gas=True)
    vapour.update(coolprop().DmolarT_INPUTS, state.rhomolar(), state.T())
    return vapour


def _most_moisture(pressure: float, temperature: float) -> float:
    """Water's mole fraction at saturation over the liquid, by CIPM-2007's enhancement factor."""
    if temperature >= _WATER_CRITICAL:
        return 1.0
    if temperature >= _WATER_TRIPLE:
        vapour = _boiling(_WATER, temperature).p()
    else:  # Hygrometers refer to supercooled water. This is Magnus's formula, as the WMO gives it.
        vapour = 611.2 * math.exp(17.62 * (temperature - 273.15) / (temperature - 30.03))
    enhancement = 1.00062 + 3.14e-8 * pressure + 5.6e-7 * (temperature - 273.15) ** 2
    return float(min(1.0, enhancement * vapour / pressure))


def _humidified(fluid: Fluid, moisture: float, is_liquid: bool) -> Fluid:
    if is_liquid or "Water" in fluid.shares:
        raise InputError(
            f"A humidity is given for {fluid.description}, which is not a dry gas.",
            "Remove the humidity, or name the gas without its water.",
        )
    return replace(fluid, moisture=moisture)


def _humid(fluid: Fluid, pressure: float, temperature: float, is_liquid: bool) -> Any:
    most = _SUPERSATURATION * _most_moisture(pressure, temperature)
    if not is_liquid and 0 < fluid.moisture < min(most, 1):
        state = _state(fluid, as_gas=True)
        with suppress(ValueError):
            state.update(coolprop().PT_INPUTS, pressure, temperature)
            return state
    raise NotMeasurable(
        f"{fluid.description} is two-phase: it cannot hold so much water. Check the humidity and "
        "the temperature."
    )


def _is_liquid(state: Any) -> bool:
    # CoolProp calls every dense mixture a liquid, even natural gas in a pipeline.
    return bool(state.T() < state.T_reducing() and state.rhomolar() > state.rhomolar_reducing())


def _refuse_wrong_phase(fluid: Fluid, is_liquid: bool) -> None:
    if fluid.description == "water" and not is_liquid:
        raise NotMeasurable(f"water is steam. {_PHASE_ADVICE}")
    if fluid.description == "steam" and is_liquid:
        raise NotMeasurable(f"steam is liquid water. {_PHASE_ADVICE}")


def _viscosity(fluid: Fluid, dry: Any) -> float | str:
    try:
        is_pure = len(fluid.shares) == 1
        viscosity = float(dry.viscosity()) if is_pure else mixture_viscosity(fluid.shares, dry)
    except ValueError:
        viscosity = math.nan
    return (
        viscosity
        if viscosity > 0
        else "CoolProp has no viscosity for this fluid. State it in the job."
    )


def _critical_flow_function(fluid: Fluid, rest: Any) -> float | str:
    if _is_liquid(rest):
        return (
            f"{fluid.description} is a liquid, which has no critical flow function. {_PHASE_ADVICE}"
        )
    scale = math.sqrt(GAS_CONSTANT * rest.T() / rest.molar_mass()) / rest.p()
    try:
        throat = _sonic_state(fluid, rest)
        # The expansion was followed as a gas, so see whether a gas is stable where it ends.
        # Moisture is left out of that: it has no time to condense before the throat.
        stable = _settled(fluid, throat.p(), throat.T())
        tolerance = _DRY_AGAINST_HUMID if fluid.moisture else 1e-5
        if math.isclose(stable.rhomolar(), throat.rhomolar(), rel_tol=tolerance):
            return float(throat.rhomass() * throat.speed_sound() * scale)
    except (ValueError, ArithmeticError, NotMeasurable):
        pass
    return (
        f"{fluid.description} would be two-phase or out of range in a sonic throat. {_PHASE_ADVICE}"
    )


def _sonic_state(fluid: Fluid, rest: Any) -> Any:
    """The state of the same entropy in which the enthalpy lost is c² / 2."""
    gas, inputs = _state(fluid, as_gas=True), coolprop().DmassT_INPUTS
    density, temperature, entropy, enthalpy = rest.rhomass(), rest.T(), rest.smass(), rest.hmass()

    def cooling() -> float:
        nonlocal temperature
        gas.update(inputs, density, temperature)
        step = float((entropy - gas.smass()) / gas.cvmass())
        temperature *= math.exp(step)
        return step

    def expanding() -> float:
        nonlocal density
        _repeat(cooling)
        # Newton's step in ln ρ, with a slope steep enough not to overshoot in a dense gas.
        step = float((enthalpy - gas.hmass()) / gas.speed_sound() ** 2 - 0.5) / 2.5
        density *= math.exp(step)
        return step

    _repeat(expanding)
    return gas


def _repeat(step: Callable[[], float]) -> None:
    if not any(abs(step()) < _SETTLED for _ in range(_MOST_STEPS)):
        raise ArithmeticError
