"""Cycles from exceedance tables and from measured histories."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from standards import calculation, open_unless, solver, valid_if
from standards.quantities import Count, Flags, Labels, Ratio, Series, Speed, Stress, Texts, Unit, Values

PerSpeed: TypeAlias = Annotated[Values, Unit("s/m")]

STEPS = 10  # bands between two levels of an exceedance table


@calculation(reference="Pratt's formula, as in Adámek (2015), eq. 2-3")
def gust_alleviation(mass_ratio: Ratio) -> Ratio:
    """Share of a sharp-edged gust's load that the aeroplane feels."""
    return 0.88 * mass_ratio / (5.3 + mass_ratio)


class _Bands(NamedTuple):
    source: str
    name: str
    up: Values
    down: Values
    count: Values


@dataclass(frozen=True)
class FlightCycles:
    """Load factors in the air and on the ground. Only the ground-air-ground cycle has both."""

    rows: Labels
    source: Texts
    count: Series[Count]
    in_air: Flags
    on_ground: Flags
    air_high: Series[Ratio]
    air_low: Series[Ratio]
    ground_high: Series[Ratio]
    ground_low: Series[Ratio]


@solver(
    reference="After Adámek (2015), 2.5",
    method=f"Exceedances are interpolated logarithmically in {STEPS} bands between levels, and counted at each band's "
    "middle. Those of the last level are counted at that level. The ground-air-ground cycle spans the load factors "
    "that are reached once in a flight.",
)
def flight_cycles(
    phases: Labels,
    gust_response: Series[PerSpeed],
    gust_pairs: Series[Count],
    gust_speed: Series[Speed],
    gust_exceedances: Series[Count],
    manoeuvre_up: Series[Ratio],
    manoeuvre_down: Series[Ratio],
    manoeuvre_exceedances: Series[Count],
    taxi_increment: Series[Ratio],
    taxi_exceedances: Series[Count],
) -> FlightCycles:
    """The gust, manoeuvre, taxi and ground-air-ground cycles of one flight."""
    gusts, speed = _banded("gusts", gust_exceedances, gust_speed)
    manoeuvres, up, down = _banded("manoeuvres", manoeuvre_exceedances, manoeuvre_up, manoeuvre_down)
    bumps, increment = _banded("taxi", taxi_exceedances, taxi_increment)
    by_phase = zip(phases, *np.broadcast_arrays(gust_response, gust_pairs, phases)[:2], strict=True)
    air = [_Bands("gust", f"gust / {name}", per * speed, per * speed, pairs * gusts) for name, per, pairs in by_phase]
    air.append(_Bands("manoeuvre", "manoeuvre", up, down, manoeuvres))
    parts = [*air, _Bands("taxi", "taxi", increment, increment, bumps)]

    source = np.concatenate([[part.source] * len(part.count) for part in parts])
    ups, downs, counts = map(np.concatenate, zip(*((part.up, part.down, part.count) for part in parts), strict=True))
    flying = source != "taxi"

    def increments(levels: Values, within: Values) -> Values:
        return np.append(_once(levels[within], counts[within]), levels * within)

    return FlightCycles(
        rows=("ground-air-ground", *(f"{part.name} / {band + 1}" for part in parts for band in range(len(part.count)))),
        source=np.append("ground-air-ground", source),
        count=np.append(1, counts),
        in_air=np.append(True, flying),
        on_ground=np.append(True, ~flying),
        air_high=1 + increments(ups, flying),
        air_low=1 - increments(downs, flying),
        ground_high=1 + increments(ups, ~flying),
        ground_low=1 - increments(downs, ~flying),
    )


def _banded(table: str, exceedances: Values, *levels: Values) -> list[Values]:
    """The number of cycles in each band, and then each kind of level there."""
    valid_if(len(exceedances) >= 2, f"the table of {table} needs two levels at least")
    valid_if(np.diff(levels[0]) > 0, f"the levels of {table} must rise from row to row")
    valid_if(np.diff(levels) >= 0, f"no level of {table} may fall from one row to the next")
    valid_if(np.diff(exceedances) <= 0, f"exceedances are cumulative, so those of {table} must not rise with the level")
    table_rows = np.arange(len(exceedances))
    edges = np.linspace(0, table_rows[-1], STEPS * table_rows[-1] + 1)
    middles = np.append((edges[:-1] + edges[1:]) / 2, edges[-1])
    reached = np.exp(np.interp(edges, table_rows, np.log(exceedances)))
    return [np.abs(np.diff(reached, append=0)), *(np.interp(middles, table_rows, level) for level in levels)]


def _once(levels: Values, counts: Values) -> Values:
    """The level that is reached once, or the lowest if even that is rarer."""
    order = np.argsort(-levels, kind="stable")
    return levels[order[min(int(np.searchsorted(np.cumsum(counts[order]), 1 - 1e-9)), len(order) - 1)]]


@calculation(reference="Stress in proportion to the load factor")
def highest_stress(
    in_air: bool, on_ground: bool, air_1: Stress, air_2: Stress, ground_1: Stress, ground_2: Stress
) -> Stress:
    """The highest stress of a cycle, among its states in the air and on the ground."""
    air = np.maximum(air_1, air_2)
    ground = np.maximum(ground_1, ground_2)
    return np.where(in_air, np.where(on_ground, np.maximum(air, ground), air), ground)


@dataclass(frozen=True)
class CountedCycles:
    high: Series[Stress]
    low: Series[Stress]
    count: Series[Count]


@solver(
    reference="ASTM E1049, by the rainflow package",
    method="The history is taken to repeat. It is counted from its highest peak round to that peak, so that every "
    "cycle closes. Nothing is binned or filtered.",
)
def rainflow_cycles(history: Series[Stress]) -> CountedCycles:
    """The cycles of a repeating stress history."""
    import rainflow

    open_unless(np.ptp(history) > 0, "the history has no cycle in it")
    peak = int(np.argmax(history))
    closed = np.concatenate([history[peak:], history[: peak + 1]])
    span, mean, count = np.array([cycle[:3] for cycle in rainflow.extract_cycles(closed.tolist())]).T
    return CountedCycles(high=mean + span / 2, low=mean - span / 2, count=count)
