"""The present values of what evidence rests on. Each is worked out once, however many documents rest on it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.evaluating.values.scope import Evaluation
from checker.evidence.dependencies import Footing
from checker.evidence.seals import Values
from checker.expressions.links import split_path
from checker.model.expression import Expression
from checker.model.kinds import Kind
from checker.model.lines import MISSING, Line, lines_of, row_order
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap, Record, Value


class Watched(NamedTuple):
    """A line of the quantity at `path`, and how it got there.

    It `is_named` if the case types the quantity or lists it under `rests_on`, and is otherwise brought by a standard.
    It `is_typed` if it is a field or a column that the case itself fills.
    """

    line: Line
    path: str
    is_named: bool = True
    is_typed: bool = False
    overrides: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Snapshot:
    """`leans_on` names the evidence behind the quantities, and `stale_data` what their files say is outdated.

    `awaited` has each path and standard for which a value would be brought if an input were not missing.
    """

    lines: Mapping[str, Watched]
    awaited: frozenset[tuple[str, str]]
    leans_on: frozenset[str]
    stale_data: frozenset[str]
    basis: tuple[str, ...] = ()
    nodes: tuple[Node, ...] = ()

    @cached_property
    def values(self) -> Values:
        """Its lines as a seal holds them."""
        return Values({name: watched.line.text for name, watched in self.lines.items()})


class Snapshots:
    """Takes the snapshots of one case."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._case = evaluation, evaluation.case
        self._of_footing: dict[Footing, Snapshot] = {}
        self._of_path: dict[tuple[str, bool], Snapshot] = {}
        self._standards: dict[Node, frozenset[str]] = {}

    def of(self, footing: Footing) -> Snapshot:
        """An item stands for its inputs, and for the loads and factors that standards set for it."""
        if footing not in self._of_footing:
            items = [self._case.items[name] for name in footing.items]
            optional = footing.optional.union(f"{item.name}.{name}" for item in items for name in _brought(item.kind))
            named = footing.named.union(f"{item.name}.{name}" for item in items for name in item.given)
            parts = [self._quantity(path, is_named=path in named) for path in sorted(named | optional)]
            self._of_footing[footing] = Snapshot(
                {name: watched for part in parts for name, watched in part.lines.items()},
                frozenset(entry for part in parts for entry in part.awaited),
                frozenset(name for part in parts for name in part.leans_on),
                frozenset(remark for part in parts for remark in part.stale_data),
                tuple(sorted(pack.standard for pack in self._case.basis)) if optional - named else (),
                tuple(node for part in parts for node in part.nodes),
            )
        return self._of_footing[footing]

    def with_former_inputs(self, footing: Footing, sealed: Collection[str]) -> Footing:
        """The footing, with each sealed input that the case no longer types. It may be derived now, and be the same."""
        items, former = self._case.items, set()
        for quantity in {name.partition("[")[0].partition(" under ")[0] for name in sealed}:
            item, path = split_path(quantity, items)
            name = path.partition(".")[0]
            if item in footing.items and name not in items[item].given and items[item].kind.declares(name):
                former.add(f"{item}.{name}")
        return footing._replace(optional=footing.optional | former)

    def _quantity(self, path: str, *, is_named: bool) -> Snapshot:
        if (path, is_named) in self._of_path:
            return self._of_path[path, is_named]
        nodes = [self._evaluation.node(path, pack) for pack in self._case.basis]
        known = [node for node in nodes if not isinstance(node.value, Gap)]
        lines: dict[str, Watched] = {}
        for node in known:
            lines |= self._watched(path, node, is_named=is_named)
        if is_named and not known:
            lines[path] = Watched(Line(path, MISSING), path)
        lines |= {line.name: Watched(line, path, is_named) for line in self._order_of_rows(path)}
        lacking = [node for node in nodes if isinstance(node.value, Gap) and node.value.missing and not is_named]
        behind = [cited for node in known for cited in node.cited]
        snapshot = self._of_path[path, is_named] = Snapshot(
            lines,
            frozenset((path, node.standard) for node in lacking),
            frozenset(node.evidence for node in behind if node.evidence),
            frozenset(node.stale for node in behind if node.stale),
            nodes=tuple(nodes),
        )
        return snapshot

    def _watched(self, path: str, node: Node, *, is_named: bool) -> dict[str, Watched]:
        standards = self._standards_behind(node)
        under = f" under {', '.join(sorted(standards))}" if standards else ""
        # A linked or derived table gains its columns from the rules.
        given = self._case.items[node.item].given.get(node.name) if node.item else None
        is_written_out = given is not None and not isinstance(given.value, Expression)
        is_worked_table = isinstance(node.value, Record) and node.working and not is_written_out
        typed = set() if is_worked_table else set(_typed_fields(path, node.value))
        overridden = [cited for cited in node.cited if cited.origin == Origin.OVERRIDE]
        overrides = frozenset(f"{cited.standard}/{cited.name}" for cited in overridden)
        return {
            line.name + under: Watched(line, path, is_named, line.name.partition("[")[0] in typed, overrides)
            for line in lines_of(path, node.value, node.type)
        }

    def _standards_behind(self, node: Node) -> frozenset[str]:
        if node not in self._standards:
            kind = self._case.items[node.item].kind if node.item else None
            name = node.name.partition(".")[0]
            is_set_by_standard = kind is None or name in kind.from_standard or not kind.declares(name)
            own = frozenset([node.standard] if is_set_by_standard else [])
            self._standards[node] = own.union(*map(self._standards_behind, node.reads.values()))
        return self._standards[node]

    def _order_of_rows(self, path: str) -> Iterator[Line]:
        """Named rows are sealed by name, which is not enough for a stack of plies."""
        item, name = split_path(path, self._case.items)
        field = self._case.items[item].kind.inputs.get(name.partition(".")[0])
        if field and field.ordered:
            rows = self._evaluation.node(f"{item}.{field.name}.rows", self._case.basis[0]).value
            if isinstance(rows, Column):
                yield row_order(f"{item}.{field.name}.rows", rows)


def _brought(kind: Kind) -> list[str]:
    """What a standard sets, and the inputs that other items may stand in for. Derived tables follow from those."""
    derived = [
        name
        for name, field in kind.inputs.items()
        if field.owner or (field.derive and field.form not in ("table", "record"))
    ]
    return [*kind.from_standard, *derived]


def _typed_fields(name: str, value: Value) -> Iterator[str]:
    """The rest come from a default, a catalogue, a function or the reader of another program's file."""
    if not isinstance(value, Record):
        yield name
    elif value.original is None:
        for part, member in value.fields.items():
            if isinstance(member, Column) and "rows" in value.fields:
                is_typed = part not in value.defaulted or bool((member.values != member.cell(0)).any())
                is_typed &= part not in value.untyped
            else:
                is_typed = part in value.locations
            if is_typed:
                yield from _typed_fields(f"{name}.{part}", member)
