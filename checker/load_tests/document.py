"""The test plan as a document: the article, the cases, what they cover, and the record."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.load_tests.chapters import case_name, chapter_of
from checker.load_tests.covering import SLIGHT, Departure
from checker.load_tests.planning import SPAN_LOADS, Plan
from checker.load_tests.subject import RECORD_KIND, declared
from checker.model.display import show_number, show_quantity
from checker.model.findings import Status
from checker.model.names import capitalised, in_words
from checker.model.result import Result
from checker.reports.document import front
from checker.reports.document.context import Context
from checker.reports.document.figures import figures_for
from checker.reports.document.margins import FIGURES, figures
from checker.reports.document.paper import context_of, paper_of
from checker.reports.document.parts import Block, Facts, Heading, Line, Paper, Paragraph, Table, Text
from checker.reports.document.phrases import code, header
from checker.reports.plots import figures_of
from checker.reports.shared.caveats import notes_on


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
    if plan.shortfalls:
        warnings.append("Sandbags alone do not cover the whole envelope. Chapter 3 says where they fall short.")
    return paper_of(f"Test plan: {in_words(plan.subject.item.name)}", "test_plan_number", sections, warnings, context)


def _scope(plan: Plan, result: Result, context: Context) -> Iterator[Block]:
    factors, codes = (
        plan.subject.factors,
        ", ".join(context.standard(scope.pack.standard) for scope in plan.subject.scopes),
    )
    yield Paragraph([
        f"This plans the static tests of the {in_words(plan.subject.item.name)}, for the worst loads under {codes}. "
        "Each test goes in steps to limit load, back to nothing for the permanent set, and on to ultimate load. "
        f"Ultimate load is {show_number(factors.ultimate)} times limit load, with the special factor of a test. "
        f"It must be held for {show_quantity(factors.hold_time, 's')}. The numbers LC are those of the load report."
    ])  # fmt: skip
    if factors.assumed:
        said = f"The case has no item for this test, so that factor assumes that {factors.assumed}."
        yield Paragraph([said], "warning")
    if factors.load_error:
        error = show_quantity(factors.load_error, "N", context.units)
        yield Paragraph([f"From limit load on, each step is raised by {error}, the error of the measured load."])
    yield from (Paragraph([note], "warning") for note in notes_on(context.result, result))
    yield from front.basis(context)


def _rig(plan: Plan, context: Context) -> Iterator[Block]:
    scope, panel, units = plan.subject.scopes[0], plan.panel, context.units
    if panel is None:
        axes = scope.node_of("axes", scope.item.kind.load_line["axes"]).value
        yield Paragraph([
            "Fix the mount as in the aeroplane, with a rigid dummy in place of the engine. Apply the forces and "
            f"moments of each test to the dummy, less the share of its own weight. In these tables {axes}."
        ])  # fmt: skip
        return
    yield Paragraph([
        "Fix the root as in the aeroplane, and turn the panel so that weight acts as the air load does. Prop it up "
        "for the readings at no load. Spread the bags evenly along each bay, and keep the stacks low: tall stacks "
        "add torque on a tilted panel, and deflection shortens the levers."
    ])  # fmt: skip
    if (braced := declared(scope, "is_braced")) and braced.value is True:
        yield Paragraph(["Test it with its struts. The loads here are without the struts' forces."], "warning")
    is_weighed = "specimen_mass" in scope.item.given
    yield Facts([
        ("Mass of the panel", [show_quantity(panel.mass, "kg", units), ", weighed" if is_weighed else ""]),
        ("Mass of the rig on it", [show_quantity(panel.rig_mass, "kg", units)]),
        ("Smallest bag", [show_quantity(plan.subject.setting("bag_mass"), "kg", units), ". Each bay is rounded up."]),
    ])  # fmt: skip
    if not is_weighed:
        said = ". The panel's weight counts as load, so a lighter one is tested too little, and a heavier one too much."
        yield Paragraph(["Weigh the panel, and give its mass as ", code("specimen_mass"), said], "warning")
    columns = {"From": panel.edges[:-1], "To": panel.edges[1:], "Chord": panel.chord_at(panel.middles)}
    lengths = figures_for(panel.edges, "m", units, 4)
    yield Table(
        [header("Bay"), *map(lengths.header, columns)],
        [
            Line([[str(bay + 1)], *([lengths.of(cells[bay])] for cells in columns.values())])
            for bay in range(len(panel.middles))
        ],
    )


def _cases(plan: Plan, context: Context) -> Iterator[Block]:
    tolerance = f"{100 * plan.subject.setting('test_tolerance'):g} %"
    what = "each load at each station" if plan.panel else "each load at each support"
    yield Paragraph([
        f"Of {len({case.key for case in plan.cases})} load cases, these come within {tolerance} of the envelope of "
        f"{what}, in both directions. Loads below {100 * SLIGHT:g} % of their largest value are not counted."
    ])  # fmt: skip
    loads = figures_for((test.limit_load for test in plan.tests), "kN", context.units, 4)
    lines = []
    for number, test in enumerate(plan.tests, 1):
        means = "sandbags or whiffletree" if test.applied else "jacks or levers"
        lines.append(Line([[str(number)], [case_name(test.case, context)], [loads.of(test.limit_load)], [means]]))
    yield Table([header("Test"), header("Load case", 1), loads.header("Limit load"), header("Loaded by")], lines)
    if plan.panel:
        said = "A test's load is the shear at the root. Its chapter has the torque and the force along the chord too."
        yield Paragraph([said], "quiet")
        yield Heading("Where the rounded bags of all tests fall short of the envelope")
        yield from _departures(plan.shortfalls, "Envelope from", f"Nowhere by more than {tolerance}.", plan, context)
        yield Heading("Where they overload it")
        yield from _departures(plan.overloads, "In the test of", f"Nowhere by more than {tolerance}.", plan, context)


def _departures(
    found: Sequence[Departure], source: str, otherwise: str, plan: Plan, context: Context
) -> Iterator[Block]:
    lengths = figures_for(plan.stations, "m", context.units, 4)
    lines = []
    for departure in found:
        load = f"{capitalised(SPAN_LOADS[departure.load])}, {'positive' if departure.sign > 0 else 'negative'}"
        ends: list[Text] = [[lengths.of(plan.stations[departure.places[end]])] for end in (0, -1)]
        lines.append(
            Line([[load], *ends, [f"{100 * departure.share:.0f} %"], [case_name(plan.cases[departure.case], context)]])
        )
    share = header("Share of the envelope, at worst", is_numeric=True)
    headers = [header("Load"), lengths.header("From"), lengths.header("To"), share]
    yield Table([*headers, header(source, 1)], lines) if lines else Paragraph([otherwise])


def _record(plan: Plan, context: Context) -> Iterator[Block]:
    """The findings and the plots of the tests whose sheets have come back."""
    filled = [item.name for item in plan.subject.records if "sheet" in item.given]
    if not filled:
        yield Paragraph([
            "No sheet has come back yet. Write the sheet of a test as CSV, fill it in, and give it as the ",
            code("sheet"), " of an item of kind ", code(RECORD_KIND), ", with the test's report as its evidence.",
        ])  # fmt: skip
    for name in filled:
        yield Heading(capitalised(in_words(name)))
        findings = [
            finding for finding in context.findings_by_item.get(name, ()) if finding.status != Status.NOT_APPLICABLE
        ]
        lines = [
            Line([[context.citation(finding)], [finding.title], *figures(finding, context.units)])
            for finding in findings
        ]
        yield Table([header("Clause"), header("Requirement", 1), *FIGURES], lines)
        plots = [plot for plot in context.result.plots if plot.item == name]
        for figure in figures_of(plots, context.units, context.standard if context.names_standards else None):
            yield replace(figure, caption=context.caption(figure.caption))
