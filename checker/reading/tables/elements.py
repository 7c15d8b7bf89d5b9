"""`elements` and `flip` for a plain table, such as a post-processor exports. Its last key column holds the ids."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.model.cases import Given
from checker.model.dimensions import FORCE, MOMENT
from checker.model.problems import refusal
from checker.model.types import Quantity
from checker.model.values import Column, Record
from checker.reading.ids import id_ranges, ids_in, listed, missing_from
from checker.reading.importing import read_once
from checker.reading.scalars import out_of_range
from checker.reading.tables.signs import MAGNITUDE, sign_and_title
from checker.reading.tables.source import Source


def with_chosen_elements(given: Given, source: Source) -> Given:
    """The rows of the elements that the case lists, with the signs that it flips."""
    wanted, flipped = (id_ranges(source.options.get(key, ())) for key in ("elements", "flip"))
    if not wanted and not flipped:
        return given
    assert isinstance(given.value, Record)
    ids = read_once(_ids, given.value, source)
    rows = np.flatnonzero(ids_in(ids, wanted)) if wanted else np.arange(len(ids))
    found, counts = np.unique(ids[rows], return_counts=True)
    for missing in filter(None, (missing_from(found, id_range) for id_range in (*wanted, *flipped))):
        raise refusal(source.at(), f"it has no rows for the element {missing}; check `elements` and `flip`")
    all_ids, most = read_once(_ids_and_most_rows, given.value, source)
    if wanted and counts.min() < most:
        lacking = f"the element {found[counts.argmin()]} has {counts.min()} rows, and others have {most}"
        raise refusal(source.at(), f"{lacking}; export its forces in every load case")
    is_flipped = ids_in(ids[rows], flipped)
    takes_magnitudes = any(sign_and_title(title)[0] == MAGNITUDE for title in source.columns.values())
    others = None if flipped and not takes_magnitudes else given.other_readings  # `flip` states every sign
    others = others and others._replace(
        values=tuple(_chosen(value, rows, is_flipped, source) for value in others.values)
    )
    flipping = f"the signs of {listed(found[ids_in(found, flipped)])} are flipped" if flipped else None
    note = "; ".join(filter(None, (flipping, given.note))) or None
    value = _chosen(given.value, rows, is_flipped, source)
    return replace(given, value=value, note=note, other_readings=others, all_elements=all_ids)


def _ids(table: Record, source: Source) -> Any:
    column = table.fields.get(source.table.key[-1]) if source.table.key else None
    try:
        return read_once(_cells, column).astype(np.int64)
    except (ValueError, AttributeError, OverflowError):
        needed = f"the column '{source.table.key[-1]}'" if source.table.key else "a column that names the rows"
        raise refusal(source.at(), f"`elements` and `flip` need whole numbers in {needed}; map it to the ids") from None


def _ids_and_most_rows(table: Record, source: Source) -> tuple[Any, int]:
    ids, counts = np.unique(read_once(_ids, table, source), return_counts=True)
    return ids, int(counts.max())


def _cells(column: Any) -> Any:
    """A long column of text is unpacked once, however many items choose from it."""
    return column.values


def _chosen(table: Any, rows: Any, is_flipped: Any, source: Source) -> Record:
    names = tuple(read_once(_cells, table.fields["rows"])[rows])
    columns = {}
    for name, column in table.fields.items():
        cells, field = read_once(_cells, column)[rows], source.table.members.get(name)
        if field and isinstance(field.type, Quantity) and field.type.dimension in (FORCE, MOMENT):
            cells = np.where(is_flipped, 0.0 - cells, cells)
            if complaint := out_of_range(cells, field):
                raise refusal(source.at(), f"`flip` reverses {name}, but {complaint}; remove it")
        columns[name] = Column(names, cells)
    return Record(columns, defaulted=table.defaulted)
