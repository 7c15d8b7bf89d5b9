"""Each way of making a check easier blocks, and honest work does not."""

import json
from pathlib import Path

import pytest

from tests.checker.project import PACK

WHO = "reason: Agreed at the design review, approver: Chief engineer"
TWO_PARTS = (
    "require: {stress: {check: stress <= strength, says: It holds}, "
    "eye: {check: load <= eye_strength, says: Its eye holds}}"
)


class Gate:
    """Holds the project's present state as the baseline, in today's form or in that of the first release."""

    def __init__(self, project, is_released):
        self.project, self.is_released = project, is_released

    def hold(self):
        report = self.project.report("old.json")
        for case in report["cases"] if self.is_released else ():
            for entry in (case, *case["findings"], *case["waivers"]):
                for key in ("conditions", "reasons", "covers", "renames", "accepted_changes"):
                    entry.pop(key, None)
        Path("old.json").write_text(json.dumps(report))

    def changes(self, *options):
        outcome = self.project.cli("diff", "old.json", "case.yaml", "--format", "json", *options)
        assert outcome.exit_code != 2, outcome.stderr
        found = outcome.json()["changes"]
        assert outcome.exit_code == bool(found["regressions"])
        return found

    def blocks(self, *options):
        return "\n".join(it["regression"] for it in self.changes(*options)["findings"] if it["regression"])

    def accept(self, *subjects):
        self.project.append("accepted_changes:\n" + "\n".join(f"  - {{{it}, {WHO}}}" for it in subjects))


@pytest.fixture(params=[False, True], ids=["report", "released report"])
def gate(project, request):
    return Gate(project, request.param)


def pulls(**forces):
    Path("pulls.csv").write_text("case,force [N]\n" + "".join(f"{name},{it}\n" for name, it in forces.items()))


MANY = {f"c{index}": 1600 + index for index in range(8)}
LONG = {f"p{index}": 5 for index in range(1200)}


@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        ({"a": 1800, "b": 900}, {"b": 900}, "the failing row a is gone"),
        ({"a": 1800, "b": 900}, {"c": 900, "b": 900}, "the failing row a is gone"),
        ({"a": 1800, "b": 900}, {"a": 900, "b": 1600}, "the row b fails anew"),
        ({"a": 1800, "b": 1600}, {"a": 1700, "b": 1650}, "a row fails worse"),
        (MANY | {"x": 900}, MANY | {"c0": 900, "x": 1550}, "the row x fails"),
        (MANY, {name: it for name, it in MANY.items() if name != "c0"}, "gone"),
        (LONG | {"a": 1800}, LONG | {"b": 5}, "the failing row a is gone"),
        ({"a": 1800, "b": 900}, {"a": 1400, "b": 900}, ""),
        ({"a": 1800, "b": 900}, {"a": 1700, "c": 900}, ""),
        (MANY, MANY | {"c7": 900}, ""),
        (MANY, MANY, ""),
        (LONG | {"a": 1800}, LONG | {"a": 5}, ""),
    ],
)
def test_a_failing_row_is_followed_by_its_name(gate, before, after, words):
    pulls(**before)
    gate.hold()
    pulls(**after)
    assert words in gate.blocks() if words else gate.blocks() == ""


def test_a_failing_row_that_its_rule_no_longer_covers_blocks(project, gate):
    project.edit("require: pulls.force", "when: pulls.force < 2 * eye_strength, require: pulls.force", PACK)
    pulls(a=1800, b=900)
    gate.hold()
    pulls(a=3100, b=900)
    assert "not applicable" in gate.blocks()


def test_a_second_failing_condition_blocks_and_a_mended_one_does_not(project, gate):
    project.edit("require: stress <= strength", TWO_PARTS, PACK)
    project.edit("300 MPa", "100 MPa")
    project.edit("{value: 1500 N, from: eye-run}", "1200 N")
    pulls(a=100)
    gate.hold()
    project.edit("100 MPa", "120 MPa")
    assert gate.blocks() == ""
    project.edit("1200 N", "900 N")
    assert "'eye' fails" in gate.blocks()


def test_naming_the_conditions_of_a_failing_rule_changes_nothing(project, gate):
    project.edit("require: stress <= strength", "require: stress <= strength and load <= eye_strength", PACK)
    project.edit("300 MPa", "100 MPa")
    gate.hold()
    project.edit("require: stress <= strength and load <= eye_strength", TWO_PARTS, PACK)
    assert gate.changes()["findings"] == []


def test_a_failure_that_becomes_not_applicable_blocks_until_it_is_accepted(project, gate):
    project.edit("require: pulls.force", "when: strength < 2 * stress, require: pulls.force", PACK)
    pulls(a=1800)
    gate.hold()
    project.edit("300 MPa", "500 MPa")
    assert gate.blocks() == "the failure became not applicable"
    gate.accept("rule: EYE, item: sling", "item: box")
    assert gate.blocks() == ""
    assert "accepted by Chief engineer" in gate.changes()["findings"][0]["accepted"]
    assert gate.changes()["remarks"] == ["The accepted change {item: box} names nothing that blocks."]


def test_an_acceptance_that_the_baseline_has_lets_nothing_more_through(project):
    gate = Gate(project, is_released=False)
    gate.accept("rule: EYE, item: sling")
    gate.hold()
    pulls(a=1800)
    assert gate.blocks() == "new fail"


def test_a_new_failure_is_not_accepted_for_a_whole_rule_or_item(gate):
    gate.hold()
    pulls(a=1800)
    gate.accept("rule: EYE", "item: sling")
    assert gate.blocks() == "new fail"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("{value: 1500 N, from: eye-run}", "1500 N", "sling.eye_strength is cut loose from its evidence"),
        ("[PROOF, STRESS]", "[PROOF]", "evidence proof no longer backs STRESS for sling"),
        ("items:", "overrides: [{standard: house, parameter: factor, value: 1.5, reason: Trial}]\nitems:", "override"),
        ("mass: 100 kg", "mass: 110 kg", "evidence proof was sealed again with the same revision, B"),
        ("[sling.load, sling.batch]", "[sling.batch]", "evidence proof was sealed again"),
        ("[sling.load, sling.batch]", "[sling.load, sling.batch, sling.area]", ""),
        ("revision: B", "revision: C", ""),
    ],
)
def test_a_record_that_makes_a_check_easier_blocks(project, gate, old, new, words):
    project.edit("[PROOF]", "[PROOF, STRESS]")
    project.seal()
    gate.hold()
    project.edit(old, new)
    project.seal()
    assert words in gate.blocks() if words else gate.blocks() == ""


def test_evidence_of_a_new_revision_may_be_sealed_on_a_new_design(project, gate):
    gate.hold()
    project.edit("mass: 100 kg", "mass: 110 kg")
    project.edit("revision: B", "revision: C")
    project.append("Tested again.", "proof.txt")
    project.seal()
    assert gate.blocks() == ""


@pytest.mark.parametrize("revision", ["b", "B.", "Rev B", "Issue-B"])
def test_a_revision_that_is_only_spelt_otherwise_is_the_same(project, gate, revision):
    gate.hold()
    project.edit("mass: 100 kg", "mass: 110 kg")
    project.edit("revision: B", f"revision: {revision}")
    project.seal()
    assert "sealed again with the same revision" in gate.blocks()


def test_a_failed_test_cannot_pass_with_the_same_revision(project, gate):
    project.edit("outcome: pass\n    file", "outcome: fail\n    file")
    gate.hold()
    project.edit("outcome: fail", "outcome: pass")
    assert "another outcome with the same revision" in gate.blocks()
    project.edit("revision: B", "revision: C")
    project.append("Tested again.", "proof.txt")
    project.seal()
    assert gate.blocks() == ""


@pytest.mark.parametrize(
    ("old", "new", "blocks"),
    [
        ("2999", "3000", True),
        ("-0.3", "-0.4", True),
        ("rows: [a]", "rows: [a, b]", True),
        (", rows: [a]", "", True),
        ("2999", "2998", False),
        ("-0.3", "-0.25", False),
    ],
)
def test_a_new_or_wider_waiver_blocks(project, old, new, blocks):
    gate = Gate(project, is_released=False)
    pulls(a=1800, b=900)
    gate.hold()
    project.waive("EYE", "-0.3, rows: [a]")
    assert gate.blocks() == "the waiver of EYE for sling is new"
    gate.hold()
    project.edit(old, new)
    assert gate.blocks() == ("the waiver of EYE for sling is wider" if blocks else "")


@pytest.mark.parametrize(("value", "blocks"), [(1.4, True), (1.8, False)])
def test_an_override_may_only_move_towards_the_standard(project, gate, value, blocks):
    project.append("overrides: [{standard: house, parameter: factor, value: 1.5, reason: Trial}]")
    gate.hold()
    project.edit("value: 1.5,", f"value: {value},")
    assert bool(gate.blocks()) == blocks


@pytest.mark.parametrize(("old", "new", "blocks"), [("1.10", "1.9", True), ("2010", "2023", False), ("B", "A", True)])
def test_an_older_edition_blocks(project, gate, old, new, blocks):
    project.edit('edition: "1"', f'edition: "{old}"', PACK)
    gate.hold()
    project.edit(f'edition: "{old}"', f'edition: "{new}"', PACK)
    assert gate.blocks() == ("house went to an edition that is not later" if blocks else "")


def test_a_rule_that_is_rewritten_in_a_findings_favour_blocks(project, gate):
    gate.hold()
    project.edit("value: 2,", "value: 1.5,", PACK)
    assert gate.blocks() == "the rule changed in the finding's favour"


def test_recorded_renames_are_no_change_and_hide_none(project, gate):
    pulls(a=1800, b=900)
    gate.hold()
    text = Path("case.yaml").read_text().replace("  sling:", "  strop:").replace("sling.", "strop.")
    Path("case.yaml").write_text(text.replace("eye-run", "eye-fe"))
    project.append("renames: [{item: strop, was: sling}, {evidence: eye-fe, was: eye-run}, {row: jerk, was: a}]")
    pulls(jerk=1800, b=900)
    project.seal()
    assert gate.changes()["findings"] == []
    assert {it["name"] for it in gate.changes()["inputs"]} == {"name of item", "name of evidence", "name of row"}
    project.edit("mass: 100 kg", "mass: 110 kg")
    project.seal()
    assert "sealed again" in gate.blocks()


def test_a_failing_row_cannot_be_renamed_onto_one_that_passes(project, gate):
    pulls(a=1800, b=900)
    gate.hold()
    pulls(b=900)
    project.append("renames: [{row: b, was: a}]")
    assert gate.blocks() == "the failing row a is gone"


@pytest.mark.parametrize(("strength", "blocks"), [("strength: 300 MPa, ", ""), ("", "new open")])
def test_allow_open_lets_through_a_new_item_that_only_awaits_evidence(project, gate, strength, blocks):
    project.edit("shows: [PROOF]", "shows: [{rule: PROOF, item: sling}]")
    gate.hold()
    spare = f"{{kind: sling, crate: box, area: 10 mm2, {strength}pulls: pulls.csv, eye_strength: 2 kN}}"
    project.edit("  sling:", f"  spare: {spare}\n  sling:")
    assert "new open" in gate.blocks()
    assert gate.blocks("--allow-open") == blocks


@pytest.mark.parametrize("format_name", ["table", "markdown", "junit", "sarif", "html"])
def test_every_report_names_an_eased_record(project, format_name):
    project.report("old.json")
    project.waive()
    outcome = project.check("--baseline", "old.json", "--format", format_name)
    assert (outcome.exit_code, "the waiver of STRESS for sling is new" in outcome.stdout) == (1, True)
