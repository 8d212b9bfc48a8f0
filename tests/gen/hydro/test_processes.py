"""The kernels under threads, forks and a cache that cannot be written."""

import multiprocessing
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numba
import pytest
from numpy.testing import assert_array_equal

from hullopt.gen.base.compiling import compiled
from hullopt.gen.hydro import batch, loaded_mesh, solver
from support.bodies import fleet


def levers(_=None):
    return fleet("flooded", 50)[0].curve(range(0, 61, 5)).gz


def test_importing_leaves_numba_alone():
    code = "import sys, hullopt.gen.hydro; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_any_number_of_threads_and_callers_gives_the_same_bits(monkeypatch):
    monkeypatch.setattr(batch, "thread_count", lambda: 1)
    alone = levers()
    monkeypatch.setattr(batch, "thread_count", lambda: 5)
    with ThreadPoolExecutor(4) as callers:
        for found in callers.map(levers, range(8)):
            assert_array_equal(found, alone)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_after_the_threads_have_started(monkeypatch):
    monkeypatch.setattr(batch, "thread_count", lambda: 2)
    expected, context = levers(), multiprocessing.get_context("fork")
    child = context.Process(target=lambda: assert_array_equal(levers(), expected), daemon=True)
    child.start()
    child.join(60)
    assert child.exitcode == 0


def test_a_kernel_with_nowhere_to_be_cached_still_compiles():
    homeless = eval("lambda x: 2 * x")
    with pytest.raises(RuntimeError, match="cannot cache"):
        numba.njit(cache=True)(homeless)
    assert compiled(homeless)(21) == 42


def test_the_columns_of_a_state_are_the_solvers_fields():
    fields = solver.State._fields
    assert [getattr(loaded_mesh, name.upper()) for name in fields[:11]] == list(range(11))
    assert [fields[part][0] for part in (loaded_mesh.NORMAL, loaded_mesh.BUOYANCY, loaded_mesh.FLOTATION)] == [
        "nx",
        "bx",
        "fx",
    ]
    assert len(fields) == loaded_mesh.COLUMNS
