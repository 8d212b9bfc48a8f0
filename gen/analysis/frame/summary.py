"""The frame analysis of one design, case by case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from hullopt.gen.aboard.footprints import outline
from hullopt.gen.analysis.cases import LoadCase
from hullopt.gen.analysis.frame import demands, tables
from hullopt.gen.analysis.frame.response import respond
from hullopt.gen.analysis.frame.skeleton import section_rows
from hullopt.gen.analysis.frame.stiffness import buckling_forces, can_buckle, plate_modulus
from hullopt.gen.craft.craft import Craft
from hullopt.gen.structure.parts import Member, Pillar, Plate

_MOST_PLACES = 3  # of one load that moves


@dataclass(frozen=True)
class FrameResult:
    name: str
    lasting: bool  # False in a wave
    stress: dict[str, float]  # MPa, by part
    pillar_load: float  # kN
    deflection: float  # mm: the most that a member moves from the hull's sides
    buckling_factor: float  # of the plating


def _pillars(craft: Craft) -> list[int]:
    return [row for key, row in section_rows(craft.structure).items() if isinstance(craft.structure.parts[key], Pillar)]


def standing_cases(craft: Craft, cases: Sequence[LoadCase]) -> Iterator[LoadCase]:
    """Each load that moves stands where it most loads the pillars, and then the members that it stresses most."""
    cases = [case for case in cases if np.all(case.where)]
    response = respond(craft, cases)
    for number, case in enumerate(cases):
        if case.shifts is None:
            yield case
            continue
        shifts = case.shifts[0][~np.isnan(case.shifts[0, :, 0])]
        if len(shifts) > _MOST_PLACES and response.analysed[0] and np.isfinite(response.found[0, number]).all():
            rows = response.found[0, number]
            pillar = max(rows[_pillars(craft)], key=lambda row: row[tables.PUSH])
            runs = [pillar[tables.PUSH_RUN]] if pillar[tables.PUSH] else []
            runs += [row[tables.STRESS_RUN] for row in rows[np.argsort(-rows[:, tables.STRESS])] if row[tables.STRESS]]
            shifts = response.runs[0, list(dict.fromkeys(map(int, runs))), 1:]
        middle = np.ravel(outline([patch.plan for patch in case.moving]).middle)
        for shift in np.unique(shifts[:_MOST_PLACES].round(9), axis=0):
            x, y = (middle + shift).round(2) + 0
            yield case.at(shift[None], f"{case.name}, at x {x:.2f} m, y {y:.2f} m")


def frame_results(craft: Craft, cases: Sequence[LoadCase]) -> Iterator[FrameResult]:
    """A case in which a load moves has the worst of all its places."""
    response = respond(craft, cases)
    rows = {part: demands.found(craft, response, part)[0] for part in craft.structure if part.present[0]}
    for number in np.flatnonzero(response.has[0]).tolist():
        stress, shares = {}, [0.0]
        for part, every in rows.items():
            row = every[number]
            if isinstance(part, Member | Pillar) and every[:, tables.STRESS].any():
                stress[part.key] = float(row[tables.STRESS]) / 1000
            elif isinstance(part, Plate) and every[:, tables.HELD_MOMENT].any():
                stress[part.key] = float(1000 * row[tables.HELD_MOMENT] / plate_modulus(part)[0])
            if isinstance(part, Plate) and can_buckle(craft, part):
                along, across = buckling_forces(craft.structure, part)
                shares.append(row[tables.FORCE_ALONG] / along[0] + row[tables.FORCE_ACROSS] / across[0])
        case, found, share = cases[number], response.found[0, number], float(np.max(shares))
        push, moves = float(found[_pillars(craft), tables.PUSH].max()), float(found[:, tables.MOVEMENT].max())
        yield FrameResult(case.name, case.wave is None, stress, push, 1000 * moves, 1 / share if share else np.inf)
