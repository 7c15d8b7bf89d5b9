"""The test plan as a document: the article, the cases, what they cover, and the record."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.load_tests.chapters import UNITS, called, case_name, chapter_of
from checker.load_tests.covering import SLIGHT, Departure
from checker.load_tests.diagrams import coverage, planform
from checker.load_tests.planning import SPAN_LOADS, Plan
from checker.load_tests.sandbags import Panel
from checker.load_tests.subject import RECORD_KIND, declared
from checker.model.display import show_number, show_quantity
from checker.model.findings import Status
from checker.model.names import capitalised, in_words
from checker.model.result import Result
from checker.reports.document import front
from checker.reports.document.context import Context
from checker.reports.document.figures import figures_for
from checker.reports.document.heads import head_of, meanings
from checker.reports.document.margins import FIGURES, figures
from checker.reports.document.paper import context_of, paper_of
from checker.reports.document.parts import Block, Facts, Heading, Line, Paper, Paragraph, Table, Text
from checker.reports.document.phrases import code, header
from checker.reports.loads.diagrams import diagrams_of
from checker.reports.shared.caveats import notes_on
from checker.reports.shared.labels import counted


def plan_document(plan: Plan, result: Result, units: str) -> Paper:
    """`result` is that of the case that the plan was made from."""
    context = context_of(result, units)
    sections = [
        context.section("scope", "Scope and references", _scope(plan, result, context)),
        context.section("rig", "Article and rig", _rig(plan, context)),
        context.section("cases", "Cases that cover the envelope", _cases(plan, context)),
        *(chapter_of(number, test, plan, context) for number, test in enumerate(plan.tests, 1)),
        context.section("record", "Record", _record(plan, context)),
    ]
    warnings = [f"These loads are open: {doubt}." for doubt in plan.subject.doubts]
    if plan.gaps:
        warnings.append("These tests do not cover the whole envelope. Chapter 3 says where they fall short.")
    if plan.panel and (jacked := sum(not test.applied for test in plan.tests)):
        warnings.append(
            f"Sandbags cannot give {jacked} of the {counted(len(plan.tests), 'test')}. Use jacks or levers."
        )
    item = in_words(plan.subject.item.name)
    paper = paper_of(f"Test plan: {item}", "test_plan_number", sections, warnings, context)
    # The plans of one case share a number, and must be told apart.
    number = paper.title_block["number"]
    return replace(paper, title_block={**paper.title_block, "number": number and f"{number} / {item}"})


def _scope(plan: Plan, result: Result, context: Context) -> Iterator[Block]:
    subject, factors = plan.subject, plan.subject.factors
    codes = " and ".join(context.standard(scope.pack.standard) for scope in subject.scopes)
    special = show_number(factors.ultimate / factors.of_safety)
    yield Paragraph([
        f"This is the plan of the static tests of the {in_words(subject.item.name)}, for the worst loads under "
        f"{codes}. The load cases have the numbers of the load report."
    ])  # fmt: skip
    if left_out := declared(subject.scopes[0], "leaves_out"):
        yield Paragraph([f"{left_out.value}."], "warning")
    yield Paragraph([
        "Each test goes in steps to limit load and back to nothing, which must leave no detrimental permanent set. "
        f"It then goes on to ultimate load, which must be held for {show_quantity(factors.hold_time, 's')} without "
        f"failure. Ultimate load is {show_number(factors.ultimate)} times limit load: the factor of safety of "
        f"{show_number(factors.of_safety)} times a special factor of {special}. "
        "Ultimate load may damage the article, so take all tests to limit load first."
    ])  # fmt: skip
    if factors.assumed:
        said = f"The special factor assumes that {factors.assumed}."
        yield Paragraph([said], "warning")
    if factors.load_error:
        error = show_quantity(factors.load_error, "N", context.units)
        yield Paragraph([f"From limit load on, each step is raised by {error}, the error of the measured load."])
    yield from (Paragraph([note], "warning") for note in notes_on(context.result, result))
    yield from front.basis(context)


def _rig(plan: Plan, context: Context) -> Iterator[Block]:
    scope, panel, units = plan.subject.scopes[0], plan.panel, context.units
    if panel is None:
        line = {name: scope.node_of(name, formula).value for name, formula in scope.item.kind.load_line.items()}
        axes, at = line["axes"], {name: place for name in "xyz" if isinstance(place := line.get(name), float)}
        point = ", ".join(f"{name} = {show_quantity(place, 'mm', units)}" for name, place in at.items())
        yield Paragraph([
            "Fix the mount as in the aeroplane, with a rigid dummy in place of the engine. Hang the dummy by its "
            "centre of gravity on a counterweight, so that it puts no load on the mount. Then apply the whole forces "
            f"and moments of each test to one point of the dummy. In these tables {axes}"
            f"{f', at {point}' if point else ''}. "
            "Give each moment as a pair of forces on an arm. It is positive by the right-hand rule."
        ])  # fmt: skip
        return
    if article := declared(scope, "article"):
        yield Paragraph([f"{article.value}."])
    yield Paragraph([
        "Fix the root as in the aeroplane, and turn the panel so that weight acts as the air load does. Prop it up "
        "for the readings at no load, and lower the props clear of it for all others. Measure how the root moves, and "
        "take that off each deflection. Spread the bags evenly along each bay, and keep the stacks low: tall stacks "
        "add torque on a tilted panel, and deflection shortens the levers."
    ])  # fmt: skip
    if plan.subject.is_braced:
        yield Paragraph(["Test it with its struts. The loads here are without the struts' forces."], "warning")
    is_weighed = "specimen_mass" in scope.item.given
    yield Facts([
        ("Mass of the panel", [show_quantity(panel.mass, "kg", units), ", weighed" if is_weighed else ", by design"]),
        ("Mass of the rig on it", [show_quantity(panel.rig_mass, "kg", units)]),
        ("Smallest bag", [show_quantity(plan.subject.setting("bag_mass"), "kg", units), ". Each bay is rounded up."]),
    ])  # fmt: skip
    if not is_weighed:
        said = ". The panel's weight counts as load, so a lighter one is tested too little, and a heavier one too much."
        yield Paragraph(["Weigh the panel, and give its mass as ", code("specimen_mass"), said], "warning")
    yield planform(panel, context)
    if panel.sweep:
        yield Paragraph(
            ["Stations are measured along the swept axis of torsion. The bays' edges run with the airflow."]
        )
    yield _bays(panel, context)


def _bays(panel: Panel, context: Context) -> Table:
    chords, (weight, moment) = panel.streamwise_chords, panel.dead_weight()
    behind = (moment / np.where(weight, weight, 1) - panel.x_at(panel.middles, 0.0)) / np.cos(panel.sweep)
    lengths = figures_for([*panel.edges, *chords, *panel.axis * chords, *behind], "m", context.units, 4)
    forces = figures_for(weight, "N", context.units, 3)
    columns = {
        "From station": (panel.edges[:-1], lengths),
        "To station": (panel.edges[1:], lengths),
        "Chord in the middle": (chords, lengths),
        "Axis of torsion behind the leading edge": (panel.axis * chords, lengths),
    }
    if weight.all():
        columns["Dead weight of panel and rig"] = weight, forces
        columns["Its centre behind the leading edge"] = behind, lengths
    lines = [
        Line([[str(bay + 1)], *([shown.of(cells[bay])] for cells, shown in columns.values())])
        for bay in range(len(chords))
    ]
    headers = [header("Bay"), *(shown.header(title) for title, (_, shown) in columns.items())]
    return Table(headers, lines, caption="The bays")


def _cases(plan: Plan, context: Context) -> Iterator[Block]:
    tolerance = f"{100 * plan.subject.setting('test_tolerance'):g} %"
    what = "each of the following loads at each station" if plan.panel else "each load at each support"
    yield Paragraph([
        f"Of {len({case.key for case in plan.cases})} load cases, these come within {tolerance} of the envelope of "
        f"{what}, in both directions. Loads below {100 * SLIGHT:g} % of their largest value are not counted. "
        "The loads are compared one by one, so check that the cases which govern the stress report are among the tests."
    ])  # fmt: skip
    if plan.worst:
        yield _worst_shortfall(plan.worst, plan, context)
    if plan.panel is None:
        yield _tests_of_a_point(plan, context)
        return
    yield from _tests_of_a_panel(plan, context)
    yield from coverage(plan, context)
    nowhere = f"Nowhere by more than {tolerance}."
    yield Heading("Where the rounded bags fall short of the envelope")
    if plan.shortfalls and not plan.gaps:
        yield Paragraph(["The tests with jacks or levers cover all of these places."])
    yield from _departures(plan.shortfalls, "Shortfalls of the bags alone", "Envelope from", nowhere, plan, context)
    if plan.gaps and plan.gaps != plan.shortfalls:
        yield from _departures(plan.gaps, "Shortfalls of all tests together", "Envelope from", nowhere, plan, context)
    yield Heading("Where the rounded bags overload it")
    yield from _departures(plan.overloads, "Overloads", "In the test of", nowhere, plan, context)


def _worst_shortfall(worst: Departure, plan: Plan, context: Context) -> Paragraph:
    """A test proves only the load that it applies, so a shortfall within the tolerance is stated too."""
    load = f"the {called(SPAN_LOADS[worst.load], plan)}" if plan.panel else "a support's load"
    said = (
        f"Where the tests fall shortest, they reach {worst.percent} of {load} in "
        f"{case_name(plan.cases[worst.case], context)}. They prove no more than that. To come nearer, plan more tests "
        "with a smaller "
    )
    return Paragraph([said, code("test_tolerance"), "."], "warning")


def _tests_of_a_panel(plan: Plan, context: Context) -> Iterator[Block]:
    roots = np.array([[load[0] for load in test.loads[1:]] for test in plan.tests if test.loads])
    columns = {name: cells for name, cells in zip(SPAN_LOADS, roots.T, strict=True) if cells.any()}
    nodes = {name: plan.subject.columns[name] for name in columns}
    formats = {name: figures_for(cells, UNITS[name], context.units, 4) for name, cells in columns.items()}
    lines = []
    for at, test in enumerate(plan.tests):
        cells = [str(at + 1), case_name(test.case, context)]
        cells += [formats[name].of(columns[name][at]) for name in columns]
        lines.append(Line([[cell] for cell in (*cells, "bags" if test.applied else "jacks")]))
    loads = (head_of(name, nodes[name], formats[name]) for name in columns)
    yield from meanings(nodes)
    headers = [header("Test"), header("Load case", 1), *loads, header("By")]
    yield Table(headers, lines, caption="The tests, with their limit loads at the root")


def _tests_of_a_point(plan: Plan, context: Context) -> Table:
    sizes = np.array([np.linalg.norm(test.vectors, axis=1) for test in plan.tests if test.vectors])
    forces, moments = (figures_for(sizes[:, at], unit, context.units, 4) for at, unit in enumerate(("N", "N*m")))
    lines = [
        Line([[str(number)], [case_name(test.case, context)], [forces.of(force)], [moments.of(moment)]])
        for number, (test, (force, moment)) in enumerate(zip(plan.tests, sizes, strict=True), 1)
    ]
    headers = [header("Test"), header("Load case", 1), forces.header("Force"), moments.header("Moment")]
    return Table(headers, lines, caption="The tests, with their resultant limit loads")


def _departures(
    found: Sequence[Departure], caption: str, source: str, otherwise: str, plan: Plan, context: Context
) -> Iterator[Block]:
    lengths = figures_for(plan.stations, "m", context.units, 4)
    lines = []
    for departure in found:
        sign = "positive" if departure.sign > 0 else "negative"
        load = f"{capitalised(called(SPAN_LOADS[departure.load], plan))}, {sign}"
        ends: list[Text] = [[lengths.of(plan.stations[departure.places[end]])] for end in (0, -1)]
        lines.append(
            Line([[load], *ends, [f"{100 * departure.share:.0f} %"], [case_name(plan.cases[departure.case], context)]])
        )
    share = header("Worst share", is_numeric=True)
    headers = [header("Load"), lengths.header("From"), lengths.header("To"), share, header(source, 1)]
    yield Table(headers, lines, caption=caption) if lines else Paragraph([otherwise])


def _record(plan: Plan, context: Context) -> Iterator[Block]:
    """The findings and the plots of the tests that have been made."""
    filled = [item.name for item in plan.subject.records if item.given.keys() & {"sheet", "log", "reported"}]
    if not filled:
        yield Paragraph([
            "No test is on record yet. Write the sheet of a test as CSV, fill it in, and give it as the ",
            code("sheet"), " of an item of kind ", code(RECORD_KIND), ", with the test's report as its evidence.",
        ])  # fmt: skip
    elif len(filled) < len(plan.tests):
        said = (
            f"A record shows one test, and the case has {counted(len(filled), 'record')} for {len(plan.tests)} tests."
        )
        yield Paragraph([said], "warning")
    for name in filled:
        title, said = capitalised(in_words(name)), context.result.case.items[name].description
        yield Paragraph([f"The case has the record “{in_words(name)}”. {said or ''}".strip().rstrip(".") + "."])
        findings = [
            finding for finding in context.findings_by_item.get(name, ()) if finding.status != Status.NOT_APPLICABLE
        ]
        lines = [
            Line([[context.citation(finding)], [finding.title], *figures(finding, context.units)])
            for finding in findings
        ]
        yield Table([header("Clause"), header("Requirement", 1), *FIGURES], lines, caption=f"{title}: findings")
        yield from diagrams_of(name, context)
