"""Checks an expression's names and dimensions without calculating anything."""

import ast
from collections.abc import Callable, Sequence

from checker.expressions.builtins import BUILTINS, CONSTANTS, SPECIAL_FORMS, Builtin
from checker.expressions.registry import Registry
from checker.model.dimensions import ANGLE, NONE, TEMPERATURE
from checker.model.expression import Composed, Expression, dotted
from checker.model.functions import Function
from checker.model.literals import is_quantity, quantity_in
from checker.model.problems import suggestion
from checker.model.types import (
    NUMBER,
    Flag,
    Quantity,
    RecordType,
    Type,
    Wildcard,
    Words,
    fits,
    is_on_scale,
    is_temperature_difference,
)
from checker.model.walking import operands_in


class Mismatch(Exception):
    """What is wrong in an expression, with the mend."""


class TypeChecker:
    """`type_of_name` gives the type of a dotted name, or raises `Mismatch`."""

    def __init__(self, registry: Registry, type_of_name: Callable[[str], Type]) -> None:
        self._registry = registry
        self._type_of_name = type_of_name

    def check(self, expression: Expression, wanted: Type | None = None) -> Type:
        try:
            found = self.infer(expression.tree)
            if wanted is not None and not fits(found, wanted):
                raise Mismatch(f"it gives {found}, where {wanted} is needed")
        except Mismatch as mismatch:
            if isinstance(expression, Composed):
                for part in expression.parts:
                    self.check(part)
            raise expression.refusal(str(mismatch)) from None
        return found

    def infer(self, node: ast.expr) -> Type:
        """The type of a part of an expression."""
        match node:
            case ast.List():
                return self._common(node.elts) if node.elts else Wildcard(numeric=False)
            case ast.UnaryOp(op=ast.Not()) | ast.BoolOp():
                for operand in operands_in(node):
                    self._expect(operand, Flag())
                return Flag()
            case ast.UnaryOp():
                return self._numeric([node.operand])
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                self._expect(node.test, Flag())
                return self._common([node.body, node.orelse])
            case ast.Call():
                return self._call(node)
        return self._leaf(node)

    def _leaf(self, node: ast.expr) -> Type:
        match node:
            case ast.Constant(value=bool()):
                return Flag()
            case ast.Constant(value=str(text)):
                return Words((text,))
            case ast.Constant():
                return Wildcard() if node.value == 0 else NUMBER
            case ast.Name(id=name) if name in CONSTANTS:
                return NUMBER
            case ast.Name(id=name) if is_quantity(name):
                return Quantity.of(quantity_in(name)[1])
        return self._type_of_name(dotted(node) or "")

    def _expect(self, node: ast.expr, wanted: Type) -> Type:
        if not fits(found := self.infer(node), wanted):
            raise Mismatch(f"'{ast.unparse(node)}' is {found}, where {wanted} is needed")
        return wanted

    def _common(self, nodes: Sequence[ast.expr]) -> Type:
        types = [self.infer(node) for node in nodes]
        known: list[Type] = [candidate for candidate in types if not isinstance(candidate, Wildcard)]
        known = known or [Wildcard(numeric=Wildcard() in types)]
        for node, found in zip(nodes, types, strict=True):
            if not fits(found, known[0]):
                raise Mismatch(f"'{ast.unparse(node)}' is {found} and does not go with {known[0]}")
        if words := [candidate.options for candidate in known if isinstance(candidate, Words)]:
            return Words(None if None in words else tuple(option for word in words for option in word or ()))
        return next(
            (candidate for candidate in known if isinstance(candidate, Quantity) and candidate.preferred_unit), known[0]
        )

    def _numeric(self, nodes: Sequence[ast.expr]) -> Quantity | Wildcard:
        found = self._common(nodes)
        if not isinstance(found, Quantity | Wildcard):
            raise Mismatch(f"'{ast.unparse(nodes[0])}' is {found}, where a number is needed")
        return found

    def _arithmetic(self, node: ast.BinOp) -> Type:
        if isinstance(node.op, ast.Add | ast.Sub):
            found = self._numeric([node.left, node.right])
            is_temperature = isinstance(found, Quantity) and found.dimension == TEMPERATURE
            points = (
                [side for side in map(self.infer, (node.left, node.right)) if is_on_scale(side)]
                if is_temperature
                else []
            )
            if isinstance(node.op, ast.Add):
                return points[0] if points else found
            return Quantity.of("K") if len(points) == 2 else found
        left, right = self._numeric([node.left]), self._numeric([node.right])
        if isinstance(node.op, ast.Pow):
            return self._power(left, node.right)
        if isinstance(left, Wildcard) or isinstance(right, Wildcard):
            return Wildcard()
        if right.dimension == NONE and left.dimension != NONE:
            return left
        if isinstance(node.op, ast.Div):
            return Quantity(left.dimension / right.dimension)
        return right if left.dimension == NONE != right.dimension else Quantity(left.dimension * right.dimension)

    def _power(self, base: Quantity | Wildcard, exponent: ast.expr) -> Type:
        self._expect(exponent, NUMBER)
        if isinstance(base, Wildcard) or base.dimension == NONE:
            return NUMBER
        return Quantity(base.dimension ** _literal(exponent))

    def _comparison(self, node: ast.Compare) -> Type:
        for left, operator, right in zip([node.left, *node.comparators], node.ops, node.comparators, strict=False):
            if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
                if isinstance(found := self._numeric([left, right]), Quantity) and found.dimension == TEMPERATURE:
                    self._same_sort_of_temperature(left, right)
                continue
            if isinstance(right, ast.List) and not right.elts:
                raise Mismatch("an empty list says nothing; fill it")
            if not isinstance(self._common([left, right]), Quantity | Wildcard | Words | Flag):
                raise Mismatch(f"'{ast.unparse(left)}' cannot be compared as a whole; compare one of its fields")
            self._known_options(left, right)
            self._known_options(right, left)
        return Flag()

    def _same_sort_of_temperature(self, first: ast.expr, second: ast.expr) -> None:
        """Or 40 °C would count as a difference of 313 K."""
        for point, other in ((first, second), (second, first)):
            if is_on_scale(self.infer(point)) and is_temperature_difference(self.infer(other)):
                clash = (
                    f"'{ast.unparse(other)}' is a temperature difference, and '{ast.unparse(point)}' a point on a scale"
                )
                raise Mismatch(f"{clash}; write a difference in K or degR, and a temperature in degC or degF")

    def _known_options(self, chosen: ast.expr, literal: ast.expr) -> None:
        """A misspelt option would make a comparison false for ever."""
        found = self.infer(chosen) if dotted(chosen) else None
        if isinstance(found, Words) and found.options:
            for part in literal.elts if isinstance(literal, ast.List) else [literal]:
                if isinstance(part, ast.Constant) and part.value not in found.options:
                    word = str(part.value)
                    raise Mismatch(f"{dotted(chosen)} is never '{word}'; {suggestion(word, found.options)}")

    def _call(self, node: ast.Call) -> Type:
        name = dotted(node.func) or ""
        if name in BUILTINS or name in SPECIAL_FORMS:
            if node.keywords:
                raise Mismatch(f"{name} takes no named arguments")
            return (
                self._builtin(name, BUILTINS[name], node.args) if name in BUILTINS else self._special(name, node.args)
            )
        function = self._registry.find(name)
        if function is None:
            subject = name.partition(".")[0]
            known = self._registry.names(subject) or [*BUILTINS, *SPECIAL_FORMS, *self._registry.subjects()]
            raise Mismatch(f"unknown function '{name}'; {suggestion(name, known)}")
        for slot, argument in zip(function.arguments, arguments_of(node, function), strict=True):
            found = self.infer(argument)
            if not fits(found, _by_its_fields(slot.type) if dotted(argument) else slot.type):
                raise Mismatch(f"{name} needs {slot.type} for {slot.name}, but '{ast.unparse(argument)}' is {found}")
        return function.result.type

    def _special(self, name: str, arguments: list[ast.expr]) -> Type:
        match name, arguments:
            case "given", [field] if dotted(field):
                self.infer(field)
                return Flag()
            case "signed", [field] if dotted(field):
                self._numeric([field])
                return Flag()
            case "needs", [_, *_] if all(isinstance(piece, ast.Constant) or dotted(piece) for piece in arguments):
                for piece in arguments:
                    self.infer(piece)
                return Wildcard(numeric=False)
            case "stack", [_, *_] if isinstance(table := self._common(arguments), RecordType) and table.python_class:
                return table
            case "at", [column, row]:
                self._expect(row, Words())
                return self.infer(column)
            case "row_names" | "distinct_count", [column]:
                self.infer(column)
                return Words() if name == "row_names" else NUMBER
            case "thermal_part", [column] if dotted(column):
                return self._numeric([column])
            case "only", [column, condition]:
                self._expect(condition, Flag())
                return self.infer(column)
        raise Mismatch(
            'write given(input), signed(input), needs("reason"), stack(tables from one solver), '
            "at(column, name), only(column, condition), row_names(column), thermal_part(input) "
            "or distinct_count(column)"
        )

    def _builtin(self, name: str, builtin: Builtin, arguments: list[ast.expr]) -> Type:
        if len(arguments) != builtin.arity and (builtin.arity is not None or len(arguments) < 2):
            over_rows = "; for a column use highest or lowest" if builtin.arity is None else ""
            raise Mismatch(f"{name} takes {builtin.arity or 'two or more'} argument(s){over_rows}")
        match builtin.signature:
            case "same":
                return self._numeric(arguments)
            case "root":
                found = self._numeric(arguments)
                return Quantity(found.dimension**0.5) if isinstance(found, Quantity) else found
            case "of_angle":
                self._expect(arguments[0], Quantity(ANGLE))
            case "to_angle":
                self._expect(arguments[0], NUMBER)
                return Quantity(ANGLE)
            case "slope_to_angle":
                self._numeric(arguments)
                return Quantity(ANGLE)
            case "plain":
                self._expect(arguments[0], NUMBER)
            case "counts":
                self.infer(arguments[0])
            case "logic":
                return self._expect(arguments[0], Flag())
        return NUMBER


def _by_its_fields(wanted: Type) -> Type:
    """A table that is passed by name serves any function whose columns it has."""
    return RecordType(wanted.fields) if isinstance(wanted, RecordType) else wanted


def arguments_of(call: ast.Call, function: Function) -> list[ast.expr]:
    """A call's arguments in the function's order."""
    names = [slot.name for slot in function.arguments]
    named = {keyword.arg or "": keyword.value for keyword in call.keywords}
    by_name = names[len(call.args) :]
    if len(call.args) > len(names) or len(named) != len(call.keywords) or set(named) != set(by_name):
        raise Mismatch(f"{function.name} takes ({', '.join(names)}); give each once")
    return [*call.args, *(named[name] for name in by_name)]


def _literal(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return number
        case ast.UnaryOp(op=ast.USub()):
            return -_literal(node.operand)
        case ast.BinOp(op=ast.Div()) if divisor := _literal(node.right):
            return _literal(node.left) / divisor
    raise Mismatch("a quantity with a unit can only be raised to a literal power; divide it by a reference first")


class ProvenTypes(TypeChecker):
    """For expressions that are known to be sound. It reads only the parts that decide the type of the result."""

    def infer(self, node: ast.expr) -> Type:
        """The type of a part of an expression."""
        if isinstance(node, ast.BoolOp | ast.Compare):
            return Flag()
        if isinstance(node, ast.IfExp):
            return self._common([node.body, node.orelse])
        if isinstance(node, ast.Call) and "." in (name := dotted(node.func) or ""):
            function = self._registry.find(name)
            assert function is not None
            return function.result.type
        return super().infer(node)
