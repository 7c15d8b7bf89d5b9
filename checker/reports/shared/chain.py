"""The short way from a finding's loads to its margin."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.model.findings import Finding
from checker.model.load_cases import JOINT, is_load
from checker.model.trace import Node, Origin
from checker.model.values import Column, Value
from checker.reports.shared.rows import Row, value_in

_MOST_LOADS, _MOST_LINKS = 3, 8


class ChainLink(NamedTuple):
    """A value on the way, in SI and in the governing row."""

    node: Node
    value: float


def chain_of(finding: Finding) -> list[ChainLink]:
    """The nearest loads that are not zero, the values between them and the comparison, and what is compared."""
    judged = finding.load_cases[0] if finding.load_cases else finding
    governing = next((outcome for outcome in judged.outcomes if outcome.comparison == judged.comparison), None)
    if not judged.comparison or not governing:
        return []
    row = Row(judged.governing, judged.governing_index or 0) if judged.governing else None
    readers: dict[Node, Node | None] = dict.fromkeys(governing.reads)
    depths = dict.fromkeys(governing.reads, 0)
    loads = []
    for node in (waiting := list(readers)):
        if _is_a_given_load(node, judged.item):
            loads += [node] if _number(node.value, row) else []
        elif node.item == judged.item:
            for read in (read for read in node.reads.values() if read not in readers):
                readers[read], depths[read] = node, depths[node] + 1
                waiting.append(read)
    between = {node: None for load in loads[:_MOST_LOADS] for node in _way_up(load, readers) if depths[node]}
    ordered = sorted(between, key=lambda node: (node not in loads, -depths[node]))
    links = [ChainLink(node, value) for node in ordered if (value := _number(node.value, row)) is not None]
    ends = [ChainLink(node, value) for node in governing.reads if (value := _number(node.value, row)) is not None]
    return [*links[:_MOST_LINKS], *ends]


def _is_a_given_load(node: Node, item: str) -> bool:
    """One that the item takes as it is: typed, linked, or a column that a solver has spread along it."""
    is_worked_here = node.item == item and node.origin == Origin.DERIVED
    return is_load(node) and not is_worked_here and node.item is not None


def _way_up(node: Node | None, readers: dict[Node, Node | None]) -> Iterator[Node]:
    while node:
        yield node
        node = readers[node]


def _number(value: Value, row: Row | None) -> float | None:
    """A column that has a row for each load case is read in the case of the governing row."""
    cell = value_in(value, row)
    while isinstance(cell, Column) and row and JOINT in row.name:
        cell = value_in(value, row := Row(row.name.rpartition(JOINT)[0]))
    return cell if isinstance(cell, float) else None
