"""The gate's one rule for records: every key is compared, and a difference blocks unless it is known to be harmless."""

import json
from collections.abc import Callable, Mapping, Set
from dataclasses import fields
from typing import Any, NamedTuple, TypeAlias, TypeVar

from checker.gate.stored.model import Record
from checker.model.changes import ValueChange

_Record = TypeVar("_Record", bound=Record)
# For each key that may change, the test that tells from the old and the new record whether it did so harmlessly.
Harmless: TypeAlias = Mapping[str, Callable[[_Record, _Record], bool]]


class Objection(NamedTuple):
    """A change to a record that blocks. An accepted change must name one of its `subjects`."""

    words: str
    subjects: tuple[dict[str, str], ...]
    causes: tuple[ValueChange, ...] = ()


def always(_was: object, _now: object) -> bool:
    """For a key whose change is judged by its results, or elsewhere."""
    return True


def unexcused(was: _Record, now: _Record, harmless: Harmless[_Record]) -> tuple[ValueChange, ...]:
    """The differences between two states of a record that are not known to be harmless."""
    changes = list(differing(was.other, now.other))
    for key in [member.name for member in fields(was) if member.name != "other"]:
        before, after = getattr(was, key), getattr(now, key)
        is_recorded = before is not None and after is not None
        if is_recorded and before != after and not (key in harmless and harmless[key](was, now)):
            changes.append(ValueChange(key, _text(before), _text(after)))
    return tuple(changes)


def differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[ValueChange]:
    """Each key whose value differs, came or went."""
    keys = sorted(old.keys() | new.keys())
    return [ValueChange(key, _text(old.get(key)), _text(new.get(key))) for key in keys if old.get(key) != new.get(key)]


def _text(part: Any) -> str | None:
    if part is None or isinstance(part, str):
        return part or None
    if isinstance(part, list | tuple | Set):
        return ", ".join(sorted(map(str, part))) or None
    return json.dumps(part, ensure_ascii=False)
