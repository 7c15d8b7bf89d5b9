"""What every section of one case's report is written from."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from checker.model.findings import Finding
from checker.model.result import CaseResult
from checker.model.trace import Node, upstream
from checker.reports.document.parts import Block, Link, Section
from checker.reports.document.phrases import anchor, finding_anchor, short_name


@dataclass(frozen=True, eq=False)
class Context:
    """`prefix` starts every anchor, and keeps the cases of one document apart."""

    result: CaseResult
    units: str
    detail: str
    prefix: str
    _figures: "count[int]" = field(default_factory=lambda: count(1))

    @property
    def is_full(self) -> bool:
        return self.detail == "full"

    @cached_property
    def names_standards(self) -> bool:
        """Whether the basis has several, so that a value must say which it holds for."""
        return sum(not pack.supplementary for pack in self.result.case.basis) > 1

    @cached_property
    def numbers(self) -> dict[Finding, int]:
        return {finding: number for number, finding in enumerate(self.result.findings, 1)}

    @cached_property
    def findings_by_item(self) -> dict[str, list[Finding]]:
        grouped = defaultdict(list)
        for finding in self.result.findings:
            grouped[self.chapter_of(finding.item)].append(finding)
        return grouped

    @cached_property
    def nodes(self) -> list[Node]:
        """Every value behind a finding, in any load case, or behind a reported result."""
        findings = (other for finding in self.result.findings for other in (finding, *finding.load_cases))
        return list(upstream([*(node for finding in findings for node in finding.conditions), *self.result.values]))

    @cached_property
    def _short_names(self) -> dict[str, str]:
        return {pack.standard: short_name(pack) for pack in self.result.case.basis}

    def standard(self, name: str) -> str:
        """`name` may be that of a pack with the loads of another, as in `practice with far-23`."""
        return " with ".join(self._short_names.get(part, part) for part in name.split(" with "))

    def citation(self, finding: Finding) -> str:
        return f"{self.standard(finding.standard)} {finding.clause}".strip()

    def chapter_of(self, item: str) -> str:
        """A load case has no chapter of its own."""
        found = self.result.case.items.get(item)
        return (found.load_case_of or item) if found else item

    def anchor(self, *names: str) -> str:
        return self.prefix + anchor(*names)

    def link(self, finding: Finding, text: str | None = None) -> Link:
        return Link(text or f"F{self.numbers[finding]}", self.prefix + finding_anchor(finding))

    def section(self, name: str, title: str, blocks: Iterable[Block] = (), *parts: Section) -> Section:
        """Parts that have nothing to say are left out."""
        return Section(self.prefix + name, title, list(blocks), [part for part in parts if part.blocks or part.parts])

    def caption(self, text: str) -> str:
        """Figures are numbered in the order in which they are asked for."""
        return ". ".join(filter(None, [f"Figure {next(self._figures)}", text]))
