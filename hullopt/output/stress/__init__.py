"""The shell model of one design: as a page to turn, a file for ParaView and a deck for CalculiX."""

from pathlib import Path

from hullopt.optimize.stress import Stress
from hullopt.output.folders.names import STRESS_DECK, STRESS_MESH, STRESS_PAGE
from hullopt.output.stress.calculix import write_deck
from hullopt.output.stress.page import write_page
from hullopt.output.stress.vtu import write_vtu


def write_stress(stress: Stress, folder: Path) -> None:
    """With no shell model there is only the page, which says why."""
    write_page(stress, folder / STRESS_PAGE)
    if (solved := stress.solved) is not None:
        write_vtu(solved, folder / STRESS_MESH)
        names = [case.name for case in solved.cases]
        write_deck(stress.design.name, solved.model, solved.forces, names, folder / STRESS_DECK)
