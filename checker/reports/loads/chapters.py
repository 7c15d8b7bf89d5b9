"""One item's chapter of the load report: its data, what the codes ask of it, its plots and its tables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.model.documents import ListedLoads
from checker.model.findings import Status
from checker.model.load_cases import columns_of
from checker.model.names import title_of
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap, ItemNames, Record
from checker.reports.document import values
from checker.reports.document.context import Context
from checker.reports.document.listings import Listing, listings_of, whole
from checker.reports.document.margins import FIGURES, figures
from checker.reports.document.parts import Block, Line, Paragraph, Section, Table, Text
from checker.reports.document.phrases import anchor, header, in_quotes, item_title, symbol_of
from checker.reports.document.stations import envelopes, governing_cases, has_stations
from checker.reports.plots import figures_of

_STATED = (Origin.INPUT, Origin.SUPPLIED, Origin.DEFAULT)


def chapter(name: str, loads: Sequence[ListedLoads], context: Context) -> Section:
    """The chapter of the item that has these loads."""
    item = context.result.case.items[name]
    tables = [listed for listed in loads if columns_of(listed.node)]
    parts = [
        ("Data", _data(name, context)),
        ("What the codes ask", _requirements(name, context)),
        ("Results", _results([listed for listed in loads if listed not in tables], context)),
        ("Diagrams", _plots(name, context)),
        *(part for listing in listings_of(tables) for part in _tables(listing, context)),
    ]
    sections = [
        context.section(anchor("item", name, str(number)), title, blocks)
        for number, (title, blocks) in enumerate(parts)
    ]
    said = [Paragraph([in_quotes(text)]) for text in (item.description, item.kind.description) if text]
    return context.section(anchor("item", name), item_title(name), said, *sections)


def _tables(listing: Listing, context: Context) -> Iterator[tuple[str, Iterator[Block]]]:
    if has_stations(listing):
        yield "Envelopes by station", envelopes(listing, context)
        yield "Governing cases by station", governing_cases(listing, context)
    else:
        yield listing.title, whole(listing, context)


def _data(item: str, context: Context) -> Iterator[Block]:
    """The single values that the case states, takes by default, or takes from the item that owns them."""
    order = list(context.result.case.items[item].kind.inputs)
    stated: dict[str, list[Node]] = {}
    for node in context.result.values:
        is_input = node.item == item and node.name.partition(".")[0] in order
        if is_input and _is_single(node) and (node.origin in _STATED or node.is_owned):
            stated.setdefault(node.name, []).append(node)
    groups = (stated[name] for name in sorted(stated, key=lambda name: (order.index(name.partition(".")[0]), name)))
    lines = [
        Line([[values.title_in(nodes[0], context)], symbol_of(nodes[0]), _by_code(nodes, context), [_origin(nodes[0])]])
        for nodes in groups
    ]
    if lines:
        yield Table([header("Quantity", 9), header("Symbol", 1.6), header("Value", 3.8), header("Source", 1.8)], lines)


def _by_code(nodes: Sequence[Node], context: Context) -> Text:
    """A value that is calculated may differ between the codes."""
    shown = {context.standard(node.standard): values.shown(node, context.units) for node in nodes}
    if len(set(shown.values())) == 1:
        return [next(iter(shown.values()))]
    return ["; ".join(f"{value} ({code})" for code, value in shown.items())]


def _is_single(node: Node) -> bool:
    return not isinstance(node.value, Column | Record | Gap | ItemNames)


def _origin(node: Node) -> str:
    if node.origin == Origin.DEFAULT:
        return "default"
    return "derived" if node.reads else "stated"


def _requirements(item: str, context: Context) -> Iterator[Block]:
    """Such as the design speeds and load factors, each with its clause and its least value."""
    findings = (finding for finding in context.findings_by_item.get(item, ()) if finding.comparison)
    lines = [
        Line([[context.citation(finding)], [finding.title], *figures(finding, context.units)])
        for finding in findings
        if finding.status != Status.NOT_APPLICABLE
    ]
    if lines:
        yield Table([header("Clause"), header("Requirement", 1), *FIGURES], lines)


def _results(loads: Sequence[ListedLoads], context: Context) -> Iterator[Block]:
    standards = list(dict.fromkeys(listed.standard for listed in loads))
    by_name: dict[str, dict[str, Node]] = {}
    for listed in loads:
        by_name.setdefault(listed.node.name, {})[listed.standard] = listed.node
    lines = []
    for nodes in by_name.values():
        first = next(iter(nodes.values()))
        cells = [[values.shown(nodes[name], context.units, 4) if name in nodes else "—"] for name in standards]
        lines.append(Line([[title_of(first)], symbol_of(first), *cells]))
    if lines:
        codes = (header(context.standard(name), 3) for name in standards)
        yield Table([header("Quantity", 9), header("Symbol", 1.6), *codes], lines)


def _plots(item: str, context: Context) -> Iterator[Block]:
    plots = [plot for plot in context.result.plots if plot.item == item and not plot.is_in_space]
    for figure in figures_of(plots, context.units, context.standard if context.names_standards else None):
        yield replace(figure, caption=context.caption(figure.caption))
