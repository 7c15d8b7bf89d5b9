"""The one reader of text whose cells are set apart by a separator, or by spaces."""

import csv
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.model.problems import Location, refusal

SEPARATORS = (",", ";", "\t", "|")
# Two spaces or more set cells apart, so that a title can hold single ones. Or else any space does.
WIDE_SPACES, SPACES = "  ", " "
_RULE = re.compile(r"[-=_+ ]{4,}")


def separated_rows(
    lines: Iterable[str], separator: str, first_line: int, path: Path
) -> Iterator[tuple[int, list[str]]]:
    """Each row's first line and its cells. A quoted cell may hold the separator, and line breaks."""
    if separator in (WIDE_SPACES, SPACES):
        yield from ((line, _spaced(text.strip(), separator)) for line, text in enumerate(lines, first_line))
        return
    # Strictly, or a stray quote would swallow the rows after it.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for cells in reader:
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        mend = "close each quote just before a separator, and double any quote inside"
        at = Location(str(path), line)
        raise refusal(at, f"the cells of this row cannot be told apart ({error}); {mend}") from None


def _spaced(text: str, separator: str) -> list[str]:
    """A unit in brackets stays with the title before it, and a rule of dashes is an empty row."""
    if not text or _RULE.fullmatch(text):
        return []
    if separator == WIDE_SPACES:
        return re.split(r"\s{2,}|\t", text)
    return re.split(r"\s+" if text[0] in "[(" else r"\s+(?![\s\[(])", text)
