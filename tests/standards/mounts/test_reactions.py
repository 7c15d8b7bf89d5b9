from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy.spatial.transform import Rotation

from standards import OutOfRange, Undetermined
from standards.mounts.reactions import reactions, suspension

CORNERS = np.array([[1, 1, 0], [1, -1, 0], [-1, 1, 0], [-1, -1, 0], [0, 0, 1], [0, 0, -1]]) * 0.3
either_method = pytest.mark.parametrize("rotations", ["small", "finite"])


def numbers(shape, low, high):
    return arrays(float, shape, elements=st.integers(0, 1000).map(lambda step: low + (high - low) * step / 1000))


@st.composite
def installations(draw):
    """Places, stiffnesses and angles of three to six mounts."""
    count = draw(st.integers(3, 6))
    places = CORNERS[:count] + draw(numbers((count, 3), -0.05, 0.05))
    return places, draw(numbers((count, 3), 3e5, 3e6)), draw(numbers((count, 3), -1, 1))


def solve(rotations, places, stiffnesses, angles, force, moment):
    mounts = suspension([str(it) for it in range(len(places))], *places.T, *stiffnesses.T, *angles.T)
    found = reactions(rotations, mounts, ["case"], *np.reshape([*force, *moment], (6, 1)))
    return np.column_stack([found.x, found.y, found.z])


def upright(places, stiffness=1e5):
    places = np.array(places, dtype=float)
    return places, np.broadcast_to(stiffness, places.shape), np.zeros(places.shape)


@given(installations(), numbers(3, -3000, 3000), numbers(3, -500, 500))
def test_the_reactions_balance_the_load(mounts, force, moment):
    found = solve("small", *mounts, force, moment)
    np.testing.assert_allclose(found.sum(axis=0), -force, atol=1e-4)
    np.testing.assert_allclose(np.cross(mounts[0], found).sum(axis=0), -moment, atol=1e-4)


@given(installations(), numbers(3, -3000, 3000), numbers(3, -500, 500))
def test_with_finite_rotations_they_balance_it_on_a_body_that_kept_its_shape(mounts, force, moment):
    places, stiffnesses, angles = mounts
    found = solve("finite", *mounts, force, moment)
    axes = Rotation.from_euler("xyz", angles)
    moved = places - axes.apply(axes.inv().apply(found) / stiffnesses)
    turn, misfit = Rotation.align_vectors(moved - moved.mean(axis=0), places - places.mean(axis=0))
    assert misfit < 1e-6
    np.testing.assert_allclose(found.sum(axis=0), -force, atol=1e-4)
    np.testing.assert_allclose(np.cross(turn.apply(places), found).sum(axis=0), -moment, atol=1e-3)


@either_method
@given(installations(), numbers(3, -3000, 3000), numbers(3, -500, 500), numbers(3, -1.5, 1.5))
def test_the_reactions_follow_a_rotation_of_the_axes(rotations, mounts, force, moment, vector):
    places, stiffnesses, angles = mounts
    turn = Rotation.from_rotvec(vector)
    turned_angles = (turn * Rotation.from_euler("xyz", angles)).as_euler("xyz")
    turned = solve(rotations, turn.apply(places), stiffnesses, turned_angles, turn.apply(force), turn.apply(moment))
    np.testing.assert_allclose(turned, turn.apply(solve(rotations, *mounts, force, moment)), atol=1e-3)


def test_a_finite_twist_matches_its_closed_form():
    """Four equal springs at the radius r hold 4 k r² sin φ, and each stretches by 2 r sin(φ / 2)."""
    ring = upright([[0.2, 0, 0], [0, 0.2, 0], [-0.2, 0, 0], [0, -0.2, 0]])
    found = solve("finite", *ring, [0, 0, 0], [0, 0, 4 * 1e5 * 0.2**2 * np.sin(0.5)])
    assert np.linalg.norm(found, axis=1) == pytest.approx(1e5 * 2 * 0.2 * np.sin(0.25))


@either_method
@pytest.mark.parametrize(
    "mounts",
    [
        upright([[0, 0, 0]]),
        upright([[0.3, 0, 0], [-0.3, 0.1, 0]]),
        upright([[0.1, 0.1, 0], [0.2, 0.2, 0], [-0.3, -0.3, 0]]),
        upright(CORNERS[:4], [0, 1e5, 1e5]),
        upright(CORNERS[:4], 0.0),
    ],
    ids=["one mount", "two mounts", "three in a line", "free along x", "no stiffness"],
)
def test_a_mechanism_is_refused_even_if_the_load_does_not_move_it(rotations, mounts):
    with pytest.raises(OutOfRange, match="mechanism"):
        solve(rotations, *mounts, [0, 0, -100], [0, 0, 0])


def test_the_linear_method_refuses_a_large_rotation():
    with pytest.raises(OutOfRange, match=r"turns the body by 11\.9 deg"):  # 15000 / (4 × 1e5 × 0.18) rad
        solve("small", *upright(CORNERS[:4]), [0, 0, 0], [0, 0, 15000])


def test_a_torque_that_no_position_balances_does_not_converge():
    with pytest.raises(OutOfRange, match="does not converge"):  # the springs hold 72 000 N·m at most
        solve("finite", *upright(CORNERS[:4]), [0, 0, 0], [0, 0, 100_000])


def test_the_solvers_own_word_is_not_taken_for_convergence():
    stuck = mock.Mock(x=np.zeros(6), success=True)
    with mock.patch("scipy.optimize.root", return_value=stuck), pytest.raises(OutOfRange, match="does not converge"):
        solve("finite", *upright(CORNERS[:4]), [0, 0, -100], [0, 0, 0])


def test_a_tall_body_on_a_narrow_base_topples():
    """The base restores 4 k a² = 40 N·m for each radian, and the weight upsets 1000 N × 0.5 m."""
    base = upright(CORNERS[:4] / 30 - [0, 0, 0.5])
    with pytest.raises(OutOfRange, match="topples"):
        solve("finite", *base, [0, 0, -1000], [0, 0, 0])


@either_method
def test_a_body_on_four_equal_mounts_sinks_and_rolls_as_by_hand(rotations):
    """4000 N sink it by 10 mm. 36 N·m roll it by 0.001 rad against 4 × 100 kN/m × (0.3 m)²."""
    places, stiffnesses, angles = upright(CORNERS[:4])
    mounts = suspension(tuple("abcd"), *places.T, *stiffnesses.T, *angles.T)
    loads = np.array([[0, 0, -4000, 0, 0, 0], [0, 0, 0, 36, 0, 0]], dtype=float)
    found = reactions(rotations, mounts, ["sink", "roll"], *loads.T)
    assert found.deflection == pytest.approx([0.01] * 4 + [0.0003] * 4, rel=1e-4)
    assert found.largest_rotation == pytest.approx(0.001, rel=1e-4)
    assert found.residual < 1e-9


def test_a_rolled_mount_couples_its_two_cross_stiffnesses():
    angle, none = np.arctan2([3], [4]), np.zeros(1)
    found = suspension(["a"], none, none, none, none, np.array([100.0]), np.array([200.0]), angle, none, none)
    assert [*found.k_yy, *found.k_zz, *found.k_yz] == pytest.approx([136, 164, -48])


def test_a_pitched_mount_couples_its_stiffnesses_along_x_and_z():
    angle, none = np.arctan2([3], [4]), np.zeros(1)
    found = suspension(["a"], none, none, none, np.array([100.0]), none, np.array([200.0]), none, angle, none)
    assert [*found.k_xx, *found.k_zz, *found.k_xz] == pytest.approx([136, 164, 48])


def test_a_mount_that_is_listed_twice_does_not_share_its_load():
    with pytest.raises(Undetermined, match="at one place"):
        solve("small", *upright(CORNERS[[0, 1, 2, 3, 3]]), [0, 0, -100], [0, 0, 0])
