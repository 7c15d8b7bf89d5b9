"""The checklist's progress by subpart, for a terminal or a text file."""

from collections.abc import Iterator

from rich.console import RenderableType

from checker.reports.checklist.contents import Checklist, Line
from checker.reports.terminal.console import as_text, indented, plain, simple_table

_TITLES = ("Shown", "Failed", "Open", "Waived", "N/A", "All")
_STYLES = {"shown": "green", "failed": "bold red", "open": "yellow", "waived": "cyan"}


def render(checklist: Checklist) -> bytes:
    """The checklist as text, with every paragraph."""
    return as_text(progress(checklist, every_row=True)).encode(errors="backslashreplace")


def progress(checklist: Checklist, *, every_row: bool = False) -> Iterator[RenderableType]:
    """Without `every_row`, only the paragraphs that have failed or are waived are named."""
    yield plain(checklist.name, "bold")
    for standard in checklist.standards:
        yield plain(f"\n{standard.title}", "bold")
        yield plain(standard.index, "dim")
        counted = [*((subpart.title, subpart.counts) for subpart in standard.subparts), ("All", standard.counts)]
        rows = [(title, *map(str, counts), str(sum(counts))) for title, counts in counted]
        yield simple_table(("Subpart", *_TITLES), rows, right=_TITLES)
        for subpart in standard.subparts:
            if every_row:
                yield plain(f"\n{subpart.title}", "bold")
            for line in subpart.lines:
                if every_row or line.state in ("failed", "waived"):
                    yield from _line(line)
    yield plain(f"\n{checklist.state}.", "bold")
    yield plain(checklist.scope)
    yield from map(plain, checklist.notes)


def _line(line: Line) -> Iterator[RenderableType]:
    yield indented(plain(line.state, _STYLES.get(line.state, "")) + plain(f" {line.clause} {line.full_title}"))
    yield indented(line.reason, 4, "dim")
