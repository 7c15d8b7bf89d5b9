"""A calculation function as the engine sees it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.model.types import Type


class Slot(NamedTuple):
    """An argument or the result. `whole` is true where a solver works on the column as one array."""

    name: str
    type: Type
    whole: bool = False
    is_magnitude: bool = False
    groups_rows: bool = False


@dataclass(frozen=True, eq=False)
class Function:
    name: str
    run: Callable[..., Any]
    arguments: tuple[Slot, ...]
    result: Slot
    summary: str
    reference: str
    method: str | None
    accepts_unknown: bool

    @property
    def is_formula(self) -> bool:
        return self.method is None
