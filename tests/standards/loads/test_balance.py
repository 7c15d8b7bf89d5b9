"""Hand calculations on three items. With the fuel, 500 kg have their centre at x = 2.6 m and z = 1.3 m."""

import numpy as np
import pytest

from standards import Undetermined
from standards.loads import balance
from standards.loads.tables import texts

ITEMS = {
    "role": texts(["empty", "fuel", "occupant"]), "carrier": texts(["fuselage", "wing", "fuselage"]),
    "mass": [300, 120, 80], "x": [3, 2.5, 1.25], "y": [0, 2, 0], "z": [1.5, 0.5, 1.75], "y_end": [0, 5, 0],
    "taper": [1, 1, 1], "length": [4, 0, 0], "ixx": [70, 0, 0], "iyy": [0, 0, 6], "izz": [0, 0, 0],
}  # fmt: skip


def aboard():
    loadings = texts(["full", "full", "light"]), texts(["fuel", "pilot", "fuel"]), np.array([1, 1, 0.5])
    return balance.items_aboard(texts(["shell", "fuel", "pilot"]), *map(np.array, ITEMS.values()), *loadings)


def test_an_item_without_an_inertia_of_its_own_is_an_even_rod():
    found = aboard()  # the fuel has 40 kg/m from 2 m to 5 m, and so 40 × (125 − 8) / 3
    assert found.mass == pytest.approx([300, 120, 80, 300, 60])
    assert found.ixx == pytest.approx([70, 1560, 0, 70, 780])
    assert found.iyy == pytest.approx([400, 0, 6, 400, 0])
    assert found.izz == pytest.approx([400, 1560, 0, 400, 780])


def test_a_loading_sums_its_items_about_its_centre():
    found = balance.loadings(aboard())
    assert [found.mass[0], found.x[0], found.z[0]] == pytest.approx([500, 2.6, 1.3])
    aft, up, product = 48 + 1.2 + 145.8, 12 + 76.8 + 16.2, 24 + 9.6 - 48.6
    inertias = [found.ixx[0], found.iyy[0], found.izz[0], found.ixz[0]]
    assert inertias == pytest.approx([1630 + up, 406 + aft + up, 1960 + aft, product])
    assert [*found.fuel, *found.wing_load] == pytest.approx([120, 60, 120, 60])


def ballasted(mass, x, z):
    return balance.with_ballast(aboard(), texts(["full"]), *np.array([[mass], [x], [z]]))


def test_ballast_moves_a_loading_to_the_point_asked_for():
    found = ballasted(600, 3, 1.2)
    assert [found.mass[-1], found.x[-1], found.z[-1]] == pytest.approx([100, 5, 0.7])


def test_a_loading_of_the_mass_asked_for_cannot_be_moved():
    with pytest.raises(Undetermined, match="too heavy"):
        ballasted(500, 3, 1.3)


def test_two_loadings_enclose_the_line_between_them():
    found = balance.balance_range(np.array([300, 395, 900]), balance.loadings(aboard()))
    light = 1050 / 360
    assert found.forward == pytest.approx([light, 0.75 * light + 0.25 * 2.6, 2.6])
    assert found.aft == pytest.approx(found.forward)


def test_the_wings_own_mass_is_no_load_in_the_wing(aeroplane):
    assert aeroplane().loaded.wing_load == pytest.approx([20, 0])
