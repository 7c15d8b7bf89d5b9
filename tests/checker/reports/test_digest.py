"""The terminal's short form of a large case."""

import re
from dataclasses import replace

import pytest

from checker.model.findings import Status
from checker.model.reasons import Reason
from checker.model.result import Result
from checker.reports.formats import ReportOptions, render
from checker.reports.terminal.console import as_text
from checker.reports.terminal.digest import needs_attention
from checker.reports.terminal.matrix import matrix

SOUND = {"load": "800 N", "area": "4 mm2", "strength": "250 MPa"}


@pytest.fixture
def printed(strap):
    """Straps of 1000 N under these loads. One without a load is open."""

    def run(loads, detail=None):
        items = {
            f"s{at}": {"kind": "strap", **SOUND, "load": f"{load} N"} if load else {"kind": "strap"}
            for at, load in enumerate(loads)
        }
        case = strap("stress <= strength", SOUND, items=items)
        return as_text(matrix(Result((case,)), ReportOptions(detail=detail)), 80)

    return run


def test_the_worst_failure_comes_first_and_every_finding_is_counted(printed):
    text = printed([500] * 200 + [None] * 40 + list(range(1001, 1100)) + [2000])
    assert text.split("\n\n")[1].splitlines()[:4] == [
        "Needs attention",
        "  fail R (s339), margin -0.500",
        "       T",
        "       500 MPa, where it must be at most 250 MPa",
    ]
    assert "  fail 92 more: R (92)\n" in text
    assert "  open 32 more: R (32)\n" in text
    assert "The other 326 items: 85 fail, 40 open, 201 pass\n" in text
    assert len(text.splitlines()) < 100


def test_findings_with_one_reason_share_an_entry(printed):
    assert "  fail R (s0, s1, s2 and 37 more), margin -0.200\n" in printed([1250] * 40)


@pytest.mark.parametrize(
    ("count", "detail", "is_whole"), [(29, None, True), (30, None, False), (30, "full", True), (1, "summary", False)]
)
def test_the_whole_matrix_is_printed_for_a_small_case_or_on_request(printed, count, detail, is_whole):
    text = printed([500] * count, detail)
    assert text.count("≤ 250 MPa") == (count + 1 if is_whole else 0)
    assert ("`--detail full`" in text) != is_whole


def test_a_text_file_keeps_the_whole_matrix_unless_less_is_asked_for(strap):
    items = {f"s{at}": {"kind": "strap", **SOUND} for at in range(40)}
    result = Result((strap("stress <= strength", SOUND, items=items),))
    assert render("table", result, ReportOptions()).decode().count("≤ 250 MPa") == 41
    assert "≤ 250 MPa" not in render("table", result, ReportOptions(detail="summary")).decode()


def test_stale_evidence_comes_before_missing_inputs_and_those_before_awaited_evidence(strap):
    case = strap("stress <= strength", SOUND)
    kinds = [*["evidence-needed"] * 3, *["missing"] * 2, "evidence-stale"]
    findings = [replace(case.findings[0], status=Status.OPEN, reasons=(Reason.of(it, it),)) for it in kinds]
    text = as_text(needs_attention(replace(case, findings=tuple(findings))))
    assert [it for it in text.split() if it in kinds] == ["evidence-stale", "missing", "evidence-needed"]


def test_a_large_example_names_its_failures_and_their_defaults_and_counts_its_paragraphs(cli, cases):
    text = cli("check", cases / "light-aeroplane").stdout
    assert "\nNeeds attention\n  fail FAR-RESTRAINT-EMERGENCY (battery)" in text
    assert "       this rests on the default of project_factor (1)\n" in text
    assert re.search(r"`showcomply checklist` lists them\)\n  ul-2: \d+ open\n", text)
    assert "(mount, far-23 and cs-vla)" in " ".join(text.split())
    assert len(text.splitlines()) < 100


@pytest.mark.parametrize("width", [60, 80, 119, 120])
def test_no_figure_of_the_matrix_is_cut_at_any_width(radax, width):
    lines = as_text(matrix(radax, ReportOptions()), width).splitlines()
    assert max(map(len, lines)) <= width
    assert sum(bool(re.search(r"[≤≥>] [\d.]+ \S+ +(\d\.\d{3} +)?pass$", line)) for line in lines) == 18
