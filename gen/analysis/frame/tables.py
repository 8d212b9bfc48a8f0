"""The arrays that pass between the kernels of the frame analysis. All are of one design, in m, kN and kPa.

A hull is a row of rings, each a chain of sticks across the deck, one across the bottom, and one up each side. Lines of
sticks run along it from ring to ring. A stick bends towards the inside of the hull, and its moment is positive when it
presses its plating together.
"""

from typing import NamedTuple

from hullopt.gen.base.arrays import Array, Indices

POINTS = 13  # along a stick, at which it is loaded

# Rows of the table of sections that are no part of the structure. The parts follow.
NONE = -1
LOOSE, RIGID, FLOAT_SIDE, FLOAT_TWIST, WATER, HELD, AFT_KNUCKLE, FORE_KNUCKLE, FIRST_PART = range(9)

# Columns of that table. A stick's free edge is RISE hull depths above its plating, which takes SQUEEZE kN/m for each
# kNm. PLATE and the next column name that plating, in the deck and in the bottom. A plate buckles under a force ALONG
# the hull or ACROSS it. For a side, whose RISE is NaN, the second is its shear, which is SQUEEZE of the hull's.
EI, GA, EA, MODULUS, DEPTH, SQUEEZE, RISE, PITCH, PLATE, _, ALONG, ACROSS, THICKNESS, SECTION_COLUMNS = range(14)

DECK, BOTTOM, SIDE = range(3)  # chains; each further side of a float has the next number
CROSS, UPRIGHT = 3, 4  # with those three, the columns of `Skeleton.rings`

# Kinds of stick. One that FOLLOWS is a longitudinal: it lies on the rings and moves with them, but holds none up.
RING, FREE_HEAD, FOLLOWS, END, LINK, LINE, UNLOADED, SPRING = range(8)

# A stick's whole numbers. Where there are two, they are for its start and its end.
KIND, PART, IN_CHAIN = range(3)
FREEDOMS = 3  # four: the shift and the turn at each end; NONE where held. A spring has only the shifts
STATIONS = 7  # two
FACES = 9  # two: the section whose depth takes up each end
HOSTS = 11  # two: the stick that each end follows; or for a line, the shifts at the ends of its span
WHOLE_COLUMNS = 13

# And its others. SCALE is the share of a wall's greatest depth that it has here.
LENGTH, SCALE = range(2)
FACTORS = 2  # four: from each freedom to the stick's own
SHARES = 6  # two: how far along its hosts; or how far along its span a line's stick begins, and the span's length
PLACE = 8  # two: y, or the share of a side's girth
Y = 10  # two
Z = 12  # one for each point
REAL_COLUMNS = Z + POINTS
DRY = 1e9  # the z of a stick between two floats

X0, X1, Y0, Y1, FORCE, CHAIN, MOVES, PATCH_COLUMNS = range(8)
EVEN, SURCHARGE, WAVE_HEIGHT, WAVE_LENGTH = range(4)
# The hull's own weight and its centre, what of it lies on each m² of the deck and the bottom, and the water's ρ g.
WEIGHT, CENTRE_X, CENTRE_Y, ON_DECK, ON_BOTTOM, WATER_WEIGHT, MAY_HEEL = range(7)

# What is found for each part. A moment is in two shares: that with the stick's ends held, and that of their movement.
(
    STRESS,
    HELD_MOMENT,
    MOVED_MOMENT,
    OWN_SHARE,
    HULL_STRESS,
    STRESS_RUN,
    SHEAR,
    SAG,
    MOVEMENT,
    PUSH,
    PUSH_RUN,
    PULL,
    BUCKLING,
    FORCE_ALONG,
    FORCE_ACROSS,
    RESULT_COLUMNS,
) = range(16)


class Skeleton(NamedTuple):
    """Where the members lie. S counts the stations, at each of which is a ring, or a piece of one."""

    x: Array  # (S,)
    run: Array  # (S,): distance along the bottom
    y: Array  # (S, P): the half section of one float
    z: Array
    deck: Array  # (S, 2): half-breadth and height of the deck's edge
    offsets: Array  # (floats,)
    rings: Indices  # (S, 5): the section in each chain, between the floats, and upright on a wall
    lines: Array  # (L, S): y of each line, or for a side's longitudinal its share of the girth; NaN where there is none
    line_parts: Indices  # (L, 5): chain, section, the same if a wall joins it to the line under it, follows, that line
    struts: Array  # (K, 4): station, y of the foot and of the head, and section
    holes: Array  # (H, 4): as a patch
    corners: Indices  # the points of the bilge and the sheer
    on_tubes: bool
    pinned: bool  # beams only rest on the frames
    free_heads: bool


class Sticks(NamedTuple):
    whole: Indices  # (E, WHOLE_COLUMNS)
    real: Array  # (E, REAL_COLUMNS)
    chains: Indices  # (S, chains, 2): the first stick of each chain, and one past its last
    counts: Indices  # sticks before those that follow, and before those with no load; freedoms before theirs, and all


class Stiffness(NamedTuple):
    entries: Array  # L D Lᵀ in skyline storage, with 1 / D on the diagonal
    first: Indices  # each row's first column
    origin: Indices  # where its column 0 would lie
    terms: Array  # (E, 4): of each stick's own matrix
    joints: Array  # each freedom's stiffness with the others held
    faces: Array  # (E, 2): the share of each stick that lies inside the member at each end


class Solved(NamedTuple):
    """By run."""

    moved: Array  # (R, freedoms + 1)
    ends: Array  # (R, E, 4): how far each end of a stick moves, and the moments there that its ends' movement makes
    moments: Array  # (R, sticks with a load, POINTS)
