"""What the HTML and the PDF report say. The sling's margins are worked by hand in tests/checker/project.py."""

import base64
import hashlib
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree
from pypdf import PdfReader

from checker.reports.formats import ReportOptions, render
from tests.checker.project import PACK
from tests.checker.reports.calculator import page_of

HEAVY = ("--set", "box.mass=200 kg")


def squeezed(text):
    return "".join(text.split())


def pages_of(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.fixture(params=["html", "pdf"])
def says(request, project):
    """Asserts that the report holds each text, however its lines are broken."""

    def assert_says(texts, *arguments):
        report = project.check("--format", request.param, *arguments).stdout_bytes
        whole = page_of(report).text_content() if request.param == "html" else "".join(pages_of(report))
        assert [text for text in texts if squeezed(text) not in squeezed(whole)] == []

    return assert_says


def test_a_report_says_what_the_verdict_rests_on(says, project):
    project.waive()
    project.append('clauses: {"1": Webbing, "2": Eyes, "3": Proof, "4": Labels, "9": Stitching}', PACK)
    digest = hashlib.sha256(Path("pulls.csv").read_bytes()).hexdigest()
    texts = ["waived", "One lift only", "Chief engineer", "TR-2, revision B", "stale", "9 Stitching", "Stress office"]
    says([*texts, "Set on the command line: box.mass=200 kg", "pulls.csv", digest, "It approves nothing"], *HEAVY)


def test_a_report_shows_changes_against_a_baseline(says, project):
    project.report("old.json")
    says(["old.json", "Regression", "box.mass", "100 kg", "200 kg"], "--baseline", "old.json", *HEAVY)


def test_an_error_and_a_floor_on_margins_are_explained(says):
    says(["division by zero", "Every margin below 0.3 fails"], "--set", "sling.area=0 mm2", "--min-margin", "0.3")


def test_us_units_reach_the_matrix_and_the_inputs(says):
    says(["43.51 ksi", "220.462 lb"], "--units", "us")  # 300 / 6.894757 and 100 / 0.45359237


def test_names_stay_text(says, awkward_names):
    says(awkward_names)


def test_control_characters_are_spelt_out(says, project):
    project.edit("name: Lifting sling (illustrative)", 'name: "a\\x07b"')
    says(["a\\x07b"])


def test_several_cases_share_one_report(says, project):
    shutil.copy("case.yaml", "twin.yaml")
    says(["2 cases", "case.yaml", "twin.yaml"], "twin.yaml")


def test_the_pdf_can_be_signed_and_has_numbered_pages(project):
    project.append("document: {number: SR-104, revision: C}")
    pages = pages_of(project.check("--format", "pdf").stdout_bytes)
    for word in ("Prepared", "Checked", "Approved", "Signature", "Contents", "Conclusions", "Compliance matrix"):
        assert word in pages[0]
    for number, page in enumerate(pages, 1):
        assert "SR-104, revision C" in page
        assert f"Page {number} of {len(pages)}" in page


def test_an_input_in_the_pdf_is_a_link_away_from_the_step_that_reads_it(radax):
    pdf = PdfReader(io.BytesIO(render("pdf", radax, ReportOptions())))
    texts = [squeezed(page.extract_text()) for page in pdf.pages]
    step = next(at for at, text in enumerate(texts) if "(1+6%)×1.8N·m=1.908N·m" in text)
    torque = next(at for at, text in enumerate(texts) if "Nominaltorque" in text)
    destinations = (link.get_object()["/Dest"] for link in pdf.pages[step]["/Annots"])
    targets = [found[0] for found in destinations if not isinstance(found, str)]  # a section's has a name
    assert {step, torque} <= {pdf.get_page_number(target.get_object()) for target in targets}


def test_defaults_are_listed(radax_html):
    assert "Tightening section: minor" in page_of(radax_html).get_element_by_id("defaults").text_content()


def test_a_plot_keeps_names_as_text_and_follows_the_units(project, awkward_names):
    page = page_of(project.check("--format", "html", "--units", "us").stdout_bytes)
    drawing = etree.fromstring(base64.b64decode(page.xpath("//img/@src")[-1].partition(",")[2]))
    assert {*awkward_names, "F [lbf]", "_a"} <= set(drawing.itertext())


def test_two_processes_write_the_same_bytes(cases, tmp_path):
    formats = ("html", "pdf", "xlsx", "csv", "reqif")
    for run, zone in enumerate(("UTC", "Asia/Tokyo")):
        outputs = [f"--output={tmp_path}/{run}.{name}" for name in formats]
        command = [sys.executable, "-m", "checker", "check", "cases/bolt-group", *outputs]
        environment = {**os.environ, "PYTHONHASHSEED": str(run), "TZ": zone}
        subprocess.run(command, cwd=cases.parent, env=environment, capture_output=True, check=True)
    for name in formats:
        assert (tmp_path / f"0.{name}").read_bytes() == (tmp_path / f"1.{name}").read_bytes(), name


def test_the_matrix_names_the_evidence_behind_a_pass_without_numbers(project):
    assert 'class="reason">evidence proof<' in project.check("--format", "html").stdout


def test_a_projects_own_rules_are_cited_by_their_plain_path(project):
    project.edit("rules: [rules]", "rules: [rules/../rules]")
    assert ">rules/house/pack.yaml:8<" in project.check("--format", "html").stdout.replace("<wbr>", "")
