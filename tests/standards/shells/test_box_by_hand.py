"""A metal box of 200 × 100 mm with covers of 2 mm, webs of 1.5 mm and four caps of 20 × 4 mm, worked by hand."""

from dataclasses import replace

import numpy as np
import pytest

from standards import Undetermined
from standards.shells.analysis import governing
from standards.shells.cuts import Beam
from standards.shells.loading import TableLoads, loading_of, section_loads
from standards.shells.overview import rigidities
from tests.standards.shells.building import (
    SIDES,
    analysed,
    beam,
    cap_rows,
    corners,
    figures_in,
    loads_of,
    mode_in,
    responses,
    wall_row,
)
from tests.standards.walls import johnson, plate_stress

E, G = 72000, 72000 / 2.6
AREA = 800 + 300 + 320
ABOUT_Y, ABOUT_Z = 1120 * 50**2 + 3 * 100**3 / 12, 620 * 100**2 + 4 * 200**3 / 12
TORSION = 4 * 20000**2 / (400 / 2 + 200 / 1.5)
LAYUPS = {"cover": [("metal", 2, 0)], "web": [("metal", 1.5, 0)], "bar": [("metal", 4, 0)]}
# Bending of 5 kN·m with 20 kN of compression, 6 kN of shear and 0.8 kN·m of torque.
BENT = {"axial": -2e4, "stretching_z": -5e6, "shear_z": 6e3, "torque": 8e5}
EVEN, BENDING, TWISTING = 2e4 / AREA, 5e6 * 50 / ABOUT_Y, 8e5 / 40000
COVER_FLOW, CAP_FLOW, WEB_FLOW = (6e3 / ABOUT_Y * moment for moment in (200 * 50, 80 * 50, 1.5 * 50**2 / 2))


def box(**options):
    walls = [
        wall_row(name, "cover" if name in ("floor", "deck") else "web", ends, bond_width=15.0)
        for name, ends in SIDES.items()
    ]
    return beam(corners(200, 100), walls, LAYUPS, **{"caps": cap_rows("ABCD", "bar", 20.0)} | options)


@pytest.fixture
def bent():
    return analysed(box(), BENT, {"torque": 1e3}, bond_strength=8)


def test_the_strength_yield_and_bond_of_a_cover(bent):
    stress, shear = EVEN + BENDING * 51 / 50, (COVER_FLOW + TWISTING) / 2
    assert figures_in(bent.strength, "deck") == pytest.approx(
        [np.hypot(stress / 400, shear / 240), -stress, -400, shear, 240]
    )
    assert figures_in(bent.strength, "floor")[1:3] == pytest.approx([stress - 2 * EVEN, 400])
    mises = np.hypot(stress, 3**0.5 * shear)
    assert figures_in(bent.yielding, "deck") == pytest.approx(
        [0.7 * mises / 300, -0.7 * stress, -300, 0.7 * shear, 300 / 3**0.5]
    )
    assert figures_in(bent.bonds, "deck") == pytest.approx([2 * shear / 15 / 8, 0, 0, 2 * shear / 15, 8])


def test_a_cover_buckles_in_compression_and_shear(bent):
    stress, shear = EVEN + BENDING, (COVER_FLOW + TWISTING) / 2
    limit, shear_limit = plate_stress(4, 2, 200), plate_stress(5.336, 2, 200)
    share = np.roots([1, -stress / limit, -((shear / shear_limit) ** 2)]).max()
    assert figures_in(bent.buckling, "deck") == pytest.approx([share, -stress, -limit, shear, shear_limit], rel=1e-3)
    assert figures_in(bent.buckling, "floor")[:2] == pytest.approx([shear / shear_limit, 0], rel=1e-3)


def test_a_web_buckles_in_bending_compression_and_shear_while_the_covers_crush_it(bent):
    """A cap and half a cover, 280 mm2 in all, press on it with their force times the curvature."""
    shear = (COVER_FLOW + CAP_FLOW + WEB_FLOW + TWISTING) / 1.5
    limit, shear_limit = johnson(plate_stress(23.88, 1.5, 100), 300), johnson(plate_stress(5.336, 1.5, 100), 150)
    direct = EVEN / plate_stress(4, 1.5, 100) + BENDING / limit
    crushing = 280 * (EVEN + BENDING) * BENDING / E / 50 / (1.5 * plate_stress(1, 1.5, 100))
    share = np.roots([1, -direct, -((shear / shear_limit) ** 2)]).max() + crushing
    assert figures_in(bent.buckling, "right") == pytest.approx(
        [share, -EVEN - BENDING, -limit, shear, shear_limit], rel=1e-3
    )


@pytest.mark.parametrize(("bending", "coefficient"), [(0.9, 4), (1.1, 23.88)])
def test_a_web_shows_the_limit_of_the_larger_part_of_its_stress(bending, coefficient):
    found = analysed(box(), {"axial": -AREA, "stretching_z": bending * ABOUT_Y / 50})
    assert figures_in(found.buckling, "left")[2] == pytest.approx(
        -johnson(plate_stress(coefficient, 1.5, 100), 300), 1e-3
    )


def test_a_cap_is_checked_at_its_corner_with_the_shear_that_it_gains(bent):
    stress, shear = EVEN + BENDING * 52 / 50, CAP_FLOW / 4
    assert figures_in(bent.cap_strength, "C") == pytest.approx(
        [np.hypot(stress / 400, shear / 240), -stress, -400, shear, 240]
    )
    assert figures_in(bent.cap_strength, "A")[1] == pytest.approx(stress - 2 * EVEN)
    assert figures_in(bent.yielding, "C")[0] == pytest.approx(0.7 * np.hypot(stress, 3**0.5 * shear) / 300)
    assert figures_in(bent.bonds, "C") == pytest.approx([CAP_FLOW / 160, 0, 0, CAP_FLOW / 20, 8])
    middle = analysed(box(caps=cap_rows("ABCD", "bar", 20.0, web_at="middle")), BENT)
    assert figures_in(middle.cap_strength, "C")[3] == pytest.approx(shear / 2)


def test_a_cap_twists_about_the_web_that_stands_on_it(bent):
    web, cap = (E * thickness**3 / 10.92 for thickness in (1.5, 4))
    restraint = 1 / (2 * 100 / (3 * web) + 20 / (4 * cap))
    elastic = 1 / (1 / (G * (4 / 20) ** 2 + 2 / 4 * np.sqrt(3 * restraint * cap / 20**3)) + 1.2 / G)
    stress, limit = EVEN + BENDING * 52 / 50, johnson(elastic, 300)
    assert figures_in(bent.cap_buckling, "C")[:3] == pytest.approx([stress / limit, -stress, -limit])
    assert (mode_in(bent.cap_buckling, "C"), figures_in(bent.cap_buckling, "A")[0]) == ("twisting", 0)


def test_what_is_supplied_replaces_what_is_calculated():
    walls = [wall_row("box", "cover", "AA", buckling_flow=400.0, buckling_shear_flow=200.0)]
    found = analysed(
        beam(corners(200, 100), walls, LAYUPS, cap_rows("ABCD", "bar", 20.0, buckling_stress=80.0)), {"axial": -15200}
    )
    assert figures_in(found.buckling, "box") == pytest.approx([10 / 187.5, -10, -187.5, 0, 93.75])
    assert figures_in(found.cap_buckling, "A")[:3] == pytest.approx([1 / 8, -10, -80])


def test_the_report_has_the_worst_case_the_margins_along_the_beam_and_the_worst_section():
    found = analysed(box(), {"torque": 1e3}, {"torque": (0, 3.6e6)}, bond_strength=8)
    worst = governing(found)
    assert set(worst.case[worst.utilisation > 1e-9]) == {"case 1"}
    assert worst.utilisation[worst.rows.index("deck / bond / 1000 m")] == pytest.approx(90 / 120)
    assert found.along.bonds[[0, 4, 8]] == pytest.approx([99, 120 / 45 - 1, 120 / 90 - 1])
    assert found.along.strength[-1] == pytest.approx(240 / 60 - 1)
    drawing = found.drawing
    assert drawing.station == 1000
    assert drawing.margin[drawing.part == "deck"] == pytest.approx([plate_stress(5.336, 2, 200) / 45 - 1], rel=5e-3)
    assert [*drawing.y[drawing.part == "deck"], *drawing.next_y[drawing.part == "deck"]] == pytest.approx([0, -25])
    (label,) = np.flatnonzero(drawing.part == "C")
    assert drawing.y[label - 2 : label + 3] == pytest.approx([90, 110, 100, 110, 90])
    assert drawing.next_z[label - 2 : label + 3] == pytest.approx([48, 52, 62, 52, 48])
    assert drawing.z[drawing.part == "A"] == pytest.approx([-62])


def test_the_stiffness_and_the_mass_of_a_box_beside_its_axis_with_tapered_caps():
    loft = [{"station": station, "y": 30, "z": -20} for station in (200, 1200)]
    found = rigidities(box(loft=loft, caps=cap_rows("ABCD", "bar", 20.0, end_width=8.0)))
    first = [found.axial[0], found.flapwise[0], found.chordwise[0], found.torsional[0]]
    assert first == pytest.approx([E * AREA, E * ABOUT_Y, E * ABOUT_Z, G * TORSION])
    assert (found.centroid_y[0], found.shear_centre_z[0], found.mass) == pytest.approx(
        (30, -20, 2e3 * (1100 + 16 * 14))
    )
    assert found.rows[:2] + found.rows[-1:] == ("from 200 m", "from 325 m", "up to 1200 m")


def test_a_cantilever_deflects_by_bending_and_by_shear():
    """Each load is 1.5 times as large at ultimate load, and 0.7 of that counts. The shear is by Castigliano."""
    tip = {"shear_z": 3e3, "stretching_z": (-3e6, 0), "torque": (-4e5, 0), "stretching_y": 2e6}
    found = analysed(box(), tip, to_ultimate=1.5)
    assert figures_in(found.yielding, "B")[1] == pytest.approx(1.05 * (3e6 * 52 / ABOUT_Y + 2e6 * 110 / ABOUT_Z))
    height = np.linspace(0, 50, 500)
    energy = 400 * 1e4**2 / 3 / 2 + 200 * np.mean((14000 + 0.75 * (50**2 - height**2)) ** 2) / 1.5
    up, sideways = 3e3 * (1e9 / (3 * E * ABOUT_Y) + 1e3 * energy / (G * ABOUT_Y**2)), 1e12 / (E * ABOUT_Z)
    assert found.shape.deflection[[0, -1]] == pytest.approx([0, 1.05 * up], rel=1e-3)
    assert found.whole.deflection == pytest.approx([1.05 * np.hypot(up, sideways)], rel=1e-3)
    assert found.whole.twist == pytest.approx([1.05 * 2e8 / (G * TORSION)])


@pytest.mark.parametrize("is_cantilever", [True, False])
def test_compression_beside_the_centroid_bends_the_box_and_amplifies_its_bending(is_cantilever):
    """A beam on supports brings its share of buckling, and bending that is already amplified."""
    loft = [{"station": station, "y": 30, "z": -20} for station in (0, 1000)]
    cases = [{"axial": sign * 1e5, "stretching_y": 1e6, "stretching_z": 3e6} for sign in (-1, 1)]
    found = responses(box(loft=loft), *cases, is_cantilever=is_cantilever, column_share=0.3)[0]
    share = 1e5 * 1e6 / (2 * E * ABOUT_Y) if is_cantilever else 0.3
    growth = (1 + 0.27324 * share) / (1 - share)
    own = growth if is_cantilever else 1
    assert E * found.curvature[:, 0] == pytest.approx(
        [(1e6 * own + 3e6 * growth) / ABOUT_Z, (3e6 * own - 2e6 * growth) / ABOUT_Y], 1e-5
    )
    if is_cantilever:
        assert E * found.curvature[:, 1] == pytest.approx([-2e6 / ABOUT_Z, 5e6 / ABOUT_Y])


def test_the_stresses_along_sloping_walls_take_shear_and_torque():
    """Each fibre has its own slope. Their stresses, summed by hand over the section, add to the loads here."""
    start, end = (
        {"station": 0, "width": 200, "height": 100, "y": 30, "z": -20},
        {"station": 500, "width": 160, "height": 80, "y": 70, "z": 10},
    )
    loads = {"axial": 2e4, "stretching_y": 3e6, "stretching_z": 5e6}
    found = responses(box(loft=[start, end]), loads)[0]
    growth, drift_y, drift_z = -0.2 / 500, 0.08 + 30 * 0.2 / 500, 0.06 - 20 * 0.2 / 500
    carried = [2e4 * drift_y + 3e6 * growth, 2e4 * drift_z + 5e6 * growth, 3e6 * drift_z - 5e6 * drift_y]
    assert found.of_shears(np.eye(3))[:, 0] == pytest.approx(np.abs(carried))
    relieved = responses(
        box(loft=[start, end]),
        loads | dict(zip(("shear_y", "shear_z", "torque"), 0.8 * np.array(carried), strict=True)),
    )
    assert relieved[0].of_shears(np.eye(3))[:, 0] == pytest.approx(0.8 * np.abs(carried))


def test_loads_are_interpolated_and_each_side_of_a_jump_has_its_own():
    found = responses(box(), {"axial": (100, 400, -200, 500)}, stations=(0, 300, 300, 1000), to_ultimate=2)
    stations = [0, 100, 200, 300, 300, *(300 + 700 * np.arange(1, 7) / 6)]
    assert [it.cut.station for it in found] == pytest.approx(stations)
    assert [it.stretch[0] * E * AREA / 2 for it in found] == pytest.approx(
        [100, 200, 300, 400, *np.subtract(stations[4:], 500)]
    )


@pytest.mark.parametrize("stations", [(1, 1000), (0, 999)])
def test_loads_must_reach_both_ends(stations):
    with pytest.raises(Undetermined, match="do not reach"):
        responses(box(), BENT, stations=stations)


@pytest.mark.parametrize(("is_body", "torque"), [(True, 3), (False, -3)])
def test_loads_that_lift_the_far_end_compress_the_upper_side(is_body, torque):
    found = section_loads(TableLoads(np.array(["up"]), 0, 1, 2, 3, 4), 5, 6, is_body, 1.5, 1)
    assert [found.axial, found.stretching_y, found.stretching_z, found.shear_y, found.shear_z, found.torque] == [
        4,
        -6,
        -2,
        5,
        1,
        torque,
    ]


def cut_out(*stretches, **options):
    return box(
        cutouts=[
            {"rows": str(start), "wall": "deck", "start": start, "end": end, "held": held}
            for start, end, held in stretches
        ],
        **options,
    )


def floor_flows(found):
    return {(round(it.cut.station), it.cut.side): it.flow[it.cut.beam.layout.wall == 0].max() for it in found}


@pytest.mark.parametrize(
    ("ribs", "before", "behind"), [({"ribs": [250, 875]}, 125, 250), ({"rib_spacing": 200}, 200, 200)]
)
def test_the_bays_beside_a_cut_out_take_up_the_forces_of_its_caps(ribs, before, behind):
    """The deck would carry 20 N/mm over 250 mm. A cap gains twice that, and each wall of the next bay takes half."""
    loft = [{"station": station, "y": 70, "z": -120} for station in (0, 1000)]
    found = responses(cut_out((375, 625, "one"), loft=loft, **ribs), {"torque": -8e5, "stretching_z": ABOUT_Y})
    flows = floor_flows(found)
    assert [flows[place] for place in [(125, 1), (375, -1), (500, 1), (625, 1), (750, 1), (875, 1)]] == pytest.approx(
        [20, 20 + 5000 / before, 0, 20 + 5000 / behind, 20 + 5000 / behind, 20], abs=1e-6
    )
    for response in (it for it in found if it.cut.station in (375, 500)):
        assert [E * 80 * response.spread(cap)[0] for cap in response.cut.caps] == pytest.approx(
            [10000 + E * 80 * 2 * response.curvature[1, 0]] * 4
        )


def test_a_bay_between_two_cut_outs_takes_the_flows_of_both():
    """A cap leaves the first with 2500 N of tension, and enters the second with 5000 N of compression."""
    found = responses(cut_out((250, 375, "both"), (500, 750, "both")), {"torque": 8e5})
    assert floor_flows(found)[375, 1] == pytest.approx(20 + (2500 + 5000) / 2 / 125)
    (between,) = (it for it in found if (it.cut.station, it.cut.side) == (375, 1))
    assert E * 80 * between.spread(between.cut.caps[0]) == pytest.approx([5000])


def test_a_cut_out_twists_more_and_its_sills_are_columns_of_its_whole_length():
    """The webs take twice the flow and the covers none. A sill steadies half a web, and bends across its 20 mm."""
    found = analysed(cut_out((250, 750, "both"), rib_spacing=125), {"torque": 8e5}, {"axial": -1e3})
    softer = 4 * (200 / 1.5) / (200 + 200 / 1.5)
    assert found.twisting.rigidity[found.twisting.station == 500] == pytest.approx([G * TORSION / softer])
    assert found.whole.twist[0] == pytest.approx(0.7 * 8e5 * 500 * (1 + softer) / (G * TORSION))
    euler = np.pi**2 * E * 20**2 / 12 / 500**2 * 80 / (80 + 75)
    assert figures_in(found.cap_buckling, "C", 1)[2] == pytest.approx(-1 / (1 / euler + 1.2 / G))
    assert [mode_in(found.cap_buckling, cap, 1) for cap in "AC"] == ["twisting", "column"]
    assert "deck" not in found.drawing.part or not 250 < found.drawing.station < 750


def test_a_slanting_wall_has_the_strain_of_its_outer_face():
    """The walls of a rhombus run at 3 in 4. Its faces stand 1 mm off their middle, along (3, 4) / 5."""
    rhombus = beam(
        {"A": (80, 0), "B": (0, 60), "C": (-80, 0), "D": (0, -60)},
        [wall_row("AB", "cover", "AB"), wall_row("BA", "cover", "BA")],
        LAYUPS,
    )
    found = responses(rhombus, {"stretching_y": 800 * 80**2 / 3, "stretching_z": 2 * 800 * 60**2 / 3})[0]
    assert E * found.face_strain(0)[[0, -1], 0] == pytest.approx([80 + 2.2, 120 + 2.2])


def test_a_cap_across_a_cut_out_is_beyond_the_method():
    points = {"A": (-100, -50), "B": (100, -50), "C": (100, 50), "M": (0, 50), "D": (-100, 50)}
    walls, door = (
        [wall_row("deck", "cover", "CD"), wall_row("rest", "web", "DC")],
        {"wall": "deck", "start": 300, "end": 600},
    )
    with pytest.raises(Undetermined, match="none across it"):
        responses(beam(points, walls, LAYUPS, cap_rows(points, "bar", 20.0), cutouts=[door]), {"torque": 1})


@pytest.mark.parametrize(("may_jump", "shear"), [(False, -2000), (True, -3000)])
def test_a_fuselage_that_ends_within_a_bay_keeps_the_shear_from_before_the_tail_load(may_jump, shear):
    """The tail's 2 kN act somewhere between the last two stations, and the box ends halfway between them."""
    end = Beam(box()).end
    loads = loads_of(
        {"shear_z": np.array([-3000, -3000, -1000]), "stretching_z": np.array([900, 600, 0])},
        stations=(0, end - 0.1, end + 0.1),
    )
    last = loading_of(Beam(box()), replace(loads, may_jump=may_jump)).ultimate[-1, :, 0] / loads.to_ultimate[0]
    assert (last[4], last[2]) == pytest.approx((shear, 300))
