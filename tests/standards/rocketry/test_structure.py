"""Tubes, closures and parachutes against hand calculations and other programs."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from standards.laminates.cylinders import perfect_axial_flow
from standards.laminates.layups import Layups, Plies, Schedule, layers, ply_materials
from standards.quantities import Unavailable
from standards.rocketry import closures, recovery, walls

INCH, PSI = 0.0254, 6894.757


def fabric(angle=0, across=60e9):
    cells = ("fabric", "composite", "other", "b-basis", 1.5e-3, 1500, 60e9, across, 4e9, 0.05, *[500e6] * 4, 50e6)
    materials = ply_materials(Plies(*(np.array([cell]) for cell in cells)))
    row = ("tube", "fabric", 1, 0, angle, 0, 1)
    return layers(Schedule(("ply",), *(np.array([cell]) for cell in row)), materials)


def test_a_fabric_tube_buckles_as_the_closed_form_of_sp_8007_has_it():
    """The closed form gives 259.6 MPa. The least over whole wave numbers is 261.2, and CalculiX has 248.3."""
    stress = perfect_axial_flow(Layups(fabric()).wall("tube", 0).plate, 0.075, 0.3) / 1.5e-3
    assert stress == pytest.approx(259.6e6, rel=0.007)
    found = walls.tube_exposures(fabric(), 0.1515, 0.3, 0.3, 6000, 0, 0, 300)
    assert found.buckling == pytest.approx(0.1072, rel=0.01)
    assert found.rupture == pytest.approx((8.488 + 11.318) / 500, rel=1e-3)


def test_a_stocky_metal_tube_buckles_just_below_its_yield():
    metal = walls.metal_layer(0.002, 70e9, 0.3, 300e6, 240e6, 180e6)
    found = walls.tube_exposures(metal, 0.102, 0.5, 3, 240e6 * math.pi * 0.1 * 0.002, 0, 0, 0)
    assert found.yielding == pytest.approx(1)
    assert 1 < found.buckling < 1.06
    assert found.column == pytest.approx(150796 / (math.pi**2 * 70e9 * 7.854e-7 / 9), rel=1e-3)


def test_a_layup_that_twists_has_no_buckling_load():
    assert isinstance(walls.tube_exposures(fabric(0.5, 8e9), 0.15, 0.3, 3, 1, 0, 0, 0).buckling, Unavailable)


def test_a_bulkhead_has_roarks_stress():
    """CalculiX gives 207.7 MPa."""
    assert closures.bulkhead_stress(8000, 0.075, 0.012, 0.008, 0.33) == pytest.approx(205.2e6, rel=3e-4)


def test_a_closure_has_the_factors_of_solidpy(check, write):
    """Its example. It takes the bore for the wall's stress, where a vessel takes the middle of the wall."""
    case = """format: 1\nname: Casing\nbasis: [euroc]\nitems:\n  casing:
    {kind: pressure_vessel, construction: metal, operating_pressure: 1400 psi, inner_diameter: 3.624 in, welded: false,
     wall_thickness: 0.188 in, closure: screws, screw_count: 12,
     thread: {diameter: 0.25 in, pitch: 0.03652 in, profile: M},
     property_class: {shear_strength: 90 ksi}, edge_distance: 0.4375 in, countersink_depth: 0 in,
     material: &alloy {family: aluminium, ultimate_strength: 38 ksi, shear_strength: 30 ksi, bearing_ultimate: 56 ksi,
       bearing_edge_ratio: 1.5},
     inner_material: *alloy, inner_thickness: 0.4 in, inner_edge_distance: 0.5 in, wall_temperature: 20 degC,
     end_shape: flat, end_thickness: 0.8 in}"""
    checked = check(write("case.yaml", case))
    trace = {node.name: node.value for node in checked.finding("EUROC-VESSEL-BURST").trace}
    on_one_bolt = 1400 * PSI * math.pi * (3.624 * INCH) ** 2 / 4 / 12
    modes = ("wall_bearing", "wall_tear_out", "wall_net", "screw_shear")
    factors = [trace[f"{mode}_capacity"] / on_one_bolt for mode in modes]
    assert factors == pytest.approx([2.187, 2.929, 4.440, 2.473], rel=1e-3)
    assert 38000 / closures.closed_tube_stress(1400, 3.624, 0.188) == pytest.approx(3.252, rel=1e-3)
    assert checked.finding("EUROC-VESSEL-BURST").margin == pytest.approx(2.187 / 2 - 1, abs=1e-3)


@pytest.mark.parametrize(("gravity", "load"), [(9.80665, 3171), (0, 2678)])
def test_a_parachute_that_slows_its_rocket_has_the_load_of_pflanz(gravity, load):
    assert recovery.filling_load(1.18, 30, 10.603, 1.7, 25, 0.4, 2, gravity) == pytest.approx(load, rel=3e-4)


@pytest.mark.parametrize(("mass", "growth"), [(0.5, 2), (25, 1), (5000, 1)])
def test_the_filling_agrees_with_scipy(mass, growth):
    def drag(time, speed):
        return 1.18 * speed**2 / 2 * 10 * (time / 0.4) ** growth

    times = np.linspace(0, 0.4, 2000)
    fall = solve_ivp(lambda time, speed: 9.8 - drag(time, speed) / mass, (0, 0.4), [30], t_eval=times, rtol=1e-9)
    expected = max(drag(times, fall.y[0]).max(), 9.8 * mass)
    assert recovery.filling_load(1.18, 30, 10, 1, mass, 0.4, growth, 9.8) == pytest.approx(expected, rel=1e-3)
