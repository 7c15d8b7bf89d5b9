"""A step at the depth that the report asks for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.model.expression import dotted
from checker.model.kinds import Caption
from checker.model.load_cases import JOINT
from checker.model.names import field_of, title_of
from checker.model.trace import Node
from checker.model.types import RecordType
from checker.model.values import Column, Gap, Record, Value
from checker.reports.document.condensing import condensed
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Equation, Legend, Link, Paragraph, Step, Term
from checker.reports.document.phrases import listed
from checker.reports.document.workings import Workings
from checker.reports.maths.statements import references_of
from checker.reports.shared.labels import counted

_SHORT_TABLE, _FEW_COLUMNS, _MOST_TERMS, _SAID_AGAIN = 4, 4, 12, 0.6


def steps_of(entries: Sequence[Entry], context: Context, row: str | None = None, standard: str = "") -> list[Step]:
    """Below full depth, a step names its row and standard only where they change. The given ones hold at first."""
    workings = Workings(context.units, context.names_standards, context.standard, is_brief=not context.is_full)
    if context.is_full:
        return [workings.step(entry) for entry in entries]
    steps, governing = [], row
    for entry in entries:
        where = []
        if entry.row and (own := _within(entry.row.name, governing)) != row:
            row = own
            where.append(f"in “{row}”")
        if context.names_standards and standard not in entry.standards and _rests_on_a_code(entry.node, context):
            where.append(f"under {context.standard(standard := entry.standards[0])}")
        step = workings.step(_trimmed(entry))
        if entry.is_looked_up:
            step = replace(step, blocks=[*step.blocks, *_references(entry)])
        blocks = [*_methods(entry), *condensed([*step.blocks, *_rows_left_out(entry)])]
        steps.append(replace(step, context=" ".join(where), location="", blocks=_as_repeat(blocks, entry)))
    return steps


def _within(row: str, governing: str | None) -> str:
    """The governing row, if this one is only its member or its load case."""
    return governing if governing and f"{JOINT}{row}{JOINT}" in f"{JOINT}{governing}{JOINT}" else row


def _rests_on_a_code(node: Node, context: Context) -> bool:
    item = context.result.case.items.get(node.item or "")
    is_of_the_kind = item is not None and (node.name in item.kind.derived or node.name in item.kind.inputs)
    return not is_of_the_kind or any(cited.clause for cited in node.cited)


def _methods(entry: Entry) -> Iterator[Block]:
    """Each is told once in a report, and cited after that."""
    told = (method for method, first in entry.methods.items() if first is entry)
    yield from (Paragraph([_beyond_the_title(method, title_of(entry.node))], "quiet") for method in told)
    if cited := dict.fromkeys(
        Link(method.label, method.anchor) for method in entry.methods.values() if method is not entry
    ):
        yield Paragraph(["Method of ", *listed(cited), "."], "quiet")


def _beyond_the_title(method: str, title: str) -> str:
    """Without its opening sentence, where that only repeats the title."""
    opening, _, rest = method.partition(". ")
    words, known = (set(re.findall(r"\w{4,}", text.lower())) for text in (opening, title))
    return rest if len(words & known) >= _SAID_AGAIN * len(words) else method


def _references(entry: Entry) -> Iterator[Block]:
    functions = entry.node.working.functions.values() if entry.node.working else ()
    if said := references_of(functions):
        yield Paragraph([said], "quiet")


def _trimmed(entry: Entry) -> Entry:
    """With the rows that govern. A solver's operands are listed where they come from."""
    node, working = entry.node.changed(value=_narrowed(entry)), entry.working
    if isinstance(node.value, Record) and isinstance(node.type, RecordType):
        node.members = {name: _caption(entry, name) for name in node.type.fields}
    if entry.like or entry.is_looked_up or entry.is_inner_table:
        return replace(entry, node=node, working=None)
    if working:
        terms = {
            name: column for name, column in working.columns.items() if column.is_numeric and len(column) <= _MOST_TERMS
        }
        working = replace(working, columns={} if working.solvers or entry.row else terms)
    return replace(entry, node=node, working=working)


def _as_repeat(blocks: list[Block], entry: Entry) -> list[Block]:
    """It cites the step that has its formula, and the numbers of its operands."""
    if entry.like is None:
        return blocks
    operands = list(dict.fromkeys(Link(other.label, other.anchor) for other in entry.sources))
    terms = [Term(None, "as", [Link(entry.like.label, entry.like.anchor)]), Term(None, "from", operands)]
    kept = [
        replace(block, role="repeat") if isinstance(block, Equation) else block
        for block in blocks
        if not isinstance(block, Legend)
    ]
    return [*kept, Legend([term for term in terms if term.sources])]


def _narrowed(entry: Entry) -> Value:
    value = entry.node.value
    if not isinstance(value, Record) or not any(isinstance(field, Column) for field in value.fields.values()):
        return value
    columns = _columns(entry)
    rows = _rows(columns, entry) if columns else []
    cut = {
        name: Column([column.rows[at] for at in rows], np.array([column.cell(at) for at in rows]))
        for name, column in columns.items()
    }
    single = {name: field for name, field in value.fields.items() if not isinstance(field, Column | Gap)}
    return replace(value, fields=single | cut if rows else single)


def _columns(entry: Entry) -> dict[str, Column]:
    """Of the numeric ones that the kind names for readers: those that later steps read, or all if they are few."""
    fields = entry.node.value.fields if isinstance(entry.node.value, Record) else {}
    numeric = {
        name: field for name, field in fields.items() if isinstance(field, Column) and field.is_numeric and len(field)
    }
    numeric = {name: column for name, column in numeric.items() if any(_caption(entry, name))}
    read = () if entry.is_inner_table or len(numeric) <= _FEW_COLUMNS else entry.fields_read
    chosen = {name: column for name, column in numeric.items() if name in read} or numeric
    length = len(next(iter(chosen.values()), ()))
    return {name: column for name, column in chosen.items() if len(column) == length}


def _caption(entry: Entry, name: str) -> Caption:
    """The field's own, or else that under which it is read. What one solver only hands to the next has none."""
    field = field_of(entry.node, name)
    named = field if field.symbol or field.description else entry.fields_read.get(name, field)
    return Caption(named.description, named.symbol)


def _rows(columns: dict[str, Column], entry: Entry) -> list[int]:
    """All of a short table, and of a longer one those that later steps read."""
    first = next(iter(columns.values()))
    if entry.is_looked_up:
        return []
    if len(first) <= _SHORT_TABLE:
        return list(range(len(first)))
    return sorted({index for row in entry.wanted if (index := row.index_in(first)) is not None})


def _rows_left_out(entry: Entry) -> Iterator[Block]:
    if columns := _columns(entry):
        shown, total = len(_rows(columns, entry)), len(next(iter(columns.values())))
        is_copy = entry.working and dotted(entry.working.names) and not (entry.like or entry.is_inner_table)
        if not shown or is_copy:
            yield Paragraph([f"It has {counted(total, 'row')}."], "quiet")
        elif shown < total:
            yield Paragraph([f"{shown} of {total} rows {'is' if shown == 1 else 'are'} shown."], "quiet")
