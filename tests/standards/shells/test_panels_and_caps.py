"""Tubes, curved panels, sandwich and the caps of laminate, worked by hand in N and mm."""

import numpy as np
import pytest

from standards import Undetermined
from standards.laminates import cylinders
from standards.quantities import Unavailable
from standards.shells.buckled import Pull
from standards.shells.cap_checks import LoadedCap
from standards.shells.panel_checks import LoadedPanel, PanelLimits
from standards.shells.wall_checks import core_checks, face_modes, wall_checks
from tests.standards.laminates.by_hand import ritz
from tests.standards.shells.building import (
    analysed,
    beam,
    cap_rows,
    corners,
    figures,
    figures_in,
    mode_in,
    responses,
    wall_row,
)
from tests.standards.walls import SKIN, johnson, plate_stress, wall

E = 72000
LAYUPS = {
    "sheet": [("metal", 1, 0)],
    "angle": [("metal", 2, 0)],
    "skin": [("glass", 0.3, 45), ("foam", 6, 0), ("glass", 0.3, 45)],
    "web": [("glass", 1, 45), ("foam", 8, 0), ("glass", 1, 45)],
    "cap": [("roving", 6, 0)],
    "wrapped": [("glass", 0.5, 45), ("roving", 6, 0), ("glass", 0.5, 0)],
    "dropping": [("roving", 2, 0, 0, 750), ("roving", 1, 0, 0, 500), ("roving", 3, 0, 0, 460)],
    "crossed": [("roving", 0.5, 45), ("roving", 1, -45), ("roving", 0.5, 45)],
    "rovings": [("roving", 0.5, 0), ("roving", 0.2, 90), ("glass", 0.2, 0), ("roving", 0.5, 0)],
    "wound": [("roving", 0.5, 31), ("roving", 0.5, -31)],
}


def round_loft(diameter, length=1000):
    return [{"station": station, "width": diameter} for station in (0, length)]


def panel_checks(response, pressure=0.0):
    loaded = [LoadedPanel(response, run, PanelLimits()) for run in response.cut.runs]
    return {(check.part, check.mode): check for panel in loaded for check in panel.checks(pressure)}


def cap_checks(response, bond_strength=0.0, cap=0):
    return {
        it[2]: it for it in LoadedCap(response, response.cut.caps[cap], Pull(), 0).checks(bond_strength) if len(it) > 2
    }


@pytest.mark.parametrize("axial", [-20, 10, 40])
def test_a_tube_adds_its_shares_of_compression_bending_and_shear(axial):
    """A radius of 200 mm, with 30 MPa of bending and 5 MPa of shear."""
    tube = beam({}, [wall_row("tube", "sheet", ["none"] * 2)], LAYUPS, loft=round_loft(401))
    case = {"axial": axial * 400 * np.pi, "stretching_z": 30 * np.pi * 200**2, "torque": 10 * np.pi * 200**2}
    limits = cylinders.design_flows(wall(("metal", 1, 0)).plate, 200, 1000)
    even, peak = max(-axial, 0), max(30 - axial, 0)
    share = even / limits.axial + (peak - even) / limits.bending + 5 / limits.shear
    (found,) = panel_checks(responses(tube, case)[0], pressure=1).values()
    assert figures(found) == pytest.approx([share, -peak, -limits.bending, 5, limits.shear], rel=5e-3)


def test_a_tube_of_flat_facets_also_buckles_facet_by_facet():
    """Sixteen sides of 78.04 mm. The folds of 22.5° are too flat to hold a panel for certain."""
    points = {chr(65 + n): (200 * np.cos(n * np.pi / 8), 200 * np.sin(n * np.pi / 8)) for n in range(16)}
    found = panel_checks(responses(beam(points, [wall_row("tube", "sheet", "AA")], LAYUPS), {"stretching_z": 1e6})[0])
    assert figures(found["tube", "flat panel"])[2] == pytest.approx(-plate_stress(4, 1, 78.04), rel=2e-3)
    limits = cylinders.design_flows(wall(("metal", 1, 0)).plate, 78.04 / (np.pi / 8), 1000)
    assert figures(found["tube", "as a tube"])[2] == pytest.approx(-limits.bending, rel=1e-3)


@pytest.mark.parametrize(("radius", "mode"), [(400, "curved panel"), (40000, "flat panel")])
def test_a_panel_between_stringers_has_the_better_of_its_flat_and_its_curved_limit(radius, mode):
    """The arc is 180 mm. Flat, it has k = 4. Curved, it has the classical stress of a tube with its knock-down."""
    angle = np.degrees(180 / radius)
    walls = [
        wall_row("arc", "sheet", "PQ", stiffener_spacing=720.0),
        wall_row("rest", "sheet", "QP", buckling_flow=1.0, buckling_shear_flow=1.0),
    ]
    tube = beam({"P": 0, "Q": angle}, walls, LAYUPS, cap_rows("PQ", "sheet", 1.0), round_loft(2 * radius + 1))
    found = panel_checks(responses(tube, {"axial": -1e3})[0])["arc", mode]
    curved = (1 - 0.901 * (1 - np.exp(-np.sqrt(radius) / 16))) * E / radius / np.sqrt(2.73)
    assert figures(found)[2] == pytest.approx(-max(curved, plate_stress(4, 1, 180)), rel=0.01)


def test_a_curved_panel_takes_its_flattest_radius_for_buckling_and_its_tightest_for_the_core():
    """Half of an ellipse of 400 × 200 mm has radii of 400 and 50 mm in its mould, and 3.3 mm less in its middle."""
    loft = [{"station": station, "width": 400, "height": 200} for station in (0, 300)]
    oval = beam({"P": 90, "Q": 270}, [wall_row("skin", "skin", "PP")], LAYUPS, cap_rows("PQ", "cap", 20.0), loft)
    (response, *_) = responses(oval, {"stretching_z": 1e5}, stations=(0, 300), to_ultimate=1.5)
    assert LoadedPanel(response, response.cut.runs[0], PanelLimits()).curvature == pytest.approx(1 / 396.7, rel=0.012)
    moment, found = 0.003 * 300**2 / 8, panel_checks(response, pressure=0.002)
    stress = 0.003 + moment**2 / (6.3 * 79864) + moment / (6.3 * 46.7)
    assert figures(found["skin", "core crushing"])[:3] == pytest.approx([stress / 0.8, -stress, -0.8], rel=0.01)
    assert figures(found["skin", "core shear"]) == pytest.approx([0.45 / 6.3 / 0.6, 0, 0, 0.45 / 6.3, 0.6])


def test_the_core_is_crushed_across_the_softer_direction_of_its_faces():
    panel = wall(("roving", 0.5, 0), ("foam", 5, 0), ("roving", 0.5, 0))
    across = 7000 / (1 - 0.09 * 7 / 110) * (6**3 - 5**3) / 12 + 52 / 0.91 * 5**3 / 12
    _, crushing = core_checks("skin", panel, 0.01, 200, 0)
    assert crushing.stress == pytest.approx(-0.01 - 50**2 / (5.5 * across))


def test_only_a_honeycomb_dimples_and_a_web_feels_no_pressure():
    on_honeycomb = wall(("glass", 0.3, 0), ("honeycomb", 6, 0), ("glass", 0.3, 0))
    assert [len(face_modes(it)) for it in (wall(("glass", 1, 0)), SKIN, on_honeycomb)] == [0, 2, 3]
    found = analysed(spar("cap"), {"torque": 1e5}, pressure=0.002)
    assert [mode_in(found.sandwich, part) for part in ("web", "skin")] == ["crimping", "wrinkling with air pressure"]


def spar(cap, web="web", **others):
    walls = [
        wall_row("web", web, "DA", path="straight", bond_width=30.0),
        wall_row("skin", "skin", "AD", bond_width=30.0),
    ]
    return beam(corners(500, 170), walls, LAYUPS, cap_rows("DA", cap, 60.0, **others))


def test_a_sandwich_wall_crimps_at_the_shear_stiffness_of_its_core_and_has_no_limit_in_tension():
    found = {
        (it.part, it.mode): it
        for it in wall_checks(responses(spar("cap"), {"torque": 1.7e6}, {"axial": 1, "stretching_y": -250})[0], 0)
    }
    assert figures(found["skin", "crimping"]) == pytest.approx([10 / 132.3, 0, 0, 10 / 0.6, 132.3 / 0.6])


def test_a_lay_up_of_rovings_is_checked_in_both_senses_of_shear():
    """A lay-up and its mirror image fail at the same torque, which gives 10 N/mm."""
    single = {"tilted": [("roving", 1, 45), ("roving", 0.98, -45), ("glass", 0.02, 45)]}
    both = wall(*single["tilted"]).exposure(np.zeros(2), np.array([10, -10]))
    assert both[0] != pytest.approx(both[1], rel=1e-3)
    for plies in (single["tilted"], [(name, thickness, -angle) for name, thickness, angle in single["tilted"]]):
        tube = beam(corners(200, 100), [wall_row("box", "tilted", "AA")], {"tilted": plies})
        assert next(wall_checks(responses(tube, {"torque": 4e5})[0], 0)).utilisation == pytest.approx([both.max()])


def test_a_cap_with_its_web_at_the_edge_twists_as_one_wide_flange():
    """The web gives 7469 N for each radian. A wrapping of glass is the softest ply through the cap's thickness."""
    cap = wall(*LAYUPS["wrapped"]).bending
    restraint = 1 / (2 / 7469 + 60 / (4 * cap[1, 1]))
    stress = 12 * cap[2, 2] / (7 * 60**2) + 2 / 7 * np.sqrt(3 * restraint * cap[0, 0] / 60**3)
    found = cap_checks(responses(spar("wrapped"), {"axial": -1e3})[0])
    assert figures(found["twisting"])[2] == pytest.approx(-1 / (1 / stress + 1.2 / 3800), rel=1e-4)
    assert set(found) == {"first ply", "twisting"}


@pytest.mark.parametrize("layup", ["crossed", "skin"])
def test_a_cap_that_has_a_core_or_twists_as_it_bends_is_not_covered(layup):
    assert isinstance(analysed(spar(layup), {"axial": -1e3}).cap_buckling, Unavailable)


@pytest.mark.parametrize(
    ("width", "leg", "limit"),
    [
        (40, 40, 0.57 * 300 * (8 / 156 * 240**0.5) ** 0.85),  # Gerard
        (21, 20, 0.75 * 300),  # his ceiling
        (10, 30, 0.75 * 300),
        (9.7, 30, plate_stress(0.43, 2, 30)),  # too narrow a leg for him
        (12, 12, johnson(plate_stress(0.43, 2, 12), 300)),
    ],
)
def test_the_crippling_of_an_angle(width, leg, limit):
    box = beam(corners(200, 100), [wall_row("box", "sheet", "AA")], LAYUPS, cap_rows("ABCD", "angle", width, leg=leg))
    found = cap_checks(responses(box, {"axial": -1e3})[0])
    assert (figures(found["crippling"])[2], "column" in found) == (pytest.approx(-limit), False)


def test_the_corner_of_a_cap_has_the_strain_of_both_curvatures():
    box = beam(corners(200, 100), [wall_row("box", "sheet", "AA")], LAYUPS, cap_rows("ABCD", "angle", 30.0, leg=22.0))
    response = responses(
        box, {"stretching_y": -(600e4 + 2 * 200**3 / 12), "stretching_z": 2 * (800 * 2500 + 2e6 / 12)}
    )[0]
    assert E * response.spread(response.cut.caps[0]) == pytest.approx([15 + 2 * 11])
    assert E * response.highest_limit_strains() == pytest.approx(0.7 * np.array([200 + 1, 37, 237, 37, 237]))


def test_plies_that_end_load_the_bond_over_their_run_out_or_up_to_the_next_end():
    found = responses(spar("dropping", run_out=100.0), {"axial": 1e4, "stretching_z": 1e6})
    for place, ending in {(0, 1): 0, (460, -1): 3 / 100, (460, 1): 0, (500, -1): 1 / 40, (750, -1): 2 / 100}.items():
        (response,) = (it for it in found if (it.cut.station, it.cut.side) == place)
        cap = response.cut.caps[0]
        strain = abs(response.strain[response.cut.beam.layout.cap_nodes[0], 0]) + response.spread(cap)[0]
        assert figures(cap_checks(response, 7)["bond"])[3] == pytest.approx(110000 * ending * strain, abs=1e-9)


def test_the_bond_of_a_cap_under_a_skin_carries_the_flow_between_the_skin_and_the_web():
    """Each half of the tube is a cell, so the web takes a shear force and the two skins share the rest."""
    walls = [wall_row("skin", "sheet", "PP"), wall_row("web", "angle", "PQ", path="straight")]
    tube = beam({"P": 90, "Q": 270}, walls, LAYUPS, cap_rows("PQ", "sheet", 2.0), round_loft(201))
    response = responses(tube, {"shear_z": 1e4})[0]
    at_web_end = response.flow[response.cut.beam.layout.wall == 1][0, 0, 0]
    gain = 1e4 * 2 * 99 / (np.pi * 100**3 + 2 * 198**3 / 12 + 4 * 99**2)
    assert figures(cap_checks(response, 7)["bond"])[3] == pytest.approx((at_web_end - gain) / 2, rel=1e-4)


def test_fatigue_takes_the_rovings_along_a_wall_and_all_that_runs_along_a_cap():
    box = beam(corners(200, 100), [wall_row("box", "rovings", "AA")], LAYUPS, cap_rows("ABCD", "wrapped", 20.0))
    rigidity = 600 * wall(*LAYUPS["rovings"]).axial_stiffness + 80 * wall(*LAYUPS["wrapped"]).axial_stiffness
    found = analysed(box, {"axial": 1e-4 * rigidity}, {"axial": -1e-3 * rigidity}).fibres
    assert dict(zip(found.rows[:3], found.stress, strict=False)) == pytest.approx(
        {"box / roving": 77, "A / roving": 77, "A / glass": 11.62}
    )


def test_a_bonded_beam_needs_the_widths_of_its_bonds():
    with pytest.raises(Undetermined, match="bond_width"):
        analysed(beam(corners(200, 100), [wall_row("box", "sheet", "AA")], LAYUPS), {"torque": 1}, bond_strength=7)


def test_a_panel_is_as_long_as_the_spacing_of_its_stiffeners():
    box = beam(corners(200, 100), [wall_row("box", "sheet", "AA", stiffener_spacing=100.0)], LAYUPS)
    found = analysed(box, {"axial": -600})
    assert figures_in(found.buckling, "box")[0] == pytest.approx(1 / plate_stress(2.5**2, 1, 200))


def test_fatigue_takes_the_worst_station_and_no_roving_beyond_30_degrees():
    walls = [wall_row("top", "rovings", "CD"), wall_row("rest", "wound", "DC")]
    found = analysed(beam(corners(200, 100), walls, LAYUPS), {"stretching_y": (0, 1e6)}).fibres
    along, wound = (wall(*LAYUPS[name]).axial_stiffness for name in ("rovings", "wound"))
    assert found.rows == ("top / roving",)
    assert found.stress == pytest.approx([0.7 * 110000 * 1e8 / ((along + wound) * 200**3 / 12 + wound * 2e6)])


def test_a_curved_panel_in_shear_has_the_knock_down_of_compression():
    walls = [
        wall_row("arc", "sheet", "PQ"),
        wall_row("rest", "sheet", "QP", buckling_flow=1.0, buckling_shear_flow=1.0),
    ]
    tube = beam(
        {"P": 0, "Q": np.degrees(0.4)}, walls, LAYUPS, cap_rows("PQ", "sheet", 1.0), round_loft(801), rib_spacing=300
    )
    found = panel_checks(responses(tube, {"axial": -1e3})[0])["arc", "curved panel"]
    perfect = ritz(wall(("metal", 1, 0)).plate, 300, 160, shear=1, radius=400, terms=(11, 11))
    assert figures(found)[4] == pytest.approx((1 - 0.901 * (1 - np.exp(-20 / 16))) * perfect, rel=5e-3)
