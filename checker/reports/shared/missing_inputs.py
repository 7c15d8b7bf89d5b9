"""The missing inputs of a case, grouped as every report shows them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.model.missing import MissingInput
from checker.model.result import CaseResult
from checker.model.types import unit_of

HEADING = "Missing inputs"
TITLES = ("Input", "Takes", "Meaning")
_ITEMS_NAMED = 5


class MissingGroup(NamedTuple):
    """`rows` go under `TITLES`."""

    caption: str
    rows: list[tuple[str, str, str]]


def missing_groups(case: CaseResult) -> Iterator[MissingGroup]:
    """For each item, what is needed in any event comes first. Items that lack the same inputs share their groups."""
    of_item: dict[str, list[MissingInput]] = {}
    for missing in case.missing:
        of_item.setdefault(missing.item, []).append(missing)
    alike: dict[tuple[tuple[str, ...], ...], list[str]] = {}
    for item, inputs in of_item.items():
        alike.setdefault(
            tuple((missing.needed_if, missing.name, missing.takes, missing.meaning) for missing in inputs), []
        ).append(item)
    for lines, items in alike.items():
        unnamed = len(items) - _ITEMS_NAMED
        owners = ", ".join(items[:_ITEMS_NAMED]) + (f" and {unnamed} more" if unnamed > 0 else "")
        groups: dict[str, list[tuple[str, str, str]]] = {"": []}
        for needed_if, name, takes, meaning in lines:
            groups.setdefault(needed_if, []).append((name, takes, meaning))
        for needed_if, rows in groups.items():
            if rows:
                yield MissingGroup(f"For {owners}" + (f", if {needed_if}" if needed_if else ""), rows)


def missing_fields(missing: MissingInput) -> dict[str, Any]:
    """A missing input as plain data."""
    return {
        "item": missing.item,
        "name": missing.name,
        "unit": unit_of(missing.field.type),
        "takes": missing.takes,
        "description": missing.field.description,
        "needed_if": missing.needed_if or None,
        "instead": list(missing.instead),
        "spared_by": list(missing.spared_by),
        "rules": list(missing.rules),
    }


def missing_cells(missing: MissingInput) -> dict[str, Any]:
    """For a spreadsheet, whose cells hold no lists."""
    fields = missing_fields(missing).items()
    return {
        key.replace("_", " "): ", ".join(content) if isinstance(content, list) else content for key, content in fields
    }
