"""One item's chapter of the load report: its data, its methods, what the codes ask of it, its plots and its tables."""

from collections.abc import Iterator, Sequence

from checker.model.documents import ListedLoads
from checker.model.load_cases import columns_of
from checker.model.names import capitalised, title_of
from checker.model.trace import Node, upstream
from checker.reports.document import values
from checker.reports.document.context import Context
from checker.reports.document.heads import stacked
from checker.reports.document.listed_rows import whole
from checker.reports.document.listings import Listing, listings_of
from checker.reports.document.parts import Block, Line, Paragraph, Section, Table, Text
from checker.reports.document.phrases import anchor, aside, header, in_quotes, item_title, symbol_of
from checker.reports.document.stations import envelopes, governing_cases, has_stations
from checker.reports.loads.clauses import what_the_codes_ask
from checker.reports.loads.data import data_of
from checker.reports.loads.diagrams import diagrams_of
from checker.reports.maths.statements import NO_SOURCE

_Part = tuple[str, Iterator[Block]]


def chapter(name: str, loads: Sequence[ListedLoads], cited: set[tuple[str, str]], context: Context) -> Section:
    """The chapter of the item that has these loads. What the case gives comes before what is calculated.

    `cited` has the codes' figures that earlier chapters list, by standard and name, and gains those of this one.
    """
    item = context.result.case.items[name]
    tables = [listed for listed in loads if columns_of(listed.node)]
    listings = listings_of(tables)
    given = [listing for listing in listings if listing.is_typed and not listing.loads()]
    steps = [node for node in upstream([listed.node for listed in loads]) if node.item == name]
    parts = [
        ("Data", data_of(name, steps, context)),
        *(part for listing in given for part in _tables(listing, context)),
        ("Methods", _methods(name, steps)),
        ("Figures from the codes", _code_figures(name, steps, cited, context)),
        ("What the codes ask", what_the_codes_ask(name, context)),
        ("Results", _results(name, [listed for listed in loads if listed not in tables], context)),
        ("Diagrams", diagrams_of(name, context)),
        *(part for listing in listings if listing not in given for part in _tables(listing, context)),
    ]
    sections = [
        context.section(anchor("item", name, str(number)), title, blocks)
        for number, (title, blocks) in enumerate(parts)
    ]
    said = [in_quotes(text).rstrip(".") + "." for text in (item.description, item.kind.description) if text]
    if axes := context.result.documents.axes.get(name):
        said.append(f"Here {axes}.")
    assumed = (says for says, items in context.result.assumptions.items() if name in items)
    said += [capitalised(in_quotes(says)).rstrip(".") + "." for says in assumed]
    return context.section(anchor("item", name), item_title(name), [Paragraph([" ".join(said)])], *sections)


def _tables(listing: Listing, context: Context) -> Iterator[_Part]:
    if has_stations(listing):
        of = f"{listing.printing.title}: " if listing.printing.title else ""
        yield f"{of}envelopes by station" if of else "Envelopes by station", envelopes(listing, context)
        if not listing.printing.extremes_only:
            yield f"{of}governing cases" if of else "Governing cases by station", governing_cases(listing, context)
    else:
        yield listing.title, whole(listing, context)


def _methods(item: str, steps: Sequence[Node]) -> Iterator[Block]:
    """What the item's own steps do on the way to its loads, by the source that each follows."""
    by_reference: dict[str, dict[str, None]] = {}
    for function in (function for step in steps if step.working for function in step.working.functions.values()):
        by_reference.setdefault(function.reference, {})[in_quotes(function.method or function.summary)] = None
    by_reference.pop(NO_SOURCE, None)
    if lines := [Line([[reference], stacked(said)]) for reference, said in by_reference.items()]:
        yield Table([header("Basis", 2), header("Method", 5)], lines, caption=f"{item_title(item)}: methods")


def _code_figures(item: str, steps: Sequence[Node], cited: set[tuple[str, str]], context: Context) -> Iterator[Block]:
    """The numbers of the codes that those steps read, such as the gust velocities, each with its clause.

    A line that is new under one code shows the others too, since a dash would say that they have no such figure.
    """
    read = {(node.standard, node.name): node for step in steps for node in step.reads.values() if node.clause}
    titles: dict[str, str] = {}  # two codes may have one name or one title for the same figure
    by_name: dict[str, dict[str, list[Node]]] = {}
    new = set()
    for key, node in read.items():
        if isinstance(node.value, float):
            title = titles.setdefault(node.name, in_quotes(title_of(node)))
            by_name.setdefault(title, {}).setdefault(node.standard, []).append(node)
            if node.value and key not in cited:
                new.add(title)
    cited.update(read)
    by_name = {title: nodes for title, nodes in by_name.items() if title in new}
    used = {standard for nodes in by_name.values() for standard in nodes}
    standards = list(dict.fromkeys(step.standard for step in steps if step.standard in used))
    lines = []
    for title, nodes in by_name.items():
        cells = [[part for node in nodes.get(name, ()) for part in _figure(node, context)] for name in standards]
        lines.append(Line([[title], *(cell or ["—"] for cell in cells)]))
    if lines:
        headers = [header("Quantity", 9), *(header(context.standard(name), 3) for name in standards)]
        yield Table(headers, lines, caption=f"{item_title(item)}: figures from the codes, with their clauses")


def _figure(node: Node, context: Context) -> Text:
    """One that was not checked against the code's own text says so."""
    source = "" if node.source in (None, "text") else f", {node.source}"
    return [values.shown(node, context.units), *aside(f"{node.clause}{source}")]


def _results(item: str, loads: Sequence[ListedLoads], context: Context) -> Iterator[Block]:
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
        headers = [header("Quantity", 9), header("Symbol", 1.6), *codes]
        yield Table(headers, lines, caption=f"{item_title(item)}: results")
