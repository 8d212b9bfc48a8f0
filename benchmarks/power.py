"""What resistance and power add to one design.

    python benchmarks/power.py

Time is on one core, for random layouts in batches of the size that a search uses, and the quickest of five.
"""

import os

os.environ["NUMBA_NUM_THREADS"] = "1"

import time

import numpy as np
from search_grids import STUDIES, header, row

from hullopt.gen.base.arrays import Array
from hullopt.optimize.evaluate.batch import batches, evaluate_batch
from hullopt.optimize.evaluate.metrics import AT_SPEED, metrics
from hullopt.optimize.search.space import Space
from hullopt.optimize.study import Study
from hullopt.study import load_study

DESIGNS, TRIES = 1000, 5


def main() -> None:
    header("Study", "Method", "The rest of a design, ms", "Power, ms", "Of the rest")
    for name, method in (("banca-power", "michell"), ("launch-power", "holtrop"), ("houseboat", "bluff")):
        written = load_study(STUDIES / f"{name}.yaml").written
        study = load_study(written | {"objectives": {"structure_mass": "min"}, "limits": {}})
        space = Space(study.variables)
        genes = space.genes(space.random(DESIGNS, np.random.default_rng(1)))
        rest, power = 1000 * np.min([seconds(study, genes) for _ in range(TRIES)], axis=0) / DESIGNS
        row(f"`{name}.yaml`", method, f"{rest:.2f}", f"{power:.2f}", f"{power / rest:.2f}")


def seconds(study: Study, genes: Array) -> tuple[float, float]:
    """No design's verdict is asked for, so the rest leaves out the slow checks, and with them all work on power."""
    rest = power = 0.0
    for rows in batches(study, genes):
        started = time.process_time()
        batch = evaluate_batch(study, genes[rows], matters=lambda values: np.zeros(len(values["lightship"]), bool))
        checked = time.process_time()
        with np.errstate(all="ignore"):
            metrics(batch.craft, AT_SPEED)
        rest, power = rest + checked - started, power + time.process_time() - checked
    return rest, power


if __name__ == "__main__":
    main()
