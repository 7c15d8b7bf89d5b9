"""What a CATS ground station received, on one radio link or on two. Its clock counts tenths of a second."""

from typing import NamedTuple

import numpy as np

from checker.importers.flight.logs import log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of
from checker.model.problems import refusal
from standards.quantities import Values

_COLUMNS = ("link", "ts", "altitude", "state")
_UNDER_DROGUE, _UNDER_MAIN = 5, 6
# s: after a longer silence, the first row under the main parachute does not show when it was released.
_LONGEST_SILENCE = 1
# m: two links that hear one flight computer agree this well.
_AGREEMENT = 1


class _Rows(NamedTuple):
    time: Values
    altitude: Values
    state: Values


def _signs(header: Header) -> int:
    is_its_own = set(_COLUMNS) <= set(keys_of(header.labels)) and "deciseconds" in "".join(header.labels).lower()
    return len(header.labels) if is_its_own else 0


def _read(sheet: Sheet) -> Recording:
    names = keys_of(without_cut_off_row(sheet).labels)
    link, ticks, altitude, state = (sheet.numbers(names.index(name)) for name in _COLUMNS)
    if (broken := np.flatnonzero(ticks % 1 > 0)).size:
        raise refusal(sheet.locate(broken[0]), "its time is no whole number; use the file as the station wrote it")
    heard = np.array([ticks / 10, altitude, state])
    is_whole = np.isfinite(heard).all(axis=0)
    links = [_Rows(*heard[:, is_whole & (link == number)]) for number in np.unique(link[is_whole & (link >= 0)])]
    if not links:
        raise refusal(sheet.header_at, "no row has a link, a time and an altitude; copy the log again")
    best, *others = sorted(links, key=lambda rows: -len(rows.time))
    rows, remarks = best, []
    for other in others:
        if _is_same_flight(best, other):
            both = np.hstack([rows, other])
            rows = _Rows(*both[:, np.unique(both[0], return_index=True)[1]])
        else:
            remarks.append(f"{len(other.time)} rows of a link that does not agree with the longest are not read")
    time = rows.time - rows.time[0]
    flight = log_of("CATS ground station", time, rows.altitude, sheet.header_at, _main_mark(time, rows.state))
    flight.remarks += remarks
    return flight


def _is_same_flight(first: _Rows, second: _Rows) -> bool:
    """Each link may listen to a computer of its own, and a computer that restarts sets its clock back."""
    _, in_first, in_second = np.intersect1d(first.time, second.time, return_indices=True)
    run_forwards = all((np.diff(rows.time) >= 0).all() for rows in (first, second))
    differences = np.abs(first.altitude[in_first] - second.altitude[in_second])
    return bool(run_forwards and differences.size and differences.max() <= _AGREEMENT)


def _main_mark(time: Values, state: Values) -> float | None:
    """The last row under the drogue, which is the earliest that the charge can have fired."""
    changes = (state[:-1] == _UNDER_DROGUE) & (state[1:] == _UNDER_MAIN) & (np.diff(time) <= _LONGEST_SILENCE)
    return float(time[:-1][changes][0]) if changes.any() else None


CATS_GROUND_STATION = SheetFormat(_signs, _read)
