"""The summary of each table of items, for a terminal."""

import math
from collections import Counter
from collections.abc import Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from checker.model.findings import Status
from checker.model.result import CaseResult
from checker.reports.shared.item_summary import ItemLine, item_summaries
from checker.reports.terminal.console import STATUS_STYLES, indented, plain


def item_tables(case: CaseResult, most: int | None = None) -> Iterator[RenderableType]:
    """Of a table with more than `most` items, the worst."""
    for table, every in item_summaries(case):
        lines = every if most is None or len(every) <= most else sorted(every, key=_standing)[:most]
        yield plain(f"\nSummary of {table.name}", "bold")
        grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
        for title in ("Item\ntype", "Elements", "Rule with the lowest margin\ngoverning case"):
            grid.add_column(title, overflow="fold")
        grid.add_column("Margin", justify="right", no_wrap=True)
        grid.add_column("Verdict", no_wrap=True)
        for item, type_name, elements, margin, rule, governing, verdict in (line.cells for line in lines):
            grid.add_row(
                _above(item, type_name), plain(elements), _above(rule, governing), plain(margin),
                plain(verdict, STATUS_STYLES[verdict]),
            )  # fmt: skip
        yield grid
        if others := Counter(line.verdict for line in every) - Counter(line.verdict for line in lines):
            yield plain(f"The other {others.total()} items: " + ", ".join(f"{n} {name}" for name, n in others.items()))
        yield from map(indented, table.notes)


def _standing(line: ItemLine) -> tuple[int, float]:
    return standing(line.verdict, line.lowest.margin if line.lowest else None)


def standing(verdict: Status, margin: float | None) -> tuple[int, float]:
    """Sorts the worst item first."""
    return (Status.FAIL, Status.OPEN, Status.PASS).index(verdict), math.inf if margin is None else margin


def _above(text: str, detail: str) -> Text:
    return Text.assemble(plain(text), "\n", plain(detail, "dim"))
