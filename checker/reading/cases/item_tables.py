"""Many items from one table: each row names an item, its type, and its elements in a results file that all share."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from checker.model.cases import Item, ItemRow, ItemTable
from checker.model.kinds import Field
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.model.types import RecordType, Words
from checker.reading.ids import id_ranges, ids_in, listed
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, map_at, text_at

_CHOOSING = ("elements", "flip")


class ItemTableReader:
    """`items` are as if the case had written each out."""

    def __init__(self, name: str, written: Map, folder: Path, problems: Problems) -> None:
        self._name, self._written, self._problems = str(name), written, problems
        from checker.reading.tables.written_rows import written_rows

        self._file, rows = written_rows(written["rows"], _rows_field(written.at), folder)
        self._shared: Map = written.get("shared", Map())
        self._files = [
            key for key, value in self._shared.items() if isinstance(value, Map) and value.keys() & {"file", "results"}
        ]
        self.items: dict[str, Map] = {}
        self._rows: dict[str, ItemRow] = {}
        self._elements: list[tuple[range, Text]] = []
        for row in rows:
            with problems.gathering():
                self._add(row)
        self._report_overlaps()
        for unused in written["types"].keys() - {row.get("type") for row in rows if isinstance(row.get("type"), Text)}:
            problems.add(
                written["types"].key_at(unused), f"no row of {name} has the type '{unused}'; remove it, or add one"
            )

    def table(self, items: Mapping[str, Item]) -> ItemTable:
        """Once the items are read, the results tell whether every element has found one."""
        not_checked = id_ranges(_entries(self._written.get("not_checked", Seq())))
        claimed = [ids for ids, _ in self._elements]
        notes = []
        for key in self._files:
            givens = (items[name].given.get(key) for name in self._rows if name in items)
            if not (given := next(filter(None, givens), None)) or given.file is None or given.all_elements is None:
                continue
            left = given.all_elements[~ids_in(given.all_elements, claimed)]
            if (forgotten := left[~ids_in(left, not_checked)]).size:
                lacking = f"the elements {listed(forgotten)} of {given.file.name} are in no row of {self._name}"
                self._problems.add(self._written.at, f"{lacking}; add them to one, or list them under not_checked")
            elif left.size:
                notes.append(f"Elements of {given.file.name} that are not checked: {listed(left)}")
        return ItemTable(self._name, self._file, self._rows, tuple(notes))

    def _add(self, row: Map) -> None:
        name, type_name = (_single(row, key) for key in ("name", "type"))
        if name in self.items:
            raise refusal(
                row.at, f"the row '{name}' is already on line {self.items[name].at.line}; give each its own name"
            )
        if type_name not in (types := self._written["types"]):
            raise refusal(type_name.at, f"unknown type '{type_name}'; {suggestion(type_name, types)}")
        if "kind" in row:
            raise refusal(row.at, "the kind comes from the row's type; remove it here")
        for key in self._shared.keys() & {*types[type_name], *row}:
            raise refusal(self._shared.key_at(key), f"{key} is shared, and '{name}' or its type gives it too; keep one")
        choice = {key: row[key] for key in _CHOOSING if key in row}
        if self._files and not row.get("elements"):
            raise refusal(row.at, f"'{name}' has no elements; list them, such as 101-104")
        if choice and not self._files:
            raise refusal(
                row.at, "elements are chosen from a file; give it under `shared`, like loads: {file: model.op2}"
            )
        ranges = id_ranges(_entries(row.get("elements", Seq())))
        shared = {key: _chosen(self._shared[key], choice) for key in self._files}
        own = {key: value for key, value in row.items() if key not in ("name", "type", *_CHOOSING)}
        self.items[name] = map_at({**types[type_name], **self._shared, **shared, **own}, row.at)
        self._rows[str(name)] = ItemRow(str(type_name), ", ".join(map(listed, ranges)))
        self._elements += [(ids, name) for ids in ranges]

    def _report_overlaps(self) -> None:
        for (first, owner), (second, other) in pairwise(sorted(self._elements, key=lambda pair: pair[0].start)):
            if second.start < first.stop:
                self._problems.add(
                    other.at, f"the element {second.start} of '{other}' is listed for '{owner}' too; keep one"
                )


def _rows_field(at: Location) -> Field:
    columns = {title: Field(title, "text", Words(), at) for title in ("name", "type")}
    return Field("rows", "table", RecordType({}), at, members=columns, key=("name",))


def _single(row: Map, key: str) -> Text:
    if not isinstance(value := row.get(key), Text) or not value.strip():
        raise refusal(row.at, f"this row lacks its {key}; give one")
    return value


def _entries(written: Tree) -> Sequence[Text]:
    entries = written if isinstance(written, Seq) else [written]
    return [entry if isinstance(entry, Text) else text_at(str(entry), entry.at) for entry in entries]


def _chosen(results: Map, choice: Mapping[str, Tree]) -> Map:
    for key in results.keys() & _CHOOSING:
        raise refusal(results.key_at(key), f"each row lists its own {key}; remove it here")
    return map_at({**results, **choice}, results.at)
