"""Single values from their text: quantities, whole numbers, flags, choices and dates."""

import datetime

import numpy as np

from checker.model.kinds import Field
from checker.model.problems import refusal, suggestion
from checker.model.types import Words, unit_of
from checker.model.units import UnitError, parse_quantity
from checker.model.values import Value
from checker.reading.yaml_files.tree import Text, Tree, text_at

SCALAR_FORMS = ("quantity", "integer", "flag", "text", "choice")
UNKNOWN = ("?", "unknown")
FLAGS = {"true": True, "yes": True, "false": False, "no": False}


def read_scalar(written: Tree, field: Field) -> Value:
    """A single typed value, read as its field's type."""
    if not isinstance(written, Text):
        raise refusal(written.at, f"{field.name} must be a single value; rewrite it so")
    text = written.strip()
    if not text:
        raise refusal(written.at, f"{field.name} has no value; give one, or remove it")
    if field.form == "flag":
        if text.lower() not in FLAGS:
            raise refusal(written.at, f"{field.name} cannot be '{text}'; write true or false")
        return FLAGS[text.lower()]
    if isinstance(field.type, Words):
        if field.type.options and text not in field.type.options:
            raise refusal(written.at, f"{field.name} cannot be '{text}'; {suggestion(text, field.type.options)}")
        return text
    if field.may_be_unknown and text.lower() in UNKNOWN:
        return np.float64("nan")
    number = read_quantity(written, unit_of(field.type), field.name)
    if complaint := out_of_range(number, field):
        raise refusal(written.at, f"{field.name} is {text}; {complaint}")
    return number


def read_quantity(written: Text, unit: str, name: str) -> float:
    """The SI value of a typed quantity, which must measure what `unit` does."""
    try:
        return np.float64(parse_quantity(written, unit))
    except UnitError as error:
        raise refusal(written.at, f"{name}: {error}") from None


def out_of_range(numbers: object, field: Field) -> str | None:
    """What the field asks for and one of these numbers lacks. Unknown cells are let through."""
    if isinstance(numbers, float) and (field.form != "integer" or numbers.is_integer()):
        number = float(numbers)  # which compares much faster than numpy's
        if all(bound.admits(number) for bound in field.bounds):
            return None
    values = np.asarray(numbers)
    if field.form == "integer" and np.any(np.abs(values - np.round(values)) > 0):
        return "it must be a whole number"
    for bound in field.bounds:
        if not np.all(bound.admits(values) | np.isnan(values)):
            return f"it must be {bound}"
    return None


def read_date(written: Text) -> datetime.date:
    """A typed date. Anything else is refused."""
    try:
        return datetime.date.fromisoformat(written)
    except ValueError:
        raise refusal(written.at, f"'{written}' is no date; write year-month-day, such as 2024-03-25") from None


def read_loose_date(written: Text) -> datetime.date | str:
    """A day, or the text of a month or a year."""
    day = read_date(text_at(f"{written}-01-01"[:10], written.at))
    return day if str(day) == written else str(written)


def is_true(written: str | None) -> bool:
    """Whether a flag is written, and says yes."""
    return written == "true"


def optional_text(written: str | None) -> str | None:
    """The plain text, or None where none is written."""
    return None if written is None else str(written)
