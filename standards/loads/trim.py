"""Symmetrical flight without pitch acceleration: how the wing and the tail share the load."""

from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple

import numpy as np

from standards import open_unless, solver, valid_if
from standards.loads.balance import Loadings
from standards.loads.compressibility import PointsAloft, glauert_factor
from standards.loads.flight import Airspeed, LiftSlope
from standards.loads.flight_points import FlightPoints
from standards.loads.tables import places_of, texts
from standards.quantities import (
    Acceleration,
    Angle,
    Density,
    Distance,
    Flags,
    Force,
    Labels,
    Mass,
    Moment,
    Pressure,
    Ratio,
    Series,
    Surface,
    Texts,
)

_ITERATIONS = 12
_STALL_ITERATIONS = 4
_STEP = 1e-6  # rad
_BALANCED = 1e-9  # of the weight
_STEEPEST = np.radians(45)


@dataclass(frozen=True)
class Polar:
    """The aeroplane without its tailplane, at one setting of the flaps."""

    zero_lift_angle: Angle
    lift_slope: LiftSlope
    highest_lift: Ratio
    lowest_lift: Ratio
    drag: Ratio
    induced_drag: Ratio
    moment: Ratio
    moment_slope: LiftSlope

    def steepened(self, factor: Any) -> "Polar":
        """The same at another Mach number. The stall stays at its lift coefficient."""
        return replace(
            self,
            lift_slope=factor * self.lift_slope,
            moment=factor * self.moment,
            moment_slope=factor * self.moment_slope,
        )

    def coefficients(self, angle: Any) -> tuple[Any, Any, Any, Any]:
        """Of lift, of the forces normal to and along the fuselage axis, and of the pitching moment."""
        lift = self.lift_slope * (angle - self.zero_lift_angle)
        drag = self.drag + self.induced_drag * lift**2
        cos, sin = np.cos(angle), np.sin(angle)
        return lift, lift * cos + drag * sin, drag * cos - lift * sin, self.moment + self.moment_slope * angle


class Layout(NamedTuple):
    """The reference area, chord and point of the coefficients, the tail's place, and the air and gravity."""

    area: float
    chord: float
    reference_x: float
    reference_z: float
    tail_x: float
    density: float
    gravity: float


@dataclass(frozen=True)
class TrimmedCases:
    """`normal_force`, `axial_force` and `moment` are those without the tailplane, about the centre of gravity.

    `compressibility` multiplies every slope of lift and every pitching moment.
    """

    rows: Labels
    case: Texts
    loading: Texts
    group: Texts
    point: Texts
    flaps: Flags
    speed: Series[Airspeed]
    dynamic_pressure: Series[Pressure]
    load_factor: Series[Ratio]
    mass: Series[Mass]
    x: Series[Distance]
    z: Series[Distance]
    angle_of_attack: Series[Angle]
    lift_coefficient: Series[Ratio]
    normal_force: Series[Force]
    axial_force: Series[Force]
    moment: Series[Moment]
    tail_load: Series[Force]
    compressibility: Series[Ratio]


@solver(
    reference="Parabolic polar", method="Lift and moment are straight in the angle of attack, and drag is parabolic."
)
def polar(
    zero_lift_angle: Angle,
    lift_slope: LiftSlope,
    highest_lift: Ratio,
    lowest_lift: Ratio,
    drag: Ratio,
    induced_drag: Ratio,
    moment: Ratio,
    moment_slope: LiftSlope,
) -> Polar:
    """Coefficients of the aeroplane without its tailplane."""
    return Polar(zero_lift_angle, lift_slope, highest_lift, lowest_lift, drag, induced_drag, moment, moment_slope)


@solver(
    reference="Equilibrium of normal force and pitching moment",
    method="The tail load cancels the moment about the centre of gravity. Newton's method finds the angle of attack at "
    "which it and the normal force give the load factor. On a stall line the angle is known, and the speed is found.",
)
def trimmed_cases(
    case: Labels,
    loading: Texts,
    group: Texts,
    point: Texts,
    speed: Series[Airspeed],
    load_factor: Series[Ratio],
    flaps: Flags,
    at_stall: Flags,
    loaded: Loadings,
    flaps_up: Polar,
    flaps_down: Polar,
    area: Surface,
    chord: Distance,
    reference_x: Distance,
    reference_z: Distance,
    tail_x: Distance,
    density: Density,
    gravity: Acceleration,
) -> TrimmedCases:
    """The wing's and the tail's share of the load in each case."""
    points = FlightPoints(case, loading, group, point, speed, load_factor, flaps, at_stall)
    layout = Layout(area, chord, reference_x, reference_z, tail_x, density, gravity)
    return _trimmed(points, loaded, _polar_of(flaps, flaps_up, flaps_down), layout, np.ones(len(case)))


@solver(
    reference="Equilibrium of normal force and pitching moment, with Prandtl and Glauert's rule",
    method="As without compressibility, but the slope of lift and the whole pitching moment grow with the Mach number "
    "of each point. The lift coefficient at the stall stays as it is.",
)
def trimmed_aloft(
    points: PointsAloft,
    loaded: Loadings,
    flaps_up: Polar,
    flaps_down: Polar,
    area: Surface,
    chord: Distance,
    reference_x: Distance,
    reference_z: Distance,
    tail_x: Distance,
    density: Density,
    gravity: Acceleration,
) -> TrimmedCases:
    """The wing's and the tail's share of the load in each case, at its Mach number."""
    layout = Layout(area, chord, reference_x, reference_z, tail_x, density, gravity)
    air, speed = _polar_of(points.flaps, flaps_up, flaps_down), points.speed
    # On a stall line the speed, and so the Mach number, is a result.
    for _ in range(_STALL_ITERATIONS):
        factor = glauert_factor(speed / points.sonic_speed, points.coefficient_mach)
        cases = _trimmed(points, loaded, air.steepened(factor), layout, factor)
        speed = cases.speed
    return cases


def _polar_of(flaps: Any, flaps_up: Polar, flaps_down: Polar) -> Polar:
    return Polar(
        *(np.where(flaps, getattr(flaps_down, field.name), getattr(flaps_up, field.name)) for field in fields(Polar))
    )


def _trimmed(points: FlightPoints, loaded: Loadings, air: Polar, layout: Layout, compressibility: Any) -> TrimmedCases:
    area, chord, reference_x, reference_z, tail_x, density, gravity = layout
    case, speed, load_factor, at_stall = points.rows, points.speed, points.load_factor, points.at_stall
    at = places_of(points.loading, loaded.rows, "loading")
    mass, x, z = loaded.mass[at], loaded.x[at], loaded.z[at]
    open_unless(tail_x > np.maximum(x, reference_x) + chord / 2, "the method needs a tailplane behind the wing")

    def about_centre(angle: Any) -> Any:
        _, normal, axial, moment = air.coefficients(angle)
        return moment * chord + normal * (x - reference_x) - axial * (z - reference_z)

    def carried(angle: Any) -> Any:
        return air.coefficients(angle)[1] + about_centre(angle) / (tail_x - x)

    load, pressure = load_factor * mass * gravity, density * speed**2 / 2
    stall = air.zero_lift_angle + np.where(load > 0, air.highest_lift, air.lowest_lift) / air.lift_slope
    stall_pressure = load / (area * carried(stall))
    pressure = np.where(at_stall & (stall_pressure > 0), np.minimum(stall_pressure, pressure), pressure)

    wanted = load / (pressure * area)
    angle = air.zero_lift_angle + wanted / air.lift_slope
    for _ in range(_ITERATIONS):
        slope = (carried(angle + _STEP) - carried(angle - _STEP)) / (2 * _STEP)
        angle = np.clip(angle + (wanted - carried(angle)) / slope, -_STEEPEST, _STEEPEST)
    force = pressure * area
    unbalanced = np.abs(force * carried(angle) - load) > _BALANCED * mass * gravity
    valid_if(~unbalanced, f"no angle of attack trims the case '{case[unbalanced.argmax()]}'")

    lift, normal, axial, _ = air.coefficients(angle)
    moment = force * about_centre(angle)
    return TrimmedCases(
        tuple(case), texts(case), points.loading, points.group, points.point, points.flaps,
        np.sqrt(2 * pressure / density), pressure, load_factor, mass, x, z, angle, lift, force * normal, force * axial,
        moment, moment / (tail_x - x), compressibility,
    )  # fmt: skip
