"""The auditor's pocket calculator. It decides how a formula is shown, and never what a result is."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import Any

import numpy as np

from checker.expressions.builtins import ARITHMETIC, BUILTINS, CONSTANTS
from checker.model.display import unit_in
from checker.model.expression import dotted
from checker.model.units import parse_unit
from checker.model.values import Value
from checker.model.walking import operands_in


def _equal(left: Any, right: Any) -> Any:
    """With the slack that a check has, or a value at its limit would be told to be beyond it."""
    return np.isclose(left, right, 1e-12, 0) if np.asarray(left).dtype.kind == "f" else left == right


_OPERATIONS: dict[type, Callable[..., Any]] = {
    **ARITHMETIC, ast.And: np.logical_and, ast.Or: np.logical_or,
    ast.Lt: lambda left, right: (left < right) & ~_equal(left, right),
    ast.Gt: lambda left, right: (left > right) & ~_equal(left, right),
    ast.LtE: lambda left, right: (left <= right) | _equal(left, right),
    ast.GtE: lambda left, right: (left >= right) | _equal(left, right),
    ast.Eq: _equal, ast.NotEq: lambda left, right: np.logical_not(_equal(left, right)),
    ast.In: np.isin, ast.NotIn: lambda cells, members: ~np.isin(cells, members),
}  # fmt: skip
USUAL_DIGITS, _MOST_DIGITS = 4, 10
_CLOSE_ENOUGH = 2e-3


class Amount(ast.expr):
    """A value that stands in an expression in place of its name. `unit` is the one to show it in."""

    def __init__(self, value: Value, unit: str) -> None:
        self.value, self.unit = value, unit


class Solved(ast.expr):
    """Stands in an expression for what a solver gives. A remark says what its `symbol` is."""

    def __init__(self, title: str, symbol: str) -> None:
        self.title, self.symbol = title, symbol


class _Beyond(Exception):
    """The expression holds a solver, or a name without a value."""


def worked_out(
    tree: ast.expr,
    columns: Mapping[str, Any] | None = None,
    read: Callable[[Amount], Any] = lambda amount: amount.value,
) -> Any:
    """The value of an expression over amounts and aligned `columns`, or None if it cannot be told here."""
    try:
        with np.errstate(all="ignore"):
            return _value(tree, columns or {}, read)
    except _Beyond:
        return None


def _value(node: ast.expr, columns: Mapping[str, Any], read: Callable[[Amount], Any]) -> Any:
    match node:
        case Amount(value=float() | bool() | str()):
            return read(node)
        case ast.Constant(value=literal):
            return float(literal) if isinstance(literal, int) else literal
        case ast.Name() | ast.Attribute() if dotted(node) in (known := {**CONSTANTS, **columns}):
            return known[dotted(node) or ""]
        case ast.List() if columns:
            raise _Beyond
    return _applied(node, (_value(operand, columns, read) for operand in operands_in(node)))


def _applied(node: ast.expr, operands: Iterator[Any]) -> Any:
    match node:
        case ast.UnaryOp() | ast.BinOp():
            return _OPERATIONS[type(node.op)](*operands)
        case ast.BoolOp():
            return reduce(_OPERATIONS[type(node.op)], operands)
        case ast.Compare():
            sides = list(operands)
            return reduce(
                np.logical_and, (_OPERATIONS[type(op)](*sides[at : at + 2]) for at, op in enumerate(node.ops))
            )
        case ast.IfExp():
            return np.where(*operands)[()]
        case ast.List():
            return np.array(list(operands))
        case ast.Call(func=ast.Name(id="only")):
            cells, condition = operands
            return np.where(condition, cells, np.nan)[()]
        case ast.Call(func=ast.Name(id=name)) if name in BUILTINS:
            return BUILTINS[name].run(*(map(np.atleast_1d, operands) if BUILTINS[name].over_rows else operands))
    raise _Beyond


def digits_needed(tree: ast.expr, units: str) -> int:
    """Four figures, or more where rounding the operands would change the result, as in a small difference."""
    exact = worked_out(tree)
    if not isinstance(exact, float | bool | np.bool_):
        return USUAL_DIGITS
    for digits in range(USUAL_DIGITS, _MOST_DIGITS + 1):
        if agree(worked_out(tree, read=_rounded(units, digits)), exact, _CLOSE_ENOUGH):
            return digits
    return USUAL_DIGITS


def agree(first: Any, second: Any, tolerance: float) -> bool:
    """Whether two results are the same. Numbers may differ by this share."""
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=tolerance)
    return bool(np.all(first == second))


def _rounded(units: str, digits: int) -> Callable[[Amount], Any]:
    def read(amount: Amount) -> Any:
        if not isinstance(amount.value, float):
            return amount.value
        unit = parse_unit(unit_in(amount.unit, units))
        return unit.to_si(float(f"{unit.from_si(amount.value):.{digits}g}"))

    return read
