"""Works out what only the documents need: the numbers of the load cases, the loads to print, and margins by place."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, groupby

import numpy as np

from checker.evaluating.judging.doubts import doubts_declared
from checker.evaluating.judging.row_margins import RowMargins, row_margins
from checker.evaluating.values.related import linked_items
from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.cases import Case
from checker.model.documents import DocumentData, ListedLoads
from checker.model.findings import Finding, RowMargin, Status
from checker.model.kinds import Doubt, LoadTable
from checker.model.load_cases import JOINT, MOST_NUMBERED, LoadCases, Wording, case_keys, columns_of
from checker.model.trace import Node
from checker.model.values import Column, Record

_LONGEST_TABLE = 300_000
_MOST_PLACES = 400


def document_data(scopes: Sequence[Scope], findings: Sequence[Finding], case: Case) -> DocumentData:
    """`scopes` are those of each item under the standards that set its loads."""
    load_cases = numbered_cases(scopes, case)
    loads = (
        ListedLoads(scope.item.name, scope.pack.standard, node, table.printing)
        for scope in scopes
        for table in scope.item.kind.load_report or scope.item.kind.load_tables
        for node in offered([table], scope)
    )
    places = _Places(load_cases)
    return DocumentData(
        load_cases,
        tuple(loads),
        {
            (finding.rule, finding.item): places.lowest_of(finding)
            for finding in findings
            if finding.has_margin_of_strength and 1 < finding.row_count <= _LONGEST_TABLE and not finding.load_cases
        },
        {name: tuple(dict.fromkeys([*item.refers_to, *linked_items(item, case)])) for name, item in case.items.items()},
        dict(_vetting(scopes[0].evaluation)) if scopes else {},
        dict(_asked_for(scopes, findings)),
        {scope.item.name: axes for scope in scopes if isinstance(axes := _axes(scope), str)},
    )


def _axes(scope: Scope) -> object:
    """Loads along a line have their senses in words, so only those at a point need the axes."""
    line = scope.item.kind.load_line
    return scope.node_of("axes", line["axes"]).value if "axes" in line and "station" not in line else None


def _asked_for(
    scopes: Sequence[Scope], findings: Sequence[Finding]
) -> Iterator[tuple[tuple[str, str], tuple[str, ...]]]:
    at_home = {(scope.item.name, scope.pack.standard): scope for scope in scopes}
    for finding in findings:
        carried, scope = finding.definition.carried, at_home.get((finding.item, finding.standard))
        if not (carried and scope) or finding.status == Status.NOT_APPLICABLE:
            continue
        wanted = scope.interpreter(carried.where, finding.rule).run() if carried.where else True
        if isinstance(wanted, Column):
            yield (finding.rule, finding.item), tuple(compress(wanted.rows, wanted.values.tolist()))
        elif isinstance(loads := scope.node(carried.loads[0]).value, Column):
            yield (finding.rule, finding.item), tuple(loads.rows)


def _vetting(evaluation: Evaluation) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    for scope in list(evaluation.scopes.values()):
        reads: dict[Doubt, list[Node]] = {}
        for node in [key for key in scope.doubts if isinstance(key, Node)]:
            doubts = doubts_declared(scope.item.kind, node.name)
            for doubt in (doubt for doubt in doubts if doubt not in reads):
                reads[doubt] = [scope.node_of("when", doubt.when)]
            yield node, tuple(read for doubt in doubts for read in reads[doubt])


def offered(tables: Iterable[LoadTable], scope: Scope) -> Iterator[Node]:
    """Those of the tables that this item has."""
    for table in tables:
        if not table.when or scope.interpreter(table.when, table.name.text).run() is not False:
            yield scope.node(table.name.text)


def numbered_cases(scopes: Iterable[Scope], case: Case) -> LoadCases:
    """In the order of the items, so that no item changes the numbers of those before it."""
    numbers: dict[str, int] = {}
    wordings: dict[str, Wording] = {}
    for item, of_item in groupby(scopes, lambda scope: scope.item.name):
        keys, kind = dict.fromkeys(key for scope in of_item for key in _keys_of(scope)), case.items[item].kind
        for key in keys if len(keys) <= MOST_NUMBERED else ():
            numbers.setdefault(key, len(numbers) + 1)
            if kind.case_words:
                wordings.setdefault(key, Wording(kind.case_words, kind.carries_loads))
    return LoadCases(numbers, frozenset(_typed_names(case)), wordings)


def _keys_of(scope: Scope) -> Iterator[str]:
    kind = scope.item.kind
    for table in offered(kind.load_tables, scope):
        columns = [column.value for column in columns_of(table).values()]
        if all(isinstance(column, Column) and len(column) <= _LONGEST_TABLE for column in columns):
            yield from case_keys(table)
    if "case" in kind.load_line and isinstance(cases := scope.node_of("case", kind.load_line["case"]).value, Column):
        yield from map(str, cases.values.tolist())


def _typed_names(case: Case) -> Iterator[str]:
    tables = (given.value for item in case.items.values() for given in item.given.values())
    for table in (table for table in tables if isinstance(table, Record)):
        for name, column in table.fields.items():
            if name != "rows" and isinstance(column, Column) and not column.is_numeric and len(column) <= MOST_NUMBERED:
                yield from map(str, column.values.tolist())


def _grouped(places: Sequence[str]) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for index, place in enumerate(places):
        rows.setdefault(place, []).append(index)
    return {place: indices for place, indices in rows.items() if place}


class _Places:
    """A place is what follows the load case in a row's name. Many findings share their rows, which are split once."""

    def __init__(self, load_cases: LoadCases) -> None:
        self._load_cases = load_cases
        self._known: dict[tuple[str, ...], dict[str, list[int]]] = {}

    def lowest_of(self, finding: Finding) -> dict[str, RowMargin]:
        """The row with the lowest margin at each place. A margin that is not known counts as the lowest."""
        lowest: dict[str, RowMargin] = {}
        for place, row, margin in (found for margins in row_margins(finding) for found in self._lowest(margins)):
            earlier = lowest.get(place)
            if earlier is None or np.isnan(margin) or (earlier.margin is not None and margin < earlier.margin):
                lowest[place] = RowMargin(row, margin)
        return lowest

    def _lowest(self, margins: RowMargins) -> Iterator[tuple[str, str, float]]:
        rows = margins.condition.rows if margins.condition else None
        if rows is None or not (places := self._rows_by_place(tuple(rows))):
            return
        values = np.broadcast_to(margins.judged(slice(0, len(rows)))[1], len(rows))
        for place, indices in places.items():
            worst = indices[int(np.argmin(values[indices]))]
            yield place, rows[worst], float(values[worst])

    def _rows_by_place(self, rows: tuple[str, ...]) -> dict[str, list[int]]:
        if rows not in self._known:
            names = [self._load_cases.split(row)[1] for row in rows]
            places = _grouped(names)
            # A solver may give only the worst station of each case. The lowest of those is not the lowest there.
            while len(set(map(len, places.values()))) > 1 and any(JOINT in name for name in places):
                places = _grouped(names := [name.rpartition(JOINT)[0] or name for name in names])
            self._known[rows] = places if len(places) <= _MOST_PLACES else {}
        return self._known[rows]
