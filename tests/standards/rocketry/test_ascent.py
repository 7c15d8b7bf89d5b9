"""Each limit on the rows of a file is tried just inside and just outside."""

import numpy as np
import pytest

from standards import Undetermined
from standards.rocketry import ascent


def rows(*table):
    return np.array(table, dtype=float).T


def test_the_path_starts_from_rest_before_the_first_row_and_grows_on_the_way_down():
    assert ascent.path_length(*rows((0.2, -10), (1, 50), (2, -100))) == pytest.approx([1, 25, 100])


def rail(before, after, change=0.0):
    """50 m/s², which changes by a share for the 0.2 s after the rows around the exit at 1 s."""
    return rows((0, 0), (before, 50 * before), (after, 50 * after), (after + 0.2, 50 * after + 10 * (1 + change)))


@pytest.mark.parametrize("shown", [(0.8, 1.04, -0.5), (0.6, 1.09, 0), (0.7, 1.1, 0.048), (0.7, 1.1, -0.048)])
def test_a_steady_acceleration_allows_twice_the_step_at_the_rail_exit(shown):
    assert ascent.speed_off_rail(*rail(*shown), 1) == pytest.approx(50)


@pytest.mark.parametrize("missed", [(0.8, 1.06, -0.5), (0.6, 1.11, 0), (0.7, 1.1, 0.052), (0.7, 1.1, -0.052)])
def test_a_longer_step_does_not_show_the_rail_exit(missed):
    with pytest.raises(Undetermined, match="time step"):
        ascent.speed_off_rail(*rail(*missed), 1)


def test_a_file_that_ends_on_the_rail_exit_does_not_show_a_steady_acceleration():
    assert ascent.speed_off_rail(*rows((0, 0), (1.6, 16), (2.05, 20.5)), 2) == pytest.approx(20)
    with pytest.raises(Undetermined, match="time step"):
        ascent.speed_off_rail(*rows((0, 0), (1.5, 15), (2.05, 20.5)), 2)


def test_the_elevation_is_that_of_the_last_row_on_the_rail():
    path = rows((0.1, 0, 0), (0.2, 0.1, -0.01), (1, 10, -1.05), (2, 40, -20))
    assert ascent.rail_slope(*path, 1.5, np.radians(0.1)) == pytest.approx(np.radians(84))
    for exit_time, step in ((0.05, 0.1), (1.5, 0.05)):  # 10 mm in 10 m is 0.057°
        with pytest.raises(Undetermined, match="too coarse"):
            ascent.rail_slope(*path, exit_time, np.radians(step))


def test_a_flat_peak_is_timed_at_its_middle():
    assert ascent.peak_time(*rows((0, 0), (9, 100), (10, 100), (10, 100), (13, 100), (14, 99))) == 11


def test_a_file_may_end_as_the_climb_comes_to_rest():
    assert ascent.peak_time(*rows((0, 0), (1, 100), (5, 200), (7, 200.19))) == 7
    for last in (200.21, 200):
        with pytest.raises(Undetermined, match="before the apogee"):
            ascent.peak_time(*rows((0, 0), (1, 100), (5, 200), (7, last)))
    with pytest.raises(Undetermined, match="before the apogee"):
        ascent.peak_time(*rows((1, 5), (1, 4)))


def test_a_climb_that_stays_below_the_cut_off_ends_at_its_top():
    climb = rows((0, 0), (3, 20), (4, 10), (5, -1))
    assert [ascent.time_slowed_to(*climb, cutoff) for cutoff in (15, 30)] == [3, 4]


def test_the_top_speed_needs_a_row_near_it_on_both_sides():
    for speeds in ([100], [100, 96, 0], [0, 96, 100, 96], [0, 96, 100, 96, 0]):
        assert ascent.shows_top_speed(np.array(speeds))
    for speeds in ([99, 100], [100, 94], [0, 94, 100, 96], [0, 96, 100, 94]):
        with pytest.raises(Undetermined, match="top speed"):
            ascent.shows_top_speed(np.array(speeds))


def test_the_stability_window_starts_with_the_last_row_on_the_rail():
    time = np.arange(10.0)
    assert list(ascent.stability_between(time, time / 2, 1.5, 6).margin) == [0.5, 1, 1.5, 2, 2.5, 3]


def test_the_impulse_is_open_if_the_rows_leave_more_than_a_twentieth_in_doubt():
    def impulse(start, tail_off):
        return ascent.impulse_until(
            *rows((start, 1000), (start + 2, 1000), (start + 2 + tail_off, 0), (20, 0), (21, 5000)), 15
        )

    assert impulse(0.1, 0.2) == pytest.approx(2100)
    with pytest.raises(Undetermined, match="after ignition"):
        impulse(0.11, 0.2)
    with pytest.raises(Undetermined, match="time step"):
        impulse(0.1, 0.22)


def test_a_flight_that_starts_in_the_air_has_no_rail_exit():
    time = np.linspace(0, 1, 101)
    with pytest.raises(Undetermined, match="does not start at rest"):
        ascent.speed_off_rail(time, 70 + 60 * time, 0.15)
