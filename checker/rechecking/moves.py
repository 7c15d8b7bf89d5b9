"""What differs between two results of a case: the inputs, the lowest margins and the findings' statuses."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.evaluating.values.unchanged import is_same
from checker.model.cases import Case, Item
from checker.model.display import show_margin
from checker.model.expression import Expression
from checker.model.kinds import Definition
from checker.model.lines import lines_of, shortened
from checker.model.result import CaseResult
from checker.model.types import Quantity, Type

ABSENT = "absent"


class Move(NamedTuple):
    """`sort` is input, margin, finding or verdict. `reason` says why a finding is not met."""

    sort: str
    name: str
    before: str
    after: str
    reason: str = ""


def moves_between(old: CaseResult, new: CaseResult) -> list[Move]:
    """The inputs that differ, then the margins, then the findings, and last the verdict."""
    verdict = [Move("verdict", new.name, old.verdict, new.verdict)] if old.verdict != new.verdict else []
    return [*_inputs(old.case, new.case), *_margins(old, new), *_statuses(old, new), *verdict]


def lowest_by_item(case: CaseResult) -> dict[str, float]:
    """Each item's lowest margin of strength."""
    highest_first = reversed(case.lowest_margins(len(case.findings)))
    return {finding.item: finding.margin for finding in highest_first if finding.margin is not None}


def _differing(sort: str, old: dict[str, str], new: dict[str, str]) -> Iterator[Move]:
    for name in {**new, **old}:
        if old.get(name) != new.get(name):
            yield Move(sort, name, *shortened(old.get(name, ABSENT), new.get(name, ABSENT)))


def _inputs(old: Case, new: Case) -> Iterator[Move]:
    for name in {**new.items, **old.items}:
        before, after = old.items.get(name), new.items.get(name)
        if before is None or after is None:
            yield Move("input", name, *(item.kind.name if item else ABSENT for item in (before, after)))
        elif not is_same(before, after):
            yield from _differing("input", _typed(before), _typed(after))


def _typed(item: Item) -> dict[str, str]:
    texts = {}
    for name, given in item.given.items():
        path = f"{item.name}.{name}"
        if isinstance(given.value, Expression):
            texts[path] = given.value.one_line
        else:
            texts |= {line.name: line.text for line in lines_of(path, given.value, _type_of(item, name))}
        texts |= {f"{path}.{cell.member}, link {at}": cell.link.one_line for at, cell in enumerate(given.cells, 1)}
    return texts


def _type_of(item: Item, name: str) -> Type:
    """A derived value that the case supplies is shown in its declared unit."""
    declared = item.kind.inputs.get(name) or item.kind.from_standard.get(name) or item.kind.derived[name]
    return Quantity.of(declared.unit or "") if isinstance(declared, Definition) else declared.type


def _margins(old: CaseResult, new: CaseResult) -> Iterator[Move]:
    before, after = ({item: show_margin(low) for item, low in lowest_by_item(case).items()} for case in (old, new))
    return _differing("margin", before, after)


def _statuses(old: CaseResult, new: CaseResult) -> Iterator[Move]:
    before, after = ({f"{one.rule} ({one.item})": one for one in case.findings} for case in (old, new))
    statuses = ({name: str(one.status) for name, one in findings.items()} for findings in (before, after))
    for move in _differing("finding", *statuses):
        is_unmet = move.after in ("fail", "open", "error")
        yield move._replace(reason=after[move.name].reason or "") if is_unmet else move
