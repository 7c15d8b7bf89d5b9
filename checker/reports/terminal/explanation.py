"""One finding's tree: formula, formula with numbers and result, down to each input's file and line."""

import math
from collections.abc import Iterator
from dataclasses import replace

from rich.console import RenderableType
from rich.text import Text

from checker.model.display import digits_to_tell_apart, show_margin, show_value
from checker.model.findings import Finding
from checker.model.names import field_of, in_words, title_of
from checker.model.result import CaseResult
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap, Record
from checker.reports.maths.boxes import Box, Symbol
from checker.reports.maths.notation import Notation, notation_of
from checker.reports.maths.statements import Equality, Sentence, derivation, remarks, requirement
from checker.reports.maths.substitution import substitution
from checker.reports.shared.chain import chain_of
from checker.reports.shared.formula_text import as_text
from checker.reports.shared.labels import actual_and_limit, condition_line, source_word, status_word
from checker.reports.shared.rows import Row, value_in
from checker.reports.terminal.console import STATUS_STYLES, indented, plain

_DEEPEST_INDENT = 24
_MOST_VALUES, _FIRST_STEPS = 250, 4  # the latter is an indent, of two for each step


def explanation(
    finding: Finding, case: CaseResult, units: str = "si", *, is_full: bool = True
) -> Iterator[RenderableType]:
    """How a finding was worked out, down to each input. Unless `is_full`, a long working shows its last steps."""
    rule, word = finding.definition, status_word(finding)
    yield plain(f"{rule.id}  {rule.title}", "bold")
    yield plain(
        f"{finding.standard} {finding.edition}, clause {rule.clause}, by {rule.means}; source: {source_word(finding)}"
    )
    yield plain(f"rule at {rule.location}", "dim")
    for pack in (pack for pack in case.case.basis if pack.standard == finding.standard):
        yield from map(indented, pack.index.wording(rule.clause).splitlines())
    if rule.note:
        yield plain(rule.note.strip())
    outcome = [" ".join(actual_and_limit(finding, units)).strip()]
    outcome += [f"margin {show_margin(finding.margin)}"] if finding.margin is not None else []
    outcome += [f"governed by {finding.governing}"] if finding.governing else []
    yield Text.assemble(
        "\n",
        plain(f"{finding.item}: "),
        (word, STATUS_STYLES.get(word, "")),
        plain("  " + ", ".join(filter(None, outcome))),
    )
    if reason := replace(finding, units=units).reason:
        yield indented(reason)
    for other in (outcome for outcome in finding.outcomes if outcome.says or len(finding.outcomes) > 1):
        name = f" [`{other.condition}`]" if other.says else ""
        yield indented(f"{other.status}{name}: {condition_line(other, units)}")
    yield from (indented(f"carried: {carriage}") for carriage in finding.carriages)
    for state in (state for state in case.evidence if state.evidence.id in finding.evidence):
        entry = state.evidence
        yield indented(
            f"evidence {entry.id} ({state.state}): {entry.reference}, revision {entry.revision}, {entry.date}"
        )
    yield from _chain(finding, case, units)
    values = len(finding.trace)
    is_cut = not is_full and values > _MOST_VALUES
    tree = _Tree(finding, units, _FIRST_STEPS if is_cut else math.inf)
    for root in finding.conditions:
        yield Text()
        yield from tree.condition(root)
    if is_cut:
        yield plain(f"\nThese are the last steps. Add --full for all {values} values, down to each input.", "dim")


def _chain(finding: Finding, case: CaseResult, units: str) -> Iterator[RenderableType]:
    if finding.margin is not None and (links := chain_of(finding)):
        key = case.documents.load_cases.split(finding.governing or "")[0]
        yield plain("\nFrom load to margin" + (f", in {case.documents.load_cases.name_of(key)}" if key else ""), "bold")
        yield from (indented(f"{title_of(node)}: {show_value(value, node.unit, units)}") for node, value in links)
        yield indented(f"Margin: {show_margin(finding.margin)}")


class _Tree:
    def __init__(self, finding: Finding, units: str, deepest: float) -> None:
        self._finding, self._units, self._deepest = finding, units, deepest
        self._row = Row(finding.traced_row, finding.governing_index or 0) if finding.traced_row else None
        self._shown: set[Node] = set()

    def condition(self, node: Node) -> Iterator[RenderableType]:
        lead = "Required" if node.name == "requirement" else "Applies if"
        working, notation = substitution(node, self._row), notation_of(node, self._units)
        comparison = self._finding.comparison
        digits = digits_to_tell_apart(comparison.actual, comparison.limit, comparison.unit) if comparison else 0
        if (
            self._row
            and node.name == "requirement"
            and len({failure.governing for failure in self._finding.failures}) > 1
        ):
            yield plain(f"The numbers below are those of {self._row.name}. Other rows fail as listed above.", "dim")
        for part in requirement(working, notation, digits):
            said = as_text(*part.phrase) if isinstance(part, Sentence) else "  ⟶  ".join(map(as_text, part.sides))
            yield Text.assemble(plain(f"{lead}: ", "bold"), plain(said))
        yield from (indented(as_text(*remark), 2, "dim") for remark in remarks(node, working, notation))
        yield from self._sources(node, notation, 2)

    def _sources(self, node: Node, notation: Notation, depth: int) -> Iterator[RenderableType]:
        for name, read in node.reads.items() if depth <= self._deepest else ():
            yield from self._lines(read, notation.symbols[name], depth)

    def _lines(self, node: Node, symbol: Box, depth: int) -> Iterator[RenderableType]:
        head = self._head(node, symbol)
        if node in self._shown:
            yield indented(head.append_text(plain("  see above", "dim")), depth)
            return
        self._shown.add(node)
        yield indented(head.append_text(plain(_provenance(node), "dim")), depth)
        inner, notation = min(depth + 2, _DEEPEST_INDENT), notation_of(node, self._units)
        yield from (indented(line, inner) for line in self._working(node, notation))
        yield from self._sources(node, notation, inner)

    def _head(self, node: Node, symbol: Box) -> Text:
        owner = f" ({node.item})" if node.item not in (None, self._finding.item) else ""
        named = f"{as_text(symbol)} = " if isinstance(symbol, Symbol) else ""
        in_row = f" in {self._row.name}" if self._row and value_in(node.value, self._row) is not node.value else ""
        return Text.assemble(plain(title_of(node), "bold"), plain(f"{owner}: {named}{self._value(node)}{in_row}"))

    def _value(self, node: Node) -> str:
        return show_value(value_in(node.value, self._row), node.unit, self._units)

    def _working(self, node: Node, notation: Notation) -> Iterator[Text]:
        if node.working is not None:
            working = substitution(node, self._row)
            match derivation(node, working, self._row, notation):
                case Equality(sides):
                    shown = sides[1:] if isinstance(value_in(node.value, self._row), Column | Record) else sides[1:-1]
                    yield from (plain(f"= {as_text(side)}") for side in shown)
                case Sentence(phrase):
                    yield plain(as_text(*phrase))
            yield from (plain(as_text(*remark), "dim") for remark in remarks(node, working, notation))
            if isinstance(node.value, Record) and working.solvers:
                for name in node.value.fields:
                    if name != "rows":
                        yield plain(f"gives {in_words(name)}: {self._value(field_of(node, name))}")
        if isinstance(node.value, Gap) and not any(isinstance(read.value, Gap) for read in node.reads.values()):
            yield plain(str(node.value), "yellow")
        yield from (plain(remark, "dim") for remark in (node.note, node.stale) if remark)


def _provenance(node: Node) -> str:
    """An input is given the name that the case knows it by."""
    if node.origin in (Origin.DERIVED, Origin.PART):
        return ""
    typed = f" `{node.name}`" if node.origin in (Origin.INPUT, Origin.SUPPLIED, Origin.DEFAULT, Origin.MISSING) else ""
    cited = (
        f", clause {node.clause}, {node.source}" if node.clause else f" from {node.evidence}" if node.evidence else ""
    )
    return f"  {node.origin}{typed}{cited}, {node.location}"
