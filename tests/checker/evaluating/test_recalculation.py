from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.evaluating.evaluate import apply_rules
from checker.evaluating.values.recalculation import Recalculation
from checker.evaluating.values.scope import Evaluation
from checker.model.problems import InputRefused
from checker.model.types import Quantity
from checker.model.units import si_unit
from checker.reading.cases.case import read_case
from checker.reading.paths import BUNDLED_CASES
from checker.reading.rules.library import Library

LIBRARY = Library()


@cache
def evaluated(example, *changes):
    evaluation = Evaluation(*read_case(BUNDLED_CASES / example / "case.yaml", LIBRARY, changes))
    return evaluation, apply_rules(evaluation)


def numbers_in(case):
    for item in case.items.values():
        for name, it in item.given.items():
            field = item.kind.inputs.get(name)
            if field and field.form == "quantity" and isinstance(it.value, float) and isinstance(field.type, Quantity):
                yield item.name, name, it.value, si_unit(field.type.dimension)


def outcome(findings):
    return [(it.rule, it.item, it.status, it.margin, it.governing, it.reason, it.source) for it in findings]


@pytest.mark.parametrize("example", ["light-aeroplane", "ul39-engine-mount", "radax-joint", "illustria"])
@settings(max_examples=12)
@given(data=st.data(), factor=st.sampled_from([0.2, 0.9, 1.3, 4.0]))
def test_a_recalculation_equals_a_full_run(example, data, factor):
    evaluation, findings = evaluated(example)
    item, name, value, unit = data.draw(st.sampled_from(list(numbers_in(evaluation.case))))
    try:
        _, in_full = evaluated(example, f"{item}.{name}={float(value * factor)!r} {unit}")
    except InputRefused:  # out of the input's range
        return
    again = Recalculation(evaluation, findings, item, name).findings_with(lambda it: it * factor)
    assert outcome(again) == outcome(in_full)


def test_findings_that_the_input_cannot_reach_are_not_worked_out_again():
    evaluation, findings = evaluated("light-aeroplane")
    again = Recalculation(evaluation, findings, "strut", "thickness").findings_with(lambda _: np.float64(0.003))
    assert {new.item for old, new in zip(findings, again, strict=True) if new is not old} == {"strut"}


def test_a_doubt_that_the_input_raises_reaches_findings_that_do_not_read_it(write):
    write(
        "rules/kinds/rod.yaml",
        """
        kind: rod
        description: A rod.
        inputs:
          load: {unit: N}
          tested: {unit: N}
          strength: {unit: N, open_if: {when: strength > tested, says: it was not tested so far}}
        """,
    )
    rule = "{id: R, clause: '1', title: T, source: text, applies_to: rod, means: analysis, require: load <= strength}"
    write("rules/house/pack.yaml", f"{{standard: house, edition: '1', rules: [{rule}]}}")
    item = "{kind: rod, load: 1 N, strength: 2 N, tested: 3 N}"
    path = write("case.yaml", f"{{format: 1, name: Rod, rules: [rules], basis: [house], items: {{rod: {item}}}}}")
    evaluation = Evaluation(*read_case(path, LIBRARY))
    findings = apply_rules(evaluation)
    again = Recalculation(evaluation, findings, "rod", "tested").findings_with(lambda it: it / 2)
    assert [it.status for it in (*findings, *again)] == ["pass", "open"]
