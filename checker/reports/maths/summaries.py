"""A formula or a requirement in the few words that a cell has room for."""

from checker.model.findings import Finding
from checker.model.reasons import worded
from checker.model.trace import Node
from checker.model.types import Flag
from checker.reports.maths.notation import notation_of
from checker.reports.maths.substitution import substitution
from checker.reports.shared.formula_text import as_text


def formula_text(node: Node, units: str) -> str | None:
    """In symbols, with the branches that were taken. A solver is named by its method."""
    if node.working is None:
        return None
    working, notation = substitution(node, None), notation_of(node, units)
    if solver := next((other for other in working.solvers if other.result is working.names), None):
        return solver.function.summary
    return as_text(*notation.sentence(working.names) if isinstance(node.type, Flag) else [notation.box(working.names)])


def requirement_text(finding: Finding, units: str) -> str | None:
    """The rule's own sentences, where it has them."""
    if finding.definition.conditions:
        return "; ".join(dict.fromkeys(worded(outcome.says, units) for outcome in finding.outcomes if outcome.says))
    return formula_text(finding.requirement, units) if finding.requirement else None
