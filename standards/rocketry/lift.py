"""The normal force of a rocket's parts at a small angle of attack, after Barrowman."""

from dataclasses import dataclass, replace

import numpy as np

from standards import open_unless, solver
from standards.quantities import Distance, Flags, Labels, Length, Ratio, Series, Surface, Texts, Values
from standards.rocketry.airframe import Shapes

_BARROWMAN = (
    "J. Barrowman, The Practical Calculation of the Aerodynamic Characteristics of Slender Finned Vehicles, 1967"
)


@dataclass(frozen=True)
class Lift:
    """The parts that take a normal force.

    `slender_area` times the dynamic pressure and the angle is the force on a slender part. That of fins falls with
    their `aspect`, which is the span squared over the area and the cosine of the sweep. `fin_share` is the force on
    one fin that stands square to the gust, over that on its set.
    """

    rows: Labels
    part: Texts
    station: Series[Distance]
    slender_area: Series[Surface]
    aspect: Series[Ratio]
    fin_share: Series[Ratio]
    arm: Series[Length]
    is_known: Flags


@dataclass(frozen=True)
class Slopes:
    part: Texts
    slope: Series[Ratio]
    station: Series[Distance]


@solver(
    reference=_BARROWMAN,
    method="A cone takes twice its change of section. Half the fins of a ring of three or more count, with the body's "
    "interference. A tube takes nothing.",
)
def barrowman_lift(shapes: Shapes) -> Lift:
    """What each nose, transition and fin set takes."""
    is_fins = shapes.kind == "fins"
    # A team may draw one ring of fins as several sets of one fin.
    in_ring = (shapes.start[:, None] == shapes.start) @ np.where(is_fins, shapes.count, 0)
    acting = np.where(is_fins, shapes.count * np.where(in_ring >= 3, 0.5, 1), np.inf)
    radius = shapes.fore_diameter / 2
    one_fin = np.pi * shapes.span**2 * (1 + _ratio(radius, radius + shapes.span))
    cone = np.pi / 2 * (shapes.aft_diameter**2 - shapes.fore_diameter**2)
    rows = np.isin(shapes.kind, ["cone", "fins", "other"])
    return Lift(
        rows=tuple(shapes.name[rows]),
        part=shapes.name[rows],
        station=shapes.centre[rows],
        slender_area=np.where(is_fins, np.where(is_fins, acting, 0) * one_fin, cone)[rows],
        aspect=_ratio(shapes.span**2, shapes.area * np.cos(shapes.mid_chord_sweep))[rows],
        fin_share=1 / acting[rows],
        arm=shapes.arm[rows],
        is_known=shapes.kind[rows] != "other",
    )


@solver(reference="The team's own aerodynamic data", method="Each part takes its stated slope at its stated station.")
def supplied_lift(lift: Lift, slopes: Slopes, diameter: Length) -> Lift:
    """The same parts with the team's slopes, which refer to the section of this diameter."""
    places = {name: row for row, name in enumerate(slopes.part)}
    wanted = ", ".join(f"'{name}'" for name in lift.part)
    open_unless(set(places) == set(lift.part), f"slopes needs a row for each of {wanted}, and no other")
    rows = [places[name] for name in lift.part]
    area, station = slopes.slope[rows] * np.pi * diameter**2 / 4, slopes.station[rows]
    return replace(lift, slender_area=area, station=station, aspect=0 * lift.aspect, is_known=np.full(len(rows), True))


def lift_areas(lift: Lift, mach: Values) -> Values:
    """The normal force over the dynamic pressure and the angle, by Mach number and part."""
    compressibility = np.sqrt(np.maximum(1 - mach**2, 0))[:, None]
    return lift.slender_area * 2 / (1 + np.hypot(1, compressibility * lift.aspect))


def _ratio(top: Values, bottom: Values) -> Values:
    return top / np.where(bottom > 0, bottom, np.inf)
