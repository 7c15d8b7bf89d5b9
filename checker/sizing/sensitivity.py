"""How much each input moves one finding's margin."""

from dataclasses import dataclass
from functools import partial

from checker.evaluating.judging.several_codes import apply_under_each_code
from checker.evaluating.values.recalculation import Recalculation
from checker.evaluating.values.scope import Evaluation
from checker.expressions.program import Program
from checker.model.cases import Case
from checker.model.findings import Finding
from checker.model.problems import refusal
from checker.model.trace import Node, Origin
from checker.model.types import Quantity
from checker.model.values import Column, Value

STEP = 0.01


@dataclass(frozen=True)
class Sensitivity:
    """`effect` is the change of the margin for 1 % more of the input, and None where that gives no margin."""

    node: Node
    effect: float | None


def sensitivities(finding: Finding, case: Case, program: Program) -> list[Sensitivity]:
    """The strongest first. A whole number steps by one, and a column as a whole."""
    if finding.margin is None:
        raise refusal(
            finding.location,
            f"{finding.rule} has no margin for {finding.item} ({finding.status}); choose a rule with one",
        )
    pack = next(pack for pack in case.basis if pack.standard == finding.standard)
    margin, found, evaluation = finding.margin, [], Evaluation(case, program)
    calculated = apply_under_each_code(finding.definition, evaluation.scope(finding.item, pack))
    for node in {node.path: node for node in finding.trace if _is_number_given(node)}.values():
        assert node.item is not None
        field = case.items[node.item].kind.inputs.get(node.name)
        step = (
            1 / abs(node.value)
            if field and field.form == "integer" and isinstance(node.value, float) and node.value
            else STEP
        )
        slopes, recalculation = [], Recalculation(evaluation, [calculated], node.item, node.name)
        for change in (step, -step):
            (moved,) = recalculation.findings_with(partial(_scaled, factor=1 + change))
            if moved.margin is not None:
                slopes.append((moved.margin - margin) / change * STEP)
        found.append(Sensitivity(node, sum(slopes) / len(slopes) if slopes else None))
    return sorted(
        found, key=lambda sensitivity: -abs(sensitivity.effect) if sensitivity.effect is not None else float("-inf")
    )


def _is_number_given(node: Node) -> bool:
    is_given = node.origin in (Origin.INPUT, Origin.SUPPLIED, Origin.DEFAULT) and not node.reads
    return is_given and isinstance(node.type, Quantity) and isinstance(node.value, float | Column)


def _scaled(value: Value, factor: float) -> Value:
    if isinstance(value, Column):
        return Column(value.rows, value.values * factor)
    return value * factor if isinstance(value, float) else value
