"""Runs CalculiX on one of our decks, and reads what it prints."""

import os
import re
import shutil
import subprocess

import numpy as np
import pytest

needs_calculix = pytest.mark.skipif(not shutil.which("ccx"), reason="no ccx on PATH: install Debian's calculix-ccx")


def run_calculix(deck):
    """For each step: the shifts of the nodes in m, and the stresses (points, 3, 3) in MPa of each element, from 0.

    The deck is changed only to ask for these as text.
    """
    asked = "*NODE PRINT, NSET=NALL\nU\n*EL PRINT, ELSET=EALL, GLOBAL=YES\nS\n*END STEP"
    deck.with_name("asked.inp").write_text(deck.read_text().replace("*END STEP", asked))
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    ran = subprocess.run(["ccx", "asked"], cwd=deck.parent, env=environment, capture_output=True, text=True)
    assert ran.returncode == 0 and "*ERROR" not in ran.stdout, ran.stdout[-2000:]
    blocks = re.split(r"\n (?:displacements|stresses) .*\n", deck.with_name("asked.dat").read_text())[1:]
    steps = []
    for shifts, stresses in zip(blocks[::2], blocks[1::2], strict=True):
        shifts, stresses = np.loadtxt(shifts.splitlines()), np.loadtxt(stresses.splitlines(), usecols=range(8))
        stresses = stresses[np.argsort(stresses[:, 0], kind="stable")]
        tensors = stresses[:, 2:][:, [[0, 3, 4], [3, 1, 5], [4, 5, 2]]]
        by_element = np.split(tensors, np.flatnonzero(np.diff(stresses[:, 0])) + 1)
        steps.append((shifts[np.argsort(shifts[:, 0]), 1:] / 1000, by_element))
    return steps
