"""Lets a worked example pin one name, without the rest of its record, its table or its item.

A path such as `gear.main.radius` pins that value. A list pins a column, and so does a mapping of rows under a path.
`given` says that an input is there, and `absent` takes a name out of the example.
"""

import numpy as np

from checker.evaluating.examples import scope_of
from checker.model.trace import Node, Origin
from checker.model.types import unit_of
from checker.model.values import Column, Gap, Record
from checker.reading.cases.items import field_for
from checker.reading.scalars import read_scalar
from checker.reading.yaml_files.tree import Map, Seq, Text, map_at


def changed(example, change):
    return map_at({**example, **change}, example.at)


def pinned_scope(example, kind, pack, program):
    present = {name: value for name, value in example.items() if value != "absent"}
    pins = {name: value for name, value in present.items() if _is_pin(name, value)}
    scope = scope_of(
        map_at({name: present[name] for name in present if name not in pins}, example.at), kind, pack, program
    )
    for name, written in pins.items():
        value_type = program.type_of(kind, pack, name)
        value = _value(written, field_for(name, value_type, written.at))
        scope.nodes[name] = Node(name, "example", pack.standard, Origin.INPUT, value, value_type, written.at)
    return scope


def is_doubted(scope, name):
    """Whether a doubt about this input holds, or a stated reason leaves this derived value open."""
    name, is_firm, _ = name.partition(" despite evidence")
    name, _, part = name.partition(" in its ")
    if name not in scope.item.kind.inputs:
        found = scope.node(name).value
        return isinstance(found, Gap) and bool(found.reasons)
    doubts = [doubt for doubt in scope.item.kind.inputs[name].doubts if not part or doubt.part == part]
    doubts = [doubt for doubt in doubts if not (is_firm and doubt.yields_to_evidence)]
    return any(_holds(doubt, scope.interpreter(doubt.when, name).run()) for doubt in doubts)


def usual_ratios(scope, name):
    """The highest cell of each, with its unit."""
    for doubt in scope.item.kind.inputs[name].doubts:
        if len(doubt.figures) == 1:
            ratio = scope.node_of(name, doubt.when.parts[0])
            yield ratio.value.values.max() if isinstance(ratio.value, Column) else ratio.value, unit_of(ratio.type)


def _holds(doubt, found):
    if isinstance(found, Gap):
        return doubt.holds_if_unknown
    return found.values.any() if isinstance(found, Column) else found


def _is_pin(name, value):
    return "." in name or value == "given" or (isinstance(value, Seq) and all(isinstance(cell, Text) for cell in value))


def _value(written, field):
    if written == "given":
        return Record({})
    if isinstance(written, Text):
        return read_scalar(written, field)
    cells = written if isinstance(written, Map) else {str(row): cell for row, cell in enumerate(written, 1)}
    values = [read_scalar(cell, field) for cell in cells.values()]
    return Column(tuple(map(str, cells)), np.array(values, dtype=object if isinstance(values[0], str) else None))
