"""The loads on a part in the case that governs it."""

from collections.abc import Iterator

from checker.model.findings import Finding
from checker.model.load_cases import case_keys, columns_of, is_load
from checker.model.names import in_a_sentence, in_words, title_of
from checker.model.trace import Node, upstream
from checker.model.values import Column
from checker.reports.document.context import Context
from checker.reports.document.figures import figures_for
from checker.reports.document.parts import Block, Line, Paragraph, Table
from checker.reports.document.phrases import in_quotes, item_title

_ROUND_OFF = 1e-9


def governing_loads(finding: Finding, context: Context) -> Iterator[Block]:
    """Station by station, from the nearest table behind the finding that has its load case."""
    load_cases = context.result.documents.load_cases
    key = load_cases.split(finding.governing or "")[0]
    listed = {loads.node for loads in context.result.documents.loads}
    for table in (node for node in upstream([finding.requirement]) if key and node in listed):
        if "station" in columns_of(table) and (rows := [at for at, own in enumerate(case_keys(table)) if own == key]):
            under = f" under {context.standard(finding.standard)}" if context.names_standards else ""
            said = f"The governing case is “{load_cases.name_of(key)}”{under}. {item_title(table.item or '')}: "
            yield Paragraph([f"{said}{in_quotes(in_a_sentence(title_of(table)))}."], "quiet")
            yield _table(table, rows, context.units)
            return


def _table(table: Node, rows: list[int], units: str) -> Table:
    headers, columns = [], []
    for name, node in columns_of(table).items():
        if isinstance(node.value, Column) and (name == "station" or is_load(node)):
            cells = node.value.values[rows]
            if name == "station" or abs(cells).max() > _ROUND_OFF:
                figures = figures_for(cells, node.unit, units)
                headers.append(figures.header(in_words(name).capitalize()))
                columns.append([[figures.of(cell)] for cell in cells])
    return Table(headers, [Line(cells) for cells in zip(*columns, strict=True)])
