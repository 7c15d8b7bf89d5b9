"""The changes within one case: each finding that moved, and each change to a record that blocks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.evaluating.coverage import UNCHECKED_ITEM, UNCHECKED_STANDARD
from checker.evidence.unused import FAILED_EVIDENCE, UNEXPLAINED_OVERRIDE
from checker.gate.causes import Causes
from checker.gate.differences import Objection
from checker.gate.records.concessions import objections_to_concessions
from checker.gate.records.evidence import EvidenceChanges
from checker.gate.records.own_rules import OwnRuleChanges
from checker.gate.records.paragraphs import objections_to_paragraphs
from checker.gate.regressions import differ, further_reasons, is_lower, regression_of
from checker.gate.renames import Renames
from checker.gate.stored.model import Side, StoredFinding
from checker.gate.weakened_checks import is_eased_by_rule, weakenings_of
from checker.model.changes import FindingChange, ValueChange
from checker.structure.joints import UNCHECKED_LOAD_PATH

# These say that something is unchecked, so they go when it is checked. That it stays is watched apart.
_GONE_WHEN_MENDED = (UNCHECKED_ITEM, UNCHECKED_LOAD_PATH, FAILED_EVIDENCE, UNEXPLAINED_OVERRIDE)
_ITEM_GONE = "the item disappeared"
_CASE_GONE = "the case disappeared"


@dataclass(frozen=True)
class GateOptions:
    """`floor` is a margin that every new pass must have. `allow_open` lets through what is new and awaits evidence."""

    floor: float | None = None
    units: str = "si"
    allow_open: bool = False
    complete: bool = False


class CaseChanges:
    """`baseline` is the old side under the new names, and `inputs` is all that differs from it."""

    def __init__(self, old: Side, new: Side, options: GateOptions) -> None:
        self._renames = Renames(old, new)
        self.baseline, self._new, self._options = self._renames.baseline(), new, options
        self._causes = Causes(self.baseline, new, options.units)
        self._own_rules = OwnRuleChanges(self.baseline, new, self._renames)
        known_before = self.baseline.items if new.trace else {item for _, _, item in self.baseline.findings if item}
        self._lost_items = known_before - new.items
        self._worse_rules = {
            now.rule
            for key, now in new.findings.items()
            if not now.only_awaits_evidence and regression_of(self.baseline.findings.get(key), now)
        }
        self.inputs = [*self._renames.applied, *self._causes.all]

    def changes(self) -> list[FindingChange]:
        """The findings that moved, and the changes to records that block."""
        old, new, findings = self.baseline, self._new, list(self._findings())
        blocked = {change.rule for change in findings if change.regression}
        # Another edition changes every fingerprint, which then tells nothing.
        has_same_editions = all(old.edition_of(name) in (None, new.edition_of(name)) for name in new.basis)
        is_judged = has_same_editions and any(
            _differs(was.fingerprint, new.findings[key].fingerprint) and not was.advice
            for key, was in old.findings.items()
            if key in new.findings
        )
        objections = [
            *objections_to_concessions(old, new),
            *EvidenceChanges(old, new, self._causes, self._renames).objections(),
            *self._own_rules.objections(blocked, is_judged_in_findings=is_judged),
            *objections_to_paragraphs(
                old, new, blocked, self._own_rules.changed_owners, complete=self._options.complete
            ),
        ]
        changes = [*(_of_record(new.name, objection) for objection in objections), *findings]
        for item in sorted(
            self._lost_items - {finding.item for finding in old.findings.values() if not finding.advice}
        ):
            changes.append(replace(_of_record(new.name, Objection(_ITEM_GONE, ({"item": item},))), item=item))
        return changes

    def _findings(self) -> Iterator[FindingChange]:
        for key in {**self.baseline.findings, **self._new.findings}:
            was, now = self.baseline.findings.get(key), self._new.findings.get(key)
            if was and now:
                yield from self._changed(was, now)
            elif was:
                yield self._gone(was)
            elif now:
                is_let_through = self._options.allow_open and now.only_awaits_evidence
                yield _change(self._new.name, None, now, None if is_let_through else regression_of(None, now))

    def _changed(self, was: StoredFinding, now: StoredFinding) -> Iterator[FindingChange]:
        if was == now and not self._causes.has_lost_inputs and not was.has_failed:
            return
        rule_changed = _differs(was.fingerprint, now.fingerprint) or _differs(was.title, now.title)
        causes = self._causes.behind(was, now)
        worse, easier = [regression_of(was, now, self._causes.behind_condition)], []
        if not (was.advice or now.advice):
            if not worse[0] and now.rule != UNCHECKED_STANDARD:
                worse += further_reasons(was, now, self._worse_rules, has_lost_inputs=self._causes.has_lost_inputs)
            easier = list(self._weakenings(was, now, causes))
        regression = "; ".join(dict.fromkeys(filter(None, [*worse, *easier]))) or None
        if not (regression or rule_changed or was.status != now.status or differ(was.margin, now.margin)):
            return
        change = replace(_change(self._new.name, was, now, regression), causes=causes, rule_changed=rule_changed)
        # A design that is worse is accepted only finding by finding.
        if regression and (worse[0] is None or now.advice):
            wider = ({"rule": now.rule}, *self._standard_if_changed(now.standard))
            change = replace(change, subjects=change.subjects + wider)
        yield change

    def _weakenings(self, was: StoredFinding, now: StoredFinding, causes: Sequence[ValueChange]) -> Iterator[str]:
        yield from weakenings_of(was, now, self._new, causes, rows_renamed=self._renames.of_rows)
        if not _differs(was.fingerprint, now.fingerprint) or self._is_of_other_edition(now.standard):
            return
        if is_eased_by_rule(was, now, causes):
            yield "the rule changed in the finding's favour"
        elif self._own_rules.reach_findings and not self._is_stricter(was, now, causes):
            yield "the rule changed, and is not known to be stricter"

    def _is_stricter(self, was: StoredFinding, now: StoredFinding, causes: Sequence[ValueChange]) -> bool:
        """A lower margin shows it, provided that the design behind it is the same."""
        given = self._new.trace.given if self._new.trace else {}
        return is_lower(now.margin, was.margin) and not any(cause.name in given for cause in causes)

    def _gone(self, was: StoredFinding) -> FindingChange:
        regression = regression_of(was, None)
        if regression and was.item in self._lost_items:
            subjects = {"item": was.item}, {"rule": was.rule, "item": was.item}
            return replace(_change(self._new.name, was, None, _ITEM_GONE), subjects=subjects)
        is_standard_kept = was.rule == UNCHECKED_STANDARD and any(key[0] == was.standard for key in self._new.findings)
        is_mended = is_standard_kept or was.rule in _GONE_WHEN_MENDED
        change = _change(self._new.name, was, None, None if is_mended else regression)
        if not change.regression:
            return change
        return replace(
            change, subjects=(*self._standard_if_changed(was.standard), *change.subjects, {"rule": was.rule})
        )

    def _is_of_other_edition(self, standard: str) -> bool:
        return self.baseline.edition_of(standard) != self._new.edition_of(standard)

    def _standard_if_changed(self, standard: str) -> tuple[dict[str, str], ...]:
        is_changed = self._is_of_other_edition(standard) or standard in self._own_rules.changed_owners
        return ({"standard": standard},) if is_changed else ()


def nothing_before(new: Side) -> Side:
    """The baseline of a new case, whose waivers, overrides and statements are as new as it is."""
    return Side(name=new.name, paragraphs={}, evidence={}, waivers=[], overrides=[], other=new.other)


def case_gone(old: Side) -> Iterator[FindingChange]:
    """A change for each finding of a case that is no longer there."""
    for was in old.findings.values():
        change = _change(old.name, was, None, regression_of(was, None) and _CASE_GONE)
        yield replace(change, subjects=({"case": old.name},)) if change.regression else change


def _differs(was: str | None, now: str | None) -> bool:
    return was is not None and now is not None and was != now


def _change(case: str, was: StoredFinding | None, now: StoredFinding | None, regression: str | None) -> FindingChange:
    finding = now or was
    assert finding is not None
    subject = {"rule": finding.rule, "item": finding.item} if finding.item else {"rule": finding.rule}
    return FindingChange(
        case, finding.standard, finding.rule, finding.title or "", finding.item,
        old_status=was.status if was else None, new_status=now.status if now else None,
        old_margin=was.margin if was else None, new_margin=now.margin if now else None,
        regression=regression, reason=now.reason if now else None, subjects=(subject,) if regression else (),
    )  # fmt: skip


def _of_record(case: str, objection: Objection) -> FindingChange:
    return FindingChange(
        case, "", "", "", "", None, None, None, None,
        causes=objection.causes, regression=objection.words, subjects=objection.subjects,
    )  # fmt: skip
