"""What must be seen in a workbook's own XML: its extent, and the errors that calamine reads as blanks."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from defusedxml.ElementTree import fromstring

from checker.model.problems import refusal
from checker.reading.tables.source import Source

MAX_CELLS = 20_000_000
_SMALL_BYTES = 2**23
_BLOCK_BYTES = 2**20
_NOT_CALCULATED = "#NOT_CALCULATED!"

_REFERENCE = re.compile(rb"""r\s*=\s*["']([A-Za-z]*)([0-9]+)["']""")
# Cells from A1 to S1049999 are within the limit, so a sheet's extent is worked out only if one lies beyond.
_FAR_REFERENCE = re.compile(rb"""r\s*=\s*["'](?![A-S]?(?:[0-9]{1,6}|10[0-4][0-9]{4})["'])[A-Za-z]*[0-9]+["']""")
_SUSPECT_PARTS = (b'"e"', b"'e'", b"<f", b":f")
_SUSPECT = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[ >/]""")
_CELL = re.compile(rb"<(?:\w+:)?c( [^<>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")
_PERCENT_FORMAT = re.compile(rb'<(?:\w+:)?xf [^<>]*numFmtId="(?:9|10)"|formatCode="[^"]*[0#]\\? ?%')


class Parts:
    def __init__(self, archive: zipfile.ZipFile, source: Source) -> None:
        self._archive, self._source = archive, source

    @cached_property
    def sheets(self) -> dict[str, str]:
        """The part that holds each worksheet."""
        targets = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            for link in self._xml("xl/_rels/workbook.xml.rels")
            if link.get("Type", "").endswith("/worksheet")
        }
        return {
            sheet.get("name", ""): targets[link]
            for sheet in self._xml("xl/workbook.xml").iterfind(".//{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and link in targets
        }

    @cached_property
    def has_percent_format(self) -> bool:
        name = "xl/styles.xml"
        styles = b"".join(self._blocks(name)) if name in self._archive.namelist() else b""
        return bool(_PERCENT_FORMAT.search(re.sub(rb"<cellStyleXfs.*?</cellStyleXfs>", b"", styles, count=1)))

    def errors_in(self, sheet: str) -> dict[int, dict[int, str]]:
        """By row number and column index, the error of each cell that has one or was never calculated."""
        errors: dict[int, dict[int, str]] = {}
        reaches_far = False
        for block in self._blocks(self.sheets[sheet]):
            reaches_far = reaches_far or bool(_FAR_REFERENCE.search(block))
            is_suspect = any(part in block for part in _SUSPECT_PARTS) and _SUSPECT.search(block)
            if is_suspect:
                for attributes, content in _CELL.findall(block):
                    if (error := _error(attributes, content, self._awaits_calculation)) and (
                        at := _REFERENCE.search(attributes)
                    ):
                        errors.setdefault(int(at[2]), {})[_column_index(at[1])] = error
        if reaches_far:
            self._hold_to_extent(sheet)
        return errors

    def _hold_to_extent(self, sheet: str) -> None:
        width = height = 0
        for block in self._blocks(self.sheets[sheet]):
            letters, numbers = zip((b"A", b"1"), *_REFERENCE.findall(block), strict=True)
            width = max(width, *(_column_index(letter) + 1 for letter in set(letters)))
            height = max(height, *map(int, set(numbers)))
            if width * height > MAX_CELLS:
                extent = f"{height} rows and {width} columns, over the limit of {MAX_CELLS} cells"
                raise refusal(self._source.at(), f"the sheet '{sheet}' reaches {extent}; delete the stray cells")

    @cached_property
    def _awaits_calculation(self) -> bool:
        """A program that writes formulas without calculating them says so, and may leave zeros for their values."""
        return any(
            setting.get("fullCalcOnLoad") in ("1", "true")
            for setting in self._xml("xl/workbook.xml").iterfind("{*}calcPr")
        )

    def _xml(self, name: str) -> Any:
        with self._archive.open(name) as file:
            return fromstring(file.read(_SMALL_BYTES))

    def _blocks(self, name: str) -> Iterator[bytes]:
        """Cut between cells."""
        rest = b""
        with self._archive.open(name) as file:
            while block := file.read(_BLOCK_BYTES):
                whole, end, rest = (rest + block).rpartition(b"c>")
                if len(rest) > _SMALL_BYTES:
                    raise ValueError(name)
                yield whole + end
        yield rest


def _error(attributes: bytes, content: bytes, awaits_calculation: bool) -> str | None:
    value = _VALUE.search(content)
    if re.search(rb"""\bt=["']e["']""", attributes):
        return value[1].decode(errors="replace") if value and value[1].startswith(b"#") else "#N/A"
    is_text = re.search(rb"""\bt=["'](?:str|inlineStr)["']""", attributes)
    lacks_value = awaits_calculation and value[1] == b"0" if value else not is_text
    return _NOT_CALCULATED if lacks_value and _SUSPECT.search(content) else None


def _column_index(letters: bytes) -> int:
    number = 0
    for letter in letters.upper()[:8]:
        number = 26 * number + letter - ord("A") + 1
    return number - 1
