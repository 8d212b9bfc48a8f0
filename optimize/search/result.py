"""What a search returns."""

from dataclasses import dataclass, field

from hullopt.optimize.evaluate.design import Design
from hullopt.optimize.study import Study


@dataclass(frozen=True)
class SeedRun:
    """What one seed found by itself."""

    seed: int
    evaluations: int
    front: list[dict[str, float]]  # the objectives of each design, by name
    best: dict[str, float]  # of each objective; empty if nothing complied
    hypervolume_share: float  # of the front that all seeds make together


@dataclass(frozen=True, eq=False)
class Result:
    study: Study
    front: list[Design]  # compliant, best on the first objective first
    nearest: Design | None  # only when nothing complies
    picks: dict[str, Design]  # "least structure_mass", "greatest floor_area", "knee"; one design may have several
    seed: int
    evaluations: int
    search_seconds: float
    stopped: str  # "converged", "evaluation limit" or "every layout tried"
    seeds: list[SeedRun] = field(default_factory=list)  # empty for one seed
    on_bounds: dict[str, dict[str, str]] = field(default_factory=dict)  # design, searched value: "min" or "max"
    jobs: int = 1  # local processes that the search used, which stay ready for a while
