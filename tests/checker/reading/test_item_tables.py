import json

import openpyxl
import pytest

from checker import InputRefused
from checker.importers.nastran import f06

ROWS = "name,type,elements,flip,count\nbracket,m6-nut,101-104,102,4\nfeet,m6-thick,201-202 211-212,,4\n"


@pytest.fixture
def with_rows(check, copy_of):
    def run(rows, *settings, edits=()):
        case = copy_of("model-joints", *edits)
        (case.parent / "joints.csv").write_text(rows)
        return check(case, *settings)

    return run


def test_each_row_is_an_item_with_its_type_and_its_own_elements(check):
    checked = check("model-joints")
    assert checked.value("bracket.axial_load")["1 / 102"] == 1150
    assert checked.value("left-foot.axial_load") == {"1 / 201": 540, "1 / 202": 480, "2 / 201": -310, "2 / 202": 350}
    assert (checked.value("left-foot.shank_length"), checked.exit_status) == (0.01, 0)


def test_the_results_are_read_once(check, copy_of, monkeypatch):
    calls, read = [], f06.read_forces
    monkeypatch.setattr(f06, "read_forces", lambda *arguments: calls.append(arguments) or read(*arguments))
    check(copy_of("model-joints"))
    assert len(calls) == 1


def test_a_column_gives_an_input_in_place_of_the_types(with_rows):
    rows = "Name;Type;Elements;Count;Torque [N*m]\nbracket;m6-nut;101-104;4;10,5\nfeet;m6-thick;201-299;4;\n"
    checked = with_rows(rows)
    assert (checked.value("bracket.torque"), checked.value("feet.torque")) == (10.5, 11)


def test_settings_reach_a_type_or_a_single_item(check):
    checked = check("model-joints", "joints.types.m6-thick.torque=10 N*m", "left-foot.torque=9 N*m")
    assert [checked.value(f"{it}.torque") for it in ("bracket", "left-foot", "right-foot")] == [11, 9, 10]


def test_the_rows_may_be_in_the_case_or_in_a_workbook(check, tmp_path):
    book = openpyxl.Workbook()
    for row in ROWS.splitlines():
        book.active.append([int(it) if it.isdecimal() else it or None for it in row.split(",")])
    book.save(tmp_path / "joints.xlsx")
    inline = (
        "[{name: bracket, type: m6-nut, elements: [101-104], flip: 102}, {name: b, type: m6-thick, elements: 201-299}]"
    )
    for rows in (tmp_path / "joints.xlsx", inline):
        assert check("model-joints", f"joints.rows={rows}").value("bracket.axial_load")["2 / 102"] == -640


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (" 211-212", "", "the elements 211-212 of illustrative.f06 are in no row of joints"),
        ("201-202", "104 201-202", "joints.csv:3: the element 104 of 'feet' is listed for 'bracket' too"),
        ("201-202 211-212", "", "'feet' has no elements"),
        ("201-202", "201-203", "forces for the element 203"),
        ("feet", "bracket", "the row 'bracket' is already on line 2"),
        ("m6-thick", "m6-thin", "did you mean 'm6-thick'?"),
        ("m6-thick", "m6-nut", "no row of joints has the type 'm6-thick'"),
        ("count", "cuont", "joints.csv:1: unknown key 'cuont'"),
        ("102,4", "102,4,7", "'7' is in column 6, which has no title"),
        ("102,4", "#REF!,4", "the cell holds #REF!"),
    ],
)
def test_no_element_row_or_cell_is_passed_over(with_rows, old, new, words):
    with pytest.raises(InputRefused) as refused:
        with_rows(ROWS.replace(old, new))
    assert words in str(refused.value)


def test_reports_sum_up_each_item_and_record_the_table(cli, cases, tmp_path):
    report = tmp_path / "report.json"
    cli("check", cases / "model-joints", "--set", "joints.types.m6-thick.torque=3 N*m", "--output", report)
    (case,) = json.loads(report.read_text())["cases"]
    (table,) = case["item_tables"]
    assert [(it["item"], it["verdict"]) for it in table["rows"]] == [
        ("bracket", "pass"), ("left-foot", "fail"), ("right-foot", "fail"),
    ]  # fmt: skip
    margins = [it["margin"] for it in case["findings"] if it["item"] == "right-foot" and not it["advice"]]
    assert table["rows"][2]["margin"] == min(it for it in margins if it is not None)
    assert "joints.csv" in case["hashes"]["tables"]
    assert cli("verify", report).exit_code == 0
    for form in ("table", "markdown", "html"):
        assert "not checked: 900" in cli("check", cases / "model-joints", "--format", form).stdout
