"""The opening sections: the revision record, scope and references, and the conclusions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.model.cases import Case
from checker.model.display import show_margin
from checker.model.field_text import listed
from checker.model.findings import Finding, Status
from checker.model.names import in_a_sentence
from checker.model.result import Result
from checker.reports.document.checks import Check
from checker.reports.document.context import Context
from checker.reports.document.margins import lowest_margins
from checker.reports.document.open_points import unmet, unmet_table
from checker.reports.document.parts import Block, Facts, Heading, Line, Link, Paragraph, Table, Text
from checker.reports.document.phrases import badge, code, header, item_title, title_of
from checker.reports.document.prose import prose
from checker.reports.plots.margins import margins_figure
from checker.reports.plots.views import three_views
from checker.reports.shared.caveats import notes_on
from checker.reports.shared.item_summary import TITLES, item_summaries
from checker.reports.shared.labels import counted, status_word

_TITLE_BLOCK = ("organisation", "number", "revision", "date", "prepared", "checked", "approved")
_LOWEST_SHOWN, _FAILURES_SHOWN = 6, 12
_MARGIN = "The margin of safety is the allowed value over the actual one, less 1. "
_NUMBERING = (
    "F numbers a finding, C a calculation and I an input. Each calculation is given once, with the number of each "
    "operand. Results are printed to four figures, and are not rounded in the calculation. "
)
_GUIDES = {
    "summary": f"{_MARGIN}This summary has every finding, and leaves out the calculations and the inputs.",
    "report": f"{_MARGIN}{_NUMBERING}The check that governs each part is worked through for its governing "
    "case and code, and so is each check that fails. The other checks are in the part's tables of margins, "
    "and the HTML report works them all. LC numbers a load case, as in the load report. "
    "A formula that was shown before is cited by its number. "
    "Steps that only pass a value on are left out, so an operand may have another symbol where it comes from.",
    "full": f"{_MARGIN}{_NUMBERING}Every finding is worked through in every step.",
}


def revisions(context: Context) -> Iterator[Block]:
    """The revision record."""
    if recorded := context.result.case.front_matter.revisions:
        headers = [header("Revision"), header("Date"), header("Change", 3), header("By", 1)]
        yield Table(headers, [Line([[cell] for cell in revision]) for revision in recorded])
    else:
        yield Paragraph(["No revision is recorded."])


def introduction(context: Context) -> Iterator[Block]:
    """The description, the three-view, the basis, and how to read the report."""
    case = context.result.case
    content = case.front_matter.content
    if case.description:
        yield Paragraph([case.description])
    yield from three_view(context)
    yield from prose((*content.text, *content.figures), context)
    yield from basis(context)
    yield Heading("How to read this report")
    yield Paragraph([_GUIDES[context.detail]])


def title_block(case: Case) -> dict[str, str]:
    """The fields of the cover."""
    return {key: case.document.get(key, "") for key in _TITLE_BLOCK}


def three_view(context: Context) -> Iterator[Block]:
    """The drawing of each design."""
    for figure in three_views(context.result.plots, context.units):
        yield replace(figure, caption=context.caption(figure.caption))


def basis(context: Context) -> Iterator[Block]:
    """The standards and the references."""
    case = context.result.case
    yield Heading("Basis and references")
    pairs: list[tuple[str, Text]] = [(context.standard(pack.standard), [title_of(pack)]) for pack in case.basis]
    pairs += [(f"[{number}]", [reference]) for number, reference in enumerate(case.front_matter.references, 1)]
    yield Facts([*pairs, ("Case file", [code(case.path.as_posix())])])


def conclusions(checks: Sequence[Check], result: Result, context: Context) -> Iterator[Block]:
    """The verdict in words, what is not met, and the lowest margins."""
    lowest = _lowest(checks, context)
    yield Paragraph(list(_statement(lowest, context)))
    yield from (Paragraph([note], "warning") for note in notes_on(context.result, result))
    if broken := [finding for finding in unmet(context.result) if finding.status != Status.OPEN and not finding.advice]:
        yield Heading("Not met")
        yield unmet_table(broken[:_FAILURES_SHOWN], context)
    if len(broken) > _FAILURES_SHOWN:
        yield Paragraph([f"The open points have {len(broken) - _FAILURES_SHOWN} more."], "quiet")
    if lowest:
        yield Heading("Lowest margins of strength")
        yield lowest_margins(lowest, context)
    if context.is_full and (figure := margins_figure(context.result, names_standards=context.names_standards)):
        yield replace(figure, caption=context.caption(figure.caption))
    for table, lines in item_summaries(context.result):
        yield Heading(f"Summary of {table.name}")
        headers = [
            header(title, int(title in ("Item", "Elements", "Rule")), is_numeric="margin" in title) for title in TITLES
        ]
        yield Table(headers, [Line([*([cell] for cell in line.cells[:-1]), [badge(line.verdict)]]) for line in lines])
        yield from (Paragraph([note], "warning") for note in table.notes)


def _lowest(checks: Sequence[Check], context: Context) -> list[Finding]:
    """Each check once: the lowest few, and then the lowest of each further item."""
    check_of = {finding: number for number, check in enumerate(checks) for finding in (check.governing, *check.others)}
    shown: dict[int, Finding] = {}
    items = set()
    for finding in context.result.lowest_margins(len(check_of)):
        if check_of[finding] not in shown and (len(shown) < _LOWEST_SHOWN or finding.item not in items):
            # Where two codes give the same margin, the one that the chapter works through is cited.
            worked = checks[check_of[finding]].governing
            is_equal = worked.item == finding.item and show_margin(worked.margin) == show_margin(finding.margin)
            shown[check_of[finding]] = worked if is_equal and worked.status == finding.status else finding
        items.add(finding.item)  # even where a like part stands for it, since its next margin is not its lowest
    return list(shown.values())


def _statement(lowest: Sequence[Finding], context: Context) -> Iterator[str | Link]:
    counts = Counter(map(status_word, context.result.findings))  # as on the cover
    applied = counts.total() - counts[Status.NOT_APPLICABLE]
    verbs: dict[str, tuple[str, str]] = {
        Status.PASS: ("passes", "pass"), Status.FAIL: ("fails", "fail"),
        Status.ERROR: ("cannot be calculated", "cannot be calculated"),
        Status.WAIVED: ("is waived", "are waived"), Status.OPEN: ("is open", "are open"),
        "advice": ("is advice that is not met", "are advice that is not met"),
    }  # fmt: skip
    told = [f"{counts[name]} {verb[counts[name] > 1]}" for name, verb in verbs.items() if counts[name]]
    if context.result.verdict == Status.PASS:
        waived = ", or is waived" if counts[Status.WAIVED] else ""
        yield f"Every requirement that was checked is met{waived}. "
    else:
        yield "Compliance is not shown. " if context.result.verdict == Status.FAIL else "Compliance is not shown yet. "
    if told:
        yield f"Of {counted(applied, 'finding')}, {listed(told, 'and')}. "
    if advised := sum(finding.advice and finding.status == Status.PASS for finding in context.result.findings):
        yield f"Advice does not count towards the verdict, and gives {advised} of the passes. "
    for other in lowest[:1]:
        where = f"{in_a_sentence(item_title(other.item))}: {in_a_sentence(other.title)}"
        yield f"The lowest margin of strength is {show_margin(other.margin)} ({where}). "
    yield "What remains to be shown is listed under "
    yield Link("Open points", f"{context.prefix}open-points")
    yield "."
