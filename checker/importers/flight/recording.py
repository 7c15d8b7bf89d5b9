"""What was found in a flight file of any format, and the reason for each thing that it does not tell."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from checker.importers.flight.content import FlightData, with_gaps
from checker.importers.flight.units import UNITS
from checker.model.problems import Location, refusal
from standards.quantities import Unavailable, Values

OPENROCKET, ROCKETPY = "OpenRocket", "RocketPy"
SIZE_LIMIT, ROW_LIMIT, COLUMN_LIMIT = 48 * 2**20, 200_000, 200

_NO_EVENTS = "the flight file has no events"
_UNTOLD = {
    **{name: f"the flight file has no column of {name.replace('_', ' ')}" for name in UNITS},
    "rod_exit_time": "the flight file does not mark the rail exit; export its events, or give effective_rail_length",
    "apogee_time": _NO_EVENTS,
    "fins": "the flight file has no fins",
}


@dataclass
class Recording:
    """`events` are keyed as in an .ork. `told` holds further fields of `FlightData`, or why one is unavailable."""

    program: str
    remarks: list[str]
    columns: dict[str, Values] = field(default_factory=dict)
    events: dict[str, list[float]] = field(default_factory=dict)
    told: dict[str, Any] = field(default_factory=dict)
    complaint: str | None = None
    contradiction: str | None = None
    other_files: tuple[Path, ...] = ()

    def add_event(self, name: str, time: float) -> None:
        self.events.setdefault(name.lower().replace("_", ""), []).append(time)

    def take_columns(self, columns: dict[str, Values], locate: Callable[[int], Location]) -> None:
        """`columns` are in SI, and `locate` finds a row in the file."""
        if "time" not in columns:
            self.lacks_series(self.told["time"].reason if "time" in self.told else _UNTOLD["time"])
            return
        time = columns["time"]
        if len(time) < 2:
            raise refusal(locate(0), "a flight needs more than one row; export it again")
        if (broken := np.flatnonzero(~np.isfinite(time) | (np.diff(time, prepend=time[0]) < 0))).size:
            raise refusal(locate(broken[0]), "the time is missing or runs backwards; export one flight, unsorted")
        for name, values in columns.items():
            values = np.where(np.isfinite(values), values, np.nan)
            if name not in ("stability", "altitude", "vertical_speed"):
                # A simulator may leave its first and last step unfinished.
                values[[0, -1]] = np.where(np.isnan(values[[0, -1]]), values[[1, -2]], values[[0, -1]])
            if not np.isnan(values).all():
                self.columns[name] = values

    def first_of(self, column: str) -> float | None:
        values = self.columns.get(column, np.array([]))
        return next(iter(values[np.isfinite(values)]), None)

    def lacks_series(self, reason: str) -> None:
        self.told |= dict.fromkeys(UNITS, Unavailable(reason))

    def notes(self) -> Iterator[str]:
        yield from self.remarks
        if self._last_row_on_rod() is not None:
            yield "the rod's end is taken as the last row before OpenRocket gives a stability margin"

    def doubt(self, path: Path, name: str) -> str | None:
        if self.contradiction:
            return f"in {path.name}, {self.contradiction}"
        aborted = "was aborted" if self.events.keys() & {"simabort", "exception"} else None
        complaint = self.complaint or aborted
        called = f"'{name}' " if name else ""
        return complaint and f"the simulation {called}in {path.name} {complaint}; run it again and save it"

    def content(self) -> FlightData:
        # RocketPy flies one stage at a time, and a logger is in one.
        can_tell_stages = self.events or self.program == ROCKETPY or "logger" in self.told
        found = {
            **{name: Unavailable(reason) for name, reason in _UNTOLD.items()},
            "rows": tuple(f"t = {time:.6g} s" for time in self.columns.get("time", ())),
            "program": self.program,
            "staged": "stageseparation" in self.events if can_tell_stages else Unavailable(_NO_EVENTS),
            "calibre": self.first_of("reference_length"),
            **self._moments(),
            **{name: figure for name, figure in self.told.items() if figure is not None},
            **self.columns,
        }
        return with_gaps(FlightData, found)

    def _moments(self) -> dict[str, Any]:
        firsts = {"rod_exit_time": "launchrod", "apogee_time": "apogee"}
        moments: dict[str, Any] = {
            name: min(self.events[first]) for name, first in firsts.items() if first in self.events
        }
        if (row := self._last_row_on_rod()) is not None:
            moments["rod_exit_time"] = self.columns["time"][row]
        deployments = np.unique(self.events.get("recoverydevicedeployment", []))
        none = Unavailable("no parachute opens in the flight file" if self.events else _NO_EVENTS)
        unfinished = Unavailable("the flight file's events end before the landing" if self.events else _NO_EVENTS)
        is_complete = "groundhit" in self.events or len(deployments) > 1
        return moments | {
            "deployment_times": deployments if len(deployments) else none,
            "deployment_count": len(deployments) if is_complete else unfinished,
        }

    def _last_row_on_rod(self) -> int | None:
        if "launchrod" in self.events or self.program != OPENROCKET or "stability" not in self.columns:
            return None
        first_free = int(np.argmax(np.isfinite(self.columns["stability"])))
        return first_free - 1 if first_free else None
