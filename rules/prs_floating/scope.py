"""Part I and II 2.1-2.3: what the book covers, and the type of an object."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.catalogue import METALS
from hullopt.rules.core import Bound, Check
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions

TYPES = "ABCDEF"

certificate = clause.manual("II 2.3.1.2", "steel certificate", "Above 15 m, the steel needs its mill's certificate.")
no_wastage = clause.manual(
    "II 2.3.2.7.5", "alloy", "PRS must approve a grade that resists corrosion as welded, since nothing is added for it."
)
rails = clause.manual("II 2.7.15", "guard rails", "Open decks need rails or bulwarks, except where boats moor.")
house_strength = clause.manual(
    "II 3.1.7", "deckhouse strength", "A deckhouse and its fixings must bear wind, the hull's flexing and a 20° roll."
)
upper_tiers = clause.manual(
    "II 2.5.3.6, V 1",
    "upper storeys",
    "Each upper floor bears 3 kPa in accommodation, or 4.5 kPa; it is weighed with the house's mass, and is not sized. "
    "Where there are hydrants, each tier has them. More than four tiers bring in the fire rules for high buildings.",
)
several_floats = clause.manual(
    "II 2.5.2.5, 2.5.2.10-13, 2.6",
    "multihull",
    "The floats are checked as one beam. PRS must agree the strength of each float on its own, and of the cross "
    "structure in beam seas and in torsion.",
)
erection = clause.manual(
    "II 3.1.6", "deckhouse seating", "A deckhouse of type F stands on the supporting structure, not on the deck alone."
)


@clause("I 1.1.3", "propulsion", unit="kW")
def greatest_power() -> float:
    """An object that can move under its own power is a ship, and outside this book."""
    return 0


@clause("I 3.2.1.1", "persons on a private object")
def greatest_private_persons() -> float:
    """At most 12 at one time."""
    return 12


@clause("I 3.2.2.2", "object type")
def object_type(size: Array, persons: Array, rooms: bool) -> Array:
    """1 to 6 for types A to F. With no rooms: C for no persons, A up to 100 m² of L_c B_c, or else B. With rooms: D up
    to 40 m² and 6 persons, E up to 100 m² and 12 persons, or else F."""
    size = np.round(size, 9)
    if rooms:
        return np.select([(size <= 40) & (persons <= 6), (size <= 100) & (persons <= 12)], [4.0, 5.0], 6.0)
    return np.select([persons == 0, size <= 100], [3.0, 1.0], 2.0)


@clause("II 2.1.2", "hull length", unit="m")
def greatest_length() -> float:
    """The book covers hulls up to 40 m long."""
    return 40


@clause("II 2.1.2", "hull material")
def covered_material(kind: str) -> float:
    """1 for steel, stainless steel or aluminium, which are all that the book covers."""
    return float(kind in METALS)


@clause("II 2.3.1.1", "yield strength of steel", unit="MPa")
def least_yield_strength() -> float:
    """At least 235 MPa."""
    return 235


@clause("III 1.1.2.4", "persons", reading="The text gives no subdivision for more persons, so they are out of scope.")
def greatest_persons() -> float:
    """One-compartment subdivision serves for at most 250 persons."""
    return 250


BOUNDS = (
    Bound("hull.length", "II 2.1.2 covers hulls up to 40 m long", high=float(greatest_length().value)),
    Bound("load.persons", "III 1.1.2.4 covers at most 250 persons", high=float(greatest_persons().value)),
    Bound("propulsion.power", "I 1.1.3 leaves out anything that moves under its own power", high=0.0),
)


def size_of(arrangement: Arrangement) -> Array:
    """L_c × B_c in m²."""
    return arrangement.hull.length * arrangement.hull.breadth


def type_of(arrangement: Arrangement) -> Array:
    return object_type(size_of(arrangement), arrangement.spec.load.persons, arrangement.cabin is not None).value


def checks(craft: Craft, book: FloatingOptions) -> Iterator[Check]:
    spec, hull, material = craft.spec, craft.hull, craft.spec.structure.material
    kind = object_type(size_of(craft.arrangement), spec.load.persons, craft.arrangement.cabin is not None)
    letters = np.array(list(TYPES))[kind.value.astype(int) - 1]
    yield kind.info(using={"type": letters, "area": book.area, "purpose": book.purpose})
    yield greatest_length().at_most(hull.length)
    yield greatest_persons().at_most(spec.load.persons, governs=False)
    yield covered_material("steel").at_least(
        covered_material(material.kind).value, using={"kind": material.kind}, governs=False
    )
    if book.purpose == "private":
        yield greatest_private_persons().at_most(spec.load.persons, governs=False)
    if spec.propulsion is not None:
        yield greatest_power().at_most(spec.propulsion.power, governs=False)
    if material.kind == "steel":
        yield least_yield_strength().at_least(material.yield_strength, governs=False)
        yield certificate(hull.length > 15)
    elif material.kind in METALS:
        yield no_wastage()
    yield several_floats(sum(body.copies for body in hull.bodies) > 1)
    yield rails()
    yield erection(letters == "F")
    yield house_strength(craft.arrangement.house is not None)
    if spec.deckhouse is not None and (several := spec.deckhouse.storeys > 1).any():
        yield upper_tiers(several)
