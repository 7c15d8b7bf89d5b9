"""Columns that a row takes from the catalogue entry which it names, such as a layer's modulus from its material."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

import numpy as np

from checker.model.cases import Given
from checker.model.kinds import Catalogue, Field
from checker.model.problems import Problems, suggestion
from checker.model.types import Words
from checker.model.values import Column, Record, Value, text_column
from checker.reading.catalogue_changes import departure
from checker.reading.scalars import read_scalar
from checker.reading.yaml_files.tree import Text

_BLANK = np.float64("nan")


def read_with_catalogue(table: Field, naming: Field, read: Callable[[Field], Given]) -> Given:
    """`naming` is the column of entries. What a row states goes before its entry, and a large change is noted."""
    assert naming.catalogue is not None
    taken = [column for column in table.members.values() if column.taken_from]
    given = read(_with_blanks(table, naming, *taken))
    assert isinstance(given.value, Record)
    columns, problems = dict(given.value.fields), Problems()
    names = _column(columns[naming.name])
    entries = [name for name in dict.fromkeys(names.values) if name]
    for name in entries:
        if name not in naming.catalogue.entries:
            mend = suggestion(name, naming.catalogue.entries)
            problems.add(given.location, f"{naming.name} '{name}' is not in the catalogue; {mend}")
    problems.refuse_if_any()
    untyped = frozenset(field.name for field in taken if all(map(_is_blank, _column(columns[field.name]).values)))
    changed = {field.name: change for field in taken for change in _changes(table, naming, field, columns)}
    for field in taken:
        cells = list(_column(columns.pop(field.name)).values)
        if not entries and field.optional and field.name in untyped:
            continue
        for row, name in enumerate(names.values):
            cells[row] = _from_entry(field, naming.catalogue, name) if _is_blank(cells[row]) else cells[row]
            if _is_blank(cells[row]) and not field.optional:
                mend = f"add it, or a {naming.name} that has it"
                problems.add(
                    given.location, f"the row '{names.rows[row]}' of {table.name} lacks '{field.name}'; {mend}"
                )
        is_text = isinstance(field.type, Words)
        columns[field.name] = text_column(names.rows, cells) if is_text else Column(names.rows, np.array(cells))
    problems.refuse_if_any()
    if not entries:
        del columns[naming.name]
    sources = [f"{name}: {naming.catalogue.source_of(name)}" for name in entries]
    defaulted = given.value.defaulted - {field.name for field in (naming, *taken)}
    record = replace(given.value, fields=columns, defaulted=defaulted, untyped=untyped)
    note = "; ".join(filter(None, [given.note, *sources])) or None
    return replace(given, value=record, note=note, changed=changed)


def _changes(table: Field, naming: Field, field: Field, columns: Mapping[str, Value]) -> Iterator[str]:
    """A sentence for each typed cell of a column that is far from its row's entry."""
    assert naming.catalogue is not None
    for name, cell in zip(_column(columns[naming.name]).values, _column(columns[field.name]).values, strict=True):
        listed = None if _is_blank(cell) else _listed(field, naming.catalogue, name)
        if listed is not None and (change := departure(table, field, cell, name, listed)):
            yield change


@lru_cache(maxsize=256)
def _with_blanks(table: Field, *columns: Field) -> Field:
    """The table, with these columns free to be left blank."""
    return replace(
        table,
        members={
            **table.members,
            **{column.name: replace(column, default=_blank(column), may_be_blank=True) for column in columns},
        },
    )


def _listed(field: Field, catalogue: Catalogue, name: str) -> Text | None:
    entry = catalogue.entries.get(name, {})
    return next((entry[wanted] for wanted in field.taken_from if wanted in entry), None)


def _from_entry(field: Field, catalogue: Catalogue, name: str) -> Value:
    if (listed := _listed(field, catalogue, name)) is not None:
        return read_scalar(listed, field)
    return _blank(field) if field.default is None else field.default


def _blank(field: Field) -> Value:
    return "" if isinstance(field.type, Words) else _BLANK


def _is_blank(cell: object) -> bool:
    return math.isnan(cell) if isinstance(cell, float) else cell == ""


def _column(value: Value) -> Column:
    assert isinstance(value, Column)
    return value
