import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards.bolts.classical import fatigue_factor, smith_factor


@given(preload=st.floats(0, 600), amplitude=st.floats(1, 50), steady=st.floats(0, 200))
def test_the_cycle_grown_by_the_smith_factor_touches_the_diagram(preload, amplitude, steady):
    factor = smith_factor(preload, preload + steady + amplitude, amplitude, 60, 1200, 640)
    mean = preload + factor * (steady + amplitude)
    assert mean + factor * amplitude == pytest.approx(min(60 + mean * (1200 - 60) / 1200, 640))


def test_nothing_is_left_once_the_preload_or_its_torsion_yields_the_bolt():
    assert smith_factor(700, 710, 10, 60, 1200, 640) == 0
    assert fatigue_factor(5, 370, 640) == 0


def test_near_the_yield_strength_the_peak_of_the_cycle_governs():
    """40 MPa are left, and the peak lies 30 MPa above the preload. The fatigue line alone would allow 2.7."""
    assert smith_factor(600, 620, 10, 60, 1200, 640) == pytest.approx(40 / 30)
