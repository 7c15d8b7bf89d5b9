"""The margin of every row. A finding keeps only its worst few, so its requirement is judged again from its trace."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.evaluating.judging.requirements import Condition, have_same_rows, judge
from checker.evaluating.values.interpreter import Interpreter
from checker.model.findings import Finding
from checker.model.values import Column


@dataclass(frozen=True)
class RowMargins:
    """One rule over one set of rows. Without a condition, nothing of it could be judged."""

    finding: Finding
    condition: Condition | None
    has_gap: bool

    def judged(self, span: slice) -> tuple[Any, Any]:
        """Which rows fail, and their margins: infinite where there is none, and NaN where that is not known."""
        fails, margins = self.condition.judged(span) if self.condition else (np.array([False]), np.array([np.inf]))
        return fails, np.where(np.isinf(margins) & ~fails, np.nan, margins) if self.has_gap else margins


def row_margins(finding: Finding) -> list[RowMargins]:
    """One entry for each set of rows that the requirement covers. Single values count as one such set."""
    if finding.load_cases:
        return [margins for case in finding.load_cases for margins in row_margins(case)]
    requirement, applies = finding.requirement, finding.applicability and finding.applicability.value
    if requirement is None or requirement.working is None:
        return []
    working = requirement.working
    interpreter = Interpreter(working.expression, finding.rule, requirement.reads.__getitem__, working.functions.get)
    judgement = judge(interpreter, applies if isinstance(applies, Column) else None)
    conditions: list[Condition] = []
    for condition in judgement.conditions:
        if not any(have_same_rows(condition.rows, other.rows) for other in conditions):
            conditions.append(judgement.over_rows(condition.rows))
    has_gap = judgement.gap is not None
    return [RowMargins(finding, condition, has_gap) for condition in conditions] or [RowMargins(finding, None, has_gap)]
