"""The text that DataCap saves (.pf2): lines of settings and marks, and then rows in seconds and feet."""

import re

from checker.importers.flight.logs import doubting_feet, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of

_MAIN_MARK = re.compile(r'"?Main At:\s*(\d+(?:[.,]\d+)?) Seconds', re.IGNORECASE)


def _signs(header: Header) -> int:
    return len(header.labels) + 1 if keys_of(header.labels)[:2] == ["datatime", "altitude"] else 0


def _read(sheet: Sheet) -> Recording:
    time = without_cut_off_row(sheet).numbers(0)
    marks = [float(mark[1].replace(",", ".")) for _, text in sheet.comments if (mark := _MAIN_MARK.match(text))]
    main = next(filter(None, marks), None)
    return doubting_feet(log_of("PerfectFlite", time, sheet.in_si(1, "altitude", "ft"), sheet.header_at, main))


PERFECTFLITE_EXPORT = SheetFormat(_signs, _read)
