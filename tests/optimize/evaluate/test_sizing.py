"""Sizing against enumeration."""

import gc
import weakref

import pytest

from hullopt.optimize.search import search
from support.designs import design, evaluated, written
from support.searches import houseboat


def test_sizing_finds_the_lightest_plates_that_pass():
    layout = written("houseboat", {**design("houseboat").searched, "objectives": None})
    sized = evaluated(layout)
    plates = {f"structure.plating.{part}": [2.5, 3, 4, 5] for part in list(sized.written()["structure"]["plating"])[:4]}
    (best,) = search(houseboat(design("houseboat").searched, {"objectives": None}, plates)).front
    assert best.metrics["structure_mass"] == pytest.approx(sized.metrics["structure_mass"])


@pytest.mark.parametrize("name", ["houseboat", "pontoon", "banca"])
def test_a_batch_leaves_memory_as_soon_as_it_is_dropped(name):
    design(name)  # the first import of a kernel keeps its callers' frames
    gc.disable()
    try:
        layout = weakref.ref(design(name).batch.craft.structure.layout)
        assert layout() is None
    finally:
        gc.enable()
