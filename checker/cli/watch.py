"""`showcomply check --watch`"""

import gc
import time
from collections.abc import Callable
from pathlib import Path

import click

from checker.model.problems import InputRefused
from checker.model.result import Result
from checker.rechecking.checks import Check
from checker.rechecking.moves import moves_between
from checker.rechecking.terminal import moves_text
from checker.rechecking.watching import Watch
from checker.reports.formats import ReportOptions, as_shown
from checker.reports.shared.printable import printable
from checker.reports.terminal.console import show
from checker.reports.terminal.matrix import matrix


def keep_watching(watch: Watch, options: ReportOptions, write: Callable[[Result], None] | None) -> None:
    """Answers every save until it is interrupted. `write` writes the reports that were asked for."""
    for saved in watch.saves():
        if saved:
            click.echo(printable(f"\n{time.strftime('%H:%M:%S')}  {', '.join(sorted(path.name for path in saved))}"))
        _answer(watch, saved, options, write)
        click.echo("Watching for changes. Press Ctrl+C to stop.")
        gc.collect()  # while the user types, and not during the next answer


def _answer(watch: Watch, saved: set[Path], options: ReportOptions, write: Callable[[Result], None] | None) -> None:
    before, now = watch.last, watch.answer(saved)
    try:
        if isinstance(now, InputRefused):
            raise now
        if before and not saved and not moves_between(before.case, now.case):
            return
        _show(before, now, options)
        if write:
            write(now.for_reports())
            click.echo("The reports are written.")
    except InputRefused as refused:
        click.echo(printable(str(refused)), err=True)
        if write:
            click.echo("The reports are not written again, and are out of date.", err=True)


def _show(before: Check | None, now: Check, options: ReportOptions) -> None:
    if before is None:
        show(matrix(*as_shown(now.result, options)))
    else:
        show(moves_text(moves_between(before.case, now.case), now.case))
