"""A plan as pending entries of evidence to paste into a case, and as JSON."""

import datetime
from typing import Any

import yaml

from checker.model.findings import Finding
from checker.planning.plan import NeededDocument, Plan
from checker.reports.shared.missing_inputs import missing_fields

_HEADER = """\
# The documents that are still needed. Paste them into the case, or name this file under `include`.
# When one is issued, give its reference, revision, date and outcome, and run `showcomply seal --only NAME`.
"""


def pending_entries(plan: Plan, today: datetime.date) -> str:
    """YAML with a pending entry for each document of the plan. None of them counts until it is filled in and sealed."""
    evidence = {document.id: _entry(document, today) for document in plan.documents}
    dumped = yaml.safe_dump(
        {"evidence": evidence}, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120
    )
    return _HEADER + dumped


def _entry(document: NeededDocument, today: datetime.date) -> dict[str, Any]:
    shows = [{"rule": finding.rule, "item": finding.item} for finding in document.findings]
    shows += [cited._asdict() for cited in document.citations]
    identity = {"reference": "TBD", "revision": "TBD", "date": today.year, "outcome": "pending"}
    return {"type": document.type, "title": document.title, **identity, "shows": shows}


def plan_document(plan: Plan) -> dict[str, Any]:
    """The plan of one case, for JSON."""
    return {
        "name": plan.case.name,
        "missing_inputs": [missing_fields(missing) for missing in plan.case.missing],
        "design": [
            {"status": status, "reason": reason, "findings": list(map(_named, findings))}
            for status, reason, findings in plan.obstacles
        ],
        "evidence": [
            *({"id": state.evidence.id, "state": state.state, "changes": state.changes} for state in plan.unfinished),
            *({"id": name, "state": "planned", "changes": []} for name in plan.unlisted),
        ],
        "documents": [
            {
                "id": document.id,
                "title": document.title,
                "type": document.type,
                "paragraphs": [cited._asdict() for cited in document.citations],
                "findings": list(map(_named, document.findings)),
                "waiting_findings": list(map(_named, document.waiting)),
                "waiting_paragraphs": [
                    {"standard": row.standard, "clause": row.clause} for row in document.rows_of_findings
                ],
            }
            for document in plan.documents
        ],
    }


def _named(finding: Finding) -> dict[str, str]:
    return {"rule": finding.rule, "item": finding.item}
