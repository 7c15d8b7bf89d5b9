"""How lift is spread along the span. A strip's lift is given as its chord times its own lift coefficient."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

import numpy as np

from standards import open_unless, solver, valid_if
from standards.loads.flight import LiftSlope
from standards.loads.planform import Planform, WingAxis
from standards.quantities import Angle, Count, Distance, Ratio, Series, Surface, Unit, Values

LiftPerAngle: TypeAlias = Annotated[Values, Unit("m/rad")]

_UNTABLED_SHARE = 0.1  # of the half span: the widest gap that a table of lift may leave
_LEAST_LIFT_STEP = 0.1  # between the two runs of a table; a smaller one would magnify its rounding


@dataclass(frozen=True)
class Strips:
    """`basic` is the lift that twist gives when the wing has none, and `additional` that of a lift coefficient of 1."""

    y: Series[Distance]
    width: Series[Distance]
    chord: Series[Distance]
    x: Series[Distance]
    z: Series[Distance]
    twist: Series[Angle]
    basic: Series[Distance]
    additional: Series[Distance]

    def share_between(self, inner: float, outer: float) -> Any:
        """How much of each strip lies in a part of the span."""
        ends = np.clip([self.y - self.width / 2, self.y + self.width / 2], inner, outer)
        return (ends[1] - ends[0]) / self.width


@dataclass(frozen=True)
class Sections:
    """Coefficients of each strip, with what full flap adds, and what an aileron adds for each unit of deflection."""

    section_slope: LiftSlope
    wing_slope: LiftSlope
    drag: Ratio
    moment: Ratio
    flap_twist: Series[Angle]
    flap_lift: Series[Distance]
    flap_moment: Series[Ratio]
    aileron_lift: Series[LiftPerAngle]
    aileron_moment: Series[LiftSlope]


@solver(
    reference="Schrenk's approximation (NACA TM 948)",
    method="The additional lift is the mean of the planform and an ellipse of the same area. "
    "Twist adds half of what the section's lift slope gives for its angle above the mean.",
)
def schrenk_lift(shape: Planform, axis: WingAxis, count: Count, area: Surface, section_slope: LiftSlope) -> Strips:
    """Lift of each strip of one half of the wing."""
    edges, y, width, chord, twist = _strips(shape, axis, count)
    share = edges / shape.half_span
    ellipse = np.diff(share * np.sqrt(1 - share**2) + np.arcsin(share)) * shape.area / (np.pi * width)
    return _with_lift(shape, y, width, chord, twist, section_slope * chord * twist / 2, (chord + ellipse) / 2, area)


@solver(
    reference="Two runs of a lifting-line or vortex-lattice program",
    method="Lift is linear in the angle of attack, so the difference of the runs is the additional lift, and what is "
    "left of either is the basic lift. The last row holds out to the tip. Rows of the left half are not used.",
)
def tabled_lift(
    shape: Planform,
    axis: WingAxis,
    count: Count,
    area: Surface,
    station: Series[Distance],
    first: Series[Ratio],
    second: Series[Ratio],
) -> Strips:
    """Lift of each strip of one half of the wing, from local lift coefficients at two angles of attack."""
    _, y, width, chord, twist = _strips(shape, axis, count)
    order = np.argsort(station)
    order = order[station[order] >= 0]
    gaps = np.diff([0, *station[order], shape.half_span]) / shape.half_span
    valid_if(gaps[-1] > -1e-3, "the lift table reaches beyond the tip, so it is that of another wing")
    open_unless(gaps <= _UNTABLED_SHARE * (1 + 1e-9), "the lift table needs a row in every tenth of the half span")
    runs = [chord * np.interp(y, station[order], column[order]) for column in (first, second)]
    lifts = [2 * (run * width).sum() / shape.area for run in runs]
    open_unless(
        abs(lifts[1] - lifts[0]) >= _LEAST_LIFT_STEP, "the two runs of the lift table have nearly the same lift"
    )
    additional = (runs[1] - runs[0]) / (lifts[1] - lifts[0])
    return _with_lift(shape, y, width, chord, twist, runs[0] - lifts[0] * additional, additional, area)


def _strips(shape: Planform, axis: WingAxis, count: float) -> tuple[Any, ...]:
    """No strip lies across a station."""
    edges = np.unique(np.concatenate([np.linspace(0, shape.half_span, int(count) + 1), axis.y]))
    edges = edges[np.diff(edges, append=np.inf) > 1e-9 * shape.half_span]
    y, width = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    chord, twist = shape.at(y, shape.chord), shape.at(y, shape.twist)
    return edges, y, width, chord, twist - np.average(twist, weights=chord * width)


def _with_lift(
    shape: Planform, y: Any, width: Any, chord: Any, twist: Any, basic: Any, additional: Any, area: float
) -> Strips:
    additional = additional * area / (2 * (additional * width).sum())
    return Strips(y, width, chord, shape.x_at(y, 0.25), shape.at(y, shape.z), twist, basic, additional)


@solver(
    reference="Schrenk's approximation, and strip theory for the ailerons",
    method="A flap is a step in twist, so large that it moves the wing's angle of no lift as given. "
    "An aileron adds lift with the wing's slope over its own span. A surface without span is left out.",
)
def wing_sections(
    strips: Strips,
    section_slope: LiftSlope,
    wing_slope: LiftSlope,
    drag: Ratio,
    moment: Ratio,
    flap_inner: Distance,
    flap_outer: Distance,
    flap_lift_angle: Angle,
    flap_moment: Ratio,
    aileron_inner: Distance,
    aileron_outer: Distance,
    aileron_effectiveness: Ratio,
    aileron_moment: LiftSlope,
) -> Sections:
    """What the aerofoil, the flaps and the ailerons do in each strip."""
    tip = strips.width.sum() * (1 + 1e-9)
    valid_if(aileron_inner < aileron_outer <= tip, "the aileron must run outwards from inner to outer, within the span")
    has_flap = bool(flap_outer or flap_inner or flap_lift_angle)
    valid_if(
        not has_flap or flap_inner < flap_outer <= tip,
        "the flap must run outwards from inner to outer, within the span",
    )
    flap, aileron = strips.share_between(flap_inner, flap_outer), strips.share_between(aileron_inner, aileron_outer)
    flapped = np.average(flap, weights=strips.chord * strips.width)
    twist = flap_lift_angle * (flap / flapped - 1) if has_flap else flap
    return Sections(
        section_slope, wing_slope, drag, moment, twist, section_slope * strips.chord * twist / 2, flap * flap_moment,
        aileron * wing_slope * aileron_effectiveness * strips.chord, aileron * aileron_moment,
    )  # fmt: skip
