"""The bundled rules stay readable: no long expression, and no long call without the names of its arguments."""

import ast

import pytest

from checker.model.conditions import AllOf
from checker.model.expression import Composed
from tests.rules.test_bundled_rules import LIBRARY, PACKS

LONGEST = 200
MOST_UNNAMED_ARGUMENTS = 5


def typed_parts(expression):
    if isinstance(expression, AllOf):
        return [part for condition in expression.conditions for part in typed_parts(condition.check)]
    if isinstance(expression, Composed):
        return [typed for part in expression.parts for typed in typed_parts(part)]
    return [expression] if expression else []


def complaints(expressions):
    for part in (part for expression in expressions for part in typed_parts(expression)):
        calls = [node for node in ast.walk(part.tree) if isinstance(node, ast.Call)]
        if len(part.one_line) > LONGEST and not part.one_line.startswith("needs("):
            yield f"{part.location}: {len(part.one_line)} characters"
        for call in calls:
            is_long = len(call.args) + len(call.keywords) > MOST_UNNAMED_ARGUMENTS
            if isinstance(call.func, ast.Attribute) and is_long and call.args:
                yield f"{part.location}: name the arguments of {ast.unparse(call.func)}"


@pytest.mark.parametrize("name", LIBRARY.kind_files)
def test_a_kind_has_plain_expressions(name):
    kind = LIBRARY.kind(name, None)
    expressions = [definition.expression for definition in kind.derived.values()]
    expressions += [field.derive for field in kind.inputs.values()]
    expressions += [doubt.when for field in kind.inputs.values() for doubt in field.doubts]
    expressions += [part for plot in kind.plots for series in plot.series for part in series.coordinates.values()]
    assert list(complaints(expressions)) == []


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: f"{pack.standard}@{pack.edition}")
def test_a_pack_has_plain_expressions(pack):
    expressions = [definition.expression for named in pack.define.values() for definition in named.values()]
    expressions += [rule.when for rule in pack.rules]
    expressions += [rule.require for rule in pack.rules if not rule.carried]
    assert list(complaints(expressions)) == []
