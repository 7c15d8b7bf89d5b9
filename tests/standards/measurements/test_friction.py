"""All logs here are synthetic."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards import Undetermined
from standards.measurements.friction import friction_fits

RADIUS, DRAG, FORCE_ERROR, TORQUE_ERROR = 6.425e-3, 4.25e-5, 50, 0.4


def fits_of(force, torque, specimen=None, drag=DRAG):
    specimen = np.array(specimen or ["a"] * len(force))
    return friction_fits(specimen, np.array(force), np.array(torque), 1000, RADIUS, drag, FORCE_ERROR, TORQUE_ERROR)


@given(friction=st.floats(0.05, 0.6), seed=st.integers(0, 999))
def test_each_estimate_recovers_a_known_coefficient_from_a_noisy_log(friction, seed):
    noise = np.random.default_rng(seed)
    force = np.linspace(0, 10e3, 300)
    torque = force * (DRAG + friction * RADIUS) + noise.uniform(-TORQUE_ERROR, TORQUE_ERROR, 300)
    fits = fits_of(force + noise.uniform(-FORCE_ERROR, FORCE_ERROR, 300), torque)
    for estimate in ("slope", "through_origin", "mean"):
        miss = abs(getattr(fits, estimate)[0] - friction)
        assert miss < min(0.004, getattr(fits, f"{estimate}_error")[0])


def test_the_estimates_differ_as_by_hand_when_the_line_misses_the_origin():
    fits = fits_of([1e3, 2e3, 3e3], [3, 5, 7], drag=0)
    levers = np.array([fits.slope, fits.through_origin, fits.mean, fits.deviation]).ravel() * RADIUS * 1e3
    assert levers == pytest.approx([2, 34 / 14, 47 / 18, 0.34694], rel=1e-4)
    assert [*fits.intercept, *fits.peak_force] == pytest.approx([1, 3e3])


def test_the_error_is_what_the_worst_readings_would_do():
    force = np.linspace(2e3, 10e3, 9)
    true = fits_of(force, force * 2e-3)
    worst = fits_of(force - FORCE_ERROR, force * 2e-3 + TORQUE_ERROR)
    assert worst.through_origin - true.through_origin == pytest.approx(true.through_origin_error, rel=0.02)


def test_specimens_are_fitted_apart_though_their_rows_are_mixed():
    fits = fits_of([1e3, 1e3, 2e3, 2e3, 3e3, 3e3], [1, 2, 2, 4, 3, 6], list("bababa"), drag=0)
    assert dict(zip(fits.rows, fits.slope * RADIUS, strict=True)) == pytest.approx({"b": 1e-3, "a": 2e-3})


@pytest.mark.parametrize("force", [[100, 200, 300], [5000, 5010, 5020]])
def test_a_log_without_a_range_of_force_is_open(force):
    with pytest.raises(Undetermined, match="specimen a"):
        fits_of(force, [1, 2, 3])


@pytest.mark.parametrize("after", [[0], [0] * 8, [-5, -4]])
def test_a_log_that_runs_on_after_the_wrench_is_let_go_is_open(after):
    with pytest.raises(Undetermined, match="hardly any torque"):
        fits_of([2e3, 4e3, 6e3] + [6e3] * len(after), [3, 6, 9, *after])
