"""The sign of a column: what a case says about it, and the other readings that stay possible where it says nothing."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checker.model.cases import OtherReadings
from checker.model.values import Column, Record
from checker.reading.scalars import out_of_range
from checker.reading.tables.source import Source

AS_WRITTEN, NEGATED, MAGNITUDE = "+", "-", "abs"
_SIGNED = re.compile(r"([-−+])\s*(.+)|abs\s*\((.+)\)|\|(.+)\|", re.DOTALL | re.IGNORECASE)
# A log is that of a test in the negative direction if it never rises above this share of its negative peak.
_NOISE = 0.1


def sign_and_title(mapped: str) -> tuple[str, str]:
    """The sign and the title in an entry of `columns`, such as `-force-x` or `abs(force-x)`."""
    if not (match := _SIGNED.fullmatch(mapped.strip())):
        return "", mapped
    return (match[1].replace("−", NEGATED), match[2]) if match[1] else (MAGNITUDE, match[3] or match[4])


def with_sign(numbers: Any, sign: str) -> Any:
    """The numbers as an entry of `columns` with this sign asks for them."""
    if sign == MAGNITUDE:
        return np.abs(numbers)
    return 0.0 - numbers if sign == NEGATED else numbers


def peaks_below_zero(column: Column) -> bool:
    """Whether a log is that of a test in the negative direction."""
    low, high, _ = column.extremes
    return high < -_NOISE * low and low < 0


def other_readings(
    table: Record, source: Source, unsigned: Mapping[str, Any], before_magnitudes: Mapping[str, Any]
) -> OtherReadings | None:
    """Every open sign reversed, and all of them alike. A magnitude may have had either sign."""
    columns = {name: field for name, field in table.fields.items() if isinstance(field, Column)}
    reversed_, alike = {}, {}
    for name, is_open in unsigned.items():
        if columns[name].is_numeric and np.any(is_open) and not source.table.members[name].component_of:
            numbers = columns[name].values
            reversed_[name] = np.where(is_open, 0.0 - numbers, numbers)
            if columns[name].extremes.low < 0 < columns[name].extremes.high:
                alike[name] = np.where(is_open, np.abs(numbers), numbers)
    reversed_ |= {name: 0.0 - numbers for name, numbers in before_magnitudes.items()}
    alike |= before_magnitudes
    tables = []
    for reading in (reversed_, alike):
        possible = {
            name: cells for name, cells in reading.items() if not out_of_range(cells, source.table.members[name])
        }
        if changed := {name: Column(columns[name].rows, cells) for name, cells in possible.items()}:
            tables.append(replace(table, fields={**table.fields, **changed}))
    if not tables:
        return None
    first = next(iter(reversed_))
    return OtherReadings(tuple(tables), *_wording(source, first, is_unsigned=first not in before_magnitudes))


def _wording(source: Source, name: str, is_unsigned: bool) -> tuple[str, str]:
    if not is_unsigned:
        return f"the signs that abs(…) drops from {source.path.name}", "give the column with its signs"
    title = source.columns.get(name, name)
    choices = f"map +{title}, -{title} or abs({title}), or list elements under `flip`"
    mend = f"an element's sign depends on the order of its nodes, so {choices}"
    return f"the other sign of the forces in {source.path.name}", mend
