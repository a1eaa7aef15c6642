"""What each operator on a scanned bore takes and gives.

Every position is along the fitted axis. It grows downstream, from 0 where the scanned wall begins.
"""

from dataclasses import replace

from checker.spec.signature import Output, Parameter, Signature

_SCAN = {"scan": Parameter("The scanned points.", kind="points")}
_ZONE = _SCAN | {
    "start": Parameter("Upstream end of the zone.", unit="m"),
    "end": Parameter("Downstream end of the zone.", unit="m"),
}
_NOMINAL = Parameter(
    "The nominal radius, as a formula of the position z.", "profile", "m", sensitive=True
)

EXTENT = Signature(
    "extent",
    "Aligns a scan, and says how far it reaches. Its diameters are rough, for sizing windows.",
    _SCAN,
    {
        "start": Output("Where the scanned wall begins: 0, unless that is excluded.", "m"),
        "end": Output("Where the scanned wall ends.", "m"),
        "face": Output("Position of the flat inlet face, if it was scanned.", "m"),
        "edge": Output("Where the wall ends at the outlet, or the scan if that is sooner.", "m"),
        "has_edge": Output(
            "1 if the scan shows the wall to end there, and 0 if it stops short.", is_yes_or_no=True
        ),
        "diameter": Output("Smallest diameter of the mean profile.", "m"),
        "diameter_start": Output("Diameter where the wall begins, inside any flat face.", "m"),
        "diameter_end": Output("Diameter where the wall ends, inside any flat face.", "m"),
    },
)

THROAT = Signature(
    "throat",
    "The narrowest plane of a curved throat: the zero slope of a parabola through the radii.",
    _SCAN | {"window": Parameter("How far the fit reaches to each side of the throat.", unit="m")},
    {
        "diameter": Output("Mean diameter in that plane.", "m"),
        "position": Output("Position of that plane.", "m"),
    },
)

STRAIGHT = Signature(
    "straight",
    "Where a cylindrical or slightly tapered throat meets the walls before and after it.",
    _SCAN
    | {
        "tolerance": Parameter(
            "Needed only if the spec has no shape, since a fitted shape gives the ends itself. "
            "It is a radial departure well above the throat's own waviness. The next wall is "
            "traced back to the throat from where it stands off by 1, 4 and 16 times this.",
            unit="m",
            optional=True,
            only_without_shape=True,
        )
    },
    {
        "start": Output("Where the throat begins, or the scan if that is later.", "m"),
        "end": Output("Where the throat ends, or the scan if that is sooner.", "m"),
        "length": Output("The throat's length, only if the scan shows both of its ends.", "m"),
    },
)

PLANE = Signature(
    "plane",
    "The plane nearest to the throat in which the bore has a given mean diameter.",
    _SCAN
    | {
        "diameter": Parameter("The diameter sought.", unit="m", sensitive=True),
        "side": Parameter("Which side of the throat.", "text", choices=("upstream", "downstream")),
    },
    {"position": Output("Position of that plane.", "m")},
)

ARC = Signature(
    "arc",
    "The least-squares torus about the axis: a circular arc that bulges into the bore.",
    _ZONE,
    {
        "radius": Output("Radius of curvature of the profile.", "m"),
        "position": Output("Position of the arc's centre, where the torus is narrowest.", "m"),
        "diameter": Output("The torus's diameter there.", "m"),
    },
)

ELLIPSE = Signature(
    "ellipse",
    "The least-squares elliptical inlet, with one axis of the ellipse parallel to the bore's.",
    _ZONE,
    {
        "axial": Output("Semi-axis along the bore.", "m"),
        "radial": Output("Semi-axis across the bore.", "m"),
        "position": Output("Position of the ellipse's centre, where it is narrowest.", "m"),
        "diameter": Output("The bore's diameter there, by the ellipse.", "m"),
        "face": Output("Position of the ellipse's upstream tip: the inlet face.", "m"),
    },
)

CONE = Signature(
    "cone",
    "The least-squares cone about the axis. Over a short zone, it gives the diameter in a plane.",
    _ZONE,
    {
        "half_angle": Output("Angle of wall to axis; positive if it widens downstream.", "rad"),
        "taper": Output("Change of diameter for each unit of length, with the same sign."),
        "diameter": Output("Mean diameter in the middle of the zone.", "m"),
        "diameter_start": Output("The cone's diameter at the start of the zone.", "m"),
        "diameter_end": Output("The cone's diameter at the end of the zone.", "m"),
    },
)

SECTIONS = Signature(
    "sections",
    "Roundness and diameters of the cross-sections in a zone. Every section is evaluated; the "
    "rows are one from each stretch, the least round among them. Single values cover them all.",
    _ZONE
    | {
        "start": replace(_ZONE["start"], optional=True),
        "end": replace(_ZONE["end"], optional=True),
    },
    {
        "position": Output("Each row's position.", "m"),
        "diameter": Output("Each row's mean diameter.", "m"),
        "roundness": Output("Each row's roundness, by minimum zone.", "m"),
        "roundness_max": Output("The largest roundness.", "m"),
        "diameter_min": Output("The smallest two-point diameter.", "m"),
        "diameter_max": Output("The largest two-point diameter.", "m"),
        "ovality": Output("The largest spread of two-point diameters in one section, relative."),
    },
)

WAVINESS = Signature(
    "waviness",
    "Waviness along each scanned meridian: form removed, then the ISO 16610-21 Gaussian filter.",
    _ZONE
    | {
        "cutoff": Parameter("Shorter waves are roughness, and are filtered out.", unit="m"),
        "nominal": replace(_NOMINAL, optional=True, sensitive=False),
    },
    {
        "angle": Output("Each meridian's angle about the axis.", "rad"),
        "height": Output("Each meridian's total waviness height.", "m"),
        "W_t": Output("The largest of those heights.", "m"),
    },
)

DEVIATION = Signature(
    "deviation",
    "The normal distance of every point in a zone from a nominal profile.",
    _ZONE
    | {
        "nominal": _NOMINAL,
        "fit": Parameter(
            "With `shift`, the nominal first slides along the axis to fit best.",
            "text",
            choices=("none", "shift"),
            optional=True,
        ),
        "tolerance": Parameter("Half-width of the band to draw.", unit="m", optional=True),
    },
    {
        "largest": Output("The largest distance, to either side.", "m"),
        "inward": Output(
            "The farthest that the wall stands into the bore; negative if never.", "m"
        ),
        "outward": Output("The farthest that the wall lies back; negative if never.", "m"),
        "relative": Output("The largest distance as a share of the local diameter."),
        "irregularity": Output(
            "The most that one meridian strays, to both sides together, over the local diameter."
        ),
        "position": Output("Where the largest distance is.", "m"),
        "shift": Output("How far the nominal slid downstream.", "m"),
    },
)
