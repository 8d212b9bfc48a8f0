"""How stiff and strong each part is, and the hull as a whole, in m, kN and kPa."""

from typing import NamedTuple

import numpy as np

from hullopt.gen.analysis.frame import tables
from hullopt.gen.analysis.frame.skeleton import knuckles, section_rows
from hullopt.gen.base.arrays import GRAVITY, Array, count, interpolate, ratio, widest_gap
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.structure.hull_girder import GirderSection, taper, within
from hullopt.gen.structure.laminate.sizes import Layup
from hullopt.gen.structure.parts import CutSection, Member, Part, Pillar, Plate, Structure
from hullopt.gen.structure.sizes import Size

WALLS = ("end", "bulkhead", "longitudinal_bulkhead")
_SHEAR_LAG = 1 / 3  # of its span: the most plating that bends with a member
_WALL_FLANGE = 1 / 4  # the same for a wall, whose flanges are pressed hardest close beside it
_CORE_SHEAR = 12e3  # kPa, low for any PVC foam
_RIGID = 1e9
# The share of the stress at its edge that buckles a side as an even one would, framed across and framed along.
_SIDE_BENDING = {True: 0.35, False: 0.85}


class Bending(NamedTuple):
    inertia: Array
    modulus: Array  # at the free edge, or the plating if that is further
    plating: Array | float  # the force in it for each kNm


def _skins(plate: Plate) -> Array:
    return plate.size.skins if isinstance(plate.size, Layup) else plate.size.thickness


def bending(structure: Structure, part: Member | Pillar) -> Bending:
    """With the plating that works with it: none of a wooden skin, and of a sandwich the inner skin alone."""
    size = part.size
    if isinstance(part, Pillar):
        across = np.maximum(size.height, size.flange_width) / np.where(
            size.is_tube | (part.material.kind == "wood"), 2, 1
        )
        return Bending(1e-12 * size.least_inertia, 1e-9 * size.least_inertia / across, 0.0)
    t: Array | float = 0.0
    if part.on is not None and part.material.kind != "wood":
        plate = structure.plate(part.on).size
        t = plate.inside if isinstance(plate, Layup) else plate.thickness
    width = 1000 * part.pitch * _spread(part)
    inertia, modulus = size.bending(width, t)
    lever = size.area * (size.centroid + t / 2) / (size.area + width * t)
    return Bending(1e-8 * inertia, 1e-6 * modulus, 0.1 * width * t * lever / inertia)


def _spread(member: Member) -> Array:
    """The share of its plating that works with it. A force that keeps to a panel's edges does little to buckle it."""
    share: Array = np.minimum(_SHEAR_LAG * member.span / member.pitch, 1.0)
    return share


def web_area(member: Member) -> Array:
    """m² that would bear its shear at the peak stress."""
    return 1e-6 * member.size.height * member.size.web * (2 / 3 if member.material.kind == "wood" else 0.9)


def plate_modulus(plate: Plate) -> Array:
    """cm³ for each metre."""
    return plate.size.bending()[1] if isinstance(plate.size, Layup) else plate.size.thickness**2 / 6


def _shear_modulus(material: Material) -> float:
    return 1000 * material.modulus / {"wood": 16.0, "grp": 3.5}.get(material.kind, 2.6)


def panel(structure: Structure, plate: Plate) -> tuple[Array, Array]:
    """The sides of a plate's panels as built: along the hull and across it; for a wall, level and upright."""
    layout = structure.layout
    on_it = (part for part in structure if isinstance(part, Member) and part.on == plate.key)
    held_by = {member.role: member for member in on_it if member.key not in ("strong_beam", "hatch_beam")}
    if "stiffener" in held_by and (layout.transverse or plate.key in (*WALLS, "sole", "hatch_cover")):
        return np.minimum(held_by["stiffener"].pitch, plate.length), plate.length
    if "longitudinal" in held_by and "web" in held_by:
        return held_by["web"].pitch, held_by["longitudinal"].pitch
    return plate.width, plate.length


def _pressed(length: Array, width: Array) -> Array:
    return np.where(length < width, (width / length + length / width) ** 2, 4) / width**2


def buckling_forces(structure: Structure, plate: Plate) -> tuple[Array, Array]:
    """kN/m that buckle a simply supported panel: along the hull; and across it, or in a side or a wall, in shear."""
    size, (along, across) = plate.size, panel(structure, plate)
    inertia = 1e-9 * (size.bending()[0] if isinstance(size, Layup) else size.thickness**3 / 12)
    unit = np.pi**2 * 1000 * plate.material.modulus * inertia / 0.91

    short, long = np.minimum(along, across), np.maximum(along, across)
    sheared = unit * (5.34 + 4 * (short / long) ** 2) / short**2
    level = plate.region in ("deck", "bottom")
    forces = unit * _pressed(along, across), unit * _pressed(across, along) if level else sheared
    if isinstance(size, Layup):  # a soft core gives way in shear
        giving = ratio(1000.0, _CORE_SHEAR * size.core)
        return 1 / (1 / forces[0] + giving), 1 / (1 / forces[1] + giving)
    return forces


def can_buckle(craft: Craft, part: Part[Size]) -> bool:
    """Timber is too thick to, and a tube has checks of its own."""
    flat = ("deck", "bottom", "side", "cross_deck", "bulkhead", "end", "longitudinal_bulkhead")
    return part.key in flat and part.material.kind != "wood" and craft.spec.hull.form != "tubes"


def sections(craft: Craft, girder: GirderSection) -> Array:
    """The table (n, rows, SECTION_COLUMNS) of `tables`."""
    structure, body, rows = craft.structure, craft.hull.main, section_rows(craft.structure)
    height, skin = structure.layout.height, structure.plate("side")
    table = np.zeros((tables.FIRST_PART + len(rows), tables.SECTION_COLUMNS, len(craft)))
    table[:, tables.PLATE : tables.PLATE + 2] = tables.NONE
    table[tables.RIGID, [tables.EI, tables.GA, tables.EA]] = _RIGID
    table[tables.WATER, tables.EA] = GRAVITY / 1000 * craft.density
    side, breadth, shear = table[tables.FLOAT_SIDE], 2 * structure.layout.half_breadth, _shear_modulus(skin.material)
    side[tables.EI] = 1000 * skin.material.modulus * girder.inertia / (2 * body.copies)
    side[tables.GA] = shear * height * _skins(skin) / 1000
    table[tables.FLOAT_TWIST, tables.EA] = side[tables.GA] * 2 * breadth**2 * height / (breadth + height)
    # A fold cannot move without bending the rake's plating in its own plane, as a beam with the ends for flanges.
    _, run, rise = knuckles(craft.arrangement)
    slant, folds = np.hypot(run, rise).T, table[tables.AFT_KNUCKLE : tables.FORE_KNUCKLE + 1]
    web = _skins(skin if skin.material.kind == "wood" else structure.plate("bottom")) / 1000 * ratio(rise.T**2, slant)
    folds[:, tables.EI], folds[:, tables.GA] = 1000 * skin.material.modulus * web * slant**2 / 6, shear * web
    for part in structure:
        row, modulus = table[rows[part.key]], 1000 * part.material.modulus
        if isinstance(part, Member | Pillar):
            row[tables.EI], row[tables.MODULUS], plating = bending(structure, part)
            row[tables.EI] *= modulus
            row[tables.GA] = _shear_modulus(part.material) * 1e-6 * part.size.height * part.size.web
            row[tables.EA], row[tables.DEPTH] = modulus * 1e-6 * part.size.area, part.size.height / 1000
            if isinstance(part, Member):
                row[tables.PITCH], row[tables.SQUEEZE] = part.pitch, plating * _spread(part) / part.pitch
                row[tables.RISE] = {"deck": -1, "bottom": 1}.get(part.region, 0) * row[tables.DEPTH] / height
                row[tables.PLATE : tables.PLATE + 2] = rows.get(part.on or "", tables.NONE)
        elif isinstance(part, Plate) and part.key in WALLS:
            _half_a_wall(craft, part, row, rows)
        elif isinstance(part, Plate) and can_buckle(craft, part):
            row[tables.ALONG], row[tables.ACROSS] = buckling_forces(structure, part) * part.present
            row[tables.THICKNESS], row[tables.RISE] = _skins(part) / 1000, part.region == "deck"
            if part.region == "side":
                row[tables.THICKNESS] *= _SIDE_BENDING[structure.layout.transverse]
                row[tables.RISE], row[tables.SQUEEZE] = np.nan, 1.2 / (2 * body.copies * height)
    return np.ascontiguousarray(table.transpose(2, 0, 1))


def _half_a_wall(craft: Craft, wall: Plate, row: Array, rows: dict[str, int]) -> None:
    """A wall is a deep beam, with strips of the deck and the bottom for flanges. Half lies in the chain of each."""
    structure, layout = craft.structure, craft.structure.layout
    height, t, breadth, bay = layout.height, _skins(wall) / 1000, 2 * layout.half_breadth, widest_gap(layout.walls)
    if wall.key == "longitudinal_bulkhead":
        strip = np.minimum(_WALL_FLANGE * bay, breadth / (1 + count(layout.long_bulkheads)))
    else:
        strip = np.minimum(_WALL_FLANGE * breadth, bay) / (2 if wall.key == "end" else 1)
    flange = 0.0 if wall.material.kind == "wood" else _skins(structure.plate("deck")) / 1000
    inertia = t * height**3 / 12 + strip * flange * height**2 / 2
    row[tables.EI], row[tables.MODULUS] = 1000 * wall.material.modulus * inertia / 2, inertia / height
    row[tables.GA], row[tables.SQUEEZE] = _shear_modulus(wall.material) * t * height / 2, flange * height / inertia
    row[tables.PLATE], row[tables.PLATE + 1] = (rows.get(key, tables.NONE) for key in ("deck", "bottom"))


def hull_section(craft: Craft, beside: int | None = None) -> GirderSection:
    structure = craft.structure
    return GirderSection.of(
        craft.hull.main, structure, beside=None if beside is None else structure.cut_sections[beside]
    )


def weakness(craft: Craft, girder: GirderSection, x: Array) -> Array:
    """(n, S, 4), as `worst_kernel.keep_worst` takes it. Planks slide on each other, and are given no such stress."""
    body, inside = craft.hull.main, np.fmin(x, craft.hull.main.x[:, -1:])

    def per_moment(section: GirderSection) -> Array:
        return np.column_stack([(section.neutral_axis - z) / section.inertia for z in (section.top, section.foot)])

    shape, whole = taper(body, inside), per_moment(girder)
    stress = shape.bending[:, :, None] * whole[:, None]
    on_a_panel, on_a_strip = stress[..., 0], np.zeros(x.shape)
    for number, (cut, hole) in enumerate(zip(craft.structure.cut_sections, craft.arrangement.holes, strict=False)):
        less = np.maximum(shape.bending, 1)[:, :, None] * per_moment(hull_section(craft, number))[:, None]
        less = np.where((within(cut, inside) & cut.where[:, None])[:, :, None], less, 0)
        stress = np.where(np.abs(less) > np.abs(stress), less, stress)
        on_a_panel = np.where((inside > hole.x[:, :1]) & (inside < hole.x[:, 1:]), 0, on_a_panel)
        on_a_strip = np.minimum(on_a_strip, less[..., 0] * _strip_share(craft, cut)[:, None])
    stress = np.dstack([stress, np.minimum(on_a_panel, on_a_strip)])
    wooden = craft.structure.parts["side"].material.kind == "wood"
    return np.insert(stress * (not wooden), 2, shape.shear, axis=2)


def _strip_share(craft: Craft, cut: CutSection) -> Array:
    """What buckles a whole panel of the deck, over what buckles one as narrow as all that a hole leaves of it."""
    structure = craft.structure
    along, across = panel(structure, structure.plate("deck"))
    strip = np.clip(2 * structure.layout.half_breadth * cut.left.get("deck", 1.0), 1e-3, across)
    return _pressed(along, across) / _pressed(along, strip)


def own_pressures(craft: Craft) -> Array:
    """(n, 2): kPa of the deck's weight with its framing, and of the bottom's."""
    body, masses = craft.hull.main, list(zip(craft.structure, craft.weights.built, strict=False))
    girths = interpolate(body.x, body.x, body.girths("bottom")[..., -1])
    areas = craft.hull.deck.area, 2 * body.copies * np.trapezoid(girths, craft.structure.layout.run)
    kg = (
        sum(m.kg for part, m in masses if getattr(part, "region", "") in regions and part.group == "structure")
        for regions in (("deck",), ("keel", "bottom"))
    )
    return np.column_stack([GRAVITY / 1000 * ratio(each, area) for each, area in zip(kg, areas, strict=True)])
