"""The load cases that combinations are made of: those of each file by name and type, and Miles' estimates."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

import numpy as np

from checker.model.cases import Given, OtherReadings
from checker.model.dimensions import FORCE, LENGTH, MOMENT, SPEED, STRESS, TIME
from checker.model.display import show_quantity
from checker.model.kinds import Field
from checker.model.problems import Location, refusal, suggestion
from checker.model.types import Quantity
from checker.model.values import Column, Record, row_name
from checker.reading.scalars import read_quantity
from checker.reading.tables.signs import NEGATED, sign_and_title
from checker.reading.tables.source import file_keys
from checker.reading.yaml_files.tree import Map, Text, Tree, map_at

QUASI_STATIC, RANDOM, THERMAL = "quasi-static", "random", "thermal"
_LOADS = (FORCE, MOMENT, STRESS, FORCE / LENGTH, SPEED / TIME)

# Reads one file or list of rows. The flag asks for the root mean squares of a random run.
ReadPart: TypeAlias = Callable[[Tree, bool], Given]
Cells: TypeAlias = Mapping[str, Any]


@dataclass(frozen=True)
class LoadCase:
    """`cells` has each column at the places in their common order, and `reversed_cells` the same with the other sign.

    `defaulted` are the columns that its file lacks, and `made_from` is the load case that an estimate scales.
    """

    name: str
    type: str
    described: str
    cells: Cells
    reversed_cells: Cells
    defaulted: frozenset[str]
    made_from: str | None = None


@dataclass
class Results:
    """`places` name what has a row in every load case, such as a bolt. A table without such a key has one place."""

    table: Field
    places: list[str] = field(default_factory=list)
    load_cases: dict[str, LoadCase] = field(default_factory=dict)
    parts: list[Given] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    sign_doubt: OtherReadings | None = None

    def named(self, name: Text, load_type: str | None = None) -> LoadCase:
        """The load case of this name, which must be of the type if one is asked for."""
        if name not in self.load_cases:
            raise refusal(name.at, f"the results have no load case '{name}'; {suggestion(name, self.load_cases)}")
        load_case = self.load_cases[name]
        if load_type not in (None, load_case.type):
            key = "sum" if load_case.type == QUASI_STATIC else load_case.type
            raise refusal(name.at, f"'{name}' is {load_case.type}, not {load_type}; it belongs under `{key}`")
        return load_case

    def add(self, load_case: LoadCase, at: Location) -> None:
        """Refuses a name that is taken."""
        first = self.load_cases.setdefault(load_case.name, load_case)
        if first is not load_case:
            both = f"{first.described} and {load_case.described} have one name"
            raise refusal(at, f"{both}; give each its own under `cases`")


def read_results(written: Map, table: Field, read_part: ReadPart) -> Results:
    """Every load case of every entry of `results`. Keys beside `results` hold for each file."""
    results = Results(table)
    shared = {key: value for key, value in written.items() if key in file_keys()}
    for entry in written["results"]:
        is_random = entry["type"] == RANDOM
        part = read_part(_table_of(entry, shared), is_random)
        results.parts.append(part)
        if is_random:
            _refuse_negatives({**shared, **entry}, part, table, entry.at)
        else:
            results.sign_doubt = results.sign_doubt or part.other_readings
        _add_load_cases(entry, part, results)
    for name, estimate in written.get("miles", Map()).items():
        _add_estimate(name, estimate, results)
    return results


def miles_acceleration(frequency: float, amplification: float, density: float) -> float:
    """The root mean square acceleration of one mode under a flat spectrum (Simmons, NASA GSFC, 2001)."""
    return math.sqrt(math.pi / 2 * frequency * amplification * density)


def _table_of(entry: Map, shared: Mapping[str, Tree]) -> Tree:
    own = {key: value for key, value in entry.items() if key not in ("type", "cases")}
    if set(own) == {"rows"}:
        return own["rows"]  # type: ignore[no-any-return]
    if "file" not in own or "rows" in own:
        raise refusal(entry.at, "a result is a `file` with its options, or `rows` alone; give one of them")
    return map_at({**shared, **own}, entry.at)


def _refuse_negatives(options: Mapping[str, Any], part: Given, table: Field, at: Location) -> None:
    """Signed loads are those of another run. A sign that the case itself reverses tells nothing."""
    if "flip" in options:
        return
    assert isinstance(part.value, Record)
    for name, column in part.value.fields.items():
        if isinstance(column, Column) and name in table.members and is_load(table.members[name]):
            is_reversed = sign_and_title(str(options.get("columns", {}).get(name, "")))[0] == NEGATED
            if len(wrong := np.flatnonzero(column.values > 0 if is_reversed else column.values < 0)):
                mend = "give the results of the random run, or scale a static load case under `miles`"
                found = f"{name} is negative in the row '{column.rows[wrong[0]]}'"
                raise refusal(at, f"{found}, and a root mean square never is; {mend}")


def _add_load_cases(entry: Map, part: Given, results: Results) -> None:
    columns = _columns_of(part.value)
    reversed_columns = _columns_of(part.other_readings.values[0]) if part.other_readings else columns
    rows_by_case = _rows_by_case(columns, results.table, entry)
    names = _names_of_cases(entry, rows_by_case)
    source = f" of {part.file.name}" if part.file else ""
    assert isinstance(part.value, Record)
    for label, rows_by_place in rows_by_case.items():
        name = names.get(label, label)
        described = f"{name} (case {label}{source})" if name != label else f"case {label}{source}"
        rows = _in_common_order(rows_by_place, described, results, entry.at)
        cells = {key: column[rows] for key, column in columns.items()}
        reversed_cells = {key: column[rows] for key, column in reversed_columns.items()}
        load_case = LoadCase(name, str(entry["type"]), described, cells, reversed_cells, part.value.defaulted)
        results.add(load_case, entry.at)
    if names:
        results.notes.append(", ".join(f"{name} is case {label}" for label, name in names.items()) + source)


def _columns_of(table: Any) -> dict[str, Any]:
    columns = {name: column for name, column in table.fields.items() if isinstance(column, Column)}
    return {name: column.values for name, column in columns.items() if name != "rows"}


def _rows_by_case(columns: Cells, table: Field, entry: Map) -> dict[str, dict[str, int]]:
    """By the case's label, the row of each place."""
    case_key = case_column(table)
    if case_key not in columns:
        raise refusal(entry.at, f"these results lack the column '{case_key}', which names the load cases; add it")
    place_keys = [columns[name] for name in table.key if name != case_key and name in columns]
    found: dict[str, dict[str, int]] = {}
    for row, (label, *place) in enumerate(zip(columns[case_key], *place_keys, strict=True)):
        found.setdefault(row_name([label]), {})[row_name(place)] = row
    return found


def case_column(table: Field) -> str:
    """The column that names the load cases."""
    return "case" if "case" in table.key else table.key[0]


def _names_of_cases(entry: Map, labels: Mapping[str, Any]) -> dict[str, str]:
    names: dict[str, str] = {}
    for name, label in entry.get("cases", Map()).items():
        if label not in labels:
            raise refusal(label.at, f"these results have no case '{label}'; {suggestion(label, labels)}")
        if names.setdefault(str(label), str(name)) != name:
            raise refusal(label.at, f"the case '{label}' is already named {names[label]}; is this another one?")
    return names


def _in_common_order(rows_by_place: Mapping[str, int], described: str, results: Results, at: Location) -> Any:
    results.places = results.places or list(rows_by_place)
    if odd := sorted(rows_by_place.keys() ^ set(results.places)):
        first = next(iter(results.load_cases.values())).described
        mend = "every load case needs the same rows, so check the files, or choose with `elements`"
        raise refusal(at, f"'{odd[-1]}' is in only one of {first} and {described}; {mend}")
    return np.array([rows_by_place[place] for place in results.places])


def _add_estimate(name: Text, written: Map, results: Results) -> None:
    """Miles' acceleration, over that of a static load case, scales that case to one sigma."""
    static = results.named(written["of"], QUASI_STATIC)
    units = {"acceleration": "gn", "frequency": "Hz", "amplification": "", "density": "gn2/Hz"}
    numbers = {key: read_quantity(written[key], unit, key) for key, unit in units.items()}
    for key, number in numbers.items():
        if number <= 0 or (key == "amplification" and number < 1):
            raise refusal(written[key].at, f"{key} is {written[key]}; it must be positive, and Q at least 1")
    acceleration = miles_acceleration(numbers["frequency"], numbers["amplification"], numbers["density"])
    scale = acceleration / numbers["acceleration"]
    cells = {key: scale * each if is_load(results.table.members[key]) else each for key, each in static.cells.items()}
    estimate = replace(static, name=str(name), type=RANDOM, described=f"the estimate {name}", made_from=static.name)
    results.add(replace(estimate, cells=cells, reversed_cells=cells), name.at)
    one_sigma = show_quantity(acceleration, "gn", digits=5)
    results.notes.append(f"{name} is {scale:.5g} times {static.name}, for {one_sigma} rms by Miles' equation")


def is_load(column: Field) -> bool:
    """Whether load cases add up in this column."""
    return isinstance(column.type, Quantity) and column.type.dimension in _LOADS
