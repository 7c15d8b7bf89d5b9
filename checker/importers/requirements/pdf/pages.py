"""The words, pictures and bookmarks of a PDF, each with its place. PDFium reads the file."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from checker.model.index import PICTURE
from checker.model.problems import Location, refusal
from checker.model.progress import tracked
from checker.reading.text import read_bytes

SOFT_HYPHEN = "\xad"
_MAX_BYTES = 2**28
_SMALLEST_PICTURE = 6  # in points, as every length here
_SMALLEST_DRAWING = 25
_BOLD_WEIGHT = 600
_BOLD_FONT = re.compile(rb"bold|black|heavy|demi", re.IGNORECASE)
# PDFium puts a control character for a hyphen at the end of a line, and no space after it.
_HYPHENS = str.maketrans(dict.fromkeys("\x02\ufffe", SOFT_HYPHEN))
_WORD = re.compile(rf"[^\s\x00-\x1f{SOFT_HYPHEN}]+{SOFT_HYPHEN}?")
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
# Word sets Greek letters and signs in the font Symbol, and stores them as private characters.
_SYMBOL_FONT = str.maketrans({
    "\uf02d": "−", "\uf02b": "+", "\uf03d": "=", "\uf0b0": "°", "\uf0b1": "±", "\uf0b4": "×", "\uf0a3": "≤",
    "\uf0b3": "≥", "\uf0b7": "•", "\uf06d": "μ", "\uf072": "ρ", "\uf061": "α",
    "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "ﬃ": "ffi", "ﬄ": "ffl",
})  # fmt: skip


class Word(NamedTuple):
    """`y` is the depth of its baseline below the top of the page. A picture is a word too."""

    text: str
    left: float
    right: float
    y: float
    size: float
    is_bold: bool = False
    is_turned: bool = False


class Page(NamedTuple):
    """`number` counts from 1, as a PDF viewer does."""

    number: int
    width: float
    height: float
    words: list[Word]

    @property
    def has_text(self) -> bool:
        return any(word.text != PICTURE for word in self.words)

    @property
    def is_scan(self) -> bool:
        return bool(self.words) and not self.has_text


class Bookmark(NamedTuple):
    title: str
    page: int
    level: int


class Document(NamedTuple):
    pages: list[Page]
    bookmarks: list[Bookmark]


def read_document(path: Path) -> Document:
    """All pages and bookmarks."""
    try:
        with pypdfium2.PdfDocument(read_bytes(path, _MAX_BYTES)) as pdf:
            numbers = tracked(range(len(pdf)), f"Reading {path.name}", len(pdf))
            return Document([_PageReader(pdf[index]).read(index + 1) for index in numbers], list(_bookmarks(pdf)))
    except pypdfium2.PdfiumError as error:
        cause = "it has a password; save a copy without one"
        if "password" not in str(error).lower():
            cause = "this is no PDF, or it is damaged; download it again"
        raise refusal(Location(str(path)), cause) from None


def _bookmarks(pdf: Any) -> Iterator[Bookmark]:
    for bookmark in pdf.get_toc():
        if (target := bookmark.get_dest()) and (index := target.get_index()) is not None:
            yield Bookmark(" ".join(bookmark.get_title().split()), index + 1, bookmark.level)


class _PageReader:
    def __init__(self, page: Any) -> None:
        self._page, self._text = page, page.get_textpage()
        self._box, self._rotation = page.get_bbox(), page.get_rotation()
        self._width, self._height = page.get_size()

    def read(self, number: int) -> Page:
        handle = self._text.raw
        codes = (raw.FPDFText_GetUnicode(handle, index) for index in range(self._text.count_chars()))
        characters = "".join(chr(code) if code <= 0x10FFFF else "\ufffd" for code in codes).translate(_HYPHENS)
        words = [word for found in _WORD.finditer(characters) if (word := self._word(found))]
        pictures = list(self._pictures(has_text=bool(words)))
        self._page.close()
        return Page(number, self._width, self._height, _without_stamps(words) + pictures)

    def _word(self, found: re.Match[str]) -> Word | None:
        """None for slanting text, which is a watermark."""
        handle, first, last = self._text.raw, found.start(), found.end() - 1
        matrix, edge = raw.FS_MATRIX(), raw.FS_RECTF()
        raw.FPDFText_GetMatrix(handle, first, matrix)
        if min(abs(matrix.a), abs(matrix.b)) > 0.2 * max(abs(matrix.a), abs(matrix.b)):
            return None
        size = abs(raw.FPDFText_GetFontSize(handle, first)) * math.hypot(matrix.c, matrix.d)
        left, y = self._origin(first)
        raw.FPDFText_GetLooseCharBox(handle, last, edge)
        right = max(self._placed(edge.right, edge.top)[0], self._placed(edge.left, edge.bottom)[0])
        text = found[0]
        if any(map(str.isdigit, text[1:])):  # an exponent or a footnote's mark must not become a further digit
            is_raised = (y - self._origin(index)[1] > 0.2 * size for index in range(first, last + 1))
            text = "".join(sign.translate(RAISED) if up else sign for sign, up in zip(text, is_raised, strict=True))
        is_turned = (abs(matrix.b) > abs(matrix.a)) != (self._rotation in (90, 270))
        return Word(text if text.isascii() else _plain(text), left, right, y, size, self._is_bold(first), is_turned)

    def _origin(self, index: int) -> tuple[float, float]:
        x, y = ctypes.c_double(), ctypes.c_double()
        raw.FPDFText_GetCharOrigin(self._text.raw, index, x, y)
        return self._placed(x.value, y.value)

    def _placed(self, x: float, y: float) -> tuple[float, float]:
        """From the left and the top of the page as it is shown."""
        left, bottom, right, top = self._box
        match self._rotation:
            case 90:
                return y - bottom, x - left
            case 180:
                return right - x, y - bottom
            case 270:
                return top - y, right - x
        return x - left, top - y

    def _is_bold(self, index: int) -> bool:
        name = ctypes.create_string_buffer(128)
        raw.FPDFText_GetFontInfo(self._text.raw, index, name, len(name), None)
        return bool(_BOLD_FONT.search(name.value)) or raw.FPDFText_GetFontWeight(self._text.raw, index) >= _BOLD_WEIGHT

    def _pictures(self, *, has_text: bool) -> Iterator[Word]:
        for drawn in self._page.get_objects(max_depth=1):
            if drawn.type == raw.FPDF_PAGEOBJ_TEXT:
                continue
            bounds = drawn.get_bounds()
            (left, right), (top, bottom) = map(
                sorted, zip(self._placed(*bounds[:2]), self._placed(*bounds[2:]), strict=True)
            )
            is_background = has_text and (right - left) * (bottom - top) > 0.8 * self._width * self._height
            if not is_background and self._is_picture(drawn, min(right - left, bottom - top)):
                yield Word(PICTURE, left, right, (top + bottom) / 2, 0)

    def _is_picture(self, drawn: Any, extent: float) -> bool:
        """An image, or a drawing with more than the upright lines of a table."""
        if drawn.type == raw.FPDF_PAGEOBJ_FORM:
            parts = self._page.get_objects(max_depth=1, form=drawn)
            return any(self._is_picture(part, extent) for part in parts)
        if drawn.type == raw.FPDF_PAGEOBJ_PATH:
            return extent > _SMALLEST_DRAWING and _has_slanting_line(drawn.raw)
        return drawn.type == raw.FPDF_PAGEOBJ_IMAGE and extent > _SMALLEST_PICTURE


def _without_stamps(words: list[Word]) -> list[Word]:
    """A seller's or a printer's stamp runs up the margin, beside all the upright text."""
    upright = [word for word in words if not word.is_turned]
    if 2 * len(upright) <= len(words):
        return words
    left, right = min(word.left for word in upright), max(word.right for word in upright)
    return [word for word in words if not word.is_turned or left <= word.left <= right]


def _has_slanting_line(path: Any) -> bool:
    points = []
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment, x, y = raw.FPDFPath_GetPathSegment(path, index), ctypes.c_float(), ctypes.c_float()
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        points.append((x.value, y.value, raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_MOVETO))
    return any(is_drawn and min(abs(x - x0), abs(y - y0)) > 0.5 for (x0, y0, _), (x, y, is_drawn) in pairwise(points))


def _plain(text: str) -> str:
    """With surrogates paired, and each accent joined to its letter."""
    paired = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return unicodedata.normalize("NFC", paired.translate(_SYMBOL_FONT))
