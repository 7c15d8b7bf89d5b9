"""Findings as the rows of a matrix, at the width of the terminal."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rich import box
from rich.console import Console, ConsoleOptions, RenderableType, RenderResult
from rich.table import Table
from rich.text import Text

from checker.model.display import show_margin
from checker.model.findings import Finding
from checker.model.load_cases import LoadCases
from checker.reports.shared.labels import actual_and_limit, source_word, status_word
from checker.reports.terminal.console import STATUS_STYLES, indented, plain

_WIDE = 120
_NARROW_CLAUSE, _NARROWEST_TITLE = 10, 11
_FIGURES = ("Actual", "Limit", "Margin")
_DETAILS = ("Rule", "Item", "Governing case", "Source")
_Cells = dict[str, Text]


@dataclass(frozen=True)
class FindingTable:
    findings: Sequence[Finding]
    units: str
    load_cases: LoadCases = field(default_factory=LoadCases)

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        rows = [_cells(finding, self.units, self.load_cases) for finding in self.findings]
        return [_wide(rows)] if options.max_width >= _WIDE else _narrow(rows, options.max_width)


def _cells(finding: Finding, units: str, load_cases: LoadCases) -> _Cells:
    actual, limit = actual_and_limit(finding, units)
    texts = {
        "Clause": finding.clause, "Requirement": finding.title, "Rule": finding.rule, "Item": finding.item,
        "Governing case": load_cases.row_in_words(finding.governing or ""),
        "Source": source_word(finding) if finding.clause else "",
        "Actual": actual, "Limit": limit, "Margin": show_margin(finding.margin),
    }  # fmt: skip
    word = status_word(finding)
    return {title: plain(text) for title, text in texts.items()} | {"Status": plain(word, STATUS_STYLES.get(word, ""))}


def _details(row: _Cells, titles: Sequence[str]) -> Text:
    return Text(" · ".join(row[title].plain for title in titles if row[title]), "dim")


def _wide(rows: Sequence[_Cells]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    table.add_column("Clause", overflow="fold", max_width=20)
    table.add_column("Requirement\nrule · source", overflow="fold")
    for title in ("Item", "Governing case"):
        table.add_column(title, overflow="fold", max_width=20)
    for title in (*_FIGURES, "Status"):
        table.add_column(title, justify="right" if title in _FIGURES else "left", no_wrap=True)
    for row in rows:
        requirement = Text.assemble(row["Requirement"], "\n", _details(row, ("Rule", "Source")))
        table.add_row(
            row["Clause"], requirement, *(row[title] for title in ("Item", "Governing case", *_FIGURES, "Status"))
        )
    return table


def _narrow(rows: Sequence[_Cells], width: int) -> Iterator[RenderableType]:
    """What has no column goes on a line of its own beneath each row."""
    before = ["Clause"] if all(len(row["Clause"]) <= _NARROW_CLAUSE for row in rows) else []
    beneath = _DETAILS if before else ("Clause", *_DETAILS)
    heading = {title: Text(title, "bold") for title in (*before, "Requirement", *_FIGURES, "Status")}
    widths = {title: max(row[title].cell_len for row in (heading, *rows)) for title in heading}
    spare = width - sum(widths.values()) - (len(widths) - 1)
    widths["Requirement"] = max(_NARROWEST_TITLE, widths["Requirement"] + min(spare, 0))
    if spare >= len(_FIGURES):
        for title in _FIGURES:
            widths[title] += 1
    depth = widths["Clause"] + 1 if before else 2
    yield _line(heading, widths)
    yield indented(" · ".join(beneath).lower(), depth, "bold")
    yield Text("─" * min(width, sum(widths.values()) + len(widths) - 1))
    for row in rows:
        yield _line(row, widths)
        yield indented(_details(row, beneath), depth)


def _line(row: _Cells, widths: dict[str, int]) -> Table:
    grid = Table.grid(padding=(0, 1, 0, 0))
    for title, width in widths.items():
        grid.add_column(width=width, justify="right" if title in _FIGURES else "left", overflow="fold")
    grid.add_row(*(row[title] for title in widths))
    return grid
