"""The sheet on which a project confirms the rules and figures that a case rests on."""

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.confirming.search import Search
from checker.evidence.sources import figures_of, is_outdated, rule_as_checked
from checker.model.cases import Figure
from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.index import wording_digest
from checker.model.kinds import Constant
from checker.model.packs import Pack, Rule
from checker.model.result import CaseResult

RULE, FIGURE = "rule", "figure"
TO_CHECK, CONFIRMED, READ = "to check", "confirmed", "read in the text"
_MET = (Status.PASS, Status.WAIVED, Status.NOT_APPLICABLE)


class Row(NamedTuple):
    """A rule, or one of the figures that the rules read. `key` changes with all that the row puts to its reader."""

    sort: str
    standard: str
    name: str
    clause: str
    ours: str
    figures: str
    wording: str
    search: str
    page: int | None
    state: str
    margin: str
    key: str


class Unused(NamedTuple):
    """A paragraph of the project's copy, and its figures that no parameter has."""

    standard: str
    clause: str
    title: str
    figures: str
    page: int | None
    has_rule: bool


@dataclass(frozen=True)
class Sheet:
    """`copies` has each standard's imported copy, if any. `reads` has the figures that each rule needs checked."""

    name: str
    rows: Sequence[Row]
    unused: Sequence[Unused]
    copies: dict[str, str]
    fingerprints: dict[str, str]
    reads: dict[str, list[Figure]]


def sheet_of(result: CaseResult, checked: frozenset[Figure]) -> Sheet:
    """`checked` are the figures that the project has confirmed before."""
    return _Builder(result, checked).sheet()


class _Builder:
    def __init__(self, result: CaseResult, checked: frozenset[Figure]) -> None:
        self._result, self._checked = result, checked
        self._packs = {pack.standard: pack for pack in result.case.basis}
        self._searches = {name: Search(pack.index, self._as_used(pack)) for name, pack in self._packs.items()}
        self._findings: dict[str, list[Finding]] = {}
        self._sources: dict[str, dict[Figure, str | None]] = {}
        for finding in result.findings:
            figures = figures_of(finding, result.case)
            if finding.standard in self._packs and _is_relied_on(finding, has_figures=bool(figures)):
                self._findings.setdefault(finding.rule, []).append(finding)
                self._sources.setdefault(finding.rule, {}).update(figures)
        self._confirmed = {
            entry.confirmation.rule
            for entry in result.confirmations
            if entry.state in ("current", "unsealed") and not is_outdated(entry.confirmation, result)
        }

    def _as_used(self, pack: Pack) -> dict[str, Constant]:
        overrides = (override for override in self._result.case.overrides if override.standard == pack.standard)
        return {**pack.parameters, **{override.published.name: override.replacement for override in overrides}}

    def sheet(self) -> Sheet:
        rows = list(self._rows())
        return Sheet(
            self._result.name,
            rows,
            [unused for pack in self._packs.values() for unused in self._unused(pack)],
            {name: pack.index.copy for name, pack in self._packs.items() if any(row.standard == name for row in rows)},
            {rule: rule_as_checked(findings[0], self._result) for rule, findings in self._findings.items()},
            {
                rule: [figure for figure, source in read.items() if source != "text"]
                for rule, read in self._sources.items()
            },
        )

    def _rows(self) -> Iterator[Row]:
        """Each figure has one row, below the first rule that reads it."""
        listed: set[Figure] = set()
        for rule in sorted(self._findings, key=self._urgency):
            yield self._rule_row(self._findings[rule])
            for figure, source in self._sources[rule].items():
                if figure not in listed:
                    listed.add(figure)
                    yield self._figure_row(figure, source)

    def _urgency(self, rule: str) -> tuple[bool, bool, float]:
        """First come the passes that rest on an unchecked figure, from the lowest margin up."""
        findings = self._findings[rule]
        is_unchecked = any(self._figure_state(*entry) == TO_CHECK for entry in self._sources[rule].items())
        could_turn = is_unchecked and any(_is_met(finding) for finding in findings)
        return not could_turn, self._rule_state(findings[0]) != TO_CHECK, _lowest_margin(findings)

    def _rule_state(self, finding: Finding) -> str:
        if finding.rule in self._confirmed:
            return CONFIRMED
        sources = {finding.definition.source, *self._sources[finding.rule].values()}
        return READ if sources == {"text"} else TO_CHECK

    def _figure_state(self, figure: Figure, source: str | None) -> str:
        if figure in self._checked:
            return CONFIRMED
        return READ if source == "text" else TO_CHECK

    def _rule_row(self, findings: Sequence[Finding]) -> Row:
        first = findings[0]
        index, margin = self._packs[first.standard].index, _lowest_margin(findings)
        wording, formulas = index.wording(first.clause), list(self._formulas(findings))
        return Row(
            RULE, first.standard, first.rule, first.clause,
            ours="\n".join([*_in_words(first.definition), *(["", "As formulas:", *formulas] if formulas else [])]),
            figures="\n".join(f"{figure.name} = {figure.text}" for figure in self._sources[first.rule]),
            wording=wording, search="", page=index.page(first.clause), state=self._rule_state(first),
            margin="" if math.isinf(margin) else show_margin(margin),
            key=_key(rule_as_checked(first, self._result), wording),
        )  # fmt: skip

    def _formulas(self, findings: Sequence[Finding]) -> Iterator[str]:
        """The rule's conditions, and the formulas that put the figures of its own paragraph to use."""
        first = findings[0]
        index = self._packs[first.standard].index
        entry = index.entry(first.clause)
        formulas = {
            f"{node.name} = {node.working.expression.one_line}": None
            for finding in findings
            for node in finding.trace
            if node.working and node not in finding.conditions
            for read in node.reads.values()
            if read.clause and read.standard == first.standard and index.entry(read.clause) == entry
        }
        rule = first.definition
        yield from (condition.check.one_line for condition in rule.conditions)
        if rule.require and not rule.conditions and not rule.carried:
            yield rule.require.one_line
        yield from formulas

    def _figure_row(self, figure: Figure, source: str | None) -> Row:
        pack = self._packs[figure.standard]
        parameter, sighting = pack.parameters[figure.name], self._searches[figure.standard].sighting(figure.name)
        clause = parameter.clause or ""
        wording = pack.index.wording(clause)
        search = f"{sighting.state}: {sighting.figure}" if sighting.figure else sighting.state
        return Row(
            FIGURE, figure.standard, figure.name, clause,
            ours=parameter.description or figure.name.replace("_", " ").capitalize(),
            figures=figure.text,
            wording=sighting.sentence if sighting.figure else f"{sighting.sentence}\n{wording}".strip(),
            search=search if wording else "", page=sighting.page, state=self._figure_state(figure, source), margin="",
            key=_key(f"{pack.edition} {clause} {figure.text}", wording),
        )  # fmt: skip

    def _unused(self, pack: Pack) -> Iterator[Unused]:
        with_rule = {pack.index.entry(rule.clause) for rule in pack.rules}
        for clause, paragraph in pack.index.paragraphs.items():
            if paragraph.wording and (figures := self._searches[pack.standard].unused(clause)):
                printed = "; ".join(dict.fromkeys(figure.text for figure in figures))
                page = pack.index.page(clause, figures[0].start)
                yield Unused(pack.standard, clause, paragraph.full_title, printed, page, clause in with_rule)


def _is_relied_on(finding: Finding, *, has_figures: bool) -> bool:
    """A rule that does not apply counts where a figure decided that."""
    return has_figures or finding.status != Status.NOT_APPLICABLE


def _is_met(finding: Finding) -> bool:
    return not finding.advice and (finding.status in _MET or finding.calculated == Status.PASS)


def _lowest_margin(findings: Sequence[Finding]) -> float:
    return min((finding.margin for finding in findings if finding.margin is not None), default=math.inf)


def _in_words(rule: Rule) -> Iterator[str]:
    yield f"{rule.title}. It is shown by {rule.means}."
    for condition in rule.conditions:
        yield f"{condition.says}."
    if rule.carried:
        yield "The structure must carry these loads."
    if rule.when:
        yield f"It does not apply if {rule.otherwise}." if rule.otherwise else f"It applies if {rule.when.one_line}."
    if rule.note:
        yield " ".join(rule.note.split())


def _key(ours: str, wording: str) -> str:
    """It starts with a letter, so that no spreadsheet takes it for a number."""
    return "k" + hashlib.sha256(f"{ours}\n{wording_digest(wording)}".encode()).hexdigest()[:12]
