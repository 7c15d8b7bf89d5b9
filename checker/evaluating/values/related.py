"""The items that belong to one design: those that refer to each other, however indirectly."""

from checker.expressions.program import graph_from
from checker.model.cases import Case


def designs_in(case: Case) -> dict[str, list[str]]:
    """For each item, the names of all items of its design, in the order of the case."""
    neighbours: dict[str, list[str]] = {name: [] for name in case.items}
    for item in case.items.values():
        for other in item.refers_to:
            neighbours[item.name].append(other)
            neighbours[other].append(item.name)
    designs: dict[str, list[str]] = {}
    place = {name: index for index, name in enumerate(case.items)}
    for name in case.items:
        if name not in designs:
            members = sorted(graph_from([name], neighbours.__getitem__), key=place.__getitem__)
            designs |= dict.fromkeys(members, members)
    return designs
