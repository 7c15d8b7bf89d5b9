"""What a typeset formula is made of, and about how wide it is."""

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str = ""

    @staticmethod
    def of(written: str) -> "Symbol":
        base, _, subscript = written.partition("_")
        return Symbol(base, subscript) if base else Symbol(written)

    @property
    def is_italic(self) -> bool:
        return len(self.base.lstrip("Δ")) == 1


@dataclass(frozen=True)
class Word:
    """Upright text: a function, a name that has no symbol, or a value that is no number."""

    text: str


@dataclass(frozen=True)
class Number:
    """`exponent` is the power of ten."""

    digits: str
    exponent: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Sign:
    """An operator between two operands, where a line may break."""

    text: str


@dataclass(frozen=True)
class Mark:
    """A comma, a leading minus, or a bracket that does not stretch."""

    text: str


@dataclass(frozen=True)
class Run:
    parts: tuple["Box", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True)
class Power:
    base: "Box"
    exponent: "Box"


@dataclass(frozen=True)
class Root:
    body: "Box"


@dataclass(frozen=True)
class Fenced:
    body: "Box"
    brackets: str = "()"


@dataclass(frozen=True)
class Cases:
    """Alternatives behind a brace, each a value and when it holds."""

    lines: tuple[tuple["Box", "Box"], ...]

    @property
    def in_one_line(self) -> Fenced:
        parts = (box for value, when in self.lines for box in (Mark(","), value, Word(" "), when))
        return Fenced(Run(tuple(parts)[1:]), "{}")


Box: TypeAlias = Symbol | Word | Number | Sign | Mark | Run | Fraction | Power | Root | Fenced | Cases
Phrase: TypeAlias = tuple[str | Box, ...]  # text with mathematics in it

_LETTER, _SCRIPT = 0.53, 0.75


def run(*parts: Box) -> Run:
    """The boxes, side by side."""
    return Run(parts)


def joined(parts: list[Box], separator: Box) -> Run:
    """The boxes, side by side with the separator between them."""
    return Run(tuple(box for part in parts for box in (separator, part))[1:])


def width(box: Box) -> float:
    """An estimate in ems, on the generous side."""
    match box:
        case Symbol():
            return 0.3 + _LETTER * (len(box.base) + _SCRIPT * len(box.subscript))
        case Number():
            power = 2.4 + _LETTER * _SCRIPT * len(box.exponent) if box.exponent else 0
            return _LETTER * len(box.digits) + power + (0.5 + 0.65 * len(box.unit) if box.unit else 0)
        case Word() | Mark():
            return _LETTER * len(box.text)
        case Sign():
            return 0.8 + _LETTER * len(box.text)
        case Run():
            return sum(map(width, box.parts))
        case Fraction():
            return 0.3 + max(width(box.above), width(box.below))
        case Power():
            return width(box.base) + _SCRIPT * width(box.exponent)
        case Cases():
            return 2.5 + sum(max(map(width, column)) for column in zip(*box.lines, strict=True))
    return 1.3 + width(box.body)
