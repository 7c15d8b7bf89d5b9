"""Tells which program wrote a flight file, by its content and never by default."""

from pathlib import Path

from checker.importers.flight.altus_metrum.export import ALTOS_EXPORT
from checker.importers.flight.blue_raven.log import BLUE_RAVEN_EXPORT, is_raven_download, read_raven_download
from checker.importers.flight.cats.ground_station import CATS_GROUND_STATION
from checker.importers.flight.cats.log import CATS_EXPORT, is_cats_log, read_cats_log
from checker.importers.flight.eggtimer.export import EGGTIMER_EXPORT
from checker.importers.flight.mapped import ColumnMap
from checker.importers.flight.openrocket.export import OPENROCKET_EXPORT
from checker.importers.flight.openrocket.simulations import read_simulations
from checker.importers.flight.openrocket.unpacking import is_design
from checker.importers.flight.perfectflite.export import PERFECTFLITE_EXPORT
from checker.importers.flight.rasaero.export import RASAERO_EXPORT
from checker.importers.flight.recording import SIZE_LIMIT, Recording
from checker.importers.flight.rocketpy.export import ROCKETPY_EXPORT
from checker.importers.flight.rocketpy.monte_carlo import MONTE_CARLO_EXPORT, is_monte_carlo, read_monte_carlo
from checker.importers.flight.rocketpy.saved_flight import is_saved_flight, read_saved_flight
from checker.importers.flight.rrc3.export import RRC3_EXPORT
from checker.importers.flight.sheet import read_sheet
from checker.model.problems import Location, refusal
from checker.reading.text import read_bytes

_SHEETS = (
    ALTOS_EXPORT,
    BLUE_RAVEN_EXPORT,
    CATS_EXPORT,
    CATS_GROUND_STATION,
    EGGTIMER_EXPORT,
    PERFECTFLITE_EXPORT,
    RRC3_EXPORT,
    RASAERO_EXPORT,
    MONTE_CARLO_EXPORT,
    ROCKETPY_EXPORT,
    OPENROCKET_EXPORT,
)
_WHOLE_FILES = (
    (is_saved_flight, read_saved_flight),
    (is_monte_carlo, read_monte_carlo),
    (is_cats_log, read_cats_log),
    (is_raven_download, read_raven_download),
)
_UNKNOWN = (
    "no header names the columns as OpenRocket, RocketPy, RASAero II or a known altimeter does; "
    "export it with its field descriptions, or map them on the flight, as in "
    "`columns: {time: TITLE, altitude: TITLE}` with `units: {time: ms, altitude: ft}`"
)


def flights_in(path: Path, simulation: str | None, column_map: ColumnMap | None) -> dict[str, Recording]:
    """Each flight of a file, with its name in that file if it has one."""
    data, at = read_bytes(path, SIZE_LIMIT), Location(str(path))
    if data.startswith(b"version https://git-lfs"):
        raise refusal(at, "this is a Git LFS pointer, not the file; run `git lfs pull`")
    if column_map is not None:
        if (flight := read_sheet(data, path, [column_map.sheet_format])) is None:
            raise refusal(at, f"no header has the columns {column_map.listed}; mend `columns`")
    elif is_design(data):
        return read_simulations(data, path, simulation)
    elif read := next((read for is_its_own, read in _WHOLE_FILES if is_its_own(data)), None):
        flight = read(data, path)
    elif (flight := read_sheet(data, path, _SHEETS)) is None:
        raise refusal(Location(str(path), 1), _UNKNOWN)
    if simulation is not None:
        flight.remarks.append("`simulation` is not used, since the file holds one flight")
    return {"": flight}
