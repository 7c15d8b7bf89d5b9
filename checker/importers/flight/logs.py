"""What the logs of all flight computers share: rows that may be lost or cut off, and an altitude from pressure."""

import numpy as np

from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Sheet
from checker.model.problems import Location, refusal
from standards.loads.atmosphere import pressure_altitude
from standards.quantities import Unavailable, Values

# A log with a larger share of rows that are blank or out of order is not one flight.
_MOST_DROPPED = 0.1
# Further than this share of the apogee from zero, an altitude cannot be the height above the pad.
_NEAR_PAD = 0.05
_PAD_ROWS = 5
# Drag only shortens a coast. One that takes this many times as long as in a vacuum has heights in a larger unit.
_SLOWEST_COAST, _COAST_FROM, _COAST_TO = 1.35, 0.7, 0.95
_GRAVITY = 9.80665


def without_cut_off_row(sheet: Sheet) -> Sheet:
    """A logger that loses power stops in mid-row, where a number may lack its last digits."""
    if len(sheet.rows) > 1 and sheet.filled(-1) < sheet.filled(-2):
        del sheet.rows[-1], sheet.lines[-1]
    return sheet


def first_time(time: Values, texts: list[str], word: str) -> float | None:
    """When a column of states or events first holds the word."""
    return next(
        (moment for moment, text in zip(time, texts, strict=True) if word in text.lower() and np.isfinite(moment)), None
    )


def first_flag(time: Values, flags: Values) -> float | None:
    """When a column of marks is first set."""
    marked = time[np.isfinite(time) & (flags > 0)]
    return float(marked[0]) if marked.size else None


def doubting_feet(flight: Recording) -> Recording:
    """The log of an altimeter that names no unit, with a doubt if its coast is too slow for heights in feet."""
    time, altitude = flight.columns["time"], flight.columns["altitude"]
    top = max(float(np.percentile(altitude, 99)), 0)
    start, end = (time[np.argmax(altitude >= share * top)] for share in (_COAST_FROM, _COAST_TO))
    in_vacuum = np.sqrt(2 * top / _GRAVITY) * (np.sqrt(1 - _COAST_FROM) - np.sqrt(1 - _COAST_TO))
    if end - start > _SLOWEST_COAST * in_vacuum:
        flight.contradiction = "the climb is too slow for heights in feet; map them with `columns` and `units`"
    return flight


def above_pad(sea_altitude: Values) -> Values:
    """The altitude less that of the first rows."""
    known = sea_altitude[np.isfinite(sea_altitude)]
    return sea_altitude - (np.median(known[:_PAD_ROWS]) if known.size else 0)


def height_from(pressure: Values) -> Values:
    """The height above the first rows, in the standard atmosphere."""
    return above_pad(pressure_altitude(np.where(pressure > 0, pressure, np.nan)))


def log_of(logger: str, time: Values, altitude: Values, at: Location, main_mark: float | None = None) -> Recording:
    """`altitude` is the height above the pad. The logger's own speeds are not used: each filters them its own way."""
    usable = np.isfinite(time) & np.isfinite(altitude)
    usable &= time >= np.maximum.accumulate(np.where(usable, time, -np.inf))
    if len(rows := np.flatnonzero(usable)) > _PAD_ROWS:  # a last row long after all the others is corrupt, or a total
        usable[rows[-1]] = time[rows[-1]] - time[rows[-2]] <= time[rows[-2]] - time[rows[0]]
    dropped = len(time) - int(usable.sum())
    if dropped > _MOST_DROPPED * len(time) or usable.sum() < 2:
        found = f"{dropped} of its {len(time)} rows lack a time or an altitude, or run backwards"
        raise refusal(at, f"{found}; export one whole flight, unsorted")
    time, altitude = time[usable], altitude[usable]
    start, end = np.median(altitude[:_PAD_ROWS]), np.median(altitude[-_PAD_ROWS:])
    if min(abs(start), abs(end), start) > _NEAR_PAD * altitude.max() or end < -2 * _NEAR_PAD * altitude.max():
        mend = "export the flight from the pad on, and map an altitude above the sea as `sea_altitude`"
        raise refusal(at, f"its altitude runs from {start:.0f} m to {end:.0f} m, so is not above the pad; {mend}")
    flight = Recording(logger, [f"log of {logger}, {len(time)} rows"], told={"logger": logger, "main_mark": main_mark})
    flight.remarks += [f"{dropped} rows that are blank or out of order are not read"] if dropped else []
    flight.lacks_series("a flight log does not show this; add the simulation as a further flight")
    flight.told["rod_exit_time"] = Unavailable("a flight log does not show the rail exit")
    flight.take_columns({"time": time, "altitude": altitude}, lambda _: at)
    return flight
