"""A second rocket in which every term matters, and its tubes, worked by hand."""

import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.laminates.cylinders import design_flows
from standards.quantities import Unavailable
from standards.rocketry import body_loads, closures, lift, walls
from standards.rocketry.airframe import Masses, Motors, Shapes, drawn_part, tilted
from standards.rocketry.climb_rows import Climb, climb_in_gust, flown_masses, mass_check
from tests.standards.shells.building import table
from tests.standards.walls import johnson, layers, wall

# 6 kg lie evenly from 1 to 3 m, and the motor's mass at 2 m. The air pushes at 1.5 and 2.75 m.
MASSES, MOTOR = Masses(("even",), *np.array([[1.0], [3], [6]])), Motors(("motor",), *np.array([[2.0], [2], [1]]))
BODY = table(Shapes, [{"start": 1.0, "end": 3.0}])
LIFT = lift.Lift(
    ("nose", "fins"),
    np.array(["nose", "fins"]),
    *np.array([[1.5, 2.75], [1, 3], [0, 0], [0, 0.5], [0, 0.1]]),
    np.ones(2),
)
CLIMB = Climb(
    ("rail", "exit", "burn", "coast"),
    np.array([0, 1, 2, 3.0]),
    np.array([False, True, True, True]),
    *np.array(
        [[0, 100, 400, 500], [0] * 4, [0, 0.1, -0.2, 0.1], [10, 9, 8, 6], [2] * 4, [0, 500, 900, 0], [0, 10, 100, 120]]
    ),
)


def at(found, name, station):
    return np.interp(station, found.station, getattr(found, name))


def test_the_envelope_has_the_worst_row_of_the_climb():
    """With its factor the burn has 120 and 360 N the other way. They give 60 m/s², and 210 N·m turn 2 kg·m² at 105 /s².

    Ahead of 1.6 m the inertia is 3 kg/m × (60 × 0.6 − 105 × 0.42) = −24.3 N, with a moment of −12.96 N·m.
    """
    found = body_loads.body_loads(CLIMB, MASSES, MOTOR, BODY, LIFT, 1.5, 10)
    assert [at(found, name, 1.6) for name in ("shear", "bending", "bending_time")] == pytest.approx([144.3, 24.96, 2])
    assert [at(found, name, 1.6) for name in ("compression", "tension", "share_ahead")] == pytest.approx([280, 36, 0.3])
    assert (at(found, "carried_shear", 2.4), at(found, "carried_bending", 2.4)) == pytest.approx((32, 24.6))
    assert (found.bending_time[0], found.tension[0], len(found.station)) == (2, 0, 65)
    assert np.diff(found.station).min() == pytest.approx(3e-4)


def test_each_station_has_the_time_of_its_own_highest_moment():
    """The coast has the same forces as the burn here. With less mass in the middle, its ends bend otherwise."""
    climb = Climb(*(np.array(column)[2:] for column in vars(CLIMB).values()))
    climb.angle[1] = 0.16
    found = body_loads.body_loads(climb, MASSES, MOTOR, BODY, LIFT, 1.5, 10)
    assert (at(found, "bending_time", 1.2), at(found, "bending_time", 2.9)) == (2, 3)


def test_the_gust_case_the_fins_and_the_guides():
    """The coast has 75 and 225 N, so 50 m/s² and 65.625 /s². At rail exit they are 15 and 45 N."""
    found = body_loads.gust_case(CLIMB, MASSES, MOTOR, BODY, LIFT, 1.5)
    assert at(found, "shear", 1.6) == pytest.approx(75 - 3 * (30 - 65.625 * 0.42))
    assert np.cumsum(found.applied) == pytest.approx(found.shear)
    fins = body_loads.fin_loads(CLIMB, LIFT, 1.5)
    assert (*fins.shear, *fins.bending) == pytest.approx((180, 18))
    guides = body_loads.guide_loads(CLIMB, LIFT, np.array([2.9, 2.4, 2.5]), np.arccos(0.2), 1.5, 10)
    assert [*guides.station, *guides.across] == pytest.approx([2.4, 2.9, (21 + 6.75 + 18) / 0.5, (2.25 + 8) / 0.5])
    with pytest.raises(Undetermined, match="two rail guides"):
        body_loads.guide_loads(CLIMB, LIFT, np.array([2.4]), 1, 1, 10)


def test_a_part_takes_the_highest_load_of_its_stations_and_of_those_just_beside_it():
    stations, loads = np.array([0, 3.9979, 3.9981, 5, 6.0019, 6.0021, 10]), np.array([9, 8, 3, 1, 4, 8, 9])
    assert body_loads.highest_force_between(stations, loads, 4, 5) == 3
    assert body_loads.highest_moment_between(stations, loads, 4, 6) == 4


@pytest.mark.parametrize(("counts", "acting"), [((3,), 1.5), ((2,), 2), ((1, 1, 1), 0.5)])
def test_half_the_fins_of_a_ring_count_and_a_boat_tail_pulls_the_other_way(counts, acting):
    fin = {
        "kind": "fins",
        "start": 2,
        "fore_diameter": 0.1,
        "span": 0.2,
        "area": 0.05,
        "mid_chord_sweep": np.arccos(0.8),
    }
    tail = {"kind": "cone", "start": 2, "count": 5, "fore_diameter": 0.1, "aft_diameter": 0.06}
    found = lift.barrowman_lift(table(Shapes, [tail, *(fin | {"count": count} for count in counts)]))
    one_fin = 2 * np.pi * 0.04 * 1.2 / (1 + np.hypot(1, 0.8))
    assert lift.lift_areas(found, np.array([0.6]))[0, :2] == pytest.approx(
        [2 * np.pi * (0.03**2 - 0.05**2), acting * one_fin]
    )
    assert found.fin_share[:2] == pytest.approx([0, 1 / acting])


def test_the_parts_have_their_own_inertia_and_the_motor_what_is_left():
    masses = Masses((), *np.array([[1, 2.5], [3, 2.5], [4, 1.0]]))
    motors = Motors((), *np.array([[1, 2.0], [2, 3], [3, 3]]))
    assert [*vars(mass_check(masses, motors, CLIMB)).values()] == pytest.approx([5, 2.1, 4 / 3 + 0.2, 0])
    assert flown_masses(masses, motors, CLIMB)[2][0] == pytest.approx([4, 1, 3, 2])
    assert flown_masses(Masses((), *np.array([[1.0], [3], [7]])), motors, CLIMB)[2][0] == pytest.approx([6, 2, 2])


@pytest.mark.parametrize(
    ("rail_exit", "end", "blank", "says"),
    [(-1, 2, 3, "cover"), (2, 2, 3, "cover"), (0.5, 4, 3, "cover"), (0.5, 2, 1, "blank cells")],
)
def test_the_file_must_have_the_whole_climb(rail_exit, end, blank, says):
    time, each = np.arange(4.0), np.ones(4)
    with pytest.raises(Undetermined, match=says):
        climb_in_gust(time, each, each, each, np.where(time == blank, np.nan, 0), *[each] * 4, rail_exit, end, 9)


def test_a_metal_tube_under_all_its_loads():
    """In N and mm. It has 50 MPa of compression, 40 MPa of bending before that grows, and 30 MPa of shear."""
    sheet, loads = walls.metal_layer(1, 72000, 0.3, 400, 300, 240), np.pi * np.array([6000, 1200, 1800, 144000])
    found, column = walls.tube_exposures(sheet, 121, 500, 2000, *loads), 50 / (np.pi**2 * 72000 * 1800 / 2000**2)
    bent, around = 40 / (1 - column), np.linspace(0, np.pi, 500)
    normal, shear = 50 + bent * np.cos(around), 30 * np.sin(around)
    elastic = design_flows(wall(("metal", 1, 0)).plate, 60, 500)
    direct, in_shear = (
        50 / johnson(elastic.axial, 300) + bent / johnson(elastic.bending, 300),
        30 / johnson(elastic.shear, 173.205),
    )
    by_hand = np.hypot(normal / 400, shear / 240).max(), np.hypot(normal, 3**0.5 * shear).max() / 300
    assert [*vars(found).values()] == pytest.approx(
        [*by_hand, np.roots([1, -direct, -(in_shear**2)]).max(), column], 1e-3
    )
    assert walls.tube_exposures(sheet, 121, 500, 2000, 0, loads[0], 0, loads[3]).yielding == pytest.approx(90 / 300)
    assert walls.tube_exposures(sheet, 121, 500, 2000, 0, 0, loads[2], 0).rupture == pytest.approx(30 / 240)
    assert walls.tube_exposures(sheet, 121, 500, 9000, loads[0], 0, 0, loads[3]).yielding == pytest.approx(4050 / 300)


@pytest.mark.parametrize(("inside", "outside"), [(11.1, 10.9), (2990, 3010)])
def test_a_tube_must_be_thin_and_not_too_thin(inside, outside):
    sheet = layers(sheet=[("metal", 1, 0)])
    assert walls.tube_exposures(sheet, inside, 100, 100, 0, 0, 0, 0).rupture == 0
    with pytest.raises(OutOfRange, match="5 to 1500"):
        walls.tube_exposures(sheet, outside, 100, 100, 0, 0, 0, 0)


def test_a_fin_takes_only_its_whole_plies_and_bends_along_its_span():
    plies = layers(fin=[("roving", 2, 0, 0, 100), ("glass", 1, 0, 1, 100), ("glass", 1, 0, 0, 99)])
    assert walls.root_exposures(walls.whole_layers(plies, "fin", 100), 200, 4e4).rupture == pytest.approx(300 / 700)
    assert walls.root_exposures(layers(fin=[("metal", 2, 0)]), 200, 2e4).yielding == pytest.approx(0.5)
    with pytest.raises(Undetermined, match="nothing but a core"):
        walls.root_exposures(layers(fin=[("foam", 2, 0)]), 200, 2e4)


def test_a_thick_end_or_bulkhead_counts_as_the_thickest_thin_one():
    assert closures.flat_end_pressure(99, 20, 10, 0.3) == pytest.approx(20)
    assert closures.bulkhead_stress(200 * np.pi, 40, 40 / np.e, 10, 0.3) == pytest.approx(6.9)
    assert closures.flat_end_pressure(99, 20, 15, 0.3) == pytest.approx(20)
    assert closures.bulkhead_stress(200 * np.pi, 40, 40 / np.e, 16, 0.3) == pytest.approx(6.9)


def test_a_tube_of_rovings_is_weaker_in_compression_and_a_thick_one_yields_before_it_buckles_in_shear():
    load = 2 * np.pi * 60 * 350
    rovings = layers(tube=[("roving", 1, 0)])
    assert walls.tube_exposures(rovings, 121, 100, 1, load, 0, 0, 0).rupture == pytest.approx(0.5)
    elastic = design_flows(wall(("metal", 3, 0)).plate, 60, 200).shear / 3
    found = walls.tube_exposures(layers(tube=[("metal", 3, 0)]), 123, 200, 1, 0, 0, 50 * 180 * np.pi, 0)
    assert found.buckling == pytest.approx(50 / johnson(elastic, 300 / 3**0.5))
    for plies in ([("roving", 1, 1)], [("roving", 0.25, 45), ("roving", 0.5, -45), ("roving", 0.25, 45)]):
        assert isinstance(walls.tube_exposures(layers(tube=plies), 121, 100, 1, load, 0, 0, 0).buckling, Unavailable)


def test_weights_are_tilted_to_a_centre_and_never_turn_negative():
    found = tilted(np.array([2, 4, 2.0]), np.array([1, 2, 3.0]), np.array([2.25, 3]))
    assert found.ravel() == pytest.approx([1, 4, 3, 0, 3.2, 4.8])


def test_a_part_is_looked_up_by_its_name_and_its_kind():
    tube = {"name": "body", "kind": "tube", "start": 1, "end": 2, "fore_diameter": 0.1, "material": "", "family": ""}
    shapes = table(Shapes, [tube, tube | {"name": "tail", "start": 2}, tube | {"name": "tail", "start": 3}])
    found = drawn_part(shapes, "body", "tube or cone")
    assert (found.start, found.diameter, type(found.thickness)) == (1, 0.1, Unavailable)
    for name, kinds, says in [
        ("nose", "tube", "it has 'body', 'tail'"),
        ("body", "fins", "it has none"),
        ("tail", "tube", "differs"),
    ]:
        with pytest.raises(Undetermined, match=says):
            drawn_part(shapes, name, kinds)
