"""The raw data of an Instron Bluehill export that has tables of results above them."""

import re
from itertools import groupby
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.reading.separated import separated_rows
from checker.reading.text import encoding_of

_RESULTS = re.compile(r'^"?Results Table [0-9]', re.MULTILINE)
_UNITS = re.compile(r'^[,;\t"]*(?:\([^()\n]*\)[,;\t"]*){2,}\r?$', re.MULTILINE)
_PADDING = ',;\t "'


def recognises(path: Path, start: bytes) -> bool:
    """Raw data alone, or results alone, are a plain table."""
    blocks = re.split(r'\n[,;\t "]*\r?\n', start.decode(encoding_of(start) or "utf-8", "replace"))
    return any(map(_RESULTS.search, blocks)) and any(
        _UNITS.search(block) and not _RESULTS.search(block) for block in blocks
    )


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """The file's measured channels, as a table."""
    runs = groupby(enumerate(file.lines(), start=1), key=lambda numbered: bool(numbered[1].strip(_PADDING)))
    blocks = [list(lines) for is_filled, lines in runs if is_filled]
    # Everything below the first row of units that no heading of results stands over.
    others = [line for block in blocks if not any(_RESULTS.match(text) for _, text in block) for line in block]
    units = next((place for place, (_, text) in enumerate(others) if place and _UNITS.match(text)), None)
    if units is None:
        raise file.refusal("it has no raw data with a row of units; export them from Bluehill")
    separator = max(",;\t", key=others[units][1].count)
    rows = [(line, next(separated_rows([text], separator, line, file.path))[1]) for line, text in others[units - 1 :]]
    table = file.table_of(rows[0][1], rows[1][1], rows[2:], rows[0][0])
    return Reading(table, "Bluehill's own tables of results are not used")
