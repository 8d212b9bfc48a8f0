"""What the frame analysis and the shell model cost, and how the metal fronts stand up in the shell model.

python benchmarks/real_loads.py [--only cost|fronts] [STUDY ...]
"""

import argparse
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
from joblib import Parallel, delayed
from search_grids import STUDIES, header, row

from hullopt import check_design
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.parts import Member
from hullopt.optimize.evaluate import stiffening
from hullopt.optimize.evaluate.batch import batches, evaluate_batch, sized_craft
from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.search import search
from hullopt.optimize.search.scores import signs
from hullopt.optimize.stress import stress_of
from hullopt.study import dump_design, load_study
from studies import measure

METAL_STUDIES = ("houseboat", "houseboat-materials", "pontoon", "pontoon-unece", "pontoon-tubes")
TRIED = 20
BUSY = 0.25  # of yield: the two models are compared in members that reach this


@contextmanager
def no_frame_analysis() -> Iterator[None]:
    with patch.object(stiffening, "is_framed", lambda craft: False):
        yield


def quickest(work: Any, designs: int) -> float:
    """ms for each design."""
    times = []
    for _ in range(5):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return 1000 * min(times) / designs


def cost() -> None:
    study, rng = load_study(STUDIES / "houseboat.yaml"), np.random.default_rng(0)
    genes = np.column_stack([rng.integers(0, variable.size, 2000) for variable in study.variables]).astype(float)
    kinds = [genes[rows] for rows in batches(study, genes)]

    def whole() -> None:
        for kind in kinds:
            evaluate_batch(study, kind)

    whole()
    with_frames = quickest(whole, len(genes))
    with no_frame_analysis():
        without = quickest(whole, len(genes))
        unanalysed = [
            [(spec := study.bind(kind), sized_craft(spec, spec.rules.books)[0]) for kind in kinds] for _ in range(5)
        ]

    def once() -> None:
        for spec, craft in unanalysed.pop():
            craft.weights.memo.clear()
            books = spec.rules.books
            for part in craft.structure:
                sum(check.shortfall for check in stiffening.frame_checks(craft, books, part))

    with np.errstate(all="ignore"):
        analysis = quickest(once, len(genes))
    header("For each of 2,000 random houseboats", "ms", "Of the rest")
    row("everything but the frame analysis", f"{without:.2f}", "1")
    for name, ms in (
        ("the frame analysis, with its rows", analysis),
        ("with the sizing that it asks for", with_frames - without),
    ):
        row(name, f"{ms:.2f}", f"{ms / without:.2f}")

    longest = study.fixed(np.array([variable.bounds[1] * variable.numeric for variable in study.variables]))
    with tempfile.TemporaryDirectory() as scratch:
        design = Path(scratch, "design.yaml")
        design.write_text(dump_design(check_design(longest).written()), encoding="utf-8")
        seconds, peak = measure("-m", "hullopt", "stress", design, "-o", Path(scratch, "stress"))
    print(f"\n`hullopt stress` on the 15 × 5 m houseboat, with its files: {seconds:.0f} s and {peak:,.0f} MB.")


def by_shells(written: dict[str, Any]) -> tuple[float, float, bool, list[float], list[float]]:
    """The greatest share of yield in any member, the least buckling factor, and whether it is within the allowables.

    Then the frame analysis over the shell model: for each busy member's stress, and for the pillar load.
    """
    design = check_design(written)
    shells, parts = stress_of(design), design.craft.structure.parts
    frames = design.batch.spec.rules.books[-1].frame_results(design.craft)  # type: ignore[attr-defined]
    by_shell = {key: max(case.stress[key] for case in shells.cases) for key in shells.cases[0].stress}
    shares = {key: stress / parts[key].material.yield_strength for key, stress in by_shell.items()}
    stresses = [
        max(case.stress[key] for case in frames) / by_shell[key]
        for key in frames[0].stress
        if isinstance(parts[key], Member) and shares.get(key, 0) > BUSY and not key.endswith("_stiffener")
    ]
    pillar = max(case.pillar_load for case in shells.cases)
    pillars = [max(case.pillar_load for case in frames) / pillar] if pillar else []
    return (
        max(shares.values()),
        min(case.buckling_factor or np.inf for case in shells.cases),
        shells.passed,
        stresses,
        pillars,
    )


def points(front: list[Design]) -> np.ndarray:
    """The mass, and what a design gives for it. Against cost, only the lightest is compared."""
    objectives = front[0].study.template.objectives
    found = signs(front[0].study) * [[(each.metrics | each.searched)[name] for name in objectives] for each in front]
    return found[:1, :1] if "cost" in objectives else found


def searched_without(name: str) -> np.ndarray:
    with no_frame_analysis():
        return points(search(load_study(STUDIES / f"{name}.yaml"), jobs=1).front)


def gained(front: np.ndarray, before: np.ndarray) -> np.ndarray:
    """For each design that the front had, how much heavier the lightest now is that is no worse in anything else."""
    rivals = [front[(front[:, 1:] <= each[1:] + 1e-9).all(axis=1), 0] for each in before]
    return np.array([masses.min() / each[0] - 1 for masses, each in zip(rivals, before, strict=True) if len(masses)])


def spread(values: list[float]) -> str:
    return "{:.2f} ({:.2f} to {:.2f})".format(*np.percentile(values, [50, 0, 100])) if values else "none"


def fronts(names: list[str]) -> None:
    header(
        "Front",
        "Tried",
        "Greatest stress, of yield",
        "Least buckling factor",
        "Within the allowables",
        "Frames over shells: members",
        "Pillar load",
        "Weight gained: mean, greatest",
    )
    for name in names:
        front = search(load_study(STUDIES / f"{name}.yaml")).front
        metal = [each for each in front if each.batch.spec.structure.material.kind in METALS]
        tried = (
            [metal[k] for k in np.unique(np.linspace(0, len(metal) - 1, TRIED).round().astype(int))] if metal else []
        )
        tasks = [delayed(searched_without)(name), *(delayed(by_shells)(each.written()) for each in tried)]
        before, *found = Parallel(2, batch_size=1)(tasks)
        gain = gained(points(front), before)
        weight = f"{100 * gain.mean():.1f} %, {100 * gain.max():.1f} %"
        if not found:
            row(f"`{name}.yaml`", f"0 of {len(front)}", *[""] * 5, weight)
            continue
        shares, factors, passed, stresses, pillars = zip(*found, strict=True)
        compared = (spread([value for each in lists for value in each]) for lists in (stresses, pillars))
        row(
            f"`{name}.yaml`",
            f"{len(tried)} of {len(metal)}",
            f"{max(shares):.2f}",
            f"{min(factors):.2f}",
            sum(passed),
            *compared,
            weight,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("studies", nargs="*", default=METAL_STUDIES, help="names of shipped studies")
    parser.add_argument("--only", choices=("cost", "fronts"))
    given = parser.parse_args()
    if given.only != "fronts":
        cost()
    if given.only != "cost":
        fronts(given.studies)


if __name__ == "__main__":
    main()
