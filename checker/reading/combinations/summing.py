"""Works out the combinations, component by component, before any resultant is taken."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.model.kinds import Field
from checker.model.problems import Location, refusal
from checker.model.values import Column, CombinedColumn, Record, Value
from checker.reading.combinations.recipes import Recipe, has_direction
from checker.reading.combinations.results import Results, case_column, is_load
from checker.reading.scalars import out_of_range

_MOST_ROWS = 10_000_000


def combined_tables(results: Results, recipes: Mapping[str, Recipe], at: Location) -> list[Record]:
    """The table of all combinations. If the files leave signs open, a second one has the other signs."""
    if len(recipes) * len(results.places) > _MOST_ROWS:
        raise refusal(at, f"these combinations make more than {_MOST_ROWS} rows; share the elements among more items")
    weights = _Weights(recipes, list(results.load_cases))
    rows = tuple(f"{name} / {place}" if place else name for name in recipes for place in results.places)
    readings = [{name: dict(case.cells) for name, case in results.load_cases.items()}]
    if results.sign_doubt is not None:
        readings.append({name: dict(case.reversed_cells) for name, case in results.load_cases.items()})
    return [_table(results, cells, weights, rows, at) for cells in readings]


def _table(
    results: Results, cells: Mapping[str, dict[str, Any]], weights: "_Weights", rows: tuple[str, ...], at: Location
) -> Record:
    table, load_cases, names = results.table, results.load_cases.values(), weights.names
    resultants = _reduce_to_resultants(results, cells)
    columns: dict[str, Value] = {"rows": Column(rows, np.array(rows, dtype=object))}
    for name in dict.fromkeys(name for own in cells.values() for name in own):
        column = table.members[name]
        by_case = _in_every_case(name, results, cells, at)
        if name == case_column(table):
            columns[name] = Column(rows, np.repeat(names, len(results.places)))
        elif is_load(column) and name not in table.key:
            is_size = name in resultants or not (has_direction(column) or column.component_of)
            whole, thermal = _combined(weights, column, np.array(list(by_case.values())), is_size)
            if complaint := out_of_range(whole, column):
                raise refusal(at, f"a combination takes {name} out of its range: {complaint}; check the signs")
            columns[name] = CombinedColumn(rows, whole, thermal)
        else:
            columns[name] = Column(rows, np.tile(_common_cells(name, by_case, at), len(names)))
    return Record(columns, defaulted=frozenset.intersection(*(case.defaulted for case in load_cases)) - resultants)


def _reduce_to_resultants(results: Results, cells: Mapping[str, dict[str, Any]]) -> set[str]:
    """Where a file gives a resultant in place of its components, only sizes can be added. Gives those columns."""
    components = defaultdict(list)
    for column in results.table.members.values():
        if column.component_of:
            components[column.component_of].append(column.name)
    resultants = set()
    for names in components.values():
        counts = [len((case.cells.keys() - case.defaulted) & set(names)) for case in results.load_cases.values()]
        if any(0 < count < len(names) for count in counts):
            resultants.add(names[0])
            for own in (own for own in cells.values() if own.keys() & set(names)):
                size = np.sqrt(sum(own.get(name, 0.0) ** 2 for name in names))
                own.update(dict.fromkeys(names, 0 * size) | {names[0]: size})
    return resultants


def _in_every_case(name: str, results: Results, cells: Mapping[str, dict[str, Any]], at: Location) -> dict[str, Any]:
    for case in results.load_cases.values():
        if name not in cells[case.name]:
            raise refusal(at, f"{case.described} lacks the column '{name}', which other results have; add it")
    return {case: own[name] for case, own in cells.items()}


class _Weights:
    """For each type of load, a matrix with a row for each combination and the factor on each load case in it."""

    def __init__(self, named: Mapping[str, Recipe], load_cases: Sequence[str]) -> None:
        self.names, recipes = np.array(list(named), dtype=object), named.values()
        places = {name: place for place, name in enumerate(load_cases)}
        self.static, self.random, self.thermal = np.zeros((3, len(recipes), len(places)))
        for row, (_, terms, vibration, state) in enumerate(recipes):
            for factor, load_case in terms:
                self.static[row, places[load_case.name]] = factor
            if vibration:
                self.random[row, places[vibration.load_case.name]] = vibration.sigma
            if state:
                self.thermal[row, places[state.name]] = 1
        self._vibrations = [recipe.vibration for recipe in recipes]
        self.is_random = self.random.any(axis=1, keepdims=True)
        self.is_root_sum_square = np.array([bool(each and each.is_root_sum_square) for each in self._vibrations])[
            :, None
        ]

    def random_signs(self, column: str) -> Any:
        """The sign that each combination gives its random load in this column."""
        return np.array([each.signs.get(column, 1) if each else 1 for each in self._vibrations])[:, None]


def _combined(weights: _Weights, column: Field, by_case: Any, is_size: bool) -> tuple[Any, Any]:
    """The whole load and its thermal part, by combination and place. Sizes never cancel."""
    static = np.abs(weights.static) @ np.abs(by_case) if is_size else weights.static @ by_case
    thermal = weights.thermal @ by_case
    if not has_direction(column):  # a random load may point any way, so it takes that of the others
        static, thermal = (np.where(weights.is_random, np.abs(part), part) for part in (static, thermal))
    peak, signs = weights.random @ np.abs(by_case), weights.random_signs(column.name)
    mechanical = np.where(weights.is_root_sum_square, signs * np.hypot(static, peak), static + signs * peak)
    return (mechanical + thermal).ravel(), thermal.ravel()


def _common_cells(name: str, by_case: Mapping[str, Any], at: Location) -> Any:
    first, *others = by_case.values()
    if not all(np.array_equal(first, other) for other in others):
        raise refusal(at, f"the column '{name}' is no load, and differs between the load cases; it cannot be combined")
    return first
