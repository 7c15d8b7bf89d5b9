"""Which load cases cover an envelope, and where a set of tests departs from it.

Loads come as an array by case, by sort of load and by place.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.load_tests.sandbags import Numbers

SLIGHT = 0.1  # of a load's largest value: a smaller one designs nothing, and its ratios mislead
_NOT_SHOWN = 0.0005  # a shortfall that is lost in the rounding of the printed loads
_SIGNS = (1, -1)


class Departure(NamedTuple):
    """At `places`, the tests depart from the envelope of one `load`, on the side of this `sign`.

    `share` is the tests' load over the envelope's where it departs most. `case` is the one that gives the envelope
    there if the tests fall short, and the test if they overload it.
    """

    load: int
    sign: int
    places: tuple[int, ...]
    share: float
    case: int

    @property
    def percent(self) -> str:
        """The share for print, rounded down."""
        return f"{np.floor(1000 * self.share + 1e-6) / 10:.1f} %"


def _sides(loads: Numbers) -> Numbers:
    return np.stack([sign * loads for sign in _SIGNS], axis=1)


def _floor(loads: Numbers) -> Numbers:
    floor: Numbers = SLIGHT * np.abs(loads).max(axis=(0, 2))[None, :, None]
    return floor


def covering_cases(loads: Numbers, tolerance: float, first: Sequence[int] = ()) -> list[int]:
    """After those in `first`, each next case is the one that reaches most of what is left of the envelope."""
    sides = _sides(loads)
    envelope = sides.max(axis=0)
    left = envelope > _floor(loads) + 1e-9
    reaches = sides >= (1 - tolerance) * envelope
    shares = np.divide(sides, envelope, out=np.zeros_like(sides), where=left)
    chosen = list(first)
    for case in chosen:
        left &= ~reaches[case]
    while left.any():
        chosen.append(case := int(np.argmax((shares * (reaches & left)).sum(axis=(1, 2, 3)))))
        left &= ~reaches[case]
    return chosen


def shortfalls(loads: Numbers, tests: Numbers, tolerance: float) -> Iterator[Departure]:
    """Where no test comes within the tolerance of the envelope."""
    sides = _sides(loads)
    envelope, reached = sides.max(axis=0), _sides(tests).max(axis=0, initial=0.0)
    is_short = (envelope > _floor(loads) + 1e-9) & (reached < (1 - tolerance) * envelope)
    shares = np.divide(reached, envelope, out=np.ones_like(envelope), where=is_short)
    return _departures(is_short, shares, shares.argmin(axis=2), sides.argmax(axis=0))


def worst_shortfall(loads: Numbers, tests: Numbers) -> Departure | None:
    """Where the tests are farthest below the envelope, even if that is within the tolerance."""
    return min(shortfalls(loads, tests, _NOT_SHOWN), key=lambda departure: departure.share, default=None)


def overloads(loads: Numbers, tests: Numbers, tolerance: float) -> Iterator[Departure]:
    """Where a test goes beyond every load case by more than the tolerance."""
    if not len(tests):
        return iter(())
    envelope, sides = np.maximum(_sides(loads).max(axis=0), _floor(loads)), _sides(tests)
    is_over = sides.max(axis=0) > (1 + tolerance) * envelope + 1e-9
    shares = np.divide(sides.max(axis=0), envelope, out=np.ones_like(envelope), where=is_over & (envelope > 0))
    return _departures(is_over, shares, shares.argmax(axis=2), sides.argmax(axis=0))


def _departures(
    departs: NDArray[np.bool_], shares: Numbers, worst: NDArray[np.intp], cases: NDArray[np.intp]
) -> Iterator[Departure]:
    for load, side in np.argwhere(departs.any(axis=2).T).tolist():
        at = side, load, worst[side, load]
        places = tuple(np.flatnonzero(departs[side, load]).tolist())
        yield Departure(load, _SIGNS[side], places, float(shares[at]), int(cases[at]))
