"""Each load path that a kind declares needs an item that checks its joint, or a stated reason for having none."""

import ast
from collections.abc import Iterator
from dataclasses import replace

from checker.evaluating.coverage import own_finding
from checker.expressions.links import split_path
from checker.expressions.program import names_read
from checker.model.cases import Case, Given, Item
from checker.model.expression import Expression
from checker.model.findings import Finding, Status
from checker.model.kinds import Field, LoadPaths
from checker.model.values import Column, ItemNames, Record, Value

UNCHECKED_LOAD_PATH = "UNCHECKED-LOAD-PATH"


def unchecked_load_paths(case: Case) -> Iterator[Finding]:
    """One finding for each item with a path that has no joint. It is open unless every such path states a reason."""
    for item in case.items.values():
        unexcused: list[str] = []
        excused: list[str] = []
        for table in item.kind.inputs.values():
            if table.load_paths and (loose := _without_joint(item, table, case)):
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


def _without_joint(item: Item, table: Field, case: Case) -> list[str]:
    names = _cells(item.given.get(table.name), "rows")
    joined = {name for other in case.items.values() for name in _joined(other, item, table, names, case)}
    return [name for name in names if name not in joined]


def _stated_reasons(item: Item, paths: LoadPaths) -> dict[str, str]:
    given = item.given.get(paths.reasons)
    reasons = zip(_cells(given, "rows"), _cells(given, "reason"), strict=True)
    return {name: reason for name, reason in reasons if reason.strip()}


def _joined(joint: Item, item: Item, table: Field, names: list[str], case: Case) -> Iterator[str]:
    """The load paths of `item` that `joint` names, or whose loads it links to."""
    assert table.load_paths is not None

    def is_joint(field: Field) -> bool:
        reference = joint.given.get(field.joint_of or "")
        return reference is not None and isinstance(reference.value, ItemNames) and item.name in reference.value.names

    for name, given in joint.given.items() if joint is not item else ():
        if isinstance(given.value, Expression):
            read = (split_path(path, case.items) for path in names_read(given.value))
            if any(owner == item.name and part.partition(".")[0] in table.load_paths.loads for owner, part in read):
                yield from _selected_by(given.value, names)
        elif field := joint.kind.inputs.get(name):
            if is_joint(field):
                yield from names if isinstance(given.value, ItemNames) else _cells(given)
            for column in filter(is_joint, field.members.values()):
                yield from _cells(given, column.name)


def _selected_by(link: Expression, names: list[str]) -> list[str]:
    """A link takes the loads of every path, unless it picks some by name."""
    parts = list(ast.walk(link.tree))
    texts = {word for part in parts if isinstance(part, ast.Constant) for word in str(part.value).split(" / ")}
    named = [name for name in names if name in texts]
    if any(isinstance(part, ast.NotEq | ast.NotIn | ast.Not) for part in parts):
        return [name for name in names if name not in named]
    return named or names


def _cells(given: Given | None, column: str = "") -> list[str]:
    value: Value | Expression | None = given.value if given else None
    if isinstance(value, Record):
        value = value.fields.get(column)
    return list(map(str, value.values)) if isinstance(value, Column) else [value] if isinstance(value, str) else []
