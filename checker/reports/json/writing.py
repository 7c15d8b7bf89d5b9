"""Writes JSON in pieces, so that the report of a large case is never in memory all at once."""

import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

import orjson

_BATCH_SIZE = 256


class Streamed(dict[str, Any]):
    """A mapping that is written one value at a time. An iterator among its values stands for a list."""

    def whole(self) -> dict[str, Any]:
        return {
            key: list(map(_whole, content)) if isinstance(content, Iterator) else _whole(content)
            for key, content in self.items()
        }


class _Batch(list[Any]):
    """Entries of a list that are written in one call, which is much faster than one by one."""


def _whole(entry: Any) -> Any:
    return entry.whole() if isinstance(entry, Streamed) else entry


def json_bytes(document: Mapping[str, Any]) -> bytes:
    """The document as indented JSON."""
    return _written(document) + b"\n"


def json_pieces(document: Streamed) -> Iterator[bytes]:
    """The document as indented JSON, in pieces that can be written as they come."""
    yield from _pieces(document, b"\n")
    yield b"\n"


def _pieces(part: Any, line_start: bytes) -> Iterator[bytes]:
    if isinstance(part, Streamed):
        yield from _enclosed(
            b"{", ((_written(key) + b": ", content) for key, content in part.items()), b"}", line_start
        )
    elif isinstance(part, Iterator):
        yield from _enclosed(b"[", ((b"", batch) for batch in _in_batches(part)), b"]", line_start)
    elif isinstance(part, _Batch):
        yield _indented(list(part), len(line_start) // 2)
    else:
        yield _written(part).replace(b"\n", line_start)


def _indented(entries: list[Any], depth: int) -> bytes:
    """Entries of a list that stand at this depth. Nesting them as deep is faster than shifting their lines."""
    for _ in range(depth - 1):
        entries = [entries]
    start = sum(len(b"[\n") + 2 * level for level in range(1, depth + 1))
    end = sum(len(b"\n]") + 2 * level for level in range(depth))
    return _written(entries)[start:-end]


def _in_batches(entries: Iterator[Any]) -> Iterator[Any]:
    for first in entries:
        yield first if isinstance(first, Streamed) else _Batch([first, *islice(entries, _BATCH_SIZE - 1)])


def _enclosed(start: bytes, entries: Iterable[tuple[bytes, Any]], end: bytes, line_start: bytes) -> Iterator[bytes]:
    inner, before = line_start + b"  ", start
    for label, entry in entries:
        yield before + inner + label
        yield from _pieces(entry, inner)
        before = b","
    yield start + end if before == start else line_start + end


def _written(part: Any) -> bytes:
    try:
        return orjson.dumps(part, option=orjson.OPT_INDENT_2 | orjson.OPT_SERIALIZE_NUMPY)
    except orjson.JSONEncodeError:  # half a surrogate pair, as in a file's name that is not UTF-8
        text = json.dumps(part, indent=2, ensure_ascii=False, allow_nan=False)
        return text.encode(errors="backslashreplace")  # which spells it as JSON does
