import numpy as np

from hullopt.gen.aboard.mass import Mass, total


def test_masses_add_up_at_their_common_centre_and_none_has_a_centre_too():
    battery = Mass("battery", "items", np.array([300.0, 0.0]), np.array([[2.0, 0, 1]] * 2))
    stove = Mass("stove", "items", np.array([100.0, 0.0]), np.array([[6.0, 2, 3]] * 2))
    both = total([battery, stove])
    np.testing.assert_allclose(both.kg, [400, 0])
    np.testing.assert_allclose(both.centre, [[3, 0.5, 1.5], [0, 0, 0]])
