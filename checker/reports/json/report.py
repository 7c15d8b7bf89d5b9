"""The JSON report. Values are in SI."""

import json
import math
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from functools import cache
from typing import Any

import numpy as np

from checker.model.cases import Case, Override
from checker.model.changes import Changes
from checker.model.findings import Comparison, EvidenceState, Finding, Outcome
from checker.model.load_cases import LoadCases
from checker.model.packs import Pack
from checker.model.reasons import worded
from checker.model.result import CaseResult, ConfirmationState, Result, WaiverState
from checker.model.trace import Node
from checker.model.types import Quantity
from checker.model.units import parse_unit, si_unit
from checker.model.values import Column, Record, Value
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.json.checklist import row_document
from checker.reports.json.inputs import key_of, keys_read, recorded_inputs, trace_of
from checker.reports.json.own_rules import own_rules_of
from checker.reports.json.writing import Streamed, json_pieces
from checker.reports.shared.case_names import governing_name
from checker.reports.shared.hashes import hashes_of, name_in
from checker.reports.shared.item_summary import ItemLine, item_summaries
from checker.reports.shared.missing_inputs import missing_fields
from checker.reports.shared.scope import scope_of
from checker.system.files import text_hash

REPORT_FORMAT = 1
MAX_LISTED_ROWS = 1000


def render(result: Result, options: ReportOptions) -> Iterator[bytes]:
    """The JSON report, in pieces."""
    changes = {"changes": _changes(options.changes)} if options.changes else {}
    # What can be refused is worked out before the first piece is written.
    cases = [_case(case) for case in result.cases]
    heading = heading_of(result)
    if options.changes:
        heading["options"]["baseline"] = options.changes.baseline
    return json_pieces(Streamed(**heading, cases=iter(cases), **changes))


def report_of(result: Result) -> dict[str, Any]:
    """The whole JSON report, as plain data."""
    return heading_of(result) | {"cases": [case_document(case) for case in result.cases]}


def heading_of(result: Result) -> dict[str, Any]:
    """The keys of the report that do not belong to one case."""
    return {
        "format": REPORT_FORMAT,
        "tool": {"name": "showcomply", "version": VERSION},
        "options": {
            "date": result.date and result.date.isoformat(),
            "require_source": result.require_source,
            "min_margin": result.min_margin,
            "complete": result.must_be_complete,
        },
        "verdict": result.verdict,
        "scope": scope_of(result.cases)._asdict(),
    }


def changes_document(changes: Changes) -> dict[str, Any]:
    """The gate's comparison, as plain data."""
    return {
        "baseline": changes.baseline,
        "regressions": len(changes.regressions),
        "findings": [asdict(change) for change in changes.findings],
        "inputs": [asdict(change) for change in changes.inputs],
        "remarks": list(changes.remarks),
    }


def checksum_of(changes: Mapping[str, Any]) -> str:
    """The changes cannot be recomputed without their baseline, so `verify` holds them to this."""
    return text_hash(json.dumps({key: change for key, change in changes.items() if key != "checksum"}, sort_keys=True))


def _changes(changes: Changes) -> dict[str, Any]:
    document = changes_document(changes)
    return document | {"checksum": checksum_of(document)}


def case_document(result: CaseResult) -> dict[str, Any]:
    """One case of the JSON report, as plain data."""
    return _case(result).whole()


def _case(result: CaseResult) -> Streamed:
    # Hashing a long table and summing up its columns both let go of the interpreter, so they overlap.
    with ThreadPoolExecutor(1) as background:
        hashes = background.submit(hashes_of, result)
        long_columns = {node: _value(node) for node in result.values if _is_long(node.value)}
    document = {
        "name": result.name,
        "verdict": result.verdict,
        "scope": scope_of([result])._asdict(),
        "basis": [_standard(pack) for pack in result.case.basis],
        "findings": (_finding(finding, result) for finding in result.findings),
        **_item_tables(result),
        "values": (long_columns.get(node) or _value(node) for node in result.values),
        "case_names": _case_names(result.documents.load_cases),
        "missing_inputs": [missing_fields(missing) for missing in result.missing],
        "assumptions": [{"says": says, "items": list(items)} for says, items in result.assumptions.items()],
        "uncovered": [clause._asdict() for clause in result.uncovered],
        "checklist": [row_document(row) for row in result.checklist],
        "evidence": [_evidence(state, result.case) for state in result.evidence],
        "waivers": [_waiver(state) for state in result.waivers],
        "confirmations": [_confirmation(state) for state in result.confirmations],
        "overrides": [_override(override) for override in result.case.overrides],
        "renames": [rename._asdict() for rename in result.case.renames],
        "accepted_changes": [change._asdict() for change in result.case.accepted_changes],
        "own_rules": own_rules_of(result),
        "hashes": asdict(hashes.result()),
        "inputs": recorded_inputs(result),
        "trace": Streamed(trace_of(result)),
    }
    return Streamed(document)


def _case_names(load_cases: LoadCases) -> list[dict[str, str]]:
    return [{"id": load_cases.id_of(key), "key": key, "words": load_cases.words_of(key)} for key in load_cases.numbers]


def _standard(pack: Pack) -> dict[str, Any]:
    index = {key: getattr(pack.checklist_index, key) for key in ("complete", "source", "note")}
    return {"standard": pack.standard, "edition": pack.edition, "index": index}


def _finding(finding: Finding, result: CaseResult) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "standard": finding.standard,
        "edition": finding.edition,
        "clause": finding.clause,
        "title": finding.title,
        "item": finding.item,
        "status": finding.status,
        "margin": finding.margin,
        "governing": finding.governing,
        "governing_name": governing_name(finding, result),
        "reason": finding.reason,
        **_comparison(finding.comparison),
        "rows": finding.row_count,
        "failing_rows": finding.failing_rows,
        "worst_rows": [{"row": row, "margin": margin} for row, margin in finding.worst_rows],
        "means": finding.definition.means,
        "advice": finding.advice,
        "source": finding.source,
        "confirmed": finding.confirmed,
        "calculated": finding.calculated,
        "incomplete": finding.incomplete,
        "evidence": list(finding.evidence),
        "fingerprint": result.rule_fingerprints.get(finding.rule),
        "reads": keys_read(finding.conditions),
        "reasons": [
            {"kind": reason.kind, "subject": reason.subject, "text": worded(reason.words)} for reason in finding.reasons
        ],
        "conditions": [_outcome(outcome) for outcome in finding.outcomes],
        "carried_by": [{**carriage._asdict(), "carriers": list(carriage.carriers)} for carriage in finding.carriages],
    }


def _outcome(outcome: Outcome) -> dict[str, Any]:
    return {
        "name": outcome.condition,
        "says": worded(outcome.says) or None,
        "check": outcome.check,
        "status": outcome.status,
        "margin": outcome.margin,
        "governing": outcome.governing,
        **_comparison(outcome.comparison),
        "rows": outcome.row_count,
        "rows_not_applicable": outcome.rows_not_applicable,
        "failing_rows": outcome.failing_count,
        "failures": [row._asdict() for row in outcome.failing_rows],
        "reads": sorted({key_of(node) for node in outcome.reads}),
    }


def _comparison(comparison: Comparison | None) -> dict[str, Any]:
    if comparison is None:
        return dict.fromkeys(Comparison._fields)
    return comparison._replace(unit=_si_unit_of(comparison.unit))._asdict()


def _item_tables(result: CaseResult) -> dict[str, Any]:
    def row(line: ItemLine) -> dict[str, Any]:
        lowest = {key: line.lowest and getattr(line.lowest, key) for key in ("margin", "rule", "governing")}
        return _texts(line, "item", "type", "elements", "verdict") | lowest

    summaries = item_summaries(result)
    tables = [
        {"name": table.name, "rows": list(map(row, lines)), "notes": list(table.notes)} for table, lines in summaries
    ]
    return {"item_tables": tables} if tables else {}


def _evidence(state: EvidenceState, case: Case) -> dict[str, Any]:
    evidence = state.evidence
    return _texts(evidence, "id", "type", "title", "reference", "revision", "date", "outcome") | {
        "file": evidence.file and name_in(case, evidence.file),
        "hash": state.file_hash,
        "shows": [asdict(claim) for claim in evidence.shows],
        "paragraphs": [cited._asdict() for cited in evidence.paragraphs],
        "rests_on": list(evidence.rests_on),
        "rests_on_nothing": evidence.rests_on_nothing or None,
        "state": state.state,
        "changes": list(state.changes),
    }


def _waiver(state: WaiverState) -> dict[str, Any]:
    texts = _texts(state.waiver, "rule", "item", "reason", "approver", "expires")
    covers = {"conditions": list(state.waiver.conditions), "rows": list(state.waiver.rows)}
    return texts | {"worst_margin": state.waiver.worst_margin, "covers": covers, "state": state.state}


def _confirmation(state: ConfirmationState) -> dict[str, Any]:
    return _texts(state.confirmation, "rule", "by", "date", "copy") | {"state": state.state}


def _override(override: Override) -> dict[str, Any]:
    return {
        "standard": override.standard,
        "parameter": override.published.name,
        "published": override.published.text,
        "value": override.replacement.text,
        "reason": override.reason,
    }


def _texts(record: object, *names: str) -> dict[str, Any]:
    return {name: str(getattr(record, name)) for name in names}


def _value(node: Node) -> dict[str, Any]:
    value, unit = node.value, _si_unit_of(node.type.unit) if isinstance(node.type, Quantity) else ""
    entry: dict[str, Any] = {
        "item": node.item,
        "standard": node.standard,
        "name": node.name,
        "value": None,
        "unit": unit,
    }
    if isinstance(value, float):
        entry["value"] = None if math.isnan(value) else float(value)
    elif not isinstance(value, Column):
        entry["value"] = value.label if isinstance(value, Record) else _cell(value)
    elif _is_long(value):
        entry["value"] = value.summary._asdict()
    else:
        entry["value"], entry["rows"] = _cells(value), list(value.rows)
    entry["origin"] = node.origin
    return entry


def _is_long(value: Value) -> bool:
    return isinstance(value, Column) and len(value) > MAX_LISTED_ROWS


@cache
def _si_unit_of(unit: str) -> str:
    return si_unit(parse_unit(unit).dimension)


def _cells(column: Column) -> list[Any]:
    cells: list[Any] = column.values.tolist()
    return list(map(_cell, cells)) if column.is_numeric and math.isnan(sum(cells)) else cells


def _cell(cell: Any) -> Any:
    plain = cell.item() if isinstance(cell, np.generic) else cell
    return None if isinstance(plain, float) and math.isnan(plain) else plain
