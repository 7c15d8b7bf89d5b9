"""What every section of one case's report is written from."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from checker.model.display import show_quantity
from checker.model.findings import Finding
from checker.model.load_cases import JOINT, columns_of
from checker.model.result import CaseResult
from checker.model.trace import Node, upstream
from checker.model.values import Column
from checker.reports.document.order import along_the_load_path
from checker.reports.document.parts import Block, Link, Section, Text
from checker.reports.document.phrases import anchor, finding_anchor, item_title, listed, runs_of, short_name

_MOST_LINKS = 4
_CARRIER = re.compile(r"(?P<item>\S+)(?P<said> carries these loads, and [a-z ]+ )(?P<rule>[A-Z][\w-]+)")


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
    def chapter_order(self) -> list[str]:
        """The items along the load path: each source of loads has its own parts right behind it."""
        feeders = self.result.documents.feeders
        items = [name for name, item in self.result.case.items.items() if item.load_case_of is None]
        return along_the_load_path(items, {name: feeders.get(name, ()) for name in items}, self.result.case)

    @cached_property
    def _by_rule_and_item(self) -> dict[tuple[str, str], Finding]:
        return {(finding.rule, finding.item): finding for finding in self.result.findings}

    def as_reported(self, finding: Finding) -> Finding:
        """The checklist holds each finding as it was before it was worded in the report's units."""
        return self._by_rule_and_item[finding.rule, finding.item]

    @cached_property
    def _stations(self) -> dict[str, dict[str, str]]:
        """By item and by row of its loads, the station with its unit."""
        found: dict[str, dict[str, str]] = defaultdict(dict)
        for loads in self.result.documents.loads:
            if (station := columns_of(loads.node).get("station")) and isinstance(station.value, Column):
                places = station.value.values.tolist()
                said = {place: show_quantity(place, station.unit, self.units) for place in set(places)}
                found[loads.item] |= zip(station.value.rows, map(said.__getitem__, places), strict=True)
        return found

    def place_name(self, item: str, row: str, place: str) -> str:
        """The place that a row of this item's findings stands for. A station's number gives way to its position."""
        sources = self.result.documents.feeders.get(item, ()) if place.isdecimal() else ()
        stations = (self._stations[source].get(row) for source in sources)
        return next(filter(None, stations), place)

    def row_name(self, item: str, row: str) -> str:
        """The row, with its place by that name. A solver's subcase has its label."""
        subcase, joint, rest = row.partition(JOINT)
        for given in self.result.case.items[item].given.values() if item in self.result.case.items else ():
            if subcase in given.case_labels:
                return f"subcase {subcase} ({given.case_labels[subcase]}){joint}{rest}"
        key, place = self.result.documents.load_cases.split(row)
        if not key or (not place and key in self.result.documents.load_cases.typed):  # a loading may have such a name
            return row
        # The writers reword the keys that they can tell from a sentence, which a key of one word is not.
        named = key if JOINT in key else self.result.documents.load_cases.name_of(key)
        return named + JOINT + self.place_name(item, row, place) if place else named

    def reason(self, finding: Finding) -> str:
        """Its reason, with a carrier by its title and the carrier's finding by its number."""

        def named(found: re.Match[str]) -> str:
            cited = self._by_rule_and_item.get((found["rule"], found["item"]))
            if cited is None:
                return found[0]
            return f"The part “{item_title(cited.item)}”{found['said']}F{self.numbers[cited]} ({cited.title})"

        return _CARRIER.sub(named, finding.reason or "")

    @cached_property
    def _short_names(self) -> dict[str, str]:
        return {pack.standard: short_name(pack) for pack in self.result.case.basis}

    def standard(self, name: str) -> str:
        """`name` may be that of a pack with the loads of another, as in `practice with far-23`."""
        return " with ".join(self._short_names.get(part, part) for part in name.split(" with "))

    def citation(self, finding: Finding) -> str:
        return f"{self.standard(finding.standard)} {finding.clause}".strip()

    def citations(self, findings: Iterable[Finding]) -> str:
        """Each standard once, with its clauses."""
        clauses: dict[str, dict[str, None]] = {}
        for finding in findings:
            clauses.setdefault(self.standard(finding.standard), {})[finding.clause] = None
        return "; ".join(f"{standard} {', '.join(own)}".strip() for standard, own in clauses.items())

    def chapter_of(self, item: str) -> str:
        """A load case has no chapter of its own."""
        found = self.result.case.items.get(item)
        return (found.load_case_of or item) if found else item

    def anchor(self, *names: str) -> str:
        return self.prefix + anchor(*names)

    def link(self, finding: Finding, text: str | None = None) -> Link:
        return Link(text or f"F{self.numbers[finding]}", self.prefix + finding_anchor(finding))

    def cited(self, findings: Iterable[Finding]) -> Text:
        """A link to each of a few findings, and runs of numbers for more."""
        findings = sorted(findings, key=self.numbers.__getitem__)
        if self.is_full or len(findings) <= _MOST_LINKS:
            return listed(map(self.link, findings))
        runs = runs_of(map(self.numbers.__getitem__, findings))
        return [", ".join(f"F{first}" + (f"–{last}" if last > first else "") for first, last in runs)]

    def section(self, name: str, title: str, blocks: Iterable[Block] = (), *parts: Section) -> Section:
        """Parts that have nothing to say are left out."""
        return Section(self.prefix + name, title, list(blocks), [part for part in parts if part.blocks or part.parts])

    def caption(self, text: str) -> str:
        """Figures are numbered in the order in which they are asked for."""
        return ". ".join(filter(None, [f"Figure {next(self._figures)}", text]))
