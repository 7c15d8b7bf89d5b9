"""A table of any other program, whose columns the case names."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.importers.flight.events import take_events
from checker.importers.flight.logs import above_pad, height_from, log_of, without_cut_off_row
from checker.importers.flight.recording import Recording
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.importers.flight.units import name_and_unit
from checker.model.problems import refusal
from checker.model.units import UnitError
from standards.quantities import Values

_HEIGHTS = ("altitude", "sea_altitude", "pressure")


@dataclass(frozen=True)
class ColumnMap:
    """`titles` and `units` are keyed by a flight's columns. Unless it is `simulated`, the table is a log."""

    titles: Mapping[str, str]
    units: Mapping[str, str]
    simulated: bool

    @property
    def sheet_format(self) -> SheetFormat:
        return SheetFormat(self._signs, self._read)

    @property
    def listed(self) -> str:
        return ", ".join(f"'{title}'" for title in self.titles.values())

    def _signs(self, header: Header) -> int:
        return int(all(_places(title, header.labels) for title in self.titles.values()))

    def _read(self, sheet: Sheet) -> Recording:
        heights = [height for height in _HEIGHTS if height in self.titles]
        if "time" not in self.titles or not heights:
            raise refusal(sheet.header_at, f"`columns` must name the time, and one of {', '.join(_HEIGHTS)}")
        if stray := sorted(self.units.keys() - self.titles.keys()):
            raise refusal(sheet.header_at, f"`units` has {stray[0]}, which `columns` does not name; add it there")
        if not self.simulated and (unused := sorted(self.titles.keys() - {"time", heights[0]})):
            mend = "leave it out, or write `simulated: true` if the file is a simulation"
            raise refusal(sheet.header_at, f"a log is judged by its time and one height, not by {unused[0]}; {mend}")
        sheet = sheet if self.simulated else without_cut_off_row(sheet)
        columns = {column: self._column(sheet, column) for column in self.titles}
        if heights[0] != "altitude":
            columns["altitude"] = (above_pad if heights[0] == "sea_altitude" else height_from)(columns[heights[0]])
        if not self.simulated:
            return log_of("an altimeter", columns["time"], columns["altitude"], sheet.header_at)
        flight = Recording("another simulator", [f"simulation with mapped columns, {len(sheet.rows)} rows"])
        sheet.require_width(flight)
        flight.take_columns(columns, sheet.locate)
        take_events(sheet, flight)
        return flight

    def _column(self, sheet: Sheet, column: str) -> Values:
        place, *others = _places(self.titles[column], sheet.labels)
        if others:
            raise refusal(sheet.header_at, f"two columns are called '{self.titles[column]}'; give the whole title")
        label, typed = sheet.labels[place], self.units.get(column)
        try:
            values = sheet.in_si(place, column, typed or name_and_unit(label)[1])
        except UnitError as error:
            raise refusal(sheet.header_at, f"the column '{label}': {error}, under `units`") from None
        if typed and not _agrees(sheet, place, column, values):
            raise refusal(sheet.header_at, f"the column '{label}' states another unit than {typed}; mend `units`")
        return values


def _agrees(sheet: Sheet, place: int, column: str, values: Values) -> bool:
    try:
        stated = sheet.in_si(place, column, name_and_unit(sheet.labels[place])[1])
    except UnitError:
        return True
    return not (abs(stated - values) > 1e-9 * abs(values)).any()


def _places(title: str, labels: list[str]) -> list[int]:
    """By the whole title, or else by the title without its unit."""
    wanted = title.strip().casefold()
    whole = [place for place, label in enumerate(labels) if label.casefold() == wanted]
    return whole or [place for place, label in enumerate(labels) if name_and_unit(label)[0].casefold() == wanted]
