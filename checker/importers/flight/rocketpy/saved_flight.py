"""A flight that RocketPy saved (.rpy). Only its numbers are read."""

import json
import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from checker.importers.flight.content import Design, with_gaps
from checker.importers.flight.recording import ROCKETPY, Recording
from checker.importers.flight.rocketpy.export import with_whole_vectors
from checker.importers.flight.rocketpy.objects import finite, guide_height, refusing_damage
from checker.model.problems import Location
from standards.quantities import Unavailable, Values

_STATE = ("time", "east", "north", "sea_altitude", "vx", "vy", "vertical_speed")
_OVER_TIME = {"stability": "stability_margin", "mach": "mach_number", "thrust": "net_thrust"}


def is_saved_flight(data: bytes) -> bool:
    """Whether this is a flight that RocketPy saved."""
    return re.match(rb"(\xef\xbb\xbf)?\s*\{", data) is not None and b'"rocketpy.simulation.flight"' in data


def read_saved_flight(data: bytes, path: Path) -> Recording:
    """The flight in that file."""
    with refusing_damage(path):
        document = json.loads(data)
        saved = document.get("simulation", document)
        flight = Recording(ROCKETPY, [f"flight saved by RocketPy {document.get('version', '')!s:.20}".strip()])
        flight.told |= {
            "rod_length": finite(saved["rail_length"]),
            "elevation": math.radians(90 - abs(90 - saved["inclination"])),
            "calibre": 2 * float(saved["rocket"]["radius"]),
            "design": _design(saved["rocket"]),
            "stability": Unavailable("the flight was saved without its stability; use include_outputs=True"),
        }
        flight.take_columns(with_whole_vectors(_columns(saved), flight), lambda _: Location(str(path)))
        _take_events(flight, saved)
    return flight


def _columns(saved: dict[str, Any]) -> dict[str, Values]:
    columns = dict(zip(_STATE, np.array(saved["solution"], float).T[: len(_STATE)], strict=True))
    time = columns["time"]
    columns["altitude"] = columns["sea_altitude"] - float(saved["env"]["elevation"])
    found = {column: _sampled(saved.get(name), time) for column, name in _OVER_TIME.items()}
    if found["thrust"] is None:
        found["thrust"] = _sampled(saved["rocket"]["motor"].get("thrust_source"), time)
    accelerations = [_sampled(saved.get(name), time) for name in ("ax", "ay", "az")]
    if all(acceleration is not None for acceleration in accelerations):
        found |= {"vertical_acceleration": accelerations[2], "acceleration": np.linalg.norm(accelerations, axis=0)}
    return columns | {name: figure for name, figure in found.items() if figure is not None}


def _sampled(function: Any, time: Values) -> Values:
    """None unless the function was saved as a table of points. Beyond them it is zero, as a motor's thrust is."""
    points = function.get("source") if isinstance(function, dict) else None
    if not isinstance(points, list) or not points:
        return None
    moments, values = np.array(points, float).T
    return values if np.array_equal(moments, time) else np.interp(time, moments, values, right=0)


def _take_events(flight: Recording, saved: dict[str, Any]) -> None:
    """An event that did not happen is saved as zero."""
    moments = [("launchrod", saved.get("out_of_rail_time")), ("apogee", saved.get("apogee_time"))]
    moments += [("recoverydevicedeployment", time) for time, _ in saved.get("parachute_events", ())]
    moments += [("groundhit", saved.get("t_final"))] if saved.get("impact_velocity") else []
    for name, time in moments:
        if moment := finite(time):
            flight.add_event(name, moment)


def _design(rocket: dict[str, Any]) -> Design:
    """It has no length, since RocketPy draws no airframe."""
    motor, parachutes = (
        rocket["motor"],
        sorted(rocket.get("parachutes", []), key=lambda parachute: float(parachute["cd_s"])),
    )
    radii = [rocket["radius"]]
    radii += [
        surface.get(name, 0)
        for surface, _ in rocket["aerodynamic_surfaces"]
        for name in ("top_radius", "bottom_radius")
    ]
    empty_mass, propellant = float(rocket["mass"]) + float(motor["dry_mass"]), _propellant_mass(motor)
    found = {
        "diameter": 2 * float(max(radii)),
        "empty_mass": empty_mass,
        "mass": propellant and empty_mass + propellant,
    }
    for buttons, position in rocket.get("rail_buttons", [])[:1]:
        forward = 1 if rocket["coordinate_system_orientation"] == "tail_to_nose" else -1
        upper = float(np.ravel(position)[-1]) + forward * buttons["buttons_distance"]
        found |= {"rail_guides": 2, "guide_height": guide_height(rocket, motor, rocket["motor_position"], upper)}
    if parachutes:  # The largest is the main one. Its trigger is a height only if it is a number.
        found |= {"main_altitude": finite(parachutes[-1]["trigger"]), "main_drag_area": finite(parachutes[-1]["cd_s"])}
        found["drogue_drag_area"] = finite(parachutes[0]["cd_s"]) if len(parachutes) == 2 else None
    return with_gaps(Design, found)


def _propellant_mass(motor: dict[str, Any]) -> float | None:
    if "propellant_initial_mass" in motor or "grain_number" not in motor or "positioned_tanks" in motor:
        return finite(motor.get("propellant_initial_mass"))
    section = math.pi * (motor["grain_outer_radius"] ** 2 - motor["grain_initial_inner_radius"] ** 2)
    return finite(motor["grain_number"] * motor["grain_density"] * motor["grain_initial_height"] * section)
