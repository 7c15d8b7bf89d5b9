"""What has changed since evidence was sealed.

A kind may since have gained a default, a catalogue field or a load that a standard sets. The design did not move for
that, so such a line is no change. A line that the case brought about always is.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from checker.evidence.lock import Sealed
from checker.evidence.snapshot import Snapshot, Watched
from checker.model.lines import Line, same_number, shortened
from checker.model.reasons import Quotation, Words

_NAME = re.compile(r"(?P<quantity>.*?)(?: under (?P<standards>[^\]]*))?", re.DOTALL)


def changes_since(sealed: Sealed, now: Snapshot) -> list[Words]:
    before = sealed.quantities
    after = {name: line.line for name, line in now.lines.items()}
    excused = set(_Upgrade(sealed, now).excused()) if before.keys() != after.keys() else set()
    record = {name: Line(name, text) for name, text in now.record.items()}
    return [*_changes(before, after, excused), *_changes(sealed.record, record, set())]


def _changes(old: Mapping[str, str], new: Mapping[str, Line], excused: set[str]) -> Iterator[Words]:
    for name in sorted((old.keys() | new.keys()) - excused):
        before, line = old.get(name), new.get(name)
        if not (before and line and _is_same(before, line)):
            was, now = shortened(before or "nothing", line.text if line else "nothing")
            yield f"{name} changed from ", Quotation(was), " to ", Quotation(now)


def _is_same(text: str, line: Line) -> bool:
    return text == line.text or (line.is_number and same_number(text, line.text))


def split_name(name: str) -> tuple[str, frozenset[str]]:
    """A sealed line's quantity, and the standards that it was worked out under."""
    parts = _NAME.fullmatch(name)
    assert parts is not None
    return parts["quantity"], frozenset(parts["standards"].split(", ") if parts["standards"] else ())


class _Upgrade:
    """Tells which of the lines that came or went are the doing of the rules alone."""

    def __init__(self, sealed: Sealed, now: Snapshot) -> None:
        self._sealed, self._now = sealed, now
        self._names = _by_quantity(sealed.quantities)
        self._fields = {quantity.partition("[")[0] for quantity in self._names}
        self._standards = {standard for name in sealed.quantities for standard in split_name(name)[1]}
        self._overrides = {
            override for name in sealed.quantities.keys() & now.lines for override in now.lines[name].overrides
        }

    def excused(self) -> Iterator[str]:
        before, after = self._sealed.quantities, self._now.lines
        yield from (name for name in after.keys() - before.keys() if self._came_by_itself(name, after[name]))
        current = _by_quantity(after)
        for name in before.keys() - after.keys():
            quantity, standards = split_name(name)
            is_renamed = any(_is_same(before[name], after[candidate].line) for candidate in current.get(quantity, ()))
            # Had the case dropped the input that it now lacks, that input's own line would say so.
            is_awaited = any(
                _is_part(quantity, path) and awaited_under in standards for path, awaited_under in self._now.awaited
            )
            if is_renamed or is_awaited:
                yield name

    def _came_by_itself(self, name: str, watched: Watched) -> bool:
        quantity, standards = split_name(name)
        sealed = self._sealed
        if sealed.basis and not standards <= set(sealed.basis):
            return False
        if any(_is_same(sealed.quantities[sealed_name], watched.line) for sealed_name in self._names.get(quantity, ())):
            return True
        if not watched.overrides <= self._overrides:
            return False
        if not any(_is_part(field, watched.path) for field in self._fields):
            return not watched.is_named
        if quantity.partition("[")[0] not in self._fields:
            return not watched.is_typed
        # A standard of the sealed basis may have come to set what only another one set.
        is_sealed_under = any(
            standards == sealed_under for field, sealed_under in self._sealed_under if _is_part(field, watched.path)
        )
        return not watched.is_named and not is_sealed_under and standards <= self._standards.union(sealed.basis)

    @cached_property
    def _sealed_under(self) -> set[tuple[str, frozenset[str]]]:
        return {(quantity.partition("[")[0], under) for quantity, under in map(split_name, self._sealed.quantities)}


def _by_quantity(names: Iterable[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name in names:
        found.setdefault(split_name(name)[0], []).append(name)
    return found


def _is_part(name: str, path: str) -> bool:
    return name == path or name.startswith((f"{path}.", f"{path}["))
