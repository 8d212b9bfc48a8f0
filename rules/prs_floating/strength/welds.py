"""II 2.3.2.3: the type and throat of each fillet weld."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Weld
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.strength.net_scantlings import wastage

CONTINUOUS, CHAIN, STAGGERED = "double continuous", "chain", "staggered"
_FOOTINGS = {"tank_weld": (("tank", "bottom"),), "deckhouse_weld": (("deckhouse", "deck"),)}

local_welds = clause.manual(
    "II 2.3.2.3.8-9",
    "welds at ends and crossings",
    "Double continuous welds: floors to the keel strake (k = 0.5) and the bilge (k = 0.4), bottom girders to bulkheads "
    "(k = 0.6), and the ends of stiffeners (k = 0.7 under longitudinal framing). The face plate of a built tee has "
    "k = 0.5.",
)


class Joint(NamedTuple):
    name: str
    kind: str  # the least that the table allows
    k: float
    t: Array  # of the thinner part
    t_n: Array
    where: Flags


@clause(
    "II 2.3.2.3.3",
    "fillet weld",
    unit="mm",
    reading="The least of 2.5 mm is the throat's, not the plate's. The table's rows for deck girders have lost their "
    "label; they are taken as continuous, with k = 0.5.",
)
def weld_throat(k: Array | float, t_n: Array, t_k: float) -> Array:
    """a = the greater of k t_n and 2.5 mm, plus half the corrosion addition t_k (II 2.3.2.7.3)."""
    return np.maximum(k * t_n, 2.5) + t_k / 2


@clause("II 2.3.2.3.2", "gap in a chain weld", unit="mm")
def chain_gap(t: Array) -> Array:
    """Runs of at least 75 mm lie at most e = 15 t apart."""
    return 15 * t


def table_row(part: Part[Size], other: Part[Size]) -> tuple[str, float]:
    """The type and k in Table 2.3.2.3.3 of the joint between two parts."""
    if isinstance(part, Member) and (part.role, part.region, part.carries) == ("girder", "bottom", other.key):
        return CONTINUOUS, 0.6
    if not isinstance(part, Member) or part.on != other.key:
        return CONTINUOUS, 0.5
    if part.role == "girder":
        return (CHAIN, 0.6) if part.region == "bottom" else (CONTINUOUS, 0.5)
    return STAGGERED if part.role == "stiffener" and part.region in ("side", "deck") else CHAIN, 0.5


def _joints(craft: Craft, weld: Weld) -> Iterator[Joint]:
    structure = craft.structure
    for keys in (*weld.joins, *_FOOTINGS.get(weld.key, ())):
        one, other = (structure.parts[key] for key in keys)
        t = np.minimum(*(structure.thickness(key) for key in keys))
        t_n = np.minimum(*(structure.thickness(part.key) - wastage(craft, part) for part in (one, other)))
        yield Joint(f"{one.name} to {other.name}", *table_row(one, other), t, t_n, one.present & other.present)


def part_checks(craft: Craft, weld: Weld) -> Iterator[Check]:
    """One throat serves all the joints of a weld, so the joint that needs most sets it."""
    joints, designs = list(_joints(craft, weld)), np.arange(len(craft))
    k, t_n = np.array([joint.k for joint in joints]), np.array([joint.t_n * joint.where for joint in joints])
    worst = (k[:, None] * t_n).argmax(axis=0)
    needed = weld_throat(k[worst], t_n[worst, designs], wastage(craft, weld))
    kind = CONTINUOUS if weld.continuous else CHAIN
    yield needed.at_least(weld.size.thickness, item=weld.name, note=f"It is built as a {kind} weld.", governs=False)


def checks(craft: Craft) -> Iterator[Check]:
    yield local_welds()
    for weld in craft.structure:
        if not isinstance(weld, Weld):
            continue
        joints, t_k = list(_joints(craft, weld)), wastage(craft, weld)
        for joint in joints:
            note = f"The table asks for a {joint.kind} weld or better."
            yield weld_throat(joint.k, joint.t_n, t_k).info(item=joint.name, where=joint.where, note=note)
        if not weld.continuous:
            thinnest = np.min([np.where(joint.where, joint.t, np.inf) for joint in joints], axis=0)
            yield chain_gap(thinnest).info(item=f"{weld.name} gap", where=weld.present)
