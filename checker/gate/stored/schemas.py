"""JSON Schemas for what a report must hold to be compared, and to be verified. Other keys may stand beside these."""

import sys

from checker.model.findings import Status
from checker.reading.schemas import Schema, list_of

_TEXT: Schema = {"type": "string"}
_TEXT_OR_NULL: Schema = {"type": ["string", "null"]}
_NUMBER_OR_NULL: Schema = {"type": ["number", "null"], "minimum": -sys.float_info.max, "maximum": sys.float_info.max}
_COUNT: Schema = {"type": "integer", "minimum": 0, "maximum": sys.maxsize}
_FLAG: Schema = {"type": "boolean"}
_STATUS: Schema = {"enum": list(Status)}
_TEXTS = list_of(_TEXT)


def _object(required: Schema, optional: Schema | None = None) -> Schema:
    return {"type": "object", "properties": required | (optional or {}), "required": list(required)}


def _by_name(member: Schema) -> Schema:
    return {"type": "object", "additionalProperties": member}


def _each(schema: Schema, names: str) -> Schema:
    return dict.fromkeys(names.split(), schema)


_ROWS = list_of(_object({"row": _TEXT, "margin": _NUMBER_OR_NULL}))
_CONDITION = _object(
    _each(_TEXT, "name check")
    | _each(_NUMBER_OR_NULL, "margin actual limit")
    | _each(_TEXT_OR_NULL, "says relation unit")
    | _each(_COUNT, "rows rows_not_applicable failing_rows")
    | {"status": _STATUS, "failures": _ROWS, "reads": _TEXTS}
)
_FINDING = _object(
    _each(_TEXT, "rule standard item") | {"status": _STATUS, "margin": _NUMBER_OR_NULL},
    _each(_NUMBER_OR_NULL, "actual limit")
    | _each(_TEXT_OR_NULL, "reason fingerprint calculated relation unit")
    | _each(_FLAG, "advice incomplete")
    | _each(_TEXTS, "evidence reads")
    | _each(_COUNT, "rows failing_rows")
    | {"title": _TEXT, "worst_rows": _ROWS, "conditions": list_of(_CONDITION)}
    | {"reasons": list_of(_object(_each(_TEXT, "kind text") | {"subject": _TEXT_OR_NULL}))},
)
_PARAGRAPH = _object(
    _each(_TEXT, "standard clause title status reason")
    | {"means": _TEXTS, "findings": list_of(_object({"rule": _TEXT}))}
    | {"documents": list_of(_object(_each(_TEXT, "id state")))},
    _each(_TEXT_OR_NULL, "not_applicable adds replaces") | {"required_means": _TEXTS},
)
_EVIDENCE = _object(
    _each(_TEXT, "id type state reference revision date outcome") | {"hash": _TEXT_OR_NULL, "rests_on": _TEXTS},
    {"paragraphs": list_of(_object(_each(_TEXT, "standard clause"))), "rests_on_nothing": _TEXT_OR_NULL},
)
_WAIVER = _object(
    _each(_TEXT, "rule item state expires reason approver") | {"worst_margin": _NUMBER_OR_NULL},
    {"covers": _object(_each(_TEXTS, "conditions rows"))},
)
_HASHES = _object(_each(_by_name(_TEXT), "rules functions"))
_CASE = _object(
    {"name": _TEXT, "findings": list_of(_FINDING)},
    {
        "checklist": list_of(_PARAGRAPH),
        "basis": list_of(_object(_each(_TEXT, "standard edition"), {"index": _object({"complete": _FLAG})})),
        "values": list_of(_object(_each(_TEXT, "item standard name origin"), {"rows": {"type": "array"}})),
        "item_tables": list_of(_object({"name": _TEXT, "notes": _TEXTS})),
        "evidence": list_of(_EVIDENCE),
        "waivers": list_of(_WAIVER),
        "confirmations": list_of(_object(_each(_TEXT, "rule by date copy state"))),
        "overrides": list_of(_object(_each(_TEXT, "standard parameter published value reason"))),
        "renames": list_of(_object(_each(_TEXT, "what name was"))),
        "accepted_changes": list_of(_object(_each(_TEXT, "reason approver") | {"subject": _by_name(_TEXT)})),
        "own_rules": _by_name(_by_name(_by_name(_TEXT))),
        "hashes": _HASHES,
        "inputs": _object({"path": _TEXT, "files": list_of(_object({"path": _TEXT}))}, {"lock": _TEXT_OR_NULL}),
        "trace": _object(_each(_by_name(_TEXT), "items given from_rules") | {"reads": _by_name(_TEXTS)}),
    },
)
COMPARABLE = _object({"cases": list_of(_CASE)})

_FILE = _object(_each(_TEXT, "path hash") | {"text": _TEXT_OR_NULL})
_INPUTS = _object(_each(_TEXT, "path text") | {"settings": _TEXTS, "lock": _TEXT_OR_NULL, "files": list_of(_FILE)})
VERIFIABLE = _object(
    {
        "tool": _object({"version": _TEXT}),
        "options": _object(_each(_TEXT_OR_NULL, "date require_source") | {"min_margin": _NUMBER_OR_NULL}),
        "cases": list_of(_object({"inputs": _INPUTS, "hashes": _HASHES})),
    },
    {"changes": {"type": "object"}},
)
