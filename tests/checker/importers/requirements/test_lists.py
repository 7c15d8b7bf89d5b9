"""A list of requirements loses nothing: each row or object is read, named as passed over, or refused."""

import datetime

import pytest
import xlsxwriter

from checker import InputRefused
from checker.importers.requirements import read_requirements

CHAPTER, ID, TEXT = "ReqIF.ChapterName", "ReqIF.ForeignID", "ReqIF.Text"


def reqif(*objects):
    names = {name for kind, values in objects for name in (kind, *values)}
    definitions = "".join(f'<D IDENTIFIER="{name}" LONG-NAME="{name}"/>' for name in names)
    listed = "".join(
        f'<SPEC-OBJECT IDENTIFIER="o{place}"><TYPE><REF>{kind}</REF></TYPE><VALUES>'
        + "".join(
            f'<V THE-VALUE="{text}"><DEFINITION><REF>{name}</REF></DEFINITION></V>' for name, text in values.items()
        )
        + "</VALUES></SPEC-OBJECT>"
        for place, (kind, values) in enumerate(objects)
    )
    return f"<REQ-IF>{definitions}{listed}</REQ-IF>"


def read(path, *options):
    return [paragraph[:4] for paragraph in read_requirements(path, *options).paragraphs]


def test_a_requirement_may_have_only_a_title(write):
    file = write("list.reqif", reqif(("Requirement", {ID: "BR-2", CHAPTER: "Bolts are locked"})))
    assert read(file) == [("BR-2", "Bolts are locked", "", "")]


def test_a_heading_may_have_a_text(write):
    objects = (
        ("Heading", {CHAPTER: "Strength", TEXT: "On the bracket."}),
        ("Requirement", {ID: "BR-1", TEXT: "It holds."}),
    )
    file = write("list.reqif", reqif(*objects))
    assert read(file) == [("BR-1", "It holds.", "Strength", "")]
    assert read_requirements(file).passed_over == ["the heading 'Strength' with its text"]


@pytest.mark.parametrize("attribute", ["IE PUID", "Customer ID", "Kennung"])
def test_the_id_may_be_in_any_attribute_or_column(write, attribute):
    objects = [("Requirement", {attribute: f"BR-{number}", TEXT: "It holds.", "State": "new"}) for number in (1, 2)]
    table = f"{attribute},Text,State\nBR-1,It holds.,new\nBR-2,It holds.,new\n"
    for file in (write("list.reqif", reqif(*objects)), write("list.csv", table)):
        assert [entry[0] for entry in read(file)] == ["BR-1", "BR-2"]


def test_where_two_attributes_could_be_the_id_the_user_says_which(write):
    file = write("list.reqif", reqif(("Requirement", {"Ours": "A-1", "Theirs": "B-7", TEXT: "It holds."})))
    with pytest.raises(InputRefused, match="--number-in, as one of Ours, Theirs"):
        read(file)
    assert read(file, "Theirs")[0][0] == "B-7"


def test_rows_without_a_number_head_subparts_and_groups(write):
    table = (
        "Paragraph,Title,MoC\n,SUBPART C - STRUCTURE,\n301,Loads,2\n,Flight loads,\n321,General,2\n"
        "Subpart D,Design,\n601,Details,1\n"
    )
    assert read(write("list.csv", table)) == [
        ("301", "Loads", "SUBPART C - STRUCTURE", ""),
        ("321", "General", "SUBPART C - STRUCTURE", "Flight loads"),
        ("601", "Details", "Subpart D – Design", ""),
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (",The strap shall hold", "no number"),
        ("01.Feb,Straps", "date"),
        ("2024-02-01,Straps", "date"),
        ("#REF!,Straps", "formula"),
    ],
)
def test_a_number_that_is_lost_is_refused(write, row, cause):
    with pytest.raises(InputRefused, match=f"list.csv:3.*{cause}"):
        read(write("list.csv", f"Number,Title\n1,Hooks\n{row}\n"))


def test_a_formula_gives_its_stored_value_and_a_date_is_refused(tmp_path):
    def workbook(fill):
        with xlsxwriter.Workbook(tmp_path / "list.xlsx", {"default_date_format": "d.m"}) as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["Number", "Title"])
            sheet.write(1, 1, "Straps")
            fill(sheet)
        return tmp_path / "list.xlsx"

    assert read(workbook(lambda sheet: sheet.write_formula(1, 0, '="23."&305', None, "23.305")))[0][0] == "23.305"
    with pytest.raises(InputRefused, match="into the date 2026-02-01"):
        read(workbook(lambda sheet: sheet.write(1, 0, datetime.date(2026, 2, 1))))


def test_parts_in_the_text_and_parts_in_rows_add_up(write):
    file = write(
        "list.csv", 'Number,Text\n4,"(a) It holds.\n(b) It is dry."\n4(c),It is red.\n5(1),It shuts.\n5(2),It opens.\n'
    )
    assert [paragraph.parts for paragraph in read_requirements(file).paragraphs] == [("a", "b", "c"), ("1", "2")]
