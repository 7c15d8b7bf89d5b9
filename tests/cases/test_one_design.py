"""Inputs that do not fit the rest of their design. With the true figure, each part fails. All data are illustrative."""

import re
import shutil
from functools import cache
from pathlib import Path

import pytest

import checker
import showcomply

FIXTURES = Path(__file__).parent / "fixtures"
WING, TAIL, TOURER, PLANE, RADAX = (
    "airframe/wing",
    "airframe/tail",
    "tourer/tourer.yaml",
    "ultralight/plane",
    "radax/case.yaml",
)
LEG = (
    "leg.nodes=[{node: axle, x: 2.55 m, y: 0.6 m, z: 0.32 m}, {node: a, x: 2.1 m, y: 0.35 m, z: 0.7 m},"
    " {node: b, x: 2.75 m, y: 0.35 m, z: 0.7 m}, {node: c, x: 2.55 m, y: 0.5 m, z: 1.2 m}]"
)
ONE_POINT = (
    "balance.masses=[{item: weighed, role: empty, mass: 330 kg, x: 2.0697 m, z: 1.1545 m},"
    " {item: wing, role: empty, carrier: wing, mass: 100 kg, x: 2.2 m, z: 1.9 m, y: 0.5 m, y_end: 5 m},"
    " {item: crew, role: occupant, mass: 200 kg, x: 2.15 m, z: 1.1 m},"
    " {item: fuel, role: fuel, mass: 70 kg, x: 2.1 m, z: 1.4 m}]"
)
RAISED_GEAR = [f"gear.{leg}.{at}" for leg in ("main", "auxiliary") for at in ("z=0.78 m", "landing_z=0.9 m")]


def checked(case, *settings):
    return checker.check(FIXTURES / case, settings=settings, plots=False).cases[0]


unchanged = cache(checked)


def objections(case):
    return {(it.rule, it.item): it.reason for it in case.findings if it.status in ("fail", "open", "error")}


def paragraph(case, clause):
    return next(row for row in case.checklist if row.clause == clause)


@pytest.mark.parametrize(
    ("case", "slip", "cause"),
    [
        (WING, ["root_lug.load_level=ultimate"], "limit"),
        (WING, ["root_lug.fitting=none"], "fitting"),
        (WING, ["wing.rear_spar=3.7 m"], "chord"),
        (WING, ["aileron.hinged_area=0.277 m2"], "hinged_area is 0.277"),
        (WING, [LEG], "axle"),
        (WING, ["strut.length=1.2 m"], "length is 1200"),
        (TAIL, ["tailplane.z=2.7 m"], "layout|fin"),
        (TAIL, ["control.horn=100 cm"], "horn"),
        (TAIL, ["tailplane.span=1.6 m"], "aspect"),
        (TAIL, ["rod.material={like: 2024-T3-tube, modulus: 720 GPa}"], "modulus"),
        (TAIL, ["elevator_brackets.load={equals: tailplane.control_load / 1000}"], "load"),
        (TAIL, [ONE_POINT], "gyration"),
        (TOURER, [f"balance.masses={FIXTURES / 'tourer/tip-tanks.csv'}"], "fuselage"),
        (TOURER, RAISED_GEAR, "ground"),
        (TOURER, [f"wing.planform={FIXTURES / 'tourer/planform-own-datum.csv'}"], "chord"),
        (PLANE, ["aeroplane.mean_chord=1.4 m"], "mean_chord is 1.4"),
        (RADAX, ["joint.tension_load=1 kN"], "tension_load"),
        (RADAX, ["bolts.axial_load=300 N"], "axial_load"),
        (RADAX, ["bolts.layers=[{name: flange, material: 7075-T6, thickness: 8 mm, modulus: 210 GPa}]"], "catalogue"),
        ("radax/no-diameter.yaml", ["joint.bolt_radius=176 mm"], "radius"),
    ],
    ids=lambda it: it[0].partition("=")[0] if isinstance(it, list) else "",
)
def test_a_slip_opens_a_finding_that_was_met_and_names_its_cause(case, slip, cause):
    before, after = objections(unchanged(case)), objections(checked(case, *slip))
    assert [reason for key, reason in after.items() if key not in before and re.search(cause, reason)]


def test_a_harness_is_not_passed_for_a_lighter_occupant_than_the_case_has():
    assert "mass" in objections(checked(PLANE, "harness.mass=70 kg"))["UL2-RESTRAINT-EMERGENCY", "harness"]


def test_a_twin_that_agrees_with_its_owner_changes_nothing():
    """The aileron's span times its chord ratio times the wing's chord is 0.554 m2."""
    assert objections(checked(WING, "aileron.hinged_area=0.554 m2")) == objections(unchanged(WING))


def test_a_tube_that_lies_on_two_others_is_not_counted_twice():
    assert re.search("A-B", objections(unchanged("tourer/split-tube.yaml"))["FAR-FRAME-WELDS", "frame"])


def test_a_bolt_under_an_aeroplanes_load_takes_that_codes_factors():
    assert unchanged("airframe/bolt").verdict == "fail"


def test_a_flutter_speed_below_the_dive_speed_fails_under_ul_2():
    assert next(it for it in unchanged("ultralight/flutter").findings if it.rule == "UL2-FLUTTER").status != "pass"


def test_a_failing_strut_keeps_the_gusts_from_being_shown():
    row = paragraph(checked("airframe/whole", "strut.outer_diameter=45 mm"), "23.341")
    assert (row.status, "strut carries these loads" in row.reason) == ("open", True)


@pytest.mark.parametrize(("case", "clause"), [("airframe/bare", "23.333"), (WING, "23.349"), (WING, "23.455")])
def test_a_paragraph_with_an_interface_that_nothing_carries_is_open(case, clause):
    assert paragraph(unchanged(case), clause).status == "open"


def test_a_laminate_counts_as_the_carrier_of_its_load():
    assert not [it for it in objections(unchanged("ultralight/horn")).values() if "tested for flap_control" in it]


def test_a_generated_loading_lies_at_each_corner_of_the_limits():
    result = showcomply.check(FIXTURES / "airframe/bare", settings=["balance.corner_loadings=true"], plots=False)
    loaded, limits = result.table("balance.loaded"), result.table("balance.limits")
    rows = [loaded["row"].index(f"{corner} corner") for corner in limits["row"]]
    for column in ("mass [kg]", "x [m]"):
        assert [loaded[column][row] for row in rows] == pytest.approx(limits[column])


def test_a_wrong_loading_is_not_reported_as_a_mach_number():
    found = objections(checked(PLANE, "balance.ballasted=[{loading: aft, mass: 600 kg, x: 2.1 m, z: 1 m}]"))
    assert [reason for reason in found.values() if "Mach" in reason] == []


def test_a_part_whose_linked_loads_are_unknown_is_not_asked_for_their_level(tmp_path):
    case = shutil.copytree(FIXTURES / "airframe", tmp_path / "airframe")
    parts = case / "wing-items.yaml"
    parts.write_text(parts.read_text(encoding="utf-8").replace("load_level: limit, ", ""), encoding="utf-8")
    reasons = objections(checked(case / "wing", "wing.root_y=20 m"))
    assert "inboard of the tip" in reasons["FAR-PART-ULTIMATE", "root_lug"]
    assert [reason for reason in reasons.values() if "load_level" in reason] == []


def test_mounts_that_a_link_does_not_pick_have_no_joint():
    link = "mount_lug.load={equals: 'only(mount.reactions.resultant, at(mount.mounts.z, mount.reactions.mount) > 0)'}"
    found = objections(checked("ultralight/mounts", "mount_lug.load_level=limit", link))
    assert "UNCHECKED-LOAD-PATH" in {rule for rule, _ in found}
    assert "has no joint" in found["VLA-MOUNT-SIDE-LOAD", "mount"]


def test_a_joint_that_fails_behind_the_mounts_opens_their_rules():
    side_load = ("VLA-MOUNT-SIDE-LOAD", "mount")
    assert "the pin of mount_lug" in objections(unchanged("ultralight/mounts"))[side_load]
    thin = objections(checked("ultralight/mounts", "mount_lug.thickness=0.3 mm"))
    assert "mount_lug carries these loads, and its finding VLA-PART-YIELD is not met" in thin[side_load]


def test_a_link_that_takes_half_of_a_load_is_listed_as_an_assumption():
    assert not [says for says in unchanged(TAIL).assumptions if "%" in says]
    halved = checked(TAIL, "elevator_brackets.load={equals: tailplane.control_load / 2}")
    (says,) = (says for says in halved.assumptions if "50 % of tailplane.control_load" in says)
    assert halved.assumptions[says] == ("elevator_brackets",)
