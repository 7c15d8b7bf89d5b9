"""Writes a lock file so that branches which seal different evidence change different places in it.

Each piece of evidence has a block of lines. A value stands in the block that first needed it, and a block is rewritten
only when its own evidence is sealed.
"""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from checker.evidence.lock.contents import CONFIRMATION, KEPT, LOCK_FORMAT, RESTS_ON, SEAL, Lock
from checker.evidence.seals import PART, Seal, Stored

_HEADER = f"""\
# Written by `showcomply seal`. Commit it with the case, and review its diff.
# The numbered lines keep new seals apart, so that branches merge. In a conflict, keep the lines of both sides.
format: {LOCK_FORMAT}
seals:"""
# git cannot merge two insertions at one place. With this prime, names that differ in one letter never share a place.
_PLACES = 127


def lock_text(new: Lock, old: Lock) -> str:
    """The file for `new`. `old` is the lock that it replaces, whose values stay where they are."""
    stored = _placed_values(new, old)
    blocks = [(name, _block(name, new.evidence.get(name), values)) for name, values in stored.items()]
    blocks += [(rule, [_line([CONFIRMATION, rule, fingerprint])]) for rule, fingerprint in new.confirmations.items()]
    places: list[list[str]] = [[f"# {number}"] for number in range(_PLACES)]
    for name, lines in sorted(blocks):
        place = int.from_bytes(name.encode(errors="replace")) % _PLACES
        places[place] += [f"# {_json(name)}", *lines, ""]
    return "\n".join([_HEADER, *(line for place in places for line in place), "# end\n"])


def _placed_values(new: Lock, old: Lock) -> dict[str, dict[str, Stored]]:
    """The values that stand in each block."""
    distinct = {seal.values for seal in new.evidence.values()}
    needed = {digest for values in distinct for digest in values.stored}
    placed: dict[str, dict[str, Stored]] = {name: {} for name in new.evidence}
    for name, block in old.stored.items():
        still_needed = {digest: stored for digest, stored in block.items() if digest in needed}
        is_untouched = new.evidence.get(name) is old.evidence.get(name)
        if name in new.evidence or still_needed:
            placed[name] = dict(block) if is_untouched else still_needed
    present = {digest for block in placed.values() for digest in block}
    for name, seal in sorted(new.evidence.items()):
        lacking = seal.values.stored.keys() - present
        placed[name].update((digest, seal.values.stored[digest]) for digest in lacking)
        present |= lacking
    return placed


def _block(name: str, seal: Seal | None, values: Mapping[str, Stored]) -> list[str]:
    ordered = sorted(values.items(), key=lambda entry: (entry[1].sort == PART, entry[1].name, entry[0]))
    return [*map(_line, _heading(name, seal)), *(_line([*stored, digest]) for digest, stored in ordered)]


def _heading(name: str, seal: Seal | None) -> Iterator[list[Any]]:
    if seal is None:  # the evidence is gone, and other seals still need its values
        yield [KEPT, name]
        return
    yield [SEAL, name, seal.record]
    if seal.is_twofold:  # it stays so until it is sealed again
        yield [SEAL, name, {}]
    yield [RESTS_ON, name, {"concerns": seal.concerns, "basis": seal.basis, "items": seal.values.parts}]


def _line(cells: list[Any]) -> str:
    return f"- {_json(cells)}"


def _json(part: Any) -> str:
    text = json.dumps(part, ensure_ascii=False)
    return text if text.isprintable() else json.dumps(part)
