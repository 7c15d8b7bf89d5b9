"""The speeds and load factors at which each loading is trimmed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from standards import solver
from standards.loads.balance import Loadings
from standards.loads.flight import Airspeed
from standards.loads.tables import texts
from standards.quantities import Distance, Flags, Labels, Mass, Ratio, Series, Texts


@dataclass(frozen=True)
class Conditions:
    rows: Labels
    loading: Texts
    mass: Series[Mass]
    altitude: Series[Distance]


@dataclass(frozen=True)
class FlightPoints:
    """A point `at_stall` lies where the stall line meets its load factor, but at no more than its speed."""

    rows: Labels
    loading: Texts
    group: Texts
    point: Texts
    speed: Series[Airspeed]
    load_factor: Series[Ratio]
    flaps: Flags
    at_stall: Flags


class _Point(NamedTuple):
    speed: float
    load_factor: float
    flaps: bool = False
    at_stall: bool = False


@solver(reference="Bookkeeping", method="Pairs each loading with each altitude.")
def loading_conditions(loaded: Loadings, names: Labels, altitudes: Series[Distance]) -> Conditions:
    """The loadings and altitudes at which gusts are met."""
    rows, count = tuple(f"{loading} / {name}" for loading in loaded.rows for name in names), len(altitudes)
    return Conditions(
        rows, loaded.loading.repeat(count), loaded.mass.repeat(count), np.tile(altitudes, len(loaded.rows))
    )


@solver(reference="Design speeds", method="Each loading at each design speed. A flap speed of 0 is left out.")
def steady_points(
    loaded: Loadings,
    load_factor: Ratio,
    manoeuvring_speed: Airspeed,
    cruise_speed: Airspeed,
    dive_speed: Airspeed,
    flap_speed: Airspeed,
) -> FlightPoints:
    """Flight at one load factor, from which a gust or a control movement starts."""
    speeds = {"VA": manoeuvring_speed, "VC": cruise_speed, "VD": dive_speed, "VF": flap_speed}
    points = {name: _Point(speed, load_factor, flaps=name == "VF") for name, speed in speeds.items() if speed}
    return _for_each(loaded, "level", points)


@solver(
    reference="14 CFR 23.333(b)",
    method="A and G are where the stall lines meet the limit load factors. VA, C and D have the positive limit at the "
    "design speeds. F is where the negative limit ends, and E is at the dive speed.",
)
def manoeuvre_points(
    loaded: Loadings,
    positive: Ratio,
    negative: Ratio,
    dive_negative: Ratio,
    manoeuvring_speed: Airspeed,
    cruise_speed: Airspeed,
    negative_until: Airspeed,
    dive_speed: Airspeed,
) -> FlightPoints:
    """Corners of the manoeuvring envelope with the flaps up."""
    points = {
        "A": _Point(dive_speed, positive, at_stall=True),
        "VA": _Point(manoeuvring_speed, positive),
        "C": _Point(cruise_speed, positive),
        "D": _Point(dive_speed, positive),
        "E": _Point(dive_speed, dive_negative),
        "F": _Point(negative_until, negative),
        "G": _Point(negative_until, negative, at_stall=True),
    }
    return _for_each(loaded, "manoeuvre", points)


@solver(reference="14 CFR 23.345", method="The load factor on the stall line and at the flap speed, and none there.")
def flap_points(loaded: Loadings, positive: Ratio, flap_speed: Airspeed) -> FlightPoints:
    """Corners of the manoeuvring envelope with the flaps down."""
    points = {
        "stall": _Point(flap_speed, positive, flaps=True, at_stall=True),
        "VF": _Point(flap_speed, positive, flaps=True),
        "unloaded": _Point(flap_speed, 0, flaps=True),
    }
    return _for_each(loaded, "flaps", points)


@solver(reference="14 CFR 23.333(c)", method="Names the two load factors of each loading and altitude as points.")
def gust_points(
    conditions: Conditions, speed: Series[Airspeed], upward: Series[Ratio], downward: Series[Ratio], flaps: bool
) -> FlightPoints:
    """Corners of the gust envelope at one design speed."""
    rows = tuple(f"{row} / {way}" for row in conditions.rows for way in ("up", "down"))
    count = len(rows)
    return FlightPoints(
        rows, conditions.loading.repeat(2), texts(["flaps" if flaps else "gust"] * count),
        texts(["up", "down"] * len(conditions.rows)), np.broadcast_to(speed, count // 2).repeat(2),
        np.column_stack([upward, downward]).ravel(), np.full(count, flaps), np.full(count, False),
    )  # fmt: skip


def _for_each(loaded: Loadings, group: str, points: Mapping[str, _Point]) -> FlightPoints:
    rows, count = tuple(f"{loading} / {name}" for loading in loaded.rows for name in points), len(loaded.rows)
    columns = (np.tile(column, count) for column in zip(*points.values(), strict=True))
    names = np.tile(texts(points), count)
    return FlightPoints(rows, loaded.loading.repeat(len(points)), texts([group] * len(rows)), names, *columns)
