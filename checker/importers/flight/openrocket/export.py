"""A CSV export of OpenRocket: its columns in SI and its status."""

import re

from checker.importers.flight.events import EVENT, take_events
from checker.importers.flight.openrocket.columns import column_named
from checker.importers.flight.recording import OPENROCKET, Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import name_and_unit

_STATUS = re.compile(r"\((Out\W+of\W+date|Not\W+simulated\W+yet)\)", re.IGNORECASE)
# No altimeter logs these.
_SIMULATED = {"speed", "stability", "mass", "thrust", "lateral_distance", "speed_of_sound"}


def _signs(header: Header) -> int:
    """Its names with units in round brackets, and its comments or a quantity that only a simulator has."""
    known = [
        column for label in header.labels if label.endswith(")") and (column := column_named(name_and_unit(label)[0]))
    ]
    is_all_its_own = "vertical_speed" in known and len(known) == len(header.labels)
    is_marked = header.is_comment or EVENT.search(header.head)
    return len(known) if is_marked or is_all_its_own or _SIMULATED.intersection(known) else 0


def _read(sheet: Sheet) -> Recording:
    flight = Recording(OPENROCKET, [f"OpenRocket export, {len(sheet.rows)} rows"])
    flight.take_columns(sheet.named_columns(column_named, flight), sheet.locate)
    take_events(sheet, flight)
    if status := next((match for _, text in sheet.comments if (match := _STATUS.search(text))), None):
        flight.complaint = f"is {status[1].lower()}"
    return flight


OPENROCKET_EXPORT = SheetFormat(_signs, _read)
