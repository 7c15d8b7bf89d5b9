"""The table that AltosUI exports. Its times are in seconds, and `height` is in metres above the pad."""

from checker.importers.flight.logs import first_time, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import keys_of


def _signs(header: Header) -> int:
    return len(header.labels) if {"version", "serial", "flight", "time", "height"} <= set(keys_of(header.labels)) else 0


def _read(sheet: Sheet) -> Recording:
    names = keys_of(without_cut_off_row(sheet).labels)
    time = sheet.numbers(names.index("time"))
    main = first_time(time, sheet.texts(names.index("statename")), "main") if "statename" in names else None
    return log_of("Altus Metrum", time, sheet.numbers(names.index("height")), sheet.header_at, main)


ALTOS_EXPORT = SheetFormat(_signs, _read)
