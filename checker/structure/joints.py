"""Each load path that a kind declares needs an item that checks its joint, or a stated reason for having none."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from checker.evaluating.coverage import own_finding
from checker.evaluating.values.scope import Evaluation
from checker.expressions.links import split_path
from checker.expressions.program import names_read
from checker.model.cases import Case, Given, Item
from checker.model.expression import Expression
from checker.model.findings import Finding, Status
from checker.model.kinds import Field, LoadPaths
from checker.model.values import Column, Gap, ItemNames, Record, Value
from checker.structure.facts import Taken, loads_taken
from checker.structure.link_doubts import sliver_in

UNCHECKED_LOAD_PATH = "UNCHECKED-LOAD-PATH"


def unchecked_load_paths(evaluation: Evaluation) -> Iterator[Finding]:
    """One finding for each item with a path that has no joint. It is open unless every such path states a reason."""
    for item in evaluation.case.items.values():
        unexcused: list[str] = []
        excused: list[str] = []
        for table in item.kind.inputs.values():
            if table.load_paths and (loose := _without_joint(item, table, evaluation)):
                reasons = _stated_reasons(item, table.load_paths)
                excused += [f"'{name}' has no joint here: {reasons[name]}" for name in loose if name in reasons]
                if names := ", ".join(f"'{name}'" for name in loose if name not in reasons):
                    mend = f"add one, or state a reason under {table.load_paths.reasons}"
                    unexcused.append(f"no item checks the joint of {names} in {table.name}; {mend}")
        if unexcused or excused:
            reason, status = "; ".join(unexcused + excused), Status.OPEN if unexcused else Status.NOT_APPLICABLE
            finding = own_finding(
                UNCHECKED_LOAD_PATH, "Each load path has a joint", "", item.name, reason, item.location
            )
            yield replace(finding, status=status, calculated=status)


def joints_by_item(evaluation: Evaluation) -> dict[str, list[str]]:
    """For each item that has load paths, the items that check a joint on one of them."""
    found: dict[str, list[str]] = {}
    for item in evaluation.case.items.values():
        for table in (table for table in item.kind.inputs.values() if table.load_paths):
            joints = _joints(item, table, evaluation)
            found.setdefault(item.name, []).extend(joint for joint, paths in joints.items() if paths)
    return found


def _without_joint(item: Item, table: Field, evaluation: Evaluation) -> list[str]:
    joined = set().union(*_joints(item, table, evaluation).values())
    return [name for name in _cells(item.given.get(table.name), "rows") if name not in joined]


def _joints(item: Item, table: Field, evaluation: Evaluation) -> dict[str, set[str]]:
    """For each item of the case, the load paths in this table whose joint it checks."""
    names, joints = _cells(item.given.get(table.name), "rows"), {}
    for other in evaluation.case.items.values():
        joints[other.name] = set(_named_by(other, item, names))
        if other is not item and _has_link_to(other, item, evaluation.case):
            joints[other.name] |= _linked_by(other, item, table, evaluation, names)
    return joints


def _stated_reasons(item: Item, paths: LoadPaths) -> dict[str, str]:
    given = item.given.get(paths.reasons)
    reasons = zip(_cells(given, "rows"), _cells(given, "reason"), strict=True)
    return {name: reason for name, reason in reasons if reason.strip()}


def _named_by(joint: Item, item: Item, names: list[str]) -> Iterator[str]:
    """The load paths of `item` whose joint `joint` says that it is."""

    def is_joint(field: Field) -> bool:
        reference = joint.given.get(field.joint_of or "")
        return reference is not None and isinstance(reference.value, ItemNames) and item.name in reference.value.names

    for name, given in joint.given.items():
        if field := joint.kind.inputs.get(name):
            if is_joint(field):
                yield from names if isinstance(given.value, ItemNames) else _cells(given)
            for column in filter(is_joint, field.members.values()):
                yield from _cells(given, column.name)


def _has_link_to(joint: Item, item: Item, case: Case) -> bool:
    links = (link for given in joint.given.values() for link in given.links)
    return any(split_path(path, case.items)[0] == item.name for link in links for path in names_read(link))


def _linked_by(joint: Item, item: Item, table: Field, evaluation: Evaluation, names: list[str]) -> set[str]:
    """The load paths whose loads go into the joint's links, under each standard that sets the loads.

    While the loads are unknown the joint is open itself, so nothing more is said here.
    """
    assert table.load_paths is not None
    linked = set(names)
    for pack in evaluation.standards_defining(item.kind):
        scope = evaluation.scope(joint.name, pack)
        if any(isinstance(scope.node(name).value, Gap) for name, given in joint.given.items() if given.links):
            continue
        rows: dict[str, set[str]] = {}
        for taken in loads_taken(scope, with_lower=True):
            loads = taken.load.name.partition(".")[0]
            if taken.load.item == item.name and loads in table.load_paths.loads and not sliver_in(taken, scope):
                rows.setdefault(loads, set()).update(_rows_of(taken))
        source = evaluation.scope(item.name, pack)
        places = {loads: source.node(f"{loads}.{table.key[0]}").value for loads in rows}
        linked &= {name for loads, taken_rows in rows.items() for name in _with_any_row(places[loads], taken_rows)}
    return linked


def _rows_of(taken: Taken) -> Iterable[str]:
    cells = taken.load.value.fields["rows"] if isinstance(taken.load.value, Record) else taken.load.value
    return cells.rows if taken.rows is None and isinstance(cells, Column) else taken.rows or ()


def _with_any_row(places: Value, rows: set[str]) -> set[str]:
    assert isinstance(places, Column)
    return {str(place) for row, place in zip(places.rows, places.values, strict=True) if row in rows}


def _cells(given: Given | None, column: str = "") -> list[str]:
    value: Value | Expression | None = given.value if given else None
    if isinstance(value, Record):
        value = value.fields.get(column)
    if isinstance(value, Column):
        return list(map(str, value.values))
    return [value] if isinstance(value, str) else []
