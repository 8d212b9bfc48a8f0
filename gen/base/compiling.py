"""Compiles kernels with Numba, which is imported only when a module of kernels is."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Compile on first use. Numba checks its cache by file, so a kernel may call only kernels of its own module."""
    return _compiled(function)


def compiled_loosely(function: Function) -> Function:
    """The same, but sums may be added up in any order, which lets them use vector instructions. NaN is still kept."""
    return _compiled(function, fastmath={"reassoc", "contract", "arcp", "nsz"})


def _compiled(function: Function, **more: Any) -> Function:
    import numba

    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, **more}
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # No folder to keep a cache in can be written.
        return cast(Function, numba.njit(**options)(function))
