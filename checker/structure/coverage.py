"""Which rows of a set of loads are carried under one standard, and by which items."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.evaluating.values.scope import Scope
from checker.structure.carriers import Carrier
from checker.structure.loads import Load


@dataclass(frozen=True)
class Coverage:
    """`carried` marks the rows of each load that need nothing more. `linked` are the carriers that take any of them."""

    carried: dict[Load, Any]
    linked: list[Carrier]

    def lack(self, wanted: dict[Load, Any]) -> str | None:
        """A sentence on the wanted rows that nothing carries, or None if there is none."""
        left = [(load, mask) for load, rows in wanted.items() if (mask := rows & ~self.carried[load]).any()]
        if not left:
            return None
        shortcomings = (carrier.shortcoming(load) for carrier in self.linked for load, _ in left)
        if shortcoming := next(filter(None, shortcomings), None):
            return shortcoming
        cases = {case for load, mask in left for case in load.cases[mask]}
        first, rows = left[0]
        worst = first.cases[np.argmax(np.abs(first.values) * rows)]
        which = f"the case '{worst}'" if len(cases) == 1 else f"{len(cases)} cases, such as '{worst}'"
        return f"no structure is checked or tested for {', '.join(load.node.path for load, _ in left)} in {which}"


class Coverages:
    """The coverage of any loads under one standard, each worked out once."""

    def __init__(self, carriers: Sequence[Carrier]) -> None:
        self.carriers = carriers
        self._loads: dict[tuple[str, str], Load] = {}
        self._known: dict[tuple[str, tuple[str, ...]], Coverage] = {}
        self._by_evidence: dict[Load, Any] = {}

    def load(self, name: str, scope: Scope) -> Load:
        """The item's load of this name."""
        if (key := (scope.item.name, name)) not in self._loads:
            self._loads[key] = Load(name, scope)
        return self._loads[key]

    def shown_by_evidence(self, load: Load, rows: Any) -> None:
        """Notes rows whose strength a report shows. Call it before asking for any coverage."""
        self._by_evidence[load] = self._by_evidence.get(load, False) | rows

    def of(self, names: tuple[str, ...], scope: Scope) -> Coverage:
        """The coverage of these loads of the item."""
        if (key := (scope.item.name, names)) not in self._known:
            self._known[key] = self._coverage([self.load(name, scope) for name in names], scope.item.name)
        return self._known[key]

    def _coverage(self, loads: list[Load], item: str) -> Coverage:
        carried = {load: (load.values == 0) | self._by_evidence.get(load, False) for load in loads}
        linked = []
        for carrier in self.carriers:
            if carrier.item != item and any(map(carrier.reads, loads)):
                rows_carried = carrier.rows_carried(loads)
                carried |= {load: carried[load] | rows for load, rows in rows_carried.items()}
                if any(rows.any() for rows in rows_carried.values()) or any(map(carrier.is_linked_to, loads)):
                    linked.append(carrier)
        return Coverage(carried, linked)
