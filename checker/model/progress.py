"""Long work tells how far it has come to whoever watches. Without a watcher that costs nothing."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol, TypeVar

_Step = TypeVar("_Step")


class Watcher(Protocol):
    def advance(self, task: str, share: float) -> None: ...

    def finish(self) -> None: ...


_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    """Sends the progress of all work inside the block to this watcher."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
        if watcher is not None:
            watcher.finish()


def report(task: str, share: float) -> None:
    """Tells the watcher, if there is one, how much of a task is done."""
    if (watcher := _watcher.get()) is not None:
        watcher.advance(task, min(share, 1.0))


def tracked(steps: Iterable[_Step], task: str, total: int) -> Iterator[_Step]:
    """The steps, each reported as it starts. `total` may be an estimate."""
    for done, step in enumerate(steps):
        report(task, done / max(total, 1))
        yield step
