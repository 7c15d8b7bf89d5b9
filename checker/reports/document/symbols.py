"""The list of symbols."""

import unicodedata
from collections.abc import Iterable, Iterator

from checker.model.display import show_unit, unit_in
from checker.model.expression import names_in
from checker.model.names import field_of, title_of
from checker.model.trace import Node
from checker.model.types import RecordType
from checker.model.values import Gap, Record
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Glossary, Link, Maths, Paragraph, Text
from checker.reports.maths.boxes import Symbol

_MOST_ON_PAPER, _WIDELY_USED = 200, 3


def symbols(entries: Iterable[Entry], context: Context) -> Iterator[Block]:
    """Latin letters come before Greek ones. A symbol has a line for each of its meanings.

    On paper a long list keeps only the symbols that several chapters share.
    """
    first: dict[tuple[str, str], tuple[Node, Entry]] = {}
    chapters: dict[tuple[str, str], set[str | None]] = {}
    entries = list(entries)
    for nodes_of in (_defined, _operands):
        for entry in entries:
            for node in nodes_of(entry):
                if node.symbol and not isinstance(node.value, Gap):
                    first.setdefault(key := (node.symbol, title_of(node)), (node, entry))
                    chapters.setdefault(key, set()).add(entry.node.item)
    said = "A symbol may have another meaning in another chapter. The number leads to its first use."
    if not context.is_full and len(first) > _MOST_ON_PAPER:
        first = {key: found for key, found in first.items() if len(chapters[key]) >= _WIDELY_USED}
        said = f"These symbols are used in {_WIDELY_USED} chapters or more. Each other one is explained at the "
        said += "calculation or input whose number follows it. The number here leads to the first use."
    lines: list[tuple[Text, Text]] = []
    for symbol, title in sorted(first, key=lambda pair: (unicodedata.normalize("NFD", pair[0]).lower(), pair)):
        node, entry = first[symbol, title]
        unit = show_unit(unit_in(node.unit, context.units))
        meaning = f"{title} [{unit}] " if unit else f"{title} "
        lines.append(([Maths(Symbol.of(symbol))], [meaning, Link(entry.label, entry.anchor)]))
    if lines:
        yield Paragraph([said])
        yield Glossary(lines)


def _operands(entry: Entry) -> list[Node]:
    """Those that its formula shows."""
    names = names_in(entry.working.names) if entry.working else ()
    return [entry.node.reads[name] for name in names if name in entry.node.reads]


def _defined(entry: Entry) -> list[Node]:
    node = entry.node
    if isinstance(node.value, Record) and isinstance(node.type, RecordType) and not node.value.label:
        return [node, *(field_of(node, name) for name in node.value.fields if name in node.type.fields)]
    return [node]
