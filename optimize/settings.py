"""The `search` and `growth` sections of a study."""

from typing import Annotated

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Model, Number, Word, key

BROOD = 3  # new layouts in a generation, for each member of the population


class SearchSpec(Model):
    method: Annotated[str, Word(("evolve", "exhaustive"), searchable=False)] = key(
        "evolve", "`evolve` breeds and polishes designs; `exhaustive` tries every layout of a grid."
    )
    seed: int = key(1, "The same seed gives the same front.", ge=0)
    seeds: int = key(1, "Independent searches, from `seed` upward, whose fronts are joined.", ge=1, le=100)
    population: int = key(200, "Designs kept from one generation to the next.", ge=4, le=20_000)
    evaluations: int | None = key(
        None,
        "The most layouts that one seed may try: by default a tenth of the grid, within 10,000 to 30,000. "
        "For `exhaustive`, the largest grid accepted: by default 5,000,000.",
        ge=1,
        le=1_000_000_000,
    )
    front_size: int = key(100, "The most designs on the front; a longer one is thinned evenly.", ge=1, le=10_000)


class GrowthSpec(Model):
    mass: Annotated[Array, Number("", 0, 1)] = key(0, "Share by which the lightship grows, such as `10%`.")
    rise: Annotated[Array, Number("m", 0, 5)] = key(0, "Rise of the lightship's centre of gravity.")


class SearchKeys(Model):
    """Top-level keys that bear on the search."""

    growth: GrowthSpec | None = key(None, "Designs must comply as drawn, and also after this growth.")
