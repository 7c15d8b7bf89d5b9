"""An expression as written in a kind, a pack or a case. It is parsed, and never passed to `eval`."""

import ast
import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from checker.model.literals import is_quantity, parsed_with_quantities
from checker.model.problems import InputRefused, Location, refusal
from checker.model.walking import walk

MAX_LENGTH = 10_000
MAX_DEPTH = 60
PREPARED_AT_MOST = 2**15  # syntax trees for which what was worked out is kept

_ALLOWED = (
    ast.Name, ast.Attribute, ast.Constant, ast.List, ast.Call, ast.keyword, ast.IfExp, ast.Load,
    ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.Not,
    ast.BoolOp, ast.And, ast.Or,
    ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn,
)  # fmt: skip
_LEAVES = (ast.Name, ast.Constant, ast.operator, ast.cmpop)


@dataclass(frozen=True)
class Expression:
    text: str
    location: Location

    @cached_property
    def tree(self) -> ast.expr:
        if len(self.text) > MAX_LENGTH:
            raise self.refusal(f"it is longer than {MAX_LENGTH} characters; split it into named quantities")
        try:
            with warnings.catch_warnings(action="error"):
                tree = parsed_with_quantities(" ".join(self.text.splitlines()).strip())
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise self.refusal("it cannot be parsed; check its brackets, its signs and its units") from None
        self._vet(tree, depth=0)
        return tree

    @property
    def one_line(self) -> str:
        return " ".join(self.text.split())

    def refusal(self, message: str) -> InputRefused:
        text = self.one_line
        return refusal(self.location, f"in '{text if len(text) <= 70 else text[:69] + '…'}': {message}")

    def _vet(self, node: ast.AST, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise self.refusal(f"it is nested more than {MAX_DEPTH} deep; split it into named quantities")
        if not isinstance(node, _ALLOWED):
            mend = "write a power as **" if isinstance(node, ast.BitXor) else "use arithmetic, comparisons and calls"
            raise self.refusal(f"{type(node).__name__} is not allowed; {mend}")
        if isinstance(node, ast.Constant) and not _is_plain(node.value):
            raise self.refusal("a literal must be a finite number or quoted text")
        if isinstance(node, _LEAVES):
            return
        if isinstance(node, (ast.Attribute, ast.Call)) and not dotted(
            node.func if isinstance(node, ast.Call) else node
        ):
            raise self.refusal("a dot or a call must follow a name; give the result a name of its own first")
        for child in ast.iter_child_nodes(node):
            self._vet(child, depth + 1)


@dataclass(frozen=True)
class Composed(Expression):
    """An expression that was typed in several parts. A message quotes the part at fault, or else the `title`."""

    title: str
    parts: tuple[Expression, ...]

    def refusal(self, message: str) -> InputRefused:
        try:
            for part in self.parts:
                _ = part.tree
        except InputRefused as refused:
            return refused
        return refusal(self.location, f"in {self.title}: {message}")


def is_left_open(tree: ast.expr) -> bool:
    """Whether this is `needs(…)`, which gives a reason in place of a value."""
    return isinstance(tree, ast.Call) and dotted(tree.func) == "needs"


def _is_plain(literal: object) -> bool:
    return isinstance(literal, str) or (isinstance(literal, int | float) and abs(literal) < math.ldexp(1, 1000))


def dotted(node: ast.expr) -> str | None:
    """`engine.mass` for a name or a chain of attributes, otherwise None."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute) and (owner := dotted(node.value)):
        return f"{owner}.{node.attr}"
    return None


@lru_cache(maxsize=PREPARED_AT_MOST)
def text_of(tree: ast.expr) -> str:
    """The tree written out as an expression."""
    return ast.unparse(tree)


@lru_cache(maxsize=PREPARED_AT_MOST)
def distinct_names_in(tree: ast.expr) -> tuple[str, ...]:
    """Each dotted name in the tree, once."""
    return tuple(dict.fromkeys(names_in(tree)))


def names_in(tree: ast.expr) -> Iterator[str]:
    """Each dotted name, as often as it occurs. The name of a function that is called is not among them."""
    return (name for part in walk(tree) if (name := dotted(part)) and not is_quantity(name))
