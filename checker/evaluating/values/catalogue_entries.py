"""A record that other inputs choose from its catalogue, as a standard and a thread choose the sizes of a bolt."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path

from checker.evaluating.values.rows import gap_among
from checker.model.cases import Given, Item
from checker.model.expression import names_in
from checker.model.kinds import Field
from checker.model.trace import Node, Origin
from checker.model.values import Gap, Record, Value
from checker.reading.cases.values import read_given
from checker.reading.yaml_files.tree import text_at


def chosen_entry(field: Field, choosers: Sequence[Node], item: Item, leaf: Callable[..., Node]) -> Node:
    """The entry's name is those of the choosers, with spaces between. It is traced as if the case had typed it."""
    assert field.catalogue is not None
    location = choosers[0].location
    if gap := gap_among([chooser.value for chooser in choosers]):
        return leaf(origin=Origin.MISSING, value=gap, location=location)
    name = " ".join(_name_of(chooser) for chooser in choosers)
    if name not in field.catalogue.entries:
        lack = f"the catalogue {field.catalogue.name} has no {name}; give {field.name} yourself"
        if inputs := _taken_from(field, item):
            lack += f", or whichever of {', '.join(inputs)} the item has"
        return leaf(origin=Origin.INPUT, value=Gap(reasons=(lack,)), location=location)
    entry = _entry(field, name)
    return leaf(origin=Origin.INPUT, value=entry.value, location=location, note=entry.note)


def _taken_from(field: Field, item: Item) -> list[str]:
    """The inputs that the case leaves to the entry."""
    absent = (other for other in item.kind.inputs.values() if other.name not in item.given)
    reads = {other.name: names_in(other.derive.tree) for other in absent if other.derive}
    return [name for name, paths in reads.items() if any(path.startswith(f"{field.name}.") for path in paths)]


def _name_of(chooser: Node) -> str:
    value: Value = chooser.value
    return (value.label or f"such {chooser.name}") if isinstance(value, Record) else str(value)


@lru_cache(maxsize=256)
def _entry(field: Field, name: str) -> Given:
    return read_given(text_at(name, field.location), field, Path())
