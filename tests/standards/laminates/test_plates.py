"""Panels and tubes against CalculiX 2.20 with a layer of bricks for each ply, and the classical coefficients."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from standards.laminates import caps, cylinders, plates
from standards.laminates.plates import Flows, Panel
from standards.sections.beam_columns import direct_and_shear_utilisation
from tests.standards.walls import BOOM, SKIN, WEB, wall

METAL = wall(("metal", 1, 0))


@pytest.mark.parametrize(
    ("radius", "flows", "series", "calculix"),
    [
        (np.inf, Flows(1), 29.07, 29.04),
        (np.inf, Flows(shear=1), 37.37, 37.33),
        (np.inf, Flows(15, 25), 1.042, 1.041),
        (1500, Flows(1), 42.36, 42.17),
        (1500, Flows(shear=1), 43.01, 42.93),
        (1500, Flows(15, 25), 1.265, 1.260),
    ],
)
def test_a_sandwich_panel_buckles_as_finite_elements_say(radius, flows, series, calculix):
    factor = plates.perfect_factor(Panel(SKIN.plate, 900, 350, 1 / radius), flows)
    assert factor == pytest.approx(series, rel=5e-4)
    assert factor == pytest.approx(calculix, rel=5e-3)


def test_a_rigid_core_gives_too_much():
    panel = Panel(SKIN.plate._replace(core_compliance=0), 900, 350)
    assert plates.perfect_factor(panel, Flows(1)) == pytest.approx(33.29, rel=5e-4)
    assert plates.perfect_factor(panel, Flows(shear=1)) == pytest.approx(46.25, rel=5e-4)


def test_a_shallow_curve_loses_its_gain_to_flaws():
    assert plates.compression_knockdown(SKIN.plate, 1 / 1500) == pytest.approx(0.530, abs=5e-4)
    assert plates.design_factor(Panel(SKIN.plate, 900, 350, 1 / 1500), Flows(1)) == pytest.approx(29.07, rel=5e-4)


@pytest.mark.parametrize(
    ("length", "flows", "coefficient"),
    [
        (100, Flows(1), 4),
        (150, Flows(1), 4.34),
        (100, Flows(1, across=1), 2),
        (100, Flows(shear=1), 9.33),
        (200, Flows(shear=1), 6.55),
        (3000, Flows(shear=1), 5.34),
        (5, Flows(shear=400), 5.34),
        (3000, Flows(bending=1), 23.9),
    ],
)
def test_a_metal_plate_has_the_coefficients_of_timoshenko_and_gere(length, flows, coefficient):
    unit = np.pi**2 * 72000 / (12 * 0.91 * 100**2)
    assert plates.perfect_factor(Panel(METAL.plate, length, 100), flows) / unit == pytest.approx(coefficient, rel=2e-3)


def test_tension_alone_buckles_nothing():
    assert plates.perfect_factor(Panel(SKIN.plate, 900, 350), Flows(-1)) == np.inf


def test_a_narrow_panel_stops_at_crimping():
    assert plates.perfect_factor(Panel(SKIN.plate, 900, 20), Flows(shear=1)) == pytest.approx(20 * 6.3**2 / 6)


@settings(max_examples=40)
@given(
    face=st.tuples(st.sampled_from(["glass", "carbon"]), st.floats(0.15, 1), st.sampled_from([0, 45])),
    core=st.sampled_from([0, 3, 8]),
    length=st.floats(100, 1500),
    shares=st.tuples(*[st.sampled_from([0, 0.3, 1])] * 2),
)
def test_the_short_rule_for_flows_together_is_close_to_the_series_or_safe(face, core, length, shares):
    panel = Panel((wall(face, ("foam", core, 0), face) if core else wall(face)).plate, length, 300)
    alone = [plates.perfect_factor(panel, flows) for flows in (Flows(1), Flows(shear=1), Flows(bending=1))]
    together = plates.perfect_factor(panel, Flows(shares[0] * alone[0], alone[1], shares[1] * alone[2]))
    assert together * direct_and_shear_utilisation(sum(shares), 1) >= 0.99


def test_a_boom_in_bending_and_in_torsion():
    """CalculiX gives 7.72 and 1.948 kN·m for the perfect tube."""
    area = np.pi * 130**2
    assert area * cylinders.perfect_axial_flow(BOOM.plate, 130, 1000) == pytest.approx(7.37e6, rel=1e-3)
    assert 2 * area * cylinders.perfect_shear_flow(BOOM.plate, 130, 1000) == pytest.approx(1.972e6, rel=1e-3)
    design = cylinders.design_flows(BOOM.plate, 130, 1000)
    assert (area * design.bending, 2 * area * design.shear) == pytest.approx((4.01e6, 1.32e6), rel=2e-3)


def test_a_metal_tube_has_the_classical_stress_and_knock_down():
    classical, flaws = 72000 / 200 / np.sqrt(3 * 0.91), 1 - np.exp(-np.sqrt(200) / 16)
    design = cylinders.design_flows(METAL.plate, 200, 600)
    assert design.axial == pytest.approx((1 - 0.901 * flaws) * classical, rel=3e-3)


@pytest.mark.parametrize("batdorf", [0.5, 10, 100, 470, 490])
def test_a_short_tube_in_torsion_has_the_coefficient_of_dnv_rp_c202(batdorf):
    flow = cylinders.perfect_shear_flow(METAL.plate, 100**2 * np.sqrt(0.91) / batdorf, 100)
    assert flow / 6.507 == pytest.approx(np.hypot(5.34, 0.856 * batdorf**0.75), rel=0.06)


def test_a_cap_twists_about_its_web_below_what_finite_elements_give():
    """CalculiX gives 534 MPa."""
    cap = wall(("roving", 6, 0)).bending
    web = caps.web_restraint(170, WEB.bending[1, 1], WEB.plate.core_compliance)
    flange = caps.flange_restraint(web, 30, cap[1, 1])
    assert (web, flange) == pytest.approx((7469, 3059), rel=2e-4)
    assert caps.flange_buckling_stress(flange, 30, 6, cap[0, 0], cap[2, 2], 4000) == pytest.approx(384, rel=1e-3)
    assert caps.crushing_flow(400 * 360, 400 / 110000, 176) == pytest.approx(5.95, rel=1e-3)
    assert plates.column_flow(WEB.plate, 170) == pytest.approx(96.6, rel=1e-3)
