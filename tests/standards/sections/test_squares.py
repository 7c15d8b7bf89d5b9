import pytest

from standards import OutOfRange
from standards.sections.squares import square_tube_area


def test_the_wall_of_a_square_tube_leaves_room_for_its_round_corners():
    """With a wall of a quarter of its side, it is a round tube of radii 10 and 5."""
    assert square_tube_area(20, 5) == pytest.approx(235.62, rel=1e-4)
    with pytest.raises(OutOfRange):
        square_tube_area(20, 5.1)
