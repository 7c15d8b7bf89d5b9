"""Seals, and the values that they share. Each value is known by its digest, so that a lock file stores it once."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from checker.model.concerns import Concern

VALUE, PART = "value", "part"
_COLUMN = "[]"


class Stored(NamedTuple):
    """A `value` is a text, or a column's texts by row. A `part` is one item's values, as their digests."""

    sort: str
    name: str
    content: str | Mapping[str, str]

    @property
    def digest(self) -> str:
        """Twelve hex digits that identify it."""
        return hashlib.sha256(json.dumps(self, sort_keys=True).encode()).hexdigest()[:12]


@dataclass(frozen=True, eq=False)
class Values:
    """The values behind a seal, as text by name. Seals that rest on the same values share one of these.

    `lost` has the digest of each item whose values the lock file no longer holds, as can happen in a merge.
    """

    texts: Mapping[str, str]
    lost: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def stored(self) -> dict[str, Stored]:
        """All that a lock file must hold for them, by digest."""
        stored: dict[str, Stored] = {}
        of_item: dict[str, list[str]] = {}
        for value in _packed(self.texts):
            digest = value.digest
            stored[digest] = value
            of_item.setdefault(item_of(value.name), []).append(digest)
        parts = (Stored(PART, item, " ".join(digests)) for item, digests in of_item.items())
        return stored | {part.digest: part for part in parts}

    @cached_property
    def parts(self) -> dict[str, str]:
        """The digest of each item's values."""
        held = {entry.name: digest for digest, entry in self.stored.items() if entry.sort == PART}
        return dict(sorted({**held, **self.lost}.items()))

    @staticmethod
    def from_parts(parts: Mapping[str, str], store: Mapping[str, Stored]) -> "Values":
        """The values that these digests stand for."""
        texts: dict[str, str] = {}
        lost = {}
        for item, digest in parts.items():
            members = str(store[digest].content).split() if digest in store else [digest]
            if all(member in store for member in members):
                texts.update(line for member in members for line in _unpacked(store[member]))
            else:
                lost[item] = digest
        return Values(texts, lost)


@dataclass(frozen=True, eq=False)
class Seal:
    """What one piece of evidence stood on.

    `basis` names the standards that could set values for it. `concerns` are what the packs said that it rests on. They
    are kept so that a pack which later says otherwise does not make the evidence stale.
    """

    record: Mapping[str, str]
    values: Values
    basis: Sequence[str] = ()
    concerns: tuple[Concern, ...] = ()
    # Whether a merge left two seals of this evidence, so that neither can be trusted.
    is_twofold: bool = False


def item_of(name: str) -> str:
    """The item under which a sealed value is filed."""
    return name.partition(".")[0]


def _packed(texts: Mapping[str, str]) -> list[Stored]:
    single, columns = [], dict[str, dict[str, str]]()
    for name in sorted(texts):
        column, _, rest = name.partition("[")
        row, closing, standards = rest.rpartition("]")
        if closing:
            columns.setdefault(column + _COLUMN + standards, {})[row] = texts[name]
        else:
            single.append(Stored(VALUE, name, texts[name]))
    return [*single, *(Stored(VALUE, name, cells) for name, cells in columns.items())]


def _unpacked(value: Stored) -> Iterator[tuple[str, str]]:
    if isinstance(value.content, str):
        yield value.name, value.content
    else:
        column, _, standards = value.name.partition(_COLUMN)
        yield from ((f"{column}[{row}]{standards}", text) for row, text in value.content.items())
