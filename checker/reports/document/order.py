"""The order of the chapters."""

from collections.abc import Iterator, Mapping, Sequence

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
        # Among equals the source of its loads comes first, before a part that only holds it.
        parent = max(earlier, key=lambda other: (depth(other), not case.items[other].kind.carries_loads), default=None)
        children.setdefault(parent, []).append(name)

    def under(parent: str | None) -> Iterator[str]:
        for name in sorted(children.get(parent, ()), key=lambda name: _rank(name, parent, case)):
            yield name
            yield from under(name)

    return list(under(None))


def _is_constants(name: str, case: Case) -> bool:
    return case.items[name].holds_constants


def _rank(name: str, parent: str | None, case: Case) -> bool:
    return _is_constants(name, case) if parent is None else not case.items[name].kind.carries_loads
