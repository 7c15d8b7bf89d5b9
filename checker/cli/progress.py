"""A progress bar on standard error. It appears only on a terminal, and only once the work has lasted a moment."""

import sys
import time
from contextlib import AbstractContextManager
from typing import Any

from checker.model.progress import watched_by
from checker.reports.shared.printable import printable

QUIET_SECONDS = 0.5
REFRESH_SECONDS = 0.1


def progress_bar() -> AbstractContextManager[None]:
    return watched_by(_Bar() if sys.stderr.isatty() else None)


class _Bar:
    def __init__(self) -> None:
        self._due = time.monotonic() + QUIET_SECONDS
        self._display: Any = None

    def advance(self, task: str, share: float) -> None:
        if (now := time.monotonic()) >= self._due:
            self._due = now + REFRESH_SECONDS
            self._display = self._display or _started()
            self._display.update(0, description=printable(task), completed=share, refresh=True)

    def finish(self) -> None:
        if self._display:
            self._display.stop()


def _started() -> Any:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    display = Progress(
        *columns, console=Console(stderr=True), transient=True, auto_refresh=False, redirect_stdout=False
    )
    display.add_task("", total=1.0)
    display.start()
    return display
