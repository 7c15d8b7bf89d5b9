"""The trace: every value with where it came from. It is a by-product of calculating."""

import ast
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from enum import StrEnum
from operator import attrgetter
from typing import Any, NamedTuple

from checker.model.expression import Expression
from checker.model.functions import Function
from checker.model.kinds import Caption, Field
from checker.model.problems import Location
from checker.model.types import RecordType, Type, unit_of
from checker.model.values import Value


class Origin(StrEnum):
    INPUT = "input"
    SUPPLIED = "supplied"
    DEFAULT = "default"
    MISSING = "missing"
    CONSTANT = "constant"
    PARAMETER = "parameter"
    OVERRIDE = "override"
    DERIVED = "derived"
    PART = "part"  # a field of a derived record, or one quantity gathered from several items


_NOT_GIVEN = frozenset({Origin.MISSING, Origin.DEFAULT, Origin.DERIVED})


class Working(NamedTuple):
    """How an expression was worked: what it read, what it called, and which branches it took."""

    expression: Expression
    functions: Mapping[str, Function]
    branches: Mapping[ast.IfExp, bool]


# Only the scope that makes a node sets its fields. A frozen node would be four times as slow to build.
@dataclass(eq=False, slots=True)
class Node:
    """One named value. `reads` maps each name in its expression to that name's node."""

    name: str
    item: str | None
    standard: str
    origin: Origin
    value: Value
    type: Type
    location: Location
    description: str = ""
    symbol: str | None = None
    reads: Mapping[str, "Node"] = field(default_factory=dict, repr=False)
    working: Working | None = field(default=None, repr=False)
    evidence: str | None = None
    clause: str | None = None
    source: str | None = None
    note: str | None = None
    stale: str | None = None
    unknown: tuple[str, ...] = ()
    # What a record's fields are called.
    members: Mapping[str, Field | Caption] | None = field(default=None, repr=False)
    may_be_doubted: bool = field(default=False, repr=False)
    is_owned: bool = field(default=False, repr=False)  # the case gives it in another item, which owns the fact
    _upstream: tuple["Node", ...] | None = field(default=None, repr=False, init=False)
    _cited: tuple["Node", ...] | None = field(default=None, repr=False, init=False)

    def changed(self, **changes: Any) -> "Node":
        """A copy with some fields changed. `dataclasses.replace` takes three times as long."""
        node = Node(*_given_fields(self))
        for name, value in changes.items():
            setattr(node, name, value)
        return node

    @property
    def path(self) -> str:
        return f"{self.item}.{self.name}" if self.item else self.name

    @property
    def rests_on(self) -> tuple["Node", ...]:
        """Everything upstream, in reading order. It is kept, so ask it only of the conditions of findings."""
        if self._upstream is None:
            self._upstream = tuple(upstream(self.reads.values()))
        return self._upstream

    @property
    def cited(self) -> tuple["Node", ...]:
        """Of itself and all upstream, in reading order, the few with a source, with evidence or in doubt."""
        if self._cited is None:
            is_cited = self.may_be_doubted or self.source or self.clause or self.evidence or self.stale
            found: tuple[Node, ...] = (self,) if is_cited else ()
            for read in self.reads.values():
                if further := read.cited:
                    found = tuple(dict.fromkeys(found + further)) if found else further
            self._cited = found
        return self._cited

    @property
    def unit(self) -> str:
        return unit_of(self.type)

    @property
    def is_given(self) -> bool:
        """What `given(…)` answers in an expression."""
        return self.origin not in _NOT_GIVEN or self.is_owned

    def unit_of_field(self, name: str) -> str:
        """Of a record's field. A value that is no record has only its own unit."""
        return unit_of(self.type.fields.get(name, self.type) if isinstance(self.type, RecordType) else self.type)


_given_fields = attrgetter(*(own.name for own in fields(Node) if own.init))


def upstream(roots: Iterable[Node | None]) -> Iterator[Node]:
    """The roots and everything they rest on, each once, in reading order."""
    seen: dict[Node, None] = {}
    waiting: list[Iterator[Node]] = [filter(None, roots)]
    while waiting:
        for node in waiting[-1]:
            if node not in seen:
                seen[node] = None
                if node.reads:
                    waiting.append(iter(node.reads.values()))
                    break
        else:
            waiting.pop()
    return iter(seen)
