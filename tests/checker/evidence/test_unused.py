"""Nothing that a case supplies is passed over in silence."""

import datetime
import shutil
from pathlib import Path

import pytest

from tests.checker.project import PACK

SLING = "rules/kinds/sling.yaml"


def list_burst_test(project, outcome):
    entry = f"{{type: test, reference: TR-3, revision: A, date: 2024, outcome: {outcome}}}"
    project.edit("evidence:\n", f"evidence:\n  burst: {entry}\n")


def test_a_failed_test_that_no_finding_uses_fails_the_case_until_it_is_waived(project):
    list_burst_test(project, "fail")
    assert project.check("--allow-open", "--output", "r.html", "--output", "r.xlsx").exit_code == 1
    project.waive("FAILED-EVIDENCE", None)
    project.edit("item: sling", "item: burst")
    assert project.check().exit_code == 0


def test_other_unused_evidence_is_named(project):
    list_burst_test(project, "pass")
    outcome = project.check()
    assert (outcome.exit_code, "no finding uses evidence burst" in outcome.stdout) == (0, True)


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        *(("TR-2", text, "open") for text in ("TBD", "t.b.c.", "TR-XXX", "n/a", "'?'", "<report>", "To be issued")),
        ("revision: B", "revision: TBD", "open"),
        ("revision: B", "revision: '-'", "pass"),
        ("revision: B", "revision: X", "pass"),
        ("TR-2", "Testbdays 2", "pass"),
        ("2024-03-02", "2030-07-01", "open"),
        ("2024-03-02", "2031", "open"),
        ("2024-03-02", "2030-06-30", "pass"),
        ("2024-03-02", "2030-06", "pass"),
    ],
)
def test_a_placeholder_or_a_future_date_has_not_passed_yet(project, old, new, status):
    project.edit(old, new)
    project.seal()
    assert project.finding("PROOF", date=datetime.date(2030, 6, 30)).status == status


@pytest.mark.parametrize(("old", "new"), [("Stress office", "TBD"), ("2024-03-03", "2999-01-01")])
def test_such_a_confirmation_does_not_count(project, old, new):
    project.edit(old, new)
    assert project.finding("STRESS", require_source="text").status == "open"


@pytest.mark.parametrize("old", ["Chief engineer", "One lift only"])
def test_a_waiver_with_a_placeholder_waives_nothing(project, old):
    project.waive()
    project.edit(old, "TBD")
    assert project.finding("STRESS", "sling.strength=160 MPa").status == "fail"


def override(project, value, parameter="factor", reason="Trial"):
    project.append(f"overrides: [{{standard: house, parameter: {parameter}, value: {value}, reason: {reason}}}]")
    return project.check()


def test_an_override_with_a_placeholder_for_its_reason_is_open(project):
    assert override(project, 1.5, reason="TBD").exit_code == 3


@pytest.mark.parametrize(
    ("parameter", "value", "message"),
    [("factor", -2, "at least 1"), ("factor", 0.9, "at least 1"), ("heavy", "-1 kg", "at least 0")],
)
def test_an_override_is_held_to_the_range_that_its_parameter_implies(project, parameter, value, message):
    assert message in override(project, value, parameter).stderr


@pytest.mark.parametrize(("value", "exit_code"), [(0.9, 0), (3.1, 2)])
def test_a_declared_range_stands_in_place_of_the_implied_one(project, value, exit_code):
    project.edit("value: 2,", "value: 2, min: 0.5, max: 3,", PACK)
    assert override(project, value).exit_code == exit_code


@pytest.mark.parametrize(
    ("require", "limit", "exit_code"),
    [
        ("hot - cold <= limit", "40 degC", 2),
        ("rise <= limit", "40 degC", 2),
        ("hot - cold <= limit", "40 K", 1),
        ("rise + cold <= limit", "90 degC", 0),
        ("hot <= limit", "360 K", 0),
    ],
)
def test_a_temperature_difference_is_never_compared_with_a_point_on_a_scale(project, require, limit, exit_code):
    project.edit("inputs:\n", "inputs:\n  hot: {unit: degC}\n  cold: {unit: degC}\n  rise: {unit: K}\n", SLING)
    project.edit("    area:", "    hot: 80 degC\n    cold: 20 degC\n    rise: 60 K\n    area:")
    project.edit("parameters:\n", f"parameters:\n  limit: {{value: {limit}, clause: '1', source: text}}\n", PACK)
    project.edit("stress <= strength", require, PACK)
    assert project.check().exit_code == exit_code


def test_a_difference_is_not_overridden_by_a_point_on_a_scale(project):
    project.edit("parameters:\n", "parameters:\n  rise: {value: 40 K, clause: '1', source: text}\n", PACK)
    assert "use K or degR" in override(project, "40 degC", "rise").stderr


def test_a_standard_with_only_findings_that_do_not_apply_has_checked_nothing(project):
    Path("rules/yard").mkdir()
    rule = "id: Y, clause: '1', title: T, source: text, applies_to: sling, means: test, when: batch == 'none'"
    Path("rules/yard/pack.yaml").write_text(f"{{standard: yard, edition: '1', rules: [{{{rule}}}]}}")
    project.edit("[house]", "[house, yard]")
    assert project.finding("UNCHECKED-STANDARD").status == "open"


@pytest.mark.parametrize("name", ["Case.yaml", "case.yml", "WING.CASE.YAML"])
def test_a_case_is_found_in_any_letter_case_and_through_a_link(project, tmp_path, name):
    other = shutil.copytree(project.folder, tmp_path / "other")
    (other / "case.yaml").rename(other / name)
    Path("linked").symlink_to(other)
    Path("loop").symlink_to(tmp_path)
    assert len(project.cli("check", ".", "--format", "json").json()["cases"]) == 2


def test_a_file_that_reads_like_a_case_under_another_name_is_named(project):
    shutil.copy("case.yaml", "case-2.yaml")
    assert project.cli("check", ".").stderr.startswith("case-2.yaml: not checked")
