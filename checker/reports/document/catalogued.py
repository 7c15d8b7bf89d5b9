"""The materials and standard parts that a case takes from catalogues. On paper each is listed once."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from checker.model.cases import Case
from checker.model.display import show_value
from checker.model.kinds import Catalogue
from checker.model.names import capitalised, in_words, title_of
from checker.model.trace import Node, Origin
from checker.model.values import Record
from checker.reports.document.columns import INPUT_DIGITS
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Heading, Line, Paragraph, Table, Text
from checker.reports.document.phrases import header, in_quotes, symbol_of

SECTION, TITLE = "catalogued", "Materials and standard parts"
_SIDE_BY_SIDE = 4


class Chosen(NamedTuple):
    """One entry of a catalogue."""

    catalogue: Catalogue
    label: str


def entry_behind(node: Node, case: Case) -> Chosen | None:
    """The entry that this input is, or is a figure of. A figure that the case adds or changes has none."""
    name, _, part = node.name.partition(".")
    if node.item is None or node.origin != Origin.INPUT or node.evidence or node.stale or node.unknown:
        return None
    item = case.items[node.item]
    declared, given = item.kind.inputs.get(name), item.given.get(name)
    if not (declared and declared.catalogue and given and isinstance(given.value, Record)) or given.source:
        return None
    listed = declared.catalogue.entries.get(label := given.value.label or "")
    is_as_listed = listed is not None and (not part or (part in listed and part not in given.changed))
    return Chosen(declared.catalogue, label) if is_as_listed and declared.form == "record" else None


def catalogued(entries: Iterable[Entry], context: Context) -> Iterator[Block]:
    """For each catalogue, a column for each entry, with the figures that the case uses."""
    found: dict[Catalogue, dict[str, dict[str, Node]]] = {}
    for node in (entry.node for entry in entries if not context.is_full):
        if (chosen := entry_behind(node, context.result.case)) and (part := node.name.partition(".")[2]):
            found.setdefault(chosen.catalogue, {}).setdefault(chosen.label, {}).setdefault(part, node)
    if found:
        yield Paragraph(["These are the catalogues' figures that the case uses. A blank is not used."])
    for catalogue, used in found.items():
        yield Heading(capitalised(in_words(catalogue.name)))
        labels = sorted(used)
        for start in range(0, len(labels), _SIDE_BY_SIDE):
            shown = {label: used[label] for label in labels[start : start + _SIDE_BY_SIDE]}
            yield _table(catalogue, shown, context.units)
            notes = dict.fromkeys(node.note for nodes in shown.values() for node in nodes.values() if node.note)
            yield Paragraph([" ".join(f"{' '.join(note.split()).rstrip('.')}." for note in notes)], "quiet")


def _table(catalogue: Catalogue, used: Mapping[str, Mapping[str, Node]], units: str) -> Table:
    lines = []
    for name in catalogue.fields:
        nodes = [of_entry.get(name) for of_entry in used.values()]
        if first := next(filter(None, nodes), None):
            cells: list[Text] = [
                [show_value(node.value, node.unit, units, digits=INPUT_DIGITS) if node else ""] for node in nodes
            ]
            lines.append(Line([[in_quotes(title_of(first.changed(name=name)))], symbol_of(first), *cells]))
    return Table([header("Quantity", 1), header("Symbol"), *map(header, used)], lines)
