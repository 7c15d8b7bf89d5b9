"""A wing with two spars, its struts, and beams on supports, against statics and PyNite."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards.beams.supported import Forces, Movements, Supports, no_movements, on_supports
from standards.bracing.spars import BracedLoads, StrutTensions, two_spars
from standards.bracing.struts import jury_buckling_load, oval_area, oval_second_moment
from standards.calculation import OutOfRange, Undetermined
from standards.loads.planform import WingAxis
from standards.loads.rigid_body import beyond_cuts
from standards.loads.tables import texts
from standards.loads.wing import wing_table
from standards.loads.wing_supports import Struts, braced_loads, strut_loads

FRONT, REAR = 0.15 * 1.4, 0.65 * 1.4
Y = np.unique([*np.linspace(0, 4.3, 44), 2.8999, 2.9001])
Y = Y[np.abs(Y - 2.9) > 1e-6]
AXIS = WingAxis(np.full(len(Y), 0.35), Y, np.zeros(len(Y)))


def shared(loads, drag_struts=(1.45, 2.9, 4.3), foot_x=(FRONT, REAR)):
    """Struts at 2.9 m, with their feet 1.1 m below the hinge. `loads` has the forces and moments at each station."""
    struts = Struts(*np.array([(FRONT, REAR), (2.9, 2.9), (0, 0), foot_x, (0, 0), (-1.1, -1.1)]))
    free = wing_table(["c"], ["gust"], Y, loads[None])
    tensions = strut_loads(free, AXIS, struts)
    braced = braced_loads(free, AXIS, struts, tensions)
    table = BracedLoads(*(getattr(braced, name) for name in BracedLoads.__annotations__))
    pulls = StrutTensions(tensions.case, tensions.front, tensions.rear)
    return tensions, two_spars(table, pulls, AXIS, struts, FRONT, REAR, np.array(drag_struts), 0)


def even_lift():
    """3 N/mm at the quarter chord, with −180 N·m/m."""
    outboard, none = 4.3 - Y, np.zeros(len(Y))
    return np.column_stack([none, none, 3000 * outboard, 1500 * outboard**2, -180 * outboard, none])


def rigidities(stations, flapwise):
    stiff = np.full(len(stations), 1e12)
    return SimpleNamespace(
        station=np.array(stations),
        axial=stiff,
        torsional=stiff,
        chordwise=stiff,
        flapwise=np.array(flapwise),
        product=0 * stiff,
    )


def test_the_front_spar_is_a_beam_column():
    """PyNite's P-Delta gives 2532.6 N·m in the bay, and first-order theory 1325."""
    tensions, found = shared(even_lift())
    assert (found.front.force_z.sum() / 4.3, found.rear.force_z.sum() / 4.3) == pytest.approx((2143, 857), abs=0.5)
    assert (tensions.front[0], found.front.axial.sum()) == pytest.approx((19262, -18010), abs=1)
    spar, none = found.front, np.zeros(len(found.front.case))
    forces = Forces(spar.case, spar.station, spar.length, none + 1, spar.axial, none, spar.force_z, none, spar.moment)
    beam = on_supports(
        rigidities([0, 4.3], [28e3] * 2), found.front_supports, forces, no_movements(), none + 1, none + 1
    )
    assert (beam.loads.stretching_z.max(), beam.loads.stretching_z.min()) == pytest.approx((2532.7, -2100), rel=1e-3)


def test_the_drag_truss_is_that_of_statics():
    """400 N forward at the outer end of each of four bays. The root bay is 0.9 m long, and the spars 0.7 m apart."""
    ends = np.array([0.9, 1.8, 2.9, 3.6])
    loads = np.zeros((len(Y), 6))
    loads[:, 0], loads[:, 5] = (
        -400 * (ends >= Y[:, None]).sum(axis=1),
        400 * np.maximum(ends - Y[:, None], 0).sum(axis=1),
    )
    _, found = shared(loads, ends)
    assert found.drag.wire[0] == pytest.approx(2606, abs=0.5)
    assert (found.front.axial.sum(), found.rear.axial.sum()) == pytest.approx((-400 * 9.2 / 0.7, 400 * 5.6 / 0.7))


def test_v_struts_load_the_drag_truss():
    """The rear strut pulls forward by 0.7 / 1.1 of the lift that it takes."""
    _, found = shared(even_lift(), foot_x=(FRONT, FRONT))
    forward = 857.14 * 4.3**2 / (2 * 2.9) * 0.7 / 1.1
    assert found.drag.wire == pytest.approx(np.array([1, 1, 0]) * forward * np.hypot(1.45, 0.7) / 0.7, abs=1)


@pytest.mark.parametrize(("drag_struts", "says"), [((1, 2.9), "outer fifth"), ((2, 4.3), "where the lift struts")])
def test_a_drag_truss_that_misses_a_load_is_open(drag_struts, says):
    with pytest.raises(Undetermined, match=says):
        shared(even_lift(), drag_struts)


def test_a_jury_strut_reaches_four_times_eulers_load_only_if_it_is_stiff():
    """PyNite's matrices give 6820.9 N."""
    euler = np.pi**2 * 2000 / 3.1**2
    found = [jury_buckling_load(2000, 3.1, 0.5, stiffness) for stiffness in (1e-6, 8e3, 1e6)]
    assert found == pytest.approx([euler, 6820.9, 4 * euler], abs=0.1)
    assert jury_buckling_load(2000, 3.1, 0.25, 1e9) == pytest.approx(jury_buckling_load(2000, 3.1, 0.75, 1e9))


def test_a_bent_wing_loads_the_middle_of_three_hinges():
    """PyNite gives the same forces."""
    names, first = texts("abc"), np.arange(3) == 0
    hinges = Supports(names, np.array([0.1, 0.9, 1.7]), texts(["pinned"] * 3), first, first, np.zeros(3))
    air = Forces(texts("c"), *np.array([[0], [1.8], [1], [0], [0], [1440], [0], [0]], dtype=float))
    lifted = Movements(tuple(names), texts("ccc"), names, np.zeros(3), np.array([0.04, 0.07, 0.108]))
    beam = on_supports(
        rigidities([0, 1.1, 1.1, 1.8], [4e3, 4e3, 2e3, 2e3]), hinges, air, lifted, np.ones(1), np.ones(1)
    )
    assert beam.reactions.force_z == pytest.approx([240.1, 959.9, 240.1], abs=0.06)


def on_a_wing_with_dihedral(drag_struts=(2.0, 3.5, 4.5), strut_x=(0.2, 0.9), strut_y=(3.5, 3.5)):
    """From 0.5 to 4.5 m with a slope of 0.75 in the first 3 m. The struts meet it 0.1 m below its axis.

    It has 1000 N/m of lift on its axis, 80 N/m outwards and 100 N/m aft. Each strut pulls inwards and down.
    """
    y = np.array([0.5, 2, 3.5, 4.5])
    axis, outboard, zero = WingAxis(np.full(4, 0.375), y, np.array([0, 1.125, 2.25, 2.25])), 4.5 - y, 0 * y
    struts = Struts(*np.array([strut_x, strut_y, (2.15, 2.15), strut_x, (0.5, 0.5), (-1.85, -1.85)])[:, : len(strut_x)])
    tension = np.array([500.0, 1000])
    pulled = tension[:, None] * struts.directions
    own = beyond_cuts(pulled[None], struts.heads, np.column_stack([axis.x, y, axis.z]), axis=1)[0]
    free = np.column_stack([100 * outboard, 80 * outboard, 1000 * outboard, zero, zero, -50 * outboard**2]) + own
    loads = BracedLoads(texts("cccc"), y, *free.T[[2, 3, 4, 1, 0]], -free[:, 5])
    return two_spars(
        loads, StrutTensions(texts("c"), *tension[:, None]), axis, struts, 0.2, 0.9, np.array(drag_struts), 300
    )


def test_a_rigged_truss_and_struts_that_meet_their_spars_off_the_axis():
    """The bays take 325, 175 and 50 N of drag. Only the first slackens a wire."""
    found, bays = on_a_wing_with_dihedral(), np.array([1.5, 1.5, 1])
    diagonal = np.hypot(bays, 0.7)
    from_shear = np.array([325, 175, 50]) * diagonal / 0.7
    wire = np.array([from_shear[0], *(300 + from_shear[1:] / 2)])
    assert found.drag.wire == pytest.approx(wire)
    across = (wire + 300) * 0.7 / diagonal
    assert found.drag.strut == pytest.approx([-across[0], -max(across[1:]), -across[2]])
    squeeze = np.array([from_shear[0] / 2, 300, 300]) * bays / diagonal
    couple = np.array([800 + 312.5, 312.5 + 50, 50]) / 2 / 0.7
    for spar, share, tension, sign in ((found.front, 0.75, 500, 1), (found.rear, 0.25, 1000, -1)):
        assert spar.force_z == pytest.approx([*(1000 * share * bays), 0, 0, 0, 0])
        assert spar.axial[:3] == pytest.approx((0.6 * 1000 * share + 40) * bays)
        assert np.cumsum(spar.axial[5:2:-1])[::-1] == pytest.approx(sign * couple - squeeze)
        assert (spar.axial[6], spar.moment[6]) == pytest.approx((-0.96 * tension, -0.06 * tension))
        assert [*spar.length, *spar.moment[:6]] == pytest.approx([*bays, *[0] * 10])
    supports = found.rear_supports
    assert supports.station.tolist() == [0.5, 3.5, 2, 4.5]
    assert (supports.holds_axial.tolist(), supports.rows[-1]) == ([True, False, False, False], "drag strut 2")


@pytest.mark.parametrize(
    ("name", "inside", "outside", "says"),
    [
        ("strut_x", (0.234, 0.866), (0.164, 0.9), "meet its spar"),
        ("drag_struts", (0.51, 3.5, 4.5), (0.5, 3.5, 4.5), "between the root"),
        ("drag_struts", (3.5, 4.5), (3.5, 4.501), "between the root"),
        ("drag_struts", (3.5, 3.71), (3.5, 3.69), "outer fifth"),
        ("drag_struts", (3.39, 4.5), (3.37, 4.5), "where the lift struts"),
    ],
)
def test_the_bounds_of_the_truss(name, inside, outside, says):
    assert on_a_wing_with_dihedral(**{name: inside}).drag.wire.min() >= 300
    with pytest.raises(Undetermined, match=says):
        on_a_wing_with_dihedral(**{name: outside})


def test_a_streamlined_tube_is_the_difference_of_two_ellipses():
    assert oval_area(60, 24, 2) == pytest.approx(np.pi * (30 * 12 - 28 * 10))
    assert oval_second_moment(60, 24, 2) == pytest.approx(np.pi / 4 * (30 * 12**3 - 28 * 10**3))
    assert oval_area(60, 24, 12) == pytest.approx(np.pi * 30 * 12)
    with pytest.raises(OutOfRange, match="thicker"):
        oval_area(60, 24, 12.1)


def test_a_jury_strut_off_the_middle_against_a_series_of_sines():
    waves = np.arange(1, 60) * np.pi / 3.1
    held = np.sin(waves * 0.3 * 3.1) / waves
    by_ritz = np.linalg.eigvalsh(np.diag(2000 * waves**2) + 2 * 15e3 / 3.1 * np.outer(held, held))[0]
    assert jury_buckling_load(2000, 3.1, 0.3, 15e3) == pytest.approx(by_ritz, rel=1e-5)
