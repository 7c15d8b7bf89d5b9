"""The radii of an OpenRocket design's round parts, many of which it saves only as `auto`."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.importers.flight.openrocket.components import BODIES, Component
from standards.quantities import Values

RINGS = ("innertube", "tubecoupler", "engineblock", "bulkhead", "centeringring")


class Profiles:
    """A radius that cannot be told is NaN."""

    def __init__(self, parts: Sequence[Component]) -> None:
        self._parts = parts
        bodies = [part for part in parts if part.tag in BODIES]
        self.ends = {body: _saved_ends(body) for body in bodies}
        for line in dict.fromkeys(_line_of(body) for body in bodies):
            self._take_neighbours([body for body in bodies if _line_of(body) is line])

    def outer(self, part: Component, stations: Values) -> Values:
        """The outer radius of a body or a ring at these stations."""
        if part.tag in BODIES:
            fore, aft = self.ends[part]
            along = np.clip((stations - part.top) / (part.length or math.inf), 0, 1)
            if fore == aft:
                return fore + 0 * along
            widening = _widening(part, along if aft > fore else 1 - along, abs(aft - fore))
            return min(fore, aft) + abs(aft - fore) * widening
        radius = part.number("outerradius", part.number("radius"))
        if math.isnan(radius) and part.tag in RINGS and part.parent:
            holder, ends = part.parent, np.array([part.top, part.bottom])
            radius = np.min(self.outer(holder, ends)) - wall_of(holder)
        return radius + 0 * stations

    def bore(self, ring: Component, outer: float) -> float:
        """The inner radius of a ring. That of a centring ring may be the radius of the tube that it holds."""
        if ring.tag == "bulkhead":
            return 0
        if ring.tag != "centeringring":
            return max(outer - wall_of(ring), 0)
        held = [
            tube.number("outerradius", 0)
            for tube in self._parts
            if tube.tag == "innertube" and tube.parent is ring.parent
            if tube.top <= ring.bottom and ring.top <= tube.bottom
        ]
        return min(ring.number("innerradius", max(held, default=0)), outer)

    def _take_neighbours(self, line: Sequence[Component]) -> None:
        """An automatic radius is that of the body ahead, or else that of the body behind."""
        for front, back in pairwise(line):
            self._fill(back, 0, self.ends[front][1])
        for back, front in pairwise(reversed(line)):
            self._fill(front, 1, self.ends[back][0])

    def _fill(self, body: Component, end: int, radius: float) -> None:
        for own in (0, 1) if body.tag == "bodytube" else (end,):
            if math.isnan(self.ends[body][own]):
                self.ends[body][own] = radius


def wall_of(part: Component) -> float:
    """The thickness of a part's wall, which is infinite for a solid one."""
    return math.inf if part.element.findtext("thickness", "").strip() == "filled" else part.number("thickness")


def _saved_ends(body: Component) -> list[float]:
    if body.tag == "bodytube":
        return [body.number("radius")] * 2
    return [body.end_measure(end, "radius") for end in ("fore", "aft")]


def _line_of(body: Component) -> Component | None:
    """The pod that a body lies in, or None for the core."""
    return None if body.is_core else body.parent


def _widening(cone: Component, along: Values, rise: float) -> Values:
    """The share of its rise that a cone has at each share of its length from the narrow end."""
    shape, parameter = cone.element.findtext("shape", "conical").strip(), cone.number("shapeparameter", 1)
    if shape == "haack":
        angle = np.arccos(1 - 2 * along)
        return np.sqrt(np.abs(angle - np.sin(2 * angle) / 2 + parameter * np.sin(angle) ** 3) / np.pi)
    if shape == "ogive":
        # A secant ogive is taken between the cone and the tangent one.
        length = max(cone.length, rise)
        arc = (rise**2 + length**2) / (2 * rise)
        tangent = 1 + (np.sqrt(np.abs(arc**2 - (length * (1 - along)) ** 2)) - arc) / rise
        return parameter * tangent + (1 - parameter) * along
    if shape == "parabolic":
        return (2 * along - parameter * along**2) / (2 - parameter)
    if shape == "ellipsoid":
        return np.sqrt(along * (2 - along))
    return along ** (parameter if shape == "power" else 1)
