"""`showcomply test-plan` and the documents of `showcomply loads`, on a panel whose loads are typed."""

import csv
import io
import json
import re

import numpy as np
import pytest
from pypdf import PdfReader

from tests.checker.reports.calculator import page_of

KIND = """
    kind: plank
    description: A plank
    include: ["bundled:kinds/common/sandbag_rig.yaml"]
    inputs:
      typed:
        type: table
        key: [case, station]
        columns: {case: {type: text}, station: {unit: m}, shear: {unit: N}, bending: {unit: N*m}, torsion: {unit: N*m}}
    derived:
      limit: highest(typed.shear)
    load_tables: [typed]
    load_line:
      {axes: "'y is outboard'", case: typed.case, station: typed.station, line: "[0 m, 2 m]", x: "[0 m, 0.4 m]",
       y: "[0 m, 2 m]", force_z: typed.shear, moment_x: typed.bending, moment_y: typed.torsion}
    test_plan: {loads: typed, line: "[0 m, 2 m]", chord: "[1 m, 1 m]", axis: 0.5}
"""
# An even 980.665 N/m upwards, which is 100 kg on each metre, and half of that downwards.
LOADS = """\
    case,station [m],shear [N],bending [N*m],torsion [N*m]
    pull_up,0,1961.33,1961.33,0
    pull_up,1,980.665,490.3325,0
    pull_up,2,0,0,0
    gentle,0,1000,1000,0
    gentle,1,500,250,0
    gentle,2,0,0,0
    push,0,-980.665,-980.665,100
    push,1,-490.3325,-245.16625,50
    push,2,0,0,0
"""
CASE = """
    format: 1
    name: Plank
    basis: [cs-vla]
    rules: [rules]
    items:
      plank: {kind: plank, typed: loads.csv, test_bays: 2, test_step: 50 %, specimen_mass: 20 kg}
      proof: {kind: static_test, limit_load: {equals: plank.limit}, composite: none, casting: none, load_error: 0 N,
              set_allowance: 2 mm, SHEET}
"""
EVIDENCE = """
    evidence:
      record: {type: test, title: Test, reference: TR-1, revision: A, date: 2024-01-01, outcome: pass, file: sheet.csv}
"""


@pytest.fixture
def case(write):
    write("rules/kinds/plank.yaml", KIND)
    write("loads.csv", LOADS)
    return write("case.yaml", CASE.replace(", SHEET", ""))


def rows_of(file, section):
    tables = page_of(file.read_bytes()).xpath(f"//section[h3='{section}']//table")
    return [[" ".join(cell.itertext()).split() for cell in row] for row in tables[0].xpath("tbody/tr")]


def test_the_plan_has_the_covering_cases_and_the_bags_less_the_panels_weight(case, cli, tmp_path):
    outcome = cli("test-plan", case, "plank", "--output", tmp_path / "plan.html")
    assert outcome.stdout.splitlines()[:2] == [
        "Test 1: LC1 pull_up under cs-vla, 1.961 kN",
        "Test 2: LC3 push under cs-vla, 0.9807 kN",
    ]
    masses = [[cell[0] for cell in row] for row in rows_of(tmp_path / "plan.html", "Sandbags")]
    assert masses == [["1", "40", "90", "140"], ["2", "40", "90", "140"], ["All", "80", "180", "280"]]


def test_a_shortfall_within_the_tolerance_is_stated(case, cli, write, tmp_path):
    """The first test has the most bending and 1961.33 N of shear. Another case has 2020 N, and gets no test."""
    write("loads.csv", LOADS + "    squat,0,2020,1900,0\n    squat,1,900,450,0\n    squat,2,0,0,0\n")
    outcome = cli("test-plan", case, "plank", "--output", tmp_path / "plan.html")
    assert "Test 3" not in outcome.stdout
    assert "the tests reach 97.0 % of LC4 squat" in outcome.stdout
    assert "they reach 97.0 % of the shear in LC4 squat" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_the_plan_gives_the_dead_weight_that_jacks_must_balance(case, cli, tmp_path):
    """Each bay has 10 kg on the axis at half its chord, which must not be rounded like the stations' whole metres."""
    outcome = cli("test-plan", case, "plank", "--output", tmp_path / "plan.html")
    (bays,) = page_of((tmp_path / "plan.html").read_bytes()).xpath("//table[contains(., 'Dead weight')]")
    rows = [[float(cell.text_content()) for cell in row[-3:]] for row in bays.xpath("tbody/tr")]
    assert rows == [[0.5, 98.1, 0.5]] * 2
    assert "fall shortest" not in outcome.stdout


def test_the_plan_has_the_same_bytes_each_time(case, cli, tmp_path):
    suffixes = ("html", "pdf", "csv")
    for run in ("a", "b"):
        cli("test-plan", case, "plank", *(f"--output={tmp_path}/{run}.{suffix}" for suffix in suffixes))
    for suffix in suffixes:
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()


def test_the_planned_load_rises_from_limit_load_on_though_the_error_is_large(case, cli, write, tmp_path):
    write("case.yaml", CASE.replace(", SHEET", "").replace("0 N,", "980.665 N,").replace("50 %", "25 %"))
    cli("test-plan", case, "plank", "--output", tmp_path / "sheet.csv")
    planned = [float(row["planned [kN]"]) for row in csv.DictReader((tmp_path / "sheet.csv").read_text().splitlines())]
    # 200, 250 and 300 kg, each with 100 kg for the error.
    assert planned[-3:] == pytest.approx([2.942, 3.432, 3.923], abs=0.025)


def filled(sheet, last_hold):
    rows = list(csv.reader(sheet.read_text().splitlines()))
    for row, deflection in zip(rows[1:], [0, 10, 20, 1, 20, 31], strict=True):
        row[-3:] = row[1], last_hold if row is rows[-1] else 5, deflection
    return "\n".join(",".join(map(str, row)) for row in rows)


@pytest.mark.parametrize(("hold", "status"), [(4, "pass"), (2, "fail")])
def test_the_filled_in_sheet_is_the_record_of_the_test(case, cli, write, tmp_path, hold, status):
    sheet = tmp_path / "sheet.csv"
    cli("test-plan", case, "plank", "--output", sheet)
    write("case.yaml", CASE.replace("SHEET", "sheet: {value: sheet.csv, from: record}") + EVIDENCE[1:])
    assert cli("check", case).exit_code == 2  # a blank sheet shows nothing
    sheet.write_text(filled(sheet, hold))
    cli("seal", case)
    findings = {
        row["title"]: row
        for row in csv.DictReader(io.StringIO(cli("check", case, "--format", "csv").stdout.lstrip("\ufeff")))
    }
    assert findings["Ultimate load is held without a break"]["status"] == status
    assert float(findings["No detrimental permanent set after limit load"]["margin"]) == pytest.approx(1)
    cli("test-plan", case, "plank", "--output", tmp_path / "plan.html")
    assert "Measured and calculated deflection" in (tmp_path / "plan.html").read_text(encoding="utf-8")


def test_a_slipped_decimal_point_on_the_sheet_is_no_ultimate_load(case, cli, write):
    """The test stopped at 2.45 kN, short of 2.94 kN."""
    steps = ["1,0,0,5,0", "2,2,2,5,20", "3,0,0,5,1", "4,3,24.5,5,25"]
    write("sheet.csv", "\n".join(["step,planned [kN],load [kN],held [s],deflection [mm]", *steps]))
    write("case.yaml", CASE.replace("SHEET", "sheet: {value: sheet.csv, from: record}") + EVIDENCE[1:])
    cli("seal", case)
    findings = csv.DictReader(io.StringIO(cli("check", case, "--format", "csv").stdout.lstrip("\ufeff")))
    (hold,) = (row for row in findings if row["title"] == "Ultimate load is held without a break")
    assert (hold["status"], "twice the highest planned" in hold["reason"]) == ("open", True)


def statuses(cli, case):
    cli("seal", case)
    findings = csv.DictReader(io.StringIO(cli("check", case, "--format", "csv").stdout.lstrip("\ufeff")))
    return [
        (row["status"], row["reason"]) for row in findings if row["item"] == "proof" and row["means"] == "measurement"
    ]


@pytest.mark.parametrize(
    ("measured", "stated", "said"),
    [
        (1.2, "", None),
        (3, "", "the measured deflection over the calculated one is 3"),
        (0.3, "", "the measured deflection over the calculated one is 0.3"),
        (0, "", "do not change with the load"),
        (3, ", deflection_ratio: 1", "deflection_ratio"),
        (3, ", deflection_ratio: {value: 3, from: record}", None),
    ],
)
def test_a_sheet_that_disagrees_with_the_analysis_is_open_until_it_is_explained(
    case, cli, write, measured, stated, said
):
    steps = (f"{step},{load},{10 * load},{load},5,{10 * load * measured}" for step, load in enumerate((0, 2, 0, 3), 1))
    write("sheet.csv", "\n".join(["step,planned [kN],calculated [mm],load [kN],held [s],deflection [mm]", *steps]))
    write("case.yaml", CASE.replace("SHEET", "sheet: {value: sheet.csv, from: record}" + stated) + EVIDENCE[1:])
    found = statuses(cli, case)
    assert [status for status, _ in found] == ["open" if said else "pass"] * 3
    assert all(said in reason for _, reason in found if said)


MOUNT = """
    format: 1
    name: Mount
    basis: [cs-vla]
    items:
      engine:
        {kind: engine, mass: 100 kg, centre_x: 0 mm, centre_y: 0 mm, centre_z: 0 mm, cycle: four-stroke, cylinders: 4,
         rotation: clockwise, takeoff_power: 60 kW, takeoff_shaft_speed: 2400 rpm, continuous_power: 50 kW,
         continuous_shaft_speed: 2200 rpm, takeoff_thrust: 0 N, continuous_thrust: 0 N}
      mount:
        kind: engine_mount
        engine: engine
        location: clear-of-cabin
        composite: none
        envelope: [{point: A, load_factor: 4, angle_of_attack: 0 deg, point_a: true}]
        mounts:
          - &rubber {mount: a, x: 0 m, y: 0.2 m, z: 0.2 m,
                     stiffness_x: 100 N/mm, stiffness_y: 100 N/mm, stiffness_z: 100 N/mm}
          - {<<: *rubber, mount: b, y: -0.2 m}
          - {<<: *rubber, mount: c, z: -0.2 m}
          - {<<: *rubber, mount: d, y: -0.2 m, z: -0.2 m}
"""


def test_the_plan_of_a_mount_gives_the_deflections_to_expect(cli, write, tmp_path):
    """The side load is 1.33 × 100 kg × 9.81 m/s², and four mounts of 100 N/mm give way by 3.262 mm."""
    outputs = (f"--output={tmp_path}/{name}" for name in ("sheet.csv", "plan.html"))
    outcome = cli("test-plan", write("case.yaml", MOUNT), "mount", "--case", "side load, left", *outputs)
    assert outcome.exit_code == 0, outcome.output
    sheet = list(csv.DictReader((tmp_path / "sheet.csv").read_text().splitlines()))
    assert [float(sheet[step]["calculated [mm]"]) for step in (4, -1)] == pytest.approx([3.262, 4.893], abs=0.01)
    assert [row[-1] for row in rows_of(tmp_path / "plan.html", "Supports")] == [["3.262"]] * 4


def test_the_sheet_of_a_mount_has_the_torque_beside_the_pull(cli, write, tmp_path):
    """4 × 100 kg × 9.81 m/s² is 3924 N, and twice 50 kW at 2200 rpm is 434.1 N·m."""
    cli("test-plan", write("case.yaml", MOUNT), "mount", "--output", tmp_path / "plan.html")
    ultimate = rows_of(tmp_path / "plan.html", "Sheet")[-1]
    assert [float(cell[0]) for cell in ultimate[2:4]] == pytest.approx([1.5 * 3.924, 1.5 * 434.1], rel=3e-4)


def test_a_filled_in_sheet_is_not_written_over(case, cli, tmp_path):
    sheet = tmp_path / "sheet.csv"
    assert [cli("test-plan", case, "plank", "--output", sheet).exit_code for _ in range(2)] == [0, 0]
    sheet.write_text(filled(sheet, 4))
    assert cli("test-plan", case, "plank", "--output", sheet).exit_code == 2


@pytest.mark.parametrize("arguments", [["proof"], ["plank", "--case", "LC9"], ["plank", "--output", "plan.txt"]])
def test_a_wrong_item_case_or_file_is_refused(case, cli, arguments):
    assert cli("test-plan", case, *arguments).exit_code == 2


def test_another_program_reads_the_deck_and_its_cards_add_up_to_the_root_loads(case, cli, tmp_path):
    nastran = pytest.importorskip("pyyeti.nastran")
    deck = str(tmp_path / "loads.bdf")
    cli("loads", case, "--output", deck)
    points = {row[0]: row[2:5] for row in nastran.rdgrids(deck)}
    forces, moments = (nastran.rdcards(deck, name) for name in ("force", "moment"))
    for subcase, shear, bending, torsion in [(100001, 1961.33, 1961.33, 0), (100003, -980.665, -980.665, 100)]:
        own = forces[forces[:, 0] == subcase]
        about_root = sum(np.cross(points[card[1]], card[3] * card[4:7]) for card in own)
        about_root += sum(card[3] * card[4:7] for card in moments[moments[:, 0] == subcase])
        assert own[:, 4:7].sum(axis=0) == pytest.approx([0, 0, shear])
        assert about_root == pytest.approx([bending, torsion, 0], abs=1e-4)
    assert "LABEL = LC1 pull_up" in (tmp_path / "loads.bdf").read_text()


def test_the_load_report_has_envelopes_with_their_cases_and_the_same_bytes_each_time(case, cli, tmp_path):
    for run in ("a", "b"):
        cli("loads", case, *(f"--output={tmp_path}/{run}.{suffix}" for suffix in ("html", "pdf")))
    root = [" ".join(cell) for cell in rows_of(tmp_path / "a.html", "Envelopes by station")[0]]
    assert root == [
        "1",
        "0",
        "1961.33",
        "LC1",
        "-980.66",
        "LC3",
        "1961.33",
        "LC1",
        "-980.66",
        "LC3",
        "100",
        "LC3",
        "0",
        "",
    ]
    assert "LC2 gentle" in " ".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    for suffix in ("html", "pdf"):
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()


def test_the_terminal_names_a_load_case_as_the_documents_do_and_csv_keeps_its_key(cli, cases):
    case = cases / "ul39-engine-mount"
    matrix = cli("check", case, "--format", "csv").stdout.lstrip("\ufeff")
    governing = {row["governing"]: row["governing_name"] for row in csv.DictReader(io.StringIO(matrix))}
    assert re.fullmatch(r"LC\d+ side load, left", name := governing["side load, left"])
    (report,) = json.loads(cli("check", case, "--format", "json").stdout)["cases"]
    assert name in {finding["governing_name"] for finding in report["findings"]}
    assert {"id": name.split()[0], "key": "side load, left", "words": "side load, left"} in report["case_names"]
    assert not any(row.startswith("LC") for row in governing)
    for form in (["--detail", "full"], ["--format", "markdown"]):
        assert re.search(r"LC\d+ side load, left", cli("check", case, *form).stdout)
