"""Element forces in one form, whichever file and element type they come from."""

from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

COMPONENTS = ("force-x", "force-y", "force-z", "moment-x", "moment-y", "moment-z")


class Layout(Enum):
    """For each of the components, its places among the numbers that follow an element's id."""

    SPRING = ((0,), (1,), (2,), (3,), (4,), (5,))  # CBUSH, and the CFAST of MSC
    BAR = ((6,), (4,), (5,), (7,), (1, 3), (0, 2))  # CBAR, CWELD, and the CFAST of NX
    BAR_STATION = ((5,), (3,), (4,), (6,), (2,), (1,))
    BEAM_STATION = ((6,), (4,), (5,), (7,), (3,), (2,))

    @property
    def width(self) -> int:
        return {"SPRING": 6, "BAR": 8, "BAR_STATION": 7, "BEAM_STATION": 9}[self.name]


class ElementType(NamedTuple):
    layout: Layout
    is_fastener: bool  # bars and beams may as well be structure


# By the number that OP2 and punch files give the type.
ELEMENT_TYPES = {
    2: ElementType(Layout.BEAM_STATION, False),
    34: ElementType(Layout.BAR, False),
    100: ElementType(Layout.BAR_STATION, False),
    102: ElementType(Layout.SPRING, True),
    117: ElementType(Layout.BAR, True),
    118: ElementType(Layout.BAR, True),
    119: ElementType(Layout.BAR, True),
    126: ElementType(Layout.SPRING, True),
    200: ElementType(Layout.BAR, True),
}
_OTHER_TYPES = {
    1: "CROD", 3: "CTUBE", 4: "CSHEAR", 10: "CONROD", 11: "CELAS1", 12: "CELAS2", 13: "CELAS3", 14: "CELAS4",
    33: "CQUAD4", 38: "CGAP", 40: "CBUSH1D", 64: "CQUAD8", 69: "CBEND", 70: "CTRIAR", 74: "CTRIA3", 75: "CTRIA6",
    82: "CQUADR", 95: "CQUAD4", 96: "CQUAD8", 97: "CTRIA3", 98: "CTRIA6", 144: "CQUAD4", 227: "CTRIAR", 228: "CQUADR",
}  # fmt: skip


def name_of_type(number: int) -> str:
    """What to call an element type that is not read."""
    return _OTHER_TYPES.get(number, f"element type {number}")


def could_be_fastener(type_name: str) -> bool:
    """Whether a model may use this type of element for a bolt. Only a shell is ruled out."""
    return not any(shell in type_name for shell in ("QUAD", "TRIA", "SHEAR"))


class Step(NamedTuple):
    """`load` is the load step of a nonlinear run."""

    subcase: int
    load: float = 1.0


class Unfit(NamedTuple):
    """Forces that are no static loads. `why` completes 'its forces are …'."""

    why: str
    line: int | None


@dataclass
class Forces:
    """A row for each element in each step. `lines` are 0 in a binary file.

    `with_results` are the subcases that have output of any kind, and `unread_types` name the other force tables.
    """

    subcases: NDArray[np.int64]
    loads: NDArray[np.float64]
    elements: NDArray[np.int64]
    components: NDArray[np.float64]
    is_spring: NDArray[np.bool_]
    is_fastener: NDArray[np.bool_]
    lines: NDArray[np.int64]
    last_steps: dict[int, float]
    unfit: dict[int, Unfit]
    with_results: set[int]
    unread_types: set[str]
    labels: dict[int, str] = field(default_factory=dict)

    @cached_property
    def static_subcases(self) -> list[int]:
        return [subcase for subcase in np.unique(self.subcases).tolist() if subcase not in self.unfit]

    @cached_property
    def fasteners(self) -> NDArray[np.int64]:
        """In a model without any, its bars and beams."""
        return np.unique(self.elements[self.is_fastener] if self.is_fastener.any() else self.elements)

    def rows_of(self, ids: range) -> NDArray[np.intp]:
        order, in_order = self._by_element
        return order[np.searchsorted(in_order, ids.start) : np.searchsorted(in_order, ids.stop)]

    @cached_property
    def _by_element(self) -> tuple[NDArray[np.intp], NDArray[np.int64]]:
        order = np.argsort(self.elements, kind="stable")
        return order, self.elements[order]


@dataclass
class Collector:
    """Gathers what a reader finds, in any order."""

    unfit: dict[int, Unfit] = field(default_factory=dict)
    with_results: set[int] = field(default_factory=set)
    unread_types: set[str] = field(default_factory=set)
    labels: dict[int, str] = field(default_factory=dict)
    _last_steps: dict[int, float] = field(default_factory=dict)
    _parts: list[tuple[Any, ...]] = field(default_factory=list)

    def reached(self, step: Step) -> None:
        """Any result tells how far the run came, whether or not it has forces there."""
        self.with_results.add(step.subcase)
        self._last_steps[step.subcase] = max(step.load, self._last_steps.get(step.subcase, step.load))

    def add(self, element_type: ElementType, steps: Any, elements: Any, numbers: Any, lines: Any = 0) -> None:
        """`steps` is one step, or one for each row. An element may have a row for each of its stations."""
        if not (count := len(elements)):
            return
        subcases, loads = np.broadcast_to(np.asarray(steps, float), (count, 2)).T
        layout, lines, elements = element_type.layout, np.broadcast_to(lines, count), np.asarray(elements, np.int64)
        starts = np.arange(count)
        if layout in (Layout.BAR_STATION, Layout.BEAM_STATION):
            starts = np.flatnonzero(
                np.r_[True, (np.diff(elements) != 0) | (np.diff(subcases) != 0) | (np.diff(loads) != 0)]
            )
        kinds = (np.full(len(starts), flag) for flag in (layout is Layout.SPRING, element_type.is_fastener))
        keys = (subcases[starts].astype(np.int64), loads[starts], elements[starts])
        self._parts.append((*keys, _components(np.asarray(numbers, float), layout, starts), *kinds, lines[starts]))

    def forces(self) -> Forces:
        """All that was gathered."""
        nothing = (
            *(np.empty(0, dtype) for dtype in (int, float, int)),
            np.empty((0, 6)),
            *(np.empty(0, dtype) for dtype in (bool, bool, int)),
        )
        columns: list[Any] = [np.concatenate(arrays) for arrays in zip(nothing, *self._parts, strict=True)]
        columns += [self._last_steps, self.unfit, self.with_results, self.unread_types, self.labels]
        return Forces(*columns)


def _components(numbers: Any, layout: Layout, starts: Any) -> Any:
    """Along a bar, each component is taken where it is largest, and tension before any compression."""
    if layout is Layout.SPRING:
        return numbers
    highs = np.column_stack(
        [np.maximum.reduceat(numbers[:, component].max(axis=1), starts) for component in layout.value]
    )
    lows = np.column_stack(
        [np.minimum.reduceat(numbers[:, component].min(axis=1), starts) for component in layout.value]
    )
    takes_high = highs >= -lows
    takes_high[:, 0] |= highs[:, 0] > 0
    return np.where(takes_high, highs, lows)
