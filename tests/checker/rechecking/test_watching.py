"""A check that starts from the last one, and the watch that answers each save."""

import queue
import subprocess
import sys
import threading
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import InputRefused
from checker.checking import open_library, policy_of
from checker.evaluating.values.unchanged import unchanged_items
from checker.model.types import unit_of
from checker.model.units import parse_unit
from checker.rechecking.checks import Check
from checker.rechecking.moves import Move, moves_between
from checker.rechecking.watching import Watch
from tests.cases.test_one_design import FIXTURES
from tests.checker.project import PACK, project_fixture  # noqa: F401
from tests.conftest import CASES

DESIGNS = [FIXTURES / "airframe/tail/case.yaml", CASES / "radax-joint/case.yaml", CASES / "ul39-engine-mount/case.yaml"]


def full(path, *changes):
    return Check.of(path, open_library(), changes, policy_of(), plots=False)


unchanged = cache(full)


def outcome(check):
    findings = [(it.rule, it.item, it.status, it.margin, it.reason, it.carriages) for it in check.case.findings]
    return findings, [(it.clause, it.status, it.reason) for it in check.case.checklist]


@pytest.mark.parametrize("path", DESIGNS, ids=lambda it: it.parent.name)
@settings(max_examples=12)
@given(data=st.data())
def test_checking_again_gives_what_a_full_check_gives(path, data):
    numbers = {
        f"{item.name}.{name}": (it.value, unit_of(item.kind.inputs[name].type))
        for item in unchanged(path).case.case.items.values()
        for name, it in item.given.items()
        if isinstance(it.value, float) and name in item.kind.inputs
    }
    name, factor = data.draw(st.sampled_from(sorted(numbers))), data.draw(st.sampled_from([0.5, 2]))
    value, unit = numbers[name]
    setting = f"{name}={factor * parse_unit(unit).from_si(value):.6g} {unit}"
    try:
        expected = outcome(full(path, setting))
    except InputRefused:
        return
    assert outcome(unchanged(path).again([setting])) == expected


def test_a_change_to_one_part_keeps_the_others():
    before = unchanged(DESIGNS[0])
    after = before.again(["rod.outer_diameter=25 mm"])
    assert before.case.case.items.keys() - unchanged_items(before.case.case, after.case.case) == {"rod"}


def test_what_moved_names_the_input_the_margin_and_the_finding():
    before = unchanged(DESIGNS[1])
    moves = moves_between(before.case, before.again(["bolts.torque=3 N*m"]).case)
    assert moves[0] == Move("input", "bolts.torque", "1.8 N*m", "3 N*m")
    assert ("finding", "ECSS-TIGHTENING-YIELD (bolts)", "pass", "fail") in [move[:4] for move in moves]
    assert "bolts" in [move.name for move in moves if move.sort == "margin"]


def test_a_saved_rule_counts_at_once_even_after_a_refusal(project):
    case, pack = project.folder / "case.yaml", project.folder / PACK
    watch = Watch(case, lambda: full(case), [], [])
    assert "Webbing holds" in [it.title for it in watch.answer().case.findings]
    project.edit("title: Webbing holds", "title: [Straps hold", PACK)
    assert isinstance(watch.answer([pack]), InputRefused)
    assert isinstance(watch.answer([case]), InputRefused)
    project.edit("title: [Straps hold", "title: Straps hold", PACK)
    assert "Straps hold" in [it.title for it in watch.answer([pack]).case.findings]


MORE_RULES = """
rules:
  - {id: LIGHT, clause: "1", title: Light, source: text, applies_to: sling, means: analysis, require: load <= 1 N}
"""


def status_of_light(check):
    return {finding.rule: finding.status for finding in check.case.findings}.get("LIGHT")


def test_checking_again_reads_a_rule_that_was_added_changed_or_removed(project):
    check, rules = full(project.folder / "case.yaml"), project.folder / "rules/house/more.yaml"
    assert not check.has_outdated_rules
    rules.write_text(MORE_RULES, encoding="utf-8")
    assert status_of_light(check := check.again()) == "fail"
    project.edit("1 N", "100 kN", rules)
    assert status_of_light(check := check.again()) == "pass"
    rules.unlink()
    assert status_of_light(check.again()) is None


def test_the_watch_notices_a_removed_rule(project):
    case, rules = project.folder / "case.yaml", project.folder / "rules/house/more.yaml"
    rules.write_text(MORE_RULES, encoding="utf-8")
    watch = Watch(case, lambda: full(case), [], [])
    assert status_of_light(watch.answer()) == "fail"
    assert not watch._concerns(rules.with_suffix(".swp"))
    rules.unlink()
    assert watch._concerns(rules)
    assert status_of_light(watch.answer([rules])) is None


def test_the_command_answers_saves_goes_on_after_an_error_and_rewrites_its_report(copy_of):
    case, lines = copy_of("radax-joint"), queue.Queue()
    report, text = case.with_name("report.csv"), case.read_text(encoding="utf-8")
    command = [sys.executable, "-m", "checker", "check", case, "--watch", "--output", report]
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", cwd=CASES.parent
    )
    threading.Thread(target=lambda: list(map(lines.put, process.stdout)), daemon=True).start()

    def wait_for(words):
        while words not in lines.get(timeout=60):
            pass

    try:
        wait_for("Watching")
        assert ",fail," not in report.read_text(encoding="utf-8")
        case.write_text(text.replace("torque: 1.8 N*m", "torque: 3"), encoding="utf-8")
        wait_for("the unit is missing")
        case.write_text(text.replace("torque: 1.8 N*m", "torque: 3 N*m"), encoding="utf-8")
        wait_for("bolts.torque: 1.8 N*m → 3 N*m")
        wait_for("The reports are written")
        assert ",fail," in report.read_text(encoding="utf-8")
    finally:
        process.kill()
        process.wait()
