"""A whole riveted box with buckled sheet, against the steps of the methods worked apart from the product.

It is 300 × 200 × 0.6 mm, with angles of 25 × 20 × 2.5 mm, ribs every 180 mm, and rivets of 3.2 mm every 25 mm.
"""

import numpy as np
import pytest
from scipy.optimize import brentq, fsolve

from standards.quantities import Unavailable
from standards.sheets.angles import Angle
from standards.sheets.fields import Allowances, Upright
from standards.shells.buckled import BuckledResponse, riveting
from standards.shells.cuts import Beam
from standards.shells.loading import loading_of
from standards.shells.panel_checks import LoadedPanel, PanelLimits
from tests.standards.laminates.by_hand import ritz
from tests.standards.sheets.by_hand import angle_section, flexible_caps, forced_crippling, tension_field
from tests.standards.shells.building import (
    SIDES,
    analysed,
    beam,
    cap_rows,
    corners,
    figures_in,
    loads_of,
    mode_in,
    wall_row,
)
from tests.standards.walls import johnson, plate_stress, wall

E, G = 72000, 72000 / 2.6
CAP, _, CAP_INERTIA = angle_section(2.5, 25, 20)
LAYUPS = {"sheet": [("metal", 0.6, 0)], "angle": [("metal", 2.5, 0)], "plate": [("metal", 1, 0), ("metal", 1, 0)]}
SHEAR_LIMITS = {width: ritz(wall(("metal", 0.6, 0)).plate, 180, width, shear=0.6) for width in (300, 200)}


def rivets(rib=3.0):
    return riveting(Upright("rib", rib, 15, 30), Allowances(1.2, 179), 3, 3.2)


def box(points=None, sides=SIDES, layups=(), rib_spacing=180.0, **options):
    points = points or corners(300, 200)
    walls = [wall_row(name, dict(layups).get(name, "sheet"), ends, rivet_pitch=25.0) for name, ends in sides.items()]
    options = {"caps": cap_rows(points, "angle", 25.0, leg=20.0)} | options
    return beam(points, walls, LAYUPS, rib_spacing=rib_spacing, **options)


def strip(stress):
    """The width of sheet that one side of a cap keeps."""
    return 0.85 * 0.6 * np.sqrt(E / stress) * min(plate_stress(3, 0.6, 25) / stress, 1)


def response(described, case):
    return BuckledResponse(loading_of(Beam(described), loads_of(case)), 0, None, rivets())


@pytest.mark.parametrize("stress", [0.5, 3, 60, 180])
def test_compression_leaves_each_cap_its_strips(stress):
    """At 0.5 MPa all of the sheet counts, and at 180 MPa it has buckled between its rivets."""
    area = 4 * CAP + 2 * 0.6 * sum(min(2 * strip(stress), width) for width in (300, 200))
    assert -E * response(box(), {"axial": -stress * area}).stretch == pytest.approx([stress], rel=2e-3)


def test_bending_in_two_planes_against_a_model_of_fibres():
    """Each compressed fibre of sheet is dropped, and each compressed cap gains its two strips."""
    nodes = np.array([*corners(300, 200).values()])
    shares = (np.arange(400)[:, None, None] + 0.5) / 400
    fibres = (nodes + shares * (np.roll(nodes, -1, 0) - nodes)).reshape(-1, 2)
    places = np.column_stack([np.ones(1604), np.vstack([nodes, fibres]) / 100])

    def unbalanced(plane):
        stress = places @ plane
        caps = [CAP + 2 * 0.6 * strip(-own) if own < 0 else CAP for own in stress[:4]]
        return (np.append(caps, np.tile([0.45, 0.3], 800) * (stress[4:] > 0)) * stress) @ places - [5e3, 3e4, -6e4]

    found = response(box(), {"axial": 5e3, "stretching_y": 3e6, "stretching_z": -6e6})
    by_fibres = places[:4] @ fsolve(unbalanced, [0, 10, -50])
    assert E * found.strain[:4, 0] == pytest.approx(by_fibres, abs=0.02 * np.abs(by_fibres).max())


def test_a_web_has_the_higher_of_its_flows_before_and_after_the_sheet_buckles():
    flows = response(box(), {"shear_z": 4e3})
    web = flows.flow[flows.cut.beam.layout.wall == 1]
    inertia = (4 * CAP + 360) * 1e4 + 1.2 * 200**3 / 12
    assert (web.min(), web.max()) == pytest.approx((4e3 / 400, 4e3 * (100 * (CAP + 90) + 3000) / inertia), rel=2e-3)


def fields(shear, rib):
    return {
        width: tension_field(shear, shear / limit, 0.6, 180, width, CAP / 2, 30 * rib)
        for width, limit in SHEAR_LIMITS.items()
    }


def test_torsion_puts_all_four_walls_in_diagonal_tension():
    """4.32 kN·m give 60 MPa. Each cap takes the pull of two panels, and loses two rivet holes."""
    found, hand = analysed(box(), {"torque": 4.32e6}, {"torque": 1.0}, rivets=rivets()), fields(60, 3)
    deck, side = hand.values()
    peak = deck.peak_shear * (1 + deck.k * flexible_caps(0.6, 180, 300, 2 * CAP_INERTIA))
    assert figures_in(found.buckling, "deck") == pytest.approx(
        [peak / deck.tearing, 0, 400, peak, deck.tearing], rel=2e-3
    )
    pressed = (deck.flange_force + side.flange_force) / CAP
    bent = np.hypot(deck.flange_moment, side.flange_moment) / Angle(2.5, 25, 20).least_modulus
    limit = 0.75 * 300  # Gerard's ceiling
    assert figures_in(found.cap_buckling, "C")[:3] == pytest.approx(
        [pressed / limit + bent / 400, -pressed, -limit], rel=2e-3
    )
    assert figures_in(found.cap_strength, "C")[1] == pytest.approx(-pressed - bent, rel=2e-3)
    assert found.seams.rows[2] == "deck / 600 mm"
    load = 36 * 25 * (1 + 0.414 * deck.k)
    assert (found.seams.ultimate_load[2], found.seams.limit_load[2]) == pytest.approx((load, 0.7 * load), rel=1e-3)
    rigidity = 4 * 60000**2 * G * 0.6 / (600 / deck.stiffness + 400 / side.stiffness)
    assert found.twisting.rigidity == pytest.approx(rigidity, rel=2e-3)
    assert found.whole.twist[0] == pytest.approx(0.7 * 4.32e9 / rigidity, rel=2e-3)


@pytest.mark.parametrize(
    ("case", "longeron", "ribs", "twist", "most"),
    [
        ({"torque": 2.605e6}, 17.4, [14.8, 13.0, 14.8, 13.0], 15.4e-6, 1.15),
        ({"torque": 2.454e6, "stretching_z": -2.84e6}, 69.1, [8.9, 12.1, 17.7, 14.0], 14.9e-6, 2),
    ],
)
def test_the_buckled_box_is_on_the_safe_side_of_calculix(case, longeron, ribs, twist, most):
    """docs/verification/metal.md describes the model. The ribs run along the floor, a side, the deck and a side."""
    found, buckled = analysed(box(), case, rivets=rivets()), response(box(), case)
    for panel in buckled.panels:
        list(buckled.field_checks(panel, *LoadedPanel(buckled, panel.run, PanelLimits()).checks(0), 0))
    in_ribs = buckled.by_segment("upright_stress", 0.0)[:, 0]
    ours = [
        -figures_in(found.cap_buckling, "C")[1],
        *(in_ribs[buckled.cut.beam.layout.wall == side].max() for side in range(4)),
        case["torque"] / found.twisting.rigidity[0],
    ]
    ratios = np.divide(ours, [longeron, *ribs, twist])
    assert 1 < ratios.min() < ratios.max() < most


def test_thin_ribs_cripple_before_the_sheet_tears():
    def excess(shear):
        deck = fields(shear, 0.5)[300]
        return 1.2 * deck.peak_upright / forced_crippling(deck.k, 0.5 / 0.6) - 1

    found, deck = analysed(box(), {"torque": 4.32e6}, rivets=rivets(0.5)), fields(60, 0.5)[300]
    utilisation, *stresses, _, _ = figures_in(found.buckling, "deck")
    assert mode_in(found.buckling, "deck") == "its frames"
    assert utilisation == pytest.approx(1.005 * 60 / brentq(excess, 10, 100), rel=0.007)
    assert stresses == pytest.approx([-1.2 * deck.peak_upright, -forced_crippling(deck.k, 0.5 / 0.6)], rel=2e-3)


def test_tension_adds_to_the_tearing_of_the_sheet_and_acts_on_a_caps_net_section():
    found = analysed(box(), {"torque": 2.16e6, "axial": 90 * (4 * CAP + 600)}, rivets=rivets())
    deck, side = fields(30, 3).values()
    peak = deck.peak_shear * (1 + deck.k * flexible_caps(0.6, 180, 300, 2 * CAP_INERTIA))
    assert figures_in(found.buckling, "deck")[:2] == pytest.approx(
        [np.hypot(peak / deck.tearing, 90 / 400), 90], rel=2e-3
    )
    bent = np.hypot(deck.flange_moment, side.flange_moment) / Angle(2.5, 25, 20).least_modulus
    assert figures_in(found.cap_strength, "C")[1] == pytest.approx(90 * 42.5 / (42.5 - 6.4) + bent, rel=2e-3)


def test_compression_buckles_the_sheet_sooner_and_steepens_its_folds():
    found = analysed(box(), {"torque": 2.16e6, "axial": -50 * (4 * CAP + 4.8 * strip(50))}, rivets=rivets())
    direct = 50 / plate_stress((300 / 180 + 180 / 300) ** 2, 0.6, 300)
    ratio = np.roots([1, -direct, -((30 / SHEAR_LIMITS[300]) ** 2)]).max()
    deck = tension_field(30, ratio, 0.6, 180, 300, CAP / 2, 90, strain=50 / E)
    peak = deck.peak_shear * (1 + deck.k * flexible_caps(0.6, 180, 300, 2 * CAP_INERTIA))
    assert figures_in(found.buckling, "deck")[1:] == pytest.approx([0, 400, peak, deck.tearing], rel=2e-3)


@pytest.mark.parametrize(("share", "buckles"), [(0.97, False), (1.03, True)])
def test_it_tells_whether_the_deck_buckles_below_limit_load(share, buckles):
    torque = share * SHEAR_LIMITS[300] * 72000 / 0.7
    assert analysed(box(), {"torque": torque}, {"torque": 1.0}, rivets=rivets()).buckles_at_limit is buckles


@pytest.mark.parametrize(("layup", "beside"), [("sheet", None), ("plate", 150)])
def test_a_stringer_steadies_its_strips_and_half_of_any_panel_that_may_not_buckle(layup, beside):
    points = dict(zip("ABCMD", [*[*corners(300, 200).values()][:3], (0, 100), (-150, 100)], strict=True))
    sides = {"floor": "AB", "right": "BC", "right deck": "CM", "left deck": "MD", "left": "DA"}
    described, case = box(points, sides, {"left deck": layup}, rib_spacing=500.0), {"axial": -3e4}
    found, kept = analysed(described, case, rivets=rivets()), 0.6 * strip(-E * response(described, case).strain[3, 0])
    euler = np.pi**2 * E * CAP_INERTIA / 500**2 / (CAP + kept + (beside or kept))
    assert figures_in(found.cap_buckling, "M")[2] == pytest.approx(-johnson(euler, 225), rel=1e-3)


def test_a_panel_beyond_the_range_of_diagonal_tension_leaves_buckling_open():
    found = analysed(box(rib_spacing=0.0), {"torque": 4e6}, rivets=rivets())
    assert isinstance(found.buckling, Unavailable)


def test_sheet_without_a_metal_cap_on_each_edge_may_not_buckle():
    found = analysed(
        box(caps=cap_rows("ABC", "angle", 25.0, leg=20.0) + cap_rows("D", "plate", 25.0)),
        {"torque": 4.32e6},
        rivets=rivets(),
    )
    assert [mode_in(found.buckling, side) for side in SIDES] == ["diagonal tension"] * 2 + ["flat panel"] * 2


def test_a_panel_is_held_by_its_lighter_cap_and_a_stringer_between_two_panels_is_rigid():
    """The right deck lies between a wide, flat stringer and the lightest longeron."""
    points = {"A": (-150, -100), "B": (150, -100), "C": (150, 100), "M": (0, 100), "D": (-150, 100)}
    sides = {"floor": "AB", "right": "BC", "right deck": "CM", "left deck": "MD", "left": "DA"}
    caps = (
        cap_rows("ABD", "angle", 40.0, leg=30.0)
        + cap_rows("C", "angle", 25.0, leg=20.0)
        + cap_rows("M", "angle", 60.0, leg=5.0)
    )
    found = analysed(box(points, sides, caps=caps), {"torque": 4.32e6}, rivets=rivets())
    hand = tension_field(60, 60 / ritz(wall(("metal", 0.6, 0)).plate, 180, 150, shear=0.6), 0.6, 180, 150, CAP / 2, 90)
    peak = hand.peak_shear * (1 + hand.k * flexible_caps(0.6, 180, 150, 2 * CAP_INERTIA))
    edges = 0.65 + 0.3 * np.tanh(90 / 108) + 0.1 * np.tanh(CAP / 180)
    assert figures_in(found.buckling, "right deck")[3:] == pytest.approx([peak, edges * hand.tearing], rel=2e-3)


def test_a_wall_of_two_layers_may_not_buckle():
    found = analysed(box(layups={"deck": "plate"}), {"torque": 1e6}, rivets=rivets())
    assert mode_in(found.buckling, "deck") == "flat panel"


def test_the_box_shears_as_softly_as_its_buckled_webs():
    """The sides take a shear of 12 kN. The deck and the floor take little of it, and would stiffen only the twist."""
    buckled, whole = (analysed(box(), {"shear_z": 12e3}, **options) for options in ({"rivets": rivets()}, {}))
    peak = 12e3 * (100 * (CAP + 90) + 3000) / ((4 * CAP + 360) * 1e4 + 1.2 * 200**3 / 12) / 0.6
    growth = buckled.whole.deflection[0] / whole.whole.deflection[0]
    assert growth == pytest.approx(1 / fields(peak, 3)[200].stiffness, rel=3e-3)
