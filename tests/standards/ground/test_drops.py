import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.ground.drops import effective_mass, impact

# A linear spring of 100 kN/m that is compressed by 0.2 m, and so takes 2000 J.
TIME = np.linspace(0, 0.25, 51)
TRAVEL = 0.2 * np.sin(np.pi * TIME / 0.25)
FORCE = 100e3 * TRAVEL


def test_the_effective_mass_of_the_six_seater():
    assert effective_mass(1, 15.08, 9, 0.667) == pytest.approx(0.751, abs=5e-4)


def test_a_linear_spring_takes_half_of_its_force_times_its_travel():
    found = impact(TIME, FORCE, TRAVEL)
    assert (found.peak_force, found.travel, found.work) == pytest.approx((20e3, 0.2, 2000))


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        (slice(10, None), "before the tyre touches"),
        (slice(20), "springs back"),
        (slice(None, None, 7), "too far apart"),
    ],
)
def test_a_log_that_may_miss_the_peak_shows_nothing(rows, reason):
    with pytest.raises(Undetermined, match=reason):
        impact(TIME[rows], FORCE[rows], TRAVEL[rows])


def test_a_log_with_the_wrong_sign_or_order_shows_nothing():
    with pytest.raises(Undetermined, match="positive in compression"):
        impact(TIME, -FORCE, TRAVEL)
    with pytest.raises(OutOfRange, match="time must rise"):
        impact(TIME[::-1], FORCE, TRAVEL)


def test_only_the_samples_above_half_the_peak_need_be_close_together():
    def after_a_pause(share):
        """The log stands still for a second, on the way up and down, where the force is this share of its peak."""
        rising, falling = np.flatnonzero(share * FORCE.max() < FORCE)[[0, -1]]
        rows = np.arange(len(TIME))
        return impact(TIME + (rows >= rising) + (rows > falling + 1), FORCE, TRAVEL)

    assert after_a_pause(0.4).peak_force == pytest.approx(20e3)
    with pytest.raises(Undetermined, match="too far apart"):
        after_a_pause(0.6)


@pytest.mark.parametrize(
    ("force", "travel", "reason"),
    [
        (FORCE, -TRAVEL, "positive in compression"),
        (np.append(-2100, FORCE[1:]), TRAVEL, "before the tyre touches"),
        (np.maximum.accumulate(FORCE), TRAVEL, "springs back"),
        (FORCE, np.maximum.accumulate(TRAVEL), "springs back"),
    ],
)
def test_each_channel_must_show_the_whole_impact(force, travel, reason):
    with pytest.raises(Undetermined, match=reason):
        impact(TIME, force, travel)


def test_a_log_may_start_late_with_a_little_load_and_end_soon_after_the_peak():
    assert impact(TIME[1:30] + 100, FORCE[1:30], TRAVEL[1:30]).peak_force == pytest.approx(20e3)
    with pytest.raises(Undetermined, match="too far apart"):
        impact(TIME[::7] + 100, FORCE[::7], TRAVEL[::7])
