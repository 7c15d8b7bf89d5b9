"""The low-rate log of a Blue Raven, as its app exports it or as it sends it over USB."""

import re
from pathlib import Path

import numpy as np

from checker.importers.flight.logs import first_flag, height_from, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of, name_and_unit
from checker.model.problems import Location, refusal
from checker.model.units import UnitError
from checker.reading.text import encoding_of

_LOGGER = "Blue Raven"
_FRAME = "@ LOG_LOW"
# The time of day, a counter, and then the temperature and the pressure.
_LINE = re.compile(rf"{_FRAME}[ \d]{{1,40}} (\d\d?):(\d\d):(\d\d\.\d+) +\d+ +Bo: +-?\d+ +(\d{{1,6}}) +V:")
_PASCALS_PER_COUNT, _DAY = 101325 / 50000, 86400
_HEAD_BYTES = 2**15


def is_raven_download(data: bytes) -> bool:
    """Whether this is the text that a terminal captured."""
    return _FRAME.encode() in data[:_HEAD_BYTES].replace(b"\0", b"")


def read_raven_download(data: bytes, path: Path) -> Recording:
    """The flight in that text. Its marks are not read, since sources differ on which bit is the main charge."""
    text, at = data.decode(encoding_of(data) or "utf-8", errors="replace"), Location(str(path))
    rows = _LINE.findall(text)
    if not rows:
        raise refusal(at, "no line of this Blue Raven log has a time and a pressure; export its CSV from the app")
    hours, minutes, seconds, counts = np.array(rows, float).T
    clock = np.unwrap(3600 * hours + 60 * minutes + seconds, period=_DAY)
    flight = log_of(_LOGGER, clock - clock[0], height_from(counts * _PASCALS_PER_COUNT), at)
    flight.remarks.append("the marks of its charges are read only from the app's CSV")
    if damaged := text.count(_FRAME) - len(rows):
        flight.remarks.append(f"{damaged} damaged lines are not read")
    return flight


def _signs(header: Header) -> int:
    return len(header.labels) if {"flighttime", "baroaltitudeagl"} <= set(keys_of(header.labels)) else 0


def _read_export(sheet: Sheet) -> Recording:
    names = keys_of(without_cut_off_row(sheet).labels)
    time, place = sheet.numbers(names.index("flighttime")), names.index("baroaltitudeagl")
    try:
        altitude = sheet.in_si(place, "altitude", name_and_unit(sheet.labels[place])[1])
    except UnitError as error:
        raise refusal(sheet.header_at, f"the column '{sheet.labels[place]}': {error}; export it again") from None
    main = first_flag(time, sheet.numbers(names.index("mainfired"))) if "mainfired" in names else None
    # The app may write a part of the flight twice.
    once = np.sort(np.unique(np.column_stack([time, altitude]), axis=0, return_index=True)[1])
    return log_of(_LOGGER, time[once], altitude[once], sheet.header_at, main)


BLUE_RAVEN_EXPORT = SheetFormat(_signs, _read_export)
