"""The order of the chapters."""

from collections.abc import Mapping, Sequence
from itertools import chain

from checker.model.cases import Case


def along_the_load_path(items: Sequence[str], feeders: Mapping[str, Sequence[str]], case: Case) -> list[str]:
    """Each item stands under the last of its feeders. There, parts come before further sources of loads."""
    depths: dict[str, int] = {}

    def depth(name: str) -> int:
        if name not in depths:
            depths[name] = -1  # for links that lead back here
            depths[name] = 1 + max(map(depth, sources(name)), default=-1)
        return depths[name]

    def sources(name: str) -> list[str]:
        # A source of loads may take a figure back from what it feeds, so only its references tell its place.
        item = case.items[name]
        found = item.refers_to if item.kind.load_report or item.kind.interfaces else feeders[name]
        found = feeders[name] if item.kind.carries_loads else found
        return [other for other in found if other in feeders and other != name and not _is_constants(other, case)]

    children: dict[str | None, list[str]] = {}
    for name in items:
        own = depth(name)
        earlier = [other for other in sources(name) if depth(other) < own]
        # The source of loads that it names goes before a part that only holds it, as a flap before the wing's shell.
        item = case.items[name]
        named = [other for other in earlier if other in item.refers_to and _gives_loads(other, case)]
        among = named if named and item.kind.carries_loads else earlier
        parent = max(among, key=lambda other: (depth(other), not case.items[other].kind.carries_loads), default=None)
        children.setdefault(parent, []).append(name)

    def under(parent: str | None) -> list[str]:
        branches = [[name, *under(name)] for name in children.get(parent, ())]
        return list(chain.from_iterable(sorted(branches, key=lambda branch: _rank(branch, parent, case))))

    return under(None)


def _gives_loads(name: str, case: Case) -> bool:
    kind = case.items[name].kind
    return bool(kind.interfaces) and not kind.carries_loads


def _is_constants(name: str, case: Case) -> bool:
    return case.items[name].holds_constants


def _rank(branch: Sequence[str], parent: str | None, case: Case) -> tuple[int, ...]:
    """Under a source of loads, its own controls come before a further surface, and what gathers several comes last."""
    item = case.items[branch[0]]
    if parent is None:
        return (item.holds_constants,)
    if item.kind.carries_loads or not _gives_loads(parent, case):
        return (not item.kind.carries_loads,)
    return 1, sum(_gives_loads(other, case) for other in item.refers_to), len(branch)
