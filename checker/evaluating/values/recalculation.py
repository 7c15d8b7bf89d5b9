"""When one input takes another value, works out again only what depends on it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.evaluating.judging.doubts import doubts_declared
from checker.evaluating.judging.several_codes import apply_under_each_code
from checker.evaluating.values.scope import Evaluation
from checker.expressions.program import names_read
from checker.model.cases import Case, Given
from checker.model.findings import Finding
from checker.model.trace import Node
from checker.model.values import Record, Value


class Recalculation:
    """`findings` are those of `evaluation`, as calculated. `name` is a number among the inputs of `item`, or in one."""

    def __init__(self, evaluation: Evaluation, findings: Sequence[Finding], item: str, name: str) -> None:
        self._base, self._item, self._name = evaluation, item, name
        self._affected: dict[Node, bool] = {}
        self._kept = {
            key: {name: node for name, node in scope.nodes.items() if not self._is_affected(node)}
            for key, scope in evaluation.scopes.items()
        }
        self._lost = {
            (key[0], name) for key, kept in self._kept.items() for name in evaluation.scopes[key].nodes.keys() - kept
        }
        self._findings = [(finding, self._may_change(finding)) for finding in findings]

    def findings_with(self, change: Callable[[Value], Value]) -> list[Finding]:
        """The findings as they are when `change` turns the input's value into another."""
        evaluation = self.revised(change)
        return [judged_again(finding, evaluation) if may_change else finding for finding, may_change in self._findings]

    def revised(self, change: Callable[[Value], Value]) -> Evaluation:
        """An evaluation of the changed case, which starts from all that the change leaves as it is."""
        return self.for_case(with_input(self._base.case, self._item, self._name, change))

    def for_case(self, case: Case) -> Evaluation:
        """The same, for a case that differs from the first in this input alone."""
        return self._base.revised(case, self._kept)

    @property
    def reached(self) -> list[Finding]:
        """The findings that the input can change."""
        return [finding for finding, may_change in self._findings if may_change]

    def _is_affected(self, node: Node) -> bool:
        if node not in self._affected:
            is_input = node.item == self._item and node.name.partition(".")[0] == self._name.partition(".")[0]
            self._affected[node] = is_input or any(map(self._is_affected, node.reads.values()))
        return self._affected[node]

    def _may_change(self, finding: Finding) -> bool:
        """A doubt about an input, and another reading of a file, look at values outside the finding's trace."""
        items = self._base.case.items
        return bool(self._base.under_other_readings) or any(
            self._is_affected(node)
            or any(
                (node.item, name) in self._lost
                for doubt in (doubts_declared(items[node.item].kind, node.name) if node.item else ())
                for name in names_read(doubt.when)
            )
            for node in finding.trace
        )


def judged_again(finding: Finding, evaluation: Evaluation) -> Finding:
    """What the finding's rule says of its item in another evaluation."""
    pack = next(pack for pack in evaluation.case.basis if pack.standard == finding.standard)
    return apply_under_each_code(finding.definition, evaluation.scope(finding.item, pack))


def with_input(case: Case, item_name: str, name: str, change: Callable[[Value], Value]) -> Case:
    """`name` may lead into a record. An input that is absent starts from its default."""
    item, (first, *parts) = case.items[item_name], name.split(".")
    if (given := item.given.get(first)) is None:
        default = item.kind.inputs[first].default
        assert default is not None
        given = Given(default, item.location)
    value = _with_part(given.value, parts, change)  # type: ignore[arg-type]
    item = replace(item, given={**item.given, first: replace(given, value=value)})
    return replace(case, items={**case.items, item_name: item})


def _with_part(value: Value, parts: list[str], change: Callable[[Value], Value]) -> Value:
    if not parts or not isinstance(value, Record):
        return change(value)
    return replace(value, fields={**value.fields, parts[0]: _with_part(value.fields[parts[0]], parts[1:], change)})
