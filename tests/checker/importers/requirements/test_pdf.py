"""`showcomply import` of a PDF. Every wording here is made up."""

import pypdf
import pytest

from checker import InputRefused
from checker.importers.requirements import read_requirements
from checker.importers.requirements.outline import parts_in, span_of
from checker.importers.requirements.pdf.layout import reading_order
from checker.importers.requirements.pdf.pages import Page, Word
from checker.model.index import PICTURE
from checker.model.problems import Location
from checker.reading.rules.library import Library
from tests.checker.importers.requirements.pdfs import FILLER, pdf

CZECH = "Popruh musí přenést násobek 1,5 provozního zatížení při teplotě 54 °C a nesmí se přetrhnout. "
GERMAN = "Die Öse muss während der Prüfung eine Höchstbelastung von 1.500 N ohne bleibende Verformung aushalten. "


def wordings(path):
    return {paragraph.clause: paragraph.wording for paragraph in read_requirements(path).paragraphs}


@pytest.mark.parametrize("heading", ["= {}", "*{}*", "{}"], ids=["bookmarks", "bold", "plain"])
@pytest.mark.parametrize(
    ("prefix", "language", "sentence"), [("UL 2 §", "cs", CZECH), ("LTF-UL", "de", GERMAN), ("CS-VLA", "en", FILLER)]
)
def test_two_columns_are_read_in_order_without_heads_and_feet(tmp_path, heading, prefix, language, sentence):
    texts = {
        str(number): f"Start {number}. {sentence * (number % 7 + 6)}End {number}." for number in range(301, 317, 2)
    }
    body = "\n\n".join(f"{heading.format(f'{prefix} {number} Zatížení')}\n\n{text}" for number, text in texts.items())
    listed = read_requirements(pdf(tmp_path / "code.pdf", body, columns=2, language=language))
    assert {paragraph.clause: paragraph.wording.replace("\n", " ") for paragraph in listed.paragraphs} == texts
    assert {paragraph.title for paragraph in listed.paragraphs} == {"Zatížení"}
    assert listed.pages["315"][0].page > 1


def test_the_order_on_the_page_counts_and_not_that_in_the_file(tmp_path):
    lines = [(0, "*§ 9.1 Straps*"), (20, "*§ 9.3 Hooks*"), (30, "A hook closes."), (10, "A strap holds.")]
    body = "\n".join(f"#place(dy: {depth}mm)[{text}]" for depth, text in lines)
    assert wordings(pdf(tmp_path / "code.pdf", body)) == {"9.1": "A strap holds.", "9.3": "A hook closes."}


@pytest.mark.parametrize("leader", ["", " #box(width: 1fr, repeat[.]) 2"])
def test_a_page_of_contents_is_left_out(tmp_path, leader):
    titles = ["§ 1 Straps", "§ 2 Hooks", "§ 3 Rings"]
    contents = "\n\n".join(f"*{title}*{leader}" for title in titles)
    body = "\n\n".join(f"*{title}*\n\nIt holds." for title in titles)
    listed = read_requirements(pdf(tmp_path / "code.pdf", f"{contents}\n#pagebreak()\n{body}"))
    assert [(paragraph.wording, listed.pages[paragraph.clause]) for paragraph in listed.paragraphs] == 3 * [
        ("It holds.", ((2, 0),))
    ]


def test_subparts_guidance_and_sub_paragraphs_are_told_apart(tmp_path):
    body = (
        "*SUBPART C – STRUCTURE*\n\n#v(4mm)\n*GROUND LOADS*\n\n#v(4mm)\n"
        "*CS 99.10 Straps*\n\n(a) It holds.\n\n(b) It is dry.\n\n"
        "*AMC 99.10 Straps*\n\nPull at it.\n\n*CS 99.20 Hooks*\n\nIt closes, as\\\nCS 99.10 Straps\\\nsays."
    )
    listed = read_requirements(pdf(tmp_path / "code.pdf", body))
    assert [(*paragraph[:4], paragraph.parts, paragraph.wording) for paragraph in listed.paragraphs] == [
        ("99.10", "Straps", "SUBPART C – STRUCTURE", "GROUND LOADS", ("a", "b"), "(a) It holds.\n(b) It is dry."),
        ("99.20", "Hooks", "SUBPART C – STRUCTURE", "GROUND LOADS", (), "It closes, as CS 99.10 Straps says."),
    ]
    assert listed.passed_over == ["AMC (1)"]


@pytest.mark.parametrize("mark", ["== {}", "*{}*"], ids=["bookmarks", "bold"])
@pytest.mark.parametrize(
    "guidance", ["AMC SL 10(a)", "AMC1 99.10(a) and (b)", "AMC No. 2 to CS 99.10(b)(1)", "GM1 SL 10"]
)
def test_guidance_on_a_sub_paragraph_is_no_part_of_the_requirement(tmp_path, mark, guidance):
    texts = {"CS–SL 10 Straps": "It holds.", f"{guidance} Straps": "Pull with 9 kN.", "CS–SL 20 Hooks": "It closes."}
    body = "".join(f"{mark.format(heading)}\n\n{text}\n\n" for heading, text in texts.items())
    assert wordings(pdf(tmp_path / "code.pdf", body)) == {"10": "It holds.", "20": "It closes."}


def test_a_stamp_along_the_margin_is_left_out_and_a_turned_title_in_a_table_is_kept(tmp_path):
    turned = "rotate(90deg, reflow: true)[Licensed to Sling Ltd]"
    stamp = f"#set page(background: place(left + top, dx: 4mm, dy: 18mm, {turned}))\n"
    body = (
        f"{stamp}*1 Straps*\n\nIt holds.\n\n*2 Hooks*\n\n{FILLER}\n\n#h(2cm) #box(rotate(-90deg, reflow: true)[Steel])"
    )
    found = wordings(pdf(tmp_path / "code.pdf", body))
    assert (found["1"], found["2"].split()) == ("It holds.", [*FILLER.split(), "Steel"])


def test_numbered_clauses_in_the_type_of_the_text_are_paragraphs(tmp_path):
    body = (
        "*4 Flight*\n\n4.1 The glider stalls gently.\n\n4.2 It recovers at\\\n1.3 Times that speed.\n\n"
        "*5 Structure*\n\n5.1 The wing holds.\n\n5.1.1 So does its strut."
    )
    assert wordings(pdf(tmp_path / "code.pdf", body)) == {
        "4.1": "The glider stalls gently.",
        "4.2": "It recovers at 1.3 Times that speed.",
        "5.1": "The wing holds.",
        "5.1.1": "So does its strut.",
    }


def test_a_picture_or_a_chart_is_marked_and_a_table_or_a_watermark_is_not(tmp_path):
    body = (
        '= § 1 Straps\nIt holds\n\n#image("formula.png", width: 2cm)\n\n'
        "= § 2 Hooks\nSee\n\n#line(length: 3cm, angle: 30deg)\n\n"
        "= § 3 Rings\n#table(columns: 2, [Steel], [2,5#super(typographic: false)[1]], [Brass], [4])\n"
        "#place(rotate(-45deg)[DRAFT])"
    )
    expected = {"1": f"It holds\n{PICTURE}", "2": f"See\n{PICTURE}", "3": "Steel 2,5¹\nBrass 4"}
    assert wordings(pdf(tmp_path / "code.pdf", body)) == expected


def test_a_raised_digit_that_is_stored_apart_is_no_number_of_its_own():
    words = [Word("10", 50, 60, 300, 10), Word("mm", 63, 78, 300, 10), Word("2", 78, 82, 296, 8)]
    [line] = reading_order([Page(1, 600, 800, [*words, Word("or", 85, 95, 300, 10), Word("3", 98, 103, 300, 10)])])
    assert line.text == "10 mm² or 3"


def test_a_heading_out_of_order_is_named(tmp_path):
    body = "\n\n".join(f"*§ {number} Straps*\n\nIt holds." for number in (11, 12, 3, 13))
    listed = read_requirements(pdf(tmp_path / "code.pdf", body))
    assert listed.paragraphs[1].wording == "It holds.\n§ 3 Straps\nIt holds."
    assert "the heading 3 on page 1, which is out of order" in listed.passed_over[0]


def test_the_command_keeps_the_pages_and_the_hash(cli, tmp_path):
    file = pdf(tmp_path / "code.pdf", "= § 1 Straps\nIt holds.\n#pagebreak()\nIt is dry.\n= § 2 Hooks\nIt closes.")
    assert cli("import", file, tmp_path / "own").exit_code == 0
    index = Library([tmp_path / "own"]).pack("code", Location("test")).index
    assert [index.page("1", index.wording("1").index(word)) for word in ("holds", "dry")] == [1, 2]
    assert index.copy.startswith("code.pdf, sha256:")


def refused(path):
    with pytest.raises(InputRefused) as refusal:
        read_requirements(path)
    return str(refusal.value)


def test_what_cannot_be_read_is_refused_with_the_cause(tmp_path):
    scan = '#set page(header: none, footer: none, margin: 0mm)\n#image("formula.png", width: 100%, height: 100%)'
    assert "this is a scan" in refused(pdf(tmp_path / "scan.pdf", scan))
    letter = pdf(tmp_path / "letter.pdf", FILLER)
    assert "no numbered heading" in refused(letter)
    writer = pypdf.PdfWriter(clone_from=letter)
    writer.encrypt("made up")
    writer.write(tmp_path / "locked.pdf")
    assert "it has a password" in refused(tmp_path / "locked.pdf")
    letter.write_bytes(letter.read_bytes()[:300])
    assert "damaged" in refused(letter)


@pytest.mark.parametrize(
    ("marks", "parts"),
    [
        ("(a) (1) (2) (i) (ii) (b)", "ab"),
        ("(1) (a) (b) (2) (a)", "12"),
        ("a. b. c.", "abc"),
        ("(a) (b) (c) (d) (e) (f) (g) (h) (i) (ii)", "abcdefgh"),
        ("(a) (b) (c) (d) (e) (f) (g) (h) (i) (j)", "abcdefghij"),
        ("(a) (b) (d)", ""),
        ("(a) (b) (a) (b) (c)", ""),
    ],
)
def test_sub_paragraphs_are_listed_only_where_none_can_be_missing(marks, parts):
    assert parts_in("\n".join(f"{mark} Text" for mark in marks.split())) == tuple(parts)


def test_a_cited_sub_paragraph_reaches_to_the_next_of_its_level():
    wording = "(a) One\n(1) Two\n(2) Three\n(b) Four"
    spans = [span_of(cited, wording) for cited in (["a"], ["a", "2"], ["b", "9"], ["z"])]
    assert [wording[start:end] for start, end in spans] == [wording[:-8], "(2) Three\n", "(b) Four", wording]
