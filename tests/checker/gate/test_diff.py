import json
import shutil

import pytest

from checker.gate.regressions import regression_of
from checker.gate.stored.model import StoredFinding
from tests.checker.project import PACK

WEAK = ("--set", "sling.strength=160 MPa")


def changes(project, *options, old="old.json", new="case.yaml"):
    outcome = project.cli("diff", old, new, "--format", "json", *options)
    found = outcome.json()["changes"]
    assert outcome.exit_code == (1 if found["regressions"] else 0)
    return found


def regressions(project, *options, **sides):
    found = changes(project, *options, **sides)["findings"]
    return {it["rule"] or it["item"]: it["regression"] for it in found if it["regression"]}


def test_more_torque_is_a_regression_that_names_the_torque(cli, cases, tmp_path):
    old, new = tmp_path / "old.json", tmp_path / "new.json"
    cli("check", cases / "radax-joint", "--output", old)
    cli("check", cases / "radax-joint", "--set", "bolts.torque=2.5 N*m", "--output", new)
    table, markdown = cli("diff", old, new), cli("diff", old, new, "--format", "markdown")
    assert (table.exit_code, markdown.exit_code) == (1, 1)
    assert "bolts.torque: 1.8 N·m → 2.5 N·m" in table.stdout
    assert "| bolts.torque | 1.8 N·m | 2.5 N·m |" in markdown.stdout
    assert max(map(len, table.stdout.splitlines())) <= 80
    assert [cli("diff", it, it).exit_code for it in (old, new)] == [0, 0]


@pytest.mark.parametrize("old", [None, "pass", "fail", "open", "error", "waived", "not-applicable"])
@pytest.mark.parametrize("new", ["pass", "fail", "open", "error", "waived", "not-applicable"])
def test_every_new_fail_error_or_open_blocks_and_no_known_one_does(old, new):
    regression = regression_of(old and StoredFinding(status=old, margin=None), StoredFinding(status=new, margin=None))
    assert regression == (f"new {new}" if new in ("fail", "error", "open") and new != old else None)


@pytest.mark.parametrize(
    ("before", "after", "blocks"),
    [
        ({}, {"margin": -0.2001}, True),
        ({}, {"margin": -0.2 - 1e-15}, False),
        ({}, {"margin": -0.1}, False),
        ({}, {"margin": None}, True),
        ({}, {"failing_rows": 2}, True),
        ({}, {"incomplete": True}, True),
        ({"margin": -1.0}, {"margin": -1.0, "actual": 6.0}, True),
        ({"margin": -1.0}, {"margin": -1.0, "actual": 4.0}, False),
    ],
)
def test_a_known_failure_blocks_when_it_gets_worse(before, after, blocks):
    known = {"status": "fail", "margin": -0.2, "actual": 5.0, "limit": 0.0, "failing_rows": 1, "incomplete": False}
    assert bool(regression_of(StoredFinding(**known | before), StoredFinding(**known | after))) == blocks


def test_each_finding_names_only_the_inputs_that_moved_it(project):
    project.report("old.json")
    project.edit("mass: 100 kg", "mass: 120 kg")
    project.edit("swing,1200", "swing,1250", "pulls.csv")
    found = {it["rule"]: it for it in changes(project)["findings"]}
    assert found["STRESS"]["causes"] == [{"name": "box.mass", "old": "100 kg", "new": "120 kg"}]
    assert found["EYE"]["causes"] == [{"name": "sling.pulls.force[swing]", "old": "1200 N", "new": "1250 N"}]
    assert [it["name"] for it in found["PROOF"]["causes"]] == ["box.mass", "evidence proof"]
    assert (found["STRESS"]["old_margin"], found["STRESS"]["new_margin"]) == pytest.approx((0.5, 0.25))


def test_a_default_that_is_replaced_and_a_long_table_are_causes(project):
    project.append("\n".join(f"c{index},3.3" for index in range(200)), "pulls.csv")
    project.report("old.json")
    project.append("snatch,1400", "pulls.csv")
    project.report("new.json", "--set", "box.acceleration=12 m/s2")
    found = {it["rule"]: it["causes"] for it in changes(project, new="new.json")["findings"]}
    assert found["STRESS"] == [{"name": "box.acceleration", "old": "10 m/s²", "new": "12 m/s²"}]
    assert [it["name"] for it in found["EYE"]] == ["sling.pulls"]


def test_other_units_a_comment_and_a_new_name_change_nothing(project):
    shutil.copytree(project.folder, "../before")
    project.edit("area: 10 mm2", "area: 0.1 cm2  # the same")
    project.edit("Lifting sling", "Hoisting sling")
    project.append("# a remark", PACK)
    assert "Nothing changed" in project.cli("diff", "../before", ".").stdout


def test_a_changed_rule_is_shown_even_where_no_margin_moves(project):
    project.report("old.json")
    project.edit("value: 2,", "value: 1.5,", PACK)
    project.edit("500 kg", "600 kg", PACK)
    found = {it["rule"]: it for it in changes(project)["findings"]}
    assert {rule: it["rule_changed"] for rule, it in found.items()} == {"STRESS": True, "LABEL": True}
    assert found["STRESS"]["causes"] == [{"name": "house/factor", "old": "2", "new": "1.5"}]


def test_removing_an_input_does_not_clear_a_known_failure(project):
    project.report("old.json", *WEAK)
    project.edit("    strength: 300 MPa\n", "")
    assert regressions(project) == {"STRESS": "new open"}


def test_a_rule_that_disappears_or_becomes_advice_blocks(project):
    project.report("old.json")
    project.edit("  - {id: EYE", "  # {id: EYE", PACK)
    project.edit("{id: STRESS,", "{id: STRESS, advice: true,", PACK)
    assert regressions(project) == {"EYE": "the rule is no longer applied", "STRESS": "the rule became advice"}


def test_an_item_that_disappears_blocks_even_if_it_had_no_finding(project):
    project.report("old.json")
    project.edit("  box:", "  chest:")
    project.edit("crate: box", "crate: chest")
    assert regressions(project) == {"box": "the item disappeared"}


def test_a_case_that_disappears_blocks(project):
    for name in ("a.case.yaml", "a.case.lock"):
        shutil.copy(name[2:], name)
    project.cli("check", ".", "--output", "old.json")
    assert regressions(project, new=".") == {}
    assert regressions(project)["STRESS"] == "the case disappeared"


def test_an_unchecked_item_may_come_into_use(project):
    project.edit("  sling:", "  spare: {kind: crate, mass: 100 kg}\n  sling:")
    project.report("old.json")
    project.edit("mass: 100 kg", "mass: {equals: spare.mass}")
    assert [it["rule"] for it in changes(project)["findings"]] == ["UNCHECKED-ITEM"]
    assert regressions(project) == {}


def test_the_floor_holds_for_a_margin_that_did_not_move(project):
    project.report("old.json")
    assert regressions(project, "--min-margin", "0.3", new="old.json") == {"EYE": "new fail"}
    assert project.cli("diff", "old.json", "old.json", "--min-margin", "nan").exit_code == 2


def test_a_report_with_only_the_keys_of_the_interface_can_be_compared(project):
    (case,) = project.report("old.json")["cases"]
    keys = ("rule", "standard", "clause", "item", "status", "margin", "governing", "reason")
    findings = [{key: it[key] for key in keys} for it in case["findings"]]
    (project.folder / "old.json").write_text(json.dumps({"format": 1, "cases": [{"name": "x", "findings": findings}]}))
    assert changes(project)["findings"] == changes(project, old="case.yaml", new="old.json")["findings"] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"status": "pass"', '"status": "passed"'),
        ('"margin": 0.25', '"margin": NaN'),
        ('"margin": 0.25', '"margin": "0.25"'),
        ('"margin": 0.25', '"margin": 9, "margin": 0.25'),
        ('"format": 1', '"format": 2'),
        ('"cases": [', '"cases": [], "others": ['),
        ("{", "["),
    ],
)
def test_a_malformed_report_is_refused(project, old, new):
    project.report("old.json")
    project.edit(old, new, "old.json")
    outcome = project.cli("diff", "old.json", "case.yaml")
    assert (outcome.exit_code, outcome.stderr.startswith("old.json")) == (2, True)


def test_the_changes_are_written_to_files_but_never_over_an_input(project):
    project.report("old.json")
    assert project.cli("diff", "old.json", ".", "--output", "d.md", "--output", "d.txt").exit_code == 0
    assert all("Nothing changed" in (project.folder / name).read_text() for name in ("d.md", "d.txt"))
    for name in ("old.json", "proof.txt", "d.pdf"):
        assert project.cli("diff", "old.json", ".", "--output", name).exit_code == 2
