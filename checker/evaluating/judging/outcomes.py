"""What became of each condition of a requirement, and the words for those that fail."""

import ast
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from checker.evaluating.judging.requirements import Condition, Inequality, Judgement, Part
from checker.evaluating.values.scope import Scope
from checker.model.expression import Expression, distinct_names_in, dotted, text_of
from checker.model.findings import Comparison, Outcome, RowMargin, Status
from checker.model.reasons import Figure, Reason, Words, few, joined
from checker.model.trace import Node
from checker.model.types import Quantity, unit_of
from checker.model.values import Column, Gap

MAX_FAILING_ROWS = 1000
_ROWS_NAMED = 3
_RELATION_WORDS = {"<=": "at most", "<": "below", ">=": "at least", ">": "above"}


def outcomes_of(
    judgement: Judgement, reads: Mapping[str, Node], scope: Scope, in_scope: Column | None
) -> list[Outcome]:
    """A comparison with unknown rows is open, unless one of its known rows fails."""
    left_out = 0 if in_scope is None else len(in_scope) - int(np.count_nonzero(in_scope.values))
    outcomes: dict[ast.expr, Outcome] = {}
    for part in judgement.parts:
        outcome = _outcome(part, reads, scope, left_out)
        if part.tree not in outcomes or outcome.status == Status.FAIL:
            outcomes[part.tree] = outcome
    return list(outcomes.values())


def _outcome(part: Part, reads: Mapping[str, Node], scope: Scope, rows_not_applicable: int) -> Outcome:
    result, named = part.result, part.named
    figures = _figures_of(result, scope) if isinstance(result, Condition) else {}
    pieces = named.sentence if named else ()
    return Outcome(
        named.name if named else text_of(part.whole),
        text_of(part.tree),
        _status(result),
        says=tuple(
            piece if isinstance(piece, str) else _quoted(piece, scope, figures.get("governing")) for piece in pieces
        ),
        rows_not_applicable=rows_not_applicable,
        reads=tuple(reads[name] for name in distinct_names_in(part.tree) if name in reads),
        **figures,
    )


def status_of(gap: Gap) -> Status:
    """The status of a finding that meets this gap: an error for a fault, and otherwise open."""
    return Status.ERROR if gap.faults else Status.OPEN


def _status(result: Condition | Gap) -> Status:
    if isinstance(result, Gap):
        return status_of(result)
    return Status.FAIL if result.tally.failing else Status.PASS


def _figures_of(condition: Condition, scope: Scope) -> dict[str, Any]:
    rank, index, margin = condition.tally.worst[0]
    figures = {"margin": finite(margin), "comparison": comparison_in(condition, index, scope)}
    if (rows := condition.rows) is None:
        return figures
    failing = condition.failing_rows(MAX_FAILING_ROWS)
    return figures | {
        "governing": rows[index] if rank < math.inf else None,
        "row_count": len(rows),
        "failing_count": condition.tally.failing,
        "failing_rows": tuple(RowMargin(rows[ranked.row], finite(ranked.margin)) for ranked in failing),
    }


def _quoted(expression: Expression, scope: Scope, row: str | None) -> str | Figure:
    """A quantity that cannot be worked out is named, or left out where it has no name."""
    interpreter = scope.interpreter(expression, "says")
    if isinstance(value := interpreter.run(), Gap):
        name = dotted(expression.tree)
        return "the " + name.replace("_", " ").replace(".", " ") if name else "…"
    return Figure(value, unit_of(scope.evaluation.program.checker(scope.item.kind, scope.pack).check(expression)), row)


def comparison_in(condition: Condition, row: int, scope: Scope) -> Comparison | None:
    """The actual value and the limit in this row, if the condition compares numbers."""
    if not isinstance(condition, Inequality):
        return None
    actual, limit = condition.actual_and_limit(row)
    if math.isnan(actual + limit):
        return None
    sides = condition.sides[:: -1 if condition.is_actual_right else 1]
    common = scope.evaluation.program.common_type(sides, scope.item.kind, scope.pack)
    return Comparison(actual, condition.relation, limit, common.unit if isinstance(common, Quantity) else "")


def finite(margin: float) -> float | None:
    """The margin, or None if it is not finite."""
    return margin if math.isfinite(margin) else None


def why_it_fails(outcome: Outcome, reads: Mapping[str, Node], *, is_alone: bool) -> Reason:
    """`is_alone` says that the requirement has no other condition, so that the rule's title already names this one."""
    subject: Words = ("“", *outcome.says, "” is not met") if outcome.says else ()
    if (comparison := outcome.comparison) is not None:
        actual, limit = (
            Figure(comparison.actual, comparison.unit, beside=comparison.limit),
            Figure(comparison.limit, comparison.unit, beside=comparison.actual),
        )
        subject = subject or (() if is_alone else (f"'{outcome.check}' does not hold",))
        words = joined(
            filter(None, [subject, (actual, f", where it must be {_RELATION_WORDS[comparison.relation]} ", limit)]),
            ": ",
        )
    else:
        own = {name: node for name, node in reads.items() if node in outcome.reads}
        words = subject or does_not_hold(outcome.check, own, outcome.governing)
    if outcome.row_count > 1:
        rows = few(((row.row,) for row in outcome.failing_rows[:_ROWS_NAMED]), _ROWS_NAMED, outcome.failing_count)
        words += (f"; {outcome.failing_count} of {outcome.row_count} rows fail: ", *rows)
    return Reason("condition", words, outcome.condition)


def does_not_hold(check: str, reads: Mapping[str, Node], row: str | None = None) -> Words:
    """The words for a condition that fails without a margin."""
    facts: Words = joined((f"{name} is ", Figure(node.value, node.unit, row)) for name, node in reads.items())
    return joined(filter(None, [(f"'{check}' does not hold",), facts]), ": ")
