"""What is held against an input: a relief without evidence, a contradiction, a twin that differs, an unusual value."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from checker.evaluating.values.scope import Scope
from checker.model.display import show_value
from checker.model.expression import names_in
from checker.model.kinds import Doubt, Kind
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap
from checker.structure.link_doubts import doubts_about_link

_NAMED_ROWS = 3


def doubts_about(trace: Sequence[Node], scope: Scope, *, has_gap: bool = False) -> list[str]:
    """Why a finding that read these values cannot pass.

    A finding that `has_gap` is open already, so a doubt that only follows from the same gap is left out.
    """
    found: dict[str, None] = {}
    for node in trace:
        if node.may_be_doubted and node.item is not None and node.origin != Origin.MISSING:
            home = scope.evaluation.scope(node.item, scope.pack)
            if node not in home.doubts:
                home.doubts[node] = list(_about(node, home))
            for says, is_sure in home.doubts[node]:
                if is_sure or not has_gap:
                    found[f"in {node.item}, {says}"] = None
    return list(found)


@lru_cache(maxsize=4096)
def doubts_declared(kind: Kind, name: str) -> list[Doubt]:
    """A doubt about a record or a table holds for each of its parts, unless it names one."""
    whole, _, part = name.partition(".")
    return [doubt for doubt in kind.inputs[whole].doubts if doubt.part in (None, part)] if whole in kind.inputs else []


@lru_cache(maxsize=4096)
def _parts_behind(kind: Kind, name: str) -> set[str]:
    """The part itself, and those that say whether it may be used, such as a material's basis or its thickest stock."""
    whole, _, part = name.partition(".")
    limits = (doubt for doubt in doubts_declared(kind, name) if not doubt.yields_to_evidence)
    read = (path.partition(".") for doubt in limits for path in names_in(doubt.when.tree))
    return {part, *(own for owner, _, own in read if owner == whole)}


def _about(node: Node, scope: Scope) -> Iterator[tuple[str, bool]]:
    """Each doubt, and whether it is known to hold."""
    name = node.name.partition(".")[0]
    for doubt in doubts_declared(scope.item.kind, node.name):
        if not (doubt.yields_to_evidence and _rests_on_evidence(scope.node(name), _unfit_evidence(doubt, scope))):
            if doubt not in scope.doubts:  # one doubt may serve many parts of a record
                scope.doubts[doubt] = list(_declared(doubt, name, scope))
            yield from scope.doubts[doubt]
    given = scope.item.given.get(name)
    if given and given.changed and not given.evidence:
        watched = _parts_behind(scope.item.kind, node.name)
        yield from ((says + _mend(name), True) for changed, says in given.changed.items() if changed in watched)
    yield from ((says, True) for says in doubts_about_link(node, scope))


def _declared(doubt: Doubt, name: str, scope: Scope) -> Iterator[tuple[str, bool]]:
    holds = scope.interpreter(doubt.when, name).run()
    mend = _mend(name, is_other_way=bool(doubt.figures)) if doubt.yields_to_evidence else ""
    if isinstance(holds, Gap):
        if doubt.holds_if_unknown:
            yield f"{doubt.says}, as far as is known ({holds}){mend}", False
    elif holds.values.any() if isinstance(holds, Column) else holds:
        says = doubt.says
        for place, figure in enumerate(scope.node_of(name, figure) for figure in doubt.figures):
            says = says.replace(f"{{{place}}}", _shown(figure))
        yield says + mend, True


def _shown(figure: Node) -> str:
    """A few cells of a table come with the names of their rows."""
    value = figure.value
    if isinstance(value, Column) and 0 < len(value) <= _NAMED_ROWS:
        cells = (show_value(value.cell(row), figure.unit, "si") for row in range(len(value)))
        return " and ".join(f"{cell} in '{row}'" for cell, row in zip(cells, value.rows, strict=True))
    return show_value(value, figure.unit, "si")


def _mend(name: str, *, is_other_way: bool = False) -> str:
    return f"; {'if that is right, ' if is_other_way else ''}give {name} as {{value: …, from: EVIDENCE}}"


def _unfit_evidence(doubt: Doubt, scope: Scope) -> set[str]:
    listed = scope.evaluation.case.evidence
    return {name for name, entry in listed.items() if doubt.evidence_type not in (None, entry.type)}


def _rests_on_evidence(node: Node, unfit: set[str]) -> bool:
    """A link does if all that it reads does."""
    if node.evidence is not None:
        return node.evidence not in unfit
    is_link = node.origin in (Origin.INPUT, Origin.PART) and bool(node.reads)
    return is_link and all(_rests_on_evidence(read, unfit) for read in node.reads.values())
