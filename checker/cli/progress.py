"""A progress bar on standard error. It appears only on a terminal, and only once the work has lasted a moment."""

import sys
import threading
import time
from contextlib import AbstractContextManager
from typing import Any

from checker.model.progress import watched_by
from checker.reports.shared.printable import printable

QUIET_SECONDS = 0.5
REFRESH_SECONDS = 0.1


def progress_bar(task: str | None = None) -> AbstractContextManager[None]:
    """Shows the progress of the work inside it. `task` names work that may report none, and starts no process."""
    return watched_by(_Bar(task) if _is_on_terminal() else None)


def _is_on_terminal() -> bool:
    return sys.stderr.isatty()


class _Bar:
    def __init__(self, task: str | None) -> None:
        self._due = time.monotonic() + QUIET_SECONDS
        self._display: Any = None
        self._lock, self._is_finished = threading.Lock(), False
        self._alarm = threading.Timer(QUIET_SECONDS, self._announce, [task])
        if task:
            self._alarm.start()

    def advance(self, task: str, share: float) -> None:
        now = time.monotonic()
        if now >= self._due:
            self._due = now + REFRESH_SECONDS
            self._show(task, share)

    def finish(self) -> None:
        self._alarm.cancel()
        with self._lock:
            self._is_finished = True
            if self._display:
                self._display.stop()

    def _announce(self, task: str) -> None:
        if self._display is None:
            self._show(task, 0.0)

    def _show(self, task: str, share: float) -> None:
        with self._lock:
            if not self._is_finished:
                self._display = self._display or _started()
                self._display.update(0, description=printable(task), completed=share, refresh=True)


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
