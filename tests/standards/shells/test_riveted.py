"""A riveted box: its shear flows, its cockpit and its buckled sheet, against hand calculations."""

import numpy as np
import pytest
import yaml

from standards.shells.section import Section

CORNERS = {"A": (-1, -1), "B": (1, -1), "C": (1, 1), "D": (-1, 1)}
WALLS = {"floor": "AB", "right": "BC", "deck": "CD", "left": "DA"}
RIVETED = {
    "frames": {"form": "single", "thickness": "1.2 mm", "flange": "20 mm", "depth": "40 mm"},
    "rivet": "MS20470AD4",
    "rib_spacing": "300 mm",
}


def test_the_flows_of_a_fuselage_are_those_of_sectionproperties():
    """500 × 600 × 0.8 mm, with longerons of 9 × 9 mm below and 12 × 12 mm above. The shears act at the centroid."""
    corners = np.array([*CORNERS.values()]) * (250.0, 300.0)
    nodes = np.array(
        [
            place
            for own, other in zip(corners, np.roll(corners, -1, 0), strict=True)
            for place in (own, (own + other) / 2)
        ]
    )
    caps = np.array([73.8, 0, 73.8, 0, 134.4, 0, 134.4, 0])
    nodes[:, 1] -= caps @ nodes[:, 1] / 2176.4
    ends = np.column_stack([np.arange(8), np.roll(np.arange(8), -1)])
    section = Section(nodes, ends, np.full(8, 0.8), np.full(8, 0.8), caps)
    assert section.start_flow[1::2] @ [1200, 2500, 0.8e6] == pytest.approx([2.553, 3.645, -0.042, -0.957], abs=0.01)


@pytest.fixture
def box(check, write):
    def checked(torsion=0.0, bending=0.0, **changes):
        """1000 × 600 × 0.8 mm and 3 m long, with angles of 200 mm2. The loads are ultimate, in kN·m."""
        schedule = [
            {"layup": name, "ply": "1", "material": "alloy", "angle": "0 deg", "thickness": thickness}
            for name, thickness in (("sheet", "0.8 mm"), ("angle", "2.5 mm"))
        ]
        loads = {"shear": "0 N", "bending": f"{bending} kN*m", "torsion": f"{torsion} kN*m"}
        shell = {
            "kind": "shell",
            "layups": "layups",
            "outline": "points",
            "joining": "fastened",
            "fitting": "none",
            "load_level": "ultimate",
            "loads": [{"case": "c", "station": f"{x} m", **loads} for x in (0, 3)],
            "points": [{"point": name, "y": f"{500 * y} mm", "z": f"{300 * z} mm"} for name, (y, z) in CORNERS.items()],
            "walls": [
                {"wall": name, "layup": "sheet", "start": start, "end": end, "rivet_pitch": "20 mm"}
                for name, (start, end) in WALLS.items()
            ],
            "caps": [
                {"cap": f"at {name}", "point": name, "layup": "angle", "width": "41.25 mm", "leg": "41.25 mm"}
                for name in CORNERS
            ],
        }
        metals = [{"material": "alloy", "entry": "2024-T3-sheet", "density": "2780 kg/m3"}]
        items = {"layups": {"kind": "layups", "metals": metals, "schedule": schedule}, "box": shell | changes}
        return check(
            write("case.yaml", yaml.safe_dump({"format": 1, "name": "Box", "basis": ["far-23"], "items": items})),
            plots=False,
        )

    return checked


def of_part(checked, path, part):
    (found,) = (value for row, value in checked.value(path).items() if f"/ {part} /" in row)
    return found


def test_a_cockpit_doubles_the_flow_in_the_sides_and_loads_the_longerons(box):
    """T / (b h) is 2.5 N/mm, and T L / (2 b h) is 1500 N. The next bay takes 750 / 900 N/mm besides 1.25."""
    cockpit = {"cutout": "cockpit", "wall": "deck", "start": "0.9 m", "end": "2.1 m", "held": "both"}
    checked = box(torsion=1.5, cutouts=[cockpit])
    assert of_part(checked, "box.strength.shear_stress", "left") * 0.8e-3 == pytest.approx(2500)
    assert of_part(checked, "box.strength.shear_stress", "floor") * 0.8e-3 == pytest.approx(1250 + 750 / 0.9)
    assert abs(of_part(checked, "box.cap_strength.stress", "at C")) * 200e-6 == pytest.approx(1500)


def test_a_cutout_without_caps_along_its_edges_is_open(box):
    caps = [{"cap": name, "point": name, "layup": "angle", "width": "40 mm"} for name in "AB"]
    checked = box(torsion=1.5, caps=caps, cutouts=[{"cutout": "door", "wall": "deck", "start": "1 m", "end": "2 m"}])
    assert "four caps" in checked.finding("FAR-SHELL-STRENGTH").reason


def test_a_cap_loses_its_rivet_holes_where_no_sheet_may_buckle(box):
    """Two holes of 3.264 mm take their share of an angle whose legs have 80 mm."""
    plain, riveted = (box(bending=1, **rivets) for rivets in ({}, {"rivet": "MS20470AD4"}))
    stresses = [of_part(checked, "box.cap_strength.stress", "at A") for checked in (plain, riveted)]
    assert stresses[0] / stresses[1] == pytest.approx(1 - 2 * 3.264 / 80, rel=1e-4)


@pytest.mark.parametrize(("rows", "net"), [(1, 1 - 3.264 / 20), (2, 1 - 3.264 / 40)])
def test_a_riveted_wall_is_checked_between_its_holes(box, rows, net):
    """T / (2 A t) is 12.5 MPa. With one rivet for each 20 mm, two rows have their holes 40 mm apart."""
    walls = [
        {"wall": name, "layup": "sheet", "start": start, "end": end, "rivet_pitch": "20 mm", "rivet_rows": rows}
        for name, (start, end) in WALLS.items()
    ]
    checked = box(torsion=12, walls=walls, rivet="MS20470AD4")
    assert of_part(checked, "box.strength.shear_stress", "floor / net section") == pytest.approx(12.5e6 / net, rel=1e-4)


def test_rivet_holes_weaken_a_wall_in_tension_and_not_in_compression(box):
    plain, riveted = (box(bending=1, **rivets) for rivets in ({}, {"rivet": "MS20470AD4"}))
    for wall, net in (("floor", 1 - 3.264 / 20), ("deck", 1)):
        gross, found = (of_part(checked, "box.strength.stress", wall) for checked in (plain, riveted))
        assert gross / found == pytest.approx(net, rel=1e-4)


def test_sheet_may_buckle_only_where_its_frames_are_given(box):
    assert box(torsion=3.3, rib_spacing="300 mm").finding("FAR-SHELL-BUCKLING").status == "fail"
    riveted = box(torsion=3.3, **RIVETED)
    assert riveted.finding("FAR-SHELL-BUCKLING").status == "pass"
    assert riveted.finding("FAR-SHELL-BUCKLES").status == "not-applicable"
    assert "tested_joint" in riveted.finding("FAR-SHELL-RIVETS").reason


def test_compressed_sheet_counts_by_its_effective_width(box):
    """By hand: the deck and each side keep strips of 20.5 mm beside each upper longeron, which then has 79.5 MPa.

    With all of the sheet it would have 30 MPa. The rivets are so close that they take nothing off.
    """
    checked = box(bending=24, **RIVETED)
    strip, deep = 0.85 * 0.8 * np.sqrt(72395 / 79.5), np.linspace(0, 600, 6001)
    areas = np.column_stack([np.full_like(deep, 400 + 4 * 0.8 * strip), 1.6 * (600 - deep), np.full_like(deep, 1200)])
    arms = np.column_stack([-deep, (600 - deep) / 2, 600 - deep])
    neutral = np.abs((areas * arms).sum(axis=1)).argmin()
    second_moment = areas[neutral] @ arms[neutral] ** 2 + 1.6 * (600 - deep[neutral]) ** 3 / 12
    expected = 24e6 * (deep[neutral] + 41.25 / 2) / second_moment
    assert -of_part(checked, "box.cap_buckling.stress", "at C") / 1e6 == pytest.approx(expected, rel=0.03)


def test_buckled_sheet_twists_more_and_asks_for_a_test(box):
    plain, buckled = (box(torsion=18, **changes) for changes in ({"rib_spacing": "300 mm"}, RIVETED))
    assert buckled.value("box.largest_twist") > 1.3 * plain.value("box.largest_twist")
    assert buckled.finding("FAR-SHELL-BUCKLES").status == "open"


def test_the_buckled_panels_of_a_round_fuselage(box):
    """A tube of 1200 mm with 24 stringers. T / (2 A t) is 22.1 MPa, and a flat 157 × 300 mm buckles at 11.2 MPa.

    k = tanh((0.5 + 300 × 0.8 / 600 × 1.91) log(22.1 / 11.2)) = 0.357, at which a flat web tears at 160.4 MPa.
    Frames of 70.6 mm2 and half a stringer leave 0.65 + 0.3 tanh(70.6 / 240) + 0.1 tanh(100 / 125.6) = 0.802 of that.
    """
    names = [f"P{number}" for number in range(24)]
    checked = box(
        torsion=40,
        outline="ellipse",
        sections=[{"station": f"{x} m", "width": "1200.8 mm"} for x in (0, 3)],
        points=[{"point": name, "angle": f"{15 * number} deg"} for number, name in enumerate(names)],
        walls=[{"wall": "skin", "layup": "sheet", "rivet_pitch": "20 mm"}],
        caps=[{"cap": name, "point": name, "layup": "angle", "width": "41.25 mm", "leg": "41.25 mm"} for name in names],
        **RIVETED,
    )
    assert of_part(checked, "box.buckling.shear_limit", "skin") == pytest.approx(0.802 * 160.4e6, rel=0.01)
    assert 22.1e6 < of_part(checked, "box.buckling.shear_stress", "skin") < 1.1 * 22.1e6


def test_a_metal_beam_does_not_pass_over_a_high_service_temperature(box):
    finding = box(bending=1, rib_spacing="300 mm", service_temperature="250 degC").finding("FAR-SHELL-STRENGTH")
    assert finding.status == "open"
    assert "service_temperature" in finding.reason


def test_a_stringer_between_far_ribs_buckles_as_a_column_with_its_sheet(box):
    """By hand its I is 33 425 mm4, so Euler gives 53.07 MPa over 1500 mm. It steadies twice its own area of sheet."""
    corners = [{"point": name, "y": f"{500 * y} mm", "z": f"{300 * z} mm"} for name, (y, z) in CORNERS.items()]
    walls = {"floor": "AB", "right": "BC", "right deck": "CM", "left deck": "MD", "left": "DA"}
    checked = box(
        bending=1,
        rib_spacing="1500 mm",
        points=[*corners[:3], {"point": "M", "y": "0 mm", "z": "300 mm"}, corners[3]],
        walls=[{"wall": name, "layup": "sheet", "start": start, "end": end} for name, (start, end) in walls.items()],
        caps=[{"cap": it, "point": it, "layup": "angle", "width": "41.25 mm", "leg": "41.25 mm"} for it in "ABCMD"],
    )
    stress, utilisation = (of_part(checked, f"box.cap_buckling.{name}", "M") for name in ("stress", "utilisation"))
    assert abs(stress) / utilisation == pytest.approx(53.07e6 / 3, rel=2e-3)
