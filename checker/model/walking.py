"""The ways through an expression's tree. Whatever follows an expression, and does not calculate it, goes by these."""

import ast
from collections.abc import Callable, Iterator, Mapping


def operands_in(tree: ast.expr) -> list[ast.expr]:
    """The expressions directly inside this one. A call has its arguments, and a dotted name has none."""
    if isinstance(tree, ast.Call):
        return [*tree.args, *(keyword.value for keyword in tree.keywords)]
    if isinstance(tree, ast.Attribute):
        return []
    return [part for part in ast.iter_child_nodes(tree) if isinstance(part, ast.expr)]


def parts_of_value(tree: ast.expr, branches: Mapping[ast.IfExp, bool]) -> list[ast.expr]:
    """The operands that its value is made of. Of a conditional, that is the branch taken, or both if rows differ."""
    if not isinstance(tree, ast.IfExp):
        return operands_in(tree)
    if tree not in branches:
        return [tree.body, tree.orelse]
    return [tree.body if branches[tree] else tree.orelse]


def walk(tree: ast.expr, parts_of: Callable[[ast.expr], list[ast.expr]] = operands_in) -> Iterator[ast.expr]:
    """The expression and all that `parts_of` leads to, in reading order."""
    yield tree
    for part in parts_of(tree):
        yield from walk(part, parts_of)
