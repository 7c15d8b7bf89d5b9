"""Beams against PyNite 3.2 and closed forms, in N and mm."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.beams.elements import Loads, SupportedBeam, bar_solution, nearest_nodes, nodes_through


def solved(places, supports, rigidity, running, *, axial=lambda middles: 0 * middles, lift=0.0, spring=np.inf):
    stations = nodes_through(np.array(places, dtype=float), 40)
    middles, held = (stations[:-1] + stations[1:]) / 2, nearest_nodes(stations, np.array(supports))
    springs, movement, nothing = np.zeros(len(stations)), np.zeros((len(stations), 1)), np.zeros((len(stations), 1))
    springs[held], movement[held, 0] = spring, lift
    beam = SupportedBeam(stations, rigidity(middles) + 0 * middles, springs, np.zeros(len(stations), dtype=bool))
    loads = Loads(np.full((len(middles), 2, 1), running), nothing, nothing, axial(middles)[:, None], movement)
    return beam.solve(loads), held


@pytest.mark.parametrize(
    ("lift", "forces", "moment"), [((40, 70, 108), (240.1, 959.9, 240.1), 131.9e3), (0, (317.5, 805.0, 317.5), 70.0e3)]
)
def test_three_hinges_on_a_wing_that_bends(lift, forces, moment):
    beam, hinges = solved(
        [0, 100, 900, 1100, 1700, 1800], [100, 900, 1700], lambda x: np.where(x < 1100, 4e9, 2e9), 0.8, lift=lift
    )
    assert -beam.reaction[hinges, 0] == pytest.approx(forces, abs=0.06)
    assert beam.bending[hinges[1], 0, 0] == pytest.approx(moment, abs=60)


def test_a_strutted_spar_is_a_beam_column():
    beam, _ = solved(
        [0, 2900, 4300], [0, 2900], lambda _: 2.8e10, 2.143, axial=lambda x: np.where(x < 2900, -18010.0, 0)
    )
    assert beam.bending.min() == pytest.approx(-2532.7e3, rel=2e-3)
    assert beam.buckling_share[0] == pytest.approx(18010 * 2900**2 / (np.pi**2 * 2.8e10), rel=1e-6)


def test_a_jury_strut_raises_the_buckling_load():
    springs = np.array([np.inf, 8, np.inf])
    beam, _ = solved([0, 1550, 3100], [0, 1550, 3100], lambda _: 2e9, 0.0, axial=lambda x: 0 * x - 1, spring=springs)
    assert 1 / beam.buckling_share[0] == pytest.approx(6820.9, rel=1e-4)


def test_a_soft_support_gives_way():
    beam, held = solved([0, 1000], [0, 1000], lambda _: 1e9, 2.0, spring=100, lift=3)
    assert beam.deflection[held, 0] == pytest.approx([13, 13])
    assert beam.deflection.max() == pytest.approx(13 + 5 * 2 * 1000**4 / (384 * 1e9))
    assert (beam.shear[0, 0, 0], beam.shear[-1, 1, 0]) == pytest.approx((1000, -1000))


def test_a_buckled_beam_still_tells_by_how_much():
    beam, _ = solved([0, 1000], [0, 1000], lambda _: 1e9, 1.0, axial=lambda x: 0 * x - 2 * np.pi**2 * 1000)
    assert beam.buckling_share[0] == pytest.approx(2, rel=1e-6)
    assert beam.bending.min() < -50 * 1000**2 / 8


def test_one_pin_is_a_mechanism():
    with pytest.raises(OutOfRange, match="two supports"):
        solved([0, 1000], [0], lambda _: 1e9, 1.0)


def test_two_held_ends_share_a_torque_by_their_stiffness():
    stations, point = np.array([0, 250, 1000.0]), np.array([[0], [400.0], [0]])
    bar = bar_solution(stations, np.full(2, 1e6), np.array([True, False, True]), np.full((2, 2, 1), 0.2), point)
    assert -bar.reaction[[0, 2], 0] == pytest.approx([400, 200])
    assert bar.carried[:, :, 0].ravel() == pytest.approx([400, 350, -50, -200])
