"""An item's file, read by its importer. A file that holds several load cases brings a further item for each."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from checker.model.cases import Given, Item
from checker.model.kinds import Field
from checker.model.problems import Problems, refusal
from checker.model.values import Record
from checker.reading.importing import Option, read_file


def with_files_read(item: Item, problems: Problems) -> Iterator[Item]:
    """The item, and then its load cases."""
    given, load_cases = dict(item.given), dict[str, Item]()
    for name, field in item.kind.inputs.items():
        if not (field.reader and name in given and (path := given[name].file)):
            continue
        with problems.gathering():
            found = read_file(given[name], field.reader, _options(field, given))
            if isinstance(found, Given):
                given[name] = found
                continue
            if load_cases:
                raise refusal(given[name].location, "only one file of an item may hold several load cases; choose one")
            given[name] = replace(given[name], value=path.resolve().name, file=path if path.is_file() else None)
            load_cases = {
                label: Item(f"{item.name}[{label}]", item.kind, item.location, {name: given}, load_case_of=item.name)
                for label, given in found.items()
            }
    yield replace(item, given=given, load_cases={label: case.name for label, case in load_cases.items()})
    yield from load_cases.values()


def _options(field: Field, given: Mapping[str, Given]) -> list[Option]:
    def option(name: str) -> Option:
        value = given[name].value
        if isinstance(value, Record):
            return {part: str(field) for part, field in value.fields.items()}
        if not isinstance(value, str | bool | float):
            raise refusal(given[name].location, f"{name} tells how to read a file, so it must be one plain value")
        return str(value).lower() if isinstance(value, bool) else str(value)

    return [option(name) if name in given else None for name in field.reader_options]
