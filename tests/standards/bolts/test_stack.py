"""The layers, the bent bolt and the whole group. The figures are worked by hand unless a source is named."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from standards.bolts.bending import interaction_utilisation
from standards.bolts.patterns import group_sums, least_spacing
from standards.bolts.stack import layer_faces, layer_strengths, shear_plates
from standards.calculation import OutOfRange, Undetermined

NAMES = ("top", "middle", "bottom")


def ring(outer, bore=5):
    return math.pi / 4 * (outer**2 - bore**2)


def faces(outer=(99, 99, 99), bore=(0, 0, 0), is_metal=(True, True, True), nut_seat=0):
    return layer_faces(NAMES, *map(np.array, ((1, 2, 3), outer, bore, is_metal)), ring(8), nut_seat, 5)


@pytest.mark.parametrize(
    ("stack", "areas", "lowest"),
    [
        ({}, [ring(8), ring(9.6), ring(12.8)], ring(17.6)),
        ({"nut_seat": ring(7)}, [ring(8), ring(9.6), ring(7)], ring(7)),
        ({"is_metal": (False, True, True)}, [ring(8), ring(8), ring(11.2)], ring(16)),
        ({"outer": (99, 7, 99), "bore": (0, 6, 0)}, [ring(7, 6)] * 3, ring(11.8)),
    ],
)
def test_the_pressure_spreads_through_metal_and_stays_within_each_layer(stack, areas, lowest):
    assert [*faces(**stack).area, faces(**stack).lowest_area] == pytest.approx([*areas, lowest])


def test_a_layer_must_touch_its_neighbours():
    with pytest.raises(OutOfRange):
        faces(bore=(0, 10, 0))


def strengths(own, flange=0, head=0, nut=0, is_metal=(True, True, True), is_loaded=True):
    return layer_strengths(
        NAMES, np.array(own), np.array(is_metal), np.array(is_loaded), flange, head, nut, "R"
    ).tolist()


def test_a_flange_or_a_seat_fills_a_gap_and_hides_no_weaker_layer():
    assert strengths([100, np.nan, 900], flange=500) == [100, 500, 500]
    assert strengths([0], flange=500, head=700, nut=800) == [700, 500, 800]
    assert strengths([100, np.nan, 900], is_loaded=(True, False, True)) == [100, 0, 900]


@pytest.mark.parametrize("stated", [{}, {"flange": 500, "is_metal": (True, False, True)}])
def test_a_layer_without_a_strength_is_named(stated):
    with pytest.raises(Undetermined, match="give R in the row 'middle' of layers"):
        strengths([100, np.nan, 900], **stated)


@pytest.mark.parametrize(
    ("roles", "has_nut", "planes", "thicknesses", "spacer"),
    [
        ("plate plate plate", True, 1, [1, 2, 4], 2),
        ("plate plate plate", True, 2, [2, 2, 8], 0),
        ("washer plate plate", True, 1, [1, 2, 4], 0),
        ("plate spacer spacer", False, 1, [1, 2, 4], 6),
        ("plate spacer plate", False, 2, [2, 2, 4], 2),
    ],
)
def test_the_plates_share_the_shear_and_the_rest_is_crossed(roles, has_nut, planes, thicknesses, spacer):
    plates = shear_plates(NAMES, np.array([1, 2, 4]), np.array(roles.split()), has_nut, planes)
    assert (plates.bearing_thickness.tolist(), plates.spacer_length) == (thicknesses, spacer)


def test_calling_a_plate_a_washer_does_not_take_it_out_of_the_joint():
    with pytest.raises(Undetermined, match="at least 2 of the layers"):
        shear_plates(NAMES, np.ones(3), np.array(["washer", "spacer", "plate"]), True, 1)


@given(st.floats(1e-3, 9), st.floats(1e-3, 9), st.sampled_from([(1.2, 2), (2.5, 1.5)]))
def test_the_utilisation_is_the_root_of_the_interaction(shear, normal, exponents):
    growth = brentq(lambda by: (by * shear) ** exponents[0] + (by * normal) ** exponents[1] - 1, 0, 1e4, xtol=1e-14)
    assert interaction_utilisation(np.array([shear]), np.array([normal]), *exponents) == pytest.approx(1 / growth)


def test_a_bolt_with_one_load_or_none_has_its_plain_ratio():
    assert interaction_utilisation(np.array([0, 0.3, 0]), np.array([0, 0, 2]), 1.2, 2) == pytest.approx([0, 0.3, 2])


def test_a_group_is_summed_by_load_case():
    sums = group_sums(np.array([0, 1, 0]), np.array([1.0, 2, 4]), np.array([10.0]))
    assert (sums.shear.tolist(), sums.clamp_loss.tolist()) == ([5, 2], [20, 10])


def test_the_least_spacing_is_that_of_the_nearest_pair():
    assert least_spacing(np.array([0, 30, 3]), np.array([0, 0, 4])) == 5
