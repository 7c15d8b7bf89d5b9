"""Puts findings in the order of their standard's index."""

import re
from dataclasses import replace

from checker.model.findings import Finding
from checker.model.result import CaseResult, Result


def in_code_order(result: Result) -> Result:
    """The result with its findings in the order of the standards' clauses."""
    return replace(result, cases=tuple(replace(case, findings=_ordered(case)) for case in result.cases))


def _ordered(case: CaseResult) -> tuple[Finding, ...]:
    """Within a clause, and in a pack without an index, they go by item. The checker's own come last."""
    packs = {pack.standard: (number, pack.index) for number, pack in enumerate(case.case.basis)}
    places = {
        name: {paragraph: place for place, paragraph in enumerate(index.paragraphs)}
        for name, (_, index) in packs.items()
    }
    items = {item: number for number, item in enumerate(case.case.items)}

    def place(finding: Finding) -> tuple[int, int, str, int]:
        number, index = packs.get(finding.standard, (len(packs), None))
        if index is None or (entry := index.entry(finding.clause)) is None:
            return number, len(places.get(finding.standard, ())), "", items.get(finding.item, len(items))
        part = re.sub(r"\d+", lambda digits: digits[0].zfill(6), finding.clause.removeprefix(entry))
        return number, places[finding.standard][entry], part, items.get(finding.item, len(items))

    return tuple(sorted(case.findings, key=place))
