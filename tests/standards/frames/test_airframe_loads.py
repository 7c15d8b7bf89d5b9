"""The loads of tails and fuselages on the nodes of a frame, against statics."""

import numpy as np
import pytest

from standards import Undetermined
from standards.frames.airframe import BeamLoads, Carriers, node_loads, truss_loads
from standards.frames.geometry import supported_nodes
from standards.frames.surface import SpanLoads, Surface, both_tails, surface_loads, tail_surface
from standards.loads.fuselage import PointLoads
from standards.loads.tables import texts

TAIL = Surface(5.0, 1.0, 2.0, 0.8, np.arctan(0.25))


def nodes_at(places, supports=()):
    names = tuple(map(str, range(len(places))))
    return supported_nodes(
        names, *np.transpose(places), tuple(supports or names[:1]), ["pinned"] * max(len(supports), 1)
    )


def forces_of(found, cases=1):
    return np.column_stack([found.loads.force_x, found.loads.force_y, found.loads.force_z]).reshape(cases, -1, 3)


def ribs(spans=(0.0, 0.7, 1.4), ahead=0.1, behind=0.3, off=0.0):
    """Two nodes on each rib, before and behind the swept axis."""
    return np.array([(5 + 0.25 * span + aft, span, 1 + off) for span in spans for aft in (-ahead, behind)])


def tail_table(*lifts):
    """Each case has its lift at 0.35 m of the span and half as much at 1.75 m, both 0.05 m behind the axis."""
    stations, arms = np.array([0, 0.5, 1, 2]), np.array([0.35, 1.75])
    beyond = (arms > stations[:, None]) * np.array([1, 0.5])
    rolling = (beyond * (arms - stations[:, None])).sum(axis=1)
    pitching, (cos, sin) = -0.25 * rolling - 0.05 * beyond.sum(axis=1), np.array([4, 1]) / 17**0.5
    columns = beyond.sum(axis=1), rolling * cos - pitching * sin, pitching * cos + rolling * sin
    cases = texts(["on the left", "on the right"][: len(lifts)]).repeat(4)
    return SpanLoads(cases, np.tile(stations, len(lifts)), *(np.outer(lifts, own).ravel() for own in columns))


def on_tail(places, *lifts, is_fin=False):
    nodes = nodes_at(places)
    return forces_of(surface_loads(nodes, " , ".join(nodes.rows), tail_table(*lifts), TAIL, is_fin), len(lifts))


def test_the_root_of_a_swept_tail_lies_ahead_of_its_mean_chord():
    """A taper of 0.5 puts the mean chord of 7/9 at 4/9 of the length."""
    assert tail_surface(5, 1, 1.8, 0.9, 0.5, 0.35, np.arctan(0.25)).root_x == pytest.approx(5 + 0.07 - 0.2)


@pytest.mark.parametrize("is_fin", [False, True])
def test_the_ribs_of_a_tail_keep_its_force_and_both_its_moments(is_fin):
    """The inner load lies midway between two ribs, and the outer one half a bay beyond the last."""
    flat = ribs()
    places = np.column_stack([flat[:, 0], 0 * flat[:, 0], 1 + flat[:, 1]]) if is_fin else flat
    (found,) = on_tail(places, 400, is_fin=is_fin)[..., 1 if is_fin else 2]
    assert found.reshape(3, 2).sum(axis=1) == pytest.approx([200, 100, 300])
    assert found @ (flat[:, 0] - 5) == pytest.approx(400 * (0.0875 + 0.05) + 200 * (0.4375 + 0.05))


def test_the_left_half_of_a_tailplane_takes_the_mirrored_case():
    places = np.vstack([ribs(), ribs()[2:] * (1, -1, 1)])
    found = on_tail(places, 400, 100)[0, :, 2]
    assert found.reshape(5, 2).sum(axis=1) == pytest.approx([250, 100, 300, 25, 75])


@pytest.mark.parametrize(
    ("inside", "outside", "says"),
    [
        ({"off": -0.19}, {"off": -0.21}, "does not lie in the tail"),
        ({"ahead": 0.79}, {"ahead": 0.81}, "does not lie in the tail"),
        ({"spans": (0, 0.7, 1.4, 2.09)}, {"spans": (0, 0.7, 1.4, 2.11)}, "does not lie in the tail"),
        ({"spans": (0.39, 1, 1.4)}, {"spans": (0.41, 1, 1.4)}, "three ribs"),
        ({"spans": (0, 0.79, 1.4)}, {"spans": (0, 0.81, 1.4)}, "three ribs"),
        ({"spans": (0, 0.6, 1.21)}, {"spans": (0, 0.6, 1.19)}, "three ribs"),
        ({"ahead": 0, "behind": 0.041}, {"ahead": 0, "behind": 0.039}, "a second node"),
    ],
)
def test_the_loaded_nodes_must_fit_the_tail(inside, outside, says):
    assert on_tail(ribs(**inside), 400).sum() == pytest.approx(600)
    with pytest.raises(Undetermined, match=says):
        on_tail(ribs(**outside), 400)


def test_nodes_within_a_fiftieth_of_the_length_are_one_rib():
    places = ribs()
    places[3, 1] += 0.039
    assert on_tail(places, 400).sum() == pytest.approx(600)
    places[3, 1] += 0.002
    with pytest.raises(Undetermined, match="a second node"):
        on_tail(places, 400)


def test_the_extremes_of_both_tails_act_together():
    nodes = nodes_at(np.eye(3)[:2])
    tailplane = node_loads(tuple("abc"), nodes, np.multiply.outer([1, 4, -2], [[0, 0, 1], [0, 0, 3]]))
    fin = node_loads(tuple("lr"), nodes, np.multiply.outer([-8, 8], [[0, 1, 0], [0, 0, 0]]))
    found = both_tails(tailplane, fin, nodes, 0.75)
    assert tuple(dict.fromkeys(found.loads.case))[5:] == ("b / with r", "b / with l", "c / with r", "c / with l")
    assert forces_of(found, 9)[[5, 8]].tolist() == [[[0, 6, 3], [0, 0, 9]], [[0, -6, -1.5], [0, 0, -4.5]]]


TRUSS = np.array([(x, y, z) for x in (1, 2, 3.5, 5) for y in (-0.4, 0.4) for z in (0, 0.6)])
# A mass between two cross-frames, and the tail with its couple.
PLACES, FORCES = np.array([(2.5, 0.1, 0.2), (5.6, 0.2, 0.9)]), np.array([(50, 100, -900), (-40, 200, 300.0)])
COUPLES = np.array([(0, 0, 0), (70, -30, 20.0)])


def on_truss(tail="12, 13,14, 15", places=PLACES, typed=1.0, named="tail"):
    """The wing holds the second cross-frame. The table is compared at 3 m, about an axis at a height of 0.3 m."""
    points = PointLoads(
        texts("cc"), texts(["pilot", "tail"]), np.array([True, False]), *places.T, *FORCES.T, *COUPLES.T, 0.3, 1.5
    )
    torsion, pitching, yawing = np.cross(places[1] - (3, 0, 0.3), FORCES[1]) + COUPLES[1]
    table = np.outer([300, -pitching * typed, torsion, 200, yawing], [0, 0, 0, 1, 0])
    along = BeamLoads(texts("ccccc"), np.array([0, 1.6, 2.2, 3, 6]), *table)
    return forces_of(truss_loads(nodes_at(TRUSS, ["0", "4"]), points, Carriers(texts([named]), texts([tail])), along))[
        0
    ]


def test_the_nodes_of_a_truss_keep_the_force_and_the_moment_of_each_load():
    found = on_truss()
    for nodes, load in ((slice(12), 0), (slice(12, 16), 1)):
        assert found[nodes].sum(axis=0) == pytest.approx(FORCES[load])
        assert np.cross(TRUSS[nodes] - PLACES[load], found[nodes]).sum(axis=0) == pytest.approx(COUPLES[load], abs=1e-9)
    assert found[:, 2].reshape(4, 4).sum(axis=1) == pytest.approx([0, -600, -300, 300], abs=4)


@pytest.mark.parametrize(
    ("inside", "outside", "says"),
    [
        ({"places": PLACES + np.array([0.19, 0, 0])}, {"places": PLACES + np.array([0.21, 0, 0])}, "lie far"),
        ({}, {"tail": "8, 9, 10, 11"}, "lie far"),
        ({"tail": "12, 13, 14"}, {"tail": "12, 13"}, "in one line"),
        ({"typed": 1.0009}, {"typed": 0.9989}, "not those that were calculated"),
        ({}, {"named": "pilot", "tail": "4, 5, 6, 7"}, "name the nodes"),
        ({}, {"named": "fin"}, "none of pilot, tail"),
    ],
)
def test_the_load_points_must_fit_the_truss(inside, outside, says):
    assert on_truss(**inside).sum(axis=0) == pytest.approx(FORCES.sum(axis=0))
    with pytest.raises(Undetermined, match=says):
        on_truss(**outside)


def test_each_rib_takes_the_torsion_of_the_loads_beside_it():
    """The outer load stands for the middle of its stretch, at 1.5 m, and the inner one for 0.25 m."""
    places, inner, outer = ribs(), 400 * 0.1375, 200 * 0.4875
    moments = (on_tail(places, 400)[0, :, 2] * (places[:, 0] - 5)).reshape(3, 2).sum(axis=1)
    assert moments == pytest.approx([inner * 9 / 14, inner * 5 / 14 - outer / 7, outer * 8 / 7])


def test_a_load_far_ahead_of_its_nodes_is_open():
    with pytest.raises(Undetermined, match="lie far"):
        on_truss(places=PLACES - np.array([1.41, 0, 0]))
