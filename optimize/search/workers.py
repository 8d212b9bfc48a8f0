"""Where batches are evaluated: in this process, on local cores, or on a Dask cluster. The results are the same."""

import logging
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError
from contextlib import contextmanager
from importlib.metadata import version
from typing import Any

from hullopt.gen.base.errors import HulloptError

# Calls a function with each tuple of arguments, and gives the results in order.
Mapper = Callable[[Callable[..., Any], Iterable[tuple[Any, ...]]], Iterator[Any]]

_PATIENCE = 10  # seconds to wait for a scheduler, and then for its first worker
_IDLE = 30  # seconds after which a local process with no work ends, even if this one was killed
_RESUME = "Add --resume to go on from here."


@contextmanager
def workers(jobs: int, scheduler: str | None) -> Iterator[Mapper]:
    if scheduler is not None:
        with _cluster(scheduler), _through_joblib(-1, backend="dask") as mapper:
            yield mapper
    elif jobs == 1:
        yield lambda function, tasks: (function(*task) for task in tasks)
    else:
        try:
            with _through_joblib(jobs, backend="loky", idle_worker_timeout=_IDLE) as mapper:
                yield mapper
        except BrokenExecutor as error:
            raise HulloptError(
                f"A worker process died, perhaps for lack of memory: try fewer --jobs. {_RESUME}"
            ) from error


def core_count() -> int:
    from joblib import cpu_count

    return int(cpu_count())


@contextmanager
def _through_joblib(jobs: int, **backend: Any) -> Iterator[Mapper]:
    from joblib import Parallel, delayed, parallel_config

    with warnings.catch_warnings(), parallel_config(**backend):
        warnings.filterwarnings("ignore", module="joblib")  # of tasks dropped at an interruption
        with Parallel(jobs, return_as="generator", batch_size=1, max_nbytes=None) as parallel:
            yield lambda function, tasks: parallel(delayed(_call)(function, task) for task in tasks)


def _call(function: Callable[..., Any], task: tuple[Any, ...]) -> Any:
    """The arguments travel as one tuple. joblib would park a bare array on one Dask worker, to be lost with it."""
    return function(*task)


@contextmanager
def _cluster(address: str) -> Iterator[None]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise HulloptError("--scheduler needs Dask: pip install 'hullopt[cluster]'") from error
    try:
        if not address.strip():
            raise ValueError("Dask would start a cluster of its own")
        client = Client(address, timeout=_PATIENCE)
    except ValueError as error:
        raise HulloptError(f"'{address}' is not a scheduler's address, such as tcp://127.0.0.1:8786") from error
    except (OSError, RuntimeError) as error:
        raise HulloptError(f"No Dask scheduler answers at {address}") from error
    with client:
        try:
            _check_workers(client, address)
            yield
        except Exception as error:
            # A client that has lost its scheduler fails in many ways, by what it was doing at the time.
            lost = isinstance(error, KilledWorker | CancelledError | OSError) or client.status != "running"
            if isinstance(error, HulloptError) or not lost:
                raise
            logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # or closing prints a traceback
            raise HulloptError(f"The cluster at {address} stopped working. {_RESUME}") from error


def _check_workers(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=_PATIENCE)
    except TimeoutError as error:
        raise HulloptError(f"The scheduler at {address} has no workers: start some with `dask worker`") from error
    ours = version("hullopt")
    for worker, theirs in client.run(version, "hullopt", on_error="return").items():
        if theirs != ours and not isinstance(theirs, OSError):  # one that has just died will get no work
            found = f"hullopt {theirs}" if isinstance(theirs, str) else "no hullopt"
            raise HulloptError(f"The worker at {worker} has {found}; every worker needs hullopt {ours}")
