"""The text of a file, in the encodings that editors and spreadsheets save."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from checker.model.problems import Location, refusal

SAVE_AS_UTF8 = "save the file as UTF-8"

# What editors, spreadsheets and instruments write. OpenRocket 15.03 writes the code page of its platform.
_ENCODINGS = (
    "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32",
    "cp1250", "cp1251", "cp1252", "cp932", "gb18030",
)  # fmt: skip
SAMPLE_BYTES = 2**20  # of a longer file, only these decide its encoding


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """The file, open for reading bytes. One that cannot be read is refused."""
    try:
        if path.exists() and not path.is_file():
            raise refusal(Location(str(path)), "this is not a regular file; name one")
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise refusal(Location(str(path)), f"it cannot be read ({error.strerror}); check the path") from None


def read_bytes(path: Path, limit: int) -> bytes:
    """The whole file. One that is larger than `limit` is refused."""
    with opened(path) as file:
        data = file.read(min(limit, path.stat().st_size) + 1)
    if len(data) > limit:
        raise refusal(Location(str(path)), f"it is larger than the limit of {limit // 2**20} MiB; split it")
    return data


def encoding_of(data: bytes) -> str | None:
    """The encoding of a text that begins with these bytes, or None if they are no text."""
    import chardet

    # Thousands of rows of plain numbers would drown the few lines that tell the code pages apart.
    telling = data if b"\0" in data else b"\n".join(line for line in data.splitlines() if not line.isascii())
    return chardet.detect(telling, include_encodings=_ENCODINGS, max_bytes=SAMPLE_BYTES)["encoding"]


def decode(data: bytes, path: Path) -> str:
    """The text of a whole file."""
    if (encoding := encoding_of(data)) is None:
        raise refusal(Location(str(path)), f"this is no text; name a text file, or {SAVE_AS_UTF8}")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refusal(Location(str(path), line), f"this is not valid {encoding} text; {SAVE_AS_UTF8}") from None
