"""Sections against abdbeam 0.2.1 and the textbook's closed forms, in N and mm."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards.shells.section import Section
from tests.standards.walls import BOOM, SKIN, WEB, wall

WING_POINTS = np.array([(0, 0), (100, -55), (350, -70), (850, -30), (850, 55), (350, 110), (100, 75)], dtype=float)
WING_ENDS = np.array([*((point, (point + 1) % 7) for point in range(7)), (2, 5)])
WING_WALLS = [*[SKIN] * 3, wall(("glass", 0.8, 45)), *[SKIN] * 3, WEB]


def section(nodes, ends, walls, caps=0.0):
    stiffnesses = np.array([(own.axial_stiffness, own.shear_stiffness) for own in walls]).T
    return Section(np.asarray(nodes, dtype=float), np.asarray(ends), *stiffnesses, caps + np.zeros(len(nodes)), 1e6)


def test_a_wing_with_two_cells():
    wing = section(WING_POINTS - (300, 0), WING_ENDS, WING_WALLS, np.array([0, 0, 44e6, 0, 0, 55e6, 0]))
    assert wing.cell_count == 2
    assert wing.axial_rigidity == pytest.approx(1.1562e8, rel=1e-4)
    assert wing.bending_rigidity.ravel() == pytest.approx([9.629e11, -1.093e10, -1.093e10, 8.609e11], rel=3e-4)
    assert wing.torsional_rigidity == pytest.approx(1.2532e11, rel=1e-4)
    assert wing.torsional_rigidity == pytest.approx(1.2585e11, rel=5e-3)
    assert (*wing.centroid, *wing.shear_centre) == pytest.approx((60.06, 27.97, 53.16, 19.84), abs=0.01)
    strain = 2000 / wing.axial_rigidity + wing.strain_gradient @ (3e6, -25e6)
    assert strain[[2, 3, 5]] == pytest.approx([2831e-6, 3064e-6, -2390e-6], abs=1e-6)
    flows = wing.mean_flow @ (-1500, 12000, -1.2e6)
    assert flows[[0, 3, 4, 5, 7]] == pytest.approx([-13.39, -4.03, -4.08, -12.07, 58.34], abs=0.04)
    assert flows[7] == pytest.approx(58.34, abs=0.005)


def test_an_oval_boom():
    turn = np.arange(72) * np.pi / 36
    ends = [(point, (point + 1) % 72) for point in range(72)]
    boom = section(np.column_stack([110 * np.cos(turn), 160 * np.sin(turn)]), ends, [BOOM] * 72)
    assert (*np.diag(boom.bending_rigidity), boom.torsional_rigidity) == pytest.approx(
        (1.857e11, 3.271e11, 1.799e11), rel=3e-4
    )
    assert np.abs(boom.strain_gradient @ (2.5e6, 4e6)).max() == pytest.approx(2452e-6, rel=3e-4)
    flows = boom.mean_flow @ (1200, -2000, 0.9e6)
    assert (flows.min(), flows.max()) == pytest.approx((2.84, 13.46), abs=0.01)


def test_a_channel_has_its_shear_centre_behind_its_web():
    channel = section([(40, 50), (0, 50), (0, -50), (40, -50)], [(0, 1), (1, 2), (2, 3)], [BOOM] * 3)
    assert channel.cell_count == 0
    assert channel.shear_centre == pytest.approx([-3 * 40**2 / (100 + 6 * 40), 0], abs=1e-6)
    assert channel.torsional_rigidity == pytest.approx(1e6)
    assert channel.start_flow[0] == pytest.approx(0, abs=1e-12)


@given(
    shifts=st.lists(st.floats(-20, 20), min_size=14, max_size=14),
    caps=st.lists(st.floats(0, 1e8), min_size=7, max_size=7),
)
def test_the_flows_balance_the_loads(shifts, caps):
    wing = section(WING_POINTS + np.reshape(shifts, (7, 2)), WING_ENDS, WING_WALLS, np.array(caps))
    first, second = wing.nodes[WING_ENDS[:, 0]], wing.nodes[WING_ENDS[:, 1]]
    levers = np.vstack([(second - first).T, first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]])
    np.testing.assert_allclose(levers @ wing.mean_flow, np.eye(3), atol=1e-7)
