"""The stock sizes that the rows of a table may take."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from checker.expressions.links import split_path
from checker.model.cases import Case
from checker.model.kinds import Field
from checker.model.problems import Location, refusal
from checker.model.types import Quantity, RecordType, Words
from checker.model.values import Column, Record
from checker.reading.cases.values import read_given
from checker.reading.scalars import read_scalar
from checker.reading.yaml_files.tree import text_at
from checker.sizing.rows import Size


def table_named(case: Case, name: str) -> tuple[str, Field, str] | None:
    """The item, its table and the column that `ITEM.TABLE` or `ITEM.TABLE.COLUMN` names. None for any other name."""
    item, rest = split_path(name, case.items)
    first, _, column = rest.partition(".")
    table = case.items[item].kind.inputs.get(first) if item in case.items else None
    return (item, table, column) if table and table.form == "table" else None


def sizes_among(table: Field, column: str, typed: Sequence[str]) -> list[Size]:
    """The sizes of one column, as they were typed on the command line."""
    at, sizes = Location("--among"), _sizable(table)
    if column not in sizes:
        raise refusal(at, f"name the column to size, one of {', '.join(sizes)}; or give several with --stock")
    numbers = (read_scalar(text_at(text, at), sizes[column]) for text in typed)
    return [{column: float(number)} for number in numbers if isinstance(number, float)]


def sizes_in_file(table: Field, path: Path) -> list[Size]:
    """A row for each size, under the titles of the table's own columns."""
    members = {name: replace(column, optional=True, default=None) for name, column in _sizable(table).items()}
    types = RecordType({"rows": Words(), **{name: column.type for name, column in members.items()}})
    listing = replace(table, name="the stock", members=members, type=types, key=(), doubts=())
    stock = read_given(text_at(str(path), Location("--stock")), listing, Path()).value
    assert isinstance(stock, Record)
    columns = {name: part.values for name in members if isinstance(part := stock.fields.get(name), Column)}
    if not columns:
        raise refusal(Location(str(path)), f"it lists no size; give it some of the columns {', '.join(members)}")
    return [dict(zip(columns, map(float, row), strict=True)) for row in zip(*columns.values(), strict=True)]


def _sizable(table: Field) -> dict[str, Field]:
    return {
        name: one for name, one in table.members.items() if isinstance(one.type, Quantity) and name not in table.key
    }
