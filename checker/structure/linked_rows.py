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
from checker.model.walking import parts_of_value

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

    def _sources(self, tree: ast.expr, rows: set[str] | None) -> Iterator[tuple[Node, set[str] | None]]:
        if read := self._node.reads.get(dotted(tree) or ""):
            yield read, rows
        for part, taken in self._parts_taken(tree, rows):
            yield from self._sources(part, taken)

    def _parts_taken(self, tree: ast.expr, rows: set[str] | None) -> list[tuple[ast.expr, set[str] | None]]:
        """Each operand whose values go into these rows of the result, with those of its own rows that do."""
        match tree:
            case ast.IfExp() if tree not in self._working.branches:
                if not isinstance(test := self._value(tree.test), Column):
                    return []
                branches = ((tree.body, True), (tree.orelse, False))
                return [(branch, _both(rows, _rows_at(test, test.values == holds))) for branch, holds in branches]
            case ast.Call(func=ast.Name(id=name)) if (picked := self._picked(name, tree)) is not None:
                taken = picked if name in (*_PICKS, "at") else _both(rows, picked)
                return [(tree.args[0], taken)] if picked else []
            case ast.Call(func=ast.Name(id="min" | "max")):
                cuts = ((argument, self._not_cut_off(argument, tree)) for argument in tree.args)
                return [
                    (argument, rows if kept is None else _both(rows, kept)) for argument, kept in cuts if kept != set()
                ]
        return [(part, rows) for part in parts_of_value(tree, self._working.branches)]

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
