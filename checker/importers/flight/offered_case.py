"""The case that a flight file is checked in when there is no other, and the inputs that the file answers."""

from collections.abc import Sequence
from pathlib import Path

from checker.importers import Offer
from checker.importers.flight.content import FlightData
from checker.importers.flight.offered_structure import structure_of
from standards.quantities import Unavailable

# The inputs that each field of a file answers.
_ANSWERS = {
    "design.length": ("rocket.length",),
    "design.diameter": ("rocket.diameter",),
    "design.mass": ("flight.mass", "rocket.mass", "rocket.empty_mass"),
    "design.payload_mass": ("rocket.payload_mass",),
    "design.couplers": ("rocket.has_couplers", "rocket.couplers"),
    "design.rail_guides": ("rocket.rail_guides",),
    "design.guide_height": ("flight.effective_rail_length",),
    "design.air_start": ("rocket.air_start",),
    "design.main_altitude": ("flight.main_altitude_setting",),
    "fins": ("flight.fins",),
    "fins.shear_modulus": ("flight.fin_shear_modulus",),
    "mass": ("flight.mass", "rocket.mass", "rocket.empty_mass"),
    "thrust": ("flight.motor_impulse", "rocket.thrust"),
    "acceleration": ("rocket.parachute_deceleration",),
    "elevation": ("flight.rail_elevation",),
    "lateral_distance": ("flight.rail_elevation",),
    "site_altitude": ("flight.site_altitude",),
    "pressure": ("flight.site_altitude",),
    "deployment_count": ("flight.drogue_delay",),
    "staged": ("flight.staged",),
}
_NEEDLESS = ("flight.columns", "flight.units", "flight.simulated", "flight.flights")


def offer_of(path: Path, flights: Sequence[FlightData]) -> Offer:
    """The case for these flights of one file or folder."""
    answered = {*_NEEDLESS}
    answered |= {
        input_name
        for field, inputs in _ANSWERS.items()
        for input_name in inputs
        if all(_has(one, field) for one in flights)
    }
    if len(flights) == 1:
        answered.add("flight.simulation")
    if all(_has(flight, "deployment_count") and flight.deployment_count <= 2 for flight in flights):
        answered.add("flight.main_deployment")
    items: dict[str, dict[str, str | Path]] = {"flight": {"kind": "flight", "data": path}}
    if not any(_has(flight, "logger") for flight in flights):
        items["rocket"] = {"kind": "rocket", "flight": "flight"}
        answered.add("flight.predicted")
    further, drawn = (
        structure_of(flights[0].design) if "rocket" in items and _has(flights[0], "design") else ({}, set())
    )
    return Offer(("euroc", "practice"), items, frozenset(answered | drawn), further)


def _has(record: object, field: str) -> bool:
    name, _, rest = field.partition(".")
    value = getattr(record, name)
    return not isinstance(value, Unavailable) and (not rest or _has(value, rest))
