"""A long hull of solid laminate, which the houseboat book leaves free to be as thin as its panels allow."""

from collections.abc import Iterable, Iterator

from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.craft import Craft
from hullopt.rules.core import Book, Check
from hullopt.rules.good_practice.clauses import clause

_LONG_HULL = 12


@clause("1.9", "hull section modulus", unit="cm3")
def solid_hull_modulus(W_k: Array) -> Array:
    """Above 12 m a solid laminate hull has the W_k that PRS Houseboats 2.6.22 asks of a sandwich one, since its thin
    deck buckles sooner."""
    return W_k


def strength_checks(craft: Craft, books: Iterable[Book]) -> Iterator[Check]:
    long = craft.hull.length > _LONG_HULL
    if craft.spec.structure.material.kind == "grp" and long.any():
        for needed, provided in filter(None, (book.solid_laminate_modulus(craft) for book in books)):
            yield solid_hull_modulus(needed).at_least(provided, where=long, using=needed.inputs)
