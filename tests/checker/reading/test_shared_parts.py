"""What several kinds share: a common part, and a pack's definitions and rules for a group of them."""

import pytest

import checker
from checker.model.problems import Location
from checker.reading.rules.library import Library

RULE = (
    "{id: '{KIND}-HOLDS', clause: '1', title: Holds, source: text, applies_to: ties, means: analysis, "
    "require: factor * load <= 600 * newton}"
)


@pytest.fixture
def ties(write):
    def check(rule=RULE):
        write(
            "rules/kinds/common/tie.yaml",
            """
            inputs: {load: {unit: N, description: Load}}
            constants: {newton: {value: 1 N, description: Unit}}
            from_standard: {factor: {description: Factor}}
            """,
        )
        head = "description: A tie.\ninclude: [common/tie.yaml]\n"
        write("rules/kinds/strap.yaml", f"kind: strap\n{head}")
        write("rules/kinds/guy_rope.yaml", f"kind: guy_rope\n{head}derived: {{load: 200 * newton}}")
        pack = "standard: house\nedition: '1'\nkind_groups: {ties: [strap, guy_rope]}\ndefine: {ties: {factor: 2}}"
        write("rules/house/pack.yaml", f"{pack}\nrules: [{rule}]")
        items = "items: {a: {kind: strap, load: 100 N}, b: {kind: guy_rope}}"
        return checker.check(write("case.yaml", f"format: 1\nname: Ties\nrules: [rules]\nbasis: [house]\n{items}"))

    return check


def test_one_rule_serves_each_kind_of_a_group_and_a_kinds_own_name_goes_first(ties):
    assert {it.rule: it.margin for it in ties().findings} == {"STRAP-HOLDS": 2, "GUY-ROPE-HOLDS": 0.5}


def test_a_rule_on_a_group_needs_the_kind_in_its_id(ties):
    with pytest.raises(checker.InputRefused, match=r"put \{KIND\} in the id"):
        ties(RULE.replace("{KIND}-", ""))


@pytest.mark.parametrize(("other", "is_taken"), [("{unit: mm}", True), ("{unit: N}", False)])
def test_a_linked_table_may_lack_a_default_column_unless_another_could_be_it(write, other, is_taken):
    table = "{type: table, key: [case], description: Loads, columns: {case: {type: text}, pull: {unit: N}, %s}}"
    offered, taken = table % f"other: {other}", table % "side: {unit: N, default: 2 N}"
    write("rules/kinds/hook.yaml", f"kind: hook\ndescription: A hook.\ninputs: {{offered: {offered}, taken: {taken}}}")
    rule = "{id: R, clause: '1', title: T, source: text, applies_to: hook, means: analysis, "
    rule += "require: taken.side <= taken.pull}"
    write("rules/house/pack.yaml", f"standard: house\nedition: '1'\nrules: [{rule}]")
    rows = f"[{{case: up, pull: 3 N, other: 1 {other[7:-1]}}}]"
    items = f"items: {{a: {{kind: hook, offered: {rows}, taken: {{equals: a.offered}}}}}}"
    case = write("case.yaml", f"format: 1\nname: Hook\nrules: [rules]\nbasis: [house]\n{items}")
    if is_taken:
        assert checker.check(case).findings[0].margin == 0.5
    else:
        with pytest.raises(checker.InputRefused, match="is needed"):
            checker.check(case)


def test_a_rule_under_a_plain_id_keeps_its_kind_when_its_template_has_grown_to_a_group(write):
    # As a pack written for the release takes the bundled template, which then applied to `part` alone.
    write(
        "rules/house/pack.yaml",
        """
        standard: house
        edition: '1'
        include: ["bundled:aeroplane-codes/parts.yaml"]
        templates: {held: {title: T, applies_to: stressed, means: review}}
        rules: [{id: HOUSE-HELD, like: held, clause: '1', source: text}]
        """,
    )
    (rule,) = Library([write("rules/.keep", "").parent]).pack("house", Location("test")).rules
    assert (rule.id, rule.applies_to) == ("HOUSE-HELD", "part")
