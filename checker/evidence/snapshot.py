"""What a piece of evidence rests on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock import Sealed
from checker.expressions.links import split_path
from checker.expressions.program import graph_from
from checker.model.cases import Case, Evidence
from checker.model.lines import MISSING, Line, lines_of, row_order
from checker.model.trace import Node, Origin, upstream
from checker.model.values import Column, Gap, Record, Value
from checker.system.files import file_hash


class Watched(NamedTuple):
    """A line of the quantity at `path`, and how it got there.

    It `is_named` if the case types the quantity or lists it under `rests_on`, and is otherwise brought by a standard.
    It `is_typed` if it is a field or a column that the case itself fills.
    """

    line: Line
    path: str
    is_named: bool = True
    is_typed: bool = False
    overrides: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Snapshot:
    """`leans_on` names the other evidence behind the quantities, and `stale_data` what their files say is outdated.

    `awaited` has each path and standard for which a value would be brought if an input were not missing.
    """

    record: Mapping[str, str]
    lines: Mapping[str, Watched]
    basis: tuple[str, ...]
    awaited: frozenset[tuple[str, str]]
    leans_on: tuple[str, ...]
    stale_data: tuple[str, ...]

    @property
    def sealed(self) -> Sealed:
        return Sealed(self.record, {name: self.lines[name].line.text for name in sorted(self.lines)}, list(self.basis))


def snapshot_of(evidence: Evidence, evaluation: Evaluation) -> Snapshot:
    case, paths = evaluation.case, _paths(evidence, evaluation.case)
    lines: dict[str, Watched] = {}
    roots: list[Node] = []
    awaited = set()
    for path, is_named in paths.items():
        nodes = [evaluation.node(path, pack) for pack in case.basis]
        known = [node for node in nodes if not isinstance(node.value, Gap)]
        for node in known:
            lines |= _watched(path, node, case, is_named=is_named)
        if is_named and not known:
            lines[path] = Watched(Line(path, MISSING), path)
        if not is_named:
            awaited |= {(path, node.standard) for node in nodes if isinstance(node.value, Gap) and node.value.missing}
        lines |= {line.name: Watched(line, path) for line in _order_of_rows(path, evaluation)}
        roots += known
    behind = list(upstream(roots))
    return Snapshot(
        _record(evidence, case),
        lines,
        () if all(paths.values()) else tuple(sorted(pack.standard for pack in case.basis)),
        frozenset(awaited),
        tuple(sorted({node.evidence for node in behind if node.evidence} - {evidence.id})),
        tuple(sorted({node.stale for node in behind if node.stale})),
    )


def _watched(path: str, node: Node, case: Case, *, is_named: bool) -> dict[str, Watched]:
    behind = list(upstream([node]))
    under, typed = _standards_among(behind, case), set(_typed_fields(path, node.value))
    overrides = frozenset(f"{node.standard}/{node.name}" for node in behind if node.origin == Origin.OVERRIDE)
    return {
        line.name + under: Watched(line, path, is_named, line.name.partition("[")[0] in typed, overrides)
        for line in lines_of(path, node.value, node.type)
    }


def _typed_fields(name: str, value: Value) -> Iterator[str]:
    """The rest come from a default, a catalogue, a function or the reader of another program's file."""
    if not isinstance(value, Record):
        yield name
    elif value.original is None:
        for part, member in value.fields.items():
            if isinstance(member, Column) and "rows" in value.fields:
                is_typed = part not in value.defaulted or bool((member.values != member.cell(0)).any())
            else:
                is_typed = part in value.locations
            yield from _typed_fields(f"{name}.{part}", member) if is_typed else ()


def _order_of_rows(path: str, evaluation: Evaluation) -> Iterator[Line]:
    """Named rows are sealed by name, which is not enough for a stack of plies."""
    case = evaluation.case
    item, name = split_path(path, case.items)
    field = case.items[item].kind.inputs.get(name.partition(".")[0])
    if field and field.ordered:
        rows = evaluation.node(f"{item}.{field.name}.rows", case.basis[0]).value
        yield from [row_order(f"{item}.{field.name}.rows", rows)] if isinstance(rows, Column) else ()


def _record(evidence: Evidence, case: Case) -> dict[str, str]:
    record = {key: str(getattr(evidence, key)) for key in ("type", "reference", "revision", "date", "outcome")}
    # Item by item, so that an item added later is not shown by a test that never saw it.
    if shown := sorted({f"{rule} for {item}" for rule, item in _shown(evidence, case)}):
        record["shows"] = ", ".join(shown)
    if evidence.paragraphs:
        record["paragraphs"] = ", ".join(sorted(map(str, evidence.paragraphs)))
    if evidence.file:
        record["file"] = file_hash(evidence.file)
    return record


def _shown(evidence: Evidence, case: Case) -> Iterator[tuple[str, str]]:
    kinds = {rule.id: rule.applies_to for pack in case.basis for rule in pack.rules}
    for claim in evidence.shows:
        items = (item.name for item in case.items.values() if item.kind.name == kinds[claim.rule])
        yield from ((claim.rule, item) for item in items if claim.covers(claim.rule, item))


def _paths(evidence: Evidence, case: Case) -> dict[str, bool]:
    """Each quantity, and whether its absence is recorded. Evidence that names none rests on the items it serves.

    An item stands for its inputs, for the loads and factors that standards set for it, and for the items it refers to.
    Evidence for a paragraph serves every item.
    """
    supplied = [
        (item.name, name)
        for item in case.items.values()
        for name, given in item.given.items()
        if given.evidence == evidence.id
    ]
    served = [*(item for item, _ in supplied), *(item for _, item in _shown(evidence, case))]
    named = evidence.rests_on or (list(case.items) if evidence.paragraphs else served)
    items = graph_from([path for path in named if path in case.items], lambda name: case.items[name].refers_to)
    required = [
        *(f"{item}.{name}" for item, name in supplied),
        *(path for path in named if path not in case.items),
        *(f"{item}.{name}" for item in items for name in case.items[item].given),
    ]
    from_standards = [f"{item}.{name}" for item in items for name in case.items[item].kind.from_standard]
    return dict.fromkeys(from_standards, False) | dict.fromkeys(required, True)


def _standards_among(nodes: list[Node], case: Case) -> str:
    def is_set_by_standard(node: Node) -> bool:
        kind, name = case.items[node.item].kind if node.item else None, node.name.partition(".")[0]
        return kind is None or name in kind.from_standard or not kind.declares(name)

    standards = sorted({node.standard for node in nodes if is_set_by_standard(node)})
    return f" under {', '.join(standards)}" if standards else ""
