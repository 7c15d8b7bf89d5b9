"""A table from another program's file, through its importer."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.reading.importing import ImportedTable, Reading, TableFile, blamed_on, importers
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.cells import CellReader
from checker.reading.tables.columns import assembly_for, read_columns
from checker.reading.tables.delimited import text_of_file
from checker.reading.tables.header import has_all_titles, header_of
from checker.reading.tables.rows import Row
from checker.reading.tables.source import Source, start_of

_ROUNDING = 1e-7  # of the largest number in the table


def read_imported(source: Source) -> Assembly:
    """The table that an importer reads from another program's file."""

    def lines() -> list[str]:
        with text_of_file(source) as file:
            return file.read().rstrip("\x1a").split("\n")

    def has_columns(titles: Sequence[str]) -> bool:
        return has_all_titles(titles, source)

    file = TableFile(source.path, start_of(source.path), source.options, lines, has_columns, source.is_random)
    with blamed_on(source.format, source.at()):
        reading: Reading[ImportedTable] = importers("read_table")[source.format].read_table(file)
        table = reading.content
        (count,) = {len(column.cells) for column in table.columns}
    source = replace(source, decimal=source.decimal or table.decimal)
    line = table.header_line or 0
    header = header_of(
        Row(line, [column.title for column in table.columns]),
        Row(line, [column.unit for column in table.columns]),
        source,
    )
    assembly = assembly_for(CellReader(header, source), count)
    row_lines = np.zeros(count, int) if table.lines is None else np.asarray(table.lines)
    read_columns(assembly, [column.cells for column in table.columns], row_lines)
    assembly.notes += [reading.note] if reading.note else []
    assembly.case_labels = table.case_labels or {}
    assembly.stale, assembly.all_elements, assembly.is_by_machine = reading.stale, table.all_elements, True
    assembly.idle_places = _idle_places(table)
    for place in header.places:
        if (unsigned := table.columns[place.index].unsigned) is not None and not place.sign:
            assembly.unsigned[place.field.name] = unsigned
    return assembly


def _idle_places(table: ImportedTable) -> set[int]:
    """The columns of numbers that hold nothing but the solver's rounding."""
    sizes = {
        index: np.abs(column.cells).max(initial=0)
        for index, column in enumerate(table.columns)
        if isinstance(column.cells, np.ndarray) and column.cells.dtype.kind == "f"
    }
    return {index for index, size in sizes.items() if size <= _ROUNDING * max(sizes.values())}
