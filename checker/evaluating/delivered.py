"""Fills the tables that the kinds declare."""

from collections.abc import Iterator, Sequence

from checker.evaluating.values.scope import Scope
from checker.model.delivered import DeliveredTable, TableColumn
from checker.model.kinds import Kind
from checker.model.types import unit_of
from checker.model.values import Gap, Record, Value


def delivered_tables(scopes: Sequence[Scope]) -> Iterator[DeliveredTable]:
    """Each table of each kind. An item that is reported under several standards has its line under the first."""
    by_kind: dict[Kind, dict[str, Scope]] = {}
    for scope in scopes:
        by_kind.setdefault(scope.item.kind, {}).setdefault(scope.item.name, scope)
    for kind, items in by_kind.items():
        for table in kind.tables:
            checker = scopes[0].evaluation.program.checker(kind, None)
            units = tuple(column.unit or unit_of(checker.check(column.value)) for column in table.columns)
            cells = {name: tuple(_cell(column, scope) for column in table.columns) for name, scope in items.items()}
            yield DeliveredTable(table, units, cells)


def _cell(column: TableColumn, scope: Scope) -> Value | None:
    value = scope.interpreter(column.value, column.title).run()
    if isinstance(value, Record):
        return _name_of(value)
    return None if isinstance(value, Gap) else value


def _name_of(record: Record) -> str:
    """A catalogue's entry that the case changes must not pass for the entry itself."""
    if record.label is None:
        return "as in the case"
    return f"{record.label}, changed" if record.locations else record.label
