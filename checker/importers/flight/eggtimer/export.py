"""The table that an Eggtimer gives. Its heights are in feet, and a mark is a cell that is not zero."""

import numpy as np

from checker.importers.flight.logs import doubting_feet, first_flag, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of

# No model takes this many seconds from row to row, so such steps are milliseconds.
_LONGEST_STEP = 5


def _signs(header: Header) -> int:
    return len(header.labels) if {"t", "alt", "veloc", "lda"} <= set(keys_of(header.labels)) else 0


def _read(sheet: Sheet) -> Recording:
    names = keys_of(without_cut_off_row(sheet).labels)
    time, altitude = sheet.numbers(names.index("t")), sheet.in_si(names.index("alt"), "altitude", "ft")
    steps = np.diff(time[np.isfinite(time)])
    if steps.size and np.median(steps) >= _LONGEST_STEP:
        time = time / 1000
    # Some models write the first height into the columns of the marks.
    main = first_flag(time[1:], sheet.numbers(names.index("main"))[1:]) if "main" in names else None
    return doubting_feet(log_of("Eggtimer", time, altitude, sheet.header_at, main))


EGGTIMER_EXPORT = SheetFormat(_signs, _read)
