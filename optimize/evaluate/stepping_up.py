"""Steps up the parts that cost least weight, until a structure passes the criteria on it as a whole.

All the trials of a step are made in one call: the books see sizes of shape (trials, designs), under fixed loads.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, Indices
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.laminate.sizes import Layup
from hullopt.gen.structure.parts import Member, Plate
from hullopt.rules.core import Book, Check

# Counted in items that pass the part's own checks. Sections are not in order of strength, so some steps are long.
_PLATE_STEPS = (1, 2)
_SECTION_STEPS = (1, 2, 4, 8)
_MOST_STEPS = 24
_LEAST_GAIN = 1e-4  # in the summed shortfall, unless the step ends it


@dataclass(frozen=True, eq=False)
class _Ladder:
    """The items (K, n) that one part may take, lightest first and padded with the last, and the part's mass at each."""

    key: str
    items: Indices
    mass: Array
    steps: tuple[int, ...]


def stepped_up(
    craft: Craft, books: Sequence[Book], chosen: Mapping[str, Indices], passing: Mapping[str, Flags]
) -> dict[str, Indices]:
    """Each part's item in stock, no lighter than `chosen`. A design that cannot be mended is brought nearer."""
    checks = [check for check in _checks(craft, books) if check.judged]
    shortfall = sum((check.shortfall for check in checks), np.zeros(len(craft)))
    named = {check.part for check in checks}
    keys = [
        part.key
        for part in craft.structure
        if part.key in chosen and (part.key in named or (isinstance(part, Plate | Member) and part.runs_along))
    ]
    if not shortfall.any() or not keys:
        return dict(chosen)
    climb = _Climb(craft, books, [_ladder(craft, key, chosen[key], passing[key]) for key in keys])
    rungs, shortfall = climb.up(shortfall)
    return {**chosen, **climb.items(climb.down(rungs, shortfall == 0))}


def with_items(craft: Craft, items: Mapping[str, Indices]) -> Craft:
    """The craft with these parts at these items of their stock, under the same loads."""
    structure = craft.structure
    for key, index in items.items():
        part = structure.parts[key]
        assert part.stock is not None
        structure = structure.with_part(replace(part, size=part.stock.take(index)))
    return replace(craft, structure=structure)


def _checks(craft: Craft, books: Sequence[Book]) -> Iterator[Check]:
    for book in books:
        yield from book.strength_checks(book.in_its_water(craft))


def _ladder(craft: Craft, key: str, chosen: Indices, passing: Flags) -> _Ladder:
    part, index = craft.structure.parts[key], np.arange(len(passing))[:, None]
    assert part.stock is not None
    allowed = (index == chosen) | (passing & (index > chosen))
    if isinstance(part.stock, Layup):  # a thicker core adds nothing to the hull girder, so each rung has more skin
        skins = part.stock.skins.round(6)[:, None] * allowed
        allowed = np.diff(np.maximum.accumulate(skins, axis=0), axis=0, prepend=0) > 0
    items = np.maximum.accumulate(np.sort(np.where(allowed, index, len(index)), axis=0) % len(index), axis=0)
    mass = part.stock.unit_mass(part.material)[items] * part.place.measure.amount * (1 + part.fittings)
    return _Ladder(key, items, mass, _PLATE_STEPS if isinstance(part, Plate) else _SECTION_STEPS)


@dataclass(frozen=True, eq=False)
class _Climb:
    """Rungs are (parts, n), or (parts, trials, n): how far up its ladder each part is."""

    craft: Craft
    books: Sequence[Book]
    ladders: list[_Ladder]

    def items(self, rungs: Indices) -> dict[str, Indices]:
        designs = np.arange(len(self.craft))
        return {ladder.key: ladder.items[rung, designs] for ladder, rung in zip(self.ladders, rungs, strict=True)}

    def up(self, shortfall: Array) -> tuple[Indices, Array]:
        """Takes the step that mends most for each kilogram, again and again."""
        designs = np.arange(len(self.craft))
        rungs = np.zeros((len(self.ladders), len(designs)), np.intp)
        for _ in range(_MOST_STEPS):
            trials, left, added = self._try(rungs, 1)
            gain = shortfall - left
            helps = (gain > _LEAST_GAIN) | ((gain > 0) & (left == 0))
            best = np.where(helps, np.log(gain / np.maximum(added, 1e-6)).round(6), -np.inf).argmax(axis=0)
            moves = helps[best, designs]
            rungs = np.where(moves, trials[:, best, designs], rungs)
            shortfall = np.where(moves, left[best, designs], shortfall)
            if not (moves & (shortfall > 0)).any():
                break
        return rungs, shortfall

    def down(self, rungs: Indices, mended: Flags) -> Indices:
        """Takes back early steps that later ones have made needless, the heaviest first."""
        designs = np.arange(len(self.craft))
        moves = mended & rungs.any(axis=0)
        for _ in range(_MOST_STEPS):
            if not moves.any():
                break
            trials, left, added = self._try(rungs, -1)
            spare = (left == 0) & (trials != rungs[:, None]).any(axis=0)
            best = np.where(spare, added.round(6), np.inf).argmin(axis=0)
            moves = moves & spare[best, designs]
            rungs = np.where(moves, trials[:, best, designs], rungs)
        return rungs

    def _try(self, rungs: Indices, way: int) -> tuple[Indices, Array, Array]:
        """Moves one part at a time. Gives each trial's rungs, its shortfall and the mass that it adds."""
        designs = np.arange(len(self.craft))
        moves = [(k, way * step) for k, ladder in enumerate(self.ladders) for step in ladder.steps]
        trials, added = np.repeat(rungs[:, None], len(moves), axis=1), np.empty((len(moves), len(designs)))
        for trial, (k, step) in enumerate(moves):
            mass = self.ladders[k].mass
            trials[k, trial] = np.clip(rungs[k] + step, 0, len(mass) - 1)
            added[trial] = mass[trials[k, trial], designs] - mass[rungs[k], designs]
        checks = _checks(with_items(self.craft, self.items(trials)), self.books)
        return trials, sum((check.shortfall for check in checks), np.zeros_like(added)), added
