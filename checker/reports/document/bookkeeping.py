"""Finds the steps that tell nothing new, and leads the references to them on to what they stand for."""

import ast
from collections.abc import Hashable, Iterable, Sequence

from checker.model.expression import dotted, names_in
from checker.model.trace import Node, Origin
from checker.model.types import Flag, Quantity, RecordType
from checker.model.values import Column, Gap, Record, Value
from checker.model.walking import walk
from checker.reports.document.ledger import Entry
from checker.reports.shared.rows import value_in

_FROM_THE_RULES = (Origin.PARAMETER, Origin.OVERRIDE)
_LONGEST_COMPARED = 5000


def without_bookkeeping(entries: Sequence[Entry], conditions: Sequence[Entry]) -> list[Entry]:
    """The inputs, and the steps that the conditions still need. All `reads` then name only such entries."""
    stands_for: dict[Entry, list[Entry]] = {}
    by_figures: dict[Hashable, Entry] = {}

    def redirect(entry: Entry) -> None:
        for name, sources in entry.reads.items():
            entry.reads[name] = list(
                dict.fromkeys(entry for source in sources for entry in stands_for.get(source, [source]))
            )

    for entry in entries:
        redirect(entry)
        if _is_bookkeeping(entry):
            stands_for[entry] = entry.reads.get(_copied(entry) or "", entry.sources)
            if _copied(entry):
                for source in stands_for[entry]:
                    _hand_over(entry, source)
        elif entry.working and (twin := by_figures.setdefault(_figures(entry), entry)) is not entry:
            stands_for[entry] = [twin]
            twin.standards += [standard for standard in entry.standards if standard not in twin.standards]
            _hand_over(entry, twin)
    for condition in conditions:
        redirect(condition)
    needed = behind(conditions)
    return [entry for entry in entries if entry not in stands_for and (entry in needed or _is_stated(entry))]


def behind(readers: Iterable[Entry]) -> set[Entry]:
    """These entries and all that they rest on."""
    found: set[Entry] = set()
    waiting = list(readers)
    while waiting:
        fresh = set(waiting.pop().sources) - found
        found |= fresh
        waiting += fresh
    return found


def formula_of(entry: Entry) -> Hashable:
    """Equal for two steps that take the same branch of the same formula, with the same standard's numbers."""
    assert entry.working is not None
    cited = (read for read in entry.node.reads.values() if read.origin in _FROM_THE_RULES)
    return entry.node.location, entry.node.name, ast.dump(entry.working.names), *cited


def _figures(entry: Entry) -> Hashable:
    """Equal for two steps that would print the same numbers, such as one section's area in two load cases."""
    assert entry.working is not None
    node, rows = entry.node, entry.working.rows
    operands = (_content(value_in(read.value, row)) for name, read in node.reads.items() for row in rows[name])
    return node.item, node.name, ast.dump(entry.working.names), _content(value_in(node.value, entry.row)), *operands


def _content(value: Value) -> Hashable:
    if isinstance(value, Record):
        return tuple((name, _content(part)) for name, part in value.fields.items())
    if isinstance(value, Column) and len(value) <= _LONGEST_COMPARED:
        return tuple(value.rows), value.values.tobytes() if value.is_numeric else tuple(value.values.tolist())
    return value


def _hand_over(entry: Entry, heir: Entry) -> None:
    heir.wanted |= entry.wanted
    heir.fields_read |= entry.fields_read


def _is_stated(entry: Entry) -> bool:
    return entry.is_input and entry.node.origin != Origin.CONSTANT


def _is_bookkeeping(entry: Entry) -> bool:
    node = entry.node
    if node.name.endswith(".rows"):
        return True
    if isinstance(node.value, Record) and isinstance(node.value.fields.get("rows"), Gap) and not entry.is_input:
        return True  # a table without rows
    if isinstance(node.value, Gap):
        return not node.value.faults or any(isinstance(read.value, Gap) for read in node.reads.values())
    if entry.is_input:
        return node.origin in _FROM_THE_RULES  # the step that reads it cites its clause
    return _is_trivial_step(entry)


def _is_trivial_step(entry: Entry) -> bool:
    node = entry.node
    if node.evidence or node.stale or entry.working is None or entry.is_inner_table:
        return False
    if node.origin == Origin.INPUT:  # a link that the engineer wrote
        return False
    if any(read.origin in _FROM_THE_RULES for read in node.reads.values() if _is_numeric(read)):
        return False
    if any(_compares_numbers(condition.names, node) for condition in entry.working.conditions):
        return False
    if _copied(entry):
        return True
    if isinstance(node.type, Flag):
        return not _compares_numbers(entry.working.names, node)
    return not isinstance(node.type, Quantity | RecordType)


def _copied(entry: Entry) -> str | None:
    """The name of the value that this one only takes over."""
    name = dotted(entry.working.names) if entry.working else None
    return name if name in entry.reads else None


def _compares_numbers(test: ast.expr, node: Node) -> bool:
    comparisons = (part for part in walk(test) if isinstance(part, ast.Compare))
    return any(
        _is_numeric(node.reads[name])
        for comparison in comparisons
        for name in names_in(comparison)
        if name in node.reads
    )


def _is_numeric(node: Node) -> bool:
    return isinstance(node.type, Quantity)
