"""The house is 9 × 3.4 × 2.4 m, from x = 1.75 to 10.75, on a deck 1.2 m up."""

from hullopt.optimize.evaluate.guards import house
from support.designs import design
from support.guards import guard_test, named, turn
from support.sweeps import swept
from support.values import value, value_test

test_values = value_test(
    value(house.highest_sill, [1.9, 0.3], wall=[2.4, 0.6]),
    value(house.door_off_wall, 0.3),
    value(house.greatest_headroom, 2.41, roof=3.6, floor=1.2),
    value(house.greatest_headroom, 2.41, roof=6.0, floor=1.2, storeys=2),
    value(house.most_storeys, [1, 1, 2], roof=[2, 4.9, 5], floor=1.2, canopy=False),
    value(house.most_storeys, 1, roof=9, floor=1.2, canopy=True),
    value(house.greatest_floor, 60, area=30, storeys=2),
    value(house.least_house_mass, 300, area=30, canopy=False),
    value(house.least_house_mass, 15, area=30, canopy=True),
)

WELL = {"cockpits": [{"x": 1, "length": 1.5, "breadth": 2, "depth": 0.5}]}
ESTIMATED = {"lightship": None}


def door(**given):
    return {"deckhouse.doors": [{"x": 1.75} | given]}


def rooms(*areas):
    return {"deckhouse.rooms": [{"area": area} for area in areas]}


def listed(z):
    return ESTIMATED | {"deckhouse.mass": 0, "load.items": [{"mass": 5000, "z": z}]}


test_guards = guard_test(
    "steel-houseboat",
    turn("deckhouse.sill", 1.89, 1.91, "deckhouse.sill"),
    turn("deckhouse.sill", 1.89, 2.4, lambda sill: door() | {"deckhouse.sill": sill}),
    turn("deckhouse.doors.sill", 1.89, 1.91, lambda sill: door(sill=sill)),
    turn("deckhouse.doors.sill", 2.39, 2.41, lambda sill: door(sill=sill) | WELL),
    turn("deckhouse.doors", 1.46, 1.44, lambda x: door(x=x)),
    turn("deckhouse.doors", -1.41, -1.39, lambda y: door(x=6, y=y)),
    turn("deckhouse.headroom", 2.4, 2.42, "deckhouse.headroom"),
    turn("deckhouse.headroom", 3.4, 3.42, lambda h: {"deckhouse.headroom": h, "deckhouse.sole": 0.2}),
    turn("deckhouse.rooms.area", 30.5, 30.7, rooms),
    turn("deckhouse.rooms.area", 15.5, 15.7, lambda area: rooms(15, area)),
    turn("deckhouse.rooms.area", 3.9, 3.7, lambda h: rooms(25, 25) | {"deckhouse.height": h}),  # two storeys
    turn("deckhouse.mass", 307, 0, lambda kg: ESTIMATED | {"deckhouse.mass": kg}),
    turn("deckhouse.mass_per_area", 10, 9.9, lambda kg: ESTIMATED | {"deckhouse.mass_per_area": kg}),
    turn("deckhouse.mass", 1.81, 1.79, listed),
    base={"rules.good-practice": False},
)


def test_a_weighed_craft_may_hold_its_house():
    assert named(design("steel-houseboat", {"deckhouse.mass": 0})) == set()


def test_a_row_shows_only_for_the_designs_of_a_batch_that_fail():
    batch = swept("steel-houseboat", {"deckhouse.sill": [0.15, 2.5, 1.0]})
    (check,) = (check for check in batch.checks if check.item == "deckhouse.sill")
    assert [check.row(row) and check.row(row).status for row in range(3)] == [None, "fail", None]
    assert not check.governs


def storeyed(**given):
    return {f"deckhouse.{name}": each for name, each in ({"storeys": 2, "height": 4.8} | given).items()}


test_storeys = guard_test(
    "steel-houseboat",
    turn("deckhouse.storeys", 3.8, 3.7, lambda height: storeyed(height=height)),
    turn("deckhouse.storeys", 1, 2, lambda storeys: storeyed(storeys=storeys, canopy=True)),
    turn("deckhouse.headroom", 2.4, 2.5, lambda headroom: storeyed(headroom=headroom)),
    turn("deckhouse.rooms.area", 2, 1, lambda storeys: storeyed(storeys=storeys) | rooms(30, 30)),
    turn("deckhouse.mass", 620, 600, lambda kg: storeyed(mass=kg) | ESTIMATED),
)
