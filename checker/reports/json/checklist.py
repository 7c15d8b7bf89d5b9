"""The checklist's rows in the JSON report."""

from typing import Any

from checker.model.checklist import Row

_ENTRY_TEXTS = ("statement", "verified_by", "verified_on", "not_applicable", "note", "adds", "replaces")


def row_document(row: Row) -> dict[str, Any]:
    """One paragraph of the checklist, as the JSON report has it."""
    documents = [
        (document.evidence.id, document.evidence.reference, document.evidence.revision, document.state)
        for document in row.documents
    ]
    planned = [(name, None, None, "planned") for name in row.entry.planned]
    return {
        "standard": row.standard,
        "clause": row.clause,
        "title": row.title,
        "subpart": row.paragraph.subpart,
        "means": list(row.means),
        "required_means": list(row.required_means),
        "status": row.status,
        "remaining": row.remaining and {key: list(names) for key, names in row.remaining._asdict().items()},
        "reason": row.reason,
        "findings": [
            {"rule": finding.rule, "item": finding.item, "status": finding.status} for finding in row.findings
        ],
        "documents": [
            dict(zip(("id", "reference", "revision", "state"), document, strict=True))
            for document in documents + planned
        ],
        "accepted": [{"standard": other.standard, "clause": other.clause} for other in row.accepted],
        **{key: getattr(row.entry, key) or None for key in _ENTRY_TEXTS},
    }
