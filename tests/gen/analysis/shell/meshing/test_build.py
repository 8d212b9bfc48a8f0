from collections import Counter
from functools import cache

import numpy as np
import pytest

from hullopt.gen.analysis.shell.meshing.build import mesh_hull
from hullopt.gen.base.errors import HulloptError
from hullopt.gen.base.polygons import vector_area
from hullopt.gen.structure.fitted_mass import net_masses
from hullopt.gen.structure.parts import Pillar, Weld
from support import hull_files
from support.deck_holes import HOLED
from support.designs import design
from support.meshed import COARSE, box, craft_of

ALONG = {"structure.framing": "longitudinal"}
RAKED = {"hull.bow_rake": 1.5, "hull.stern_rake": 0.5}
BOAT = {"length": 7, "breadth": 2.6, "depth": 1.3}
FLOATS = {"length": 6, "breadth": 3.6, "depth": 1}
HOUSE = {"length": 2.5, "breadth": 2.2, "x": 3, "height": 2, "mass": 800, "bears_on": "walls"}
CLOSED = {
    "box": {},
    "raked, under a house": RAKED | {"deckhouse": HOUSE},
    "radius bilge": RAKED | {"hull.bilge": "radius", "hull.bilge_size": 0.2},
    "chine bilge, longitudinal": RAKED | ALONG | {"hull.bilge": "chine", "hull.bilge_size": 0.2},
    "longitudinal bulkhead": {"structure.longitudinal_bulkheads": 1},
    "chine boat": {"hull": {"form": "chine", "camber": 0.08} | BOAT},
    "round boat, longitudinal": {"hull": {"form": "round"} | BOAT} | ALONG,
    "twin": {"hull": {"form": "twin", "float_breadth": 1.2} | FLOATS, "structure.girders": 1},
    "tubes": {"hull": {"form": "tubes", "diameter": 0.75} | FLOATS, "structure.girders": 0},
    "cockpit": {"cockpits": [{"x": 1.4, "length": 1.6, "breadth": 1.6, "depth": 0.4}]},
}
WITH_HOLES = ["steel", "longitudinal", "open", "twin", "tubes", "cambered"]


@cache
def meshed(name):
    craft = craft_of(CLOSED[name]) if name in CLOSED else design("steel-houseboat", HOLED[name[6:]]).craft
    return craft, mesh_hull(craft, COARSE)


def edges(shells):
    return Counter((a, b) for each in shells.tolist() for a, b in zip(each, each[1:] + each[:1], strict=True) if a != b)


@pytest.mark.parametrize("name", [*CLOSED, *(f"holed {name}" for name in WITH_HOLES)])
def test_every_part_is_meshed_and_weighs_what_the_structure_says(name):
    craft, mesh = meshed(name)
    fitted = {
        part.key: kg[0]
        for part, kg in zip(craft.structure, net_masses(craft.structure), strict=True)
        if part.present[0] and not isinstance(part, Weld) and part.key not in ("hatch_cover", "cover_stiffener")
    }
    assert mesh.part_mass.keys() == fitted.keys()
    assert sum(mesh.part_mass.values()) == pytest.approx(sum(fitted.values()), rel=0.02)
    for key, kg in fitted.items():
        if not isinstance(craft.structure.parts[key], Pillar) or key == "pillar":
            # A web reaches to the middle of its plating, and a corner is shared out differently.
            assert mesh.part_mass[key] == pytest.approx(kg, rel=0.15, abs=1), key


@pytest.mark.parametrize("name", CLOSED)
def test_the_wet_shells_are_watertight_and_hold_the_hulls_volume(name):
    craft, mesh = meshed(name)
    wet = mesh.model.shells.nodes[mesh.wet]
    found = edges(wet)
    assert all(found[b, a] == times for (a, b), times in found.items())
    corners = mesh.model.nodes[wet]
    volume = (vector_area(corners) * corners.mean(axis=1)).sum() / 3
    assert volume == pytest.approx(craft.arrangement.mesh.volume[0], rel=0.012)


@pytest.mark.parametrize("name", CLOSED)
def test_a_bulkhead_is_joined_all_round(name):
    model = meshed(name)[1].model
    own = model.shells.part == model.parts.index("bulkhead")
    inside, others = edges(model.shells.nodes[own]), edges(model.shells.nodes[~own])
    assert all((a, b) in others or (b, a) in others for a, b in inside if (b, a) not in inside)


def nodes_of(model, key):
    return set(model.shells.nodes[model.shells.part == model.parts.index(key)].ravel().tolist())


@pytest.mark.parametrize(
    ("name", "one", "other", "joints"),
    [
        ("box", "floor", "bottom_girder", 10 * 2),
        ("box", "beam", "deck_girder", 10 * 2),
        ("box", "floor", "frame", 10 * 2),
        ("box", "beam", "frame", 10 * 2),
        ("box", "bottom_girder", "end", 2 * 2),
        ("twin", "cross_beam", "side", 13 * 2),
    ],
)
def test_webs_share_more_than_their_feet_where_they_meet(name, one, other, joints):
    model = meshed(name)[1].model
    assert len(nodes_of(model, one) & nodes_of(model, other)) >= 2 * joints


def test_pillars_stand_between_the_girders_in_pieces_that_can_buckle():
    craft, mesh = box()
    model, times = mesh.model, Counter(mesh.model.beams.nodes.ravel().tolist())
    ends = {node for node, count in times.items() if count == 1}
    assert len(ends) == 2 * craft.structure.parts["pillar"].place.measure.pieces[0] == len(model.beams.nodes) / 2
    assert len(ends & nodes_of(model, "bottom_girder")) == len(ends & nodes_of(model, "deck_girder")) == len(ends) / 2


@pytest.mark.parametrize(("framing", "axis", "pitch"), [("transverse", 0, 0.5), ("longitudinal", 1, 0.5)])
def test_even_a_coarse_mesh_has_three_shells_across_a_panel(framing, axis, pitch):
    model = box(framing)[1].model
    deck = model.nodes[model.shells.nodes[model.shells.part == model.parts.index("deck")]]
    assert np.ptp(deck[..., axis], axis=1).max() <= 1.1 * pitch / 3


def test_a_hull_from_a_file(tmp_path):
    path = hull_files.stl(tmp_path / "wedge.stl", hull_files.wedge())
    mesh = mesh_hull(craft_of({"hull": {"form": "file", "file": str(path), "units": "m"}}), 0.5)
    corners = mesh.model.nodes[mesh.model.shells.nodes[mesh.wet]]
    assert (vector_area(corners) * corners.mean(axis=1)).sum() / 3 == pytest.approx(36, rel=0.01)


def test_a_15_m_hull_has_well_under_200_000_unknowns():
    craft = craft_of({"hull.length": 15, "hull.breadth": 5, "hull.depth": 1.4, "structure.spacing": 0.35})
    assert 6 * len(mesh_hull(craft).model.nodes) < 170_000


@pytest.mark.parametrize(
    ("changes", "size", "cause"),
    [
        ({"structure.material": "grp"}, None, "Only a metal hull"),
        ({"structure.girders_at": [1.45]}, None, "cannot be built: structure.girders"),
        ({}, 0.0, "mesh size must be"),
    ],
)
def test_what_cannot_be_meshed_says_why(changes, size, cause):
    with pytest.raises(HulloptError, match=cause):
        mesh_hull(craft_of(changes), size)
