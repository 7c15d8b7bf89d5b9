"""The ASCII export of HBM catman: titles, units, rows of data about the channels, a blank line, and the samples."""

from itertools import takewhile
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.reading.numbers import parse_number


def recognises(path: Path, start: bytes) -> bool:
    """Whether a file that starts with these bytes has this format."""
    return b"HBM_CATMAN_DATAFILE" in start[:48].replace(b"\0", b"")


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """The file's measured channels, as a table."""
    lines = file.lines()
    settings = {
        key: (place, value.strip("\t;, "))
        for place, line in enumerate(lines[:12])
        for key, _, value in [line.partition(":")]
    }
    if "SEPARATOR" not in settings or "MAXLINES" not in settings:
        raise file.refusal("its header lacks SEPARATOR or MAXLINES; export it again, with the channel information")
    code = settings["SEPARATOR"][1]
    separator = chr(int(code)) if code.isdecimal() and int(code) < 128 else "\t"
    rows = [(place + 1, lines[place].split(separator)) for place in range(settings["MAXLINES"][0] + 1, len(lines))]
    filled = [row for row in rows if "".join(row[1]).strip()]
    if len(filled) < 3:
        raise file.refusal("it has no titles, units and samples; export it again")
    (line, titles), (_, units), *below = filled
    return Reading(file.table_of(titles, units, below[_rows_about_channels(below) :], line))


def _rows_about_channels(rows: list[tuple[int, list[str]]]) -> int:
    """Some of them are all numbers, so the blank line ends them. Without one, the first sample does."""
    unbroken = list(takewhile(lambda pair: pair[1][0] == rows[0][0] + pair[0], enumerate(rows)))
    are_numbers = [
        all((number := parse_number(cell.strip())) and not number.unit for cell in cells if cell.strip())
        for _, (_, cells) in unbroken
    ]
    if len(unbroken) < len(rows) and 2 * sum(are_numbers) < len(unbroken):
        return len(unbroken)
    return are_numbers.index(True) if any(are_numbers) else len(unbroken)
