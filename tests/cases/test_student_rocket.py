"""The structures chapter of the student rocket, and the ways in which it must not pass."""

import runpy
from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[2] / "cases/student-rocket"
ONE = "flight.simulation=Nominal"


def statuses(checked, *items):
    return {finding.status for finding in checked.case.findings if finding.item in items} - {"not-applicable"}


@pytest.fixture
def edited(check, write):
    def check_with(old, new, *settings):
        text = (FOLDER / "rocket.ork").read_text(encoding="utf-8")
        assert old in text
        return check("student-rocket", f"flight.data={write('rocket.ork', text.replace(old, new))}", ONE, *settings)

    return check_with


def test_the_whole_structure_passes_on_the_measures_of_the_file(check):
    checked, script = check("student-rocket"), runpy.run_path(FOLDER / "make_design.py")
    structure = {finding.item for finding in checked.case.findings} - {"flight", "rocket"}
    assert (len(structure), statuses(checked, *structure)) == (12, {"pass"})
    assert checked.finding("EUROC-STRUCTURE-LISTED").status == "pass"
    assert checked.value("flight.parts_mass") == pytest.approx(script["DRY_MASS"] - 2.4, rel=1e-3)
    opening = checked.value("main.opening_load")
    assert checked.value("rocket.parachute_load") == checked.value("main_bulkhead.load") == opening
    assert opening / 2 < checked.value("bay_joint.tension_load") < opening
    titles = {plot.title for plot in checked.case.plots}
    assert {"The rocket and its joints", "Altitude", "Highest bending moment along the body"} <= titles


@pytest.mark.parametrize(
    ("setting", "item", "reason"),
    [
        ("flight.gust_speed=0.9 m/s", "aft_tube", "gust_speed"),
        ("rocket.ultimate_factor=1.2", "aft_tube", "ultimate_factor"),
        ("aft_tube.bending_moment=10 N*m", "aft_tube", "below that of its station"),
        ("aft_tube.part=Aft tub", "aft_tube", "it has 'Forward tube', 'Avionics bay', 'Aft tube'"),
        ("bay_joint.wall_thickness=20 mm", "bay_joint", "wall_thickness"),
        ("rocket.parachutes=[drogue]", "main_bulkhead", "not among them"),
        ("drogue.fill_constant=4", "main_bulkhead", "canopy"),
        ("main.fill_constant=40", "main_bulkhead", "drop-test"),
        ("main.opening_factor=1", "bay_joint", "most solid canopies"),
        ("rocket.landing_deceleration=3 gn", "aft_tube", "in which it stops"),
        ("bay_joint.material=2024-T3-tube", "bay_joint", "the tubes in another family"),
        ("main_bulkhead.material=2024-T3-tube", "main_bulkhead", "the tube in another family"),
        ("main_bulkhead.inner_material=8630-125-bar", "main_bulkhead", "the bulkhead in another family"),
        ("fins.material=4130", "fins", "another family"),
        ("forward_tube.layup=carbon tube", "forward_tube", "stiffer than that"),
        ("thrust_plate.tube=Forward tube", "thrust_plate", "outside this tube"),
    ],
)
def test_a_typed_relief_or_a_wrong_name_passes_nothing(setting, item, reason, check):
    findings = [finding for finding in check("student-rocket", ONE, setting).case.findings if finding.item == item]
    assert any(finding.status == "open" and reason in finding.reason for finding in findings)


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("<overridemass>4.4<", "<overridemass>0.44<", "do not add up"),
        ('method="absolute">0.6<', 'method="absolute">0.1<', "centre of gravity"),
        (
            "<thickness>0.002</thickness><length>1.1<",
            "<thickness>0.0016</thickness><length>1.1<",
            "thicker than the wall",
        ),
        (">Carbon fiber<", ">Aluminum<", "another family"),
        ("<railbutton>", "<podset><name>Pod</name></podset><railbutton>", "give slopes"),
    ],
)
def test_a_design_that_the_loads_do_not_fit_passes_no_tube(old, new, reason, edited):
    finding = edited(old, new).finding("EUROC-TUBE-STRENGTH", "aft_tube")
    assert (finding.status, reason in finding.reason) == ("open", True)


def test_a_material_whose_name_says_nothing_contradicts_nothing(edited):
    assert edited(">Carbon fiber<", ">Our own<").finding("EUROC-TUBE-STRENGTH", "aft_tube").status == "pass"


@pytest.fixture
def without(write):
    def case_without(line):
        text = (FOLDER / "case.yaml").read_text(encoding="utf-8")
        assert line in text
        write("case.lock", (FOLDER / "case.lock").read_text(encoding="utf-8"))
        return write("case.yaml", text.replace(line, "").replace("data: rocket.ork", f"data: '{FOLDER}/rocket.ork'"))

    return case_without


def test_a_parachute_that_the_rocket_does_not_list_loads_it_too(check, without):
    case = without("    parachutes: [drogue, main]\n")
    assert check(case, ONE, "drogue.snatch_load=50 kN").value("main_bulkhead.load") == 50_000


@pytest.mark.parametrize(("settings", "status"), [((), "pass"), (("main_bulkhead.diameter=60 mm",), "open")])
def test_a_bulkhead_that_is_not_drawn_fills_its_tube(settings, status, check, without):
    checked = check(without("    part: Main bulkhead\n"), ONE, "main_bulkhead.thickness=12 mm", *settings)
    assert checked.finding("EUROC-BULKHEAD-PLATE", "main_bulkhead").status == status


def test_a_flight_beyond_the_mach_limit_needs_slopes(edited):
    checked = edited(",Mach number,Motor mass", ",Motor mass,Mach number")
    assert "too fast for Barrowman" in checked.finding("EUROC-FIN-STRENGTH").reason


def test_a_part_without_an_item_is_named(check):
    finding = check("student-rocket", ONE, "aft_tube.part=Forward tube").finding("EUROC-STRUCTURE-LISTED")
    assert (finding.status, "no item checks 'Aft tube'" in finding.reason) == ("open", True)


def test_a_bulkhead_without_an_item_is_named(check):
    finding = check("student-rocket", ONE, "drogue_bulkhead.part=Main bulkhead").finding("EUROC-STRUCTURE-LISTED")
    assert (finding.status, "no item checks 'Drogue bulkhead'" in finding.reason) == ("open", True)


def test_the_main_parachutes_bay_does_not_escape_the_drogues_load(check):
    finding = check("student-rocket", ONE, "main_bay.event=drogue").finding("ROCKET-SHEAR-PINS", "main_bay")
    assert (finding.status, "every joint is said to part with the drogue" in finding.reason) == ("open", True)


def test_a_fin_that_is_drawn_as_an_aerofoil_has_less_section_modulus(check, edited):
    square = check("student-rocket", ONE)
    shaped = edited("<fincount>", "<crosssection>airfoil</crosssection><fincount>")
    strengths = [
        (1 + checked.finding("EUROC-FIN-STRENGTH").margin) * checked.value("fins.bending_moment")
        for checked in (square, shaped)
    ]
    assert strengths[1] / strengths[0] == pytest.approx(16 / 35)


def test_a_bolted_flange_is_no_short_coupler(edited):
    short = ("<aftshoulderlength>0.16<", "<aftshoulderlength>0.01<")
    assert edited(*short).finding("EUROC-COUPLER-LENGTH").status == "fail"
    flanged = edited(*short, "rocket.bolted_flanges=[{place: behind Nose}]")
    assert flanged.finding("EUROC-COUPLER-LENGTH").margin == pytest.approx(180 / 130 - 1)


def test_a_section_joint_takes_tension_and_bending_of_its_station_together(check, write):
    case = f"""format: 1\nname: Flange\nbasis: [euroc, practice]\nitems:
  flight: {{kind: flight, data: '{FOLDER / "rocket.ork"}'}}
  rocket: {{kind: rocket, flight: flight, lateral_acceleration: 2 gn}}
  joint: {{kind: section_joint, rocket: rocket, place: behind Nose, hanging: ahead, bolts: bolts, bolt_radius: 60 mm}}
  bolts: {{kind: bolted_joint, count: 8}}"""
    checked = check(write("case.yaml", case))
    trace = checked.case.values
    loads = {node.name: node.value for value in trace if value.name == "bolt_force" for node in value.reads.values()}
    assert checked.value("joint.bolt_force") == pytest.approx(
        loads["tension_load"] / 8 + loads["bending_moment"] / 0.24
    )
    assert loads["bending_moment"] < 0.7 * checked.value("rocket.bending_moment")
    assert checked.finding("EUROC-COUPLER-LENGTH").margin == pytest.approx(180 / 130 - 1)


def test_a_new_case_has_the_items_of_the_design(cli, write, tmp_path):
    hybrid = write("rocket.ork", (FOLDER / "rocket.ork").read_text(encoding="utf-8").replace("reload", "hybrid"))
    assert cli("new", "rocket", tmp_path / "case", "--from", hybrid).exit_code == 0
    text = (tmp_path / "case/case.yaml").read_text(encoding="utf-8")
    counts = {"body_tube": 2, "fin_root": 1, "radial_joint": 2, "bulkhead": 3, "parachute": 2, "pressure_vessel": 2}
    assert {kind: text.count(f"kind: {kind}\n") for kind in counts} == counts
    assert "parachutes: [drogue, main]" in text
    assert cli("check", tmp_path / "case").exit_code == 3


def test_the_loads_are_exported_without_a_case(cli, tmp_path):
    assert cli("loads", FOLDER / "rocket.ork", "--output", tmp_path / "loads.csv").exit_code == 0
    tables = {line.split(",")[0] for line in (tmp_path / "loads.csv").read_text(encoding="utf-8").splitlines()[1:]}
    assert tables == {f"flight.{table}" for table in ("body_loads", "gust_case", "fin_loads", "guide_loads")}


def test_the_flutter_plot_draws_the_limit_that_is_checked(check):
    [plot] = [plot for plot in check("student-rocket", ONE).case.plots if plot.title == "Fin flutter"]
    highest = {series.label: series.coordinates["y"].value.values.max() for series in plot.series}
    assert highest["Least flutter speed allowed"] == pytest.approx(1.5 * highest["Airspeed"])
