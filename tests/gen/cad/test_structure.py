import numpy as np
import pytest

from hullopt.gen.cad import write_structure_step
from hullopt.gen.cad.hull import offsets
from hullopt.gen.cad.pieces import pieces
from hullopt.gen.cad.shapes import Loft
from hullopt.gen.cad.solids import solid
from hullopt.output.tables.parts_list import parts_table
from support.designs import design
from support.exports import CRAFT, example, solids_by_part

OUTSIDE_THE_SKIN = {"keel", "cross post"}


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    done = {}

    def export(name):
        if name not in done:
            path = tmp_path_factory.mktemp(name) / "structure.step"
            write_structure_step(example(name).craft, path)
            done[name] = solids_by_part(path), {row["part"]: row for row in parts_table(example(name))}
        return done[name]

    return export


@pytest.mark.parametrize("name", CRAFT)
def test_the_solids_are_valid_and_weigh_what_the_parts_list_says(name, exported):
    groups, rows = exported(name)
    assert groups.keys() == {part for part, row in rows.items() if row["density"]}
    weighed, volumes = {}, {}
    for part, found in groups.items():
        assert [piece for piece, _, _ in found] == [f"{part} {number + 1}" for number in range(rows[part]["quantity"])]
        assert all(colour is not None for _, _, colour in found)
        weighed[part] = 0
        for _, shape, _ in found:
            (single,) = shape.Solids()
            if (same := single.wrapped.TShape()) not in volumes:
                assert single.isValid(), part
                volumes[same] = single.Volume()
            assert volumes[same] > 0
            weighed[part] += 1e-9 * volumes[same] * rows[part]["density"]
    total = sum(rows[part]["mass"] for part in groups)
    assert sum(weighed.values()) == pytest.approx(total, rel=0.02)
    for part, mass in weighed.items():
        if name in ("houseboat", "pontoon", "grp"):
            assert mass == pytest.approx(rows[part]["mass"], rel=0.02), part
        assert mass == pytest.approx(rows[part]["mass"], abs=0.015 * total), part


def test_houseboat_parts_have_their_sections_and_places(exported):
    groups, _ = exported("houseboat")
    structure = example("houseboat").craft.structure
    bottom, side, deck = (structure.thickness(key)[0] for key in ("bottom", "side", "deck"))
    floor = structure.member("floor").size

    def box(part, near_x):
        return min((shape.BoundingBox() for _, shape, _ in groups[part]), key=lambda box: abs(box.center.x - near_x))

    amidships = box("floor", 6250)
    assert (amidships.zmin, amidships.zlen) == pytest.approx((bottom, floor.height[0]), abs=0.01)
    assert amidships.ylen == pytest.approx(4200 - 2 * side, abs=0.01)
    assert amidships.xlen == pytest.approx(max(floor.flange_width[0], floor.web[0]), abs=0.01)
    assert box("beam", 6250).zmax == pytest.approx(1200 - deck, abs=0.01)
    pillar, girder = box("pillar", 6250), box("deck girder", 6250)
    assert pillar.zmax == pytest.approx(girder.zmin, abs=0.01)
    assert pillar.zmin == pytest.approx(bottom + structure.member("bottom_girder").size.height[0], abs=0.01)
    # Port and starboard frames share no place, whichever solid they share.
    sides = sorted(round(shape.Center().y, -2) for _, shape, _ in groups["frame"])
    assert sides == [-2100] * (len(sides) // 2) + [2100] * (len(sides) // 2)


def test_a_straight_beam_keeps_its_depth_between_flared_sides():
    case, changes = CRAFT["wooden"]
    craft = design(case, changes | {"hull": changes["hull"] | {"camber": 0, "flare": 25}}).craft
    beam = craft.structure.member("beam")
    amidships = min((each for each in pieces(craft) if each.part is beam), key=lambda each: abs(each.station - 3.5))
    assert 1000 * np.ptp(amidships.shape.rings[..., 2]) == pytest.approx(beam.size.height[0], abs=0.1)


def test_a_sole_in_a_shallow_v_is_weighed_as_it_is_cut():
    hull = {"form": "chine", "length": 13, "breadth": 3.6, "depth": 1.2, "deck": "open"}
    boat = design("wooden-launch", {"hull": hull, "load": {"persons": 4}})
    (row,) = (row for row in parts_table(boat) if row["part"] == "sole")
    volume = sum(solid(each.shape).Volume() for each in pieces(boat.craft) if each.part.key == "sole")
    assert 1e-9 * volume * row["density"] == pytest.approx(row["mass"], rel=0.03)


def test_plates_do_not_overlap(exported):
    groups, _ = exported("houseboat")
    plates = [shape for part, found in groups.items() if part.endswith("plating") for _, shape, _ in found]
    assert plates[0].fuse(*plates[1:]).Volume() == pytest.approx(sum(plate.Volume() for plate in plates), rel=2e-4)


def winding(points, triangles):
    """1 inside a closed surface and 0 outside, by solid angles."""
    a, b, c = np.moveaxis(triangles[None] - points[:, None, None], 2, 0)
    la, lb, lc = (np.linalg.norm(corner, axis=2) for corner in (a, b, c))
    below = la * lb * lc + (a * b).sum(axis=2) * lc + (b * c).sum(axis=2) * la + (c * a).sum(axis=2) * lb
    return np.arctan2((a * np.cross(b, c)).sum(axis=2), below).sum(axis=1) / (2 * np.pi)


@pytest.mark.parametrize("name", CRAFT)
def test_members_and_walls_lie_inside_the_skin(name):
    craft = example(name).craft
    inner = [
        piece
        for piece in pieces(craft)
        if getattr(piece.part.place, "body", None) is craft.hull.main
        and (piece.length or "bulkhead" in piece.part.key)
        and piece.part.name not in OUTSIDE_THE_SKIN
    ]
    assert inner
    for piece in inner[:: max(len(inner) // 60, 1)]:
        assert piece.offsets == offsets(craft.hull.main)
        points = piece.shape.rings.reshape(-1, 3) if isinstance(piece.shape, Loft) else piece.shape.path
        # An open boat's frames end level with the gunwale.
        points = points - [0, 0, 0.002 * (craft.hull.sole is not None)]
        assert winding(points, craft.hull.main.triangles[0]).min() > 0.5, piece.part.name


def test_a_structural_deckhouse_and_an_integral_tank_are_drawn(tmp_path):
    tank = {"name": "water", "volume": 0.6, "x": 6, "z": 0.3, "integral": True}
    craft = design("steel-houseboat", {"deckhouse.structural": True, "load.tanks": [tank]})
    write_structure_step(craft.craft, tmp_path / "structure.step")
    groups = solids_by_part(tmp_path / "structure.step")
    rows = [row for row in parts_table(craft) if row["density"] and row["part"].startswith(("tank", "deckhouse"))]
    assert len(rows) >= 6
    for row in rows:
        volume = sum(shape.Volume() for _, shape, _ in groups[row["part"]])
        assert 1e-9 * volume * 7850 == pytest.approx(row["mass"], rel=0.03), row["part"]
