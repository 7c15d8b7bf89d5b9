"""A harness, a tow rope and the directions of a pull, against statics."""

import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.attachments import belts, bridles, towing
from standards.loads.tables import texts

# From its anchor, each lap strap runs along (-2, ∓1, 2) / 3, and the shoulder strap along (-4, 0, -3) / 5.
ANCHORS = np.array([[2.2, 0.6, 0.1], [2.2, 0.0, 0.1], [2.8, 0.3, 1.3]])
STRAPS = np.array([[-0.2, -0.1, 0.2], [-0.2, 0.1, 0.2], [-0.4, 0, -0.3]])


def harness(kinds=("lap", "lap", "shoulder"), straps=STRAPS):
    count = len(kinds)
    anchors = belts.Anchors(texts("abc"[:count]), texts(kinds), *ANCHORS[:count].T, *(ANCHORS + straps)[:count].T)
    return belts.anchor_loads(anchors, 8000, 2400, 1500, 0.6, 0.4)


def test_each_belt_takes_its_share_forwards_and_the_lap_belt_the_rest():
    found = harness()
    assert found.tension == pytest.approx([3600, 3600, 4000, 1800, 1800, 0, 1500, 1500, 0])
    assert [found.force_x[0], found.force_y[0], found.force_z[2]] == pytest.approx([-2400, -1200, -2400])
    assert harness(("lap", "lap")).tension[0] == pytest.approx(6000)


def test_a_harness_that_cannot_hold_is_refused():
    def tilted(degrees):
        return np.vstack([STRAPS[:2], (-np.cos(np.radians(degrees)), 0, np.sin(np.radians(degrees)))])

    assert harness(straps=tilted(79)).tension[2] == pytest.approx(3200 / np.cos(np.radians(79)))
    with pytest.raises(Undetermined, match="across the load"):
        harness(straps=tilted(81))
    with pytest.raises(Undetermined, match="two anchors"):
        harness(("lap", "shoulder"))
    with pytest.raises(OutOfRange, match="no length"):
        harness(straps=STRAPS * [[1], [1], [0]])


def test_a_pull_is_taken_in_steps_of_15_degrees():
    found = bridles.pull_directions(0, np.radians(60), np.radians(30))
    assert (len(found.rows), found.rows[-1]) == (25, "60° up, 30° right")
    assert (found.x[-1], found.y[-1], found.z[-1]) == pytest.approx((3**0.5 / 4, 0.5, 0.75))


def test_a_point_gets_its_least_load_along_the_pull():
    pulls = bridles.Directions(("up", "aft"), *np.array([[0, 1], [0, 0], [1, 0]]))
    straps = bridles.point_loads(
        pulls.rows, texts("ab"), np.array([[[300, 0, 400], [0, 0, 10]], [[0, 0, 0], [0, 200, 0]]])
    )
    found = bridles.at_least(straps, pulls, np.full(4, 100))
    assert [*found.force_x, *found.force_z] == [300, 0, 100, 0, 400, 100, 0, 0]


@pytest.mark.parametrize(("end", "rows"), [(6, 4), (5, 2)])
def test_the_rope_bends_and_twists_the_fuselage_ahead_of_the_hook(end, rows):
    """(600, 200, 300) N act 3 m behind the wing, 0.1 m to the right and 0.4 m below the axis."""
    pulls = towing.hook_loads(bridles.Directions(("high",), *np.array([[6], [2], [3]]) / 7), 700)
    found = towing.towed_fuselage(pulls, bridles.Place(5, 0.1, 0.5), 2, end, 0.9)
    columns = np.array([found.axial, found.side_shear, found.shear, found.torsion, found.bending, found.side_bending])
    assert columns[:, 0] == pytest.approx([600, 200, 300, 30 + 80, 900 + 240, 600 - 60])
    assert (columns[4, 1], np.abs(columns[:, 2:]).sum(), len(found.group)) == pytest.approx((240, 0, rows))
    for place in (2, end + 0.1):
        with pytest.raises(OutOfRange, match="on the fuselage"):
            towing.towed_fuselage(pulls, bridles.Place(place, 0, 0), 2, end, 0)
