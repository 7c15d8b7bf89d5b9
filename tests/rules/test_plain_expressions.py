"""The bundled rules are written in the plain forms of the language."""

import ast

from checker.model.expression import Composed, Expression
from checker.reading.rules.library import Library

LONGEST, MOST_UNNAMED = 200, 5


def expressions_in(thing, seen):
    """Each expression as it was typed, wherever it stands in a kind or a pack."""
    if id(thing) in seen or isinstance(thing, str | float | int | None):
        return
    seen[id(thing)] = thing
    if type(thing) is Expression:
        yield thing
    elif isinstance(thing, dict | list | tuple):
        for part in thing.values() if isinstance(thing, dict) else thing:
            yield from expressions_in(part, seen)
    elif isinstance(thing, Composed):
        yield from expressions_in(thing.parts, seen)
    elif type(thing).__module__.startswith("checker.model"):
        yield from expressions_in(list(getattr(thing, "__dict__", {}).values()), seen)


def typed_expressions():
    library, seen = Library(), {}
    for rules in (*library.kinds(), *library.packs()):
        # The sentence of an `open_if` is held as a call of `needs`, and is no formula.
        yield from (one for one in expressions_in(rules, seen) if not one.text.startswith("needs("))


EXPRESSIONS = list(typed_expressions())


def test_no_expression_is_longer_than_200_characters():
    assert len(EXPRESSIONS) > 3000
    assert {str(one.location) for one in EXPRESSIONS if len(one.one_line) > LONGEST} == set()


def test_a_call_of_more_than_five_arguments_names_them():
    def is_long_call(node):
        return isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and len(node.args) > MOST_UNNAMED

    assert {str(one.location) for one in EXPRESSIONS if any(map(is_long_call, ast.walk(one.tree)))} == set()
