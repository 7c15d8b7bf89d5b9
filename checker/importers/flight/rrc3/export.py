"""The table that mDACS exports. It seldom states its units, and its last rows leave cells out."""

import numpy as np

from checker.importers.flight.logs import first_time, height_from, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of, name_and_unit
from checker.model.problems import refusal
from checker.model.units import UnitError

_NAMES = ["time", "altitude", "pressure", "velocity", "temperature", "events", "voltages"]
# Feet and metres differ far more than a day's air can differ from the standard atmosphere.
_AGREEMENT = 0.25


def _signs(header: Header) -> int:
    """Its three constant columns, with one that only it names so, or else in its order and with no other."""
    names = list(dict.fromkeys(keys_of(header.labels)))
    is_plain = names[:4] == _NAMES[:4] and set(names) <= set(_NAMES)
    return len(header.labels) + 1 if is_plain or {*_NAMES[:3], "events", "voltages"} <= set(names) else 0


def _read(sheet: Sheet) -> Recording:
    names = keys_of(without_cut_off_row(sheet).labels)
    at_time, at_altitude, at_pressure = map(names.index, _NAMES[:3])
    units = [name_and_unit(label)[1] for label in sheet.labels]
    altitude_unit = units[at_altitude]
    try:
        time = sheet.in_si(at_time, "time", units[at_time] or "s")
        pressure = sheet.in_si(at_pressure, "pressure", units[at_pressure] or "mbar")
        candidates = [altitude_unit] if altitude_unit else ["ft", "m"]
        readings = {candidate: sheet.in_si(at_altitude, "altitude", candidate) for candidate in candidates}
    except UnitError as error:
        raise refusal(sheet.header_at, f"{error}; export the flight again") from None
    climb = _top(height_from(pressure))
    unit = next((unit for unit, reading in readings.items() if abs(_top(reading) - climb) <= _AGREEMENT * climb), None)
    mend = "map the columns that are right on the flight, with `columns` and `units`"
    if unit is None and not altitude_unit:
        raise refusal(sheet.header_at, f"its altitude does not agree with its pressure, so its unit is unsure; {mend}")
    main = first_time(time, ["".join(cells) for cells in sheet.rows], "main")
    flight = log_of("RRC3", time, readings[unit or altitude_unit], sheet.header_at, main)
    flight.remarks += [] if altitude_unit else [f"its pressure shows that the altitude is in {unit}"]
    if unit is None:
        times = climb / _top(readings[altitude_unit])
        flight.contradiction = f"the pressure shows {times:.2g} times the height that the altitude states; {mend}"
    return flight


def _top(heights: np.ndarray) -> float:
    """Near the apogee, but below any spike or corrupt row."""
    known = heights[np.isfinite(heights)]
    return float(np.percentile(known, 95)) if known.size else np.nan


RRC3_EXPORT = SheetFormat(_signs, _read)
