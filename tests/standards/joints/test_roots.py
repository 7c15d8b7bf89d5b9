"""The wing root against PyNite 3.2, in N and mm."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.joints import bushes, roots


def halves(names=("roll / down", "roll / up"), group="ailerons", torsion=0.0):
    nothing = np.zeros(2)
    loads = np.array([10000.0, 7000]), np.array([20e6, 14e6]), nothing + torsion, nothing, nothing, nothing
    root = roots.HalfLoads(np.array(names, dtype=object), np.full(2, group), *loads)
    return root, roots.other_half(root)


def test_the_pin_at_the_tip_of_the_more_loaded_stub_takes_more():
    pins = roots.overlap_pins(*halves(), 1100, 800)
    assert (*pins.tip, *pins.root, *pins.larger) == pytest.approx((23977, 18523, 18523, 23977, 23977, 23977), abs=0.5)


def test_the_lift_pins_take_the_rolling_moment():
    assert roots.lift_pins(*halves(), 1100, 300, 300, 100, 900).lift == pytest.approx([15455, 1545], abs=0.5)


def test_the_couple_at_the_spar_is_shared_by_the_lever_rule():
    """10 000 N lie 200 mm behind the front pin, and the couple's 5454.5 N lie 150 mm. The pins are 800 mm apart."""
    assert roots.lift_pins(*halves(), 1100, 300, 250, 100, 900).rear[0] == pytest.approx(2500 + 1022.7, abs=0.5)


def test_torsion_nose_up_moves_load_to_the_front_pin():
    pins = roots.lift_pins(*halves(group="gust", torsion=0.8e6), 1100, 300, 300, 100, 900)
    assert (pins.front[0], pins.rear[0]) == pytest.approx((7500 + 1000, 2500 - 1000))


def test_an_unknown_other_half_is_either_alike_or_unloaded():
    root, left = halves(names=("one wheel", "side load"), group="ground")
    assert roots.overlap_pins(root, left, 1100, 800).larger[0] == pytest.approx(20e6 / 800)
    assert roots.lift_pins(root, left, 1100, 300, 300, 100, 900).lift[0] == pytest.approx(10000 + 20e6 / 1100)


def test_a_stub_carries_the_pin_force_between_the_pins():
    root, left = halves()
    stub = roots.stub_loads(root, roots.overlap_pins(root, left, 1100, 800), -400, 400, 550, 25, 1)
    assert stub.station[:4] == pytest.approx([-400, 400, 400, 550])
    assert stub.shear[:4] == pytest.approx([-23977, -23977, -5454.5, -5454.5], abs=0.5)
    assert stub.bending[:4] == pytest.approx([0, 19.182e6, 19.182e6, 20e6], rel=1e-4)
    assert stub.torsion[0] == pytest.approx(-25 * 23977, rel=1e-4)


def test_a_carry_through_takes_the_moment_from_the_two_pins_of_each_stub():
    root, left = halves()
    pins, beam = roots.socket_pins(root, 1100, 400), roots.carry_through_loads(root, left, 1100, 400)
    assert (pins.tip[0], pins.root[0]) == pytest.approx((50000, 60000))
    # At the fuselage's side it has the outer pin's 60 000 N, less the 15 455 N that the fuselage takes.
    assert beam.shear[:4] == pytest.approx([-5454.5, -5454.5, 44545.5, 44545.5], abs=0.5)
    assert beam.bending[:4] == pytest.approx([17e6, 17.818e6, 17.818e6, 0], rel=1e-4)


def test_the_peak_bearing_stress_is_four_times_the_mean():
    """PyNite, with pin and bush as one beam on springs, gives 55.5 MPa."""
    assert bushes.block_peak_factor(2, 50) * 23977 / (36 * 50) == pytest.approx(54.9, abs=0.05)


def test_loads_downwards_and_forwards_on_the_lift_pins():
    """The front pin has 0.75 of the shear and 0.8125 of the couple, and 1000 N from the torsion."""
    loads = np.array([[-1e4], [-22e6], [-0.8e6], [-700], [-3000], [-4e6]])
    root = roots.HalfLoads(np.array(["one wheel"], dtype=object), np.array(["ground"]), *loads)
    pins = roots.lift_pins(root, roots.other_half(root), 1100, 300, 250, 100, 900)
    front, rear = -7500 - 16250 - 1000, -2500 - 3750 + 1000
    assert np.ravel([*vars(pins).values()][1:]) == pytest.approx(
        [-3e4, front, rear, np.hypot(front, 3000), np.hypot(rear, 3000), 5700]
    )


def test_a_prong_has_its_share_and_ends_at_the_root_rib():
    root, left = halves()
    prong = roots.stub_loads(root, roots.overlap_pins(root, left, 1100, 1100), -550, 550, 550, 0, 0.5)
    assert [*prong.shear, *prong.bending] == pytest.approx([*[-1e7 / 1100] * 2, *[-7e6 / 1100] * 2, 0, 1e7, 0, 7e6])
    beam = roots.carry_through_loads(root, left, 1100, 400)
    assert [*beam.station[:4], *beam.torsion] == pytest.approx([0, 150, 150, 550, *[0] * 8])


def test_the_pins_must_lie_within_the_root():
    root, left = halves()
    assert roots.socket_pins(root, 1100, 550).tip[0] == pytest.approx(20e6 / 550)
    for call, says in [
        (lambda: roots.socket_pins(root, 1100, 551), "before the centreline"),
        (lambda: roots.overlap_pins(root, left, 1100, 1101), "between the root ribs"),
        (lambda: roots.lift_pins(root, left, 1100, 300, 300, 900, 100), "aft of the front"),
        (lambda: bushes.near_wall_share(2, 25.5, 50), "thicker"),
        (lambda: bushes.hole_concentration(20, 20), "as wide"),
    ]:
        with pytest.raises(OutOfRange, match=says):
            call()


def test_the_near_wall_of_a_bush_and_the_edge_of_its_hole():
    """The walls' middles are 25 mm apart, and the near one is 13.5 mm from the middle of the gap."""
    assert bushes.near_wall_share(2, 25, 50) == pytest.approx(1 + 13.5 / 25)
    assert bushes.near_wall_share(2, 10, 50) == pytest.approx(1 + 6 / 40)
    assert bushes.hole_concentration(20, 80) == pytest.approx(2 + 3 - 1.5 * 3 / 5)


def test_a_ground_case_takes_the_other_wing_which_may_bend_the_other_way():
    nothing, names = np.zeros(2), np.array(["one wheel / right wing", "one wheel / left wing"], dtype=object)
    root = roots.HalfLoads(names, np.full(2, "ground"), np.array([6e3, -2e3]), np.array([8e6, -3e6]), *[nothing] * 4)
    assert roots.lift_pins(root, roots.other_half(root), 1100, 300, 300, 100, 900).lift == pytest.approx([16e3, -12e3])
