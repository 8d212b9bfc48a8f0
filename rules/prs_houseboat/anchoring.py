"""3.2: anchors, chain, towing and mooring lines."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.craft.craft import equipped_mass
from hullopt.gen.materials.chain_and_rope import chain_mass, rope_mass
from hullopt.rules.core import Check, Clause, Figure
from hullopt.rules.core.tables import between_rows, next_row
from hullopt.rules.prs_houseboat.clauses import clause

# Tables 3.2.2.11.1 and 3.2.2.11.2, for stockless anchors and polyamide rope. Nothing is required where a cell is 0.
NUMBERS = (6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150)
_MAIN = (9, 10, 11, 12, 13, 14, 15, 19, 23, 27, 31, 36, 41, 46, 52, 58, 64, 70, 76)
_SPARE = (15, 19, 22, 25, 29, 33, 37, 42, 46, 51, 56, 61)
_CHAIN_LENGTH = (0, 35, 40, 45, 45, 45, 50, 50, 55, 60, 70, 75, 80, 90, 100, 110, 120, 130, 140)
_CHAIN_DIAMETER = (0, 5, 5, 6, 6, 6, 6, 7, 8, 8, 8, 9, 9, 10, 10, 10, 11, 11, 11)
_TOW_LENGTH = (30, 35, 35, 40, 40, 40, 40, 45, 45, 50, 55, 60, 65, 65, 70, 70, 75, 75, 80)
_TOW_DIAMETER = (10, 10, 12, 12, 14, 14, 16, 16, 16, 16, 16, 18, 18, 18, 20, 20, 22, 22, 22)
_MOORING_DIAMETER = (10, 10, 12, 12, 12, 14, 14, 14, 14, 16, 16, 16, 16, 18, 18, 18, 18, 20, 20)
_POLYAMIDE_BREAKS = (8, 14, 21, 30, 40, 52, 64, 79, 94, 112, 129, 149)

_WINDLASS_MASS = 1.0  # times the main anchor's; an allowance
_BOLLARD_MASS = 24.0  # kg for six cleats and a bow roller; an allowance

fastenings = clause.manual(
    "3.2.2.10", "mooring points", "Bollards and the deck under them must bear 1.25 times the rope's breaking load."
)


@clause("3.2.2.6", "equipment number", unit="m2")
def equipment_number(L_H: Array, B: Array, H: Array, N: Array, D_p: Array) -> Array:
    """W = 0.9 L_H (0.3 B + 0.6 H) + 0.3 N + 5.5 D_p^(2/3)."""
    number: Array = 0.9 * L_H * (0.3 * B + 0.6 * H) + 0.3 * N + 5.5 * D_p ** (2 / 3)
    return number


@clause("3.2.2.7", "main anchor", unit="kg")
def main_anchor(W: Array) -> Array:
    """Stockless, interpolated in Table 3.2.2.11.1."""
    return between_rows(W, NUMBERS, _MAIN)


@clause("3.2.2.7", "spare anchor", unit="kg", reading="Between W = 30, with none, and 40, the anchor for 40 is taken.")
def spare_anchor(W: Array) -> Array:
    """Stockless, interpolated in Table 3.2.2.11.1; none up to W = 30."""
    return np.where(W <= 30, 0.0, between_rows(W, NUMBERS[-len(_SPARE) :], _SPARE))


@clause("3.2.2.7", "anchor chain length", unit="m")
def chain_length(W: Array) -> Array:
    """The next row up in Table 3.2.2.11.1."""
    return next_row(W, NUMBERS, _CHAIN_LENGTH)


@clause("3.2.2.7", "anchor chain diameter", unit="mm")
def chain_diameter(W: Array) -> Array:
    """The next row up in Table 3.2.2.11.1."""
    return next_row(W, NUMBERS, _CHAIN_DIAMETER)


@clause("3.2.2.7", "towing line length", unit="m")
def tow_length(W: Array) -> Array:
    """The next row up in Table 3.2.2.11.2."""
    return next_row(W, NUMBERS, _TOW_LENGTH)


@clause("3.2.2.7", "towing line diameter", unit="mm")
def tow_diameter(W: Array) -> Array:
    """Polyamide; the next row up in Table 3.2.2.11.2."""
    return next_row(W, NUMBERS, _TOW_DIAMETER)


@clause(
    "3.2.2.9", "mooring line diameter", unit="mm", reading="The text cites the anchor table; the rope one is meant."
)
def mooring_diameter(W: Array) -> Array:
    """Polyamide; the next row up in Table 3.2.2.11.2."""
    return next_row(W, NUMBERS, _MOORING_DIAMETER)


@clause("3.2.2.16", "windlass")
def windlasses(anchor: Array) -> Array:
    """One, for an anchor of 30 kg or more."""
    return np.where(anchor >= 30, 1.0, 0.0)


@clause("3.2.2.20", "mooring line length", unit="m")
def mooring_length(L_H: Array) -> Array:
    """Four lines, each 1.5 L_H long, in all."""
    return 4 * 1.5 * L_H


# Past the tables' end, each size grows with W to this power: as the last rows do, or as strength needs.
_TABLED = {
    main_anchor: 1.25,
    spare_anchor: 1.25,
    chain_length: 1.0,
    chain_diameter: 0.5,
    tow_length: 0.5,
    tow_diameter: 0.5,
    mooring_diameter: 0.5,
}


def _number(arrangement: Arrangement, lightship: Array) -> Figure:
    hull, house = arrangement.hull, arrangement.cabin
    side: Array | float = 0.0
    if house is not None:
        side = house.length * house.height * (np.maximum(house.length, house.breadth) > 0.5 * hull.breadth)
    return equipment_number(
        hull.length, hull.breadth, hull.depth, side, equipped_mass(arrangement.spec, lightship) / 1e3
    )


def _carried(number: Array) -> dict[Clause, Array]:
    """What is aboard: the tables' sizes in whole units."""
    within, beyond = np.minimum(number, NUMBERS[-1]), np.maximum(number / NUMBERS[-1], 1)
    return {table: np.ceil(table(within).value * beyond**power - 1e-9) for table, power in _TABLED.items()}


def gear(arrangement: Arrangement, lightship: Array) -> Iterator[Mass]:
    hull, has = arrangement.hull, _carried(_number(arrangement, lightship).value)
    bow, middle = (point(share * hull.length, 0.0, hull.depth) for share in (0.95, 0.5))
    windlass = windlasses(has[main_anchor]).value * _WINDLASS_MASS * has[main_anchor]
    yield Mass("anchors and windlass", "gear", has[main_anchor] + has[spare_anchor] + windlass, bow, 1.0)
    yield Mass("anchor chain", "gear", chain_mass(has[chain_diameter]) * has[chain_length], bow, 1.0)
    lines = rope_mass(has[tow_diameter]) * has[tow_length]
    lines += rope_mass(has[mooring_diameter]) * mooring_length(hull.length).value
    yield Mass("lines and bollards", "gear", lines + _BOLLARD_MASS, middle)


def mooring_line(arrangement: Arrangement, lightship: Array) -> Array:
    """kN by Table 7.11.2.1; a rope past its end is given its last row."""
    diameter = _carried(_number(arrangement, lightship).value)[mooring_diameter]
    return np.interp(diameter, range(6, 29, 2), _POLYAMIDE_BREAKS)


def checks(arrangement: Arrangement, lightship: Array) -> Iterator[Check]:
    number = _number(arrangement, lightship)
    tabled, has = number.value <= NUMBERS[-1], _carried(number.value)
    yield number.info()
    for table, carried in has.items():
        needed = table(number)
        yield needed.at_least(carried, where=tabled, governs=False)
        yield needed.manual(where=~tabled, using={"weighed as": carried}, note="W is past the end of the table.")
    yield windlasses(has[main_anchor]).info()
    yield mooring_length(arrangement.hull.length).info()
    yield fastenings()
