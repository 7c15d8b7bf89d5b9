"""Properties of the engine, over every bundled example."""

from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import InputRefused, Status
from checker.evaluating.evaluate import evaluate
from checker.evaluating.values.scope import Evaluation
from checker.model.trace import Origin
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reading.rules.library import Library

LIBRARY = Library()
EXAMPLES = case_files([Path(__file__).parents[2] / "cases"])
every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)


def statuses(case, program):
    return {(it.rule, it.item): it.status for it in evaluate(Evaluation(case, program), plots=False).findings}


@every_example
def test_it_has_no_error_and_its_evidence_is_sealed(path, check):
    case = check(path).case
    assert [(it.rule, it.reason) for it in case.findings if it.status == Status.ERROR] == []
    assert [it.evidence.id for it in case.evidence if it.state in ("stale", "unsealed")] == []


@every_example
def test_its_findings_and_values_can_be_explained(path, check):
    from checker.reports.terminal.console import as_text
    from checker.reports.terminal.explanation import explanation

    case = check(path).case
    for finding in {(it.definition.applies_to, it.governing): it for it in case.findings if it.requirement}.values():
        text = as_text(explanation(finding, case), width=2000)
        assert [it.path for it in finding.trace if it.origin == Origin.INPUT and it.name not in text] == []


@every_example
@settings(max_examples=15)
@given(data=st.data())
def test_removing_an_input_never_turns_a_fail_into_a_pass(path, data):
    """One number is scaled first, to provoke failures. An input with a fallback gives way to that."""
    case, program = read_case(path, LIBRARY)

    def changed(case, item, given):
        return replace(case, items={**case.items, item: replace(case.items[item], given=given)})

    typed = [it for it in case.items.values() if it.load_case_of is None]  # the others come from a file's load cases
    fields = [(item.name, name) for item in typed for name in item.given]
    if numbers := [it for it in fields if isinstance(case.items[it[0]].given[it[1]].value, float)]:
        item, name = data.draw(st.sampled_from(numbers))
        old, scale = case.items[item].given, data.draw(st.sampled_from([0.2, 5]))
        case = changed(case, item, {**old, name: replace(old[name], value=old[name].value * scale)})
    before = statuses(case, program)

    def has_no_fallback(item, name):
        field = case.items[item].kind.inputs.get(name)
        return field is not None and field.derive is None and field.default is None

    item, name = data.draw(st.sampled_from([it for it in fields if has_no_fallback(*it)]))
    try:
        after = statuses(
            changed(case, item, {key: it for key, it in case.items[item].given.items() if key != name}), program
        )
    except InputRefused:
        after = dict.fromkeys(before, Status.OPEN)
    lifted = [
        key for key, it in before.items() if it == Status.FAIL and after[key] in (Status.PASS, Status.NOT_APPLICABLE)
    ]
    assert lifted == [], f"without {item}.{name}"
