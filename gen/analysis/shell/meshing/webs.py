"""A member as shells: columns of nodes that stand on the plating, the web between them, and its flange."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hullopt.gen.analysis.shell.meshing.draft import Draft, Gauge, Shell
from hullopt.gen.analysis.shell.meshing.rows import SNAP
from hullopt.gen.analysis.shell.meshing.scantlings import ONE_LEVEL, Profile
from hullopt.gen.base.arrays import Array
from hullopt.gen.base.polygons import unit

_TO_SHARE = 0.35  # of the way to the next level: how far a node inside a web moves to join another web
_WHOLE = 0.7, 1.6  # of its own height: a web that is outside these is running out, or is part of a joint
_PINCHED = 0.4  # of its foot: a free edge that is shorter is inside a corner

Column = list[int]  # from the foot to the head


def column(draft: Draft, foot: int, head: Array, levels: Sequence[float]) -> Column:
    """With nodes at these distances from the foot. It shares those of any web that it crosses there."""
    base = draft.points[foot]
    height = float(np.linalg.norm(head - base))
    if height < 1e-3:
        return [foot]
    wanted = [0.0, *(level for level in levels if level < (1 - ONE_LEVEL) * height), height]
    webs, side = draft.raised[foot], draft.backing.get(foot, [])
    nodes, near = [foot], draft.at([*webs, *side])
    others = [*webs, *side]
    for k, level in enumerate(wanted[1:], 1):
        at = base + (head - base) * level / height
        if k + 1 < len(wanted):
            within = np.full(len(others), _TO_SHARE * min(level - wanted[k - 1], wanted[k + 1] - level))
        else:
            within = np.repeat(
                [ONE_LEVEL * height, max(ONE_LEVEL * height, min(SNAP, height / 4))], [len(webs), len(side)]
            )
        gaps = np.linalg.norm(near - at, axis=1) / within
        nodes.append(others[gaps.argmin()] if others and gaps.min() <= 1.01 else draft.node(at))
    nodes = list(dict.fromkeys(nodes))
    for node in nodes[1:]:
        if node not in others:
            webs.append(node)
            draft.foot_of.setdefault(node, foot)
    return nodes


def member(draft: Draft, profile: Profile, columns: Sequence[Column | None], turn: Array) -> None:
    """It breaks off where a column is None. An angle's flange turns to the side that `turn` (3,) points to."""
    toes: dict[int, list[int]] = {}
    for before, each, after in zip([None, *columns], columns, [*columns[1:], None], strict=False):
        if each is not None and (before is None or after is None):
            draft.tips.add(each[0])
    for one, other in pairwise(columns):
        if one is None or other is None or one[0] == other[0]:
            continue
        feet, heads = (one[0], other[0]), (one[-1], other[-1])
        corners = draft.at([*feet, *heads])
        gauge = -1
        if _clear_of_joints(draft, profile, feet, corners):
            gauge = len(draft.gauges)
            draft.gauges.append(Gauge(feet, heads, profile.key, profile.modulus, profile.flange / 2 / profile.reach))
        for face in draft.between(one, other):
            draft.add(Shell(face, profile.key, profile.web, gauge=gauge))
        if not profile.toes or heads[0] == heads[1] or min(len(one), len(other)) < 2:
            continue
        sideways = unit(np.cross(corners[3] - corners[0], corners[2] - corners[1]))
        sideways = sideways if sideways @ turn >= 0 else -sideways
        for head in heads:
            if head not in toes:
                toes[head] = [draft.own_node(draft.points[head] + toe * sideways) for toe in profile.toes]
                draft.toes.update(toes[head])
        for a, b in zip(toes[heads[0]], toes[heads[1]], strict=True):
            draft.add(Shell((*heads, b, a), profile.key, profile.flange, gauge=gauge, flange=True))


def _clear_of_joints(draft: Draft, profile: Profile, feet: tuple[int, int], corners: Array) -> bool:
    """`corners` (4, 3) are both feet, then both heads."""
    if draft.foot_of.get(feet[0], feet[0]) == draft.foot_of.get(feet[1], feet[1]):  # it laps the end of another
        return False
    foot, head, *heights = np.linalg.norm(corners[[1, 3, 2, 3]] - corners[[0, 2, 0, 1]], axis=1)
    low, high = (share * profile.reach for share in _WHOLE)
    return bool(head > _PINCHED * foot and low < min(heights) and max(heights) < high)
