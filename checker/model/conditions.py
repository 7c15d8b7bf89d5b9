"""A requirement written as named conditions, each with the words that reports show in place of its code."""

import ast
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.model.expression import Expression
from checker.model.problems import Location

_BRACED = re.compile(r"\{([^{}]+)\}")


@dataclass(frozen=True)
class NamedCondition:
    name: str
    check: Expression
    says: str

    @cached_property
    def sentence(self) -> tuple[str | Expression, ...]:
        """`says` in pieces: text, and the quantities between braces."""
        return pieces_of(self.says, self.check.location)


def pieces_of(sentence: str, location: Location) -> tuple[str | Expression, ...]:
    """The sentence split into its text and the expressions that stand between braces."""
    pieces = enumerate(_BRACED.split(sentence))
    return tuple(Expression(piece, location) if place % 2 else piece for place, piece in pieces if piece)


@dataclass(frozen=True)
class AllOf(Expression):
    """Its text is what the plain form would be, so that naming a rule's conditions does not change the rule."""

    conditions: tuple[NamedCondition, ...]

    @staticmethod
    def joining(conditions: Sequence[NamedCondition]) -> "AllOf":
        texts = [
            _as_operand(condition.check) if len(conditions) > 1 else condition.check.one_line
            for condition in conditions
        ]
        return AllOf(" and ".join(texts), conditions[0].check.location, tuple(conditions))

    @cached_property
    def tree(self) -> ast.expr:
        trees = [condition.check.tree for condition in self.conditions]
        return trees[0] if len(trees) == 1 else ast.BoolOp(ast.And(), trees)


def _as_operand(check: Expression) -> str:
    tree = check.tree
    binds_looser = isinstance(tree, ast.IfExp) or (isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.Or))
    is_bracketed = tree.col_offset > 0
    return f"({check.one_line})" if binds_looser and not is_bracketed else check.one_line
