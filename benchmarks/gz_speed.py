"""Free-trim GZ curves a second, beside NavalToolbox on the same meshes and cores.

    python benchmarks/gz_speed.py [--dtmb PATH] [STUDY ...]

Needs the `peer` extra. Our times include preparing each mesh; the peer's leave out loading it.
"""

import argparse
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import navaltoolbox
import numpy as np
import trimesh

from hullopt.gen.base.arrays import Array
from hullopt.gen.hydro import Curve, Floater, Mesh
from hullopt.gen.hydro.batch import thread_count

STUDIES = Path(__file__).parents[1] / "studies"
CRAFT = ("houseboat", "pontoon", "banca", "wooden")
HEELS = np.arange(0.0, 61.0, 5.0)
DENSITY = 1025.0
BATCH = 200


@dataclass(frozen=True)
class Case:
    name: str
    triangles: Array
    mass: float
    cog: Array


def study_case(path: Path) -> Case:
    """The middle hull of a study, at 40 % of its volume, with G at its top and 1 % of its length aft of its centre."""
    from hullopt.gen.forms import build_hull
    from hullopt.study import load_study

    mesh = build_hull(load_study(path).middle()).mesh
    triangles = mesh.triangles[0, mesh.weight[0] > 0]
    triangles = triangles[trimesh.triangles.area(triangles) > 0]
    cog = np.array([mesh.centroid[0, 0] - 0.01 * np.ptp(triangles[..., 0]), 0.0, triangles[..., 2].max()])
    return Case(path.stem, triangles, 0.4 * DENSITY * float(mesh.volume[0]), cog)


def dtmb_case(path: Path) -> Case:
    return Case("DTMB 5415", trimesh.load_mesh(path).triangles, 8_635_000.0, np.array([71.67, 0.0, 7.555]))


def seconds(job: Callable[[], object]) -> float:
    """The quickest of several runs, after one to warm up."""
    job()
    times: list[float] = []
    while len(times) < 5 or sum(times) < 0.5:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def ours(case: Case, n: int) -> Callable[[], Curve]:
    """A batch whose loads differ by up to 10 %, so that no two rows do the same work. The first is the case's own."""
    triangles = np.repeat(case.triangles[None], n, axis=0)
    mass, cog = case.mass * np.linspace(1.0, 0.9, n), np.tile(case.cog, (n, 1))
    return lambda: Floater(Mesh.of(triangles), mass, cog, DENSITY).curve(HEELS)


def peer(case: Case) -> Callable[[], list[float]]:
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "hull.stl")
        trimesh.Trimesh(**trimesh.triangles.to_kwargs(case.triangles)).export(path)
        calculator = navaltoolbox.StabilityCalculator(navaltoolbox.Vessel(navaltoolbox.Hull(path)), DENSITY)
    return lambda: calculator.gz_curve(case.mass, tuple(case.cog), list(HEELS)).values()


def columns_gz(case: Case, heel: float, trim: float, cells: int = 700) -> float:
    """GZ by brute force, to decide between the two: a grid of upright columns, sunk by bisection at the given trim."""
    turn = trimesh.transformations.euler_matrix(np.radians(heel), np.radians(trim), 0.0)[:3, :3]
    triangles = (case.triangles - case.cog) @ turn.T
    low, span = triangles.min(axis=(0, 1)), np.ptp(triangles, axis=(0, 1))
    # Each column is moved within its cell, so that no edge of the hull runs along a row of them.
    jitter = np.random.default_rng(0).random((cells, cells, 2))
    grid = low[:2] + (np.indices((cells, cells)).transpose(1, 2, 0) + jitter) * span[:2] / cells
    hits = []
    for corners in triangles:
        edges = corners[1:] - corners[0]
        facing = np.linalg.det(edges[:, :2])
        if abs(facing) > 1e-12:
            cell = ((corners[:, :2] - low[:2]) / span[:2] * cells).astype(int)
            (i, j), (k, m) = cell.min(axis=0), cell.max(axis=0) + 1
            near = grid[i:k, j:m].reshape(-1, 2)
            shares = (near - corners[0, :2]) @ np.linalg.inv(edges[:, :2])
            inside = (shares >= 0).all(axis=1) & (shares.sum(axis=1) < 1)
            z = corners[0, 2] + shares[inside] @ edges[:, 2]
            hits.append(np.stack([near[inside, 1], z, np.full_like(z, np.sign(facing))]))
    y, z, sign = np.concatenate(hits, axis=1)
    below, above = low[2], low[2] + span[2]
    for _ in range(40):
        level = (below + above) / 2
        wet = sign * np.minimum(z - level, 0) * span[0] * span[1] / cells**2
        below, above = (level, above) if wet.sum() < case.mass / DENSITY else (below, level)
    return float(-(wet @ y) / wet.sum())


def compare(case: Case) -> float:
    """Print one row, and return how many times faster a batch is."""
    theirs, single = peer(case), ours(case, 1)
    peer_time, single_time, batch_time = seconds(theirs), seconds(single), seconds(ours(case, BATCH)) / BATCH
    curve, their_gz = single(), np.array(theirs())
    worst = int(np.abs(curve.gz[0] - their_gz).argmax())
    gz, brute = curve.gz[0, worst], columns_gz(case, HEELS[worst], curve.trim[0, worst])
    print(
        f"| {case.name} | {len(case.triangles)} | {1 / peer_time:,.0f} | {1 / batch_time:,.0f} "
        f"| {peer_time / batch_time:.0f} | {peer_time / single_time:.0f} "
        f"| {1e3 * abs(gz - their_gz[worst]):.1f} at {HEELS[worst]:.0f}° "
        f"| {1e3 * abs(gz - brute):.1f} | {1e3 * abs(their_gz[worst] - brute):.1f} |"
    )
    return peer_time / batch_time


def tenfold(case: Case) -> Case:
    """The same surface in ten times the triangles: each is cut into a fan from its first corner."""
    a, b, c = case.triangles.transpose(1, 0, 2)[:, :, None]
    edge = b + (c - b) * np.linspace(0, 1, 11)[:, None]
    fans = np.stack(np.broadcast_arrays(a, edge[:, :-1], edge[:, 1:]), axis=2)
    return replace(case, triangles=fans.reshape(-1, 3, 3))


def cost(job: Callable[[], object]) -> Array:
    """Seconds, and the peak of memory allocated."""
    elapsed = seconds(job)
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return np.array([elapsed, peak])


def scale(case: Case) -> None:
    n = min(BATCH, 200_000 // len(case.triangles))
    base = cost(ours(case, n))
    growth = [*cost(ours(case, 10 * n)) / base, *cost(ours(tenfold(case), n)) / base]
    print(f"| {case.name} | {n} | " + " | ".join(f"{factor:.1f}" for factor in growth) + " |")


def header(*titles: str) -> None:
    print("\n| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("studies", nargs="*", type=Path, default=[STUDIES / f"{craft}.yaml" for craft in CRAFT])
    parser.add_argument("--dtmb", type=Path, help="an STL of DTMB 5415 in metres, x from the aft perpendicular")
    arguments = parser.parse_args()
    studies = [study_case(path) for path in arguments.studies]
    ships = [dtmb_case(arguments.dtmb)] if arguments.dtmb else []

    print(f"{len(HEELS)} heels, free trim, batches of {BATCH}, {thread_count()} threads.")
    header(
        *("Hull", "Triangles", "Peer, curves/s", "hullopt, curves/s", "Ratio, batch", "Ratio, one curve"),
        *("Greatest difference, mm", "hullopt from brute force there, mm", "Peer from brute force, mm"),
    )
    ratios = [compare(case) for case in studies + ships]
    print(f"\nGeometric mean of the batch ratios over the studies: {np.exp(np.log(ratios[: len(studies)]).mean()):.0f}")
    header("Hull", "Batch", "10 × batch: time", "memory", "10 × triangles: time", "memory")
    for case in studies + ships:
        scale(case)


if __name__ == "__main__":
    main()
