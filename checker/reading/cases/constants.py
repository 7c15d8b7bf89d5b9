"""A case's named quantities. They become the inputs of an item, so links, settings and seals need no special case."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.model.cases import CONSTANTS_ITEM, Given, Item
from checker.model.kinds import Field, Kind
from checker.model.problems import Location, Problems, refusal, suggestion
from checker.model.types import Quantity
from checker.reading.cases.settings import apply_setting
from checker.reading.paths import COMMAND_LINE
from checker.reading.rules.declarations import read_literal, usable_name
from checker.reading.scalars import optional_text
from checker.reading.yaml_files.tree import Map, Text, Tree
from checker.reading.yaml_files.validation import check_keys


def with_settings(written: Map, settings: Sequence[str], problems: Problems) -> tuple[Map, list[str]]:
    """The constants as the settings leave them, and the settings that are for items."""
    holder, others = Map({CONSTANTS_ITEM: written}), []
    for setting in settings:
        bare = setting.strip().removeprefix(f"{CONSTANTS_ITEM}.")
        if written and (name := bare.partition("=")[0].strip()) in written:
            is_described = isinstance(written[name], Map) and "from" not in written[name]
            with problems.gathering():
                target = f"{name}.value" if is_described else name
                apply_setting(holder, f"{CONSTANTS_ITEM}.{target}{bare[len(name) :]}", problems)
        elif written and bare != setting.strip():
            problems.add(Location(COMMAND_LINE), f"the case has no constant '{name}'; {suggestion(name, written)}")
        else:
            others.append(setting)
    return holder[CONSTANTS_ITEM], others


def read_constants(written: Map, items: Iterable[str], problems: Problems) -> Item:
    """The item that holds the case's constants."""
    for name in sorted({CONSTANTS_ITEM, *written}.intersection(items)):
        problems.add(written.key_at(name), f"'{name}' names an item too; rename one")
    fields, given = {}, {}
    for name, entry in written.items():
        with problems.gathering():
            fields[str(name)], given[str(name)] = _read_constant(usable_name(name), entry, problems)
    description = "The quantities that the case names."
    kind = Kind(CONSTANTS_ITEM, description, written.at, fields, {}, {}, {}, report=tuple(fields), plots=())
    return Item(CONSTANTS_ITEM, kind, written.at, given, description)


def _read_constant(name: str, entry: Tree, problems: Problems) -> tuple[Field, Given]:
    if isinstance(entry, Map) and "value" in entry:
        check_keys(entry, ("value", "description", "symbol", "from", "source"), problems)
        field, given = _read_constant(name, entry["value"], problems)
        description, symbol = str(entry.get("description", field.description)), optional_text(entry.get("symbol"))
        evidence = optional_text(entry.get("from")) or given.evidence
        given = replace(given, evidence=evidence, source=optional_text(entry.get("source")) or given.source)
        return replace(field, description=description, symbol=symbol or field.symbol), given
    value, value_type = read_literal(entry, name) if isinstance(entry, Text) else (None, None)
    if value is None or not isinstance(value_type, Quantity):
        raise refusal(entry.at, f"the constant {name} must be a quantity; write a number and its unit, such as 1.9 m")
    return Field(name, "quantity", value_type, entry.at, name.replace("_", " ").capitalize()), Given(value, entry.at)
