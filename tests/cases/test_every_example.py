"""Properties of the engine, over every bundled example."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import Status
from checker.evaluating.evaluate import apply_rules
from checker.evaluating.values.recalculation import Recalculation, judged_again
from checker.evaluating.values.scope import Evaluation
from checker.model.trace import Origin
from checker.reading.cases.case import read_case
from checker.reading.paths import case_files
from checker.reading.rules.library import bundled_library
from checker.reports.terminal.explanation import explanation

EXAMPLES = case_files([Path(__file__).parents[2] / "cases"])
every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)


@cache
def calculated(path):
    evaluation = Evaluation(*read_case(path, bundled_library()))
    return evaluation, apply_rules(evaluation)


@every_example
def test_it_has_no_error_and_its_evidence_is_sealed(path, check):
    case = check(path).case
    assert [(it.rule, it.reason) for it in case.findings if it.status == Status.ERROR] == []
    assert [it.evidence.id for it in case.evidence if it.state in ("stale", "unsealed")] == []


@every_example
def test_the_findings_of_each_kind_can_be_explained_down_to_their_inputs(path, check):
    case = check(path).case
    longest_last = sorted((it for it in case.findings if it.requirement), key=lambda it: len(it.trace))
    for finding in {(it.definition.applies_to, it.status): it for it in longest_last}.values():
        text = "\n".join(getattr(part, "renderable", part).plain for part in explanation(finding, case))
        assert [it.path for it in finding.trace if it.origin == Origin.INPUT and it.name not in text] == []


@every_example
@settings(max_examples=15)
@given(data=st.data())
def test_removing_an_input_never_turns_a_fail_into_a_pass(path, data):
    """A number is scaled so that its item fails, and then an input behind that failure goes.

    It is no input with a fallback, and none such as an eccentricity, without which the design is another one.
    """
    base, findings = calculated(path)
    items = base.case.items
    judged = sorted({it.item for it in findings if it.margin is not None})
    numbers = [(item, name) for item in judged for name, it in items[item].given.items() if isinstance(it.value, float)]
    if not numbers:
        return
    item, name = data.draw(st.sampled_from(numbers))
    own = [it for it in findings if it.item == item and it.margin is not None]
    scale = data.draw(st.sampled_from([0.2, 5]))
    scaled = Recalculation(base, own, item, name).revised(lambda value: scale * value)
    if not (failed := [now for it in own if (now := judged_again(it, scaled)).status == Status.FAIL]):
        return

    def has_no_fallback(item, name):
        field = items[item].kind.inputs.get(name)
        is_typed = name in items[item].given and items[item].load_case_of is None
        is_optional = any(f"given({name})" in it.working.expression.text for it in finding.trace if it.working)
        return is_typed and not is_optional and field and not (field.derive or field.owner) and field.default is None

    finding = data.draw(st.sampled_from(failed))
    behind = {(it.item, it.name.partition(".")[0]) for it in finding.trace if it.item}
    if not (removable := sorted(it for it in behind if has_no_fallback(*it))):
        return
    item, name = data.draw(st.sampled_from(removable))
    given_there = {key: it for key, it in scaled.case.items[item].given.items() if key != name}
    without = replace(scaled.case, items={**scaled.case.items, item: replace(items[item], given=given_there)})
    after = judged_again(finding, Recalculation(scaled, [], item, name).for_case(without))
    assert after.status not in (Status.PASS, Status.NOT_APPLICABLE), f"without {item}.{name}"
