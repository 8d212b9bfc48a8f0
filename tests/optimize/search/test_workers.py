"""Real processes and a real Dask cluster, all started here and listening on loopback only."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import pytest

from hullopt.gen.base.errors import HulloptError
from hullopt.optimize.search import search, workers
from support.searches import QUICK, SMALL_GRID, houseboat, outcome

SEEDS = (QUICK, {"search.seeds": 3})
GRID = (SMALL_GRID, {"hull.length": {"min": 10, "max": 15, "step": 0.25}, "search.method": "exhaustive"})
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@contextmanager
def dask(*arguments):
    with subprocess.Popen([sys.executable, "-m", "dask", *arguments, *LOOPBACK], stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def scheduler_and_process(tmp_path):
    pytest.importorskip("distributed")
    notice = tmp_path / "scheduler.json"
    with dask("scheduler", "--port", "0", "--scheduler-file", notice) as process:
        wait_for(lambda: notice.exists() and notice.read_text().rstrip().endswith("}"))
        yield json.loads(notice.read_text())["address"], process


@pytest.fixture
def scheduler(scheduler_and_process):
    return scheduler_and_process[0]


@pytest.fixture(scope="module")
def alone():
    return [outcome(search(houseboat(*changes), jobs=1)) for changes in (GRID, SEEDS)]


def test_two_processes_give_what_one_does(alone):
    assert [outcome(search(houseboat(*changes), jobs=2)) for changes in (GRID, SEEDS)] == alone


def test_a_cluster_gives_the_same_though_a_worker_is_killed_at_work(scheduler, alone, tmp_path):
    from concurrent.futures import ThreadPoolExecutor

    from distributed import Client

    options = ("--no-nanny", "--nthreads", "2", "--local-directory", tmp_path)
    with ExitStack() as stack:
        started = {name: stack.enter_context(dask("worker", scheduler, "--name", name, *options)) for name in "ab"}
        watcher = stack.enter_context(Client(scheduler, set_as_default=False))
        watcher.wait_for_workers(2, timeout=120)
        names = {address: worker["name"] for address, worker in watcher.scheduler_info()["workers"].items()}

        def kill_a_busy_worker():
            while not (busy := [address for address, tasks in watcher.processing().items() if tasks]):
                wait_for(lambda: any(watcher.processing().values()))
            started[names[busy[0]]].kill()

        killing = stack.enter_context(ThreadPoolExecutor(1)).submit(kill_a_busy_worker)
        assert outcome(search(houseboat(*GRID), scheduler=scheduler)) == alone[0]
        killing.result(timeout=0)
        assert len(watcher.nthreads()) == 1
        assert outcome(search(houseboat(*SEEDS), scheduler=scheduler)) == alone[1]


def test_a_scheduler_that_is_lost_between_two_batches(scheduler_and_process, tmp_path, monkeypatch):
    address, process = scheduler_and_process

    def kill(*_):
        process.kill()
        process.wait()

    monkeypatch.setattr(workers, "_PATIENCE", 5)
    with dask("worker", address, "--no-nanny", "--nthreads", "2", "--local-directory", tmp_path):
        from distributed import Client

        with Client(address, set_as_default=False) as watcher:
            watcher.wait_for_workers(1, timeout=120)
        with pytest.raises(HulloptError, match=r"stopped working\. Add --resume"):
            search(houseboat(QUICK), scheduler=address, progress=kill)


def test_a_scheduler_with_no_workers(scheduler, monkeypatch):
    monkeypatch.setattr(workers, "_PATIENCE", 2)
    with pytest.raises(HulloptError, match="has no workers"):
        search(houseboat(QUICK), scheduler=scheduler)


def test_a_port_where_nothing_answers(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "_PATIENCE", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        with pytest.raises(HulloptError, match="No Dask scheduler answers"):
            search(houseboat(QUICK), scheduler=f"tcp://127.0.0.1:{silent.getsockname()[1]}")


def test_a_blank_address():
    pytest.importorskip("distributed")
    with pytest.raises(HulloptError, match="not a scheduler's address"):
        search(houseboat(QUICK), scheduler=" ")


def test_without_dask(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(HulloptError, match=r"hullopt\[cluster\]"):
        search(houseboat(QUICK), scheduler=" ")
