"""The declarations that kinds, catalogues and packs share: fields, definitions and constants."""

import keyword
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from checker.model.expression import Expression
from checker.model.kinds import LINKED, Bound, Caption, Catalogue, Constant, Definition, Field, Form, LoadPaths
from checker.model.parameters import broken_bound
from checker.model.problems import Problems, refusal, suggestion
from checker.model.types import (
    Flag,
    ItemType,
    Kelvins,
    Quantity,
    RecordType,
    Type,
    Words,
    is_temperature_difference,
    unit_of,
)
from checker.model.units import NUMBER, UnitError, parse_unit, split_quantity
from checker.model.values import Column, NumberedRows, Value
from checker.reading.cases.values import read_given
from checker.reading.importing import content_slot, is_reader, reader_names
from checker.reading.rules.doubts import read_doubts
from checker.reading.rules.formulas import read_formula
from checker.reading.scalars import is_true, optional_text, read_quantity
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree

FindCatalogue = Callable[[Text], Catalogue]
_RESERVED = ("kind", "description", "pi", "rows", "like", "expect", "margin", LINKED)


def read_fields(declared: Map, find_catalogue: FindCatalogue) -> dict[str, Field]:
    """The inputs, fields or columns that are declared here, by name."""
    problems, fields = Problems(), {}
    for name, declaration in declared.items():
        with problems.gathering():
            fields[str(name)] = _read_field(usable_name(name), declaration, find_catalogue)
    problems.refuse_if_any()
    return fields


def usable_name(name: Any) -> str:
    """The name, unless expressions could not use it."""
    if keyword.iskeyword(name) or name in _RESERVED:
        raise refusal(name.at, f"'{name}' is a reserved word; choose another name")
    return str(name)


def read_expression(written: Text | None) -> Expression | None:
    """The expression, or None where none is written."""
    return None if written is None else Expression(str(written), written.at)


def _read_field(name: str, declared: Map, find_catalogue: FindCatalogue) -> Field:
    form: Form = str(declared.get("type", "quantity"))  # type: ignore[assignment]
    catalogue = find_catalogue(declared["catalogue"]) if "catalogue" in declared else None
    for other in map(find_catalogue, declared.get("also_from", ())):
        catalogue = _joined(catalogue or other, other)
    nested = declared.get("fields") or declared.get("columns") or Map()
    members = catalogue.fields if catalogue and form == "record" else read_fields(nested, find_catalogue)
    unit = _unit(declared.get("unit")) or ""
    field = Field(
        name,
        form,
        _type_of(form, declared, unit, {name: member.type for name, member in members.items()}),
        declared.at,
        description=str(declared.get("description", "")),
        symbol=optional_text(declared.get("symbol")),
        bounds=_bounds(declared, unit, name),
        derive=read_formula(name, declared["derive"]) if "derive" in declared else None,
        owner=read_formula(name, declared["owner"]) if "owner" in declared else None,
        excludes=tuple(map(str, declared.get("excludes", ()))),
        members=members,
        key=tuple(map(str, declared.get("key", ()))),
        catalogue=catalogue,
        optional=is_true(declared.get("optional")),
        may_be_unknown=is_true(declared.get("may_be_unknown")),
        may_be_blank=is_true(declared.get("may_be_blank")),
        ordered=is_true(declared.get("ordered")),
        peak_is_positive=is_true(declared.get("peak_is_positive")),
        reader=optional_text(declared.get("reader")),
        reader_options=tuple(map(str, declared.get("reader_options", ()))),
        load_paths=_load_paths(declared.get("load_paths")),
        joint_of=optional_text(declared.get("joint_of")),
        component_of=optional_text(declared.get("component_of")),
        derive_from=tuple(map(str, declared.get("derive_from", ()))),
        chosen_by=tuple(map(str, declared.get("chosen_by", ()))),
        taken_from=tuple(map(str, declared.get("taken_from", ()))),
    )
    field = replace(field, doubts=tuple(read_doubts(field, declared, nested)))
    if stray := [column for column in field.key if column not in members]:
        raise refusal(declared.at, f"the key '{stray[0]}' is no column; {suggestion(stray[0], members)}")
    if "default" not in declared:
        return field
    default = read_given(declared["default"], field, Path()).value
    if field.derive or isinstance(default, Expression):
        raise refusal(declared.at, f"{name} takes a plain `default` or a `derive` expression; keep one")
    return replace(field, default=default, default_text=str(declared["default"]))


def _joined(catalogue: Catalogue, other: Catalogue) -> Catalogue:
    """With the other one's entries too. A record keeps only the fields that the first one has."""
    entries = {name: {**entry, "source": other.source_of(name)} for name, entry in other.entries.items()}
    return replace(catalogue, entries={**entries, **catalogue.entries})


def _load_paths(declared: Map | None) -> LoadPaths | None:
    return None if declared is None else LoadPaths(tuple(map(str, declared["loads"])), str(declared["reasons"]))


def _bounds(declared: Map, unit: str, name: str) -> tuple[Bound, ...]:
    return tuple(
        Bound(relation, read_quantity(declared[relation], unit, name), str(declared[relation]))
        for relation in ("min", "above", "max", "below")
        if relation in declared
    )


def _type_of(form: Form, declared: Map, unit: str, members: dict[str, Type]) -> Type:
    def needed(key: str) -> Any:
        if key not in declared:
            raise refusal(declared.at, f"a field of type {form} needs '{key}'; add it")
        return declared[key]

    match form:
        case "quantity" | "integer":
            return Quantity.of(unit)
        case "flag" | "text":
            return Flag() if form == "flag" else Words()
        case "choice":
            return Words(tuple(map(str, needed("options"))))
        case "item" | "items":
            return ItemType(str(needed("kind")), many=form == "items")
        case "file":
            if not is_reader(reader := needed("reader")):
                raise refusal(reader.at, f"unknown reader '{reader}'; {suggestion(reader, reader_names())}")
            return content_slot(reader).type
        case "table":
            needed("columns")
            return RecordType({"rows": Words(), **members})
    return RecordType(members or needed("fields"))


def _unit(written: Text | None) -> str | None:
    if written is not None:
        try:
            parse_unit(written)
        except UnitError as error:
            raise refusal(written.at, str(error)) from None
    return optional_text(written)


def read_definition(name: Any, declared: Text | Map) -> Definition:
    """One derived quantity of a kind or a pack."""
    expression = read_formula(str(name), declared)
    if isinstance(declared, Text):
        return Definition(usable_name(name), expression)
    members = {str(field): _caption(caption) for field, caption in declared.get("fields", Map()).items()}
    return Definition(usable_name(name), expression, *_caption(declared), _unit(declared.get("unit")), members)


def _caption(declared: Map) -> Caption:
    return Caption(str(declared.get("description", "")), optional_text(declared.get("symbol")))


def read_constant(name: Any, declared: Map) -> Constant:
    """One constant of a kind, or one parameter of a pack."""
    value, value_type = read_literal(written := declared["value"], name)
    bounds = _bounds(declared, unit_of(value_type), name)
    if bounds and not isinstance(value_type, Quantity):
        raise refusal(written.at, f"{name} is {value_type}, which has no range; remove the range")
    if bound := broken_bound(value, bounds):
        raise refusal(written.at, f"{name} must be {bound}; mend the value or its range")
    return Constant(
        usable_name(name),
        value,
        value_type,
        ", ".join(written) if isinstance(written, Seq) else str(written),
        written.at,
        description=str(declared.get("description", "")),
        symbol=optional_text(declared.get("symbol")),
        clause=optional_text(declared.get("clause")),
        source=optional_text(declared.get("source")),
        bounds=bounds,
    )


def read_literal(written: Tree, name: str) -> tuple[Value, Type]:
    """A value that says its own type: a quantity, true or false, text, or a list of one of those."""
    if isinstance(written, Seq) and written and all(isinstance(element, Text) for element in written):
        values, types = zip(*(read_literal(element, name) for element in written), strict=True)
        if len(set(map(str, types))) > 1:
            raise refusal(written.at, f"the values of {name} measure different things; make them alike")
        cells = np.array(values, dtype=object if isinstance(types[0], Words) else None)
        return Column(NumberedRows(len(values)), cells), types[0]
    if not isinstance(written, Text) or not written:
        raise refusal(written.at, f"{name} must be a value or a list of values; give one")
    if written in ("true", "false"):
        return is_true(written), Flag()
    if not re.match(NUMBER, written):
        return str(written), Words()
    try:
        unit = split_quantity(written)[1]
        found = Quantity.of(unit)
        return read_quantity(written, unit, name), Kelvins(found.dimension, unit) if is_temperature_difference(
            found
        ) else found
    except UnitError as error:
        raise refusal(written.at, f"{name}: {error}") from None
