"""Why a finding is no pass. Its figures stay numbers until a report words them in its own units."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from checker.model.display import digits_to_tell_apart, show_quantity, show_value
from checker.model.units import UnitError, parse_quantity, split_quantity
from checker.model.values import Value

_Part = TypeVar("_Part")
# The kinds of reason that evidence alone mends, with no change to the design.
AWAITING_EVIDENCE = frozenset({"evidence-needed", "evidence-pending", "evidence-unsealed"})


@dataclass(frozen=True)
class Figure:
    """A value in SI. A column shows its cell in `row`, and a number has enough digits to differ from `beside`."""

    value: Value
    unit: str
    row: str | None = None
    beside: float | None = None

    def text(self, units: str) -> str:
        if isinstance(self.value, float) and self.beside is not None:
            digits = digits_to_tell_apart(self.value, self.beside, self.unit, units)
            return show_quantity(self.value, self.unit, units, digits)
        return show_value(self.value, self.unit, units, self.row)


@dataclass(frozen=True)
class Quotation:
    """A value as a file has it. It is restated only where it is a quantity and the report is not in SI."""

    written: str

    def text(self, units: str) -> str:
        try:
            unit = "" if units == "si" else split_quantity(self.written)[1]
            return show_quantity(parse_quantity(self.written, unit), unit, units, 6) if unit else self.written
        except UnitError:
            return self.written


Words: TypeAlias = tuple[str | Figure | Quotation, ...]


def worded(words: Words, units: str = "si") -> str:
    """The words as one text, with their figures in these units."""
    return "".join(part if isinstance(part, str) else part.text(units) for part in words)


def joined(phrases: Iterable[tuple[_Part, ...]], separator: str = ", ") -> tuple[_Part | str, ...]:
    """The phrases as one, with the separator between them."""
    parts: list[_Part | str] = []
    for phrase in phrases:
        parts += (separator, *phrase)
    return tuple(parts[1:])


def few(phrases: Iterable[Words], count: int, total: int | None = None) -> Words:
    """The first few of a list, and how many more there are."""
    listed = list(phrases)
    unnamed = (len(listed) if total is None else total) - count
    return joined([*listed[:count], *([(f"and {unnamed} more",)] if unnamed > 0 else [])])


@dataclass(frozen=True)
class Reason:
    """`kind` is for programs, and `subject` names the condition or the evidence that it is about."""

    kind: str
    words: Words
    subject: str | None = None

    @staticmethod
    def of(kind: str, text: str, subject: str | None = None) -> "Reason":
        return Reason(kind, (text,), subject)
