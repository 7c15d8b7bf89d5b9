"""Follows a case's files, and answers each save."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from checker.model.problems import InputRefused
from checker.rechecking.checks import Check

_IDLE_MS = 200
_QUIET_MS = 50  # an editor saves in several steps


class Watch:
    """`start` makes a full check with the rules as they are on disk. `others` are the files of rules and functions."""

    def __init__(self, path: Path, start: Callable[[], Check], others: Sequence[Path], outputs: Iterable[Path]) -> None:
        self._path, self._start = path.resolve(), start
        self._others, self._outputs = [other.resolve() for other in others], set(map(Path.resolve, outputs))
        self._are_rules_stale, self._is_refused = True, False
        self.last: Check | None = None

    def answer(self, saved: Iterable[Path] = ()) -> Check | InputRefused:
        """The check after these files were saved. After a refusal, `last` stays the last check that was made."""
        self._are_rules_stale |= any(map(self._is_rule, saved))
        try:
            self.last = self._start() if self._are_rules_stale or self.last is None else self.last.again()
        except InputRefused as refused:
            self._is_refused = True
            return refused
        self._are_rules_stale = self._is_refused = False
        return self.last

    def saves(self) -> Iterator[set[Path]]:
        """The files of each save that concerns the case, for ever.

        An empty set comes each time that watching starts, since a save just before would have been missed.
        """
        import watchfiles

        while True:
            places, is_starting = self._places(), True
            for changes in watchfiles.watch(*places, step=_QUIET_MS, rust_timeout=_IDLE_MS, yield_on_timeout=True):
                saved = {path for _, name in changes if self._concerns(path := Path(name).resolve())}
                if saved or is_starting:
                    yield saved
                is_starting = False
                if self._places() != places:
                    break

    @property
    def _rules(self) -> list[Path]:
        return [*self._others, *(self.last.library.own_places if self.last else ())]

    @property
    def _inputs(self) -> set[Path]:
        return {self._path, *map(Path.resolve, self.last.case.case.input_files if self.last else ())}

    def _is_rule(self, path: Path) -> bool:
        return any(path.is_relative_to(place) for place in self._rules)

    def _concerns(self, path: Path) -> bool:
        """A case that is refused may lack any file, so then every save counts. So does the removal of a rule."""
        if path in self._outputs:
            return False
        if path in self._inputs or (path.is_file() and (self._is_refused or self._is_rule(path))):
            return True
        return self._is_rule(path) and self.last is not None and self.last.has_outdated_rules

    def _places(self) -> list[Path]:
        """Folders, since editors replace a file when they save it."""
        folders = {path if path.is_dir() else path.parent for path in (*self._inputs, *self._rules)}
        return sorted(folder for folder in folders if folder.is_dir() and folders.isdisjoint(folder.parents))
