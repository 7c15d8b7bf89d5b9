"""Text and numbers as Fortran prints them."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from checker.model.problems import Location, refusal
from checker.model.progress import tracked
from checker.reading.numbers import number_in
from checker.reading.text import SAMPLE_BYTES, encoding_of, opened

_BLOCK_SIZE = 2**22
# Fortran drops the E from an exponent of three digits.
_BARE_EXPONENT = re.compile(r"(?<=[0-9])(?=[+-][0-9]{3}$)")


def blocks_of(path: Path) -> Iterator[str]:
    """Whole lines, each with its line end."""
    with opened(path) as file:
        encoding = encoding_of(file.read(SAMPLE_BYTES))
        file.seek(0)
        with io.TextIOWrapper(file, encoding or "utf-8", errors="replace") as text:
            blocks = iter(lambda: text.read(_BLOCK_SIZE) + text.readline(_BLOCK_SIZE), "")
            for block in tracked(blocks, f"Reading {path.name}", path.stat().st_size // _BLOCK_SIZE + 1):
                yield block if block.endswith("\n") else block + "\n"


def numbers_of(text: str, at: Location) -> list[float]:
    """The numbers in a line, as Fortran prints them."""
    numbers = []
    for word in text.split():
        if (number := number_in(_BARE_EXPONENT.sub("E", word), ".")) is None:
            raise refusal(at, f"'{word:.40}' is not a number; did the run fail, or is the file damaged?")
        numbers.append(number)
    return numbers
