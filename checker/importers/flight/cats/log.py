"""A CATS log, as the flight computer writes it or as the Configurator exports its tables."""

import re
import struct
from pathlib import Path

import numpy as np

from checker.importers.flight.logs import log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of
from checker.model.problems import Location, refusal

_LOGGER = "CATS Vega"

# The firmware's version, then records of a time in ms, a type whose last four bits name a sensor, and a payload.
_VERSION = re.compile(rb"v?\d+\.\d+[ -~]{0,40}\0")
_RECORD = struct.Struct("<II")
_FLIGHT_INFO, _EVENT = 0x40, 0x400
_PAYLOAD_BYTES = {
    0x10: 12,
    0x20: 8,
    _FLIGHT_INFO: 12,
    0x80: 8,
    0x100: 8,
    0x200: 4,
    _EVENT: 8,
    0x800: 4,
    0x1000: 9,
    0x2000: 2,
}
_LIFT_OFF, _MAIN_DEPLOYMENT = 2, 5

# No flight lasts this many seconds. Older exports count in milliseconds.
_LONGEST_FLIGHT = 5000


def is_cats_log(data: bytes) -> bool:
    """Whether this is the binary log of a CATS flight computer."""
    start = version.end() if (version := _VERSION.match(data)) else len(data)
    return start + _RECORD.size <= len(data) and _RECORD.unpack_from(data, start)[1] & ~0xF in _PAYLOAD_BYTES


def read_cats_log(data: bytes, path: Path) -> Recording:
    """The flight in that log, with its times from lift-off."""
    place, rows, events = data.index(b"\0") + 1, [], dict[int, float]()
    while place + _RECORD.size <= len(data):
        milliseconds, record_type = _RECORD.unpack_from(data, place)
        record_type, payload = record_type & ~0xF, place + _RECORD.size
        if record_type not in _PAYLOAD_BYTES or payload + _PAYLOAD_BYTES[record_type] > len(data):
            break
        if record_type == _FLIGHT_INFO:
            rows.append((milliseconds / 1000, struct.unpack_from("<f", data, payload)[0]))
        elif record_type == _EVENT:
            events.setdefault(struct.unpack_from("<I", data, payload)[0], milliseconds / 1000)
        place = payload + _PAYLOAD_BYTES[record_type]
    if not rows:
        raise refusal(Location(str(path)), "this CATS log holds no heights; copy it from the flight computer again")
    time, height = np.array(rows).T
    start = events.get(_LIFT_OFF, time[0])
    main = events[_MAIN_DEPLOYMENT] - start if _MAIN_DEPLOYMENT in events else None
    flight = log_of(_LOGGER, time - start, height, Location(str(path)), main)
    flight.remarks += [f"its last {len(data) - place} bytes are no whole record"] if place < len(data) else []
    return flight


def _height_place(labels: list[str]) -> int | None:
    """Of flightInfo.csv or filteredDataInfo.csv."""
    keys = keys_of(labels)
    if "ts" in keys and {"height", "velocity", "acceleration"} <= set(keys):
        return keys.index("height")
    return keys.index("filteredaltitudeagl") if "ts" in keys and "filteredaltitudeagl" in keys else None


def _signs(header: Header) -> int:
    return 0 if _height_place(header.labels) is None else len(header.labels)


def _read_export(sheet: Sheet) -> Recording:
    height = _height_place(without_cut_off_row(sheet).labels)
    assert height is not None
    time = sheet.numbers(keys_of(sheet.labels).index("ts"))
    in_milliseconds = np.fmax.reduce(time) - np.fmin.reduce(time) > _LONGEST_FLIGHT
    flight = log_of(_LOGGER, time / (1000 if in_milliseconds else 1), sheet.numbers(height), sheet.header_at)
    flight.remarks += ["its times are taken as milliseconds"] if in_milliseconds else []
    return flight


CATS_EXPORT = SheetFormat(_signs, _read_export)
