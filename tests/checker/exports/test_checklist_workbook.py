"""The checklist as a workbook that people fill in, and that is read back."""

import datetime
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.checker.listed_project import listed_fixture, project_fixture  # noqa: F401

FILE = "list.xlsx"
STATEMENT = 'Příručka ≥ 2 pages,\nwith "quotes" & <tags>'
MANUAL = {
    "Type": "Review",
    "Reference": "MAN-1",
    "Revision": "1.10",
    "Date": datetime.datetime(2024, 4, 1),
    "Outcome": "pass",
}


class Workbook:
    def __init__(self, listed):
        self.listed = listed

    def export(self, file=FILE):
        return self.listed.cli("checklist", "case.yaml", "-o", file)

    def change(self, action):
        book = openpyxl.load_workbook(FILE)
        action(book)
        book.save(FILE)

    def type(self, key, cells, sheet="Checklist"):
        """Into the row with this key, or into a new one. An unknown heading starts a column."""

        def action(book):
            page = book[sheet]
            headings = [cell.value for cell in page[1]]
            keys = [
                cell.value for cell in list(page.columns)[headings.index("Paragraph") if sheet == "Checklist" else 0]
            ]
            row = keys.index(key if key in keys else None) + 1
            named = {"Standard": "house", "Paragraph": key} if sheet == "Checklist" else {"Id": key}
            for heading, value in (named | cells).items():
                headings += [heading] * (heading not in headings)
                page.cell(1, headings.index(heading) + 1, heading)
                page.cell(row, headings.index(heading) + 1).value = value

        self.change(action)

    def read(self, key):
        headings, *rows = openpyxl.load_workbook(FILE)["Checklist"].values
        return next(it for it in (dict(zip(headings, row, strict=True)) for row in rows) if it["Paragraph"] == key)

    def fill_in(self):
        self.type("manual", MANUAL, "Documents")
        self.type(
            "5", {"Documents": "MAN-1", "Means": "moc 0, 1", "Statement": STATEMENT, "Verified by": "Design office"}
        )
        self.type("5", {"Verified on": datetime.datetime(2024, 5, 2), "Cost": 1200})
        self.type("6", {"Not applicable because": "Only light crates are lifted"})
        self.type("SC-1", {"Added as": "Special condition", "Title": "Use in the cold"})
        self.change(lambda book: book.create_sheet("Mine").append(["kept", "=1+1"]))
        self.change(lambda book: setattr(book["Checklist"]["C2"], "comment", Comment("Ask again", "Office")))

    def assert_nothing_is_lost(self):
        rows = self.listed.rows()
        assert {clause: row.status for clause, row in rows.items() if clause > "4"} == {
            "5": "shown", "6": "not-applicable", "SC-1": "open",
        }  # fmt: skip
        entry = rows["5"].entry
        assert (entry.means, entry.statement, entry.verified_on) == (("MC0", "MC1"), STATEMENT, "2024-05-02")
        assert rows["5"].documents[0].evidence.revision == "1.10"
        assert rows["SC-1"].title == "Use in the cold"
        book = openpyxl.load_workbook(FILE)
        assert (self.read("5")["Cost"], book["Mine"]["B1"].value) == (1200, "=1+1")
        assert "Ask again" in book["Checklist"]["C2"].comment.text


@pytest.fixture
def workbook(listed):
    workbook = Workbook(listed)
    assert workbook.export().exit_code == 0
    listed.append(f"checklist: {{workbook: {FILE}}}")
    return workbook


def test_an_untouched_workbook_says_nothing(workbook):
    assert {row.entry for row in workbook.listed.rows().values()} == {type(workbook.listed.rows()["1"].entry)()}


def test_what_is_typed_is_read_back_and_outlives_a_new_export(workbook):
    workbook.fill_in()
    workbook.listed.seal()
    workbook.assert_nothing_is_lost()
    assert workbook.read("5")["State"] == "open"
    assert workbook.export().exit_code == 0
    workbook.assert_nothing_is_lost()
    assert (workbook.read("5")["State"], workbook.read("5")["Documents on record"]) == ("shown", "MAN-1, rev. 1.10")


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_checklist_survives_a_round_trip_through_libreoffice(workbook, tmp_path):
    workbook.fill_in()
    workbook.listed.seal()
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", FILE]
    subprocess.run(command, check=True, capture_output=True)
    shutil.move(f"saved/{FILE}", FILE)
    workbook.assert_nothing_is_lost()
    assert workbook.export().exit_code == 0
    workbook.assert_nothing_is_lost()


def test_rows_may_be_sorted_and_a_title_put_above_them(workbook):
    def rearrange(book):
        page = book["Checklist"]
        page.move_range("A6:R6", rows=10)
        page.insert_rows(1, 2)
        page.insert_cols(1)
        page["A1"] = "Our checklist"

    workbook.type("5", {"Statement": "It has one"})
    workbook.change(rearrange)
    assert workbook.export().exit_code == 0
    assert workbook.listed.rows()["5"].entry.statement == "It has one"


def test_an_entry_that_the_case_withdraws_does_not_live_on_in_the_workbook(workbook):
    stated = ', paragraphs: [{clause: "6", not_applicable: Only light crates}]'
    workbook.listed.edit(FILE, FILE + stated)
    workbook.export()
    assert workbook.read("6")["Not applicable because"] == "Only light crates"
    workbook.listed.edit(stated, "")
    assert workbook.listed.state("6")[0] == "open"
    workbook.export()
    assert workbook.read("6")["Not applicable because"] is None


def test_text_that_looks_like_a_formula_stays_text(workbook):
    workbook.listed.edit(FILE, FILE + ', paragraphs: [{clause: "6", statement: "=1+1"}]')
    workbook.export()
    cell = openpyxl.load_workbook(FILE)["Checklist"]["G7"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize(
    ("key", "cells", "place", "words"),
    [
        ("5", {"State": "shown"}, "D6", "typing cannot change it"),
        ("5", {"Means": "flight test"}, "E6", "MC"),
        ("5", {"Statement": "=A1"}, "G6", "paste its value"),
        ("5", {"Verified on": "01/02/2024"}, "I6", "01/02/2024"),
        ("5", {"Not applicable because": "N/A"}, "J6", "gives no reason"),
        ("9", {"Statement": "Done"}, "B8", "'9' is no paragraph"),
        (23.131, {"Statement": "Done"}, "B8", "lost a final 0"),
        ("9", {"Paragraph": "5"}, "B8", "is also in row 6"),
        ("9", {"Paragraph": None, "Statement": "Done"}, "B8", "has no 'Paragraph'"),
    ],
)
def test_a_bad_cell_is_refused_with_its_address_and_the_mend(workbook, key, cells, place, words):
    workbook.type(key, cells)
    assert f"{FILE}:Checklist!{place}" in (refusal := workbook.listed.refusal())
    assert words in refusal


@pytest.mark.parametrize(
    ("key", "cells", "words"),
    [("manual", MANUAL | {"Revision": None}, "has no 'Revision'"), ("proof", {"Revision": "C"}, "change it there")],
)
def test_a_bad_document_is_refused(workbook, key, cells, words):
    workbook.type(key, cells, "Documents")
    assert words in workbook.listed.refusal()


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda book: book["Checklist"].cell(1, 7, "Remarks"), "the column 'Statement' is gone"),
        (lambda book: book["Checklist"].merge_cells("G2:G3"), "merged cells"),
        (lambda book: setattr(book["Checklist"], "title", "List"), "no sheet 'Checklist'"),
        (lambda book: setattr(book["Documents"], "title", "Reports"), "no sheet 'Documents'"),
    ],
)
def test_a_change_that_would_hide_what_is_typed_is_refused(workbook, damage, words):
    workbook.change(damage)
    assert words in workbook.listed.refusal()


def test_a_file_that_is_no_workbook_is_refused(workbook):
    Path(FILE).write_text("Standard,Paragraph")
    assert "no XLSX workbook" in workbook.listed.refusal()


def test_a_workbook_that_the_case_does_not_name_is_replaced_only_if_nothing_is_typed_in_it(listed):
    workbook = Workbook(listed)
    workbook.export()
    first = Path(FILE).read_bytes()
    assert (workbook.export().exit_code, Path(FILE).read_bytes()) == (0, first)
    workbook.type("5", {"Cost": 3})
    outcome = workbook.export()
    assert (outcome.exit_code, "would be lost" in " ".join(outcome.stderr.split())) == (2, True)
    assert workbook.read("5")["Cost"] == 3


@pytest.mark.parametrize(
    ("part", "content"),
    [("xl/drawings/drawing1.xml", "<xdr:wsDr><xdr:sp macro=''/></xdr:wsDr>"), ("xl/threadedComments/one.xml", "<a/>")],
)
def test_a_workbook_is_not_updated_if_a_text_box_or_a_thread_would_be_lost(workbook, part, content):
    with zipfile.ZipFile(FILE, "a") as archive:
        archive.writestr(part, content)
    before = Path(FILE).read_bytes()
    assert (workbook.export().exit_code, Path(FILE).read_bytes()) == (2, before)
    assert workbook.export("copy.xlsx").exit_code == 0


def test_the_report_of_a_check_is_not_written_over_the_workbook(workbook):
    before = Path(FILE).read_bytes()
    assert (workbook.listed.project.check("--output", FILE).exit_code, Path(FILE).read_bytes()) == (2, before)


@pytest.mark.parametrize("typed", ["No", "no.", False, "No, see the report", "It applies", "Applicable"])
def test_no_does_not_rule_a_paragraph_out(workbook, typed):
    workbook.type("6", {"Not applicable because": typed})
    assert workbook.listed.state("6")[0] == "open"
    workbook.type("6", {"Not applicable because": "No heavy crates are lifted"})
    assert workbook.listed.state("6")[0] == "not-applicable"


def test_a_year_in_a_cell_for_dates_is_a_year(workbook):
    workbook.type("manual", MANUAL | {"Date": 2140}, "Documents")
    workbook.type("5", {"Documents": "manual"})
    workbook.listed.seal()
    assert workbook.listed.state("5") == ("open", "manual is pending: its date, 2140, is in the future")


def test_a_pasted_line_break_is_a_line_break(workbook):
    workbook.type("5", {"Statement": "One_x000D_\nTwo"})
    assert workbook.listed.rows()["5"].entry.statement == "One\nTwo"


def test_a_document_may_rest_on_nothing(workbook):
    workbook.type("manual", MANUAL | {"Rests on": "Nothing: it only quotes the standard, in full"}, "Documents")
    assert (
        workbook.listed.project.case().evidence[-1].evidence.rests_on_nothing == "it only quotes the standard, in full"
    )


@pytest.fixture
def from_case(workbook):
    """The case rules paragraph 6 out, and the export has copied that into the workbook."""
    workbook.listed.edit(f"{FILE}}}", f'{FILE}, paragraphs: [{{clause: "6", not_applicable: =Only light crates}}]}}')
    assert workbook.export().exit_code == 0
    return workbook


def test_a_cleared_cell_that_the_case_still_fills_is_refused_with_both_places(from_case):
    from_case.type("6", {"Not applicable because": None})
    assert (
        "list.xlsx:Checklist!J7: this cell is cleared, but the case gives its entry at case.yaml:"
        in from_case.listed.refusal()
    )
    from_case.listed.edit(", not_applicable: =Only light crates", "")
    assert from_case.listed.state("6")[0] == "open"


def test_an_entry_that_is_deleted_from_the_case_is_kept_and_named(from_case):
    from_case.listed.edit(", not_applicable: =Only light crates", "")
    assert "no longer gives 'Not applicable because' of house 6" in from_case.export().stderr
    kept = openpyxl.load_workbook(FILE)["Withdrawn entries"]["C2"]
    assert (kept.value, kept.data_type, from_case.export().stderr) == ("=Only light crates", "s", "")


def test_no_command_overwrites_a_workbook_that_is_filled_in(workbook):
    workbook.fill_in()
    shutil.copy(FILE, "mine.xlsx")
    outcome = workbook.listed.project.check("--output", "mine.xlsx")
    assert (outcome.exit_code, "entries that would be lost" in outcome.stderr) == (2, True)
    assert Path("mine.xlsx").read_bytes() == Path(FILE).read_bytes()
    assert [workbook.listed.project.check("--output", "report.xlsx").exit_code for _ in range(2)] == [0, 0]


def test_an_export_does_not_drop_a_picture_in_a_cell_unsaid(workbook):
    with zipfile.ZipFile(FILE, "a") as archive:
        archive.writestr("xl/richData/rdrichvalue.xml", "<rvData/>")
    outcome = workbook.export()
    assert (outcome.exit_code, "it has a picture in a cell" in outcome.stderr) == (2, True)
    assert "a picture in a cell, which this copy lacks" in workbook.export("copy.xlsx").stderr


def test_a_wider_column_leaves_a_report_verified_and_a_new_entry_does_not(workbook):
    workbook.listed.project.report("report.json")
    workbook.change(lambda book: setattr(book["Checklist"].column_dimensions["C"], "width", 70))
    assert workbook.listed.cli("verify", "report.json").exit_code == 0
    workbook.type("5", {"Note": "Later"})
    assert workbook.listed.cli("verify", "report.json").exit_code == 1
