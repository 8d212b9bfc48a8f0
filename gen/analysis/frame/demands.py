"""What the frame analysis asks of one part, and what it would ask at another size."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.analysis.frame import panels, tables
from hullopt.gen.analysis.frame.response import Response
from hullopt.gen.analysis.frame.stiffness import WALLS, bending, can_buckle
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part, Pillar, Plate
from hullopt.gen.structure.sizes import Size

_BEHIND_A_GIRDER = {"bulkhead_stiffener": 1.4, "end_stiffener": 1.3}  # times the bending, after the shell model
_BEARING = 12  # thicknesses of a wall that bear a girder's end together with its stiffener


@dataclass(frozen=True, eq=False)
class Moment:
    """In kNm, at the place of greatest stress."""

    held: Array  # with the member's ends held
    moved: Array  # from their movement
    own_share: Array  # of the stiffness of the joint there
    inertia: Array  # of the member as it was analysed

    def at(self, inertia: Array) -> Array:
        """A stiffer member draws more from its joint, by the rule of moment distribution."""
        times = inertia / self.inertia
        return self.held + self.moved * times / (1 + (times - 1) * self.own_share)


def _locally(craft: Craft, response: Response, part: Member | Plate) -> Array:
    """(n, cases), or for plating (n, 3, cases) as `panels.OnPlating`. No scantling changes them."""
    if part.key not in response.memo:
        found = [
            panels.on_plating(craft, part, case) if isinstance(part, Plate) else panels.lining_moment(craft, part, case)
            for case in response.cases
        ]
        response.memo[part.key] = np.array(found).T
    return response.memo[part.key]


def bearing_stress(craft: Craft, member: Member, row: Array) -> Array:
    """kPa in a wall's stiffener from the girders that end on it; zero in any other member."""
    if member.key not in _BEHIND_A_GIRDER or member.on is None:
        return 0 * row[..., tables.PUSH]
    area = member.size.area + _BEARING * craft.structure.thickness(member.on) ** 2
    stress: Array = 1e6 * np.maximum(row[..., tables.PUSH], row[..., tables.PULL]) / area
    return stress


def found(craft: Craft, response: Response, part: Part[Size]) -> Array:
    """The part's row (n, cases, RESULT_COLUMNS), with what is worked out beside the frames."""
    row = response.of(part.key).copy()
    if isinstance(part, Member) and part.key in panels.LINING_BEAMS:
        moment = _locally(craft, response, part)
        row[..., tables.HELD_MOMENT] += moment
        row[..., tables.STRESS] += moment / bending(craft.structure, part).modulus[:, None]
    elif isinstance(part, Member) and part.key in _BEHIND_A_GIRDER:
        row[..., [tables.STRESS, tables.HELD_MOMENT, tables.MOVED_MOMENT]] *= _BEHIND_A_GIRDER[part.key]
        row[..., tables.STRESS] += bearing_stress(craft, part, row.swapaxes(0, 1)).T
    elif isinstance(part, Pillar):
        axial = np.maximum(row[..., tables.PUSH], row[..., tables.PULL])
        row[..., tables.STRESS] += axial / (1e-6 * part.size.area[:, None])
    elif isinstance(part, Plate):
        row[..., tables.HELD_MOMENT] = 0 * row[..., tables.STRESS]
        if part.key in WALLS and can_buckle(craft, part):
            row[..., tables.FORCE_ACROSS] = 2 * row[..., tables.SHEAR] / craft.structure.layout.height[:, None]
        elif part.key in panels.FLOORS:
            row[..., [tables.HELD_MOMENT, tables.SHEAR, tables.PUSH]] += _locally(craft, response, part).swapaxes(1, 2)
    return row


def moment(craft: Craft, part: Member | Pillar, worst: Array) -> Moment:
    """From its row (n, RESULT_COLUMNS) in one case."""
    held, moved, own_share = (worst[:, k] for k in (tables.HELD_MOMENT, tables.MOVED_MOMENT, tables.OWN_SHARE))
    return Moment(held, moved, own_share, bending(craft.structure, part).inertia)
