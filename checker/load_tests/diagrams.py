"""The plan's figures: the panel with its bays, and the envelopes with what the tests reach."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from checker.load_tests.planning import SPAN_LOADS, Plan
from checker.load_tests.sandbags import Numbers, Panel
from checker.model.display import show_unit, unit_in
from checker.model.kinds import Axis
from checker.model.names import capitalised, in_a_sentence
from checker.model.units import parse_unit
from checker.reports.document.context import Context
from checker.reports.document.heads import subject_of
from checker.reports.plots.charts import Chart, Curve
from checker.reports.plots.declared import chart_svg
from checker.reports.shared.figure import Figure

_UNITS = {"shear": "kN", "bending": "kN*m", "torsion": "kN*m", "chordwise": "kN"}


def planform(panel: Panel, context: Context) -> Figure:
    """To scale, with the leading edge at the top."""

    def shown(lengths: Numbers) -> tuple[float, ...]:
        return _shown(lengths, "m", context)

    def out(stations: Numbers) -> tuple[float, ...]:
        return shown(stations * np.cos(panel.sweep))

    def aft(stations: Numbers, share: float) -> Numbers:
        behind: Numbers = panel.x_at(stations, share) / np.cos(panel.sweep) + stations * np.sin(panel.sweep)
        return behind

    def ahead(stations: Numbers, share: float) -> Numbers:
        return aft(panel.edges[:1], 0.0) - aft(stations, share)

    edges = panel.edges
    starts, ends = np.concatenate([edges, edges[:-1], edges[:-1]]), np.concatenate([edges, edges[1:], edges[1:]])
    nose, tail = ahead(edges, 0.0), ahead(edges, 1.0)
    first, second = np.concatenate([nose, nose[:-1], tail[:-1]]), np.concatenate([tail, nose[1:], tail[1:]])
    numbers = tuple(str(bay) for bay in range(1, len(edges)))
    curves = (
        Curve("Bays", "segments", (), out(starts), shown(first), out(ends), shown(second)),
        Curve("Axis of torsion", "line", (), out(edges), shown(ahead(edges, panel.axis))),
        Curve("Number of the bay", "points", numbers, out(panel.middles), shown(ahead(panel.middles, 0.65))),
    )
    axes = _axis("Along the span", "m", context), _axis("Along the chord, forwards", "m", context)
    return _figure(Chart("The panel and its bays", *axes, curves, to_scale=True), context)


def coverage(plan: Plan, context: Context) -> Iterator[Figure]:
    """For each load, its envelope, and how far the tests with bags and those with jacks reach."""
    stations = _shown(plan.stations, "m", context)
    by_means = {
        "Reached with bags": [test.applied for test in plan.tests if test.applied],
        "Reached with jacks": [test.loads.at(plan.stations) for test in plan.tests if test.loads and not test.applied],
    }
    for index, name in enumerate(SPAN_LOADS):
        if not (every := plan.loads[:, index]).any():
            continue
        unit, node = _UNITS[name], plan.subject.columns[name]
        curves = [
            Curve("Highest of all cases", "line", (), stations, _shown(every.max(axis=0), unit, context)),
            Curve("Lowest of all cases", "line", (), stations, _shown(every.min(axis=0), unit, context)),
        ]
        for label, tests in by_means.items():
            if tests:
                reached = np.array([getattr(loads, name) for loads in tests])
                highest, lowest = reached.max(axis=0), reached.min(axis=0)
                counts = np.concatenate([highest >= 0, lowest < 0])
                places, both = tuple(compress(stations * 2, counts)), np.concatenate([highest, lowest])[counts]
                curves.append(Curve(label, "points", (), places, _shown(both, unit, context)))
        called = in_a_sentence(subject_of(name, node)) or name
        axes = _axis("Station", "m", context), _axis(f"Limit {called}", unit, context)
        yield _figure(Chart(f"{capitalised(called)}: the envelope and the tests", *axes, tuple(curves)), context)


def _shown(si_values: Numbers, unit: str, context: Context) -> tuple[float, ...]:
    return tuple(np.asarray(parse_unit(unit_in(unit, context.units)).from_si(si_values)).tolist())


def _axis(label: str, unit: str, context: Context) -> Axis:
    return Axis(f"{label} [{show_unit(unit_in(unit, context.units))}]", unit=unit)


def _figure(chart: Chart, context: Context) -> Figure:
    description = f"{chart.y.label} against {chart.x.label}: {'; '.join(curve.label for curve in chart.curves)}"
    return Figure(chart_svg(chart), context.caption(chart.title), description)
