"""Millions of texts, kept as pyarrow holds them. A Python string is made only for a row that is asked for."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import accumulate
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from checker.model.values import DeferredColumn, Grouping, row_name, spans


class Texts(Sequence[Any]):
    def __init__(self, parts: list[Any]) -> None:
        self._parts, self._whole = parts, pa.chunked_array(parts)
        self._starts = [0, *accumulate(map(len, parts))]

    def __len__(self) -> int:
        return self._starts[-1]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Texts) and self._whole.equals(other._whole)

    @cached_property
    def grouping(self) -> Grouping:
        chunks = self._whole.dictionary_encode().chunks
        of_rows = np.concatenate([np.from_dlpack(chunk.indices) for chunk in chunks])
        return Grouping(Texts([chunks[-1].dictionary]), of_rows)

    def __iter__(self) -> Iterator[Any]:
        for part in self._parts:
            yield from part.to_pylist()

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return self._whole[index].to_pylist()
        row = range(len(self))[index]
        part = bisect_right(self._starts, row) - 1
        return self._parts[part][row - self._starts[part]].as_py()


class LongTextColumn(DeferredColumn):
    def __init__(self, rows: Sequence[str], texts: Sequence[str]) -> None:
        super().__init__(rows, partial(_objects, texts))
        self._texts = texts

    @cached_property
    def grouping(self) -> Grouping:
        if isinstance(self._texts, Texts):
            return self._texts.grouping
        return Grouping(self._texts, np.arange(len(self), dtype=np.int32))  # row names all differ


def _objects(texts: Sequence[str], span: slice) -> Any:
    return np.array(texts[span], dtype=object)


class RowNames(Sequence[str]):
    """The names that a table's key columns give its rows."""

    def __init__(self, key: list[Sequence[Any]]) -> None:
        self._key = key
        self._handed_out: dict[str, int] = {}  # reports look up the rows that findings name

    def __len__(self) -> int:
        return len(self._key[0])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, RowNames) and self._key == other._key

    def __iter__(self) -> Iterator[str]:
        for span in spans(len(self)):
            yield from self[span]

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return list(map(row_name, zip(*(column[index] for column in self._key), strict=True)))
        name = row_name(column[index] for column in self._key)
        self._handed_out[name] = range(len(self))[index]
        return name

    def __contains__(self, name: object) -> bool:
        return name in self._handed_out or any(text == name for text in self)

    def index(self, name: Any, start: int = 0, stop: int | None = None) -> int:
        return self._handed_out[name] if name in self._handed_out else list(self).index(name)


def packed(cells: list[Any]) -> Any:
    """Texts or flags as a pyarrow array."""
    if not isinstance(cells[0], str):
        return pa.array(cells)
    joined = "".join(cells)
    encoded = cells if joined.isascii() else [text.encode(errors="replace") for text in cells]
    offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    return pa.StringArray.from_buffers(len(cells), pa.py_buffer(offsets), pa.py_buffer(joined.encode(errors="replace")))


def bytes_of(texts: Any) -> tuple[NDArray[np.int32], NDArray[np.uint8]]:
    """Where each text starts, with the end of the last, and the bytes of them all."""
    _, offsets, data = texts.buffers()
    return np.frombuffer(offsets, np.int32, len(texts) + 1, 4 * texts.offset), np.frombuffer(data, np.uint8)


def rows_with_repeated_key(key: Sequence[Any]) -> NDArray[np.intp]:
    """The rows whose cells in all these columns are those of another row too."""
    codes = np.zeros(len(key[0]), np.int64)
    for column in key:
        if isinstance(column, Texts):
            own = column.grouping.of_rows
        else:
            own = np.unique(np.frombuffer(column), return_inverse=True)[1]
        if codes.max() >= len(codes):  # numbered anew, so that the product below stays small
            codes = np.unique(codes, return_inverse=True)[1]
        codes *= int(own.max()) + 1
        codes += own
    ordered = np.sort(codes)
    return np.flatnonzero(np.isin(codes, ordered[1:][ordered[1:] == ordered[:-1]]))
