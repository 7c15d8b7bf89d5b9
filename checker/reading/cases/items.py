"""Reads a case's items against their kinds."""

from collections.abc import Mapping
from pathlib import Path

from checker.expressions.program import Program
from checker.model.cases import Given, Item
from checker.model.kinds import Field, Form, Kind
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.model.types import Flag, ItemType, Quantity, RecordType, Type, Words
from checker.model.values import ItemNames
from checker.reading.cases.content import read_content
from checker.reading.cases.values import read_given
from checker.reading.schemas import CONTENT
from checker.reading.yaml_files.tree import Map
from checker.reading.yaml_files.validation import check_keys


def read_item(name: str, written: Map, kind: Kind, folder: Path, program: Program, problems: Problems) -> Item:
    """The item with its inputs read by its kind. What is wrong goes to `problems`."""
    check_keys(written, ["kind", "description", *CONTENT, *kind.inputs, *kind.derived], problems)
    given: dict[str, Given] = {}
    for key, value in written.items():
        with problems.gathering():
            if key in kind.inputs:
                given[str(key)] = read_given(value, kind.inputs[key], folder)
            elif key in kind.derived:
                supplied = read_given(value, field_for(key, program.type_of(kind, None, key), value.at), folder)
                if supplied.evidence is None:
                    mend = "to supply it from elsewhere write {value: …, from: EVIDENCE}"
                    raise refusal(value.at, f"{key} is calculated, not an input; {mend}")
                given[str(key)] = supplied
    for key in [key for key in given if key in kind.inputs]:
        for other in set(kind.inputs[key].excludes) & given.keys():
            problems.add(given[key].location, f"{key} and {other} say the same thing in two ways; keep one")
    # A kind may have an input called `text` or `figures`, which then keeps that meaning.
    own = {key: value for key, value in written.items() if key not in kind.inputs and key not in kind.derived}
    content = read_content(own, written.at, folder, problems)
    return Item(name, kind, written.at, given, str(written.get("description", "")), content=content)


def field_for(name: str, value_type: Type, at: Location) -> Field:
    """A field through which a calculated value of this type can be given instead."""
    members: dict[str, Field] = {}
    if isinstance(value_type, RecordType):
        members = {name: field_for(name, part, at) for name, part in value_type.fields.items() if name != "rows"}
    forms: dict[type, Form] = {Flag: "flag", Words: "text", RecordType: "record", Quantity: "quantity"}
    return Field(str(name), forms.get(type(value_type), "quantity"), value_type, at, members=members)


def check_references(item: Item, kinds: Mapping[str, str], problems: Problems) -> None:
    """`kinds` has the kind of every item in the case."""
    for name, given in item.given.items():
        wanted = item.kind.inputs[name].type if name in item.kind.inputs else None
        if isinstance(wanted, ItemType) and isinstance(given.value, ItemNames):
            for other in given.value.names:
                if kinds.get(other) != wanted.kind:
                    fitting = [name for name, kind in kinds.items() if kind == wanted.kind]
                    problems.add(
                        given.location, f"'{other}' is no item of kind {wanted.kind}; {suggestion(other, fitting)}"
                    )
