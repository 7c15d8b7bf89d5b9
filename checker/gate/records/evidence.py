"""Changes to evidence and to its seals. New evidence is honest work, but a document cannot show what it never saw."""

from collections.abc import Iterable, Iterator, Mapping

from checker.evidence.seals import Seal, item_of
from checker.evidence.staleness import TITLE, WORDING, split_name
from checker.gate.causes import Causes
from checker.gate.differences import Harmless, Objection, always, differing, unexcused
from checker.gate.issues import Issue, is_later_revision, is_spelt_alike
from checker.gate.renames import Renames
from checker.gate.stored.model import Side, StoredEvidence
from checker.model.changes import ValueChange
from checker.model.checklist import RowStatus
from checker.model.findings import Status
from checker.model.lines import same_number

# Evidence in these states has not counted yet, so it is as free to change as a new entry is.
_NOT_YET = ("pending", "unsealed")


def _issue_of(entry: StoredEvidence) -> Issue:
    return Issue(entry.reference, entry.revision, entry.date, entry.hash)


def _is_new_issue(was: StoredEvidence, now: StoredEvidence) -> bool:
    return _issue_of(now).supersedes(_issue_of(was))


_IN_ENTRY: Harmless[StoredEvidence] = {
    # A change to these makes the evidence stale, and is judged when it is sealed again.
    **dict.fromkeys(("id", "reference", "revision", "date", "hash", "paragraphs"), always),
    "outcome": lambda was, now: now.outcome == "fail" or _is_new_issue(was, now),
    "state": lambda was, now: now.state not in _NOT_YET or was.state == "failed" or _is_new_issue(was, now),
    "rests_on": lambda was, now: not now.rests_on or (bool(was.rests_on) and set(was.rests_on) <= set(now.rests_on)),
    "rests_on_nothing": always,  # it has an objection of its own
}


class EvidenceChanges:
    """`old` has the new names already."""

    def __init__(self, old: Side, new: Side, causes: Causes, renames: Renames) -> None:
        self._old, self._new, self._causes, self._renames = old, new, causes, renames
        self._before, self._after = old.evidence or {}, new.evidence or {}
        self._old_seals = {renames.name("evidence", name): seal for name, seal in old.lock.evidence.items()}

    def objections(self) -> Iterator[Objection]:
        """Each change that is not known to be harmless."""
        if self._old.evidence is None or self._new.evidence is None:
            return
        for change in self._causes.cut_loose:
            yield Objection(f"{change.name} is cut loose from its evidence", ({"value": change.name},))
        for now in self._after.values():
            yield from self._to_entry(_counterpart(now, self._before), now)
        for was in self._before.values():
            yield from self._to_withdrawal(was, _counterpart(was, self._after))

    def _to_entry(self, was: StoredEvidence | None, now: StoredEvidence) -> Iterator[Objection]:
        name, subjects = f"evidence {now.id}", ({"evidence": now.id},)
        if now.rests_on_nothing not in ("", was and was.rests_on_nothing):
            cause = ValueChange("reason", None, now.rests_on_nothing)
            yield Objection(f"{name} is said to rest on nothing", subjects, (cause,))
        if was is None or was.state in _NOT_YET:
            return
        is_second_entry = was.id != now.id and was.id in self._after
        changes = unexcused(was, now, _IN_ENTRY)
        if is_second_entry:  # one report may be listed once for each thing that it shows
            changes = tuple(change for change in changes if change.name == "type")
        if any(change.name == "outcome" for change in changes):
            yield Objection(f"{name} has another outcome with the same revision", subjects, changes)
        elif changes:
            yield Objection(f"{name} changed in its {', '.join(change.name for change in changes)}", subjects, changes)
        seals = self._old_seals.get(was.id), self._new.lock.evidence.get(now.id)
        if seals[0] and seals[1] and now.outcome == "pass":
            yield from self._to_seal(was, now, seals[0], seals[1], is_second_entry=is_second_entry)

    def _to_seal(
        self, was: StoredEvidence, now: StoredEvidence, old: Seal, new: Seal, *, is_second_entry: bool
    ) -> Iterator[Objection]:
        before, after = (Issue(*(seal.record.get(key, "") for key in Issue._fields)) for seal in (old, new))
        if old.record.get("outcome") == "pending" or after.supersedes(before):
            return
        moved = self._moved_values(old, new, is_due=was.state == "stale")
        if is_second_entry:
            moved = [change for change in moved if change.old and change.new]
        else:
            moved += [change for change in differing(old.record, new.record) if not self._is_harmless(change)]
            moved += _narrower_scope(old, new, now)
        if moved:
            how = f"with the same revision, {now.revision}"
            if not is_spelt_alike(before.revision, after.revision) or before.reference != after.reference:
                how = f"as revision {now.revision}, which is not later or has no other file"
            words = f"evidence {now.id} was sealed again {how}"
            yield Objection(words, ({"evidence": now.id},), tuple(map(self._causes.shown, moved)))

    def _moved_values(self, old: Seal, new: Seal, *, is_due: bool) -> list[ValueChange]:
        before, after = old.values.texts, new.values.texts
        lost = old.values.lost.keys() | new.values.lost.keys()
        moved = [
            ValueChange(item, "earlier values", "other values")
            for item in sorted(lost)
            if old.values.parts.get(item) != new.values.parts.get(item)
        ]
        if before == after:
            return moved
        before, texts = self._renames.lines(before, after), _texts_by_quantity(after)
        for name, text in before.items():
            # The standards that a line is worked out under may change with the rules.
            present = [after[name]] if name in after else texts.get(split_name(name)[0], [])
            if item_of(name) not in lost and not any(other == text or same_number(other, text) for other in present):
                moved.append(ValueChange(name, text, after.get(name)))
        # A line may also be new because more is watched. That is no change of the design.
        for name in sorted(after.keys() - before.keys()):
            if item_of(name) not in lost and (is_due or self._causes.is_new(split_name(name)[0])):
                moved.append(ValueChange(name, None, after[name]))
        return moved

    def _is_harmless(self, change: ValueChange) -> bool:
        """Of a change in the record of a seal whose document is still the same."""
        was, now = change.old or "", change.new or ""
        if change.name in ("shows", "paragraphs"):
            return set(filter(None, now.split(", "))) <= set(map(self._renamed_claim, was.split(", ")))
        if change.name in ("reference", "revision"):
            return is_spelt_alike(was, now) or (change.name == "revision" and is_later_revision(now, was))
        return change.name.startswith((TITLE, WORDING)) and not was

    def _renamed_claim(self, claim: str) -> str:
        rule, joint, item = claim.partition(" for ")
        return self._renames.name("rule", rule) + joint + self._renames.name("item", item)

    def _to_withdrawal(self, was: StoredEvidence, now: StoredEvidence | None) -> Iterator[Objection]:
        subjects = ({"evidence": was.id},)
        if was.outcome == "fail" and now is None:
            yield Objection(f"evidence {was.id} had failed, and is no longer listed", subjects)
        elif was.state in ("current", "stale"):
            unbacked = [*self._findings_left(was, now), *self._paragraphs_left(was, now)]
            if unbacked:
                yield Objection(f"evidence {was.id} no longer backs {', '.join(unbacked)}", subjects)

    def _findings_left(self, was: StoredEvidence, now: StoredEvidence | None) -> Iterator[str]:
        """A finding that got worse blocks by itself, and so does a value that is cut loose."""
        cut_loose = [change.name for change in self._causes.cut_loose]
        for key, before in self._old.findings.items():
            after = self._new.findings.get(key)
            if after is None or before.advice or was.id not in (before.evidence or ()):
                continue
            names = set(after.evidence or ())
            is_backed = (now and now.id in names) or self._replaces(names - set(before.evidence or ()), was)
            is_no_worse = after.status in (Status.PASS, Status.WAIVED) or before.status == after.status == Status.OPEN
            if is_no_worse and not is_backed and not self._causes.reads_any(before, cut_loose):
                yield f"{before.rule} for {before.item}"

    def _paragraphs_left(self, was: StoredEvidence, now: StoredEvidence | None) -> Iterator[str]:
        before, after = self._old.paragraphs or {}, self._new.paragraphs or {}
        for cited in sorted(was.paragraphs - (now.paragraphs if now else set())):
            whole = cited if cited in before else cited._replace(clause=cited.clause.partition("(")[0])
            if whole not in before or whole not in after or after[whole].status == RowStatus.NOT_APPLICABLE:
                continue
            is_no_worse = after[whole].status in (RowStatus.SHOWN, before[whole].status)
            newcomers = after[whole].document_states.keys() - before[whole].document_states.keys()
            if is_no_worse and not (now and whole in now.paragraphs) and not self._replaces(newcomers, was):
                yield f"paragraph {cited.clause}"

    def _replaces(self, names: Iterable[str], was: StoredEvidence) -> bool:
        """A document takes the place of one of its own type, and a test that of any."""
        return any(self._after[name].type in (was.type, "test") for name in names if name in self._after)


def _counterpart(entry: StoredEvidence, others: Mapping[str, StoredEvidence]) -> StoredEvidence | None:
    """Evidence is followed by its id, or else by its reference or its file."""
    if entry.id in others:
        return others[entry.id]
    return next((other for other in others.values() if _issue_of(entry).is_same_document(_issue_of(other))), None)


def _narrower_scope(old: Seal, new: Seal, entry: StoredEvidence) -> Iterator[ValueChange]:
    if not entry.rests_on and not set(old.concerns) <= set(new.concerns):
        texts = ("; ".join(", ".join(concern.included) for concern in seal.concerns) for seal in (old, new))
        yield ValueChange("what it concerns", *texts)
    if old.basis and list(old.basis) != list(new.basis):
        yield ValueChange("basis", ", ".join(old.basis), ", ".join(new.basis))
    if old.is_twofold and not new.is_twofold:
        yield ValueChange("seal", "one from each of two branches", "one")


def _texts_by_quantity(lines: Mapping[str, str]) -> dict[str, list[str]]:
    texts: dict[str, list[str]] = {}
    for name, text in lines.items():
        texts.setdefault(split_name(name)[0], []).append(text)
    return texts
