"""JSON Schemas for the structure of cases, kinds, catalogues and packs."""

from typing import Any, TypeAlias, get_args

from checker.model.checklist import ADDITIONS
from checker.model.index import MEANS
from checker.model.kinds import OF_ANY_SERIES, PLOT_STYLES, Form
from checker.model.packs import EVIDENCE_FOR_MEANS, SOURCES

Schema: TypeAlias = dict[str, Any]

CASE_FORMAT = 1

# An editor types YAML scalars where this reader keeps their text, so both forms are allowed.
TEXT: Schema = {"type": ["string", "number", "boolean"], "minLength": 1}
FLAG: Schema = {"enum": ["true", "false", True, False]}
ANYTHING: Schema = {}
NAME: Schema = {
    "type": "string",
    "pattern": r"^[A-Za-z_][A-Za-z0-9_]*$",
    "description": "a name of letters, digits and underscores",
}
DATE: Schema = {"type": "string", "pattern": r"^\d{4}-\d{2}-\d{2}$", "description": "a date such as 2024-03-25"}
_LOOSE_DATE: Schema = {
    "type": ["string", "integer"],
    "pattern": r"^\d{4}(-\d{2}){0,2}$",
    "description": "a date such as 2024-03-25, 2024-03 or 2024",
}


def keys(required: Schema, optional: Schema | None = None) -> Schema:
    """The schema of a mapping with these keys and no others."""
    properties = required | (optional or {})
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def mapping_of(value: Schema, names: Schema = TEXT) -> Schema:
    """The schema of a mapping from names to such values."""
    return {"type": "object", "additionalProperties": value, "propertyNames": names}


def list_of(element: Schema) -> Schema:
    """The schema of a list of such elements."""
    return {"type": "array", "items": element}


def one_of(*words: str) -> Schema:
    """The schema of a choice among these words."""
    return {"enum": list(words)}


def text_or(mapping: Schema) -> Schema:
    """The schema of a plain text or such a mapping."""
    return {"if": {"type": "object"}, "then": mapping, "else": TEXT}


_MEANS = list_of(one_of(*MEANS))
_CLAIM = {
    "if": {"required": ["clause"]},
    "then": keys({"clause": TEXT}, {"standard": TEXT}),
    "else": keys({"rule": TEXT, "item": TEXT}),
}
CHECKLIST_ENTRY = keys(
    {"clause": TEXT},
    {
        **dict.fromkeys(("standard", "statement", "verified_by", "not_applicable", "note", "title", "replaces"), TEXT),
        "means": _MEANS | {"minItems": 1},
        "documents": list_of(TEXT),
        "verified_on": DATE,
        "adds": one_of(*ADDITIONS),
    },
)
EVIDENCE = keys(
    {
        "type": one_of("test", "inspection", "review", "drawing", "analysis"),
        "reference": TEXT,
        "revision": TEXT,
        "date": _LOOSE_DATE,
        "outcome": one_of("pass", "fail", "pending"),
    },
    {
        "title": TEXT,
        "file": TEXT,
        "shows": list_of(text_or(_CLAIM)),
        "rests_on": {"if": {"type": "object"}, "then": keys({"nothing": TEXT}), "else": list_of(TEXT)},
    },
)

_ITEMS = mapping_of({"type": "object", "properties": {"kind": TEXT}, "required": ["kind"]}) | {"minProperties": 1}

CONTENT = {"text": text_or(keys({"file": TEXT})), "figures": list_of(keys({"file": TEXT, "caption": TEXT}))}
_NUMBERS = ("number", "loads_number", "test_plan_number", "checklist_number")
TITLE_BLOCK = dict.fromkeys((*_NUMBERS, "revision", "organisation", "prepared", "checked", "approved"), TEXT) | {
    "date": DATE
}
_REVISION = keys({"revision": TEXT, "date": DATE, "change": TEXT}, {"by": TEXT})
_DOCUMENT = keys(
    {}, TITLE_BLOCK | CONTENT | {"logo": TEXT, "revisions": list_of(_REVISION), "references": list_of(TEXT)}
)

RENAMEABLE = ("case", "item", "evidence", "rule", "row")
CHANGE_SUBJECTS = ("case", "standard", "clause", "parameter", "rule", "item", "evidence", "value", "kind", "function")

CASE = keys(
    {
        "format": {"enum": [str(CASE_FORMAT), CASE_FORMAT]},
        "name": TEXT,
        "basis": list_of(TEXT) | {"minItems": 1},
    },
    {
        "items": _ITEMS,
        "item_tables": mapping_of(
            keys({"rows": ANYTHING, "types": _ITEMS}, {"shared": mapping_of(ANYTHING), "not_checked": list_of(TEXT)})
        )
        | {"minProperties": 1},
        "description": TEXT,
        "document": _DOCUMENT,
        "rules": list_of(TEXT),
        "include": list_of(TEXT),
        "constants": mapping_of(ANYTHING, NAME),
        "evidence": mapping_of(EVIDENCE),
        "checklist": keys({}, {"workbook": TEXT, "paragraphs": list_of(CHECKLIST_ENTRY)}),
        "waivers": list_of(
            keys(
                {"rule": TEXT, "item": TEXT, "reason": TEXT, "approver": TEXT, "expires": DATE},
                {"worst_margin": TEXT, **dict.fromkeys(("conditions", "rows"), list_of(TEXT) | {"minItems": 1})},
            )
        ),
        "confirmations": list_of(keys({"rule": TEXT, "by": TEXT, "date": DATE, "copy": TEXT})),
        "overrides": list_of(keys({"standard": TEXT, "parameter": TEXT, "value": ANYTHING, "reason": TEXT})),
        "renames": list_of(keys({"was": TEXT}, dict.fromkeys(RENAMEABLE, TEXT))),
        "accepted_changes": list_of(keys({"reason": TEXT, "approver": TEXT}, dict.fromkeys(CHANGE_SUBJECTS, TEXT))),
    },
)

_NAMES = list_of(TEXT) | {"minItems": 1}
_RESULT = {
    "type": "object",
    "properties": {"type": one_of("quasi-static", "random", "thermal"), "cases": mapping_of(TEXT)},
    "required": ["type"],
}
_COMBINATION = keys(
    {"name": TEXT}, {"sum": _NAMES, "random": _NAMES, "thermal": _NAMES, "sigma": TEXT, "join": one_of("add", "rss")}
)
_MILES = keys(dict.fromkeys(("of", "acceleration", "frequency", "amplification", "density"), TEXT))
COMBINED_LOADS = keys(
    {"results": list_of(_RESULT) | {"minItems": 1}, "combinations": list_of(_COMBINATION) | {"minItems": 1}},
    {"miles": mapping_of(_MILES), "not_used": list_of(TEXT)},
)

_DESCRIBED = {"description": TEXT, "symbol": TEXT}
_RANGE = dict.fromkeys(("min", "max", "above", "below"), TEXT)
_FIELDS = mapping_of({"$ref": "#/$defs/field"}, NAME)
_FORMULA: Schema = {"$ref": "#/$defs/formula"}
_ROW = keys({}, {"when": TEXT, "then": _FORMULA, "otherwise": _FORMULA})
_LIMIT = keys({"when": TEXT, "says": TEXT})
_FORMS = {
    "formula": TEXT,
    "cases": {"if": {"type": "object"}, "then": mapping_of(_FORMULA), "else": list_of(_ROW) | {"minItems": 1}},
    "stack": list_of({"$ref": "#/$defs/stacked"}) | {"minItems": 1},
    "by": TEXT,
    "call": TEXT,
    "with": mapping_of(_FORMULA, NAME),
    "open_if": {"if": {"type": "object"}, "then": _LIMIT, "else": list_of(_LIMIT)},
}
_USUAL = keys({}, {"min": TEXT, "max": TEXT, "of": _FORMULA, "called": TEXT})
_DOUBT = keys({"when": TEXT, "says": TEXT}, {"of": NAME, "type": EVIDENCE["properties"]["type"]})
_DOUBTS: Schema = {"if": {"type": "object"}, "then": _DOUBT, "else": list_of(_DOUBT)}
_FIELD = keys(
    {},
    {
        **_DESCRIBED,
        "type": one_of(*get_args(Form)),
        **_RANGE,
        **dict.fromkeys(("unit", "kind", "catalogue", "reader"), TEXT),
        **dict.fromkeys(("derive", "owner"), _FORMULA),
        "tolerance": TEXT,
        "usual": {"if": {"type": "object"}, "then": _USUAL, "else": list_of(_USUAL)},
        **dict.fromkeys(("options", "excludes", "key", "reader_options"), list_of(TEXT)),
        **dict.fromkeys(("optional", "may_be_unknown", "may_be_blank", "ordered", "peak_is_positive"), FLAG),
        **dict.fromkeys(("fields", "columns"), _FIELDS),
        **dict.fromkeys(("needs_evidence", "open_if"), _DOUBTS),
        **dict.fromkeys(("derive_from", "chosen_by", "taken_from", "also_from"), list_of(NAME)),
        "relief": one_of("lower", "higher"),
        "load_paths": keys({"loads": list_of(NAME), "reasons": NAME}),
        "joint_of": NAME,
        "component_of": NAME,
        "default": ANYTHING,
    },
)
_STACKED = text_or(keys({}, {"when": TEXT, **_FORMS}))
_RECURSIVE = {"$defs": {"field": _FIELD, "formula": text_or(keys({}, _FORMS)), "stacked": _STACKED}}
_DEFINITIONS = mapping_of(
    text_or(keys({}, {**_DESCRIBED, "unit": TEXT, **_FORMS, "fields": mapping_of(keys({}, _DESCRIBED), NAME)})), NAME
)
_AXIS = keys({"label": TEXT}, {"scale": one_of("linear", "log"), "unit": TEXT})
_COORDINATES = [*(name for needed, optional in PLOT_STYLES.values() for name in needed + optional), *OF_ANY_SERIES]
_SERIES = keys({"label": TEXT, "style": one_of(*PLOT_STYLES)}, dict.fromkeys(_COORDINATES, TEXT))

_INTERFACE = keys({"title": TEXT}, {"loads": list_of(TEXT), "or_loads": list_of(TEXT), "taken_by": NAME, "when": TEXT})
_COLUMN = keys({"title": TEXT, "value": TEXT}, {"unit": TEXT})
_SHEET_NAME = {"type": "string", "pattern": r"^\w[\w -]{0,27}$", "description": "a name of up to 28 letters and spaces"}

_LOAD_TABLES = list_of(text_or(keys({"table": TEXT, "when": TEXT})))
_PRINTED_LOADS = keys(
    {"table": TEXT}, {"when": TEXT, "title": TEXT, "says": TEXT, "without": list_of(TEXT), "extremes_only": FLAG}
)
_OF_A_LOAD_LINE = (
    "station", "level", "line", "x", "y", "z", "force_x", "force_y", "force_z", "moment_x", "moment_y", "moment_z",
)  # fmt: skip
_OF_A_TEST_PLAN = (
    "loads", "line", "leading_edge", "chord", "axis", "sweep", "mass", "mass_centre", "case", "clamps", "is_braced",
    "article", "leaves_out", "positive_on", "negative_on", "deflection", "measured",
)  # fmt: skip
_KIND_BODY = {
    "interfaces": mapping_of(_INTERFACE, NAME),
    "with_loads": mapping_of(mapping_of(_FORMULA, NAME)),
    "include": list_of(TEXT),
    "topic": TEXT,
    "inputs": _FIELDS,
    "constants": mapping_of(keys({"value": ANYTHING, "description": TEXT}, {"symbol": TEXT}), NAME),
    "from_standard": _FIELDS,
    "derived": _DEFINITIONS,
    "report": list_of(TEXT),
    "load_tables": _LOAD_TABLES,
    "load_report": list_of(text_or(_PRINTED_LOADS)),
    "case_words": mapping_of(TEXT),
    "load_line": keys({"case": _FORMULA, "axes": _FORMULA}, dict.fromkeys(_OF_A_LOAD_LINE, _FORMULA)),
    "test_plan": keys({}, dict.fromkeys(_OF_A_TEST_PLAN, _FORMULA)),
    "looked_up": list_of(TEXT),
    "tables": list_of(keys({"name": _SHEET_NAME, "title": TEXT}, {"margins": FLAG, "columns": list_of(_COLUMN)})),
    "carries_loads": FLAG,
    "assumptions": list_of(keys({"when": TEXT, "says": TEXT})),
    "plots": list_of(keys({"title": TEXT, "x": _AXIS, "y": _AXIS, "series": list_of(_SERIES)}, {"to_scale": FLAG})),
}
KIND_PART = keys({}, {"part": NAME, "needs": mapping_of(TEXT, NAME), **_KIND_BODY}) | _RECURSIVE
KIND = keys({"kind": NAME, "description": TEXT}, {"name_in_ids": TEXT, **_KIND_BODY}) | _RECURSIVE

CATALOGUE = keys({"source": TEXT, "fields": _FIELDS, "entries": mapping_of({"type": "object"})}) | _RECURSIVE

RULE_NEEDS = ("id", "clause", "title", "source", "applies_to", "means")
_EXAMPLES = list_of(
    {
        "type": "object",
        "properties": {
            "expect": one_of("pass", "fail", "open", "error", "not-applicable"),
            "gives": mapping_of(TEXT),
        },
        "required": ["expect"],
    }
)
_RULE = keys(
    {},
    {
        **dict.fromkeys((*RULE_NEEDS, "like", "when", "otherwise", "note"), TEXT),
        "require": text_or(mapping_of(keys({"check": _FORMULA, "says": TEXT}), NAME) | {"minProperties": 1}),
        "source": one_of(*SOURCES),
        "means": one_of("analysis", "measurement", "declaration", *EVIDENCE_FOR_MEANS),
        "advice": FLAG,
        "strength": FLAG,
        "mode": TEXT,
        "carried": keys({"loads": list_of(TEXT) | {"minItems": 1}}, {"where": TEXT}),
        "examples": _EXAMPLES,
    },
)
_PARAGRAPH = keys(
    {"title": TEXT},
    {"means": _MEANS, "reserved": FLAG, "remark": TEXT, "wording": TEXT}
    | dict.fromkeys(("parts", "accepted"), list_of(TEXT)),
)
_ACCEPTS = keys({"standard": TEXT}, {"within": list_of(TEXT)})
_INDEX = {
    "index": keys({}, {"complete": FLAG, "source": one_of(*SOURCES), "note": TEXT, "accepts": _ACCEPTS}),
    "subparts": mapping_of(TEXT),
    "groups": mapping_of(TEXT),
    "clauses": mapping_of(text_or(_PARAGRAPH)),
}
_COUNT = {"type": "string", "pattern": "^[0-9]{1,9}$"}
OWN_TEXT = keys({}, _INDEX | {"copy": TEXT, "pages": mapping_of(mapping_of(_COUNT, _COUNT))})
NUMBERING = keys({"numbering": mapping_of(TEXT | {"minLength": 0})})
CONFIRMED = keys(
    {},
    {
        "confirmations": list_of(keys({"rule": TEXT, "by": TEXT, "date": DATE, "copy": TEXT, "fingerprint": TEXT})),
        "overrides": list_of(keys({"standard": TEXT, "parameter": TEXT, "value": ANYTHING, "reason": TEXT})),
        "figures": mapping_of(TEXT),
    },
)
_NAMES = list_of(NAME) | {"minItems": 1}
_BY_PART = keys({"with_part": {"if": {"type": "array"}, "then": _NAMES, "else": NAME}, "first": NAME})
_PACK_BODY = {
    "include": list_of(TEXT),
    **_INDEX,
    "coverage": mapping_of(list_of(TEXT)),
    "applicability": mapping_of(keys({"applies_to": TEXT, "when": TEXT, "otherwise": TEXT, "clauses": list_of(TEXT)})),
    "topics": mapping_of(keys({"title": TEXT, "rests_on": list_of(TEXT) | {"minItems": 1}}, {"except": list_of(TEXT)})),
    "concerns": mapping_of(list_of(TEXT)),
    "whole_design": list_of(NAME),
    "cross_references": mapping_of(TEXT),
    "parameters": mapping_of(
        keys({"value": ANYTHING, "clause": TEXT, "source": one_of(*SOURCES)}, _DESCRIBED | _RANGE), NAME
    ),
    "kind_groups": mapping_of({"if": {"type": "object"}, "then": _BY_PART, "else": _NAMES}, NAME),
    "define": mapping_of(_DEFINITIONS, NAME),
    "templates": mapping_of(_RULE),
    "rules": list_of(_RULE),
    "examples": mapping_of(_EXAMPLES),
}
PACK_PART = keys({}, _PACK_BODY) | _RECURSIVE
PACK = _RECURSIVE | keys(
    {"standard": TEXT, "edition": TEXT},
    {"title": TEXT, "default_edition": FLAG, "supplementary": FLAG, "amends": list_of(TEXT), **_PACK_BODY},
)
