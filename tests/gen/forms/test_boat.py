"""The boat forms over the whole range of their values."""

import numpy as np
import pytest
import trimesh

from hullopt.gen.cad.hull import write_hull_step, write_hull_stl
from hullopt.gen.forms import build_hull
from hullopt.gen.forms.outriggers import rig
from hullopt.study import load_study
from support.designs import written

FORMS = ("chine", "round", "dugout")
WHOLE_RANGE = {
    "length": (2, 40),
    "breadth": (0.4, 10),
    "depth": (0.2, 5),
    "deadrise": (0, 35),
    "flare": (0, 40),
    "stem_rake": (5, 60),
    "transom": ("20%", "100%"),
    "rocker": ("0%", "50%"),
    "sheer": ("0%", "10%"),
    "camber": ("0%", "10%"),
    "fullness": (0.66, 0.8),
}


def study_of(form, **hull):
    sizes = {"length": 12, "breadth": 1.4 if form == "dugout" else 3.6, "depth": 1.2 if form == "dugout" else 1.8}
    return load_study(written("wooden-launch", {"hull": {"form": form, **sizes, **hull}}))


def hull_of(form, **hull):
    return build_hull(study_of(form, **hull).middle())


def drawn(form, count):
    """A study of every value, and random designs of it; one value in six lies on an end of its range."""
    ranges = {name: {"min": low, "max": high} for name, (low, high) in WHOLE_RANGE.items()}
    if form == "dugout":
        del ranges["transom"]
    study = study_of(form, **ranges)
    low, high = np.array([(variable.domain.low, variable.domain.high) for variable in study.variables]).T
    return study, low + (high - low) * np.random.default_rng(4).uniform(-0.1, 1.1, (count, len(low))).clip(0, 1)


def refused(hull):
    return np.any([misfit.where for misfit in hull.misfits], axis=0)


def accepted(form, count):
    study, genes = drawn(form, 20 * count)
    chosen = genes[~refused(build_hull(study.bind(genes)))][:count]
    assert len(chosen) == count
    return [build_hull(study.bind(row[None])) for row in chosen]


@pytest.mark.parametrize("form", FORMS)
def test_any_values_give_a_hull_of_the_size_asked_or_a_refusal(form):
    study, genes = drawn(form, 1500)
    hull = build_hull(study.bind(genes))
    body, fits = hull.main, ~refused(hull)
    assert fits.sum() > 250
    assert np.isfinite(body.triangles).all()  # a refused design must not spoil its batch
    assert (np.diff(body.x) > 0).all()
    assert (np.diff(body.z[fits, :, : body.sheer + 1]) > -1e-6).all()
    assert (body.y[fits, 1:-1, body.sheer] > 0).all()
    np.testing.assert_allclose(body.x[:, -1] - body.x[:, 0], hull.length)
    np.testing.assert_allclose(2 * body.y.max(axis=(1, 2)), hull.breadth)
    np.testing.assert_allclose(hull.deck.z_at(hull.length / 2), hull.depth)
    np.testing.assert_allclose(body.z.min(axis=(1, 2))[fits], 0, atol=1e-6)


@pytest.mark.parametrize("form", FORMS)
def test_another_program_finds_the_mesh_closed_and_of_the_same_volume(form, tmp_path):
    for hull in accepted(form, 25):
        write_hull_stl(hull, tmp_path / "hull.stl")
        mesh = trimesh.load(tmp_path / "hull.stl")
        assert mesh.is_volume
        assert mesh.volume == pytest.approx(hull.mesh.volume[0], rel=1e-3)


@pytest.mark.parametrize("form", FORMS)
def test_the_solid_is_valid_smooth_and_of_the_same_volume(form, tmp_path):
    cq = pytest.importorskip("cadquery")
    for hull in [hull_of(form), *accepted(form, 2)]:
        write_hull_step(hull, tmp_path / "hull.step")
        (solid,) = cq.importers.importStep(str(tmp_path / "hull.step")).solids().vals()
        assert solid.isValid()
        assert len(solid.Faces()) < 40
        assert solid.Volume(1e-5) / 1e9 == pytest.approx(hull.mesh.volume[0], rel=0.005)


@pytest.mark.parametrize(
    ("form", "values", "key"),
    [
        ("chine", {"flare": 40, "breadth": 2}, "flare"),
        ("round", {"deadrise": 35, "depth": 1}, "deadrise"),
        ("round", {"rocker": "70%"}, "rocker"),
        ("chine", {"sheer": 2}, "sheer"),
        ("dugout", {"stem_rake": 60}, "stem_rake"),
        ("chine", {"transom": "10%"}, "transom"),
        ("round", {"camber": "11%"}, "camber"),
        ("dugout", {"sole": "85%"}, "sole"),
    ],
)
def test_a_refusal_names_the_key(form, values, key):
    assert [misfit.key for misfit in hull_of(form, **values).misfits if misfit.where[0]] == [f"hull.{key}"]


def test_the_lines_have_the_values_asked():
    body = hull_of("chine", deadrise=15, flare=10, stem_rake=30, transom=2.5, rocker=0.3, sheer=0.5, camber=0.1).main
    x, y, z = body.x[0], body.y[0], body.z[0]
    middle, chine, sheer = np.argmin(abs(x - 6)), body.bilge, body.sheer

    def angle(rise, run):
        return np.degrees(np.arctan2(rise, run))

    assert angle(z[middle, chine], y[middle, chine]) == pytest.approx(15, abs=0.1)
    assert angle(y[middle, sheer] - y[middle, chine], 1.8 - z[middle, chine]) == pytest.approx(10, abs=0.1)
    assert angle(x[-1] - x[-2], z[-1, 0] - z[-2, 0]) == pytest.approx(30, abs=1)
    assert (2 * y[0, sheer], z[0, 0], z[-1, sheer], z[middle, -1]) == pytest.approx((2.5, 0.3, 2.3, 1.9), abs=0.005)


def stretch(body, first, last):
    """The worst strain of a panel's lines when it is pressed flat, by the best fit of all their lengths."""
    from scipy.optimize import least_squares

    wide = body.y[0, :, last] - body.y[0, :, first] + body.z[0, :, last] - body.z[0, :, first] > 1e-6
    grid = np.stack(np.broadcast_arrays(body.x[0, :, None], body.y[0], body.z[0]), axis=-1)[wide, first : last + 1]
    index = np.arange(grid[..., 0].size).reshape(grid.shape[:2])
    pairs = [(index[1:], index[:-1]), (index[:, 1:], index[:, :-1]), (index[1:, 1:], index[:-1, :-1])]
    a, b = (np.concatenate([pair[end].ravel() for pair in pairs]) for end in (0, 1))
    points = grid.reshape(-1, 3)
    lengths = np.linalg.norm(points[a] - points[b], axis=1)

    def strains(flat):
        flat = flat.reshape(-1, 2)
        return np.linalg.norm(flat[a] - flat[b], axis=1) / lengths - 1

    across = np.linalg.norm(grid - grid[:, :1], axis=-1)
    start = np.stack([grid[..., 0], across], axis=-1).ravel()
    return np.abs(least_squares(strains, start, method="lm", max_nfev=20 * len(start)).fun).max()


@pytest.mark.parametrize("values", [{}, {"deadrise": 25, "flare": 20, "stem_rake": 40}, {"fullness": 0.8}])
def test_a_chine_hull_is_planked_without_stretching(values):
    body = hull_of("chine", **values).main
    assert stretch(body, 0, body.bilge) < 0.002
    assert stretch(body, body.bilge, body.sheer) < 0.002


def test_a_dugouts_sides_are_planked_without_stretching_and_a_round_bilge_is_not():
    dugout, round_bilge = hull_of("dugout").main, hull_of("round").main
    assert stretch(dugout, dugout.bilge, dugout.sheer) < 0.002
    assert stretch(round_bilge, 4, 9) > 0.004


def test_floaters_lie_where_they_are_asked_and_displace_as_their_poles():
    def built(**changes):
        spec = load_study(written("banca", {f"outriggers.{name}": value for name, value in changes.items()})).middle()
        return spec, build_hull(spec)

    spec, hull = built(culms=5)
    floater, poles = hull.bodies[1], rig(spec, hull).culms[0][0]
    assert floater.mesh.volume[0] == pytest.approx(2 * 5 * np.pi * 0.0508**2 * 11.2)
    assert len(poles) == 10
    assert np.abs(poles[:, 1]).min() - 0.0508 == pytest.approx(1.7 / 2 + 3.5)
    low, high = (built(floater_height=height)[1].bodies[1].z.min() for height in (0, 0.2))
    assert high - low == pytest.approx(0.2)
    assert [m.key for m in built(floater_height=1.2)[1].misfits if m.where[0]] == ["outriggers.floater_height"]
