"""The sub-paragraphs of a wording, from the marks such as (a), (1) and (ii) with which its lines start."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

# A line may also start with a reference that was wrapped, as in "(d) of this section".
_MARK = re.compile(r"^(?:\((\w{1,4})\)|([a-z]|\d{1,2})[.)])(?! (?:of|and|or|through) )(?=\s|\(|$)", re.MULTILINE)
_SERIES: tuple[Sequence[str], ...] = (
    list(ascii_lowercase),
    ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"],
    [str(number) for number in range(1, 100)],
    list(ascii_uppercase),
)


class _Level(NamedTuple):
    series: Sequence[str]
    place: int

    @property
    def mark(self) -> str:
        return self.series[self.place]


def parts_in(wording: str) -> tuple[str, ...]:
    """The marks of its first level. None where one may be missed, since the rest must not pass for the whole."""
    marks = list(_outline(wording))
    firsts = [levels[0] for _, _, levels in marks if len(levels) == 1]
    if len(firsts) < 2:
        return ()
    series, parts = firsts[0].series, tuple(level.mark for level in firsts)
    is_skipped = any(not levels and mark in series and mark not in parts for _, mark, levels in marks)
    is_repeated = any(level.series is series for _, _, levels in marks for level in levels[1:])
    return () if is_skipped or is_repeated else parts


def span_of(cited: Sequence[str], wording: str) -> tuple[int, int]:
    """Where the sub-paragraph with these marks starts and ends. If it is not there, the nearest above it does."""
    paths = [(start, [level.mark for level in levels]) for start, _, levels in _outline(wording) if levels]
    for depth in range(len(cited), 0, -1):
        for place, (start, path) in enumerate(paths):
            if path == list(cited[:depth]):
                return start, next((end for end, later in paths[place + 1 :] if len(later) <= depth), len(wording))
    return 0, len(wording)


def _outline(wording: str) -> Iterator[tuple[int, str, list[_Level]]]:
    """Each mark with its place and its levels. One that fits no series has no levels."""
    marks = [(found.start(), found[1] or found[2]) for found in _MARK.finditer(wording)]
    levels: list[_Level] = []
    for (start, mark), (_, following) in pairwise([*marks, (0, "")]):
        # The letter (i) follows (h), but the numeral (i) is followed by (ii).
        placed = [] if (mark, following) == ("i", "ii") else _continued(levels, mark)
        placed = placed or next(([*levels, _Level(series, 0)] for series in _SERIES if series[0] == mark), [])
        levels = placed or levels
        yield start, mark, placed


def _continued(levels: Sequence[_Level], mark: str) -> list[_Level]:
    for depth, level in reversed(list(enumerate(levels))):
        if mark in level.series[level.place + 1 : level.place + 2]:
            return [*levels[:depth], _Level(level.series, level.place + 1)]
    return []
