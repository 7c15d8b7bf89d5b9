"""A table from a text file with commas, semicolons, tabs or bars between its cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import TextIO

from checker.model.problems import InputRefused, refusal
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.cells import CellReader
from checker.reading.tables.header import HEAD_ROWS, Header, likeliest_header, read_header
from checker.reading.tables.rows import Row, is_blank
from checker.reading.tables.source import Source
from checker.reading.text import SAVE_AS_UTF8, marked_encoding, opened, unmarked_encoding

SEPARATORS = ",;\t|"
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
    with text_of_file(source) as file:
        header, separator, start = _header(file, source)
        reader = CellReader(header, source, is_comma_separated=separator == ",")
        if source.path.stat().st_size < BULK_BYTES:
            rows = rows_of(io.StringIO(start + file.read()), separator, header.last_line + 1, source)
            assembly = Assembly(reader)
            assembly.add(reader.read(rows))
            return assembly
        from checker.reading.tables.bulk import read_blocks

        return read_blocks(_blocks(start, file, source), separator, reader, rows_of)


def header_and_rows(source: Source) -> tuple[Header, list[Row]]:
    with text_of_file(source) as file:
        header, separator, start = _header(file, source)
        return header, list(rows_of(io.StringIO(start + file.read()), separator, header.last_line + 1, source))


def _header(file: TextIO, source: Source) -> tuple[Header, str, str]:
    """Also the separator, and the text below the header that was read to find it."""
    head = _head(file, source)
    separator, head_rows = _separated(head, source)
    header = read_header(head_rows, source)
    return header, separator, "".join(head[header.last_line :])


def rows_of(lines: Iterable[str], separator: str, first_line: int, source: Source) -> Iterator[Row]:
    # Strictly, or a stray quote would swallow the rows after it.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for cells in reader:
            yield Row(line, cells)
            line = first_line + reader.line_num
    except csv.Error as error:
        mend = "close each quote just before a separator, and double any quote inside"
        raise refusal(source.at(line), f"the cells of this row cannot be told apart ({error}); {mend}") from None


def _whole_line(file: TextIO, source: Source) -> str:
    line = file.readline(MAX_LINE_LENGTH + 1)
    if len(line) > MAX_LINE_LENGTH:
        raise refusal(source.at(), f"a line is longer than the limit of {MAX_LINE_LENGTH} characters; is it a table?")
    return line


@contextmanager
def text_of_file(source: Source) -> Iterator[TextIO]:
    with opened(source.path) as file:
        start = file.read(1024)
        encoding = marked_encoding(start) or source.encoding
        _refuse_binary(start, encoding, source)
        if encoding is None:
            file.seek(0)
            blocks = iter(lambda: file.read(BLOCK_BYTES) + file.readline(MAX_LINE_LENGTH), b"")
            encoding = unmarked_encoding(blocks, source.path, f"{SAVE_AS_UTF8}, or {source.saying('encoding: cp1250')}")
        file.seek(0)
        try:
            with io.TextIOWrapper(file, encoding) as text:
                yield text
        except UnicodeError:
            raise refusal(source.at(), f"this is not valid {encoding} text; {SAVE_AS_UTF8}") from None


def _refuse_binary(start: bytes, encoding: str | None, source: Source) -> None:
    known = next((name for signature, name in _BINARY_FORMATS.items() if start.startswith(signature)), None)
    if known or _CONTROL_CHARACTER.search(start.decode(encoding or "latin-1", "ignore")):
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
