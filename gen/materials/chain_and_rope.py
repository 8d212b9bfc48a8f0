"""Masses of chain and rope, which no book gives; these are makers' usual figures."""

from hullopt.gen.base.arrays import Array


def chain_mass(diameter: Array) -> Array:
    """kg/m of short-link chain of this bar diameter in mm."""
    return 0.0225 * diameter**2


def rope_mass(diameter: Array) -> Array:
    """kg/m of polyamide rope of this diameter in mm."""
    return 0.00065 * diameter**2
