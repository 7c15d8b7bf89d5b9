"""Printing with rich, such that users' text stays text."""

import io
from collections.abc import Collection, Iterable, Sequence

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from checker.reports.shared.printable import printable

STATUS_STYLES = {"pass": "green", "fail": "bold red", "error": "bold red", "open": "yellow", "waived": "cyan"}
FILE_WIDTH = 120


def plain(text: str, style: str = "") -> Text:
    """The text, never read as markup."""
    return Text(printable(text), style)


def indented(text: str | Text, depth: int = 2, style: str = "") -> Padding:
    """The text, set in from the margin."""
    return Padding(plain(text, style) if isinstance(text, str) else text, (0, 0, 0, depth), expand=False)


def labelled(label: Text, width: int, *lines: Text) -> Padding:
    """Lines that wrap clear of their label, so that the eye finds each entry."""
    grid = Table.grid(padding=(0, 0, 0, 1))
    grid.add_column(min_width=width, no_wrap=True)
    grid.add_column(overflow="fold")
    grid.add_row(label, Text("\n").join(lines))
    return Padding(grid, (0, 0, 0, 2), expand=False)


def simple_table(titles: Sequence[str], rows: Iterable[Sequence[str]], right: Collection[str] = ()) -> Table:
    """`right` has the titles of the columns that are aligned right."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for title in titles:
        table.add_column(title, overflow="fold", justify="right" if title in right else "left")
    for row in rows:
        table.add_row(*map(plain, row))
    return table


def as_text(parts: Iterable[RenderableType], width: int = FILE_WIDTH, *, colour: bool = False) -> str:
    """The parts as the terminal would print them at this width."""
    buffer = io.StringIO()
    console = Console(
        file=buffer, width=width, markup=False, emoji=False, highlight=False,
        force_terminal=colour, color_system="standard" if colour else None, legacy_windows=False,
    )  # fmt: skip
    for part in parts:
        console.print(part)
    return "".join(line.rstrip() + "\n" for line in buffer.getvalue().splitlines())


def show(parts: Iterable[RenderableType]) -> None:
    """Prints at the terminal's width, or at 80 columns and without colour into a pipe."""
    screen = Console()
    width = screen.width if screen.is_terminal else 80
    screen.file.write(as_text(parts, width, colour=screen.color_system is not None and not screen.no_color))
    screen.file.flush()
