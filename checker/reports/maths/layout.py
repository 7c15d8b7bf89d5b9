"""Lays arithmetic out as an engineer would write it."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from typing import cast

import numpy as np

from checker.model.display import show_number, show_unit, show_value, unit_in, without_round_off
from checker.model.expression import dotted
from checker.model.literals import is_quantity, quantity_in
from checker.model.names import in_words
from checker.model.units import parse_unit
from checker.model.values import Value
from checker.reports.maths.arithmetic import Amount, Solved
from checker.reports.maths.boxes import (
    Box,
    Fenced,
    Fraction,
    Mark,
    Number,
    Power,
    Root,
    Run,
    Sign,
    Symbol,
    Word,
    joined,
    run,
)

_SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "−", ast.In: "∈", ast.NotIn: "∉",
    ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠",
}  # fmt: skip
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS: dict[str, Box] = {
    "total": Word("Σ"), "highest": Word("max"), "lowest": Word("min"), "log10": Symbol("log", "10"),
    "asin": Word("arcsin"), "acos": Word("arccos"), "atan": Word("arctan"), "atan2": Symbol("arctan", "2"),
}  # fmt: skip

# How tightly each form binds.
WORDS, RELATION, SUM, PRODUCT, POWER, ATOM = range(6)


def value_box(value: Value, unit: str, units: str = "si", digits: int = 4) -> Box:
    """A value with its unit, as maths."""
    if isinstance(value, str):
        return Word(f"“{value}”")
    if not isinstance(value, float) or np.isnan(value):
        return Word(show_value(value, unit, units))
    unit = unit_in(unit, units)
    # "4.8 /rad" cannot be misread, as "4.8 1/rad" can.
    shown = show_unit(unit[1:] if unit.startswith("1/") else unit)
    return _number(show_number(parse_unit(unit).from_si(without_round_off(value, unit)), digits), shown)


def _number(shown: str, unit: str = "") -> Number:
    digits, _, exponent = shown.replace("-", "−").partition("e")
    return Number(digits, exponent, unit)


@dataclass(frozen=True)
class Layout:
    """`symbols` stand for the names in the expression, and `times` is the sign of a product."""

    symbols: Mapping[str, Box]
    times: str = "⋅"
    units: str = "si"
    digits: int = 4

    def box(self, tree: ast.expr, at_least: int = WORDS) -> Box:
        box, binding = self._bound(tree)
        return box if binding >= at_least else Fenced(box)

    def _bound(self, tree: ast.expr) -> tuple[Box, int]:
        match tree:
            case ast.BinOp():
                return self._operation(tree)
            case ast.UnaryOp():
                return run(Mark("−"), self.box(tree.operand, PRODUCT)), SUM
            case ast.Compare():
                pairs = zip(tree.ops, tree.comparators, strict=True)
                rest = (box for sign, side in pairs for box in (Sign(_SIGNS[type(sign)]), self.box(side, SUM)))
                return run(self.box(tree.left, SUM), *rest), RELATION
            case ast.List():
                return Fenced(joined([self.box(element) for element in tree.elts], Mark(",")), "{}"), ATOM
            case ast.Call():
                return self._call(dotted(tree.func) or "", tree.args)
        return self._leaf(tree)

    def _leaf(self, tree: ast.expr) -> tuple[Box, int]:
        match tree:
            case Amount():
                return _with_binding(value_box(tree.value, tree.unit, self.units, self.digits))
            case ast.Name(id=name) if is_quantity(name):
                return self._leaf(Amount(*quantity_in(name)))
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                return _with_binding(_number(show_number(number, 12)))
            case ast.Constant():
                return value_box(cast(str | bool, tree.value), ""), ATOM
            case Solved():
                return Symbol.of(tree.symbol), ATOM
        name = dotted(tree) or ""
        return _with_binding(self.symbols.get(name) or (Symbol("π") if name == "pi" else Word(in_words(name))))

    def _operation(self, tree: ast.BinOp) -> tuple[Box, int]:
        match tree.op:
            case ast.Div():
                # Two bars of one length would not show which of them divides first.
                sides = (self.box(side) for side in (tree.left, tree.right))
                return Fraction(*(Fenced(side) if isinstance(side, Fraction) else side for side in sides)), PRODUCT
            case ast.Pow():
                return Power(self.box(tree.left, ATOM), _on_one_level(self.box(tree.right))), POWER
            case ast.Mult():
                return _chain(self.box(tree.left, PRODUCT), self.times, self.box(tree.right, PRODUCT)), PRODUCT
        return _chain(self.box(tree.left, SUM), _SIGNS[type(tree.op)], self.box(tree.right, PRODUCT)), SUM

    def _call(self, name: str, operands: list[ast.expr]) -> tuple[Box, int]:
        if name in ("highest", "lowest", "total") and isinstance(operands[0], ast.List):
            operands = operands[0].elts
        arguments = [self.box(operand) for operand in operands]
        if name == "sqrt":
            return Root(arguments[0]), POWER
        if name in _FENCES:
            return Fenced(arguments[0], _FENCES[name]), ATOM
        return run(_FUNCTIONS.get(name, Word(name)), Fenced(joined(arguments, Mark(",")))), POWER


def _chain(left: Box, sign: str, right: Box) -> Run:
    """Operations of one rank form one run, so that a line can break between any two of their operands."""
    is_sum = sign in "+−"
    continues = isinstance(left, Run) and any(
        isinstance(part, Sign) and (part.text in "+−") == is_sum for part in left.parts
    )
    return run(*(left.parts if isinstance(left, Run) and continues else [left]), Sign(sign), right)


def _on_one_level(exponent: Box) -> Box:
    """A stacked fraction in an exponent is too small to read."""
    if not isinstance(exponent, Fraction):
        return exponent
    sides = (exponent.above, exponent.below)
    above, below = (side if isinstance(side, Symbol) or _is_bare(side) else Fenced(side) for side in sides)
    return run(above, Mark("/"), below)


def _is_bare(box: Box) -> bool:
    return isinstance(box, Number) and _with_binding(box)[1] == ATOM


def _with_binding(box: Box) -> tuple[Box, int]:
    if not isinstance(box, Number):
        return box, ATOM
    if box.digits.startswith("−"):
        return box, SUM
    return box, PRODUCT if box.unit or box.exponent else ATOM
