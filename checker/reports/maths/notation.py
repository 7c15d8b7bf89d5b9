"""The notation of one step: a symbol for each name, choices as cases, and conditions as sentences."""

import ast
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from checker.model.expression import dotted, names_in
from checker.model.names import claim_of, in_words, name_of
from checker.model.reasons import joined as joined_phrases
from checker.model.trace import Node, Origin
from checker.model.types import Flag, Quantity
from checker.model.values import Column, same_rows
from checker.reports.maths.arithmetic import Amount, Solved, digits_needed, worked_out
from checker.reports.maths.boxes import Box, Cases, Phrase, Symbol, Word, run
from checker.reports.maths.layout import ATOM, RELATION, SUM, WORDS, Layout, value_box

_OPPOSITES: dict[type, ast.cmpop] = {
    ast.Lt: ast.GtE(), ast.LtE: ast.Gt(), ast.Gt: ast.LtE(), ast.GtE: ast.Lt(),
    ast.Eq: ast.NotEq(), ast.NotEq: ast.Eq(), ast.In: ast.NotIn(), ast.NotIn: ast.In(),
}  # fmt: skip
_OF_A_COLUMN = {
    "mean": "mean ", "first": "first ", "last": "last ", "row_count": "number of rows of ",
    "distinct_count": "number of different values of ", "thermal_part": "thermal part of ",
}  # fmt: skip
# By the function and whether it holds: whether the condition holds in the rows meant, and those rows.
_IN_ROWS = {
    ("any", True): (True, "in at least one row"), ("any", False): (False, "in every row"),
    ("all", True): (True, "in every row"), ("all", False): (False, "in at least one row"),
}  # fmt: skip
_PARAMETER_DIGITS = 6


def symbol_of(node: Node) -> Box:
    """The value's symbol, or its name in words if it has none."""
    if node.symbol:
        return Symbol.of(node.symbol)
    # The records within a solver's result have names that only the solver knows.
    return Word(in_words(node.name.rpartition(".")[2]) if node.name.count(".") > 1 else name_of(node))


def is_parameter(node: Node) -> bool:
    """Whether the value is a figure of a standard."""
    return node.origin in (Origin.PARAMETER, Origin.OVERRIDE)


def notation_of(node: Node, units: str) -> "Notation":
    """The node's own symbol is under "". Where two names share a symbol, a further subscript tells them apart."""
    nodes = {"": node, **node.reads}
    uses = Counter(map(symbol_of, nodes.values()))
    symbols: dict[str, Box] = {}
    for name, other in nodes.items():
        symbol, owner = symbol_of(other), name.split(".")[-2:-1]
        if name and is_parameter(other) and not other.symbol and isinstance(other.value, float):
            symbols[name] = value_box(other.value, other.unit, units, _PARAMETER_DIGITS)
            continue
        if isinstance(symbol, Symbol) and uses[symbol] > 1 and owner:
            symbol = _with_subscript(symbol, _telling_part(name, nodes))
        elif name and symbol == symbols[""] and isinstance(other.value, float) and other.value == node.value:
            symbols[name] = symbol  # it is the value that the step takes over
            continue
        is_ambiguous = symbol in symbols.values() or (isinstance(symbol, Word) and uses[symbol] > 1 and owner)
        symbols[name] = Word(in_words(name)) if is_ambiguous else symbol
    return Notation(symbols, units=units, reads=node.reads)


def _telling_part(name: str, names: Iterable[str]) -> str:
    """The nearest owner in a name that no other name of the same quantity has."""
    *owners, last = name.split(".")
    others = {part for other in names if other != name and other.endswith(f".{last}") for part in other.split(".")}
    return next((owner for owner in reversed(owners) if owner not in others), owners[-1])


@dataclass(frozen=True)
class Notation(Layout):
    reads: Mapping[str, Node] = field(default_factory=dict)

    def with_numbers(self, numbers: ast.expr, digits: int = 0) -> Box | None:
        """None where no number could be put in."""
        if not any(isinstance(node, Amount) and isinstance(node.value, float) for node in ast.walk(numbers)):
            return None
        return replace(self, times="×", digits=max(digits, digits_needed(numbers, self.units))).box(numbers)

    def sentence(self, test: ast.expr, holds: bool = True, numbers: ast.expr | None = None) -> Phrase:
        """What it means for the test to hold, or not to. With its `numbers`, only the facts that decided it."""
        match test:
            case ast.UnaryOp(op=ast.Not()):
                return self.sentence(test.operand, not holds, getattr(numbers, "operand", None))
            case ast.BoolOp():
                return self._connected(test, holds, numbers)
            case ast.IfExp():
                body, orelse = (self._enclosed(node, holds) for node in (test.body, test.orelse))
                return (*body, " where ", *self._enclosed(test.test, True), ", and otherwise ", *orelse)
            case ast.Compare():
                return self._compared(test, holds, numbers)
            case ast.Constant():
                return ("this is always so" if test.value == holds else "this is never so",)
            case ast.List():
                return joined_phrases((self._enclosed(node, holds) for node in test.elts), ", or ")
        return self._said_of_call_or_name(test, holds)

    def _said_of_call_or_name(self, test: ast.expr, holds: bool) -> Phrase:
        match test:
            case ast.Call(func=ast.Name(id="given"), args=[operand]):
                symbol, said = self.symbols.get(dotted(operand) or ""), f" is {'given' if holds else 'not given'}"
                if isinstance(symbol, Symbol):
                    return (symbol, said)
                return (f"“{self.subject(operand).removeprefix('the ')}”{said}",)
            case ast.Call(func=ast.Name(id="signed"), args=[operand]):
                return (self.box(operand), " has kept its sign" if holds else " may have lost its sign")
            case ast.Call(func=ast.Name(id="needs")):
                return ("it is left open",)
            case ast.Call(func=ast.Name(id="any" | "all" as name), args=[operand]):
                in_them, rows = _IN_ROWS[name, holds]
                return (f"{rows} ", *self._enclosed(operand, in_them))
            case ast.Call(func=ast.Name(id="only"), args=[operand, condition]):
                return (*self._enclosed(operand, holds), " where ", *self._enclosed(condition, True))
            case ast.Call(func=ast.Name(id="at" | "first" | "last"), args=[operand, *_]):
                return self.sentence(operand, holds)
        path = dotted(test) or ""
        if read := self.reads.get(path):
            return (claim_of(read, holds),)
        return (
            f"“{test.title if isinstance(test, Solved) else in_words(path)}” {'holds' if holds else 'does not hold'}",
        )

    def subject(self, tree: ast.expr) -> str:
        """A named value as the subject of a sentence."""
        name = dotted(tree) or ""
        if name in self.reads and isinstance(self.reads[name].value, Column) and self._is_unique(name):
            return f"the {in_words(name.rpartition('.')[2])}"
        return f"the {name_of(self.reads[name]) if name in self.reads else in_words(name)}"

    def _is_unique(self, name: str) -> bool:
        return sum(other.rpartition(".")[2] == name.rpartition(".")[2] for other in self.reads) == 1

    def truth(self, test: ast.expr, numbers: ast.expr | None) -> bool | None:
        """None where it cannot be told here, or differs from row to row."""
        match test:
            case ast.UnaryOp(op=ast.Not()):
                return (
                    None
                    if (found := self.truth(test.operand, getattr(numbers, "operand", None))) is None
                    else not found
                )
            case ast.BoolOp():
                truths, settles = (
                    [self.truth(*operand) for operand in operands_of(test, numbers)],
                    isinstance(test.op, ast.Or),
                )
                if settles in truths:
                    return settles
                return None if None in truths else not settles
            case ast.Call(func=ast.Name(id="given"), args=[operand]):
                return read.is_given if (read := self.reads.get(dotted(operand) or "")) else None
        if numbers is None:
            return None
        read_values = {name: self.reads[name].value for name in names_in(numbers) if name in self.reads}
        columns = [value for value in read_values.values() if isinstance(value, Column)]
        if not all(same_rows(columns[0].rows, column.rows) for column in columns):
            return None
        known = {
            name: value.values if isinstance(value, Column) else value
            for name, value in read_values.items()
            if isinstance(value, Column | float | bool | str)
        }
        return bool(found) if isinstance(found := worked_out(numbers, known), bool | np.bool_) else None

    def is_inequality(self, tree: ast.expr) -> bool:
        """Whether it compares numbers, and so is written as mathematics."""
        return isinstance(tree, ast.Compare) and all(map(self._is_number, (tree.left, *tree.comparators)))

    def _is_number(self, tree: ast.expr) -> bool:
        match tree:
            case ast.Constant(value=value) | Amount(value=value):
                return not isinstance(value, str | bool)
            case ast.List(elts=[first, *_]) | ast.IfExp(body=first):
                return self._is_number(first)
            case ast.Call(func=ast.Name(id="at" | "only" | "first" | "last"), args=[first, *_]):
                return self._is_number(first)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(op=ast.Not()):
                return False
            case ast.Call(func=ast.Name(id="given" | "signed" | "any" | "all" | "row_names")):
                return False
        return (read := self.reads.get(dotted(tree) or "")) is None or isinstance(read.type, Quantity)

    def _connected(self, test: ast.BoolOp, holds: bool, numbers: ast.expr | None) -> Phrase:
        operands, needs_all = operands_of(test, numbers), isinstance(test.op, ast.And) == holds
        if numbers is not None and not needs_all:
            if decisive := [operand for operand in operands if self.truth(*operand) is holds]:
                return self.sentence(decisive[0][0], holds, decisive[0][1])
            operands = [operand for operand in operands if self.truth(*operand) is None] or operands
            operands = [(node, None) for node, _ in operands] if len(operands) > 1 else operands
        operands = [operand for operand in operands if self._was_read(operand[0])] or operands
        phrases = [self._enclosed(node, holds, put, is_among_all=needs_all) for node, put in operands]
        return joined_phrases(dict.fromkeys(phrases), " and " if needs_all else " or ")

    def _was_read(self, test: ast.expr) -> bool:
        """What follows the operand that settles an “and” or an “or” is not evaluated, and has no symbols."""
        return all(name in self.reads for name in names_in(test))

    def _enclosed(
        self, test: ast.expr, holds: bool, numbers: ast.expr | None = None, *, is_among_all: bool | None = None
    ) -> Phrase:
        """In brackets, if it would otherwise be unclear how far an “and” or an “or” reaches."""
        phrase = self.sentence(test, holds, numbers)
        clashing = {" and ", " or ", " where "} - {{True: " and ", False: " or "}.get(is_among_all)}  # type: ignore[arg-type]
        return ("(", *phrase, ")") if clashing.intersection(phrase) else phrase

    def _compared(self, test: ast.Compare, holds: bool, numbers: ast.expr | None) -> Phrase:
        if not self.is_inequality(test):
            return self._matched(test, holds, numbers)
        if not holds and len(test.ops) > 1:
            return self._connected(
                _as_pairs(test), holds, _as_pairs(numbers) if isinstance(numbers, ast.Compare) else None
            )
        if not holds:
            test, numbers = opposite(test), opposite(numbers) if isinstance(numbers, ast.Compare) else None
        in_symbols, figures = self.box(test), numbers and self.with_numbers(numbers)
        return (in_symbols, " (", figures, ")") if figures and figures != in_symbols else (in_symbols,)

    def _matched(self, test: ast.Compare, holds: bool, numbers: ast.expr | None) -> Phrase:
        """A comparison of words, or of two conditions."""
        left, right = test.left, test.comparators[0]
        is_same = isinstance(test.ops[0], ast.Eq | ast.In) == holds
        if self._is_condition(left):
            opening, word = (
                ("both or neither of these hold: ", "; ") if is_same else ("just one of these holds: ", "; ")
            )
            return (opening, *self._enclosed(left, True), word, *self._enclosed(right, True))
        subject: Phrase = (f"“{self.subject(left).removeprefix('the ')}”",) if dotted(left) else (self.box(left),)
        is_against_literals = isinstance(right, ast.Constant | ast.List)
        if is_against_literals and isinstance(numbers, ast.Compare) and isinstance(numbers.left, Amount):
            return (*subject, f" is “{numbers.left.value}”")
        options = [self._option(node) for node in (right.elts if isinstance(right, ast.List) else [right])]
        if len(options) > 1:
            return (*subject, " is one of " if is_same else " is none of ", *joined_phrases(options))
        among = "among " if isinstance(test.ops[0], ast.In | ast.NotIn) and not is_against_literals else ""
        return (*subject, f" is {among}" if is_same else f" is not {among}", *options[0])

    def _option(self, tree: ast.expr) -> Phrase:
        if isinstance(tree, ast.Constant):
            return (f"“{tree.value!s}”",)
        return (self.subject(tree),) if dotted(tree) else (self.box(tree),)

    def _is_condition(self, tree: ast.expr) -> bool:
        match tree:
            case ast.BoolOp() | ast.Compare() | ast.UnaryOp(op=ast.Not()):
                return True
            case ast.Call(func=ast.Name(id="given" | "signed" | "any" | "all")):
                return True
        return (read := self.reads.get(dotted(tree) or "")) is not None and isinstance(read.type, Flag)

    def _bound(self, tree: ast.expr) -> tuple[Box, int]:
        if self._is_condition(tree) and not self.is_inequality(tree) and not dotted(tree):
            return _as_box(self.sentence(tree)), WORDS
        match tree:
            case ast.IfExp():
                return Cases(tuple(self._cases(tree))), RELATION
            case ast.Call(func=ast.Name(id="needs")):
                return Word("left open"), ATOM
            case ast.Call(func=ast.Name(id="only"), args=[cells, condition]):
                return _as_box((self.box(cells, SUM), " where ", *self.sentence(condition))), WORDS
            case ast.Call(func=ast.Name(id="row_names")):
                return Word("the row"), ATOM
            case ast.Call(func=ast.Name(id="at"), args=[cells, row]):
                return self._looked_up(cells, row)
            case ast.Call(func=ast.Name(id=name), args=[cells]) if name in _OF_A_COLUMN:
                return _as_box((_OF_A_COLUMN[name], self.box(cells, ATOM))), WORDS
        return super()._bound(tree)

    def _looked_up(self, cells: ast.expr, row: ast.expr) -> tuple[Box, int]:
        """Where each row looks up its own, a subscript says by what."""
        box, binding = self._bound(cells)
        key = self.reads.get(dotted(row) or "")
        if isinstance(cells, Amount) or (key and key.name.endswith(".rows")):
            return box, binding
        if key and isinstance(box, Symbol) and isinstance(key.value, Column):
            return _with_subscript(box, key.name.rpartition(".")[2]), ATOM
        return _as_box((self.box(cells, SUM), " for ", *self._option(row))), WORDS

    def _cases(self, tree: ast.expr) -> Iterable[tuple[Box, Box]]:
        while isinstance(tree, ast.IfExp):
            yield self.box(tree.body), _as_box(("if ", *self.sentence(tree.test)))
            tree = tree.orelse
        yield self.box(tree), Word("otherwise")


def operands_of(test: ast.BoolOp, numbers: ast.expr | None) -> list[tuple[ast.expr, ast.expr | None]]:
    """Each with its numbers, where those are known."""
    if isinstance(numbers, ast.BoolOp) and len(numbers.values) == len(test.values):
        return list(zip(test.values, numbers.values, strict=True))
    return [(value, None) for value in test.values]


def _with_subscript(symbol: Symbol, name: str) -> Symbol:
    return Symbol(symbol.base, ",".join(filter(None, [symbol.subscript, in_words(name)])))


def _as_box(phrase: Phrase) -> Box:
    return run(*(Word(piece) if isinstance(piece, str) else piece for piece in phrase))


def _as_pairs(test: ast.Compare) -> ast.BoolOp:
    steps = zip([test.left, *test.comparators], test.ops, test.comparators, strict=False)
    return ast.BoolOp(ast.And(), [ast.Compare(left, [sign], [right]) for left, sign, right in steps])


def opposite(test: ast.Compare) -> ast.Compare:
    """The comparison that holds where this one does not."""
    return ast.Compare(test.left, [_OPPOSITES[type(test.ops[0])]], test.comparators)
