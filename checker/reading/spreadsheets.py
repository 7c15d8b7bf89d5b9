"""Opens a small workbook whole, with its formats and comments. Long tables are read in `tables` instead."""

import io
import warnings
import zipfile
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import openpyxl

from checker.model.problems import Location, refusal
from checker.reading.archives import opened_archive
from checker.reading.text import read_bytes

_MAX_BYTES = 64 * 2**20
_MAX_CELLS = 2_000_000
_DAMAGE = (SyntaxError, LookupError, ValueError, TypeError, OSError, RuntimeError)
_NO_WORKBOOK = "this is no XLSX workbook, or it is damaged; save it as XLSX, without a password"


def opened_parts(path: Path) -> AbstractContextManager[zipfile.ZipFile]:
    """The files that a workbook is made of."""
    at, file = Location(str(path)), io.BytesIO(read_bytes(path, _MAX_BYTES))
    too_large = f"it unpacks to more than the limit of {_MAX_BYTES // 2**20} MiB; split it"
    return opened_archive(file, at, _MAX_BYTES, if_damaged=_NO_WORKBOOK, if_too_large=too_large)


def open_workbook(path: Path, *, stored_values: bool = False) -> Any:
    """The workbook as openpyxl holds it. With `stored_values`, each formula gives way to its last result."""
    at = Location(str(path))
    with opened_parts(path) as parts:
        try:
            with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which hold no entry
                book = openpyxl.load_workbook(parts.fp, data_only=stored_values)
        except _DAMAGE:
            raise refusal(at, _NO_WORKBOOK) from None
    for sheet in book.worksheets:
        if sheet.max_row * sheet.max_column > _MAX_CELLS:
            raise refusal(at, f"the sheet '{sheet.title}' reaches {sheet.dimensions}; delete the stray cells")
    return book
