"""One test's chapter of the plan: its loads step by step, and its sheet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.load_tests.planning import SPAN_LOADS, CodeCase, Plan, PlannedTest, Step
from checker.load_tests.sandbags import GRAVITY, Bags, Numbers, Panel, bay_loads
from checker.load_tests.sheet import Reading, readings
from checker.load_tests.subject import declared
from checker.model.display import show_quantity
from checker.model.load_cases import columns_of, is_load
from checker.model.names import capitalised, in_a_sentence, in_words
from checker.model.values import Column
from checker.reports.document.context import Context
from checker.reports.document.figures import figures_for
from checker.reports.document.heads import head_of, meanings, subject_of
from checker.reports.document.parts import Block, Header, Line, Paragraph, Section, Table, Text
from checker.reports.document.phrases import aside, header

UNITS = {"shear": "N", "bending": "N*m", "torsion": "N*m", "chordwise": "N"}
_OWN_DEFLECTION = "Deflection of the support itself, without that of what holds it"
_SIGNED = ("Article", "Date and temperature", "Tested by", "Witnessed by")
_MOST_STEPS, _DIGITS = 9, 4
_NEAR_AN_EDGE = 0.1  # of the chord: half of a bag that lies nearer would hang over


def case_name(case: CodeCase, context: Context) -> str:
    """The id and the words of a load case, with its code."""
    return f"{context.result.documents.load_cases.name_of(case.key)} ({context.standard(case.standard)})"


def called(name: str, plan: Plan) -> str:
    """One of the panel's loads, as its kind calls it in a sentence."""
    node = plan.subject.columns.get(name)
    return (node and in_a_sentence(subject_of(name, node))) or in_words(name)


def chapter_of(number: int, test: PlannedTest, plan: Plan, context: Context) -> Section:
    """The loads of one test, and the sheet for it."""
    name, said = f"Test {number}", []
    if plan.panel is None:
        parts = {"Loads at each step": _vectors(name, test, context), "Supports": _supports(name, test, plan, context)}
    elif test.applied:
        parts = {
            "Sandbags": _sandbags(name, test, plan, context),
            "What the bags give at limit load": _comparison(name, test, plan, context),
            "Limit loads for a whiffletree or jacks": _bay_loads(name, test, plan, context),
        }
    else:
        reason = next(step.bags.refusal for step in test.steps if step.factor >= 1 and step.bags and step.bags.refusal)
        said = [Paragraph([f"This test needs jacks or levers. Bags cannot give it, since {reason}."])]
        parts = {"Limit loads for jacks or levers": _bay_loads(name, test, plan, context)}
    parts["Sheet"] = _sheet(name, test, plan, context)
    sections = [context.section(f"test-{number}-{at}", *part) for at, part in enumerate(parts.items())]
    chapter = context.section(f"test-{number}", f"{name}: {case_name(test.case, context)}", said, *sections)
    return replace(chapter, starts_a_page=True)  # so that its pages can be taken to the rig


def _percent(factor: float) -> str:
    return f"{100 * factor:.4g} %"


def _sandbags(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    assert plan.panel is not None
    steps = [(step.factor, step.bags) for step in test.steps if step.bags]
    laid = [(factor, bags) for factor, bags in steps if not bags.refusal]
    yield Paragraph([
        f"{_attitude(laid[0][1], plan)} Each cell has the mass of all bags on the bay at that share of limit load, "
        "with those of the steps before. The dead weight is already taken off. Beneath the mass is the distance of "
        "its centre from the leading edge, along the airflow in the middle of the bay."
    ])  # fmt: skip
    for start in range(0, len(laid), _MOST_STEPS):
        yield _bag_table(name, laid[start : start + _MOST_STEPS], plan.panel, context)
    for factor, bags in steps:
        if bags.refusal:
            yield Paragraph([f"The step to {_percent(factor)} is left out, since {bags.refusal}."], "quiet")
    if any(((np.abs(bags.position - 0.5) > 0.5 - _NEAR_AN_EDGE) & (bags.mass > 0)).any() for _, bags in laid):
        said = (
            "Some bags have their centre close to an edge. Lay them on beams that are clamped to the main structure "
            "and touch no control surface, or use a whiffletree."
        )
        yield Paragraph([said], "warning")


def _attitude(bags: Bags, plan: Plan) -> str:
    side = declared(plan.subject.scopes[0], "positive_on" if bags.sense > 0 else "negative_on")
    otherwise = f"side that a {'positive' if bags.sense > 0 else 'negative'} load presses on"
    tilt = math.degrees(bags.tilt)
    angle = f"Tilt the chord by {abs(tilt):.2f}°, with the {'trailing' if tilt > 0 else 'leading'} edge down."
    level = angle if abs(tilt) >= 0.005 else "Keep the chord level."
    return f"Turn the {side.value if side else otherwise} up, and lay the bags on it. {level}"


def _bag_table(name: str, steps: Sequence[tuple[float, Bags]], panel: Panel, context: Context) -> Table:
    masses = figures_for((mass for _, bags in steps for mass in bags.mass), "kg", context.units, _DIGITS)
    chords = panel.streamwise_chords
    lengths = figures_for([*chords, *steps[-1][1].position * chords], "mm", context.units, 3)

    def cell(bags: Bags, bay: int) -> Text:
        place = f"at {lengths.of(bags.position[bay] * chords[bay])} {lengths.unit}" if bags.mass[bay] else ""
        return [masses.of(bags.mass[bay]), *aside(place)]

    lines = [Line([[str(bay + 1)], *(cell(bags, bay) for _, bags in steps)]) for bay in range(len(chords))]
    lines.append(Line([["All"], *([masses.of(bags.mass.sum())] for _, bags in steps)]))
    headers = [header("Bay"), *(masses.header(_percent(factor)) for factor, _ in steps)]
    return Table(headers, lines, caption=f"{name}: the bags at each step")


def _comparison(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    if not (test.applied and test.loads and plan.panel):
        return
    stations = plan.panel.edges[:-1]
    wanted, given = test.loads.at(stations), test.applied.at(stations)
    lengths = figures_for(plan.panel.edges, "m", context.units, _DIGITS)
    headers = [lengths.header("Station")]
    lines: list[list[Text]] = [[[lengths.of(station)]] for station in stations]
    for load in (load for load in SPAN_LOADS if np.any(getattr(wanted, load))):
        pair = getattr(wanted, load), getattr(given, load)
        figures = figures_for(np.concatenate(pair), UNITS[load], context.units, _DIGITS)
        headers += [figures.header(capitalised(f"{called(load, plan)} {word}")) for word in ("wanted", "given")]
        for line, *loads in zip(lines, *pair, strict=True):
            line += [[figures.of(cell)] for cell in loads]
    yield Table(headers, [Line(line) for line in lines], caption=f"{name}: the load case beside the rounded bags")


def _numbered(label: str, columns: dict[str, tuple[Numbers, str]], caption: str, context: Context) -> Table:
    formats = {title: figures_for(cells, unit, context.units, _DIGITS) for title, (cells, unit) in columns.items()}
    rows = zip(*([[formats[title].of(cell)] for cell in cells] for title, (cells, _) in columns.items()), strict=True)
    lines = [Line([[str(number)], *row]) for number, row in enumerate(rows, 1)]
    return Table(
        [header(label), *(figures.header(title) for title, figures in formats.items())], lines, caption=caption
    )


def _bay_loads(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    assert test.loads is not None
    assert plan.panel is not None
    force, torque = bay_loads(test.loads, plan.panel)
    along = -np.diff([*test.loads.at(plan.panel.edges).chordwise[:-1], 0.0])
    columns = {"Middle of the bay": (plan.panel.middles, "m"), "Normal force": (force, "N"), "Torque": (torque, "N*m")}
    if plan.panel.sweep:
        columns["Bending couple"] = -np.tan(plan.panel.sweep) * torque, "N*m"
    columns |= {"Force aft": (along, "N")} if along.any() else {}
    yield Paragraph([
        "First balance the dead weight of each bay (chapter 2) with counterweights. Then apply these loads times the "
        "factor of each step on the sheet. They act on the axis of torsion, spread along the bay, with the signs of "
        "chapter 3."
    ])  # fmt: skip
    yield _numbered("Bay", columns, f"{name}: limit loads on each bay", context)
    yield from _clamps(name, test, plan, context)


def _clamps(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    """Where the case names its own clamps for this load case."""
    scope = plan.subject.scope_under(test.case.standard)
    case, clamps = declared(scope, "case"), declared(scope, "clamps")
    found = columns_of(clamps) if clamps and case and case.value == test.case.key else {}
    columns = {
        key: node.value for key, node in found.items() if isinstance(node.value, Column) and node.value.is_numeric
    }
    if columns:
        formats = {key: figures_for(columns[key].values, found[key].unit, context.units, _DIGITS) for key in columns}
        rows = enumerate(next(iter(columns.values())).rows)
        yield Paragraph(["At the clamps that the case names, these limit loads give the same shear and bending."])
        yield Table(
            [header("Clamp"), *(head_of(key, found[key], figures) for key, figures in formats.items())],
            [Line([[row], *([formats[key].of(columns[key].cell(at))] for key in formats)]) for at, row in rows],
            caption=f"{name}: limit loads at the clamps",
        )


def _vectors(name: str, test: PlannedTest, context: Context) -> Iterator[Block]:
    assert test.vectors is not None
    if test.to_limit != 1:
        said = "The code gives this case as an ultimate load. Here 100 % is that load over the factor of safety."
        yield Paragraph([said])
    if test.limit_load:
        angles = np.degrees(np.arccos(np.clip(test.vectors[0] / test.limit_load, -1, 1)))
        said = "{:.1f}° to the x axis, {:.1f}° to y and {:.1f}° to z".format(*angles)
        yield Paragraph([f"One pull gives the force, at {said}. The last column has the hanging mass that gives it."])
    scales = np.array([_scale(step, test) for step in test.steps])
    forces, moments = (np.outer(scales, vector) for vector in test.vectors)
    newtons = figures_for(forces.ravel(), "N", context.units, _DIGITS)
    turning = figures_for(moments.ravel(), "N*m", context.units, _DIGITS)
    masses = figures_for((step.load / GRAVITY for step in test.steps), "kg", context.units, _DIGITS)
    headers = [newtons.header(f"Force along {axis}") for axis in "xyz"]
    headers += [turning.header(f"Moment about\u00a0{axis}") for axis in "xyz"]
    lines = []
    for step, force, moment in zip(test.steps, forces, moments, strict=True):
        cells = [_percent(step.factor), *map(newtons.of, force), *map(turning.of, moment)]
        lines.append(Line([[cell] for cell in (*cells, masses.of(step.load / GRAVITY))]))
    yield Table([header("Share"), *headers, masses.header("Mass")], lines, caption=f"{name}: loads on the dummy")


def _scale(step: Step | Reading, test: PlannedTest) -> float:
    """What the limit loads are multiplied by. Rounding and the error of the load raise it above the step's share."""
    return step.load / test.limit_load if test.limit_load else step.factor


def _supports(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    """The loads at each support, and how far it gives way."""
    scope = plan.subject.scope_under(test.case.standard)
    table, own = declared(scope, "loads"), declared(scope, "deflection")
    assert table is not None
    nodes = {key: node for key, node in columns_of(table).items() if is_load(node)}
    units = {key: node.unit for key, node in nodes.items()}
    if own and isinstance(own.value, Column):
        nodes["deflection"], units["deflection"] = own.changed(description=_OWN_DEFLECTION, symbol="δ"), "mm"
    columns = {key: node.value for key, node in nodes.items() if isinstance(node.value, Column)}
    split = map(context.result.documents.load_cases.split, next(iter(columns.values())).rows)
    places = {at: place for at, (key, place) in enumerate(split) if key == test.case.key and place}
    cells = {key: test.to_limit * column.values[list(places)] for key, column in columns.items()}
    formats = {key: figures_for(cells[key], units[key], context.units, _DIGITS) for key in cells}
    lines = [
        Line([[place], *([formats[key].of(cells[key][at])] for key in cells)])
        for at, place in enumerate(places.values())
    ]
    if lines:
        yield Paragraph(["The forces are those of the supports on the dummy."], "quiet")
        yield from meanings({"deflection": nodes["deflection"]} if "deflection" in nodes else {})
        headers = [header("Support"), *(head_of(key, nodes[key], formats[key]) for key in cells)]
        yield Table(headers, lines, caption=f"{name}: what to expect at each support, at limit load")


def _sheet(name: str, test: PlannedTest, plan: Plan, context: Context) -> Iterator[Block]:
    lines = readings(test)
    loads = figures_for((line.load for line in lines), "kN", context.units)
    lengths = figures_for((line.deflection or 0.0 for line in lines), "mm", context.units, _DIGITS)
    yield Paragraph([f"{_what_the_load_is(test, plan)} {_what_deflects(test, plan)}"])
    headers = [header("Step"), header("Share", is_numeric=True)]
    columns = [[str(number) for number in range(1, len(lines) + 1)], [_percent(line.factor) for line in lines]]
    if plan.panel and test.limit_load:
        headers.append(header("Factor", is_numeric=True))
        columns.append([f"{_scale(line, test):.3f}" for line in lines])
    headers.append(loads.header("Planned load"))
    columns.append([loads.of(line.load) for line in lines])
    measured = [loads.header("Load applied"), Header(["Time held", *aside("s")]), lengths.header("Deflection")]
    if moment := _moment(test):
        moments = [moment * _scale(line, test) for line in lines]
        turning = figures_for(moments, "N*m", context.units, _DIGITS)
        headers.append(turning.header("Planned moment"))
        columns.append([turning.of(planned) for planned in moments])
        measured.insert(1, turning.header("Moment applied"))
    if test.deflection:
        headers.append(lengths.header("Calculated deflection"))
        columns.append([lengths.of(line.deflection or 0.0) for line in lines])
    headers += [*(Header(head.text, 1) for head in measured), header("Remarks", 2)]
    columns += [*([""] * len(lines) for _ in measured), list(_remarks(lines, plan, context.units))]
    rows = [Line([[cell] for cell in row]) for row in zip(*columns, strict=True)]
    yield Table(headers, rows, is_form=True, caption=f"{name}: sheet to fill in")
    yield Table([header(title, 1) for title in _SIGNED], [Line([["\u00a0"] for _ in _SIGNED])], is_form=True)


def _moment(test: PlannedTest) -> float:
    """The limit moment that is applied apart from the force, so that the force alone does not show it."""
    if test.vectors:
        return float(np.linalg.norm(test.vectors[1]))
    return abs(float(test.loads.torsion[0])) if test.loads and not test.applied else 0.0


def _what_the_load_is(test: PlannedTest, plan: Plan) -> str:
    load = f"the {called(test.measure, plan)} at the root" if plan.panel else "the pull"
    if _moment(test):
        moment = "the torsion there" if plan.panel else "the resultant of the three"
        return f"The load is {load}, and the moment is {moment}. A step counts only with both."
    of_bags = " The bags of a step and the dead weight together give the planned load." if test.applied else ""
    return f"The load is {load}.{of_bags}"


def _what_deflects(test: PlannedTest, plan: Plan) -> str:
    if test.deflection is None:
        return "No deflection is calculated for this test."
    part, place = in_words(test.deflection.item), test.deflection.place
    if place or plan.panel is None:
        where = f"at {place}" if place else "where it is largest"
    elif plan.subject.is_braced:
        where = "at the tip and between the root and the strut, whichever moves more"
    else:
        where = "at the tip, on the axis of torsion"
    return (
        f"The calculated deflection is the largest of the {part}, on a rigid support. "
        f"Measure it {where}, {test.deflection.measured}."
    )


def _remarks(lines: Sequence[Reading], plan: Plan, units: str) -> Iterator[str]:
    allowed = plan.subject.factors.set_allowance
    of_set = (
        "Read the permanent set" if allowed is None else f"Permanent set at most {show_quantity(allowed, 'mm', units)}"
    )
    for number, line in enumerate(lines, 1):
        if number == len(lines):
            yield f"Hold for at least {show_quantity(plan.subject.factors.hold_time, 's')}"
        else:
            yield of_set if number > 1 and not line.factor else ""
