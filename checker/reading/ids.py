"""Ids of elements and subcases, singly and in ranges: `[101, 110-116]`."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from checker.model.problems import refusal
from checker.reading.yaml_files.tree import Text

_RANGE = re.compile(r"([0-9]{1,10})(?:\s*(?:[-–:]|thru)\s*([0-9]{1,10}))?", re.IGNORECASE)
_MOST_LISTED = 12


def id_ranges(entries: Iterable[Text]) -> list[range]:
    """An entry may hold several, as a cell of a table does: `101 102; 110-116`."""
    ranges = []
    for entry in entries:
        found = [range(int(first), int(last or first) + 1) for first, last in _RANGE.findall(entry)]
        if not found or not all(found) or _RANGE.sub("", entry).strip(",; "):
            raise refusal(entry.at, f"'{entry}' is no id; write ids and ranges, such as [101, 110-116]")
        ranges += found
    return ranges


def ids_in(ids: Any, ranges: Iterable[range]) -> Any:
    """Which of an array's ids lie in one of the ranges."""
    inside = np.zeros(len(ids), bool)
    for other in ranges:
        inside |= (ids >= other.start) & (ids < other.stop)
    return inside


def missing_from(found: Any, ids: range) -> str | None:
    """A range that is at least half filled lists its ids. A wider one only says where to look."""
    inside = found[ids_in(found, [ids])]
    if not len(inside):
        return listed(ids)
    return listed(np.setdiff1d(ids, inside)) if len(inside) < len(ids) <= 2 * len(inside) else None


def listed(ids: Sequence[int] | Any) -> str:
    """Ids in rising order, as `101, 110-116`."""
    if isinstance(ids, range):
        runs = [(ids[0], ids[-1])]
    else:
        runs = [(part[0], part[-1]) for part in np.split(ids, np.flatnonzero(np.diff(ids) != 1)[:_MOST_LISTED] + 1)]
    shown = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs[:_MOST_LISTED])
    return shown if len(runs) <= _MOST_LISTED else f"{shown} … ({len(ids)} in all)"
