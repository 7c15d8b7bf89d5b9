"""The formula that an auditor reads, derived from the source of the functions that ran."""

import ast
import inspect
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker.expressions.builtins import BUILTINS
from checker.expressions.checking import arguments_of
from checker.expressions.registry import function_from
from checker.model.expression import dotted
from checker.model.functions import Function
from checker.model.trace import Working

_NUMPY_NAMES = {
    "minimum": "min", "maximum": "max", "log": "ln",
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2",
}  # fmt: skip
_GUARDS = ("valid_if", "open_unless")


class NoFormula(Exception):
    """A function's source holds more than a formula can show."""


@dataclass(frozen=True)
class Formula:
    """An expression with its functions written out and only the branches taken.

    `conditions` holds the tests that chose those branches, each with its outcome. A call that
    remains in `tree` is a built-in or a solver.
    """

    tree: ast.expr
    conditions: tuple[tuple[ast.expr, bool], ...]


def formula_of(working: Working) -> Formula:
    """The formula as it was worked: with the branches taken, and with calculations written out."""
    conditions: list[tuple[ast.expr, bool]] = []

    def expand(node: ast.expr) -> ast.expr:
        if isinstance(node, ast.IfExp) and node in working.branches:
            conditions.append((expand(node.test), working.branches[node]))
            return expand(node.body if working.branches[node] else node.orelse)
        function = working.functions.get(dotted(node.func) or "") if isinstance(node, ast.Call) else None
        if isinstance(node, ast.Call) and function is not None:
            arguments = [expand(argument) for argument in arguments_of(node, function)]
            try:
                return _applied(function, arguments)
            except NoFormula:
                return ast.Call(node.func, arguments, [])
        return rebuilt(node, expand)

    return Formula(expand(working.expression.tree), tuple(conditions))


@cache
def function_formula(function: Function) -> ast.expr:
    """A function's body as one expression over its arguments."""
    if not function.is_formula:
        raise NoFormula(f"{function.name} is a solver")
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function.run))).body[0]
    except OSError as error:
        raise NoFormula(f"the source of {function.name} is not available") from error
    assert isinstance(definition, ast.FunctionDef)
    names: dict[str, ast.expr] = {slot.name: ast.Name(slot.name) for slot in function.arguments}
    for statement in definition.body:
        match statement:
            case ast.Expr(value=ast.Constant()):
                continue
            case ast.Expr(value=ast.Call(func=ast.Name(id=guard))) if guard in _GUARDS:
                continue
            case ast.Assign(targets=[ast.Name(id=name)]):
                names[name] = _translate(statement.value, names, function.run.__globals__)
            case ast.Return(value=ast.expr() as result):
                return _translate(result, names, function.run.__globals__)
            case _:
                break
    raise NoFormula(f"{function.name} may hold only guards, assignments and a return; or make it a solver")


def _translate(node: ast.expr, names: Mapping[str, ast.expr], module: Mapping[str, Any]) -> ast.expr:
    """From Python with numpy to the expression language."""
    name = dotted(node.func if isinstance(node, ast.Call) else node) or ""
    short_name = _NUMPY_NAMES.get(last := name.rpartition(".")[2], last)
    match node:
        case ast.Name() if name in names:
            return names[name]
        case ast.Name() | ast.Attribute() if short_name == "pi":
            return ast.Name("pi")
        case ast.Name() if isinstance(module.get(name), int | float):
            return ast.Constant(module[name])
        case ast.Call() if hasattr(module.get(name), "declaration"):
            called = function_from(module[name], name)
            return _applied(called, [_translate(other, names, module) for other in arguments_of(node, called)])
        case ast.Call(keywords=[]):
            return _translate_call(short_name, [_translate(other, names, module) for other in node.args])
        case ast.BinOp(op=ast.BitAnd() | ast.BitOr()):
            operands = [_translate(other, names, module) for other in (node.left, node.right)]
            return ast.BoolOp(ast.And() if isinstance(node.op, ast.BitAnd) else ast.Or(), operands)
        case (
            ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow())
            | ast.UnaryOp(op=ast.USub())
            | ast.Compare()
            | ast.Constant()
        ):
            return rebuilt(node, lambda child: _translate(child, names, module))
    raise NoFormula(f"'{ast.unparse(node)}' cannot be shown as a formula")


def _translate_call(name: str, arguments: list[ast.expr]) -> ast.expr:
    def call(builtin: str, *operands: ast.expr) -> ast.expr:
        return ast.Call(ast.Name(builtin), list(operands), [])

    match name, arguments:
        case "where", [test, body, orelse]:
            return ast.IfExp(test, body, orelse)
        case "clip", [value, low, high]:
            return call("min", call("max", value, low), high)
        case "hypot", [first, second]:
            squares = [ast.BinOp(side, ast.Pow(), ast.Constant(2)) for side in (first, second)]
            return call("sqrt", ast.BinOp(squares[0], ast.Add(), squares[1]))
    if name in BUILTINS and not BUILTINS[name].over_rows and (BUILTINS[name].arity or len(arguments) > 1):
        return call(name, *arguments)
    raise NoFormula(f"'{name}' cannot be shown as a formula")


def _applied(function: Function, arguments: list[ast.expr]) -> ast.expr:
    bound = {slot.name: argument for slot, argument in zip(function.arguments, arguments, strict=True)}

    def substitute(node: ast.expr) -> ast.expr:
        return bound.get(node.id, node) if isinstance(node, ast.Name) else rebuilt(node, substitute)

    return substitute(function_formula(function))


def rebuilt(node: ast.expr, change: Any) -> ast.expr:
    """A copy of the node with `change` applied to each operand."""

    def changed(name: str, part: Any) -> Any:
        if isinstance(part, list):
            return [changed(name, element) for element in part]
        return change(part) if isinstance(part, ast.expr) and name != "func" else part

    if dotted(node):
        return node
    return type(node)(**{name: changed(name, part) for name, part in ast.iter_fields(node)})
