"""What moved since the last save, for the terminal."""

from collections.abc import Iterator, Sequence

from rich.console import RenderableType
from rich.text import Text

from checker.model.result import CaseResult
from checker.rechecking.moves import Move
from checker.reports.shared.labels import tally
from checker.reports.terminal.console import STATUS_STYLES, indented, plain

_HEADINGS = {"input": "Inputs", "margin": "Lowest margins", "finding": "Findings"}
_MOST_SHOWN = 12
_WORST_FIRST = ("error", "fail", "open")


def moves_text(moves: Sequence[Move], case: CaseResult) -> Iterator[RenderableType]:
    """The moves under their headings, and the verdict."""
    for sort, heading in _HEADINGS.items():
        if of_sort := sorted((move for move in moves if move.sort == sort), key=_urgency):
            yield plain(heading, "bold")
        for move in of_sort[:_MOST_SHOWN]:
            yield indented(f"{move.name}: {move.before} → {move.after}", style=STATUS_STYLES.get(move.after, ""))
            if move.reason:
                yield indented(move.reason, 4, "dim")
        if len(of_sort) > _MOST_SHOWN:
            yield indented(f"and {len(of_sort) - _MOST_SHOWN} more", style="dim")
    if not moves:
        yield plain("No input, margin or status has moved.")
    verdict = plain(case.verdict.upper(), STATUS_STYLES.get(case.verdict, ""))
    yield Text.assemble(plain("Verdict: ", "bold"), verdict, plain(f"  {tally(case.findings)}"))


def _urgency(move: Move) -> int:
    return _WORST_FIRST.index(move.after) if move.after in _WORST_FIRST else len(_WORST_FIRST)
