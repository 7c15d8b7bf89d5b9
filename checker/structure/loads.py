"""A column of loads, with the load case that each of its rows belongs to."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Any

import numpy as np

from checker.evaluating.values.scope import Scope
from checker.model.values import Column, Record, text_column


class Load:
    """One column of a load table. Its rows are named by case, and then by the place at which the load acts."""

    def __init__(self, name: str, scope: Scope) -> None:
        self.node, table = scope.node(name), scope.node(name.rpartition(".")[0] or name)
        self.giver = scope.item.name  # which may only pass on another item's load
        cells = self.node.value
        column = cells if isinstance(cells, Column) else Column(("the only case",), np.array([cells]))
        self.table, self.rows, self.values = table.path, list(column.rows), column.values
        case = table.value.fields.get("case") if isinstance(table.value, Record) else None
        self._cases = case if isinstance(case, Column) else text_column(self.rows, self.rows)
        self.cases = self._cases.values

    def among(self, rows: Collection[str] | None) -> Any:
        """Which of its rows have one of these names. None stands for all."""
        return _among(self.rows, rows)

    def in_cases(self, cases: Collection[str] | None) -> Any:
        """Which of its rows belong to one of these load cases. None stands for all."""
        names, numbers = self._cases.grouping
        return _among(names, cases)[numbers]

    def cases_of(self, rows: Collection[str]) -> set[str]:
        """The load cases of these rows. A case may also be named directly."""
        return {case for row, case in zip(self.rows, self.cases, strict=True) if row in rows or case in rows}

    def cases_from(self, cases: Collection[str]) -> set[str]:
        """Its load cases that stem from these of another table, whose names they keep or extend."""
        return {case for stem in self._by_stem.keys() & cases for case in self._by_stem[stem]}

    @cached_property
    def _by_stem(self) -> dict[str, list[str]]:
        cases: dict[str, list[str]] = {}
        for case in self._cases.grouping.cells:
            for stem in _stems(case):
                cases.setdefault(stem, []).append(case)
        return cases

    @cached_property
    def places(self) -> Any:
        """What is left of each row's name without its case."""
        return np.array([row.rpartition(case)[2] for row, case in zip(self.rows, self.cases, strict=True)])


def _among(names: Any, wanted: Collection[str] | None) -> Any:
    if wanted is None:
        return np.ones(len(names), dtype=bool)
    return np.fromiter(map(wanted.__contains__, names), dtype=bool, count=len(names))


def _stems(case: str) -> Iterable[str]:
    """`landing / full / left wing` stems from `landing / full`."""
    parts = case.split(" / ")
    return (" / ".join(parts[:count]) for count in range(len(parts), 0, -1))
