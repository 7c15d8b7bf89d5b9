import shutil
from dataclasses import replace

import pytest
from playwright.sync_api import expect, sync_playwright

from checker.model.result import Result
from checker.reports.formats import ReportOptions, render
from checker.reports.shared.order import in_code_order
from tests.checker.project import PACK

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="there is no chromium on the PATH")

GAPPING = "#ECSS-GAPPING--bolts"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--no-sandbox"])


@pytest.fixture
def visit(browser):
    """Opens a local file. The test fails on any console message, dialog or request for something else."""
    pages, trouble = [], []

    def open_file(path, fragment="", **options):
        pages.append(page := browser.new_page(**options))
        page.set_default_timeout(15_000)
        for event in ("console", "pageerror", "dialog"):
            page.on(event, trouble.append)
        page.on("request", lambda it: it.url.startswith((path.as_uri(), "data:")) or trouble.append(it.url))
        page.goto(path.as_uri() + fragment)
        return page

    yield open_file
    for page in pages:
        page.close()
    assert trouble == []


@pytest.fixture(scope="module")
def report(radax_html, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "radax.html"
    path.write_bytes(radax_html)
    return path


@pytest.fixture(scope="module")
def findings(radax):
    return in_code_order(radax).findings


def shown(page):
    return page.locator(".finding:visible").evaluate_all("rows => rows.map(row => row.id)")


def ids(findings):
    return [f"{it.rule}--{it.item}" for it in findings]


def test_the_matrix_filters_and_searches(visit, report, findings):
    page = visit(report)
    page.get_by_label("Status").select_option("not applicable")
    assert shown(page) == ids(it for it in findings if it.status == "not-applicable")
    page.locator("[name=standard]").select_option("practice")
    assert shown(page) == ["RADAX-CONE-SLIP--joint"]
    page.get_by_role("button", name="Show all").click()
    page.locator("[name=item]").select_option("bolts")
    assert shown(page) == ids(it for it in findings if it.item == "bolts")
    page.get_by_role("searchbox").fill("YIELD crushing")
    assert shown(page) == ["ECSS-CRUSHING-YIELD--bolts"]
    expect(page.get_by_role("status")).to_have_text(f"1 of {len(findings)} findings")


def test_the_matrix_sorts_by_margin_with_no_margin_last(visit, report, findings):
    page = visit(report)
    rising = ids(sorted((it for it in findings if it.margin is not None), key=lambda it: it.margin))
    without = ids(it for it in findings if it.margin is None)
    for expected in (rising + without, rising[::-1] + without, ids(findings)):
        page.get_by_role("button", name="Margin").click()
        assert shown(page) == expected


def test_a_row_leads_to_an_input_and_the_input_back_to_its_findings(visit, report, findings, cases):
    page = visit(report)
    row = page.locator(GAPPING)
    row.get_by_role("button", name="Gapping").click()
    expect(row.locator(".chain")).to_contain_text("Margin")
    for name in ("Lowest preload in service", "Lowest preload after tightening", "Lowest torque", "Nominal torque"):
        row.locator(".legend li", has_text=name).get_by_role("link").first.click()
    torque = page.locator("tr.marked")
    line = (cases / "radax-joint/case.yaml").read_text(encoding="utf-8").splitlines().index("    torque: 1.8 N*m") + 1
    expect(torque).to_contain_text("1.8 N·m")
    expect(torque).to_contain_text(f"case.yaml:{line}")
    expect(torque).to_be_in_viewport()
    torque.get_by_role("button").click()
    expect(page.get_by_role("status")).to_contain_text("rest on bolts.torque")
    assert set(shown(page)) >= set(ids(it for it in findings if any(node.path == "bolts.torque" for node in it.trace)))
    assert len(shown(page)) < len(findings)
    assert GAPPING[1:] in shown(page)
    page.go_back()
    expect(torque).to_be_in_viewport()
    expect(torque).to_contain_text("1.8 N·m")


def test_a_link_opens_its_row_even_when_a_filter_hides_it(visit, report):
    page = visit(report, GAPPING)
    expect(page.locator(f"{GAPPING} .trace")).to_be_visible()
    page.locator("[name=item]").select_option("bolts")
    page.locator("#conclusions a[href='#RADAX-INSERT-WALL--joint']").click()
    expect(page.locator("#RADAX-INSERT-WALL--joint .check")).to_be_in_viewport()


def test_the_keyboard_opens_a_row(visit, report):
    page = visit(report)
    page.get_by_role("searchbox").fill("ecss-gapping")
    for _ in ("status", "standard", "item", "show all", "margin", "link", "title"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(f"{GAPPING} .open")).to_have_attribute("aria-expanded", "true")
    expect(page.locator(f"{GAPPING} .check")).to_be_visible()


def test_every_sheet_shows_in_print_and_without_scripts(visit, report):
    expect(visit(report, java_script_enabled=False).locator(f"{GAPPING} .check")).to_be_visible()
    page = visit(report)
    expect(page.locator(f"{GAPPING} .check")).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator(f"{GAPPING} .check")).to_be_visible()


def test_names_stay_text_in_the_page(visit, project, awkward_names):
    project.check("--output", "r.html")
    page = visit(project.folder / "r.html")
    expect(page.locator("h1")).to_have_text(awkward_names[0])
    for name in awkward_names:
        expect(page.locator("#item--sling")).to_contain_text(name)
    assert page.locator("img").evaluate_all("images => images.map(it => it.naturalWidth > 0)") == [True, True]
    page.get_by_role("searchbox").fill("zlutoucky")
    assert shown(page) == ["EYE--sling"]


def test_the_page_fits_a_phone(visit, report):
    page = visit(report, GAPPING, viewport={"width": 375, "height": 700})
    page.locator("details").evaluate_all("parts => parts.forEach(it => it.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.locator("#conclusions").scroll_into_view_if_needed()
    assert (
        page.locator("#conclusions [data-label=Margin]").first.evaluate("it => it.getBoundingClientRect().right") <= 375
    )


def test_a_filtered_list_has_an_address_and_back_returns_to_it(visit, report, findings):
    page = visit(report)
    page.locator("[name=item]").select_option("bolts")
    expected = ids(it for it in findings if it.item == "bolts")
    assert shown(visit(report, "#" + page.url.partition("#")[2])) == expected
    page.locator(f"{GAPPING} .open").click()
    assert page.url.endswith(GAPPING)
    left_at = page.evaluate("scrollY")
    page.evaluate("document.querySelector(\"a[href='#RADAX-INSERT-WALL--joint']\").click()")
    expect(page.locator("[name=item]")).to_have_value("")
    page.go_back()
    expect(page.locator("[name=item]")).to_have_value("bolts")
    page.wait_for_function("top => Math.abs(scrollY - top) < 2", arg=left_at)
    page.goto("about:blank")
    page.go_back()
    expect(page.locator("[name=item]")).to_have_value("bolts")
    assert shown(page) == expected


@pytest.fixture(scope="module")
def aeroplane(check, tmp_path_factory):
    path = tmp_path_factory.mktemp("aeroplane") / "report.html"
    path.write_bytes(render("html", Result((replace(check("two-seater").case, plots=()),)), ReportOptions()))
    return path


def test_a_large_report_is_walked_from_a_paragraph_to_a_cell_and_back(visit, aeroplane):
    page = visit(aeroplane)
    assert page.locator(".step").count() == 0
    page.get_by_role("searchbox").fill("§ 23.341")
    expect(page.locator(".matches")).to_contain_text("23.341", timeout=30_000)
    expect(page.locator(".finding[data-item=wing_spar]:visible").first).to_be_visible()
    page.get_by_role("searchbox").fill("baggage")
    page.locator(".matches").get_by_role("link", name="Baggage", exact=True).first.click()
    expect(page.locator("tr.marked")).to_contain_text("masses.csv:")
    head = page.locator("table:has(tr.marked) th:has(.drives[data-name='balance.masses.mass'])")
    cell = page.locator("tr.marked td").nth(head.evaluate("head => head.cellIndex"))
    cell.click()
    cell.get_by_role("button").click()
    page.reload()
    expect(page.get_by_role("status")).to_contain_text("rest on balance.masses.mass", timeout=30_000)
    expect(page.get_by_role("status")).to_contain_text("its row “Baggage”")
    finding = page.locator(".finding[data-item=wing_spar]:visible:has(strong:not(:empty))").first
    finding.locator(".open").click()
    finding.locator(".trace > summary").click()
    expect(finding.locator(".step").first).to_be_visible(timeout=30_000)


def test_the_checklist_leads_to_the_report_and_fits_a_phone(visit, project, cli):
    project.append('clauses: {"1": Webbing, "2": Eyes, "3": Proof, "4": Labels, "9": Stitching}', PACK)
    project.check("--output", "r.html")
    cli("checklist", "case.yaml", "--output", "c.html", "--report", "r.html")
    page = visit(project.folder / "c.html", "#paragraph--house--2", viewport={"width": 390, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.locator(":target").get_by_role("link").last.get_attribute("href") == "r.html#EYE--sling"
    for box in page.get_by_role("checkbox").all():
        box.uncheck()
    expect(page.locator(".subpart")).to_be_hidden()
