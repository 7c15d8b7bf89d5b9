"""The inputs that a case still lacks, for a terminal."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from checker.model.result import CaseResult
from checker.reports.shared.missing_inputs import HEADING, missing_groups
from checker.reports.terminal.console import indented, plain

_WIDEST_NAME = 30


def missing_inputs(case: CaseResult) -> Iterator[RenderableType]:
    """The inputs that the case still lacks, for the terminal."""
    if not case.missing:
        return
    yield plain(f"\n{HEADING}", "bold")
    width = min(max(len(missing.name) for missing in case.missing), _WIDEST_NAME)
    for caption, rows in missing_groups(case):
        grid = Table.grid(padding=(0, 0, 0, 2))
        grid.add_column(min_width=width, no_wrap=True)
        grid.add_column(overflow="fold")
        for name, takes, meaning in rows:
            grid.add_row(
                plain(name, "yellow"),
                Text.assemble(plain(meaning), (" " if meaning else ""), plain(f"[{takes}]", "dim")),
            )
        yield indented(f"{caption}:")
        yield Padding(grid, (0, 0, 0, 4), expand=False)
