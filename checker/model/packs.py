"""A rule pack: one edition of a standard, as parameters, definitions and rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.concerns import Topic
from checker.model.conditions import AllOf, NamedCondition
from checker.model.expression import Expression
from checker.model.index import Index, Paragraph
from checker.model.kinds import Constant, Definition, Kind
from checker.model.problems import Location

SOURCES = ("unconfirmed", "secondary", "text")  # from the weakest to the strongest

# The types of evidence that can meet a rule, by its means. Other means are met by the calculation alone.
EVIDENCE_FOR_MEANS = {
    "test": ("test",),
    "inspection": ("inspection", "test"),
    "review": ("review", "analysis", "drawing", "inspection", "test"),
}


@dataclass(frozen=True)
class Carried:
    """Columns of loads that structure must be checked or tested for, in the rows `where` a condition holds."""

    loads: tuple[str, ...]
    where: Expression | None


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    clause: str
    title: str
    source: str
    applies_to: str
    means: str
    location: Location
    require: Expression | None = None
    when: Expression | None = None
    otherwise: str | None = None
    advice: bool = False
    note: str | None = None
    examples: tuple[Any, ...] = ()
    carried: Carried | None = None
    strength: bool | None = None  # whether its margin is one of strength, where the units would mislead
    mode: str | None = None  # the failure mode, under which a table of margins gathers it with other rules

    @property
    def conditions(self) -> tuple[NamedCondition, ...]:
        """Empty where `require` is a plain expression."""
        return self.require.conditions if isinstance(self.require, AllOf) else ()

    @property
    def needs_evidence(self) -> bool:
        return self.means in EVIDENCE_FOR_MEANS


class Applicability(NamedTuple):
    """The clauses apply only to a design for which the rule's `when` holds."""

    rule: Rule
    clauses: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Pack:
    """`coverage` names, for a paragraph or a sub-paragraph, the rules that together cover it in full."""

    standard: str
    edition: str
    title: str
    supplementary: bool
    files: tuple[Path, ...]
    index: Index
    cross_references: Mapping[str, str]
    parameters: Mapping[str, Constant]
    define: Mapping[str, Mapping[str, Definition]]
    rules: tuple[Rule, ...]
    coverage: Mapping[str, tuple[str, ...]]
    applicability: tuple[Applicability, ...]
    # The standards in whose rules this one's loads and factors replace their own.
    amends: tuple[str, ...] = ()
    # The topic of a paragraph or of a rule.
    concerns: Mapping[str, Topic] = field(default_factory=dict)
    # The kinds whose item stands for the whole design, so that a review of it concerns what its paragraph does.
    whole_design: tuple[str, ...] = ()

    def topic_of(self, clause: str) -> Topic | None:
        """The topic of the paragraph that a clause falls under, if the pack names one."""
        return self.concerns.get(self.index.entry(clause) or clause)

    @cached_property
    def clauses(self) -> Mapping[str, str]:
        return {clause: paragraph.full_title for clause, paragraph in self.index.paragraphs.items()}

    @cached_property
    def checklist_index(self) -> Index:
        """A standard without an index has a row for each clause that its rules cite."""
        if self.index.paragraphs or self.supplementary:
            return self.index
        cited = {rule.clause: Paragraph(rule.clause, rule.title) for rule in self.rules}
        return Index(cited, note="It lists only the clauses that the rules cite.")

    def provides(self, kind: Kind, name: str) -> bool:
        return name in self.define.get(kind.name, {}) or name in self.parameters

    def sets_values_for(self, kind: Kind) -> bool:
        """Whether this standard sets the loads and factors that the kind leaves to a standard."""
        return not self.supplementary and any(self.provides(kind, name) for name in kind.from_standard)

    def index_entry(self, clause: str) -> str | None:
        """The entry of the clause index that a cited clause falls under: 361 for 361(a)(1)."""
        return self.index.entry(clause)
