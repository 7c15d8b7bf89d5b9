"""Changes to the basis, and to overrides, waivers, confirmations and the reasons that excuse a load path."""

from collections.abc import Iterator

from checker.gate.differences import Harmless, Objection, always, differing, unexcused
from checker.gate.issues import is_later_edition
from checker.gate.regressions import is_lower
from checker.gate.stored.model import Side, StoredConfirmation, StoredOverride, StoredStandard, StoredWaiver
from checker.model.changes import ValueChange
from checker.model.findings import Status
from checker.model.kinds import CARRIED_ELSEWHERE
from checker.model.lines import same_number
from checker.model.units import UnitError, parse_quantity, split_quantity
from checker.structure.joints import UNCHECKED_LOAD_PATH


def objections_to_concessions(old: Side, new: Side) -> Iterator[Objection]:
    """`old` has the new names already. Withdrawing a waiver or an override is judged by its results."""
    yield from _basis(old, new)
    yield from _overrides(old, new)
    yield from _waivers(old, new)
    yield from _confirmations(old, new)
    yield from _excused_joints(old, new)
    yield from _excused_interfaces(old, new)
    for table, notes in new.unchecked_notes.items():
        added = [note for note in notes if note not in old.unchecked_notes.get(table, notes)]
        if added:
            causes = tuple(ValueChange("not checked", None, note) for note in added)
            yield Objection(f"the table {table} leaves something else unchecked", ({"item": table},), causes)
    if unknown := differing(old.other, new.other):
        names = ", ".join(change.name for change in unknown)
        yield Objection(f"the report's {names} changed", ({"case": new.name},))


_IN_STANDARD: Harmless[StoredStandard] = {
    "edition": lambda was, now: is_later_edition(now.edition, was.edition),
    "is_complete": lambda _, now: not now.is_complete,
}


def _basis(old: Side, new: Side) -> Iterator[Objection]:
    for name, was in old.basis.items():
        for change in unexcused(was, new.basis.get(name, was), _IN_STANDARD):
            words = {
                "edition": f"{name} went to an edition that is not later",
                "is_complete": f"the index of {name} is now said to be complete",
            }
            cause = ValueChange(f"{change.name} of {name}", change.old, change.new)
            yield Objection(words.get(change.name, f"{name} changed"), ({"standard": name},), (cause,))


def _moves_towards_standard(was: StoredOverride, now: StoredOverride) -> bool:
    if now.value == now.published or same_number(now.value, was.value):
        return True
    try:
        texts = now.value, was.value, now.published
        value, *ends = (parse_quantity(text, split_quantity(text)[1]) for text in texts)
    except UnitError:
        return False
    return min(ends) <= value <= max(ends)


_IN_OVERRIDE: Harmless[StoredOverride] = {"value": _moves_towards_standard, "published": always}


def _overrides(old: Side, new: Side) -> Iterator[Objection]:
    if old.overrides is None:
        return
    before = {(override.standard, override.parameter): override for override in old.overrides}
    for now in new.overrides or ():
        was = before.get((now.standard, now.parameter))
        subject = {"standard": now.standard, "parameter": now.parameter}
        if was is None:
            cause = ValueChange(f"{now.standard}/{now.parameter}", now.published, now.value)
            yield Objection(f"the override of {now.parameter} is new", (subject,), (cause,))
        elif changes := unexcused(was, now, _IN_OVERRIDE):
            how = "changed" if _moves_towards_standard(was, now) else "is further from the standard"
            yield Objection(f"the override of {now.parameter} {how}", (subject,), changes)


def _accepts_no_lower_margin(was: StoredWaiver, now: StoredWaiver) -> bool:
    if isinstance(was.worst_margin, str) or isinstance(now.worst_margin, str):
        return False
    return not is_lower(now.worst_margin, was.worst_margin)


def _covers_no_more_conditions(was: StoredWaiver, now: StoredWaiver) -> bool:
    """A waiver that names no condition is for one. Which one fails is watched in the finding."""
    if was.conditions:
        return bool(now.conditions) and set(now.conditions) <= set(was.conditions)
    return len(now.conditions) == 1 and was.state != "exceeded"


_IN_WAIVER: Harmless[StoredWaiver] = {
    "state": always,
    "expires": lambda was, now: now.expires < was.expires,
    "worst_margin": _accepts_no_lower_margin,
    "conditions": _covers_no_more_conditions,
    "rows": lambda was, now: not was.rows or (bool(now.rows) and set(now.rows) <= set(was.rows)),
}


def _waivers(old: Side, new: Side) -> Iterator[Objection]:
    if old.waivers is None:
        return
    for now in new.waivers or ():
        name, subject = f"the waiver of {now.rule} for {now.item}", {"rule": now.rule, "item": now.item}
        earlier = [was for was in old.waivers if (was.rule, was.item) == (now.rule, now.item)]
        if not earlier:
            yield Objection(f"{name} is new", (subject,))
        elif changes := min((unexcused(was, now, _IN_WAIVER) for was in earlier), key=len):
            is_wider = any(change.name in _IN_WAIVER for change in changes)
            yield Objection(f"{name} is wider" if is_wider else f"{name} changed", (subject,), changes)


def _is_confirmed_anew(was: StoredConfirmation, now: StoredConfirmation) -> bool:
    return now.date > was.date or was.state in ("pending", "unsealed")


_IN_CONFIRMATION: Harmless[StoredConfirmation] = {
    **dict.fromkeys(("by", "date", "copy"), _is_confirmed_anew),
    "state": lambda was, now: was.state != "lapsed" or _is_confirmed_anew(was, now),
}


def _confirmations(old: Side, new: Side) -> Iterator[Objection]:
    for rule, was in old.confirmations.items():
        now = new.confirmations.get(rule)
        if now is None:
            continue
        changes = unexcused(was, now, _IN_CONFIRMATION)
        fingerprints = [side.lock.confirmations.get(rule) for side in (old, new)]
        if fingerprints[0] not in (None, fingerprints[1]) and not _is_confirmed_anew(was, now):
            changes += (ValueChange("the rule that was confirmed", *fingerprints),)
        if changes:
            yield Objection(f"the confirmation of {rule} changed, and has no later date", ({"rule": rule},), changes)


def _excused_joints(old: Side, new: Side) -> Iterator[Objection]:
    """A reason is typed among the design's inputs, but it closes a finding by words alone."""
    for key, now in new.findings.items():
        if now.rule == UNCHECKED_LOAD_PATH and now.status == Status.NOT_APPLICABLE:
            was = old.findings[key].reason if key in old.findings else None
            if was != now.reason:
                words, subject = f"a joint of {now.item} is excused by a reason", {"rule": now.rule, "item": now.item}
                yield Objection(words, (subject,), (ValueChange("reason", was, now.reason),))


def _excused_interfaces(old: Side, new: Side) -> Iterator[Objection]:
    before, after = (side.trace.given if side.trace else {} for side in (old, new))
    reasons: dict[str, list[ValueChange]] = {}
    for name, text in after.items():
        item, is_reason, _ = name.partition(f".{CARRIED_ELSEWHERE}")
        if is_reason and before.get(name) != text:
            reasons.setdefault(item, []).append(ValueChange(name, before.get(name), text))
    for item, changes in reasons.items():
        subject = {"value": f"{item}.{CARRIED_ELSEWHERE}"}
        yield Objection(f"loads of {item} are said to be carried elsewhere", (subject,), tuple(changes))
