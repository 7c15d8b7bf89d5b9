"""A rule on loads is met only when structure is checked or tested for them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.findings import Finding, Status
from checker.model.packs import Carried
from checker.model.reasons import AWAITING_EVIDENCE, Reason
from checker.model.trace import Node, upstream
from checker.model.types import Quantity, fits
from checker.model.values import Column, Record, Value
from checker.structure.linked_rows import Links

_MET = (Status.PASS, Status.WAIVED, Status.NOT_APPLICABLE)
_SHOWS_STRENGTH = ("analysis", "test")
_SLACK = 1 + 1e-9
_LEVEL, _LIMIT = "load_level", "limit"


class _Structure:
    """One item that carries loads, under one standard."""

    def __init__(self, findings: Sequence[Finding], evaluation: Evaluation) -> None:
        self.item, self.standard = findings[0].item, findings[0].standard
        self._findings, self._evaluation = findings, evaluation
        self.unmet = [finding for finding in findings if finding.status not in _MET]
        self.is_test = any(finding.definition.means == "measurement" for finding in findings)

    @cached_property
    def reads(self) -> set[str]:
        """Every value behind its findings. A column stands for its table too."""
        paths = {node.path for node in upstream(root for finding in self._findings for root in finding.conditions)}
        return paths | {path.rpartition(".")[0] for path in paths}

    @cached_property
    def _behind_margins(self) -> list[Node]:
        return list(upstream(finding.requirement for finding in self._findings if finding.comparison))

    @cached_property
    def _used(self) -> set[str]:
        return {node.path for node in self._behind_margins}

    @cached_property
    def _links(self) -> list[tuple[Node, Node, set[str] | None]]:
        """Where its margins take values from other items: the taker, the source, and the rows that are taken."""
        items = self._evaluation.case.items
        takers = (
            margin
            for margin in self._behind_margins
            if margin.working and margin.item and items[margin.item].kind.carries_loads
        )
        linking = (
            taker for taker in takers if any(read.item not in (None, taker.item) for read in taker.reads.values())
        )
        return [(taker, *source) for taker in linking for source in self._sources(taker)]

    @cached_property
    def _levels(self) -> list[Value]:
        return [margin.value for margin in self._behind_margins if (margin.item, margin.name) == (self.item, _LEVEL)]

    def is_factored(self, load: "_Load") -> Any:
        """In which rows it takes the load as a limit load, and so applies the factor of safety."""
        factored = np.ones(len(load.rows), dtype=bool)
        for level in self._levels:
            if isinstance(level, Column):
                others = {row for row, value in zip(level.rows, level.values, strict=True) if value != _LIMIT}
                factored &= ~np.isin(load.cases, list(load.cases_of(others)))
            else:
                factored &= level == _LIMIT
        return factored

    def checked_rows(self, load: Node) -> Iterator[set[str] | None]:
        table, _, column = load.path.rpartition(".")
        for taker, source, rows in self._links:
            is_table_link = source.path == table and isinstance(taker.value, Record)
            if source.path == load.path or (is_table_link and f"{taker.path}.{column}" in self._used):
                yield rows

    def tested(self, item: str) -> Iterator[tuple[Node, set[str]]]:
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


class _Load:
    """One column of a load table. Its rows are named by case, and then by the place at which the load acts."""

    def __init__(self, name: str, scope: Scope) -> None:
        self.node, table = scope.node(name), scope.node(name.rpartition(".")[0] or name)
        assert isinstance(self.node.value, Column)
        self.table, self.rows, self.values = table.path, list(self.node.value.rows), self.node.value.values
        case = table.value.fields.get("case") if isinstance(table.value, Record) else None
        self.cases = np.array(case.values if isinstance(case, Column) else self.rows, dtype=object)
        self.carried = self.values == 0

    def among(self, rows: set[str] | None) -> Any:
        if rows is None:
            return np.ones(len(self.rows), dtype=bool)
        return np.fromiter(map(rows.__contains__, self.rows), dtype=bool, count=len(self.rows))

    def cases_of(self, rows: set[str]) -> set[str]:
        return {case for row, case in zip(self.rows, self.cases, strict=True) if row in rows or case in rows}

    @cached_property
    def places(self) -> Any:
        return np.array([row.rpartition(case)[2] for row, case in zip(self.rows, self.cases, strict=True)])


def weigh_carriers(findings: Sequence[Finding], evaluation: Evaluation) -> tuple[Finding, ...]:
    """Opens each finding on loads that nothing carries. Standards without such rules serve all the others."""
    with_loads = {finding.standard for finding in findings if finding.definition.carried}
    grouped: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings if with_loads else ():
        item = evaluation.case.items.get(finding.item)
        if item and item.kind.carries_loads and not finding.advice:
            grouped.setdefault((finding.item, finding.standard), []).append(finding)
    structures = [_Structure(group, evaluation) for group in grouped.values()]

    def weighed(finding: Finding) -> Finding:
        if (carried := finding.definition.carried) is None or finding.status != Status.PASS:
            return finding
        serving = [
            structure
            for structure in structures
            if structure.standard == finding.standard or structure.standard not in with_loads
        ]
        reason = _why_open(finding, carried, serving, evaluation)
        return finding.with_reason(reason, status=Status.OPEN) if reason else finding

    return tuple(map(weighed, findings))


def _why_open(
    finding: Finding, carried: Carried, structures: list[_Structure], evaluation: Evaluation
) -> Reason | None:
    scope = evaluation.scope(
        finding.item, next(pack for pack in evaluation.case.basis if pack.standard == finding.standard)
    )
    if not all(isinstance(scope.node(name).value, Column) for name in carried.loads):
        return Reason.of("not-carried", f"{', '.join(carried.loads)} must have a row for each load case")
    loads = [_Load(name, scope) for name in carried.loads]
    linked = [
        structure
        for structure in structures
        if structure.item != finding.item and any(load.table in structure.reads for load in loads)
    ]
    unmet = [finding for structure in linked for finding in structure.unmet]
    if short := next((finding for finding in unmet if not _only_awaits_evidence(finding)), None):
        return Reason.of("not-carried", f"{short.item} carries these loads, and its finding {short.rule} is not met")
    if lack := _lack(finding, carried, linked, loads, scope):
        return Reason.of("not-carried", lack)
    if unmet:
        waiting = unmet[0]
        return Reason.of(
            "evidence-needed", f"{waiting.item} carries these loads, and needs evidence for {waiting.rule}"
        )
    return None


def _only_awaits_evidence(finding: Finding) -> bool:
    kinds = {reason.kind for reason in finding.reasons}
    return finding.status == Status.OPEN and bool(kinds) and kinds <= AWAITING_EVIDENCE


def _lack(finding: Finding, carried: Carried, linked: list[_Structure], loads: list[_Load], scope: Scope) -> str | None:
    if _is_shown_by_evidence(finding, scope.evaluation):
        return None
    for structure in linked:
        _credit((_tested if structure.is_test else _analysed)(structure, loads))

    if all(load.carried.all() for load in loads):
        return None
    wanted = scope.interpreter(carried.where, finding.rule).run() if carried.where else True
    rows = set(compress(wanted.rows, wanted.values.tolist())) if isinstance(wanted, Column) else None
    left = [(load, mask) for load in loads if (mask := ~load.carried & load.among(rows)).any()]
    if not left:
        return None
    if unfactored := next(
        (structure for structure in linked if not all(structure.is_factored(load).all() for load in loads)), None
    ):
        return f"these are limit loads, but {unfactored.item} takes them as ultimate; set its {_LEVEL} to {_LIMIT}"
    cases = {case for load, mask in left for case in load.cases[mask]}
    worst = left[0][0].cases[np.argmax(np.abs(left[0][0].values) * left[0][1])]
    which = f"the case '{worst}'" if len(cases) == 1 else f"{len(cases)} cases, such as '{worst}'"
    names = ", ".join(load.node.path for load, _ in left)
    return f"no structure is checked or tested for {names} in {which}; link a part or a test, or add evidence"


def _is_shown_by_evidence(finding: Finding, evaluation: Evaluation) -> bool:
    """A finding that still passes has no evidence in doubt."""
    return any(
        entry.type in _SHOWS_STRENGTH and any(claim.covers(finding.rule, finding.item) for claim in entry.shows)
        for entry in evaluation.case.evidence.values()
    )


def _analysed(structure: _Structure, loads: list[_Load]) -> Iterator[tuple[_Load, Any]]:
    for load in loads:
        if taken := [load.among(rows) for rows in structure.checked_rows(load.node)]:
            yield load, np.any(taken, axis=0) & structure.is_factored(load)


def _tested(structure: _Structure, loads: list[_Load]) -> Iterator[tuple[_Load, Any]]:
    """A test applies a whole case of the table that it is linked to, if its load reaches the largest of that case."""
    loads, cases = [load for load in loads if load.table in structure.reads], set()
    for applied, rows in structure.tested(loads[0].node.item or ""):
        assert isinstance(applied.value, float)
        alike = [load for load in loads if isinstance(applied.type, Quantity) and fits(load.node.type, applied.type)]
        for case in loads[0].cases_of(rows) if alike else ():
            if all(
                np.abs(load.values[load.cases == case]).max(initial=0) <= _SLACK * abs(applied.value) for load in alike
            ):
                cases.add(case)
    return ((load, np.isin(load.cases, list(cases))) for load in loads)


def _credit(taken: Iterable[tuple[_Load, Any]]) -> None:
    """Marks the rows that one item takes, and those that they envelop."""
    by_table: dict[str, dict[_Load, Any]] = {}
    for load, rows in taken:
        by_table.setdefault(load.table, {})[load] = rows
    for columns in by_table.values():
        enveloped = _enveloped(list(columns), np.all(list(columns.values()), axis=0))
        for load, rows in columns.items():
            load.carried |= rows | enveloped


def _enveloped(loads: list[_Load], carried: Any) -> Any:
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
