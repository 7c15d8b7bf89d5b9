"""Compressibility, the loadings at the corners of the limits and the wing's carry-through, worked by hand."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards import Undetermined
from standards.loads import balance, carry_through, compressibility, corners
from standards.loads.tables import texts
from tests.standards.loads.conftest import columns


def test_a_steeper_lift_curve_raises_a_gust_by_less_than_its_own_factor():
    """From Mach 0.28 to 0.6 the slope grows by 0.96 / 0.8, and the mass ratio falls from 18 to 15."""
    assert compressibility.gust_growth(0.6, 0.28, 18, 5.3) == pytest.approx(1.2 * (15 / 20.3) / (18 / 23.3))
    with pytest.raises(Undetermined, match="speed of sound"):
        compressibility.glauert_factor(1, 0)


@pytest.mark.parametrize(("pascals", "metres"), [(54019.9, 5000), (12044.6, 15000)])
def test_the_altitude_of_a_pressure_is_that_of_the_standard_tables(pascals, metres):
    assert compressibility.altitude_of(pascals / 101325, 11000, 44330.8, 5.25588) == pytest.approx(metres, abs=0.5)


def test_each_point_is_cut_off_at_the_mach_number_of_its_own_altitude():
    rows, each = ("full / C", "full / D", "full / very high / up"), np.ones(3)
    points = SimpleNamespace(
        rows=rows,
        point=texts(["C", "D", "up"]),
        speed=np.array([110, 130, 200]),
        loading=each,
        group=each,
        load_factor=each,
        flaps=each,
        at_stall=each,
    )
    found = compressibility.points_aloft(points, ("high", "very high"), np.array([300, 200]), 0.5, 0.6, 0)
    assert found.speed == pytest.approx([110, 100, 130, 120, 120])
    assert found.rows[:2] == ("full / C", "full / very high / C")


def loadings_at(*limits):
    """The airframe and the fuel lie at 2 m, the crew at 1.5 m and the baggage at 3 m."""
    items = columns(
        ("airframe", "empty", "fuselage", 400, 2, 0, 1, 0, 1, 0, 0, 0, 0),
        ("crew", "occupant", "fuselage", 200, 1.5, 0, 0.5, 0, 1, 0, 10, 20, 30),
        ("tanks", "fuel", "wing", 100, 2, 2, 1, 0, 1, 0, 0, 0, 0),
        ("bags", "baggage", "fuselage", 50, 3, 0, 1.5, 0, 1, 0, 0, 0, 0),
    )
    everything = balance.items_aboard(*items, *columns(*(("all", item, 1) for item in ("crew", "tanks", "bags"))))
    found = corners.corner_loadings(everything, corners.Corners(tuple("abc"[: len(limits)]), *np.transpose(limits)))
    return found, dict(zip(found.rows, found.mass, strict=True))


def test_a_corner_is_reached_with_the_least_load_in_the_wing_and_the_heaviest_again_with_full_fuel():
    found, masses = loadings_at((520, 2), (550, 2))
    assert masses == pytest.approx(
        {
            f"{corner} / {item}": mass
            for corner, own in {
                "a corner": {"airframe": 400, "crew": 80, "bags": 40},
                "b corner": {"airframe": 400, "crew": 100, "bags": 50},
                "b corner with full fuel": {"airframe": 400, "crew": 100 / 3, "tanks": 100, "bags": 50 / 3},
            }.items()
            for item, mass in own.items()
        }
    )
    assert (found.iyy[1], found.x[1]) == pytest.approx((8, 1.5))


@pytest.mark.parametrize(("mass", "moment", "ballast", "place"), [(760, 1465, "front", 1.5), (760, 1480, "rear", 3)])
def test_ballast_makes_up_what_the_mass_list_cannot_reach(mass, moment, ballast, place):
    """All of it is 750 kg with a moment of 1450 kg·m, at a height of 0.9 m."""
    found, masses = loadings_at((mass, moment / mass))
    assert (len(masses), masses[f"a corner / ballast at the {ballast}"]) == pytest.approx((5, 10))
    assert (found.x[-1], found.z[-1], found.taper[-1], found.loading[-1]) == (place, pytest.approx(0.9), 1, "a corner")


@pytest.mark.parametrize(("landing_mass", "count"), [(999.1, 2), (998.9, 3)])
def test_a_landing_mass_within_a_thousandth_of_the_highest_adds_no_corner(landing_mass, count):
    assert len(corners.corners(texts("ab"), np.array([500, 1000]), np.array([1, 2]), landing_mass).rows) == count


def test_the_carry_through_takes_the_difference_of_the_halves_over_its_length():
    cases = texts(
        ["roll / down", "roll / up", "wheel / right wing", "wheel / left wing", "gust / up", "lone / full side"]
    )
    groups = texts(["ailerons", "ailerons", "ground", "ground", "gust", "unbalanced"])
    found = carry_through.carry_through(carry_through.HalfWing(cases, groups, np.array([20, 14, 8, -4, 30, 6]), 0), 0.6)
    assert found.shear == pytest.approx([5, -5, 10, -10, 0, 5])
