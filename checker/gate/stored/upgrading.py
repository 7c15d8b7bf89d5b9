"""Turns one case of a JSON report into a `Side`. All that differs between the releases' reports is settled here."""

from collections.abc import Callable, Collection, Mapping, Set
from dataclasses import fields
from typing import Any, TypeVar

from checker.gate.stored.model import (
    FAILING,
    Condition,
    Measured,
    Side,
    StatedReason,
    StoredConfirmation,
    StoredEvidence,
    StoredFinding,
    StoredOverride,
    StoredParagraph,
    StoredStandard,
    StoredWaiver,
    Trace,
)
from checker.gate.stored.opening import Document
from checker.model.cases import AcceptedChange, Rename
from checker.model.entries import Citation
from checker.model.findings import RowMargin, Status
from checker.model.result import CaseResult
from checker.reports.json.report import case_document

_Entry = TypeVar("_Entry")

# A key that is neither read here nor listed as harmless lands in `other`, where any change to it blocks.
_SECTIONS_READ = (
    "name", "findings", "basis", "checklist", "evidence", "waivers", "confirmations", "overrides", "renames",
    "accepted_changes", "item_tables", "own_rules", "hashes", "inputs", "trace", "values",
)  # fmt: skip
# These only restate the findings and the design's inputs.
_HARMLESS_SECTIONS = ("verdict", "scope", "missing_inputs", "assumptions", "uncovered", "case_names")
# These are words for the reader, or follow from the keys that are compared.
_HARMLESS_IN_PARAGRAPH = (
    "subpart", "statement", "verified_by", "verified_on", "note", "means", "findings", "documents", "accepted",
    "remaining",
)  # fmt: skip
# What evidence `shows` is compared in its seal, and in the findings that it backs.
_HARMLESS_IN_EVIDENCE = ("title", "file", "changes", "shows")


def fresh_side(result: CaseResult) -> Side:
    """The side for a case that was just checked."""
    return side_of(case_document(result), result)


def side_of(case: Document, result: CaseResult | None = None) -> Side:
    """The side for one case of a report that fits the schema."""
    inputs, hashes, values = case.get("inputs", {}), case.get("hashes", {}), case.get("values", ())
    origins: dict[str, set[str]] = {}
    for value in values:
        origins.setdefault(f"{value['item']}.{value['name'].partition('.')[0]}", set()).add(value["origin"])
    evidence = _section(case, "evidence", _evidence)
    citations = {entry.id: entry.paragraphs for entry in evidence or ()}
    paragraphs = _section(case, "checklist", lambda entry: _paragraph(entry, citations))
    confirmations = [_record(StoredConfirmation, entry) for entry in case.get("confirmations", ())]
    return Side(
        name=case["name"],
        findings={finding.key: finding for finding in map(_finding, case["findings"])},
        path=inputs.get("path"),
        files=[file["path"] for file in inputs.get("files", ())],
        lock_text=inputs.get("lock"),
        basis={entry["standard"]: _standard(entry) for entry in case.get("basis", ())},
        paragraphs=None if paragraphs is None else {Citation(row.standard, row.clause): row for row in paragraphs},
        evidence=None if evidence is None else {entry.id: entry for entry in evidence},
        waivers=_section(case, "waivers", _waiver),
        confirmations={confirmation.rule: confirmation for confirmation in confirmations},
        overrides=_section(case, "overrides", lambda entry: _record(StoredOverride, entry)),
        renames=[Rename(**_among(entry, Rename._fields)) for entry in case.get("renames", ())],
        accepted_changes=[
            AcceptedChange(**_among(entry, AcceptedChange._fields)) for entry in case.get("accepted_changes", ())
        ],
        unchecked_notes={table["name"]: table["notes"] for table in case.get("item_tables", ())},
        own_rules=case.get("own_rules"),
        rule_hashes=hashes.get("rules", {}),
        function_hashes=hashes.get("functions", {}),
        trace=Trace(**_among(case["trace"], Trace._fields)) if "trace" in case else None,
        origins=origins,
        columns={"{standard}/{item}.{name}".format_map(value): value["rows"] for value in values if "rows" in value},
        other=_besides(case, _SECTIONS_READ + _HARMLESS_SECTIONS),
        document=case,
        result=result,
    )


def _section(case: Document, name: str, read: Callable[[Document], _Entry]) -> list[_Entry] | None:
    return list(map(read, case[name])) if name in case else None


def _among(entry: Mapping[str, Any], keys: Collection[str]) -> Document:
    return {key: part for key, part in entry.items() if key in keys}


def _besides(entry: Mapping[str, Any], keys: Collection[str]) -> Document:
    return {key: part for key, part in entry.items() if key not in keys and part}


def _names_of(model: Any) -> set[str]:
    return {member.name for member in fields(model)}


def _record(model: type[_Entry], entry: Document, harmless: Collection[str] = (), **upgraded: Any) -> _Entry:
    known = _names_of(model) - {"other"}
    return model(**(_among(entry, known) | upgraded | {"other": _besides(entry, {*known, *harmless})}))


def _finding(entry: Document) -> StoredFinding:
    reasons = _section(entry, "reasons", lambda reason: StatedReason(**_among(reason, StatedReason._fields)))
    conditions = _section(entry, "conditions", _condition)
    upgraded: Document = {
        "reasons": reasons,
        "conditions": _worst_condition(entry) if conditions is None else conditions,
    }
    return StoredFinding(**(_among(entry, _names_of(StoredFinding)) | upgraded))


def _condition(entry: Document) -> Condition:
    return Condition(**_among(entry, _names_of(Condition) - {"failures"}), failures=_row_margins(entry["failures"]))


def _worst_condition(finding: Document) -> list[Condition]:
    """The first release recorded only the figures of the condition that governs."""
    if finding["status"] not in FAILING and finding.get("calculated") != Status.FAIL:
        return []
    count = finding.get("failing_rows", 0)
    figures: Document = _among(finding, _names_of(Measured)) | {"status": Status.FAIL, "failing_rows": count}
    return [Condition(**figures, failures=_row_margins(finding.get("worst_rows", [])[:count]))]


def _row_margins(rows: list[Document]) -> list[RowMargin]:
    return [RowMargin(row["row"], row["margin"]) for row in rows]


def _standard(entry: Document) -> StoredStandard:
    return _record(StoredStandard, entry, ["index"], is_complete=entry.get("index", {}).get("complete"))


def _paragraph(entry: Document, citations: Mapping[str, Set[Citation]]) -> StoredParagraph:
    return _record(
        StoredParagraph,
        entry,
        _HARMLESS_IN_PARAGRAPH,
        rules={finding["rule"] for finding in entry["findings"]},
        document_states={document["id"]: document["state"] for document in entry["documents"]},
        required_means=_required_means(entry, citations),
        **{key: entry.get(key) or "" for key in ("not_applicable", "adds", "replaces")},
    )


def _required_means(row: Document, citations: Mapping[str, Set[Citation]]) -> list[str] | None:
    """The second release listed only the means that were used, once rules or equivalent safety showed a paragraph."""
    if "required_means" in row:
        return list(row["required_means"])
    cited = {citation for document in row["documents"] for citation in citations.get(document["id"], ())}
    has_own_document = any(clause.partition("(")[0] == row["clause"] for _, clause in cited)
    return list(row["means"]) if has_own_document or row["status"] != "shown" else None


def _evidence(entry: Document) -> StoredEvidence:
    return _record(
        StoredEvidence,
        entry,
        _HARMLESS_IN_EVIDENCE,
        paragraphs={Citation(cited["standard"], cited["clause"]) for cited in entry.get("paragraphs", ())},
        **{key: entry.get(key) or "" for key in ("hash", "rests_on_nothing")},
    )


def _waiver(entry: Document) -> StoredWaiver:
    covers, margin = entry.get("covers", {}), entry["worst_margin"]
    return _record(
        StoredWaiver,
        entry,
        ["covers"],
        worst_margin="none" if margin is None else margin,
        conditions=covers.get("conditions", []),
        rows=covers.get("rows", []),
    )
