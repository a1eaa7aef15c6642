"""Checks that a spec's shape can be built: its names, its sizes and how its pieces join."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise

from checker.errors import Problems, listing, quote, suggest
from checker.spec.dependencies import behind
from checker.spec.document import place_of
from checker.spec.entries import name_formula
from checker.spec.formulas.inference import AlreadyReported
from checker.spec.formulas.kinds import Kind, common
from checker.spec.formulas.syntax import Formula, names_in
from checker.spec.model import Spec
from checker.spec.shape import ANGLES, LENGTHS, Shape, ShapePiece
from checker.units import parse_unit

# For each kind, the sizes of which it needs one each, and those that it may have besides.
_SIZES: dict[str, tuple[list[tuple[str, ...]], tuple[str, ...]]] = {
    "face": ([("to_diameter",)], ()),
    "cylinder": ([("length",)], ("diameter",)),
    "cone": ([("half_angle", "angle"), ("length", "to_diameter")], ()),
    "arc": ([("radius",)], ("to_diameter",)),
    "ellipse": ([("axial",), ("radial",)], ()),
    "blend": ([("radius",)], ()),
}
_LINES = ("cylinder", "cone")
# What may follow each kind, going away from the throat.
_MAY_FOLLOW = {
    "face": (),
    "cylinder": ("face", "cone", "arc", "ellipse", "blend"),
    "cone": ("face", *_LINES, "arc", "blend"),
    "arc": ("face", "cone", "arc"),
    "ellipse": ("face",),
    "blend": _LINES,
}


def check_shape(spec: Spec, kind_of: Callable[..., Kind], problems: Problems) -> None:
    shape = spec.shape
    if shape is None or not _check_names(spec, shape, problems):
        return
    for piece in shape.pieces.values():
        _check_sizes(piece, piece.name == shape.throat, problems)
    _check_joints(shape, problems)

    # A typical value whose name the spec lacks is the shape's own.
    own: dict[str, Kind] = {}
    known: set[str] = set()

    def check(formula: Formula, name: str = "", unit: str = "") -> None:
        with problems.gather(formula.location), suppress(AlreadyReported):
            kind = kind_of(formula, **own)
            if name and name not in spec.named:
                own.setdefault(name, kind)
            wanted = kind_of(name_formula(name), **own) if name else Kind.in_unit(parse_unit(unit))
            common([wanted, kind], "size the shape: it mixes")
        _check_not_measured(spec, formula, known, problems)

    for name, formulas in shape.typical.items():
        for formula in formulas:
            check(formula, name)
        known.add(name)
    for feature in shape.features:
        for size, formula in feature.sizes.items():
            check(formula, unit="m" if size in LENGTHS else "rad" if size in ANGLES else "")


def _check_names(spec: Spec, shape: Shape, problems: Problems) -> bool:
    before = len(problems.found)

    def among(names: Iterable[str], known: Iterable[str], what: str) -> None:
        for name in names:
            if name not in known:
                place = place_of(name) or shape.location
                problems.add(f"There is no {what} {quote(name)}.", suggest(name, known), place)

    among([shape.throat, *shape.datum], shape.pieces, "piece")
    among((name for piece in shape.pieces.values() for name in piece.datum), shape.pieces, "piece")
    among((n for h in shape.holes.values() for n in (h.piece, h.origin)), shape.pieces, "piece")
    scans = [name for name, entry in spec.inputs.items() if entry.type == "points"]
    among(filter(None, [shape.scan]), scans, "input of type points")
    # A library may show values that only the specs which include it define.
    shown = [name for feature in shape.features for name in feature.shows]
    shown += [name for piece in shape.pieces.values() for name in piece.edge_shows]
    shown += filter(None, [shape.length])
    own = [] if spec.library else shown
    file = spec.parts[0].file.name
    among((n for n in own if (at := place_of(n)) and at.file == file), spec.named, "value")
    return len(problems.found) == before


def _check_sizes(piece: ShapePiece, is_throat: bool, problems: Problems) -> None:
    needed, allowed = _SIZES[piece.kind]
    needed = needed + [("diameter",)] * is_throat
    for ways in needed:
        if sum(size in piece.sizes for size in ways) != 1:
            wanted = " or ".join(f"`{size}`" for size in ways)
            cause = f"The {piece.kind} {piece.name} needs {'either ' * (len(ways) > 1)}{wanted}."
            problems.add(cause, "Give it once, as a formula.", piece.location)
    allowed = (*allowed, *(size for ways in needed for size in ways))
    for size in piece.sizes.keys() - set(allowed):
        cause = f"The {piece.kind} {piece.name} has no size `{size}`."
        problems.add(
            cause, f"It takes {listing(sorted(set(allowed)))}.", piece.sizes[size].location
        )


def _check_joints(shape: Shape, problems: Problems) -> None:
    pieces = list(shape.pieces.values())
    at = list(shape.pieces).index(shape.throat)
    if pieces[at].kind not in ("cylinder", "arc"):
        cause = f"The throat {shape.throat} is a {pieces[at].kind}."
        problems.add(cause, "Name a cylinder or an arc as `throat`.", pieces[at].location)
        return
    for side in (pieces[at::-1], pieces[at:]):
        for inner, outer in pairwise(side):
            if outer.kind not in _MAY_FOLLOW[inner.kind]:
                may = " or ".join(_MAY_FOLLOW[inner.kind]) or "nothing"
                cause = f"The {outer.kind} {outer.name} cannot join the {inner.kind} {inner.name}."
                remedy = f"Going away from the throat, that may be followed by {may}."
                problems.add(cause, remedy, outer.location)
            elif inner.kind == outer.kind == "arc" and (
                inner is pieces[at] or "to_diameter" not in inner.sizes
            ):
                cause = f"The shape does not say where {inner.name} meets {outer.name}."
                remedy = "Give `to_diameter` to the inner arc, which must not be the throat."
                problems.add(cause, remedy, inner.location)
    for end, kinds in ((pieces[0], ("blend",)), (pieces[-1], ("blend", "face"))):
        if end.kind in kinds:
            remedy = "Remove it. The wall's ends and the outlet face are found in the scan."
            problems.add(
                f"The shape cannot end in the {end.kind} {end.name}.", remedy, end.location
            )
    for holes in shape.holes.values():
        if shape.pieces[holes.piece].kind not in _LINES:
            cause = f"The holes {holes.name} are in a {shape.pieces[holes.piece].kind}."
            problems.add(cause, "Put them in a cylinder or a cone.", holes.location)


def _check_not_measured(spec: Spec, formula: Formula, known: set[str], problems: Problems) -> None:
    """The fit starts from these values, so none of them can wait for the fit."""
    unset = {name: quantity for name, quantity in spec.quantities.items() if name not in known}
    for name in names_in(formula.tree):
        if spec.shape and spec.shape.scan in behind(unset, [name]):
            problems.add(
                f"{name} is measured by fitting the shape, which needs a value to start from.",
                f"Give {name} under `typical`, above any formula that reads it.",
                formula.location,
            )
