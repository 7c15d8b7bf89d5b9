"""`showcomply loads`"""

import csv

import pytest
from python_calamine import CalamineWorkbook

KIND = """
    kind: crane
    description: A crane
    inputs:
      loads: {type: table, key: [case], columns: {case: {type: text}, shear: {unit: kN}}}
      slews: {type: flag, default: false}
      radius: {unit: m, open_if: {when: radius < 0, says: the jib points backwards}}
    derived:
      moment: loads.shear * radius
    load_tables: [loads, {table: moment, when: slews}]
"""
PACK = """
    standard: house
    edition: "1"
    rules:
      - {id: LIFT, clause: "1", title: A rule, source: text, means: analysis, applies_to: crane,
         carried: {loads: [loads.shear]}}
"""
CASE = """
    format: 1
    name: Crane
    basis: [house]
    rules: [rules]
    items:
      crane: {kind: crane, loads: loads.csv}
"""
SLEWING = ("--set", "crane.slews=true", "--set", "crane.radius=2 m")


@pytest.fixture
def case(write):
    write("rules/kinds/crane.yaml", KIND)
    write("rules/house/pack.yaml", PACK)
    write("loads.csv", "case,shear [kN]\nheavy,1.5\n=1+1,-0.25\n")
    return write("case.yaml", CASE)


def test_csv_has_every_table_in_si_and_keeps_text_as_text(case, cli, tmp_path):
    assert cli("loads", case, *SLEWING, "--output", tmp_path / "out.csv").exit_code == 0
    with (tmp_path / "out.csv").open(newline="") as file:
        assert list(csv.reader(file)) == [
            ["table", "standard", "row", "case", "shear [N]", "moment [N*m]", "id", "in words"],
            ["crane.loads", "house", "heavy", "heavy", "1500.0", "", "LC1", "heavy"],
            ["crane.loads", "house", "'=1+1", "'=1+1", "-250.0", "", "LC2", "'=1+1"],
            ["crane.moment", "house", "heavy", "", "", "3000.0", "LC1", "heavy"],
            ["crane.moment", "house", "'=1+1", "", "", "-500.0", "LC2", "'=1+1"],
        ]


def test_the_workbook_has_a_sheet_for_each_table(case, cli, tmp_path):
    cli("loads", case, *SLEWING, "--output", tmp_path / "out.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "out.xlsx")
    assert book.sheet_names == ["Tables", "1 crane.loads", "2 crane.moment"]
    assert book.get_sheet_by_index(1, load_merged_cells=False).to_python()[1:] == [
        ["heavy", "heavy", 1500, "LC1", "heavy"],
        ["=1+1", "=1+1", -250, "LC2", "=1+1"],
    ]


def test_a_table_that_does_not_apply_is_not_listed(case, cli):
    assert cli("loads", case).stdout == "crane.loads under house: 2 rows\n"


def test_nothing_is_written_while_a_table_is_missing(case, cli, tmp_path):
    arguments = ("loads", case, *SLEWING[:2], "--output", tmp_path / "out.csv")
    outcome = cli(*arguments)
    assert (outcome.exit_code, (tmp_path / "out.csv").exists()) == (3, False)
    assert "crane.moment under house: missing input: crane.radius" in outcome.stdout
    assert cli(*arguments, "--table", "crane.loads").exit_code == 0


def test_loads_outside_their_method_are_written_only_on_request(case, cli, tmp_path):
    arguments = ("loads", case, *SLEWING[:2], "--set", "crane.radius=-2 m", "--output", tmp_path / "out.xlsx")
    outcome = cli(*arguments)
    assert (outcome.exit_code, (tmp_path / "out.xlsx").exists()) == (3, False)
    assert "the jib points backwards" in outcome.stderr
    assert cli(*arguments, "--allow-open").exit_code == 0
    listed = (
        CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0, load_merged_cells=False).to_python()
    )
    assert [it[-1] for it in listed[1:]] == ["", "in crane, the jib points backwards"]


@pytest.mark.parametrize(
    ("option", "value"), [("--output", "loads.csv"), ("--output", "out.txt"), ("--table", "crane.lods")]
)
def test_a_wrong_file_or_table_is_refused(case, cli, tmp_path, option, value):
    assert cli("loads", case, option, tmp_path / value if option == "--output" else value).exit_code == 2
    assert (tmp_path / "loads.csv").read_text().startswith("case,shear [kN]")
