"""A long text table, read in blocks on all cores.

pyarrow takes each block that is plainly written. Any other block goes to the cell reader, which alone knows
the odd notations and words the problems. So a table means the same whatever its size.
"""

import io
from array import array
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from checker.model.progress import tracked
from checker.model.values import Column
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.blocks import Parsed, parse_block
from checker.reading.tables.cells import Batch, CellReader
from checker.reading.tables.rows import Row
from checker.reading.tables.source import Source
from checker.reading.tables.texts import LongTextColumn, RowNames, Texts, packed, rows_with_repeated_key
from checker.system.cores import MAX_THREADS, core_count


class LongAssembly(Assembly):
    """Keeps texts packed as pyarrow holds them."""

    def add(self, batch: Batch) -> None:
        if not len(batch.lines):
            return
        columns = {
            name: cells if isinstance(self._cells[name], array) or not isinstance(cells, list) else packed(cells)
            for name, cells in batch.columns.items()
        }
        super().add(Batch(array("q", batch.lines) if isinstance(batch.lines, list) else batch.lines, columns))

    def _add_words(self, name: str, cells: Any) -> None:
        self._cells[name].append(cells)

    def _words(self, name: str) -> Sequence[Any]:
        return Texts(self._cells[name])

    def _text_column(self, names: Sequence[str], texts: Sequence[str]) -> Column:
        return LongTextColumn(names, texts)

    def _names(self) -> Sequence[str]:
        key = [
            self._cells[key_name] if isinstance(self._cells[key_name], array) else self._words(key_name)
            for key_name in self.key
        ]
        names = RowNames(key)
        self._report_repeats((int(row), names[row]) for row in rows_with_repeated_key(key))
        return names


def read_blocks(
    blocks: Iterable[str],
    separator: str,
    reader: CellReader,
    rows_of: Callable[[Iterable[str], str, int, Source], Iterator[Row]],
) -> Assembly:
    """The rows of a long text table, parsed block by block on all cores."""
    source, assembly = reader.source, LongAssembly(reader)
    line, threads = reader.header.last_line + 1, min(core_count(), MAX_THREADS)
    waiting: deque[tuple[str, Future[Parsed]]] = deque()

    def take(block: str, parsed: Parsed) -> None:
        nonlocal line
        if parsed.columns is None:
            assembly.add(reader.read(rows_of(io.StringIO(block), separator, line, source), assembly.count))
        else:
            count = len(next(iter(parsed.columns.values())))
            lines = range(line, line + count) if parsed.filled_lines is None else parsed.filled_lines + line
            assembly.add(Batch(lines, parsed.columns))
        line += parsed.line_count

    with ThreadPoolExecutor(threads) as pool:
        for block in tracked(blocks, f"Reading {source.path.name}", source.path.stat().st_size // 2**20 + 1):
            if not assembly.count and not waiting:
                take(block, Parsed(block.count("\n")))
                continue
            waiting.append((block, pool.submit(parse_block, block, separator, reader, reader.mark)))
            if len(waiting) > 2 * threads:
                block, future = waiting.popleft()
                take(block, future.result())
        for block, future in waiting:
            take(block, future.result())
    return assembly
