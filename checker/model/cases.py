"""A design case: its items, and the evidence, waivers and confirmations that go with them."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.content import Content, FrontMatter
from checker.model.entries import Citation, Entries
from checker.model.expression import Expression
from checker.model.kinds import Constant, Kind
from checker.model.packs import Pack
from checker.model.problems import Location
from checker.model.values import ItemNames, Value

CONSTANTS_ITEM = "constants"  # the item, and the kind, whose inputs are a case's named quantities


class OtherReadings(NamedTuple):
    """Values that a file could mean as well. `what` names them after 'with', and `mend` says how to settle it."""

    values: tuple[Value, ...]
    what: str
    mend: str


class LinkedCell(NamedTuple):
    """A link in a table's cell, or with no `row` in a record's field."""

    member: str
    row: int | None
    link: Expression


@dataclass(frozen=True, eq=False)
class Given:
    """What the case says about one field: a value, or a link to other items."""

    value: Value | Expression
    location: Location
    evidence: str | None = None
    file: Path | None = None
    note: str | None = None
    stale: str | None = None
    other_readings: OtherReadings | None = None
    all_elements: Any = None  # the ids in a results file that this one was chosen from
    companions: tuple[Path, ...] = ()  # further files that were read with `file`
    source: str | None = None  # the drawing or report that the engineer took it from
    cells: tuple[LinkedCell, ...] = ()
    changed: Mapping[str, str] = field(default_factory=dict)  # how a field departs from its catalogue entry
    case_labels: Mapping[str, str] = field(default_factory=dict)  # a solver's words for its numbered subcases

    @property
    def links(self) -> list[Expression]:
        """The link that this is, or those in its cells."""
        return [self.value] if isinstance(self.value, Expression) else [cell.link for cell in self.cells]


@dataclass(frozen=True, eq=False)
class Item:
    """`load_cases` has, by their labels, the items that stand for the load cases in its file.

    Each of those is given only its own data, and takes every other input from the item that it is `load_case_of`.
    """

    name: str
    kind: Kind
    location: Location
    given: Mapping[str, Given]
    description: str = ""
    load_cases: Mapping[str, str] = field(default_factory=dict)
    load_case_of: str | None = None
    content: Content = field(default_factory=Content)

    @property
    def holds_constants(self) -> bool:
        return self.name == self.kind.name == CONSTANTS_ITEM

    @property
    def refers_to(self) -> list[str]:
        named = (
            name for given in self.given.values() if isinstance(given.value, ItemNames) for name in given.value.names
        )
        return [*named, *self.load_cases.values()]


@dataclass(frozen=True)
class Claim:
    """A rule that evidence shows, for one item or for all that it applies to."""

    rule: str
    item: str | None = None

    def covers(self, rule: str, item: str) -> bool:
        return self.rule == rule and self.item in (None, item)


@dataclass(frozen=True, eq=False)
class Evidence:
    id: str
    type: str
    title: str
    reference: str
    revision: str
    date: datetime.date | str  # a publication may have only a year
    outcome: str
    location: Location
    file: Path | None
    shows: tuple[Claim, ...]
    rests_on: tuple[str, ...]
    paragraphs: tuple[Citation, ...] = ()
    rests_on_nothing: str = ""  # the reason why no change to the design can outdate it

    @property
    def footing_text(self) -> str:
        """What the case says that it rests on, as a cell of a table."""
        return f"nothing: {self.rests_on_nothing}" if self.rests_on_nothing else ", ".join(self.rests_on)


class Waiver(NamedTuple):
    """Without `conditions` it is for the one condition that fails, and without `rows` for every row."""

    rule: str
    item: str
    reason: str
    approver: str
    expires: datetime.date
    worst_margin: float | None
    location: Location
    conditions: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()

    @property
    def scope(self) -> str:
        """The conditions and rows that it names, in words."""
        return " in ".join(
            filter(None, [", ".join(f"'{condition}'" for condition in self.conditions), ", ".join(self.rows)])
        )


class Figure(NamedTuple):
    """A parameter of a standard, with its value as it is written."""

    standard: str
    name: str
    text: str


class Confirmation(NamedTuple):
    """The project checked a rule against its own copy of the standard.

    One that several cases share has the `fingerprint` of the rule as it was checked, and the `figures` that agreed.
    """

    rule: str
    by: str
    date: datetime.date
    copy: str
    location: Location
    fingerprint: str | None = None
    figures: frozenset[Figure] = frozenset()


class Rename(NamedTuple):
    """`what` is case, item, evidence, rule or row."""

    what: str
    name: str
    was: str


class AcceptedChange(NamedTuple):
    """A change that the gate would block. `subject` names it as the gate does, such as {"item": "bracket"}."""

    subject: Mapping[str, str]
    reason: str
    approver: str


class Override(NamedTuple):
    standard: str
    published: Constant
    replacement: Constant
    reason: str


class ItemRow(NamedTuple):
    type: str
    elements: str


class ItemTable(NamedTuple):
    """Items that the case lists in a table, by their names. `notes` say what the table leaves unchecked."""

    name: str
    file: Path | None
    rows: Mapping[str, ItemRow]
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Case:
    name: str
    description: str
    path: Path
    text: str
    settings: tuple[str, ...]
    document: Mapping[str, str]
    basis: tuple[Pack, ...]
    items: Mapping[str, Item]
    evidence: Mapping[str, Evidence]
    waivers: tuple[Waiver, ...] = ()
    confirmations: tuple[Confirmation, ...] = ()
    overrides: tuple[Override, ...] = ()
    renames: tuple[Rename, ...] = ()
    accepted_changes: tuple[AcceptedChange, ...] = ()
    item_tables: tuple[ItemTable, ...] = ()
    entries: Entries = field(default_factory=Entries)
    rule_folders: tuple[Path, ...] = ()
    included: tuple[Path, ...] = ()
    front_matter: FrontMatter = field(default_factory=FrontMatter)

    @property
    def lock_path(self) -> Path:
        return self.path.with_suffix(".lock")

    def figure(self, standard: str, name: str) -> Figure:
        """A parameter with the value that this case uses."""
        published = next(pack for pack in self.basis if pack.standard == standard).parameters[name]
        replacements = (override.replacement for override in self.overrides if override.published is published)
        return Figure(standard, name, next(replacements, published).text)

    @property
    def data_files(self) -> list[Path]:
        givens = (given for item in self.items.values() for given in item.given.values())
        files = [file for given in givens for file in (given.file, *given.companions)]
        files += [*(table.file for table in self.item_tables), self.entries.workbook, *self.included]
        files += [*self.front_matter.files, *(file for item in self.items.values() for file in item.content.files)]
        return list(dict.fromkeys(file for file in files if file is not None))

    @property
    def input_files(self) -> list[Path]:
        """Every file that a report must not be written over."""
        return [
            self.path,
            self.lock_path,
            *self.data_files,
            *(entry.file for entry in self.evidence.values() if entry.file),
        ]

    def read_otherwise(self) -> list["Case"]:
        """The case with every input in the first of its other readings, then in the second, and so on."""
        doubts = [
            given.other_readings
            for item in self.items.values()
            for given in item.given.values()
            if given.other_readings
        ]

        def read(item: Item, number: int) -> Item:
            values = {name: given.other_readings.values for name, given in item.given.items() if given.other_readings}
            other = {
                name: replace(item.given[name], value=value[number % len(value)]) for name, value in values.items()
            }
            return replace(item, given={**item.given, **other})

        numbers = range(max((len(doubt.values) for doubt in doubts), default=0))
        return [
            replace(self, items={name: read(item, number) for name, item in self.items.items()}) for number in numbers
        ]
