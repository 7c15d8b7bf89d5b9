"""The delivered tables, each as a section of the document."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from checker.model.delivered import DeliveredTable
from checker.model.display import show_margin, show_number, show_value, unit_in
from checker.model.findings import Finding, Status
from checker.model.units import parse_unit
from checker.model.values import Value
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Header, Heading, Line, Section, Table, Text
from checker.reports.document.phrases import aside, badge, header
from checker.reports.shared.delivered import NOT_KNOWN, DeliveredLine, column_titles, delivered_lines, modes_in
from checker.reports.shared.labels import status_word

_FIGURE_LETTERS, _ITEM_LETTERS = 6, 9  # the least width of a column


def delivered_section(context: Context) -> list[Section]:
    """One section with all the tables, or none."""
    blocks = [block for table in context.result.tables for block in _blocks(table, context)]
    return [context.section("delivered", "Tables for delivery", blocks)] if blocks else []


def _blocks(table: DeliveredTable, context: Context) -> Iterator[Block]:
    lines = delivered_lines(table, context.result)
    modes = modes_in(lines)
    titles = column_titles(table, context.units)
    headers = [_header(title, is_numeric=bool(unit)) for title, unit in zip(titles, table.units, strict=True)]
    headers += [_header(mode, is_numeric=True) for mode in modes]
    shown = []
    for line in lines:
        values = [[_shown(value, unit, context.units)] for value, unit in zip(line.values, table.units, strict=True)]
        margins = [_margin(line.by_mode.get(mode), context) for mode in modes]
        shown.append(Line([[line.item], *values, *margins, [badge(line.verdict)]]))
    yield Heading(table.declaration.title)
    yield Table([header("Item", _ITEM_LETTERS), *headers, header("Verdict")], shown)
    if governing := list(_governing(lines)):
        yield Table([header("Item", 1), header("Governing case and place", 3), header("Failure modes", 4)], governing)


def _header(title: str, *, is_numeric: bool) -> Header:
    """As wide as its longest word."""
    letters = max(_FIGURE_LETTERS if is_numeric else _ITEM_LETTERS, *map(len, title.split()))
    return header(title, letters + 1, is_numeric=is_numeric)


def _shown(value: Value | None, unit: str, units: str) -> str:
    if isinstance(value, float):
        return show_number(parse_unit(unit_in(unit, units)).from_si(value))
    return NOT_KNOWN if value is None else show_value(value, unit, units)


def _margin(finding: Finding | None, context: Context) -> Text:
    if finding is None:
        return ["–"]
    remark = None if finding.status == Status.PASS and not finding.advice else str(status_word(finding))
    if finding.margin is None:
        return [context.link(finding, remark or "no load")]
    return [context.link(finding, show_margin(finding.margin)), *aside(remark)]


def _governing(lines: Sequence[DeliveredLine]) -> Iterator[Line]:
    """Where each margin arises. Modes that depend on no load case are left out."""
    for line in lines:
        modes_by_row = defaultdict(list)
        for mode, finding in line.by_mode.items():
            if finding.governing:
                modes_by_row[finding.governing].append(mode)
        for row, modes in modes_by_row.items():
            yield Line([[line.item], [row], [", ".join(modes)]])
