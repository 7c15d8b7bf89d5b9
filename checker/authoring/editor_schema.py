"""The JSON Schema of a case with every kind's fields, for completion and checking in editors."""

from checker.model.field_text import accepted
from checker.model.kinds import Field, Kind
from checker.model.types import Words, unit_of
from checker.model.units import NUMBER
from checker.reading.schemas import ANYTHING, CASE, COMBINED_LOADS, CONTENT, TEXT, Schema, keys, list_of, mapping_of
from checker.reading.tables.source import file_keys

DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_EVIDENCE = {"from": TEXT, "source": TEXT}


def case_schema(kinds: list[Kind]) -> Schema:
    """The JSON Schema of a case with these kinds, for an editor."""
    item = {
        "type": "object",
        "properties": {"kind": {"enum": [kind.name for kind in kinds]}},
        "required": ["kind"],
        "allOf": [{"if": {"properties": {"kind": {"const": kind.name}}}, "then": _item(kind)} for kind in kinds],
    }
    properties = CASE["properties"] | {"items": mapping_of(item) | {"minProperties": 1}}
    has_items = {"anyOf": [{"required": ["items"]}, {"required": ["item_tables"]}]}
    shared = {"$defs": CASE.get("$defs", {}) | _shared_forms()}
    return DIALECT | {"title": "showcomply case"} | CASE | {"properties": properties} | has_items | shared


def _shared_forms() -> dict[str, Schema]:
    """What every input may be given as. Written out for each, these would make the schema ten times as long."""
    from_file = keys({"file": TEXT}, {key: ANYTHING for key in file_keys() if key != "file"} | _EVIDENCE)
    return {
        "link": keys({"equals": TEXT}, _EVIDENCE),
        "from_file": from_file,
        "combined": COMBINED_LOADS | {"properties": from_file["properties"] | COMBINED_LOADS["properties"]},
        "supplied": {"type": "object", "required": ["from"]},
    }


def _shared(form: str) -> Schema:
    return {"$ref": f"#/$defs/{form}"}


def _item(kind: Kind) -> Schema:
    inputs = {name: _described(field, {"anyOf": _forms(field)}) for name, field in kind.inputs.items()}
    supplied = {name: _shared("supplied") for name in kind.derived}
    return keys({"kind": TEXT}, {"description": TEXT, **CONTENT, **inputs, **supplied}) | {
        "description": kind.description
    }


def _described(field: Field, schema: Schema) -> Schema:
    return {"description": f"{field.description}: {accepted(field)}"} | schema


def _forms(field: Field) -> list[Schema]:
    plain, from_file, combined = _plain(field), _shared("from_file"), _shared("combined")
    forms = [plain, keys({"value": {"anyOf": [plain, {"type": "object"}]}}, _EVIDENCE), _shared("link")]
    match field.form:
        case "record":
            return [*forms, keys({}, _EVIDENCE | _members(field) | {"like": TEXT})]
        case "table":
            return [*forms, from_file, combined]
        case "file" | "item" | "items":
            return forms
    return [*forms, from_file, combined, keys({"cases": mapping_of(plain)}, _EVIDENCE)]


def _plain(field: Field) -> Schema:
    match field.form:
        case "quantity" if unit_of(field.type) not in ("", "%"):
            unknown = r"|^(\?|unknown)$" if field.may_be_unknown else ""
            return {"type": "string", "pattern": rf"^{NUMBER}\s*(1/|[^\s\d.,]){unknown}"}
        case "quantity" | "integer":
            return {"type": ["number", "string"]}
        case "flag":
            return {"enum": [True, False, "yes", "no"]}
        case "choice" if isinstance(field.type, Words):
            options = list(field.type.options or ())
            return {"enum": options + [int(option) for option in options if option.isdecimal()]}
        case "record" if field.catalogue:
            entry = TEXT | {"examples": list(field.catalogue.entries)}
            return {"anyOf": [entry, keys({}, _members(field) | {"like": entry})]}
        case "record":
            return keys({}, _members(field))
        case "table":
            return {"anyOf": [TEXT, list_of(keys({}, _members(field)))]}
        case "items":
            return {"anyOf": [TEXT, list_of(TEXT)]}
    return TEXT


def _members(field: Field) -> Schema:
    return {name: _described(member, _plain(member)) for name, member in field.members.items()}
