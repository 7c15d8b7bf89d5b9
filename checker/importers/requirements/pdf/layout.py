"""Puts the words of a PDF into the order in which a person reads them, without running heads."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import median
from typing import NamedTuple

from checker.importers.requirements.pdf.pages import RAISED, Page, Word
from checker.model.index import PICTURE

_MARGIN = 0.14  # the share of a page's height in which a head or a foot may lie
_GUTTER = 4.0  # half of the narrowest space between two columns, in points
_FULL_LINES = 3  # so many lines of prose tell a column from a table

Row = list[Word]


class Line(NamedTuple):
    """`bold_opening` is the bold text that it starts with, and `size` the size of most of its letters."""

    text: str
    page: int
    y: float
    size: float
    bold_opening: str

    @property
    def is_bold(self) -> bool:
        return self.bold_opening == self.text


def reading_order(pages: Sequence[Page]) -> list[Line]:
    """The lines of all pages, column by column."""
    bodies = _without_running_heads(pages)
    gutters = [_gutter(rows) for rows in bodies]
    # A column may be too short to be told by itself, as on the last page of a chapter.
    found = [gutter for gutter in gutters if gutter]
    usual = median(found) if 2 * len(found) >= len(pages) else None
    return [
        _line(row, page.number)
        for page, rows, gutter in zip(pages, bodies, gutters, strict=True)
        for row in _by_column(rows, gutter or usual)
    ]


def _rows(words: Sequence[Word]) -> list[Row]:
    """Words on one baseline, from the left. Small ones are placed last, since they may be indices of a row."""
    usual = median(word.size for word in words) if words else 0
    rows: list[Row] = []
    for word in sorted((word for word in words if word.size >= 0.9 * usual), key=lambda word: word.y):
        if not rows or word.y - rows[-1][0].y > 0.45 * max(word.size, 1):
            rows.append([])
        rows[-1].append(word)
    for word in (word for word in words if word.size < 0.9 * usual):
        nearest = min(rows, key=lambda row: abs(row[0].y - word.y))
        if abs(nearest[0].y - word.y) <= 0.5 * max(nearest[0].size, 1):
            nearest.append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.left) for row in sorted(rows, key=lambda row: row[0].y)]


def _baseline(row: Row) -> float:
    return max(row, key=lambda word: word.size).y


def _without_running_heads(pages: Sequence[Page]) -> list[list[Row]]:
    """A head is at a height where many pages have a line, and most of those lines recur but for their digits."""
    bodies = [_rows(page.words) for page in pages]
    at_height: dict[int, list[str]] = defaultdict(list)
    for page, rows in zip(pages, bodies, strict=True):
        for row in rows:
            if (height := _height_in_margin(row, page)) is not None:
                at_height[height].append(" ".join(sorted(re.sub(r"\d+|^[ivx]+$", "#", word.text) for word in row)))
    top = min((height for height in at_height if height >= 0), default=0)
    bottom = max((height for height in at_height if height < 0), default=0)
    heads = set()
    for height in at_height:
        texts = Counter(text for near in (height - 1, height, height + 1) for text in at_height.get(near, ()))
        recurring = sum(count for count in texts.values() if count > 1)
        if recurring >= max(2 if height in (top, bottom) else 3, 0.25 * len(pages), 0.6 * texts.total()):
            heads.add(height)
    return [
        [row for row in rows if _height_in_margin(row, page) not in heads and not _is_page_number(row, page)]
        for page, rows in zip(pages, bodies, strict=True)
    ]


def _is_page_number(row: Row, page: Page) -> bool:
    text = " ".join(word.text for word in row)
    is_number = re.fullmatch(rf"(?:Page|Seite|Strana|[-–])? ?{page.number} ?(?:[-–]|(?:of|von|z|/) ?\d+)?", text)
    return bool(is_number) and (_height_in_margin(row, page) or 0) < 0


def _height_in_margin(row: Row, page: Page) -> int | None:
    """From the top, or as a negative number from the bottom."""
    y = _baseline(row)
    height = y if y < page.height / 2 else y - page.height
    return round(height) if abs(height) < _MARGIN * page.height else None


def _gutter(rows: Sequence[Row]) -> float | None:
    """The space near the middle of the page that has prose on both sides, if there is one."""
    if not rows:
        return None
    left, right = min(row[0].left for row in rows), max(row[-1].right for row in rows)
    places = [left + (right - left) * share / 200 for share in range(84, 117)]
    crossings = {x: sum(_crosses(row, x) for row in rows) for x in places}
    fewest = min(crossings.values())
    clear = [x for x in places if crossings[x] == fewest]
    gutter = clear[len(clear) // 2]
    sides = _sides([row for row in rows if not _crosses(row, gutter)], gutter)
    full = (sum(_is_prose(row, (right - left) / 2) for row in side) for side in sides)
    return gutter if min(full) >= max(_FULL_LINES, fewest / 4) else None


def _crosses(row: Row, x: float) -> bool:
    return any(word.left - _GUTTER < x < word.right + _GUTTER for word in row)


def _sides(rows: Sequence[Row], gutter: float) -> tuple[list[Row], list[Row]]:
    words = [word for row in rows for word in row]
    return _rows([word for word in words if word.left < gutter]), _rows([word for word in words if word.left >= gutter])


def _is_prose(row: Row, width: float) -> bool:
    return len(row) >= 4 and sum(word.right - word.left for word in row) > 0.6 * width


def _by_column(rows: list[Row], gutter: float | None) -> Iterator[Row]:
    """A line across both columns, such as a title, ends the columns above it."""
    if gutter is None:
        yield from rows
        return
    for is_across, band in groupby(rows, lambda row: _crosses(row, gutter)):
        if is_across:
            yield from band
        else:
            for side in _sides(list(band), gutter):
                yield from side


def _with_exponents(row: Row) -> Row:
    """PDFium may part small raised digits from their word, and they would then be a number of their own."""
    words = row[:1]
    for word in row[1:]:
        last = words[-1]
        is_raised = word.size < 0.9 * last.size and last.y - word.y > 0.2 * last.size
        if word.text.isdigit() and is_raised and word.left - last.right < 0.1 * last.size:
            words[-1] = last._replace(text=last.text + word.text.translate(RAISED), right=word.right)
        else:
            words.append(word)
    return words


def _line(row: Row, page: int) -> Line:
    words = [word for place, word in enumerate(row) if not (place and word.text == PICTURE == row[place - 1].text)]
    words = _with_exponents(words)
    texts = [word.text for word in words]
    bold = next((place for place, word in enumerate(words) if not word.is_bold), len(words))
    size = median(word.size for word in words)
    return Line(" ".join(texts), page, _baseline(row), round(size, 1), " ".join(texts[:bold]))
