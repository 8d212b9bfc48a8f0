"""5: anchors and cables from Table 20.1 of the UK's MGN 280, for books that have no table of their own."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, point
from hullopt.gen.lines import Hull
from hullopt.gen.materials.chain_and_rope import chain_mass, rope_mass
from hullopt.rules.core import Check, Clause
from hullopt.rules.core.tables import next_row
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.sources import borrowed

_LENGTHS = range(6, 25)
_MAIN = (8, 9, 10, 11, 13, 15, 18, 21, 24, 27, 30, 34, 38, 42, 47, 52, 57, 62, 68)
_KEDGE = (4, 4, 5, 5, 6, 7, 9, 10, 12, 13, 15, 17, 19, 21, 23, 26, 28, 31, 34)
_MAIN_CHAIN = (6, 8, 8, 8, 8, 8, 8, 10, 10, 10, 10, 10, 10, 12, 12, 12, 12, 12, 12)
_MAIN_ROPE = (12, 12, 12, 12, 12, 12, 14, 14, 14, 14, 14, 14, 16, 16, 16, 16, 19, 19, 19)
_KEDGE_CHAIN = (6, 6, 6, 6, 6, 6, 8, 8, 8, 8, 8, 8, 8, 10, 10, 10, 10, 10, 10)
_KEDGE_ROPE = (10, 10, 10, 10, 10, 10, 12, 12, 12, 12, 12, 14, 14, 14, 14, 14, 16, 16, 16)

_CHAIN_LEADER = 10.0  # m between each anchor and its rope; an allowance
_WINDLASS_MASS = 1.0  # times the main anchor's; an allowance
_SOURCE = borrowed("UK MGN 280, section 20")

securing = clause.manual(
    "5.4", "anchor securing point", "The cable needs a strong point forward, and more anchor for unusual windage."
)


@clause("5.1", "main anchor", unit="kg", reading="The table goes by a mean length; the hull's is never less.")
def main_anchor(L: Array) -> Array:
    """High holding power; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _MAIN)


@clause("5.1", "kedge anchor", unit="kg")
def kedge_anchor(L: Array) -> Array:
    """High holding power; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _KEDGE)


@clause("5.2", "main chain", unit="mm")
def main_chain(L: Array) -> Array:
    """Short link; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _MAIN_CHAIN)


@clause("5.2", "main rope", unit="mm")
def main_rope(L: Array) -> Array:
    """Nylon; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _MAIN_ROPE)


@clause("5.2", "kedge chain", unit="mm")
def kedge_chain(L: Array) -> Array:
    """Short link; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _KEDGE_CHAIN)


@clause("5.2", "kedge rope", unit="mm")
def kedge_rope(L: Array) -> Array:
    """Nylon; the next row up in Table 20.1."""
    return next_row(L, _LENGTHS, _KEDGE_ROPE)


@clause("5.2", "length of each cable", unit="m", reading="The table's note on length was not checked against its text.")
def cable_length(L: Array) -> Array:
    """4 L, and at least 30 m; it is weighed as 10 m of chain and the rest rope. Deep water needs more."""
    return np.maximum(4 * L, 30)


@clause("5.3", "windlass")
def windlasses(anchor: Array) -> Array:
    """One, for an anchor of more than 30 kg."""
    return np.where(anchor > 30, 1.0, 0.0)


# Past the table's end, each size grows with the length to this power, much as its last rows do.
_TABLED = {main_anchor: 2.0, kedge_anchor: 2.0, main_chain: 1.0, main_rope: 1.0, kedge_chain: 1.0, kedge_rope: 1.0}


def _carried(length: Array) -> dict[Clause, Array]:
    within, beyond = np.minimum(length, _LENGTHS[-1]), np.maximum(length / _LENGTHS[-1], 1)
    return {table: np.ceil(table(within).value * beyond**power - 1e-9) for table, power in _TABLED.items()}


def gear(hull: Hull) -> Iterator[Mass]:
    has, bow = _carried(hull.length), point(0.88 * hull.length, 0.0, hull.depth)
    windlass = windlasses(has[main_anchor]).value * _WINDLASS_MASS * has[main_anchor]
    yield Mass("anchors and windlass", "gear", has[main_anchor] + has[kedge_anchor] + windlass, bow, 1.0)
    chain = _CHAIN_LEADER * (chain_mass(has[main_chain]) + chain_mass(has[kedge_chain]))
    rope = (cable_length(hull.length).value - _CHAIN_LEADER) * (rope_mass(has[main_rope]) + rope_mass(has[kedge_rope]))
    yield Mass("anchor cables", "gear", chain + rope, bow, 1.0)


def checks(hull: Hull) -> Iterator[Check]:
    tabled, has = hull.length <= _LENGTHS[-1], _carried(hull.length)
    for table, carried in has.items():
        needed = table(hull.length)
        yield needed.at_least(carried, where=tabled, governs=False, note=_SOURCE)
        yield needed.manual(where=~tabled, using={"weighed as": carried}, note=f"L is past the table. {_SOURCE}")
    yield cable_length(hull.length).info(note=_SOURCE)
    yield windlasses(has[main_anchor]).info(note=_SOURCE)
    yield securing(note=_SOURCE)
