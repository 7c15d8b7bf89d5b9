"""Reads a workbook's or an importer's cells a column at a time.

Any span of rows that is not plainly written goes to the cell reader, so a table means the same either way.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.model.dimensions import NONE
from checker.model.types import Quantity
from checker.model.values import spans
from checker.reading.numbers import plain_numbers
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.cells import Batch, CellReader
from checker.reading.tables.header import Place
from checker.reading.tables.rows import Merged, Row, plain_cell, text_of

# From here on pyarrow saves more time than its import takes.
_LONG_ROWS = 2**15


def assembly_for(reader: CellReader, row_count: int) -> Assembly:
    """An empty table to gather so many rows in."""
    if row_count < _LONG_ROWS:
        return Assembly(reader)
    from checker.reading.tables.bulk import LongAssembly

    return LongAssembly(reader)


def read_columns(assembly: Assembly, columns: Sequence[Any], lines: Any, needs_every_cell: bool = False) -> None:
    """Adds whole columns of cells to the table."""
    reader = assembly.reader
    for span in spans(len(lines)):
        cells = [column[span] for column in columns]
        if not needs_every_cell and (plain := _plain_columns(cells, reader)) is not None:
            assembly.add(Batch(lines[span], plain))
        else:
            rows = zip(lines[span], zip(*cells, strict=True), strict=True)
            assembly.add(
                reader.read((Row(int(line), list(map(plain_cell, cells))) for line, cells in rows), assembly.count)
            )


def _plain_columns(columns: Sequence[Any], reader: CellReader) -> dict[str, Any] | None:
    titles = reader.header.titles
    untitled = (cells for index, cells in enumerate(columns) if index >= len(titles) or not titles[index])
    if any(set(cells) != {""} for cells in untitled):
        return None
    plain = {}
    for place in reader.header.places:
        cells = columns[place.index]
        is_numeric = isinstance(place.field.type, Quantity)
        if (read := _numbers(cells, place, reader.mark) if is_numeric else _texts(cells, place)) is None:
            return None
        plain[place.field.name] = read
    return plain


def _numbers(cells: Any, place: Place, mark: str | None) -> Any:
    assert isinstance(place.field.type, Quantity)
    types = {float} if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiu" else set(map(type, cells))
    numbers = (
        np.asarray(cells, float) if types <= {float, int} else plain_numbers(cells, mark) if types == {str} else None
    )
    if numbers is None or not (place.unit or place.field.type.dimension == NONE):
        return None
    with np.errstate(all="ignore"):
        numbers = np.ascontiguousarray(place.unit.to_si(numbers) if place.unit else numbers)
    return numbers if np.isfinite(numbers).all() else None


def _texts(cells: Any, place: Place) -> list[str] | None:
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iu":
        numbers, places = np.unique(cells, return_inverse=True)  # ids repeat, and so share their texts
        texts = numbers.astype(str).astype(object)[places].tolist()
    elif set(map(type, cells)) <= {str, Merged, float, int}:
        distinct = {cell: text_of(cell) for cell in set(cells)}
        if not all(text and text[0] != "#" for text in distinct.values()):
            return None
        texts = list(map(distinct.__getitem__, cells))
    else:
        return None
    options = getattr(place.field.type, "options", None)
    return texts if place.field.form == "text" or (options and set(texts) <= set(options)) else None
