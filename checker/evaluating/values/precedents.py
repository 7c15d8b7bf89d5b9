"""Items of one kind often share inputs. A formula that would read the same values again gives the same value."""

import math
from collections.abc import Callable

import numpy as np

from checker.model.trace import Node
from checker.model.values import Column, Gap

_PLAIN = frozenset({np.float64, float, bool, str})


class Precedents:
    """The latest value of each formula of one kind under one standard."""

    def __init__(self) -> None:
        self._latest: dict[str, Node] = {}

    def note(self, node: Node) -> None:
        """A gap names its own item, and `signed` looks further back than the values that it reads."""
        is_value = type(node.value) in _PLAIN or isinstance(node.value, Column)
        if is_value and node.working and not node.unknown and "signed" not in node.working.expression.text:
            self._latest[node.name] = node

    def repeated(self, name: str, item: str, resolve: Callable[[str], Node]) -> Node | None:
        """Up to the first value that differs, this reads just what the formula would read, and in that order."""
        if (earlier := self._latest.get(name)) is None:
            return None
        reads = {}
        for read, was in earlier.reads.items():
            now = reads[read] = resolve(read)
            if now is not was and not _are_alike(now, was):
                return None
        node = Node(
            name, item, earlier.standard, earlier.origin, earlier.value, earlier.type, earlier.location,
            earlier.description, earlier.symbol, reads, earlier.working,
        )  # fmt: skip
        node.members = earlier.members
        return node


def _are_alike(now: Node, was: Node) -> bool:
    if now.origin is not was.origin or now.unknown or was.unknown:
        return False
    first, second = now.value, was.value
    if first is second or type(first) is not type(second):
        return first is second
    if isinstance(first, float) and isinstance(second, float):
        return math.copysign(1, first) == math.copysign(1, second) if first == second == 0 else bool(first == second)
    if isinstance(first, Gap) and isinstance(second, Gap):
        return not (first.faults or second.faults)  # the formula had a value, so it did without this one
    return isinstance(first, str) and first == second
