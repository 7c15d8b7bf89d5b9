"""The facts that travel with a load through a link: its level, and what its kind lists under `with_loads`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.expressions.links import split_path
from checker.expressions.program import names_read
from checker.model.dimensions import FORCE, LENGTH, MOMENT, STRESS
from checker.model.expression import Expression
from checker.model.kinds import LEVEL, Kind
from checker.model.trace import Node, Origin
from checker.model.types import Quantity, RecordType, Type, Words
from checker.model.values import Column, Gap, Record, Value, same_rows
from checker.structure.linked_rows import Links

if TYPE_CHECKING:
    from checker.evaluating.values.scope import Scope

LIMIT = "limit"
# From the level that gets the highest factor. An ultimate load is also checked for yield, and an emergency load is not.
_LEVELS = (LIMIT, "ultimate", "emergency")
_OF_THE_CODE = "code_"  # `linked.code_fitting_factor` is that parameter of the code which sets the loads
_OF_LOADS = (FORCE, MOMENT, STRESS, FORCE / LENGTH)


class Taken(NamedTuple):
    """`taker` is a link that takes these `rows` of a `load` in another item. None stands for all rows."""

    taker: Node
    load: Node
    rows: set[str] | None


def linked_fact(scope: "Scope", name: str) -> Node | None:
    """The fact of this name that came with the item's loads, or None. Of several, the highest or true counts."""
    if name == LEVEL:
        return linked_level(scope)
    return _highest([fact for taker in _takers_of_its_loads(scope) for fact in _facts_in_links(taker, name)])


def _takers_of_its_loads(scope: "Scope") -> list["Scope"]:
    """The item itself if it has links. One without, such as a pin, takes its loads from the carriers that it names."""
    if any(given.links for given in scope.item.given.values()):
        return [scope]
    named = (scope.evaluation.scope(name, scope.pack) for name in scope.item.refers_to)
    return [other for other in named if other.item.kind.carries_loads]


def _facts_in_links(scope: "Scope", name: str) -> Iterator[Node]:
    evaluation = scope.evaluation
    for link in (link for given in scope.item.given.values() for link in given.links):
        for path in names_read(link):
            item, load = split_path(path, evaluation.case.items)
            if item != scope.item.name and (fact := fact_of(evaluation.scope(item, scope.pack), load, name)):
                yield fact


def fact_of(scope: "Scope", load: str, name: str) -> Node | None:
    """What the item says of this fact for one of its loads. A column has the facts of its table."""
    if name.startswith(_OF_THE_CODE):
        return _of_the_code(scope, load, name.removeprefix(_OF_THE_CODE))
    facts = scope.item.kind.with_loads
    expression = facts.get(load, {}).get(name) or facts.get(load.partition(".")[0], {}).get(name)
    return scope.node_of(name, expression) if expression else None


def _of_the_code(scope: "Scope", load: str, parameter: str) -> Node | None:
    """The highest value of this parameter among the codes that set the item's loads."""
    evaluation, kind = scope.evaluation, scope.item.kind
    if not _gives_load(kind, load):
        return None
    codes = [pack for pack in evaluation.case.basis if any(rule.applies_to == kind.name for rule in pack.rules)]
    nodes = [evaluation.parameter(pack, pack.parameters[parameter]) for pack in codes if parameter in pack.parameters]
    return _highest(nodes)


def _highest(facts: list[Node]) -> Node | None:
    numbers = [
        (fact.value, place) for place, fact in enumerate(facts) if isinstance(fact.value, float | bool | np.bool_)
    ]
    return facts[max(numbers)[1]] if numbers else next(iter(facts), None)


def loads_taken(scope: "Scope", *, with_lower: bool = False) -> Iterator[Taken]:
    """Each load of another item that goes into one of this item's links."""
    for link in _links_to_loads(scope):
        yield from loads_behind(link, scope, with_lower=with_lower)


def _links_to_loads(scope: "Scope") -> Iterator[Node]:
    for name, given in scope.item.given.items():
        field = scope.item.kind.inputs.get(name)
        if isinstance(given.value, Expression) and field and is_load(field.type):
            yield scope.node(name)


def loads_behind(taker: Node, scope: "Scope", *, with_lower: bool = False) -> Iterator[Taken]:
    """The loads that go into one link. A link to another link is followed."""
    evaluation, waiting = scope.evaluation, [taker]
    while waiting:
        link = waiting.pop()
        if link.working is None or isinstance(link.value, Gap):
            continue
        for source, rows in Links(link, evaluation.program.registry.find, with_lower=with_lower).sources():
            if source.item is None or not is_load(source.type):
                continue
            if _gives_load(evaluation.case.items[source.item].kind, source.name):
                yield Taken(taker, source, rows)
            elif source.origin == Origin.INPUT:
                waiting.append(source)


def linked_level(scope: "Scope") -> Node | None:
    """The level of the loads that the item is linked to. Where they differ, it is the one with the highest factor."""
    taken = list(loads_taken(scope, with_lower=True))
    levels = [level_of(one, scope) for one in taken]
    if not levels and any(isinstance(link.value, Gap) for link in _links_to_loads(scope)):
        return _limit_level(scope)  # the findings name why the loads are unknown, and need not ask for their level too
    if not levels or any(isinstance(level.value, Gap) for level in levels):
        return None
    if len({level.path for level in levels}) == 1 and all(_has_rows_of(one.taker, levels[0].value) for one in taken):
        return levels[0]
    words = {word for one, level in zip(taken, levels, strict=True) for word in words_in(level.value, one.rows)}
    highest = next(word for word in _LEVELS if word in words)
    reads = {level.path: level for level in levels if level.reads}
    return levels[0].changed(value=highest, origin=Origin.PART, working=None, reads=reads)


def level_of(taken: Taken, scope: "Scope") -> Node:
    """The level of a load, for all its rows or for each. A kind's loads are limit loads unless it says otherwise."""
    assert taken.load.item is not None
    source = scope.evaluation.scope(taken.load.item, scope.pack)
    return fact_of(source, taken.load.name, LEVEL) or _limit_level(source)


def _limit_level(scope: "Scope") -> Node:
    return Node(
        LEVEL, scope.item.name, scope.pack.standard, Origin.CONSTANT, LIMIT, Words(), scope.item.kind.location,
        "Level of its loads",
    )  # fmt: skip


def words_in(level: Value, rows: set[str] | None) -> set[str]:
    """The levels in these rows. Rows that the column does not have could be at any of its levels."""
    if not isinstance(level, Column):
        return {str(level)}
    in_rows = {str(word) for row, word in zip(level.rows, level.values, strict=True) if rows is None or row in rows}
    return in_rows or set(np.unique(level.values))


def is_load(value_type: Type) -> bool:
    """Whether this is a force, a moment, a stress or a running load, or a table that has one."""
    if isinstance(value_type, RecordType):
        return "rows" in value_type.fields and any(map(is_load, value_type.fields.values()))
    return isinstance(value_type, Quantity) and value_type.dimension in _OF_LOADS


def _gives_load(kind: Kind, name: str) -> bool:
    first = name.partition(".")[0]
    is_of_loads = bool(kind.load_tables) and not kind.carries_loads
    return is_of_loads or any(LEVEL in kind.with_loads.get(key, {}) for key in (name, first))


def _has_rows_of(taker: Node, level: Value) -> bool:
    cells = taker.value.fields.get("rows") if isinstance(taker.value, Record) else taker.value
    return not isinstance(level, Column) or (
        isinstance(taker.value, Column) and isinstance(cells, Column) and same_rows(cells.rows, level.rows)
    )
