"""Outlines, lofts, the places of walls and caps, and the bounds of the method. In N and mm."""

import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.shells import lofts, outlines
from standards.shells.cuts import Beam, Cut
from standards.shells.overview import rigidities
from tests.standards.shells.building import SIDES, beam, cap_rows, corners, responses, table, wall_row

LAYUPS = {
    "sheet": [("metal", 1, 0)],
    "bar": [("metal", 4, 0)],
    "thick": [("metal", 33, 0)],
    "thicker": [("metal", 34, 0)],
    "skin": [("glass", 0.3, 45), ("foam", 6, 0), ("glass", 0.3, 45)],
    "roving": [("roving", 4, 0)],
    "late": [("metal", 1, 0, 1000, 2000)],
    "early": [("metal", 1, 0, -500, 0)],
    "short": [("metal", 1, 0, 0, 600), ("foam", 1, 0)],
}
OVAL = [{"station": station, "width": 200, "height": 100} for station in (0, 1000)]
X = np.linspace(0, 1, 41) ** 2
# A chord of 200 that starts at 50, with 16 above and 8 below it at its quarter.
AEROFOIL = 50 + 200 * np.append(X[::-1], X[1:]), np.append(64 * (X**0.5 - X)[::-1], -32 * (X**0.5 - X)[1:])


def box(layup="sheet", **options):
    return beam(corners(200, 100), [wall_row(name, layup, ends) for name, ends in SIDES.items()], LAYUPS, **options)


def first_cut(described):
    return Cut(Beam(described), 0, 1)


def aerofoil(x, z, ends="UL"):
    points = outlines.AerofoilPoints(np.array(["U", "L"]), np.array([0.64, 0.81]), np.array(["upper", "lower"]))
    walls = [wall_row("skin", "", ends), wall_row("web", "", "UL", path="straight")]
    return outlines.aerofoil_outline(outlines.Coordinates(x, z), points, table(outlines.Paths, walls), 0.3)


@pytest.mark.parametrize(("order", "ends"), [(1, "UL"), (-1, "LU")])
def test_an_aerofoil_is_scaled_to_its_chord_and_its_thickness(order, ends):
    found = aerofoil(*(column[::order] for column in AEROFOIL), ends)
    nodes, edges = found.nodes, found.edges
    upper, lower, nose = nodes.point == "U", nodes.point == "L", nodes.is_nose
    assert (found.slenderness, found.drawn_width) == pytest.approx((0.12, 0))
    assert [*nodes.y[upper], *nodes.y[lower], *nodes.y[nose]] == pytest.approx([0.34, 0.51, -0.3])
    assert [*nodes.z[upper], *nodes.z[lower]] == pytest.approx([64 * 0.16 / 24, -32 * 0.09 / 24])
    crest = np.argmax(nodes.z)
    assert nodes.tangent_z[crest + 2] / nodes.tangent_y[crest + 2] == pytest.approx(64 / 24 * (0.5 / 0.3 - 1))
    assert (len(nodes.y), edges.is_skin.sum(), set(edges.pieces[edges.is_skin])) == (26, 17, {1})


@pytest.mark.parametrize(("inside", "outside"), [(0.021, 0.019), (0.49, 0.51)])
def test_an_aerofoil_is_from_2_to_50_percent_thick(inside, outside):
    assert aerofoil(AEROFOIL[0], AEROFOIL[1] * inside / 0.12).slenderness == pytest.approx(inside)
    with pytest.raises(OutOfRange, match="2 to 50"):
        aerofoil(AEROFOIL[0], AEROFOIL[1] * outside / 0.12)


@pytest.mark.parametrize("rows", [np.r_[1:81], np.r_[:80], np.r_[:10, 11, 10, 12:81]])
def test_an_aerofoil_must_run_from_the_trailing_edge_and_back(rows):
    with pytest.raises(OutOfRange, match="trailing edge"):
        aerofoil(AEROFOIL[0][rows], AEROFOIL[1][rows])


def test_a_swept_tail_is_cut_square_to_its_axis():
    """3 m2 over 2 m with a taper of 0.5 have chords of 2 and 1 m."""
    found = lofts.tail_loft(3, 2, 0.5, np.arccos(0.8), 0.12, 0.08)
    assert np.array([found.station, found.width, found.height, found.y])[:, [0, 4, 8]].ravel() == pytest.approx(
        [0, 1, 2, 1.6, 1.2, 0.8, 0.24, 0.15, 0.08, 0, 0, 0]
    )
    assert lofts.wing_loft(lofts.Chords(np.array([3, 0, 1]), np.array([1, 2, 2])), 0.1, 0.1).height == pytest.approx(
        [0.2, 0.2, 0.1]
    )


def test_a_loft_keeps_the_proportions_of_its_outline_and_is_cut_to_length():
    outline = box().outline
    whole = lofts.typed_loft(
        table(lofts.Loft, [{"station": 4, "width": 0.1}, {"station": 1}, {"station": 2, "height": 0.5}]), outline
    )
    part = lofts.part_of(whole, 1.5, 4)
    assert [*part.station, *part.width, *part.height] == pytest.approx([1.5, 2, 4, 200, 200, 0.1, 50.25, 0.5, 0.05])
    assert lofts.part_of(whole, 1, 2).station.tolist() == [1, 2]
    even = lofts.even_loft(outline, 1, 2)
    assert [*even.width, *even.height] == pytest.approx([200, 200, 100, 100])
    for start, end in [(0.99, 4), (1, 4.01)]:
        with pytest.raises(Undetermined, match="do not reach"):
            lofts.part_of(whole, start, end)


@pytest.mark.parametrize(
    ("cap", "depth"),
    [({}, 6.6 + 2), ({"lies": "in-core"}, 1 + 2), ({"leg": 20.0}, 6.6 + (120 * 2 + 64 * 12) / 184)],
)
def test_skins_and_caps_lie_inside_the_mould(cap, depth):
    """At 45° on this ellipse the normal is (1, 2) / √5. Where two skins meet, the thicker one counts."""
    walls = [
        wall_row("upper", "skin", "PQ"),
        wall_row("lower", "sheet", "QP"),
        wall_row("web", "sheet", "PQ", path="straight"),
    ]
    cut = first_cut(beam({"P": 45, "Q": 270}, walls, LAYUPS, cap_rows("P", "bar", 30.0, **cap), OVAL))
    nodes, layout, on_mould, normal = (
        cut.section.nodes,
        cut.beam.layout,
        np.array([100, 50]) / 2**0.5,
        np.array([1, 2]) / 5**0.5,
    )
    assert nodes[layout.cap_seats[0]] == pytest.approx(on_mould - 3.3 * normal)
    assert nodes[layout.cap_nodes[0]] == pytest.approx(on_mould - depth * normal)
    assert nodes[:, 0].max() == pytest.approx(99.5)
    assert cut.section.lengths[layout.wall == 2].sum() == pytest.approx(
        np.hypot(*(on_mould - depth * normal - (0, -46.7)))
    )
    assert cut.section.axial_stiffness[layout.wall < 0] == [0]
    assert (len(cut.runs), len(cut.panels_at(layout.cap_nodes[0]))) == (3, 3)


@pytest.mark.parametrize(("fold", "panels"), [(29, 4), (31, 5)])
def test_a_fold_of_30_degrees_holds_the_edge_of_a_panel(fold, panels):
    ridge = 50 + 100 * np.tan(np.radians(fold / 2))
    points = {"A": (-100, -50), "B": (100, -50), "C": (100, 50), "R": (0, ridge), "D": (-100, 50)}
    assert len(first_cut(beam(points, [wall_row("all", "sheet", "AA")], LAYUPS)).runs) == panels


def test_a_cap_ends_a_free_edge():
    trough = beam(corners(200, 100), [wall_row("trough", "sheet", "DC")], LAYUPS, cap_rows("D", "bar", 20.0))
    assert sorted(run.has_free_edge for run in first_cut(trough).runs) == [False, False, True]


@pytest.mark.parametrize(("rib_spacing", "bays"), [(0, [200, 500, 500, 500, 300]), (400, [200, 400, 400, 400, 300])])
def test_a_cut_on_a_rib_takes_the_longer_bay(rib_spacing, bays):
    whole = Beam(box(ribs=[0, 200, 700, 1000], rib_spacing=rib_spacing))
    assert [Cut(whole, station, 1).bay_length for station in (0, 200, 300, 700, 701)] == bays
    assert whole.model.ribs.tolist() == [0, 200, 700, 1000]


def tapered(**change):
    return {"loft": [{"station": 0}, {"station": 100, "width": 200, "height": 100} | change]}


def deck(*stretches, wall="deck", caps="ABCD"):
    rows = [{"rows": "door", "wall": wall, "start": start, "end": end} for start, end in stretches]
    return {"cutouts": rows, "caps": cap_rows(caps, "bar", 20.0)}


@pytest.mark.parametrize(
    ("inside", "outside", "says"),
    [
        (tapered(width=160, y=-16), tapered(width=160, y=-17), "20°"),
        (tapered(height=140, z=16), tapered(height=140, z=17), "20°"),
        ({"layup": "thick"}, {"layup": "thicker"}, "too thick"),
        ({"caps": cap_rows("A", "thick", 9.0)}, {"caps": cap_rows("A", "thicker", 9.0)}, "too thick"),
        (
            {"caps": cap_rows("A", "bar", 199.0)},
            {"caps": cap_rows("A", "bar", 9.0) + cap_rows("B", "bar", 201.0)},
            "wider",
        ),
        (
            {"caps": cap_rows("A", "bar", 9.0, leg=49.0)},
            {"caps": cap_rows("A", "bar", 9.0) + cap_rows("B", "bar", 9.0, leg=51.0)},
            "too deep",
        ),
        ({}, {"caps": cap_rows("A", "bar", 9.0, leg=9.0) + cap_rows("B", "roving", 9.0, leg=9.0)}, "one metal"),
        ({}, {"caps": cap_rows("AA", "bar", 9.0)}, "at one point"),
        ({}, {"caps": cap_rows("X", "bar", 9.0)}, "no point of a wall"),
        ({}, {"caps": [{"rows": "deck", "point": "A", "layup": "bar", "width": 9.0}]}, "one name"),
        ({}, {"layup": "late"}, "no ply between"),
        ({}, {"layup": "early"}, "no ply between"),
        ({}, {"layup": "short"}, "no ply at 600"),
        ({"ribs": [0]}, {"ribs": [-0.5]}, "beyond the ends"),
        ({"ribs": [1000]}, {"ribs": [1000.5]}, "beyond the ends"),
        (deck((1, 999)), deck((0, 500)), "each side"),
        ({}, deck((500, 1000)), "each side"),
        ({}, deck((500, 400)), "beyond its start"),
        (deck((501, 700), (300, 500)), deck((500, 700), (300, 500)), "between two cut-outs"),
        ({}, deck((300, 500), wall="roof"), "none of the walls"),
        ({}, deck((300, 500), caps="ACD"), "four caps"),
    ],
)
def test_the_bounds_of_the_method(inside, outside, says):
    assert responses(box(**inside), {"torque": 1})[0].cut.section.axial_rigidity > 0
    with pytest.raises((OutOfRange, Undetermined), match=says):
        [it.cut.section for it in responses(box(**outside), {"torque": 1})]


@pytest.mark.parametrize(
    ("points", "walls", "says"),
    [
        (corners(200, 100), ["AB", "CD"], "joined"),
        (corners(200, 100), ["AC", "BD"], "on one another"),
        (corners(200, 100), ["AX"], "none of the points"),
        (corners(200, 100), ["AB"], "one line"),
        (corners(200, 0), ["AB"], "one line"),
        (corners(0, 100), ["AB"], "one line"),
        ({"A": 10, "B": 370}, ["AB"], "one place"),
        ({"A": 10, "B": 90}, ["AB"], "needs a width"),
    ],
)
def test_what_is_no_section_is_refused(points, walls, says):
    with pytest.raises((OutOfRange, Undetermined), match=says):
        rigidities(beam(points, [wall_row(ends, "sheet", ends) for ends in walls], LAYUPS))


def test_a_web_needs_two_ends_and_room_between_its_caps():
    with pytest.raises(OutOfRange, match="a start and an end"):
        beam(corners(200, 100), [wall_row("web", "sheet", "AA", path="straight")], LAYUPS)
    with pytest.raises(OutOfRange, match="a start and an end"):
        aerofoil(*AEROFOIL, "UU")
    walls = [wall_row("skin", "skin", "PP"), wall_row("web", "sheet", "PQ", path="straight")]
    with pytest.raises(OutOfRange, match="no room for a web"):
        rigidities(beam({"P": 10, "Q": -10}, walls, LAYUPS, cap_rows("PQ", "bar", 5.0, leg=49.0), OVAL))
