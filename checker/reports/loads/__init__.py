"""The load report: what the design weighs, how it flies, and the limit loads on each component."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from checker.model.documents import ListedLoads
from checker.model.findings import Status
from checker.model.result import Result
from checker.model.values import Gap
from checker.reports.document import front
from checker.reports.document.context import Context
from checker.reports.document.paper import context_of, paper_of
from checker.reports.document.parts import Block, Paper, Paragraph
from checker.reports.document.phrases import item_title
from checker.reports.loads.case_list import list_of_cases
from checker.reports.loads.chapters import chapter
from checker.reports.shared.caveats import notes_on
from checker.reports.shared.labels import counted

_GUIDE = (
    "All loads are limit loads without any factor, unless a table says otherwise. Each load case has a number, such as "
    "LC12, which the stress report, the test plan and the exported tables use too. The last chapter lists them all. "
    "A case has a line of figures for each code, or one line where they agree. Figures are rounded for print only. "
    "A value is “stated” in the case, “derived” from other values, or a “default”. The stress report has the working. "
    "A figure of a code is listed where it is first used. One that is marked “secondary” or “unconfirmed” was not "
    "checked against the code's own text."
)


def load_report(result: Result, items: Collection[str], doubts: Sequence[str], units: str) -> Paper:
    """The report on these items of the result's one case. `doubts` leave the loads open."""
    context = context_of(result, units)
    by_item: dict[str, list[ListedLoads]] = defaultdict(list)
    for listed in context.result.documents.loads:
        if listed.item in items and not isinstance(listed.node.value, Gap):
            by_item[listed.item].append(listed)
    cited: set[tuple[str, str]] = set()
    sections = [
        context.section("scope", "Scope and references", _scope(result, context)),
        *(chapter(item, by_item[item], cited, context) for item in context.chapter_order if item in by_item),
        context.section("load-cases", "List of load cases", list_of_cases(by_item, context)),
    ]
    warnings = [*(f"These loads are open: {doubt}." for doubt in doubts), *_unmet(by_item, context)]
    return paper_of("Load report", "loads_number", sections, warnings, context)


def _scope(result: Result, context: Context) -> Iterator[Block]:
    if description := context.result.case.description:
        yield Paragraph([description])
    yield Paragraph([_GUIDE])
    yield from (Paragraph([note], "warning") for note in notes_on(context.result, result))
    yield from front.basis(context)
    yield from front.three_view(context)


def _unmet(items: Collection[str], context: Context) -> Iterator[str]:
    """Loads from a design speed or a load factor that is too low must not look final."""
    findings = (finding for finding in context.result.findings if finding.item in items and not finding.advice)
    if unmet := [finding for finding in findings if finding.status in (Status.FAIL, Status.ERROR)]:
        named = "; ".join(f"{context.citation(finding)} ({item_title(finding.item)})" for finding in unmet)
        yield f"The items of this report do not meet {counted(len(unmet), 'requirement')}: {named}."
