"""What the operators that need a spec's shape take and give."""

from checker.spec.signature import Output, Parameter, Signature

_SCAN = {"scan": Parameter("The scanned points.", kind="points")}

PIECE = Signature(
    "piece",
    "One piece of the spec's shape, as the fit of the whole shape gives it.",
    _SCAN | {"piece": Parameter("The piece's name.", "text")},
    {
        "start": Output("Where the piece begins, or the scan if that is later.", "m"),
        "end": Output("Where the piece ends, or the scan if that is sooner.", "m"),
        "radius": Output("The radius of an arc or a blend, even if the job gives one.", "m"),
        "half_angle": Output("A line's angle to the axis; positive if it widens.", "rad"),
        "sections": Output("How many of the scan's sections lie on the piece."),
        "form": Output("The largest distance of a point from the fitted piece.", "m"),
    },
)

WIDENING = Signature(
    "widening",
    "Whether the bore's mean diameter grows anywhere in a zone by more than noise explains.",
    _SCAN
    | {
        "start": Parameter("Upstream end of the zone.", unit="m"),
        "end": Parameter("Downstream end of the zone.", unit="m"),
    },
    {
        "excess": Output(
            "The greatest growth less its allowance, over the zone's length: 0 or less if none."
        ),
        "allowance": Output("The growth of diameter that was allowed there.", "m"),
    },
)

HOLES = Signature(
    "holes",
    "The holes of the spec's shape into which the probe sank. A scan may miss some.",
    _SCAN | {"holes": Parameter("Their name in the shape.", "text")},
    {
        "count": Output("How many the scan shows."),
        "missing": Output("How many cannot be there, since the scan shows whole wall instead."),
        "angle": Output("Each one's angle about the axis, from the first.", "rad"),
        "position": Output("Each one's position, counted as in the shape.", "m"),
    },
)

FLAWS = Signature(
    "flaws",
    "The pits, burrs and scratches of the whole wall. What goes all round the axis is no flaw.",
    _SCAN | {"depth": Parameter("The least depth or height that counts.", unit="m")},
    {"count": Output("How many points lie on them, or deep behind the wall for no known reason.")},
)

_PLATE = _SCAN | {"diameter": Parameter("The diameter out to which the faces count.", unit="m")}

PLATE = Signature(
    "plate",
    "The upstream face, the edge and the bore of a shape that begins with a face and a cylinder.",
    _PLATE,
    {
        "flatness": Output("The widest gap under a straight edge, if the face was scanned.", "m"),
        "gap": Output("The same, or the gap over as much of the face as was scanned.", "m"),
        "edge_radius": Output("The radius of the upstream edge, in its worst direction.", "m"),
        "edge_angle": Output("The least square angle of the bore to the face's mean plane.", "rad"),
        "bore_length": Output("The bore's length in each of up to eight directions.", "m"),
    },
)

THICKNESS = Signature(
    "thickness",
    "The thickness of such a plate, from a scan of both its faces.",
    _PLATE,
    {
        "thickness": Output("In each of up to twelve patches, if both faces were scanned.", "m"),
        "mean": Output("The mean over as much of the faces as was scanned.", "m"),
    },
)
