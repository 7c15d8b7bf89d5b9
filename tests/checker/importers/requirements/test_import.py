"""`showcomply import`. Every wording here is made up."""

import zipfile

import openpyxl
import pytest

from checker import InputRefused
from checker.importers.requirements import read_requirements
from checker.model.problems import Location
from checker.reading.rules.library import Library
from tests.checker.listed_project import listed_fixture, project_fixture  # noqa: F401

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
TOPICS = [
    ("CS 99.10 Straps", "CS (Certification specification);", ["(a)\tA strap holds.", "(b)\tIt is <b> & dry."]),
    ("AMC1 99.10 Straps", "AMC to CS (Acceptable means of compliance to certification specification);", ["Pull."]),
    ("CS 99.20 Hooks", "CS (Certification specification);", ["A hook closes."]),
    ("CS 99.30 (Reserved)", "CS (Certification specification);", []),
]
LIST = 'Number,Title,Text,MoC\n1,Straps,"A strap holds,\nand is dry.","2, 4"\n1.10,Hooks,A hook closes.,MC7\n'
READ = [("1", "Straps", "A strap holds,\nand is dry.", ("MC2", "MC4")), ("1.10", "Hooks", "A hook closes.", ("MC7",))]


def easy_access(topics=TOPICS):
    """As EASA lays it out: a table of contents, and a Word document with a content control for each topic."""

    def paragraph(text):
        runs = text.replace("&", "&amp;").replace("<", "&lt;").replace("\t", "</w:t><w:tab/><w:t>")
        return f"<w:p><w:r><w:t>{runs}</w:t></w:r></w:p>"

    decision = '<w:p><w:pPr><w:pStyle w:val="Dxshortdesc"/></w:pPr><w:r><w:t>ED Decision</w:t></w:r></w:p>'
    contents = "".join(
        f'<er:topic sdt-id="{at}" source-title="{title}" TypeOfContent="{kind}" AmendedBy="Amendment 2;"/>'
        for at, (title, kind, _) in enumerate(topics)
    )
    bodies = "".join(
        f'<w:sdt><w:sdtPr><w:id w:val="{at}"/></w:sdtPr><w:sdtContent>{paragraph(title)}{decision}'
        f"{''.join(map(paragraph, lines))}</w:sdtContent></w:sdt>"
        for at, (title, _, lines) in enumerate(topics)
    )
    return (
        f'<package xmlns:w="{WORD}" xmlns:er="http://www.easa.europa.eu/erules-export">'
        '<er:document source-title="Easy Access Rules for Slings (CS-99)"><er:toc>'
        f'<er:heading title="SUBPART A — LIFTING GEAR"/>{contents}</er:toc></er:document>{bodies}</package>'
    )


def read(path):
    return [(it.clause, it.title, it.wording, it.means) for it in read_requirements(path).paragraphs]


def said(outcome):
    return " ".join(outcome.output.split())


@pytest.fixture
def imported(cli, tmp_path):
    """What the command said, and the index that a case then gets."""

    def run(file, standard, *options):
        outcome = cli("import", file, tmp_path / "own", "--standard", standard, *options)
        assert outcome.exit_code == 0, outcome.output
        return said(outcome), Library([tmp_path / "own"]).pack(standard, Location("test")).index

    return run


def test_easy_access_xml_gives_the_requirements_and_names_what_it_passes_over(write):
    listed = read_requirements(write("rules.xml", easy_access()))
    assert [(it.clause, it.title, it.wording, it.reserved) for it in listed.paragraphs] == [
        ("99.10", "Straps", "(a) A strap holds.\n(b) It is <b> & dry.", False),
        ("99.20", "Hooks", "A hook closes.", False),
        ("99.30", "Reserved", "", True),
    ]
    assert {it.subpart for it in listed.paragraphs} == {"Subpart A – Lifting gear"}
    assert (listed.standard, listed.edition, listed.passed_over) == ("CS-99", "Amendment 2", ["AMC (1)"])


def test_it_is_read_from_the_archive_that_it_comes_in(write, tmp_path):
    with zipfile.ZipFile(tmp_path / "rules.zip", "w") as archive:
        archive.writestr("rules.xml", easy_access())
    assert read(tmp_path / "rules.zip") == read(write("rules.xml", easy_access()))


def test_a_formula_is_marked_and_not_dropped(write):
    formula = '<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"/>'
    text = easy_access().replace("closes.</w:t>", f"closes.</w:t>{formula}")
    assert read(write("rules.xml", text))[1][2] == "A hook closes. [formula or figure: see the original]"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (LIST, "utf-8"),
        (LIST.replace("\n", "\r\n"), "utf-8-sig"),
        ("Our list\n\n" + LIST + ",,,\n", "utf-16"),
        (
            'ID;Name;Requirement;Means\n1;Straps;"A strap holds,\nand is dry.";MC2/MC4\n1.10;Hooks;A hook closes.;7\n',
            "cp1252",
        ),
    ],
)
def test_a_csv_list_is_read_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "list.csv").write_bytes(text.encode(encoding))
    assert read(tmp_path / "list.csv") == READ


def test_a_number_in_a_workbook_is_read_as_it_is_shown(tmp_path):
    book = openpyxl.Workbook()
    for row in [("Paragraph", "Title", "Wording", "Means"), (1, *READ[0][1:3], "2 4"), (1.1, *READ[1][1:3], 7)]:
        book.active.append(row)
    book.active["A3"].number_format = "0.00"
    book.save(tmp_path / "list.xlsx")
    assert read(tmp_path / "list.xlsx") == READ


def test_rows_for_sub_paragraphs_are_joined(write):
    text = "number,title,text\n301,Loads,\n301(a),,First.\n301 (b)(1),,Second.\n"
    assert read(write("list.csv", text)) == [("301", "Loads", "(a) First.\n(b)(1) Second.", ())]


def test_reqif_from_a_requirements_tool_is_read_in_the_order_of_its_specification(write):
    def text(definition, value):
        named = f"<DEFINITION><REF>{definition}</REF></DEFINITION>"
        return f'<ATTRIBUTE-VALUE-STRING THE-VALUE="{value}">{named}</ATTRIBUTE-VALUE-STRING>'

    marked_up = (
        "<ATTRIBUTE-VALUE-XHTML><DEFINITION><REF>text</REF></DEFINITION><THE-VALUE>"
        "<div><p>A strap <b>holds</b>.</p><p>It is\n dry.</p></div></THE-VALUE></ATTRIBUTE-VALUE-XHTML>"
    )
    objects = {
        "b": text("id", "R-2") + text("name", "Hooks"),
        "a": text("id", "R-1") + text("name", "Straps") + marked_up,
        "h": text("id", "R-0") + text("chapter", "Lifting gear"),
    }
    names = {"id": "ReqIF.ForeignID", "name": "ReqIF.Name", "text": "ReqIF.Text", "chapter": "ReqIF.ChapterName"}
    file = write(
        "list.reqif",
        '<REQ-IF xmlns="http://www.omg.org/spec/ReqIF/20110401/reqif.xsd">'
        + "".join(f'<ATTRIBUTE-DEFINITION-STRING IDENTIFIER="{key}" LONG-NAME="{it}"/>' for key, it in names.items())
        + "".join(f'<SPEC-OBJECT IDENTIFIER="{key}"><VALUES>{it}</VALUES></SPEC-OBJECT>' for key, it in objects.items())
        + "".join(
            f"<SPEC-HIERARCHY><OBJECT><SPEC-OBJECT-REF>{it}</SPEC-OBJECT-REF></OBJECT></SPEC-HIERARCHY>" for it in "hab"
        )
        + "</REQ-IF>",
    )
    assert read(file) == [("R-1", "Straps", "A strap holds.\nIt is dry.", ()), ("R-2", "Hooks", "", ())]
    assert read_requirements(file).paragraphs[1].subpart == "Lifting gear"


@pytest.mark.parametrize("extension", ["csv", "xlsx", "reqif"])
def test_a_checklist_that_we_wrote_can_be_imported(listed, extension):
    assert listed.cli("checklist", "case.yaml", "-o", f"list.{extension}").exit_code == 0
    found = read(listed.project.folder / f"list.{extension}")
    assert [(clause, title) for clause, title, *_ in found] == [(it.clause, it.title) for it in listed.rows().values()]


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("list.csv", "a,b\n1,2\n", 1, "head one column 'number'"),
        ("list.csv", "number,title\n1,A\n1,B\n", 3, "already listed"),
        ("list.csv", "number,title\n1,A\n,B\n", 3, "has no number"),
        ("list.csv", "number,title\n-,-\n1,A\n", 2, "has no number"),
        ("list.csv", "number,title\n1,A, and more\n", 2, "in quotes"),
        ("list.csv", 'number,title\n1,"A\n2,B\n', 2, "close each quote"),
        ("list.csv", "number,title,means\n1,A,test\n", 2, "MC0 to MC9"),
        ("list.csv", "number,title\n", None, "holds no requirement"),
        ("list.xml", "<a>\n<b></a>", 2, "not valid XML"),
        ("list.xml", "<a/>", None, "neither Easy Access XML nor ReqIF"),
        ("list.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', None, "declares entities"),
        ("list.xml", easy_access().replace('w:val="2"', 'w:val="7"'), None, "is missing"),
        ("list.xlsx", "number,title", None, "no XLSX workbook"),
        ("list.doc", "Text", None, "Easy Access XML, or a list"),
    ],
    ids=lambda it: str(it)[:24],
)
def test_a_bad_list_is_refused_with_its_line_and_the_mend(write, name, text, line, words):
    with pytest.raises(InputRefused) as refused:
        read_requirements(write(name, text))
    (problem,) = refused.value.problems
    assert (problem.location.line, words in problem.message) == (line, True)


def test_a_new_standard_gets_an_index_and_a_checklist(cli, write, tmp_path, copy_of):
    assert cli("import", write("rules.xml", easy_access()), tmp_path / "own").exit_code == 0
    case = copy_of("static-test", ("basis: [", "rules: [../own]\nbasis: [cs-99, "))
    outcome = cli("check", case, "--format", "json")
    rows = [(it["clause"], it["status"]) for it in outcome.json()["cases"][0]["checklist"][:3]]
    assert (outcome.exit_code, rows) == (3, [("99.10", "open"), ("99.20", "open"), ("99.30", "not-applicable")])


def test_a_plain_list_is_not_taken_for_the_whole_standard_unless_the_project_says_so(imported, write):
    assert not imported(write("list.csv", LIST), "slings")[1].complete
    assert imported(write("list.csv", LIST), "slings", "--complete")[1].complete


def test_a_second_import_keeps_the_rules_that_the_project_has_written(imported, write, tmp_path):
    imported(write("list.csv", LIST), "slings")
    pack = write("own/slings/pack.yaml", "standard: slings\nedition: mine\n")
    imported(write("list.csv", LIST), "slings")
    assert "mine" in pack.read_text()


OWN = """number,title,text
CS-VLA 303,Safety factor,Made-up words.
CS-VLA 304,Unknown to us,More.
CS-VLA 305,Strength and deformation,Hold it for a while.
"""


def test_a_bundled_standard_gets_the_wording_and_the_differences_are_listed(imported, write):
    text, index = imported(write("list.csv", OWN), "cs-vla")
    assert "304 Unknown to us: ours lacks it" in text
    assert "303: ours has the title 'Factor of safety', and yours 'Safety factor'" in text
    assert "305:" not in text
    clauses = list(index.paragraphs)
    assert clauses[clauses.index("301") :][:5] == ["301", "303", "304", "305", "307"]
    assert (index.complete, index.wording("303(a)"), index.paragraphs["305"].means) == (
        False,
        "Made-up words.",
        ("MC2", "MC4"),
    )


def test_a_short_list_cannot_take_paragraphs_out_of_a_complete_index(imported, write):
    _, index = imported(write("list.csv", "number,title\n§ 23.303,Factor of safety\n"), "far-23", "--complete")
    assert len(index.paragraphs) == 377


def test_a_whole_list_replaces_a_guessed_index_but_keeps_what_the_rules_cite(imported, write):
    text, index = imported(write("list.csv", OWN), "cs-vla", "--complete")
    assert "1301 Function and installation: yours lacks it" in text
    assert ("1301" in index.paragraphs, "333" in index.paragraphs, index.complete) == (False, True, True)


def test_the_list_of_another_standard_is_refused(cli, write, tmp_path):
    outcome = cli("import", write("list.csv", LIST), tmp_path / "own", "--standard", "far-23")
    assert (outcome.exit_code, "give it a new name" in said(outcome), (tmp_path / "own").exists()) == (2, True, False)


@pytest.mark.parametrize(
    "command",
    [
        ("explain", "CASE", "VLA-TEST-ULTIMATE-HOLD"),
        ("check", "CASE", "--format", "html"),
        ("checklist", "CASE", "-o", "list.html"),
        ("rules", "cs-vla"),
    ],
    ids=lambda it: it[0],
)
def test_reports_show_the_wording_beside_the_rule(cli, imported, write, cases, tmp_path, monkeypatch, command):
    imported(write("list.csv", OWN), "cs-vla")
    monkeypatch.chdir(tmp_path)
    outcome = cli(*(cases / "static-test" if it == "CASE" else it for it in command), "--rules", "own")
    assert "Hold it for a while." in ((tmp_path / "list.html").read_text() if "-o" in command else outcome.stdout)


def test_documents_for_all_the_imported_sub_paragraphs_show_their_paragraph(cli, check, write, tmp_path):
    cli("import", write("spec.csv", "number,text\n4.1(a),It holds\n4.1(b),It is labelled\n"), tmp_path / "own")
    case = """
        format: 1
        name: Wing
        rules: [own]
        basis: [spec]
        items: {wing: {kind: wing_load, mass: 450 kg}}
        evidence:
          report: {type: test, reference: R-1, revision: A, date: 2024, outcome: pass, shows: [CLAIMS]}
    """
    for claims, status in [("{clause: 4.1(a)}", "open"), ("{clause: 4.1(a)}, {clause: 4.1(b)}", "shown")]:
        cli("seal", path := write("case.yaml", case.replace("CLAIMS", claims)))
        assert [row.status for row in check(path).case.checklist] == [status]
