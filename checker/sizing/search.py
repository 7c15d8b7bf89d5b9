"""Finds the values of one input at which every calculated rule passes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from checker.sizing.trials import Check, Trial

GRID_POINTS = 33
PRECISION = 1e-6
_GOLDEN = (math.sqrt(5) - 1) / 2


@dataclass(frozen=True)
class Interval:
    """Both ends pass. An end has no limiting rule where it is the end of the search."""

    low: float | str
    high: float | str
    low_limit: Check | None = None
    high_limit: Check | None = None


@dataclass(frozen=True)
class Sizing:
    """`best` is the nearest miss when there is no interval. `unjudged` rules are open at every value."""

    intervals: tuple[Interval, ...]
    best: Trial
    unjudged: frozenset[Check]
    candidates: tuple[Trial, ...] = ()

    def blocking(self, trial: Trial) -> list[Check]:
        return _blocking(trial, self.unjudged)

    @property
    def exit_status(self) -> int:
        if not self.intervals:
            return 1
        return 3 if self.unjudged else 0


def size_among(values: Sequence[float | str], run: Callable[[float | str], Trial]) -> Sizing:
    """Which of these values pass."""
    trials = tuple(map(run, values))
    unjudged = _always_open(trials)
    passing = [trial for trial in trials if _passes(trial, unjudged)]
    return Sizing(
        tuple(Interval(trial.value, trial.value) for trial in passing), _best(passing or trials), unjudged, trials
    )


def size_between(low: float, high: float, run: Callable[[float], Trial], *, whole: bool) -> Sizing:
    """Samples the range, then halves every step in which the blocking rules change.

    A rule that fails and recovers within one step of the grid can be missed.
    """
    tried: dict[float, Trial] = {}

    def snapped(value: float) -> float:
        value = float(round(value)) if whole else value
        if value not in tried:
            tried[value] = run(value)
        return value

    def is_narrow(left: float, right: float) -> bool:
        return right - left <= (1 if whole else PRECISION * max(abs(left), abs(right), PRECISION * (high - low)))

    def refine(left: float, right: float) -> None:
        at_left, at_right = (set(_blocking(tried[end], unjudged)) for end in (left, right))
        if at_left != at_right and not at_left & at_right and not is_narrow(left, right):
            middle = snapped((left + right) / 2)
            refine(left, middle)
            refine(middle, right)

    grid = sorted({snapped(value) for value in _grid(low, high, whole)})
    unjudged = _always_open(list(tried.values()))
    for step in pairwise(grid):
        refine(*step)

    def merit(value: float) -> tuple[bool, tuple[float, ...]]:
        trial = tried[snapped(value)]
        return _passes(trial, unjudged), trial.merit

    values = sorted(tried)
    peak = values.index(max(values, key=merit))
    _climb(values[max(peak - 1, 0)], values[min(peak + 1, len(values) - 1)], merit)
    for step in pairwise(sorted(tried)):
        refine(*step)
    trials = [tried[value] for value in sorted(tried)]
    passing = [trial for trial in trials if _passes(trial, unjudged)]
    return Sizing(tuple(_intervals(trials, unjudged)), _best(passing or trials), unjudged)


def _grid(low: float, high: float, whole: bool) -> list[float]:
    if whole and high - low <= 4 * GRID_POINTS:
        return [float(number) for number in range(round(low), round(high) + 1)]
    spans_decades = low > 0 and high > 100 * low
    points = (np.geomspace if spans_decades else np.linspace)(low, high, GRID_POINTS)
    return [float(point) for point in points]


def _climb(left: float, right: float, merit: Callable[[float], tuple[bool, tuple[float, ...]]]) -> None:
    """Golden-section search. Merits are ranked and not subtracted, which scipy's minimisers cannot do."""
    inner = [right - _GOLDEN * (right - left), left + _GOLDEN * (right - left)]
    for _ in range(16):
        if merit(inner[0]) >= merit(inner[1]):
            right = inner[1]
            inner = [right - _GOLDEN * (right - left), inner[0]]
        else:
            left = inner[0]
            inner = [inner[1], left + _GOLDEN * (right - left)]


def _intervals(trials: list[Trial], unjudged: frozenset[Check]) -> Iterator[Interval]:
    def limit_at(index: int) -> Check | None:
        return next(iter(_blocking(trials[index], unjudged)), None) if 0 <= index < len(trials) else None

    for passes, run in groupby(range(len(trials)), lambda index: _passes(trials[index], unjudged)):
        if passes:
            indices = list(run)
            first, last = indices[0], indices[-1]
            yield Interval(trials[first].value, trials[last].value, limit_at(first - 1), limit_at(last + 1))


def _always_open(trials: Sequence[Trial]) -> frozenset[Check]:
    return frozenset.intersection(*(trial.open for trial in trials))


def _blocking(trial: Trial, unjudged: frozenset[Check]) -> list[Check]:
    """The worst first."""
    margins = {check: margin for margin, check in trial.margins}
    return sorted(
        trial.failing | (trial.open - unjudged),
        key=lambda check: (check not in trial.failing, margins.get(check, math.inf), check),
    )


def _passes(trial: Trial, unjudged: frozenset[Check]) -> bool:
    return bool(trial.judged) and not _blocking(trial, unjudged)


def _best(trials: Sequence[Trial]) -> Trial:
    """A trial in which rules could not be calculated has no margins for them, and must not win by that."""
    return max(
        trials,
        key=lambda trial: (-len((trial.failing | trial.open) - {check for _, check in trial.margins}), trial.merit),
    )
