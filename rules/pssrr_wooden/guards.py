"""Options that cannot be true of the boat: where its engine is, its tonnage, its floaters and its frames."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.gen.forms.outriggers import floater_volume
from hullopt.rules.core import Check
from hullopt.rules.core.guard import guard
from hullopt.rules.pssrr_wooden import frames
from hullopt.rules.pssrr_wooden.clauses import clause
from hullopt.rules.pssrr_wooden.options import WoodenOptions

_BOOK = "rules.pssrr-wooden"


@clause("III/7.3", "aftmost engine", unit="m")
def aftmost_engine() -> float:
    """An outboard hangs no more than 1 m abaft the hull."""
    return -1


@clause("III/7.3", "foremost engine", unit="m")
def foremost_engine(L: Array) -> Array:
    """The machinery space is abaft the stem."""
    return L


@clause("III/7.3", "engine from its space", unit="m")
def engine_off_centre(L: Array) -> Array:
    """The middle of the machinery space is within 0.15 L, or 1.5 m, of an item that is marked as an engine."""
    distance: Array = np.maximum(0.15 * L, 1.5)
    return distance


@clause("IX/11.3", "measured tonnage", unit="GT")
def greatest_tonnage(volume: Array) -> Array:
    """One ton for each 2.83 m³ of hull and house: the old register ton, half as much again as today's measure gives."""
    return volume / 2.83


@clause("II/2.1", "wet floater", unit="kg/m3")
def lightest_floater(dry_mass: Array, volume: Array) -> Array:
    """Soaked poles weigh no less than the dry ones of the structure."""
    return dry_mass / volume


@clause("III/4.3", "assumed spacing of grown frames", unit="m")
def widest_grown_spacing(default: Array) -> Array:
    """Twice the default. Beyond that the table's grown frames would be weaker than its bent ones."""
    return 2 * default


def checks(craft: Craft, book: WoodenOptions) -> Iterator[Check]:
    spec, hull, assume = craft.spec, craft.hull, book.assume
    if book.engine_at is not None:
        yield from _engine(craft, book.engine_at)
    if assume.gross_tonnage is not None:
        house = craft.arrangement.cabin
        cabin = 0 if house is None else house.area * house.height
        check = greatest_tonnage(hull.main.mesh.volume + cabin).at_most(assume.gross_tonnage)
        advice = "the boat has not the volume to measure so much. Gross tonnage is not a mass."
        yield from guard(check, f"{_BOOK}.assume.gross_tonnage", advice)
    if spec.outriggers is not None and (poles := craft.structure.parts.get("floater")) is not None:
        check = lightest_floater(poles.mass, 2 * floater_volume(spec.outriggers)).at_least(assume.wet_floater)
        advice = "it is lighter than the dry poles. Give their whole mass when soaked, not the water alone."
        yield from guard(check, f"{_BOOK}.assume.wet_floater", advice)
    if assume.grown_spacing is not None and not frames.is_bent(craft):
        default = frames.table_spacing(hull.depth, False).value
        check = widest_grown_spacing(default).at_most(assume.grown_spacing, where=np.isfinite(default))
        advice = "Table 3 cannot mean so wide a spacing. To build the frames further apart, give structure.spacing."
        yield from guard(check, f"{_BOOK}.assume.grown_spacing", advice)


def _engine(craft: Craft, x: Array) -> Iterator[Check]:
    L, key = craft.hull.length, f"{_BOOK}.engine_at"
    advice = "it is outside the hull. It is measured forward from the aft end, in metres unless it has a %."
    yield from guard(aftmost_engine().at_least(x), key, advice)
    yield from guard(foremost_engine(L).at_most(x), key, advice)
    if engines := [item.x for item in craft.spec.load.items if item.kind == "engine"]:
        nearest = np.abs(np.array(engines) - x).min(axis=0)
        advice = "no engine under load.items stands there. Leave it out, and the engine's own place is taken."
        yield from guard(engine_off_centre(L).at_most(nearest), key, advice)
