"""Judges a requirement row by row, and finds the row and the comparison that govern."""

import ast
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import Any, NamedTuple, cast

import numpy as np

from checker.evaluating.judging.margins import margin_of_safety
from checker.evaluating.values.interpreter import RELATIONS, Interpreter
from checker.evaluating.values.rows import Fault, gap_among, in_one_order, parts_of, unknown_rows
from checker.model.conditions import AllOf, NamedCondition
from checker.model.expression import PREPARED_AT_MOST
from checker.model.values import Column, Gap, Value, has_unknown, same_rows, spans

WORST_ROWS = 5
_FEW_ROWS = 32  # which are ranked faster as a list than as an array
_ORDERS: dict[type, str] = {ast.LtE: "<=", ast.Lt: "<", ast.GtE: ">=", ast.Gt: ">"}
_MIRRORED = {"<=": ">=", "<": ">", ">=": "<=", ">": "<"}


class Ranked(NamedTuple):
    """The worst row has the lowest rank. A failing row is below every passing one, even at equal margins."""

    rank: float
    row: int
    margin: float


class Tally(NamedTuple):
    failing: int
    worst: list[Ranked]


@dataclass(frozen=True)
class Condition:
    """Something that holds or fails in each row. Rows that are unknown or out of scope do neither."""

    rows: Sequence[str] | None

    def judged(self, span: slice) -> tuple[Any, Any]:
        """Which of these rows fail, and their margins, which are infinite where there is none."""
        raise NotImplementedError

    def judged_against(self, passing_row: int, span: slice) -> tuple[Any, Any, Any]:
        """As `judged`, but it may leave out rows that are no worse than this one. It then gives the others' places."""
        return None, *self.judged(span)

    @cached_property
    def tally(self) -> Tally:
        return self._tally(WORST_ROWS)

    def failing_rows(self, at_most: int) -> list[Ranked]:
        count = min(self.tally.failing, at_most)
        return (self.tally if count <= WORST_ROWS else self._tally(count)).worst[:count]

    def _tally(self, kept: int) -> Tally:
        if (count := 1 if self.rows is None else len(self.rows)) <= _FEW_ROWS:
            fails, margins = (column.tolist() for column in self.judged(slice(0, count)))
            ranks = [
                min(margin, 0.0) - 1 if is_failing else margin
                for is_failing, margin in zip(fails, margins, strict=True)
            ]
            return Tally(
                sum(fails), [Ranked(*entry) for entry in sorted(zip(ranks, range(count), margins, strict=True))[:kept]]
            )
        failing, worst = 0, list[Ranked]()
        for span in spans(count):
            bar = worst[-1] if len(worst) == kept else None
            if bar and 0 <= bar.rank < np.inf:
                places, fails, margins = self.judged_against(bar.row, span)
            else:
                places, (fails, margins) = None, self.judged(span)
            failing += (failed := int(np.count_nonzero(fails)))
            ranks = np.where(fails, np.minimum(margins, 0.0) - 1, margins) if failed else margins
            found = _lowest(ranks, kept, below=bar.rank if bar else None)
            rows = span.start + (found if places is None else places[found])
            worst += map(Ranked, ranks[found].tolist(), rows.tolist(), margins[found].tolist())
            worst = sorted(worst)[:kept]
        return Tally(failing, worst)


def _lowest(ranks: Any, count: int, below: float | None) -> Any:
    """The places of the lowest few. Of equals, the first."""
    places = np.arange(len(ranks)) if below is None else np.flatnonzero(ranks < below)
    if len(places) <= count:
        return places
    candidates = ranks[places]
    last = np.partition(candidates, count - 1)[count - 1]
    return np.concatenate([places[candidates < last], places[candidates == last][:count]])


@dataclass(frozen=True)
class Statement(Condition):
    """A part of a requirement that is simply true or false. `operands` are that, and the rows that count."""

    operands: Sequence[Value]

    def judged(self, span: slice) -> tuple[Any, Any]:
        holds, counted = parts_of(self.operands, span)
        fails = np.atleast_1d(np.logical_not(holds) & counted)
        return fails, np.full(fails.shape, np.inf)


@dataclass(frozen=True)
class Inequality(Condition):
    """`operands` are the left side, the right side and the rows that count."""

    operands: Sequence[Value]
    operator: type
    sides: tuple[ast.expr, ast.expr]
    is_actual_right: bool
    may_be_unknown: bool

    @property
    def relation(self) -> str:
        """From the actual value to the limit."""
        return _MIRRORED[_ORDERS[self.operator]] if self.is_actual_right else _ORDERS[self.operator]

    def actual_and_limit(self, row: int) -> tuple[float, float]:
        left, right = _number_in(self.operands[0], row), _number_in(self.operands[1], row)
        return (right, left) if self.is_actual_right else (left, right)

    def judged(self, span: slice) -> tuple[Any, Any]:
        return self._judged(*parts_of(self.operands, span))

    def judged_against(self, passing_row: int, span: slice) -> tuple[Any, Any, Any]:
        """A row with no more demand and no less capacity passes too, and by as much."""
        left, right, counted = parts_of(self.operands, span)
        signs = (np.less_equal, np.greater_equal)[:: 1 if _ORDERS[self.operator].startswith("<") else -1]
        is_no_worse = [
            sign(cells, _number_in(side, passing_row))
            for sign, cells, side in zip(signs, (left, right), self.operands, strict=False)
            if isinstance(side, Column)
        ]
        if not is_no_worse:
            return None, *self._judged(left, right, counted)
        places = np.flatnonzero(~reduce(np.logical_and, is_no_worse))
        if not len(places):
            return places, np.zeros(0, bool), np.zeros(0)
        return places, *self._judged(*(side[places] if np.ndim(side) else side for side in (left, right, counted)))

    def _judged(self, left: Any, right: Any, counted: Any) -> tuple[Any, Any]:
        if self.may_be_unknown:
            counted = counted & np.logical_not(unknown_rows([left, right]))
        fails = np.logical_not(RELATIONS[self.operator](left, right))
        margins = margin_of_safety(*((left, right) if _ORDERS[self.operator].startswith("<") else (right, left)))
        if counted is not True:
            fails, margins = fails & counted, np.where(counted, margins, np.inf)
        return np.atleast_1d(fails), np.atleast_1d(margins)

    def counts_unknown(self) -> bool:
        if self.rows is None or not any(map(has_unknown, self.operands)):
            return False
        parts = (parts_of(self.operands, span) for span in spans(len(self.rows)))
        return any(np.any(unknown_rows([left, right]) & counted) for left, right, counted in parts)


def _number_in(value: Value, row: int) -> float:
    return float(value.cell(row) if isinstance(value, Column) else cast(float, value))


@dataclass(frozen=True)
class Conjunction(Condition):
    parts: Sequence[Condition]

    def judged(self, span: slice) -> tuple[Any, Any]:
        each_fails, each_margins = zip(*(part.judged(span) for part in self.parts), strict=True)
        fails, margins = reduce(np.logical_or, each_fails), reduce(np.minimum, each_margins)
        return fails, np.where(fails & (margins > 0), np.inf, margins)


class Part(NamedTuple):
    """One comparison or statement as judged. `whole` is the range that a comparison is one end of, or itself."""

    result: Condition | Gap
    tree: ast.expr
    whole: ast.expr
    named: NamedCondition | None = None


class Judgement:
    def __init__(self, parts: Iterable[Part]) -> None:
        self.parts = tuple(parts)
        self.conditions = [part.result for part in self.parts if isinstance(part.result, Condition)]
        self.gap = gap_among([part.result for part in self.parts if isinstance(part.result, Gap)])

    @property
    def fails(self) -> bool:
        return any(condition.tally.failing for condition in self.conditions)

    @property
    def governing(self) -> Condition | None:
        """Of equals, the first that has numbers to show."""
        return min(
            self.conditions,
            key=lambda condition: (condition.tally.worst[0].rank, isinstance(condition, Statement)),
            default=None,
        )

    def over_rows(self, rows: Sequence[str] | None) -> Condition:
        """The conditions that share these rows, taken together."""
        alike = [condition for condition in self.conditions if have_same_rows(condition.rows, rows)]
        return alike[0] if len(alike) == 1 else Conjunction(rows, alike)


def have_same_rows(first: Sequence[str] | None, second: Sequence[str] | None) -> bool:
    """Whether the two have the same rows."""
    return first is second if first is None or second is None else same_rows(first, second)


def judge(interpreter: Interpreter, in_scope: Column | None) -> Judgement:
    """`in_scope` says which rows the rule applies to, where that differs from row to row."""
    expression, counted = interpreter.working.expression, True if in_scope is None else in_scope
    if not isinstance(expression, AllOf):
        return Judgement(_parts(interpreter, expression.tree, counted))
    found = (
        (condition, part)
        for condition in expression.conditions
        for part in _parts(interpreter, condition.check.tree, counted)
    )
    return Judgement(part._replace(named=condition) for condition, part in found)


def _parts(interpreter: Interpreter, tree: ast.expr, in_scope: Value) -> Iterator[Part]:
    tree = interpreter.branch_taken(tree)
    try:
        if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And):
            for operand in tree.values:
                yield from _parts(interpreter, operand, in_scope)
        elif isinstance(tree, ast.Compare) and all(type(operator) in _ORDERS for operator in tree.ops):
            yield from _comparisons(interpreter, tree, in_scope)
        elif isinstance(value := interpreter.run(tree), Gap):
            yield Part(value, tree, tree)
        else:
            yield Part(Statement(*in_one_order([value, in_scope])), tree, tree)
    except Fault as fault:
        yield Part(interpreter.fault(fault), tree, tree)


@lru_cache(maxsize=PREPARED_AT_MOST)
def _pairs_in(tree: ast.Compare) -> list[ast.Compare]:
    """A range as its two comparisons."""
    steps = zip([tree.left, *tree.comparators], tree.ops, tree.comparators, strict=False)
    return [tree] if len(tree.ops) == 1 else [ast.Compare(left, [operator], [right]) for left, operator, right in steps]


def _comparisons(interpreter: Interpreter, tree: ast.Compare, in_scope: Value) -> Iterator[Part]:
    operands = [tree.left, *tree.comparators]
    values = [interpreter.run(operand) for operand in operands]
    for index, (operator, pair) in enumerate(zip(tree.ops, _pairs_in(tree), strict=True)):
        if gap := gap_among(values[index : index + 2]):
            yield Part(gap, pair, tree)
            continue
        inequality = Inequality(
            *in_one_order([*values[index : index + 2], in_scope]),
            type(operator),
            (operands[index], operands[index + 1]),
            # The actual value is on the left, except that a range has it in the middle.
            is_actual_right=index == 0 and len(tree.ops) > 1,
            may_be_unknown=bool(interpreter.unknown),
        )
        if inequality.may_be_unknown and inequality.counts_unknown():
            yield Part(Gap(reasons=interpreter.unknown), pair, tree)
        yield Part(inequality, pair, tree)
