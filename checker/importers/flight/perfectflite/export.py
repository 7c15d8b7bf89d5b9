"""What DataCap saves: rows in seconds and feet, below lines of settings and marks in a .pf2, or alone in an export."""

import re

from checker.importers.flight.logs import doubting_feet, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of

_EXPORTS = (["Time", "Altitude", "Temp", "Voltage"], ["Time", "Altitude", "Velocity", "Temp", "Voltage"])
_MAIN_MARK = re.compile(r'"?Main At:\s*(\d+(?:[.,]\d+)?) Seconds', re.IGNORECASE)


def _signs(header: Header) -> int:
    names = keys_of(header.labels)
    is_its_own = names[:2] == ["datatime", "altitude"] or [label.rstrip(".") for label in header.labels] in _EXPORTS
    return len(names) + 1 if is_its_own else 0


def _read(sheet: Sheet) -> Recording:
    time = without_cut_off_row(sheet).numbers(0)
    marks = [float(mark[1].replace(",", ".")) for _, text in sheet.comments if (mark := _MAIN_MARK.match(text))]
    main = next(filter(None, marks), None)
    return doubting_feet(log_of("PerfectFlite", time, sheet.in_si(1, "altitude", "ft"), sheet.header_at, main))


PERFECTFLITE_EXPORT = SheetFormat(_signs, _read)
