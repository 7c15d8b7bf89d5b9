"""The table that RASAero II exports from a flight. It has no events, and its stages follow each other."""

from checker.importers.flight.events import take_events
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import key_of, keys_of

_COLUMNS = {
    "time": "time", "machnumber": "mach", "thrust": "thrust", "weight": "mass", "stabilitymargin": "stability",
    "accel": "acceleration", "accelv": "vertical_acceleration", "velocity": "speed", "velv": "vertical_speed",
    "altitude": "altitude", "distance": "lateral_distance", "mach": "mach", "velr": "speed", "accelr": "acceleration",
}  # fmt: skip


def _signs(header: Header) -> int:
    names = set(keys_of(header.labels))
    return len(names) + 1 if "time" in names and names & {"stagetime", "velv", "accelv"} else 0


def _read(sheet: Sheet) -> Recording:
    flight = Recording("RASAero II", [f"RASAero II export, {len(sheet.rows)} rows"])
    flight.take_columns(sheet.named_columns(lambda name: _COLUMNS.get(key_of(name)), flight), sheet.locate)
    take_events(sheet, flight)
    return flight


RASAERO_EXPORT = SheetFormat(_signs, _read)
