"""The one opener of ZIP files. It refuses an archive that would grow beyond bounds when it is unpacked."""

import copy
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from checker.model.problems import Location, refusal

_MOST_MEMBERS = 10_000
_BLOCK_BYTES = 2**20
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)


@contextmanager
def opened_archive(
    file: BinaryIO, at: Location, limit: int, *, if_damaged: str, if_too_large: str
) -> Iterator[zipfile.ZipFile]:
    """The archive, once it is known to unpack whole to at most `limit` bytes. The two texts are the refusals."""
    try:
        archive = zipfile.ZipFile(file)
        is_within_limit = _unpacks_within(archive, limit)
    except (*_DAMAGE, OSError) as error:
        raise refusal(at, if_damaged.format(error=error)) from None
    with archive:
        if not is_within_limit:
            raise refusal(at, if_too_large)
        yield archive


def _unpacks_within(archive: zipfile.ZipFile, limit: int) -> bool:
    members = archive.infolist()
    if len(members) > _MOST_MEMBERS:
        raise zipfile.BadZipFile(f"it holds more than {_MOST_MEMBERS} files")
    if sum(member.file_size for member in members) > limit:
        return False
    unpacked = 0
    for member in members:
        # The other methods unpack a whole block at once, however large it grows.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile("its compression is not the usual one")
        unbounded = copy.copy(member)
        unbounded.file_size = limit + 2 * _BLOCK_BYTES  # the size that an archive states may be false
        with archive.open(unbounded) as content:
            while unpacked <= limit and (block := content.read(_BLOCK_BYTES)):
                unpacked += len(block)
    return unpacked <= limit
