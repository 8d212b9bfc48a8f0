"""The command line, run in this process."""

from click.testing import CliRunner

from hullopt.cli import main
from hullopt.study import dump_design
from support.designs import written

# The houseboat study on a grid small enough to try in one batch.
SMALL = {
    "hull.length": {"min": 10, "max": 12, "step": 1},
    "hull.breadth": 4,
    "hull.depth": {"min": 0.8, "max": 1.0, "step": 0.1},
    "hull.bow_rake": 1.5,
    "structure.spacing": [0.4, 0.5],
    "structure.girders": 2,
    "structure.bulkheads": 3,
}


def hullopt(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def study_file(path, name, changes=None):
    path.write_text(dump_design(written(name, changes)), encoding="utf-8")
    return path


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
