"""Hand calculations in mm. The cap is a channel: a plate of 40 × 3 with two legs of 15 × 3."""

import pytest

from standards import OutOfRange
from standards.spars import sections


def test_the_centroid_of_a_channel():
    assert sections.cap_centroid(40, 3, 15, 2) == pytest.approx((120 * 1.5 + 90 * 10.5) / 210)


def test_its_second_moment_by_the_parallel_axis_theorem():
    plate, legs = 40 * 27 / 12 + 120 * 48.5**2, 6 * 3375 / 12 + 90 * 39.5**2
    assert sections.cap_second_moment(40, 3, 15, 2, 50) == pytest.approx(plate + legs)


def test_the_support_of_a_wooden_box():
    assert sections.wood_support(0.2, 0.25) == pytest.approx(0.04 * (6 - 1.6 + 0.12) * 0.75 + 0.25)


def test_the_caps_need_room_for_both_their_legs():
    assert sections.clear_height(38, 3, 4, 15) == 31
    with pytest.raises(OutOfRange, match="caps meet"):
        sections.clear_height(36, 3, 4, 15)


def test_a_parabolic_nose_and_the_form_factors_of_a_wooden_box():
    """A nose 140 high and 60 long has a true perimeter of 192. A solid beam has form factors of 1."""
    assert sections.nose_perimeter(140, 60) == pytest.approx(197, abs=0.1)
    assert [sections.rupture_form_factor(support) for support in (1, 0.4)] == pytest.approx([1, 0.7])
    assert [sections.proportional_form_factor(support) for support in (1, 0.4)] == pytest.approx([1, 0.748])
    with pytest.raises(OutOfRange, match="thicker"):
        sections.wood_support(0.2, 1.1)
