"""Applies one rule to one item."""

import math
from dataclasses import replace
from typing import Any

from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.judging.other_readings import under_other_readings
from checker.evaluating.judging.outcomes import (
    comparison_in,
    does_not_hold,
    finite,
    outcomes_of,
    status_of,
    why_it_fails,
)
from checker.evaluating.judging.requirements import Judgement, judge
from checker.evaluating.values.load_cases import worst_of
from checker.evaluating.values.scope import Scope
from checker.model.findings import Finding, Outcome, RowMargin, Status
from checker.model.packs import SOURCES, Rule
from checker.model.reasons import Figure, Reason, Words, joined
from checker.model.trace import Origin, upstream
from checker.model.types import Flag
from checker.model.values import Column, Gap, ItemNames, Record, Value


def apply_rule(rule: Rule, scope: Scope) -> Finding:
    """The finding as calculated. Evidence, sources and waivers are weighed later."""
    if scope.item.load_cases:
        return worst_of(scope.item.name, {label: apply_rule(rule, case) for label, case in scope.load_cases.items()})
    finding = under_other_readings(_calculate(rule, scope), scope, _calculate)
    cited = finding.cited
    if defaults := _defaults_behind(finding):
        finding = finding.with_reason(defaults)
    if doubts := doubts_about(cited, scope, has_gap=finding.status in (Status.OPEN, Status.ERROR)):
        finding = _in_doubt(finding, doubts)
    sources = [rule.source, *(node.source for node in cited if node.source)]
    return replace(finding, source=min(sources, key=SOURCES.index), calculated=finding.status)


def _calculate(rule: Rule, scope: Scope) -> Finding:
    pack, item = scope.pack, scope.item
    finding = Finding(rule, pack.standard, pack.edition, item.name, Status.PASS, item.location, rule.source)
    in_scope = None
    if rule.when is not None:
        interpreter = scope.interpreter(rule.when, rule.id)
        applicability = scope.worked("applies", interpreter, applies := interpreter.run(), Flag())
        finding = replace(finding, applicability=applicability)
        if isinstance(applies, Gap):
            return _with_gap(finding, applies)
        in_scope = applies if isinstance(applies, Column) else None
        if not (applies if in_scope is None else in_scope.values.any()):
            why = (rule.otherwise,) if rule.otherwise else does_not_hold(rule.when.one_line, applicability.reads)
            return finding.with_reason(Reason("not-applicable", why), status=Status.NOT_APPLICABLE)
    if rule.require is None:
        return finding
    interpreter = scope.interpreter(rule.require, rule.id)
    judgement = judge(interpreter, in_scope)
    holds: Value = False if judgement.fails else judgement.gap or True
    outcomes = tuple(outcomes_of(judgement, interpreter.reads, scope, in_scope))
    finding = replace(
        finding,
        requirement=scope.worked("requirement", interpreter, holds, Flag()),
        outcomes=outcomes,
        **({} if isinstance(holds, Gap) else _governing_figures(judgement, outcomes, scope)),
    )
    if holds is not False:
        return _with_gap(finding, holds) if isinstance(holds, Gap) else finding
    is_alone = len({outcome.condition for outcome in finding.outcomes}) == 1
    reasons = [why_it_fails(failure, interpreter.reads, is_alone=is_alone) for failure in finding.failures]
    reasons += [_reason_of(judgement.gap, "besides, ")] if judgement.gap else []
    return finding.with_reason(*reasons, status=Status.FAIL, incomplete=judgement.gap is not None)


def _defaults_behind(finding: Finding) -> Reason | None:
    """A default errs on the safe side, so the design's own value may lift a failure."""
    if not finding.failures:
        return None
    behind = upstream(node for failure in finding.failures for node in failure.reads)
    defaults = {
        node.name if node.item == finding.item else node.path: node
        for node in behind
        if node.origin == Origin.DEFAULT and not isinstance(node.value, ItemNames)
    }
    named: list[Words] = [
        (path,)
        if isinstance(default.value, Column | Record)
        else (f"{path} (", Figure(default.value, default.unit), ")")
        for path, default in defaults.items()
    ]
    opening = "this rests on the default of " if len(named) == 1 else "this rests on the defaults of "
    return Reason("default", (opening, *joined(named))) if named else None


def _in_doubt(finding: Finding, doubts: list[str]) -> Finding:
    """A doubt about an input opens a pass. It never lifts a failure."""
    reasons = [Reason.of("doubt", doubt) for doubt in doubts]
    if finding.status in (Status.PASS, Status.NOT_APPLICABLE):
        return replace(finding, reasons=tuple(reasons), status=Status.OPEN)
    return finding.with_reason(*reasons, incomplete=finding.status == Status.FAIL)


def _with_gap(finding: Finding, gap: Gap) -> Finding:
    return finding.with_reason(_reason_of(gap), status=status_of(gap))


def _reason_of(gap: Gap, opening: str = "") -> Reason:
    return Reason.of("fault" if gap.faults else "missing", f"{opening}{gap}")


def _governing_figures(judgement: Judgement, outcomes: tuple[Outcome, ...], scope: Scope) -> dict[str, Any]:
    condition = judgement.governing
    assert condition is not None
    rank, index, margin = condition.tally.worst[0]
    comparison = outcomes[0].comparison if len(judgement.parts) == 1 else comparison_in(condition, index, scope)
    figures: dict[str, Any] = {"margin": finite(margin), "comparison": comparison}
    if (rows := condition.rows) is None:
        return figures
    failing, worst = judgement.over_rows(rows).tally
    worst_rows = tuple(RowMargin(rows[ranked.row], finite(ranked.margin)) for ranked in worst if ranked.rank < math.inf)
    figures |= {"row_count": len(rows), "failing_rows": failing, "worst_rows": worst_rows}
    return figures | {"governing": rows[index], "governing_index": index} if rank < math.inf else figures
