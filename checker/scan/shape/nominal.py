"""A part's shape as numbers: pieces joined end to end, and the holes in them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

LINES = ("cylinder", "cone")


@dataclass(frozen=True)
class Piece:
    """`sizes` are those of docs/reference/shapes.md, with a cone's angle always as `half_angle`.

    `datum` names the pieces about whose axis this one is judged. A blend that `is_held` keeps
    its radius in a fit.
    """

    name: str
    label: str
    kind: str
    sizes: Mapping[str, float]
    datum: tuple[str, ...]
    is_held: bool = False


@dataclass(frozen=True)
class Holes:
    """Like holes round one piece. `position` is downstream from the start of the piece `origin`.

    If they are `is_typical`, the job has not said where they lie or how wide they are.
    """

    name: str
    label: str
    piece: str
    origin: str
    position: float
    diameter: float
    angles: tuple[float, ...]
    is_typical: bool = False


@dataclass(frozen=True)
class Nominal:
    """The pieces, from the inlet on. `throat` is the place among them of the narrowest."""

    pieces: tuple[Piece, ...]
    throat: int
    holes: tuple[Holes, ...] = ()

    @property
    def diameter(self) -> float:
        return self.pieces[self.throat].sizes["diameter"]

    def index(self, name: str) -> int:
        return [piece.name for piece in self.pieces].index(name)

    def outward(self, side: int) -> list[int]:
        """The pieces beyond the throat, upstream for a `side` of -1 and downstream for +1."""
        return list(range(self.throat + side, len(self.pieces) if side > 0 else -1, side))

    def beside(self, side: int) -> int:
        """The next piece on that side, past any blend. If there is none, the throat itself."""
        return next((k for k in self.outward(side) if self.pieces[k].kind != "blend"), self.throat)
