import numpy as np

from hullopt.gen.base.arrays import interpolate, subdivide


def test_each_row_is_interpolated_as_numpy_would():
    rng = np.random.default_rng(0)
    knots, values, x = np.sort(rng.random((20, 6))), rng.random((20, 6)), rng.uniform(-0.5, 1.5, (20, 9))
    np.testing.assert_allclose(interpolate(x, knots, values), list(map(np.interp, x, knots, values)))


def test_gaps_are_divided_evenly_and_short_rows_padded():
    found = subdivide(np.array([[0.0, 3.0], [0.0, 2.0]]), np.array([1.0, 1.5]))
    np.testing.assert_allclose(found, [[1, 2], [1, np.nan]])
