"""Finds the steps that tell nothing new, and leads the references to them on to what they stand for."""

import ast
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from checker.model.expression import dotted, names_in
from checker.model.trace import Node, Origin
from checker.model.types import Flag, Quantity, RecordType
from checker.model.values import Column, Gap, Record, Value
from checker.model.walking import walk
from checker.reports.document.ledger import Entry
from checker.reports.maths.statements import NO_SOURCE, compares_words
from checker.reports.shared.rows import value_in

_FROM_THE_RULES = (Origin.PARAMETER, Origin.OVERRIDE)
_LONGEST_COMPARED = 5000


def without_bookkeeping(entries: Sequence[Entry], conditions: Sequence[Entry]) -> list[Entry]:
    """The inputs, and the steps that the conditions still need. All `reads` then name only such entries.

    Of two steps with the same figures, the one that an earlier condition needs is kept.
    """
    passed_on = _passed_on(entries)
    for condition in conditions:
        redirect(condition, passed_on)
        _cite_other_rows(condition)
    twins = _twins(list(in_working_order(conditions)))
    for condition in conditions:
        redirect(condition, twins)
    needed = dict.fromkeys(in_working_order(conditions))
    for entry in needed:
        entry.like = twins.get(entry.like, [entry.like])[0] if entry.like else None
    stated = (entry for entry in entries if entry not in passed_on and _is_stated(entry))
    return list(needed | dict.fromkeys(stated))


def redirect(entry: Entry, stands_for: Mapping[Entry, list[Entry]]) -> None:
    """Makes the entry read what stands for each of its sources."""
    for name, sources in entry.reads.items():
        entry.reads[name] = list(dict.fromkeys(heir for source in sources for heir in stands_for.get(source, [source])))


def _passed_on(entries: Sequence[Entry]) -> dict[Entry, list[Entry]]:
    """Each step that tells nothing, with what stands for it."""
    stands_for: dict[Entry, list[Entry]] = {}
    for entry in entries:
        redirect(entry, stands_for)
        if entry.is_looked_up:
            entry.reads = {name: found for name, found in entry.reads.items() if not _is_constant(entry, name)}
        if _is_bookkeeping(entry):
            stands_for[entry] = entry.reads.get(_copied(entry) or "", entry.sources)
            for source in stands_for[entry] if _copied(entry) else ():
                _hand_over(entry, source)
    return stands_for


def _is_constant(entry: Entry, name: str) -> bool:
    return entry.node.reads[name].origin == Origin.CONSTANT


def _cite_other_rows(condition: Entry) -> None:
    """A value from another row, such as that of the weakest section, cites the working of the governing row."""
    own = [entry for entry in in_working_order([condition]) if entry.node.item == condition.node.item and entry.working]
    worked = {entry.node: entry for entry in own if entry.row and entry.row == condition.row}
    for entry in own:
        like = worked.get(entry.node)
        if like and entry.row and like is not entry and formula_of(like) == formula_of(entry):
            entry.like, entry.reads = like, {}


def _twins(entries: Sequence[Entry]) -> dict[Entry, list[Entry]]:
    """Each step that would print the figures of an earlier one, with that one."""
    stands_for: dict[Entry, list[Entry]] = {}
    by_figures: dict[Hashable, Entry] = {}
    for entry in entries:
        redirect(entry, stands_for)
        if _is_neutral(entry):
            entry.reads = {}
        key = _figures(entry)
        if key and not entry.like and (twin := by_figures.setdefault(key, entry)) is not entry:
            stands_for[entry] = [twin]
            twin.standards += [standard for standard in entry.standards if standard not in twin.standards]
            _hand_over(entry, twin)
    return stands_for


def _is_neutral(entry: Entry) -> bool:
    """Whether a choice makes it plainly 1 or 0, as the casting factor of what is not cast. That holds for any item."""
    working = entry.working
    if working is None or not isinstance(working.names, ast.Constant) or working.names.value not in (0, 1):
        return False
    tests = (condition.names for condition in working.conditions)
    return _is_numeric(entry.node) and entry.row is None and all(map(compares_words, tests))


def in_working_order(readers: Iterable[Entry]) -> Iterator[Entry]:
    """All that the readers rest on, each once and after all that it reads."""
    seen: set[Entry] = set()

    def beneath(reader: Entry) -> Iterator[Entry]:
        for source in (*reader.sources, *filter(None, [reader.like])):
            if source not in seen:
                seen.add(source)
                yield from beneath(source)
                yield source

    for reader in readers:
        yield from beneath(reader)


def formula_of(entry: Entry) -> Hashable:
    """Equal for two steps that take the same branch of the same formula or solver, with the same standard's numbers."""
    assert entry.working is not None
    cited = (read for read in entry.node.reads.values() if read.origin in _FROM_THE_RULES)
    solvers = (solver.function for solver in entry.working.solvers)
    return entry.node.location, entry.node.name, ast.dump(entry.working.names), *solvers, *cited


def _figures(entry: Entry) -> Hashable:
    """Equal for two steps that would print the same numbers, such as one section's area in two load cases."""
    node = entry.node
    if entry.working is None:
        return (node.location, node.name, _content(node.value)) if node.origin == Origin.CONSTANT else None
    if _is_neutral(entry):
        choices = (read.value for read in node.reads.values() if isinstance(read.value, str))
        return node.location, node.name, node.value, *choices
    rows = entry.working.rows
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
    """A default that no step reads is only listed among the assumptions."""
    return entry.is_input and entry.node.origin not in (Origin.CONSTANT, Origin.DEFAULT)


def _is_bookkeeping(entry: Entry) -> bool:
    node = entry.node
    if node.name.endswith(".rows"):
        return True
    if isinstance(node.value, Record) and isinstance(node.value.fields.get("rows"), Gap) and not entry.is_input:
        return True  # a table without rows
    if isinstance(node.value, Gap):
        return not node.value.faults or any(isinstance(read.value, Gap) for read in node.reads.values())
    if entry.is_input:
        # The step that reads a standard's figure cites its clause.
        return node.origin in _FROM_THE_RULES or (node.origin == Origin.CONSTANT and not _is_numeric(node))
    return _is_trivial_step(entry)


def _is_trivial_step(entry: Entry) -> bool:
    node = entry.node
    if node.evidence or node.stale or entry.working is None or entry.is_inner_table:
        return False
    if node.origin == Origin.INPUT:  # a link that the engineer wrote; a table is shown where it comes from
        return isinstance(node.value, Record) and _copied(entry) is not None
    if _stands_for_nothing(entry):
        return True
    if any(read.origin in _FROM_THE_RULES for read in node.reads.values() if _is_numeric(read)):
        return False
    if any(_compares_numbers(condition.names, node) for condition in entry.working.conditions):
        return False
    if _copied(entry):
        return True
    if isinstance(node.type, Flag):
        return not _compares_numbers(entry.working.names, node)
    return not isinstance(node.type, Quantity | RecordType)


def _stands_for_nothing(entry: Entry) -> bool:
    """Such as a solver's empty list of frames, parts that are only taken together, or a zero that is handed on."""
    node, solvers = entry.node, entry.working.solvers if entry.working else []
    if solvers:
        only_gathers = not node.members and all(solver.function.reference == NO_SOURCE for solver in solvers)
        return isinstance(node.value, Record) and (only_gathers or not any(solver.arguments for solver in solvers))
    return not node.description and not node.reads and node.value == 0


def _copied(entry: Entry) -> str | None:
    """The name of the value that this one only takes over, whole or from one of its rows."""
    tree = entry.working.names if entry.working else None
    while isinstance(tree, ast.Call) and dotted(tree.func) in ("at", "only"):
        tree = tree.args[0]
    name = dotted(tree) if tree else None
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
