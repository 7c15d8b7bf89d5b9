"""What a kind holds against its own inputs: a relief without evidence, a contradiction, or a method out of range."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, filterfalse

from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.kinds import Doubt, Kind
from checker.model.packs import Pack
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap


def doubts_about(trace: Sequence[Node], scope: Scope) -> list[str]:
    """Why a finding that read these values cannot pass."""
    nodes = [node for node in trace if node.may_be_doubted]
    for node in filterfalse(scope.doubts.__contains__, nodes):
        scope.doubts[node] = list(_about(node, scope.evaluation, scope.pack))
    return list(dict.fromkeys(chain.from_iterable(map(scope.doubts.__getitem__, nodes))))


def _about(node: Node, evaluation: Evaluation, pack: Pack) -> Iterator[str]:
    if node.item is not None and node.origin != Origin.MISSING:
        for doubt in doubts_declared(evaluation.case.items[node.item].kind, node.name):
            yield from _reasons(doubt, node, evaluation.scope(node.item, pack))


@lru_cache(maxsize=4096)
def doubts_declared(kind: Kind, name: str) -> list[Doubt]:
    """A doubt about a record or a table holds for each of its parts, unless it names one."""
    whole, _, part = name.partition(".")
    return [doubt for doubt in kind.inputs[whole].doubts if doubt.part in (None, part)] if whole in kind.inputs else []


def _reasons(doubt: Doubt, node: Node, scope: Scope) -> Iterator[str]:
    name = node.name.partition(".")[0]
    if doubt.yields_to_evidence and _rests_on_evidence(scope.node(name)):
        return
    holds = scope.interpreter(doubt.when, name).run()
    if isinstance(holds, Gap) and not doubt.holds_if_unknown:
        return
    if holds.values.any() if isinstance(holds, Column) else holds:
        unknown = f", as far as is known ({holds})" if isinstance(holds, Gap) else ""
        mend = f"; give {name} as {{value: …, from: EVIDENCE}}" if doubt.yields_to_evidence else ""
        yield f"in {node.item}, {doubt.says}{unknown}{mend}"


def _rests_on_evidence(node: Node) -> bool:
    """A link does if all that it reads does."""
    is_link = node.origin in (Origin.INPUT, Origin.PART) and bool(node.reads)
    return node.evidence is not None or (is_link and all(map(_rests_on_evidence, node.reads.values())))
