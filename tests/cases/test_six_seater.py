"""Mass, trim and wing loads of McMaster's sample aeroplane. docs/verification/six-seater.md has the sources."""

import csv

import numpy as np
import pytest
import xlsxwriter

from checker import Status

LB, IN, KNOT = 0.45359237, 0.0254, 1852 / 3600
LBF, SLUG_FT2 = 4.4482216, 1.3558179
UL_2 = (
    "aeroplane.rough_air_speed=170 kt",
    "wing.project_figures={other_side_share: 0.7, roll_load_factor_share: 0.5, "
    "dive_roll_share: 0.3, aileron_moment_slope: -0.01 1/deg}",
)


@pytest.fixture(scope="module")
def plane(check, low_six_seater):
    return check(low_six_seater)


@pytest.fixture
def under(check, copy_of):
    return lambda standard, *changes: check(copy_of("six-seater", ("[far-23]", f"[{standard}]")), *changes)


def along(checked, case, component, y):
    stations, loads = (checked.value(f"wing.loads.{it}") for it in ("station", component))
    rows = [row for row in stations if row.rpartition(" / ")[0] == case]
    return np.interp(y * IN, [stations[it] for it in rows], [loads[it] for it in rows])


def test_the_mass_list_gives_the_printed_masses_and_inertias(check):
    full = check("six-seater", "balance.ballasted=[{loading: CG1, mass: 3400 lb, x: 84.999 in, z: 92.579 in}]")
    inertias = [full.value(f"balance.loaded.{it}")["CG1"] / SLUG_FT2 for it in ("ixx", "iyy", "izz", "ixz")]
    assert inertias == pytest.approx([1201.5, 2058.2, 3022.8, 134.4], rel=1e-3)
    ballast = [full.value(f"balance.aboard.{it}")["CG1 / added ballast"] for it in ("mass", "x", "z")]
    assert ballast == pytest.approx([78 * LB, 103.7 * IN, 90 * IN], rel=1e-3)
    assert [full.value(f"balance.loaded.{it}")["CG4"] for it in ("mass", "x")] == pytest.approx(
        [2063 * LB, 73.09 * IN], rel=1e-4
    )


@pytest.mark.parametrize(
    ("case", "speed", "load_factor", "tail_load"),
    [
        ("manoeuvre / CG1 / A", 119.2, 3.8, 503),
        ("manoeuvre / CG1 / VA", 121.3, 3.8, 495),
        ("manoeuvre / CG1 / C", 170, 3.8, 327),
        ("manoeuvre / CG1 / D", 212.5, 3.8, 170),
        ("manoeuvre / CG1 / E", 212.5, 0, -397),
        ("manoeuvre / CG1 / F", 170, -1.52, -464),
        ("manoeuvre / CG1 / G", 115, -1.52, -319),
        ("gust_VC / CG1 / sea_level / up", 170, 3.9, 344),
        ("gust_VC / CG1 / sea_level / down", 170, -1.9, -515),
        ("gust_VD / CG1 / sea_level / up", 212.5, 2.812, 17),
        ("gust_VD / CG1 / sea_level / down", 212.5, -0.812, -511),
        ("level / CG1 / VD", 212.5, 1, -253),
        ("manoeuvre / CG2 / A", 121.8, 3.8, -59),
        ("gust_VC / CG2 / ceiling / up", 170, 4.115, -222),
        ("gust_VC / CG3 / ceiling / down", 170, -2.651, -26),
        ("gust_VC / CG4 / ceiling / up", 170, 5.63, -525),
    ],
)
def test_trim_is_that_of_an_independent_calculation(plane, case, speed, load_factor, tail_load):
    assert plane.value("trim.cases.speed")[case] / KNOT == pytest.approx(speed, rel=3e-3)
    assert plane.value("trim.cases.load_factor")[case] == pytest.approx(load_factor, abs=0.01)
    assert plane.value("trim.cases.tail_load")[case] / LBF == pytest.approx(tail_load, abs=3)


@pytest.mark.parametrize(
    ("case", "y", "shear", "bending", "torsion", "chordwise", "chordwise_bending"),
    [
        ("manoeuvre / CG2 / A", 0, 5835, 484098, -69406, -1025, -86466),
        ("manoeuvre / CG2 / A", 100.5, 2201, 94853, -412, -396, -15890),
        ("manoeuvre / CG2 / D", 0, 6026, 475606, -81489, 62, 3064),
        ("manoeuvre / CG2 / D", 100.5, 2093, 85146, -5228, 9, 674),
    ],
)
def test_the_wings_loads_are_the_published_ones(plane, case, y, shear, bending, torsion, chordwise, chordwise_bending):
    """The source raises the stall with the Mach number, so its point A is 1.2° steeper, with more forward load."""
    assert along(plane, case, "shear", y) / LBF == pytest.approx(shear, rel=0.01)
    assert along(plane, case, "bending", y) / (LBF * IN) == pytest.approx(bending, rel=0.01)
    assert along(plane, case, "torsion", y) / (LBF * IN) == pytest.approx(torsion, abs=2000)
    assert along(plane, case, "chordwise", y) / LBF == pytest.approx(chordwise, rel=0.12, abs=25)
    assert along(plane, case, "chordwise_bending", y) / (LBF * IN) == pytest.approx(
        chordwise_bending, rel=0.12, abs=1500
    )


@pytest.mark.parametrize(
    ("case", "y", "shear", "bending"),
    [
        ("gust_VC / CG3 / ceiling / down", 0, -3419 * 2.651 / 2.798, -312054 * 2.651 / 2.798),
        ("steady_roll / CG1 / VC / down", 0, 3821, 301059),
        ("steady_roll / CG1 / VC / down", 100.5, 1324, 53782),
    ],
)
def test_gust_and_rolling_loads_are_the_published_ones(plane, case, y, shear, bending):
    """The gust is scaled to the load factor that it has without Mach effects."""
    found = along(plane, case, "shear", y) / LBF, along(plane, case, "bending", y) / (LBF * IN)
    assert found == pytest.approx((shear, bending), rel=0.015)


def test_the_accelerated_roll_is_the_published_one_with_the_whole_aeroplanes_inertia(plane):
    """In the source the wing's 4 444 110 lb·in² alone take the rolling moment of 137 030 lbf·in, and relieve it."""
    in_wing = 4444110 * LB * IN**2 / plane.value("balance.loaded.ixx")["CG2"]
    found = along(plane, "unbalanced / CG2 / A / full side", "bending", 0) / (LBF * IN)
    assert found == pytest.approx(423583 + 137030 / 2 * (1 - in_wing), rel=0.005)


def test_the_fuselage_has_stations_where_its_loads_peak(plane, check):
    """At the nose leg, the engine, the main fuel and the spars, and at main legs that it carries."""

    def doubled(checked):
        stations = np.array(list(checked.value("fuselage.shear_envelope.station").values())) / IN
        return stations[:-1][np.diff(stations) < 0.1]

    assert doubled(plane) == pytest.approx([1.9, 22, 70, 75, 115], abs=0.05)
    assert doubled(check("six-seater", "wing.carries_gear=false"))[4] == pytest.approx(96.3, abs=0.05)


def test_the_mass_list_may_be_a_workbook(plane, check, copy_of):
    path = copy_of("six-seater", ("masses.csv", "masses.xlsx"))
    with xlsxwriter.Workbook(path.with_name("masses.xlsx"), {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, line in enumerate(path.with_name("masses.csv").read_text().splitlines()):
            sheet.write_row(number, 0, line.split(","))
    assert check(path).value("balance.loaded.iyy") == pytest.approx(plane.value("balance.loaded.iyy"))


def test_every_load_table_is_exported(cli, copy_of, tmp_path):
    assert cli("loads", copy_of("six-seater"), "--output", tmp_path / "loads.csv").exit_code == 0
    with (tmp_path / "loads.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    (root,) = (it for it in rows if (it["table"], it["row"]) == ("wing.root", "manoeuvre / CG2 / A"))
    assert float(root["bending [N*m]"]) == pytest.approx(484098 * LBF * IN, rel=0.015)
    items = {"trim", "wing", "fuselage", "tailplane", "fin", "aileron", "flap", "rudder_control", "gear"}
    assert items <= {it["table"].partition(".")[0] for it in rows}


def test_every_paragraph_on_flight_loads_has_a_finding_and_none_passes_without_structure(plane):
    cited = {it.clause.partition("(")[0] for it in plane.case.findings}
    assert {f"23.{it}" for it in (23, 25, 321, 331, 333, 335, 337, 341, 343, 345, 347, 349, 351, 369)} <= cited
    carried = [
        it for it in plane.case.findings if it.item in ("wing", "fuselage") and it.status != Status.NOT_APPLICABLE
    ]
    assert {(it.status, it.reason.partition(" for ")[0]) for it in carried} == {
        (Status.OPEN, "no structure is checked or tested")
    }


def test_the_load_factor_of_the_aeroplane_drives_wing_and_fuselage(plane, check):
    higher = check("six-seater", "aeroplane.positive_load_factor=6")
    for path in ("wing.bending_envelope.highest", "fuselage.shear_envelope.highest"):
        assert max(higher.value(path).values()) > max(plane.value(path).values())


@pytest.mark.parametrize(
    ("standard", "changes"),
    [
        (
            "far-23",
            ("aeroplane.max_altitude=8000 m", "aeroplane.category=commuter", "aeroplane.rough_air_speed=165 kt"),
        ),
        ("cs-vla", ()),
        ("ul-2", (*UL_2, "aeroplane.rough_air_speed=125 kt")),
        ("ul-2@2002", UL_2),
    ],
)
def test_each_code_trims_the_gusts_of_its_own_envelope(under, standard, changes):
    checked = under(standard, "aeroplane.negative_load_factor=-1.52", *changes)
    corners, points = checked.value("aeroplane.corners.load_factor"), checked.value("trim.points.load_factor")
    gusts = {name.replace("heavy", "CG1").replace("light", "CG4"): it for name, it in corners.items() if "gust" in name}
    assert {name: points[name] for name in gusts} == pytest.approx(gusts)
    assert len(gusts) >= 16


def test_ul_2_asks_the_project_for_the_figures_that_are_not_known(under):
    asked = under("ul-2", UL_2[0])
    assert "wing.project_figures" in asked.finding("UL2-WING-UNBALANCED").reason
    assert "balance.project_occupant_mass" in asked.finding("UL2-MAXIMUM-MASS").reason
    given = under("ul-2", *UL_2)
    assert "read in the code" in given.finding("UL2-WING-UNBALANCED").reason
    assert given.value("wing.flight_cases.other_share")["unbalanced / CG1 / A / full side"] == 0.7


def test_an_acrobatic_wing_is_unbalanced_when_inverted_too(plane, check):
    case = "unbalanced / CG1 / F / full side"
    assert case not in plane.value("wing.flight_cases.share")
    assert check("six-seater", "aeroplane.category=acrobatic").value("wing.flight_cases.other_share")[case] == 0.6


def planform(tip_x=72, tip_z=80, chord=66):
    return (
        f"wing.planform=[{{y: 0 in, leading_edge: 64 in, chord: {chord} in, z: 80 in, twist: 0 deg}}, "
        f"{{y: 201 in, leading_edge: {tip_x} in, chord: {chord} in, z: {tip_z} in, twist: 0 deg}}]"
    )


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ("aeroplane.canard_or_tandem=true", "canard"),
        ("trim.tail_x=10 in", "tailplane behind the wing"),
        ("trim.layout=v-tail", "V-tail"),
        ("aeroplane.critical_mach=0.4", "Mach number"),
        (planform(tip_x=120), "sweep"),
        (planform(tip_x=8), "sweep"),
        (planform(tip_z=120), "dihedral"),
        (planform(chord=60), "wing_area"),
        ("wing.bracing=strut", "as many rows"),
        ("balance.ballasted=[{loading: CG3, mass: 2000 lb, x: 73 in, z: 92 in}]", "CG3 is too heavy"),
        ("balance.loadings=[{loading: CG1, item: Pilot}]", "no loading holds Copilot"),
    ],
)
def test_outside_the_range_of_the_methods_the_loads_are_open(check, change, says):
    checked = check("six-seater", change)
    for finding in (checked.finding("FAR-WING-GUSTS"), checked.finding("FAR-FUSELAGE-SYMMETRIC")):
        assert finding.status == Status.OPEN
        assert says in finding.reason


def test_a_lift_table_needs_evidence(check):
    rows = ", ".join(f"{{y: {y} in, first: 0, second: 1}}" for y in range(0, 201, 20))
    checked = check("six-seater", f"wing.lift_table=[{rows}]")
    assert "another program" in checked.finding("FAR-WING-GUSTS").reason
    assert (
        along(checked, "manoeuvre / CG2 / A", "bending", 0) > 484098 * LBF * IN
    )  # even lift acts further out than Schrenk's


def test_the_fittings_balance_the_shear_and_torsion_of_the_root(check, low_six_seater):
    checked = check(low_six_seater, "wing.front_spar=60.25 in", "wing.rear_spar=100.25 in")
    front, rear = (checked.value(f"wing.{it}_fitting_load")["manoeuvre / CG2 / D"] / LBF for it in ("front", "rear"))
    assert [front + rear, rear] == pytest.approx([6026, (6026 * 10 + 81489) / 40], rel=0.01)


def test_the_reports_plot_the_envelopes(plane):
    titles = {it.title for it in plane.case.plots}
    along_both = {
        f"{load} along the {beam}" for load in ("Shear", "Bending", "Torsion") for beam in ("span", "fuselage")
    }
    assert along_both | {"Mass and centre of gravity"} <= titles


@pytest.mark.parametrize(
    ("change", "rule", "says"),
    [
        ("wing.root_y=41 in", "FAR-WING-GUSTS", "a fifth of the span"),
        ("balance.zero_wing_fuel_mass=3000 lb", "FAR-FUEL-LOADINGS", "EVIDENCE"),
        ("balance.placarded_passenger_mass=100 lb", "FAR-MAXIMUM-MASS", "placard"),
    ],
)
def test_an_input_that_lowers_a_load_needs_evidence(check, change, rule, says):
    finding = check("six-seater", change).finding(rule)
    assert (finding.status, says in finding.reason) == (Status.OPEN, True)


LINKED = """
  strut: &strut
    {kind: part, shape: load, load: {equals: wing.strut_loads.front}, yield_load: 90 kN, ultimate_load: 150 kN,
     load_level: limit, fitting: none, casting: none, composite: none, joint: none, allowable_basis: a-basis}
  rear_strut: {<<: *strut, load: {equals: wing.strut_loads.rear}}
"""
STRUTS = """\
    bracing: two-struts
    root_y: 23 in
    struts:
      - {strut: front, x: 78 in, y: 100 in, z: 89 in, foot_x: 78 in, foot_y: 23 in, foot_z: 40 in}
      - {strut: rear, x: 112 in, y: 100 in, z: 89 in, foot_x: 112 in, foot_y: 23 in, foot_z: 40 in}
"""


def with_items(copy_of, items, append=""):
    return copy_of("six-seater", ("items:\n", "items:" + items), append=append)


def test_parts_that_take_the_struts_loads_close_their_paragraphs(check, copy_of, cli):
    evidence = """
        evidence:
          values: {type: review, reference: R-1, revision: A, date: 2024, outcome: pass,
                   shows: [FAR-PART-DESIGN-VALUES], rests_on: [strut.allowable_basis]}
    """
    path = with_items(copy_of, LINKED, evidence)
    path.write_text(path.read_text().replace("    bracing: cantilever\n", STRUTS))
    cli("seal", path)
    others = "structure in_plane strut_thrust root_thrust root_drag front_fitting rear_fitting cross_member fuselage"
    reasons = ", ".join(f"{{interface: {name}, reason: See the test}}" for name in others.split())
    body = "[{interface: structure, reason: Tested}, {interface: sideways, reason: Tested}]"
    rest = [f"wing.carried_elsewhere=[{reasons}]", f"fuselage.carried_elsewhere={body}"]
    linked, weak = check(path, *rest), check(path, *rest, "rear_strut.ultimate_load=1 kN")
    assert linked.value("wing.reversed_speed") / KNOT == pytest.approx(46.1, abs=0.05)
    rules = ("FAR-WING-STRUTS", "FAR-REAR-STRUT", "FAR-WING-GUSTS")
    assert [linked.finding(it).status for it in rules] == [Status.PASS, Status.PASS, Status.OPEN]
    assert [weak.finding(it).status for it in rules] == [Status.OPEN] * 3


def test_a_test_load_and_a_whiffletree_follow_the_design(check, copy_of, cli):
    items = """
  test: {kind: static_test, limit_load: {equals: wing.test_load}}
  tree: {kind: whiffletree, clamps: {equals: wing.clamp_loads}, levers: [{lever: top, first: inner, second: outer}]}
"""
    evidence = """
        evidence:
          wing-test: {type: test, reference: T-1, revision: A, date: 2024, outcome: pass, rests_on: [test.limit_load]}
    """
    path = with_items(copy_of, items, evidence)
    tested = "    test_case: manoeuvre / CG2 / A\n"
    tested += "    clamps: [{clamp: inner, position: 1 m}, {clamp: outer, position: 4 m}]\n"
    path.write_text(path.read_text().replace("    kind: wing\n", "    kind: wing\n" + tested))
    cli("seal", path)
    checked = check(path)
    assert checked.value("test.limit_load") / LBF == pytest.approx(5835, rel=0.01)
    load, hanger = 5835 * LBF, 484098 / 5835 * IN
    assert checked.value("tree.bare_moment")["top"] == pytest.approx(load * (hanger - 1) * (4 - hanger) / 3, rel=0.01)
    states = [it.case.evidence[0].state for it in (checked, check(path, "aeroplane.positive_load_factor=4"))]
    assert states == ["current", "stale"]


def test_supplied_loads_stand_in_for_a_layout_that_the_methods_do_not_cover(check, copy_of, cli):
    evidence = """
        evidence:
          fe: {type: analysis, reference: R-1, revision: A, date: 2024, outcome: pass, shows: [FAR-WING-GUSTS]}
    """
    supplied = "    kind: wing\n    loads: {value: loads.csv, from: fe}\n"
    path = copy_of(
        "six-seater", ("layout: conventional", "layout: v-tail"), ("    kind: wing\n", supplied), append=evidence
    )
    path.with_name("loads.csv").write_text(
        "case,group,station [m],shear [N],bending [Nm],torsion [Nm],axial [N],chordwise [N],chordwise_bending [Nm]\n"
        "up,gust,0,9000,20000,-500,0,0,0\nup,gust,2,4000,7000,-300,0,0,0\n"
    )
    cli("seal", path)
    checked = check(path)
    assert [checked.finding(f"FAR-WING-{it}").status for it in ("GUSTS", "MANOEUVRES")] == [Status.PASS, Status.OPEN]
    assert checked.value("wing.root.bending") == {"up": 20000}
