"""Chooses each part's size: the lightest in stock that passes the same checks the verdict is made of.

Parts are sized one by one, and members again together with those that carry them. Those that fail the frame analysis
are then stepped up. Where the structure still fails as a whole, so are the parts that help most for their weight. Each
round leaves a settled design alone, so no design depends on the others in its batch.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Part
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size
from hullopt.optimize.evaluate.stepping_up import stepped_up, with_items
from hullopt.optimize.evaluate.stiffening import stiffened
from hullopt.rules.core import Book, Check

# Loads follow the draught and the draught follows the sizes. After the free sweeps sizes may only grow, which ends it.
_FREE_SWEEPS = 3
_MOST_SWEEPS = 12
_MOST_ROUNDS = 6
_MOST_SHALLOWER = 4
_FREE_ANALYSES = 3  # a stiffer member relieves its neighbours
_MOST_ANALYSES = 12

Chosen = dict[str, Indices]  # by part: each design's item in the stock
Passing = dict[str, Flags]  # by part: the items (K, n) that pass its own checks


def part_checks(books: Sequence[Book], craft: Craft, part: Part[Size]) -> Iterator[Check]:
    for book in books:
        own = book.in_its_water(craft)
        for each in part.in_each_case():
            name = "" if each.case is None else each.case.name
            for check in book.part_checks(own, each):
                yield replace(check, condition=", ".join(filter(None, (name, check.condition)))) if name else check


def sized(craft: Craft, books: Sequence[Book]) -> Craft:
    """The craft with every free part sized, and weighed as such."""
    craft, chosen, passing = _settled(craft, books, {})
    if not _same(least := _shallower(craft, books, chosen, passing), chosen):
        craft, chosen, passing = _settled(with_items(craft, least).reweighed(), books, least)
    # The frames come first: the plating that they ask for often spares the costlier criteria on the whole a round.
    changed = np.ones(len(craft), bool)
    for turn in range(_MOST_ROUNDS):
        before = chosen
        craft, stiffer = _framed(craft, books, chosen, passing, 0 if turn else _FREE_ANALYSES)
        if not _same(stiffer, chosen):
            craft, chosen, passing = _settled(craft, books, stiffer)
        elif turn:
            break
        if turn:
            changed = np.any([chosen[key] != before[key] for key in chosen], axis=0)
        elif not _same(least := _relieved(craft, books, before, chosen, passing), chosen):
            craft, chosen, passing = _settled(with_items(craft, least).reweighed(), books, least)
        craft, chosen, passing = _as_a_whole(craft, books, chosen, passing, changed)
    return craft


def _framed(craft: Craft, books: Sequence[Book], chosen: Chosen, passing: Passing, free: int) -> tuple[Craft, Chosen]:
    """Until the frame analysis asks for no more. In the first `free` rounds, a part may step back to `chosen`."""
    least = chosen
    for analysis in range(_MOST_ANALYSES):
        stiffer = stiffened(craft, books, chosen, least if analysis < free else chosen, passing)
        if _same(stiffer, chosen):
            break
        craft, chosen = with_items(craft, stiffer).reweighed(), stiffer
    return craft, chosen


def _relieved(craft: Craft, books: Sequence[Book], before: Chosen, chosen: Chosen, passing: Passing) -> Chosen:
    """Thicker plating may let a member on it be lighter, and then those that carry it. None gets any deeper."""
    least = dict(chosen)
    for key, index in chosen.items():
        member = craft.structure.parts[key]
        if not isinstance(member, Member) or not isinstance(member.stock, Section):
            continue
        eased, fits = np.zeros(len(craft), bool), passing[key]
        if member.on in chosen:
            eased |= chosen[member.on] > before[member.on]
        if member.carries in chosen and (lighter := least[member.carries] < chosen[member.carries]).any():
            eased |= lighter
            fits = np.where(lighter, _shortfall(craft, books, member) == 0, fits)
        fits = fits & (member.stock.height[:, None] <= member.stock.height[index]) & eased & (index == before[key])
        least[key] = np.where(fits.any(axis=0), np.minimum(fits.argmax(axis=0), index), index)
        craft = with_items(craft, {key: least[key]})
    return least


def _as_a_whole(
    craft: Craft, books: Sequence[Book], chosen: Chosen, passing: Passing, where: Flags
) -> tuple[Craft, Chosen, Passing]:
    for _ in range(_MOST_ROUNDS):
        higher = stepped_up(craft, books, chosen, passing)
        if _same(least := {key: np.where(where, higher[key], chosen[key]) for key in chosen}, chosen):
            break
        craft, chosen, passing = _settled(with_items(craft, least).reweighed(), books, least)
    return craft, chosen, passing


def _settled(craft: Craft, books: Sequence[Book], chosen: Chosen) -> tuple[Craft, Chosen, Passing]:
    """Sweeps the parts until their sizes agree with the loads. Sizes already `chosen`, and weighed, may only grow."""
    free_sweeps = 0 if chosen else _FREE_SWEEPS
    passing: Passing = {}
    for sweep in range(_MOST_SWEEPS):
        before, chosen = chosen, {}
        for key, part in craft.structure.parts.items():
            if part.stock is not None:
                shortfall = _shortfall(craft, books, part)
                too_light = np.arange(len(shortfall))[:, None] < (before[key] if sweep >= free_sweeps else 0)
                # Where nothing in stock passes, this is the item that comes nearest.
                chosen[key] = np.where(too_light, np.inf, shortfall).argmin(axis=0) * part.present
                passing[key] = (shortfall == 0) & part.present
                craft = with_items(craft, {key: chosen[key]})
        if before and _same(before, chosen):
            break
        loads_followed, craft = craft.weights.used, craft.reweighed()
        if not loads_followed:
            break
    return craft, chosen, passing


def _shortfall(craft: Craft, books: Sequence[Book], part: Part[Size]) -> Array:
    """How far each item in stock (K, n) is from passing."""
    assert part.stock is not None
    items = np.arange(len(part.stock.unit_mass(part.material)))[:, None]
    shortfall = np.zeros((len(items), len(craft)))
    if part.present.any():
        for check in part_checks(books, craft, replace(part, size=part.stock.take(items))):
            shortfall += check.shortfall
    return shortfall


def _shallower(craft: Craft, books: Sequence[Book], chosen: Chosen, passing: Passing) -> Chosen:
    """A heavier but shallower member is taken where the members that carry it then save more than it costs."""
    for key in list(chosen):
        member, carriers = craft.structure.parts[key], _carriers(craft, key, chosen)
        if not carriers or not isinstance(member.stock, Section):
            continue
        index, heights = chosen[key], member.stock.height
        for _ in range(_MOST_SHALLOWER):
            lower = passing[key] & (heights[:, None] < heights[index])
            passes = lower.any(axis=0)
            if not passes.any():
                break
            index = np.where(passes, lower.argmax(axis=0), index)
            tried, items, fits = with_items(craft, {key: index}), {key: index}, {}
            for carrier in carriers:
                part = tried.structure.parts[carrier]
                fits[carrier] = (_shortfall(tried, books, part) == 0) & part.present
                items[carrier] = fits[carrier].argmax(axis=0)
                passes &= fits[carrier].any(axis=0) | ~part.present
                tried = with_items(tried, {carrier: items[carrier]})
            better = passes & (_mass(tried, items) < _mass(craft, items) - 1e-6)
            chosen = chosen | {name: np.where(better, item, chosen[name]) for name, item in items.items()}
            passing = passing | {name: np.where(better, flags, passing[name]) for name, flags in fits.items()}
            craft = with_items(craft, {name: chosen[name] for name in items})
    return chosen


def _carriers(craft: Craft, key: str, free: Iterable[str]) -> list[str]:
    """The free members that carry this one, and those that carry them, in the order they are sized."""
    chain = [key]
    for part in craft.structure:
        if isinstance(part, Member) and part.carries in chain and part.key in free:
            chain.append(part.key)
    return chain[1:]


def _mass(craft: Craft, keys: Iterable[str]) -> Array:
    parts = [craft.structure.parts[key] for key in keys]
    mass: Array = np.sum([part.mass * (1 + part.fittings) for part in parts], axis=0)
    return mass


def _same(one: Chosen, other: Chosen) -> bool:
    return all(np.array_equal(one[key], other[key]) for key in other)
