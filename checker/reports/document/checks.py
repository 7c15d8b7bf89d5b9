"""Groups findings into checks: one requirement on one item, under each standard that asks for it."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from checker.model.findings import Finding, Status
from checker.model.result import CaseResult

_BROKEN = (Status.FAIL, Status.ERROR, Status.WAIVED)


class Check(NamedTuple):
    """The `governing` finding is worked through, and the `others` are listed beneath it."""

    governing: Finding
    others: Sequence[Finding] = ()


def checks_of(result: CaseResult) -> list[Check]:
    """Of the findings that apply. Items of one type in a table, such as the joints of a model, share checks."""
    types = {name: (table.name, row.type) for table in result.case.item_tables for name, row in table.rows.items()}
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


def has_working(finding: Finding) -> bool:
    """Without a margin, a finding that only waits for inputs or evidence has nothing to work through."""
    return finding.requirement is not None and (finding.margin is not None or finding.status != Status.OPEN)


def _severity(finding: Finding) -> tuple[bool, bool, float, bool]:
    margin = float("inf") if finding.margin is None else round(finding.margin, 9)
    return not has_working(finding), finding.status not in _BROKEN, margin, finding.status == Status.PASS


def _has_one_worst(group: Sequence[Finding]) -> bool:
    severities = sorted(map(_severity, group))
    return len(group) > 1 and severities[0] != severities[1]
