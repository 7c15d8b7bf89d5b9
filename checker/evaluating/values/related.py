"""The items that belong to one design: those that refer to each other, however indirectly."""

from checker.expressions.links import split_path
from checker.expressions.program import graph_from, names_read
from checker.model.cases import Case, Item


def designs_in(case: Case, *, through_links: bool = False) -> dict[str, list[str]]:
    """For each item, the names of all items of its design, in the order of the case."""
    neighbours: dict[str, list[str]] = {name: [] for name in case.items}
    for item in case.items.values():
        linked = linked_items(item, case) if through_links else []
        for other in (*item.refers_to, *(name for name in linked if not case.items[name].holds_constants)):
            neighbours[item.name].append(other)
            neighbours[other].append(item.name)
    designs: dict[str, list[str]] = {}
    place = {name: index for index, name in enumerate(case.items)}
    for name in case.items:
        if name not in designs:
            members = sorted(graph_from([name], neighbours.__getitem__), key=place.__getitem__)
            designs |= dict.fromkeys(members, members)
    return designs


def linked_items(item: Item, case: Case) -> list[str]:
    """The items whose values this one takes by `equals`."""
    paths = (path for given in item.given.values() for link in given.links for path in names_read(link))
    return list(dict.fromkeys(split_path(path, case.items)[0] for path in paths))
