"""A case for another program's file, so that the file can be checked with nothing typed."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from checker.model.problems import Location
from checker.reading.importing import blamed_on, importers
from checker.reading.schemas import CASE_FORMAT

_CASE_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Offer:
    """What an importer's `offer(path)` gives. An item has its `kind` and inputs as text, and a `Path` for the file.

    `answered` names, as ITEM.INPUT, what the file holds or makes needless, so that a new case does not ask for it.
    `further_items` adds items, or inputs of those above, that only a new case has. A tuple lists items by name.
    """

    basis: Sequence[str]
    items: Mapping[str, Mapping[str, str | Path]]
    answered: frozenset[str] = frozenset()
    further_items: Mapping[str, Mapping[str, str | tuple[str, ...]]] = field(default_factory=dict)


def offer_for(path: Path) -> Offer | None:
    """What an importer offers to make of a file that is no case, or None."""
    if path.suffix.lower() not in _CASE_SUFFIXES:
        for name, importer in importers("offer").items():
            with blamed_on(name, Location(str(path))):
                if (offer := importer.offer(path)) is not None:
                    return offer  # type: ignore[no-any-return]
    return None


def offered_case(path: Path) -> str | None:
    """The text of the case, as if it lay beside the file."""
    if (offer := offer_for(path)) is None:
        return None
    lines = [f"format: {CASE_FORMAT}", f"name: {as_yaml(path.stem)}", f"basis: [{', '.join(offer.basis)}]", "items:"]
    for name, inputs in offer.items.items():
        texts = {
            key: as_yaml(content.name if isinstance(content, Path) else content) for key, content in inputs.items()
        }
        lines += [f"  {name}:", *(f"    {key}: {text}" for key, text in texts.items())]
    return "\n".join([*lines, ""])


def as_yaml(text: str) -> str:
    """The text as a YAML value that reads back the same."""
    return text if text.isidentifier() else json.dumps(text, ensure_ascii=False)
