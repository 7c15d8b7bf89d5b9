"""RocketPy's Monte Carlo output: figures of each flight in NAME.outputs.txt, and its inputs in NAME.inputs.txt."""

import json
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from checker.importers.flight.content import Design, Runs, with_gaps
from checker.importers.flight.recording import ROCKETPY, SIZE_LIMIT, Recording
from checker.importers.flight.rocketpy.objects import finite, guide_height, refusing_damage
from checker.importers.flight.sheet import Header, Sheet, SheetFormat
from checker.model.problems import Location, refusal
from checker.reading.text import decode, opened
from standards.quantities import Unavailable, Values

_OUTPUTS = {
    "out_of_rail_velocity": "rail_exit_speed", "out_of_rail_stability_margin": "rail_exit_stability",
    "impact_velocity": "landing_rate", "x_impact": "landing_east", "y_impact": "landing_north", "apogee": "apogee",
}  # fmt: skip
_TELLING = _OUTPUTS.keys() - {"apogee"}
_FIRST_RUN = 2**16
_NO_SERIES = "a Monte Carlo study has no time series; add the nominal simulation as a further flight"


def is_monte_carlo(data: bytes) -> bool:
    """Whether this is the output of a Monte Carlo study."""
    is_json = re.match(rb"(\xef\xbb\xbf)?[\s\[]*\{", data) is not None
    return is_json and any(f'"{name}"'.encode() in data[:_FIRST_RUN] for name in _TELLING)


def read_monte_carlo(data: bytes, path: Path) -> Recording:
    """A line of JSON for each flight, or one list of them."""
    with refusing_damage(path):
        text = decode(data, path).strip()
        runs = json.loads(text if text.startswith("[") else "[{}]".format(re.sub(r"\}(\s*\n\s*)\{", r"},\1{", text)))
        names = [title for title in (*_OUTPUTS, "index") if title in runs[0]]
        return _study({name: np.array([run.get(name) for run in runs], float) for name in names}, path)


def _signs(header: Header) -> int:
    return len(_TELLING & set(header.labels))


def _read_export(sheet: Sheet) -> Recording:
    columns = {
        title: sheet.numbers(sheet.labels.index(title)) for title in (*_OUTPUTS, "index") if title in sheet.labels
    }
    return _study(columns, sheet.path)


MONTE_CARLO_EXPORT = SheetFormat(_signs, _read_export)


def _study(outputs: dict[str, Values], path: Path) -> Recording:
    count, indices = len(next(iter(outputs.values()))), outputs.pop("index", None)
    numbers = indices if indices is not None and len(set(indices)) == count else np.arange(1, count + 1)
    flight = Recording(ROCKETPY, [f"RocketPy Monte Carlo study, {count} flights"])
    flight.lacks_series(_NO_SERIES)
    runs: dict[str, Any] = {_OUTPUTS[name]: values for name, values in outputs.items()}
    if "landing_rate" in runs:
        # A flight that is stopped at the apogee has an impact velocity of zero.
        has_landed = not (runs["landing_rate"] >= 0).any()
        runs["landing_rate"] = -runs["landing_rate"] if has_landed else Unavailable("a flight ends before its landing")
    above_sea, inputs_path = runs.pop("apogee", None), _beside(path, "inputs")
    if inputs_path is None:
        runs["apogee"] = Unavailable("RocketPy's apogee is above the sea; keep NAME.inputs.txt beside NAME.outputs.txt")
    else:
        with refusing_damage(inputs_path):
            inputs = _in_order(list(_inputs(inputs_path)), indices, count, inputs_path)
        site = _take_inputs(flight, inputs)
        runs["apogee"] = None if above_sea is None or site is None else above_sea - site
        flight.other_files = (inputs_path,)
    if (errors := _beside(path, "errors")) and errors.stat().st_size:
        flight.complaint = f"leaves out the flights that ended in an error, which are in {errors.name}"
    flight.told["runs"] = with_gaps(Runs, runs | {"rows": tuple(f"flight {number:g}" for number in numbers)})
    return flight


def _beside(path: Path, word: str) -> Path | None:
    other = path.with_name(f"{path.stem.removesuffix('.outputs')}.{word}.txt")
    return other if path.stem.endswith(".outputs") and other.is_file() else None


def _inputs(path: Path) -> Iterator[dict[str, float | None]]:
    """Line by line, since each holds every function of the rocket."""
    with opened(path) as file:
        for line in iter(lambda: file.readline(SIZE_LIMIT), b""):
            if line.strip():
                run = json.loads(line)
                found = {
                    title: finite(run.get(title)) for title in ("index", "elevation", "rail_length", "inclination")
                }
                yield found | {"guide_height": _guide_height(run)}


def _guide_height(run: dict[str, Any]) -> float | None:
    if not (run.get("rail_buttons") and run.get("motors")):
        return None
    motor = run["motors"][0]
    return guide_height(run, motor, motor["position"], run["rail_buttons"][0]["upper_button_position"])


def _in_order(inputs: Sequence[dict[str, Any]], indices: Values, count: int, path: Path) -> dict[str, Values]:
    """Each input that every flight has, in the order of the outputs."""
    by_index = {run_inputs["index"]: run_inputs for run_inputs in inputs}
    if indices is not None and len(by_index) == len(inputs):
        inputs = [by_index[indice] for indice in indices if indice in by_index]
    if len(inputs) != count:
        raise refusal(Location(str(path)), "its flights are not those of the outputs beside it; run the study again")
    return {
        name: np.array([run_inputs[name] for run_inputs in inputs])
        for name in inputs[0]
        if all(run_inputs[name] is not None for run_inputs in inputs)
    }


def _take_inputs(flight: Recording, inputs: dict[str, Values]) -> Values:
    """The rail and its elevation are those about which the study varies them. Gives each flight's site."""
    mean = {name: float(values.mean()) for name, values in inputs.items()}
    flight.told |= {"rod_length": round(mean["rail_length"], 1)} if "rail_length" in mean else {}
    flight.told["site_altitude"] = mean.get("elevation")
    flight.told["design"] = with_gaps(Design, {"guide_height": mean.get("guide_height")})
    flight.told["elevation"] = math.radians(mean["inclination"]) if "inclination" in mean else None
    return inputs.get("elevation")
