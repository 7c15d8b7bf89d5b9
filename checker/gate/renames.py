"""Gives a baseline the names that the newer case records under `renames`, so that like is compared with like."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import Any

from checker.gate.stored.model import Side
from checker.gate.stored.opening import Document
from checker.gate.stored.upgrading import side_of
from checker.model.cases import Rename
from checker.model.changes import ValueChange

_KEPT_AS_THEY_ARE = ("trace", "inputs", "own_rules")


class Renames:
    """A rename counts only where the baseline lacks the new name, or it could lay one thing over another."""

    def __init__(self, old: Side, new: Side) -> None:
        self._old, self._new = old, new
        self._names = {
            what: _followed(new.renames, what, _names_in(old, what), _names_in(new, what))
            for what in ("item", "evidence", "rule", "row")
        }
        items = "|".join(map(re.escape, sorted(self._names["item"], key=len, reverse=True)))
        self._item = re.compile(rf"(?<![\w.-])(?:{items})(?![\w/-])") if items else None

    @property
    def applied(self) -> list[ValueChange]:
        """The renames that count."""
        pairs = ((what, pair) for what, names in self._names.items() for pair in names.items())
        return [ValueChange(f"name of {what}", was, name) for what, (was, name) in pairs]

    @property
    def of_rows(self) -> bool:
        """Whether a row is renamed."""
        return bool(self._names["row"])

    def name(self, what: str, was: str) -> str:
        """The present name of an item, a piece of evidence, a rule or a row."""
        return self._names[what].get(was, was)

    def baseline(self) -> Side:
        """The old side under the new names."""
        if not any(self._names.values()):
            return self._old
        case = self._entry(self._old.document)
        trace, now = self._old.trace, self._new.trace
        if trace and now:
            case["trace"] = {
                "items": {self.name("item", item): kind for item, kind in trace.items.items()},
                "reads": {self._path(key): list(map(self._path, reads)) for key, reads in trace.reads.items()},
                "given": self.lines(trace.given, now.given),
                "from_rules": self.lines(trace.from_rules, now.from_rules),
            }
        return side_of(case)

    def lines(self, old: Mapping[str, str], new: Mapping[str, str]) -> Mapping[str, str]:
        """Named values under the new names. Text that merely reads like an old name stays, where `new` has it so."""
        if not any(self._names.values()):
            return old
        renamed = {}
        for name, text in old.items():
            path, bracket, rest = name.partition("[")
            row, closing, rest = rest.rpartition("]")
            rows = self._row(row), self.name("item", row), row
            names = [self._path(path) + bracket + each + closing + rest for each in rows]
            name_now = next((candidate for candidate in names if candidate in new), names[0])
            texts = [text, self._path(text), ", ".join(sorted(self._path(text).split(", "))), self._row(text)]
            texts.append(", ".join(map(self._row, text.split(", "))))
            renamed[name_now] = new[name_now] if new.get(name_now) in texts else text
        return renamed

    def _entry(self, entry: Mapping[str, Any]) -> Document:
        """An entry of the report, with every name in it and in its parts."""
        by_key: dict[str, Callable[[str], str]] = {
            **{what: partial(self.name, what) for what in ("item", "rule", "evidence")},
            **dict.fromkeys(("id", "subject"), partial(self.name, "evidence")),
            **dict.fromkeys(("row", "rows"), lambda row: self.name("item", self._row(row))),
            **dict.fromkeys(("reads", "rests_on", "value", "text"), self._path),
        }

        def renamed(key: str, part: Any) -> Any:
            if isinstance(part, list):
                return [renamed(key, element) for element in part]
            if isinstance(part, dict):
                return part if key in _KEPT_AS_THEY_ARE else self._entry(part)
            return by_key[key](part) if isinstance(part, str) and key in by_key else part

        return {key: renamed(key, part) for key, part in entry.items()}

    def _path(self, text: str) -> str:
        return self._item.sub(lambda found: self.name("item", found[0]), text) if self._item else text

    def _row(self, row: str) -> str:
        """A row with several key columns may be renamed whole, or by one of them."""
        return self._names["row"].get(row) or " / ".join(self.name("row", part) for part in row.split(" / "))


def _names_in(side: Side, what: str) -> Collection[str]:
    if what == "item":
        return side.items
    if what == "evidence":
        return side.evidence or {}
    if what == "rule":
        return {rule for _, rule, _ in side.findings}
    conditions = (condition for finding in side.findings.values() for condition in finding.conditions)
    rows = {failure.row for condition in conditions for failure in condition.failures}
    rows.update(*(map(str, column) for column in side.columns.values()))
    return rows | {part for row in rows for part in row.split(" / ")}


def _followed(renames: Sequence[Rename], what: str, old: Collection[str], new: Collection[str]) -> dict[str, str]:
    """From each old name to its present one, through as many renames as there were."""
    steps = {rename.was: rename.name for rename in renames if rename.what == what}
    found: dict[str, str] = {}
    for was, name in steps.items():
        if was not in old or was in new:
            continue
        seen = {was}
        while name not in new and name in steps and name not in seen:
            seen.add(name)
            name = steps[name]
        if name not in old and name not in found.values():
            found[was] = name
    return found
