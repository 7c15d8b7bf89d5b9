"""Each figure is from the free body of the support, in N and mm."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards import OutOfRange
from standards.mounts import supports


@pytest.mark.parametrize(("side", "across"), [(1, 400 - 240), (-1, 400 + 240)])
def test_two_bolts_share_a_force_and_take_its_moment_as_a_couple(side, across):
    assert supports.pair_shear(600, 800, 20, 50, side) == pytest.approx((300**2 + across**2) ** 0.5)
    assert supports.pair_tension(800, 600, 20, 50, side) == across


@pytest.mark.parametrize(("across", "pull"), [(100, 1000 + 17_000 / 10), (1000, 1000 + 10_000 / 10)])
def test_a_base_that_tips_either_way_pries_its_bolts(across, pull):
    assert supports.pull_about_edge(1000, across, 20, 30, 10) == pull


def test_a_base_that_turns_about_its_centre_loads_bolts_beside_it():
    assert supports.pull_about_centre(1000, 100, 20, 30, 10) == 2700


@pytest.mark.parametrize(("side", "along"), [(1, 300 + 160), (-1, 300 - 160)])
def test_each_half_of_a_flange_takes_half_the_force_and_a_couple(side, along):
    assert supports.flange_shear(600, 800, 20, 100, side) == pytest.approx((400**2 + along**2) ** 0.5)
    assert supports.flange_shear_stress(500, 2000) == 0.5


def test_a_support_takes_the_reactions_of_its_own_mount_reversed():
    x, y, z = np.array([[1.0, 10], [2, 20], [3, 30]])
    reactions = SimpleNamespace(case=np.array(["up", "up"]), mount=np.array(["A", "B"]), x=x, y=y, z=z)
    found = supports.joint_loads(reactions, "B", "z", "-x")
    assert [*found.normal, *found.along, *found.across] == [-30, 10, -20]
    with pytest.raises(OutOfRange, match="right angles"):
        supports.joint_loads(reactions, "B", "z", "-z")
