"""An item's inputs on paper. A table or a catalogue's entry has one line, and the tables follow."""

from collections.abc import Iterator, Sequence

from checker.model.kinds import Field
from checker.model.names import field_of, in_a_sentence, in_words, title_of
from checker.model.reasons import joined
from checker.model.trace import Node, Origin
from checker.model.types import Quantity, RecordType
from checker.model.values import Column, Record
from checker.reports.document import catalogued
from checker.reports.document.calculations import inputs_by_number, table_behind
from checker.reports.document.columns import MOST_DATA_ROWS, column_tables
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Inline, Line, Link, Paragraph, Table, Text
from checker.reports.document.phrases import header, in_quotes, listed, symbol_of
from checker.reports.document.values import input_line, notes_of, sources_of
from checker.reports.shared.labels import counted
from checker.reports.shared.rows import Listed

_SHARES = {"No.": 1.1, "Quantity": 10.5, "Symbol": 1.6, "Value": 3.2, "Source": 3.8}
_LONG, _COLUMNS_ACROSS, _GAP = 20, 15, "\N{EM SPACE}"


def data(entries: Sequence[Entry], context: Context) -> Iterator[Block]:
    """A line for each number, then the notes on the sources, and the rows of the tables."""
    groups = inputs_by_number(entries, context)
    if groups:
        yield Table([header(*pair) for pair in _SHARES.items()], [_line(group, context) for group in groups])
    case = context.result.case
    yield from notes_of(entry for entry in entries if not catalogued.entry_behind(entry.node, case))
    for group in groups:
        yield from _rows(group, context)


def _line(group: Sequence[Entry], context: Context) -> Line:
    first, case = group[0], context.result.case
    table, chosen = table_behind(first.node, case), catalogued.entry_behind(first.node, case)
    if not (table or chosen):
        return input_line(first, context)
    declared = case.items[first.node.item or ""].kind.inputs[first.node.name.partition(".")[0]]
    stated = [entry.node for entry in group if entry.node.origin != Origin.DEFAULT] or [first.node]
    if chosen:
        value, source = chosen.label, [Link("catalogue", context.prefix + catalogued.SECTION)]
        return Line([[first.label], [_title(declared, first.node)], [], [value], source], first.anchor)
    columns = [node.value for node in _columns(group) if isinstance(node.value, Column)]
    rows = counted(columns[0].summary.rows, "row") + ", below" if columns else "—"
    sources = listed(dict.fromkeys(source for node in stated for source in sources_of(node, context)))
    return Line([[first.label], [_title(declared, first.node)], [], [rows], sources], first.anchor)


def _title(declared: Field, part: Node) -> str:
    whole = part.changed(name=declared.name, description=declared.description, type=declared.type)
    return in_quotes(title_of(whole))


def _columns(group: Sequence[Entry]) -> list[Node]:
    """Without those that have their default in every row, which are among the assumptions."""
    found: dict[str, Node] = {}
    defaulted = {entry.node.name for entry in group if entry.node.origin == Origin.DEFAULT}
    for node in (entry.node for entry in group):
        if isinstance(node.value, Record) and isinstance(node.type, RecordType):
            fields = (field_of(node, name) for name in node.type.fields if name in node.value.fields)
            found = {field.name: field for field in fields} | found
            defaulted |= {f"{node.name}.{name}" for name in node.value.defaulted}
        else:
            found[node.name] = node
    return [
        node
        for name, node in found.items()
        if isinstance(node.value, Column)
        and not name.endswith(".rows")
        and (name not in defaulted or node.value.distinct_count > 1)
    ]


def _rows(group: Sequence[Entry], context: Context) -> Iterator[Block]:
    columns = _columns(group)
    table = table_behind(group[0].node, context.result.case)
    if table:
        order = {name: place for place, name in enumerate(table.members)}
        columns.sort(key=lambda node: order.get(node.name.partition(".")[2], len(order)))
    elif all(isinstance(node.value, Column) and node.value.distinct_count <= 1 for node in columns):
        return  # its line has the value
    if not columns:
        return
    # The rows are named after the words of the key.
    keys = {f"{table.name}.{name}" for name in table.key} if table else set()
    columns = [node for node in columns if node.name not in keys or isinstance(node.type, Quantity)] or columns
    meanings = list(map(_meaning, columns))
    title = f"{_title(table, columns[0])}. " if table else ""
    yield Paragraph([f"{group[0].label} {title}", *joined(filter(None, meanings), "; "), "." * any(meanings)], "quiet")
    wanted = {row for entry in group for row in entry.wanted}
    shown = [
        Listed(_head(node), node.unit, node.value, _blank(node, table))
        for node in columns
        if isinstance(node.value, Column)
    ]
    for block in column_tables(shown, wanted, context.units, MOST_DATA_ROWS, are_typed=True):
        yield folded(block) if isinstance(block, Table) else block


def _blank(node: Node, table: Field | None) -> float | None:
    """An empty cell of a length or a load only means that there is none, whatever figure stands for it."""
    column = table.members.get(node.name.partition(".")[2]) if table else None
    if column and column.may_be_blank and node.unit and isinstance(column.default, float):
        return column.default
    return None


def _head(node: Node) -> Text:
    """A column without a symbol is headed as in the engineer's own file."""
    return symbol_of(node) or [in_words(node.name.rpartition(".")[2])]


def _meaning(node: Node) -> tuple[Inline, ...]:
    said = " ".join(node.description.split()).partition(". ")[0].rstrip(".")
    return (*_head(node), f": {in_quotes(in_a_sentence(said))}") if said else ()


def folded(table: Table, longest: int = _LONG) -> Table:
    """A long and narrow table as parts that stand side by side."""
    parts = min(_COLUMNS_ACROSS // (len(table.headers) + 1), -(-len(table.lines) // longest))
    if parts < 2:
        return table
    height, blank = -(-len(table.lines) // parts), Line([[] for _ in table.headers])
    lines = [*table.lines, *[blank] * (parts * height - len(table.lines))]
    across = [[cell for line in lines[start::height] for cell in ([_GAP], *line.cells)] for start in range(height)]
    headers = ([header(""), *table.headers] * parts)[1:]
    return Table(headers, [Line(cells[1:]) for cells in across], caption=table.caption)
