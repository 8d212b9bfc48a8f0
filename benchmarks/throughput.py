"""How fast whole designs are searched, how that scales, and how soon `hullopt check` answers.

    python benchmarks/throughput.py [--dtmb PATH] [--only speed|peer|scaling|start] [CRAFT ...]

`--dtmb` is an STL of DTMB 5415, for the comparison with NavalToolbox; it needs the `peer` extra.
"""

import argparse
import compileall
import json
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path
from unittest.mock import patch

import numpy as np
from search_grids import CRAFT, STUDIES, header, row, searched

from hullopt.optimize.search import evolve, search
from hullopt.optimize.study import Study
from hullopt.study import load_study

CASES = Path(__file__).parents[1] / "tests" / "cases"
# Prints the modules outside hullopt that one check loads.
LIBRARIES = """
import json, sys
from hullopt.cli import main
try:
    main(["check", sys.argv[1]])
except SystemExit:
    print(json.dumps([name for name in sys.modules if not name.startswith(("hullopt", "__"))]))
"""
IMPORTS = """
import contextlib, importlib, json, sys
for name in json.load(sys.stdin):
    with contextlib.suppress(ImportError):
        importlib.import_module(name)
"""


def warmed(craft: str) -> Study:
    study = load_study(STUDIES / f"{craft}.yaml")
    search(searched(study, evaluations=200))
    return study


def speed(crafts: list[str]) -> None:
    header("Study", "Evaluations", "Stopped", "Seconds", "Designs a second", "Front")
    for craft in crafts:
        result = search(warmed(craft))
        count, seconds = result.evaluations, result.search_seconds
        row(craft, f"{count:,}", result.stopped, f"{seconds:.1f}", f"{count / seconds:,.0f}", len(result.front))


def beside_peer(dtmb: Path) -> None:
    from gz_speed import dtmb_case, peer, seconds

    study = warmed("houseboat")
    theirs = peer(dtmb_case(dtmb))
    curve, first = seconds(theirs), search(study)
    runs = {"first, which starts the workers": first.search_seconds}
    runs["quickest of five, as the peer is timed"] = seconds(lambda: search(study))
    curve = min(curve, seconds(theirs))  # a slow moment must not flatter us
    header("Search", "Peer, one DTMB 5415 curve, ms", "One houseboat design, ms", "Designs for each curve")
    for name, taken in runs.items():
        each = taken / first.evaluations
        row(name, f"{1e3 * curve:.1f}", f"{1e3 * each:.3f}", f"{curve / each:.0f}")


def cost(study: Study, population: int, evaluations: int) -> np.ndarray:
    """Seconds and peak bytes, in one process, with the stop on convergence held off."""
    study = searched(study, population=population, evaluations=evaluations)
    with patch.object(evolve, "_PATIENCE", np.inf):
        seconds = search(study, jobs=1).search_seconds
        tracemalloc.start()
        result = search(study, jobs=1)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    assert result.evaluations == evaluations
    return np.array([seconds, peak])


def scaling() -> None:
    study = warmed("houseboat")
    header("Population", "Evaluations", "Seconds", "Peak allocated, MB", "Time, ×", "Memory, ×")
    base = None
    for population, evaluations in ((200, 6000), (200, 60_000), (2000, 60_000)):
        found = cost(study, population, evaluations)
        base = found if base is None else base
        row(population, f"{evaluations:,}", f"{found[0]:.1f}", f"{found[1] / 1e6:.0f}", *np.round(found / base, 1))


def quickest(*command: str, given: str = "") -> float:
    times = []
    for _ in range(5):
        start = time.perf_counter()
        done = subprocess.run([sys.executable, *command], input=given, capture_output=True, text=True)
        times.append(time.perf_counter() - start)
        assert "Traceback" not in done.stderr and done.returncode in (0, 1), done.stderr
    return min(times)


def start_up() -> None:
    for package in ("hullopt", "gen", "rules", "optimize"):  # as pip does for the libraries
        compileall.compile_dir(STUDIES.parent / package, quiet=1)
    header("Design", "`hullopt check`, s", "Importing its libraries, s", "Ratio")
    for case in sorted(CASES.glob("*.yaml")):
        listed = subprocess.run([sys.executable, "-c", LIBRARIES, case], capture_output=True, text=True, check=True)
        modules = json.loads(listed.stdout.splitlines()[-1])
        ours, theirs = quickest("-m", "hullopt", "check", str(case)), quickest("-c", IMPORTS, given=json.dumps(modules))
        row(case.stem, f"{ours:.2f}", f"{theirs:.2f}", f"{ours / theirs:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("crafts", nargs="*", default=list(CRAFT))
    parser.add_argument("--dtmb", type=Path)
    parser.add_argument("--only", choices=("speed", "peer", "scaling", "start"))
    given = parser.parse_args()
    parts = {
        "speed": lambda: speed(given.crafts),
        "peer": lambda: beside_peer(given.dtmb) if given.dtmb else print("\nNo --dtmb, so no peer is timed."),
        "scaling": scaling,
        "start": start_up,
    }
    for name, part in parts.items():
        if given.only in (None, name):
            part()


if __name__ == "__main__":
    main()
