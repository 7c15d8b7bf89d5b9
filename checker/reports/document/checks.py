"""Groups findings into checks: one requirement on one item, under each standard that asks for it."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from checker.model.cases import Item
from checker.model.dimensions import FORCE, MOMENT
from checker.model.expression import Expression
from checker.model.findings import Finding, Status
from checker.model.kinds import Field
from checker.model.lines import lines_of
from checker.model.result import CaseResult
from checker.model.types import Quantity
from checker.model.values import Column, Record, Value

_STRENGTH = re.compile("strength|allowable|yield|ultimate|rated|capacity|preload|torque")
_BROKEN = (Status.FAIL, Status.ERROR, Status.WAIVED)


class Check(NamedTuple):
    """The `governing` finding is worked through, and the `others` are listed beneath it."""

    governing: Finding
    others: Sequence[Finding] = ()


def checks_of(result: CaseResult) -> list[Check]:
    """Of the findings that apply. Parts that are alike but for their loads share checks, as do items of one type."""
    types: dict[str, Hashable] = {name: _design_of(item) for name, item in result.case.items.items()}
    types |= {name: (table.name, row.type) for table in result.case.item_tables for name, row in table.rows.items()}
    groups: dict[Hashable, list[Finding]] = defaultdict(list)
    repeats: Counter[Hashable] = Counter()
    for finding in result.findings:
        if finding.status != Status.NOT_APPLICABLE:
            # Two rules of one standard are two checks, even where their titles agree.
            repeats[place := (finding.item, finding.standard, finding.title)] += 1
            owner = types.get(finding.item, finding.item)
            groups[owner, finding.title, finding.advice, repeats[place]].append(finding)
    # Among equals, the standard that governs most often is taken, since its steps are in the report anyway.
    wins = Counter(min(group, key=_severity).standard for group in groups.values() if _has_one_worst(group))
    ranked = (
        sorted(group, key=lambda finding: (_severity(finding), -wins[finding.standard])) for group in groups.values()
    )
    return [Check(worst, others) for worst, *others in ranked]


def by_title(findings: Iterable[Finding]) -> list[Check]:
    """One item's findings with a margin, as a check for each title under all its standards."""
    groups: dict[Hashable, list[Finding]] = defaultdict(list)
    repeats: Counter[Hashable] = Counter()
    for finding in findings:
        repeats[place := (finding.standard, finding.title)] += 1
        groups[finding.title, finding.advice, repeats[place]].append(finding)
    return [Check(worst, others) for worst, *others in (sorted(group, key=_severity) for group in groups.values())]


def _design_of(item: Item) -> Hashable:
    """Equal for two parts of one kind whose inputs agree, but for their loads."""
    if not item.kind.carries_loads or item.load_cases or not item.given.keys() <= item.kind.inputs.keys():
        return item.name
    said: list[Hashable] = [item.kind]
    for name, given in sorted(item.given.items()):
        field = item.kind.inputs[name]
        if _takes_loads(field, given.value):
            continue
        if isinstance(given.value, Expression):
            said.append((name, given.value.text))
        else:
            said += [*lines_of(name, given.value, field.type), *(cell.link.text for cell in given.cells)]
    return tuple(said)


def _takes_loads(field: Field, value: Value | Expression) -> bool:
    """A rated strength is a force too, and a table of places may have a column of forces that it leaves empty."""
    stated = [field]
    if field.form == "table":
        names = value.fields.keys() - value.defaulted if isinstance(value, Record) else field.members
        stated = [member for member in field.members.values() if member.name in names and _is_given(member, value)]
    forces = (each for each in stated if isinstance(each.type, Quantity) and each.type.dimension in (FORCE, MOMENT))
    return not _STRENGTH.search(field.name) and any(
        each is field or not _STRENGTH.search(each.name) or each.name == "torque" for each in forces
    )


def _is_given(member: Field, value: Value | Expression) -> bool:
    return not isinstance(value, Record) or isinstance(value.fields[member.name], Column)


def only_tabled(checks: Sequence[Check], result: CaseResult, lowest: int) -> set[Finding]:
    """The checks that hold, and that neither govern their part nor are among so many `lowest` margins.

    A check that is not one of strength is among them only on a part that has several of strength.
    """
    findings = [check.governing for check in checks]
    of_strength = sorted(
        (finding for finding in findings if finding.has_margin_of_strength), key=lambda finding: finding.margin or 0.0
    )
    governing = {finding.item: finding for finding in reversed(of_strength)}
    counts = Counter(finding.item for finding in of_strength)
    parts = {name for name, count in counts.items() if count > 1 and result.case.items[name].kind.carries_loads}
    held = {finding for finding in of_strength if finding.status not in _BROKEN}
    held |= {finding for finding in findings if finding.item in parts and finding.status == Status.PASS}
    return held - {*governing.values(), *result.lowest_margins(lowest)}


def is_only_carried(finding: Finding) -> bool:
    """Such a rule asks only that structure carries the loads. That the loads exist proves nothing."""
    return finding.definition.carried is not None and len(finding.definition.conditions) <= 1


def has_working(finding: Finding) -> bool:
    """Without a margin, a finding that only waits for inputs or evidence has nothing to work through."""
    if is_only_carried(finding):
        return finding.status in _BROKEN
    return finding.requirement is not None and (finding.margin is not None or finding.status != Status.OPEN)


def _severity(finding: Finding) -> tuple[bool, bool, float, bool]:
    margin = float("inf") if finding.margin is None else round(finding.margin, 9)
    return not has_working(finding), finding.status not in _BROKEN, margin, finding.status == Status.PASS


def _has_one_worst(group: Sequence[Finding]) -> bool:
    severities = sorted(map(_severity, group))
    return len(group) > 1 and severities[0] != severities[1]
