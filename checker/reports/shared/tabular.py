"""The result as flat records, for spreadsheets and requirements tools. Numbers stay numbers, and are not rounded."""

import datetime
import math
from typing import TypeAlias

from checker.model.display import show_value, unit_in
from checker.model.findings import Finding
from checker.model.result import CaseResult
from checker.model.trace import Node
from checker.model.units import parse_unit
from checker.model.values import Column, Value
from checker.reports.shared.case_names import governing_name
from checker.reports.shared.labels import condition_line, source_word, status_word

Cell: TypeAlias = str | float | bool | datetime.date | None
Fields: TypeAlias = dict[str, Cell]


def finding_fields(finding: Finding, case: CaseResult, units: str) -> Fields:
    """A finding as the cells of a row."""
    comparison, rule = finding.comparison, finding.definition
    unit = unit_in(comparison.unit, units) if comparison else ""
    return {
        "case": case.name,
        "standard": finding.standard,
        "edition": finding.edition,
        "clause": finding.clause,
        "rule": finding.rule,
        "title": finding.title,
        "item": finding.item,
        "means": rule.means,
        "status": str(status_word(finding)),
        "margin": finding.margin,
        "actual": cell_in(comparison.actual, unit) if comparison else None,
        "relation": comparison.relation if comparison else None,
        "limit": cell_in(comparison.limit, unit) if comparison else None,
        "unit": unit,
        "governing": finding.governing,
        "reason": finding.reason,
        "evidence": ", ".join(finding.evidence),
        "source": source_word(finding),
        "advice": finding.advice,
        "requirement": rule.require.one_line if rule.require else None,
        "failing_conditions": "; ".join(condition_line(failure, units) for failure in finding.failures),
        "governing_name": governing_name(finding, case),
        "reason_in_words": finding.reason and case.documents.load_cases.spoken(finding.reason),
    }


def value_fields(node: Node, case: CaseResult, units: str) -> Fields:
    """A column gives its extremes in place of a value."""
    unit, value = unit_in(node.unit, units), node.value
    count, low, high = value.summary if isinstance(value, Column) else (None, None, None)
    return {
        "case": case.name,
        "item": node.item,
        "standard": node.standard,
        "name": node.name,
        "value": None if isinstance(value, Column) else cell_in(value, unit),
        "unit": unit,
        "rows": count and float(count),
        "lowest": None if low is None else cell_in(low, unit),
        "highest": None if high is None else cell_in(high, unit),
        "origin": node.origin.value,
        "description": node.description,
        "location": str(node.location),
        "evidence": node.evidence,
        "clause": node.clause,
    }


def cell_in(value: Value, unit: str) -> Cell:
    """A value as a cell, in this unit."""
    if isinstance(value, float) and math.isfinite(value):
        # Fifteen figures hide the last bit, which a change of unit may have turned.
        return float(f"{parse_unit(unit).from_si(value):.15g}")
    return value if isinstance(value, bool) else show_value(value, unit)
