"""Which rows of a column an expression takes up: all of them, or those that it picks out."""

import ast
from collections.abc import Callable, Iterator

import numpy as np

from checker.evaluating.values.interpreter import Interpreter
from checker.expressions.builtins import BUILTINS
from checker.model.expression import dotted
from checker.model.functions import Function
from checker.model.trace import Node
from checker.model.values import Column, Value

FindFunction = Callable[[str], Function | None]
_PICKS = {"highest": np.argmax, "lowest": np.argmin}
_NO_VALUE_PASSES = ("given", "row_names", "signed", "needs")


class Links:
    """The working of one node, read again. With `with_lower`, the highest of some rows takes up all of them."""

    def __init__(self, node: Node, find_function: FindFunction, *, with_lower: bool = False) -> None:
        self._with_lower = with_lower
        assert node.working is not None
        self._node, self._working = node, node.working
        self._interpreter = Interpreter(node.working.expression, node.path, node.reads.__getitem__, find_function)

    def sources(self) -> Iterator[tuple[Node, set[str] | None]]:
        """Each node whose values go into the result, with the rows that do. None stands for all."""
        return self._sources(self._working.expression.tree, None)

    def _sources(self, tree: ast.AST, rows: set[str] | None) -> Iterator[tuple[Node, set[str] | None]]:
        match tree:
            case ast.Name() | ast.Attribute():
                if read := self._node.reads.get(dotted(tree) or ""):
                    yield read, rows
            case ast.IfExp() if tree in self._working.branches:
                yield from self._sources(tree.body if self._working.branches[tree] else tree.orelse, rows)
            case ast.IfExp() if isinstance(test := self._value(tree.test), Column):
                for branch, holds in ((tree.body, True), (tree.orelse, False)):
                    yield from self._sources(branch, _both(rows, _rows_at(test, test.values == holds)))
            case ast.Call(func=ast.Name(id=name)) if (picked := self._picked(name, tree)) is not None:
                if picked:
                    yield from self._sources(tree.args[0], picked if name in (*_PICKS, "at") else _both(rows, picked))
            case ast.Call(func=ast.Name(id="min" | "max")):
                for argument in tree.args:
                    if (kept := self._not_cut_off(argument, tree)) is None or kept:
                        yield from self._sources(argument, rows if kept is None else _both(rows, kept))
            case ast.Call():
                for argument in (*tree.args, *(keyword.value for keyword in tree.keywords)):
                    yield from self._sources(argument, rows)
            case ast.BinOp() | ast.UnaryOp() | ast.BoolOp() | ast.Compare() | ast.List():
                for part in ast.iter_child_nodes(tree):
                    yield from self._sources(part, rows)

    def _picked(self, function: str, call: ast.Call) -> set[str] | None:
        """None where the function keeps every row. A mean or a total stands for no load case."""
        reduces = function in ("at", "only") or (function in BUILTINS and BUILTINS[function].over_rows)
        if not reduces or not isinstance(column := self._value(call.args[0]), Column):
            return set() if function in _NO_VALUE_PASSES else None
        if function == "highest" and self._with_lower:
            return set(column.rows)
        if function in _PICKS:
            return _rows_at(column, column.values == column.values[_PICKS[function](column.values)])
        if function == "only":
            return set(kept.rows) if isinstance(kept := self._value(call), Column) else set()
        if function == "at":
            return set(map(str, names.values if isinstance(names := self._value(call.args[1]), Column) else [names]))
        return set()

    def _not_cut_off(self, argument: ast.expr, call: ast.Call) -> set[str] | None:
        """The rows in which `min` or `max` gives at least as much as its argument, with the same sign."""
        own, result = self._value(argument), self._value(call)
        if isinstance(own, Column) and isinstance(result, Column):
            given = dict(zip(result.rows, result.values, strict=True))
            return {
                row for row, value in zip(own.rows, own.values, strict=True) if given.get(row, 0) * value >= value**2
            }
        return set() if isinstance(own, float) and isinstance(result, float) and result * own < own**2 else None

    def _value(self, tree: ast.expr) -> Value | None:
        try:
            return self._interpreter.run(tree)
        except KeyError:  # in a part that the working never reached
            return None


def _rows_at(column: Column, chosen: object) -> set[str]:
    return {column.rows[int(index)] for index in np.flatnonzero(np.asarray(chosen))}


def _both(rows: set[str] | None, others: set[str]) -> set[str]:
    return others if rows is None else rows & others
