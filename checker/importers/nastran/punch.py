"""Reads the force tables of a Nastran punch file: a header of `$` lines, and then a record for each element."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from checker.importers.nastran.forces import (
    ELEMENT_TYPES,
    Collector,
    ElementType,
    Forces,
    Layout,
    Step,
    Unfit,
    name_of_type,
)
from checker.importers.nastran.printed import blocks_of, numbers_of
from checker.model.problems import Location, refusal

_WIDTH = 72  # the rest of a line is its number
_CONTINUED = "-CONT-"
_WHOLE_LINE = re.compile(r"[+-][0-9]{2,3}\s*$|^.{72}")
_OF_STATIC_FORCES = re.compile(
    r"(SUB)?TITLE|LABEL|ELEMENT (FORCES|TYPE)|REAL OUTPUT|SUBCASE( ID)?|STEP( ID)?|LOAD (FACTOR|STEP)|SUPERELEMENT.*"
)


@dataclass
class _Table:
    """`header` has each `$` line by the words before its equals sign."""

    at: Location
    header: dict[str, str] = field(default_factory=dict)
    lines: list[tuple[int, str]] = field(default_factory=list)

    def number(self, *names: str, default: float) -> float:
        stated = [words[0] for name in names if (words := self.header.get(name, "").split())]
        return numbers_of(stated[0], self.at)[0] if stated else default


def read_forces(path: Path, is_random: bool) -> Forces:
    """The static forces, or else the root mean squares of a random run."""
    collector = Collector()
    for table in _tables(path):
        subcase = table.number("SUBCASE ID", "SUBCASE", "RANDOM ID", default=1)
        step = Step(int(subcase), table.number("LOAD FACTOR", "LOAD STEP", default=1))
        collector.reached(step)
        collector.labels.setdefault(step.subcase, table.header.get("LABEL", "").strip())
        if any(name.startswith("ELEMENT FORCES") for name in table.header):
            _collect(table, step, is_random, collector)
    return collector.forces()


def _collect(table: _Table, step: Step, is_random: bool, collector: Collector) -> None:
    type_number = int(table.number("ELEMENT TYPE", default=0))
    element_type = ELEMENT_TYPES.get(type_number)
    not_static = [name for name in table.header if not _OF_STATIC_FORCES.fullmatch(name)]
    is_wanted = "ELEMENT FORCES - RMS" in table.header if is_random else not not_static
    if element_type is None:
        collector.unread_types.add(name_of_type(type_number))
    elif is_wanted:
        collector.add(element_type, step, *zip(*_rows(table, element_type), strict=True))
    elif not is_random:
        collector.unfit.setdefault(step.subcase, Unfit(f"marked ${not_static[0]}", table.at.line))


def _tables(path: Path) -> Iterator[_Table]:
    table = _Table(Location(str(path), 1))
    lines = (line for block in blocks_of(path) for line in block.split("\n")[:-1])
    for number, line in enumerate((line[:_WIDTH] for line in lines), start=1):
        if line.startswith("$"):
            name, _, value = line[1:].partition("=")
            if table.lines or (table.header and name.strip() == "TITLE"):
                yield table
                table = _Table(Location(str(path), number))
            table.header[" ".join(name.split())] = value
        elif line.strip():
            table.lines.append((number, line))
    if not table.lines:
        raise refusal(table.at, "the file stops before the results under this header; give the whole file")
    if not _WHOLE_LINE.search(table.lines[-1][1]):
        raise refusal(Location(str(path), table.lines[-1][0]), "the file stops inside this line; give the whole file")
    yield table


def _rows(table: _Table, element_type: ElementType) -> Iterator[tuple[float, list[float], int]]:
    """The element, numbers and line of each row. A beam has one for each station in use."""
    layout, width = element_type.layout, element_type.layout.width
    records: list[tuple[Location, list[float]]] = []
    for number, line in table.lines:
        at = Location(table.at.file, number)
        if not line.startswith(_CONTINUED) or not records:
            records.append((at, []))
        records[-1][1].extend(numbers_of(line.removeprefix(_CONTINUED), at))
    if not records:
        raise refusal(table.at, "this table has no rows; is the file cut?")
    for at, (element, *numbers) in records:
        stations, rest = divmod(len(numbers), width)
        if rest or (stations < 2 if layout is Layout.BEAM_STATION else stations != 1):
            raise refusal(at, f"this record is not an element with {width} numbers; is the file cut?")
        for start in range(0, len(numbers), width):
            if start == 0 or any(numbers[start : start + width]):
                yield element, numbers[start : start + width], at.line or 0
