"""Each number that steers a decision about a scan: its unit, its origin, and the harm if wrong.

None of these comes from a standard unless its comment says so. "Of d" means a share of the
throat's diameter. Numbers that only make a fit converge or a large scan quick stay beside their
code. docs/explanation/scan-method.md quotes the ones that an inspector can meet.
"""

from math import radians

# ---- What the shape explains --------------------------------------------------------------------

# Of d. A point this near to the fitted shape follows it. It is four times the tightest common
# form limit, 0.001 d. Larger, and a short land passes for cone; smaller, and a bell-mouth ends
# the throat that it should fail.
NEAR = 0.004
# Of d. No error of form is larger. It lies between the widest form limit, a step of 0.01 d in a
# sonic nozzle's cone, and the smallest drawn step, the 0.03 d of an ISA 1932 recess. Larger, and a
# recess is judged as throat; smaller, and a bad step ends the wall instead of failing it. A lip
# must narrow the outlet by half of it, which leaves room for a land that is off axis.
LARGEST_FORM_ERROR = 0.025
# Radians. The least turn that ends a cylinder or a cone. The flattest cone of any built-in
# standard, 2.5°, must be told from a cylinder. Smaller, and a taper ends the wall.
LEAST_TURN = radians(1.5)
# Of d, and radians. The wall still runs with the shape where it is level to this angle over this
# length. A ball that rolls over an edge is level for less. Longer, and a step close to the end
# ends the wall; shorter, and an edge passes for wall.
LEVEL_LENGTH, LEVEL_ANGLE = 0.15, radians(1)
# Of d. Past the wall's end, this much surface shows whether it runs along the wall's line or only
# meets it. Longer, and a groove before a land goes unasked; shorter, and a thread is asked about.
RESUMED_LENGTH = 0.03
# Of d. This much of a cone shows its direction, from which a later turn counts. It is half the
# least length of a sonic nozzle's cone. Larger, and a land after a short cone sets the direction.
START_OF_A_CONE = 0.5
# Radians. A surface that falls away this steeply is a chamfer however short it is. Drawings call
# for 30° or 45°. Smaller, and a bell-mouth is taken for a chamfer.
FLATTEST_CHAMFER = radians(20)
# A slope. Past an edge, a point lies at least this steeply below the last of the wall. Smaller,
# and a taper in a sparse plan passes for an edge.
FALLS_AWAY = 0.05
# Of d. The largest chamfer that is allowed for between the last of the wall and its face, where no
# point shows one: a broken edge. Smaller, and a length claims too small an uncertainty.
UNSEEN_CHAMFER = 0.003
# Of d. Points in one plane are a face if they span this much radius, or stand clear of the edge.
# Smaller, and a ball that rolls over the edge passes for a face.
NARROWEST_FACE = 0.03
# Radians. A wall this steep counts as a face: it gives no radius, and is no bevel. ISO 5167-2
# allows a bevel of up to 60°.
STEEPEST_WALL = radians(70)
# Of d. A throat's corner is sought this far from the fit's, with lines over the second length to
# either side, or the third in a sparse plan. Longer lines let a fault move the corner again.
CORNER_SEARCHED, BESIDE_A_CORNER, FARTHEST_FROM_A_CORNER = 0.6, 0.06, 0.25
# Radians. A ball that has rolled this far round a corner touches neither piece beside it. Larger,
# and the corner's own rounding counts as the wall's form.
SHARP_CORNER = radians(15)
# Of d. A point this far inside the bore is no part of the wall: it is twice the largest error of
# form. Smaller, and a proud weld asks a question instead of failing.
FARTHEST_INSIDE = 0.05
# Of d. Where a zone outruns the wall, other surfaces this near are judged in its place.
# Larger, and the part's outside counts; smaller, and a counterbored inlet does not.
IN_PLACE_OF_THE_WALL = 0.15
# Of d. A lone point this far behind the wall cannot have been reached from the bore. Smaller, and
# a point deep in an unstated hole is passed over.
OUT_OF_REACH = 0.5
# Metres. A point this far above another was recorded in mid-air. Dust is lower, and a probe's
# shortest approach is higher. Smaller, and a speck of dust hides a burr.
LEAST_LIFT = 5e-5
# Of d. A piece whose rings stray this far from its fit, as an r.m.s., is not that kind of piece.
# The largest step that is still form strays by a quarter of its height. Smaller, and such a step
# gets no verdict instead of failing.
WORST_FIT = 0.008
# Shares of the points. A first fit needs the smaller to follow it, and the search stops at the
# larger. Larger, and a part with much outside is refused; smaller, and a wrong part is fitted.
ENOUGH_FOLLOW, MOST_FOLLOW = 0.15, 0.9
# Of d. A plate's face is placed by this much of it beside the bore. Larger, and a dish moves the
# start of the bore; smaller, and the edge's own rounding does.
FACE_BY_THE_BORE = 0.06
# Radians. The most that a fit may taper a cylinder: twenty times any standard's limit.
STEEPEST_CYLINDER = 0.02
# Of d. A corner that the second fit moves by this much gave points to the wrong piece, so they
# are labelled again. Larger, and a sound throat gains enough cone to fail; smaller only costs time.
MOVED_CORNER = 0.002
# Of d. A zone's end may lie this far from the fit's corner or edge, and still mean that place.
# Larger, and a zone overruns the wall unnoticed; smaller, and a sound face is judged as wall.
MISPLACED = 0.01

# ---- Holes, flaws and outliers ------------------------------------------------------------------

# Of d. How far along the axis a hole may be from its stated place. It is over three times the
# widest tolerance on a tap's position, so that a misplaced tap is found and then fails.
HOLE_MISPLACED = 0.1
# Radians. How far round the axis a hole may be from its stated spacing, beyond its own radius.
# Larger, and a pit beside a tap's place is excused.
HOLE_SPACING = radians(3)
# Of d. A lone hollow is a hole only if it is this deep, which is three times the usual limit on
# a throat's form. Smaller, and a pit passes for a hole that the ball grazed.
HOLE_DEPTH = 0.003
# Of a hole's radius. A point this far from the centre is still in it, allowing for a broken edge.
# Larger, and a dent is taken for a hole.
HOLE_RIM = 1.15
# Of a hole's radius. A ball this near to a hole's centre must have sunk, or there is no hole.
# Larger, and a hole that is a little small is called missing.
WELL_INSIDE_A_HOLE = 0.75
# Of d. Holes that the scan does not show are missing if the wall is whole this far to either side
# of their stated plane. It is half the tolerance on a tap's position in ISO 5167 and PTC 6.
HOLE_PLANE = 0.01
# Of d, and radians. A hollow in a plate's face is a hole if it is no wider than this, and its
# sides fall this steeply from the nearest level point. Drains are seldom over 0.1 d, and a bent
# plate slopes by a few degrees at most. Wider or flatter, and a bend is put down to a hole.
WIDEST_DRAIN, FLATTEST_HOLE = 0.1, radians(10)
# Of d. The least depth of such a hole. It is under half of what ISO 5167-2 allows for flatness at
# β = 0.5. Larger, and a hole that a large ball only dips into fails a flat plate.
LEAST_DRAIN_DEPTH = 0.001
# In standard deviations of its own ring, and of the whole wall's scatter. A point that stands off
# by more than both is a flaw. Smaller, and noise or the crests of lobes widen each size's
# uncertainty; larger, and a scratch moves a diameter by more than that uncertainty.
FLAW_DEVIATIONS, LEAST_FLAW = 6, 10
# Of d. A spike is an outlier only if a neighbour this near failed to confirm it. Larger, and a
# burr that only one point touched is removed.
FARTHEST_NEIGHBOUR = 0.05
# Of d. A step between two files above this is no error of a probe's qualification. It is the
# tightest form limit of any built-in standard.
LEAST_STEP = 2e-4
# Of d. Two files' walls are compared this far to either side of their join. Larger, and the wall's
# own form counts as a step.
JOIN_WINDOW = 0.1

# ---- Rings and sections -------------------------------------------------------------------------

# Degrees round the axis. Three meridians give a mean radius, and eight give a roundness; each has
# room for uneven spacing. A section gains nothing from gaps below the third.
GAP_FOR_A_MEAN, GAP_FOR_ROUNDNESS, GAP_OF_A_FULL_SECTION = 125, 48, 12
# Of d. The thickest slice of a helix or a cloud that counts as one ring, or as one section.
# Larger, and the profile's own form counts as roundness.
THICKEST_RING, THICKEST_SECTION = 0.5, 0.15
# Of d. How far a point between two sections may be from one, and still count toward its roundness.
JOINING = 0.25
# Of d. How far along the wall a ball takes to cross a sideways jog of the axis. Larger, and a
# fault at a throat's end is put down to the piece beside it.
JOG = 0.06
# In standard deviations of a point. A piece off axis by less than this, from side to side, is
# taken to be on it. Smaller, and noise excuses a fault at the throat's end.
LEAST_OFFSET = 8
# The highest order of lobes that is taken out of the rings' means. Chucks leave up to five.
MOST_LOBES = 7
# A plan that cannot show this many lobes gets a warning, since chucks and centreless grinding
# leave that many.
COMMON_LOBES = 5

# ---- What a result needs ------------------------------------------------------------------------

# Shares of a zone. The widest gap between rings that can show its form, and the widest at either
# end: a bell-mouth fills the last fifth. Larger, and a fault lies between the rings.
WIDEST_GAP, WIDEST_END = 1 / 6, 0.11
# Of d. No plan needs its sections closer than this, however short the zone.
CLOSEST_SECTIONS = 0.04
# Share of a zone. The longest stretch without a section that still gives the zone's roundness.
# Just over a half, so that one section in the middle is enough.
LONGEST_WITHOUT_SECTION = 0.55
# A share of the zone, and a number of the scan's own steps. A dense scan that skips more than both
# may have avoided something.
SKIPPED_SHARE, SKIPPED_STEPS = 0.03, 8
# Degrees, and a multiple of the next widest gap. The same, round the axis.
SKIPPED_SECTOR, SKIPPED_GAPS = 80, 2.5
# The greatest standard uncertainty from noise and plan at which a result is still given: of d for a
# position, of d or of itself for a size, of itself for the radius of a short arc, and in radians
# for an angle. Each is about a tenth of the usual tolerance. Larger, and a guess gets a verdict.
LOOSEST_POSITION, LOOSEST_SIZE, LOOSEST_ARC, LOOSEST_ANGLE = 0.03, 0.002, 0.02, radians(0.1)
# Of itself. A length that is too uncertain for that is still given as a range, up to this standard
# uncertainty. Beyond it the range is wider than the usual tolerance, and only a gross fault shows.
LOOSEST_LENGTH = 0.02
# Of d. Where the scan's end leaves a zone shorter than this, an angle is taken from all of its
# piece. Smaller, and a few points at the edge decide.
SHORT_STRETCH = 0.25
# Of d. A piece that the scan leaves after less than this gives no angle: a wave of 0.001 d
# would tilt it by over half a degree.
SHORTEST_STRETCH = 0.1
# Shares. A zone is fitted alone if its rings span the first of it. Otherwise its piece in the fit
# of the whole shape stands for it, if a curved zone is the second of that piece.
SPANNED, MOST_OF_A_PIECE = 0.5, 0.7
# Of d. A radius is not known this far from any ring.
FARTHEST_RING = 0.4
# Of d. The least form, as an r.m.s., that a turned wall is taken to have between its rings.
# Smaller, and a sparse plan claims too small an uncertainty.
LEAST_FORM = 1e-5

# ---- Plates -------------------------------------------------------------------------------------

# Of d. A face's flatness is judged from this far outside the bore, which is 25 times the largest
# radius that an orifice's edge may have. Smaller, and a blunt edge counts as a dish.
CLEAR_OF_THE_EDGE = 0.01
# Share of a face's width that a scan must span to decide its flatness or an even thickness. Less
# can still show a fault. Smaller, and a bent rim goes unseen.
MOST_OF_A_FACE = 0.8
# Of d. The greatest standard uncertainty at which an edge's radius is given: an eighth of the
# 0.0004 d that ISO 5167-2 allows. Larger, and noise decides whether the edge is sharp.
LOOSEST_EDGE = 5e-5

# ---- Noise --------------------------------------------------------------------------------------

# A probability. How often noise alone may fail a perfect part on one criterion. Larger gives false
# fails; smaller leaves a fault close to its limit undecided.
FALSE_ALARM = 0.001
# In standard deviations of the noise. A point this far below a peak could have been the peak.
# Pure noise in a million points peaks at five, so nearly all of them then count.
RIVALS = 6.0
