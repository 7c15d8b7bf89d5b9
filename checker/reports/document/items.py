"""An item's chapter: description, figures, margins, data, materials, loads and analysis."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from checker.model.cases import Item
from checker.model.findings import Finding, Status
from checker.model.load_cases import columns_of
from checker.model.result import Plot
from checker.reports.document import values
from checker.reports.document.calculations import Calculations, Share
from checker.reports.document.carriers import load_path
from checker.reports.document.checks import Check, by_title, is_only_carried
from checker.reports.document.context import Context
from checker.reports.document.data import data
from checker.reports.document.governing_loads import governing_loads
from checker.reports.document.listed_rows import whole
from checker.reports.document.listings import listings_of
from checker.reports.document.margins import item_margins
from checker.reports.document.parts import Block, Heading, Inline, Link, Paragraph, Section, Sheet
from checker.reports.document.phrases import anchor, badge, in_quotes, item_title, listed
from checker.reports.document.places import margins_by_place
from checker.reports.document.prose import prose
from checker.reports.document.stations import envelopes, has_stations
from checker.reports.document.steps import steps_of
from checker.reports.plots import figures_of
from checker.reports.shared.labels import counted, status_word

_MOST_TITLES = 8


def item_chapters(calculations: Calculations, sheets: Mapping[Finding, Sheet], context: Context) -> Iterator[Section]:
    """A chapter for each item."""
    plots: dict[str, list[Plot]] = {name: [] for name in calculations.shares}
    for plot in context.result.plots:
        if not plot.is_in_space:
            plots[context.chapter_of(plot.item)].append(plot)
    worked_for = _worked_for(calculations.checks)
    for name, share in calculations.shares.items():
        item = context.result.case.items[name]
        only_loads = not context.is_full and bool(item.kind.load_report) and not share.checks
        figures = _figures(item, () if only_loads else _shown(plots[name], share, context), context)
        # On paper the figures need no heading.
        description = list(_description(item, context))
        if not context.is_full:
            description += [*_neighbours(name, only_loads, context), *figures]
        parts: dict[str, Iterator[Block]] = {
            "Figures": figures,
            "Margins": _margins(name, share, worked_for.get(name, ()), context),
            "Margins by place": margins_by_place(context.findings_by_item.get(name, ()), calculations.traced, context),
            "Load path": load_path(_on_loads(name, context), context),
            **_inputs(share, context),
            "Tables of loads": _load_tables(name, context),
            "Analysis": _analysis(share, sheets, context),
            "Results": values.results(share, context),
        }
        sections = (context.section(anchor("item", name, title.lower()), title, part) for title, part in parts.items())
        yield context.section(anchor("item", name), item_title(name), description, *sections)


def _description(item: Item, context: Context) -> Iterator[Block]:
    """The kind's own description stands in only where the engineer gives none."""
    if said := " ".join((item.description or ("" if item.content.text else in_quotes(item.kind.description))).split()):
        yield Paragraph([said if said[-1] in ".!?:" else f"{said}."])
    yield from prose(item.content.text, context)


def _neighbours(item: str, only_loads: bool, context: Context) -> Iterator[Block]:
    """The chapters that it takes its loads, its lay-ups and other values from."""
    said: list[Inline] = []
    feeders = context.result.documents.feeders.get(item, ())
    if sources := [name for name in context.chapter_order if name in feeders and name != item]:
        links = (Link(item_title(name), context.anchor("item", name)) for name in sources)
        said += ["It takes values from ", *listed(links), ". "]
    if only_loads:
        said += ["The load report has all its loads."]
    if said:
        yield Paragraph(said, "quiet")


def _shown(plots: Sequence[Plot], share: Share, context: Context) -> Sequence[Plot]:
    """Below full depth, each plot is drawn once: under the standard that governs, or that most steps are under."""
    if context.is_full:
        return plots
    uses = Counter(standard for step in share.steps for standard in step.standards)
    if governing := _governing(share):
        uses[governing.standard] += uses.total() + 1
    leading: dict[tuple[str, str], Plot] = {}
    for plot in plots:
        key = plot.item, plot.title
        leading[key] = max(leading.get(key, plot), plot, key=lambda plot: uses[plot.standard])
    return list(leading.values())


def _governing(share: Share) -> Finding | None:
    of_strength = (check.check.governing for check in share.checks if check.check.governing.has_margin_of_strength)
    return min(of_strength, key=lambda finding: finding.margin or 0.0, default=None)


def _figures(item: Item, plots: Sequence[Plot], context: Context) -> Iterator[Block]:
    yield from prose(item.content.figures, context)
    for figure in figures_of(plots, context.units, context.standard if context.names_standards else None):
        yield replace(figure, caption=context.caption(figure.caption))


def _inputs(share: Share, context: Context) -> dict[str, Iterator[Block]]:
    """On paper a material is mostly one line, and stands with the data."""
    own, materials, loads = share.inputs["data"], share.inputs["materials"], share.inputs["loads"]
    if context.is_full:
        inputs = values.inputs
        parts = {"Data": inputs(own, context), "Materials": inputs(materials, context)}
    else:
        inputs = data
        parts = {"Data and materials" if materials else "Data": inputs([*own, *materials], context)}
    return parts | {"Loads": chain(inputs(loads, context), _linked_loads(share, context))}


def _linked_loads(share: Share, context: Context) -> Iterator[Block]:
    if (governing := _governing(share)) and not context.is_full:
        yield from governing_loads(governing, context)
    yield from steps_of(share.linked_loads, context)


def _on_loads(item: str, context: Context) -> list[Finding]:
    findings = context.findings_by_item.get(item, ())
    return [finding for finding in findings if finding.definition.carried and finding.status != Status.NOT_APPLICABLE]


def _load_tables(item: str, context: Context) -> Iterator[Block]:
    """On paper they are in the load report. Those that the case types are among the data."""
    of_item = (loads for loads in context.result.documents.loads if context.is_full and loads.item == item)
    for listing in listings_of([loads for loads in of_item if loads.node.reads and columns_of(loads.node)]):
        yield Heading(listing.title)
        yield from envelopes(listing, context) if has_stations(listing) else whole(listing, context)


def _analysis(share: Share, sheets: Mapping[Finding, Sheet], context: Context) -> Iterator[Block]:
    yield from (sheets[check.check.governing] for check in share.checks if check.is_worked)
    if share.checks and share.further:
        yield Heading("Further calculations" if context.is_full else "Values that other items need")
    if share.is_abridged:
        yield Paragraph(["Some steps that lead to these values are left to the HTML report."], "quiet")
    yield from steps_of(share.further, context)


def _worked_for(checks: Sequence[Check]) -> dict[str, dict[str, None]]:
    """For each item, the like parts that its checks with a margin are worked for."""
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for check in checks:
        alike = (other for other in check.others if other.item != check.governing.item)
        for other in (other for other in alike if other.margin is not None):
            found[other.item][check.governing.item] = None
    return found


def _margins(item: str, share: Share, like: Collection[str], context: Context) -> Iterator[Block]:
    """In a table of like items, another item may govern a check, and this one then has only its margin."""
    findings = [
        finding
        for finding in context.findings_by_item.get(item, ())
        if finding.status != Status.NOT_APPLICABLE and not is_only_carried(finding)
    ]
    worked = {check.check.governing: check.check for check in share.checks if check.check.governing in findings}
    beside = {other for check in worked.values() for other in check.others}
    rest = [
        finding for finding in findings if finding not in worked and finding not in beside and finding.margin is None
    ]
    placed = {*worked, *beside, *rest}
    alike = by_title(finding for finding in findings if finding not in placed)
    if checks := sorted([*worked.values(), *alike], key=lambda check: context.numbers[check.governing]):
        yield item_margins(checks, {check.check.governing for check in share.checks if not check.is_worked}, context)
    if like and not _governing(share):
        said = "These checks are worked through for a part that differs only in its loads, and has lower margins: "
        links = (Link(item_title(name), context.anchor("item", name)) for name in like)
        yield Paragraph([said, *listed(links), "."], "quiet")
    yield from _without_margin([finding for finding in rest if not finding.definition.carried], context)


def _without_margin(findings: Sequence[Finding], context: Context) -> Iterator[Block]:
    """By their status, so that a chapter whose margins all pass does not seem complete."""
    by_status: dict[str, dict[str, list[Finding]]] = {}
    for finding in findings:
        by_status.setdefault(status_word(finding), {}).setdefault(finding.title, []).append(finding)
    for status, titled in by_status.items():
        said: list[Inline] = [badge(status), ": "]
        if len(titled) > _MOST_TITLES:
            count = counted(sum(map(len, titled.values())), "finding")
            said += [f"{count} without a margin. The compliance matrix lists them."]
        else:
            for title, alike in titled.items():
                said += [f"{title} (", *listed(map(context.link, alike)), "). "]
        yield Paragraph(said, "result")
