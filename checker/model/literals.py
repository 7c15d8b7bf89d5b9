"""Quantities inside an expression, such as `195 mm`. In the syntax tree each is a name that begins with its number."""

import ast
import re
from typing import cast

from checker.model.units import UnitError, parse_unit, split_quantity

_MARK = "__quantity__"
_TEXT_OR_QUANTITY = re.compile(
    r"""'[^']*'|"[^"]*"|(?<![\w.])(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)"""
    r" *(?P<unit>%|(?:1/)?[^\W\d][\w*/^]*+|°\w*)(?! *\[)"
)


def parsed_with_quantities(text: str) -> ast.expr:
    """The syntax tree of an expression that may hold quantities. Raises `SyntaxError` as `ast.parse` does."""
    marked = _TEXT_OR_QUANTITY.sub(_marked, text)
    tree = ast.parse(marked, mode="eval").body
    return tree if marked == text else cast(ast.expr, _Quantities().visit(tree))


def is_quantity(name: str) -> bool:
    """Whether this name in a syntax tree stands for a quantity that was written out."""
    return name[:1] in "-.0123456789" and bool(name)


def quantity_in(name: str) -> tuple[float, str]:
    """The SI value of a quantity that was written out, and its unit."""
    number, unit = split_quantity(name)
    return float(parse_unit(unit).to_si(number)), unit


def _marked(match: re.Match[str]) -> str:
    if match["unit"] is None:
        return match[0]
    # In `2 m*width` the unit ends where the next factor is no unit.
    ends = [len(match["unit"]), *reversed([sign.start() for sign in re.finditer(r"[*/]", match["unit"])])]
    for end in ends:
        if _is_unit(unit := match["unit"][:end]):
            return f"{_MARK}('{match['number']} {unit}'){match['unit'][end:]}"
    return match[0]


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except UnitError:
        return False
    return not text.endswith(("*", "/"))


class _Quantities(ast.NodeTransformer):
    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(func=ast.Name(id=name), args=[ast.Constant(value=str(quantity))]) if name == _MARK:
                return ast.copy_location(ast.Name(quantity, ast.Load()), node)
        return self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        """The sign belongs to the number, or -40 degC would be -313 K."""
        self.generic_visit(node)
        match node:
            case ast.UnaryOp(op=ast.USub(), operand=ast.Name(id=name)) if is_quantity(name) and name[0] != "-":
                return ast.copy_location(ast.Name(f"-{name}", ast.Load()), node)
        return node
