"""The text of a file, in the encodings that editors and spreadsheets save."""

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from checker.model.problems import Location, refusal

SAVE_AS_UTF8 = "save the file as UTF-8"

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8-sig",
}  # fmt: skip
# Nothing marks a code page, but in the wrong one the letters of a text belong to no single language.
_ALPHABETS = {
    "cp1250": ("áčďéěíňóřšťúůýžäöü", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüßé"),
    "cp1252": ("àâæçéèêëîïôœùûüÿ", "áéíñóúüªº¿¡", "àèéìòù", "áàâãçéêíóôõúªº", "æøåé", "åäöé", "äöüßé"),
}
_SIGNS_AND_ASCII = r"[\0-\x7f°µ±×·§©®™€£‰–—‘’‚“”„«»…•\xa0]|[²½¼¾](?![^\W\d])|(?<=[mnt])³(?![^\W\d])|Ø(?=\s?\d)"
_NOT_ASCII_WORD = rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z0-9\x80-\xff]{0,20}(?: \d)?"


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    try:
        if path.exists() and not path.is_file():
            raise refusal(Location(str(path)), "this is not a regular file; name one")
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise refusal(Location(str(path)), f"it cannot be read ({error.strerror}); check the path") from None


def read_bytes(path: Path, limit: int) -> bytes:
    with opened(path) as file:
        data = file.read(min(limit, path.stat().st_size) + 1)
    if len(data) > limit:
        raise refusal(Location(str(path)), f"it is larger than the limit of {limit // 2**20} MiB; split it")
    return data


def decode(data: bytes, path: Path) -> str:
    encoding = marked_encoding(data) or unmarked_encoding([data], path, SAVE_AS_UTF8)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refusal(Location(str(path), line), f"this is not valid {encoding} text; {SAVE_AS_UTF8}") from None


def marked_encoding(start: bytes) -> str | None:
    """What the first bytes of a file show: a byte-order mark, or the zeros of UTF-16."""
    if marked := next((encoding for mark, encoding in _MARKS.items() if start.startswith(mark)), None):
        return marked
    for encoding, high_bytes in (("utf-16-le", start[1:64:2]), ("utf-16-be", start[0:64:2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def unmarked_encoding(blocks: Iterable[bytes], path: Path, mend: str) -> str:
    """UTF-8, or the one Windows code page in which the text makes sense."""
    blocks = iter(blocks)
    earlier: list[bytes] = []
    utf8 = codecs.getincrementaldecoder("utf-8")()
    for number, block in enumerate(chain(blocks, [b""])):
        if not block.isascii() or utf8.getstate()[0]:
            try:
                utf8.decode(block, final=not block)
            except UnicodeDecodeError as error:
                at = Location(str(path), None if number else block.count(b"\n", 0, error.start) + 1)
                return _code_page(chain(earlier, [block], blocks), at, mend)
            earlier = earlier or [block]
    return "utf-8"


def _code_page(blocks: Iterable[bytes], at: Location, mend: str) -> str:
    words = dict.fromkeys(word for block in blocks for word in re.findall(_NOT_ASCII_WORD, block))
    readings = {page: [word.decode(page, "replace") for word in words] for page in _ALPHABETS}
    letters = {page: set(re.sub(_SIGNS_AND_ASCII, "", " ".join(reading)).lower()) for page, reading in readings.items()}
    pairs = list(zip(*readings.values(), strict=True))
    differing = [(central, western) for central, western in pairs if central != western]
    if not differing and all(map(str.isalpha, letters["cp1252"])):
        return "cp1252"
    fitting = [
        page for page, alphabets in _ALPHABETS.items() if any(letters[page] <= set(alphabet) for alphabet in alphabets)
    ]
    if len(fitting) == 1:
        return fitting[0]
    central, western = (differing or pairs)[0]
    doubt = f"'{central}' in cp1250 is '{western}' in cp1252" if differing else f"in cp1252 it holds '{western}'"
    raise refusal(at, f"this is not UTF-8, and its encoding is unclear: {doubt}; {mend}")
