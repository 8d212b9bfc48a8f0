"""The parts of a banca's outriggers: arms, struts, floaters and lashings."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, count, interpolate, point
from hullopt.gen.forms.outriggers import Rig, floater_volume, rig
from hullopt.gen.lines import Hull
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.materials.section_names import TUBE
from hullopt.gen.materials.timber import BAMBOO
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Part, Structure
from hullopt.gen.structure.places import Bars, JoinedBars, Seams
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import CULM_WALL, CULMS, LINES, Culm, Sawn
from hullopt.gen.structure.wood.yard import FASTENINGS, Yard

WET_BAMBOO = 575  # kg for each m³ that a soaked pole displaces

_TIMBER_ARMS_FROM = 16.0  # m of hull; a shorter boat has bamboo arms
_TIE_LENGTH = 5.0  # m of line for each pole at each strut
_FOUR_POLES_FROM = 12.0  # m of hull; a shorter boat has three poles to an arm
_SANDWICH = 0.5  # of an arm's length
# x and z of each pole's underside, in diameters.
_THREE_POLES = np.array([[-0.5, 0.5, 0, 0], [0, 0, 0.75**0.5, 0]])
_FOUR_POLES = np.array([[-0.5, 0.5, -0.5, 0.5], [0, 0, 1, 1]])
_UP = np.array([0.0, 0.0, 1.0])
# Its kind sets its price.
_NYLON = Material("nylon fishing line", "wood", 1140, 500, 500, 2000)


@dataclass(frozen=True, eq=False, kw_only=True)
class Rigged(Structure):
    """A structure with outriggers. The poles of an arm and their planks move apart as the poles grow."""

    lines: Rig
    poles: Array  # in each arm

    def with_part(self, part: Part[Size]) -> Structure:
        parts = {**self.parts, part.key: part}
        if part.key in ("bamboo_arm", "arm_plank"):
            culm, plank = parts["bamboo_arm"].size, parts["arm_plank"].size
            assert isinstance(culm, Culm) and isinstance(plank, Sawn)
            places = _sandwich(self.lines, self.poles, culm.height / 1000, plank.moulding / 1000)
            parts |= {key: replace(parts[key], place=place) for key, place in places.items()}
        return replace(self, parts=parts)


def with_outriggers(spec: CraftSpec, hull: Hull, yard: Yard, structure: Structure) -> Structure:
    lines, length = rig(spec, hull), hull.length.round(9)
    poles = np.where(length >= _TIMBER_ARMS_FROM, 0.0, np.where(length >= _FOUR_POLES_FROM, 4.0, 3.0))
    parts = structure.parts | {part.key: part for part in _parts(lines, poles, yard)}
    return Rigged(**vars(replace(structure, parts=parts)), lines=lines, poles=poles)


def soaked_up(spec: CraftSpec, hull: Hull, structure: Structure, wet: Array) -> Mass:
    """The water that both floaters take up, when they come to `wet` kg/m³. The lightship holds their dry mass."""
    given, body, dry = spec.outriggers, hull.bodies[1], structure.parts.get("floater")
    assert given is not None
    kg = 2 * floater_volume(given) * wet - (0 if dry is None else dry.mass)
    centre = point(body.x.mean(axis=1), 0.0, body.z.mean(axis=(1, 2)))
    return Mass("water in the floaters", "weather", np.maximum(kg, 0), centre, given.floater_length)


def _sandwich(lines: Rig, poles: Array, diameter: Array, plank: Array) -> dict[str, JoinedBars]:
    """The poles lie two abreast in two layers on the lower plank; the third of three nests between the others."""
    arms, d, three = count(lines.arm_x), diameter[:, None], (poles == 3)[:, None]
    x, z = np.where(three, _THREE_POLES[0], _FOUR_POLES[0]), np.where(three, _THREE_POLES[1], _FOUR_POLES[1])
    bundle = point(d * x, 0.0, plank[:, None] + d * z)
    faces = point(0.0, 0.0, np.column_stack([0 * plank, bundle[:, 2, 2] + diameter]))
    return {
        "bamboo_arm": _repeated(lines.arm_points, bundle, poles, arms),
        "arm_plank": _repeated(_middle_part(lines), faces, 2.0 * (poles > 0), arms),
    }


def _parts(lines: Rig, poles: Array, yard: Yard) -> Iterator[Part[Size]]:
    arms, timber, flat = count(lines.arm_x), poles == 0, yard.lumber.flat
    places = _sandwich(lines, poles, CULMS.height[0] / 1000 + 0 * arms, flat.moulding[0] / 1000 + 0 * arms)
    yield Part(**yard.cut("bamboo_arm", BAMBOO, places["bamboo_arm"], CULMS), name="bamboo arm", fittings=FASTENINGS)
    yield yard.piece("arm_plank", "arms", places["arm_plank"], flat, "arm sandwich plank")
    solid = _repeated(lines.arm_points, np.zeros((len(arms), 1, 3)), timber.astype(float), arms)
    yield yard.piece("arm", "arms", solid, yard.lumber.upright, "timber arm")
    yield yard.piece("strut", "arms", Bars(*lines.struts), yard.lumber.square, "outrigger strut")

    floaters, diameter = Bars(*lines.culms), (1000 * lines.culm_diameter).round(6)
    size = Culm(TUBE + 0 * diameter, diameter, (CULM_WALL * diameter).round(6), 0 * diameter, 0 * diameter)
    yield Part(key="floater", name="floater", material=BAMBOO, place=floaters, size=size)
    ties = Seams(_TIE_LENGTH * floaters.measure.pieces * arms, floaters.measure.centre)
    yield Part(
        key="lashing",
        name="lashing",
        material=_NYLON,
        place=ties,
        size=LINES.take(np.zeros(len(arms), np.intp)),
        stock=LINES,
    )


def _repeated(points: Array, shifts: Array, copies: Array, arms: Array) -> JoinedBars:
    """The first `copies` of the shifts (n, C, 3), each along every arm's line (n, A, P, 3)."""
    gap = np.where(np.arange(shifts.shape[1]) < copies[:, None], 0.0, np.nan)
    lines = points[:, :, None] + (shifts + gap[..., None])[:, None, :, None]
    start, end = (ends.reshape(len(points), -1, 3) for ends in (lines[..., :-1, :], lines[..., 1:, :]))
    empty = np.where(np.linalg.norm(end - start, axis=-1, keepdims=True) > 1e-6, 0.0, np.nan)
    return JoinedBars(start + empty, end + empty, _UP, timbers=copies * arms)


def _middle_part(lines: Rig) -> Array:
    """The arms' lines, cut back to where the sandwich ends."""
    points = lines.arm_points.reshape(-1, *lines.arm_points.shape[2:])
    steps = np.linalg.norm(np.diff(points, axis=1), axis=-1)
    along = np.column_stack([0 * steps[:, 0], np.cumsum(steps, axis=1)])
    kept = np.clip(along, along[:, -1:] * (1 - _SANDWICH) / 2, along[:, -1:] * (1 + _SANDWICH) / 2)
    return interpolate(kept, along, points).reshape(lines.arm_points.shape)
