"""A pack may name a group of kinds, and write a definition or a rule once for all of them."""

from collections.abc import Iterator
from typing import Any

from checker.model.problems import Problems, refusal
from checker.reading.rules.parts import merged
from checker.reading.yaml_files.tree import Map

_PLACE_OF_KIND = "{KIND}"


class KindGroups:
    def __init__(self, parts: list[Map], problems: Problems) -> None:
        self._parts, self._problems = parts, problems
        self._groups = merged((part.get("kind_groups") for part in parts), problems)

    def definitions(self) -> Iterator[tuple[str, Map]]:
        """For each kind, what the pack defines under its own name and under those of its groups."""
        sections: dict[str, list[Map]] = {}
        for name, section in (entry for part in self._parts for entry in part.get("define", {}).items()):
            for kind in self._groups.get(name, [name]):
                sections.setdefault(str(kind), []).append(section)
        return ((kind, merged(own, self._problems)) for kind, own in sections.items())

    def rules(self, keys: dict[str, Any], written: Map) -> list[dict[str, Any]]:
        """A rule on a group becomes one for each kind, whose name takes the place of {KIND} in its id.

        A template may grow from one kind to a group. A rule that takes it under a plain id stays on the first kind.
        """
        name, rule_id = keys["applies_to"], keys["id"]
        kinds = self._groups.get(name, [name])
        if name in self._groups and _PLACE_OF_KIND not in rule_id:
            if "applies_to" in written:
                mend = f"put {_PLACE_OF_KIND} in the id, to tell them apart"
                raise refusal(rule_id.at, f"{name} is a group of kinds; {mend}")
            kinds = kinds[:1]
        return [
            {**keys, "applies_to": kind, "id": rule_id.replace(_PLACE_OF_KIND, kind.upper().replace("_", "-"))}
            for kind in kinds
        ]
