"""A pack may name a group of kinds, and write a definition or a rule once for all of them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.model.problems import Problems, refusal
from checker.reading.rules.parts import merged
from checker.reading.yaml_files.tree import Map, Seq

_PLACE_OF_KIND = "{KIND}"


class KindOutline(NamedTuple):
    """What a pack must know of a kind: the shared parts that it includes, and its name in the ids of rules."""

    parts: frozenset[str]
    name_in_ids: str | None


class KindGroups:
    """A group is a list of kinds, or `{with_part: …}` for all that include one of these shared parts."""

    def __init__(self, parts: list[Map], outlines: Callable[[], Mapping[str, KindOutline]], problems: Problems) -> None:
        self._parts, self._outlines, self._problems = parts, outlines, problems
        self._written = merged((part.get("kind_groups") for part in parts), problems)

    def definitions(self) -> Iterator[tuple[str, Map]]:
        """For each kind, what the pack defines for it. A definition under its own name replaces that of a group."""
        own: dict[str, list[Map]] = {}
        shared: dict[str, list[Map]] = {}
        for name, section in (entry for part in self._parts for entry in part.get("define", {}).items()):
            for kind in self._kinds_in(name):
                (shared if self.is_by_part(name) else own).setdefault(str(kind), []).append(section)
        for kind in {**own, **shared}:
            sections = (merged(written.get(kind, ()), self._problems) for written in (shared, own))
            yield kind, Map(entry for section in sections for entry in section.items())

    def rules(self, keys: dict[str, Any], written: Map) -> list[dict[str, Any]]:
        """A rule on a group becomes one for each kind, whose name takes the place of {KIND} in its id.

        A template may grow from one kind to a group. A rule that takes it under a plain id stays on one kind.
        """
        name, rule_id = keys["applies_to"], keys["id"]
        kinds = self._kinds_in(name)
        if name in self._written and _PLACE_OF_KIND not in rule_id:
            if "applies_to" in written:
                mend = f"put {_PLACE_OF_KIND} in the id, to tell them apart"
                raise refusal(rule_id.at, f"{name} is a group of kinds; {mend}")
            kinds = [self._written[name]["first"]] if self.is_by_part(name) else kinds[:1]
        return [
            {**keys, "applies_to": kind, "id": rule_id.replace(_PLACE_OF_KIND, self._in_ids(kind, name))}
            for kind in kinds
        ]

    def is_by_part(self, name: str) -> bool:
        """Whether this names a group that kinds join by including a part."""
        return isinstance(self._written.get(name), Map)

    def _kinds_in(self, name: str) -> Sequence[str]:
        group = self._written.get(name, [name])
        if not isinstance(group, Map):
            return list(group)
        wanted = group["with_part"] if isinstance(group["with_part"], Seq) else [group["with_part"]]
        return [kind for kind, outline in self._outlines().items() if not outline.parts.isdisjoint(wanted)]

    def _in_ids(self, kind: str, group: str) -> str:
        own = self._outlines()[kind].name_in_ids if self.is_by_part(group) and kind in self._outlines() else None
        return own or kind.upper().replace("_", "-")
