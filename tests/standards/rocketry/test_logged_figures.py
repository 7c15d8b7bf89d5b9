"""Synthetic logs, with a window of 2 s so that a span of time differs from its number of windows."""

from contextlib import nullcontext

import numpy as np
import pytest

from standards import Undetermined
from standards.quantities import Unavailable
from standards.rocketry import logs

WINDOW, GRAVITY = 2, 10


def log(*corners):
    """Straight lines between the corners, ten rows to a window."""
    time, altitude = np.transpose(corners)
    even = np.linspace(time[0], time[-1], round((time[-1] - time[0]) * 5) + 1)
    return even, np.interp(even, time, altitude)


def descent(*corners):
    return logs.logged_descent(*log((0, 0), *corners), corners[0][0], WINDOW)


def test_a_spike_of_up_to_half_a_window_is_removed():
    time = np.linspace(10, 30, 101)
    short, long = (np.where((time > 19.9) & (time < end), 500.0, 100) for end in (20.9, 21.1))
    assert set(logs.without_spikes(time, short, WINDOW).altitude) == {100}
    assert logs.without_spikes(time, long, WINDOW).altitude == pytest.approx(long)


def test_the_speed_is_the_slope_over_two_windows_on_either_side():
    time = np.linspace(10, 30, 201)
    track = logs.without_spikes(time, time**2, WINDOW)
    assert track.time == pytest.approx(time[::2])
    assert track.vertical_speed[[0, 5, 50, 100]] == pytest.approx([10 + 14, 10 + 15, 16 + 24, 26 + 30])


def coast(end=60):
    time = np.linspace(10, end, (end - 10) * 5 + 1)
    return time, 3000 - GRAVITY / 2 * (time - 30) ** 2


def test_the_apogee_of_a_clean_coast_is_its_top():
    time, altitude = coast()
    peak = logs.logged_apogee(time, altitude, time, WINDOW, GRAVITY)
    assert (peak.time, peak.altitude) == pytest.approx((30, 3000))


@pytest.mark.parametrize(("jump", "apogee"), [(8.9, 3008.9), (9.1, 3000)])
def test_a_jump_counts_only_if_the_climb_before_it_could_reach_it(jump, apogee):
    """Against 2 m/s², a climb of 2 m/s coasts a further 1 m. A barometer that lags by 4 s has 8 m to make up."""
    climb = (0, 2000), (26, 2992), (30, 3000)
    time, altitude = log(*climb, (30.2, 3000 + jump), (30.4, 3000 + jump + 50), (30.6, 2990), (60, 2000))
    assert logs.logged_apogee(time, altitude, time, WINDOW, 2).altitude == pytest.approx(apogee)


@pytest.mark.parametrize("kept", [slice(90, None), slice(None, 111)])
def test_the_apogee_needs_two_windows_of_the_log_on_either_side(kept):
    time, altitude = (it[kept] for it in coast())
    with pytest.raises(Undetermined, match="both sides"):
        logs.logged_apogee(time, altitude, time, WINDOW, GRAVITY)


def test_a_main_parachute_shows_where_the_fall_slows():
    found = descent((20, 2000), (80, 500), (180, 0), (200, 0))
    assert (found.events, found.slowing_time, found.landing_rate) == pytest.approx((2, 80, 5))
    # Half a window at the mean rate of 11.1 m/s is left out.
    assert found.landing_time == pytest.approx(177.8)


@pytest.mark.parametrize(("rate", "events"), [(7.4, 1), (7.6, 2)])
def test_a_fall_that_slows_by_less_than_a_third_is_one_event(rate, events):
    assert descent((20, 500 + 60 * rate), (80, 500), (180, 0)).events == events


@pytest.mark.parametrize(("drogue", "events"), [(15, 1), (17, 2)])
def test_a_drogue_must_show_for_eight_windows(drogue, events):
    assert descent((20, 500 + 25 * drogue), (20 + drogue, 500), (120 + drogue, 0)).events == events


def test_a_late_main_parachute_has_its_own_landing_rate():
    assert descent((20, 1560), (80, 60), (92, 0)).landing_rate == pytest.approx(5)


def test_the_landing_rate_is_that_of_the_last_eight_windows():
    assert descent((20, 790), (120, 90), (138, 0)).landing_rate == pytest.approx(5)
    assert descent((20, 775), (120, 75), (135, 0)).landing_rate > 5.005


@pytest.mark.parametrize(
    ("end", "has_landed"),
    [
        ([(120, 9)], True),
        ([(120, 11)], False),
        ([(114, 49), (120, 49)], True),
        ([(114, 51), (120, 51)], False),
        ([(114, 32.8), (120, 30)], True),
        ([(114, 33), (120, 30)], False),
        ([(115, 30), (120, 30)], False),
    ],
)
def test_a_log_must_end_near_the_ground_or_at_rest_a_little_above_it(end, has_landed):
    """At rest it moves less than a twentieth of its mean rate for three windows, which is 2.91 m."""
    assert isinstance(descent((20, 1000), *end).landing_rate, Unavailable) != has_landed


@pytest.mark.parametrize(("steady_from", "moment"), [(70, 100), (40, 60)])
def test_the_rate_before_an_event_is_fitted_to_fifteen_windows_or_the_later_half_of_the_fall(steady_from, moment):
    def rate(start):
        time, altitude = log((20, 9000), (start, 3000), (moment, 3000 - 25 * (moment - start)), (200, 0))
        return logs.logged_rate_before(time, altitude, time, 20, moment, WINDOW)

    assert rate(steady_from) == pytest.approx(25)
    assert rate(steady_from + 1) > 25.05


def test_an_event_in_a_gap_of_more_than_four_windows_has_no_rate():
    time, altitude = log((20, 3000), (120, 500))
    assert logs.logged_rate_before(time, altitude, np.array([20, 93, 101, 120]), 20, 100, WINDOW) == pytest.approx(25)
    for logged in ([20, 92, 101, 102], [100, 109, 110], [89, 90, 99]):
        with pytest.raises(Undetermined, match="no rows near"):
            logs.logged_rate_before(time, altitude, np.array(logged), 20, 100, WINDOW)


@pytest.mark.parametrize(("braking", "events"), [(9, 1), (13, 2)])
def test_a_main_parachute_must_show_for_three_windows(braking, events):
    """The last 23 m, which take 4.6 s under the parachute, are left out as the landing."""
    assert descent((20, 1500 + 5 * braking), (80, 5 * braking), (80 + braking, 0)).events == events


def thickening(start, height, rate, until):
    """A steady fall whose rate grows by a factor of e with each 20 km of height."""
    heights = np.linspace(height, until, 60)
    return list(zip(start + 20000 / rate * (np.exp(-heights / 20000) - np.exp(-height / 20000)), heights, strict=True))


def test_air_that_thickens_is_no_second_parachute():
    assert descent(*thickening(20, 12000, 8, 0)).events == 1


def test_a_main_parachute_that_opens_high_is_found_at_its_step():
    found = descent((20, 13000), *thickening(45, 12000, 8, 0))
    assert (found.events, found.slowing_time) == pytest.approx((2, 45), abs=0.3)


@pytest.mark.parametrize(("mark", "events"), [(80, 2), (50, 1), (20, 1)])
def test_a_small_step_counts_only_at_the_mark(mark, events):
    time, altitude = log((0, 0), (20, 920), (80, 500), (180, 0))
    found = logs.logged_descent(time, altitude, 20, WINDOW)
    assert logs.confirmed_descent(found, time, altitude, time, 20, mark, WINDOW).events == events


def test_a_rate_under_the_drogue_needs_three_windows_after_the_apogee():
    time, altitude = log((20, 3000), (120, 500))
    assert logs.logged_rate_before(time, altitude, time, 20, 26.2, WINDOW) == pytest.approx(25)
    with pytest.raises(Undetermined, match="under a drogue"):
        logs.logged_rate_before(time, altitude, time, 20, 25.8, WINDOW)


def test_a_descent_needs_three_windows():
    assert isinstance(descent((20, 1000), (26.2, 900)).events, Unavailable)
    with pytest.raises(Undetermined, match="just after the apogee"):
        descent((20, 1000), (25.8, 900))


def confirmed(mark, *corners, logged=None):
    time, altitude = log((0, 0), *corners)
    found = logs.LoggedDescent(1, Unavailable("none"), time[-1], 5)
    return logs.confirmed_descent(found, time, altitude, time if logged is None else np.array(logged), 20, mark, WINDOW)


@pytest.mark.parametrize(
    ("mark", "rate", "events"), [(80, 6.05, 2), (80, 5.95, 1), (36.2, 7, 2), (35.8, 7, 1), (169.8, 7, 2), (170.2, 7, 1)]
)
def test_a_marked_step_of_a_fifth_counts_two_windows_later_and_clear_of_both_ends(mark, rate, events):
    height = 5 * (176 - mark)
    found = confirmed(mark, (20, height + rate * (mark - 16)), (mark + 4, height), (180, 0))
    assert found.events == events
    assert events == 1 or found.slowing_time == pytest.approx(mark + 4)


@pytest.mark.parametrize(("change", "events"), [(100.2, 2), (96, 1)])
def test_the_rate_after_a_step_is_that_of_eight_windows(change, events):
    """It falls at 6.01, then 5 and then 9 m/s."""
    assert (
        confirmed(
            80, (20, 2000 + 6.01 * 64), (84, 2000), (change, 2000 - 5 * (change - 84)), (change + 80, 1200)
        ).events
        == events
    )


@pytest.mark.parametrize(
    ("gap", "is_lost"),
    [((156, 163.9), False), ((150, 163.9), False), ((156, 164.2), True), ((170, 177.9), False), ((171, 179.2), True)],
)
def test_the_last_eight_windows_of_the_fall_may_have_no_gap_of_four(gap, is_lost):
    logged = [moment for moment in np.arange(0, 180.05, 0.1) if not gap[0] < moment < gap[1]]
    assert isinstance(confirmed(20, (20, 800), (180, 0), logged=logged).events, Unavailable) == is_lost


def test_the_landing_leaves_out_half_a_window_at_the_mean_rate_above_a_hill():
    """960 m in 120 s are 8 m/s, and 8 m take 0.83 s at the end."""
    assert descent((20, 1000), (120, 40), (140, 40)).landing_time == pytest.approx(119.2)


@pytest.mark.parametrize(("last", "is_corrupt"), [(160, False), (180, True)])
def test_a_last_drop_of_four_times_the_fall_before_it_is_no_landing(last, is_corrupt):
    """It falls 40 m in two windows, so 160 m and 1 % of the apogee are the most. The drop itself takes 0.4 s."""
    found = descent((20, 1000 + last - 36), (120, last - 36), (120.4, 0))
    assert isinstance(found.landing_time, Unavailable) == is_corrupt


@pytest.mark.parametrize(("duration", "is_read"), [(6.2, True), (6, False), (40001, False)])
def test_a_log_must_be_as_long_as_one_flight(duration, is_read):
    with nullcontext() if is_read else pytest.raises(Undetermined, match="too short or too long"):
        assert len(logs.without_spikes(np.array([10, 10 + duration]), np.zeros(2), WINDOW).time) == 32


def test_an_apogee_in_a_gap_of_more_than_four_windows_is_open():
    time, altitude = coast()
    assert logs.logged_apogee(time, altitude, np.array([10, 26, 33.9, 60]), WINDOW, GRAVITY).altitude == 3000
    with pytest.raises(Undetermined, match="no rows near the apogee"):
        logs.logged_apogee(time, altitude, np.array([10, 26, 34.1, 60]), WINDOW, GRAVITY)
