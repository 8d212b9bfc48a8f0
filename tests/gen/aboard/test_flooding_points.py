"""The one list of flooding points, on a box that draws 0.4 m under a deck at 1.2 m."""

import numpy as np
import pytest

from support.boxes import HOUSE, B, box, failed, worst

FLOATING = {"prs-floating-object": {"area": 3, "purpose": "working"}}
ENGINE = {"propulsion": {"power": 5, "speed": 8}}
PORT = {"place": "hull", "width": 0.3, "height": 0.2, "z": 0.9}
HATCH = {"x": 1, "length": 0.8, "breadth": 0.8, "coaming": 0.05}


def height(**changes):
    return worst(box(**{"deckhouse": HOUSE} | changes), "4.3.1")


@pytest.mark.parametrize(
    ("changes", "above"),
    [
        ({}, 0.95),
        ({"openings": []}, 0.95),
        ({"openings": [{"name": "vent", "x": 2, "z": 1.5}]}, 0.95),
        ({"openings": [{"name": "vent", "x": 1, "y": 2, "z": 1}]}, 0.6),
        ({"openings": [{"name": "roof door", "x": 5, "z": 3.6}]}, 0.95),
        ({"openings": [{"name": "door vent", "x": 2, "z": 1.5}]}, 0.95),
        ({"openings": [{"name": "gas locker door", "x": 2, "z": 1.5}]}, 0.95),
        ({"openings": [{"name": "Aft door", "x": 2, "z": 1.5}]}, 1.1),
        ({"openings": [{"x": 2, "z": 1.5}]}, 1.1),
        ({"deckhouse": HOUSE | {"doors": [{"x": 2, "sill": 0.4}]}}, 1.2),
        ({"deckhouse": HOUSE | {"doors": [{"x": 2, "sill": 0.4}, {"x": 8}]}}, 0.95),
        ({"windows": [PORT]}, 0.5),
        ({"windows": [PORT | {"watertight": True}]}, 0.95),
        ({"windows": [PORT]} | ENGINE, 0.95),
        ({"windows": [PORT | {"watertight": False}]} | ENGINE, 0.5),
        ({"hatches": [HATCH]}, 0.95),
        ({"hatches": [HATCH | {"cover": "none"}]}, 0.85),
        ({"hatches": [HATCH | {"cover": "none", "x": 5}]}, 0.95),
        ({"cockpits": [{"x": 1, "length": 1, "breadth": 1, "depth": 0.3}]}, 0.8),
        ({"hull__deck": "open"}, 0.8),
    ],
)
def test_the_lowest_point_that_floods(changes, above):
    assert height(**changes) == pytest.approx(above)


@pytest.mark.parametrize(("cover", "above"), [("weathertight", 0.85), ("none", 0.85), ("watertight", 0.95)])
def test_a_moored_object_counts_a_hatch_that_is_not_watertight(cover, above):
    made = box(rules=FLOATING, deckhouse=HOUSE, hatches=[HATCH | {"cover": cover}])
    assert worst(made, "III 2.2.1") == pytest.approx(above)


def test_a_window_in_the_hull_floods_a_moored_object():
    assert worst(box(rules=FLOATING, windows=[PORT]), "III 1.1.1.2 b") == pytest.approx(
        np.degrees(np.arctan(0.5 / 2)), abs=0.5
    )


def test_a_door_on_the_centreline_floods_later_than_a_corner():
    corner, middle = (worst(box(deckhouse=HOUSE | more), "4.3.2") for more in ({}, {"doors": [{"x": 2}]}))
    assert np.degrees(np.arctan(0.95 / (B / 2))) < corner < middle


@pytest.mark.parametrize("doors", [[], [{"x": 2}], [{"x": 2.25, "y": 1.2}]])
def test_a_door_from_a_cockpit_into_a_sunken_cabin_is_as_low_as_its_sole(doors):
    well = {"x": 1.25, "length": 1.5, "breadth": 2, "depth": 0.5}
    assert height(deckhouse=HOUSE | {"sole": 0.2, "doors": doors}, cockpits=[well]) == pytest.approx(0.7 + 0.15 - 0.4)
    assert height(deckhouse=HOUSE | {"doors": doors}, cockpits=[well]) == pytest.approx(0.8)


def test_every_door_needs_its_sill_and_every_hatch_its_cover():
    assert ("3.3.3.4", "door sill") in failed(box(deckhouse=HOUSE | {"doors": [{"x": 2, "sill": 0.04}]}))
    assert ("3.3.3.4", "door sill") in failed(box(deckhouse=HOUSE, openings=[{"name": "door", "x": 2, "z": 1.24}]))
    assert ("3.3.1.1", "hatch cover") in failed(box(hatches=[HATCH | {"cover": "none"}]))
    assert ("3.3.2.1", "watertight window") in failed(box(windows=[PORT | {"watertight": False}], **ENGINE))
