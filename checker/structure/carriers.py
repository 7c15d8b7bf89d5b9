"""A carrier is an item that is checked or tested for loads. This finds the rows of a load that it answers for."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from checker.evaluating.values.scope import Scope
from checker.model.findings import Finding, Status
from checker.model.kinds import LEVEL
from checker.model.trace import Node, upstream
from checker.model.types import Quantity, fits
from checker.model.values import Column, Record, Value
from checker.structure.facts import LIMIT, Taken
from checker.structure.link_doubts import sliver_in
from checker.structure.linked_rows import Links
from checker.structure.loads import Load

_MET = (Status.PASS, Status.WAIVED, Status.NOT_APPLICABLE)
_FACTOR_OF_SAFETY = "factor_of_safety"
_SLACK = 1 + 1e-9


class Carrier:
    """One item that carries loads, with its findings under one standard."""

    def __init__(self, findings: Sequence[Finding], scope: Scope) -> None:
        self.item, self.standard, self.scope = scope.item.name, findings[0].standard, scope
        self._findings, self._evaluation = findings, scope.evaluation
        self.unmet = [finding for finding in findings if finding.status not in _MET]
        self._is_test = any(finding.definition.means == "measurement" for finding in findings)

    def reads(self, load: Load) -> bool:
        """Whether its findings rest on this load's table, however indirectly."""
        return load.table in self._paths_read

    def is_linked_to(self, load: Load) -> bool:
        """Whether the load goes straight into it, and not by way of another item of loads."""
        return any(source.path in (load.node.path, load.table) for _, source, _ in self._links_of_all)

    def rows_carried(self, loads: Sequence[Load]) -> dict[Load, Any]:
        """For each load that it takes, the rows that it is checked or tested for, and those that these envelop."""
        by_table: dict[str, dict[Load, Any]] = {}
        for load, rows in self._tested(loads) if self._is_test else self._analysed(loads):
            by_table.setdefault(load.table, {})[load] = rows
        carried: dict[Load, Any] = {}
        for columns in by_table.values():
            enveloped = _enveloped(list(columns), np.all(list(columns.values()), axis=0))
            carried |= {load: rows | enveloped for load, rows in columns.items()}
        return carried

    def shortcoming(self, load: Load) -> str | None:
        """Why it does not carry a load that it is linked to, where its link says why."""
        taken = self._taken(load)
        if taken and not self._has_factor_of_safety:
            return f"{self.item} is checked without the factor of safety of the code that sets these loads"
        if taken and not self._is_factored(load).all():
            return f"these are limit loads, but {self.item} takes them as ultimate; set its {LEVEL} to {LIMIT}"
        return next(filter(None, (self._sliver(one) for one in taken)), None)

    @cached_property
    def _paths_read(self) -> set[str]:
        paths = {node.path for node in upstream(root for finding in self._findings for root in finding.conditions)}
        return paths | {path.rpartition(".")[0] for path in paths}

    @cached_property
    def _behind_margins(self) -> list[Node]:
        return list(upstream(finding.requirement for finding in self._findings if finding.comparison))

    @cached_property
    def _used(self) -> set[str]:
        return {node.path for node in self._behind_margins}

    @cached_property
    def _links(self) -> list[Taken]:
        """Where its margins take values from other items."""
        return self._links_among(self._behind_margins)

    @cached_property
    def _links_of_all(self) -> list[Taken]:
        """The same for every finding, those that have no margin included."""
        return self._links_among(list(upstream(finding.requirement for finding in self._findings)))

    def _links_among(self, nodes: list[Node]) -> list[Taken]:
        items = self._evaluation.case.items
        return [
            Taken(taker, source, rows)
            for taker in nodes
            if taker.working and taker.item and items[taker.item].kind.carries_loads
            if any(read.item not in (None, taker.item) for read in taker.reads.values())
            for source, rows in self._sources(taker)
        ]

    @cached_property
    def _levels(self) -> list[Value]:
        return [node.value for node in self._behind_margins if (node.item, node.name) == (self.item, LEVEL)]

    @cached_property
    def _has_factor_of_safety(self) -> bool:
        """Under a standard with factors of its own, its margins must rest on those of the load's code too."""
        has_own_loads = any(rule.carried for rule in self.scope.pack.rules)
        return has_own_loads or any(node.name == _FACTOR_OF_SAFETY for node in self._behind_margins if not node.item)

    def _is_factored(self, load: Load) -> Any:
        """In which rows it takes the load as a limit load, and so applies the factor of safety."""
        factored = np.full(len(load.rows), self._has_factor_of_safety)
        for level in self._levels:
            if isinstance(level, Column):
                others = {row for row, value in zip(level.rows, level.values, strict=True) if value != LIMIT}
                factored &= ~load.in_cases(load.cases_of(others))
            else:
                factored &= level == LIMIT
        return factored

    def _taken(self, load: Load) -> list[Taken]:
        column = load.node.path.rpartition(".")[2]

        def takes_column(link: Taken) -> bool:
            is_table_link = link.load.path == load.table and isinstance(link.taker.value, Record)
            return link.load.path == load.node.path or (is_table_link and f"{link.taker.path}.{column}" in self._used)

        return [link for link in self._links if link.taker.item != load.giver and takes_column(link)]

    def _sliver(self, taken: Taken) -> str | None:
        sliver = None if taken.taker.evidence else sliver_in(taken, self.scope)
        return sliver and f"in {taken.taker.item}, {sliver}"

    def _analysed(self, loads: Sequence[Load]) -> Iterator[tuple[Load, Any]]:
        for load in loads:
            if rows := [load.among(taken.rows) for taken in self._taken(load) if not self._sliver(taken)]:
                yield load, np.any(rows, axis=0) & self._is_factored(load)

    def _tested(self, loads: Sequence[Load]) -> Iterator[tuple[Load, Any]]:
        """A test applies a whole case of the table that it is linked to, if its load reaches the largest there."""
        loads, cases = [load for load in loads if self.reads(load)], set()
        if loads:
            for applied, rows in self._applied(loads[0].node.item or ""):
                assert isinstance(applied.value, float)
                reach = _SLACK * abs(applied.value)
                alike = [
                    load for load in loads if isinstance(applied.type, Quantity) and fits(load.node.type, applied.type)
                ]
                for case in loads[0].cases_of(rows):
                    if alike and all(np.abs(load.values[load.cases == case]).max(initial=0) <= reach for load in alike):
                        cases.add(case)
        return ((load, load.in_cases(cases)) for load in loads)

    def _applied(self, item: str) -> Iterator[tuple[Node, set[str]]]:
        """Each of its loads that is one of the item's, with the rows that it was picked from."""
        for taker, source, rows in self._links:
            if isinstance(taker.value, float):
                yield from ((taker, picked) for picked in self._picked(source, rows, item))

    def _picked(self, source: Node, rows: set[str] | None, item: str) -> Iterator[set[str]]:
        if isinstance(source.value, Column) and source.item == item and rows:
            yield rows
        elif isinstance(source.value, float) and source.working:
            for behind in self._sources(source):
                yield from self._picked(*behind, item)

    def _sources(self, node: Node) -> Iterator[tuple[Node, set[str] | None]]:
        return Links(node, self._evaluation.program.registry.find).sources()


def _enveloped(loads: list[Load], carried: Any) -> Any:
    """The rows whose loads all have the signs of one carried row in the same place, and are no larger.

    It must be one row: a case with nearly the bending of one case and the torsion of another is worse than both.
    """
    enveloped = carried.copy()
    if carried.any() and not carried.all():
        values, places = np.column_stack([load.values for load in loads]), loads[0].places
        for row in np.flatnonzero(carried):
            here, bound = places == places[row], _SLACK * values[row]
            enveloped[here] |= ((np.minimum(bound, 0) <= values[here]) & (values[here] <= np.maximum(bound, 0))).all(1)
    return enveloped
