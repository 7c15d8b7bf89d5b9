"""Works out one checked expression, and keeps what it read on the way."""

import ast
import math
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from functools import lru_cache, reduce
from typing import Any, cast

import numpy as np

from checker.evaluating.values.calls import call, stacked
from checker.evaluating.values.rows import Fault, aligned, at_most, below, equal, gap_among, rowwise
from checker.expressions.builtins import ARITHMETIC, BUILTINS, CONSTANTS
from checker.expressions.checking import arguments_of
from checker.expressions.records import record_of, stacked_tables
from checker.model.display import show_value
from checker.model.expression import PREPARED_AT_MOST, Expression, dotted, is_left_open, text_of
from checker.model.functions import Function, Slot
from checker.model.literals import is_quantity, quantity_in
from checker.model.problems import suggestion
from checker.model.trace import Node, Working
from checker.model.types import RecordType
from checker.model.values import NO_ROWS, Column, CombinedColumn, Gap, Record, Value, has_unknown, text_column
from checker.structure.signs import has_sign

RELATIONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.LtE: at_most,
    ast.Lt: below,
    ast.GtE: lambda left, right: np.logical_not(below(left, right)),
    ast.Gt: lambda left, right: np.logical_not(at_most(left, right)),
    ast.Eq: equal,
    ast.NotEq: lambda left, right: np.logical_not(equal(left, right)),
}
_IS_RAISING = ContextVar("is_raising", default=False)  # an expression that another one reads runs inside it


class Interpreter:
    """`subject` names what is being worked out, for the message of a fault."""

    def __init__(
        self,
        expression: Expression,
        subject: str,
        resolve: Callable[[str], Node],
        find_function: Callable[[str], Function | None],
    ) -> None:
        self._subject, self._resolve, self._find_function = subject, resolve, find_function
        self._functions: dict[str, Function] = {}
        self._branches: dict[ast.IfExp, bool] = {}
        self.working = Working(expression, self._functions, self._branches)
        self.reads: dict[str, Node] = {}
        self.unknown: tuple[str, ...] = ()

    def run(self, tree: ast.expr | None = None) -> Value:
        """The value of the expression, or of a part of it."""
        tree = tree or self.working.expression.tree
        if _IS_RAISING.get():
            return self._value(tree)
        token = _IS_RAISING.set(True)
        try:
            # Raising at once keeps an infinity from turning back into a harmless number further on.
            with np.errstate(divide="raise", invalid="raise", over="raise", under="ignore"):
                return self._value(tree)
        finally:
            _IS_RAISING.reset(token)

    def branch_taken(self, node: ast.expr) -> ast.expr:
        """The part of a conditional that applies, as far as single conditions decide it."""
        while isinstance(node, ast.IfExp) and isinstance(test := self.run(node.test), bool):
            self._branches[node] = test
            node = node.body if test else node.orelse
        return node

    def fault(self, fault: Exception) -> Gap:
        return Gap(faults=(f"{self._subject}: {fault}",))

    def _value(self, node: ast.expr) -> Value:
        step, detail = _prepared(node)
        try:
            value = step(self, detail)
        except (Fault, FloatingPointError) as fault:
            return self.fault(fault)
        if isinstance(value, float) and math.isnan(value):
            return Gap(reasons=self.unknown) if self.unknown else self.fault(Fault("the result is not a number"))
        return value

    def _named(self, name: str) -> Value:
        node = self.reads[name] = self._resolve(name)
        if node.unknown:
            self.unknown = tuple(dict.fromkeys(self.unknown + node.unknown))
        return node.value

    def _listed(self, node: ast.List) -> Value:
        if not node.elts:
            return NO_ROWS
        return stacked(list(map(text_of, node.elts)), list(map(self._value, node.elts)))

    def _stacked(self, node: ast.Call) -> Value:
        tables = [table for table in map(self._value, node.args) if table is not NO_ROWS]
        if gap := gap_among(tables or [NO_ROWS]):
            return gap if tables else NO_ROWS
        if not all(isinstance(table, Record) and table.original is not None for table in tables):
            raise Fault("only tables from a solver can be stacked, not supplied ones")
        return stacked_tables(cast(list[Record], tables))

    def _unary(self, node: ast.UnaryOp) -> Value:
        return self._rowwise(ARITHMETIC[type(node.op)], [self._value(node.operand)])

    def _arithmetic(self, node: ast.BinOp) -> Value:
        return self._rowwise(ARITHMETIC[type(node.op)], (self._value(node.left), self._value(node.right)))

    def _read(self, name: str) -> Node:
        self._named(name)
        return self.reads[name]

    def _rowwise(self, operation: Callable[..., Any], values: Sequence[Value]) -> Value:
        return rowwise(operation, values, has_unknown=bool(self.unknown))

    def _logic(self, node: ast.BoolOp) -> Value:
        """Three-valued: one false operand settles `and` even when another is missing, but never hides a fault."""
        is_and = isinstance(node.op, ast.And)
        values: list[Value] = []
        for operand in node.values:
            if is_left_open(operand) and (gap := gap_among(values)):
                return gap  # its reason may not hold, since what comes before it is unknown
            values.append(self._value(operand))
            if values[-1] is (not is_and) and not ((gap := gap_among(values)) and gap.faults):
                return not is_and
        return rowwise(lambda *flags: reduce(np.logical_and if is_and else np.logical_or, flags), values)

    def _comparison(self, node: ast.Compare) -> Value:
        values = [self._value(node.left), *map(self._value, node.comparators)]
        if gap := gap_among(values):
            return gap
        if self.unknown and any(map(has_unknown, values)):
            return Gap(reasons=self.unknown)
        outcomes = list(map(_compare, values, node.ops, values[1:]))
        return outcomes[0] if len(outcomes) == 1 else rowwise(lambda *flags: reduce(np.logical_and, flags), outcomes)

    def _conditional(self, node: ast.IfExp) -> Value:
        test = self._value(node.test)
        if isinstance(test, Column) and is_left_open(node.body):
            test = bool(test.values.any())
        if isinstance(test, Column):
            return rowwise(np.where, [test, self._value(node.body), self._value(node.orelse)])
        if isinstance(test, Gap):
            return test
        self._branches[node] = bool(test)
        return self._value(node.body if test else node.orelse)

    def _left_open(self, node: ast.Call) -> Value:
        return Gap(reasons=("".join(map(self._in_words, node.args)),))

    def _in_words(self, piece: ast.expr) -> str:
        if isinstance(piece, ast.Constant):
            return str(piece.value)
        read = self._read(text_of(piece))
        return show_value(read.value, read.unit, "si")

    def _is_given(self, name: str) -> Value:
        return self._read(name).is_given

    def _is_signed(self, name: str) -> Value:
        read = self._read(name)
        return read.value if isinstance(read.value, Gap) else has_sign(read)

    def _call(self, node: ast.Call) -> Value:
        name = text_of(node.func)
        if (function := self._find_function(name) if "." in name else None) is not None:
            self._functions[name] = function
            arguments = list(map(self._argument, _arguments_of(node, function), function.arguments))
            return self._finite(call(function, arguments, self.unknown), name)
        arguments = [self._value(other) for other in node.args]
        if gap := gap_among(arguments):
            return gap
        if name in _OF_WHOLE_COLUMNS:
            return _OF_WHOLE_COLUMNS[name](*arguments)
        if not BUILTINS[name].over_rows:
            return self._rowwise(BUILTINS[name].run, arguments)
        cells = arguments[0].values if isinstance(arguments[0], Column) else np.array(arguments)
        return rowwise(lambda: BUILTINS[name].run(cells), [])

    def _argument(self, node: ast.expr, slot: Slot) -> Value:
        """A table of another class is read column by column, so that the trace holds just those that are used."""
        value, wanted = self._value(node), slot.type
        if not (isinstance(value, Record) and isinstance(wanted, RecordType) and wanted.python_class and dotted(node)):
            return value
        if isinstance(value.original, wanted.python_class):
            return value
        fields = {name: self._named(f"{dotted(node)}.{name}") for name in wanted.fields}
        return gap_among(list(fields.values())) or record_of(wanted.python_class, fields)

    def _finite(self, value: Value, function: str) -> Value:
        if isinstance(value, float) and math.isfinite(value):
            return value
        if isinstance(value, Record):
            for part in value.fields.values():
                self._finite(part, function)
        if isinstance(value, Column) and value.is_numeric:
            *ends, has_nan = value.extremes
        else:
            ends, has_nan = ([value], math.isnan(value)) if isinstance(value, float) else ([], False)
        if any(map(math.isinf, ends)) or (has_nan and not self.unknown):
            raise Fault(f"{function} gave a number that is not finite")
        return value


@lru_cache(maxsize=PREPARED_AT_MOST)
def _prepared(node: ast.expr) -> tuple[Callable[[Interpreter, Any], Value], Any]:
    """The step that works out this part of an expression, and its argument. It serves every item of a kind."""
    match node:
        case ast.Constant(value=str() | bool() as literal):
            return _literal, literal
        case ast.Constant(value=int() | float() as number):
            return _literal, np.float64(number)
        case ast.Name(id=name) if name in CONSTANTS:
            return _literal, np.float64(CONSTANTS[name])
        case ast.Name(id=name) if is_quantity(name):
            return _literal, np.float64(quantity_in(name)[0])
        case ast.Call(func=ast.Name(id="given"), args=[field]):
            return Interpreter._is_given, dotted(field)
        case ast.Call(func=ast.Name(id="signed"), args=[field]):
            return Interpreter._is_signed, dotted(field)
        case ast.Call(func=function):
            return _STEPS_BY_CALL.get(text_of(function), Interpreter._call), node
        case ast.Name() | ast.Attribute():
            return Interpreter._named, dotted(node)
    return _STEPS[type(node)], node


_STEPS: dict[type, Callable[[Interpreter, Any], Value]] = {
    ast.List: Interpreter._listed,
    ast.UnaryOp: Interpreter._unary,
    ast.BinOp: Interpreter._arithmetic,
    ast.BoolOp: Interpreter._logic,
    ast.Compare: Interpreter._comparison,
    ast.IfExp: Interpreter._conditional,
}
_STEPS_BY_CALL = {"needs": Interpreter._left_open, "stack": Interpreter._stacked}


_arguments_of = lru_cache(maxsize=PREPARED_AT_MOST)(arguments_of)


def _literal(_: Interpreter, value: Value) -> Value:
    return value


def _compare(left: Value, operator: ast.cmpop, right: Value) -> Value:
    if not isinstance(operator, (ast.In, ast.NotIn)):
        return rowwise(RELATIONS[type(operator)], [left, right])
    members = right.values if isinstance(right, Column) else [right]
    is_in = rowwise(lambda cells: reduce(np.logical_or, [equal(cells, member) for member in members]), [left])
    return is_in if isinstance(operator, ast.In) else rowwise(np.logical_not, [is_in])


def _at(column: Value, row: Value) -> Value:
    """The cell in the named row. A column of names looks up one cell for each."""
    if not isinstance(column, Column):
        return column
    index = {name: position for position, name in enumerate(column.rows)}
    wanted = list(row.values) if isinstance(row, Column) else [str(row)]
    if absent := [name for name in wanted if name not in index]:
        return Gap(reasons=(f"there is no row '{absent[0]}'; {suggestion(absent[0], index)}",))
    cells = column.values[[index[name] for name in wanted]]
    return Column(row.rows, cells) if isinstance(row, Column) else rowwise(lambda: cells[0], [])


def _only(column: Value, condition: Value) -> Value:
    """The rows in which the condition holds."""
    rows, (cells, keep) = aligned([column, condition])
    if not np.any(keep):
        return Gap(reasons=("no row meets the condition",))
    if rows is None:
        return column
    kept = np.flatnonzero(np.broadcast_to(keep, len(rows)))
    return Column(tuple(rows[int(index)] for index in kept), np.broadcast_to(cells, len(rows))[kept])


def _row_names(column: Value) -> Value:
    return text_column(column.rows, column.rows) if isinstance(column, Column) else ""


def _distinct_count(column: Value) -> Value:
    return np.float64(column.distinct_count if isinstance(column, Column) else 1)


def _thermal_part(loads: Value) -> Value:
    return Column(loads.rows, loads.thermal) if isinstance(loads, CombinedColumn) else np.float64(0)


_OF_WHOLE_COLUMNS: dict[str, Callable[..., Value]] = {
    "at": _at,
    "only": _only,
    "row_names": _row_names,
    "distinct_count": _distinct_count,
    "thermal_part": _thermal_part,
}
