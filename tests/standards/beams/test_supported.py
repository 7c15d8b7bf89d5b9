"""Beams on supports and control surfaces against statics and the textbook's closed forms, in N and mm."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.beams import hinged
from standards.beams.elements import nodes_through
from standards.beams.supported import Forces, Movements, Supports, no_movements, on_supports, one_load
from standards.loads.tables import texts
from standards.shells.analysis import Shape
from tests.standards.shells.building import table

PINS = [
    {"support": "left", "station": 200, "holds_twist": True, "holds_axial": True},
    {"support": "right", "station": 1400},
]


def solved(forces, supports=PINS, moved=(), factor=1.0, **section):
    """The beam runs from 200 to 1400 mm."""
    section = {"axial": 1e7, "torsional": 2e9, "chordwise": 8e9, "flapwise": 3e9, "product": 0} | section
    rigidities = SimpleNamespace(
        station=np.array([200, 1400]), **{name: own * np.ones(2) for name, own in section.items()}
    )
    held = table(Supports, supports, holds="pinned", holds_twist=False, holds_axial=False)
    movements = table(Movements, moved, case="a") if moved else no_movements()
    each = np.ones(len(forces))
    return on_supports(rigidities, held, table(Forces, forces, case="a", taper=1), movements, factor * each, 1.1 * each)


def test_a_tapered_load_in_both_planes_with_a_tapered_torque():
    """From 1 to 3 over 600 mm, so that its centre lies 350 mm beyond its start."""
    found = solved(
        [{"station": 500, "length": 600, "taper": 3, "force_y": -480, "force_z": 1200, "torque": 6e4, "axial": 1e-6}]
    )
    reactions, loads, right = found.reactions, found.loads, 650 / 1200
    assert [*reactions.force_z, *reactions.force_y] == pytest.approx([1200 * (1 - right), 1200 * right, -220, -260])
    assert (reactions.resultant[1], reactions.torque[0]) == pytest.approx((np.hypot(650, 260), 6e4))
    assert reactions.axial[0] == pytest.approx(1e-6)
    (middle,) = np.flatnonzero(loads.station == 800)
    # The outer 300 mm have 5/8 of the load, with their centre 160 mm beyond the middle.
    moment, shear = 750 * 160 - 650 * 600, 750 - 650
    within = [getattr(loads, name)[middle] for name in ("stretching_z", "stretching_y", "shear_z", "shear_y", "torque")]
    assert within == pytest.approx([-moment, 0.4 * moment, shear, -0.4 * shear, 37500])
    assert found.deformation.twist == pytest.approx([1.1 * 6e4 * 650 / 2e9])


def test_a_cantilever_under_a_moment_and_a_side_force():
    clamp = [{"support": "root", "station": 200, "holds": "clamped", "holds_twist": True}]
    found = solved([{"station": 1400, "moment": 9e4, "force_y": 100, "torque": -1e4}], clamp, chordwise=(8e9, 8e9))
    assert found.reactions.moment == pytest.approx([15e4])
    assert found.deformation.deflection == pytest.approx([1.1 * np.hypot(9e4 * 1200**2 / 6e9, 100 * 1200**3 / 24e9)])
    assert found.deformation.twist == pytest.approx([1.1 * 1.2e7 / 2e9])


def test_a_tapered_cantilever_deflects_as_the_integral_says():
    clamp = [{"support": "root", "station": 200, "holds": "clamped"}]
    found = solved([{"station": 1400, "moment": 1e5}], clamp, flapwise=(4e9, 2e9))
    assert found.deformation.deflection == pytest.approx([1.1 * 1e5 * 1200**2 / 2e9 * (1 - np.log(2))], rel=5e-4)


def test_loads_jump_at_a_point_load():
    loads = solved([{"station": 500, "force_z": 400}]).loads
    assert [*loads.shear_z[loads.station == 500], len(loads.station)] == pytest.approx([300, -100, 26])


@pytest.mark.parametrize(
    ("section", "stay", "rigidity"),
    [
        ({}, [], 3e9),
        ({"chordwise": 2e9}, [], 2e9),
        ({"chordwise": 0.5e9}, [{"support": "stay", "station": 800, "holds": "sideways"}], 4 * 0.5e9),
        ({"chordwise": 1e9}, [{"support": "stay", "station": 800, "holds": "sideways"}], 3e9),
        ({"chordwise": 1e9}, [{"support": "stay", "station": 800, "holds": "nothing"}], 1e9),
        ({"product": 6**0.5 * 1e9}, [], 2e9),  # Mohr's circle has its centre at 5.5e9 and a radius of 3.5e9
    ],
)
def test_a_column_buckles_about_its_weakest_free_axis(section, stay, rigidity):
    found = solved([{"station": 1400, "axial": -2000}], PINS + stay, factor=1.5, **section)
    assert found.loads.column_share == pytest.approx(3000 * 1200**2 / (np.pi**2 * rigidity), rel=1e-4)


def test_tension_stiffens_a_beam_and_buckles_nothing():
    found = solved([{"station": 1400, "axial": 1e4}, {"station": 800, "force_z": 100}], factor=1.5)
    wave = 600 * np.sqrt(1.5e4 / 3e9)
    assert found.loads.stretching_z.max() == pytest.approx(3e4 * np.tanh(wave) / wave, rel=1e-5)
    assert not found.loads.column_share.any()


def test_a_soft_support_is_solved_as_a_rigid_one_too():
    """The beam has 48 EI / L³ = 83.3 N/mm at its middle, so a spring of 250 N/mm takes three quarters."""
    found = solved([{"station": 800, "force_z": 100}], [*PINS, {"support": "middle", "station": 800, "stiffness": 250}])
    assert found.reactions.force_z == pytest.approx([12.5, 12.5, 75, 0, 0, 100], abs=1e-6)
    assert found.reactions.rows[2] == "a / soft supports / middle"


def test_supports_move_only_under_a_section_that_is_hardly_skew():
    """The least principal rigidity is 0.95 of the flapwise one at a product of 0.879e9."""
    three, moved = [*PINS, {"support": "middle", "station": 800}], [{"support": "middle", "y": 2}]
    assert solved([{"station": 800}], three, moved).reactions.force_y[2] == pytest.approx(-2 * 48 * 8e9 / 1200**3)
    assert solved([{"station": 800}], three, moved, product=0.87e9).reactions.force_y[2] < 0
    with pytest.raises(Undetermined, match="principal axes"):
        solved([{"station": 800}], three, moved, product=(0, 0.89e9))


@pytest.mark.parametrize(
    ("force", "supports", "moved", "says"),
    [
        ({"station": 199.5}, PINS, [], "beyond"),
        ({"station": 1000, "length": 400.5}, PINS, [], "beyond"),
        ({"station": 800}, [*PINS, {"support": "twin", "station": 1400}], [], "one station"),
        ({"station": 800}, PINS, [{"support": "left", "case": "b"}], "no case"),
        ({"station": 800}, PINS, [{"support": "middle"}], "none of the supports"),
    ],
)
def test_what_does_not_fit_the_beam_is_refused(force, supports, moved, says):
    with pytest.raises((OutOfRange, Undetermined), match=says):
        solved([force], supports, moved)


def test_places_within_a_thousandth_of_the_length_are_one_node():
    assert nodes_through(np.array([100, 100.9, 102, 1099.1, 1100]), 2) == pytest.approx([100, 102, 601, 1100])


def test_one_load_is_even_over_its_length():
    found = one_load(texts(["", "up"]), 1, 2, 3, 4, 5)
    assert [column[0] for column in vars(found).values()] == ["load", 1, 2, 1, 5, 0, 3, 4, 0]


def test_the_hinges_follow_the_two_cases_that_bend_their_carrier_most():
    """The outer hinges stand at 1 and 4 m, and the others a third and two thirds of the way."""
    hinges = hinged.Hinges(texts("dbca"), np.array([4, 2, 3, 1]), np.zeros(4))
    lifts = [[0, 1, 4, 9, 16], [0, 3, 7, 8, 6], [0, 0, 2.5, 2.5, 0], [0, 0, -1.5, -1.5, 0]]
    carrier = Shape(np.repeat(texts("wxyz"), 5), np.tile(np.arange(5.0), 4), np.ravel(lifts))
    found = hinged.misalignment(hinges, carrier)
    assert [*found.one_way, *found.other_way] == pytest.approx([0, 3, 3, 0, 0, -2, -2, 0])
    for stations, says in [([-0.1, 2], "beyond"), ([1, 4.1], "beyond"), ([2, 2], "two hinges")]:
        with pytest.raises(Undetermined, match=says):
            hinged.misalignment(hinged.Hinges(texts("ab"), np.array(stations), np.zeros(2)), carrier)


def test_the_loads_of_a_tapered_control_surface():
    """60 N·m on a horn of 80 mm pull 750 N, at a travel whose tangent is 0.75."""
    off_line = hinged.Misalignment(texts("a"), np.array([5.0]), np.array([0.0]))
    found = hinged.hinged_loads(
        texts("c"), np.array([900]), np.array([6e4]), 1000, 2500, 0.6, 1200, 80, np.arctan(0.75), off_line
    )
    assert np.transpose([*vars(found.forces).values()][1:])[:6].tolist() == [
        pytest.approx(row)
        for pull in (562.5, -562.5)
        for row in (
            [1000, 1500, 0.6, 0, 0, 900, 0, 0],
            [1000, 1500, 0.36, 0, 0, 0, 6e4, 0],
            [1200, 0, 1, 0, 750, pull, 0, 0],
        )
    ]
    assert [*found.movements.y, *found.movements.z] == pytest.approx([-3, 3, 0, 0, 5, 5, 0, 0])
    straight = hinged.aligned(hinged.Hinges(texts("ab"), np.array([1, 2]), np.zeros(2)))
    assert not np.any([straight.one_way, straight.other_way])


def test_a_torque_in_one_case_needs_a_support_that_holds_it():
    loose = [{"support": "left", "station": 200}, {"support": "right", "station": 1400}]
    with pytest.raises(Undetermined, match="holds_twist"):
        solved([{"station": 800}, {"station": 900, "torque": 1}], loose)
    held_outside = solved([{"station": 800, "torque": 5}], [loose[0], loose[1] | {"holds_twist": True}])
    assert held_outside.reactions.torque == pytest.approx([0, 5], abs=1e-9)


def test_a_skew_section_is_softened_in_both_planes():
    found = solved([{"station": 800, "force_y": 100}], product=6**0.5 * 1e9)
    assert found.deformation.deflection == pytest.approx([1.1 * 100 * 1200**3 / (48 * 8e9 * 2 / 3)])
