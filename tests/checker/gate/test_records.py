"""The gate blocks each change to a record that it does not know to be harmless."""

import copy
import json
import shutil
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.gate.case_changes import GateOptions
from checker.gate.comparing import compare
from checker.gate.issues import is_later_revision
from checker.gate.stored.upgrading import fresh_side
from tests.checker.listed_project import listed_fixture  # noqa: F401
from tests.checker.project import PACK

WHO = "reason: Agreed at the design review, approver: Chief engineer"
NEW_RULE = "{id: NEW, clause: '1', title: T, source: text, applies_to: sling, means: analysis, require: load > 0 N}"
CITED = 'clause: "6", documents: [trial]'


def blocks(listed):
    outcome = listed.cli("diff", "old.json", "case.yaml", "--format", "json")
    assert outcome.exit_code != 2, outcome.stderr
    return "\n".join(change["regression"] or "" for change in outcome.json()["changes"]["findings"]).strip()


@pytest.fixture
def held(listed):
    """Paragraph 6 is shown by a test with a file, 5 is open, and this is the baseline."""
    listed.append("A trial.", "trial.txt")
    listed.document("trial", type="test", more="file: trial.txt")
    listed.entries(CITED)
    listed.seal()
    listed.project.report("old.json")
    return listed


@pytest.mark.parametrize(
    ("old", "new", "file", "words"),
    [
        (CITED, CITED + ", means: [MC0]", "case.yaml", "paragraph 6 changed in its required means"),
        ("type: analysis", "type: test", "case.yaml", "evidence eye-run changed in its type"),
        (
            CITED, 'clause: E-1, adds: equivalent-safety, title: Service, replaces: "6", documents: [trial]',
            "case.yaml", "paragraph E-1 is a new equivalent-safety finding",
        ),
        (CITED, CITED + '}\n    - {clause: "5", documents: [trial]', "case.yaml", "trial was sealed again"),
        ("file: trial.txt", "file: trial.txt, rests_on: {nothing: It is generic}", "case.yaml", "rest on nothing"),
        ('coverage: {', 'coverage: {"5": [EYE], ', PACK, "house changed under coverage 5"),
        ("{title: Manual,", "{title: Manual, reserved: true,", PACK, "house changed under paragraphs 5"),
        ('  "5": {', '  # "5": {', PACK, "paragraph 5 is no longer in the list"),
        ("Heavy lifts", "Fire", PACK, "house changed under paragraphs 6"),
        ("500 kg", "600 kg", PACK, "the rule changed, and is not known to be stricter"),
        ("above: 0 kg", "min: 0 kg", "rules/kinds/crate.yaml", "kinds/crate changed under inputs mass"),
        ("factor * load", "load", "rules/kinds/sling.yaml", "the rule changed, and is not known to be stricter"),
    ],
)  # fmt: skip
def test_what_a_verdict_rests_on_cannot_change_unseen(held, old, new, file, words):
    held.edit(old, new, file)
    held.seal()
    assert words in blocks(held)


@pytest.mark.parametrize(
    ("old", "new", "file"),
    [
        (CITED, CITED + ", means: [MC2, MC5], statement: It held, verified_by: Office", "case.yaml"),
        (CITED, CITED + "}\n    - {clause: SC-1, adds: special-condition, title: Cold", "case.yaml"),
        ("type: test, reference: DOC", "title: Trial, type: test, reference: DOC", "case.yaml"),
        ("title: Eye holds", "title: The eye holds, note: By test", PACK),
        ('  "5": {', '  "4a": {title: Colour}\n  "5": {', PACK),
        ("rules:\n", f"rules:\n  - {NEW_RULE}\n", PACK),
        ("stress <= strength", "1.1 * stress <= strength", PACK),
        ("description: Mass", "description: Gross mass, symbol: m", "rules/kinds/crate.yaml"),
    ],
)  # fmt: skip
def test_honest_work_passes(held, old, new, file):
    held.edit(old, new, file)
    assert blocks(held) == ""


@pytest.mark.parametrize(
    ("edit", "has_other_file", "passes"),
    [
        ("DOC-trial, revision: B, date: 2024-04-01", True, True),
        ("DOC-other, revision: A, date: 2024-06-01", True, True),
        ("DOC-trial, revision: B, date: 2024-04-01", False, False),
        ("DOC-other, revision: A, date: 2024-06-01", False, False),
        ("DOC-trial, revision: A, date: 2024-06-01", True, False),
        ("DOC-trial, revision: B, date: 2023-04-01", True, False),
    ],
)
@pytest.mark.parametrize("name", ["trial", "again"])
def test_a_revision_is_new_only_if_it_is_later_and_its_file_differs(held, edit, has_other_file, passes, name):
    held.edit("300 MPa", "290 MPa")
    held.edit("DOC-trial, revision: A, date: 2024-04-01", edit)
    held.edit("  trial:", f"  {name}:")
    held.edit("[trial]", f"[{name}]")
    if has_other_file:
        held.append("And another.", "trial.txt")
    held.seal()
    assert (blocks(held) == "") == passes


@pytest.mark.parametrize(
    ("old", "new", "is_later"),
    [
        ("A", "B", True), ("Z", "AA", True), ("1.9", "1.10", True), ("-", "A", True), ("0", "A", True),
        ("B", "B1", True), ("B", "A", False), ("2", "Rev. 02", False),
        ("B", "TBD", False), ("B", "1", False), ("B", "final", False),
    ],
)  # fmt: skip
def test_the_order_of_revisions(old, new, is_later):
    assert is_later_revision(new, old) == is_later


def test_a_new_revision_may_be_sealed_in_a_later_commit(held):
    held.edit("300 MPa", "290 MPa")
    held.edit("DOC-trial, revision: A", "DOC-trial, revision: B")
    held.append("And another.", "trial.txt")
    held.project.report("old.json")
    held.seal()
    assert blocks(held) == ""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("DOC-trial, revision: A", "DOC-trial, revision: TBD"),
        ("pass, file: trial", "pending, file: trial"),
        ("  trial:", "  # trial:"),
    ],
)
def test_stale_evidence_cannot_start_afresh(held, old, new):
    held.edit("300 MPa", "290 MPa")
    held.project.report("old.json")
    held.edit(old, new)
    assert "evidence trial" in blocks(held)


def test_a_pending_document_may_be_finished(listed):
    listed.document(outcome="pending", more='shows: [{clause: "5"}]')
    listed.seal()
    listed.project.report("old.json")
    listed.edit("300 MPa", "290 MPa")
    listed.edit("outcome: pending", "outcome: pass")
    listed.seal()
    assert blocks(listed) == ""


def test_a_memo_does_not_take_the_place_of_a_test(listed):
    listed.document("trial", type="test", more='shows: [{clause: "5"}]')
    listed.seal()
    listed.project.report("old.json")
    listed.edit("trial: {type: test, reference: DOC-trial", "memo: {type: review, reference: MEMO-1")
    listed.seal()
    assert blocks(listed) == "evidence trial no longer backs paragraph 5"


def test_an_imported_list_cannot_shrink_the_index_or_change_its_wording_unseen(cli, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("new", "static-test", ".")
    cli("check", "case.yaml", "--output", "old.json")
    write("list.csv", "number,title,text\n1,Applicability,Some\n3,Categories,Words\n21,Proof,Here\n")
    cli("import", "list.csv", "own", "--standard", "cs-vla", "--complete")
    shrunk = cli("diff", "old.json", "case.yaml", "--rules", "own").stdout
    assert "paragraph 601 is no longer in the list" in shrunk or "paragraph 901 is no longer in the list" in shrunk
    assert "the index of cs-vla is now said to be complete" in shrunk
    cli("check", "case.yaml", "--rules", "own", "--output", "old.json")
    write("list.csv", "number,title,text\n1,Applicability,Other\n3,Categories,Words\n21,Proof,Here\n")
    cli("import", "list.csv", "own", "--standard", "cs-vla", "--complete")
    assert "texts/cs-vla changed under paragraphs 1" in cli("diff", "old.json", "case.yaml", "--rules", "own").stdout


def test_a_finding_that_is_open_already_cannot_gain_a_reason(project):
    project.edit("    shows: [PROOF]\n", "")
    project.edit("means: test}", "means: test, require: load <= eye_strength and stress <= strength}", PACK)
    project.edit("    strength: 300 MPa\n", "")
    project.seal()
    project.report("old.json")
    project.edit("    area: 10 mm2\n", "")
    assert "it is open for a further reason" in blocks(project)


def test_cutting_a_link_blocks_while_its_structure_awaits_a_review(cli, copy_of, cases):
    changed = copy_of("two-seater")
    tail, link = changed.parent / "tail.yaml", "loads: {equals: tailplane.loads}"
    rows = [f"{{case: up, station: {y} m, shear: 100 N, bending: 50 N*m, torsion: 0 N*m}}" for y in (0, 0.7, 1.4)]
    typed = f"loads: [{', '.join(rows)}]\n    load_level: limit"
    tail.write_text(tail.read_text(encoding="utf-8").replace(link, typed), encoding="utf-8")
    outcome = cli("diff", cases / "two-seater", changed, "--format", "json")
    blocked = {change["rule"]: change["regression"] for change in outcome.json()["changes"]["findings"]}
    assert blocked["FAR-TAIL-GUSTS"] == "it is open for a further reason"


def test_a_section_that_the_gate_does_not_know_blocks(held):
    report = json.loads(Path("old.json").read_text(encoding="utf-8"))
    report["cases"][0]["dispensations"] = ["none needed"]
    report["cases"][0]["evidence"][0]["weight"] = "full"
    Path("old.json").write_text(json.dumps(report))
    assert blocks(held).splitlines() == ["the report's dispensations changed", "evidence trial changed in its weight"]


@pytest.mark.parametrize(
    "entry",
    [
        f"rule: STRESS, item: strop, {WHO}}}]\nrenames: [{{item: strop, was: sling",
        f"rule: STRESS, item: strop, {WHO}}}, {{item: sling, reason: It is gone, approver: Chief engineer",
        "rule: STRESS, item: strop, reason: agreed at the design review., approver: Other}]"
        "\nrenames: [{item: strop, was: sling",
    ],
)
def test_an_accepted_change_is_spent_once_under_any_name(project, entry):
    project.edit("300 MPa", "190 MPa")
    text = Path("case.yaml").read_text()
    project.append(f"accepted_changes: [{{rule: STRESS, item: sling, {WHO}}}]")
    project.report("old.json")
    Path("case.yaml").write_text(
        text.replace("  sling:", "  strop:").replace("sling.", "strop.").replace("190 M", "90 M")
    )
    project.append(f"accepted_changes: [{{{entry}}}]")
    project.seal()
    assert "fail" in blocks(project)


def side():
    return fresh_side(checker.check("case.yaml", plots=False).cases[0])


def regressions(old, new):
    return compare([old], [new], "old", GateOptions()).regressions


def test_a_worse_design_always_blocks_once_it_fails(project):
    def with_strength(strength):
        return fresh_side(project.case(f"sling.strength={strength!r} MPa"))

    @given(st.floats(1, 400), st.floats(0.01, 0.999))
    def holds(strength, share):
        old, new = with_strength(strength), with_strength(strength * share)
        assert bool(regressions(old, new)) == (strength * share < 200 * (1 - 1e-9))  # the stress is 200 MPa
        assert not regressions(new, old)

    holds()


def leaves(part, path=()):
    if isinstance(part, dict | list):
        for key in part if isinstance(part, dict) else range(len(part)):
            yield (*path, key)
            yield from leaves(part[key], (*path, key))


WORDS = {
    "test": "review", "analysis": "test", "review": "test", "inspection": "review", "pass": "pending",
    "text": "secondary", "secondary": "text", "true": "false", "MC5": "MC0", "MC2": "MC0", "MC4": "MC0", "MC1": "MC0",
    "MC7": "MC0",
}  # fmt: skip


def edits_of(document):
    """The document with each key deleted in turn, and with each text changed."""
    for path in leaves(document):
        for is_deleted in (True, False):
            part = edited = copy.deepcopy(document)
            for key in path[:-1]:
                part = part[key]
            old = part[path[-1]]
            if is_deleted:
                del part[path[-1]]
            elif isinstance(old, str):
                digits = old.translate(str.maketrans("12", "23"))
                part[path[-1]] = WORDS.get(old) or (digits if digits != old else f"{old} x")
            else:
                continue
            yield path, edited


def unblocked(listed, file, edits, *, seal=True):
    """The keys whose change is neither refused nor blocked, even after sealing again."""
    old, found = side(), set()
    shutil.copy("case.lock", "kept.lock")
    for path, text in edits:
        shutil.copy("kept.lock", "case.lock")
        Path(file).write_text(text, encoding="utf-8")
        if seal:
            listed.cli("seal", "case.yaml")
        try:
            if not regressions(old, side()):
                found.add(".".join("*" if isinstance(key, int) else key for key in path))
        except checker.InputRefused:
            continue
    return found


def yaml_edits(file):
    document = yaml.load(Path(file).read_text(encoding="utf-8"), yaml.BaseLoader)
    return [(path, yaml.safe_dump(edited, sort_keys=False)) for path, edited in edits_of(document)]


def test_each_key_of_a_case_blocks_unless_it_is_listed_as_harmless(held):
    held.edit(CITED, CITED + '}\n    - {clause: "5", not_applicable: No manual is supplied, note: Agreed')
    held.edit("swing,1200", "swing,1600", "pulls.csv")
    held.project.waive("EYE", "-0.2, rows: [swing]")
    held.append("overrides: [{standard: house, parameter: factor, value: 2.5, reason: Cranes}]")
    held.seal()
    assert unblocked(held, "case.yaml", yaml_edits("case.yaml")) == {
        "name", "checklist.paragraphs.*.note",
        # A later revision or another document, with the design as it was.
        "evidence.trial.revision", "evidence.proof.revision", "evidence.eye-run.revision", "evidence.eye-run.reference",
        "confirmations.*.date",
        # Each of these claims less, or watches more.
        "confirmations", "confirmations.*", "checklist.paragraphs.*", "checklist.paragraphs.*.not_applicable",
        "evidence.eye-run.rests_on",
    }  # fmt: skip


def test_each_key_of_a_pack_blocks_unless_it_is_listed_as_harmless(held):
    assert unblocked(held, PACK, yaml_edits(PACK), seal=False) == {
        "title", "subparts", "subparts.1", "subparts.4", "rules.*.title", "rules.*.otherwise",
        "applicability.heavy.otherwise", "edition",  # a later one
    }  # fmt: skip


def test_each_key_of_a_lock_file_blocks_or_is_refused(held):
    lines = Path("case.lock").read_text(encoding="utf-8").splitlines()
    document = [json.loads(line[2:]) for line in lines if line.startswith("- ")]
    edits = [
        (
            (document[path[0]][0], *path[1:]),
            "format: 2\nseals:\n" + "".join(f"- {json.dumps(line)}\n" for line in edited),
        )
        for path, edited in edits_of(document)
    ]
    # A seal still holds a value by its digest, and an empty list of exceptions may be left out.
    assert unblocked(held, "case.lock", edits, seal=False) == {"value", "part", "rests on.*.concerns.*.*"}


@pytest.mark.parametrize(
    ("example", "setting", "words"),
    [
        ("two-seater", "aileron.carried_elsewhere=[{interface: hinges, reason: See the drawing}]", "carried elsewhere"),
        ("ul39-engine-mount", "mount.mounts_without_joint=[{mount: C, reason: It mirrors A}]", "excused by a reason"),
    ],
)
def test_a_reason_in_place_of_structure_needs_acceptance(check, copy_of, example, setting, words):
    path = copy_of(example, *([("  bolts_c:", "  # bolts_c:")] if "mount" in example else []))
    old, new = (fresh_side(check(path, *settings, plots=False).case) for settings in ([], [setting]))
    assert any(words in change.regression for change in regressions(old, new))


def test_a_second_release_report_of_a_paragraph_that_rules_show_is_no_obstacle(listed):
    listed.edit("{title: Webbing, means: [MC2]}", "{title: Webbing, means: [MC4]}", PACK)
    report = listed.project.report("old.json")
    for row in report["cases"][0]["checklist"]:
        del row["required_means"]
    Path("old.json").write_text(json.dumps(report))
    assert blocks(listed) == ""
