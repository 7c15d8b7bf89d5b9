"""The fuselage's loads against hand calculations, and against the equilibrium of the whole aeroplane."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards import OutOfRange
from standards.loads.fuselage import fuselage_beam, fuselage_loads, fuselage_point_loads

G = 9.81
COMPONENTS = {"shear": 1, "bending": 1, "axial": 1, "torsion": -1, "side_shear": -1, "side_bending": -1}
BEAM = fuselage_beam(-0.5, 6.5, 0.8, 1.9, 2.6, 1, 14, np.array([]))
forces = st.floats(-5e3, 5e3)


@pytest.fixture(scope="module")
def loads(aeroplane, applied):
    def calculate(
        tail=-2000,
        fin=1000,
        leg=(0, 0, 9000),
        side=1,
        on_wing=False,
        beam=BEAM,
        plane=None,
        solver=fuselage_loads,
        **landing,
    ):
        plane = plane or aeroplane()
        return solver(
            beam, plane.corners, 6,
            applied(("tail", "full / C", "tailplane", 6.1, 0.7 * side, 1, 0, 0, tail)),
            applied(("fin", "full / C", "fin", 6.2, 0, 1.6, 0, fin * side, 0)),
            applied(("leg", "", "main", 2.4, side, 0, leg[0], leg[1] * side, leg[2]), **{"lift": 0.5} | landing),
            on_wing, plane.aboard, plane.loaded, G,
        )  # fmt: skip

    return calculate


def at(loads, case, component, station):
    return getattr(loads, component)[loads.case == case][np.abs(BEAM.station - station).argmin()]


def test_the_rear_fuselage_carries_the_tail_load_and_its_own_inertia(aeroplane, loads):
    tail = aeroplane().corners.tail_load[3]
    shell = -4 * G * 40 * 1.5  # its last 1.5 m
    assert at(loads(), "full / D", "shear", 4) == pytest.approx(tail + shell)
    assert at(loads(), "full / D", "bending", 4) == pytest.approx(2 * tail + 0.75 * shell)


def test_the_nose_hangs_the_engine_on_the_front_spar(loads):
    engine, shell = 4 * G * 120, 4 * G * 40
    assert at(loads(), "full / E", "shear", 1.5) == pytest.approx(0, abs=1e-6)
    assert at(loads(), "full / D", "shear", 1.5) == pytest.approx(engine + shell)


def test_a_tail_load_twists_and_bends_what_lies_behind_every_mass(loads):
    assert [at(loads(), "fin", it, 6) for it in ("side_shear", "side_bending", "torsion")] == pytest.approx(
        [1000, 200, -800]
    )
    assert [at(loads(), "tail", it, 6) for it in ("shear", "bending", "torsion")] == pytest.approx([-2000, -200, -1400])


@given(forces, forces, st.tuples(forces, forces, forces), st.booleans())
def test_every_case_is_in_equilibrium(loads, tail, fin, leg, on_wing):
    found = loads(tail, fin, leg, on_wing=on_wing)
    for component in COMPONENTS:
        assert getattr(found, component)[np.isin(found.station, [-0.5, 6.5])] == pytest.approx(0, abs=1e-5)


@given(forces, forces, st.tuples(forces, forces, forces))
def test_without_a_wing_mass_the_spars_take_just_the_wings_air_load(aeroplane, loads, tail, fin, leg):
    """The accelerations are right only if inertia cancels every other force and moment."""
    plane = aeroplane()
    plane.aboard.carrier[:] = "fuselage"
    found, case = loads(tail, fin, leg, plane=plane), plane.corners

    def spar_forces(name, component):
        values = getattr(found, component)[found.case == name]
        return np.array([-np.diff(values[np.abs(BEAM.station - spar) < 1e-3])[0] for spar in (1.9, 2.6)])

    for name in ("tail", "fin"):
        front, rear = spar_forces(name, "shear")
        about_centre = front * (case.x[2] - 1.9) + rear * (case.x[2] - 2.6) + case.axial_force[2] * (1 - case.z[2])
        assert [front + rear, about_centre] == pytest.approx([case.normal_force[2], case.moment[2]], abs=5)
    front, rear = spar_forces("leg", "shear")
    about_centre = front * (case.x[2] - 1.9) + rear * (case.x[2] - 2.6)
    assert [front + rear, about_centre] == pytest.approx([0.5 * 600 * G, 0], abs=5)
    for name in ("tail", "fin", "leg"):
        assert [*spar_forces(name, "side_shear"), *spar_forces(name, "torsion")] == pytest.approx([0] * 4, abs=2)


@given(forces, forces, st.tuples(forces, forces, forces))
def test_a_mirrored_case_mirrors(loads, tail, fin, leg):
    right, left = loads(tail, fin, leg), loads(tail, fin, leg, side=-1)
    for component, sign in COMPONENTS.items():
        assert getattr(left, component) == pytest.approx(sign * getattr(right, component), abs=1e-5)


def test_a_leg_on_the_wing_reaches_the_fuselage_through_the_spars(loads):
    def drop(found):
        return at(found, "leg", "shear", 2) - at(found, "leg", "shear", 2.5)

    assert drop(loads()) - drop(loads(on_wing=True)) == pytest.approx(9000)


def test_the_bending_peaks_at_the_station_of_a_leg(loads):
    def peak(bays, points):
        found = loads(leg=(0, 0, 9e4), beam=fuselage_beam(-0.5, 6.5, 0.8, 1.9, 2.6, 1, bays, np.array(points)))
        return found.bending[found.case == "leg"].min()

    assert peak(10, [2.4]) == pytest.approx(peak(700, []), rel=0.002)
    assert abs(peak(11, [])) < 0.95 * abs(peak(11, [2.4]))


@pytest.mark.parametrize(("nose", "tail", "says"), [(0.6, 6.5, "engine' lies outside"), (0, 6.05, "behind the tail")])
def test_nothing_may_lie_outside_the_fuselage(loads, nose, tail, says):
    with pytest.raises(OutOfRange, match=says):
        loads(beam=fuselage_beam(nose, tail, 0.8, 1.9, 2.6, 1, 14, np.array([])))


def test_the_spars_share_a_drag_equally(aeroplane, loads):
    """Without a wing mass they take the wing's air load alone."""
    plane = aeroplane()
    plane.aboard.carrier[:] = "fuselage"
    found = loads(plane=plane)
    axial = found.axial[found.case == "full / A"]
    jumps = [-np.diff(axial[np.abs(BEAM.station - spar) < 1e-3])[0] for spar in (1.9, 2.6)]
    assert jumps == pytest.approx([plane.corners.axial_force[0] / 2] * 2, abs=1)


def test_a_fin_case_keeps_the_balancing_load_unless_it_brings_a_load_on_the_tailplane(aeroplane, applied, loads):
    plane, on_fin = aeroplane(), ("fin", "full / C", "fin", 6.2, 0, 1.6, 0, 1000, 0)
    assert at(loads(), "fin", "shear", 5.5) == pytest.approx(plane.corners.tail_load[2])
    both = applied(on_fin, ("fin", "full / C", "tailplane", 6.1, 0, 1.6, 0, 0, -700))
    others = (applied((name, "", "main", 2.4, 0, 0, 0, 0, 1)) for name in ("tail", "leg"))
    found = fuselage_loads(
        BEAM, plane.corners, 6, next(others), both, next(others), False, plane.aboard, plane.loaded, G
    )
    assert at(found, "fin", "shear", 5.5) == pytest.approx(-700)


def test_under_the_same_force_half_the_mass_has_the_same_inertia_loads(loads):
    assert loads(lift=0, mass=300).bending == pytest.approx(loads(lift=0).bending)


@pytest.mark.parametrize(("side", "leg"), [(1, "right main gear"), (-1, "left main gear")])
def test_the_point_loads_of_a_light_landing_are_the_leg_and_the_inertia_of_each_mass(aeroplane, loads, side, leg):
    """9000 N and half the weight lift 540 kg. The engine has 0.9 of its mass and of its inertia."""
    points, loaded = loads(side=side, solver=fuselage_point_loads, mass=540.0), aeroplane().loaded
    of_leg = points.case == "leg"
    assert (
        points.source[of_leg & ~points.is_mass].tolist(),
        points.force_z[of_leg][0],
        points.moment_y[of_leg][0],
    ) == ([leg], 9000, 0)
    pitching = 9000 * (loaded.x[0] - 2.4) / (0.9 * loaded.iyy[0])
    engine = of_leg & (points.source == "engine")
    assert points.force_z[engine] == pytest.approx(-108 * (9000 / 540 + G / 2 + pitching * (loaded.x[0] - 0.5)))
    assert points.moment_y[engine] == pytest.approx(-0.9 * 8 * pitching)
    assert set(points.source[(points.case == "fin") & ~points.is_mass]) == {"fin", "tailplane"}


def test_a_long_mass_must_lie_within_the_fuselage(aeroplane, loads):
    """The shell starts at 0.5 m."""
    plane = aeroplane(engine_x=1)
    assert loads(beam=fuselage_beam(0.49, 6.5, 0.8, 1.9, 2.6, 1, 14, np.array([])), plane=plane).station[0] == 0.49
    with pytest.raises(OutOfRange, match="shell"):
        loads(beam=fuselage_beam(0.51, 6.5, 0.8, 1.9, 2.6, 1, 14, np.array([])), plane=plane)
