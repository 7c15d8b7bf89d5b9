"""Checks what a case says about its own items: `equals` links, and what evidence rests on."""

import ast
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from checker.expressions.checking import Mismatch, TypeChecker
from checker.expressions.program import Program, cycle_in, expression_of, graph_from, meaning_of, names_read
from checker.model.cases import CONSTANTS_ITEM, Evidence, Item
from checker.model.expression import Expression, names_in
from checker.model.kinds import Field
from checker.model.packs import Pack
from checker.model.problems import Location, Problems, suggestion
from checker.model.types import Quantity, RecordType, Type, fits
from checker.model.values import ItemNames


def check_links(
    items: Mapping[str, Item], evidence: Iterable[Evidence], basis: Sequence[Pack], program: Program, problems: Problems
) -> None:
    """Adds to `problems` each link that names nothing, has the wrong dimension or closes a cycle."""
    type_of = partial(_type_of_path, items, program)
    checker, links = TypeChecker(program.registry, type_of), {}
    for item in items.values():
        for name, given in item.given.items():
            for link, wanted in _wanted_by_links(item, name, checker, program, problems):
                with problems.gathering():
                    checker.check(link, wanted)
                    links[item.name, name] = link.location if given.cells else given.location
    for entry in evidence:
        for path in (path for path in entry.rests_on if path not in items):
            try:
                type_of(path)
            except Mismatch as mismatch:
                problems.add(entry.location, f"{entry.id} rests on '{path}': {mismatch}")
    if links and not problems.found:
        _check_cycles(links, items, basis, problems)


def _type_of_path(items: Mapping[str, Item], program: Program, path: str) -> Type:
    item, name = split_path(path, items)
    if item not in items:
        known = [*items, *(name for item in items.values() if item.holds_constants for name in item.given)]
        raise Mismatch(f"the case has no item '{item}'; {suggestion(item, known)}")
    if not name:
        raise Mismatch(f"'{item}' is an item; name one of its quantities, as in {item}.NAME")
    return program.type_of(items[item].kind, None, name)


def _wanted_by_links(
    item: Item, name: str, checker: TypeChecker, program: Program, problems: Problems
) -> list[tuple[Expression, Type]]:
    """Each link of an input, with the type that it must give."""
    given, field = item.given[name], item.kind.inputs.get(name)
    wanted = [(cell.link, item.kind.inputs[name].members[cell.member].type) for cell in given.cells]
    if isinstance(link := given.value, Expression):
        with problems.gathering():
            if field and field.form == "table":
                wanted.append((link, _needed_columns(field, checker.check(link))))
            else:
                wanted.append((link, program.type_of(item.kind, None, name)))
    return wanted


def _check_cycles(
    links: Mapping[tuple[str, str], Location], items: Mapping[str, Item], basis: Sequence[Pack], problems: Problems
) -> None:
    for pack in basis:
        if cycle := cycle_in(graph_from(links, partial(_following, items, pack))):
            at = next(links[vertex] for vertex in cycle if vertex in links)
            problems.add(at, f"{' → '.join(map('.'.join, cycle))} is a cycle; break it")


def _following(items: Mapping[str, Item], pack: Pack, vertex: tuple[str, str]) -> list[tuple[str, str]]:
    return list(_next(items, pack, *vertex))


def _needed_columns(table: Field, linked: Type) -> Type:
    """A linked table may lack an optional column, unless it has an unused quantity that could be that one."""
    assert isinstance(table.type, RecordType)
    offered = linked.fields if isinstance(linked, RecordType) else {}
    unused = [offer for name, offer in offered.items() if name not in table.members and isinstance(offer, Quantity)]
    spared = {
        name
        for name, column in table.members.items()
        if name not in offered
        and (column.optional or column.default is not None)
        and not any(fits(quantity, column.type) for quantity in unused)
    }
    return RecordType({name: field for name, field in table.type.fields.items() if name not in spared})


def split_path(path: str, items: Mapping[str, Item]) -> tuple[str, str]:
    """`ITEM.NAME` as its two parts. An item's own name may hold a dot, and a constant needs no item."""
    if CONSTANTS_ITEM in items and items[CONSTANTS_ITEM].holds_constants and path in items[CONSTANTS_ITEM].given:
        return CONSTANTS_ITEM, path
    parts = path.split(".")
    count = next((n for n in range(len(parts), 0, -1) if ".".join(parts[:n]) in items), 1)
    return ".".join(parts[:count]), ".".join(parts[count:])


def _next(items: Mapping[str, Item], pack: Pack, item: str, name: str) -> Iterator[tuple[str, str]]:
    given = items[item].given.get(name)
    if given is None and (expression := expression_of(meaning_of(items[item].kind, pack, name))):
        for path in _surely_read(expression.tree):
            yield from _owners(items, item, path)
    elif given:
        for path in (path for link in given.links for path in names_read(link)):
            yield from _owners(items, *split_path(path, items))


def _surely_read(tree: ast.expr) -> Iterator[str]:
    """A table that is stacked only under a condition may never be read. A cycle through it is met when it is."""
    match tree:
        case ast.Call(func=ast.Name(id="stack")):
            for table in tree.args:
                yield from names_in(table.test if isinstance(table, ast.IfExp) else table)
        case _:
            yield from names_in(tree)


def _owners(items: Mapping[str, Item], item: str, path: str) -> Iterator[tuple[str, str]]:
    first, _, rest = path.partition(".")
    given = items[item].given.get(first)
    if rest and given and isinstance(given.value, ItemNames):
        for other in given.value.names:
            yield from _owners(items, other, rest)
    else:
        yield item, first
