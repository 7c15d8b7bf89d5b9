"""`showcomply todo` on the small project, in which paragraphs 5 and 6 are open."""

from pathlib import Path

import yaml
from hypothesis import given
from hypothesis import strategies as st

from tests.checker.listed_project import listed_fixture  # noqa: F401
from tests.checker.project import PACK


def plan(listed, *options):
    return listed.cli("todo", "case.yaml", "--format", "json", *options).json()["cases"][0]


def finished(entries):
    text = entries.replace("revision: TBD", "revision: A").replace("outcome: pending", "outcome: pass")
    return text.replace("reference: TBD", "reference: INVENTED")


def test_it_groups_what_is_left_as_documents(listed):
    listed.document(more="shows: [{clause: 5(a)}]")
    listed.edit("    shows: [PROOF]\n", "")
    listed.seal()
    documents = [
        (entry["title"], entry["type"], entry["paragraphs"], entry["findings"]) for entry in plan(listed)["documents"]
    ]
    assert documents == [
        ("Strength: laboratory test", "test", [], [{"rule": "PROOF", "item": "sling"}]),
        ("Marking: review", "review", [{"standard": "house", "clause": "5(b)"}], []),
        ("Marking: ground test", "test", [{"standard": "house", "clause": "6"}], []),
    ]
    printed = listed.cli("todo", "case.yaml").stdout
    assert "house 5 (b) Manual" in printed
    assert "These findings keep open house 3" in printed


def test_it_names_missing_inputs_failures_and_evidence_that_does_not_count(listed):
    listed.edit("    strength: 300 MPa\n", "")
    listed.edit("swing,1200", "swing,1600", "pulls.csv")
    listed.entries('clause: "6", documents: [GT-9]')
    found = plan(listed, "--set", "box.mass=110 kg")
    assert [(entry["item"], entry["name"]) for entry in found["missing_inputs"]] == [("sling", "strength")]
    assert [(entry["status"], entry["findings"]) for entry in found["design"]] == [
        ("fail", [{"rule": "EYE", "item": "sling"}])
    ]
    assert [(entry["id"], entry["state"]) for entry in found["evidence"]] == [("proof", "stale"), ("GT-9", "planned")]


def test_pending_entries_close_nothing_until_they_are_filled_in_and_sealed(listed):
    assert listed.cli("todo", "case.yaml", "--output", "left.yaml").exit_code == 0
    listed.append("include: [left.yaml]")
    listed.seal()
    assert (listed.project.check("--complete").exit_code, plan(listed)["documents"]) == (3, [])
    Path("left.yaml").write_text(finished(Path("left.yaml").read_text()))
    assert listed.cli("todo", "case.yaml", "--output", "left.yaml").exit_code == 2
    assert listed.project.check("--complete").exit_code == 3
    listed.seal()
    assert listed.project.check("--complete").exit_code == 0
    assert "Nothing is left to do" in listed.cli("todo", "case.yaml").stdout


MEANS = st.lists(st.sampled_from([f"MC{number}" for number in range(10)]), min_size=1, max_size=3, unique=True)
TYPES = st.sampled_from(["test", "inspection", "review", "drawing", "analysis"])


def test_whatever_is_stated_the_plan_is_empty_exactly_when_the_checklist_is_complete(listed):
    case, pack = Path("case.yaml").read_text(), Path(PACK).read_text()

    @given(MEANS, TYPES, st.sampled_from(["1", "5", "5(a)", "5(b)(1)", "6"]), st.booleans())
    def holds(means, document, clause, is_covered):
        Path("case.yaml").write_text(case)
        Path(PACK).write_text(pack if is_covered else pack.replace('"1": [STRESS], ', ""))
        listed.document(type=document, more=f'shows: [{{clause: "{clause}"}}]')
        listed.entries(*(f'clause: "{number}", means: [{", ".join(means)}]' for number in "156"))
        listed.seal()
        entries = listed.cli("todo", "case.yaml", "--format", "yaml").stdout
        assert (listed.project.check("--complete").exit_code == 0) == (not yaml.safe_load(entries)["evidence"])
        Path("left.yaml").write_text(finished(entries))
        listed.append("include: [left.yaml]")
        listed.seal()
        assert listed.project.check("--complete").exit_code == 0

    holds()
