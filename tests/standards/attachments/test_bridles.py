"""A bridle against PyNite 3.2, in N and mm."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards.attachments import bridles

THREE, RING = [(0, -450, 0), (0, 450, 0), (1500, 0, 100)], bridles.Place(400, 0, 2000)


def loads(anchors, up, side=0):
    points = bridles.Points(np.array([f"P{number}" for number in range(len(anchors))]), *np.transpose(anchors))
    up, side = np.radians([[up], [side]])
    pull = bridles.Directions(("pull",), np.cos(up) * np.cos(side), np.sin(side), np.sin(up) * np.cos(side))
    return bridles.bridle_loads(points, RING, pull, 30000), np.concatenate([pull.x, pull.y, pull.z])


def test_three_taut_straps():
    assert loads(THREE, 90)[0].tension == pytest.approx([11643, 11643, 8900], abs=1)


def test_a_strap_in_compression_goes_slack_and_the_ring_swings():
    assert loads(THREE, 60)[0].tension == pytest.approx([15361, 15361, 0], abs=1)


def test_a_wide_pull_hangs_on_one_strap():
    assert loads(THREE, 30, 30)[0].tension == pytest.approx([30000, 0, 0], abs=1e-3)


def test_of_four_straps_each_gets_the_most_that_three_give_it():
    corners = [(400 + x, y, 0) for x in (-500, 500) for y in (-500, 500)]
    assert loads(corners, 90)[0].tension == pytest.approx([15000 * np.hypot(2000, np.hypot(500, 500)) / 2000] * 4)


@given(up=st.floats(0, 90), side=st.floats(-60, 60))
def test_the_straps_balance_the_pull(up, side):
    straps, pull = loads(THREE, up, side)
    assert [straps.force_x.sum(), straps.force_y.sum(), straps.force_z.sum()] == pytest.approx(30000 * pull, abs=1)


def test_the_directions_reach_every_corner():
    directions = bridles.pull_directions(*np.radians([-20, 40, 30]))
    assert len(directions.rows) == 25
    assert {"-20° up, -30° right", "40° up, 30° right", "10° up, 0° right"} <= set(directions.rows)
