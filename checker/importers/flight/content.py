"""What expressions can use of a flight file. Any field may be `Unavailable`."""

from dataclasses import dataclass, fields
from typing import Any, TypeVar

from standards.quantities import (
    Acceleration,
    Angle,
    Area,
    Count,
    Distance,
    Flags,
    Force,
    Labels,
    Length,
    Mass,
    Pressure,
    Ratio,
    Series,
    Speed,
    Stress,
    Surface,
    Texts,
    Time,
    Unavailable,
)
from standards.rocketry.airframe import Masses, Motors, Shapes

_Record = TypeVar("_Record")


@dataclass(frozen=True)
class Fins:
    """One fin of each set. `centroid` lies behind the root's leading edge."""

    rows: Labels
    root_chord: Series[Length]
    span: Series[Length]
    thickness: Series[Length]
    area: Series[Area]
    centroid: Series[Length]
    material: Texts
    shear_modulus: Series[Stress]


@dataclass(frozen=True)
class Couplers:
    """How far a coupling tube or a shoulder reaches on each side of a joint."""

    rows: Labels
    place: Texts
    forward: Series[Length]
    aft: Series[Length]


@dataclass(frozen=True)
class Parts:
    """The load-bearing parts. `material` is an option of a rocket's `materials`, or else `unknown`."""

    rows: Labels
    material: Texts


@dataclass(frozen=True)
class Outline:
    """Straight lines that draw the rocket from the side."""

    rows: Labels
    x: Series[Distance]
    y: Series[Distance]
    x2: Series[Distance]
    y2: Series[Distance]


@dataclass(frozen=True)
class Design:
    """The rocket in the configuration flown. `guide_height` is from the tail to the guide that leaves the rail."""

    length: Distance
    diameter: Length
    mass: Mass
    empty_mass: Mass
    payload_mass: Mass
    parts: Parts
    couplers: Couplers
    rail_guides: Count
    guide_height: Distance
    air_start: bool
    hybrid_motor: bool
    main_altitude: Distance
    main_drag_area: Surface
    drogue_drag_area: Surface
    main_diameter: Distance
    drogue_diameter: Distance
    guides: Series[Distance]
    shapes: Shapes
    masses: Masses
    motors: Motors
    outline: Outline


@dataclass(frozen=True)
class Stages:
    """The rows of each dropped stage, one stage after the other. `main_setting` is 0 where no height is set."""

    rows: Labels
    stage: Texts
    time: Series[Time]
    altitude: Series[Distance]
    vertical_speed: Series[Speed]
    deploys: Flags
    main_setting: Series[Distance]


@dataclass(frozen=True)
class Runs:
    """One row for each flight of a Monte Carlo study."""

    rows: Labels
    apogee: Series[Distance]
    rail_exit_speed: Series[Speed]
    rail_exit_stability: Series[Ratio]
    landing_rate: Series[Speed]
    landing_east: Series[Distance]
    landing_north: Series[Distance]


@dataclass(frozen=True)
class FlightData:
    rows: Labels
    program: str
    staged: bool

    time: Series[Time]
    altitude: Series[Distance]
    lateral_distance: Series[Distance]
    east: Series[Distance]
    north: Series[Distance]
    vertical_speed: Series[Speed]
    speed: Series[Speed]
    vertical_acceleration: Series[Acceleration]
    acceleration: Series[Acceleration]
    stability: Series[Ratio]
    mass: Series[Mass]
    thrust: Series[Force]
    mach: Series[Ratio]
    pressure: Series[Pressure]
    speed_of_sound: Series[Speed]
    cg: Series[Distance]
    motor_mass: Series[Mass]
    drag: Series[Force]
    attack: Series[Angle]

    rod_exit_time: Time
    apogee_time: Time
    deployment_times: Series[Time]
    deployment_count: Count

    rod_length: Distance
    elevation: Angle
    site_altitude: Distance
    calibre: Length  # in which the stability margin is counted
    fins: Fins
    design: Design
    stages: Stages

    # Only for a design that was saved without its time series.
    summary_apogee: Distance
    summary_rod_exit_speed: Speed
    summary_landing_speed: Speed

    # Only for a Monte Carlo study.
    runs: Runs

    # Only for the log of a real flight. Its marks say when a charge was fired, not that a parachute opened.
    logger: str
    main_mark: Time


def with_gaps(record: type[_Record], found: dict[str, Any]) -> _Record:
    """The record, in which each field that was not found says so."""
    names = [field.name for field in fields(record)]  # type: ignore[arg-type]
    return record(**{name: untold(name) if found.get(name) is None else found[name] for name in names})


def untold(name: str) -> Unavailable:
    """The gap for a field that the file does not have."""
    return Unavailable(f"the flight file does not record the {name.replace('_', ' ')}")
