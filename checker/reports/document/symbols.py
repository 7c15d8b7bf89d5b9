"""The list of symbols."""

import unicodedata
from collections.abc import Iterable, Iterator

from checker.model.display import show_unit, unit_in
from checker.model.expression import names_in
from checker.model.names import field_of, title_of
from checker.model.trace import Node
from checker.model.types import RecordType
from checker.model.values import Gap, Record
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Glossary, Link, Maths, Paragraph, Text
from checker.reports.maths.boxes import Symbol


def symbols(entries: Iterable[Entry], units: str) -> Iterator[Block]:
    """Latin letters come before Greek ones. A symbol has a line for each of its meanings."""
    first: dict[tuple[str, str], tuple[Node, Entry]] = {}
    entries = list(entries)
    for nodes_of in (_defined, _operands):
        for entry in entries:
            for node in nodes_of(entry):
                if node.symbol and not isinstance(node.value, Gap):
                    first.setdefault((node.symbol, title_of(node)), (node, entry))
    lines: list[tuple[Text, Text]] = []
    for symbol, title in sorted(first, key=lambda pair: (unicodedata.normalize("NFD", pair[0]).lower(), pair)):
        node, entry = first[symbol, title]
        unit = show_unit(unit_in(node.unit, units))
        meaning = f"{title} [{unit}] " if unit else f"{title} "
        lines.append(([Maths(Symbol.of(symbol))], [meaning, Link(entry.label, entry.anchor)]))
    if lines:
        yield Paragraph(["A symbol may have another meaning in another chapter. The number leads to its first use."])
        yield Glossary(lines)


def _operands(entry: Entry) -> list[Node]:
    """Those that its formula shows."""
    names = names_in(entry.working.names) if entry.working else ()
    return [entry.node.reads[name] for name in names if name in entry.node.reads]


def _defined(entry: Entry) -> list[Node]:
    node = entry.node
    if isinstance(node.value, Record) and isinstance(node.type, RecordType):
        return [node, *(field_of(node, name) for name in node.value.fields if name in node.type.fields)]
    return [node]
