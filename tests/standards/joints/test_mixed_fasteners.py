"""Fasteners of two sizes, and the bounds of the handbook's strengths. In N and mm."""

import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.joints import fasteners


def test_each_fastener_takes_the_higher_of_two_ways_to_share_the_loads():
    """Against a rigid plate on springs, solved for its three motions."""
    y, z, diameter = np.array([10, 50, 30.0]), np.array([20, 20, 60.0]), np.array([4, 8, 6.0])
    along_y, along_z = np.column_stack([np.ones(3), 0 * y, -z]), np.column_stack([0 * y, np.ones(3), y])
    shears = []
    for springs in (diameter, diameter**2):
        motion = np.linalg.solve(along_y.T * springs @ along_y + along_z.T * springs @ along_z, [900, -400, 3e4])
        shears.append(springs * np.hypot(along_y @ motion, along_z @ motion))
    found = fasteners.mixed_fastener_loads(tuple("abc"), y, z, diameter, 900, -400, 3e4, 1.15, 1.7, 3)
    assert np.array([found.at_yield, found.at_ultimate, found.in_bearing]) == pytest.approx(
        np.outer([1.15, 1.7, 3], np.max(shears, axis=0))
    )


def test_one_fastener_takes_a_force_and_no_moment():
    one = (("a",), np.array([10.0]), np.zeros(1), 0, 500)
    assert fasteners.fastener_loads(*one, 5000).highest == 500
    with pytest.raises(OutOfRange, match="carries no moment"):
        fasteners.fastener_loads(*one, 5001)


@pytest.mark.parametrize(
    ("function", "inside", "expected", "outside"),
    [
        (fasteners.bearing_load, (600, 800, 2, 6, 4, 1), 2400, (600, 800, 2, 5.95, 4, 1)),
        (fasteners.bearing_load, (0, 800, 2, 8, 4, 1), 3200, (0, 800, 2, 7.95, 4, 1)),
        (fasteners.bearing_load, (600, 800, 2, 7, 4, 1), 2800, (600, 800, 2, 7, 4, 0.99)),
        (fasteners.thin_sheet_factor, (6, 2), 1, (6, 1.98)),
        (fasteners.thin_sheet_factor, (6, 5), 1, (6, 1)),
        (fasteners.net_share, (5, 20), 0.75, (20, 20)),
        (
            fasteners.tested_strength,
            (np.array([2, 0.5]), np.array([900, 300]), 1),
            500,
            (np.array([2, 0.5]), np.array([900, 300]), 0.49),
        ),
    ],
)
def test_the_bounds_of_a_sheets_strengths(function, inside, expected, outside):
    assert function(*inside) == pytest.approx(expected)
    with pytest.raises((OutOfRange, Undetermined)):
        function(*outside)
