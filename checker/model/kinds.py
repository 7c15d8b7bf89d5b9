"""A kind: the inputs of something that can be checked, and the quantities derived from them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from checker.model.delivered import TableDeclaration
from checker.model.expression import Expression
from checker.model.problems import Location
from checker.model.types import Type
from checker.model.values import Value

LINKED = "linked"  # `linked.length` is the length that came with the loads which an item is linked to
LEVEL = "load_level"
CARRIED_ELSEWHERE = "carried_elsewhere"  # the input that states why an interface has no carrier in the case
Form = Literal["quantity", "integer", "flag", "text", "choice", "record", "table", "file", "item", "items"]


class Bound(NamedTuple):
    relation: Literal["min", "max", "above", "below"]
    value: float
    text: str

    def admits(self, number: Any) -> Any:
        slack = abs(self.value) * 1e-12  # the same value in other units may differ in its last bit
        match self.relation:
            case "min":
                return number >= self.value - slack
            case "max":
                return number <= self.value + slack
            case "above":
                return number > self.value + slack
        return number < self.value - slack

    def __str__(self) -> str:
        return f"{ {'min': 'at least', 'max': 'at most'}.get(self.relation, self.relation) } {self.text}"


@dataclass(frozen=True, eq=False)
class Catalogue:
    """Named records such as threads or materials. Entries stay as written until one is chosen."""

    name: str
    source: str
    fields: Mapping[str, "Field"]
    entries: Mapping[str, Any]

    def source_of(self, entry: str) -> str:
        return str(self.entries[entry].get("source", self.source))


@dataclass(frozen=True, eq=False)
class Doubt:
    """While `when` holds, no finding that reads the input, or this `part` of it, can pass."""

    when: Expression
    says: str
    yields_to_evidence: bool = False
    holds_if_unknown: bool = False
    part: str | None = None
    figures: tuple[Expression, ...] = ()  # their values take the places of {0}, {1} and so on in `says`
    evidence_type: str | None = None  # the only type of evidence that it yields to


@dataclass(frozen=True, eq=False)
class Interface:
    """A place at which a kind's loads enter structure. It needs a carrier, a test or a stated reason.

    A carrier is linked to the columns in `loads`, or to those in `or_loads`. An item of the kind `taken_by` takes the
    loads over by referring to this one.
    """

    name: str
    title: str
    location: Location
    loads: tuple[str, ...] = ()
    or_loads: tuple[str, ...] = ()
    taken_by: str | None = None
    when: Expression | None = None


class LoadPaths(NamedTuple):
    """Makes each row of a table a load path. `reasons` is the input that excuses a row from having a joint."""

    loads: tuple[str, ...]
    reasons: str


@dataclass(frozen=True, eq=False)
class Field:
    """An input, a record's field or a table's column."""

    name: str
    form: Form
    type: Type
    location: Location
    description: str = ""
    symbol: str | None = None
    bounds: tuple[Bound, ...] = ()
    default: Value | None = None
    default_text: str | None = None
    derive: Expression | None = None
    owner: Expression | None = None  # how another item gives this fact
    excludes: tuple[str, ...] = ()
    members: Mapping[str, "Field"] = field(default_factory=dict)
    key: tuple[str, ...] = ()
    catalogue: Catalogue | None = None
    optional: bool = False
    may_be_unknown: bool = False
    may_be_blank: bool = False
    ordered: bool = False
    peak_is_positive: bool = False
    reader: str | None = None
    reader_options: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    load_paths: LoadPaths | None = None
    joint_of: str | None = None
    component_of: str | None = None  # for a column: the resultant of which it is a part, and whose size alone counts
    derive_from: tuple[str, ...] = ()  # `derive` stands in only if one of these inputs is given
    chosen_by: tuple[str, ...] = ()  # the inputs that together name this record's entry in the catalogue
    taken_from: tuple[str, ...] = ()  # for a column: the first of these fields that the row's catalogue entry has


class Caption(NamedTuple):
    """What reports call a field of a calculated record."""

    description: str = ""
    symbol: str | None = None


@dataclass(frozen=True, eq=False)
class Definition:
    """A quantity that a kind or a pack derives."""

    name: str
    expression: Expression
    description: str = ""
    symbol: str | None = None
    unit: str | None = None
    members: Mapping[str, Caption] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Constant:
    """A fixed value: a kind's constant, or a pack's parameter with its clause and source."""

    name: str
    value: Value
    type: Type
    text: str
    location: Location
    description: str = ""
    symbol: str | None = None
    clause: str | None = None
    source: str | None = None
    bounds: tuple[Bound, ...] = ()


@dataclass(frozen=True)
class Axis:
    label: str
    scale: str = "linear"
    unit: str | None = None


_ENDS = ("x", "y", "x2", "y2")
# What a series of each style needs, and what else it may have.
PLOT_STYLES = {
    "line": (("x", "y"), ()), "points": (("x", "y"), ("name",)), "circled": (("x", "y"), ()),
    "bars": (("y",), ()), "segments": (_ENDS, ()), "members": ((*_ENDS, "margin"), ("name",)),
    "level": (("y",), ()), "mark": (("x",), ()), "guide": (("x",), ()),
    "layers": (("x", "y", "x2", "size"), ()), "blocks": (_ENDS, ("size",)), "shape": (("x", "y"), ()),
    "holes": (("x", "y", "size"), ()), "dimensions": ((*_ENDS, "size"), ()), "arrows": (_ENDS, ()),
    "outline": (("lines",), ()), "edges": ((*_ENDS, "z", "z2"), ()), "spots": (("x", "y", "z"), ("weight",)),
}  # fmt: skip
STYLES_IN_SPACE = ("outline", "edges", "spots")  # all items of a design draw these into one three-view
OF_ANY_SERIES = ("when", "value")


@dataclass(frozen=True)
class SeriesDeclaration:
    label: str
    style: str
    coordinates: Mapping[str, Expression]


@dataclass(frozen=True)
class PlotDeclaration:
    title: str
    x: Axis
    y: Axis
    series: tuple[SeriesDeclaration, ...]
    to_scale: bool = False


class Printing(NamedTuple):
    """How the load report prints a table: under which title, with which remark, and `without` which columns."""

    title: str = ""
    says: str = ""
    without: tuple[str, ...] = ()
    extremes_only: bool = False


class LoadTable(NamedTuple):
    """A table of load cases that an item offers for export, if it has one `when` a condition holds."""

    name: Expression
    when: Expression | None = None
    printing: Printing = Printing()


class Assumption(NamedTuple):
    """What a report must say of an item while `when` holds."""

    when: Expression
    says: str


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    description: str
    location: Location
    inputs: Mapping[str, Field]
    constants: Mapping[str, Constant]
    from_standard: Mapping[str, Field]
    derived: Mapping[str, Definition]
    report: tuple[str, ...]
    plots: tuple[PlotDeclaration, ...]
    topics: Mapping[str, str] = field(default_factory=dict)  # of the inputs, where the kind is split by topic
    load_tables: tuple[LoadTable, ...] = ()
    # Whether its findings show that structure is strong enough for the loads that are linked to it.
    carries_loads: bool = False
    assumptions: tuple[Assumption, ...] = ()
    interfaces: Mapping[str, Interface] = field(default_factory=dict)
    # By the name of a load, the facts that a link to it brings to the item which takes it.
    with_loads: Mapping[str, Mapping[str, Expression]] = field(default_factory=dict)
    needs: Mapping[str, str] = field(default_factory=dict)  # the names that its shared parts need, with their meaning
    tables: tuple[TableDeclaration, ...] = ()
    load_report: tuple[LoadTable, ...] = ()  # what the load report prints, in place of `load_tables`
    case_words: Mapping[str, str] = field(default_factory=dict)  # for the parts of its load cases' keys
    load_line: Mapping[str, Expression] = field(default_factory=dict)  # its loads as vectors at points
    test_plan: Mapping[str, Expression] = field(default_factory=dict)  # what the plan of a static test needs of it
    looked_up: tuple[str, ...] = ()  # the steps that a stress report gives in one line

    @property
    def names(self) -> list[str]:
        return [*self.inputs, *self.constants, *self.from_standard, *self.derived]

    def declares(self, name: str) -> bool:
        return name in self.inputs or name in self.derived or name in self.constants or name in self.from_standard
