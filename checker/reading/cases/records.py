"""Reads a project's records in a case: evidence, waivers, confirmations, overrides, renames and accepted changes."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from checker.model.cases import AcceptedChange, Claim, Confirmation, Evidence, Override, Rename, Waiver
from checker.model.packs import Pack, Rule
from checker.model.parameters import broken_bound, range_of
from checker.model.placeholders import names_nothing, says_nothing
from checker.model.problems import refusal, suggestion
from checker.model.types import fits, is_on_scale
from checker.model.values import Column
from checker.reading.paths import file_named
from checker.reading.rules.declarations import read_literal
from checker.reading.scalars import read_date, read_loose_date, read_quantity
from checker.reading.schemas import CHANGE_SUBJECTS, RENAMEABLE
from checker.reading.yaml_files.tree import Map, Text


@dataclass(frozen=True)
class RecordReader:
    basis: tuple[Pack, ...]
    item_kinds: Mapping[str, str]
    folder: Path

    def evidence(self, name: str, written: Map) -> Evidence:
        return Evidence(
            str(name),
            type=str(written["type"]),
            title=str(written.get("title", "")),
            reference=_stated(written, "reference"),
            revision=_stated(written, "revision"),
            date=read_loose_date(written["date"]),
            outcome=str(written["outcome"]),
            location=written.at,
            file=file_named(written["file"], self.folder) if "file" in written else None,
            shows=tuple(map(self._claim, written.get("shows", ()))),
            **_footing(written),
        )

    def waiver(self, written: Map) -> Waiver:
        # A waiver whose rule or item is gone is reported as unused, not refused.
        margin = read_quantity(written["worst_margin"], "", "worst_margin") if "worst_margin" in written else None
        if margin is not None and margin < -1:
            mend = "for a shortfall of 5 % write -0.05"
            raise refusal(written["worst_margin"].at, f"no margin is below -1, so this would accept any; {mend}")
        rule, item, reason, approver = (_stated(written, key) for key in ("rule", "item", "reason", "approver"))
        conditions, rows = (tuple(map(str, written.get(key, ()))) for key in ("conditions", "rows"))
        return Waiver(rule, item, reason, approver, read_date(written["expires"]), margin, written.at, conditions, rows)

    def confirmation(self, written: Map) -> Confirmation:
        rule = self._rule(written["rule"])
        by, copy = _stated(written, "by"), _stated(written, "copy")
        return Confirmation(rule.id, by, read_date(written["date"]), copy, written.at)

    def override(self, written: Map) -> Override:
        standard, name = written["standard"], written["parameter"]
        packs = {pack.standard: pack for pack in self.basis}
        if standard not in packs:
            raise refusal(standard.at, f"'{standard}' is not in the basis; {suggestion(standard, packs)}")
        parameters = packs[standard].parameters
        if name not in parameters:
            raise refusal(name.at, f"{standard} has no parameter '{name}'; {suggestion(name, parameters)}")
        published = parameters[name]
        value, value_type = read_literal(text := written["value"], name)
        if not fits(value_type, published.type) or isinstance(value, Column) != isinstance(published.value, Column):
            raise refusal(text.at, f"{name} is {published.type}; write it like {published.text}")
        shown = str(text) if isinstance(text, Text) else ", ".join(text)
        if is_on_scale(value_type) and not is_on_scale(published.type):
            raise refusal(text.at, f"{name} may be a difference, and {shown} is a point on a scale; use K or degR")
        if bound := broken_bound(value, range_of(published)):
            raise refusal(text.at, f"{name} cannot be {shown}; it must be {bound}")
        replacement = replace(published, value=value, text=shown, location=text.at, source="unconfirmed")
        return Override(str(standard), published, replacement, _stated(written, "reason"))

    def rename(self, written: Map) -> Rename:
        if len(named := [key for key in RENAMEABLE if key in written]) != 1:
            raise refusal(written.at, f"a rename names one thing; give `was` and one of {', '.join(RENAMEABLE)}")
        return Rename(named[0], _stated(written, named[0]), _stated(written, "was"))

    def accepted_change(self, written: Map) -> AcceptedChange:
        subject = {key: _stated(written, key) for key in CHANGE_SUBJECTS if key in written}
        reason, approver = _stated(written, "reason"), _stated(written, "approver")
        if not subject:
            raise refusal(written.at, "this accepts no change; name it as the gate does, such as {rule: …, item: …}")
        if says_nothing(reason) or names_nothing(approver):
            raise refusal(written.at, "a placeholder accepts nothing; give the reason and the approver")
        return AcceptedChange(subject, reason, approver)

    def _claim(self, written: Text | Map) -> Claim:
        if isinstance(written, Text):
            return Claim(self._rule(written).id)
        rule, item = self._rule(written["rule"]), written["item"]
        if self.item_kinds.get(item) != rule.applies_to:
            fitting = [name for name, kind in self.item_kinds.items() if kind == rule.applies_to]
            raise refusal(item.at, f"{rule.id} does not apply to '{item}'; {suggestion(item, fitting)}")
        return Claim(rule.id, str(item))

    def _rule(self, name: Text) -> Rule:
        rules = {rule.id: rule for pack in self.basis for rule in pack.rules}
        if name not in rules:
            raise refusal(name.at, f"the basis has no rule '{name}'; {suggestion(name, rules)}")
        return rules[name]


def _footing(evidence: Map) -> dict[str, Any]:
    if (written := evidence.get("rests_on")) is None:
        return {"rests_on": ()}
    if not isinstance(written, Map):
        if not written:
            raise refusal(written.at, "to rest on nothing, give the reason: `rests_on: {nothing: REASON}`")
        return {"rests_on": tuple(map(str, written))}
    if says_nothing(reason := _stated(written, "nothing")):
        raise refusal(written.at, "this gives no reason why no change to the design can outdate it; write one")
    return {"rests_on": (), "rests_on_nothing": reason}


def _stated(written: Map, key: str) -> str:
    if not (text := str(written[key]).strip()):
        raise refusal(written[key].at, f"'{key}' is blank; fill it in")
    return text
