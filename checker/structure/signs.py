"""Whether a value still has its sign. A magnitude looks like tension, so it cannot rule out compression."""

import ast
from collections.abc import Iterator

from checker.expressions.registry import record_slots
from checker.model.expression import dotted, names_in
from checker.model.functions import Function
from checker.model.trace import Node, Origin
from checker.model.types import Quantity, RecordType
from checker.model.values import Column
from checker.model.walking import parts_of_value, walk

_DROP_NEGATIVES = ("abs", "max", "highest")


def has_sign(node: Node) -> bool:
    """False if a step towards this value may have dropped a negative value, or made it positive."""
    return not _SignSearch(node).is_lost_in(node)


class _SignSearch:
    """Follows a value back through its formulas. It stops at a solver, which marks its own magnitudes."""

    def __init__(self, wanted: Node) -> None:
        self._dimension = wanted.type.dimension if isinstance(wanted.type, Quantity) else None
        self._seen: set[Node] = set()

    def is_lost_in(self, node: Node) -> bool:
        if node in self._seen:
            return False
        self._seen.add(node)
        if node.working:
            return any(self._is_lost_at(part, node) for part in _parts_of_value(node.working.expression.tree, node))
        return node.origin == Origin.PART and any(
            _is_magnitude_field(whole, node) if isinstance(whole.type, RecordType) else self.is_lost_in(whole)
            for whole in node.reads.values()
        )

    def _is_lost_at(self, part: ast.expr, node: Node) -> bool:
        if (name := dotted(part)) and name in node.reads:
            return self.is_lost_in(node.reads[name])
        if isinstance(part, ast.BinOp) and isinstance(part.op, ast.Pow):
            return self._reads_like_quantity(part.left, node)
        if not isinstance(part, ast.Call):
            return False
        if function := _function_called(part, node):
            return function.result.is_magnitude
        if dotted(part.func) == "sqrt":
            return self._reads_like_quantity(part, node)
        return dotted(part.func) in _DROP_NEGATIVES and any(self._may_be_negative(other, node) for other in part.args)

    def _may_be_negative(self, argument: ast.expr, node: Node) -> bool:
        is_name = dotted(argument) is not None
        return any(map(_has_negative, _read_in(argument, node))) or (
            not is_name and self._reads_like_quantity(argument, node)
        )

    def _reads_like_quantity(self, tree: ast.expr, node: Node) -> bool:
        """The root of a sum of squared forces is a magnitude. That of squared lengths is only geometry."""
        return any(
            isinstance(other.type, Quantity) and other.type.dimension == self._dimension
            for other in _read_in(tree, node)
        )


def _parts_of_value(tree: ast.expr, node: Node) -> Iterator[ast.expr]:
    """The parts of an expression from which its value is made, which leaves out its conditions."""
    assert node.working is not None
    branches = node.working.branches

    def parts_of(part: ast.expr) -> list[ast.expr]:
        function = _function_called(part, node) if isinstance(part, ast.Call) else None
        is_opaque = isinstance(part, ast.Compare | ast.BoolOp) or (function is not None and not function.is_formula)
        return [] if is_opaque else parts_of_value(part, branches)

    return walk(tree, parts_of)


def _function_called(call: ast.Call, node: Node) -> Function | None:
    return node.working.functions.get(dotted(call.func) or "") if node.working else None


def _read_in(tree: ast.expr, node: Node) -> list[Node]:
    return [node.reads[name] for name in names_in(tree) if name in node.reads]


def _has_negative(node: Node) -> bool:
    lowest = node.value.extremes.low if isinstance(node.value, Column) else node.value
    return isinstance(lowest, float) and lowest < 0


def _is_magnitude_field(record: Node, field: Node) -> bool:
    """A record that is linked or joined has the fields of the records that it was made from."""
    name = field.name.rpartition(".")[2]
    if isinstance(record.type, RecordType) and record.type.python_class:
        return any(slot.name == name and slot.is_magnitude for slot in record_slots(record.type.python_class))
    return any(_is_magnitude_field(read, field) for read in record.reads.values() if isinstance(read.type, RecordType))
