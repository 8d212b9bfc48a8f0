"""Reading and writing study and design files."""

from hullopt.study.dump import dump_design
from hullopt.study.load import load_design, load_study
from hullopt.study.own_hull import OWN_HULL, hull_copies, with_own_hull

__all__ = ["OWN_HULL", "dump_design", "hull_copies", "load_design", "load_study", "with_own_hull"]
