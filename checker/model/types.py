"""The types that expressions are checked against before anything is calculated."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from checker.model.dimensions import NONE, TEMPERATURE, Dimension
from checker.model.units import describe, parse_unit, usual_unit


@dataclass(frozen=True)
class Quantity:
    dimension: Dimension
    preferred_unit: str | None = None

    @staticmethod
    def of(unit: str) -> "Quantity":
        return Quantity(parse_unit(unit).dimension, unit)

    @property
    def unit(self) -> str:
        return usual_unit(self.dimension) if self.preferred_unit is None else self.preferred_unit

    def __str__(self) -> str:
        return describe(self.dimension)


@dataclass(frozen=True)
class Kelvins(Quantity):
    """A fixed value in K or °R. Unlike an input in K, it may be a point on the scale as well as a difference."""


@dataclass(frozen=True)
class Flag:
    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class Words:
    """Text, out of `options` where those are known."""

    options: tuple[str, ...] | None = None

    def __str__(self) -> str:
        return "text"


@dataclass(frozen=True)
class RecordType:
    """Named fields: a catalogue entry, a table, a file's content or a solver's outputs."""

    fields: Mapping[str, "Type"]
    python_class: type | None = None

    def __str__(self) -> str:
        return "a record of " + ", ".join(self.fields)


@dataclass(frozen=True)
class ItemType:
    kind: str
    many: bool = False

    def __str__(self) -> str:
        return f"{'items' if self.many else 'an item'} of kind {self.kind}"


@dataclass(frozen=True)
class Wildcard:
    """Fits a quantity of any dimension: the literal 0. `needs(…)` fits every type."""

    numeric: bool = True

    def __str__(self) -> str:
        return "zero" if self.numeric else "nothing"


Type: TypeAlias = Quantity | Flag | Words | RecordType | ItemType | Wildcard
NUMBER = Quantity(NONE)


def fits(given: Type, wanted: Type) -> bool:
    """Whether a value of one type can stand where the other is wanted."""
    match given, wanted:
        case Wildcard(numeric), _:
            return not numeric or isinstance(wanted, Quantity | Wildcard)
        case Quantity(), Quantity():
            return given.dimension == wanted.dimension
        case Words(), Words():
            return True
        case RecordType(), RecordType():
            if wanted.python_class is not None:
                return given.python_class is wanted.python_class
            return all(
                name in given.fields and fits(given.fields[name], field) for name, field in wanted.fields.items()
            )
    return given == wanted


def is_on_scale(found: Type) -> bool:
    """A temperature in °C or °F."""
    return isinstance(found, Quantity) and parse_unit(found.unit).offset != 0


def is_temperature_difference(found: Type) -> bool:
    """Whether the type is a difference of temperatures, and no point on a scale."""
    is_temperature = type(found) is Quantity and found.dimension == TEMPERATURE and found.preferred_unit is not None
    return is_temperature and not is_on_scale(found)


def unit_of(value_type: Type) -> str:
    """The unit in which a value of this type is shown."""
    return value_type.unit if isinstance(value_type, Quantity) else ""
