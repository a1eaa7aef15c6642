"""Reads a fluid's name, or a mixture's composition."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from dataclasses import dataclass

from checker.errors import InputError, quote, suggest

# Our name: CoolProp's, then other spellings. A chromatograph's C4 or C5 could be either isomer.
_SUBSTANCES = {
    "water": ("Water", "h2o"),
    "steam": ("Water", "water vapour", "water vapor"),
    "air": ("Air", "dry air", "compressed air"),
    "nitrogen": ("Nitrogen", "n2"),
    "oxygen": ("Oxygen", "o2"),
    "argon": ("Argon", "ar"),
    "helium": ("Helium", "he"),
    "hydrogen": ("Hydrogen", "h2"),
    "carbon dioxide": ("CarbonDioxide", "co2"),
    "carbon monoxide": ("CarbonMonoxide", "co"),
    "hydrogen sulfide": ("HydrogenSulfide", "h2s", "hydrogen sulphide"),
    "methane": ("Methane", "ch4", "c1"),
    "ethane": ("Ethane", "c2h6", "c2"),
    "propane": ("n-Propane", "c3h8", "c3"),
    "butane": ("n-Butane", "n butane", "nc4", "n c4"),
    "isobutane": ("IsoButane", "i butane", "ic4", "i c4"),
    "pentane": ("n-Pentane", "n pentane", "nc5", "n c5"),
    "isopentane": ("Isopentane", "i pentane", "ic5", "i c5"),
    "hexane": ("n-Hexane", "n hexane", "c6", "nc6", "n c6"),
    "heptane": ("n-Heptane", "n heptane", "c7", "nc7", "n c7"),
    "octane": ("n-Octane", "n octane", "c8", "nc8", "n c8"),
}
_SPELLINGS = {word: name for name, (_, *others) in _SUBSTANCES.items() for word in (name, *others)}
# CoolProp's air cannot be mixed, so it enters a mixture as its main gases (CIPM-2007), which
# have the same molar mass.
_AIR = {"Nitrogen": 0.78087, "Oxygen": 0.20940, "Argon": 0.00933, "CarbonDioxide": 0.0004}
_MOST_MOISTURE = 0.1  # With more water than this, it is a component like any other.

_NAME = r"(?P<name>[a-z][a-z0-9 ]*?)"
_SHARE = r"(?P<share>\d+(?:\.\d+)?|\.\d+) ?(?P<percent>(?:mol ?)?%)?"
_COMPONENT = re.compile(f"{_NAME}(?: ?[:=] ?| ){_SHARE}"), re.compile(f"{_SHARE} {_NAME}")
_EXAMPLE = "Give mole fractions, as in `methane 94.5 %, ethane 4 %, nitrogen 1.5 %`."
_ROUNDING = 0.001 + 1e-12  # How far the fractions of a printed analysis may miss 1.
_LONGEST = 1000


@dataclass(frozen=True)
class Fluid:
    """`components` are CoolProp's names, and `fractions` are by mole.

    In a humid gas they describe the dry part, and `moisture` is water's share of the whole.
    """

    description: str
    components: tuple[str, ...]
    fractions: tuple[float, ...] = (1.0,)
    moisture: float = 0.0

    @property
    def is_mixture(self) -> bool:
        return len(self.components) > 1

    @property
    def shares(self) -> dict[str, float]:
        """Of the whole, with air as one component."""
        dry = zip(self.components, self.fractions, strict=True)
        shares = {name: x * (1 - self.moisture) for name, x in dry}
        return shares | {"Water": self.moisture} if self.moisture else shares

    @property
    def mixable_shares(self) -> dict[str, float]:
        """Of the whole, as CoolProp's equations of state take them."""
        if len(self.shares) == 1:
            return self.shares
        fractions: Counter[str] = Counter()
        for name, share in self.shares.items():
            parts = _AIR if name == "Air" else {name: 1.0}
            fractions.update({part: share * x for part, x in parts.items()})
        return dict(fractions)


def read_fluid(text: str) -> Fluid:
    if len(text) > _LONGEST:
        raise InputError(
            f"The fluid {quote(text)} has too long a description: it may have {_LONGEST} "
            "characters.",
            _EXAMPLE,
        )
    words = " ".join(re.sub(r"_|(?<=[a-z])-(?=[a-z])", " ", text.casefold()).split())
    if words in _SPELLINGS or not re.search(r"[\d,;+%]", words):
        return _pure(_known(words))
    shares = _shares(words)
    if len(shares) == 1:
        return _pure(*shares)
    fractions: dict[str, float] = defaultdict(float)
    for name, share in shares.items():
        fractions[_SUBSTANCES[name][0]] += share
    moisture = fractions.pop("Water", 0.0) if fractions.get("Water", 0) <= _MOST_MOISTURE else 0.0
    dry = tuple(share / (1 - moisture) for share in fractions.values())
    description = ", ".join(f"{name} {100 * share:.6g} %" for name, share in shares.items())
    return Fluid(f"{description}, by mole", tuple(fractions), dry, moisture)


def known_fluid(text: str) -> Fluid | None:
    """The fluid that the text names, or None if it cannot be read."""
    try:
        return read_fluid(text)
    except InputError:
        return None


def _pure(name: str) -> Fluid:
    return Fluid(name, _SUBSTANCES[name][:1])


def _known(name: str) -> str:
    if name not in _SPELLINGS:
        remedy = (
            f"{suggest(name, _SUBSTANCES)} For a mixture: {_EXAMPLE} Any other fluid may be named "
            "if the job states its properties, the viscosity among them."
        )
        raise InputError(f"The fluid {quote(name)} is not known.", remedy)
    return _SPELLINGS[name]


def _shares(words: str) -> dict[str, float]:
    """Each component's mole fraction, scaled so that they add up to exactly 1."""
    shares: dict[str, float] = {}
    for part in map(str.strip, re.split(r"[,;+]", words)):
        match = _COMPONENT[0].fullmatch(part) or _COMPONENT[1].fullmatch(part)
        if not match:
            raise InputError(f"The fluid's component {quote(part)} cannot be read.", _EXAMPLE)
        if (name := _known(match["name"])) in shares:
            raise InputError(f"The fluid lists {name} twice.", "Give each component once.")
        shares[name] = float(match["share"]) / (100 if match["percent"] else 1)
    if abs((total := sum(shares.values())) - 1) > _ROUNDING:
        raise InputError(
            f"The fluid's components add up to {100 * total:.6g} %, not 100 %.", _EXAMPLE
        )
    return {name: share / total for name, share in shares.items() if share}
