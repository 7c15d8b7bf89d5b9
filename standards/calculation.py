"""How a function is offered to the rules, and how it refuses what it cannot answer."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

Function = TypeVar("Function", bound=Callable[..., Any])


class OutOfRange(ValueError):
    """The method does not hold for these inputs. Findings that need it are errors."""


class Undetermined(ValueError):
    """The data cannot answer the question. Findings that need it are open."""


class Declaration(NamedTuple):
    reference: str
    method: str | None = None
    accepts_unknown: bool = False


def calculation(*, reference: str) -> Callable[[Function], Function]:
    """Offer a closed formula that works row by row. Reports show it as read from its source."""
    return _declare(Declaration(reference))


def solver(*, reference: str, method: str, accepts_unknown: bool = False) -> Callable[[Function], Function]:
    """Offer a procedure that is no formula. Reports show its method, inputs and outputs.

    With `accepts_unknown` it is handed NaN for a cell given as unknown, and must return NaN
    wherever that cell matters.
    """
    return _declare(Declaration(reference, method, accepts_unknown))


def valid_if(condition: Any, limit: str) -> None:
    """Stop a method outside its range. `limit` says what the range is."""
    if not _holds(condition):
        raise OutOfRange(limit)


def open_unless(condition: Any, reason: str) -> None:
    """Leave the result open when the data do not suffice."""
    if not _holds(condition):
        raise Undetermined(reason)


def _holds(condition: Any) -> bool:
    return condition is np.True_ or bool(np.all(condition))


def declaration_of(function: object) -> Declaration | None:
    """What `@calculation` or `@solver` recorded about a function, or None."""
    declaration = getattr(function, "declaration", None)
    return declaration if isinstance(declaration, Declaration) else None


def _declare(declaration: Declaration) -> Callable[[Function], Function]:
    def mark(function: Function) -> Function:
        function.__dict__["declaration"] = declaration
        return function

    return mark
