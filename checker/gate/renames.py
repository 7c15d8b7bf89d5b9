"""Gives a baseline the names that the newer case records under `renames`, so that like is compared with like."""

import re
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Any

from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import ValueChange


class Renames:
    """A rename counts only where the baseline lacks the new name, or it could lay one thing over another."""

    def __init__(self, old: Side, new: Side) -> None:
        self._old, self._new = old, new
        self._names = {
            what: _followed(new.listed("renames"), what, _names_in(old, what), _names_in(new, what))
            for what in ("item", "evidence", "rule", "row")
        }
        items = "|".join(map(re.escape, sorted(self._names["item"], key=len, reverse=True)))
        self._item = re.compile(rf"(?<![\w.-])(?:{items})(?![\w/-])") if items else None

    @property
    def applied(self) -> list[ValueChange]:
        pairs = ((what, pair) for what, names in self._names.items() for pair in names.items())
        return [ValueChange(f"name of {what}", was, name) for what, (was, name) in pairs]

    @property
    def of_rows(self) -> bool:
        return bool(self._names["row"])

    def name(self, what: str, was: str) -> str:
        return self._names[what].get(was, was)

    def baseline(self) -> Side:
        if not any(self._names.values()):
            return self._old
        case = self._entry(self._old.case)
        case["evidence"] = [entry | {"id": self.name("evidence", entry["id"])} for entry in case.get("evidence", ())]
        if (trace := self._old.case.get("trace")) and (now := self._new.case.get("trace")):
            case["trace"] = {
                "items": {self.name("item", item): kind for item, kind in trace["items"].items()},
                "reads": {self._path(key): list(map(self._path, read)) for key, read in trace["reads"].items()},
                **{part: self.lines(trace[part], now[part]) for part in ("given", "from_rules")},
            }
        return Side(case)

    def lines(self, old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
        """Text that merely reads like an old name stays, where the newer side has it so."""
        renamed = {}
        for name, text in old.items():
            path, bracket, rest = name.partition("[")
            row, closing, rest = rest.rpartition("]")
            names = [self._path(path) + bracket + renamed_row + closing + rest for renamed_row in self._rows(row)]
            name_now = next((name for name in names if name in new), names[0])
            texts = [text, self._path(text), ", ".join(sorted(self._path(text).split(", "))), self._row(text)]
            texts.append(", ".join(map(self._row, text.split(", "))))
            renamed[name_now] = next((text for text in texts if text == new.get(name_now)), text)
        return renamed

    def _entry(self, entry: Document) -> Document:
        """An entry of the report, with every name in it and in its parts."""
        by_key: dict[str, Callable[[str], str]] = {
            **{what: partial(self.name, what) for what in ("item", "rule", "evidence")},
            **dict.fromkeys(("row", "rows"), lambda match: self.name("item", self._row(match))),
            **dict.fromkeys(("reads", "rests_on"), self._path),
        }

        def renamed(key: str, part: Any) -> Any:
            if isinstance(part, list):
                return [renamed(key, element) for element in part]
            if isinstance(part, dict):
                return part if key in ("trace", "inputs", "accepted_changes") else self._entry(part)
            return by_key[key](part) if isinstance(part, str) and key in by_key else part

        return {key: renamed(key, part) for key, part in entry.items()}

    def _path(self, text: str) -> str:
        return self._item.sub(lambda found: self.name("item", found[0]), text) if self._item else text

    def _row(self, row: str) -> str:
        """A row with several key columns may be renamed whole, or by one of them."""
        return self._names["row"].get(row) or " / ".join(self.name("row", part) for part in row.split(" / "))

    def _rows(self, row: str) -> list[str]:
        return [self._row(row), self.name("item", row), row]


def _names_in(side: Side, what: str) -> Collection[str]:
    if what == "row":
        failing = (row["row"] for finding in side.findings.values() for row in _recorded_rows(finding))
        rows = {*failing, *(row for rows in side.columns.values() for row in rows)}
        return rows | {part for row in rows for part in row.split(" / ")}
    return {"item": side.items, "evidence": side.evidence.keys(), "rule": {rule for _, rule, _ in side.findings}}[what]


def _recorded_rows(finding: Document) -> list[Document]:
    return [
        *finding.get("worst_rows", ()),
        *(row for condition in finding.get("conditions", ()) for row in condition["failures"]),
    ]


def _followed(renames: list[Document], what: str, old: Collection[str], new: Collection[str]) -> dict[str, str]:
    """From each old name to its present one, through as many renames as there were."""
    steps = {rename["was"]: rename["name"] for rename in renames if rename["what"] == what}
    found: dict[str, str] = {}
    for was in (step for step in steps if step in old and step not in new):
        name, seen = steps[was], {was}
        while name not in new and name in steps and name not in seen:
            seen.add(name)
            name = steps[name]
        if name not in old and name not in found.values():
            found[was] = name
    return found
