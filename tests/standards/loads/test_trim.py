"""One trimmed flight, worked backwards by hand from its angle of attack."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.loads import trim
from standards.loads.balance import Loadings
from standards.loads.tables import texts

ANGLE = np.arcsin(0.28)  # its cosine is 0.96
LOADED = Loadings(("A",), texts("A"), *np.array([[600], [2.5], [0.7], *[[0]] * 6]))
# There the lift is 1.5, the drag 0.2 and the moment -0.05. So the normal force is 1.496, and the axial one -0.228.
AIR = trim.Polar(ANGLE - 0.3, 5, 1.5, -0.9, 0.02, 0.08, -0.05 - 0.2 * ANGLE, 0.2)
ABOUT_CENTRE = -0.05 * 1.2 + 1.496 * 0.5 - 0.228 * 0.3
AIR_FORCE = 12 * 1500  # at 50 m/s
LOAD_FACTOR = AIR_FORCE * (1.496 + ABOUT_CENTRE / 4) / 6000


def trimmed(speed, load_factor, at_stall):
    point = np.array([speed]), np.array([load_factor]), np.array([False]), np.array([at_stall])
    return trim.trimmed_cases(("A",), *[texts("A")] * 3, *point, LOADED, AIR, AIR, 12, 1.2, 2, 1, 6.5, 1.2, 10)


@pytest.mark.parametrize(("speed", "at_stall"), [(50, False), (80, True)])
def test_the_angle_and_the_forces_are_found_again(speed, at_stall):
    found = trimmed(speed, LOAD_FACTOR, at_stall)
    assert [*found.speed, *found.angle_of_attack, *found.lift_coefficient] == pytest.approx([50, ANGLE, 1.5])
    forces = np.concatenate([found.normal_force, found.axial_force, found.moment, found.tail_load])
    assert forces / AIR_FORCE == pytest.approx([1.496, -0.228, ABOUT_CENTRE, ABOUT_CENTRE / 4])


def test_a_negative_load_factor_stalls_at_the_lowest_lift():
    assert trimmed(200, -2, True).lift_coefficient == pytest.approx([-0.9])


def test_a_load_factor_that_no_angle_gives_is_refused():
    """At 10 m/s and 45 degrees the air carries half the weight."""
    with pytest.raises(OutOfRange, match="no angle of attack"):
        trimmed(10, 1, False)
