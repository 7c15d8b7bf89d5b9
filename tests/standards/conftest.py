"""Runs each `test_*.yaml`, which lists worked examples by standard, and then by rule or by kind.

They are written like a rule's own examples, and are kept here so that no run has to read them. An example of a kind
has no `expect`. Beside `gives`, it may list under `satisfies` the conditions that must be true, and under `lacks` the
quantities that a stated reason must leave open. `misses` names the input that a quantity asks for. In place of
`expect`, an example of a rule may say whether it `applies`, or list the rows of loads that it `carries`.

An example of a kind may also pin one name by itself, as `pinning.py` tells, and so test one term or one guard.
`ratios` has the value of each usual ratio of an input, or `any`. `doubted` lists, by name, the changes that each put
that name in doubt or leave it open. The example itself, and each change under `sound`, must do so to none of them.
With `despite evidence` after the name, only the doubts count that no evidence can lift. With
`in its COLUMN`, only those of that column count.
"""

import math
from copy import copy
from dataclasses import replace
from functools import cache

import pytest

from checker.evaluating.examples import run_examples, wrong_value
from checker.expressions.program import Program
from checker.model.expression import Expression
from checker.model.problems import Problems
from checker.model.values import Column, Gap
from checker.reading.rules.library import Library
from checker.reading.scalars import is_true, read_quantity
from checker.reading.yaml_files.tree import read_tree
from tests.standards.pinning import changed, is_doubted, pinned_scope, usual_ratios


def pytest_collect_file(file_path, parent):
    if file_path.match("test_*.yaml"):
        return WorkedExamples.from_parent(parent, path=file_path)
    return None


@cache
def bundled():
    library = Library()
    return library, Program(library.kind, library.registry, library.is_bundled)


def rules_of(pack):
    return [*pack.rules, *(it.rule for it in pack.applicability)]


def assert_lacks(texts, _, value_of):
    for text in texts:
        found = value_of(Expression(str(text), text.at))
        assert isinstance(found, Gap), f"{text} is {found}"
        assert found.reasons, f"{text} has no stated reason: {found}"


def assert_misses(inputs, _, value_of):
    for text, name in inputs.items():
        found = value_of(Expression(str(text), name.at))
        assert found == Gap(missing=(f"example.{name}",)), f"{text} is {found}"


def assert_satisfies(texts, _, value_of):
    for text in texts:
        found = value_of(Expression(str(text), text.at))
        assert found is True, f"{text} is {found}"


def assert_applies(written, rule, value_of):
    found = value_of(rule.when)
    assert (bool(found.values.any()) if isinstance(found, Column) else found) is is_true(written), found


def assert_carries(rows, rule, value_of):
    found = value_of(rule.carried.where)
    assert [row for row, is_carried in zip(found.rows, found.values, strict=True) if is_carried] == rows


def assert_ratios(by_input, scope):
    for name, ratios in by_input.items():
        for written, (found, unit) in zip(ratios, usual_ratios(scope, name), strict=False):
            is_near = isinstance(found, float) and written != "any"
            is_near = is_near and math.isclose(found, read_quantity(written, unit, name), rel_tol=1e-3)
            assert is_near or written == "any", f"a ratio of {name} is {found}, not {written}"


def assert_guards(doubted, sound, scope_with):
    for change in ({}, *sound):
        scope = scope_with(change)
        for name in doubted:
            assert not is_doubted(scope, name), f"{name} is doubted with {change}"
    for name, changes in doubted.items():
        for change in changes:
            assert is_doubted(scope_with(change), name), f"{name} is not doubted with {change}"


CLAIMS = {
    "lacks": assert_lacks,
    "misses": assert_misses,
    "satisfies": assert_satisfies,
    "applies": assert_applies,
    "carries": assert_carries,
}


class WorkedExamples(pytest.File):
    def collect(self):
        problems = Problems()
        standards = read_tree(self.path, problems)
        problems.refuse_if_any()
        for standard, subjects in standards.items():
            for subject, examples in subjects.items():
                for number, example in enumerate(examples, 1):
                    item = WorkedExample.from_parent(self, name=f"{subject}[{standard}-{number}]")
                    item.standard, item.subject, item.example = standard, subject, example
                    yield item


class WorkedExample(pytest.Item):
    def runtest(self):
        library, program = bundled()
        pack = library.pack(self.standard, self.standard.at)
        rule = next((it for it in rules_of(pack) if it.id == self.subject), None)
        if "expect" in self.example:
            (outcome,) = run_examples(replace(rule, examples=(self.example,)), pack, program)
            assert outcome.complaint is None
            return
        inputs = copy(self.example)
        claims = {key: inputs.pop(key) for key in CLAIMS if key in inputs}
        ratios, doubted, sound = (inputs.pop(key, {}) for key in ("ratios", "doubted", "sound"))
        assert claims or ratios or doubted or inputs["gives"]
        is_of_rule = "applies" in claims or "carries" in claims
        kind = library.kind(rule.applies_to if is_of_rule else self.subject, self.subject.at)
        scope = pinned_scope(inputs, kind, pack, program)
        assert wrong_value(inputs, scope) is None
        assert_ratios(ratios, scope)
        if doubted:
            assert_guards(doubted, sound, lambda change: pinned_scope(changed(inputs, change), kind, pack, program))
        for key, claim in claims.items():
            CLAIMS[key](claim, rule, lambda expression: scope.interpreter(expression, "example").run())

    def repr_failure(self, excinfo):
        return f"{self.example.at}: {excinfo.value}"
