"""The single values that an item's loads rest on."""

from collections.abc import Iterator, Sequence

from checker.model.names import capitalised, in_words, title_of
from checker.model.trace import Node, Origin
from checker.model.types import Words
from checker.model.values import Column, Gap, ItemNames, Record
from checker.reports.document import values
from checker.reports.document.context import Context
from checker.reports.document.heads import stacked
from checker.reports.document.parts import Block, Line, Table, Text
from checker.reports.document.phrases import aside, header, in_quotes, item_title, symbol_of

_STATED = (Origin.INPUT, Origin.SUPPLIED, Origin.DEFAULT)
_CALCULATED_DIGITS = 4


def data_of(item: str, steps: Sequence[Node], context: Context) -> Iterator[Block]:
    """What the case states, takes by default or takes from its owner, and the kind's constants among the `steps`.

    A record heads its own fields.
    """
    inputs = context.result.case.items[item].kind.inputs
    stated: dict[str, list[Node]] = {}
    for node in context.result.values:
        is_input = node.item == item and node.name.partition(".")[0] in inputs
        if is_input and _is_single(node) and (node.origin in _STATED or node.is_owned):
            stated.setdefault(node.name, []).append(node)
    lines = [_line(stated[name], context) for name in inputs if name in stated]
    for name, record in inputs.items():
        if fields := [stated[path] for member in record.members if (path := f"{name}.{member}") in stated]:
            lines.append(Line([[in_quotes(record.description).split(". ")[0] or capitalised(in_words(name))]]))
            lines += [_line(nodes, context) for nodes in fields]
    constants = context.result.case.items[item].kind.constants
    if fixed := {node.name: node for node in steps if node.name in constants and isinstance(node.value, float)}:
        lines.append(Line([["Constants of the method"]]))
        lines += [Line([*_line([node], context).cells[:-1], ["method"]]) for node in fixed.values()]
    if lines:
        headers = [header("Quantity", 9), header("Symbol", 1.5), header("Value", 4), header("Source", 1.4)]
        yield Table(headers, lines, caption=f"{item_title(item)}: data")


def _line(nodes: Sequence[Node], context: Context) -> Line:
    node = nodes[0].changed(name=nodes[0].name.rpartition(".")[2])
    title = in_quotes(title_of(node))
    is_choice = isinstance(node.type, Words) and node.type.options
    # The description of a choice explains its options.
    explained = aside(in_quotes(node.description)) if is_choice and node.description != title else []
    return Line([[title, *explained], symbol_of(node), _by_code(nodes, context), [_origin(node)]])


def _by_code(nodes: Sequence[Node], context: Context) -> Text:
    """A value that is calculated may differ between the codes. One that was typed keeps all its figures."""
    digits = [_CALCULATED_DIGITS] if nodes[0].reads else []
    shown = {context.standard(node.standard): values.shown(node, context.units, *digits) for node in nodes}
    if len(set(shown.values())) == 1:
        return [next(iter(shown.values()))]
    return stacked(f"{value} ({code})" for code, value in shown.items())


def _is_single(node: Node) -> bool:
    return not isinstance(node.value, Column | Record | Gap | ItemNames)


def _origin(node: Node) -> str:
    if node.origin == Origin.DEFAULT:
        return "default"
    return "derived" if node.reads else "stated"
