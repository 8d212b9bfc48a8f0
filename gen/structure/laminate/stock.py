"""Ply schedules and top hats that can be laid from stock fabrics, lightest first."""

from functools import cache
from typing import TypeVar

import numpy as np

from hullopt.gen.structure.laminate.plies import Laminate, Plies, greatest_content, least_content, read_plies
from hullopt.gen.structure.laminate.sizes import PLYWOOD_DENSITY, Layup, TopHat
from hullopt.gen.structure.sizes import Size

S = TypeVar("S", bound=Size)

_MATS = (300, 450, 600)
_PAIRS = ((300, 300), (500, 300), (500, 450), (600, 300), (600, 450), (800, 300), (800, 450))  # roving and mat
_MOST_GLASS = 30_000  # g/m²
_CORES = (10, 12, 15, 20, 25, 30, 40, 50, 60)
_PLYWOOD = (12, 15, 21, 25, 30)
_HAT_HEIGHTS = (30, 40, 50, 60, 70, 80, 100, 120, 140, 160, 180, 210, 240, 270, 300, 330, 360, 400, 450, 500, 600)


def _repeated(times: int, plies: str) -> list[str]:
    return (
        [] if times == 0 else [plies] if times == 1 else [f"{times}x({plies})" if "+" in plies else f"{times}x{plies}"]
    )


@cache
def schedules(laminate: Laminate, step: float) -> tuple[Plies, ...]:
    """Solid laminates that can hold this glass content, each at least `step` times the last.

    All start with a light mat behind the gelcoat, and end with a mat.
    """
    if laminate.layup == "mat":
        tails = [
            [*_repeated(n, "mat600"), *last] for n in range(50) for last in ([], *([f"mat{m}"] for m in _MATS[:2]))
        ]
    else:
        tails = [_repeated(n, f"roving{roving} + mat{mat}") for roving, mat in _PAIRS for n in range(1, 30)]
    laid = [read_plies(" + ".join(["mat300", *tail])) for tail in tails if tail]
    kept: list[Plies] = []
    for plies in sorted(laid, key=lambda plies: (plies.glass, plies.count)):
        low, high = least_content(plies.mat, plies.roving), greatest_content(plies.mat, plies.roving)
        holds = laminate.layup == "mat" or low <= laminate.content <= high
        if holds and plies.glass <= _MOST_GLASS and (not kept or plies.glass >= step * kept[-1].glass):
            kept.append(plies)
    return tuple(kept)


def _lightest_first(sizes: S, laminate: Laminate) -> S:
    return sizes.take(np.argsort(sizes.unit_mass(laminate).round(9), kind="stable"))


@cache
def solids(laminate: Laminate, foam: float | None = None) -> Layup:
    """With `foam`, a study may fix a sandwich in place of one of these."""
    return Layup.of([plies.text for plies in schedules(laminate, 1.03)], laminate, "foam" if foam else "", foam or 0)


def _cored(laminate: Laminate, name: str, density: float, cores: tuple[int, ...], lighter: int) -> Layup:
    """The inner skin is as the outer one, or up to `lighter` steps below it."""
    skins = [plies for plies in schedules(laminate, 1.12) if 900 <= plies.glass <= 9000]
    pairs = [(outer, inner) for i, outer in enumerate(skins) for inner in skins[max(i - lighter, 0) : i + 1]]
    texts = [f"{outer.text} | {name} {core} | {inner.text}" for outer, inner in pairs for core in cores]
    return _lightest_first(Layup.of(texts, laminate, name, density), laminate)


@cache
def sandwiches(laminate: Laminate, foam: float) -> Layup:
    return _cored(laminate, "foam", foam, _CORES, lighter=1)


@cache
def motor_pads(laminate: Laminate) -> Layup:
    return _cored(laminate, "plywood", PLYWOOD_DENSITY, _PLYWOOD, lighter=0)


@cache
def top_hats(laminate: Laminate) -> TopHat:
    """Walls have the least glass that keeps them from buckling (2.6.20.1); so has the lightest of three flanges."""
    stock = schedules(laminate, 1.03)

    def at_least(glass: float) -> Plies:
        return next((plies for plies in stock if plies.glass >= glass), stock[-1])

    texts = []
    for height in _HAT_HEIGHTS:
        wall = at_least(10 * height + 450)
        for width in sorted({max(40, 10 * round(share * height / 10)) for share in (0.45, 0.75, 1.1)}):
            least = max(15 * width + 450, wall.glass)
            flanges = (at_least(times * least) for times in (1, 1.6, 2.5))
            texts += [f"hat {height}x{width}; walls {wall.text}; flange {flange.text}" for flange in flanges]
    return _lightest_first(TopHat.laid(dict.fromkeys(texts), laminate), laminate)
