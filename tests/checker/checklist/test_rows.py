"""The state of a paragraph."""

import pytest

from tests.checker.project import PACK

WHOLE = 'shows: [{clause: "5"}]'
WEAK = "sling.strength=150 MPa"

IN_PART = "its rules and documents do not answer all of it; it needs an analysis (MC2)"


def test_every_paragraph_has_a_row_in_the_order_of_the_code(listed):
    assert [(clause, row.status) for clause, row in listed.rows().items()] == [
        ("1", "shown"), ("2", "shown"), ("3", "shown"), ("4", "not-applicable"), ("5", "open"), ("6", "open"),
    ]  # fmt: skip


def test_a_row_has_its_findings_and_their_documents(listed):
    row = listed.rows()["3"]
    assert [it.rule for it in row.findings] == ["PROOF"]
    assert [(it.evidence.reference, it.evidence.revision) for it in row.documents] == [("TR-2", "B")]


def test_a_rule_closes_only_what_the_pack_says_that_it_covers(listed):
    listed.edit('"1": [STRESS], ', "", PACK)
    assert listed.state("1") == ("open", IN_PART)
    assert listed.state("1", WEAK)[0] == "failed"


def test_a_rule_for_one_sub_paragraph_leaves_the_others_open(listed):
    listed.edit("coverage: {", 'coverage: {"5(a)": [STRESS], ', PACK)
    assert listed.state("5") == ("open", "(a) is shown; (b) needs a review (MC1)")
    listed.document(more='shows: [{clause: "5(b)"}]')
    listed.seal()
    assert listed.state("5") == ("shown", "by manual, STRESS")


def test_a_part_of_a_sub_paragraph_does_not_close_it(listed):
    listed.document(more='shows: [{clause: "5(a)"}, {clause: "5(b)(1)"}]')
    listed.seal()
    assert listed.state("5") == ("open", "(a) is shown; (b) needs a review (MC1)")


def test_a_covering_rule_without_an_item_leaves_the_paragraph_open(listed):
    listed.edit(
        "rules:\n",
        "rules:\n  - {id: HOOK, clause: '1', title: T, source: text, applies_to: restraint, means: test}\n",
        PACK,
    )
    listed.edit("[STRESS]", "[STRESS, HOOK]", PACK)
    assert listed.state("1") == ("open", f"{IN_PART}; the case has no item for: restraint")


def test_a_document_shows_a_paragraph_once_it_is_sealed_and_until_the_design_changes(listed):
    listed.document(more=WHOLE)
    assert listed.state("5") == ("open", "manual is unsealed")
    listed.seal()
    assert listed.state("5") == ("shown", "by manual")
    assert listed.state("5", "box.mass=101 kg") == ("open", "manual is stale: box.mass changed from 100 kg to 101 kg")


def test_a_sealed_document_cannot_be_cited_for_another_paragraph_unnoticed(listed):
    listed.entries('clause: "6", documents: [TR-2]')
    assert listed.state("6")[1].startswith("proof is stale")


@pytest.mark.parametrize(("outcome", "status"), [("fail", "failed"), ("pending", "open")])
def test_one_document_that_has_not_passed_outweighs_another_that_has(listed, outcome, status):
    listed.document(more=WHOLE)
    listed.document("other", outcome=outcome, more=WHOLE)
    listed.seal()
    assert listed.state("5")[0] == status


@pytest.mark.parametrize(
    ("entry", "setting", "status"),
    [
        ('clause: "1", documents: [manual]', WEAK, "failed"),
        ('clause: "1", documents: [manual]', "sling.area=0 mm2", "failed"),
        ('clause: "1", not_applicable: It is made of chain', WEAK, "failed"),
        ('clause: "4", not_applicable: Nobody reads labels', "box.mass=501 kg", "open"),
    ],
)
def test_nothing_that_the_project_enters_hides_a_finding_that_is_not_met(listed, entry, setting, status):
    listed.document(type="analysis", more="rests_on: [sling.batch]")
    listed.entries(entry)
    listed.seal()
    assert listed.state(entry.split('"')[1], setting)[0] == status


def test_a_statement_and_a_signature_show_nothing(listed):
    listed.entries('clause: "5", statement: It complies, verified_by: Design office, verified_on: 2024-05-01')
    assert listed.state("5") == ("open", "nothing shows it yet; (a) and (b) need a review (MC1)")


def test_a_planned_document_keeps_the_paragraph_open(listed):
    listed.entries('clause: "1", documents: [SR-9]')
    assert listed.state("1") == ("open", "SR-9 is not in the document register yet")


def test_a_means_needs_a_document_of_its_type(listed):
    listed.document(type="drawing", more='shows: [{clause: "6"}]')
    listed.seal()
    assert listed.state("6") == ("open", "MC5 needs a document of type test; add it, or change the means")
    listed.entries('clause: "6", means: [MC1]')
    assert (listed.rows()["6"].status, listed.rows()["6"].means) == ("shown", ("MC1",))


def test_a_shown_row_names_no_means_that_was_not_used(listed):
    assert listed.rows("sling.eye_strength=1 N")["2"].means == ("MC2", "MC4")
    assert listed.rows()["2"].means == ("MC2",)
    listed.entries('clause: "2", means: [MC2, MC4]')
    assert listed.state("2") == ("open", "MC4 needs a document of type test; add it, or change the means")


def test_a_waived_paragraph_is_not_shown(listed):
    listed.project.waive()
    row = listed.rows(WEAK)["1"]
    assert (row.status, row.is_settled) == ("waived", False)


def test_a_weak_source_leaves_the_paragraph_open_where_that_is_asked_for(listed):
    listed.edit(
        '{id: EYE, clause: "2", title: Eye holds, source: text',
        '{id: EYE, clause: "2", title: T, source: secondary',
        PACK,
    )
    assert listed.state("2", require_source="text")[0] == "open"


def test_the_pack_rules_a_paragraph_out_from_the_design(listed):
    assert listed.state("6", "box.mass=50 kg") == ("not-applicable", "the crate is light")
    assert listed.state("4") == ("not-applicable", "it is light")


def test_the_project_can_rule_a_paragraph_out(listed):
    listed.entries('clause: "5", not_applicable: It is sold without a manual')
    assert listed.state("5") == ("not-applicable", "stated by the project: It is sold without a manual")


def test_a_missing_input_rules_no_paragraph_out(listed):
    listed.edit("    mass: 100 kg\n", "")
    assert listed.state("4") == ("open", "LABEL: inputs are missing; needs evidence by inspection")
    assert listed.state("6") == (
        "open",
        "nothing shows it yet; it needs a ground test (MC5); what applies is not known, as missing input: box.mass",
    )


@pytest.mark.parametrize("clause", ["4", "6"])
def test_a_default_rules_no_paragraph_out(listed, clause):
    listed.edit("    mass: 100 kg\n", "")
    listed.edit("mass: {", "mass: {default: 1 kg, ", "rules/kinds/crate.yaml")
    status, reason = listed.state(clause)
    assert status == "open"
    assert reason.endswith("the case does not state box.mass")


def test_a_paragraph_applies_if_it_does_to_one_item(listed):
    listed.edit("items:\n", "items:\n  small: {kind: crate, mass: 1 kg}\n")
    assert listed.state("6")[0] == "open"


def test_a_rule_that_applies_outweighs_the_condition_of_the_pack(listed):
    listed.edit('clauses: ["6"]', 'clauses: ["1"]', PACK)
    assert listed.state("1", "box.mass=50 kg")[0] == "open"


def test_a_rule_that_only_helps_to_cover_a_paragraph_does_not_make_it_apply(listed):
    listed.edit("coverage: {", 'coverage: {"6": [EYE], ', PACK)
    assert listed.state("6", "sling.eye_strength=1 N")[0] == "failed"
    assert listed.state("6", "sling.eye_strength=1 N", "box.mass=50 kg")[0] == "not-applicable"


FINDING = 'clause: ESF-1, adds: equivalent-safety, title: A placard, replaces: "{}", documents: [manual]'


def test_a_special_condition_is_one_more_row_to_show(listed):
    listed.entries("clause: SC-1, adds: special-condition, title: Use in the cold")
    row = list(listed.rows().values())[-1]
    assert (row.clause, row.paragraph.subpart, row.status) == ("SC-1", "Special conditions", "open")


def test_an_equivalent_safety_finding_closes_its_paragraph_once_it_is_shown(listed):
    listed.document()
    listed.entries(FINDING.format(6))
    assert listed.state("6") == ("open", "the equivalent safety of ESF-1 is not shown yet")
    listed.seal()
    assert listed.state("6") == ("shown", "by equivalent safety, ESF-1")
    assert "MC5" not in listed.rows()["6"].means


def test_equivalent_safety_does_not_lift_a_failure(listed):
    listed.document(more="rests_on: [sling.batch]")
    listed.entries(FINDING.format(1))
    listed.seal()
    assert listed.state("1", WEAK)[0] == "failed"


def test_complete_counts_each_paragraph_that_is_not_shown(listed):
    assert [listed.project.check(*it).exit_code for it in ([], ["--complete"])] == [0, 3]
    listed.document(type="test", more='shows: [{clause: "5"}, {clause: "6"}]')
    listed.seal()
    assert listed.project.check("--complete").exit_code == 0


def test_a_failure_still_fails_with_complete(listed):
    assert listed.project.check("--complete", "--set", WEAK).exit_code == 1


def test_one_passing_static_test_is_not_a_complete_checklist(cli, cases):
    assert [cli("check", cases / "static-test", *it).exit_code for it in ([], ["--complete"])] == [0, 3]


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ('clause: "7"', "'7' is no paragraph of house"),
        ('clause: "5.1"', "'5.1' is no paragraph of house"),
        ('clause: "1.1"', "'1.1' is no paragraph of house"),
        ('clause: "5(c)"', "'5(c)' is no paragraph of house"),
        ('clause: "5(a)"', "a row is a whole paragraph; write 5"),
        ('clause: "5", standard: far-23', "'far-23' is not in the basis"),
        ('clause: "5", means: [MC10]', "MC10"),
        ('clause: "5", not_applicable: n/a', "gives no reason"),
        ('clause: "5", statement: " "', "is blank"),
        ('clause: "5", title: Mine', "only a row that the project adds"),
        ('clause: "5", adds: special-condition, title: T', "a number of its own"),
        ("clause: SC-1, adds: special-condition", "without a title"),
        ('clause: SC-1, adds: special-condition, title: T, replaces: "5"', "only an equivalent-safety finding"),
        ('clause: E-1, adds: equivalent-safety, title: T, replaces: "9"', "has no paragraph '9'"),
        ('clause: "5", verified_on: 2024-13-01', "2024-13-01"),
    ],
)
def test_a_bad_entry_is_refused_with_its_line_and_the_mend(listed, entry, words):
    listed.entries(entry)
    line = len((listed.project.folder / "case.yaml").read_text().splitlines())
    assert f"case.yaml:{line}" in (refusal := listed.refusal())
    assert words in refusal


def test_two_entries_that_disagree_are_refused(listed):
    listed.entries('clause: "5", statement: Yes it is', 'clause: "5", statement: No it is not')
    assert "given otherwise at case.yaml" in listed.refusal()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"1": [STRESS]', '"1": [STRES]', "did you mean"),
        ('"1": [STRESS]', '"1": []', "would be shown by nothing"),
        ('"1": [STRESS]', '"1(a)": [STRESS]', "none of its `parts`"),
        ('clauses: ["6"]', 'clauses: ["7"]', "not in the pack's index"),
        ("means: analysis,", "means: analysis, advice: true,", "only advice"),
    ],
)
def test_a_pack_that_misstates_its_paragraphs_is_refused(listed, old, new, words):
    listed.edit(old, new, PACK)
    assert words in listed.refusal()


def test_the_design_rules_out_what_it_plainly_lacks_under_every_code(check, copy_of):
    rows = check(copy_of("two-seater", ("[cs-vla, far-23]", "[cs-vla, far-23, ul-2@2019]")), plots=False).case.checklist
    ruled_out = {(row.standard, row.clause) for row in rows if row.status == "not-applicable"}
    assert {(code, clause) for code in ("cs-vla", "ul-2") for clause in ("449", "497", "505")} <= ruled_out
    assert ("far-23", "23.505") in ruled_out
    assert ruled_out.isdisjoint({("ul-2", "499"), ("cs-vla", "499"), ("far-23", "23.499")})
