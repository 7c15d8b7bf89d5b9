"""Puts the numbers into a formula: a column gives its cell in the row that matters."""

import ast
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from checker.expressions.builtins import BUILTINS
from checker.expressions.formula import formula_of, rebuilt
from checker.model.expression import dotted, names_in
from checker.model.functions import Function
from checker.model.literals import is_quantity, quantity_in
from checker.model.names import in_words
from checker.model.trace import Node
from checker.model.units import parse_unit
from checker.model.values import Column, Gap, Record, same_rows
from checker.reports.maths.arithmetic import Amount, Solved, agree, worked_out
from checker.reports.shared.rows import Row, row_if_held, value_in

_MOST_TERMS = 6
_PICKS: dict[str, Callable[[Any], Any]] = {
    "highest": np.nanargmax, "lowest": np.nanargmin, "first": lambda _: 0, "last": lambda cells: len(cells) - 1,
}  # fmt: skip


class Condition(NamedTuple):
    """A test that chose a branch."""

    names: ast.expr
    numbers: ast.expr
    outcome: bool


class Solver(NamedTuple):
    """A call of a solver, with each argument in names and in numbers."""

    result: Solved
    function: Function
    arguments: list[tuple[ast.expr, ast.expr]]


@dataclass
class Substitution:
    """`names` is the formula as far as it counts in the row.

    `rows` holds, for each name, the rows in which it was read. None stands for the whole value.
    `columns` are the names that stay in `numbers`, because no single cell stands for them.
    """

    names: ast.expr
    numbers: ast.expr
    conditions: list[Condition] = field(default_factory=list)
    rows: dict[str, list[Row | None]] = field(default_factory=dict)
    columns: dict[str, Column] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    solvers: list[Solver] = field(default_factory=list)
    looked_up: list[str] = field(default_factory=list)


def substitution(node: Node, row: Row | None) -> Substitution:
    """Short cuts, such as showing only the highest row, are kept only if they give the node's own value."""
    short = _Substituter(node, takes_short_cuts=True).whole(row)
    value, redone = value_in(node.value, row), worked_out(short.numbers)
    if isinstance(value, float) and redone is not None and not agree(redone, value, 1e-9):
        return _Substituter(node, takes_short_cuts=False).whole(row)
    return short


class _Substituter:
    def __init__(self, node: Node, *, takes_short_cuts: bool) -> None:
        assert node.working is not None
        self._node, self._functions, self._takes_short_cuts = node, node.working.functions, takes_short_cuts
        self._formula = formula_of(node.working)
        self._found = Substitution(self._formula.tree, self._formula.tree)
        self._taken: dict[ast.expr, ast.expr] = {}
        self._solved: dict[ast.expr, Solved] = {}
        self._is_among_rows = False

    def whole(self, row: Row | None) -> Substitution:
        for test, outcome in self._formula.conditions:
            self._note(test, self._put(test, None), outcome)
        self._found.numbers = self._put(self._formula.tree, row)
        self._found.names = self._counting(self._formula.tree)
        for name, read in self._node.reads.items():
            self._found.rows.setdefault(name, [row_if_held(read.value, row)])
        return self._found

    def _note(self, test: ast.expr, numbers: ast.expr, outcome: bool) -> None:
        self._found.conditions.append(Condition(self._counting(test), numbers, outcome))

    def _counting(self, tree: ast.expr, *, is_among_rows: bool = False) -> ast.expr:
        """Without the branches that the row does not take. A sum or an extreme over rows keeps them all."""
        if tree in self._solved:
            return self._solved[tree]
        if tree in self._taken and not is_among_rows:
            return self._counting(self._taken[tree])
        is_among_rows |= isinstance(tree, ast.Call) and _is_over_rows(dotted(tree.func) or "")
        return _without_zero(rebuilt(tree, lambda part: self._counting(part, is_among_rows=is_among_rows)))

    def _put(self, tree: ast.expr, row: Row | None) -> ast.expr:
        match tree:
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return _without_zero(ast.BinOp(self._put(tree.left, row), tree.op, self._put(tree.right, row)))
            case ast.BinOp():
                left, right = (_absolute(self._put(node, row)) for node in (tree.left, tree.right))
                return _without_zero(ast.BinOp(left, tree.op, right))
            case ast.UnaryOp():
                return ast.UnaryOp(tree.op, self._put(tree.operand, row))
            case ast.BoolOp():
                return ast.BoolOp(tree.op, [self._put(value, row) for value in tree.values])
            case ast.Compare():
                return ast.Compare(
                    self._put(tree.left, row), tree.ops, [self._put(comparator, row) for comparator in tree.comparators]
                )
            case ast.IfExp():
                return self._choice(tree, row)
            case ast.List():
                return self._list(tree, row)
            case ast.Call():
                return self._call(dotted(tree.func) or "", tree, row)
        return self._read(tree, row)

    def _read(self, tree: ast.expr, row: Row | None, *, lists_columns: bool = True) -> ast.expr:
        name = dotted(tree) or ""
        if is_quantity(name):
            return Amount(*quantity_in(name))
        if (read := self._node.reads.get(name)) is None:
            return tree
        if (held := row_if_held(read.value, row)) not in (rows := self._found.rows.setdefault(name, [])):
            rows.append(held)
        value = value_in(read.value, held)
        if isinstance(value, Column) and lists_columns:
            self._found.columns[name] = value
        is_shown = not isinstance(value, Column | Gap) and not (isinstance(value, Record) and value.label is None)
        return Amount(value, read.unit) if is_shown else tree

    def _choice(self, tree: ast.IfExp, row: Row | None) -> ast.expr:
        test = self._put(tree.test, row)
        if not self._takes_short_cuts or not isinstance(outcome := worked_out(test), bool | np.bool_):
            return ast.IfExp(self._counting(tree.test), self._put(tree.body, row), self._put(tree.orelse, row))
        if not self._is_among_rows:
            self._note(tree.test, test, bool(outcome))
        return self._take(tree, tree.body if outcome else tree.orelse, row)

    def _take(self, tree: ast.expr, part: ast.expr, row: Row | None) -> ast.expr:
        if not self._is_among_rows:
            self._taken[tree] = part
        return self._put(part, row)

    def _list(self, tree: ast.List, row: Row | None) -> ast.expr:
        """The rows of a list are named after its elements, and after their own rows if those are columns."""
        if row:
            for element in tree.elts:
                label = dotted(element) or ""
                if row and label and (row.name == label or row.name.startswith(f"{label} / ")):
                    return self._take(tree, element, Row(row.name.removeprefix(f"{label} / ")))
        return ast.List([self._put(element, None) for element in tree.elts])

    def _call(self, name: str, tree: ast.Call, row: Row | None) -> ast.expr:
        if name == "given":
            return tree
        if function := self._functions.get(name):
            return self._solver(function, tree, row)
        outside, self._is_among_rows = self._is_among_rows, self._is_among_rows or _is_over_rows(name)
        put = self._short_cut(name, tree.args, row) if self._takes_short_cuts else None
        if put is None:
            arguments = [self._put(node, None if _is_over_rows(name) else row) for node in tree.args]
            # Which rows are meant is said in words, for which the names are needed.
            chosen_by = [self._counting(node) for node in tree.args[1:]] if name in ("only", "at") else arguments[1:]
            put = ast.Call(tree.func, [arguments[0], *chosen_by], [])
        self._is_among_rows = outside
        return put

    def _solver(self, function: Function, tree: ast.Call, row: Row | None) -> Solved:
        slots = zip(function.arguments, tree.args, strict=True)
        numbers = [self._series(node) if slot.whole else self._put(node, row) for slot, node in slots]
        if tree not in self._solved:
            earlier = sum(solver.function is function for solver in self._found.solvers)
            title = in_words(function.name.rpartition(".")[2]) + (f" {earlier + 1}" if earlier else "")
            self._solved[tree] = Solved(title, f"X_{len(self._solved) + 1}")
            arguments = list(zip(map(self._counting, tree.args), numbers, strict=True))
            self._found.solvers.append(Solver(self._solved[tree], function, arguments))
        return self._solved[tree]

    def _series(self, tree: ast.expr) -> ast.expr:
        """A solver's series is listed where it comes from, and not again at each call."""
        return self._read(tree, None, lists_columns=False) if dotted(tree) else self._put(tree, None)

    def _short_cut(self, name: str, arguments: list[ast.expr], row: Row | None) -> ast.expr | None:
        if name == "only" and row:
            return self._put(arguments[0], row)
        if name == "at":
            wanted = worked_out(self._put(arguments[1], row))
            if isinstance(wanted, str) and not isinstance(arguments[1], ast.Constant):
                self._found.looked_up.append(wanted)
            return self._in_row(arguments[0], Row(wanted)) if isinstance(wanted, str) else None
        if name in _PICKS and not self._aligned(arguments[0]):
            only_one = self._put(arguments[0], None)
            return only_one if isinstance(worked_out(only_one), float) else None
        return self._over_rows(name, arguments)

    def _over_rows(self, name: str, arguments: list[ast.expr]) -> ast.expr | None:
        if name not in (*_PICKS, "total", "mean", "row_count") or not (columns := self._aligned(arguments[0])):
            return None
        rows = next(iter(columns.values())).rows
        known = {
            path: read.value for path, read in self._node.reads.items() if isinstance(read.value, float | bool | str)
        }
        cells = worked_out(arguments[0], {**known, **{path: column.values for path, column in columns.items()}})
        if np.shape(cells) != (len(rows),) or cells.dtype.kind != "f" or np.isnan(cells).all():
            return None
        if name in _PICKS:
            index = int(_PICKS[name](cells))
            if len(rows) > 1:
                self._found.remarks.append(f"The {name} of {len(rows)} rows is “{rows[index]}”.")
            return self._in_row(arguments[0], Row(rows[index], index))
        counted = np.flatnonzero(~np.isnan(cells))
        if name == "row_count":
            return Amount(float(len(counted)), "")
        if len(counted) > _MOST_TERMS:
            return None
        terms = [self._put(arguments[0], Row(rows[int(index)], int(index))) for index in counted]
        self._found.rows |= {path: [None] for path in columns}
        total = reduce(lambda left, right: ast.BinOp(left, ast.Add(), right), terms)
        return total if name == "total" else ast.BinOp(total, ast.Div(), ast.Constant(len(terms)))

    def _in_row(self, tree: ast.expr, row: Row) -> ast.expr | None:
        columns = self._aligned(tree)
        return (
            self._put(tree, row) if columns and all(row_if_held(column, row) for column in columns.values()) else None
        )

    def _aligned(self, tree: ast.expr) -> dict[str, Column]:
        """The columns that the expression reads, provided that they have the same rows."""
        values = {name: self._node.reads[name].value for name in names_in(tree) if name in self._node.reads}
        columns = {name: value for name, value in values.items() if isinstance(value, Column)}
        first = next(iter(columns.values()), None)
        return columns if first and all(same_rows(first.rows, column.rows) for column in columns.values()) else {}


def _is_over_rows(function: str) -> bool:
    return function == "at" or (function in BUILTINS and BUILTINS[function].over_rows)


def _without_zero(tree: ast.expr) -> ast.expr:
    """Drops the empty terms that an argument of 0 leaves in a function. A value that happens to be 0 stays."""
    match tree:
        case ast.BinOp(kept, ast.Add() | ast.Sub(), ast.Constant(0)) | ast.BinOp(ast.Constant(0), ast.Add(), kept):
            return kept
        case ast.BinOp(_, ast.Mult(), ast.Constant(0) as zero) | ast.BinOp(ast.Constant(0) as zero, ast.Mult(), _):
            return zero
        case ast.BinOp(ast.Constant(0) as zero, ast.Pow(), ast.Constant(float(power) | int(power))) if power > 0:
            return zero
    return tree


def _absolute(tree: ast.expr) -> ast.expr:
    """In a product or a quotient, a temperature must be read in kelvin, and a shaft's speed in radians."""
    if not isinstance(tree, Amount):
        return tree
    if parse_unit(tree.unit).offset:
        return Amount(tree.value, "K")
    return Amount(tree.value, "rad/s" if tree.unit == "rpm" else tree.unit)
