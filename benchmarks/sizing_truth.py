"""Sizing from stock against enumerating the scantlings themselves.

    python benchmarks/sizing_truth.py [--layouts 3] [--sets 30000] [CRAFT_OR_STUDY ...]

Layouts are taken from along each study's front. Every set of scantlings that is lighter than the sized one goes
through all the checks, in two ways: any two parts over their whole stock, and the heaviest parts all at once,
each over the stock items next to its own.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np
from search_grids import arguments, header, row, searched

from hullopt.gen.base.arrays import Array, Indices
from hullopt.optimize.evaluate.batch import craft_checks, unsized_craft
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.evaluate.own_checks import OwnChecks
from hullopt.optimize.search import search
from hullopt.study import load_study


class Scantlings:
    """Sets of scantlings for one layout. A set is a row, with an index into its stock for each free part."""

    def __init__(self, design: Design) -> None:
        self.design, structure = design, design.craft.structure
        self.parts = [part for part in structure if part.stock is not None and part.present[0]]
        self.masses, chosen = [], []  # of each part, for each item of its stock
        for part in self.parts:
            unit = part.stock.unit_mass(part.material)
            self.masses.append(unit * part.place.measure.amount[0] * (1 + part.fittings) * (part.group == "structure"))
            chosen.append([part.stock.label(item) for item in range(len(unit))].index(part.size.label(0)))
        self.sized = np.array(chosen)

    def mass(self, sets: Indices) -> Array:
        return np.sum([masses[column] for masses, column in zip(self.masses, sets.T, strict=True)], axis=0)

    def lighter(self, choices: dict[int, Indices]) -> Indices:
        """Every combination of the choices, with the other parts as sized."""
        grid = np.stack(np.meshgrid(*choices.values(), indexing="ij"), axis=-1).reshape(-1, len(choices))
        sets = np.tile(self.sized, (len(grid), 1))
        sets[:, list(choices)] = grid
        return sets[self.mass(sets) < self.mass(self.sized[None]) - 1e-6]

    def pairs(self) -> Iterator[Indices]:
        for pair in combinations(range(len(self.parts)), 2):
            yield self.lighter({part: np.arange(len(self.masses[part])) for part in pair})

    def together(self, most: int) -> tuple[Indices, int]:
        """The sets, and how many parts vary in them."""
        heaviest = sorted(range(len(self.parts)), key=lambda part: -self.masses[part][self.sized[part]])
        choices, count = {}, 1
        for part in heaviest:
            near = np.flatnonzero(np.abs(np.arange(len(self.masses[part])) - self.sized[part]) <= 1)
            if count * len(near) <= most:
                choices[part], count = near, count * len(near)
        return self.lighter(choices), len(choices)

    def passing(self, sets: Indices) -> Indices:
        spec = self.design.study.bind(np.tile(self.design.genes, (len(sets), 1)))
        books = (*spec.rules.books, OwnChecks())
        with np.errstate(all="ignore"):
            craft = unsized_craft(spec, books)
            items = {part.key: column for part, column in zip(self.parts, sets.T, strict=True)}
            for part in [part for part in craft.structure if part.stock is not None]:
                fixed = replace(part, size=part.stock.take(items.get(part.key, 0 * sets[:, 0])), stock=None)
                craft = replace(craft, structure=craft.structure.with_part(fixed))
            craft = craft.reweighed()
            passes = sum(check.shortfall for check in craft_checks(craft, books)) == 0
            if passes.any():
                slow = [
                    check.shortfall for book in books for check in book.costly_checks(book.in_its_water(craft), passes)
                ]
                passes &= sum(slow) == 0
        return sets[passes]

    def saving(self, sets: Indices) -> str:
        """By the lightest that passes."""
        assert len(self.passing(self.sized[None])), "the sized set must pass by the same test"
        batches = np.array_split(sets, 1 + len(sets) // self.design.study.batch_size) if len(sets) else []
        found = np.vstack([self.sized[None], *map(self.passing, batches)])
        best = found[self.mass(found).argmin()]
        kg = (self.mass(self.sized[None]) - self.mass(best[None]))[0]
        changed = [part.name for part, ours, other in zip(self.parts, self.sized, best, strict=True) if ours != other]
        share = kg / self.design.metrics["structure_mass"]
        return f"{kg:.1f} kg, {share:.2%}: {', '.join(changed)}" if changed else "none"


def main() -> None:
    given = arguments(__doc__, layouts=3, sets=30_000)
    header(
        *("Study", "Structure, kg", "Parts", "Lighter sets, by pairs", "Best saving that passes"),
        *("Parts varied at once", "Lighter sets", "Best saving that passes"),
    )
    for path in given.studies:
        for design in search(searched(load_study(path), evaluations=3000, front_size=given.layouts)).front:
            scantlings = Scantlings(design)
            pairs = np.unique(np.vstack(list(scantlings.pairs())), axis=0)
            together, varied = scantlings.together(given.sets)
            row(
                *(path.stem, f"{design.metrics['structure_mass']:,.0f}", len(scantlings.parts)),
                *(f"{len(pairs):,}", scantlings.saving(pairs), varied, f"{len(together):,}"),
                scantlings.saving(together),
            )


if __name__ == "__main__":
    main()
