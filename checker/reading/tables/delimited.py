"""A table from a text file with commas, semicolons, tabs, bars or spaces between its cells."""

import io
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import TextIO

from checker.model.problems import InputRefused, refusal
from checker.reading.separated import SEPARATORS, SPACES, WIDE_SPACES, separated_rows
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.cells import CellReader
from checker.reading.tables.header import HEAD_ROWS, Header, likeliest_header, read_header
from checker.reading.tables.rows import Row, is_blank
from checker.reading.tables.source import Source
from checker.reading.text import SAMPLE_BYTES, SAVE_AS_UTF8, encoding_of, opened

BLOCK_BYTES = 2**20
MAX_LINE_LENGTH = 100_000
# From here on pyarrow saves more time than its import takes.
BULK_BYTES = 2**18
_CONTROL_CHARACTER = re.compile(r"[\0-\x08\x0e-\x19]")
_BINARY_FORMATS = {
    b"PK\x03\x04": "a ZIP archive or a workbook", b"\x1f\x8b": "packed with gzip", b"\x89HDF": "in HDF5",
    b"\xd0\xcf\x11\xe0": "in an old Office format", b"TDSm": "in LabVIEW's TDMS", b"%PDF-": "a PDF",
}  # fmt: skip


def read_delimited(source: Source) -> Assembly:
    """The table in a text file."""
    with text_of_file(source) as file:
        header, separator, start = _header(file, source)
        reader = CellReader(header, source, is_comma_separated=separator == ",")
        if source.path.stat().st_size < BULK_BYTES or separator not in SEPARATORS:
            rows = _body(start + file.read(), separator, header, source)
            assembly = Assembly(reader)
            assembly.add(reader.read(rows))
            return assembly
        from checker.reading.tables.bulk import read_blocks

        return read_blocks(_blocks(start, file, source), separator, reader, rows_of)


def header_and_rows(source: Source) -> tuple[Header, list[Row]]:
    """The header of a text table, and its rows as they are written."""
    with text_of_file(source) as file:
        header, separator, start = _header(file, source)
        return header, list(_body(start + file.read(), separator, header, source))


def _body(text: str, separator: str, header: Header, source: Source) -> Iterator[Row]:
    """Between spaces an empty cell leaves no trace, and would shift those after it."""
    for row in rows_of(io.StringIO(text), separator, header.last_line + 1, source):
        if separator not in SEPARATORS and len(row.cells) not in (0, len(header.titles)):
            counts = f"this row has {len(row.cells)} cells between spaces, and the header {len(header.titles)}"
            raise refusal(source.at(row.line), f"{counts}; fill every cell, or save the table with commas")
        yield row


def _header(file: TextIO, source: Source) -> tuple[Header, str, str]:
    """Also the separator, and the text below the header that was read to find it."""
    head = _head(file, source)
    separator, head_rows = _separated(head, source)
    header = read_header(head_rows, source)
    return header, separator, "".join(head[header.last_line :])


def rows_of(lines: Iterable[str], separator: str, first_line: int, source: Source) -> Iterator[Row]:
    """The rows of these lines, the first of which has that number in the file."""
    return (Row(line, cells) for line, cells in separated_rows(lines, separator, first_line, source.path))


def _whole_line(file: TextIO, source: Source) -> str:
    line = file.readline(MAX_LINE_LENGTH + 1)
    if len(line) > MAX_LINE_LENGTH:
        raise refusal(source.at(), f"a line is longer than the limit of {MAX_LINE_LENGTH} characters; is it a table?")
    return line


@contextmanager
def text_of_file(source: Source) -> Iterator[TextIO]:
    """The file opened as text, in its encoding."""
    with opened(source.path) as file:
        start = file.read(SAMPLE_BYTES)
        encoding = source.encoding or encoding_of(start)
        _refuse_binary(start[:1024], encoding, source)
        file.seek(0)
        try:
            with io.TextIOWrapper(file, encoding) as text:
                yield text
        except UnicodeError:
            mend = f"{SAVE_AS_UTF8}, or {source.saying('encoding: cp1250')}"
            raise refusal(source.at(), f"this is not valid {encoding} text; {mend}") from None


def _refuse_binary(start: bytes, encoding: str | None, source: Source) -> None:
    known = next((name for signature, name in _BINARY_FORMATS.items() if start.startswith(signature)), None)
    if known or encoding is None or _CONTROL_CHARACTER.search(start.decode(encoding, "ignore")):
        mend = "give the table as CSV, as a workbook named .xlsx, or as a solver's F06, OP2 or punch file"
        what = f"a binary file, {known or 'of an unknown format'}"
        raise refusal(source.at(), f"this is no text table but {what}; {mend}")


def _head(file: TextIO, source: Source) -> list[str]:
    lines: list[str] = []
    while len(lines) < HEAD_ROWS and sum(map(len, lines)) <= MAX_LINE_LENGTH and (line := _whole_line(file, source)):
        lines.append(line)
    return lines


def _head_rows(lines: list[str], separator: str, source: Source) -> list[Row]:
    """A title with odd quotes is passed over. In the rows of the table they are reported later."""
    rows: list[Row] = []
    done = 0
    while done < len(lines):
        row = Row(done + 1, [lines[done]])
        with suppress(InputRefused):
            row = next(rows_of(islice(lines, done, None), separator, done + 1, source))
            done += sum(str(cell).count("\n") for cell in row.cells)
        done += 1
        rows.append(Row(done, row.cells))  # its last line, for a title may wrap
    return [row for row in rows if not is_blank(row.cells)]


def _separated(head: list[str], source: Source) -> tuple[str, list[Row]]:
    """The separator that finds the most columns, or else the most cells, and the first rows split at it."""
    tried = []
    for separator in SEPARATORS:
        rows = _head_rows(head, separator, source)
        named, is_complete, top = likeliest_header(rows, source)
        if is_complete:
            return separator, rows
        tried.append(((named, 0 if named else len(top.cells)), separator, rows))
    for separator in (WIDE_SPACES, SPACES):
        if likeliest_header(rows := _head_rows(head, separator, source), source).is_complete:
            return separator, rows
    return max(tried, key=lambda pair: pair[0])[1:]


def _blocks(start: str, file: TextIO, source: Source) -> Iterator[str]:
    """Whole rows. The first block is short, as it is read cell by cell to learn how numbers are written."""
    block = start or _whole_line(file, source)
    while block:
        if '"' in block:
            is_open = block.count('"') % 2
            for _ in range(HEAD_ROWS if is_open else 0):  # a quoted cell may hold line breaks
                block += (line := _whole_line(file, source))
                if line.count('"') % 2:
                    break
        yield block
        block = file.read(BLOCK_BYTES) + _whole_line(file, source)
