"""What has changed since evidence was sealed.

A kind may since have gained a default, a catalogue field or a load that a standard sets. The design did not move for
that, so such a line is no change. A line that the case brought about always is.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path

from checker.evidence.seals import Seal, item_of
from checker.evidence.snapshot import Snapshot, Watched
from checker.model.lines import Line, same_number, shortened
from checker.model.reasons import Quotation, Words
from checker.system.files import LINE_ENDINGS, differs_in_line_endings

# How the keys of a seal's record begin that hold what a paragraph says.
TITLE, WORDING = "the title of ", "the wording of "
_NAME = re.compile(r"(?P<quantity>.*?)(?: under (?P<standards>[^\]]*))?", re.DOTALL)


def value_changes(seal: Seal, now: Snapshot) -> list[Words]:
    """How the values differ from the sealed ones. Typed values come first, since the others follow from them."""
    before, lost = seal.values.texts, seal.values.lost
    names = (before.keys() | now.lines.keys()) - set(_Upgrade(seal, now).excused())
    changes: list[Words] = [
        (f"{item} changed, from values that a merge has dropped from the lock file",)
        for item, digest in lost.items()
        if now.values.parts.get(item) != digest
    ]
    moved = [name for name in names if before.get(name) != now.values.texts.get(name) and item_of(name) not in lost]
    for name in sorted(moved, key=lambda name: (name in now.lines and not now.lines[name].is_typed, name)):
        watched = now.lines.get(name)
        if not (watched and name in before and _is_same(before[name], watched.line)):
            changes.append(_change(name, before.get(name), now.values.texts.get(name)))
    return changes


def record_changes(sealed: Mapping[str, str], record: Mapping[str, str], file: Path | None) -> Iterator[Words]:
    """How a document's entry, its file and the wording of its paragraphs differ from the sealed ones."""
    for key in sorted(sealed.keys() | record.keys()):
        was, now = sealed.get(key), record.get(key)
        if was == now or (was is None and key.startswith((TITLE, WORDING))):
            continue
        if key.startswith(WORDING):
            yield (f"{key} changed",)
        elif key == "file" and file and was and differs_in_line_endings(file, was):
            yield (f"its file {LINE_ENDINGS}",)
        else:
            yield _change(key, was, now)


def _change(name: str, before: str | None, after: str | None) -> Words:
    was, now = shortened(before or "nothing", after or "nothing")
    return f"{name} changed from ", Quotation(was), " to ", Quotation(now)


def _is_same(text: str, line: Line) -> bool:
    return text == line.text or (line.is_number and same_number(text, line.text))


def split_name(name: str) -> tuple[str, frozenset[str]]:
    """A sealed line's quantity, and the standards that it was worked out under."""
    parts = _NAME.fullmatch(name)
    assert parts is not None
    return parts["quantity"], frozenset(parts["standards"].split(", ") if parts["standards"] else ())


class _Upgrade:
    """Tells which of the lines that came or went are the doing of the rules alone."""

    def __init__(self, sealed: Seal, now: Snapshot) -> None:
        self._sealed, self._now = sealed, now
        self._names = _by_quantity(sealed.values.texts)
        self._fields = {quantity.partition("[")[0] for quantity in self._names}
        self._standards = {standard for name in sealed.values.texts for standard in split_name(name)[1]}
        self._overrides = {
            override for name in sealed.values.texts.keys() & now.lines for override in now.lines[name].overrides
        }

    def excused(self) -> Iterator[str]:
        before, after = self._sealed.values.texts, self._now.lines
        yield from (name for name in after.keys() - before.keys() if self._came_by_itself(name, after[name]))
        # A catalogue may have come to know a value.
        yield from (
            name for name in after.keys() & before.keys() if before[name] == "unknown" and not after[name].is_typed
        )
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
        if any(
            _is_same(sealed.values.texts[sealed_name], watched.line) for sealed_name in self._names.get(quantity, ())
        ):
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
        return {(quantity.partition("[")[0], under) for quantity, under in map(split_name, self._sealed.values.texts)}


def _by_quantity(names: Iterable[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name in names:
        found.setdefault(split_name(name)[0], []).append(name)
    return found


def _is_part(name: str, path: str) -> bool:
    return name == path or name.startswith((f"{path}.", f"{path}["))
