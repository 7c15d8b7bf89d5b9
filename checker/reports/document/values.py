"""The tables that list values: inputs, results and defaults."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from checker.model.cases import Given
from checker.model.display import show_value
from checker.model.names import capitalised, field_of, in_a_sentence, in_words, name_of, title_of
from checker.model.problems import Location
from checker.model.trace import Node, Origin
from checker.model.types import Quantity, RecordType, Words
from checker.model.values import MOST_LINES_KEPT, Column, Gap, ItemNames, Record, text_column
from checker.reports.document.calculations import Share
from checker.reports.document.columns import INPUT_DIGITS, MOST_DATA_ROWS, column_tables
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Inline, Line, Link, Paragraph, Table, Text
from checker.reports.document.phrases import aside, code, header, in_quotes, item_title, listed, place, symbol_of
from checker.reports.shared.hashes import name_in
from checker.reports.shared.rows import Listed, cell_at

_ORIGINS = {Origin.DEFAULT: "default", Origin.MISSING: "not given", Origin.CONSTANT: "constant"}


def inputs(entries: Sequence[Entry], context: Context) -> Iterator[Block]:
    """At full depth: a line for each, then the notes on their sources, and the rows of those that are columns."""
    if not entries:
        return
    shares = {"No.": 1.2, "Quantity": 9, "Symbol": 1.7, "Value": 3, "Source": 5, "Drives": 2.6}
    lines = [input_line(entry, context) for entry in entries]
    yield Table([header(*pair) for pair in shares.items()], lines, is_searched=True)
    yield from notes_of(entries)
    columns = {id(listed.column): listed for entry in entries for listed in _columns(entry)}
    wanted = {row for entry in entries for row in entry.wanted}
    shown = [*_lines_typed(entries, context), *columns.values()]
    tables = column_tables(shown, wanted, context.units, MOST_LINES_KEPT, are_typed=True)
    yield from (replace(block, is_searched=True) if isinstance(block, Table) else block for block in tables)


def notes_of(entries: Iterable[Entry]) -> Iterator[Block]:
    """What the catalogues and the readers say of these inputs' sources."""
    notes = dict.fromkeys(" ".join(entry.node.note.split()) for entry in entries if entry.node.note)
    yield from (Paragraph([note], "quiet") for note in notes)


def _lines_typed(entries: Sequence[Entry], context: Context) -> Iterator[Listed[Text]]:
    """For each table, a column with the file and the line of each row."""
    case = context.result.case
    inputs = dict.fromkeys((entry.node.item, entry.node.name.partition(".")[0]) for entry in entries)
    for given in (case.items[item].given.get(name) for item, name in inputs if item):
        if given and isinstance(given.value, Record) and isinstance(rows := given.value.fields.get("rows"), Column):
            file = name_in(case, given.file or Path(given.location.file))
            if len(given.value.lines) == len(rows):
                yield Listed(["Typed at"], "", text_column(rows.rows, (f"{file}:{at}" for at in given.value.lines)))


def results(share: Share, context: Context) -> Iterator[Block]:
    """A column for each standard, if any differ. Below full depth, only calculated numbers that no step shows."""
    worked = {step.node.path for step in share.steps if step.row is None}
    found: dict[str, dict[str, tuple[Node, Entry | None]]] = {}
    for node, entry in share.results:
        is_number = isinstance(node.type, Quantity) and not isinstance(node.value, Gap) and bool(node.reads)
        if context.is_full or (is_number and "." not in node.name):
            found.setdefault(node.path, {})[node.standard] = node, entry

    def cell(node: Node, entry: Entry | None) -> Text:
        value = shown(node, context.units, 4)
        return [value, " ", Link(entry.label, entry.anchor)] if entry else [value]

    rows = [
        (next(iter(group.values()))[0], {name: cell(*pair) for name, pair in group.items()}) for group in found.values()
    ]
    differing = [cells for _, cells in rows if len(set(map(tuple, cells.values()))) > 1]
    standards = list(dict.fromkeys(name for _, cells in rows for name in cells)) if differing else []
    lines = []
    for node, cells in rows:
        is_news = node.path not in worked and not (isinstance(node.value, float) and node.value == 0)
        if context.is_full or cells in differing or is_news:
            figures = [cells.get(name, ["—"]) for name in standards] or [next(iter(cells.values()))]
            lines.append(Line([[title_in(node, context)], symbol_of(node), *figures]))
    titles = [context.standard(name) for name in standards] or ["Value"]
    if lines:
        yield Table([header("Result", 8), header("Symbol", 1.6), *(header(title, 3.6) for title in titles)], lines)


def defaults(entries: Iterable[Entry], context: Context) -> Iterator[Block]:
    """Every default behind any finding, whether or not that finding is worked through."""
    links = {entry.node.path: Link(entry.label, entry.anchor) for entry in entries if context.is_full}
    by_item: dict[str, dict[str, Node]] = {name: {} for name in context.chapter_order}
    for node in (node for node in context.nodes if node.origin == Origin.DEFAULT and node.item):
        by_item[context.chapter_of(node.item or "")].setdefault(node.name, node)

    def said(node: Node) -> tuple[Inline, ...]:
        link: Text = [" (", links[node.path], ")"] if node.path in links else []
        return (f"{title_in(node, context)}: {_default_taken(node, context)}", *link, ". ")

    takers: dict[tuple[Inline, ...], dict[str, None]] = {}
    for item, nodes in by_item.items():
        for node in nodes.values():
            takers.setdefault(said(node), {})[item_title(item)] = None
    by_takers: dict[str, list[Inline]] = {}
    for default, items in takers.items():
        by_takers.setdefault(", ".join(items), []).extend(default)
    lines = [Line([[items], taken]) for items, taken in by_takers.items()]
    if lines:
        yield Paragraph(["The case does not state these inputs, so their defaults were taken."])
    yield Table([header("Items", 2), header("Defaults", 4)], lines) if lines else Paragraph(["No default was used."])


def _default_taken(node: Node, context: Context) -> str:
    """A column may have it in only some of its rows."""
    name, _, part = node.name.partition(".")
    declared = context.result.case.items[node.item or ""].kind.inputs.get(name)
    member = declared.members.get(part) if declared else None
    if member and member.default is not None and isinstance(node.value, Column) and node.value.distinct_count > 1:
        return f"{shown(node.changed(value=member.default), context.units)}, in the rows that give none"
    return shown(node, context.units)


def input_line(entry: Entry, context: Context) -> Line:
    """Its number, title, symbol, value and source, and at full depth what it drives."""
    node = entry.node
    cells: list[Text] = [
        [entry.label],
        [title_in(node, context), " ", code(node.name)] if context.is_full else _explained(node, context),
        symbol_of(node),
        [_in_its_line(node, context.units)],
        [*listed(sources_of(node, context))],
    ]
    return Line([*cells, [entry.drives]] if entry.drives else cells, entry.anchor)


def _explained(node: Node, context: Context) -> Text:
    """A choice goes by its name, which its description completes if it says what is chosen."""
    said = re.split(r"[.:;] ", in_quotes(node.description))[0].rstrip(".")
    is_choice = isinstance(node.type, Words) and node.type.options
    completes = is_choice and re.match("(What|Which|How|Where|Whether|The [a-z]+ (behind|on|in|that)) ", said)
    return [title_in(node, context) + (f" ({in_a_sentence(said)})" if completes else "")]


def _in_its_line(node: Node, units: str) -> str:
    """What has many values points to where they are listed."""
    match value := node.value:
        case Record(label=None):
            return "see its columns" if "rows" in value.fields else "next lines"
        case Column() if 1 < len(value) <= MOST_DATA_ROWS and value.distinct_count > 1:
            return "table below"
        case Column() if 1 < len(value) <= MOST_DATA_ROWS:
            return show_value(cell_at(value, 0), node.unit, units, digits=INPUT_DIGITS) or "—"
    return shown(node, units)


def title_in(node: Node, context: Context) -> str:
    """A field is named with its record or table, and a value of one load case with that case."""
    title, owner = title_of(node), in_words(node.name.rpartition(".")[0])
    if owner and title.lower().startswith(name_of(node).lower()):  # a choice, or a description that adds to the name
        title = f"{capitalised(owner)}: {in_words(node.name.rpartition('.')[2])}{title[len(name_of(node)) :]}"
    elif owner and owner.lower() not in title.lower():
        title = f"{capitalised(owner)}: {in_a_sentence(title)}"
    if node.item and (chapter := context.chapter_of(node.item)) != node.item:
        title += f" {node.item.removeprefix(chapter)}"
    return in_quotes(title)


def shown(node: Node, units: str, digits: int = INPUT_DIGITS) -> str:
    """The value in a few words, with its unit."""
    match value := node.value:
        case Gap():
            return "—"
        case bool():
            return "yes" if value else "no"
        case ItemNames():
            return ", ".join(map(item_title, value.names))
        case Column() if len(value) > 1 and not value.is_numeric and value.distinct_count == 1:
            return shown(node.changed(value=cell_at(value, 0)), units)
        case Column(summary=(rows, low, high)) if rows > 1:
            ends = dict.fromkeys(show_value(end, node.unit, units) for end in (low, high) if end is not None)
            return " to ".join(ends) or f"{rows} rows"
    return show_value(value, node.unit, units, digits=digits).strip("[]" if isinstance(value, Column) else "")


def sources_of(node: Node, context: Context) -> Iterator[Inline]:
    """Where an input comes from, and what is in doubt about it."""
    yield from _sources(node, context)
    yield from aside(node.stale, *node.unknown)


def _sources(node: Node, context: Context) -> Iterator[Inline]:
    case = context.result.case
    given = case.items[node.item].given.get(node.name.partition(".")[0]) if node.item else None
    if node.clause:
        yield f"clause {node.clause} ({'overridden' if node.origin == Origin.OVERRIDE else node.source})"
    elif node.origin in _ORIGINS:
        yield _ORIGINS[node.origin]
    elif given and isinstance(given.value, Record) and _is_from_catalogue(node, given):
        yield f"catalogue, {given.value.label}"
    if given and node.origin not in _ORIGINS:
        yield from _place_of(node, given, context)
    elif context.is_full:
        yield code(place(node.location))
    if node.evidence:
        cited = f"evidence {node.evidence}"
        yield Link(cited, context.anchor("evidence", node.evidence)) if node.evidence in case.evidence else cited


def _is_from_catalogue(node: Node, given: Given) -> bool:
    return isinstance(given.value, Record) and bool(given.value.label and node.note) and not given.file


def _place_of(node: Node, given: Given, context: Context) -> Iterator[Inline]:
    """The engineer's own source stands in place of the file and line, unless the command line changed the value."""
    case, (file, line) = context.result.case, node.location
    if line is None and file.startswith("--"):
        yield "set on the command line"
    elif given.source:
        yield given.source
    elif context.is_full or not (_is_from_catalogue(node, given) or node.evidence or given.file):
        yield code(Location(name_in(case, Path(file)), line))
    if given.file and (context.is_full or not given.source):
        yield code(name_in(case, given.file))


def _columns(entry: Entry) -> Iterator[Listed[Text]]:
    """At full depth, a column's head leads to what its cells drive."""
    node = entry.node
    fields = [node]
    if isinstance(node.value, Record) and isinstance(node.type, RecordType):
        fields = [field_of(node, name) for name in node.value.fields if name in node.type.fields]
    for field in fields:
        if isinstance(field.value, Column) and not field.name.endswith(".rows"):
            title = symbol_of(field) or [in_words(field.name.rpartition(".")[2])]
            yield Listed([*title, " ", entry.drives] if entry.drives else title, field.unit, field.value)
