"""The names of sections."""

import pytest

from hullopt.gen.materials.section_names import read_section
from hullopt.gen.structure.sections import Section


@pytest.mark.parametrize("text", ["flat 60x5", "angle 60x40x5", "tee 200x5+80x8", "tube 48.3x3.2"])
def test_a_section_is_written_as_it_is_read(text):
    assert Section.of([text]).written(0) == text


@pytest.mark.parametrize("text", ["", "flat 60", "beam 60x5", "tube 10x5", "angle 60x40", "flat 0x5"])
def test_what_is_no_section_is_refused(text):
    with pytest.raises(ValueError, match="write it in mm like"):
        read_section(text)
