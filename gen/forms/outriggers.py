"""A banca's floaters, and where its arms, struts and poles lie."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array, count, interpolate, point
from hullopt.gen.forms.capacity import section_areas
from hullopt.gen.lines import Body, Hull, Misfit
from hullopt.gen.spec.boat import OutriggerSpec
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.load import PERSON_MASS

SEA_WATER = 1025.0
_LEVELS = 9  # waterlines at which the hull's volume is taken
_ARM_SPREAD = 0.7  # of the floater's length, from the first arm to the last
_DROOP = 0.1  # of an arm's overhang, at most
_CHAMFER = 1 - 0.5**0.5  # of a pole's diameter: the corner of the octagon around it

Ends = tuple[Array, Array]


@dataclass(frozen=True, eq=False)
class Rig:
    """Lists are padded with NaN. Each pair of ends (n, K, 3) is what `places.Bars` takes."""

    arm_x: Array  # (n, A)
    arm_points: Array  # (n, A, 8, 3): each arm's underside, from over the starboard floater to over the port one
    struts: Ends  # from the top of a floater up to each end of each arm
    culms: Ends  # the axis of every pole of both floaters, aft to fore
    culm_diameter: Array  # m
    overhang: Array  # (n,): the longest lever from a gunwale to the middle of its floater
    floater_volume: Array  # m³ of the poles of one floater

    @property
    def arms(self) -> Ends:
        """The straight pieces of all the arms."""
        n = len(self.arm_x)
        return self.arm_points[:, :, :-1].reshape(n, -1, 3), self.arm_points[:, :, 1:].reshape(n, -1, 3)

    @property
    def arm_length(self) -> Array:
        """(n, A), from tip to tip."""
        length: Array = np.linalg.norm(np.diff(self.arm_points, axis=2), axis=-1).sum(axis=2)
        return length

    @property
    def greatest_share(self) -> Array:
        """Of a floater's length, the most that lies nearest to one arm."""
        arms = count(self.arm_x)
        gap = _ARM_SPREAD / (arms - 1)
        return np.maximum((1 - _ARM_SPREAD + gap) / 2, gap * (arms > 2))


def rig(spec: CraftSpec, hull: Hull) -> Rig:
    given, floater = spec.outriggers, hull.bodies[1]
    assert given is not None
    out, top = floater.offsets[:, :1], floater.z.max(axis=(1, 2))[:, None]
    index, arms = np.arange(int(given.arms.max())), given.arms[:, None]
    along = np.where(index < arms, index / (arms - 1) - 0.5, np.nan)
    x = (hull.length / 2)[:, None] + _ARM_SPREAD * given.floater_length[:, None] * along
    gunwale = interpolate(x, hull.deck.x, hull.deck.half_breadth)
    seat = interpolate(x, hull.main.x, hull.main.z.max(axis=2))
    droop = np.clip((seat - top) / 2, 0, _DROOP * (out - gunwale))
    bend = np.linspace(0, 1, 4)
    y, z = gunwale[..., None] + (out - gunwale)[..., None] * bend, seat[..., None] - droop[..., None] * bend**2
    points = point(x[..., None], np.concatenate([-y[..., ::-1], y], axis=2), np.concatenate([z[..., ::-1], z], axis=2))
    tips = points[:, :, [0, -1]].reshape(len(x), -1, 3)
    feet = point(tips[..., 0], tips[..., 1], top + 0 * tips[..., 2])
    overhang = np.nanmax(out - gunwale, axis=1)
    return Rig(
        x, points, (feet, tips), _culms(given, floater), given.culm_diameter / 1000, overhang, floater_volume(given)
    )


def floaters(spec: CraftSpec, given: OutriggerSpec, main: Body) -> tuple[Body, tuple[Misfit, ...]]:
    """Each is the prism around its bundle, with the solidity that leaves it the volume of the poles."""
    hull, diameter = spec.hull, given.culm_diameter / 1000
    columns, rows = _stack(given)
    half, height, corner = columns * diameter / 2, rows * diameter, _CHAMFER * diameter
    under = _design_draught(spec, given, main) + given.floater_height
    zero = np.zeros_like(half)
    y = np.column_stack([zero, half - corner, half, half, half - corner, zero])
    z = under[:, None] + np.column_stack([zero, zero, corner, height - corner, height, height])
    x = (hull.length[:, None] + given.floater_length[:, None] * [-1, 1]) / 2
    offsets = (hull.breadth / 2 + given.reach + half)[:, None] * [1, -1]
    solidity = floater_volume(given) / (given.floater_length * 2 * (half * height - corner**2))
    body = Body("floater", x, np.stack([y, y], axis=1), np.stack([z, z], axis=1), 2, 3, offsets, solidity=solidity)
    return body, (
        Misfit("outriggers.floater_length", "the floaters are longer than the hull", x[:, 0] < -1e-9),
        Misfit("outriggers.floater_height", "the floaters reach above the gunwale", under + height > hull.depth),
        Misfit("outriggers.floater_height", "the floaters hang below the keel", under < 0),
    )


def _design_draught(spec: CraftSpec, given: OutriggerSpec, main: Body) -> Array:
    """Where the hull alone would float, level, at full load. The lines come first, so its own mass is an estimate."""
    hull, load = spec.hull, spec.load
    mass = load.persons * PERSON_MASS + sum(tank.volume * tank.density for tank in load.tanks)
    mass = mass + sum(thing.mass for thing in (*load.items, load.cargo) if thing is not None)
    mass = mass + (_estimated_lightship(spec, given) if spec.lightship is None else spec.lightship.mass)
    levels = hull.depth[:, None] * np.linspace(0, 1, _LEVELS)
    areas = section_areas(main.y[..., : main.sheer + 1], main.z[..., : main.sheer + 1], levels)
    volume = mass / (SEA_WATER if spec.water_density is None else spec.water_density)
    return interpolate(volume[:, None], np.asarray(np.trapezoid(areas, main.x[:, None])), levels)[:, 0]


def _estimated_lightship(spec: CraftSpec, given: OutriggerSpec) -> Array:
    """A fit to this program's wooden bancas of 9 to 18 m; nine in ten are within 6 % of it."""
    hull = spec.hull
    skin = hull.length * (hull.breadth + 2 * hull.depth)
    return skin * (1.7 * hull.length + 18) + given.reach * (200 * floater_volume(given) + 21 * given.arms)


def _stack(given: OutriggerSpec) -> tuple[Array, Array]:
    """Poles abreast, and layers of them."""
    columns = np.ceil(np.sqrt(given.culms))
    return columns, np.ceil(given.culms / columns)


def floater_volume(given: OutriggerSpec) -> Array:
    """m³ of the poles of one floater."""
    return given.culms * np.pi / 4 * (given.culm_diameter / 1000) ** 2 * given.floater_length


def _culms(given: OutriggerSpec, floater: Body) -> Ends:
    index, culms = np.arange(int(given.culms.max())), given.culms[:, None]
    columns, diameter = _stack(given)[0][:, None], given.culm_diameter[:, None] / 1000
    layer, place = np.divmod(np.where(index < culms, index, np.nan), columns)
    abreast = np.minimum(columns, culms - layer * columns)
    y = floater.offsets[:, :1] + (place - (abreast - 1) / 2) * diameter
    y, z = np.column_stack([y, -y]), np.tile(floater.z[:, 0, :1] + (layer + 0.5) * diameter, 2)
    return point(floater.x[:, :1] + 0 * y, y, z), point(floater.x[:, 1:] + 0 * y, y, z)
