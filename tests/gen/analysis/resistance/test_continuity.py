"""Over random hulls of every form, resistance is positive, lies in its band, and has no step for a search to find."""

import numpy as np
import pytest

from hullopt.gen.analysis.resistance.of_craft import under_way
from hullopt.optimize.evaluate.batch import unsized_craft
from hullopt.study import load_study
from support.designs import ROOT

BOAT = {"deadrise": (0, 22), "fullness": (0.66, 0.8), "rocker": (0, 0.25), "stem_rake": (8, 40)}
LAUNCH = BOAT | {"length": (7, 18), "breadth": (2.2, 4.2), "depth": (1.4, 2), "transom": (1, 2.1), "flare": (0, 15)}
BARGE = {"length": (8, 18), "breadth": (3.5, 5), "depth": (1, 1.6), "bow_rake": (0, 3), "stern_rake": (0, 2)}
HULLS = {
    "barge": BARGE,
    "twin": BARGE | {"float_breadth": (1, 1.5)},
    "tubes": {"length": (9, 16), "breadth": (3, 5), "depth": (1.2, 1.5), "bow_cone": (0, 3), "stern_cone": (0, 2)},
    "chine": LAUNCH,
    "round": LAUNCH,
    "file": {"length": (8, 18), "breadth": (2, 4), "depth": (1, 2)},
    "dugout": BOAT | {"length": (9, 18), "breadth": (1.1, 2.4), "depth": (1.2, 1.7)},
}
OUTRIGGERS = {"reach": (2, 5), "floater_length": (5, 9), "floater_height": (-0.15, 0.1), "culm_diameter": (80, 130)}
SPEEDS = np.array([[4.0, 8.0, 11.0]])


def ranges(given):
    return {name: {"min": low, "max": high} for name, (low, high) in given.items()}


def study_of(form):
    """Weighed, so that no stock size steps the mass."""
    wooden = form in ("chine", "round", "dugout")
    data = {
        "name": form,
        "craft": "banca" if form == "dugout" else "wooden" if wooden else "houseboat",
        "rules": {"pssrr-wooden": {"waters": "protected", "service": "cargo"}}
        if wooden
        else {"prs-houseboat": {"area": 3}},
        "hull": {"form": form} | ranges(HULLS[form]),
        "structure": {"material": "wood" if wooden else "steel"},
        "lightship": {"mass": {"min": 2000, "max": 3500}, "x": {"min": "46%", "max": "51%"}, "z": 0.5},
        "propulsion": {"power": 20, "speed": 8} | ranges({"propeller": (0.2, 0.5), "water_depth": (2, 8)}),
    }
    if form == "file":
        data["hull"] |= {"file": str(ROOT / "tests" / "product" / "every_key" / "hull.csv"), "units": "m"}
    return load_study(data | ({"outriggers": {"arms": 3, "culms": 6} | ranges(OUTRIGGERS)} if form == "dugout" else {}))


def moving(study, genes):
    spec = study.bind(genes)
    with np.errstate(all="ignore"):
        return under_way(unsized_craft(spec, spec.rules.books))


def random_genes(study, count):
    low, high = np.array([variable.bounds for variable in study.variables]).T
    return np.random.default_rng(len(low)).uniform(low, high, (count, len(low))), low, high


def greatest_step(figure, start, end):
    """For each row, follows the greatest change down to a millionth of the way from `start` to `end`. What is left of
    it there, as a share of the figure, is a step."""
    shares, rows = np.linspace(0, 1, 17), np.arange(len(start))
    for _ in range(5):
        points = start[:, None] + (end - start)[:, None] * shares[:, None]
        changes = np.abs(np.diff(np.log(figure(points)), axis=1))
        # A step stands out from its neighbours, where a steep slope does not.
        worst = (changes - np.median(changes, axis=1, keepdims=True)).argmax(axis=1)
        start, end = points[rows, worst], points[rows, worst + 1]
    return changes.max(axis=1)


@pytest.mark.parametrize("form", HULLS)
def test_the_curve_is_positive_inside_its_band_and_has_no_step(form):
    study = study_of(form)
    craft = moving(study, random_genes(study, 24)[0])
    found = craft.at(craft.fastest * np.linspace(0.02, 1, 50))
    assert ((found.low > 0) & (found.low < found.resistance) & (found.resistance < found.high)).all()
    assert ((found.power_low > 0) & (found.power_low < found.power) & (found.power < found.power_high)).all()
    assert min(part.min() for part in (found.friction, found.wave, found.drag, found.air, found.allowance)) > -1e-9
    for start in (0.15, 0.4, 0.7):
        ends = start * craft.fastest, (start + 0.29) * craft.fastest
        assert greatest_step(lambda speeds: craft.at(speeds[..., 0]).resistance, *ends).max() < 1e-4


@pytest.mark.parametrize("form", HULLS)
def test_no_searched_value_makes_a_step(form):
    study = study_of(form)
    genes, low, high = random_genes(study, 2 * len(study.variables))
    swept = np.tile(np.eye(len(low), dtype=bool), (2, 1))

    def power(points):
        found = moving(study, points.reshape(-1, len(low))).at(SPEEDS).power
        return found.prod(axis=1).reshape(points.shape[:2])

    steps = greatest_step(power, np.where(swept, low, genes), np.where(swept, high, genes))
    names = [variable.name for variable in study.variables] * 2
    assert {name: step for name, step in zip(names, steps, strict=True) if not step < 1e-3} == {}


@pytest.mark.parametrize("form", ["dugout", "round"])
def test_no_figure_depends_on_the_batch(form):
    study = study_of(form)
    genes = random_genes(study, 9)[0]
    assert np.array(moving(study, genes).at(SPEEDS))[:, [4]] == pytest.approx(
        np.array(moving(study, genes[[4]]).at(SPEEDS)), rel=1e-9
    )
