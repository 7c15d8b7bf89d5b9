"""A finding's sheet: the clause, the requirement in symbols and numbers, and the margin."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import replace
from textwrap import shorten

from checker.model.display import digits_to_tell_apart, show_margin, show_quantity
from checker.model.findings import Comparison, Finding, Outcome, Status
from checker.model.names import in_words
from checker.model.names import title_of as node_title
from checker.model.reasons import worded
from checker.reports.document.calculations import Traced
from checker.reports.document.carriers import carriers_of
from checker.reports.document.checks import is_only_carried
from checker.reports.document.condensing import condensed
from checker.reports.document.context import Context
from checker.reports.document.ledger import Entry
from checker.reports.document.parts import Block, Equation, Facts, Inline, Link, Paragraph, Sheet, Text
from checker.reports.document.phrases import badge, code, place, title_of
from checker.reports.document.steps import steps_of
from checker.reports.document.workings import Workings
from checker.reports.maths.arithmetic import USUAL_DIGITS, Amount
from checker.reports.maths.boxes import Number, Word
from checker.reports.maths.layout import Layout
from checker.reports.maths.wrapping import equation_lines
from checker.reports.shared.chain import chain_of
from checker.reports.shared.labels import actual_and_limit, condition_line, source_word, status_word, waiver_terms

_LONGEST_REASON = 80


def sheet_of(finding: Finding, traced: Traced | None, context: Context) -> Sheet:
    """`traced` is None for a finding that the report does not work through."""
    actual, limit = actual_and_limit(finding, context.units)
    check = _check(finding, traced, context)
    return Sheet(
        anchor=context.link(finding).target,
        number=context.numbers[finding],
        standard=finding.standard,
        clause=finding.clause,
        citation=context.citation(finding),
        rule=finding.rule,
        title=finding.title,
        item=finding.item,
        governing=context.row_name(finding.item, finding.governing or ""),
        means=finding.definition.means + (" (advice)" if finding.advice else ""),
        source=source_word(finding) if finding.clause else "",
        actual=actual,
        limit=limit,
        margin=show_margin(finding.margin),
        exact_margin=finding.margin,
        reason=shorten(finding.reason or _shown_by(finding), _LONGEST_REASON, placeholder=" …"),
        status=badge(status_word(finding)),
        facts=[Facts(pairs)] if (pairs := [*_origin(finding, context), *_facts(finding, context)]) else [],
        check=list(check if context.is_full else condensed(check)),
        chain=list(_chain(finding, context)) if context.is_full else [],
        steps=steps_of(traced.steps, context, finding.traced_row, finding.standard) if traced else [],
    )


def _chain(finding: Finding, context: Context) -> Iterator[Block]:
    if (links := chain_of(finding)) and finding.margin is not None:
        steps = [(node_title(node), [show_quantity(value, node.unit, context.units)]) for node, value in links]
        yield Facts([*steps, ("Margin", [show_margin(finding.margin)])])


def _shown_by(finding: Finding) -> str:
    if carriers := dict.fromkeys(item for carriage in finding.carriages for item in carriage.carriers):
        return f"carried by {', '.join(map(in_words, carriers))}"
    return f"evidence {', '.join(finding.evidence)}" if finding.evidence else ""


def _origin(finding: Finding, context: Context) -> Iterator[tuple[str, Text]]:
    """At less than full depth, the heading has the clause, and the matrix the means and the source."""
    rule, basis = finding.definition, context.result.case.basis
    if pack := next((other for other in basis if other.standard == finding.standard and rule.clause), None):
        entry = pack.index_entry(rule.clause) or ""
        subject = f" ({pack.clauses[entry]})" if entry else ""
        counterpart = f"; compare {pack.cross_references[entry]}" if entry in pack.cross_references else ""
        if context.is_full:
            yield "Clause", [f"{title_of(pack)}: {rule.clause}{subject}{counterpart}"]
        for number, line in enumerate(pack.index.wording(rule.clause).splitlines()):
            yield "" if number else "Wording", [line]
    if context.is_full:
        said = f", by {rule.means}. Source: {source_word(finding)}. "
        yield "Rule", [code(rule.id), said, code(place(rule.location))]
    if rule.advice:
        yield "Advice", ["This does not count towards the verdict."]


def _facts(finding: Finding, context: Context) -> Iterator[tuple[str, Text]]:
    rule = finding.definition
    if rule.note:
        yield "Note", [" ".join(rule.note.split())]
    if finding.evidence:
        states = {entry.evidence.id: entry.state for entry in context.result.evidence}
        cited: list[Inline] = []
        for name in finding.evidence:
            listed = Link(name, context.anchor("evidence", name)) if name in states else name
            cited += [", " if cited else "", listed, f" ({states.get(name, 'not listed')})"]
        yield "Evidence", cited
    if finding.carriages:
        yield "Carried by", carriers_of(finding, context)
    for waiver in finding.waivers:
        yield "Waiver", [f"{waiver_terms(waiver)}: {waiver.reason}"]
    said = [outcome for outcome in finding.outcomes if outcome.says and not is_only_carried(finding)]
    if not context.is_full and (met := [outcome for outcome in said if outcome.status == Status.PASS]):
        yield "Met", [_met(met, context)]
    for outcome in (
        outcome for outcome in said if context.is_full or outcome.status not in (Status.PASS, Status.NOT_APPLICABLE)
    ):
        yield "Condition", [badge(outcome.status), f" {condition_line(outcome, finding.units)}"]
    if finding.governing:
        failing = f", of which {finding.failing_rows} fail" if finding.failing_rows else ""
        among = f", the worst of {finding.row_count} rows{failing}" if finding.row_count > 1 else ""
        yield "Governing", [f"“{context.row_name(finding.item, finding.governing)}”{among}"]


def _met(outcomes: Sequence[Outcome], context: Context) -> str:
    """Among several figures each condition has its own lowest margin, since the working shows only one row."""
    margins: dict[str, list[float]] = {}
    for outcome in outcomes:
        own = margins.setdefault(worded(outcome.says, context.units).rstrip("."), [])
        own += [] if outcome.margin is None else [outcome.margin]
    has_several = sum(map(bool, margins.values())) > 1
    return " ".join(
        f"{said} (margin {show_margin(min(own))})." if own and has_several else f"{said}."
        for said, own in margins.items()
    )


def _check(finding: Finding, traced: Traced | None, context: Context) -> Iterator[Block]:
    units = context.units
    workings = Workings(units, context.names_standards, context.standard, is_brief=not context.is_full)
    comparison = finding.comparison
    digits = USUAL_DIGITS
    if comparison:
        digits = digits_to_tell_apart(comparison.actual, comparison.limit, comparison.unit, units)
    if traced and traced.applicability:
        yield from workings.condition(traced.applicability, "Applies if:")
    if traced and traced.requirement and not is_only_carried(finding):
        yield from _requirement(finding, traced.requirement, workings, digits, context)
    if comparison and finding.margin is not None:
        yield _margin(comparison, finding.margin, Layout({}, "×", units, digits))
    if context.is_full and len(finding.worst_rows) > 1:
        worst = (f"“{row}” {show_margin(margin)}".rstrip() for row, margin in finding.worst_rows)
        yield Paragraph([f"Worst rows: {'; '.join(worst)}"], "quiet")
    if finding.reason:
        yield Paragraph([badge(status_word(finding)), f": {context.reason(finding)}"])


def _requirement(finding: Finding, entry: Entry, workings: Workings, digits: int, context: Context) -> Iterator[Block]:
    # One row is worked, and a condition that is worst in another would seem to be met with room to spare.
    has_other_rows = len({outcome.governing for outcome in finding.outcomes if outcome.governing}) > 1
    lead = "Required, in the governing case:" if has_other_rows else "Required:"
    if context.is_full or entry.working is None:
        return workings.condition(entry, lead, digits)
    entry = replace(entry, working=replace(entry.working, columns={}))
    # Named conditions have their own sentences above, so only their figures are needed here.
    is_said = bool(finding.outcomes) and all(outcome.says for outcome in finding.outcomes)
    return workings.condition(entry, lead, digits, only_figures=is_said)


def _margin(comparison: Comparison, margin: float, layout: Layout) -> Equation:
    """Allowed over actual, less one, by the cases of `margin_of_safety`."""
    sides = (comparison.actual, comparison.limit)
    small, large = sides if comparison.relation.startswith("<") else sides[::-1]
    unit = "K" if comparison.unit in ("degC", "degF", "°C", "°F") else comparison.unit
    above, below = (large, small) if small > 0 else (small, large)
    ratio: ast.expr = ast.BinOp(Amount(above, unit), ast.Div(), Amount(below, unit))
    if above / below < 0:
        ratio = ast.Call(ast.Name("max"), [ratio, ast.Constant(0)], [])
    shown = show_margin(margin) if margin < 100 else f"{margin:.1f}"
    working = layout.box(ast.BinOp(ratio, ast.Sub(), ast.Constant(1)))
    result = Number(shown.replace("-", "−")) if margin < 1e4 else layout.box(Amount(margin, ""))
    return Equation(equation_lines([Word("Margin"), working, result]), "margin")
