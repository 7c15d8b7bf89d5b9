"""A CSV export of RocketPy. It gives components, and its Z is above sea level."""

import numpy as np

from checker.importers.flight.events import take_events
from checker.importers.flight.openrocket.columns import column_named
from checker.importers.flight.recording import ROCKETPY, Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import key_of, keys_of
from standards.quantities import Unavailable, Values

# No other program has the first names. The second are its own only in a header that is a comment, as it writes it.
_OWN = {
    "Speed - Velocity Magnitude": "speed", "Acceleration Magnitude": "acceleration", "Net Thrust": "thrust",
    "Stability Margin": "stability", "Static Margin": "static_margin", "Vz": "vertical_speed",
}  # fmt: skip
_USUAL = {
    "X": "east", "Y": "north", "Z": "sea_altitude", "Vx": "vx", "Vy": "vy", "Altitude AGL": "altitude",
    "Az": "vertical_acceleration", "Pressure": "pressure",
}  # fmt: skip
_COLUMNS = {key_of(name): column for name, column in (_OWN | _USUAL).items()}

# The default export leaves the three velocities out of its header.
_DEFAULT_NAMES = ["time", "x", "y", "z", "e0", "e1", "e2", "e3", "w1", "w2", "w3"]
_RESTING_SPEED = 1  # m/s: an export at even steps is interpolated, so it may not start at exactly 0
_VELOCITIES = ["Vx (m/s)", "Vy (m/s)", "Vz (m/s)"]


def _column_named(name: str) -> str | None:
    """Its other names are OpenRocket's too, as are those of the columns that teams add by script."""
    return _COLUMNS.get(key_of(name)) or column_named(name)


def _signs(header: Header) -> int:
    keys = keys_of(header.labels)
    telling = map(key_of, _OWN | _USUAL if header.is_comment or keys == _DEFAULT_NAMES else _OWN)
    has_its_time = "time(s)" in (label.lower().replace(" ", "") for label in header.labels)
    return sum(_column_named(key) is not None for key in keys) if has_its_time and set(telling) & set(keys) else 0


def _read(sheet: Sheet) -> Recording:
    flight = Recording(ROCKETPY, [f"RocketPy export, {len(sheet.rows)} rows"])
    if keys_of(sheet.labels) == _DEFAULT_NAMES and sheet.filled(0) == len(sheet.labels) + len(_VELOCITIES):
        sheet.labels[4:4] = _VELOCITIES
        flight.remarks.append("columns 5 to 7 are the velocities that the default header leaves out")
    columns = sheet.named_columns(_column_named, flight)
    flight.take_columns(with_whole_vectors(columns, flight), sheet.locate)
    take_events(sheet, flight)
    return flight


def _starts_on_pad(start: dict[str, Values]) -> bool:
    """An upper stage may be started in the air, with its clock at zero."""
    is_moving = any(abs(start.get(name, 0)) > _RESTING_SPEED for name in ("speed", "vertical_speed"))
    return bool(start.get("time") == 0 and not is_moving)


def with_whole_vectors(columns: dict[str, Values], flight: Recording) -> dict[str, Values]:
    """The columns, with the height above the pad, the distance and the speed where their parts give them."""
    whole, start = {}, {name: values[0] for name, values in columns.items()}
    if {"sea_altitude", "altitude"} <= columns.keys():
        flight.told |= {"site_altitude": site} if np.isfinite(site := start["sea_altitude"] - start["altitude"]) else {}
    elif _starts_on_pad(start) and np.isfinite(site := start.get("sea_altitude", np.nan)):
        flight.told["site_altitude"], whole["altitude"] = site, columns["sea_altitude"] - site
        flight.remarks.append("the altitude is Z less its first value")
    if {"east", "north"} <= columns.keys():
        whole["lateral_distance"] = np.hypot(columns["east"] - start["east"], columns["north"] - start["north"])
    if {"vx", "vy", "vertical_speed"} <= columns.keys():
        whole["speed"] = np.hypot(np.hypot(columns["vx"], columns["vy"]), columns["vertical_speed"])
    if "static_margin" in columns:
        flight.told["stability"] = Unavailable("RocketPy's static margin holds at Mach 0 only; export stability_margin")
    return whole | columns


ROCKETPY_EXPORT = SheetFormat(_signs, _read)
