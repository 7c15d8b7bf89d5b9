"""What only the documents need of a result: the loads to print, and the margins at each place."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.model.findings import RowMargin
from checker.model.kinds import Printing
from checker.model.load_cases import LoadCases
from checker.model.trace import Node


class ListedLoads(NamedTuple):
    """A value or a table that the load report prints, under one standard."""

    item: str
    standard: str
    node: Node
    printing: Printing = Printing()


@dataclass(frozen=True, eq=False)
class DocumentData:
    """`places` has, by rule and item, the row with the lowest margin at each station, member or joint.

    `feeders` has, for each item, those that it refers to or takes values from. `vetted_by` has, for an input that may
    be doubted, the values that decide whether it is. `asked_for` has, by rule on loads and item, the rows that it
    takes. `axes` are those of each item whose loads act at one point.
    """

    load_cases: LoadCases = field(default_factory=LoadCases)
    loads: tuple[ListedLoads, ...] = ()
    places: Mapping[tuple[str, str], Mapping[str, RowMargin]] = field(default_factory=dict)
    feeders: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    vetted_by: Mapping[Node, tuple[Node, ...]] = field(default_factory=dict)
    asked_for: Mapping[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
    axes: Mapping[str, str] = field(default_factory=dict)
