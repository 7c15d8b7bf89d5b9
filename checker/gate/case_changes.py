"""The changes within one case: each finding that moved, and each record that makes a check easier."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.evaluating.coverage import UNCHECKED_ITEM, UNCHECKED_STANDARD
from checker.evidence.loose_ends import FAILED_EVIDENCE, UNEXPLAINED_OVERRIDE
from checker.gate.causes import Causes
from checker.gate.easings import eased_by_rule, easings_of
from checker.gate.records import Easing, eased_records
from checker.gate.regressions import differ, only_awaits_evidence, regression_of
from checker.gate.renames import Renames
from checker.gate.sides import Key, Side
from checker.gate.stored import Document
from checker.model.changes import FindingChange, ValueChange
from checker.structure.joints import UNCHECKED_LOAD_PATH

# These say that something is unchecked, so they go when it is checked. That it stays is watched apart.
_GONE_WHEN_MENDED = (UNCHECKED_ITEM, UNCHECKED_LOAD_PATH, FAILED_EVIDENCE, UNEXPLAINED_OVERRIDE)
_ITEM_GONE = "the item disappeared"
_CASE_GONE = "the case disappeared"


class CaseChanges:
    def __init__(self, old: Side, new: Side, units: str, *, allow_open: bool) -> None:
        self._renames = Renames(old, new)
        self._old, self._new, self._units, self._allow_open = self._renames.baseline(), new, units, allow_open
        self._causes = Causes(self._old.case, new.case, units)
        self._name: str = new.case["name"]
        known_before = self._old.items if "trace" in new.case else {item for _, _, item in self._old.findings if item}
        self._lost_items = known_before - new.items
        self.inputs = [*self._renames.applied, *self._causes.all]

    def findings(self) -> Iterator[FindingChange]:
        old, new = self._old, self._new
        for easing in eased_records(old, new, self._causes, self._renames, self._units):
            yield _of_record(self._name, easing)
        for key in old.findings | new.findings:
            was, now = old.findings.get(key), new.findings.get(key)
            if was and now:
                yield from self._changed(was, now)
            elif now:
                yield _added(self._name, now, allow_open=self._allow_open)
            elif was:
                yield self._gone(key, was)
        for item in sorted(
            self._lost_items - {finding["item"] for finding in old.findings.values() if not finding.get("advice")}
        ):
            yield replace(_of_record(self._name, Easing(_ITEM_GONE, {"item": item})), item=item)

    def _changed(self, was: Document, now: Document) -> Iterator[FindingChange]:
        rule_changed = _differs(was, now, "fingerprint") or _differs(was, now, "title")
        causes = self._causes.behind(was, now)
        worse = regression_of(was, now, self._causes.behind_condition)
        easier = [] if was.get("advice") or now.get("advice") else list(self._easings(was, now, causes))
        regression = "; ".join(dict.fromkeys(filter(None, [worse, *easier]))) or None
        if not (regression or rule_changed or was["status"] != now["status"] or differ(was["margin"], now["margin"])):
            return
        change = replace(_change(self._name, was, now, regression), causes=causes, rule_changed=rule_changed)
        # A design that is worse is accepted only finding by finding.
        if regression and (worse is None or now.get("advice")):
            wider = ({"rule": now["rule"]}, *self._standard_if_changed(now["standard"]))
            change = replace(change, subjects=change.subjects + wider)
        yield change

    def _easings(self, was: Document, now: Document, causes: Sequence[ValueChange]) -> Iterator[str]:
        yield from easings_of(was, now, self._new, causes, rows_renamed=self._renames.of_rows)
        yield from (f"evidence {name} is now stale" for name in self._gone_stale(was, now))
        is_rewritten = _differs(was, now, "fingerprint") and not self._is_of_other_edition(now["standard"])
        if is_rewritten and eased_by_rule(was, now, causes):
            yield "the rule changed in the finding's favour"

    def _gone_stale(self, was: Document, now: Document) -> Iterator[str]:
        """A finding that is open already must not hide it."""
        for name in now.get("evidence", ()) if was["status"] == now["status"] == "open" else ():
            states = [side.evidence.get(name, {}).get("state") for side in (self._old, self._new)]
            if states[0] != states[1] == "stale":
                yield name

    def _gone(self, key: Key, was: Document) -> FindingChange:
        standard, rule, item = key
        regression = regression_of(was, None)
        if regression and item in self._lost_items:
            return replace(
                _change(self._name, was, None, _ITEM_GONE), subjects=({"item": item}, {"rule": rule, "item": item})
            )
        is_standard_kept = rule == UNCHECKED_STANDARD and standard in {
            standard for standard, _, _ in self._new.findings
        }
        is_mended = is_standard_kept or rule in _GONE_WHEN_MENDED
        change = _change(self._name, was, None, None if is_mended else regression)
        if not change.regression:
            return change
        return replace(change, subjects=(*self._standard_if_changed(standard), *change.subjects, {"rule": rule}))

    def _is_of_other_edition(self, standard: str) -> bool:
        return self._old.editions.get(standard) != self._new.editions.get(standard)

    def _standard_if_changed(self, standard: str) -> tuple[dict[str, str], ...]:
        return ({"standard": standard},) if self._is_of_other_edition(standard) else ()


def case_added(new: Side, *, allow_open: bool) -> Iterator[FindingChange]:
    """Its waivers and overrides are as new as the case is."""
    name = new.case["name"]
    empty = Side({"name": name, "findings": [], "waivers": [], "overrides": []})
    return CaseChanges(empty, new, "si", allow_open=allow_open).findings()


def case_gone(old: Side) -> Iterator[FindingChange]:
    name = old.case["name"]
    for was in old.findings.values():
        change = _change(name, was, None, regression_of(was, None) and _CASE_GONE)
        yield replace(change, subjects=({"case": name},)) if change.regression else change


def _differs(was: Document, now: Document, key: str) -> bool:
    return key in was and key in now and bool(was[key] != now[key])


def _added(case: str, now: Document, *, allow_open: bool) -> FindingChange:
    is_let_through = allow_open and only_awaits_evidence(now)
    return _change(case, None, now, None if is_let_through else regression_of(None, now))


def _change(case: str, was: Document | None, now: Document | None, regression: str | None) -> FindingChange:
    finding = now or was or {}
    subject = {key: finding[key] for key in ("rule", "item") if finding[key]}
    return FindingChange(
        case, finding["standard"], finding["rule"], finding.get("title", ""), finding["item"],
        was["status"] if was else None, now["status"] if now else None,
        was["margin"] if was else None, now["margin"] if now else None,
        regression=regression, reason=now.get("reason") if now else None, subjects=(subject,) if regression else (),
    )  # fmt: skip


def _of_record(case: str, easing: Easing) -> FindingChange:
    return FindingChange(
        case, "", "", "", "", None, None, None, None,
        causes=easing.causes, regression=easing.words, subjects=(easing.subject,),
    )  # fmt: skip
