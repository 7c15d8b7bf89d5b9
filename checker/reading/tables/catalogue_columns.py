"""Columns that a row takes from the catalogue entry which it names, such as a layer's modulus from its material."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np

from checker.model.cases import Given
from checker.model.kinds import Catalogue, Field
from checker.model.problems import Problems, suggestion
from checker.model.types import Words
from checker.model.values import Column, Record, Value, text_column
from checker.reading.scalars import read_scalar

_BLANK = np.float64("nan")


def read_with_catalogue(table: Field, naming: Field, read: Callable[[Field], Given]) -> Given:
    """`naming` is the column of entries. What a row states itself goes before its entry."""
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
    return replace(given, value=record, note="; ".join(filter(None, [given.note, *sources])) or None)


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


def _from_entry(field: Field, catalogue: Catalogue, name: str) -> Value:
    entry = catalogue.entries.get(name, {})
    for wanted in field.taken_from:
        if wanted in entry:
            return read_scalar(entry[wanted], field)
    return _blank(field) if field.default is None else field.default


def _blank(field: Field) -> Value:
    return "" if isinstance(field.type, Words) else _BLANK


def _is_blank(cell: object) -> bool:
    return math.isnan(cell) if isinstance(cell, float) else cell == ""


def _column(value: Value) -> Column:
    assert isinstance(value, Column)
    return value
