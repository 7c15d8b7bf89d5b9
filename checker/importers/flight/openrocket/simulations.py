"""The simulations of an OpenRocket design (.ork). Their numbers are SI, but for the rod's angle."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np

from checker.importers.flight.content import Stages
from checker.importers.flight.openrocket.columns import column_named
from checker.importers.flight.openrocket.design import Rocket
from checker.importers.flight.openrocket.unpacking import parse_design
from checker.importers.flight.recording import COLUMN_LIMIT, OPENROCKET, Recording
from checker.model.problems import Location, refusal
from standards.quantities import Unavailable, Values

_CURRENT = ("uptodate", "loaded", "external")
_CONDITIONS = {"rod_length": "launchrodlength", "site_altitude": "launchaltitude", "rod_angle": "launchrodangle"}
_SUMMARY = {
    "summary_apogee": "maxaltitude",
    "summary_rod_exit_speed": "launchrodvelocity",
    "summary_landing_speed": "groundhitvelocity",
}
_NO_SERIES = "the design was saved without time series; save it with all simulated data"
# Up to 23.09 the columns have one order. These places count from that of the mass.
_KNOWN_PLACES = {"stability": 6, "mach": 7, "thrust": 9}
_FURTHER_PLACES = {"attack": -4, "cg": 5, "drag": 10}
_DESCENT = ("time", "altitude", "vertical_speed")


def read_simulations(data: bytes, path: Path, wanted: str | None) -> dict[str, Recording]:
    """The one that is wanted, or else all of them."""
    root, at = parse_design(data, path), Location(str(path))
    rocket_for = cache(lambda configuration: Rocket(next(root.iterfind("rocket"), Element("rocket")), configuration))
    chosen = _chosen(root.findall("simulations/simulation"), wanted, at)
    try:
        return {
            name: _read(element, rocket_for(element.findtext("conditions/configid", "")), at)
            for name, element in chosen.items()
        }
    except (ValueError, OverflowError) as error:
        raise refusal(at, f"it holds a damaged value ({error!s:.100}); save it again from OpenRocket") from None


def _chosen(simulations: Sequence[Element], wanted: str | None, at: Location) -> dict[str, Element]:
    """By name or, since names may repeat, by its number in OpenRocket's list."""
    if not simulations:
        raise refusal(at, "this design has no simulation; run one in OpenRocket and save the file")
    names = [_name(simulation) for simulation in simulations]
    if wanted is None:
        return dict(zip(_distinct(names), simulations, strict=True))
    numbered = {str(number): simulation for number, simulation in enumerate(simulations, 1)}
    if names.count(wanted) == 1 or wanted in numbered:
        return {wanted: simulations[names.index(wanted)] if names.count(wanted) == 1 else numbered[wanted]}
    listed = ", ".join(f"{number} '{name}'" for number, name in enumerate(names[:30], 1))
    found = f"it has {names.count(wanted)} simulations named '{wanted}'"
    raise refusal(at, f"{found}; leave `simulation` out for all, or set it to a name or a number: {listed}")


def _name(simulation: Element) -> str:
    return " ".join(simulation.findtext("name", "").split())


def _distinct(names: Sequence[str]) -> list[str]:
    is_plain = all(names) and len(set(names)) == len(names)
    return [name if is_plain else f"{number} {name}".strip() for number, name in enumerate(names, 1)]


def _finite(texts: Mapping[str, str | None]) -> dict[str, float]:
    return {name: float(text) for name, text in texts.items() if text and math.isfinite(float(text))}


def _read(simulation: Element, rocket: Rocket, at: Location) -> Recording:
    status = simulation.get("status", "unknown")
    flight = Recording(OPENROCKET, [f"OpenRocket design, simulation '{_name(simulation)}' ({status})"])
    flight.remarks += [f"motors {', '.join(rocket.motor_names)}"] if rocket.motor_names else []
    flight.remarks += [f"the part {name} is of an unknown type" for name in rocket.strange_parts]
    flight.told |= _finite(
        {name: simulation.findtext(f"conditions/{condition}") for name, condition in _CONDITIONS.items()}
    )
    if "rod_angle" in flight.told:
        flight.told["elevation"] = math.radians(90 - abs(flight.told.pop("rod_angle")))
    own, *dropped = simulation.findall("flightdata/databranch") or [Element("databranch")]
    if own.find("datapoint") is not None:
        _take_branch(flight, own, at)
        flight.told["stages"] = _stages(dropped, rocket, at) if dropped else None
        dropped_names = {element.get("name") for element in dropped}
        own_stages = [
            number
            for number, name in rocket.stages.items()
            if name not in dropped_names or number == min(rocket.stages)
        ]
    else:
        _take_summary(flight, simulation, is_staged=len(rocket.stages) > 1)
        own_stages = sorted(rocket.stages)[:1]
    flight.told |= {"staged": True} if dropped else {}
    flight.told |= {"fins": rocket.fins, "calibre": rocket.calibre}
    flight.told["design"] = rocket.design(own_stages, flight.first_of("cg"))
    # Since 22.02 every simulation that is saved without its time series has this status, whatever it had before.
    if status == "notsimulated" and "summary_apogee" in flight.told:
        flight.remarks.append("a summary does not show whether the design has changed since")
    elif status not in _CURRENT:
        flight.complaint = "is outdated" if status == "outdated" else f"has the status '{status}'"
    return flight


def _take_summary(flight: Recording, simulation: Element, *, is_staged: bool) -> None:
    flight.lacks_series(_NO_SERIES)
    flight.told |= {"staged": True} if is_staged else {}
    if (summary := simulation.find("flightdata")) is not None:
        flight.told |= _finite({name: summary.get(attribute) for name, attribute in _SUMMARY.items()})


def _take_branch(flight: Recording, branch: Element, at: Location) -> None:
    for event in branch.iterfind("event"):
        if math.isfinite(time := float(event.get("time", ""))):
            flight.add_event(event.get("type", ""), time)
    names = branch.get("types", "").split(",", COLUMN_LIMIT)
    points = [element.text or "" for element in branch.iterfind("datapoint")]
    if any(point.count(",") != len(names) - 1 for point in points):
        raise ValueError(f"a data point does not have the {len(names)} values that its branch names")
    # Backwards, so that a built-in column wins over a custom one of the same name.
    places = {
        column: place for place, event_name in reversed(list(enumerate(names))) if (column := column_named(event_name))
    }
    places = _by_their_order(places, len(names)) | places
    rows = (point.split(",") for point in points)
    table = np.array([[float(cells[place]) for place in places.values()] for cells in rows])
    flight.take_columns(dict(zip(places, table.T, strict=True)), lambda row: at)


def _by_their_order(places: Mapping[str, int], width: int) -> dict[str, int]:
    """The columns whose names are known in English only, if the others stand in OpenRocket's own order."""
    mass = places.get("mass", -1)
    further = {column: mass + offset for column, offset in _FURTHER_PLACES.items()}
    is_in_order = all(places.get(column) == mass + offset for column, offset in _KNOWN_PLACES.items())
    return further if is_in_order and all(0 <= place < width for place in further.values()) else {}


def _stages(branches: Sequence[Element], rocket: Rocket, at: Location) -> Stages | Unavailable:
    labels: list[str] = []
    pieces: list[tuple[Values, ...]] = []
    for name, branch in zip(_distinct([branch.get("name", "") for branch in branches]), branches, strict=True):
        stage = Recording(OPENROCKET, [])
        if len(branch.findall("datapoint")) > 1:
            _take_branch(stage, branch, at)
        if not all(quantity in stage.columns and np.isfinite(stage.columns[quantity]).all() for quantity in _DESCENT):
            return Unavailable(f"the flight file lacks the descent of the stage '{name}'; run the simulation again")
        # A branch may begin with a copy of the flight before its separation.
        separation = max(stage.events.get("stageseparation", [0]))
        first = max(int(np.searchsorted(stage.columns["time"], separation, "right")) - 1, 0)
        time, altitude, speed = (stage.columns[quantity][first:] for quantity in _DESCENT)
        deploys = np.zeros(len(time), bool)
        openings = stage.events.get("recoverydevicedeployment", [])
        deploys[np.maximum(np.searchsorted(time, openings, "right") - 1, 0)] = True
        canopies = rocket.canopies(name for name, called in rocket.stages.items() if called == branch.get("name"))
        setting = (canopies[-1].altitude if canopies else None) or 0
        labels += [f"{name}, t = {moment:.6g} s" for moment in time]
        pieces.append((np.full(len(time), name), time, altitude, speed, deploys, np.full(len(time), setting)))
    return Stages(tuple(labels), *map(np.concatenate, zip(*pieces, strict=True)))
