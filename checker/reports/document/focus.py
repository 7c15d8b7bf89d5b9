"""Finds the row of a column that belongs to a governing case."""

import re
from functools import lru_cache

import numpy as np

from checker.model.values import Column
from checker.reports.shared.rows import Row

_LONGEST_SEARCHED = 20_000


def row_behind(column: Column, governing: Row | None) -> Row | None:
    """Solvers join names, so “light / ceiling” lies behind “gust / light / ceiling / up”.

    Among the rows that share most of the name, it is the one with the largest value.
    """
    if not column.is_numeric or not 0 < len(column) <= _LONGEST_SEARCHED:
        return None
    wanted = _parts(governing.name) if governing else frozenset()
    shared = np.array(
        [2 * len(parts & wanted) - len(parts) if parts & wanted else -np.inf for parts in map(_parts, column.rows)]
    )
    sizes = np.nan_to_num(np.abs(column.values), nan=-1.0)
    index = int(np.argmax(np.where(shared == shared.max(), sizes, -2.0)))
    return Row(column.rows[index], index)


@lru_cache(maxsize=_LONGEST_SEARCHED)
def _parts(name: str) -> frozenset[str]:
    return frozenset(re.split(" / |, ", name))
