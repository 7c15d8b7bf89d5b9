"""The corners of a flight envelope, and its outline for the V-n diagram."""

from dataclasses import dataclass

import numpy as np

from standards import solver, valid_if
from standards.loads.flight import Airspeed
from standards.quantities import Angle, Distance, Flags, Labels, Mass, Ratio, Series, Texts

_POINTS_ON_A_STALL_LINE = 25
_ANGLES = "The angle of attack follows from a straight lift curve."


@dataclass(frozen=True)
class FlightConditions:
    mass: Series[Mass]
    altitude: Series[Distance]


@dataclass(frozen=True)
class Corners:
    rows: Labels
    point: Texts
    speed: Series[Airspeed]
    load_factor: Series[Ratio]
    angle_of_attack: Series[Angle]
    mass: Series[Mass]
    point_a: Flags
    gust: Flags


@dataclass(frozen=True)
class Outline:
    speed: Series[Airspeed]
    load_factor: Series[Ratio]


@dataclass(frozen=True)
class _Wing:
    """One setting of the flaps, at one mass."""

    mass: float
    stall_speed: float
    zero_lift_angle: float
    stall_angle: float

    def corners(
        self, points: dict[str, tuple[float, float]], point_a: str | None = None, *, gust: bool = False
    ) -> Corners:
        speed, load_factor = np.transpose(list(points.values()))
        share_of_stall = load_factor * (self.stall_speed / speed) ** 2
        angle = self.zero_lift_angle + (self.stall_angle - self.zero_lift_angle) * share_of_stall
        names, count = tuple(points), len(points)
        is_a = [name == point_a for name in names]
        return Corners(names, names, speed, load_factor, angle, np.full(count, self.mass), is_a, [gust] * count)


@solver(reference="Bookkeeping", method="Pairs a mass with each altitude.")
def flight_conditions(mass: Mass, altitudes: Series[Distance]) -> FlightConditions:
    """The masses and altitudes at which gusts are met."""
    return FlightConditions(np.full(len(altitudes), mass), altitudes)


@solver(
    reference="14 CFR 23.333(b)",
    method="A and G are where the stall lines meet the limit load factors. D and E are at the dive speed. "
    f"From F the negative limit runs straight to E. No corner lies beyond a stall line. {_ANGLES}",
)
def manoeuvre_corners(
    mass: Mass,
    stall_speed: Airspeed,
    zero_lift_angle: Angle,
    stall_angle: Angle,
    inverted_stall_speed: Airspeed,
    positive: Ratio,
    negative: Ratio,
    negative_until: Airspeed,
    dive_negative: Ratio,
    dive_speed: Airspeed,
) -> Corners:
    """Corners of the manoeuvring envelope with the flaps up."""
    valid_if(stall_speed * np.sqrt(positive) <= dive_speed, "the wing must reach its load factor by the dive speed")
    valid_if(negative_until < dive_speed, "the dive speed must exceed the speed up to which the negative limit holds")

    def lowest_at(speed: float) -> tuple[float, float]:
        limit = float(np.interp(speed, [negative_until, dive_speed], [negative, dive_negative]))
        return speed, max(limit, -((speed / inverted_stall_speed) ** 2))

    inverted_corner = inverted_stall_speed * np.sqrt(-negative)
    if inverted_corner > negative_until:
        # The stall line meets the limit on its slope: a root of (V / VS)² + slope · V + intercept = 0.
        slope = (dive_negative - negative) / (dive_speed - negative_until)
        half_rise, intercept = slope * inverted_stall_speed / 2, negative - slope * negative_until
        inverted_corner = min(inverted_stall_speed * (np.sqrt(half_rise**2 - intercept) - half_rise), dive_speed)
    points = {
        "A": (stall_speed * np.sqrt(positive), positive),
        "D": (dive_speed, positive),
        "E": lowest_at(dive_speed),
        "F": lowest_at(max(negative_until, inverted_corner)),
        "G": lowest_at(inverted_corner),
    }
    return _Wing(mass, stall_speed, zero_lift_angle, stall_angle).corners(points, point_a="A")


@solver(
    reference="14 CFR 23.345",
    method=f"The load factor is reached on the stall line, and holds up to the flap speed. {_ANGLES}",
)
def flap_corners(
    mass: Mass,
    stall_speed: Airspeed,
    zero_lift_angle: Angle,
    stall_angle: Angle,
    positive: Ratio,
    flap_speed: Airspeed,
) -> Corners:
    """Corners of the manoeuvring envelope with the flaps down."""
    reached = min(positive, (flap_speed / stall_speed) ** 2)
    points = {"stall": (stall_speed * np.sqrt(reached), reached), "VF": (flap_speed, reached)}
    return _Wing(mass, stall_speed, zero_lift_angle, stall_angle).corners(points)


@solver(reference="14 CFR 23.333(c)", method=f"Names the two load factors at a speed as corners. {_ANGLES}")
def gust_corners(
    mass: Mass,
    stall_speed: Airspeed,
    zero_lift_angle: Angle,
    stall_angle: Angle,
    speed: Airspeed,
    upward: Ratio,
    downward: Ratio,
) -> Corners:
    """Corners of the gust envelope at one design speed."""
    points = {"up": (speed, upward), "down": (speed, downward)}
    return _Wing(mass, stall_speed, zero_lift_angle, stall_angle).corners(points, gust=True)


@solver(
    reference="V-n diagram",
    method="Follows a parabola from the origin to the first corner, straight lines to the last, and a parabola back.",
)
def manoeuvre_outline(speeds: Series[Airspeed], load_factors: Series[Ratio]) -> Outline:
    """Closed outline of a manoeuvring envelope whose first and last corners lie on the stall lines."""
    # Two equal masses bring the same corners twice.
    speeds, load_factors = np.transpose(list(dict.fromkeys(zip(speeds, load_factors, strict=True))))
    out = np.linspace(0, 1, _POINTS_ON_A_STALL_LINE)[:-1]
    back = out[::-1]
    return Outline(
        np.concatenate([speeds[0] * out, speeds, speeds[-1] * back]),
        np.concatenate([load_factors[0] * out**2, load_factors, load_factors[-1] * back**2]),
    )


@solver(reference="V-n diagram", method="Joins level flight at no speed to the extreme load factors at each speed.")
def gust_outline(speeds: Series[Airspeed], load_factors: Series[Ratio]) -> Outline:
    """Closed outline of the gust envelope over all masses and altitudes."""
    distinct = np.unique(speeds)
    highest = [load_factors[speeds == speed].max() for speed in distinct]
    lowest = [load_factors[speeds == speed].min() for speed in distinct]
    return Outline(np.array([0, *distinct, *distinct[::-1], 0]), np.array([1, *highest, *lowest[::-1], 1]))
