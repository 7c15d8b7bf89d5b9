"""A quick copy of a frozen dataclass with some fields changed."""

from typing import Any, TypeVar

_Frozen = TypeVar("_Frozen")


def changed(original: _Frozen, **changes: Any) -> _Frozen:
    """As `dataclasses.replace`, which is ten times slower on the findings that a large case makes."""
    copy = object.__new__(type(original))
    vars(copy).update(vars(original), **changes)
    assert len(vars(copy)) == len(vars(original)), f"{type(original).__name__} lacks one of {', '.join(changes)}"
    return copy
