"""A batch of craft: lines, arrangement and structure, weighed and floated when first asked."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.mass import Mass, total
from hullopt.gen.base.arrays import Array
from hullopt.gen.craft.lightship import Gear, lightship_masses, structure_masses
from hullopt.gen.craft.loading import FULL_LOAD, Afloat, Loading, otherwise_trimmed
from hullopt.gen.lines import Hull
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Structure

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Weights:
    """The masses of one set of scantlings, and whatever has been worked out from them."""

    arrangement: Arrangement
    structure: Structure
    gear: Gear
    memo: dict[Hashable, Any] = field(default_factory=dict)

    @property
    def used(self) -> bool:
        return "built" in self.__dict__

    @cached_property
    def built(self) -> list[Mass]:
        return structure_masses(self.structure)

    @cached_property
    def structure_mass(self) -> Array:
        return total(mass for mass in self.built if mass.group == "structure").kg

    @cached_property
    def items(self) -> list[Mass]:
        """What the lightship is made up of."""
        return lightship_masses(self.arrangement, self.structure, self.built, self.gear)

    @cached_property
    def lightship(self) -> Mass:
        return total(self.items, "lightship")


@dataclass(frozen=True, eq=False)
class Craft:
    """While scantlings are being chosen, `structure` runs ahead of the `weights` that set the loads."""

    arrangement: Arrangement
    structure: Structure
    weights: Weights
    density: Array  # of the water that it floats in
    densest: Array  # of any water that a book or the study puts it in, for pressures
    water: str = ""  # tells what is worked out in one water from that of another

    def in_water(self, density: Array, name: str) -> "Craft":
        return self if np.array_equal(density, self.density) else replace(self, density=density, water=name)

    @property
    def spec(self) -> CraftSpec:
        return self.arrangement.spec

    @property
    def hull(self) -> Hull:
        return self.arrangement.hull

    def __len__(self) -> int:
        return len(self.density)

    def reweighed(self) -> "Craft":
        return replace(self, weights=replace(self.weights, structure=self.structure, memo={}))

    def memo(self, name: Hashable, work: Callable[[], T]) -> T:
        """Do `work` once for these weights, in this water."""
        name = name, self.water
        if name not in self.weights.memo:
            self.weights.memo[name] = work()
        result: T = self.weights.memo[name]
        return result

    def remembers(self, name: Hashable) -> bool:
        return (name, self.water) in self.weights.memo

    def afloat(self, loading: Loading) -> Afloat:
        return self.memo(loading, lambda: Afloat(self.arrangement, self.weights.lightship, self.density, loading))

    @property
    def full_load(self) -> Afloat:
        return self.afloat(FULL_LOAD)

    @property
    def fully_loaded(self) -> list[Afloat]:
        """At full load, and trimmed otherwise: the persons spread out, cargo ashore, tanks empty, and at work."""

        def work() -> list[Afloat]:
            return [self.afloat(loading) for loading in otherwise_trimmed(self.arrangement, FULL_LOAD)]

        return self.memo(Craft.fully_loaded, work)

    @property
    def equipped_mass(self) -> Array:
        return equipped_mass(self.spec, self.weights.lightship.kg)


def equipped_mass(spec: CraftSpec, lightship: Array) -> Array:
    """kg with the engines and other fixed items, but no persons, stores or cargo."""
    mass: Array = np.sum([lightship, *(item.mass for item in spec.load.items)], axis=0)
    return mass
