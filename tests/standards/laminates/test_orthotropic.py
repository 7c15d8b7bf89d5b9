"""Panels and tubes that are stiffer one way than the other, against an independent Ritz solution. In N and mm."""

import numpy as np
import pytest

from standards import Undetermined
from standards.laminates import cylinders, layups, plates
from standards.laminates.layups import Metals, Schedule, face_ratio, metal_materials
from standards.laminates.plates import Flows, Panel
from standards.laminates.single_panel import layers_at, panel_buckling, panel_results
from standards.laminates.spar_walls import wall_limits
from standards.laminates.walls import core_in_plane, worst_direction
from tests.standards.laminates.by_hand import ritz
from tests.standards.walls import SKIN, johnson, layers, plate_stress, wall

FACE = [("glass", 0.2, 45), ("roving", 0.3, 0)]
SANDWICH = wall(*FACE, ("foam", 4, 0), *FACE[::-1]).plate
SOLID = wall(*FACE, *FACE[::-1]).plate
ACROSS = wall(("roving", 1, 90)).plate


@pytest.mark.parametrize(
    ("plate", "length", "radius", "flows", "terms"),
    [
        (SANDWICH, 700, 900, Flows(2, 3, 4, 0.5), (11, 9)),
        (SANDWICH, 200, np.inf, Flows(-1, 3, 0, 1), (11, 11)),
        (SOLID, 500, 2000, Flows(1, 2, -3, -0.2), (10, 12)),
        (SOLID, 80, np.inf, Flows(3, 2, 9), (5, 18)),
        (SOLID, 80, 300, Flows(3, 2), (6, 18)),
        (SOLID, 2000, 900, Flows(1, 0, 0, 0.02), (30, 4)),
        (SOLID, 20, np.inf, Flows(0, 0, 0, 1), (1, 30)),
        (ACROSS, 1500, np.inf, Flows(1, 0, 0, -20), (50, 1)),
    ],
)
def test_a_panel_under_several_flows(plate, length, radius, flows, terms):
    found = plates.perfect_factor(Panel(plate, length, 300, 1 / radius), flows)
    assert found == pytest.approx(ritz(plate, length, 300, *flows, radius, terms), rel=1.5e-3)


@pytest.mark.parametrize(
    ("plate", "length", "radius", "flows", "terms"),
    [
        (ACROSS, 1500, np.inf, Flows(1, 2, 3, -1), (30, 5)),
        (ACROSS, 1500, np.inf, Flows(0, 1, 0, 0.6), (24, 4)),
        (SANDWICH, 3000, 2000, Flows(1, 2), (26, 6)),
        (SOLID, 3000, np.inf, Flows(1, 0, 3, 0.02), (16, 5)),
        (SOLID, 150, np.inf, Flows(0, 0, 1), (2, 9)),
        (SOLID, 40, np.inf, Flows(1, 3, 0, 0.5), (4, 36)),
    ],
)
def test_a_long_or_wide_panel_is_taken_as_endless_and_is_a_little_safe(plate, length, radius, flows, terms):
    found = plates.perfect_factor(Panel(plate, length, 300, 1 / radius), flows)
    assert 0.985 < found / ritz(plate, length, 300, *flows, radius, terms) < 1.001


@pytest.mark.parametrize(("flows", "principal"), [(Flows(4, 4, -5, 3), 11), (Flows(3, 0, 0, -3000), 3)])
def test_a_small_sandwich_crimps_under_its_principal_compression(flows, principal):
    assert plates.perfect_factor(Panel(SKIN.plate, 12, 8), flows) == pytest.approx(132.3 / principal)


@pytest.mark.parametrize(
    ("length", "flows", "terms", "least"),
    [
        (300, Flows(-6, 1), (6, 26), 0.98),
        (300, Flows(-0.85, 0, 1), (20, 22), 0.7),
        (300, Flows(-200, 0, 0, 1), (1, 24), 0.999),
        (1500, Flows(0, 1, 0, -10), (120, 3), 0.9),
        (6000, Flows(-10, 1), (10, 8), 0.85),
    ],
)
def test_tension_makes_narrow_or_long_folds_which_the_series_still_finds(length, flows, terms, least):
    sheet = wall(("metal", 0.3, 0)).plate
    found = plates.perfect_factor(Panel(sheet, length, 300), flows)
    assert least < found / ritz(sheet, length, 300, *flows, terms=terms) < 1.03


def test_a_series_that_does_not_settle_is_carried_one_step_further():
    assert plates.settled(lambda terms: terms, 0) == 19 + 6
    assert plates.settled({6: 100, 9: 100.21, 13: 100.4}.get, 0) == 100.4


def test_a_deep_arc_counts_as_one_of_half_a_radian():
    """Its knock-down has the radius of gyration of the wall."""
    stretching = np.linalg.inv(SOLID.compliance)
    gyration = (SOLID.bending[0, 0] * SOLID.bending[1, 1] / stretching[0, 0] / stretching[1, 1]) ** 0.25
    knock_down = 1 - 0.901 * (1 - np.exp(-np.sqrt(600 / gyration) / 29.8))
    by_hand = knock_down * ritz(SOLID, 500, 300, 1, radius=600)
    assert plates.design_factor(Panel(SOLID, 500, 300, 1 / 200), Flows(1)) == pytest.approx(by_hand, rel=1e-4)


def test_the_core_lowers_the_load_of_a_free_edge():
    assert plates.free_edge_flow(SKIN.plate, 80) == pytest.approx(1 / (6400 / 12 / 44513 + 1 / 132.3), rel=1e-4)


@pytest.mark.parametrize(("plate", "radius", "length"), [(SOLID, 400, 300), (ACROSS, 300, 200), (SANDWICH, 800, 500)])
def test_a_tube_in_compression_and_in_bending(plate, radius, length):
    """Half of a tube is a panel whose half-waves are the tube's whole waves. A very wide one has no waves around it."""
    perfect = min(
        ritz(plate, length, np.pi * radius, 1, radius=radius, terms=(6, 20)),
        ritz(plate, length, 1e9, 1, radius=radius, terms=(30, 1)),
    )
    flaws = (1 - plates.compression_knockdown(plate, 1 / radius)) / 0.901
    brazier = 1.089 * np.sqrt(plate.bending[1, 1] / plate.compliance[0, 0]) / radius
    found = cylinders.design_flows(plate, radius, length)
    assert found[:2] == pytest.approx(
        ((1 - 0.901 * flaws) * perfect, min((1 - 0.731 * flaws) * perfect, brazier)), 2e-3
    )


def test_a_small_sandwich_tube_crimps():
    assert cylinders.perfect_axial_flow(SKIN.plate, 30, 100) == pytest.approx(132.3)
    assert cylinders.perfect_shear_flow(SKIN.plate, 30, 20) == pytest.approx(132.3)


@pytest.mark.parametrize("plate", [SOLID, SANDWICH])
def test_the_formula_for_torsion_holds_from_a_slenderness_of_500(plate):
    along, hoop, stiffness = plate.bending[0, 0], plate.bending[1, 1], 1 / plate.compliance[0, 0]
    least = np.sqrt(500 * 400 * (along / hoop) ** (5 / 6) * np.sqrt(12 * hoop / stiffness))
    for share, holds in ((1.005, True), (0.995, False)):
        flow = 21.75 * hoop**0.625 * stiffness**0.375 / (2 * np.pi * 400**0.75 * np.sqrt(share * least))
        formula = pytest.approx(flow / (1 + flow * plate.core_compliance))
        assert (cylinders.perfect_shear_flow(plate, 400, share * least) == formula) == holds


def test_a_very_short_tube_in_torsion_is_an_endless_strip():
    strip = wall(("metal", 1, 0)).plate
    assert cylinders.perfect_shear_flow(strip, 1e6, 100) == pytest.approx(plate_stress(5.336, 1, 100), rel=5e-3)


def test_two_metals_share_the_flows_by_their_thickness():
    """120 and -60 MPa with 45 MPa of shear. Hoffman's criterion is von Mises's here, but for the strength in shear."""
    flows = np.array([240.0]), np.array([90.0]), np.array([-120.0])
    for sheet in (wall(("metal", 2, 0)), wall(("metal", 0.5, 0), ("metal", 1.5, 0))):
        assert sheet.yield_exposure(*flows) == pytest.approx([np.sqrt(25200 + 3 * 45**2) / 300])
        assert sheet.exposure(*flows) == pytest.approx([np.hypot(25200**0.5 / 400, 45 / 240)])
        assert sheet.yield_flow == pytest.approx(600)


def test_a_metal_that_lies_at_an_angle_is_held_to_its_strengths_in_its_own_axes():
    assert wall(("metal", 2, 45)).exposure(np.zeros(1), np.array([200.0])) == pytest.approx([100 * 3**0.5 / 400])


def test_a_moment_breaks_the_weaker_side_of_a_ply_and_the_plies_of_an_uneven_wall():
    """The uneven wall is a beam of two materials with one Poisson's ratio."""
    assert wall(("roving", 2, 0)).moment_exposure == pytest.approx(1.5 / np.array([700, 30, 50]))
    uneven = wall(("metal", 1, 0), ("foam", 4, 0), ("metal", 0.5, 0))
    areas, depths = np.array([1, 4 * 52 / 72000, 0.5]), np.array([0.5, 3, 5.25])
    axis = areas @ depths / areas.sum()
    inertia = areas @ ((depths - axis) ** 2 + np.array([1, 16, 0.25]) / 12)
    assert uneven.moment_yield_exposure[0] == pytest.approx((5.5 - axis) / inertia / 300)
    assert uneven.moment_exposure[0] == pytest.approx((5.5 - axis) / inertia / 400)


def test_of_two_sheets_of_core_the_weaker_counts():
    both = wall(("glass", 0.4, 0), ("foam", 4, 0), ("honeycomb", 2, 0), ("glass", 0.2, 0))
    both.strengths[:, 2] *= (1, 0.4, 1, 1, 0.9)
    assert both.core == pytest.approx((6, 6.3, 52, 20, 0.54, 0.72, 3.2))
    assert core_in_plane(np.array([4000, 50]), np.array([100, 20])) == pytest.approx([260, 50])


@pytest.mark.parametrize("order", ["fg", "gfgfg"])
def test_a_core_needs_two_faces(order):
    with pytest.raises(Undetermined, match="one core"):
        wall(*({"f": ("foam", 3, 0), "g": ("glass", 1, 0)}[it] for it in order)).core  # noqa: B018


def test_a_honeycomb_adds_next_to_nothing_in_its_plane_and_an_intact_foam_does_not_dimple():
    on_honeycomb = wall(("metal", 0.1, 0), ("honeycomb", 20, 0), ("metal", 0.1, 0))
    assert (on_honeycomb.axial_stiffness - 14400, on_honeycomb.shear_stiffness - 14400 / 2.6) == pytest.approx(
        (1.248, 0.48)
    )
    assert not np.any([SKIN.dimpling, wall(("glass", 1, 0)).dimpling, wall(("glass", 1, 0)).wrinkling])


@pytest.mark.parametrize(
    ("angle", "is_balanced", "twists"), [(0.5, True, False), (0.65, False, False), (1.7, False, True)]
)
def test_a_coupling_of_5_percent_is_the_limit(angle, is_balanced, twists):
    """For a small angle the couplings of a roving are 4.93 and 1.81 times the angle."""
    for slanted in (wall(("roving", 1, angle)), wall(("roving", 1, -angle))):
        assert (slanted.is_balanced, slanted.twists_as_it_bends) == (is_balanced, twists)


def test_a_balanced_lay_up_that_twists_as_it_bends_has_no_buckling_load():
    """The outer plies of [45/−45]s give D16 three quarters of what one ply of that thickness has."""
    plies = layers(skin=[("roving", 1, angle) for angle in (45, -45, -45, 45)])
    with pytest.raises(Undetermined, match="not orthotropic"):
        panel_buckling(plies, 100, 100, 0, -1, 0, 0, 0)
    with pytest.raises(Undetermined, match="twists as it bends"):
        wall_limits(np.array(["skin"]), 400, 200, plies, 23.9)


def test_a_composite_panel_has_no_yield_and_the_edge_in_tension_may_be_the_one_that_yields():
    glass = [("glass", 1, 0)]
    assert panel_buckling(layers(skin=glass), 100, 100, 0, -1, 0, 0, 0) == pytest.approx(
        1 / ritz(wall(*glass).plate, 100, 100, 1), rel=1e-3
    )
    elastic = ritz(wall(("metal", 2, 0)).plate, 60, 60, -20, 0, 200)
    found = panel_buckling(layers(sheet=[("metal", 2, 0)]), 60, 60, 0, 20, 0, 0, 200)
    assert found == pytest.approx(110 / johnson(elastic * 110, 300), rel=1e-3)


def test_which_plies_take_shear_alike_in_both_senses():
    found = [
        wall(ply).is_mirrored for ply in [("glass", 1, 45), ("glass", 1, 30), ("roving", 1, 90), ("roving", 1, 45)]
    ]
    assert found == [True, False, True, False]
    uneven = wall(("glass", 1, 45))
    uneven.strengths[2] = 100
    assert not uneven.is_mirrored
    assert not wall(("glass", 1, 0), ("glass", 1, -15)).is_mirrored


@pytest.mark.parametrize(("length", "width"), [(500, 200), (200, 500)])
def test_pressure_bends_a_sandwich_across_its_shorter_span(length, width):
    """4 kPa and a growth of 1.5 give 30 N·mm/mm. The faces of 0.4 and 0.2 mm are 10.3 mm apart, on a honeycomb."""
    plies = [("metal", 0.4, 0), ("honeycomb", 10, 0), ("metal", 0.2, 0)]
    found = panel_results(layers(skin=plies), length, width, 1 / 800, -6, -9, 3, 12, -0.004, 1.5)
    inertia = 0.4 * 0.2 / 0.6 * 10.3**2 + 0.072 / 12
    bent, pressed = 30 * (10.3 * 2 / 3 + 0.1) / inertia, 30 / 10.3 / 0.2
    along, across = (30, 15 + pressed) if width < length else (30 + pressed, 15)
    face = np.linalg.eigvalsh([[along, 5], [5, across]])[-1]
    mises = np.sqrt(30**2 - 30 * 15 + 15**2)
    crushing = 0.004 + 900 / (10.3 * inertia * 72000 / 0.91) + 30 / 800 / 10.3
    assert [*vars(found).values()] == pytest.approx(
        [
            *(-30, -15, 5, (30 + bent) / 400, (np.hypot(mises, 5 * 3**0.5) + bent) / 300),
            *(face / (0.33 * np.sqrt(72000 / 0.91 * 138 * 0.02)), face / (2 * 72000 / 0.91 * (0.2 / 3.2) ** 2)),
            *((13.5 + np.hypot(4.5, 3)) / (24 * 10.3**2 / 10), 1.5 * 0.4 / 10.3 / 0.6, crushing / 1.8),
        ],
        rel=3e-3,
    )


def test_a_solid_panel_has_no_failure_of_a_core_and_metal_follows_johnson():
    sheet = layers(sheet=[("metal", 2, 0)])
    assert [*vars(panel_results(sheet, 300, 100, 0, 80, 0, 0, 0, 0, 1)).values()] == pytest.approx(
        [40, 0, 0, 0.1, 4 / 30, *[0] * 5]
    )
    assert panel_buckling(sheet, 180, 60, 0, -200, 0, 0, 0) == pytest.approx(100 / johnson(plate_stress(4, 2, 60), 300))
    assert panel_buckling(sheet, 180, 60, 0, 200, 0, 0, 0) == 0
    elastic, peak = ritz(wall(("metal", 2, 0)).plate, 180, 60, 100, 40, 60, 20), np.sqrt(80**2 - 800 + 100 + 1200)
    assert panel_buckling(sheet, 180, 60, 0, -100, -20, 40, 60) == pytest.approx(
        peak / johnson(elastic * peak, 300), 1e-3
    )


def test_a_panel_takes_the_plies_at_its_station():
    plies = layers(
        skin=[("glass", 1, 0, 0, 500), ("foam", 2, 0, 0, 900), ("glass", 3, 0, 200, 700)], other=[("glass", 4, 0)]
    )
    assert [layers_at(plies, "skin", station).thickness.sum() for station in (100, 300, 600)] == [3, 6, 5]
    for station, says in ((200, "ends at"), (500, "ends at"), (950, "no ply")):
        with pytest.raises(Undetermined, match=says):
            layers_at(plies, "skin", station)
    with pytest.raises(Undetermined, match="but a core"):
        panel_buckling(layers_at(plies, "skin", 800), 100, 100, 0, -1, 0, 0, 0)
    with pytest.raises(Undetermined, match="not orthotropic"):
        panel_buckling(layers(skin=[("roving", 1, 1)]), 100, 100, 0, -1, 0, 0, 0)


def test_the_limits_of_a_spars_walls():
    plies = [("metal", 0.1, 0), ("honeycomb", 10, 0), ("metal", 0.1, 0)]
    found = wall_limits(np.array(["sheet", "web"]), 400, 200, layers(sheet=[("metal", 2, 0)], web=plies), 23.9)
    (solid, sandwich), plate = np.transpose([*vars(found).values()]), wall(*plies).plate
    flows = [2 * plate_stress(coefficient, 2, 200) for coefficient in (4, 23.9, 5.34)]
    assert solid == pytest.approx([*flows, 3 * 72000 * 8 / 10.92 / 200, 0, 0, 0], rel=3e-3)
    wrinkling, core = 0.2 * 0.33 * np.sqrt(72000 / 0.91 * 1.38), 24 * 10.1**2 / 10
    assert sandwich[0] == pytest.approx(ritz(plate, 400, 200, 1), rel=1e-3)
    assert sandwich[4:] == pytest.approx(
        [1 / wrinkling, 1 / wrinkling, 4e4 / np.pi**2 / plate.bending[1, 1] + 1 / core], 1e-3
    )


def test_the_most_uneven_sandwich_counts_without_the_plies_that_end():
    foam, patch = ("foam", 5, 0), ("glass", 9, 0, 0, 1e9)
    even, uneven = (
        [("glass", 1, 0), foam, ("glass", 1.5, 0), patch],
        [("glass", 0.5, 0), ("glass", 1, 0), foam, ("glass", 0.6, 0)],
    )
    assert face_ratio(layers(even=even, uneven=uneven, ending=[("glass", 1, 0), foam, ("glass", 9, 0, -1e9, 0)])) == 2.5
    assert face_ratio(layers(solid=[patch])) == 1


def test_no_direction_wrinkles_a_face_that_is_pulled_both_ways():
    assert worst_direction(SKIN.wrinkling, np.ones(1), np.zeros(1), np.ones(1)) == [0]


def test_a_metal_of_a_schedule_has_its_shear_modulus_its_lower_yield_and_the_thickness_of_all_its_plies():
    name = np.array(["alloy"], dtype=object)
    metal = metal_materials(Metals(name, name, *np.array([[2, 65000, 0.3, 400, 320, 280, 240, 0.5, 1.5]]).T))

    def laid(thickness):
        return layups.layers(Schedule(("ply",), name, name, *np.array([[3, thickness, 0, 0, 1]]).T), metal)

    assert np.ravel([laid(1.5).shear_modulus, laid(0.5).yield_strength, laid(0.5).thickness]) == pytest.approx(
        [25000, 280, 1.5]
    )
    for thickness in (0.49, 1.51):
        with pytest.raises(Undetermined, match="another thickness"):
            laid(thickness)


def test_a_sheet_adds_its_shares_of_tension_and_shear_and_a_core_feels_the_flow_across():
    assert wall(("metal", 2, 0)).exposure(np.array([240.0]), np.array([384.0])) == pytest.approx([np.hypot(0.3, 0.8)])
    assert SKIN.crimping_exposure(np.array([-2.0]), 4, -8) == pytest.approx([10 / 132.3])


def test_the_sandwich_web_of_a_spar_buckles_in_bending_and_in_shear_and_either_face_may_be_the_weaker():
    plies = [*FACE, ("foam", 4, 0), *FACE[::-1]]
    found = wall_limits(np.array(["web"]), 1400, 600, layers(web=plies), 23.9)
    assert found.shear == pytest.approx([ritz(SANDWICH, 1400, 600, shear=1, terms=(11, 9))], rel=2e-3)
    assert 0.98 < found.bending[0] / ritz(SANDWICH, 1400, 600, bending=1) < 1.001
    for order in (1, -1):
        uneven = wall(*[("roving", 1, 0), ("foam", 4, 0), ("glass", 1, 0)][::order])
        assert uneven.moment_exposure == pytest.approx(
            wall(("glass", 1, 0), ("foam", 4, 0), ("roving", 1, 0)).moment_exposure
        )
