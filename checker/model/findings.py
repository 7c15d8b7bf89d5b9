"""A finding, which is one rule applied to one item, and the state of the evidence that it may rest on."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from itertools import chain
from typing import Any, NamedTuple

from checker.model.cases import Evidence, Waiver
from checker.model.dimensions import FORCE, LENGTH, MOMENT, NONE, STRESS
from checker.model.display import digits_to_tell_apart, show_quantity
from checker.model.packs import Rule
from checker.model.problems import Location
from checker.model.reasons import Reason, Words, worded
from checker.model.trace import Node
from checker.model.units import parse_unit

_DIMENSIONS_OF_STRENGTH = (FORCE, MOMENT, STRESS, FORCE / LENGTH, NONE)


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    OPEN = "open"
    ERROR = "error"
    WAIVED = "waived"
    NOT_APPLICABLE = "not-applicable"


class RowMargin(NamedTuple):
    row: str
    margin: float | None


class Carriage(NamedTuple):
    """What takes a finding's loads at one interface of an item: its `carriers`, or else a stated `reason`."""

    item: str
    interface: str
    carriers: tuple[str, ...]
    reason: str | None = None

    def __str__(self) -> str:
        return f"{self.interface} of {self.item}: {self.reason or ', '.join(self.carriers) or 'no load, or a report'}"


class Comparison(NamedTuple):
    """The governing comparison of a requirement, in SI. `unit` is the one to show it in."""

    actual: float
    relation: str
    limit: float
    unit: str

    def shown(self, units: str) -> list[str]:
        """The actual value and the limit, with enough figures to tell them apart."""
        digits = digits_to_tell_apart(self.actual, self.limit, self.unit, units)
        return [show_quantity(number, self.unit, units, digits) for number in (self.actual, self.limit)]


@dataclass(frozen=True, eq=False)
class Outcome:
    """One comparison or statement of a requirement. `condition` is its name, or else its text as in `check`.

    `failing_rows` are the worst first, and fewer than `failing_count` only where very many fail.
    """

    condition: str
    check: str
    status: Status
    says: Words = ()
    margin: float | None = None
    comparison: Comparison | None = None
    governing: str | None = None
    row_count: int = 0
    rows_not_applicable: int = 0
    failing_count: int = 0
    failing_rows: tuple[RowMargin, ...] = ()
    reads: tuple[Node, ...] = field(default=(), repr=False)


@dataclass(frozen=True, eq=False)
class Finding:
    """One rule applied to one item. `margin` is None where there is no number, or no demand."""

    definition: Rule = field(repr=False)
    standard: str
    edition: str
    item: str
    status: Status
    location: Location
    source: str
    reasons: tuple[Reason, ...] = ()
    outcomes: tuple[Outcome, ...] = field(default=(), repr=False)
    margin: float | None = None
    comparison: Comparison | None = None
    governing: str | None = None
    governing_index: int | None = None
    row_count: int = 0
    failing_rows: int = 0
    worst_rows: tuple[RowMargin, ...] = ()
    requirement: Node | None = field(default=None, repr=False)
    applicability: Node | None = field(default=None, repr=False)
    # The same conditions with the loads of the other standards, where the rule borrows them from several.
    other_conditions: tuple[Node, ...] = field(default=(), repr=False)
    evidence: tuple[str, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    confirmed: bool = False
    # A failure in one part of a requirement whose other parts could not be judged.
    incomplete: bool = False
    # Where an input can be read in another way that holds by less: that margin, and the reason to give for it.
    other_reading: tuple[float | None, Reason] | None = field(default=None, repr=False)
    # What the calculation alone gave, before evidence, sources and waivers had their say.
    calculated: Status | None = None
    # For an item with load cases, the finding on each, the governing one first.
    load_cases: tuple["Finding", ...] = field(default=(), repr=False)
    # For a rule on loads, what carries them.
    carriages: tuple[Carriage, ...] = field(default=(), repr=False)
    # The system of units that `reason` is worded in.
    units: str = field(default="si", repr=False)

    @property
    def reason(self) -> str | None:
        return "; ".join(worded(reason.words, self.units) for reason in self.reasons) or None

    @property
    def failures(self) -> tuple[Outcome, ...]:
        """Every condition that fails, whether it is waived or not."""
        return tuple(outcome for outcome in self.outcomes if outcome.status in (Status.FAIL, Status.WAIVED))

    @property
    def is_in_doubt(self) -> bool:
        """Whether one of the inputs that it reads is doubted."""
        return any(reason.kind == "doubt" for reason in self.reasons)

    def with_reason(self, *reasons: Reason, **changes: Any) -> "Finding":
        return replace(self, reasons=(*self.reasons, *reasons), **changes)

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def clause(self) -> str:
        return self.definition.clause

    @property
    def title(self) -> str:
        return self.definition.title

    @property
    def advice(self) -> bool:
        """Advice is shown, and never counts towards the verdict."""
        return self.definition.advice

    @property
    def has_margin_of_strength(self) -> bool:
        """A declaration, or a design speed, may sit exactly at its limit with no strength at stake."""
        if self.margin is None or self.advice:
            return False
        if self.definition.strength is not None:
            return self.definition.strength
        dimension = parse_unit(self.comparison.unit).dimension if self.comparison else NONE
        return self.definition.means != "declaration" and dimension in _DIMENSIONS_OF_STRENGTH

    @property
    def conditions(self) -> list[Node]:
        """The roots of its trace."""
        return [node for node in (self.requirement, self.applicability, *self.other_conditions) if node]

    @property
    def trace(self) -> list[Node]:
        roots = [node for finding in (self, *self.load_cases) for node in finding.conditions]
        if len(roots) == 1:
            return [*roots, *roots[0].rests_on]
        return list(dict.fromkeys(chain.from_iterable((root, *root.rests_on) for root in roots)))

    @property
    def cited(self) -> list[Node]:
        """The part of its trace that can weigh on its status or its source."""
        cited = [root.cited for finding in (self, *self.load_cases) for root in finding.conditions]
        return list(cited[0] if len(cited) == 1 else dict.fromkeys(chain.from_iterable(cited)))

    @property
    def traced_row(self) -> str | None:
        """The governing row as the columns of its trace name it, which is without the load case."""
        return self.load_cases[0].governing if self.load_cases else self.governing


@dataclass(frozen=True)
class EvidenceState:
    """`state` is current, stale, unsealed, pending or failed; `causes` say what made it stale or pending."""

    evidence: Evidence
    state: str
    causes: tuple[Words, ...] = ()
    file_hash: str | None = None
    leans_on: tuple[str, ...] = ()
    watched: tuple[Node, ...] = field(default=(), repr=False, compare=False)  # a change in one makes it stale

    @property
    def changes(self) -> tuple[str, ...]:
        return tuple(map(worded, self.causes))
