import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards import Undetermined
from standards.measurements.static_load import longest_hold, unloading


def set_of(*rows, unloaded=1):
    load, deflection = np.array(rows, float).T
    return unloading(np.arange(len(rows)), load, deflection, 100, unloaded, 0.1).permanent_set


@given(st.lists(st.booleans(), min_size=1, max_size=30))
def test_the_hold_is_the_longest_unbroken_run(is_up):
    longest_run = max(map(len, "".join("x" if up else " " for up in is_up).split(" ")))
    hold = longest_hold(np.arange(len(is_up)) / 10, np.where(is_up, 100.0, 99.9), 100, 0.1)
    assert hold.shown == pytest.approx(max(longest_run - 1, 0) / 10)


def test_a_gap_ends_the_hold_that_is_shown():
    hold = longest_hold(np.array([0, 1, 3, 4, 5.0]), np.full(5, 100), 100, 1)
    assert (hold.shown, hold.across_gaps) == (2, 5)


def test_samples_that_share_a_time_stamp_do_not_lengthen_the_hold():
    """Ten samples a second on a clock of whole seconds. The load is up from 0.9 s to 3.0 s."""
    sample = np.arange(40)
    hold = longest_hold(sample // 10 * 1.0, np.where((sample >= 9) & (sample <= 30), 100.0, 0), 100, 1)
    assert hold.shown == pytest.approx(2.1)


def test_a_hold_late_in_the_day_is_not_shortened_by_rounding():
    assert longest_hold(np.array([32766.2, 32769.2]), np.full(2, 100.0), 100, 3).shown == 3


def test_a_jump_far_above_the_required_load_is_no_hold():
    time = np.arange(4.0)
    assert longest_hold(time, np.array([0, 490, 900, 900.0]), 100, 1).shown == 2
    with pytest.raises(Undetermined, match="row 3, so that may be an overload code"):
        longest_hold(time, np.array([0, 80, 590, 590.0]), 100, 1)


def test_the_set_is_read_once_the_structure_has_crept_back():
    assert set_of((0, 10), (100, 60), (0, 13), (0, 11), (150, 90), (0, 30)) == 1


def test_the_set_has_no_sign():
    assert set_of((0, 0), (100, -50), (0, -2)) == 2


def test_a_repeat_of_the_limit_cycle_counts():
    assert set_of((0, 0), (100, 50), (0, 1), (102, 53), (0, 3)) == 3


def test_an_unloading_before_limit_load_is_no_new_zero():
    assert set_of((0, 0), (60, 31), (0, 1), (100, 52), (0, 2)) == 2


def test_a_zero_read_under_load_cannot_hide_a_set():
    assert set_of((10, 5), (100, 55), (0, 5), unloaded=10) >= 5


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ([(50, 0), (100, 9), (0, 0)], "start unloaded"),
        ([(0, 0), (99, 9), (0, 0)], "does not reach"),
        ([(0, 0), (100, 9), (5, 0)], "no unloading"),
        ([(0, 0), (100, 9), (-50, -3)], "no unloading"),
        ([(0, 0), (100, 0), (0, 0)], "gauge shows nothing"),
    ],
)
def test_a_log_that_cannot_show_the_set_leaves_it_open(rows, reason):
    with pytest.raises(Undetermined, match=reason):
        set_of(*rows)


def test_the_set_is_read_at_the_lowest_load_and_allows_for_what_is_left_of_it():
    """The secant is 5 mm over 100 N. The readings differ by 0.3 mm and by 2 N, which could hide 0.1 mm."""
    rows = [(-8, 0.5), (3, 1), (103, 6), (-9, 0.9), (5, 1.3), (8, 1.6), (-20, 0)]
    assert set_of(*rows, unloaded=10) == pytest.approx(0.4)


def test_a_small_last_step_to_limit_load_is_no_spike():
    assert set_of((0, 0), (95, 5), (100, 5), (0, 0.2)) == pytest.approx(0.2)


def test_a_load_that_is_short_only_by_rounding_is_held():
    assert longest_hold(np.arange(3.0), np.full(3, 0.3), 0.1 + 0.2, 1).shown == 2
