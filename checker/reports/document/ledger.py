"""Every input and calculation behind a case's findings, each entered once.

The engine evaluates an item under each standard. What comes out the same under several is one entry here.
"""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from checker.model.expression import dotted
from checker.model.trace import Node, Origin
from checker.model.types import Flag
from checker.model.values import Column, Gap, Record
from checker.reports.document.focus import row_behind
from checker.reports.document.parts import Drives
from checker.reports.maths.substitution import Substitution, substitution
from checker.reports.shared.rows import Row, row_if_held


@dataclass(eq=False)
class Entry:
    """A value, in one row if `row` is set.

    `wanted` are the rows that others read here, or that govern a finding which rests on this.
    `fields_read` are those of a record that others read, and `like` is an earlier step with the same formula.
    `methods` are those of its solvers, each with the first step that uses it.
    """

    node: Node
    row: Row | None = None
    working: Substitution | None = None
    reads: dict[str, list["Entry"]] = field(default_factory=dict)
    standards: list[str] = field(default_factory=list)
    wanted: set[Row] = field(default_factory=set)
    fields_read: dict[str, Node] = field(default_factory=dict)
    like: "Entry | None" = None
    methods: dict[str, "Entry"] = field(default_factory=dict)
    is_looked_up: bool = False

    @property
    def is_inner_table(self) -> bool:
        """Whether it describes one of several tables that a solver of its item gives. Only here are its rows shown."""
        read = self.node.reads.get(dotted(self.working.names) or "") if self.working else None
        is_field = read is not None and read.item == self.node.item and "." in read.name and bool(self.node.members)
        return is_field and isinstance(self.node.value, Record) and "rows" in self.node.value.fields

    drives: Drives | None = None
    label: str = ""
    anchor: str = ""

    @property
    def is_input(self) -> bool:
        return self.working is None and not self.reads

    @property
    def sources(self) -> list["Entry"]:
        return [entry for entries in self.reads.values() for entry in entries]


class Ledger:
    """`entries` are in an order in which each follows all that it reads.

    With `picks_rows`, a calculated column is worked in the one row that lies behind the governing case. That is the
    item's own case in `own_rows`, if it has one there.
    """

    def __init__(self, *, picks_rows: bool = False) -> None:
        self.entries: list[Entry] = []
        self.own_rows: dict[str | None, Row] = {}
        self._picks_rows = picks_rows
        self._by_node: dict[tuple[Node, Row | None], Entry] = {}
        self._by_content: dict[Hashable, Entry] = {}
        self._picked: dict[Node, Row | None] = {}

    def condition(self, node: Node, row: Row | None) -> Entry:
        """A finding's requirement or applicability, which belongs to that finding alone."""
        entry = self._worked(node, row, substitution(node, row), row)
        entry.wanted |= {row} if row else set()
        for source in entry.sources:
            source.wanted |= entry.wanted
        return entry

    def enter(self, node: Node, row: Row | None = None, governing: Row | None = None) -> Entry:
        row = row_if_held(node.value, row)
        if self._picks_rows and node.reads and isinstance(node.value, Column):
            if node not in self._picked:
                self._picked[node] = row or row_behind(node.value, self.own_rows.get(node.item, governing))
            row = row or self._picked[node]
        # A row of a table that is read only for an extreme, such as the first station, does not govern.
        is_aside = self._picks_rows and (isinstance(node.value, Record) or _record_behind(node))
        return self._enter(node, row, (governing or row) if is_aside else (row or governing))

    def add_inputs(self, nodes: Iterable[Node]) -> None:
        """Enters those that are typed, supplied or taken by default, and leaves out their calculations."""
        for node in nodes:
            if node.item and not node.reads and node.origin in (Origin.INPUT, Origin.SUPPLIED, Origin.DEFAULT):
                self.enter(node)

    def add_choices(self, nodes: Iterable[Node]) -> None:
        """Enters each entry of a catalogue that was chosen, though formulas read only its fields."""
        for node in nodes:
            if isinstance(node.value, Record) and node.value.label and node.origin == Origin.INPUT and not node.reads:
                self.enter(node)

    def trace_back(self) -> None:
        """Hands each entry's rows down to what it reads."""
        for entry in reversed(self.entries):
            for source in entry.sources:
                source.wanted |= entry.wanted

    def _enter(self, node: Node, row: Row | None, governing: Row | None) -> Entry:
        if (node, row) not in self._by_node:
            self._by_node[node, row] = self._entry_for(node, row, governing)
        entry = self._by_node[node, row]
        entry.wanted |= {row} if row else set()
        return entry

    def _entry_for(self, node: Node, row: Row | None, governing: Row | None) -> Entry:
        if node.working is not None:
            if row and _holds_no_number(node) and not (self._picks_rows and isinstance(node.type, Flag)):
                return self._enter(node, None, governing)
            working = substitution(node, row)
            if row and not self._picks_rows and not _is_one_row(working):
                return self._enter(node, None, governing)
            return self._shared(self._worked(node, row, working, governing))
        if whole := _record_behind(node):
            entry = self.enter(whole, row, governing)
            entry.fields_read[node.name.rpartition(".")[2]] = node
            return entry
        reads = {name: [self.enter(read, None, governing)] for name, read in node.reads.items()}
        return self._shared(Entry(node, reads=reads))

    def _worked(self, node: Node, row: Row | None, working: Substitution, governing: Row | None) -> Entry:
        reads = {
            name: _distinct(self.enter(read, row, governing) for row in working.rows[name])
            for name, read in node.reads.items()
        }
        return Entry(node, row, working, reads)

    def _shared(self, entry: Entry) -> Entry:
        node = entry.node
        owner = node.item or node.standard
        gap = node.value if isinstance(node.value, Gap) else None
        content = (owner, node.name, node.origin, node.location, gap, entry.row, *entry.sources)
        if content not in self._by_content:
            self._by_content[content] = entry
            self.entries.append(entry)
        shared = self._by_content[content]
        if node.standard not in shared.standards:
            shared.standards.append(node.standard)
        return shared


def _holds_no_number(node: Node) -> bool:
    """Tables, and columns of words, are not worth an entry for each row."""
    return isinstance(node.value, Record) or (isinstance(node.value, Column) and not node.value.is_numeric)


def _is_one_row(working: Substitution) -> bool:
    """Whether the working shows one row alone. Otherwise one entry with a table serves every row."""
    return not working.columns and any(row is not None for rows in working.rows.values() for row in rows)


def _record_behind(node: Node) -> Node | None:
    """The calculated record that this node is a field of."""
    whole = node.reads.get(node.name.rpartition(".")[0])
    return whole if node.origin in (Origin.PART, Origin.MISSING) and len(node.reads) == 1 else None


def _distinct(entries: Iterable[Entry]) -> list[Entry]:
    return list(dict.fromkeys(entries))
