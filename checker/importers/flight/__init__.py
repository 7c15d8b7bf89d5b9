"""A rocket's flights, simulated or logged, from the file of any program that has a folder beside this one."""

from collections.abc import Mapping
from pathlib import Path

from checker.importers import Offer, Reading
from checker.importers.flight.content import FlightData
from checker.model.problems import Location, Problems, refusal

_SUFFIXES = (".ork", ".rpy", ".cfl", ".pf2", ".csv", ".tsv", ".txt")
# RocketPy's Monte Carlo output is read with these, and not from them.
_COMPANIONS = (".inputs.txt", ".errors.txt")


def read(
    path: Path,
    simulation: str | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    simulated: str | None = None,
) -> Reading[FlightData] | dict[str, Reading[FlightData]]:
    """The content tells the format, whatever the file is called. Several flights are load cases."""
    # Every case with a rocket needs the content's type, and few need the parsers.
    from checker.importers.flight.formats import flights_in
    from checker.importers.flight.mapped import ColumnMap

    if columns is None and (units is not None or simulated is not None):
        raise refusal(Location(str(path)), "`units` and `simulated` go with `columns`; add that, or leave them out")
    column_map = None if columns is None else ColumnMap(columns, units or {}, simulated == "true")
    files, passed_over = _files_in(path) if path.is_dir() else ({"": path}, [])
    problems, readings = Problems(), {}
    for file_name, file in files.items():
        with problems.gathering():
            flights = flights_in(file, simulation, column_map)
            for name, flight in flights.items():
                own_name = name if len(flights) > 1 else ""
                flight.remarks += [f"not read in the folder: {', '.join(passed_over)}"] if passed_over else []
                readings[", ".join(filter(None, [file_name, own_name]))] = Reading(
                    flight.content(),
                    "; ".join(flight.notes()),
                    flight.doubt(file, own_name),
                    (file, *flight.other_files),
                )
    problems.refuse_if_any()
    return readings if len(readings) > 1 else readings.popitem()[1]


def offer(path: Path) -> Offer | None:
    """A flight and its rocket, under EuRoC."""
    from checker.importers.flight.offered_case import offer_of

    if not (path.is_dir() or path.suffix.lower() in _SUFFIXES):
        return None
    found = read(path)
    return offer_of(path, [recording.content for recording in (found.values() if isinstance(found, dict) else [found])])


def _files_in(folder: Path) -> tuple[dict[str, Path], list[str]]:
    """The flight files in and below a folder by their names in it, and the names of its other files."""
    every = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if not path.is_dir()}
    names = [
        flight_data for flight_data in every if "/." not in f"/{flight_data}" and not flight_data.endswith(_COMPANIONS)
    ]
    files = {name: every[name] for name in names if name.lower().endswith(_SUFFIXES)}
    if not files:
        raise refusal(Location(str(folder)), f"this folder has no flight file ({', '.join(_SUFFIXES)}); name one")
    return files, [name for name in names if name not in files]
