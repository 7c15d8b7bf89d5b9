import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from standards.calculation import OutOfRange, Undetermined
from standards.fatigue import cracks

LENGTH = cracks.crack_lengths(1e-3, 0.1)
LAW = (1e-7, 1e7)  # 1e-4 mm in a cycle at 10 MPa·√m


def repetitions(geometry, stress, exponent, critical):
    rate = cracks.growth_rate(stress, geometry, LENGTH, *LAW, exponent)
    return cracks.crack_growth(LENGTH, rate, critical).repetitions[-1]


@given(
    geometry=st.floats(0.7, 3), stress=st.floats(2e7, 2e8), exponent=st.floats(2.1, 6), critical=st.floats(2e-3, 0.09)
)
def test_growth_matches_the_closed_form_for_constant_geometry(geometry, stress, exponent, critical):
    coefficient = LAW[0] * (geometry * stress * np.sqrt(np.pi) / LAW[1]) ** exponent
    power = 1 - exponent / 2
    closed = (critical**power - 1e-3**power) / (power * coefficient)
    assert repetitions(geometry, stress, exponent, critical) == pytest.approx(closed, rel=1e-9)


def test_growth_is_logarithmic_at_the_exponent_two():
    assert repetitions(1, 1e8, 2, 0.02) == pytest.approx(np.log(20) / (1e-7 * 100 * np.pi))


def test_growth_from_a_hole_matches_adaptive_quadrature():
    def geometry(length):
        return cracks.two_crack_factor(length, 5e-3) * cracks.finite_width_factor(5e-3 + 2 * length, 0.205)

    exact, _ = quad(lambda a: 1 / cracks.growth_rate(1e8, geometry(a), a, *LAW, 3.2), 1e-3, 0.08, epsrel=1e-6)
    assert repetitions(geometry(LENGTH), 1e8, 3.2, 0.08) == pytest.approx(exact, rel=2e-4)


@pytest.mark.parametrize(
    ("demand", "expected"),
    [(2e8, (6e7 / 2e8) ** 2 / np.pi), (2e9, 1e-3), (1e6, 0.095)],
    ids=["between", "already critical", "never critical"],
)
def test_the_critical_length_is_where_the_toughness_is_reached(demand, expected):
    assert cracks.critical_length(LENGTH, cracks.fracture_stress(6e7, 1, LENGTH), demand) == pytest.approx(expected)


def test_a_crack_that_is_critical_when_detectable_has_no_time():
    assert repetitions(1, 1e8, 3, 1e-3) == 0


def test_a_short_crack_sees_the_holes_peak_stress_and_a_long_one_acts_as_a_slit():
    for factor in (cracks.one_crack_factor, cracks.two_crack_factor):
        assert factor(1e-9, 1) == pytest.approx(3 * 1.12, rel=0.02)
    assert cracks.one_crack_factor(1000, 1) == pytest.approx(0.5**0.5, rel=1e-3)
    assert cracks.two_crack_factor(1000, 1) == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize(
    ("length", "one", "two"),
    [(0.5, 2.3411, 2.3825), (2.5, 1.3356, 1.4814), (25, 0.7746, 1.0488)],
    ids=["short", "one radius", "a slit"],
)
def test_the_factors_at_a_hole_of_5_mm(length, one, two):
    """By hand from the fits. At 25 mm the slits govern, with √0.6 and √1.1."""
    assert cracks.one_crack_factor(length, 5) == pytest.approx(one, rel=1e-4)
    assert cracks.two_crack_factor(length, 5) == pytest.approx(two, rel=1e-4)


def test_a_crack_over_two_thirds_of_the_width_doubles_the_square_of_the_intensity():
    assert cracks.finite_width_factor(40, 60) == pytest.approx(2**0.5)
    assert cracks.fracture_stress(60, 2, 0.01 / np.pi) == pytest.approx(300)


def test_the_lengths_end_just_short_of_the_ligament():
    assert LENGTH[[0, -1]] == pytest.approx([1e-3, 0.095])


def test_a_crack_needs_a_ligament_and_some_tension():
    with pytest.raises(OutOfRange, match="shorter than the ligament"):
        cracks.crack_lengths(0.01, 0.01)
    with pytest.raises(Undetermined):
        repetitions(1, 0, 3, 0.01)


def test_the_critical_length_lies_between_the_last_length_that_holds_and_the_first_that_fails():
    found = cracks.critical_length(np.array([1.0, 2, 4, 8]), np.array([10.0, 8, 4, 1]), np.sqrt(8 * 4))
    assert found == pytest.approx(np.sqrt(2 * 4))
