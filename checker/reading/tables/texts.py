"""Millions of texts, kept as pyarrow holds them. A Python string is made only for a row that is asked for."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property, partial
from itertools import accumulate
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from checker.model.values import DeferredColumn, row_name, spans

_WORD = 8
_MASKS = np.array([2 ** (8 * size) - 1 for size in range(_WORD + 1)], dtype=np.uint64)
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Texts(Sequence[Any]):
    def __init__(self, parts: list[Any]) -> None:
        self._parts, self._whole = parts, pa.chunked_array(parts)
        self._starts = [0, *accumulate(map(len, parts))]

    def __len__(self) -> int:
        return self._starts[-1]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Texts) and self._whole.equals(other._whole)

    def distinct_count(self) -> int:
        """By their hashes, which takes less time than the import that pyarrow needs to count them."""
        return len(_distinct(np.concatenate([_distinct(_text_hashes(part)) for part in self._parts])))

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
    def distinct_count(self) -> int:
        return self._texts.distinct_count() if isinstance(self._texts, Texts) else len(self)  # row names differ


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


def hashes_of(key: Sequence[Any]) -> NDArray[np.uint64]:
    """A number for each row, equal where the rows' keys are. Sorting them is far quicker than a set of names."""
    hashes = np.zeros(len(key[0]), np.uint64)
    for column in key:
        if isinstance(column, pa.StringArray):
            _mix(hashes, _text_hashes(column))
        else:
            _mix(hashes, (np.asarray(column, dtype=float) + 0.0).view(np.uint64))
    return hashes


def repeated_among(hashes: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """It sorts them in place, the lower and the upper half at the same time."""
    middle = len(hashes) // 2
    hashes.partition(middle)
    with ThreadPoolExecutor(1) as helper:
        lower = helper.submit(hashes[:middle].sort)
        hashes[middle:].sort()
        lower.result()
    repeated: NDArray[np.uint64] = hashes[1:][hashes[1:] == hashes[:-1]]
    return repeated


def _distinct(hashes: NDArray[np.uint64]) -> NDArray[np.uint64]:
    hashes.sort()
    return hashes[np.r_[True, hashes[1:] != hashes[:-1]]]


def _text_hashes(texts: Any) -> NDArray[np.uint64]:
    offsets, data = bytes_of(texts)
    padded = np.concatenate([data, np.zeros(_WORD, np.uint8)])
    word_at = np.ndarray(len(data) + 1, "<u8", padded, strides=(1,))
    starts, left = offsets[:-1].astype(np.intp), np.diff(offsets).astype(np.intp)
    hashes = np.zeros(len(texts), np.uint64)
    rows: Any = slice(None)
    while len(starts):
        mixed = hashes[rows]
        _mix(mixed, word_at[starts] & _MASKS.take(left, mode="clip"))
        hashes[rows] = mixed
        if not (longer := left > _WORD).all():
            rows, starts, left = np.arange(len(texts))[rows][longer], starts[longer], left[longer]
        starts, left = starts + _WORD, left - _WORD
    return hashes


def _mix(hashes: NDArray[np.uint64], words: NDArray[np.uint64]) -> None:
    hashes *= _MIXER
    hashes ^= words
    hashes *= _MIXER
    hashes ^= hashes >> np.uint64(32)
