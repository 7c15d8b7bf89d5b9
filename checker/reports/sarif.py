"""SARIF 2.1.0: a result for each finding that is not met, at its item's line in the case.

Findings that pass are left out, because code scanning shows every result as an alert.
"""

from pathlib import Path
from typing import Any, TypeAlias
from urllib.parse import quote

from checker.model.changes import FindingChange
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, Result
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.json.writing import json_bytes
from checker.reports.shared.change_labels import detail
from checker.reports.shared.ci_messages import figures_of, labels_of, location_of, notes_of, path_of
from checker.reports.shared.labels import status_word
from checker.reports.shared.printable import printable
from checker.reports.shared.scope import scope_of
from checker.system.files import text_hash

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_LEVELS = {"fail": "error", "error": "error", "open": "warning", "waived": "note", "advice": "note"}
_Key: TypeAlias = tuple[str, str, str]
_DISAPPEARED = "DISAPPEARED"
_EASED = "CHECK-MADE-EASIER"
_GATE_RULES = {_DISAPPEARED: "What the baseline checked stays", _EASED: "No check is made easier than in the baseline"}
_SHOWN = (Status.FAIL, Status.ERROR, Status.OPEN)
_LONGEST_DESCRIPTION = 1024  # GitHub's limit


def render(result: Result, options: ReportOptions) -> bytes:
    """The findings as SARIF."""
    rules = {finding.rule: _rule(finding) for finding in result.findings}
    changes = options.changes
    before = (
        {(finding.case, finding.rule, finding.item): finding.old_status for finding in changes.findings}
        if changes
        else None
    )
    results = [
        _result(finding, case, label, options.units) | _baseline_state(before, (case.name, finding.rule, finding.item))
        for case, label in labels_of(result).items()
        for finding in case.findings
        if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)
    ]
    # What blocks and is no failure has no result yet, or only one that is suppressed.
    for change in (change for change in (changes.regressions if changes else ()) if change.new_status not in _SHOWN):
        rule = _DISAPPEARED if change.new_status is None and (change.rule or change.item) else _EASED
        rules[rule] = _descriptor(rule, _GATE_RULES[rule], "Undo the change, or list it under accepted_changes.")
        results.append(_regression(rule, change, result))
    notes = [f"{case.name}: {note}" for case in result.cases for note in notes_of(case)]
    run = {
        "tool": {
            "driver": {
                "name": "showcomply",
                "version": VERSION,
                "semanticVersion": VERSION,
                "rules": list(rules.values()),
            }
        },
        "invocations": [
            {
                "executionSuccessful": True,
                "toolExecutionNotifications": [{"level": "note", "message": _message(note)} for note in notes],
            }
        ],
        "results": results,
        "properties": {"verdict": result.verdict, "scope": str(scope_of(result.cases))},
    }
    return json_bytes({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _rule(finding: Finding) -> dict[str, Any]:
    rule = finding.definition
    clause = f"{finding.standard} {finding.edition}, clause {finding.clause}." if finding.clause else ""
    mend = (
        f"Run `showcomply explain CASE {rule.id}` for the working." if finding.clause else "The message gives the mend."
    )
    properties = {"standard": finding.standard, "edition": finding.edition, "clause": finding.clause}
    return _descriptor(rule.id, rule.title, mend, clause, *(rule.note or "").split()) | {"properties": properties}


def _descriptor(rule: str, title: str, mend: str, *more: str) -> dict[str, Any]:
    """GitHub requires both descriptions and the help."""
    description = " ".join(filter(None, [f"{title}.", *more]))
    return {
        "id": rule,
        "shortDescription": _message(title, _LONGEST_DESCRIPTION),
        "fullDescription": _message(description, _LONGEST_DESCRIPTION),
        "help": _message(f"{description} {mend}"),
    }


def _result(finding: Finding, case: CaseResult, label: str, units: str) -> dict[str, Any]:
    word = status_word(finding)
    subject = f"{word} ({finding.item})" if finding.item else word
    entry = {
        "ruleId": finding.rule,
        "level": _LEVELS[word],
        "message": _message(f"{subject}: {finding.reason}. {figures_of(finding, case, units)}"),
        "locations": [_location(*location_of(finding, case))],
        "partialFingerprints": _fingerprints(label, finding.rule, finding.item or finding.standard),
        "properties": {
            "case": case.name,
            "item": finding.item,
            "status": finding.status,
            "margin": finding.margin,
            "failing": list(dict.fromkeys(failure.condition for failure in finding.failures)),
        },
    }
    if finding.status == Status.WAIVED:
        justifications = dict.fromkeys(printable(waiver.reason) for waiver in finding.waivers)
        entry["suppressions"] = [
            {"kind": "external", "justification": justification} for justification in justifications
        ]
    return entry


def _baseline_state(before: dict[_Key, str | None] | None, key: _Key) -> dict[str, str]:
    """`before` has the old status of each finding that changed, and is None without a baseline."""
    if before is None:
        return {}
    if key not in before:
        return {"baselineState": "unchanged"}
    return {"baselineState": "new" if before[key] in (None, Status.PASS, Status.NOT_APPLICABLE) else "updated"}


def _regression(rule: str, change: FindingChange, result: Result) -> dict[str, Any]:
    case = next((case for case in result.cases if case.name == change.case), result.cases[0])
    text = f"{change.regression}: {', '.join(filter(None, [change.case, change.rule, change.item]))}"
    return {
        "ruleId": rule,
        "level": "error",
        "message": _message(". ".join(filter(None, [text, detail(change)]))),
        "locations": [_location(path_of(case), 1)],
        "partialFingerprints": _fingerprints(rule, change.standard, text),
        "baselineState": "new",
    }


def _fingerprints(*identity: str) -> dict[str, str]:
    """GitHub reads only the second, and would otherwise take the findings on one line for one alert."""
    digest = text_hash("\n".join(identity))
    return {"finding/v1": digest, "primaryLocationLineHash": f"{digest[-16:]}:1"}


def _location(path: Path, line: int) -> dict[str, Any]:
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    region = {"startLine": line, "startColumn": 1, "endLine": line + 1, "endColumn": 1}
    return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}


def _message(text: str, longest: int | None = None) -> dict[str, str]:
    """Even in plain text, SARIF takes braces for a placeholder and [a](b) for a link."""
    cut = text if longest is None else text[: longest - text.count("{") - text.count("}") - text.count("](")]
    return {"text": printable(cut).replace("{", "{{").replace("}", "}}").replace("](", "] (")}
