"""One test's chapter of the plan: its loads step by step, and its sheet."""

import math
from collections.abc import Iterator

import numpy as np

from checker.load_tests.planning import SPAN_LOADS, CodeCase, Plan, PlannedTest
from checker.load_tests.sandbags import GRAVITY, Panel, bay_loads
from checker.load_tests.sheet import readings
from checker.load_tests.subject import declared
from checker.model.load_cases import columns_of
from checker.model.values import Column
from checker.reports.document.context import Context
from checker.reports.document.figures import figures_for
from checker.reports.document.parts import Block, Header, Line, Paragraph, Section, Table, Text
from checker.reports.document.phrases import aside, header

_MOST_STEPS = 9
_UNITS = {"shear": "kN", "bending": "kN*m", "torsion": "kN*m", "chordwise": "kN"}


def case_name(case: CodeCase, context: Context) -> str:
    """The id and the words of a load case, with its code."""
    return f"{context.result.documents.load_cases.name_of(case.key)} ({context.standard(case.standard)})"


def chapter_of(number: int, test: PlannedTest, plan: Plan, context: Context) -> Section:
    """The loads of one test, and the sheet for it."""
    if plan.panel:
        parts = {
            "Sandbags": _sandbags(test, context),
            "What the bags give at limit load": _comparison(test, plan.panel, context),
            "Limit loads for a whiffletree or jacks": _bay_loads(test, plan, context),
        }
    else:
        parts = {"Loads at each step": _vectors(test, context)}
    parts["Sheet"] = _sheet(test, context)
    sections = [context.section(f"test-{number}-{at}", *part) for at, part in enumerate(parts.items())]
    return context.section(f"test-{number}", f"Test {number}: {case_name(test.case, context)}", (), *sections)


def _percent(factor: float) -> str:
    return f"{100 * factor:.4g} %"


def _sandbags(test: PlannedTest, context: Context) -> Iterator[Block]:
    steps = [(step.factor, step.bags) for step in test.steps if step.bags]
    if not test.applied:
        reason = next(bags.refusal for factor, bags in steps if factor >= 1 and bags.refusal)
        yield Paragraph([f"Bags cannot give this case: {reason}. Use jacks or levers."], "warning")
        return
    tilt, sense = math.degrees(steps[0][1].tilt), steps[0][1].sense
    side = (
        "The load is positive, so a wing lies upside down."
        if sense > 0
        else "The load is negative, so a wing lies upright."
    )
    angle = f"Tilt the chord by {abs(tilt):.2f}°, with the {'trailing' if tilt > 0 else 'leading'} edge down."
    yield Paragraph([
        f"{side} {angle if abs(tilt) >= 0.005 else 'Keep the chord level.'} Each cell has the whole mass on the bay at "
        "that share of limit load. Beneath it is the place of its centre, as a share of the chord from its nose."
    ])  # fmt: skip
    laid = [(factor, bags) for factor, bags in steps if not bags.refusal]
    masses = figures_for((mass for _, bags in laid for mass in bags.mass), "kg", context.units, 4)
    for start in range(0, len(laid), _MOST_STEPS):
        group = laid[start : start + _MOST_STEPS]
        lines = [
            Line(
                [
                    [str(bay + 1)],
                    *([masses.of(bags.mass[bay]), *aside(f"at {100 * bags.position[bay]:.1f} %")] for _, bags in group),
                ]
            )
            for bay in range(len(group[0][1].mass))
        ]
        total = Line([["All"], *([masses.of(bags.mass.sum())] for _, bags in group)])
        yield Table([header("Bay"), *(masses.header(_percent(factor)) for factor, _ in group)], [*lines, total])
    for factor, bags in steps:
        if bags.refusal:
            yield Paragraph([f"The step to {_percent(factor)} is left out: {bags.refusal}."], "quiet")


def _comparison(test: PlannedTest, panel: Panel, context: Context) -> Iterator[Block]:
    if not (test.applied and test.loads):
        return
    stations = panel.edges[:-1]
    wanted, given = test.loads.at(stations), test.applied.at(stations)
    lengths = figures_for(panel.edges, "m", context.units, 4)
    headers = [lengths.header("Station")]
    lines: list[list[Text]] = [[[lengths.of(station)]] for station in stations]
    for name in (name for name in SPAN_LOADS if np.any(getattr(wanted, name))):
        pair = getattr(wanted, name), getattr(given, name)
        figures = figures_for(np.concatenate(pair), _UNITS[name], context.units, 4)
        headers += [figures.header(f"{name.capitalize()} wanted"), figures.header(f"{name.capitalize()} given")]
        for line, *loads in zip(lines, *pair, strict=True):
            line += [[figures.of(load)] for load in loads]
    yield Table(headers, [Line(line) for line in lines])


def _bay_loads(test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    assert test.loads is not None
    assert plan.panel is not None
    force, torque = bay_loads(test.loads, plan.panel)
    along = -np.diff([*test.loads.at(plan.panel.edges).chordwise[:-1], 0.0])
    columns = {"Middle at": (plan.panel.middles, "m"), "Force": (force, "kN"), "Torque": (torque, "kN*m")}
    columns |= {"Force aft": (along, "kN")} if along.any() else {}
    formats = {title: figures_for(cells, unit, context.units, 4) for title, (cells, unit) in columns.items()}
    said = "Torque is nose up, about the axis of torsion. Multiply by each step's share, and allow for the dead weight."
    yield Paragraph([said], "quiet")
    yield Table(
        [header("Bay"), *(figures.header(title) for title, figures in formats.items())],
        [
            Line([[str(bay + 1)], *([formats[title].of(columns[title][0][bay])] for title in columns)])
            for bay in range(len(force))
        ],
    )
    yield from _clamps(test, plan, context)


def _clamps(test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    """Where the case names its own clamps for this load case."""
    scope = next(scope for scope in plan.subject.scopes if scope.pack.standard == test.case.standard)
    case, clamps = declared(scope, "case"), declared(scope, "clamps")
    found = columns_of(clamps) if clamps and case and case.value == test.case.key else {}
    columns = {name: (node.value, node.unit) for name, node in found.items() if isinstance(node.value, Column)}
    formats = {
        name: figures_for(cells.values, unit, context.units, 4)
        for name, (cells, unit) in columns.items()
        if cells.is_numeric
    }
    if formats:
        rows = next(iter(columns.values()))[0].rows
        yield Paragraph(["At the clamps that the case names, these limit loads give the same shear and bending:"])
        yield Table(
            [header("Clamp"), *(figures.header(name.capitalize()) for name, figures in formats.items())],
            [
                Line([[row], *([formats[name].of(columns[name][0].cell(at))] for name in formats)])
                for at, row in enumerate(rows)
            ],
        )


def _vectors(test: PlannedTest, context: Context) -> Iterator[Block]:
    assert test.vectors is not None
    if test.is_ultimate:
        yield Paragraph(
            ["The code gives this case as an ultimate load. Here 100 % is that load over the factor of safety."]
        )
    if test.limit_load:
        angles = np.degrees(np.arccos(np.clip(test.vectors[0] / test.limit_load, -1, 1)))
        said = ", ".join(f"{angle:.1f}° to {axis}" for angle, axis in zip(angles, "xyz", strict=True))
        yield Paragraph([f"One pull gives the force, at {said}. The last column has the mass that pulls so hard."])
    scales = np.array([step.load / test.limit_load if test.limit_load else step.factor for step in test.steps])
    forces, moments = (np.outer(scales, vector) for vector in test.vectors)
    newtons, turning = (
        figures_for(forces.ravel(), "kN", context.units, 4),
        figures_for(moments.ravel(), "N*m", context.units, 4),
    )
    masses = figures_for((step.load / GRAVITY for step in test.steps), "kg", context.units, 4)
    headers = [
        *(newtons.header(f"Force {axis}") for axis in "xyz"),
        *(turning.header(f"Moment {axis}") for axis in "xyz"),
    ]
    lines = [
        Line(
            [
                [_percent(step.factor)],
                *([newtons.of(part)] for part in force),
                *([turning.of(part)] for part in moment),
                [masses.of(step.load / GRAVITY)],
            ]
        )
        for step, force, moment in zip(test.steps, forces, moments, strict=True)
    ]
    yield Table([header("Step"), *headers, masses.header("Mass")], lines)


def _sheet(test: PlannedTest, context: Context) -> Iterator[Block]:
    lines = readings(test)
    loads = figures_for((line.load for line in lines), "kN", context.units)
    lengths = figures_for((line.deflection or 0.0 for line in lines), "mm", context.units, 4)
    if test.deflection is None:
        yield Paragraph(["No part of the case calculates a deflection for this test."], "quiet")
    else:
        yield Paragraph(["The calculated deflection is the largest along the span, on a rigid support."], "quiet")
    expected = [] if test.deflection is None else [lengths.header("Calculated deflection")]
    measured = (loads.header("Load applied"), Header(["Time held", *aside("s")]), lengths.header("Deflection"))
    blank = [Header(head.text, 1) for head in (*measured, header("Remarks"))]
    yield Table(
        [header("Step"), header("Share", is_numeric=True), loads.header("Planned load"), *expected, *blank],
        [
            Line(
                [
                    [str(number)],
                    [_percent(line.factor)],
                    [loads.of(line.load)],
                    *([lengths.of(line.deflection or 0.0)] for _ in expected),
                    *([""] for _ in blank),
                ]
            )
            for number, line in enumerate(lines, 1)
        ],
        is_form=True,
    )
