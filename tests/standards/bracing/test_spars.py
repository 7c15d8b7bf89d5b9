"""A wing with two spars, its struts, and beams on supports, against statics and PyNite."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards.beams.supported import Forces, Movements, Supports, no_movements, on_supports
from standards.bracing.spars import BracedLoads, StrutTensions, two_spars
from standards.bracing.struts import jury_buckling_load
from standards.calculation import Undetermined
from standards.loads.planform import WingAxis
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
