"""The order, the depths and the engineer's own content. The sling's margins are worked in tests/checker/project.py."""

import io
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from checker.reports.formats import ReportOptions, render
from tests.checker.reports.calculator import page_of


def text_of(report, form):
    if form == "html":
        return " ".join(page_of(report).find("body/main").text_content().split())
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(report)).pages).split())


@pytest.fixture(params=["html", "pdf"])
def written(request, project):
    return lambda *options: text_of(project.check("--format", request.param, *options).stdout_bytes, request.param)


@pytest.fixture(scope="module")
def example_pdf(check):
    return lambda example: PdfReader(io.BytesIO(render("pdf", check(example).result, ReportOptions())))


def test_the_bookmarks_follow_the_order_of_a_stress_report(example_pdf):
    outline = example_pdf("radax-joint").outline
    assert [it.title for it in outline if not isinstance(it, list)] == [
        "Revision record", "1 Scope and references", "2 Conclusions", "3 Tables for delivery", "4 Rocket", "5 Joint",
        "6 Bolts", "7 Assumptions", "8 Evidence", "9 Open points", "A Compliance matrix",
        "B Materials and standard parts", "C Hashes", "D List of symbols",
    ]  # fmt: skip


@pytest.mark.parametrize("detail", ["summary", "report", "full"])
def test_no_depth_hides_a_failure_an_open_finding_a_default_a_waiver_or_an_override(project, written, detail):
    project.waive(margin=-0.5)
    project.append("overrides: [{standard: house, parameter: factor, value: 2.5, reason: Agreed with the owner}]")
    project.edit("value: 1500 N", "value: 600 N")
    text = written("--detail", detail, "--set", "box.mass=200 kg")
    open_points = text[text.rindex("Open points") :]
    assert all(it in open_points for it in ("Webbing holds", "waived", "Eye holds", "fail", "Proof test", "open"))
    assert all(it in text for it in ("while it is lifted: 10 m/s²", "One lift only", "Agreed with the owner"))


def test_each_depth_adds_to_the_one_before(written):
    summary, report, full = (written("--detail", it) for it in ("summary", "report", "full"))
    assert ["0.250" in it for it in (summary, report, full)] == [True, True, True]
    assert ["Required:" in it for it in (summary, report, full)] == [False, True, True]
    assert ["Applies if:" in it for it in (summary, report, full)] == [False, False, True]


def test_a_solvers_method_is_told_once(example_pdf):
    text = " ".join(" ".join(page.extract_text() for page in example_pdf("light-aeroplane").pages).split())
    assert text.count("Names the two load factors at a speed as corners") == 1
    assert "Method of C" in text


def test_the_engineers_content_is_shown_as_text_and_picture(project, written):
    Image.new("RGB", (40, 20), "red").save("eye.png")
    project.append(
        "document: {revision: B, prepared: Stress office, logo: eye.png, references: [Loads report 7],"
        " revisions: [{revision: B, date: 2024-01-02, change: Wider eye}]}"
    )
    own = """text: 'Sewn *twice*. <b>x</b> #read("x")'\n    figures: [{file: eye.png, caption: The eye}]"""
    project.edit("area: 10 mm2", f"area: {{value: 10 mm2, source: drawing 12-100}}\n    {own}")
    text = written()
    said = ("Wider eye", "Loads report 7", "twice", '<b>x</b> #read("x")', ". The eye", "drawing 12-100")
    assert [it for it in said if it not in text] == []


def test_a_letter_that_the_fonts_lack_gives_a_warning(project, caplog):
    project.edit("name: Lifting sling (illustrative)", "name: Příliš 吊索")
    project.check("--output", "r.pdf")
    assert "U+540A" in caplog.text
    assert "ř" not in caplog.text
    assert Path("r.pdf").exists()


def test_margins_are_given_for_each_place(project):
    """The sling's pulls are no load cases, so each is a place. The lowest margin is worked in project.py."""
    page = page_of(project.check("--format", "html").stdout_bytes)
    (table,) = page.xpath("//section[h3='Margins by place']//table")
    margins = {row[0].text: float(row[1].text) for row in table.xpath("tbody/tr")}
    assert len(margins) > 1
    assert min(margins.values()) == 0.25
