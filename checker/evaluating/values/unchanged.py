"""Which items a change to a case leaves as they were, so that their values and findings can be kept."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from checker.evaluating.values.related import linked_items
from checker.expressions.program import graph_from
from checker.model.cases import Case, Item
from checker.model.types import ItemType
from checker.model.values import Column, CombinedColumn


def unchanged_items(old: Case, new: Case) -> set[str]:
    """The items that are the same in both, as is every item that they can read."""
    if not is_same(_common_ground(old), _common_ground(new)):
        return set()
    readers: dict[str, list[str]] = {name: [] for name in new.items}
    for item in new.items.values():
        for other in _items_read_by(item, new):
            readers[other].append(item.name)
    changed = [name for name, item in new.items.items() if not is_same(item, old.items[name])]
    return new.items.keys() - graph_from(changed, readers.__getitem__).keys()


def _common_ground(case: Case) -> list[Any]:
    """What any item's result may rest on, besides the items that it reads."""
    return [
        list(map(id, case.basis)),
        [(override.standard, override.replacement, override.reason) for override in case.overrides],
        {name: entry.type for name, entry in case.evidence.items()},
        [(name, item.kind.name, item.refers_to) for name, item in case.items.items()],
    ]


def _items_read_by(item: Item, case: Case) -> list[str]:
    left_to_find = {
        field.type.kind
        for name, field in item.kind.inputs.items()
        if isinstance(field.type, ItemType) and name not in item.given and field.default_text
    }
    found = [name for name, other in case.items.items() if other.kind.name in left_to_find] if left_to_find else []
    return [*item.refers_to, *linked_items(item, case), *found, *filter(None, [item.load_case_of])]


def is_same(old: Any, new: Any) -> bool:
    """Whether two things that were read from a case are alike in every part. Where in doubt, they are not."""
    if old is new or type(old) is not type(new) or isinstance(old, CombinedColumn):
        return old is new
    if isinstance(old, Column):
        return old.rows == new.rows and is_same(old.values, new.values)
    if isinstance(old, np.ndarray):
        return bool(np.array_equal(old, new, equal_nan=old.dtype.kind == new.dtype.kind == "f"))
    if isinstance(old, Mapping):
        return list(old) == list(new) and all(is_same(old[key], new[key]) for key in old)
    if isinstance(old, list | tuple):
        return len(old) == len(new) and all(map(is_same, old, new))
    if is_dataclass(old):
        return all(is_same(getattr(old, part.name), getattr(new, part.name)) for part in fields(old))
    return bool(old == new)
